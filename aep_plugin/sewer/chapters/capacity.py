"""How a chapter gets from a pipe's levels to its capacity, fill and velocity, and their rules."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ..criteria import CapacityLaw, SewerCriteria, System
from .office import office_rules
from .worked_pipe import WorkedPipe

_LAWS = {
    CapacityLaw.STRICKLER: ("V = K R^{2/3} √I", "$ × $^{2/3} × √($)"),
    CapacityLaw.BAZIN: ("V = 87 R √I / (γ + √R)", "87 × $ × √($) / ($ + √($))"),
    CapacityLaw.COMBINED_CHART: ("V = 60 R^{3/4} √I", "60 × $^{3/4} × √($)"),
    CapacityLaw.FOUL_CHART: ("V = 70 R^{2/3} √I", "70 × $^{2/3} × √($)"),
}


def capacity_section(criteria: SewerCriteria, pipe: WorkedPipe) -> Iterator[Block]:
    yield Heading(tr("Capacity"))
    law = criteria.capacity_law
    legend = tr(
        "I: slope, from the inverts Z1 and Z2 and the plan length L; V: velocity (m/s); R, S: "
        "hydraulic radius (m) and wetted area (m²). At full bore R is a quarter of the bore D."
    )
    yield Formula(f"I = (Z_{{1}} − Z_{{2}}) / L;  {_LAWS[law][0]};  Q = 1000 V S", legend)
    full_ms, full_ls, slope = pipe[f.VFULL_MS], pipe[f.QFULL_LS], pipe[f.SLOPE_PCT] / 100
    bore, fall = pipe[f.DIAM_MM] / 1000, pipe[f.INV_UP_M] - pipe[f.INV_DN_M]
    yield worked("I", "$ / $", fall, pipe[f.LENGTH_M], gives=slope, of=_levels(pipe))
    if not np.isclose(full_ls / 1000, full_ms * np.pi * bore**2 / 4, rtol=1e-3):
        return  # The pipe is not round.

    def speed(radius: float, gives: float, of: str = "") -> Formula:
        numbers = [radius, slope]
        if law is CapacityLaw.BAZIN:
            numbers += [criteria.bazin_gamma, radius]
        elif law is CapacityLaw.STRICKLER:  # A pipe may have its own coefficient.
            numbers.insert(0, round(full_ms / ((bore / 4) ** (2 / 3) * slope**0.5), 1))
        return worked("V", _LAWS[law][1], *numbers, gives=gives, unit="m/s", of=of)

    yield speed(bore / 4, full_ms, tr("At full bore"))
    yield worked("Q", "1000 × $ × π × $^{2} / 4", full_ms, bore, gives=full_ls, unit="L/s")
    if not 0.01 < (fill := pipe[f.FILL]) < 1:
        return
    angle = 2 * np.arccos(1 - 2 * fill)
    area = bore**2 * (angle - np.sin(angle)) / 8
    # A check of a flooded sewer gives the fill of what passes, which is not the design flow.
    if np.isclose(1000 * area * pipe[f.V_MS], pipe[f.Q_LS], rtol=1e-3):
        legend = tr(
            "Part full, the water has the depth h at which the pipe carries its design flow. "
            "θ: angle at the centre of the wetted arc (rad)."
        )
        geometry = "h / D = (1 − cos(θ / 2)) / 2;  S = D^{2} (θ − sin θ) / 8;  R = 2 S / (θ D)"
        yield Formula(geometry, legend)
        yield worked("h / D", "(1 − cos($ / 2)) / 2", angle, gives=fill, of=pipe.case)
        yield worked("S", "$^{2} × ($ − sin($)) / 8", bore, angle, angle, gives=area, unit="m²")
        yield speed(2 * area / angle / bore, pipe[f.V_MS])
        yield worked("Q", "1000 × $ × $", pipe[f.V_MS], area, gives=pipe[f.Q_LS], unit="L/s")


def _levels(pipe: WorkedPipe) -> str:
    text = tr("{pipe}, from {upper:.3f} to {lower:.3f} m")
    return text.format(pipe=pipe.case, upper=pipe[f.INV_UP_M], lower=pipe[f.INV_DN_M])


def rule_section(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    """What sewers of every kind share is one paragraph, which a later chapter need not repeat."""
    yield Heading(tr("Rules"))
    # Runs that were stored before crossings were checked recorded no assumptions either.
    yield Paragraph(" ".join(_shared_rules(criteria, np.isfinite(run.number("on_dem")))))
    bore = tr("The bore is at least {bore:g} mm, and never smaller downstream.")
    if criteria.system is System.FOUL:
        text = tr(
            "To clean itself, a pipe must reach {speed:g} m/s at full bore, and {trickle:g} m/s at "
            "a fifth of its depth."
        )
    else:
        text = tr(
            "To clean itself, a pipe must reach {speed:g} m/s at a tenth of its full-bore flow, "
            "and {trickle:g} m/s at a hundredth."
        )
    cleansing = text.format(speed=criteria.least_speed_ms, trickle=criteria.trickle_ms)
    yield Paragraph(f"{bore.format(bore=criteria.least_bore_mm)} {cleansing}")
    yield from office_rules(run, criteria)


def _shared_rules(criteria: SewerCriteria, has_clearance: bool) -> Iterator[str]:
    text = tr("The design flow stays within the full-bore flow, and runs at {speed:g} m/s at most.")
    yield text.format(speed=criteria.max_velocity_ms)
    if criteria.max_fill_pct < 100:
        yield tr("It fills at most {fill:g} % of the depth.").format(fill=criteria.max_fill_pct)
    text = tr(
        "Along the whole pipe, the inside crown has {cover:g} m of cover or more, and the invert "
        "is at most {depth:g} m deep."
    )
    yield text.format(cover=criteria.min_cover_m, depth=criteria.max_depth_m)
    yield tr("Each pipe falls, and starts no higher than its inlets, except at a lift station.")
    if has_clearance:
        text = tr("Pipes that cross with no manhole pass {gap:g} m or more clear of each other.")
        yield text.format(gap=criteria.min_clearance_m)
