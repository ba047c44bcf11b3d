"""Finds the row of a table of rates that holds for an item, for designs and bills alike."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from .i18n import N_
from .problems import InputError
from .text import name_key

_SAME_SIZE = 0.051


@dataclass(frozen=True)
class Key:
    """`size` is a nominal size in mm, a depth in m, a station's kW or L/s, or a vessel's m³."""

    item: str
    size: float | None = None
    material: str | None = None
    pn_bar: float | None = None
    depth_m: float | None = None  # A rate holds for every depth up to its own.


@dataclass(frozen=True)
class Rate:
    """A price or a daily output. What its key leaves empty may be anything."""

    key: Key
    value: float
    table: str = ""
    row: int = 0
    exact_size: bool = False  # Otherwise it holds for every size up to its own.

    def covers(self, wanted: Key) -> bool:
        own = self.key
        if own.material and name_key(own.material) != name_key(wanted.material or ""):
            return False
        if own.item != wanted.item or own.pn_bar not in (None, wanted.pn_bar):
            return False
        if own.depth_m is not None and (wanted.depth_m or math.inf) > own.depth_m + 1e-9:
            return False
        if own.size is None or wanted.size is None:
            return own.size is None
        if self.exact_size:
            return abs(own.size - wanted.size) < _SAME_SIZE
        return wanted.size <= own.size + 1e-9

    @property
    def looseness(self) -> tuple[float, float, int]:
        size = math.inf if self.key.size is None else self.key.size
        return (
            size,
            self.key.depth_m or math.inf,
            (self.key.material is None) + (self.key.pn_bar is None),
        )


def rate_of(key: Key, *tables: Sequence[Rate]) -> float:
    """Gives the closest rate in the first table that has one, or NaN."""
    for rates in tables:
        fitting = sorted((r for r in rates if r.covers(key)), key=lambda rate: rate.looseness)
        closest = [rate for rate in fitting if rate.looseness == fitting[0].looseness]
        if len({rate.value for rate in closest}) > 1:
            text = N_("these rows give different values for one item, {item}. Keep only one.")
            rows = [rate.row for rate in closest]
            raise InputError("two_rates", text, closest[0].table, rows, item=key.item)
        if closest:
            return closest[0].value
    return math.nan
