"""One station fills three tanks at different levels, each at its own flow."""

import pytest
from pytest import approx

from aep.tests.mains import oracles
from aep.tests.support.layers import dem, lines, points
from aep.tests.support.running import run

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
