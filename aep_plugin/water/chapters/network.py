"""The chapter on a solved water network. A design's chapter uses its parts."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.arrays import ratio
from ...core.criteria import describe
from ...core.i18n import N_, tr, with_decimal_mark
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph, chart, facts
from ...core.note.chapter import Chapter, RecordedRun, feature_grid, sentence
from ...core.note.places import with_places
from ...core.note.worked import worked
from ...core.settings import RESULT
from ...core.standard import OUTPUT_CATCHMENTS, OUTPUT_NODES, OUTPUT_PIPES
from ...hydraulics.chapter import criteria_of_other_laws, loss_formulas, with_friction
from ...hydraulics.friction import HeadLossCriteria, Law
from .. import fields as w
from ..charts import tank_levels_chart
from ..nodal_demand import SECONDS_PER_DAY, DemandCriteria
from ..operation import TimeCriteria
from ..outlets import OutflowCriteria
from ..quality.criteria import CHLORINE, COLOUR, FRESHNESS
from .quality import quality_results

_TANKS_PER_CHART = 6


def demand_sentences(run: RecordedRun) -> Iterator[str]:
    people, flow = _figure(run, "population"), _figure(run, "demand_ls")
    text = tr("The network has {km:.2f} km of pipe, and delivers {flow:.2f} L/s.")
    if people:
        text = tr(
            "The network has {km:.2f} km of pipe, and delivers {flow:.2f} L/s to {people:.0f} "
            "people."
        )
    yield from sentence(text, km=run.terms("water", "laid_m")[0] / 1000, flow=flow, people=people)


def pressure_sentences(run: RecordedRun) -> Iterator[str]:
    low, high = run.terms("pressure", "low", "high")
    worst, best = ("".join(run.texts("pressure", name)) for name in ("worst", "best"))
    text = tr(
        "Where water is drawn, the pressure lies between {low:.1f} m, at {worst}, and {high:.1f} "
        "m, at {best}."
    )
    yield from sentence(text, low=low, high=high, worst=worst, best=best)


def _opening(run: RecordedRun) -> Iterator[str]:
    if said := list(demand_sentences(run)):
        yield from (*said, *pressure_sentences(run))
        if hours := run.criteria(TimeCriteria).duration_h:
            text = tr(
                "That demand is the first instant's, and the pressures are those of {hours:g} h."
            )
            yield text.format(hours=hours)


def demand_method(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Demand"))
    if _figure(run, "as_designed"):
        yield Paragraph(tr("The demands are those of the design that this network comes from."))
    elif run.criteria(DemandCriteria).peak_factor is not None:
        yield Paragraph(tr("Every demand is multiplied by the peak factor, and by nothing else."))
    elif _figure(run, "population"):
        yield Paragraph(tr("The people of each node draw their allowance at the peak hour."))
        legend = tr(
            "Q: demand (L/s); N: people; d: allowance (L a head a day); p: leakage; Kj: peak-day "
            "factor; α β: peak-hour factor Ko; Qb: flow given as such"
        )
        yield Formula("Q = N d (1 + p) K_{j} α β / 86400 + Q_{b}", legend)
        yield from _worked_demand(run)
    else:
        yield Paragraph(tr("The demands are taken as given."))
    if (unserved_ls := _figure(run, "unserved_ls")) >= 0.001:
        yield facts(tr("Demand"), (tr("Demand not met (L/s)"), unserved_ls, 3))


def _worked_demand(run: RecordedRun) -> Iterator[Block]:
    """Takes the node with most people. Its allowance is the mean of those who live round it."""
    nodes, cells = (run.layers.get(each.name) for each in (OUTPUT_NODES, OUTPUT_CATCHMENTS))
    factors, whole = run.criteria(DemandCriteria), _figure(run, "peak_factor")
    daily = (1 + factors.leakage_pct / 100) * factors.peak_day
    if nodes and nodes.has(w.SERVED_POP):
        row = int(np.nanargmax(nodes[w.SERVED_POP]))
        people, demand_ls = nodes[w.SERVED_POP][row], nodes[f.DEMAND_LS][row]
        given_ls = np.nansum([nodes[f.BASE_LS][row], nodes[w.EXTRA_LS][row]])
        allowance = (demand_ls - given_ls) * SECONDS_PER_DAY / whole / people
        numbers = (people, allowance, factors.leakage_pct / 100, factors.peak_day, whole / daily)
        case = tr("Node {name}").format(name=nodes[f.NODE_ID][row])
        template = "$ × $ × (1 + $) × $ × $ / 86400 + $"
        yield worked("Q", template, *numbers, given_ls, gives=demand_ls, unit="L/s", of=case)
    # Where the buildings hold the people, the areas round the nodes hold nobody.
    if cells and (is_peopled := cells[f.POPULATION] > 0).any():
        cells = cells.take(np.flatnonzero(is_peopled))
        shown = (
            f.CELL_NODE,
            f.CELL_PIPE,
            f.AREA_HA,
            f.DENS_HA,
            f.POPULATION,
            f.ALLOW_LPD,
            f.DEMAND_LS,
        )
        used = ratio(cells[f.DEMAND_LS] * SECONDS_PER_DAY / whole, cells[f.POPULATION])
        totals = (f.AREA_HA, f.POPULATION, f.DEMAND_LS)
        caption = tr("Areas supplied, between the perpendicular bisectors")
        yield feature_grid(cells | {f.ALLOW_LPD: used}, caption, shown, totals=totals)


def solver_method(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Head losses and balancing"))
    yield from loss_formulas(
        _law(run), run.criteria(HeadLossCriteria), run.layers.get(OUTPUT_PIPES.name)
    )
    yield Paragraph(
        tr(
            "The flows balance at every node, and the losses round every loop. These are the "
            "equations of Hardy Cross, solved all at once by the global gradient method."
        )
    )
    if run.criteria(OutflowCriteria).pressure_driven:
        legend = tr("q: flow drawn; Q: demand; P: pressure; P0, P1: pressures for none and for all")
        yield Formula("q = Q ((P − P_{0}) / (P_{1} − P_{0}))^{e}", legend)
        yield _worked_shortage(run)
    if _figure(run, "leaks"):
        legend = tr("q: leak; A: area of the leaks; m: its growth with the pressure P")
        yield Formula("q = 0.6 (A + m P) (2 g P)^{0.5}", legend)
        area, growth, pressure, lost = run.terms(
            "leak", "area_m2", "growth", "pressure_m", "lost_ls"
        )
        template = "0.6 × ($ + $ × $) × (2 × 9.8146 × $)^{0.5} × 1000"
        numbers = (area, growth, pressure, pressure)
        yield worked("q", template, *numbers, gives=lost, unit="L/s", of=_at_node(run, "leak"))
    if _figure(run, "rules") and run.criteria(TimeCriteria).duration_h:
        yield Paragraph(tr("Pumps and valves follow the model's rules, tested as in EPANET."))


def _worked_shortage(run: RecordedRun) -> Block:
    """Outside the two pressures, a node draws nothing or all."""
    law = run.criteria(OutflowCriteria)
    asked, drawn, pressure = run.terms("short", "asked_ls", "drawn_ls", "pressure_m")
    none, full = law.no_demand_m, law.full_demand_m
    numbers = (asked, float(np.clip(pressure, none, full)), none, full, none, law.demand_exponent)
    template = "$ × (($ − $) / ($ − $))^{$}"
    return worked("q", template, *numbers, gives=drawn, unit="L/s", of=_at_node(run, "short"))


def _at_node(run: RecordedRun, section: str) -> str:
    return tr("Node {name}").format(name="".join(run.texts(section, "node")))


def network_results(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Flows and pressures"))
    ends = (f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LAID_M, f.DIAM_MM)
    flows = (f.Q_LS, f.V_MS, f.HLOSS_M, f.STATUS)
    pipes = run.features(OUTPUT_PIPES.name, tr("Pipes"), *ends, *flows, totals=[f.LAID_M])
    yield with_friction(
        pipes, run.layers.get(OUTPUT_PIPES.name), _law(run), run.criteria(HeadLossCriteria)
    )
    loads = (f.NODE_ID, f.GROUND_M, w.SERVED_POP, f.DEMAND_LS)
    heads = (f.HEAD_M, f.PRESS_M, w.STATIC_M, w.PLOW_M, w.PHIGH_M, f.STATUS)
    nodes = run.features(OUTPUT_NODES.name, tr("Nodes"), *loads, *heads, totals=loads[2:])
    yield with_places(nodes, run, run.layers.get(OUTPUT_NODES.name))
    yield from _loop_closures(run)
    yield from _tank_levels(run)


def unused_criteria(run: RecordedRun) -> Iterator[str]:
    law = _law(run)
    yield from criteria_of_other_laws(law)
    if not law.is_darcy:
        yield from ("age_years", "ageing_mm_year", "viscosity_mm2s")
    if not run.criteria(OutflowCriteria).pressure_driven:
        yield from ("no_demand_m", "full_demand_m", "demand_exponent")
    if not _figure(run, "emitters"):
        yield from ("emitter_exponent", "emitter_backflow")
    if not _figure(run, "rules"):
        yield "rule_step_min"
    if not run.criteria(TimeCriteria).duration_h:
        yield from set(describe(TimeCriteria)) - {"tank_limits"}
        yield from (*CHLORINE.criteria, *FRESHNESS.criteria)
    yield from COLOUR.criteria
    cells = run.layers.get(OUTPUT_CATCHMENTS.name)
    if cells and not (cells[f.POPULATION] > 0).any():
        yield "sharing"
    if _figure(run, "as_designed") or not _figure(run, "population"):
        yield from set(describe(DemandCriteria)) - {"peak_factor", "spread_ls"}
    elif run.criteria(DemandCriteria).peak_factor is not None:
        yield from ("leakage_pct", "peak_day", "peak_alpha", "peak_beta")


def _figure(run: RecordedRun, name: str) -> float:
    return run.settings.number(f"{RESULT}.water", name, 0.0)


def _law(run: RecordedRun) -> Law:
    return Law(run.settings.text(f"{RESULT}.water", "headloss_law", Law.COLEBROOK.value))


def _loop_closures(run: RecordedRun) -> Iterator[Block]:
    pipes = run.column("loops", w.LOOP_PIPES)
    columns = [
        Column(tr(w.LOOP.alias), range(1, len(pipes) + 1)),
        Column(tr(w.LOOP_PIPES.alias), pipes),
    ]
    if len(losses := run.column("loops", w.LOSSES_M)):
        listed = ((each or "").replace(", ", " ; ").replace("-0.000", "0.000") for each in losses)
        signed = list(map(with_decimal_mark, listed))
        columns.append(Column(tr(w.LOSSES_M.alias), signed))
    for field in (w.FORWARD_M, w.BACKWARD_M, w.DROP_M, w.CLOSURE_M):
        values = run.column("loops", field)
        if field is not w.DROP_M or values.any():
            columns.append(Column(tr(field.alias), values, 4))
    yield Grid(tr("Loop closures"), columns)


def _tank_levels(run: RecordedRun) -> Iterator[Block]:
    hours, tanks = run.numbers("time", "hours"), run.settings.names(f"{RESULT}.tanks")
    if len(hours):
        yield Heading(tr("Run over time"))
        yield Paragraph(
            tr(
                "The network is solved at each step and event, and the tanks fill or empty in "
                "between. The tables show the first instant, and the rules broken at any time."
            )
        )
    for first in range(0, len(tanks), _TANKS_PER_CHART):
        levels = {tank: run.numbers("tanks", tank) for tank in tanks[first:][:_TANKS_PER_CHART]}
        yield chart(tank_levels_chart(hours, levels), tr("Water level in the tanks"))


def _solved_network(run: RecordedRun) -> Iterator[Block]:
    yield from demand_method(run)
    yield from solver_method(run)
    yield from network_results(run)
    yield from quality_results(run)


CHAPTERS = (
    Chapter("solvewater", N_("Water network"), _solved_network, unused_criteria, opening=_opening),
)
