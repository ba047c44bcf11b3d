"""Writes docs/reference/ from the algorithms, the field schema and the design rules."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from qgis.core import Qgis, QgsApplication

from ..aep_plugin.problems import Rule
from ..processing.about import ROOT
from ..processing.fields.field import SCHEMA, Field
from ..processing.parameters import Criteria
from ..processing.provider import Provider

FOLDER = ROOT / "docs" / "reference"
_GENERATED = "<!-- Written by `make reference`. Do not edit. -->"


def pages(provider: Any) -> dict[str, str]:
    """The text of each page, by file name."""
    algorithms = sorted(provider.algorithms(), key=lambda found: (found.group(), found.name()))
    texts, index = {}, []
    for (group_id, title), members in groupby(algorithms, lambda a: (a.groupId(), a.group())):
        listed = list(members)
        texts[f"{group_id}.md"] = _page(title.partition(" ")[2], map(_algorithm, listed))
        index += [(f"[`{a.id()}`]({group_id}.md#{a.name()})", a.displayName()) for a in listed]
    others = "See also the [fields](fields.md) and the [codes of status and advice](rules.md)."
    texts["README.md"] = _page("Reference", [_table(("Algorithm", "Title"), index), others])
    texts["fields.md"] = _page("Fields", _fields())
    texts["rules.md"] = _page("Codes of `status` and `advice`", [_rules()])
    return texts


def _page(title: str, parts: Iterable[str]) -> str:
    return "\n\n".join([f"{_GENERATED}\n# {title}", *filter(None, parts)]) + "\n"


def _table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    body = [[str(cell).replace("|", "\\|").replace("\n", " ") for cell in row] for row in rows]
    lines = [header, ["---"] * len(header), *body]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines) if body else ""


def _algorithm(algorithm: Any) -> str:
    sections = {
        name.upper(): declared.section
        for declared in getattr(algorithm, "PARAMETERS", ())
        if isinstance(declared, Criteria)
        for name in declared.criteria
    }
    hidden = Qgis.ProcessingParameterFlag.Hidden
    shown = [p for p in algorithm.parameterDefinitions() if not p.flags() & hidden]
    inputs = [p for p in shown if not p.isDestination() and p.type() != "expression"]
    inputs.sort(key=lambda p: bool(p.flags() & Qgis.ProcessingParameterFlag.Advanced))
    rows = [(f"`{p.name()}`", _meaning(p), _default(p), sections.get(p.name(), "")) for p in inputs]
    expressions = ", ".join(f"`{p.name()}`" for p in shown if p.type() == "expression")
    outputs = [(f"`{o.name()}`", o.description()) for o in algorithm.outputDefinitions()]
    parts = [
        f"## {algorithm.name()}",
        f"**{algorithm.displayName()}.** {_help(algorithm)}",
        _table(("Parameter", "Meaning", "Default", "Settings section"), rows),
        expressions and f"Expressions: {expressions}.",
        _table(("Output", "Meaning"), outputs),
    ]
    return "\n\n".join(filter(None, parts))


def _help(algorithm: Any) -> str:
    is_model = hasattr(algorithm, "helpContent")
    return algorithm.helpContent()["ALG_DESC"] if is_model else algorithm.shortHelpString()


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
