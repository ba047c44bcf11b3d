"""Valve segments against WNTR, and who goes short against EPANET."""

import numpy as np
import pandas as pd
import shapely
import wntr
from epanet import toolkit as en
from pytest import approx

from aep.aep_plugin.core.pressure_pipes import PipeMaterial
from aep.tests.support.epanet import opened
from aep.tests.support.fitted import fitted_town, people_cut_off, records
from aep.tests.support.plain import Ground, along_x, drawn, perform, points_at


def test_segments_agree_with_wntr_on_ky4(sites):
    path = sites / "ky4" / "ky4.inp"
    model = perform("importepanet", {"INPUT": path})
    pipes = {pipe["pipe_id"]: pipe for pipe in records(model["OUTPUT_PIPES"])}
    network = wntr.network.WaterNetworkModel(str(path))
    valves = wntr.network.generate_valve_layer(network, "strategic", 2, seed=1)
    valves = pd.DataFrame(valves[valves["link"].isin(network.pipe_name_list)]).reset_index(
        drop=True
    )
    _, theirs, _ = wntr.metrics.valve_segments(network.to_graph(), valves)
    places = [
        shapely.get_point(pipes[link]["shape"], 0 if pipes[link]["from_node"] == node else -1)
        for link, node in zip(valves["link"], valves["node"])
    ]
    given = {name: model[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    found = perform(
        "checksupply", given | {"FITTINGS": drawn(places, pipe_id=list(valves["link"]))}
    )
    ours = {pipe["pipe_id"]: pipe.get("segment") for pipe in records(found["OUTPUT_PIPES"])}
    pairs = {(ours[name], theirs[name]) for name in network.pipe_name_list}
    assert len(pairs) == len({a for a, _ in pairs}) == len({b for _, b in pairs}) > 300
    assert found["SEGMENTS"] == len(pairs)
    assert all("short_ls" in segment for segment in records(found["OUTPUT_SEGMENTS"]))


def test_each_pipe_shut_alone_leaves_short_those_that_epanet_does(tmp_path):
    _, design = fitted_town(2, PipeMaterial.PE, 0.08)
    design = {name: table for name, table in design.items() if name != "FITTINGS"}
    pipes, nodes = records(design["PIPES"]), records(design["NODES"])
    checked = records(perform("checksupply", design | {"SHORT_PRESSURE_M": 15.0})["OUTPUT_PIPES"])
    (tmp_path / "town.inp").write_text(perform("exportepanet", design)["OUTPUT"], encoding="utf-8")
    by_pressure = 0
    with opened(tmp_path / "town.inp") as project:
        (tank,) = (en.getnodeindex(project, n["node_id"]) for n in nodes if n.get("kind") == "tank")
        if en.getnodetype(project, tank) == en.TANK:
            en.setnodevalue(project, tank, en.TANKLEVEL, 0.001)
        served = {en.getnodeindex(project, n["node_id"]): n.get("served_pop", 0) for n in nodes}
        # EPANET forces any demand through a shut pipe, so a search finds who is cut off.
        for pipe in (each for each in checked if each["length_m"] and not each.get("closed")):
            cut_off = people_cut_off(pipes, nodes, {pipe["pipe_id"]})
            link = en.getlinkindex(project, pipe["pipe_id"])
            if not cut_off:
                en.setlinkvalue(project, link, en.INITSTATUS, 0)
                en.solveH(project)
                low = sum(
                    p for n, p in served.items() if en.getnodevalue(project, n, en.PRESSURE) < 15
                )
                en.setlinkvalue(project, link, en.INITSTATUS, 1)
                by_pressure += low > 0
            assert pipe["short_pop"] == approx(cut_off or low), pipe["pipe_id"]
    assert by_pressure > 2


def test_valves_along_a_line_and_a_limit():
    """People live at 400, 800 and 1,200 m. One valve is a point at 600 m, and one a node."""
    homes = drawn(
        shapely.points(np.array([[400, 5.0], [800, 5], [1200, 5]])), population=[1, 20, 300]
    )
    nodes = {"kind": ["reservoir", "valve"], "level_m": [150, None], "survey_m": [100, 100]}
    values = {
        "PIPES": along_x(0, 400, 800, 1000, 1200, diam_mm=[100] * 4),
        "NODES": points_at(0, 1000, **nodes),
        "FITTINGS": points_at(600),
        "CONSUMERS": homes,
        "DEM": Ground((0, 100), (1200, 100)),
        "MOST_SHORT_PEOPLE": 310.0,
    }
    found = perform("checksupply", values)
    segments = [(s["laid_m"], s["valves"], s["cut_pop"]) for s in records(found["OUTPUT_SEGMENTS"])]
    assert segments == [(600, 1, 321), (400, 2, 320), (200, 1, 300)]
    assert [pipe["short_pop"] for pipe in records(found["OUTPUT_PIPES"])] == [321, 321, 320, 300]
    assert (found["SHORT_POPULATION"], found["VIOLATIONS"]) == (321, 3)
