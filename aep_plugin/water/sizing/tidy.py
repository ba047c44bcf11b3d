"""Lays the sizes of a line in order, from the widest down.

Where nothing is drawn along a line, any order of its sizes loses the same head, so the search
leaves them mixed. Nobody would build that, and the widest first keeps the heads highest.
"""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...problems import InputError
from ...terrain.network import connected_labels
from ..reduction import Forest
from .problem import SizingProblem
from .starts import shortest_paths
from .trial import Bench, Trial

# A line of so many pipes is only cut up by its survey, and is worth rounding up to whole pipes.
_MANY_PIPES = 8
_TRIALS = 24


def tidied(bench: Bench, trial: Trial) -> Trial:
    """Round a loop the new order may break a rule, and then that line stays as it was."""
    problem, wanted, lines = bench.problem, trial.rank.copy(), []
    for line in _lines(problem, trial):
        rank, cost = trial.rank[line], problem.sizes.cost
        if (np.diff(rank) > 0).any():
            wanted[line] = _widest_first(rank, problem.model.length_m[line])
            dearer = cost[line, wanted[line]].sum() > cost[line, rank].sum() * (1 + 1e-4)
            if len(line) >= _MANY_PIPES or not dearer:
                lines.append(line)
    groups = [lines] if lines else []
    for _ in range(_TRIALS):
        if not groups:
            break
        group, rank = groups.pop(0), trial.rank.copy()
        pipes = np.concatenate(group)
        rank[pipes] = wanted[pipes]
        with suppress(InputError):
            if (found := bench.trial(rank)).lack <= trial.lack:
                trial = found
            elif len(group) > 1:
                groups += [group[::2], group[1::2]]
    return trial


def _widest_first(rank: Ints, length_m: Floats) -> Ints:
    """At least the same length of each size and those above it.

    >>> _widest_first(np.array([0, 1, 0, 2]), np.array([10.0, 10, 10, 15])).tolist()
    [2, 2, 1, 0]
    """
    order = np.argsort(-rank, kind="stable")
    begins = np.cumsum(length_m) - length_m + 1e-4 * length_m
    return rank[order][np.searchsorted(np.cumsum(length_m[order]), begins).clip(max=len(rank) - 1)]


def _lines(problem: SizingProblem, trial: Trial) -> list[Ints]:
    """Pipes in series that carry one flow and choose among the same sizes, from upstream down."""
    model, sizes = problem.model, problem.sizes
    ends = np.append(model.start, model.end)
    links = np.argsort(ends, kind="stable") % model.link_count
    degree = np.bincount(ends, minlength=model.node_count)
    place = np.cumsum(degree)[(degree == 2) & _draws_nothing(problem)]
    first, second = links[place - 2], links[place - 1]
    alike = (sizes.last[first] > 0) & (sizes.bore_m[first] == sizes.bore_m[second]).all(axis=1)
    line = connected_labels(model.link_count, first[alike], second[alike])

    # Where nothing flows at the peak hour, a fire's water comes by the shortest way.
    parent, feed = shortest_paths(model, model.length_m, np.flatnonzero(model.fixed))
    distance = Forest(parent).sum_above(np.where(parent >= 0, model.length_m[feed], 0))
    head = np.where(np.abs(trial.peak.flow) > 1e-7, _at_ends(problem, trial.peak.head_m), 0)
    order = np.lexsort((_at_ends(problem, distance), -head, line))
    order = order[np.bincount(line)[line[order]] > 1]
    return np.split(order, np.flatnonzero(np.diff(line[order])) + 1)


def _draws_nothing(problem: SizingProblem) -> Bools:
    plain = (problem.model.demand == 0) & ~problem.model.fixed
    plain[problem.fires.node] = False
    return plain


def _at_ends(problem: SizingProblem, values: Floats) -> Floats:
    return values[problem.model.start] + values[problem.model.end]
