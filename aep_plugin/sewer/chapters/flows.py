"""How a chapter gets from the people and the ground to a pipe's design flow."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...core.standard import OUTPUT_CATCHMENTS
from ...terrain.criteria import CellSite
from .. import fields as s
from ..criteria import PeakMethod, SewerCells, SewerCriteria, StormMethod, System
from ..flows import SECONDS_A_DAY
from .rain import tabled_rain
from .worked_pipe import WorkedPipe, listed_pipes

_AGREES = 1e-3


def flow_section(run: RecordedRun, criteria: SewerCriteria, pipe: WorkedPipe) -> Iterator[Block]:
    yield Heading(tr("Flows"))
    yield Paragraph(" ".join(_sharing(run, criteria)))
    if criteria.system is not System.STORM:
        yield from _foul(criteria, pipe)
    if criteria.system is not System.FOUL:
        is_rational = criteria.storm_method in (StormMethod.FIXED, StormMethod.MONTANA)
        yield from (_rational if is_rational else _caquot)(criteria, pipe)
        yield from tabled_rain(criteria)
        if _is_usual_rain(criteria):
            yield Paragraph(
                tr(
                    "This rain is a customary figure, and was not measured on the site. It must be "
                    "confirmed from local records, for the return period that the client requires."
                )
            )
        if run.number("basins") + run.number("overflows") > 0:
            yield Paragraph(
                tr(
                    "Below a basin or an overflow, the storm flow is what that structure lets "
                    "through, plus the peak of the active area that joins further down."
                )
            )
    yield from _design_flow(run, criteria, pipe)


def _sharing(run: RecordedRun, criteria: SewerCriteria) -> Iterator[str]:
    yield tr("Each pipe carries its own load and that of all the pipes above it.")
    if OUTPUT_CATCHMENTS.name in run.layers and run.number("area_ha") > 0:
        sites = {
            CellSite.NODE: tr("The ground is shared by the perpendicular bisectors of the nodes."),
            CellSite.NEAREST_PIPE: tr("Each piece of ground drains to the nearest pipe."),
        }
        usual = tr("The ground is shared by the perpendicular bisectors of the pipes' midpoints.")
        yield sites.get(run.criteria(SewerCells).cells_by, usual)
    if criteria.system is not System.STORM and run.number("buildings") > 0:
        yield tr("Each building counts on the nearest pipe.")


def _foul(criteria: SewerCriteria, pipe: WorkedPipe) -> Iterator[Block]:
    mean, peak, people = pipe[s.MEAN_LS], pipe[s.PEAK], pipe[s.PEOPLE]
    share = criteria.return_pct / 100
    if people > 0 and share > 0:
        legend = tr(
            "Qm: mean foul flow (L/s); r: share of the water that reaches the sewer; N: people "
            "served; d: water used (L a head a day)."
        )
        yield Formula("Q_{m} = r N d / 86400", legend)
        allowance = mean * SECONDS_A_DAY / share / people
        numbers = (share, people, allowance)
        yield worked("Q_{m}", "$ × $ × $ / 86400", *numbers, gives=mean, unit="L/s", of=pipe.case)
        if abs(allowance - criteria.allowance_lpd) > _AGREES * allowance:
            yield Paragraph(
                tr(
                    "The water used a head is the mean above this pipe. It counts the districts "
                    "that have an allowance of their own, and the uses that are not domestic."
                )
            )
    by_area = criteria.foul_lsha > 0
    legend = tr("Qu: peak foul flow (L/s); p: peak factor.")
    if by_area:
        legend += " " + tr("q: further flow by area (L/s/ha); A: area drained (ha).")
    equation = "Q_{u} = p Q_{m}" + " + q A" * by_area
    template, terms = "1.5 + 2.5 / √($)", [mean]
    if criteria.peak_factor is not None:
        yield Formula(equation, legend)
    elif criteria.peak_method is PeakMethod.FLOW:
        yield Formula(f"{equation};  p = min(4; 1.5 + 2.5 / √Q_{{m}})", legend)
    else:
        factor = "min(4; max(1.5 + 2.5 / √Q_{m}; 2.6 − 0.4 log_{10}(N / 1000)))"
        yield Formula(f"{equation};  p = {factor}", legend)
        if people > 0:
            template, terms = f"max({template}; 2.6 − 0.4 × log_{{10}}($))", [mean, people / 1000]
    if criteria.peak_factor is None and mean > 0:
        yield worked("p", f"min(4; {template})", *terms, gives=peak)
    terms = [peak, mean, *[criteria.foul_lsha, pipe[s.TOTAL_HA]] * by_area]
    yield worked("Q_{u}", "$ × $" + " + $ × $" * by_area, *terms, gives=pipe[s.FOUL_LS], unit="L/s")


def _rational(criteria: SewerCriteria, pipe: WorkedPipe) -> Iterator[Block]:
    rain, minutes = pipe[s.RAIN_LSHA], pipe[s.TC_MIN]
    if criteria.storm_method is StormMethod.MONTANA:
        legend = tr("i: intensity (L/s/ha); t: inlet time plus the longest travel time (min).")
        yield Formula("i = 166.67 a t^{b}", legend)
        a, b = map(float, criteria.rain.pair_at(minutes) if minutes > 0 else (np.nan, np.nan))
        yield worked("i", "166.67 × $ × $^{$}", a, minutes, b, gives=rain, unit="L/s/ha")
    legend = tr(
        "Rational method. Qp: storm flow (L/s); i: intensity (L/s/ha); C: runoff coefficient; A: "
        "area (ha). Σ C A is the active area."
    )
    yield Formula("Q_{p} = i Σ C A", legend)
    terms = (rain, pipe[s.MEAN_C], pipe[s.TOTAL_HA])
    yield worked("Q_{p}", "$ × $ × $", *terms, gives=pipe[s.STORM_LS], unit="L/s", of=pipe.case)


def _caquot(criteria: SewerCriteria, pipe: WorkedPipe) -> Iterator[Block]:
    a, b = criteria.rain.one_pair()
    k, u, v, w = 0.5**b * a / 6.6, 1 + 0.287 * b, -0.41 * b, 0.95 + 0.507 * b
    is_first = criteria.storm_method is StormMethod.CAQUOT_1977
    legend = tr(
        "Caquot's formula. Qp: storm flow (L/s); I: slope of the catchment (m/m); C: runoff "
        "coefficient; A: area (ha); a, b: Montana's pair."
    )
    yield Formula("Q_{p} = 1000 m (k I^{v} C A^{w})^{1/u}", legend)
    yield Formula("k = 0.5^{b} a / 6.6;  u = 1 + 0.287 b;  v = −0.41 b;  w = 0.95 + 0.507 b")
    legend = tr(
        "L: longest path (hm). Catchments are assembled in series and in parallel, and the result "
        "is held between the largest of their flows and their sum."
    )
    power = "0.84 b/u" if is_first else "0.7 b"
    yield Formula(f"m = (M/2)^{{{power}}};  M = max(L / √A; 0.8)", legend)
    yield worked("k", "0.5^{$} × $ / 6.6", b, a, gives=k)
    runoff, slope, path_hm = pipe[s.MEAN_C], pipe[s.BASIN_PCT] / 100, pipe[f.FLOWLEN_M] / 100
    area, exponent = pipe[s.TOTAL_HA], b * (0.84 / u if is_first else 0.7)
    if area > 0:
        shape = (np.maximum(path_hm / area**0.5, 0.8) / 2) ** exponent
        template = "(max($ / √($); 0.8) / 2)^{$}"
        yield worked("m", template, path_hm, area, exponent, gives=shape, of=pipe.case)
        template, terms = "1000 × $ × ($ × $^{$} × $ × $^{$})^{1/$}", (k, slope, v, runoff, area, w)
        yield worked("Q_{p}", template, shape, *terms, u, gives=pipe[s.STORM_LS], unit="L/s")


def _is_usual_rain(criteria: SewerCriteria) -> bool:
    if criteria.storm_method is StormMethod.FIXED:
        return criteria.intensity_lsha == SewerCriteria.intensity_lsha
    usual = (SewerCriteria.montana_a, SewerCriteria.montana_b)
    return criteria.tabled is None and (criteria.montana_a, criteria.montana_b) == usual


def _design_flow(run: RecordedRun, criteria: SewerCriteria, pipe: WorkedPipe) -> Iterator[Block]:
    fields = {"Q_{u}": s.FOUL_LS, "Q_{p}": s.STORM_LS, "Q_{a}": s.OTHER_LS}
    pipes, legend = listed_pipes(run), tr("Q: design flow (L/s).")
    terms = {symbol: pipe[each] for symbol, each in fields.items() if np.nansum(abs(pipes[each]))}
    if "Q_{a}" in terms and has_pumped_excess(run, criteria):
        legend += " " + tr(
            "Qa: infiltration, point inflows, and what the pumps upstream deliver beyond their "
            "own inflow, all running at once."
        )
    elif "Q_{a}" in terms:
        legend += " " + tr("Qa: infiltration and point inflows, which are not peaked.")
    if len(terms) > 1:
        yield Formula(f"Q = {' + '.join(terms)}", legend)
        template = " + ".join("$" * len(terms))
        yield worked("Q", template, *terms.values(), gives=pipe[f.Q_LS], unit="L/s", of=pipe.case)


def has_pumped_excess(run: RecordedRun, criteria: SewerCriteria) -> bool:
    return criteria.carry_pumped and run.number("lifts") > 0
