"""Lays a network on the ground: levels at its nodes and along its pipes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
import shapely
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import spsolve

from ..core.api import N_, InputError, Progress
from ..core.arrays import Bools, Floats, Ints, count_within, first_known, ratio
from ..core.limits import MAX_GROUND_SAMPLES
from .network import Network
from .traces import Traces

FAR_FROM_DEM_M = 20.0


class Surface(Protocol):
    """A DEM that is read in the network's own metres."""

    cell_m: float

    def levels(self, xy: Floats) -> Floats:
        """Gives the level at each point, or NaN outside the DEM and in its holes."""

    def covers(self, xy: Floats) -> Bools: ...


@dataclass(frozen=True)
class Holes:
    """Stretches of pipe under which the DEM has no value."""

    pipe: Ints
    start_m: Floats
    stop_m: Floats
    bridged: Bools


NO_HOLES = Holes(np.empty(0, dtype=int), np.empty(0), np.empty(0), np.empty(0, dtype=bool))


@dataclass(frozen=True)
class Draped:
    network: Network
    holes: Holes
    filled: Ints  # These nodes are in a small hole, and take their level from its rim.
    off_dem_m: Floats  # This is the survey less the DEM, at each node that has both.
    unsurveyed: Ints  # These nodes have a survey of 0 that can only stand for none.


def drape(
    network: Network,
    dem: Surface | None,
    survey_m: Floats,
    earlier_m: Floats,
    max_hole_m: float,
    progress: Progress,
    samples_per_cell: int = 1,
    whole_row: Ints | None = None,
) -> Draped:
    """Levels each node by its survey, else by the DEM, else as before, and else leaves it NaN.

    Along a pipe the DEM is shifted to meet the levels of its two nodes.
    """
    if dem is None:
        line = network.pipe_row if whole_row is None else np.append(whole_row, -1)[network.pipe_row]
        ground_m = _between_known(network, line, first_known(survey_m, earlier_m))
        even = Traces.straight(network.length_m, ground_m[network.start], ground_m[network.end])
        level = replace(network, ground_m=ground_m, ground=even)
        none = np.empty(0, dtype=int)
        return Draped(level, NO_HOLES, none, np.full(network.node_count, np.nan), none)

    max_hole_m = max(max_hole_m, 3 * dem.cell_m) if max_hole_m > 0 else 0
    stations = _stations(network, dem.cell_m / samples_per_cell)
    places = network.plan.value_at(stations.owner, stations.at)
    on_dem, along = np.split(dem.levels(np.vstack([network.xy, places])), [network.node_count])
    progress.step()

    unsurveyed = _stands_for_none(survey_m, on_dem)
    survey_m = np.where(unsurveyed, np.nan, survey_m)
    ground_m = first_known(survey_m, on_dem)
    sunk = np.flatnonzero(np.isnan(ground_m))
    sunk = sunk[dem.covers(network.xy[sunk])]
    ground_m[sunk] = _from_rim(dem, network.xy[sunk], max_hole_m)
    filled = sunk[np.isfinite(ground_m[sunk])]
    vouched = np.isfinite(survey_m) | (np.isnan(ground_m) & np.isfinite(earlier_m))
    ground_m = first_known(ground_m, earlier_m)

    shift = np.nan_to_num(ground_m - on_dem)
    along += stations.between(shift[network.start], shift[network.end])
    along[stations.offsets[:-1]] = ground_m[network.start]
    along[stations.offsets[1:] - 1] = ground_m[network.end]
    ground, holes = _bridge(network, replace(stations, values=along), vouched, max_hole_m)
    level = replace(network, ground_m=ground_m, ground=ground)
    return Draped(level, holes, filled, survey_m - on_dem, np.flatnonzero(unsurveyed))


def _stands_for_none(survey_m: Floats, on_dem: Floats) -> Bools:
    """A shapefile has 0 for an empty cell. But on a datum of its own, a survey may well be 0."""
    gaps = (survey_m - on_dem)[survey_m != 0]
    gaps = gaps[np.isfinite(gaps)]
    datum_m = np.median(gaps) if len(gaps) else 0.0
    return (survey_m == 0) & (np.abs(on_dem + datum_m) > FAR_FROM_DEM_M)


def _stations(network: Network, step_m: float) -> Traces:
    steps = np.maximum(np.ceil(shapely.length(network.lines) / step_m - 1e-6), 1)
    if steps.sum() > MAX_GROUND_SAMPLES:
        text = N_(
            "following the pipes every {step:.2g} m takes {count:.0f} samples, over the limit "
            "of {limit}. Resample the DEM to larger cells, or check its CRS."
        )
        raise InputError(
            "too_many_samples",
            text,
            "DEM",
            step=step_m,
            count=steps.sum(),
            limit=MAX_GROUND_SAMPLES,
        )
    counts = steps.astype(int) + 1
    at = count_within(counts) / np.repeat(steps, counts) * np.repeat(network.length_m, counts)
    return Traces(np.concatenate([[0], np.cumsum(counts)]), at, at)


def _from_rim(dem: Surface, xy: Floats, max_hole_m: float) -> Floats:
    """Levels points in small holes by the lines across them, of which the shortest weigh most."""
    if len(xy) == 0 or max_hole_m == 0:
        return np.full(len(xy), np.nan)
    radii = np.linspace(0, max_hole_m, 25)[1:]
    angles = np.arange(8) * np.pi / 4
    rays = np.stack([np.cos(angles), np.sin(angles)], axis=-1)[:, None] * radii[:, None]
    levels = dem.levels((xy[:, None, None] + rays).reshape(-1, 2)).reshape(len(xy), 8, -1)
    first = np.isfinite(levels).argmax(axis=2)
    rim, reach = np.take_along_axis(levels, first[..., None], 2)[..., 0], radii[first]
    width = reach[:, :4] + reach[:, 4:]
    across = (rim[:, :4] * reach[:, 4:] + rim[:, 4:] * reach[:, :4]) / width
    weight = (np.isfinite(across) & (width <= max_hole_m)) / width**2
    return ratio((weight * np.nan_to_num(across)).sum(axis=1), weight.sum(axis=1))


def _bridge(
    network: Network, ground: Traces, vouched: Bools, max_hole_m: float
) -> tuple[Traces, Holes]:
    """Draws a straight line over each hole that is small, or that a known level closes."""
    missing = np.isnan(ground.values)
    opens, closes = np.zeros((2, len(missing)), dtype=bool)
    opens[ground.offsets[:-1]] = closes[ground.offsets[1:] - 1] = True
    first = np.flatnonzero(missing & (opens | ~np.roll(missing, 1)))
    last = np.flatnonzero(missing & (closes | ~np.roll(missing, -1)))
    before, after = first - ~opens[first], last + ~closes[last]
    pipe = ground.owner[first]

    from_start, from_end = vouched[network.start[pipe]], vouched[network.end[pipe]]
    closed = (from_start & from_end) | (from_start & opens[before]) | (from_end & closes[after])
    small = ground.at[last] - ground.at[first] <= max_hole_m
    bridged = ~missing[before] & ~missing[after] & (closed | (small & (max_hole_m > 0)))

    counts = (last - first + 1)[bridged]
    samples = np.repeat(first[bridged], counts) + count_within(counts)
    left, right = np.repeat(before[bridged], counts), np.repeat(after[bridged], counts)
    share = (samples - left) / (right - left)
    values = ground.values.copy()
    values[samples] = values[left] + share * (values[right] - values[left])
    return replace(ground, values=values), Holes(pipe, ground.at[before], ground.at[after], bridged)


def _between_known(network: Network, line: Ints, ground_m: Floats) -> Floats:
    """With no DEM, a node on the middle of a drawn line takes its level from along that line."""
    unknown = np.isnan(ground_m)
    if unknown.all() or not unknown.any():
        return ground_m
    node = np.concatenate([network.start, network.end])
    other = np.concatenate([network.end, network.start])
    key = node.astype(np.int64) * (line.max() + 1) + np.tile(line, 2)
    _, same_line, sharing = np.unique(key, return_inverse=True, return_counts=True)
    through = (sharing[same_line] == 2) & unknown[node]
    weight = 1 / np.maximum(np.tile(network.length_m, 2)[through], 1e-6)
    size = (network.node_count, network.node_count)
    pull = coo_matrix((weight, (node[through], other[through])), shape=size).tocsr()
    total = np.bincount(node[through], weight, network.node_count)
    inner = total > 0
    if not inner.any():
        return ground_m
    # The second column finds the nodes that depend on an unknown level.
    known = np.column_stack([np.nan_to_num(ground_m), ~unknown])
    system = diags(total[inner] * (1 + 1e-14)) - pull[inner][:, inner]
    solved = spsolve(system.tocsc(), pull[inner] @ known).reshape(-1, 2)
    ground_m = ground_m.copy()
    ground_m[inner] = np.where(solved[:, 1] > 1 - 1e-6, solved[:, 0], np.nan)
    return ground_m
