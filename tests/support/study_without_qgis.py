"""Runs every step in a Python that cannot import QGIS, and checks figures against closed forms."""

import math
import tempfile
from pathlib import Path

import numpy as np
import shapely
from pytest import approx

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.resources import modules_in
from aep.aep_plugin.study.stored import StoredStudy
from aep.tests.support import plain
from aep.tests.support.plain import Ground, along_x, drawn, points_at

GRAVITY = 9.81
DONE = set()


def perform(step_id, **values):
    DONE.add(step_id)
    return plain.perform(step_id, values)


def handed_on(found):
    return {name: found[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}


def hazen_williams(flow_ls, diam_mm, length_m, c=130):
    return 10.667 * length_m * (flow_ls / 1000 / c) ** 1.852 / (diam_mm / 1000) ** 4.871


def sewer():
    """A street of 200 m falls at 1 %, and drains 2 ha with a runoff coefficient of 0.5."""
    dem = Ground((0, 102), (200, 100))
    town = {"CATCHMENTS": drawn([shapely.box(0, -50, 200, 50)], runoff_c=[0.5], dens_ha=[100])}
    streets = perform("buildnetwork", PIPES=along_x(0, 100, 200), DEM=dem)
    assert streets["LENGTH_M"] == approx(200)
    cells = perform("subcatchments", PIPES=streets["OUTPUT_PIPES"], **town)
    assert cells["OUTPUT_CATCHMENTS"][f.AREA_HA] == approx([1, 1])

    design = perform(
        "designsewer", PIPES=streets["OUTPUT_PIPES"], OUTFALLS=points_at(200), DEM=dem, **town
    )
    pipes = design["OUTPUT_PIPES"]
    foul_ls = 4 * 0.8 * 200 * 150 / 86_400
    assert pipes[f.Q_LS].max() == approx(117 * 0.5 * 2 + foul_ls)
    bore, slope = pipes[f.DIAM_MM] / 1000, pipes[f.SLOPE_PCT] / 100
    assert pipes[f.VFULL_MS] == approx(70 * (bore / 4) ** (2 / 3) * slope**0.5)

    check = perform("checksewer", **handed_on(design), DEM=dem, **town)
    assert design["VIOLATIONS"] == check["VIOLATIONS"] == 0
    assert check["OUTPUT_PIPES"][f.FILL] == approx(pipes[f.FILL])
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "street.inp")
        path.write_text(perform("exportswmm", **handed_on(design))["OUTPUT"], encoding="utf-8")
        storm = perform("simulatestorm", **handed_on(perform("importswmm", INPUT=path)))
    assert storm["OUTPUT_PIPES"][f.Q_LS] == approx(pipes[f.Q_LS], rel=0.01)
    assert perform("longprofile", **handed_on(design), DEM=dem)["SHEETS"] >= 1
    bill = perform("quantities", **handed_on(design), DEM=dem, TAX_PCT=20.0)
    assert bill["OUTPUT_PIPES"][f.LAID_M].sum() == approx(math.hypot(200, 2), rel=1e-3)
    assert bill["TOTAL"] == approx(1.2 * bill["COST"]) and bill["COST"] > 0
    return bill["OUTPUT"], design


def water(folder):
    """A reservoir at 140 m feeds 10 L/s through 1 km of pipe, on level ground at 100 m."""
    nodes = points_at(0, 1000, kind=["reservoir", None], level_m=[140, None], base_ls=[None, 10])
    dem, pipes = Ground((0, 100), (1000, 100)), along_x(0, 1000, hw_c=[130], minor_pct=[0])
    design = perform("designwater", PIPES=pipes, NODES=nodes, DEM=dem, PEAK_FACTOR=1.0)
    diam_mm = design["OUTPUT_PIPES"][f.DIAM_MM][0]
    heads = [140, 140 - hazen_williams(10, diam_mm, 1000)]
    assert design["OUTPUT_NODES"][f.HEAD_M] == approx(heads, abs=0.01)
    assert perform("solvewater", **handed_on(design))["OUTPUT_NODES"][f.HEAD_M] == approx(
        heads, abs=0.01
    )
    assert len(perform("waterquality", **handed_on(design))["OUTPUT"]) == len(heads)
    assert len(perform("fireflow", **handed_on(design))["OUTPUT_NODES"]) == 2
    fittings = {"FITTINGS": perform("placefittings", **handed_on(design))["OUTPUT_FITTINGS"]}
    assert perform("checksupply", **handed_on(design), **fittings)["SEGMENTS"] == 3
    assert perform("nodedetails", **handed_on(design), **fittings)["DETAILS"] == 2

    path = Path(folder, "town.inp")
    path.write_text(perform("exportepanet", **handed_on(design))["OUTPUT"], encoding="utf-8")
    again = perform("solvewater", **handed_on(perform("importepanet", INPUT=path)))
    assert sorted(again["OUTPUT_NODES"][f.HEAD_M]) == approx(sorted(heads), abs=0.01)


def scheme():
    """One street on level ground at 100 m needs a tower that leaves it 20 m, and a little more."""
    dem, homes = Ground((0, 100), (300, 100)), points_at(50, 250, population=[100, 100])
    plan = perform("planwater", PIPES=along_x(0, 300), CONSUMERS=homes, DEM=dem, FIRE_FLOW_LS=0)
    assert 120 < np.nanmax(plan["OUTPUT_NODES"][f.FLOOR_M]) < 130 and plan["VIOLATIONS"] == 0


def storage():
    demand = perform("waterdemand", POPULATION=1000.0, GROWTH_PCT=2.0, YEARS=10)
    assert demand["FUTURE_POPULATION"] == approx(1000 * 1.02**10, abs=1)
    tank = perform("sizetank", DAILY_M3=demand["PEAK_DAY_M3"])
    structure = perform("tankstructure", SETTINGS=tank["OUTPUT_SETTINGS"])
    assert structure["INSIDE_M"] == approx(tank["DIAMETER_M"])
    held_m3 = math.pi / 4 * structure["INSIDE_M"] ** 2 * structure["WATER_M"]
    assert held_m3 == approx(tank["STANDARD_M3"], rel=0.02)
    return structure["OUTPUT_BILL"]


def mains():
    """Between levels of 100 m and 130 m, 20 L/s are pumped up 1 km of main, or let down it."""
    pipes = along_x(0, 1000, wave_ms=[400])
    ends = {"kind": ["source", "tank"], "supply_ls": [20, None]}
    up, down = Ground((0, 100), (1000, 126)), Ground((0, 128), (1000, 96))
    pumped = perform(
        "pumpedmain",
        PIPES=pipes,
        NODES=points_at(0, 1000, level_m=[100, 130], **ends),
        DEM=up,
        PUMP_HOURS=24.0,
    )
    route = perform("routemain", NODES=pumped["OUTPUT_NODES"], DEM=up, PUMP_HOURS=24.0, ROUTES=1)
    assert route["LENGTH_M"] == approx(1000)
    assert route["ANNUAL_COST"] == approx(pumped["ANNUAL_COST"])
    main = pumped["OUTPUT_PIPES"]
    head_m = 30 + main[f.HLOSS_M].sum()
    speed = 0.020 / (math.pi / 4 * (main[f.DIAM_MM] / 1000) ** 2)
    assert main[f.V_MS] == approx(speed)
    assert pumped["OUTPUT_NODES"][f.HMT_M][0] == approx(head_m, abs=0.01)
    station = perform("pumpstation", **handed_on(pumped))
    on_curve_m = 30 + (head_m - 30) * (station["DUTY_M3H"] / 72) ** 1.85
    assert station["DUTY_HEAD_M"] == approx(on_curve_m, rel=0.02)
    surge = perform("waterhammer", **handed_on(pumped), DEM=up)
    assert surge["JOUKOWSKY_M"] == approx(400 * speed.max() / GRAVITY, rel=0.02)
    vessel = perform("sizevessel", **handed_on(pumped), DEM=up)
    assert vessel["PMIN_M"] > surge["PMIN_M"] and vessel["VOLUME_M3"] > vessel["AIR_M3"] > 0

    falling = perform(
        "gravitymain",
        PIPES=pipes,
        NODES=points_at(0, 1000, level_m=[130, 100], **ends),
        DEM=down,
        VARIANT="spring",
    )
    assert falling["OUTPUT_PIPES"][f.LAID_M].sum() == approx(math.hypot(1000, 32))
    runs = [pumped["OUTPUT_SETTINGS"], falling["OUTPUT_SETTINGS"]]
    assert perform("comparevariants", RUNS=runs)["BEST"] == "spring"


def whole_study():
    """The street of `sewer`, brought into a study and designed there."""
    dem = Ground((0, 102), (200, 100))
    dem.digest = "a plane"
    zones = drawn([shapely.box(0, -50, 200, 50)], runoff_c=[0.5])
    town = {"STREETS": along_x(0, 200), "CATCHMENTS": zones, "OUTFALLS": points_at(200)}
    new = perform("newstudy", **town, PARTS=[2])["OUTPUT"]
    stored = StoredStudy(Path("study.gpkg"), new.layers, new.memory, dem)
    found = perform("updatestudy", STUDY=stored, DOCUMENTS=False)
    assert found["STUDY"].layers["storm_pipes"][f.Q_LS].max() == approx(117 * 0.5 * 2)


def main():
    whole_study()
    bill, design = sewer()
    with tempfile.TemporaryDirectory() as folder:
        water(folder)
    scheme()
    mains()
    assert perform("schedule", BILL=[bill, storage()])["DURATION_DAYS"] > 0
    tasks = drawn(task_id=["a", "b", "c"], days=[3, 4, 2], after=[None, "a", "a"])
    assert perform("schedule", TASKS=tasks)["DURATION_DAYS"] == 3 + 4
    assert perform("plansheet", **handed_on(design))["SHEETS"] == 1
    assert perform("report", LAYERS=list(handed_on(design).values()))["OUTPUT"]
    assert perform("drawworks", LAYERS=list(handed_on(design).values()))["SHEETS"] >= 1
    contours = [shapely.LineString([(x, 0), (x, 100)]) for x in (0, 100)]
    grid = perform("makedem", CONTOURS=drawn(contours, level_m=[10, 20]), CELL_M=10.0)["OUTPUT"]
    assert np.nanmean(grid.levels) == approx(15, abs=0.5)
    assert perform("sizebasin", ACTIVE_HA=5, OUTFLOW_LS=50)["VOLUME_M3"] == approx(2271.7, abs=0.1)
    assert perform("sampletown")["OUTPUT"].layers
    assert perform("templates", CRS="EPSG:32631")["OUTPUT"]
    assert set(modules_in("steps")) == DONE, set(modules_in("steps")) - DONE
