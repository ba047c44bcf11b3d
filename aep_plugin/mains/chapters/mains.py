"""The chapters on pumped and gravity mains, and on the comparison of variants."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...core import fields as f
from ...core.api import N_, Table, tr
from ...core.criteria import describe
from ...core.note.blocks import Block, Column, Heading, Paragraph, annexed, chart
from ...core.note.chapter import Chapter, RecordedRun
from ...core.note.recorded import recorded_grid
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...hydraulics.chapter import criteria_of_other_laws, loss_formulas, with_friction
from ...hydraulics.friction import HeadLossCriteria, Law
from .. import fields as m
from ..aqueduct import AqueductCriteria, Conveyance
from ..charts import cost_chart, variant_chart
from ..criteria import AccessoryCriteria, GravityCriteria
from ..pumps import fields as p
from .accessories import accessories
from .openings import main_opening
from .workings import annuity_lines, aqueduct_lines, power_lines, yearly_cost_lines

_ENDS = (f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LAID_M)


def _law(run: RecordedRun) -> Law:
    return Law(run.text("headloss_law") or Law.COLEBROOK.value)


def _friction(run: RecordedRun) -> tuple[Table | None, Law, HeadLossCriteria]:
    return run.layers.get(OUTPUT_PIPES.name), _law(run), run.criteria(HeadLossCriteria)


def _losses(run: RecordedRun) -> Iterator[Block]:
    pipes, law, criteria = _friction(run)
    yield from loss_formulas(law, criteria, pipes)


def _is_aqueduct(run: RecordedRun) -> bool:
    free = Conveyance.FREE_SURFACE
    return run.algorithm == "gravitymain" and run.criteria(AqueductCriteria).conveyance is free


def _pipes(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Pipes"))
    flows = (f.DIAM_MM, f.Q_LS, f.V_MS, f.HLOSS_M, m.HEAD_UP_M, m.HEAD_DN_M, f.STATUS)
    grid = run.features(OUTPUT_PIPES.name, tr("Flows and heads"), *_ENDS, *flows, totals=[f.LAID_M])
    yield with_friction(grid, *_friction(run))
    if _law(run) is not Law.POWER and _has_own_terms(run):
        rough = (f.PIPE_ID, f.MATERIAL, f.ROUGH_MM, f.HW_C, f.MINOR_PCT, f.KEEP, f.FIX_DN)
        caption = tr("Roughness before ageing, and sizes imposed")
        yield annexed(run.features(OUTPUT_PIPES.name, caption, *rough))
    classes = (f.PIPE_ID, f.MATERIAL, f.DN, f.PN_BAR, m.SERVICE_M, m.TEST_BAR, m.CATHODIC, f.COST)
    yield run.features(OUTPUT_PIPES.name, tr("Classes and cost"), *classes, totals=[f.COST])
    levels = (f.NODE_ID, f.GROUND_M, f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M, f.HEAD_M, f.PRESS_M)
    yield run.features(OUTPUT_NODES.name, tr("Nodes"), *levels, m.EXCESS_M, f.STATUS)
    yield Paragraph(
        tr(
            "Water enters a tank at its overflow and leaves from its floor. Where water leaves a "
            "node, the head is that with which it leaves, beyond any pumps."
        )
    )
    yield from accessories(run)


def _has_own_terms(run: RecordedRun) -> bool:
    """Tells if a pipe has a size, a roughness or minor losses that the criteria do not give."""
    pipes, _, usual = _friction(run)
    if not pipes:
        return False
    terms = {f.ROUGH_MM: usual.rough_mm, f.HW_C: usual.hw_c, f.MINOR_PCT: usual.minor_pct}
    differ = any((abs(pipes[field] - value) > 1e-9).any() for field, value in terms.items())
    return differ or bool((pipes[f.KEEP] == 1).any() or (pipes[f.FIX_DN] > 0).any())


def _pumped(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Economic diameter"))
    yield Paragraph(
        tr(
            "Every size of the catalogue is tried in every pipe. The sizes kept give the least "
            "yearly cost, with a grade line that reaches the tanks and clears every crest."
        )
    )
    if run.texts("laid", "break_tanks"):
        text = tr("Pumping ends in a tank at a crest above the tanks, if gravity can serve them.")
        yield Paragraph(text)
    if (run.layers.get(OUTPUT_NODES.name, Table())[m.PLACED] == m.Placed.RELAY).any():
        yield Paragraph(
            tr(
                "Where the head would pass the highest class or the greatest for one station, it "
                "is shared equally among the fewest relay stations."
            )
        )
    yield from _losses(run)
    yield from power_lines(run)
    yield from annuity_lines(run)
    yield from yearly_cost_lines(run)
    duty = (f.NODE_ID, f.PUMP_LS, f.HMT_M, m.DRAWN_KW, m.ENERGY_KWH, m.YEAR_COST)
    yield run.features(
        OUTPUT_NODES.name, tr("Pumping stations"), *duty, where=lambda t: t[f.HMT_M] > 0
    )
    yield from _sizes_compared(run)
    yield from _pipes(run)


def _sizes_compared(run: RecordedRun) -> Iterator[Block]:
    chosen = run.column("sizes", f.CHOSEN)
    if not len(chosen):
        return
    guides = (f.PIPE_ID, f.Q_LS, *m.GUIDES_MM, f.DIAM_MM)
    caption = tr("Rules of thumb, and the bore chosen")
    yield replace(recorded_grid(run, "sizes", caption, *guides, rows=chosen), strong=None)
    costs = (m.PIPES_COST, m.PUMPS_COST, m.YEAR_COST, f.STATUS)
    sizes = (f.PIPE_ID, f.DN, f.DIAM_MM, f.V_MS, f.HLOSS_M, f.HMT_M)
    text = tr(
        "Each size is tried in one pipe at a time, and priced for the whole of its main. "
        "If it is laid in several classes, its bore and its gradient are those of the narrowest."
    )
    yield Paragraph(text)
    drawn = (m.DRAWN_KW, m.ENERGY_KWH, m.METRE_COST)
    yield _losses_by_size(run)
    caption = tr("Cost against diameter")
    yield recorded_grid(run, "sizes", caption, f.PIPE_ID, f.DN, *drawn, *costs)
    table = Table({c: run.column("sizes", c) for c in (*sizes, *costs, m.CAPITAL, f.CHOSEN)})
    yield chart(cost_chart(table, run.currency), tr("Yearly cost against diameter"), 115)


def _losses_by_size(run: RecordedRun) -> Block:
    fields = (f.PIPE_ID, f.DN, f.DIAM_MM, f.V_MS, f.HLOSS_M, f.HMT_M)
    grid = recorded_grid(run, "sizes", tr("Head loss against diameter"), *fields)
    terms = (
        Column("Re", run.numbers("size_terms", "reynolds"), 0),
        Column("f", run.numbers("size_terms", "factor"), 4),
        Column("J (m/km)", 1000 * run.numbers("size_terms", "slope"), 2),
    )
    known = (each for each in terms if len(each.values))
    return replace(grid, columns=[*grid.columns[:-2], *known, *grid.columns[-2:]])


def _gravity(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    if _is_aqueduct(run):
        yield Paragraph(tr("The aqueduct runs in uniform, subcritical flow between its drops."))
        yield from aqueduct_lines(run)
        flows = (f.DIAM_MM, f.Q_LS, f.SLOPE_PCT, f.FILL, f.V_MS, m.FROUDE)
        levels = (f.INV_UP_M, f.INV_DN_M, f.STATUS)
        yield run.features(OUTPUT_PIPES.name, tr("Reaches"), f.PIPE_ID, f.LAID_M, *flows, *levels)
        return
    yield Paragraph(
        tr(
            "Linear programming gives the cheapest length of each size that carries the flow and "
            "keeps the least pressure at every point of the ground. Each stretch has a class that "
            "holds its pressure at rest."
        )
    )
    yield from _losses(run)
    yield from _pipes(run)


def replaced_prices(run: RecordedRun) -> Iterator[str]:
    """Names the price of energy if a tariff took its place."""
    if run.number("tariff") == 1:
        yield "energy_price"


def _unused(run: RecordedRun) -> Iterator[str]:
    yield from replaced_prices(run)
    if not run.text("catalogue").startswith("catalogues/"):
        yield "pipe_material"
    if _is_aqueduct(run):
        for kind in (HeadLossCriteria, GravityCriteria, AccessoryCriteria):
            yield from describe(kind)
        yield from (
            "min_pressure_m",
            "tank_reach_m",
            "surge_margin_m",
            "min_stretch_m",
            "test_factor",
        )
        return
    yield from set(describe(AqueductCriteria)) - {"conveyance"}
    yield from criteria_of_other_laws(_law(run))


def _variants(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    yield Paragraph(
        tr("Capital is turned into a yearly repayment, and a year's running cost is added.")
    )
    yield from annuity_lines(run)
    costs = (p.CAPITAL, p.REPAYMENT, p.RUN_COST, m.YEAR_COST, p.EXTRA_PCT, p.PER_M3, p.VIOLATIONS)
    yield recorded_grid(run, "variants", tr("Ranking of the variants"), p.RANK, p.VARIANT, *costs)
    bars = (p.VARIANT, p.REPAYMENT, p.RUN_COST)
    names, repayment, running = (run.column("variants", field) for field in bars)
    yield chart(
        variant_chart(names, repayment, running, run.currency), tr("Yearly cost of the variants")
    )


CHAPTERS = (
    Chapter("pumpedmain", N_("Pumped main"), _pumped, _unused, opening=main_opening),
    Chapter("gravitymain", N_("Gravity main"), _gravity, _unused, opening=main_opening),
    Chapter("comparevariants", N_("Comparison of variants"), _variants),
)
