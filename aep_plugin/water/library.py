"""The parts of a water model that are not features: curves, patterns, controls and the like."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from ..core.api import N_, InputError, Progress
from .control_text import ControlText, number_text, quoted, split_words, to_number
from .link_curves import Points
from .rule_text import Clause, ControlRule

SETTINGS = "SETTINGS"
IMPORTED = "epanet"  # This is the `origin` of a pipe whose model needs its settings table.
# Heads and flows do not depend on these sections of an EPANET file.
NO_HYDRAULICS = (
    *("TITLE", "TAGS", "LABELS", "BACKDROP", "REPORT", "ENERGY", "QUALITY", "SOURCES"),
    *("REACTIONS", "MIXING", "ROUGHNESS"),
)

Entry = tuple[str, str, Sequence[str]]  # An entry is a section, a name in it, and its values.


@dataclass(frozen=True)
class Library:
    """A curve gives m against L/s, or for a tank m³ against the height above its ground."""

    curves: Mapping[str, Points] = field(default_factory=dict)
    patterns: Mapping[str, Sequence[float]] = field(default_factory=dict)
    controls: Sequence[ControlText] = ()
    # By node id: L/s and pattern, beyond the node's own base_ls.
    demands: Mapping[str, Sequence[tuple[float, str | None]]] = field(default_factory=dict)
    rules: Sequence[ControlRule] = ()
    # By section: the lines of an imported file that we do not model.
    kept: Mapping[str, Sequence[str]] = field(default_factory=dict)

    @classmethod
    def of_entries(cls, entries: Iterable[Entry]) -> Library:
        found: dict[str, dict[str, list[Any]]] = {section: {} for section in _FORMS}
        for section, name, values in entries:
            read, form = _FORMS[section]
            items = found[section][name] = []
            for value in values:
                try:
                    items += read(value or "")
                except ValueError:
                    text = N_('{section}/{name} has "{value}". Write it in the form "{form}".')
                    words = {"section": section, "name": name, "value": value, "form": form}
                    raise InputError("bad_setting", text, SETTINGS, **words) from None
        controls = [control for of_link in found["controls"].values() for control in of_link]
        rules = [_rule(name, clauses) for name, clauses in found["rules"].items()]
        parts = found["curves"], found["patterns"], controls, found["node_demands"]
        return cls(*parts, rules, found["epanet_kept"])

    def entries(self) -> Iterator[Entry]:
        for name, points in self.curves.items():
            yield "curves", name, [" ".join(map(number_text, point)) for point in points]
        for name, factors in self.patterns.items():
            yield "patterns", name, [number_text(factor) for factor in factors]
        by_link = defaultdict(list)
        for control in self.controls:
            by_link[control.link].append(str(control))
        for name, controls in by_link.items():
            yield "controls", name, controls
        for name, demands in self.demands.items():
            texts = [f"{number_text(ls)} {quoted(by) if by else ''}".strip() for ls, by in demands]
            yield "node_demands", name, texts
        for rule in self.rules:
            yield "rules", rule.name, rule.lines()
        for name, lines in self.kept.items():
            yield "epanet_kept", name, lines

    def name_what_is_kept(self, table: str, progress: Progress) -> None:
        names = [name for name in self.kept if name not in ("OPTIONS", "TIMES")]
        if unknown := ", ".join(f"[{name}]" for name in names if name not in NO_HYDRAULICS):
            text = N_(
                "AEP does not model {sections}, so its results may differ from those of the "
                "program that wrote the file. They are kept for export."
            )
            progress.warn("epanet_not_modelled", text, table, sections=unknown)
        if known := ", ".join(f"[{name}]" for name in names if name in NO_HYDRAULICS):
            text = N_("{sections}: kept for export but not run. Heads do not depend on them.")
            progress.note("epanet_kept", text, table, sections=known)

    def curve(self, name: str, table: str, row: int) -> Points:
        """Gives a curve by its name, or the points written in its place."""
        if name in self.curves:
            return self.curves[name]
        try:
            return points_in(name)
        except ValueError:
            raise _undefined("curves", name, table, row) from None

    def pattern(self, name: str, table: str, row: int) -> Sequence[float]:
        if name not in self.patterns:
            raise _undefined("patterns", name, table, row)
        return self.patterns[name]


def points_in(text: str) -> list[tuple[float, float]]:
    """Raises ValueError.

    >>> points_in("0 60; 12,5 40")
    [(0.0, 60.0), (12.5, 40.0)]
    """
    numbers = _numbers_in(text)
    if len(numbers) % 2:
        raise ValueError(text)
    return list(zip(numbers[::2], numbers[1::2]))


def _numbers_in(text: str) -> list[float]:
    words = text.replace(";", " ").replace(", ", " ").replace(",", ".").split()
    return [to_number(word) for word in words or [""]]


def _undefined(section: str, name: str, table: str, row: int) -> InputError:
    text = N_(
        'the settings table has no "{name}" in its {section} section. Give the table that goes '
        "with these layers as SETTINGS, or correct the name."
    )
    return InputError("undefined_name", text, table, row, section=section, name=name)


def _control_in(text: str) -> list[ControlText]:
    return [ControlText.parse(split_words(text))]


def _rule(name: str, clauses: list[Clause]) -> ControlRule:
    try:
        return ControlRule.of(name, clauses)
    except ValueError:
        text = N_("rules/{name} needs an IF and then a THEN that acts on links. Correct its rows.")
        raise InputError("bad_setting", text, SETTINGS, name=name) from None


def _demand_in(text: str) -> list[tuple[float, str | None]]:
    flow, _, pattern = text.partition(" ")
    return [(_numbers_in(flow)[0], pattern.strip().strip('"') or None)]


# For each section of the table, how a value is read, and an example.
_FORMS: dict[str, tuple[Callable[[str], list[Any]], str]] = {
    "curves": (points_in, "12.5 40"),
    "patterns": (_numbers_in, "1.25"),
    "controls": (_control_in, "LINK P1 OPEN IF NODE T1 BELOW 2.5"),
    "node_demands": (_demand_in, "0.8 night"),
    "rules": (lambda text: [Clause.parse(split_words(text))], "IF TANK T1 LEVEL ABOVE 4.5"),
    "epanet_kept": (lambda text: [" ".join(text.splitlines())], ""),
}
SECTIONS = tuple(_FORMS)
