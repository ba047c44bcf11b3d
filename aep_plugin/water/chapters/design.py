"""The chapters on a designed water network and on its fire flows."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import N_, tr
from ...core.arrays import ratio
from ...core.note.blocks import Block, Bullets, Column, Formula, Grid, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun, feature_grid, field_column, sentence
from ...core.note.worked import worked
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...core.words import money
from ..fire.cases import HydrantCriteria, Hydrants
from ..sizing import fields as s
from ..sizing.scheme import SizingCriteria, Zoning
from .costs import margin_costs, rule_costs
from .devices import devices
from .fittings import fitting_sections, unused_for_fittings
from .network import (
    demand_method,
    demand_sentences,
    network_results,
    pressure_sentences,
    solver_method,
    unused_criteria,
)
from .reinforcing import reinforcement


def design_sentences(run: RecordedRun) -> Iterator[str]:
    if not (said := list(demand_sentences(run))):
        return
    yield from said
    if len(sizes := run.column("sizes", f.DN)):
        text = tr(
            "The {km:.2f} km that are sized here run from DN {least:g} to DN {most:g}, and these "
            "pipes alone cost {cost}."
        )
        km = run.column("sizes", f.LAID_M).sum() / 1000
        if np.isclose(km, run.terms("water", "laid_m")[0] / 1000):
            text = tr(
                "Its sizes run from DN {least:g} to DN {most:g}, and the pipes alone cost {cost}."
            )
        figures = {
            "least": sizes.min(),
            "most": sizes.max(),
            "cost": money(run.number("cost"), run.currency),
        }
        yield from sentence(text, km=km, **figures)
    yield from pressure_sentences(run)
    (met, low), count = run.terms("fire", "met", "low_m"), run.number("hydrants")
    text = tr(
        "The fire flow can be drawn at {met:.0f} of the {count:.0f} points where it is tried, with "
        "{low:.1f} m left at the weakest, {node}."
    )
    if met == count:
        text = tr(
            "The fire flow can be drawn wherever it is tried, with {low:.1f} m left at the "
            "weakest point, {node}."
        )
    yield from sentence(
        text, met=met, count=count, low=low, node="".join(run.texts("fire", "node"))
    )


def design_sections(run: RecordedRun) -> Iterator[Block]:
    yield from demand_method(run)
    yield from solver_method(run)
    yield from _sizing_method(run)
    yield from reinforcement(run)
    yield from rule_costs(run)
    yield from margin_costs(run)
    yield from design_results(run)


def design_results(run: RecordedRun) -> Iterator[Block]:
    yield from _sizes(run)
    yield from network_results(run)
    if run.number("hydrants"):
        yield from _fires(run)
    yield from fitting_sections(run, tr("Valves and fittings"))


def _sizing_method(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Choice of the sizes"))
    yield Formula(
        "min Σ L c(D)", tr("L: length along the slope (m); c: price of a metre of size D")
    )
    lengths, costs = (run.column("sizes", field) for field in (f.LAID_M, f.COST))
    if np.nansum(costs):
        row, whole = int(np.nanargmax(costs)), np.nansum(costs)
        numbers = (lengths[row], costs[row] / lengths[row], whole - costs[row])
        case = tr("DN {dn:g}, and then all the other sizes").format(
            dn=run.column("sizes", f.DN)[row]
        )
        yield worked("Σ L c", "$ × $ + $", *numbers, gives=whole, unit=run.currency, of=case)
    rules = [
        tr("At the peak hour, with the tanks low, each served node has its least pressure."),
        tr("No pipe is then too fast, and the grade line clears every pipe all along it."),
        tr("At rest, with the tanks full, each pipe's class bears the pressure on it."),
        tr("Over the peak day, each tank gets what it gives, and no source passes its yield."),
    ]
    if run.number("hours") > 1:
        text = tr("These rules hold in each of the {count:.0f} states that the patterns give.")
        rules.append(text.format(count=run.number("hours")))
    if run.number("hydrants"):
        rules.append(tr("A fire at any one hydrant leaves the network its least fire pressure."))
    yield Bullets(rules)
    if run.number("given_up") > 0:
        text = tr(
            "A few nodes that the widest pipes barely serve were left out of these rules, since "
            "they added over {share:g} % to the cost. Any that fail are listed below."
        )
        yield Paragraph(text.format(share=run.criteria(SizingCriteria).marginal_pct))
    if run.number("from_earlier") > 0:
        yield Paragraph(
            tr(
                "The sizes are those of the last design, changed only where an edit called for "
                "it, and checked by a full solve. The first design was found as follows."
            )
        )
    yield Paragraph(
        tr(
            "Linear programmes find the cheapest blend of sizes from several starts. The blend is "
            "rounded and improved one size at a time, and each design is checked by a full solve. "
            "The result is the cheapest found, which on a looped network is not proved the least."
        )
    )


def _sizes(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Sizes chosen"))
    columns = [Column(tr(f.MATERIAL.alias), run.column("sizes", f.MATERIAL))]
    for field in (f.DN, f.PN_BAR, f.DIAM_MM, f.LAID_M, f.COST):
        columns.append(field_column(field, run.column("sizes", field), currency=run.currency))
    each = ratio(run.column("sizes", f.COST), run.column("sizes", f.LAID_M))
    columns.insert(-1, Column(run.priced(tr("Price of a metre")), each, 2))
    yield Grid(tr("Length and cost of each size"), columns)
    yield from _settled(run)
    classes = (f.PIPE_ID, f.ZONE, f.DN, f.PN_BAR, s.BORNE_M, f.LAID_M, f.COST)
    yield run.features(
        OUTPUT_PIPES.name,
        tr("Class of each pipe"),
        *classes,
        where=lambda pipes: pipes[f.LAID_M] > 0,
        totals=classes[-2:],
    )
    yield from devices(run)


def _settled(run: RecordedRun) -> Iterator[Block]:
    """A checker would otherwise take these sizes for the search's own."""
    if pipes := run.layers.get(OUTPUT_PIPES.name):
        is_kept = pipes.flags(f.KEEP)
        is_imposed = (pipes[f.FIX_DN] > 0) & ~is_kept
        for caption, rows in (
            (tr("Sizes imposed by the designer"), is_imposed),
            (tr("Pipes that exist"), is_kept),
        ):
            fields = (f.PIPE_ID, f.MATERIAL, f.DN, f.DIAM_MM, f.LAID_M)
            yield feature_grid(pipes.take(np.flatnonzero(rows)), caption, fields)


def _fires(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Fire"))
    text = tr(
        "Each hydrant in turn draws its fire flow on top of the peak demand, with the tanks low. "
        "The hydrant and every served node must keep {pressure:g} m, and every pipe stay full. "
        "A node's own least pressure counts if it is lower. A node that is too low even with no "
        "fire does not count against the other hydrants. The head to spare is the least anywhere "
        "in the network, so it may be less than the hydrant's own."
    )
    yield Paragraph(text.format(pressure=run.criteria(HydrantCriteria).fire_pressure_m))
    yield run.features(
        OUTPUT_NODES.name,
        tr("Hydrants"),
        *(f.NODE_ID, f.PRESS_M, s.NEED_LS, s.FIRE_M, s.SPARE_M, s.AVAIL_LS, s.LIMITED_BY, f.STATUS),
        where=lambda nodes: nodes[s.NEED_LS] > 0,
    )


def _fire_flows(run: RecordedRun) -> Iterator[Block]:
    yield from solver_method(run)
    yield from _fires(run)


def unused_in_design(run: RecordedRun) -> Iterator[str]:
    yield from unused_criteria(run)
    yield from unused_for_fittings(run)
    if run.criteria(HydrantCriteria).hydrants is not Hydrants.PLACED:
        yield "hydrant_reach_m"
    if not run.number("hydrants"):
        yield from ("fire_pressure_m", "hydrants", "hydrant_bore_mm", "fire_velocity_ms")
    if run.criteria(SizingCriteria).pressure_zones is Zoning.NONE:
        yield "zone_loss_m"
    nodes = run.layers.get(OUTPUT_NODES.name)
    if nodes and not (nodes[s.FILL_LS] > 0).any():
        yield "supply_hours"
    if not run.number("given_up"):
        yield "marginal_pct"
    yield "price_margins"
    if not run.texts("works", "work"):
        yield from ("reinforce", "upkeep_pct")
    if not run.text("catalogue").startswith("catalogues/"):
        yield "pipe_material"


CHAPTERS = (
    Chapter(
        "designwater",
        N_("Water network design"),
        design_sections,
        unused_in_design,
        opening=design_sentences,
    ),
    Chapter("fireflow", N_("Fire flow"), _fire_flows, unused_criteria),
)
