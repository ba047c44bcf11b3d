"""A real hill scheme, from its files as they are."""

import processing
import pytest

from aep.tests.mains.routes import design
from aep.tests.support.running import run

CHAIN = (89084, 89106, 89105, 89051, 89108, 89107, 89053, 89058)
BRANCH = (89073, 89077)
BAR_M = 1e5 / 9810


def part(sites, lines, **parameters):
    """Builds the whole network, and picks some of its lines as a user would select them."""
    site = sites / "rwanda"
    dem = site / "dem_10m_utm36s.tif"
    layers = {
        name.upper(): site / f"{name}.geojson" for name in ("pipes", "tanks", "reservoirs", "pumps")
    }
    built = run("buildnetwork", **layers, DEM=dem)

    def picked(layer, expression):
        given = {"INPUT": layer, "EXPRESSION": expression, "OUTPUT": "TEMPORARY_OUTPUT"}
        return processing.run("native:extractbyexpression", given)["OUTPUT"]

    wanted = ", ".join(f"'Pipe-{line}'" for line in lines)
    return {
        "PIPES": picked(built["OUTPUT_PIPES"], f"coalesce(parent_id, pipe_id) IN ({wanted})"),
        "NODES": built["OUTPUT_NODES"],
        "DEM": dem,
        "FLOOR_M_EXPR": "if(kind = 'tank', ground_m + min_level, NULL)",
        "LEVEL_M_EXPR": "if(kind = 'reservoir', ground_m, ground_m + max_level)",
        **parameters,
    }


def chain(sites, **parameters):
    # The files give no yield for the springs: each takes half of what the first pump draws.
    supply = "if(kind = 'reservoir', 15, discharge) / 3.6"
    inflow = "if(node_id = 'Tank-17270', 0.5, NULL)"
    return part(sites, CHAIN, SUPPLY_LS_EXPR=supply, INFLOW_LS_EXPR=inflow, **parameters)


def long_branch(sites, **parameters):
    return part(sites, BRANCH, INFLOW_LS_EXPR="if(node_id = 'Tank-17275', 4, NULL)", **parameters)


def test_the_chain_is_pumped_then_falls_then_is_pumped_again(sites):
    found = design("pumpedmain", **chain(sites))
    regime = {
        (p["parent_id"] or p["pipe_id"]): p["regime"] for p in found.pipes if p["laid_m"] > 50
    }
    assert [regime[f"Pipe-{line}"] for line in (89108, 89053, 89058)] == [
        "pumped",
        "gravity",
        "pumped",
    ]
    assert regime["Pipe-89105"] == "gravity"
    assert 290 < found.nodes["Tank-17272"]["hmt_m"] < 330
    assert 54 < found.nodes["Tank-17269"]["hmt_m"] < 110
    assert all(pipe["service_m"] <= pipe["pn_bar"] * BAR_M for pipe in found.pipes)
    assert found["VIOLATIONS"] == 0


@pytest.mark.parametrize(("limit_m", "tanks"), [(0, 1), (100, 3)])
def test_the_long_branch_gets_break_pressure_tanks(sites, limit_m, tanks):
    found = design("gravitymain", **long_branch(sites, MAX_PRESSURE_M=limit_m))
    assert sum(node["placed"] == "break_tank" for node in found.nodes.values()) == tanks
    assert all(pipe["service_m"] <= (limit_m or pipe["pn_bar"] * BAR_M) for pipe in found.pipes)
    assert found["VIOLATIONS"] == 0


def test_a_relay_brings_the_great_lift_within_polyethylene(sites):
    assert design("pumpedmain", **chain(sites, PIPE_MATERIAL=0))["VIOLATIONS"] > 0
    found = design("pumpedmain", **chain(sites, PIPE_MATERIAL=0, RELAY_STATIONS=True))
    assert sum(node["placed"] == "relay" for node in found.nodes.values()) == 1
    assert all(pipe["service_m"] <= pipe["pn_bar"] * BAR_M for pipe in found.pipes)
    assert found["VIOLATIONS"] == 0
