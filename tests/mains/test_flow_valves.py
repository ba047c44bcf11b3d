"""One station fills three tanks at different levels, each at its own flow."""

import pytest
import shapely
from pytest import approx

from aep.aep_plugin.core import fields as f
from aep.tests.mains import oracles
from aep.tests.support.layers import dem, lines, points
from aep.tests.support.plain import drawn, perform
from aep.tests.support.running import run
from aep.tests.support.terrains import Land, sized

FLOWS_LS = {"low": 5.0, "middle": 0.6, "high": 1.6}


@pytest.mark.parametrize("fork_x", [0, 300])
def test_the_lower_tanks_have_flow_valves_that_are_billed_and_solved(tmp_path, fork_x):
    ends = [(900, -300), (1000, 0), (900, 300)]
    trunk = [[(0, 0), (fork_x, 0)]] * bool(fork_x)
    names = [*FLOWS_LS, *["trunk"] * len(trunk)]
    main = run(
        "pumpedmain",
        PIPES=lines([*([(fork_x, 0), end] for end in ends), *trunk], pipe_id=names),
        NODES=points(
            [(0, 0), *ends],
            kind=["source", "tank", "tank", "tank"],
            level_m=[95.0, 110.0, 130.0, 160.0],
            supply_ls=[7.2, None, None, None],
            inflow_ls=[None, *FLOWS_LS.values()],
        ),
        DEM=dem(tmp_path / "flat.tif", lambda x, y: 100 + 0 * x, (-50, -350, 1050, 350), 25.0),
        FLOW_VALVES=True,
        **oracles.AS_EPANET,
    )
    valves = [e for e in main["OUTPUT_FITTINGS"].getFeatures() if e["fitting"] == "flow_valve"]
    assert {e["pipe_id"]: e["held_ls"] for e in valves} == approx({"low": 5.0, "middle": 0.6})

    layers = {name: main[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    bill = run("quantities", **layers)["OUTPUT"].getFeatures()
    assert sum(line["quantity"] for line in bill if line["item"] == "control_valve") == 2
    solved = run("solvewater", **layers)["OUTPUT_PIPES"].getFeatures()
    run("exportepanet", **layers, OUTPUT=tmp_path / "main.inp")
    in_epanet = oracles.solve_epanet(tmp_path / "main.inp").flow
    for flows in ({each["pipe_id"]: each["q_ls"] for each in solved}, in_epanet):
        assert {name: flows[name] for name in FLOWS_LS} == approx(FLOWS_LS, abs=0.01)


def test_a_surge_starts_from_the_designed_flows_though_a_low_tank_could_drain_a_high_one():
    land = Land(lambda x, y: 100 + 0.02 * x - 0.1 * y)
    nodes = drawn(
        shapely.points([(0, 0), (4000, 0), (1000, 100)]),
        kind=["source", "tank", "tank"],
        level_m=[100, None, None],
        floor_m=[None, 180, 110],
        overflow_m=[None, 184, 114],
        supply_ls=[26, None, None],
        inflow_ls=[None, 19, 7],
    )
    lines = [[(0, 0), (1000, 0)], [(1000, 0), (4000, 0)], [(1000, 0), (1000, 100)]]
    main = sized(drawn(shapely.linestrings(lines), fix_dn=[200, 200, 100]), nodes, land)
    layers = {"PIPES": main["OUTPUT_PIPES"], "NODES": main["OUTPUT_NODES"], "DEM": land}
    surge = perform("waterhammer", {**layers, "REACHES": 10, "DURATION_S": 1.0})
    assert surge["OUTPUT_PIPES"][f.Q_LS] == pytest.approx([26, 19, 7], rel=1e-3)
