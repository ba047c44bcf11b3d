"""Predicts what one size more or less in each pipe would do, and picks a set of such moves."""

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from .trial import METRES_PER_VELOCITY_SHARE, Bench, Trial

_PAIRS_CHECKED = 200
_TINY = 1e-9
_LEAPS = (-2, -1, 1, 2, 3, 4, 0)
_LEAP_ERROR_M = 0.1
# Mending aims so far past a broken rule, since each near miss would cost one more solve.
_OVERSHOOT_M = 0.02


def added_loss(ratio: Floats, leverage: Floats) -> Floats:
    """Gives the share of its own loss to add to a pipe, to act as `ratio` times its resistance.

    `leverage` is the pipe's share of the resistance round its loops: 0 on a branch, and near 1 in
    a thin pipe whose flow readily goes another way. The rest of the network is taken as linear, so
    the share s solves ratio × (1 - leverage × s / 2)² = 1 + (1 - leverage) × s.

    >>> float(added_loss(3.0, 0.0))
    2.0
    """
    half = ratio * leverage + 1 - leverage
    return 2 * (ratio - 1) / (half + np.sqrt(half**2 - ratio * leverage**2 * (ratio - 1)))


class Moves:
    """Move i narrows `pipes[i]` by one size, and move i + len(pipes) widens it."""

    def __init__(self, bench: Bench, trial: Trial, pipes: Ints) -> None:
        self.trial, self.pipes = trial, pipes
        sizes, rank = bench.problem.sizes, trial.rank[pipes]
        ranks = np.clip(rank[:, None] + [-1, 1, 0], 0, sizes.last[pipes, None])
        cost = sizes.cost[pipes[:, None], ranks]
        self.price = (cost[:, :2] - cost[:, 2:]).T.ravel()
        self.possible = (ranks[:, :2] != ranks[:, 2:]).T.ravel()
        self.widens = np.arange(len(self.price)) >= len(pipes)
        self.spare, self.effect = _effects(bench, trial, pipes, ranks)
        bench.work += 1000 + len(pipes) * len(trial.rank) / 40

    def plan(self, barred: Bools) -> Ints:
        """Gives the ranks after mending and saving what can be. `barred` is indexed by move."""
        self._begin(barred)
        self._mend()
        if (self._left >= 0).all():
            self._trim()
            while self._exchange():
                self._trim()
        return self._rank

    def mending(self, charge: Floats, least_worth: float) -> Ints:
        """Gives the ranks after widening alone, where a move costs its pipe's `charge` as well.

        It stops at a move that is worth less than `least_worth` times the first.
        """
        self.price += np.tile(charge[self.pipes], 2)
        self._begin(~self.widens)
        self._left[self._left < 0] -= _OVERSHOOT_M
        self._mend(least_worth)
        return self._rank

    def _begin(self, barred: Bools) -> None:
        self._left = self.spare.copy()
        self._open = self.possible & ~barred
        self._rank = self.trial.rank.copy()

    def _take(self, move: int) -> None:
        count = len(self.pipes)
        self._left += self.effect[move]
        self._open[move % count :: count] = False
        self._rank[self.pipes[move % count]] += 1 if move >= count else -1

    def _mend(self, least_worth: float = 0) -> None:
        """Takes the move that makes up most of the lack for its price, until nothing lacks."""
        first = None
        while (short := self._left < 0).any():
            lack = -self._left[short].sum()
            gain = lack + np.minimum(self._left[short] + self.effect[:, short], 0).sum(axis=1)
            worth = np.where(self._open, gain / np.maximum(self.price, _TINY), 0)
            best, first = np.argsort(-worth)[:30], first or worth.max(initial=0)
            best = best[worth[best] > max(least_worth * first, 0)]
            gain = lack + np.minimum(self._left + self.effect[best], 0).sum(axis=1)
            if not (gain > _TINY).any():
                return
            self._take(best[np.argmax((gain - _TINY) / np.maximum(self.price[best], _TINY))])

    def _trim(self) -> None:
        """Narrows first the pipes that save most for the share of the spare head that they use."""
        moves = np.flatnonzero(self._open & ~self.widens)
        use = (-self.effect[moves] / (self._left + _TINY)).max(axis=1, initial=_TINY)
        fits = use <= 1
        for move in moves[fits][np.argsort(self.price[moves[fits]] / use[fits])]:
            if (self._left + self.effect[move] >= 0).all():
                self._take(move)

    def _exchange(self) -> bool:
        """Narrows a pipe where a cheaper move in another makes room for it."""
        moves, narrowing = np.flatnonzero(self._open), np.flatnonzero(self._open & ~self.widens)
        if not len(narrowing) or not len(self._left):
            return False
        after = self._left + self.effect[narrowing]
        worst = after.argmin(axis=1)
        mends = self.effect[:, worst][moves] >= -after.min(axis=1)
        price = self.price[moves, None] + self.price[narrowing]
        helper, helped = np.nonzero(mends & (price < -_TINY))
        order = np.argsort(price[helper, helped])[:_PAIRS_CHECKED]
        helper, helped = moves[helper[order]], helped[order]
        fits = (after[helped] + self.effect[helper] >= 0).all(axis=1)
        taken = False
        for first, second in zip(helper[fits], narrowing[helped[fits]]):
            apart = (first - second) % len(self.pipes) != 0
            still_open = apart and self._open[first] and self._open[second]
            if still_open and (self._left + self.effect[first] + self.effect[second] >= 0).all():
                self._take(first)
                self._take(second)
                taken = True
        return taken


def leaps(bench: Bench, trial: Trial) -> Iterator[Ints]:
    """Gives the cheaper designs that may hold with two pipes changed, from the cheapest up.

    A thin pipe in a loop helps only when it is several sizes wider, which single moves never see.
    """
    sizes, pipes = bench.problem.sizes, bench.problem.sizes.free
    ranks = np.clip(trial.rank[pipes, None] + _LEAPS, 0, sizes.last[pipes, None])
    spare, effect = _effects(bench, trial, pipes, ranks)
    bench.work += 1000
    cost = sizes.cost[pipes[:, None], ranks]
    price, wanted = (cost[:, :-1] - cost[:, -1:]).T.ravel(), ranks[:, :-1].T.ravel()
    pipe = np.resize(pipes, len(price))
    pairs = np.argwhere((price[:, None] + price < -_TINY) & (pipe[:, None] < pipe))
    pairs = pairs[(spare + effect[pairs].sum(axis=1) > -_LEAP_ERROR_M).all(axis=1)]
    for pair in pairs[np.argsort(price[pairs].sum(axis=1), kind="stable")]:
        rank = trial.rank.copy()
        rank[pipe[pair]] = wanted[pair]
        yield rank


def _effects(bench: Bench, trial: Trial, pipes: Ints, ranks: Ints) -> tuple[Floats, Floats]:
    """Gives what each rule that could come to bind has to spare, and what each move adds.

    `ranks` has a row for each pipe: the sizes that it may move to, and then its own.
    """
    problem, peak, own = bench.problem, trial.peak, np.arange(len(pipes))
    sensitivity = bench.sensitivity(trial)
    heads = sensitivity.heads_for_loss(pipes)
    flows = sensitivity.flows_for_heads(heads)
    conductance = sensitivity.conductance[pipes]
    flows[pipes, own] -= conductance
    leverage = np.clip(-flows[pipes, own] / np.maximum(conductance, _TINY), 0, 1)
    loss = problem.losses(problem.telling_flow(peak.flow), pipes, ranks)
    added = added_loss(loss[:, :-1] / loss[:, -1:], leverage[:, None]).T

    gauged = np.flatnonzero(np.isfinite(trial.spare_m))
    limited = np.flatnonzero(np.isfinite(problem.peak.max_velocity_ms))
    used = METRES_PER_VELOCITY_SHARE - trial.spare_speed
    per_flow = -used[limited] / np.where(peak.flow == 0, 1, peak.flow)[limited]
    at_peak = np.vstack(
        [flows[limited] * per_flow[:, None], (problem.gauges.reading @ heads)[gauged]]
    )
    elasticity = at_peak * trial.loss_m[pipes]
    if len(trial.others.spare_m):
        elasticity = np.vstack([elasticity, trial.others.elasticity[:, pipes].toarray()])
    spare = np.concatenate(
        [trial.spare_speed[limited], trial.spare_m[gauged], trial.others.spare_m]
    )
    effect = added[:, :, None] * np.ascontiguousarray(elasticity.T)

    # A pipe's own velocity changes with its area too.
    moved = np.flatnonzero(np.isfinite(problem.peak.max_velocity_ms[pipes]))
    row = np.searchsorted(limited, pipes[moved])
    bore = problem.sizes.bore_m[pipes[moved, None], ranks[moved]]
    before = used[pipes[moved]]
    shrink = (bore[:, -1:] / bore[:, :-1]).T ** 2
    effect[:, moved, row] = before - (before - effect[:, moved, row]) * shrink

    effect = effect.reshape(added.size, -1)
    binds = spare + 4 * effect.min(axis=0, initial=0) < 0
    binds |= spare < 0
    return spare[binds], np.ascontiguousarray(effect[:, binds])
