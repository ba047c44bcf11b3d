"""Fire flows against EPANET and a closed form."""

import numpy as np
import pytest
from epanet import toolkit as en
from qgis.core import QgsProcessingException

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.terrain.traces import Traces
from aep.aep_plugin.water.fire.available import fire_flows
from aep.aep_plugin.water.fire.side_by_side import SideBySide
from aep.tests.support import epanet
from aep.tests.support.epanet_models import imported
from aep.tests.support.layers import by, lines, points, rows
from aep.tests.support.running import run
from aep.tests.support.water_design import HAZEN_WILLIAMS, pressures
from aep.tests.support.water_networks import town, with_devices


def flows_of(model):
    ground = Traces.straight(model.length_m, model.ground_m[model.start], model.ground_m[model.end])
    return fire_flows(
        model,
        0.017 * ~model.fixed,
        10,
        np.where(model.demand > 0, 10, np.nan),
        ground,
        1,
        Progress(),
    )


@pytest.mark.parametrize(("seed", "devices"), [(0, 0), (1, 6), (2, 6), (3, 6)])
def test_pressure_and_available_flow_agree_with_epanet(seed, devices, tmp_path):
    model = with_devices(town(80, seed, pipes_per_loop=4), seed, devices)
    found = flows_of(model)
    with epanet.opened(epanet.write_model(model, tmp_path / "fire.inp")) as project:
        en.openH(project)
        index = [en.getnodeindex(project, f"N{node}") for node in range(model.node_count)]
        watched = np.array(index)[~model.fixed & ~found.already_low[: model.node_count]] - 1
        for node, pressure, available in zip(found.fires.node, found.pressure_m, found.available):
            assert pressures(project, index[node], 17)[index[node] - 1] == pytest.approx(
                pressure, abs=0.01
            )
            at_limit = pressures(project, index[node], 1000 * available)
            assert at_limit[watched].min() == pytest.approx(10, abs=0.01)


def test_the_general_solver_takes_over_a_fire_that_does_not_settle(monkeypatch):
    model = town(30)
    expected = flows_of(model)
    monkeypatch.setattr(SideBySide, "settle", lambda _, burning, aim=None: range(len(burning.node)))
    found = flows_of(model)
    assert found.available == pytest.approx(expected.available, rel=1e-4)
    assert found.pressure_m == pytest.approx(expected.pressure_m, abs=1e-3)


def street(**nodes):
    places = [(0, 0), (1000, 0), (1100, 0)]
    return {
        "PIPES": lines([places[:2], places[1:]], diam_mm=[150.0, 150.0], fixlen_m=[1000.0, 100.0]),
        "NODES": points(places, node_id=list("ABC"), **nodes),
        **HAZEN_WILLIAMS,
    }


def test_a_higher_node_limits_a_hydrant_with_the_tank_at_its_floor():
    tank = {"kind": ["tank", None, None], "level_m": [54.0, None, None]}
    inputs = street(
        **tank, floor_m=[50.0, None, None], survey_m=[49.0, 0.0, 30.0], base_ls=[None, 5.0, 1e-6]
    )
    result = run("fireflow", **inputs)
    hydrant = by(result["OUTPUT_NODES"], "node_id")["B"]
    resistance = 10.667 * 1000 / (130**1.852 * 0.15**4.871)
    assert hydrant["fire_m"] == pytest.approx(50 - resistance * 0.022**1.852, abs=0.01)
    assert hydrant["avail_ls"] == pytest.approx(1000 * (10 / resistance) ** 0.54 - 5, abs=0.02)
    assert (hydrant["limited_by"], hydrant["status"]) == ("C", "fire_short")


def test_a_node_that_is_low_anyway_limits_no_other():
    inputs = street(
        level_m=[50.0, None, None], survey_m=[49.0, 0.0, 45.0], base_ls=[None, 5.0, 1.0]
    )
    nodes = by(run("fireflow", **inputs)["OUTPUT_NODES"], "node_id")
    assert (nodes["B"]["status"], nodes["B"]["limited_by"]) == ("ok", "B")
    assert (nodes["C"]["status"], nodes["C"]["avail_ls"]) == ("fire_short,low_no_fire", 0)


def test_no_hydrant_is_an_error():
    inputs = street(level_m=[50.0, None, None], survey_m=[0.0] * 3)
    with pytest.raises(QgsProcessingException, match="no hydrant"):
        run("fireflow", **inputs)


def test_ky4_at_its_busiest_hour(sites):
    path = sites / "ky4/ky4.inp"
    result = run("fireflow", **imported(path), FLOOR_M_EXPR="level_m")
    nodes = [node for node in rows(result["OUTPUT_NODES"]) if node["need_ls"]]
    assert len(nodes) > 900
    with epanet.opened(path) as project:
        pattern = en.getpatternindex(project, "1")
        day = [en.getpatternvalue(project, pattern, hour + 1) for hour in range(24)]
        en.settimeparam(project, en.PATTERNSTART, 3600 * int(np.argmax(day)))
        # EPANET shuts a tank that is at its floor, which a fire check does not.
        tank = en.getnodeindex(project, "T-2")
        en.setnodevalue(
            project, tank, en.TANKLEVEL, en.getnodevalue(project, tank, en.TANKLEVEL) + 0.002
        )
        per_litre = 1 / 0.0630902 / max(day)  # the file is in GPM, and its pattern scales the fire
        en.setoption(project, en.PRESS_UNITS, en.METERS)
        en.openH(project)
        for node in nodes[::10]:
            index = en.getnodeindex(project, node["node_id"])
            during = pressures(project, index, 17 * per_litre)
            assert during[index - 1] == pytest.approx(node["fire_m"], abs=0.01, rel=1e-4)
            at_limit = pressures(project, index, node["avail_ls"] * per_litre)
            if node["limited_by"].startswith("J-") and node["avail_ls"]:
                limiting = en.getnodeindex(project, node["limited_by"])
                assert min(abs(at_limit[limiting - 1] - floor) for floor in (10, -1)) < 0.01
