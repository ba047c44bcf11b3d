"""What an EPANET file holds that we do not model. It is kept as text, to be written again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from enum import Enum, auto

from ..core.api import N_, Progress
from ..water.control_text import keyword, number_text, quoted, split_words, to_number
from .epanet_lines import MODELLED, Sections
from .epanet_units import Units

Kept = Mapping[str, Sequence[str]]  # The key is the section.

# Of these two sections, only the entries on water quality and on the report are kept.
_ENTRIES = {"OPTIONS": ("QUAL", "DIFF", "TOLER"), "TIMES": ("QUAL", "STAT", "REPORT STAR")}
_WALL = ("WALL", "GLOBAL WALL", "ROUGHNESS")


class Named(Enum):
    NODE = auto()
    LINK = auto()
    PATTERN = auto()
    CURVE = auto()


def read_kept(sections: Sections, units: Units) -> Kept:
    kept = defaultdict(list)
    for name, lines in sections.items():
        for line in () if name in MODELLED else lines:
            if name not in _ENTRIES or keyword(" ".join(line.words), *_ENTRIES[name]):
                kept[name].append(" ".join(map(quoted, line.words)))
    return _in_other_units(kept, units.length_m)


def names_in(kept: Kept, kind: Named) -> set[str]:
    """Gives the names of this kind that the kept lines refer to."""
    lines = ((section, split_words(line)) for section in kept for line in kept[section])
    return {w[place] for s, w in lines for place, named in _references(s, w) if named is kind}


def kept_lines(
    kept: Kept, ids: Mapping[Named, Mapping[str, str]], units: Units, progress: Progress
) -> Iterator[tuple[str, str]]:
    """Gives each section and line under the `ids` of the new file. EPANET refuses any other."""
    lost: dict[str, str] = {}
    for section, lines in _in_other_units(kept, 1 / units.length_m).items():
        for words in map(split_words, lines):
            references = _references(section, words)
            if gone := [
                words[place] for place, kind in references if words[place] not in ids[kind]
            ]:
                lost.setdefault(f"[{section}]", gone[0])
                continue
            for place, kind in references:
                words[place] = ids[kind][words[place]]
            yield section, " ".join(map(quoted, words))
    for section, name in lost.items():
        text = N_('lines of {section} are left out, because they name what is gone, as "{name}".')
        progress.warn("export_kept_lost", text, section=section, name=name)


def _references(section: str, words: Sequence[str]) -> list[tuple[int, Named]]:
    """Tells which words are ids. A range of ids needs none of them to exist."""
    first, second, third = (word.upper() for word in (*words, "", "", "")[:3])
    found: dict[int, Named] = {}
    if section in ("MIXING", "SOURCES") or (section == "QUALITY" and len(words) == 2):
        found[0] = Named.NODE
    if section == "SOURCES":
        found[3 if second.isalpha() else 2] = Named.PATTERN
    elif section == "TAGS" or (section == "REACTIONS" and len(words) == 3):
        if word := keyword(first, "NODE", "TANK", "LINK", "BULK", "WALL"):
            found[1] = Named.NODE if word in ("NODE", "TANK") else Named.LINK
    elif section == "ENERGY" and keyword(first, "PUMP"):
        found[1] = Named.LINK
        if word := keyword(third, "PATT", "EFFI"):
            found[3] = Named.PATTERN if word == "PATT" else Named.CURVE
    elif section == "ENERGY" and keyword(second, "PATT"):
        found[2] = Named.PATTERN
    elif section == "REPORT" and second not in ("ALL", "NONE"):
        if word := keyword(first, "NODE", "LINK"):
            found = dict.fromkeys(range(1, len(words)), Named[word])
    elif section == "LABELS" or (section, second) == ("OPTIONS", "TRACE"):
        found[3 if section == "LABELS" else 2] = Named.NODE
    return [(p, kind) for p, kind in found.items() if p < len(words) and words[p] not in ("", "*")]


def _in_other_units(kept: Kept, length: float) -> Kept:
    """A wall's reaction is a length a day, or at order 0 a mass by area. Nothing else has units."""
    if length == 1 or "REACTIONS" not in kept:
        return kept
    lines = [split_words(line) for line in kept["REACTIONS"]]
    orders = [words[-1] for words in lines if keyword(" ".join(words), "ORDER WALL")]
    with suppress(ValueError):
        factor = length**-2 if orders and to_number(orders[-1]) == 0 else length
        for words in lines:
            if keyword(" ".join(words), *_WALL):
                words[-1] = number_text(to_number(words[-1]) * factor)
    return {**kept, "REACTIONS": [" ".join(map(quoted, words)) for words in lines]}
