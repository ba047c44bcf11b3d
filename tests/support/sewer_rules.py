"""Recomputes every sewer rule from a design's fields and the ground, with none of our own code."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np
import shapely
from scipy.optimize import brentq
from scipy.spatial import cKDTree


def circle(fill):
    """The area and hydraulic radius of a circle of bore 1."""
    angle = 2 * math.acos(1 - 2 * fill)
    area = (angle - math.sin(angle)) / 8
    return area, area / (angle / 2)


def velocity_ratio(fill):
    return (4 * circle(fill)[1]) ** (2 / 3)


def fill_at(flow_ratio):
    def excess(fill):
        return circle(fill)[0] / (math.pi / 4) * velocity_ratio(fill) - flow_ratio

    return brentq(excess, 1e-6, 0.93) if flow_ratio > 1e-9 else 1e-6


@dataclass
class Limits:
    foul: bool = False
    strickler: float = 70
    cover_m: float = 0.8
    depth_m: float = 6
    velocity_ms: float = 4
    spacing_m: float = 80
    fill: float = 1
    bore_m: float | None = None
    cleans_by_size: bool = True
    shear_pa: float = 0
    first_year: float = 1  # the share of the horizon's people who are there at first
    small_ls: float | None = None
    # For a bore in mm: its own `fill`, `slope`, `least_ms` and `velocity_ms`.
    by_size: dict = field(default_factory=dict)


def broken_rules(pipes, nodes, ground_at, limits):
    """Each broken rule, with its pipe. `pipes` and `nodes` are dicts; a pipe has its `shape`."""
    kind = {node["node_id"]: node["kind"] for node in nodes}
    level = {n["node_id"]: n.get("level_m") for n in nodes if n["kind"] == "outfall"}
    ground = {node["node_id"]: node.get("ground_m") for node in nodes}
    entering, leaving = defaultdict(list), defaultdict(list)
    for pipe in pipes:
        entering[pipe["to_node"]].append(pipe)
        leaving[pipe["from_node"]].append(pipe)
    broken = [
        ("one pipe leaves", node)
        for node in kind
        if len(leaving[node]) != (kind[node] != "outfall")
    ]
    for pipe in pipes:
        above, lifted = entering[pipe["from_node"]], kind[pipe["from_node"]] == "lift"
        # A basin or an overflow holds flow back, so a smaller pipe may leave it.
        passed_on = [] if kind[pipe["from_node"]] in ("basin", "overflow") else above
        checks = {"continuity": all(p["q_ls"] <= pipe["q_ls"] + 1e-9 for p in passed_on)}
        if pipe["kind"] == "rising":
            speed = pipe["q_ls"] / 1000 / (math.pi * (pipe["diam_mm"] / 1000) ** 2 / 4)
            checks["starts at a lift"] = lifted
            checks["velocity"] = speed <= limits.velocity_ms + 1e-4
        else:
            sewers = [p for p in passed_on if p["kind"] == "gravity"]
            checks["narrower"] = all(p["diam_mm"] <= pipe["diam_mm"] for p in sewers)
            checks["step_up"] = lifted or all(p["inv_dn_m"] >= pipe["inv_up_m"] for p in above)
            checks["backward"] = pipe["inv_dn_m"] < pipe["inv_up_m"]
            if level.get(pipe["to_node"]) is not None:
                checks["outfall_level"] = pipe["inv_dn_m"] >= level[pipe["to_node"]] - 1e-6
            ends = [ground[pipe[end]] for end in ("from_node", "to_node")]
            checks |= _hydraulics(pipe, limits) | _burial(pipe, ground_at, ends, limits)
        broken += [(rule, pipe["pipe_id"]) for rule, kept in checks.items() if not kept]
    return broken + [("reaches no outfall", node) for node in _stranded(kind, entering)]


def _hydraulics(pipe, limits):
    bore, length = pipe["diam_mm"] / 1000, pipe.get("fixlen_m") or pipe["shape"].length
    slope = max(pipe["inv_up_m"] - pipe["inv_dn_m"], 1e-12) / length
    full = limits.strickler * (bore / 4) ** (2 / 3) * math.sqrt(slope)
    ratio = pipe["q_ls"] / 1000 / (full * math.pi * bore**2 / 4)
    velocity = full * (velocity_ratio(fill_at(ratio)) if ratio <= 1 + 1e-9 else ratio)
    if limits.foul:
        clean = min(full / 0.7, full * velocity_ratio(0.2) / 0.3)
    else:
        clean = full * min(velocity_ratio(fill_at(0.1)) / 0.6, velocity_ratio(fill_at(0.01)) / 0.3)
    own = limits.by_size.get(pipe["diam_mm"], {})
    is_small = limits.small_ls is not None and pipe["q_ls"] <= limits.small_ls + 1e-9
    is_large = limits.small_ls is not None and not is_small
    return {
        "capacity": ratio <= 1 + 1e-9 and fill_at(ratio) <= own.get("fill", limits.fill) + 1e-6,
        "velocity": velocity <= own.get("velocity_ms", limits.velocity_ms) + 1e-4,
        "least slope": is_large or slope >= own.get("slope", 0) - 1e-9,
        "least velocity": is_small or velocity >= own.get("least_ms", 0) - 1e-4,
        "shear": not limits.shear_pa
        or _shear_pa(pipe, slope, full, limits) >= limits.shear_pa - 1e-4,
        "velocity as written": abs(velocity - pipe["v_ms"]) < 2e-3,
        "cleansing": not limits.cleans_by_size or clean >= 1 - 1e-9,
        "too_small": bore >= (limits.bore_m or (0.2 if limits.foul else 0.3)),
        "spacing": length <= limits.spacing_m + 1e-6,
    }


def _shear_pa(pipe, slope, full_ms, limits):
    """The mean shear at the first year's peak, for 120 L a head a day."""
    mean, bore = limits.first_year * pipe["people"] * 120 / 86400, pipe["diam_mm"] / 1000
    flow_ls = max(min(4 * mean, 1.5 * mean + 2.5 * mean**0.5), 1.5)
    fill = fill_at(min(flow_ls / 1000 / (full_ms * math.pi * bore**2 / 4), 1))
    return 9810 * circle(fill)[1] * bore * slope


def _burial(pipe, ground_at, ends, limits):
    """With no `ground_at`, the ground is straight between the levels of the `ends`."""
    line = pipe["shape"]
    share = np.linspace(0, 1, 2 + int(line.length / 0.2))
    xy = shapely.get_coordinates(shapely.line_interpolate_point(line, share, normalized=True))
    ground = ground_at(xy) if ground_at else np.interp(share, [0, 1], ends)
    depth = ground - (pipe["inv_up_m"] + share * (pipe["inv_dn_m"] - pipe["inv_up_m"]))
    return {
        "cover": np.nanmin(depth) - pipe["diam_mm"] / 1000 >= limits.cover_m,
        "depth": np.nanmax(depth) <= limits.depth_m,
    }


def _stranded(kind, entering):
    reached = [node for node in kind if kind[node] == "outfall"]
    for node in reached:
        reached += [pipe["from_node"] for pipe in entering[node]]
    return set(kind) - set(reached)


def gaps_at_crossings(pipes):
    """Gives the gap between the outsides of each two pipes that cross, from their lines' Z."""
    gaps = []
    for a, b in itertools.combinations(pipes, 2):
        is_beside = a["shape"].buffer(0.01).intersection(b["shape"]).length > 0.3
        if is_beside or not a["shape"].crosses(b["shape"]):
            continue
        for place in shapely.get_parts(a["shape"].intersection(b["shape"])):
            if min(place.distance(pipe["shape"].boundary) for pipe in (a, b)) > 0.1:
                z = [p["shape"].interpolate(p["shape"].project(place)).z for p in (a, b)]
                axes = [level + p["diam_mm"] / 2000 for level, p in zip(z, (a, b))]
                outers = sum(p["outer_mm"] or p["diam_mm"] for p in (a, b)) / 2000
                gaps.append(abs(axes[0] - axes[1]) - outers)
    return gaps


def _axis(pipe, ground_at, cover_m):
    """Points every 10 cm along a pipe's axis. One with no inverts lies under `cover_m`."""
    line, outer = pipe["shape"], (pipe["outer_mm"] or pipe["diam_mm"]) / 1000
    places = shapely.line_interpolate_point(
        line, np.linspace(0, line.length, 2 + int(line.length * 10))
    )
    xyz = shapely.get_coordinates(places, include_z=True)
    if pipe.get("inv_up_m") is None:
        xyz[:, 2] = ground_at(xyz[:, :2]) - pipe.get("buried_m", cover_m) - outer / 2
    else:
        xyz[:, 2] += pipe["diam_mm"] / 2000
    return xyz, outer / 2


def collisions(networks, ground_at, gap_m=0.2, cover_m=1.0, shaft_m=0.6):
    """Each pair of pipes, of any `networks`, that pass too near, and each pipe through a manhole.

    Pipes of one network may meet near a node of both, and water is not held against itself.
    Foul water may not cross over drinking water.
    """
    pipes = [
        (name, pipe)
        for name, own in networks.items()
        for pipe in own
        if pipe["diam_mm"] and pipe["shape"].length
    ]
    lines = np.array([pipe["shape"] for _, pipe in pipes])
    axes = [_axis(pipe, ground_at, cover_m) for _, pipe in pipes]
    found, solid, flat = [], *([cKDTree(xyz[:, :n]) for xyz, _ in axes] for n in (3, 2))
    for a, b in shapely.STRtree(lines).query(lines, "dwithin", 3).T.tolist():
        (one, first), (other, second) = pipes[a], pipes[b]
        if a == b or first.get("inv_up_m") is None:
            continue
        (xyz, radius), (theirs, their_radius) = axes[a], axes[b]
        ends = [(first["from_node"], xyz[0]), (first["to_node"], xyz[-1])]
        shared = [
            p for n, p in ends if one == other and n in (second["from_node"], second["to_node"])
        ]
        if shared and "rising" not in (first["kind"], second["kind"]):
            continue
        for place in shared:
            xyz = xyz[np.hypot(*(xyz - place)[:, :2].T) > 2]
        pair = (one, first["pipe_id"], other, second["pipe_id"])
        if (
            solid[b].query(xyz, distance_upper_bound=3)[0].min(initial=9)
            < radius + their_radius + gap_m - 0.03
        ):
            found.append(("pipes", *pair))
        beside, nearest = flat[b].query(xyz[:, :2], distance_upper_bound=0.1)
        above = xyz[:, 2] > theirs[np.minimum(nearest, len(theirs) - 1), 2]
        if one in ("foul", "combined") and other == "water" and (above & (beside < 0.1)).any():
            found.append(("over water", *pair))
        head = axes[a][0][0]
        through = np.hypot(*(theirs - head)[:, :2].T) < shaft_m + their_radius - 0.03
        through &= theirs[:, 2] + their_radius > head[2] - radius
        joined = one == other and first["from_node"] in (second["from_node"], second["to_node"])
        if first["kind"] == "gravity" and through.any() and not joined:
            found.append(("manhole", *pair))
    return found


def badly_set_out(pipes, nodes, apart_m=1.2, shortest_m=1.2):
    """Each manhole that stands on another, and each gravity pipe that bends or is too short."""
    nodes = [node for node in nodes if node["node_id"]]
    xy = shapely.get_coordinates([node["shape"] for node in nodes])
    found = [("stacked", nodes[a]["node_id"]) for a, _ in cKDTree(xy).query_pairs(apart_m)]
    for pipe in (pipe for pipe in pipes if pipe["kind"] == "gravity"):
        ends = shapely.get_coordinates(pipe["shape"])[[0, -1]]
        if pipe["shape"].length > math.dist(*ends) + 1e-6:
            found.append(("bent", pipe["pipe_id"]))
        if pipe["shape"].length < max(shortest_m, 2 * pipe["diam_mm"] / 1000):
            found.append(("short", pipe["pipe_id"]))
    return found


def undrained(buildings, connections, pipes, ground_at, depth_m=0.5, slope=0.01):
    """The buildings, as points, that have no connection, or neither the fall nor a pump."""
    sewers = {pipe["pipe_id"]: pipe for pipe in pipes}
    starts = cKDTree([each["shape"].coords[0][:2] for each in connections])
    found = []
    for xy in shapely.get_coordinates(buildings):
        gap, row = starts.query(xy)
        drain = connections[row]
        sewer, tap = sewers[drain["pipe_id"]], shapely.Point(drain["shape"].coords[-1])
        share = sewer["shape"].project(tap, normalized=True)
        crown = (
            np.interp(share, [0, 1], [sewer["inv_up_m"], sewer["inv_dn_m"]])
            + sewer["diam_mm"] / 1000
        )
        spare = ground_at(xy[None])[0] - depth_m - slope * drain["shape"].length - crown
        is_joined = gap < 0.01 and sewer["shape"].distance(tap) < 0.01
        if not (is_joined and (drain["house_pump"] or spare > -0.005)):
            found.append(tuple(xy))
    return found
