import re

import numpy as np
import pytest
from epanet import toolkit as en
from qgis.core import QgsProcessingException

from aep.tests.support.epanet import opened, solve_epanet, write_model
from aep.tests.support.epanet_models import HILL_TOWN, gap_to_epanet, imported, our_heads, saved
from aep.tests.support.layers import by, column, dem, lines, points, polygons, rectangle
from aep.tests.support.running import run
from aep.tests.support.water_networks import town, with_devices

UNITS = ["CFS", "GPM", "MGD", "IMGD", "AFD", "LPS", "LPM", "MLD", "CMH", "CMD", "CMS"]
STEADY = HILL_TOWN.replace("Duration 36:00", "Duration 0")


def exported(folder, **inputs):
    path = folder / "exporté à 100 %.inp"
    result = run("exportepanet", OUTPUT=path, **inputs)
    return path, result


def assert_round_trip(path, folder, hours=0):
    inputs = imported(path)
    heads = our_heads(inputs, hours)
    assert gap_to_epanet(heads, path, hours) < 0.01
    assert gap_to_epanet(heads, exported(folder, **inputs)[0], hours) < 0.01


@pytest.mark.parametrize("unit", UNITS)
def test_a_model_that_epanet_saves_in_any_unit(unit, tmp_path):
    with opened(saved(tmp_path, STEADY)) as project:
        en.setflowunits(project, getattr(en, unit))
        en.saveinpfile(project, str(tmp_path / "converted.inp"))
    assert_round_trip(tmp_path / "converted.inp", tmp_path)


@pytest.mark.parametrize(("unit", "option"), [("LPS", 0), ("GPM", 7)])
def test_a_run_over_time_survives_export(unit, option, tmp_path):
    inputs = imported(saved(tmp_path, HILL_TOWN))
    path, _ = exported(tmp_path, **inputs, FLOW_UNIT=option)
    assert re.search(rf"Units +{unit}", path.read_text())
    assert gap_to_epanet(our_heads(inputs, 36), path, 36) < 0.01


CHANGES = {
    "darcy": [("H-W", "D-W"), (" 130 0", " 0.2 0"), (" 120 2", " 1 2"), (" 110 0", " 0.01 0")],
    "manning": [
        ("H-W", "C-M"),
        (" 130 0", " 0.011 0"),
        (" 120 2", " 0.012 2"),
        (" 110 0", " 0.01 0"),
    ],
    "no units line": [(" Units LPS\n", ""), (" 200 130", " 2 130"), (" 150 130", " 1.5 130")],
    "optional columns": [(" 0 Open", ""), ("0 Closed", "Closed"), ("Station 12 0", "Station 12")],
    "default pattern": [("Units LPS", "Units LPS\n Pattern night")],
    "pattern 1": [("night", "1")],
    "pattern 1, not the default": [("night", "1"), ("Units LPS", "Units LPS\n Pattern x")],
    "pattern start": [("Duration 0", "Duration 0\n Pattern Start 360 min")],
    "pressure driven": [("Units LPS", "Units LPS\n Demand Model PDA\n Required Pressure 40")],
    "kilopascals": [
        ("Units LPS", "Units LPS\n Pressure kPa\n Specific Gravity 1.1"),
        ("PRV 30", "PRV 250"),
    ],
    "statuses": [
        ("[EMITTERS]", "[STATUS]\nReducer Open\nLift 0.95\nLimiter 1\nSpare Open\n[EMITTERS]")
    ],
    "speed pattern": [("HEAD lift", "HEAD lift SPEED 0.9 PATTERN tide")],
    "one-point curve": [(" lift  0  68\n", ""), (" lift  55 30\n", "")],
    "tabled curve": [(" lift  0  68\n", " lift 5 66\n lift 15 63\n")],
    "positional valve": [("FCV 3  0", "PCV 20 2")],
    "pressure control": [("[CONTROLS]", "[CONTROLS]\n LINK Spare OPEN IF NODE Mill ABOVE 20")],
    "empty tank": [("Cone  55 2 ", "Cone  70 0.4 ")],
    "full tank": [("Tower 60 3 ", "Tower 50 5 "), ("ABOVE 4.6", "ABOVE 9")],
    "spilling tank": [
        ("Tower 60 3 0.5 5 9  0", "Tower 50 5 0.5 5 9 0 * YES"),
        ("ABOVE 4.6", "ABOVE 9"),
    ],
    "lossless link": [("300 200 130", "1 99999 1e6")],
    "a pipe of 2 mm": [
        ("800 100 130 0 Closed", "0.1 2 130 1 Open"),
        ("Gate    Market", "Quay Market"),
    ],
    "no coordinates": [("[COORDINATES]", "[END]")],
    "some coordinates": [(" Mill 1400 -200\n", ""), (" Park 1750 -250\n", "")],
}


@pytest.mark.parametrize("change", CHANGES)
def test_features_of_the_format(change, tmp_path):
    text = STEADY
    for old, new in CHANGES[change]:
        assert old in text
        text = text.replace(old, new)
    assert_round_trip(saved(tmp_path, text), tmp_path)


FORMS = {
    "latin-1": lambda text: text.encode("latin-1"),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "nul padding": lambda text: text.replace("[END]\n", "").encode() + b"\0" * 3000,
    "windows lines": lambda text: text.replace("\n", "\r\n"),
    "old mac lines": lambda text: text.replace("\n", "\r"),
    "quoted ids": lambda text: text.replace("Path", '"Garden path"').replace("Park", '"Park"'),
    "no-break spaces": lambda text: text.replace(" ", "\xa0"),
    "tabs": lambda text: text.replace(" ", "\t"),
    "lower case": lambda text: text.lower(),
    "sections reversed": lambda text: "[".join(["", *text.split("[")[-2:0:-1]]),
    "text after the end": lambda text: text + "[PIPES]\nnonsense\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_files_as_people_save_them(form, tmp_path):
    expected = solve_epanet(saved(tmp_path, STEADY, "clean.inp")).head
    inputs = imported(saved(tmp_path, FORMS[form](STEADY)))
    heads = {node.title(): head for (_, node), head in our_heads(inputs).items()}
    assert heads == pytest.approx(expected, abs=0.002)
    assert "marché" in "".join(filter(None, column(inputs["NODES"], "comment")))


@pytest.mark.parametrize("seed", range(8))
def test_random_networks_after_import_and_export(seed, tmp_path):
    model = with_devices(town(60, seed, 3), seed)
    assert_round_trip(write_model(model, tmp_path / "random.inp"), tmp_path)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Duration", "Pattern Start 0:45\n Duration"),
        ("NODE Tower ABOVE", "NODE River ABOVE"),
        ("Tower 60 3 0.5 5", "Tower 60 3 3 3"),
    ],
)
def test_where_epanet_does_other_than_the_file_says(old, new, tmp_path):
    path = saved(tmp_path, HILL_TOWN.replace(old, new))
    assert "may differ" in run("importepanet", INPUT=path).warnings


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Park    26 1.5", "Park 26 1,5", r'line 14 of \[JUNCTIONS\]: "1,5" is not a valid number'),
        ("Path   Farm ", "Path Barn ", '"Barn" is not defined'),
        ("Path   Farm ", "Lane Farm ", '"Lane" is empty or used twice'),
        ("Tower 60 3", "Tower 60 7", 'tank "Tower" must lie between'),
        ("Units LPS", "Units litres", '"litres" is not understood'),
        ("AT TIME 9.25", "AT TIME soon", r"of \[CONTROLS\].*not understood"),
        (STEADY, "id;x;y", "has no .PIPES."),
    ],
)
def test_a_fault_names_its_line(old, new, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        imported(saved(tmp_path, STEADY.replace(old, new)))


def test_a_model_without_its_table_says_so(tmp_path):
    inputs = imported(write_model(town(30), tmp_path / "plain.inp"))
    assert "settings table is missing" in run("solvewater", **{**inputs, "SETTINGS": None}).warnings
    with pytest.raises(QgsProcessingException, match="Give the table that goes with these layers"):
        run("solvewater", **{**imported(saved(tmp_path, STEADY)), "SETTINGS": None})


@pytest.mark.parametrize("ending", ["gpkg", "shp", "geojson"])
def test_the_model_survives_files_and_a_solve(ending, tmp_path):
    path = saved(tmp_path, HILL_TOWN)
    files = {f"OUTPUT_{name}": tmp_path / f"{name}.{ending}" for name in ("PIPES", "NODES")}
    inputs = imported(path, CRS="EPSG:32631", OUTPUT_SETTINGS=tmp_path / "settings.csv", **files)
    solved = run("solvewater", **inputs)
    again = {name: solved[f"OUTPUT_{name}"] for name in inputs}
    assert gap_to_epanet(our_heads(again, 12), path, 12) < 0.01
    assert gap_to_epanet(our_heads(inputs, 12), exported(tmp_path, **again)[0], 12) < 0.01


def test_a_pump_of_given_power_is_read_in_kilowatts_and_written_in_us_units(tmp_path):
    path = saved(tmp_path, STEADY.replace("HEAD lift", "POWER 15"))
    assert "1.341 times" in run("importepanet", INPUT=path).warnings
    inputs = imported(path)
    pump = by(run("solvewater", **inputs)["OUTPUT_PIPES"], "pipe_id")["Lift"]
    assert -9.802 * pump["q_ls"] * pump["hloss_m"] == pytest.approx(15_000, rel=1e-3)
    assert gap_to_epanet(our_heads(inputs), exported(tmp_path, **inputs)[0]) < 0.01


def village(names=("a", "b", "c", "d"), **pipe_fields):
    places = [(0, 0), (300, 0), (300, 300), (600, 0)]
    paths = [[places[a], places[b]] for a, b in [(0, 1), (1, 2), (2, 3), (1, 3)]]
    tank = {"kind": ["tank"], "level_m": [60.0], "floor_m": [60.0], "overflow_m": [64.0]}
    nodes = {name: value + [None] * 3 for name, value in {**tank, "volume_m3": [200.0]}.items()}
    return {
        "PIPES": lines(paths, pipe_id=list(names), diam_mm=[150.0] * 4, **pipe_fields),
        "NODES": points(
            places,
            node_id=list(names),
            survey_m=[55.0, 20, 22, 18],
            base_ls=[0.0, 4, 5, 6],
            **nodes,
        ),
    }


def exported_heads(path):
    return sorted(solve_epanet(path).head.values())


@pytest.mark.parametrize("law", [1, 2, 3, 4])
def test_a_drawn_network_gives_epanet_our_heads(law, tmp_path):
    ours = column(run("solvewater", **village(), HEADLOSS_LAW=law)["OUTPUT_NODES"], "head_m")
    path, _ = exported(tmp_path, **village(), HEADLOSS_LAW=law)
    assert exported_heads(path) == pytest.approx(sorted(ours), abs=0.005)


def test_awkward_ids_are_mended_and_kept_beside(tmp_path):
    names = ["Château d'eau; n°1", "x" * 40, "x" * 40, '[END]\n"=1+1']
    path, _ = exported(tmp_path, **village(names))
    assert len(exported_heads(path)) == 4
    text = path.read_text(encoding="utf-8")
    assert ";Château d'eau; n°1" in text
    assert ';[END] "=1+1' in text


def test_the_demand_of_an_earlier_run_is_exported(tmp_path):
    people = polygons([rectangle(0, -100, 700, 400)], population=[3000])
    solved = run("solvewater", **village(hw_c=[130] * 4), CATCHMENTS=people, PEAK_FACTOR=1.5)
    path, result = exported(tmp_path, PIPES=solved["OUTPUT_PIPES"], NODES=solved["OUTPUT_NODES"])
    assert "demand_ls of the earlier run is used" in result.warnings
    ours = sorted(column(solved["OUTPUT_NODES"], "head_m"))
    assert exported_heads(path) == pytest.approx(ours, abs=0.005)


def test_a_valve_on_a_tank_gets_the_pipe_that_epanet_wants(tmp_path):
    inputs = village(kind=["prv", None, None, None], setting=[25.0, None, None, None])
    assert solve_epanet(exported(tmp_path, **inputs)[0]).head["b"] == pytest.approx(45)


def test_an_island_is_left_out_so_that_the_file_runs(tmp_path):
    places = [(0, 0), (100, 0), (0, 50), (100, 50)]
    pipes = lines([places[:2], places[2:]], diam_mm=[100.0] * 2)
    nodes = points(
        places, survey_m=[5.0] * 4, level_m=[40.0, None, None, None], base_ls=[0, 1, 1, 1]
    )
    path, result = exported(tmp_path, PIPES=pipes, NODES=nodes)
    assert len(exported_heads(path)) == 2
    assert re.search("features 3, 4 .*joined to no source", result.warnings)


def test_a_result_is_exported_with_its_laid_lengths_when_the_dem_is_not_given_again(tmp_path):
    ground = dem(tmp_path / "dem.tif", lambda x, y: 20 + 8 * np.sin(x / 15))
    inputs = village(hw_c=[130] * 4)
    solved = run("solvewater", **inputs, DEM=ground, SURVEY_M_EXPR="NULL")
    path, _ = exported(tmp_path, PIPES=solved["OUTPUT_PIPES"], NODES=solved["OUTPUT_NODES"])
    ours = sorted(column(solved["OUTPUT_NODES"], "head_m"))
    assert exported_heads(path) == pytest.approx(ours, abs=0.002)
