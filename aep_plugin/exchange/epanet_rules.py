"""The [RULES] of an EPANET file, read and written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Callable

from ..core import fields as f
from ..core.api import N_, Progress
from ..water.control_text import keyword
from ..water.model import SolverKind, WaterModel
from ..water.rule_text import Clause, ControlRule, Target, Variable
from .epanet_lines import INPUT, NOT_UNDERSTOOD, InpLine, Sections
from .epanet_links import Converters
from .epanet_nodes import Records
from .epanet_units import Units
from .ids import valid_ids


def read_rules(
    sections: Sections,
    units: Units,
    records: tuple[Records, Records],
    converters: Converters,
    progress: Progress,
) -> list[ControlRule]:
    """`records` are the nodes and the links."""
    nodes, links = records

    def clause_on(line: InpLine) -> Clause:
        try:
            clause = Clause.parse(line.words)
        except ValueError:
            raise line.error(NOT_UNDERSTOOD, " ".join(line.words)) from None
        if clause.subject is not Target.SYSTEM:
            record = line.look_up(clause.name, nodes if clause.subject is Target.NODE else links)
        if clause.variable is not Variable.SETTING:
            return clause.scaled(_factor(clause, units))
        if (factor := units.setting(record[f.PIPE_KIND])) != 1:
            return clause.scaled(factor)
        return replace(clause, value=converters[clause.name](clause.value))

    rules: dict[str, ControlRule] = {}
    for head, *lines in _paragraphs(sections["RULES"]):
        if any(keyword(line.words[0], "DISABLED") for line in lines):
            text = N_("the control on line {line} is disabled, and is not imported.")
            progress.warn("epanet_disabled", text, INPUT, line=head.position)
            continue
        name = head.word(1).strip() or "rule"
        while name in rules:
            name = f"{name}_{head.position}"
        try:
            rules[name] = ControlRule.of(name, map(clause_on, lines))
        except ValueError:
            text = N_(
                'line {line} of [{section}]: rule "{word}" needs an IF and then a THEN that acts '
                "on links. Correct it."
            )
            raise head.error(text, name) from None
    return list(rules.values())


def _paragraphs(lines: Sequence[InpLine]) -> list[list[InpLine]]:
    paragraphs: list[list[InpLine]] = []
    for line in lines:
        if keyword(line.words[0], "RULE"):
            paragraphs.append([])
        elif not paragraphs:
            raise line.error(NOT_UNDERSTOOD, " ".join(line.words))
        paragraphs[-1].append(line)
    return paragraphs


def _factor(clause: Clause, units: Units) -> float:
    return {
        **dict.fromkeys((Variable.DEMAND, Variable.FLOW), units.flow_ls),
        **dict.fromkeys((Variable.HEAD, Variable.LEVEL), units.length_m),
        Variable.PRESSURE: units.pressure_m,
    }.get(clause.variable, 1.0)


def rule_lines(
    rules: Sequence[ControlRule],
    model: WaterModel,
    units: Units,
    ids: tuple[Sequence[str], Sequence[str]],
    datum_m: Callable[[int], float],
) -> Iterator[str]:
    """`ids` are those of the nodes and the links. EPANET measures levels from `datum_m`."""

    def written(clause: Clause) -> Clause:
        row, factor = clause.row, _factor(clause, units)
        if clause.subject is not Target.SYSTEM:
            clause = replace(clause, name=ids[clause.subject is Target.LINK][row])
        if clause.variable in (Variable.LEVEL, Variable.PRESSURE):
            clause = replace(clause, value=clause.value + model.ground_m[row] - datum_m(row))
        if clause.variable is Variable.SETTING:
            factor = units.setting(SolverKind(model.kind[row]).link_kind)
        return clause.scaled(1 / factor)

    for name, rule in zip(valid_ids([rule.name for rule in rules], "R"), rules):
        yield from (f"RULE {name}", *rule.changed(written).lines())
