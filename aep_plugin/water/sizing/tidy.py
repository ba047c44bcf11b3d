"""Lays the sizes of a line in order, from the widest down.

Where nothing is drawn along a line, any order of its sizes loses the same head, so the search
leaves them mixed. Nobody would build that, and the widest first keeps the heads highest.
"""

from contextlib import suppress

import numpy as np

from ...core.api import Bools, Floats, InputError, Ints
from ...terrain.network import connected_labels
from ..reduction import Forest
from .problem import SizingProblem, WaterSizes
from .starts import shortest_paths
from .trial import Bench, Trial

# A line of so many pipes is only cut up by its survey, and is worth rounding up to whole pipes.
_MANY_PIPES = 8
_TRIALS = 24
_SWAP_PASSES = 4
_STILL_M3S = 1e-7

Change = tuple[Ints, Ints]  # These are some pipes, and their new ranks.


def tidied(bench: Bench, trial: Trial) -> Trial:
    trial = _applied(bench, trial, _sorted_lines(bench.problem, trial))
    for _ in range(_SWAP_PASSES):
        swapped = _applied(bench, trial, _swaps(bench.problem, trial))
        if swapped is trial:
            break
        trial = swapped
    return trial


def _applied(bench: Bench, trial: Trial, changes: list[Change]) -> Trial:
    """Round a loop a change may break a rule, and then those pipes stay as they were."""
    groups = [changes] if changes else []
    for _ in range(_TRIALS):
        if not groups:
            break
        group, rank = groups.pop(0), trial.rank.copy()
        for pipes, wanted in group:
            rank[pipes] = wanted
        with suppress(InputError):
            if (found := bench.trial(rank)).lack <= trial.lack:
                trial = found
            elif len(group) > 1:
                groups += [group[::2], group[1::2]]
    return trial


def _sorted_lines(problem: SizingProblem, trial: Trial) -> list[Change]:
    changes, cost = [], problem.sizes.cost
    for line in _lines(problem, trial):
        rank = trial.rank[line]
        if (np.diff(rank) > 0).any():
            wanted = _widest_first(rank, problem.model.length_m[line])
            dearer = cost[line, wanted].sum() > cost[line, rank].sum() * (1 + 1e-4)
            if len(line) >= _MANY_PIPES or not dearer:
                changes.append((line, wanted))
    return changes


def _swaps(problem: SizingProblem, trial: Trial) -> list[Change]:
    """A pipe that is wider than its only feeder trades sizes with it, if that costs no more."""
    model, sizes, rank, flow = problem.model, problem.sizes, trial.rank, trial.peak.flow
    flowing = np.flatnonzero(np.abs(flow) > _STILL_M3S)
    leaves = np.where(flow > 0, model.start, model.end)[flowing]
    enters = np.where(flow > 0, model.end, model.start)[flowing]
    feeder = np.full(model.node_count, -1)
    feeder[enters] = flowing
    feeder[(np.bincount(enters, minlength=model.node_count) > 1) | model.fixed] = -1
    up, down = feeder[leaves], flowing
    worth = (up >= 0) & (rank[down] > rank[up]) & _choose_alike(sizes, up, down)
    changes: list[Change] = []
    taken: set[int] = set()
    for pair in np.column_stack([up, down])[worth]:
        now, then = sizes.cost[pair, rank[pair]].sum(), sizes.cost[pair, rank[pair[::-1]]].sum()
        if then <= now * (1 + 1e-9) and taken.isdisjoint(pair.tolist()):
            taken.update(pair.tolist())
            changes.append((pair, rank[pair[::-1]]))
    return changes


def _choose_alike(sizes: WaterSizes, first: Ints, second: Ints) -> Bools:
    return (sizes.last[first] > 0) & (sizes.bore_m[first] == sizes.bore_m[second]).all(axis=1)


def _widest_first(rank: Ints, length_m: Floats) -> Ints:
    """Keeps at least the same length of each size and those above it.

    >>> _widest_first(np.array([0, 1, 0, 2]), np.array([10.0, 10, 10, 15])).tolist()
    [2, 2, 1, 0]
    """
    order = np.argsort(-rank, kind="stable")
    begins = np.cumsum(length_m) - length_m + 1e-4 * length_m
    return rank[order][np.searchsorted(np.cumsum(length_m[order]), begins).clip(max=len(rank) - 1)]


def _lines(problem: SizingProblem, trial: Trial) -> list[Ints]:
    """Gives the pipes in series that carry one flow and have the same sizes, upstream first."""
    model = problem.model
    ends = np.append(model.start, model.end)
    links = np.argsort(ends, kind="stable") % model.link_count
    degree = np.bincount(ends, minlength=model.node_count)
    place = np.cumsum(degree)[(degree == 2) & _draws_nothing(problem)]
    first, second = links[place - 2], links[place - 1]
    alike = _choose_alike(problem.sizes, first, second)
    line = connected_labels(model.link_count, first[alike], second[alike])

    # Where nothing flows at the peak hour, a fire's water comes by the shortest way.
    parent, feed = shortest_paths(model, model.length_m, np.flatnonzero(model.fixed))
    distance = Forest(parent).sum_above(np.where(parent >= 0, model.length_m[feed], 0))
    head = np.where(np.abs(trial.peak.flow) > _STILL_M3S, _at_ends(problem, trial.peak.head_m), 0)
    order = np.lexsort((_at_ends(problem, distance), -head, line))
    order = order[np.bincount(line)[line[order]] > 1]
    return np.split(order, np.flatnonzero(np.diff(line[order])) + 1)


def _draws_nothing(problem: SizingProblem) -> Bools:
    plain = (problem.model.demand == 0) & ~problem.model.fixed
    plain[problem.fires.node] = False
    for load in problem.hours:
        plain &= load.hour.demand(problem.model) == 0
    return plain


def _at_ends(problem: SizingProblem, values: Floats) -> Floats:
    return values[problem.model.start] + values[problem.model.end]
