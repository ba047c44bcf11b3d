"""Random mains on rough ground, against brute force and EPANET."""

import itertools

import numpy as np
import pytest
from scipy.optimize import linprog
from scipy.sparse import lil_matrix

from aep.tests.mains import oracles
from aep.tests.mains.routes import catalogue, design, one_main, tree
from aep.tests.support.layers import by, rows
from aep.tests.support.running import run

PRICES = {80: 19, 100: 24, 125: 33, 150: 41, 200: 62, 250: 88}
BORES, PRICE = np.array(list(PRICES)), np.array(list(PRICES.values()))
SEEDS = range(10)


def well_field(tmp_path, seed):
    """Wells on the leaves of a tree whose root is the tank, often with a crest above it."""
    random = np.random.default_rng(seed)
    dem, level = oracles.rough_ground(tmp_path, random, -0.012, 16)
    places, parents = oracles.random_tree(random, 5)
    nodes = {"n0": (places[0], {"kind": "tank", "level_m": level(places[0]) + 6})}
    for node, place in list(enumerate(places))[1:]:
        well = {"kind": "source", "level_m": level(place) - 40, "supply_ls": random.uniform(4, 14)}
        nodes[f"n{node}"] = (place, {} if node in parents else well)
    links = [(f"n{node}", f"n{parent}") for node, parent in enumerate(parents) if node]
    return {**tree(nodes, links), "DEM": dem, "CATALOGUE": catalogue(PRICES)}


def yearly_costs(found, dem):
    """Of every way to size the pipes."""
    pipes, nodes = found.pipes, found.nodes
    choices = np.array(list(itertools.product(range(len(BORES)), repeat=len(pipes))))
    above = {"n0": np.zeros(len(choices))}  # each node's head above that at the tank
    at_tank = np.full(len(choices), nodes["n0"]["level_m"])
    cost = np.zeros(len(choices))
    for pipe, size in zip(pipes, choices.T):
        laid_m, ground_m = oracles.profile(pipe, dem)
        flow = sum(nodes[name].get("supply_ls") or 0 for name in upstream(pipes, pipe["from_node"]))
        gradients = np.array([oracles.gradient(flow, bore) for bore in BORES])
        clearing = (ground_m - np.outer(gradients, laid_m[-1] - laid_m)).max(axis=1)
        at_tank = np.maximum(at_tank, clearing[size] - above[pipe["to_node"]])
        above[pipe["from_node"]] = above[pipe["to_node"]] + gradients[size] * laid_m[-1]
        cost += np.where(oracles.too_fast(flow, BORES), np.inf, PRICE * laid_m[-1])[size]
    cost *= 0.08 / (1 - 1.08**-30)
    for name, node in nodes.items():
        if node["supply_ls"]:
            head_m = at_tank + above[name] - node["level_m"]
            cost += 9.81 * node["supply_ls"] / 1000 * head_m / 0.75 * 20 * 365 * 0.15
    return choices, cost


def upstream(pipes, node):
    feeding = [pipe["from_node"] for pipe in pipes if pipe["to_node"] == node]
    return [node, *(name for other in feeding for name in upstream(pipes, other))]


@pytest.mark.parametrize("seed", SEEDS)
def test_well_field_equals_brute_force(tmp_path, seed):
    inputs = well_field(tmp_path, seed)
    found = design("pumpedmain", **inputs, BREAK_TANKS=False)
    choices, cost = yearly_costs(found, inputs["DEM"])
    best = choices[cost.argmin()]
    assert [pipe["diam_mm"] for pipe in found.pipes] == BORES[best].tolist()
    assert found["ANNUAL_COST"] == pytest.approx(cost.min(), rel=1e-9)
    assert min(oracles.pressures(pipe, inputs["DEM"]).min() for pipe in found.pipes) > -0.1
    ids = [pipe["pipe_id"] for pipe in found.pipes]
    for row in rows(found["OUTPUT_COSTS"]):
        other = best.copy()
        other[ids.index(row["pipe_id"])] = BORES.tolist().index(row["diam_mm"])
        expected = cost[(choices == other).all(axis=1)][0]
        assert (row["status"] == "ok") == np.isfinite(expected)
        assert row["status"] != "ok" or row["year_cost"] == pytest.approx(expected, rel=1e-9)


def branched_main(tmp_path, seed):
    random = np.random.default_rng(seed)
    dem, level = oracles.rough_ground(tmp_path, random, -0.02, 9)
    places, parents = oracles.random_tree(random, 4)
    nodes = {"n0": (places[0], {"level_m": level(places[0]) + 32})}
    for node, place in list(enumerate(places))[1:]:
        nodes[f"n{node}"] = (place, {} if node in parents else {"base_ls": random.uniform(9, 22)})
    links = [(f"n{parent}", f"n{node}") for node, parent in enumerate(parents) if node]
    return {**tree(nodes, links), "DEM": dem, "CATALOGUE": catalogue(PRICES), "MIN_PRESSURE_M": 8}


def cheapest_split(inputs):
    """Every size on every step of the ground, with the least pressure after each: one dense LP."""
    whole = design("gravitymain", **{**inputs, "CATALOGUE": catalogue({400: 1})})
    head, steps = {"n0": -1}, []
    for pipe in whole.pipes:
        laid_m, ground_m = oracles.profile(pipe, inputs["DEM"])
        before = head[pipe["from_node"]]
        for length_m, level_m in zip(np.diff(laid_m), ground_m[1:]):
            steps.append((before, length_m, level_m + 8, pipe["q_ls"]))
            before = len(steps) - 1
        head[pipe["to_node"]] = before
    count, sizes = len(steps), len(BORES)
    matrix, right = lil_matrix((2 * count, count * (sizes + 1))), np.zeros(2 * count)
    bounds = []
    for step, (before, length_m, _, flow) in enumerate(steps):
        lengths = slice(step * sizes, (step + 1) * sizes)
        matrix[step, lengths], right[step] = 1, length_m
        matrix[count + step, lengths] = [oracles.gradient(flow, bore) for bore in BORES]
        matrix[count + step, count * sizes + step] = 1
        if before < 0:
            right[count + step] = whole.nodes["n0"]["level_m"]
        else:
            matrix[count + step, count * sizes + before] = -1
        bounds += [(0, 0 if fast else None) for fast in oracles.too_fast(flow, BORES)]
    bounds += [(least_m, None) for _, _, least_m, _ in steps]
    cost = np.append(np.tile(PRICE, count), np.zeros(count))
    return linprog(cost, A_eq=matrix.tocsr(), b_eq=right, bounds=bounds).fun


@pytest.mark.parametrize("seed", SEEDS)
def test_gravity_main_equals_trying_every_size_on_every_step(tmp_path, seed):
    inputs = branched_main(tmp_path, seed)
    found = design("gravitymain", **inputs)
    assert found["VIOLATIONS"] == 0
    assert found["COST"] == pytest.approx(cheapest_split(inputs), rel=1e-6)
    assert min(oracles.pressures(pipe, inputs["DEM"]).min() for pipe in found.pipes) > 8 - 0.1


@pytest.mark.parametrize("head_m", [4.0, 17.0, 60.0])
def test_plain_gravity_main_equals_the_best_of_all_pairs_of_sizes(head_m):
    ends = {"level_m": 100 + head_m, "survey_m": 100.0}, {"survey_m": 100.0, "base_ls": 15.0}
    found = run("gravitymain", **one_main(3000, *ends), CATALOGUE=catalogue(PRICES))
    costs = []
    for narrow, wide in itertools.combinations(BORES[~oracles.too_fast(15, BORES)], 2):
        steep, gentle = oracles.gradient(15, narrow), oracles.gradient(15, wide)
        narrow_m = min((head_m - gentle * 3000) / (steep - gentle), 3000)
        if narrow_m >= 0:
            costs.append(narrow_m * PRICES[narrow] + (3000 - narrow_m) * PRICES[wide])
    assert found["COST"] == pytest.approx(min(costs), rel=1e-6)


@pytest.mark.parametrize("seed", SEEDS[:5])
@pytest.mark.parametrize(
    ("name", "make"), [("pumpedmain", well_field), ("gravitymain", branched_main)]
)
def test_epanet_finds_the_same_heads(tmp_path, name, make, seed):
    found = design(name, **make(tmp_path, seed), **oracles.AS_EPANET)
    ours = {name: node["head_m"] for name, node in by(found["OUTPUT_NODES"], "node_id").items()}
    assert ours == pytest.approx(oracles.epanet_heads(found, "n0", tmp_path), abs=0.01)


def test_a_main_in_many_lines_takes_the_size_that_is_cheapest_by_the_metre():
    nodes = {f"n{n}": ((100 * n, 0), {"survey_m": 100.0}) for n in range(21)}
    nodes["n0"][1].update(kind="source", level_m=100.0, supply_ls=12.0)
    nodes["n20"][1].update(level_m=130.0)
    route = tree(nodes, list(itertools.pairwise(nodes)))
    found = design("pumpedmain", **route, CATALOGUE=catalogue(PRICES, pn_bar=[16.0] * 6))
    head_m = 30 + 2000 * np.array([oracles.gradient(12, bore) for bore in BORES])
    cost = 2000 * PRICE * 0.08 / (1 - 1.08**-30) + 9.81 * 0.012 * head_m / 0.75 * 7300 * 0.15
    assert {pipe["diam_mm"] for pipe in found.pipes} == {BORES[cost.argmin()]}
    assert found["ANNUAL_COST"] == pytest.approx(cost.min())
