"""Li and Matthew's sewer problem: their rules and prices as a user's tables, and as formulas."""

import csv

import numpy as np
import shapely

from .plain import drawn
from .sewer_rules import Limits

SIZES = [200, 250, 300, 350, 380, 400, 450, 500, 530, *range(600, 1001, 100)]
PUBLISHED = 1.84e6


def metre(d, h):
    if h <= 3:
        return 4.27 + 93.59 * d**2 + 2.86 * d * h + 2.39 * h**2
    return 36.47 + 88.96 * d**2 + 8.7 * d * h + 1.78 * h**2


def manhole(d, h):
    if h <= 3:
        return 136.67 + 166.19 * d**2 + 3.5 * d * h + 16.22 * h**2
    return 132.67 + 790.94 * d**2 - 280.23 * d * h + 34.97 * h**2


def _own_limits(size):
    fill = 0.6 if size <= 300 else 0.7 if size <= 450 else 0.75 if size <= 900 else 0.8
    return {"fill": fill, "slope": 0.003, "least_ms": 0.7 if size <= 500 else 0.8}


LIMITS = Limits(
    foul=True,
    strickler=1 / 0.014,
    cover_m=1,
    depth_m=15,
    velocity_ms=5,
    spacing_m=np.inf,
    cleans_by_size=False,
    small_ls=15,
    by_size={size: _own_limits(size) for size in SIZES},
)


def rules_and_prices():
    """The parameters of `designsewer`. The formulas are tabled for every 10 cm of depth."""
    own = [_own_limits(size) for size in SIZES]
    rows = [
        (item, size, depth, price(size / 1000, depth))
        for item, price in (("sewer", metre), ("sewer_manhole", manhole))
        for size in SIZES
        for depth in (np.arange(12, 151) / 10).tolist()
    ]
    return {
        "CATALOGUE": drawn(
            diam_mm=SIZES,
            price=[metre(size / 1000, 0) for size in SIZES],
            fmax_pct=[100 * each["fill"] for each in own],
            imin_pct=[0.3] * len(own),
            vmin_ms=[each["least_ms"] for each in own],
        ),
        "PRICES": drawn(**dict(zip(("item", "size", "upto_m", "price"), map(list, zip(*rows))))),
        "STRICKLER": 1 / 0.014,
        "MIN_COVER_M": 1.0,
        "MAX_DEPTH_M": 15.0,
        "MAX_VELOCITY_MS": 5.0,
        "MIN_DIAM_MM": 200.0,
        "CLEANSING_MS": 0.0,
        "TRICKLE_MS": 0.0,
        "SMALL_FLOW_LS": 15.0,
        "MAX_SPACING_M": 0.0,
        "MIN_CLEARANCE_M": 0.0,
        "ALLOW_LIFTS": False,
    }


def fixed_layout(folder):
    """The pipes and nodes. A head pipe has a manhole of its own, and x and y are a diagram."""
    with (folder / "limatthew_nodes.csv").open() as lines:
        xy = {row["id"]: np.array([row["x"], row["y"]], float) for row in csv.DictReader(lines)}
    with (folder / "limatthew_fixed.csv").open() as lines:
        pipes = list(csv.DictReader(lines))
    ground, paths = {}, []
    for pipe in pipes:
        start, end = xy[pipe["from"]], xy[pipe["to"]]
        start = start + 0.05 * (end - start) * int(pipe["head"])
        ground.setdefault(tuple(end), float(pipe["ground_dn"]))
        ground[tuple(start)] = float(pipe["ground_up"])
        paths.append([start, end])
    return {
        "PIPES": drawn(
            shapely.linestrings(paths),
            fixlen_m=[float(pipe["length_m"]) for pipe in pipes],
            fix_q_ls=[float(pipe["q_ls"]) for pipe in pipes],
            fix_dir=[1] * len(pipes),
        ),
        "NODES": drawn(
            shapely.points(list(ground)),
            survey_m=list(ground.values()),
            kind=["outfall" if place == tuple(xy["56"]) else None for place in ground],
        ),
    }


def cost(pipes, nodes):
    """By their formulas, with each pipe's mean depth and the manhole at its head."""
    ground, total = {node["node_id"]: node["ground_m"] for node in nodes}, 0
    for pipe in pipes:
        up = ground[pipe["from_node"]] - pipe["inv_up_m"]
        down = ground[pipe["to_node"]] - pipe["inv_dn_m"]
        bore = pipe["diam_mm"] / 1000
        total += metre(bore, (up + down) / 2) * pipe["length_m"] + manhole(bore, up)
    return total
