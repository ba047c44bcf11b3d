"""Predicts what one size more or less in each pipe would do, and picks a set of such moves."""

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_matrix

from ...core.arrays import Bools, Floats, Ints
from .problem import Ties
from .trial import METRES_PER_VELOCITY_SHARE, Bench, Trial

_PAIRS_CHECKED = 200
_TINY = 1e-9
_LEAPS = (-2, -1, 1, 2, 3, 4)
_LEAP_ERROR_M = 0.1
# Mending aims so far past a broken rule, since each near miss would cost one more solve.
_OVERSHOOT_M = 0.02
# A pipe one size wider than its feeder weighs as this lack of head, which adds up exactly.
_ORDER_M = 2.0**-12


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
    """For each of the sizes' steps in turn, there is a move for each of the pipes."""

    def __init__(self, bench: Bench, trial: Trial, pipes: Ints) -> None:
        self.trial, self.pipes, self.sizes = trial, pipes, bench.problem.sizes
        sizes, rank = bench.problem.sizes, trial.rank[pipes]
        ranks = np.clip(rank[:, None] + [*sizes.steps, 0], 0, sizes.last[pipes, None])
        cost = sizes.cost[pipes[:, None], ranks]
        self.price = (cost[:, :-1] - cost[:, -1:]).T.ravel()
        self.target = ranks[:, :-1].T.ravel()
        self.possible = (ranks[:, :-1] != ranks[:, -1:]).T.ravel()
        self.widens = np.repeat(np.greater(sizes.steps, 0), len(pipes))
        self.spare, self.effect = _effects(bench, trial, pipes, ranks)
        bench.work += 1000 + len(self.price) * len(trial.rank) / 80

    def trimming(self) -> Ints:
        """Gives the ranks after narrowing alone."""
        return self._planned(self.widens)

    def plan(self, stays_wide: Bools) -> Ints:
        """Gives the ranks after mending and saving what can be. The mask is on the pipes."""
        return self._planned(np.resize(stays_wide, len(self.price)) & ~self.widens)

    def _planned(self, barred: Bools) -> Ints:
        self._begin(barred)
        self._mend()
        if (self._left >= 0).all():
            # A feeder can be narrowed only after what it feeds.
            while self._trim() and self.sizes.ties:
                continue
            while self._exchange():
                self._trim()
        return self.sizes.bound(self._rank)

    def mending(self, charge: Floats, least_worth: float) -> Ints:
        """Gives the ranks after widening alone, where a move costs its pipe's `charge` as well.

        It stops at a move that is worth less than `least_worth` times the first.
        """
        self.price += np.resize(charge[self.pipes], len(self.price))
        self._begin(~self.widens)
        self._left[self._left < 0] -= _OVERSHOOT_M
        self._mend(least_worth)
        return self.sizes.bound(self._rank)

    def _begin(self, barred: Bools) -> None:
        self._left = self.spare.copy()
        self._open = self.possible & ~barred
        self._rank = self.trial.rank.copy()

    def _take(self, move: int) -> None:
        count = len(self.pipes)
        self._left += self.effect[move]
        self._open[move % count :: count] = False
        self._rank[self.pipes[move % count]] = self.target[move]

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

    def _trim(self) -> bool:
        """Narrows first the pipes that save most for the share of the spare head that they use."""
        moves = np.flatnonzero(self._open & ~self.widens)
        use = (-self.effect[moves] / (self._left + _TINY)).max(axis=1, initial=_TINY)
        fits = use <= 1
        for move in moves[fits][np.argsort(self.price[moves[fits]] / use[fits])]:
            if (self._left + self.effect[move] >= 0).all():
                self._take(move)
        return not self._open[moves].all()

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
    steps = sorted({*sizes.steps, *_LEAPS}) if sizes.is_lumpy else _LEAPS
    ranks = np.clip(trial.rank[pipes, None] + [*steps, 0], 0, sizes.last[pipes, None])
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
    problem, peak, sensitivity = bench.problem, trial.peak, bench.sensitivity(trial)
    links, own = problem.sizes.members(pipes)
    # The links of one leader change together, each in proportion to its loss.
    greatest_m = np.zeros(len(pipes))
    np.maximum.at(greatest_m, own, np.abs(trial.loss_m[links]))
    part = np.divide(
        trial.loss_m[links], greatest_m[own], out=np.ones(len(links)), where=greatest_m[own] > 0
    )
    heads = sensitivity.heads_for_loss(links, own, part)
    flows = sensitivity.flows_for_heads(heads)
    held_back = sensitivity.conductance[links] * part
    flows[links, own] -= held_back
    diverted, most = (np.bincount(own, part * flow) for flow in (-flows[links, own], held_back))
    leverage = np.clip(diverted / np.maximum(most, _TINY), 0, 1)
    loss = np.zeros(ranks.shape)
    np.add.at(loss, own, problem.losses(problem.telling_flow(peak.flow), links, ranks[own]))
    added = added_loss(loss[:, :-1] / loss[:, -1:], leverage[:, None]).T

    gauged = np.flatnonzero(np.isfinite(trial.spare_m))
    limited = np.flatnonzero(problem.peak.is_limited)
    used = METRES_PER_VELOCITY_SHARE - trial.spare_speed
    per_flow = -used[limited] / np.where(peak.flow == 0, 1, peak.flow)[limited]
    at_peak = np.vstack(
        [flows[limited] * per_flow[:, None], (problem.gauges.reading @ heads)[gauged]]
    )
    elasticity, spares = at_peak * greatest_m, [trial.spare_speed[limited], trial.spare_m[gauged]]
    if len(trial.others.spare_m):
        together = csr_matrix((np.ones(len(links)), (links, own)), (len(trial.rank), len(pipes)))
        rows = trial.others.elasticity @ together
        felt = (np.diff(rows.indptr) > 0) | (trial.others.spare_m < 0)
        elasticity = np.vstack([elasticity, rows[felt].toarray()])
        spares.append(trial.others.spare_m[felt])
    spare = np.concatenate(spares)
    effect = added[:, :, None] * np.ascontiguousarray(elasticity.T)

    # A pipe's own velocity changes with its area too.
    is_limited = problem.peak.is_limited[links]
    links, moved = links[is_limited], own[is_limited]
    row, before = np.searchsorted(limited, links), used[links]
    bore = problem.sizes.bore_m[links[:, None], ranks[moved]]
    shrink = (bore[:, -1:] / bore[:, :-1]).T ** 2
    effect[:, moved, row] = before - (before - effect[:, moved, row]) * shrink

    effect = effect.reshape(added.size, -1)
    if (ties := problem.sizes.ties) and len(ties.fed):
        room, taken = _order_effects(ties, trial.rank, pipes, ranks)
        spare, effect = np.append(spare, room), np.hstack([effect, taken])
    binds = spare + 4 * effect.min(axis=0, initial=0) < 0
    binds |= spare < 0
    return spare[binds], np.ascontiguousarray(effect[:, binds])


def _order_effects(ties: Ties, rank: Ints, pipes: Ints, ranks: Ints) -> tuple[Floats, Floats]:
    """Gives the sizes by which each feeder is wider than what it feeds, and what each move adds."""
    fed = ties.fed[np.isin(ties.fed, pipes) | np.isin(ties.feeder[ties.fed], pipes)]
    feeder, level = ties.feeder[fed], ties.level[pipes[:, None], ranks]
    room = (ties.level[feeder, rank[feeder]] - ties.level[fed, rank[fed]]).clip(0)
    side = 1.0 * (pipes[:, None] == feeder) - (pipes[:, None] == fed)
    effect = (level[:, :-1] - level[:, -1:]).T[:, :, None] * side
    return _ORDER_M * room, _ORDER_M * effect.reshape(level[:, 1:].size, -1)
