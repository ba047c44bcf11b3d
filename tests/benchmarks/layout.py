"""The search for a sewer's layout: its costs against known ones, and its time by effort."""

import csv
import os
from itertools import product
from pathlib import Path

import numpy as np
import shapely
from osgeo import gdal
from pyproj import Transformer

from aep.aep_plugin.core.effort import Effort
from aep.aep_plugin.sewer.criteria import System
from aep.tests.support import li_matthew
from aep.tests.support.every_layout import cheapest_of_all, small_streets
from aep.tests.support.ground import bilinear
from aep.tests.support.layers import rows
from aep.tests.support.plain import Ground, drawn, perform, points_at, rows_of
from aep.tests.support.running import run
from aep.tests.support.sewer_rules import Limits, broken_rules

from .measure import Ratio, seconds

QUICK = 0
_NEAR = "/vsimem/near.tif"
_SEEDS_AND_LOOPS = (*product(range(24), [1]), (1, 2))
# Annealing with dynamic programming has reached these under Li and Matthew's rules and prices.
_REACHED = {"limatthew": 1.183e6, "flatgrid": 348_149}


def ratios(folder):
    yield from small_graphs()
    yield from level_grid()
    sites = Path(os.environ.get("AEP_SITES", ""))
    if (sites / "swellendam").is_dir():
        yield from swellendam(sites / "swellendam")
        yield from free_layouts(sites / "sewer_benchmarks")


def small_graphs(cases=_SEEDS_AND_LOOPS):
    pairs = []
    for seed, loops in cases:
        streets, brief, searched = small_streets(seed, loops)
        pairs.append((searched.cost, cheapest_of_all(streets, brief)))
    worst = max(pairs, key=lambda pair: pair[0] / pair[1])
    yield Ratio(f"Layout, the worst of {len(pairs)} small graphs / every layout", *worst, 1.01, "")


def level_grid():
    corners = list(product(range(0, 801, 100), repeat=2))
    streets = [((x, y), end) for x, y in corners for end in ((x + 100, y), (x, y + 100))]
    dem = Ground((0, 100), (800, 100))
    town = {
        "PIPES": drawn(shapely.linestrings([pair for pair in streets if pair[1] in corners])),
        "CATCHMENTS": drawn([shapely.box(0, 0, 800, 800)], dens_ha=[100]),
    }
    found = perform(
        "designsewer", {**town, "OUTFALLS": points_at(0), "DEM": dem, "SYSTEM": System.FOUL}
    )
    pipes, nodes = rows_of(found["OUTPUT_PIPES"]), rows_of(found["OUTPUT_NODES"])
    assert broken_rules(pipes, nodes, dem.levels, Limits(foul=True)) == []
    yield Ratio(f"Layout, 9 × 9 level streets: {found['COST']:,.0f}", found["COST"], 1.65e6, 1, "")


def swellendam(site):
    layer = f"{site}/town.gpkg|layername="
    town = {"PIPES": layer + "streets", "DEM": site / "dem.tif", "JOIN_CROSSINGS": True}
    foul = {"CONSUMERS": layer + "buildings", "OUTFALLS": layer + "plant", "SYSTEM": 2}
    foul |= {"SEWER_MATERIAL": 1, "MIN_DIAM_MM": 185}
    storm = {"CATCHMENTS": layer + "catchments", "RECEIVING": layer + "rivers", "SYSTEM": 1}
    cases = {
        "every street": (foul, 8.6e6, 99),
        "across country": (foul | {"OPTIONAL_EXPR": "true", "CROSS_COUNTRY": True}, 7.4e6, 8),
        "storm": (storm | {"STORM_METHOD": 1}, 22e6, 0),
    }
    for name, (inputs, allowed, most_stations) in cases.items():
        found = {}
        took = seconds(
            lambda found=found, inputs=inputs: found.update(run("designsewer", **town, **inputs)), 1
        )
        pipes, nodes = rows(found["OUTPUT_PIPES"]), rows(found["OUTPUT_NODES"])
        stations = sum(node["kind"] == "lift" for node in nodes)
        assert found["VIOLATIONS"] == 0 and stations <= most_stations
        assert _broken(pipes, nodes, site, is_foul=name != "storm") == []
        work = f"Layout, swellendam, {name}: {stations} stations, in {took:.0f} s"
        yield Ratio(work, found["COST"], allowed, 1, "")
        if inputs is foul:
            quick = seconds(lambda: run("designsewer", **town, **foul, EFFORT=QUICK), 1)
            yield Ratio("Layout, swellendam, normal effort / quick", took, quick, 10)
    rivers = shapely.union_all([river["shape"] for river in rows(layer + "rivers")])
    assert all(node["shape"].distance(rivers) <= 1 for node in nodes if node["kind"] == "outfall")


def _broken(pipes, nodes, site, is_foul):
    """The DEM is in the next zone of UTM."""
    to_dem = Transformer.from_crs(32734, 32733, always_xy=True).transform
    limits = Limits(foul=True, bore_m=0.185) if is_foul else Limits()

    west, south, east, north = shapely.total_bounds([pipe["shape"] for pipe in pipes])
    window = (west - 500, north + 500, east + 500, south - 500)
    gdal.Translate(_NEAR, str(site / "dem.tif"), projWin=window, projWinSRS="EPSG:32734")

    def ground(xy):
        return bilinear(_NEAR, np.column_stack(to_dem(*xy.T)))

    return broken_rules(pipes, nodes, ground, limits)


def free_layouts(folder):
    for name, effort in product(_REACHED, (Effort.NORMAL, Effort.THOROUGH)):
        values = {**_free_layout(folder, name), **li_matthew.rules_and_prices(), "EFFORT": effort}
        found = perform("designsewer", values)
        assert found["VIOLATIONS"] == 0
        cost = li_matthew.cost(rows_of(found["OUTPUT_PIPES"]), rows_of(found["OUTPUT_NODES"]))
        yield Ratio(f"Layout, {name}, {effort.value}: {cost:,.0f}", cost, _REACHED[name], 1.06, "")


def _free_layout(folder, name):
    nodes, links = (
        list(csv.DictReader((folder / f"{name}_{part}.csv").read_text().splitlines()))
        for part in ("nodes", "links")
    )
    xy = {node["id"]: (float(node["x"]), float(node["y"])) for node in nodes}
    return {
        "PIPES": drawn(
            shapely.linestrings([(xy[link["from"]], xy[link["to"]]) for link in links]),
            fixlen_m=[float(link["length_m"]) for link in links],
        ),
        "NODES": drawn(
            shapely.points(list(xy.values())),
            survey_m=[float(node["ground"]) for node in nodes],
            base_ls=[float(node["inflow_ls"]) for node in nodes],
            kind=["outfall" if node["outfall"] == "1" else None for node in nodes],
        ),
        "SYSTEM": System.FOUL,
    }
