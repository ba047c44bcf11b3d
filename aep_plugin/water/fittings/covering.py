"""Chooses cheap columns of a 0-1 matrix so that every row has one, by Lagrangian relaxation."""

import heapq

import numpy as np
from scipy.sparse import csc_matrix

from ...core.api import Bools, Floats, Progress

_ROUNDS, _STEPS = 8, 25
# An earlier choice is worth this much more than a fresh one, so that an edit changes little.
_LOYALTY = 1.1


def cheapest_cover(covers: csc_matrix, cost: Floats, earlier: Bools, progress: Progress) -> Bools:
    """Every row must have a column. The same input always gives the same choice."""
    none = np.zeros(len(cost), dtype=bool)
    if covers.shape[0] == 0:
        return none
    by_row = covers.tocsr()
    share = cost / np.maximum(np.diff(covers.indptr), 1)
    worth = np.minimum.reduceat(share[by_row.indices], by_row.indptr[:-1])
    best, stride = _completed(covers, cost, none, worth), 0.3
    for _ in range(_ROUNDS):
        progress.step()
        for _ in range(_STEPS):
            reduced = cost - covers.T @ worth
            lack = 1 - by_row @ (reduced < 0).astype(float)
            lack[(worth == 0) & (lack < 0)] = 0
            gap = cost @ best - worth.sum() - reduced.clip(None, 0).sum()
            worth = (worth + stride * gap * lack / max(lack @ lack, 1)).clip(0)
        found, stride = _completed(covers, cost, none, worth), 0.8 * stride
        best = found if cost @ found < cost @ best else best
    if earlier.any():
        repaired = _completed(covers, cost, earlier, worth)
        return repaired if cost @ repaired <= _LOYALTY * (cost @ best) else best
    return best


def _completed(covers: csc_matrix, cost: Floats, chosen: Bools, worth: Floats) -> Bools:
    """Adds the column that gives most `worth` for its cost until all is covered, then trims."""
    rows = np.split(covers.indices, covers.indptr[1:-1])
    chosen, times = chosen.copy(), covers @ chosen.astype(float)
    wanted = np.where(times == 0, worth + 0.05 * worth.mean() + 1e-9, 0)
    queue = [(-gain, c) for c, gain in enumerate((covers.T @ wanted / cost).tolist()) if gain]
    heapq.heapify(queue)
    left = np.count_nonzero(wanted)
    while left:
        _, column = heapq.heappop(queue)
        gain = wanted[rows[column]].sum() / cost[column]
        if gain and queue and gain < -queue[0][0] * (1 - 1e-9):
            heapq.heappush(queue, (-gain, column))
        elif gain:
            left -= np.count_nonzero(wanted[rows[column]])
            chosen[column], wanted[rows[column]] = True, 0
            times[rows[column]] += 1
    for column in sorted(np.flatnonzero(chosen).tolist(), key=lambda c: (-cost[c], len(rows[c]))):
        if (times[rows[column]] > 1).all():
            chosen[column] = False
            times[rows[column]] -= 1
    return chosen
