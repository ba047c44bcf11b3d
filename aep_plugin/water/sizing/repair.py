"""After a local edit, a design starts from the last one and changes little else."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import Bools, Floats, InputError, Ints, Table
from ...terrain.network import Network
from .descent import PIPES_AT_ONCE, Descent
from .moves import Moves
from .problem import SizingProblem
from .starts import tree_design
from .trial import Bench, Trial

# An edit is local while it changes at most this share of the pipes, and of their cost.
_LOCAL_SHARE = 0.2
_ALWAYS_LOCAL_PIPES = 2
_SAME_PLACE_M = 0.5
# Pipes are matched off their middles, where another is more likely to cross or join them.
_MATCHED_AT = 0.4142
_SAME_BORE_M = 1e-4


def earlier_bores(earlier: Table | None, network: Network, is_kept: Bools) -> Floats:
    """Gives the bore that the last design laid where each link lies, or NaN."""
    bore_m = np.full(network.pipe_count, np.nan)
    if earlier is not None and len(earlier):
        laid = np.flatnonzero(shapely.length(earlier.shapes) > 0)
        places = shapely.line_interpolate_point(network.lines, _MATCHED_AT, normalized=True)
        link, found = shapely.STRtree(earlier.shapes[laid]).query_nearest(places, _SAME_PLACE_M)
        # Of a pipe and its twin, the one that is kept or new like the link comes last, and counts.
        order = np.argsort(earlier.flags(f.KEEP)[laid[found]] == is_kept[link], kind="stable")
        bore_m[link[order]] = earlier[f.DIAM_MM][laid[found[order]]] / 1000
    return bore_m


def repaired(bench: Bench, earlier_m: Floats, start: Ints | None = None) -> Trial | None:
    """Mends the earlier sizes and trims them beside the edit, or gives None if it is not local.

    `start` has the ranks to begin with, where the caller knows better than the nearest bores.
    """
    problem, sizes, descent = bench.problem, bench.problem.sizes, Descent(bench)
    is_new, count = np.isnan(earlier_m) & (sizes.last > 0), int(np.count_nonzero(sizes.last))
    if _are_many(is_new.sum(), count):
        return None
    lacks_start = start is None and is_new.any()
    if start is None:
        # The ladder of another class has other bores, so the nearest is taken.
        start = np.abs(sizes.bore_m - np.nan_to_num(earlier_m)[:, None]).argmin(axis=1)
    edited = problem.model.is_pipe & ~(np.abs(sizes.bore_at(start) - earlier_m) < _SAME_BORE_M)
    try:
        if lacks_start:
            no_spare = np.full(len(problem.gauges), np.inf)
            # They start wide, so that no old pipe is widened to make up for them.
            wide = tree_design(problem, problem.model.length_m, no_spare) + 2
            start[is_new] = np.minimum(wide, sizes.last)[is_new]
        trial = descent.trial(start)
        trial = descent.mend(trial, trial.cost / max(len(sizes.free), 1))
        near = _beside(problem, edited) | (trial.rank != start)
        near = (np.bincount(sizes.lead, near, len(near)) > 0) & sizes.is_free
        if trial.lack or near.sum() > PIPES_AT_ONCE:
            return None
        trial = descent.descend(trial, np.flatnonzero(near))
    except InputError:  # The flows do not settle.
        return None
    changed = is_new | (trial.rank != start)
    before = np.where(is_new, 0, sizes.at(sizes.cost, start))
    dearer = np.abs(sizes.at(sizes.cost, trial.rank) - before).sum() > _LOCAL_SHARE * before.sum()
    if (
        dearer
        or _are_many(changed[sizes.free].sum(), len(sizes.free))
        or is_oversized(bench, trial)
    ):
        return None
    return trial


def _are_many(count: Any, among: int) -> bool:
    return bool(count > max(_LOCAL_SHARE * among, _ALWAYS_LOCAL_PIPES))


def _beside(problem: SizingProblem, links: Bools) -> Bools:
    """Marks these links, and those that share a node with them."""
    start, end = problem.model.start, problem.model.end
    nodes = np.append(start[links], end[links])
    return np.isin(start, nodes) | np.isin(end, nodes)


def is_oversized(bench: Bench, trial: Trial) -> bool:
    """Tells whether many pipes could be narrowed, as when the demand has fallen everywhere."""
    sizes = bench.problem.sizes
    wide: Ints = sizes.free[trial.rank[sizes.free] > 0]
    pipes = wide[:: len(wide) // PIPES_AT_ONCE + 1]
    if not len(pipes):
        return False
    rank = Moves(bench, trial, pipes).trimming()
    scale = len(wide) / len(pipes)
    # One size less saves only about a fifth of a pipe's price, so a smaller saving tells.
    saves = scale * (trial.cost - sizes.cost_of(rank)) > _LOCAL_SHARE / 4 * trial.cost
    return saves or _are_many(scale * (rank != trial.rank)[pipes].sum(), len(sizes.free))
