"""The economic diameters of a pumped stretch, and what every other size would cost."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..i18n import N_
from ..problems import PIPE, Progress
from .choice import cheapest
from .economics import Economics
from .nominal import Options, PumpedPipe, nominal_sizes
from .pieces import Pieces, lay
from .route import Route

# Classes depend on heads, and heads on sizes, so the choice is made again until it repeats.
_MOST_ROUNDS = 4
_NOTABLE_GAP = 1e-3


@dataclass(frozen=True)
class Comparison:
    """The stretch's yearly cost with each size in one pipe, the others staying as chosen."""

    pipe: Ints  # of the user's network
    row: Ints  # the size's lowest class
    velocity_ms: Floats
    loss_m: Floats
    hmt_m: Floats  # the highest among the stretch's stations
    capital: Floats  # of this pipe
    pipes_cost: Floats  # a year, for all the pipes of the stretch
    pumping_cost: Floats
    chosen: Bools
    too_fast: Bools
    over_class: Bools


@dataclass(frozen=True)
class _Trial:
    laid: list[Options]  # one option for each pipe
    head_m: Floats
    over_class: int
    cost: float

    def column(self, name: str) -> Floats:
        return _column(self.laid, name)


class PumpedStretch:
    def __init__(self, route: Route, economics: Economics, progress: Progress) -> None:
        self.route, self.stretch = route, route.stretch
        self.economics, self.progress = economics, progress
        # At rest the check valves hold the water at the highest tank or crest.
        tank_m = route.port_need_m[self.stretch.filled]
        self.rest_m = float(np.append(tank_m, route.pipe_level_m).max())
        nominal = nominal_sizes(self.stretch.scheme.sizes)
        count = len(self.stretch.pipes)
        self.pipes = [PumpedPipe(route, pipe, nominal, self.rest_m) for pipe in range(count)]
        self.has_classes = np.isfinite(self.stretch.scheme.sizes.rating_m).any()
        self.best, self.options = self._search()

    def pieces(self) -> Pieces:
        blocks = [len(pipe.begin_m) for pipe in self.pipes]
        return lay(
            self.route,
            np.repeat(np.arange(len(blocks)), blocks),
            np.concatenate([pipe.begin_m for pipe in self.pipes]),
            np.concatenate([laid.rows[0] for laid in self.best.laid]),
            self.rest_m,
            self.best.head_m,
        )

    def _search(self) -> tuple[_Trial, list[Options]]:
        options, trials = self._options(None), {}
        for _ in range(_MOST_ROUNDS):
            picks, gap = cheapest(self.stretch, options, self.economics)
            sizes = tuple(each.size[pick] for each, pick in zip(options, picks))
            if sizes in trials:
                break
            trials[sizes] = self._settled(sizes)
            if not self.has_classes or len(sizes) == 1:
                break
            options = self._options(trials[sizes])
        if gap > _NOTABLE_GAP:
            text = N_("the search stopped with a cost at most {gap:.2%} above the least.")
            self.progress.note(
                "search_stopped", text, PIPE, self.stretch.scheme.given_pipe, gap=gap
            )
        return min(trials.values(), key=lambda trial: (trial.over_class, trial.cost)), options

    def _options(self, trial: _Trial | None) -> list[Options]:
        """Every size in every pipe, under the head that the pipes downstream of it ask for."""
        stretch, found = self.stretch, []
        need_m = self.route.port_need_m.copy()
        for number, pipe in reversed(list(enumerate(self.pipes))):
            self.progress.step()
            up, down = stretch.up[number], stretch.down[number]
            found.append(pipe.options(need_m[down]))
            laid = found[-1] if trial is None else trial.laid[number]
            asked_m = np.maximum(laid.least_end_m, need_m[down]) + laid.loss_m
            need_m[up] = max(need_m[up], asked_m.min())
        return found[::-1]

    def _settled(self, sizes: tuple[int, ...]) -> _Trial:
        """Raises classes until they hold the heads that they themselves cause."""
        down = self.stretch.down
        class_head_m = np.full(len(down), -np.inf)
        while True:
            self.progress.step()
            laid = [
                pipe.options(end_m, np.array([size]))
                for pipe, end_m, size in zip(self.pipes, class_head_m, sizes)
            ]
            head_m = self._heads(_column(laid, "loss_m"), _column(laid, "least_end_m"))
            if not self.has_classes or (head_m[down] <= _column(laid, "end_m") + 1e-9).all():
                break
            class_head_m = np.maximum(class_head_m, head_m[down])
        over_class = int((head_m[down] > _column(laid, "most_end_m") + 1e-6).sum())
        pumping = self._pumping(head_m[self.stretch.feeders])[1]
        pipes_cost = self.economics.money.annuity * _column(laid, "cost").sum()
        return _Trial(laid, head_m, over_class, float(pipes_cost + pumping))

    def _heads(self, loss_m: Floats, least_end_m: Floats) -> Floats:
        need_m = np.full(len(self.stretch.node), -np.inf)
        np.maximum.at(need_m, self.stretch.down, least_end_m)
        return self.stretch.lifted_heads(loss_m, need_m)

    def _pumping(self, feeder_head_m: Floats) -> tuple[Floats, Floats]:
        """The highest pump head and the stations' yearly cost. Feeders are on the last axis."""
        economics = self.economics
        hmt_m = economics.pump_head_m(feeder_head_m - self.stretch.feed_m)
        cost = economics.station_cost(economics.power_kw(self.stretch.supply, hmt_m))
        return hmt_m.max(axis=-1), cost.sum(axis=-1)

    def comparisons(self) -> list[Comparison]:
        down, head_m = self.stretch.down, self.best.head_m
        spare_m = head_m[down] - self.best.column("least_end_m")
        room_m = self.best.column("most_end_m") - head_m[down]
        capital = float(self.best.column("cost").sum())
        flowing = np.flatnonzero(self.stretch.scheme.flow > 0).tolist()
        return [self._compare(pipe, spare_m, room_m, capital) for pipe in flowing]

    def _compare(self, pipe: int, spare_m: Floats, room_m: Floats, capital: float) -> Comparison:
        self.progress.step()
        stretch, head_m = self.stretch, self.best.head_m
        options, laid = self.options[pipe], self.best.laid[pipe]
        chosen = options.size == laid.size[0]
        cost, loss_m, least_m, most_m, velocity_ms = (
            np.where(chosen, getattr(laid, name), getattr(options, name))
            for name in ("cost", "loss_m", "least_end_m", "most_end_m", "velocity_ms")
        )
        # More loss here lifts the ports on its upstream side against all the others.
        others = np.arange(len(spare_m)) != pipe
        upstream = stretch.relative_heads(1.0 * ~others)
        upstream = upstream > upstream[stretch.down[pipe]] + 0.5
        sides = [others & (upstream[stretch.down] == side) for side in (False, True)]
        spare_below, spare_above = (spare_m[side].min(initial=np.inf) for side in sides)
        room_below, room_above = (room_m[side].min(initial=np.inf) for side in sides)
        end_m, more_m = head_m[stretch.down[pipe]], loss_m - laid.loss_m
        rise_m = np.maximum(np.maximum(least_m - end_m, -spare_above - more_m), -spare_below)
        feeders = stretch.feeders
        hmt_m, pumping = self._pumping(
            head_m[feeders] + rise_m[:, None] + more_m[:, None] * upstream[feeders]
        )
        room_m = np.minimum(np.minimum(most_m - end_m, room_above - more_m), room_below)
        return Comparison(
            pipe=np.full(len(cost), stretch.scheme.given_pipe[pipe]),
            row=self.pipes[pipe].nominal[options.size, 0],
            velocity_ms=velocity_ms,
            loss_m=loss_m,
            hmt_m=hmt_m,
            capital=cost,
            pipes_cost=self.economics.money.annuity * (capital - laid.cost + cost),
            pumping_cost=pumping,
            chosen=chosen,
            too_fast=velocity_ms > stretch.scheme.sizes.max_velocity_ms,
            over_class=rise_m > room_m + 1e-6,
        )


def _column(laid: list[Options], name: str) -> Floats:
    return np.concatenate([getattr(option, name) for option in laid])
