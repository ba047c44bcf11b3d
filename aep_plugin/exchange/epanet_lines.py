"""An EPANET or SWMM input file as sections of lines of words, with errors that name the line."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable, NamedTuple, TypeVar

from ..core.api import N_, InputError, Progress
from ..core.text import decode
from ..water.control_text import split_words, to_hours, to_number
from ..water.library import NO_HYDRAULICS
from .ids import one_line

INPUT = "INPUT"
MAX_FILE_BYTES = 200_000_000

_NOT_A_NUMBER = N_(
    'line {line} of [{section}]: "{word}" is not a valid number here. Correct it; the decimal '
    "mark is a point."
)
_TOO_SHORT = N_("line {line} of [{section}]: a value is missing. Complete the line.")
_UNKNOWN = N_('line {line} of [{section}]: "{word}" is not defined. Define it or correct the name.')
NOT_UNDERSTOOD = N_('line {line} of [{section}]: "{word}" is not understood. Correct the line.')

MODELLED = (
    *("JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "DEMANDS", "EMITTERS"),
    *("STATUS", "PATTERNS", "CURVES", "CONTROLS", "RULES", "LEAKAGE", "COORDINATES", "VERTICES"),
)
# EPANET 2.0 knows a section by its first four letters.
_BY_START = {name[:4]: name for name in (*MODELLED, *NO_HYDRAULICS, "OPTIONS", "TIMES")}

Item = TypeVar("Item")


class InpLine(NamedTuple):
    section: str
    position: int
    words: list[str]
    comment: str

    def error(self, text: str, word: Any = "") -> InputError:
        values = {"line": self.position, "section": self.section, "word": one_line(str(word))}
        return InputError("bad_epanet_line", text, INPUT, **values)

    def word(self, index: int, default: str | None = None) -> str:
        if index < len(self.words):
            return self.words[index]
        if default is None:
            raise self.error(_TOO_SHORT)
        return default

    def number(self, index: int, default: float | None = None, least: float = -1e15) -> float:
        if index >= len(self.words) and default is not None:
            return default
        try:
            if (number := to_number(self.word(index))) >= least:
                return number
        except ValueError:
            pass
        raise self.error(_NOT_A_NUMBER, self.words[index])

    def positive(self, index: int, default: float | None = None) -> float:
        return self.number(index, default, least=1e-15)

    def hours(self) -> float:
        """Gives the time that ends the line, with or without a unit."""
        for words in (self.words[-1:], self.words[-2:]):
            try:
                return to_hours(*words)
            except ValueError:
                continue
        raise self.error(NOT_UNDERSTOOD, " ".join(self.words))

    def look_up(self, name: str, defined: Mapping[str, Item]) -> Item:
        if name not in defined:
            raise self.error(_UNKNOWN, name)
        return defined[name]

    def name_in(self, index: int, defined: Mapping[str, Any]) -> str | None:
        """Gives the name in an optional column, which must be defined if it is there."""
        name = self.word(index, "*")
        if name in ("", "*"):
            return None
        self.look_up(name, defined)
        return name


Sections = Mapping[str, list[InpLine]]


def read_file(path: Path) -> bytes:
    if path.stat().st_size > MAX_FILE_BYTES:
        text = N_("the file is larger than the limit of {limit} MB. Split the model.")
        raise InputError("file_too_large", text, INPUT, limit=MAX_FILE_BYTES // 10**6)
    return path.read_bytes()


def _epanet_section(written: str, position: int) -> str:
    return _BY_START.get(written[:4], written) if written.isalpha() else written


def split_sections(
    data: bytes, progress: Progress, named: Callable[[str, int], str] = _epanet_section
) -> dict[str, list[InpLine]]:
    """Gives each section's lines, by its name in capitals. A section not in the file is empty."""
    sections: dict[str, list[InpLine]] = defaultdict(list)
    section = ""
    text = decode(data).replace("\r\n", "\n").replace("\r", "\n")
    for position, line in enumerate(text.split("\n"), 1):
        if position % 20_000 == 0:
            progress.step()
        content, _, comment = line.partition(";")
        words = split_words(content)
        if words and words[0].startswith("["):
            section = one_line(content.strip()[1:].partition("]")[0].strip().upper())
            if section == "END":
                break
            section = named(section, position)
        elif words and section:
            sections[section].append(InpLine(section, position, words, comment.strip()))
    return sections
