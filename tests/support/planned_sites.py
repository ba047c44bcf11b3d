"""Plans the real sites in QGIS, and checks the result from its layers alone."""

from dataclasses import replace

import numpy as np
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.stored import stored_role
from aep.aep_plugin.water.fields import STATIC_M
from aep.aep_plugin.water.fittings.fields import PART_KIND

from .layers import rows
from .plain import drawn
from .planned_rules import confirm_plan

LAYERS = ("OUTPUT_PIPES", "OUTPUT_NODES", "OUTPUT_FITTINGS", "OUTPUT_ZONES", "OUTPUT_SETTINGS")


def swellendam(sites):
    town = sites / "swellendam/town.gpkg"
    layers = {"PIPES": f"{town}|layername=streets", "CONSUMERS": f"{town}|layername=buildings"}
    return {**layers, "DEM": sites / "swellendam/dem.tif"}


def oman(sites):
    site = sites / "oman"
    people = {"CONSUMERS": site / "buildings_projected.shp", "POPULATION_EXPR": "Einw_GEB"}
    return {"PIPES": site / "roads_projected.shp", "DEM": site / "dem_10m1.tif", **people}


def as_tables(result):
    return {**result, **{name: _table(result[name]) for name in LAYERS}}


def _table(layer):
    features = rows(layer)
    columns = {name: [row[name] for row in features] for name in features[0] if name != "fid"}
    shapes = columns.pop("shape")
    table = drawn(None if shapes[0] is None else shapely.force_2d(shapes), **columns)
    return replace(table, role=stored_role(table.named))


def confirm_site(result, folder):
    """Adds to the figures of `confirm_plan` those that the fittings give."""
    found = as_tables(result)
    figures, kind = confirm_plan(found, folder), found["OUTPUT_FITTINGS"][PART_KIND]
    assert np.count_nonzero(kind == "hydrant") == figures["hydrants"]
    assert {"valve", "air_valve", "washout"} <= set(kind)
    nodes, valves = found["OUTPUT_NODES"], found["OUTPUT_FITTINGS"].shapes[kind == "house_valve"]
    high = nodes.shapes[(nodes[STATIC_M] > 60.01) & (nodes[f.DEMAND_LS] > 0)]
    assert len(shapely.STRtree(valves).query_nearest(high, 400, all_matches=False)[0]) == len(high)
    return {**figures, "house_valves": len(valves)}


def confirm_swellendam(result, folder):
    figures = confirm_site(result, folder)
    assert figures["valves"] <= 14 and figures["cost"] <= 1.7e6
    # Each of its 4,434 buildings has four people.
    assert figures["high_pct"] / 100 * 4434 <= figures["house_valves"] <= 0.04 * 4434
    return figures
