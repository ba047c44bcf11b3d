"""Seeded networks with results, awkward on purpose: tiny pipes, cliffs, drops and long names."""

from dataclasses import replace

import numpy as np

from aep.aep_plugin.terrain.network import Network
from aep.aep_plugin.terrain.profiles import Markers, ProfileLine, Profiles, Stroke, Symbol


def _tree(random, count, lengths_m, steepest):
    """Pipe i runs from node i + 1 down towards node 0."""
    below = np.array([i if random.random() < 0.8 else random.integers(i + 1) for i in range(count)])
    length = random.choice(lengths_m, count) * random.uniform(0.7, 1.3, count)
    xy, ground = np.zeros((count + 1, 2)), np.full(count + 1, random.uniform(-20, 1500))
    for pipe, node in enumerate(below):
        heading = random.uniform(-1, 1)
        xy[pipe + 1] = xy[node] + length[pipe] * np.array([np.cos(heading), np.sin(heading)])
        ground[pipe + 1] = ground[node] + length[pipe] * steepest * random.uniform(-0.3, 1)
    return Network.straight(xy, np.arange(1, count + 1), below, ground)


def _names(random, prefix, count):
    long = " at the far end of William Wordsworth Way "
    return [f"{prefix}{long if random.random() < 0.03 else ''}{i}" for i in range(count)]


def sewer(seed, count=40):
    random = np.random.default_rng(seed)
    network = _tree(random, count, [0.5, 4, 30, 60, 60, 60, 60, 400], random.choice([0.02, 0.2]))
    pipes = {
        "pipe_id": _names(random, "S", count),
        "diam_mm": random.choice([300, 400, 1200], count),
        "material": random.choice(["PVC", "reinforced concrete"], count),
        "inv_up_m": network.ground_m[network.start] - 3,
        "inv_dn_m": network.ground_m[network.end] - random.choice([3, 3, 2.8, 2], count),
        "q_ls": random.uniform(1, 3000, count),
        "fill": random.random(count),
        "status": random.choice(["ok"] * 12 + ["velocity", "cover,depth"], count),
    }
    nodes = {"node_id": _names(random, "M", count + 1), "kind": ["outfall"] + ["manhole"] * count}
    return Profiles(network, pipes, nodes)


def mains(seed, count=25):
    random = np.random.default_rng(seed)
    network = _tree(random, count, [0.01, 5, 100, 300, 900], random.choice([0.02, 0.15]))
    pipes = {
        "pipe_id": _names(random, "P", count),
        "diam_mm": 141.0,
        "dn": 160,
        "material": "HDPE",
        "pn_bar": random.choice([10, 16], count),
        "kind": random.choice(["pipe"] * 12 + ["pump", "prv"], count),
        "q_ls": random.uniform(-20, 30, count),
    }
    tank = np.arange(count + 1) == count
    nodes = {
        "node_id": _names(random, "J", count + 1),
        "kind": np.where(tank, "tank", "junction"),
        "floor_m": np.where(tank, network.ground_m + 15, np.nan),
        "overflow_m": np.where(tank, network.ground_m + 20, np.nan),
        "head_m": network.ground_m + random.uniform(20, 30, count + 1),
    }
    vapour = replace(network.ground, values=network.ground.values - 10)
    valved = random.integers(count, size=(2, count // 2))
    at_m = network.length_m[valved] * random.choice([0, 0.01, 0.5, 1], valved.shape)
    markers = [
        Markers("Air valve", Symbol.AIR_VALVE, valved[0], at_m[0]),
        Markers("Washout", Symbol.WASHOUT, valved[1], at_m[1]),
    ]
    return Profiles(
        network, pipes, nodes, [ProfileLine("Vapour", vapour, Stroke.VAPOUR, True)], markers
    )
