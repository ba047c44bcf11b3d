"""Writes docs/reference/ from the algorithms, the field schema and the design rules."""

from __future__ import annotations

import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from qgis.core import Qgis, QgsApplication

from ..aep_plugin.core.field import SCHEMA, Field
from ..aep_plugin.core.problems import Rule
from ..aep_plugin.core.resources import ROOT
from ..aep_plugin.works.items import ITEMS
from ..processing.provider import Provider

FOLDER = ROOT / "docs" / "reference"
_GENERATED = "<!-- Written by `make reference`. Do not edit. -->"
_HEADER = ("Parameter", "Meaning", "Default", "Settings section")


def pages(provider: Any) -> dict[str, str]:
    """Gives the text of each page, by file name."""
    algorithms = sorted(provider.algorithms(), key=lambda found: (found.group(), found.name()))
    texts, index = {}, []
    uses = Counter(row for a in algorithms for row, advanced in _rows(a).items() if advanced)
    meanings = Counter(row[0] for row, count in uses.items() if count > 1)
    common = [row for row, count in uses.items() if count > 1 and meanings[row[0]] == 1]
    for (group_id, title), members in groupby(algorithms, lambda a: (a.groupId(), a.group())):
        listed = list(members)
        entries = (_algorithm(algorithm, common) for algorithm in listed)
        texts[f"{group_id}.md"] = _page(title.partition(" ")[2], entries)
        index += [(f"[`{a.id()}`]({group_id}.md#{a.name()})", a.displayName()) for a in listed]
    others = (
        "See also the [fields](fields.md), the [codes of status and advice](rules.md) and the "
        "[items of a price table](items.md)."
    )
    texts["README.md"] = _page("Reference", [_table(("Algorithm", "Title"), index), others])
    common.sort(key=lambda row: row[-1])
    texts["common.md"] = _page("Parameters common to several algorithms", [_table(_HEADER, common)])
    texts["fields.md"] = _page("Fields", _fields())
    texts["rules.md"] = _page("Codes of `status` and `advice`", [_rules()])
    items = [(f"`{name}`", each.label, each.unit) for name, each in ITEMS.items()]
    texts["items.md"] = _page("Items of a price table", [_table(("Item", "Is", "Unit"), items)])
    return texts


def _page(title: str, parts: Iterable[str]) -> str:
    return "\n\n".join([f"{_GENERATED}\n# {title}", *filter(None, parts)]) + "\n"


def _table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    body = [[str(cell).replace("|", "\\|").replace("\n", " ") for cell in row] for row in rows]
    lines = [header, ["---"] * len(header), *body]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines) if body else ""


def _rows(algorithm: Any) -> dict[tuple[str, ...], bool]:
    """Gives each input's line in the table, and whether it is under Advanced. Those come last."""
    sections = {
        name.upper(): declared.section
        for declared in (() if _is_model(algorithm) else algorithm.step.criteria)
        for name in declared.criteria
    }
    flag, rows = Qgis.ProcessingParameterFlag, []
    for p in algorithm.parameterDefinitions():
        if not (p.flags() & flag.Hidden or p.isDestination() or p.type() == "expression"):
            row = (f"`{p.name()}`", _meaning(p), _default(p), sections.get(p.name(), ""))
            rows.append((row, bool(p.flags() & flag.Advanced)))
    return dict(sorted(rows, key=lambda pair: pair[1]))


def _algorithm(algorithm: Any, common: Sequence[tuple[str, ...]]) -> str:
    rows = _rows(algorithm)
    shared = [row for row, advanced in rows.items() if advanced and row in common]
    definitions = algorithm.parameterDefinitions()
    expressions = ", ".join(f"`{p.name()}`" for p in definitions if p.type() == "expression")
    outputs = [(f"`{o.name()}`", o.description()) for o in algorithm.outputDefinitions()]
    parts = [
        f"## {algorithm.name()}",
        f"**{algorithm.displayName()}.** {_help(algorithm)}",
        _table(_HEADER, [row for row in rows if row not in shared]),
        f"[Common parameters](common.md): {', '.join(row[0] for row in shared)}." if shared else "",
        expressions and f"Expressions: {expressions}.",
        _table(("Output", "Meaning"), sorted(outputs) if _is_model(algorithm) else outputs),
    ]
    return "\n\n".join(filter(None, parts))


def _is_model(algorithm: Any) -> bool:
    return hasattr(algorithm, "helpContent")


def _help(algorithm: Any) -> str:
    if _is_model(algorithm):
        return algorithm.helpContent()["ALG_DESC"]
    return algorithm.shortHelpString()


def _meaning(parameter: Any) -> str:
    options = parameter.options() if parameter.type() == "enum" else []
    choices = "; ".join(f"{number} {option}" for number, option in enumerate(options))
    sentences = (parameter.description(), parameter.help(), choices)
    return " ".join(f"{sentence.rstrip('.')}." for sentence in sentences if sentence)


def _default(parameter: Any) -> str:
    value = parameter.defaultValue()
    if isinstance(value, (bool, int, float, str)) and value != "":
        return f"{value:g}" if isinstance(value, float) else str(value)
    return "" if parameter.flags() & Qgis.ProcessingParameterFlag.Optional else "required"


def _fields() -> list[str]:
    def row(field: Field) -> tuple[str, ...]:
        limits = (field.least, field.most)
        span = " … ".join("" if limit is None else f"{limit:g}" for limit in limits)
        values = ", ".join(field.choices or ()) or (span if limits != (None, None) else "")
        return (
            f"`{field.name}`",
            field.alias,
            field.kind.__name__,
            values,
            ", ".join(field.synonyms),
        )

    given = sorted({row(field) for field in SCHEMA if field.is_given})
    computed = sorted({row(field)[:3] for field in SCHEMA if not field.is_given})
    return [
        "## Given",
        "You fill these, in any letter case. Each algorithm's page says which it reads.",
        _table(("Field", "Alias", "Type", "Values", "Also read from"), given),
        "## Computed",
        _table(("Field", "Alias", "Type"), computed),
    ]


def _rules() -> str:
    package = Rule.__module__.partition(".")[0]
    modules = [module for name, module in sys.modules.items() if name.startswith(f"{package}.")]
    rules = {item for module in modules for item in vars(module).values() if isinstance(item, Rule)}
    rows = sorted((f"`{rule.code}`", rule.meaning, rule.remedy) for rule in rules)
    return _table(("Code", "Meaning", "Remedy"), rows)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    ours = Provider()
    application.processingRegistry().addProvider(ours)
    FOLDER.mkdir(exist_ok=True)
    for name, text in pages(ours).items():
        (FOLDER / name).write_text(text, encoding="utf-8")
