"""Tells which field a column's header names, and in which unit."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from .field import SCHEMA, Field
from .resources import RESOURCES
from .text import name_key
from .units import unit_of, words_of

_LONGEST_HEADER = 120
_SMALL_WORDS = frozenset(["de", "du", "des", "d", "la", "le", "l", "au", "en", "of", "the", "in"])
_SHORT_FOR = {
    short: word
    for word, shorts in {
        "diametre": "diam dia ø φ",
        "interieur": "int interne",
        "exterieur": "ext externe",
        "epaisseur": "ep epais",
        "coefficient": "coef coeff",
        "nombre": "nb nbr nbre",
    }.items()
    for short in shorts.split()
}


class Fit(IntEnum):
    """How well a header names a field, best first."""

    NAME = 0
    SYNONYM = 1
    REWORDED = 2
    CONVERTED = 3
    NO_UNIT = 4  # It is read only if its cells give the unit.
    ALIKE = 5  # It is never read.


class Reading(NamedTuple):
    fit: Fit
    unit: str
    factor: float = 1.0
    place: int = 0  # Of two synonyms, the earlier wins.


@lru_cache(maxsize=65_536)
def reading(field: Field, header: str) -> Reading | None:
    """Tells how a column under this header would be read as the field, if at all.

    >>> from .fields import DIAM_MM
    >>> reading(DIAM_MM, "Ø int. en m").factor, reading(DIAM_MM, "Ø ext. (mm)")
    (1000.0, None)
    """
    key, keys = name_key(header), _keys(field)
    if key in keys:
        place = keys.index(key)
        return Reading(Fit.SYNONYM if place else Fit.NAME, field.unit, place=place)
    alike = Reading(Fit.ALIKE, field.unit)
    if not field.is_given or field.kind is bool or is_ours(header) or len(key) > _LONGEST_HEADER:
        return alike if key in (field.lookalikes or ()) else None
    words, ours = words_of(header), unit_of(field.unit)
    whole, with_unit = _stems(field)
    if stem_of(words) in whole:
        return Reading(Fit.REWORDED, field.unit)
    for stem, unit in _splits(field, words):
        if stem in whole or stem in with_unit:
            factor = unit_of(unit).size / ours.size
            if factor == 1:
                return Reading(Fit.REWORDED, field.unit)
            return Reading(Fit.CONVERTED, unit, factor)
    if stem_of(words) in with_unit:
        return Reading(Fit.NO_UNIT, field.unit)
    stems = {stem_of(words), *(stem for stem, _ in _splits(field, words))}
    if any(stem_of(name.split("_")) in stems for name in field.lookalikes or ()):
        return alike
    # "Population 2045" begins as a name does. A short or a textual name would match too much.
    begins = (f"{stem_of(words)} ".startswith(f"{s} ") for s in whole | with_unit if len(s) > 4)
    if field.kind is str or not any(begins):
        return None
    # "Diamètre extérieur" does too, but it is another field's name.
    others = (set.union(*_stems(o)) for o in SCHEMA if o.is_given and o is not field)
    return None if any(stems & names for names in others) else alike


def is_ours(header: str) -> bool:
    """Tells whether a header is exactly the name of one of our fields, and so means no other."""
    return header.lower() in _names(len(SCHEMA))


def stem_of(words: Sequence[str]) -> str:
    """Gives a name without its plurals, its abbreviations and its small words.

    >>> stem_of(words_of("Nbre d'habitants"))
    'nombre habitant'
    """
    kept = [*words[:1], *(word for word in words[1:] if word not in _SMALL_WORDS)]
    full = (_SHORT_FOR.get(word, word) for word in kept)
    return " ".join(word.removesuffix("s") if len(word) > 4 else word for word in full)


def _splits(field: Field, words: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Gives each way to read the words as a name, and then a unit that suits the field."""
    for cut in range(1, len(words)) if field.unit else ():
        unit = " ".join(words[cut:])
        if unit_of(unit).measure == unit_of(field.unit).measure:
            yield stem_of(words[:cut]), unit


@cache
def _keys(field: Field) -> list[str]:
    return [*field.keys, *map(name_key, _titles(field))]


@cache
def _stems(field: Field) -> tuple[set[str], set[str]]:
    """Gives the names that are enough alone, and those that need a unit after them."""
    whole, with_unit = set(), set()
    for name in (field.name, *field.synonyms, *_titles(field)):
        stems = {stem for stem, _ in _splits(field, words_of(name))}
        with_unit |= stems
        if not stems:
            whole.add(stem_of(words_of(name)))
    return whole, with_unit


def _titles(field: Field) -> tuple[str, ...]:
    return (field.alias, _french().get(field.alias, field.alias)) if field.is_given else ()


@cache
def _french() -> dict[str, str]:
    """A table with French headers must read the same in a QGIS of any language."""
    text = (RESOURCES / "i18n" / "aep_fr.ts").read_text(encoding="utf-8")
    pairs = re.findall(r"<source>([^<]{1,80})</source>\s*<translation>([^<]+)<", text)
    return {html.unescape(source): html.unescape(french) for source, french in pairs}


@lru_cache(maxsize=1)
def _names(count: int) -> set[str]:
    return {field.name for field in SCHEMA[:count]}
