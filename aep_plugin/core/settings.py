"""The settings table: whatever a run uses or finds that is not a feature."""

from __future__ import annotations

from collections.abc import Mapping
from difflib import get_close_matches
from enum import Enum
from typing import Any

import numpy as np

from .arrays import Floats
from .cells import read_truth
from .criteria import Criterion
from .field import given
from .i18n import N_
from .numbers import read_numbers
from .problems import InputError
from .progress import Progress
from .table import Table

FORMAT = 1
# Sections under this name tell of one run, and are not handed on to the next.
RESULT = "result"

SECTION = given("section", N_("Section"), str)
NAME = given("name", N_("Name"), str, synonyms=("nom",))
SEQ = given("seq", N_("Position"), int)
VALUE = given("value", N_("Value"), str, synonyms=("valeur",))
FIELDS = (SECTION, NAME, SEQ, VALUE)


class Settings:
    """Each section and name has a sequence of texts. A single value is a sequence of one."""

    def __init__(self, name: str = "SETTINGS") -> None:
        self.name = name
        self._sections: dict[str, dict[str, list[str | None]]] = {}

    @classmethod
    def read(cls, table: Table) -> Settings:
        settings = cls(table.name)
        sections, names = table.required(SECTION), table.required(NAME)
        seqs, values = np.nan_to_num(table[SEQ]), table[VALUE]
        found: dict[tuple[str, str], list[int]] = {}
        for row, key in enumerate(zip(sections, names)):
            found.setdefault(key, []).append(row)
        for (section, name), rows in found.items():
            ordered = sorted(rows, key=seqs.__getitem__)
            settings._sections.setdefault(section.lower(), {})[name] = list(values[ordered])
        version = settings.number("aep", "format", FORMAT)
        if version > FORMAT:
            text = N_("its format, {found:g}, comes from a newer AEP. Update the plugin.")
            raise InputError("newer_format", text, table.name, found=version)
        return settings

    def sections(self) -> list[str]:
        return list(self._sections)

    def names(self, section: str) -> list[str]:
        return list(self._sections.get(section, ()))

    def texts(self, section: str, name: str) -> list[Any]:
        return list(self._sections.get(section, {}).get(name, ()))

    def text(self, section: str, name: str, default: Any = None) -> Any:
        texts = self.texts(section, name)
        return default if not texts or texts[0] is None else texts[0]

    def numbers(self, section: str, name: str) -> Floats:
        # A spreadsheet may have turned our points into commas, but never groups digits here.
        texts = [text and text.replace(",", ".") for text in self.texts(section, name)]
        try:
            return read_numbers(texts, "", self.name, f"{section}/{name}", Progress())
        except InputError as error:
            error.problem.rows = []  # They count in this sequence, not in the table.
            raise

    def number(self, section: str, name: str, default: Any = None) -> Any:
        numbers = self.numbers(section, name)
        return default if len(numbers) == 0 or np.isnan(numbers[0]) else float(numbers[0])

    def put(self, section: str, name: str, value: Any) -> None:
        """Stores a value, or a sequence of them."""
        values = value if isinstance(value, (list, tuple, np.ndarray)) else [value]
        self._sections.setdefault(section, {})[name] = [_as_text(value) for value in values]

    def put_all(self, section: str, values: Mapping[str, Any]) -> None:
        for name, value in values.items():
            self.put(section, name, value)

    def __or__(self, other: Settings) -> Settings:
        """Gives the rows of both. Where both have a name, the other's value is kept."""
        joined = Settings(self.name)
        for section, values in (*self._sections.items(), *other._sections.items()):
            joined._sections.setdefault(section, {}).update(values)
        return joined

    def completed(self, section: str, values: Mapping[str, Any]) -> Settings:
        """Gives a copy that has these values wherever it had none."""
        missing = Settings()
        missing.put_all(section, {n: v for n, v in values.items() if not self.text(section, n)})
        return self | missing

    def handed_on(self) -> Settings:
        """Gives a copy without the results of the run that wrote it."""
        copy = Settings(self.name)
        copy.put("aep", "format", FORMAT)
        for section, values in self._sections.items():
            if section != "aep" and section.partition(".")[0] != RESULT:
                copy._sections[section] = dict(values)
        return copy

    def warn_of_misspellings(self, known: Mapping[str, set[str]], log: Progress) -> None:
        """Other algorithms may share a section, so only a name close to a known one is doubted."""
        for section, names in known.items():
            for name in self.names(section):
                close = get_close_matches(name.lower(), names, 1, 0.9)
                if close and name.lower() not in names:
                    text = N_("{section}/{name} is not a setting of this algorithm. Is it {close}?")
                    words = {"section": section, "name": name, "close": close[0]}
                    log.warn("unknown_setting", text, self.name, **words)

    def spelling(self, section: str, name: str) -> str:
        """Gives a name in the letter case that the table has it in."""
        return {known.lower(): known for known in self.names(section)}.get(name, name)

    def criterion(self, section: str, name: str, criterion: Criterion) -> Any:
        """Gives the table's value of a criterion, or its default."""
        spelling = self.spelling(section, name)
        texts = self.texts(section, spelling)
        if not texts or texts[0] is None:
            return criterion.default
        value, allowed = self._understood(section, spelling, criterion)
        if value is None or len(set(texts)) > 1:
            text = N_('{section}/{name} is "{value}". Give it once, as {allowed}.')
            words = {"section": section, "name": name, "value": '", "'.join(map(str, texts))}
            raise InputError("bad_setting", text, self.name, allowed=allowed, **words)
        return value

    def _understood(self, section: str, name: str, criterion: Criterion) -> tuple[Any, str]:
        """Gives the value, or None if it is not allowed, and a text that says what is allowed."""
        text = self.text(section, name)
        if criterion.options:
            choices = {str(option.value).lower(): option for option in criterion.options}
            # The reference numbers the options as a parameter takes them.
            numbered = {str(number): option for number, option in enumerate(criterion.options)}
            known = choices if any(map(str.isdigit, choices)) else numbered | choices
            return known.get(text.lower()), " | ".join(choices)
        if isinstance(criterion.default, bool):
            return read_truth(text), "1 | 0"
        if isinstance(criterion.default, str):
            return text, "…"
        number = self.number(section, name, np.nan)
        allowed = "{:g} … {:g}".format(*criterion.span)
        if not criterion.allows(number):
            return None, allowed
        return int(number) if isinstance(criterion.default, int) else number, allowed

    def table(self) -> Table:
        rows = [
            (section, name, seq, value)
            for section, names in self._sections.items()
            for name, values in names.items()
            for seq, value in enumerate(values)
        ]
        return Table({field: [row[i] for row in rows] for i, field in enumerate(FIELDS)})


def _as_text(value: Any) -> str | None:
    if isinstance(value, Enum):
        return str(value.value)
    if isinstance(value, (bool, np.bool_)):
        return str(int(value))
    if isinstance(value, (float, np.floating)):
        return repr(float(value)).removesuffix(".0") if np.isfinite(value) else None
    return None if value is None else str(value)
