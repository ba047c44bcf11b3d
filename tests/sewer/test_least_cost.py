"""The search against every combination of sizes and lifts, each levelled by a linear programme."""

import itertools
import math

import numpy as np
import pytest
from scipy.optimize import brentq, linprog

from aep.aep_plugin.sewer.criteria import Junctions, System
from aep.tests.support.sewer_rules import circle, fill_at, velocity_ratio
from aep.tests.support.sewers import designed, grid

BORES = [300, 400, 600]
MAX_DEPTH_M = 3.2
LIFT_PRICE = 6000
# The design stays 1 cm clear of both limits, and sets inverts to the millimetre.
COVER_MM, DEPTH_MM = 810, 3190


def small_tree(seed, count=5):
    """Pipe i runs from node i + 1 to an earlier node. Node 0 is the outfall.

    All lie along one axis, so that none crosses another and must be sunk for it.
    """
    random = np.random.default_rng(seed)
    below = [int(random.integers(max(i - 1, 0), i + 1)) for i in range(count)]
    xy, ground = [np.zeros(2)], [50.0]
    for node in below:
        length, angle = random.uniform(40, 150), random.uniform(0, 6.3)
        xy.append(xy[node] + length * np.array([np.sign(np.cos(angle)), 0]))
        ground.append(round(ground[node] + length * random.choice([-0.003, 0, 0.004, 0.02]), 3))
    return (
        xy,
        [(i + 1, node) for i, node in enumerate(below)],
        ground,
        random.uniform(0.3, 1.5, count),
    )


def fall_limits_mm(bore, flow, length, max_velocity):
    unit = 70 * (bore / 4) ** (2 / 3)
    clean = max(0.6 / velocity_ratio(fill_at(0.1)), 0.3 / velocity_ratio(fill_at(0.01)))
    least = (max(clean, flow / (math.pi * bore**2 / 4)) / unit) ** 2
    if flow / max_velocity > circle(0.82)[0] * bore**2:
        return 1, 0
    fill = brentq(lambda f: circle(f)[0] * bore**2 - flow / max_velocity, 1e-6, 0.99)
    most = (max_velocity / unit / velocity_ratio(fill)) ** 2
    return math.ceil(least * length * 1000), math.floor(most * length * 1000)


def highest_inverts(ends, ground_mm, bores, falls, lifts):
    """Upstream and downstream inverts in turn, or None where no levels keep the rules."""
    rows, limits, bounds = [], [], []
    unit = np.eye(2 * len(ends))
    for pipe, (start, end) in enumerate(ends):
        bounds += [
            (ground_mm[n] - DEPTH_MM, ground_mm[n] - COVER_MM - bores[pipe]) for n in (start, end)
        ]
        fall = unit[2 * pipe] - unit[2 * pipe + 1]
        rows += [-fall, fall]
        limits += [-falls[pipe][0], falls[pipe][1]]
        if end > 0 and end not in lifts:
            rows.append(unit[2 * (end - 1)] - unit[2 * pipe + 1])
            limits.append(0)
    solved = linprog(-np.ones(len(unit)), rows, limits, bounds=bounds)
    return solved.x.reshape(-1, 2) / 1000 if solved.success else None


def exhaustive_cost(xy, ends, ground, area_ha, max_velocity):
    ends_m = np.array(ground)[ends]
    length = np.array([math.dist(xy[a], xy[b]) for a, b in ends])
    flow = 0.117 * 0.5 * area_ha
    for pipe in reversed(range(len(ends))):
        if ends[pipe][1] > 0:
            flow[ends[pipe][1] - 1] += flow[pipe]
    limits = [
        {b: fall_limits_mm(b / 1000, q, m, max_velocity) for b in BORES}
        for q, m in zip(flow, length)
    ]
    sites = sorted({end for _, end in ends} - {0})
    stations = [s for n in range(len(sites) + 1) for s in itertools.combinations(sites, n)]
    best = math.inf
    for bores in itertools.product(BORES, repeat=len(ends)):
        falls = [limit[bore] for limit, bore in zip(limits, bores)]
        narrows = any(end and bores[end - 1] < bore for (_, end), bore in zip(ends, bores))
        if narrows or any(least > most for least, most in falls):
            continue
        for lifts in stations:
            inverts = highest_inverts(ends, np.round(np.array(ground) * 1000), bores, falls, lifts)
            if inverts is not None:
                depth, bore = ends_m - inverts, np.array(bores)
                laid = np.hypot(length, inverts[:, 0] - inverts[:, 1])
                dug = depth.mean(axis=1) + 0.15
                metre = 20 + 3e-4 * bore**2 + (bore / 1000 + 0.6) * dug * 20 * (1 + 0.15 * dug)
                cost = laid @ metre + (600 + 350 * depth[:, 0]).sum() + LIFT_PRICE * len(lifts)
                best = min(best, cost)
    return best


@pytest.mark.parametrize("seed", range(20))
def test_cost_equals_exhaustive_search(seed):
    xy, ends, ground, area_ha = small_tree(seed)
    max_velocity = 2.2 if seed % 2 else 4
    criteria = {
        "system": System.STORM,
        "max_spacing_m": 0,
        "junctions": Junctions.INVERTS,
        "max_depth_m": MAX_DEPTH_M,
        "max_velocity_ms": max_velocity,
        "lift_price": LIFT_PRICE,
        "lift_flow_price": 0,
    }
    best, plain = (
        designed(xy, ends, ground, [0], area_ha=area_ha, bores=BORES, least_cost=search, **criteria)
        for search in (True, False)
    )
    assert best.faults == 0
    assert best.cost == pytest.approx(exhaustive_cost(xy, ends, ground, area_ha, max_velocity))
    assert plain.faults or best.cost <= plain.cost + 1e-6


@pytest.mark.parametrize("tilt", [0.001, 0.006, 0.04])
def test_a_large_network_never_costs_more_than_top_down(tilt):
    def ground(xy):
        return tilt * xy.sum(axis=1) + 0.6 * np.sin(xy[:, 0] / 90) * np.cos(xy[:, 1] / 70)

    best, plain = (
        designed(*grid(12, 12), ground, [0], area_ha=0.1, least_cost=search)
        for search in (True, False)
    )
    assert best.faults == plain.faults == 0
    assert best.cost <= plain.cost
