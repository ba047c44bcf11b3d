"""Takes rising mains under whatever they meet, and tells which pipes still meet something."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..core.api import Bools, Floats, Ints, Table
from ..terrain.lines import raised
from ..terrain.network import Network
from ..terrain.traces import Traces
from ..terrain.utilities import Utilities
from .crossings import Crossings
from .obstacles import Encounters, Obstacles
from .state import Sewer

# A line's Z follows its levels to within 2 cm, so a dip goes this much deeper than it must.
_MARGIN_M = 0.03
# Gaps are measured upright, and a ramp comes nearer than that to the pipe beside it.
_RAMP_M = 0.1
_MOST_PASSES = 8
# This near its ends, a main is among the pipes of its own station or manhole.
_OWN_WORKS_M = 4.0
_LEAST_DIP_M = 0.05


def with_mains_dipped(
    sewer: Sewer, wall_m: Floats, obstacles: Obstacles, crossings: Crossings, is_aside: bool
) -> Sewer:
    """A main that is not set aside is drawn on its sewer, and meets only what it crosses."""
    is_crossed = sewer.rising[crossings.pipe].any(axis=0)
    if not (sewer.rising.any() and (obstacles or is_aside or is_crossed.any())):
        return sewer
    network, laid = sewer.network, ~sewer.rising & np.isfinite(sewer.up_m)
    radius_m = sewer.pipes.height_m / 2 + wall_m
    for main in np.flatnonzero(sewer.rising):
        sewer.progress.step()
        near = shapely.dwithin(network.lines, network.lines[main], _OWN_WORKS_M)
        if not is_aside:
            near = np.isin(np.arange(len(near)), crossings.pipe[:, (crossings.pipe == main).any(0)])
        own = _as_utilities(sewer, wall_m, np.flatnonzero(near & laid), is_aside)
        every = obstacles.plus(Obstacles.plain(own, sewer.criteria.min_clearance_m + _RAMP_M))
        met = every.met_by(network.take(np.array([main])), radius_m[[main]])
        from_end_m = np.minimum(met.first, 1 - met.last) * network.length_m[main]
        is_short = (met.last - met.first) * network.length_m[main] < 2 * _OWN_WORKS_M
        met = met.take(~((met.obstacle >= len(obstacles)) & (from_end_m < 0.5) & is_short))
        if len(met.pipe):
            dipped = _dipped(sewer, int(main), met, wall_m[main])
            sewer = replace(sewer, dips={**sewer.dips, int(main): dipped}) if dipped else sewer
        laid[main] = True
    return sewer


def _dipped(
    sewer: Sewer, main: int, met: Encounters, wall_m: float
) -> tuple[Floats, Floats] | None:
    """Goes down and up again at 45°. The ends stay where the station and the manhole need them."""
    length_m, bore_m = sewer.network.length_m[main], sewer.pipes.height_m[main]
    first, last = met.first * length_m, met.last * length_m
    at_m, usual = sewer.invert[main]
    at = np.unique(np.concatenate([at_m, first, last, np.arange(0, length_m, 1.0)]).round(3))
    at = np.append(at[at < length_m - 1e-3], length_m)
    usual = np.interp(at, at_m, usual)
    within = (at >= first[:, None] - 1e-3) & (at <= last[:, None] + 1e-3)
    share = np.clip((at - first[:, None]) / np.maximum(last - first, 1e-6)[:, None], 0, 1)
    under = met.under_m[:, :1] + share * np.diff(met.under_m) - bore_m - wall_m - _MARGIN_M
    top = np.where(np.isinf(met.over_m), 1e9, met.over_m)
    over = top[:, :1] + share * np.diff(top) + wall_m + _MARGIN_M
    ramp = np.maximum(np.maximum(first[:, None] - at, at - last[:, None]), 0)
    level, passes_under = usual, np.zeros(len(first), dtype=bool)
    for _ in range(_MOST_PASSES):
        hits = (within & (level < over)).any(axis=1) & (within & (level > under)).any(axis=1)
        if not (hits & ~passes_under).any():
            break
        passes_under |= hits
        level = np.minimum(usual, (under + ramp)[passes_under].min(axis=0))
    level[[0, -1]] = usual[[0, -1]]
    return (at, level) if passes_under.any() else None


def _as_utilities(sewer: Sewer, wall_m: Floats, pipes: Ints, with_shafts: bool) -> Utilities:
    if len(pipes) == 0:
        return Utilities.none()
    network, invert = sewer.network, sewer.invert.take(pipes)
    under = replace(invert, values=invert.values - wall_m[pipes][invert.owner])
    outer_m, unknown = (sewer.pipes.height_m + 2 * wall_m)[pipes], np.full(len(pipes), np.nan)
    lines = raised(network.plan.take(pipes), under, 0.005)
    found = Utilities(lines, unknown, outer_m, unknown, unknown.astype(object), unknown == 0)
    gravity = pipes[~sewer.rising[pipes]]
    nodes = np.unique([network.start[gravity], network.end[gravity]])
    if not (with_shafts and len(nodes)):
        return found
    kinds = np.full(len(nodes), None)
    return found.plus(Utilities.shafts(network.xy[nodes], sewer.floor_m[nodes] - 0.1, kinds))


def dips_as_drawn(
    pipes: Table, network: Network, usual: Traces, rising: Bools
) -> dict[int, tuple[Floats, Floats]]:
    """Reads the dips of rising mains back from their Z, if that still meets their `usual` ends."""
    dips, solid = {}, pipes.shapes if pipes.solid is None else pipes.solid
    for main in np.flatnonzero(rising).tolist():
        line = solid[network.pipe_row[main]]
        if not shapely.has_z(line):
            continue
        xyz = shapely.get_coordinates(line, include_z=True)
        share = shapely.line_locate_point(network.lines[main], shapely.points(xyz), normalized=True)
        order, (at_m, level) = np.argsort(share, kind="stable"), usual[main]
        drawn_at = share[order] * network.length_m[main]
        at = np.union1d(at_m, drawn_at)
        level = np.interp(at, at_m, level)
        dip = level - np.interp(at, drawn_at, xyz[order, 2])
        if np.abs(dip[[0, -1]]).max() < _LEAST_DIP_M < dip.max():
            dips[main] = at, level - np.where(dip > _MARGIN_M, dip, 0)
    return dips


def meeting_obstacles(sewer: Sewer, wall_m: Floats, obstacles: Obstacles) -> Bools:
    """Tells which pipes pass too near another network, or start at a manhole that does."""
    network, bore_m = sewer.network, sewer.pipes.height_m
    if not obstacles:
        return np.zeros(network.pipe_count, dtype=bool)
    met = obstacles.met_by(network, bore_m / 2 + wall_m)
    at_m = np.column_stack([met.first, met.last]) * network.length_m[met.pipe, None]
    invert_m = sewer.invert.value_at(np.repeat(met.pipe, 2), at_m.ravel()).reshape(-1, 2)
    clashes = met.sinking_m(invert_m, bore_m[met.pipe], wall_m[met.pipe]).any(axis=1)
    # An outfall is where its user has put it, and several networks may share it.
    floor_m = np.where(sewer.nodes.outfall, np.nan, sewer.floor_m)
    in_shaft = obstacles.in_shafts(network.xy, floor_m, network.ground_m)
    return np.isin(np.arange(network.pipe_count), met.pipe[clashes]) | in_shaft[network.start]
