"""Sizes a scheme so that its second ways can carry the water when the first is broken."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Floats, InputError, Ints, Progress, Table
from ...terrain.network import connected_labels
from ..from_fields import with_valve_bores
from ..model import Solution, WaterModel
from ..segments.outages import is_short, newly_short, outages
from ..sizing.design import WaterDesign, design_water
from ..sizing.scheme import BuildableCriteria, Effort, SizingBrief, WaterScheme
from ..solve import Solver
from .criteria import SchemeCriteria

_ROUNDS, _WIDENINGS = 4, 25
_TELLING_SHARE = 0.3  # A pipe that carries less of the limit's people is not tried.
_AIM, _SPARE_M = 0.9, 2.0  # Widening goes this far, since the next sizing narrows other pipes.
_WORTH_WIDENING = 0.4
_TAKES_OVER = 0.1  # A pipe that takes this share of a broken one's flow may not be narrowed.
_ROUNDING_MM = 0.01


@dataclass(frozen=True)
class Reserve:
    """Each array has a value for each link, and is NaN where its break was not tried."""

    design: WaterDesign
    cut_off: Floats  # These people then have no open way to a tank.
    short: Floats  # These are cut off, or under the least pressure.


def design_with_reserve(
    scheme: WaterScheme,
    people: Floats,
    brief: SizingBrief,
    rules: SchemeCriteria,
    progress: Progress,
    earlier: Table | None,
) -> Reserve:
    """A quick sizing shows which pipes the breaks call for, and the next ones keep these."""
    limit = rules.outage_people or np.inf
    effort = replace(brief.sizing, effort=Effort.QUICK, price_margins=False)
    quick = replace(brief, sizing=effort, buildable=BuildableCriteria())
    is_draft = people.sum() > limit and quick != brief
    for left in reversed(range(_ROUNDS)):
        design = design_water(
            scheme, quick if is_draft else brief, progress, None if is_draft else earlier
        )
        breaks = _Breaks(design, people, brief, rules, progress)
        cut_off, short = breaks.tried()
        weak = np.flatnonzero((short > limit) & (cut_off <= limit))
        least_m = breaks.widened(weak[np.argsort(-short[weak])]) if left else None
        if least_m is None and not is_draft:
            break
        if least_m is not None:
            least_mm = np.fmax(scheme.pipes[f.LEAST_MM], 1000 * least_m - _ROUNDING_MM)
            scheme = replace(scheme, pipes=scheme.pipes | {f.LEAST_MM: least_mm})
        if not is_draft:  # A further round only mends a little, so it need not search again.
            brief = replace(brief, sizing=replace(brief.sizing, effort=Effort.QUICK))
        is_draft = False
    return Reserve(design, cut_off, short)


class _Breaks:
    def __init__(
        self,
        design: WaterDesign,
        people: Floats,
        brief: SizingBrief,
        rules: SchemeCriteria,
        progress: Progress,
    ) -> None:
        self.peak, self.sizes, self.progress = design.peak, design.problem.sizes, progress
        self.people = np.pad(people, (0, self.peak.model.node_count - len(people)))
        self.limit, self.least_m = rules.outage_people or np.inf, rules.house_pressure_m
        self.solver = Solver(self.peak.model, progress)

    def tried(self) -> tuple[Floats, Floats]:
        model, links = self.peak.model, self._telling()
        cut_off, short = np.full((2, model.link_count), np.nan)
        if len(links):
            least_m, weights = np.full(model.node_count, self.least_m), self.people[:, None]
            found = outages(model, list(links[:, None]), least_m, weights, self.progress)
            cut_off[links], short[links] = found.cut_off[:, 0], found.short[:, 0]
        return cut_off, short

    def widened(self, weak: Ints) -> Floats | None:
        """Gives the least bores that mend these breaks, or None if no wider pipe would."""
        model, before = self.peak.model, np.abs(self.peak.flow)
        takes_over = np.zeros(model.link_count, dtype=bool)
        for link in weak:
            with suppress(InputError):
                if mended := self._mended(model, link):
                    model, more = mended, np.abs(self._broken(mended, link).flow) - before
                    takes_over |= more > _TAKES_OVER * before[link]
        is_wider = model.is_pipe & (model.bore_m > self.peak.model.bore_m)
        is_held = is_wider | (takes_over & model.is_pipe)
        return np.where(is_held, model.bore_m, np.nan) if is_wider.any() else None

    def _mended(self, model: WaterModel, link: int) -> WaterModel | None:
        """Widens the pipes that lose most power for their price, one size at a time."""
        sizes, links = self.sizes, np.arange(model.link_count)
        for _ in range(_WIDENINGS):
            broken = self._broken(model, link)
            if self._short(broken, _SPARE_M) <= max(_AIM * self.limit, self._lost(broken)):
                return model
            rank = (sizes.bore_m <= model.bore_m[:, None] + 1e-9).sum(axis=1)
            can_grow = model.is_pipe & (rank <= sizes.last)
            rank = np.minimum(rank, sizes.last)
            extra = sizes.cost[links, rank] - sizes.cost[links, np.maximum(rank - 1, 0)]
            carries_more = np.abs(broken.flow) - np.abs(self.peak.flow)
            worth = np.nan_to_num(np.abs(broken.loss_m) * carries_more) / np.maximum(extra, 1e-9)
            worth = np.where(can_grow & (carries_more > 1e-5), worth, 0)
            if not worth.max() > 0:
                break
            wider = worth >= _WORTH_WIDENING * worth.max()
            bore_m = np.where(wider, sizes.bore_m[links, rank], model.bore_m)
            model = with_valve_bores(replace(model, bore_m=bore_m))
        return None

    def _broken(self, model: WaterModel, link: int) -> Solution:
        closed = model.closed.copy()
        closed[link] = True
        return self.solver.solve(replace(model, closed=closed), start=self.peak)

    def _lost(self, broken: Solution) -> float:
        return float(self.people[broken.cut_off].sum())

    def _short(self, broken: Solution, spare_m: float) -> float:
        was_short = is_short(self.peak, self.least_m)
        return float(self.people[newly_short(broken, self.least_m + spare_m, was_short)].sum())

    def _telling(self) -> Ints:
        """Of pipes in a row, the one that carries most is the worst to lose."""
        model, flow = self.peak.model, np.abs(self.peak.flow)
        if not self.people.sum() > self.limit:
            return np.empty(0, dtype=int)
        least = _TELLING_SHARE * self.limit * model.demand.clip(0).sum() / self.people.sum()
        links = np.flatnonzero(~model.closed)
        link, node = np.tile(links, 2), np.append(model.start[links], model.end[links])
        passes: Bools = ((np.bincount(node, minlength=model.node_count) == 2) & ~model.fixed)[node]
        count = model.link_count + model.node_count
        row = connected_labels(count, link[passes], model.link_count + node[passes])
        order = np.argsort(-flow - 1e-7 * model.is_pipe, kind="stable")
        order = order[(flow[order] >= least) & model.is_pipe[order]]
        return order[np.unique(row[order], return_index=True)[1]]
