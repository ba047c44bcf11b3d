"""The parts of a water design's chapter that say what its rules and its margins cost."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import tr
from ...core.note.blocks import Block, Column, Grid, Heading, Paragraph
from ...core.note.chapter import RecordedRun
from ..sizing.rule_costs import margin_words, rule_words
from ..sizing.scheme import BuildableCriteria


def rule_costs(run: RecordedRun) -> Iterator[Block]:
    if not (names := run.texts("rules", "rule")):
        return
    rules, free = run.criteria(BuildableCriteria), run.number("free_cost")
    added = run.numbers("rules", "added")
    yield Heading(tr("Rules of construction, and what they cost"))
    yield Paragraph(
        tr(
            "The pipes were first sized for the pressures alone. The rules below were then brought "
            "in one by one, and the sizes chosen again each time. So each cost is what a rule adds "
            "to those above it, and would differ in another order."
        )
    )
    if rules.size_by_street:
        yield Paragraph(
            tr(
                "A street goes straight on through its junctions. Its size may change only where a "
                "trunk joins it, or ends at a junction. A trunk is a pipe wider than the least "
                "size at hydrants, or with no such rule than the least of all."
            )
        )
    words = [rule_words(name, rules) for name in names]
    dropped = tr("{rule} (could not be kept)")
    words = [dropped.format(rule=a) if np.isnan(b) else a for a, b in zip(words, added)]
    totals, added = free + np.nancumsum([0, *added]), np.append(np.nan, added)
    yield Grid(
        tr("Cost of each rule"),
        [
            Column(tr("Rule"), [tr("The pressures alone"), *words]),
            Column(run.priced(tr("Adds")), added, 0),
            Column(tr("Adds (%)"), 100 * added / (free or 1), 1),
            Column(run.priced(tr("Cost of the pipes")), totals, 0),
        ],
    )


def margin_costs(run: RecordedRun) -> Iterator[Block]:
    if not len(added := run.numbers("margins", "added")):
        return
    yield Heading(tr("Cost against margin"))
    yield Paragraph(
        tr(
            "Each line gives what it would add to widen "
            "these pipes for one margin alone, on the same layout and with the same tanks. A new "
            "design for that margin may cost a little less. Where there is no cost, wider pipes "
            "were not found to be enough."
        )
    )
    steps = zip(run.numbers("margins", "pressure_m"), run.numbers("margins", "demand_pct"))
    cost, left_out = run.numbers("sizes", f.COST.name).sum(), run.numbers("margins", "left_out")
    columns = [
        Column(tr("Margin"), [margin_words(*step) for step in steps]),
        Column(run.priced(tr("Adds")), added, 0),
        Column(tr("Adds (%)"), 100 * added / (cost or np.nan), 1),
    ]
    if left_out.any():
        columns.append(Column(tr("Nodes that stand too high to have it"), left_out, 0))
    yield Grid(tr("Cost of each margin"), columns)
