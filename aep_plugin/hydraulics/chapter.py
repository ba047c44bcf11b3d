"""What the chapters on networks and on mains both say of head loss."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..core import fields as f
from ..core.api import Floats, LinkKind, Table, tr
from ..core.criteria import describe
from ..core.note.blocks import Block, Column, Formula, Grid, Paragraph
from ..core.note.worked import worked
from .friction import Friction, HeadLossCriteria, Law, velocity

_TURBULENT_RE = 4000
_DEVICES = set(LinkKind) - {LinkKind.PIPE, LinkKind.CV}
_EMPIRICAL = {
    Law.HAZEN_WILLIAMS: "10.667 × $^{1.852} / ($^{1.852} × $^{4.871})",
    Law.MANNING: "10.24 × $^{2} × $^{2} / $^{5.333}",
}


@dataclass(frozen=True)
class PipeFriction:
    """The terms of each pipe's head loss, worked out from a result's own columns."""

    pipes: Table
    friction: Friction

    @classmethod
    def of(cls, pipes: Table | None, law: Law, criteria: HeadLossCriteria) -> PipeFriction | None:
        if not pipes or not pipes.has(f.HLOSS_M):
            return None
        own = (pipes[field] for field in (f.ROUGH_MM, f.HW_C, f.MINOR_PCT, f.MINOR_K, f.MANNING_N))
        return cls(pipes, replace(criteria, headloss_law=law).friction(*own))

    @property
    def flow(self) -> Floats:
        """It is NaN in a pump or a valve, and in a pipe where the water stands."""
        flow, kind = np.abs(self.pipes[f.Q_LS]) / 1000, self.pipes[f.PIPE_KIND]
        is_device = np.array([each in _DEVICES for each in kind], dtype=bool)
        return np.where((flow > 1e-9) & (self.pipes[f.LAID_M] > 0) & ~is_device, flow, np.nan)

    @property
    def bore(self) -> Floats:
        return self.pipes[f.DIAM_MM] / 1000

    @property
    def reynolds(self) -> Floats:
        return velocity(self.flow, self.bore) * self.bore / self.friction.viscosity

    @property
    def slope(self) -> Floats:
        flowing = np.isfinite(self.flow * self.bore)
        slope = self.friction.slope(np.nan_to_num(self.flow), np.nan_to_num(self.bore, nan=1))
        return np.where(flowing, slope, np.nan)

    @property
    def factor(self) -> Floats:
        return (
            self.slope * self.bore * 2 * self.friction.gravity / velocity(self.flow, self.bore) ** 2
        )

    def in_table(self, grid: Block) -> Block:
        """Adds the terms to a table of all the pipes, just before their head loss."""
        if not isinstance(grid, Grid):
            return grid
        terms = [Column("Re", self.reynolds, 0), Column("f", self.factor, 4)]
        terms = [
            *(terms if self.friction.law.is_darcy else []),
            Column("J (m/km)", 1000 * self.slope, 2),
        ]
        at = [column.title for column in grid.columns].index(tr(f.HLOSS_M.alias))
        return replace(grid, columns=[*grid.columns[:at], *terms, *grid.columns[at:]])

    def worked_lines(self) -> Iterator[Block]:
        """Takes the pipe that loses most, among those in turbulent flow."""
        losses = np.where(self.reynolds > _TURBULENT_RE, self.pipes[f.HLOSS_M], np.nan)
        if np.isnan(losses).all():
            return
        row = int(np.nanargmax(losses))
        law, own = self.friction.law, self.friction.take(row)
        flow, bore, slope, factor = (
            v[row] for v in (self.flow, self.bore, self.slope, self.factor)
        )
        speed, reynolds = abs(self.pipes[f.V_MS][row]), self.reynolds[row]
        case = tr("Pipe {name}").format(name=self.pipes[f.PIPE_ID][row])
        yield worked("V", "4 × $ / (π × $^{2})", flow, bore, gives=speed, unit="m/s", of=case)
        if law.is_darcy:
            yield worked("Re", "$ × $ / $", speed, bore, own.viscosity, gives=reynolds)
            last, its = "2.51 / ($ × √($))", [reynolds, factor]
            if law is Law.SWAMEE_JAIN:
                last, its = "5.74 / $^{0.9}", [reynolds]
            template = f"1 / (2 × log_{{10}}($ / (3.7 × $) + {last}))^{{2}}"
            yield worked("f", template, float(own.roughness), bore, *its, gives=factor)
            yield worked(
                "J", "$ × $^{2} / (2 × $ × $)", factor, speed, own.gravity, bore, gives=slope
            )
        elif law is Law.POWER:
            k, beta, m = own.power
            yield worked("J", "$ × $^{$} / $^{$}", k, flow, beta, bore, m, gives=slope)
        else:
            yield worked("J", _EMPIRICAL[law], flow, float(own.roughness), bore, gives=slope)
        along = (slope, self.pipes[f.LAID_M][row], float(own.minor_share))
        local = (float(own.minor_k), speed, own.gravity) if own.minor_k else ()
        template = "$ × $ × (1 + $)" + " + $ × $^{2} / (2 × $)" * bool(local)
        yield worked("h", template, *along, *local, gives=losses[row], unit="m")


def loss_formulas(
    law: Law, criteria: HeadLossCriteria, pipes: Table | None = None
) -> Iterator[Block]:
    """With a result's `pipes`, the formulas are worked for one of them."""
    yield from _friction_formulas(law, criteria)
    legend = tr(
        "h: head loss (m); J: friction (m/m); L: length along the slope (m); s: share of minor "
        "losses; K: their coefficient; V: velocity (m/s)"
    )
    yield Formula("h = J L (1 + s) + K V^{2} / (2 g)", legend)
    if terms := PipeFriction.of(pipes, law, criteria):
        yield from terms.worked_lines()
    yield from ageing(law, criteria)


def with_friction(grid: Block, pipes: Table | None, law: Law, criteria: HeadLossCriteria) -> Block:
    terms = PipeFriction.of(pipes, law, criteria)
    return terms.in_table(grid) if terms else grid


def ageing(law: Law, criteria: HeadLossCriteria) -> Iterator[Block]:
    """Says what roughness was really used, since the layers and criteria give that of new pipe."""
    added_mm = criteria.ageing_mm_year * criteria.age_years
    if law.is_darcy and added_mm:
        text = tr(
            "The pipes are taken as {years:g} years old, which adds {added:.3g} mm to every "
            "roughness: {new:g} mm becomes {aged:.3g} mm."
        )
        sizes = {"added": added_mm, "new": criteria.rough_mm, "aged": criteria.rough_mm + added_mm}
        yield Paragraph(text.format(years=criteria.age_years, **sizes))


def criteria_of_other_laws(law: Law) -> Iterator[str]:
    yield from {"rough_mm", "hw_c", "manning_n"} - {law.roughness_field}
    if not law.is_darcy:
        yield from ("age_years", "ageing_mm_year")
    if law is not Law.POWER:
        yield from (name for name in describe(HeadLossCriteria) if name.startswith("power_"))


def _friction_formulas(law: Law, criteria: HeadLossCriteria) -> Iterator[Block]:
    units = tr("Q: flow (m³/s); D: bore (m)")
    if law.is_darcy:
        yield Formula("J = f V^{2} / (2 g D),   V = 4 Q / (π D^{2}),   Re = V D / ν")
        equation = "1 / √f = −2 log_{10}(ε / (3.7 D) + 2.51 / (Re √f))"
        if law is Law.SWAMEE_JAIN:
            equation = "1 / √f = −2 log_{10}(ε / (3.7 D) + 5.74 / Re^{0.9})"
        legend = tr("f: friction factor, 64 / Re in laminar flow; ε: roughness (m); D: bore (m)")
        yield Formula(equation, legend)
    elif law is Law.HAZEN_WILLIAMS:
        yield Formula("J = 10.667 Q^{1.852} / (C^{1.852} D^{4.871})", units)
    elif law is Law.MANNING:
        yield Formula("J = 10.24 n^{2} Q^{2} / D^{5.333}", units)
    else:
        k, beta, m = criteria.friction().power
        yield Formula(f"J = {k:g} Q^{{{beta:g}}} / D^{{{m:g}}}", units)
