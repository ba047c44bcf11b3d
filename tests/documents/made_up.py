"""Seeded networks with results, awkward on purpose: tiny pipes, cliffs, drops and long names."""

from dataclasses import replace

import numpy as np

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.kinds import Symbol
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.terrain.network import Network
from aep.aep_plugin.terrain.profiles import Markers, ProfileLine, Profiles, Stroke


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
    pipes = Table(
        {
            f.PIPE_ID: _names(random, "S", count),
            f.DIAM_MM: random.choice([300, 400, 1200], count),
            f.MATERIAL: random.choice(["PVC", "reinforced concrete"], count),
            f.INV_UP_M: network.ground_m[network.start] - 3,
            f.INV_DN_M: network.ground_m[network.end] - random.choice([3, 3, 2.8, 2], count),
            f.Q_LS: random.uniform(1, 3000, count),
            f.FILL: random.random(count),
            f.STATUS: random.choice(["ok"] * 12 + ["velocity", "cover,depth"], count),
        }
    )
    nodes = Table(
        {f.NODE_ID: _names(random, "M", count + 1), f.NODE_KIND: ["outfall"] + ["manhole"] * count}
    )
    return Profiles(network, pipes, nodes)


def mains(seed, count=25):
    random = np.random.default_rng(seed)
    network = _tree(random, count, [0.01, 5, 100, 300, 900], random.choice([0.02, 0.15]))
    pipes = Table(
        {
            f.PIPE_ID: _names(random, "P", count),
            f.DIAM_MM: 141.0,
            f.DN: 160,
            f.MATERIAL: "HDPE",
            f.PN_BAR: random.choice([10, 16], count),
            f.PIPE_KIND: random.choice(["pipe"] * 12 + ["pump", "prv"], count),
            f.Q_LS: random.uniform(-20, 30, count),
        }
    )
    tank = np.arange(count + 1) == count
    nodes = Table(
        {
            f.NODE_ID: _names(random, "J", count + 1),
            f.NODE_KIND: np.where(tank, "tank", "junction"),
            f.FLOOR_M: np.where(tank, network.ground_m + 15, np.nan),
            f.OVERFLOW_M: np.where(tank, network.ground_m + 20, np.nan),
            f.HEAD_M: network.ground_m + random.uniform(20, 30, count + 1),
        }
    )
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
