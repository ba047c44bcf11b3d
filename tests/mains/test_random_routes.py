"""Winding, branched routes with relays and the built-in catalogues, checked from the layers."""

import numpy as np
import pytest
import shapely

from aep.tests.mains import oracles
from aep.tests.mains.routes import design
from aep.tests.support.ground import bilinear
from aep.tests.support.layers import lines, points

BAR_M = 1e5 / 9810
# The ground between two samples of the DEM may stand this far above them.
SAMPLING_M = 0.25


def scheme(tmp_path, name, seed):
    """The inputs, and the same with the lines turned at random and in another order."""
    random = np.random.default_rng(seed)
    pumped = name == "pumpedmain"
    slope = random.uniform(-0.04, 0.12) if pumped else random.uniform(-0.2, -0.04)
    dem, level = oracles.rough_ground(tmp_path, random, slope, random.uniform(3, 45))
    places, parents = oracles.random_tree(random, int(random.integers(2, 8)))
    nodes = [{} for _ in places]
    for node, place in list(enumerate(places))[1:]:
        tank = {"kind": "tank", "level_m": level(place) + random.uniform(1, 12)}
        flow = random.uniform(1, 30)
        ends = ({"base_ls": flow}, {**tank, "inflow_ls": flow})
        nodes[node] = random.choice(
            ({}, {}, {"base_ls": flow / 5}, tank) if node in parents else ends
        )
    total = sum(node.get("base_ls", 0) + node.get("inflow_ls", 0) for node in nodes)
    nodes[0] = {"level_m": level(places[0]) + random.uniform(0, 20)}
    if pumped:
        nodes[0] = {"kind": "source", "level_m": level(places[0]) - 15, "supply_ls": total}
    columns = {key: [node.get(key) for node in nodes] for key in set().union(*nodes)}
    paths = [np.linspace(places[up], places[n], 5) for n, up in enumerate(parents) if n]
    for path in paths:
        path[1:-1] += random.uniform(-30, 30, (3, 2))
    inputs = {
        "PIPES": lines(paths),
        "NODES": points(places, node_id=[f"n{n}" for n in range(len(places))], **columns),
        "DEM": dem,
        "PIPE_MATERIAL": int(random.integers(3)),
        "MIN_PRESSURE_M": random.choice([0, 3, 10]).item(),
        "MAX_PRESSURE_M": random.choice([0, 60, 100]).item(),
        **oracles.AS_EPANET,
    }
    turned = [paths[n][:: random.choice([1, -1])] for n in random.permutation(len(paths))]
    return inputs, {**inputs, "PIPES": lines(turned)}


def check_pressures(found, inputs):
    for pipe in found.pipes:
        xy = shapely.get_coordinates(shapely.segmentize(pipe["shape"], 1))
        ground_m = bilinear(inputs["DEM"], xy)
        steps = np.linalg.norm(np.diff(np.column_stack([xy, ground_m]), axis=0), axis=1)
        assert pipe["laid_m"] == pytest.approx(steps.sum(), rel=1e-3, abs=0.02)
        grade_m = pipe["head_up_m"] - pipe["hloss_m"] * np.append(0, steps.cumsum()) / steps.sum()
        least_m = -1 if "near_tank" in (pipe["advice"] or "") else inputs["MIN_PRESSURE_M"]
        if "low_pressure" not in pipe["status"]:
            assert (grade_m - ground_m).min() > least_m - SAMPLING_M
        greatest_m = (np.maximum(grade_m, pipe["rest_m"]) - ground_m).max() + 1
        if "over_class" not in pipe["status"]:
            assert greatest_m < pipe["pn_bar"] * BAR_M + SAMPLING_M
        if pipe["regime"] == "gravity" and "high_pressure" not in pipe["status"]:
            assert greatest_m < (inputs["MAX_PRESSURE_M"] or np.inf) + SAMPLING_M


def check_heads(found, tmp_path):
    """EPANET's heads beyond each tank and station, and the flow that each end was to get."""
    text = ["[OPTIONS]", "Units LPS", "Headloss D-W", "[JUNCTIONS]"]
    for name, node in found.nodes.items():
        brought = sum(pipe["q_ls"] for pipe in found.pipes if pipe["to_node"] == name)
        taken = (node.get("base_ls") or 0) + (node.get("inflow_ls") or 0)
        if name != "n0":
            sent = sum(pipe["q_ls"] for pipe in found.pipes if pipe["from_node"] == name)
            assert brought - sent == pytest.approx(taken, abs=1e-9)
            text.append(f"{name} 0 {brought if node['level_m'] else taken}")
    for number, pipe in enumerate(found.pipes):
        start, first = found.nodes[pipe["from_node"]], pipe["from_node"]
        if start["level_m"]:
            first = f"r{number}"
            text += ["[RESERVOIRS]", f"{first} {pipe['head_up_m']}"]
            assert pipe["head_up_m"] <= start["level_m"] + (start.get("hmt_m") or 0) + 1e-6
        size = f"{1.1 * pipe['laid_m']} {pipe['diam_mm']} {pipe['rough_mm']}"
        text += ["[PIPES]", f"p{number} {first} {pipe['to_node']} {size}"]
    (tmp_path / "main.inp").write_text("\n".join(text) + "\n")
    head_m = oracles.solve_epanet(tmp_path / "main.inp").head
    for pipe in found.pipes:
        end = found.nodes[pipe["to_node"]]
        assert pipe["head_dn_m"] == pytest.approx(head_m[pipe["to_node"]], abs=0.01)
        assert end["status"] != "ok" or pipe["head_dn_m"] > (end["level_m"] or 0) - 0.01
    return max(abs(pipe["head_dn_m"] - head_m[pipe["to_node"]]) for pipe in found.pipes)


def figures(found):
    return found["COST"], found.get("ANNUAL_COST", 0), found["VIOLATIONS"], len(found.pipes)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("name", ["pumpedmain", "gravitymain"])
def test_the_rules_hold_however_the_route_is_given(tmp_path, name, seed):
    inputs, turned = scheme(tmp_path, name, seed)
    found = design(name, **inputs)
    check_pressures(found, inputs)
    check_heads(found, tmp_path)
    if name == "gravitymain":
        assert min(pipe["length_m"] for pipe in found.pipes) > 0.999
    again = {**inputs, "PIPES": found["OUTPUT_PIPES"], "NODES": found["OUTPUT_NODES"]}
    for other in (turned, again):
        assert figures(design(name, **other)) == pytest.approx(figures(found), rel=1e-6)
