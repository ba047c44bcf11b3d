"""The economic diameters of a pumped stretch, and what every other size would cost."""

from dataclasses import dataclass, fields

import numpy as np

from ..core.api import N_, PIPE, Bools, Floats, Ints, Progress
from .choice import cheapest
from .economics import Economics
from .nominal import Blocks, NominalOptions
from .pieces import Pieces, lay
from .route import Route

# Classes depend on heads, and heads on sizes, so the choice is made again until it repeats.
_MOST_ROUNDS = 3
_FEW_PIPES = 8
_NOTABLE_GAP = 1e-3
# With many pipes, the rounds themselves are no nearer the least cost than this share.
_LEEWAY = 5e-4
# The price of head is averaged over this many metres each way, since classes come in steps.
_PRICED_HEAD_M = 10.0


@dataclass(frozen=True)
class Comparison:
    """The stretch's yearly cost with each size in one pipe, the others staying as chosen."""

    pipe: Ints  # These are pipes of the user's network.
    row: Ints  # This is the catalogue's row for the narrowest class that is laid.
    velocity_ms: Floats
    loss_m: Floats
    hmt_m: Floats  # This is the highest among the stations that feed the pipe.
    power_kw: Floats  # This is for all the stations of the stretch.
    capital: Floats  # This is for the one pipe.
    metre_cost: Floats
    pipes_cost: Floats  # This is for a year, and for all the pipes of the stretch.
    pumping_cost: Floats
    chosen: Bools
    too_fast: Bools
    over_class: Bools


@dataclass(frozen=True)
class _PumpedTrial:
    size: Ints
    laid: NominalOptions  # It has a value for each pipe.
    head_m: Floats
    over_class: int
    cost: float

    def rank(self) -> tuple[int, float]:
        return self.over_class, self.cost


class PumpedStretch:
    def __init__(self, route: Route, economics: Economics, progress: Progress) -> None:
        self.route, self.stretch = route, route.stretch
        self.economics, self.progress = economics, progress
        # At rest the check valves hold the water at the highest tank, source or crest.
        tank_m = route.port_need_m[self.stretch.filled]
        crest_m = route.pipe_level_m[self.stretch.scheme.flow[route.ground.owner] > 0]
        self.rest_m = float(np.concatenate([tank_m, self.stretch.feed_m, crest_m]).max())
        self.blocks = Blocks(route, self.rest_m)
        self.best, self.options = self._search()

    def pieces(self) -> Pieces:
        blocks, best = self.blocks, self.best
        return lay(
            self.route, blocks.pipe, blocks.begin_m, best.laid.rows, self.rest_m, best.head_m
        )

    def _search(self) -> tuple[_PumpedTrial, NominalOptions]:
        down = self.stretch.down
        options = self.blocks.options(self.route.port_need_m[down])
        head_price: Floats = np.zeros(len(down))
        is_exact = not self.blocks.has_classes or len(down) == 1
        trials: dict[bytes, _PumpedTrial] = {}
        trial = None
        for _ in range(_MOST_ROUNDS):
            size, gap = self._cheapest(options, head_price)
            if size.tobytes() in trials:
                break
            trial = trials[size.tobytes()] = self._settled(size)
            if is_exact:
                break
            options, head_price = self.blocks.options(self._asked_m(trial)), self._head_price(trial)
        if gap > _NOTABLE_GAP:
            text = N_("the search stopped with a cost at most {gap:.2%} above the least.")
            pipes = self.stretch.scheme.given_pipe
            self.progress.note("search_stopped", text, PIPE, pipes, gap=gap)
        best = min(trials.values(), key=_PumpedTrial.rank)
        if is_exact:
            return best, options
        best = self._polished(best, options) if len(down) <= _FEW_PIPES else best
        return best, options if best is trial else self.blocks.options(self._asked_m(best))

    def _cheapest(self, options: NominalOptions, head_price: Floats) -> tuple[Ints, float]:
        problem = (self.stretch, options, head_price, self.economics)
        if len(head_price) <= _FEW_PIPES:
            return cheapest(*problem, 0)
        return self.progress.wait_for(lambda: cheapest(*problem, _LEEWAY * self.blocks.has_classes))

    def _polished(self, best: _PumpedTrial, options: NominalOptions) -> _PumpedTrial:
        """Moves single pipes by one size while that pays, with the classes worked out in full."""
        usable = options.allowed & (
            options.velocity_ms <= self.stretch.scheme.sizes.max_velocity_ms
        )
        steps = np.identity(len(best.size), dtype=int)
        while True:
            moves = np.clip(best.size + np.vstack([steps, -steps]), 0, len(usable) - 1)
            moves = moves[(usable[moves, np.arange(len(steps))] | (moves == best.size)).all(axis=1)]
            better = min([best, *map(self._settled, moves)], key=_PumpedTrial.rank)
            if better is best:
                return best
            best = better

    def _asked_m(self, trial: _PumpedTrial) -> Floats:
        """Gives the head that the pipes downstream ask for at each pipe's end."""
        stretch, laid = self.stretch, trial.laid
        need_m = self.route.port_need_m.copy()
        for pipe, (up, down) in reversed(list(enumerate(zip(stretch.up, stretch.down)))):
            need_m[up] = max(
                need_m[up], max(laid.least_end_m[pipe], need_m[down]) + laid.loss_m[pipe]
            )
        return need_m[stretch.down]

    def _head_price(self, trial: _PumpedTrial) -> Floats:
        end_m = trial.head_m[self.stretch.down]
        low, high = (self._laid(end_m + way * _PRICED_HEAD_M, trial.size) for way in (-1, 1))
        return (high.cost - low.cost) / (high.end_m - low.end_m).clip(_PRICED_HEAD_M)

    def _laid(self, end_m: Floats, size: Ints) -> NominalOptions:
        self.progress.step()
        options = self.blocks.options(end_m, size)
        return NominalOptions(*(getattr(options, column.name)[0] for column in fields(options)))

    def _settled(self, size: Ints) -> _PumpedTrial:
        """Raises classes until they hold the heads that they themselves cause."""
        stretch, down = self.stretch, self.stretch.down
        class_head_m = np.full(len(down), -np.inf)
        while True:
            laid = self._laid(class_head_m, size)
            need_m = np.full(len(stretch.node), -np.inf)
            np.maximum.at(need_m, down, laid.least_end_m)
            head_m = stretch.lifted_heads(laid.loss_m, need_m)
            if (head_m[down] <= laid.end_m + 1e-9).all():
                break
            class_head_m = np.maximum(class_head_m, head_m[down])
        over_class = int((head_m[down] > laid.most_end_m + 1e-6).sum())
        pumping = self._pumping(head_m[stretch.feeders])[1]
        cost = float(self.economics.money.annuity * laid.cost.sum() + pumping)
        return _PumpedTrial(size, laid, head_m, over_class, cost)

    def _pumping(self, feeder_head_m: Floats) -> tuple[Floats, Floats]:
        """Gives each pump's head and the stations' yearly cost. Feeders are the last axis."""
        economics = self.economics
        hmt_m = economics.pump_head_m(feeder_head_m - self.stretch.feed_m)
        cost = economics.station_cost(economics.power_kw(self.stretch.supply, hmt_m))
        return hmt_m, cost.sum(axis=-1)

    def comparisons(self) -> list[Comparison]:
        return [self._compare(pipe) for pipe in np.flatnonzero(self.stretch.scheme.flow).tolist()]

    def _compare(self, pipe: int) -> Comparison:
        self.progress.step()
        stretch, head_m, laid = self.stretch, self.best.head_m, self.best.laid
        size = np.flatnonzero(self.options.allowed[:, pipe])
        chosen = size == self.best.size[pipe]
        cost, loss_m, least_m, most_m, velocity_ms = (
            np.where(chosen, getattr(laid, name)[pipe], getattr(self.options, name)[size, pipe])
            for name in ("cost", "loss_m", "least_end_m", "most_end_m", "velocity_ms")
        )
        spare_m = head_m[stretch.down] - laid.least_end_m
        room_m = laid.most_end_m - head_m[stretch.down]
        # More loss here lifts the ports on its upstream side against all the others.
        others = np.arange(len(spare_m)) != pipe
        upstream = stretch.relative_heads(1.0 * ~others)
        upstream = upstream > upstream[stretch.down[pipe]] + 0.5
        sides = [others & (upstream[stretch.down] == side) for side in (False, True)]
        spare_below, spare_above = (spare_m[side].min(initial=np.inf) for side in sides)
        room_below, room_above = (room_m[side].min(initial=np.inf) for side in sides)
        end_m, more_m = head_m[stretch.down[pipe]], loss_m - laid.loss_m[pipe]
        rise_m = np.maximum(np.maximum(least_m - end_m, -spare_above - more_m), -spare_below)
        feeders = stretch.feeders
        hmt_m, pumping = self._pumping(
            head_m[feeders] + rise_m[:, None] + more_m[:, None] * upstream[feeders]
        )
        room_m = np.minimum(np.minimum(most_m - end_m, room_above - more_m), room_below)
        blocks, bores_m = self.blocks.pipe == pipe, stretch.scheme.sizes.catalogue.bore_m
        rows = np.where(chosen[:, None], laid.rows[blocks], self.options.rows[size][:, blocks])
        return Comparison(
            pipe=np.full(len(cost), stretch.scheme.given_pipe[pipe]),
            row=rows[np.arange(len(size)), bores_m[rows].argmin(axis=1)],
            velocity_ms=velocity_ms,
            loss_m=loss_m,
            hmt_m=hmt_m[:, upstream[feeders]].max(axis=1),
            power_kw=self.economics.power_kw(stretch.supply, hmt_m).sum(axis=1),
            capital=cost,
            metre_cost=cost / (stretch.scheme.network.laid_m[pipe] or np.nan),
            pipes_cost=self.economics.money.annuity * (laid.cost.sum() - laid.cost[pipe] + cost),
            pumping_cost=pumping,
            chosen=chosen,
            too_fast=velocity_ms > stretch.scheme.sizes.max_velocity_ms,
            over_class=rise_m > room_m + 1e-6,
        )
