"""A table's content in a few short texts, which outlast saving, renaming and sorting."""

from __future__ import annotations

import math
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import shapely

from .arrays import Floats, Shapes
from .field import Field
from .table import Table

# The first of these that a table has ties each value to its row.
_ROW_NAMES = ("pipe_id", "node_id", "task_id", "descr", "member", "name", "year")
_TRUTHS = {"true": 1.0, "false": 0.0, "": 0.0}
_MOST_TEXT_BYTES = 240  # A Shapefile cuts longer texts.
# No round number falls on a step, so the last digit of a text format cannot change the hash.
_OFFSET = 0.381966011
_SAME_PLACE = 1e-9  # As a share of a coordinate, this is a few millimetres.
_SAMPLES = 24
_LEAST_SHARED = 0.3
_SHAPE, _ROUTE, _ADDRESS = "*shape", "*route", "*address"


@dataclass(frozen=True)
class Imprint:
    """`columns` has a hash for each name, which is 0 if the column is empty or nil throughout."""

    count: int
    columns: Mapping[str, int]
    shape: Sequence[float] = ()  # These are weighted sums of x and y, then the bounds.
    route: Sequence[int] = ()  # These are the least hashes of the lines' segments.
    address: str = ""  # This is a hash of where a whole layer was read from.

    @classmethod
    def of(cls, table: Table, shapes: Shapes | None, address: str = "") -> Imprint:
        """`shapes` are in the layer's own CRS. Columns that a result carries on are left out."""
        cells = {field.name: values for field, values in table.columns.items()}
        cells = cells or {c.name.lower(): c.cells for c in table.named if not c.is_key}
        codes = {name: _codes(values) for name, values in cells.items()}
        named = next((codes[name] for name in _ROW_NAMES if name in codes), np.zeros(len(table)))
        row = _mixed(named.astype(np.uint64))
        hashes = {
            name: int(_mixed(own ^ row)[own != 0].sum()) % 2**40 for name, own in codes.items()
        }
        place = f"{zlib.crc32(address.encode(errors='replace')):08x}" if address else ""
        if shapes is None or not shapely.get_num_coordinates(shapes).any():
            return cls(len(table), hashes, address=place)
        return cls(len(table), hashes, _sums(shapes, row), _route(shapes), place)

    @classmethod
    def read(cls, texts: Sequence[str]) -> Imprint:
        entries = dict(text.rpartition("=")[::2] for text in texts[1:])
        shape = [float(word) for word in entries.pop(_SHAPE, "").split()]
        route = [int(word, 16) for word in entries.pop(_ROUTE, "").split()]
        address = entries.pop(_ADDRESS, "")
        columns = {name: int(value, 16) for name, value in entries.items()}
        return cls(int(float(texts[0])), columns, shape, route, address)

    def texts(self) -> list[str]:
        entries = {name: f"{value:x}" for name, value in self.columns.items()}
        entries[_SHAPE] = " ".join(map(repr, self.shape))
        entries[_ROUTE] = " ".join(f"{value:x}" for value in self.route)
        entries[_ADDRESS] = self.address
        return [str(self.count), *(f"{name}={text}" for name, text in entries.items() if text)]

    def has(self, field: Field) -> bool:
        return bool(self.columns.get(field.name))

    def holds(self, written: Imprint) -> bool:
        """Tells whether this is what a run wrote, whatever columns were added to it since."""
        return self.count == written.count and not self.changed(written) and self.lies_as(written)

    def changed(self, written: Imprint) -> list[str]:
        return [n for n, value in written.columns.items() if self.columns.get(n, 0) != value]

    def agrees_with(self, other: Imprint) -> bool:
        """Does as `holds`, but only for the columns that both have."""
        shared = [name for name in self.columns if name in other.columns]
        is_same = all(self.columns[name] == other.columns[name] for name in shared)
        is_alike = 2 * len(shared) > min(len(self.columns), len(other.columns))
        return self.count == other.count and is_alike and is_same and self.lies_as(other)

    def likeness(self, written: Imprint) -> float:
        """Gives the share of a result's filled columns that are still the same here."""
        same = [self.columns.get(name) == value for name, value in written.columns.items() if value]
        return sum(same) / max(len(same), 1)

    def lies_as(self, other: Imprint) -> bool:
        """Shapes that were dropped, or put in another CRS far from the first, cannot be judged."""
        if not (self.shape and other.shape):
            return True
        gaps, bounds = np.abs(np.subtract(self.shape, other.shape)), np.array(other.shape[2:])
        if gaps[2:].reshape(2, 2).max(axis=1).min() > 10 * (bounds[2:] - bounds[:2]).max():
            return True
        return bool(gaps.max() <= _SAME_PLACE * max(np.abs(bounds).max(), 10))

    def runs_along(self, other: Imprint) -> bool:
        """Tells whether a good part of the smaller network's lines are in the other too."""
        limit = min(r[-1] if len(r) == _SAMPLES else math.inf for r in (self.route, other.route))
        own, theirs = ({value for value in r if value <= limit} for r in (self.route, other.route))
        return len(own & theirs) > _LEAST_SHARED * min(len(own), len(theirs))


def _codes(cells: Any) -> Any:
    """Gives each cell a number, which is the same whether it is stored as 12, 12.0 or "12"."""
    try:
        return _steps(np.asarray(cells, dtype=float).reshape(len(cells)))
    except (TypeError, ValueError):
        read = cache(_number_and_hash)
        numbers, hashes = zip(*(read(_text(cell)) for cell in cells))
        return _steps(np.array(numbers)) + np.array(hashes, dtype=np.uint64)


def _text(cell: Any) -> str:
    if hasattr(cell, "toPyDate") or hasattr(cell, "toPyDateTime"):
        # GeoJSON makes a date of a text that looks like one.
        cell = cell.toPyDate() if hasattr(cell, "toPyDate") else cell.toPyDateTime()
    return "" if cell is None else str(cell)


def _number_and_hash(text: str) -> tuple[float, int]:
    try:
        return float(_TRUTHS.get(text.strip().lower(), text)), 0
    except ValueError:
        words = " ".join(text.split()).encode(errors="replace")
        return 0.0, 1 + zlib.crc32(words[:_MOST_TEXT_BYTES])


def _steps(numbers: Floats) -> Any:
    """Counts in steps of 0.0001, which widen to a ten-millionth of a large number."""
    numbers = np.where(np.isfinite(numbers), numbers, 0)
    return np.floor(1e7 * np.arcsinh(numbers / 1e3) + _OFFSET).astype(np.int64).view(np.uint64)


def _mixed(codes: Any) -> Any:
    """This is the mixing function of SplitMix64."""
    codes = codes + np.uint64(0x9E3779B97F4A7C15)
    codes = (codes ^ (codes >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    codes = (codes ^ (codes >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return codes ^ (codes >> np.uint64(31))


def _sums(shapes: Shapes, row: Any) -> list[float]:
    """Sums can be compared within a tolerance, and ignore the way in which a ring turns."""
    xy, owner = shapely.get_coordinates(shapes, return_index=True)
    weighted = xy * (1 + row[owner, None] / 2.0**64)
    return [*map(math.fsum, weighted.T), *xy.min(axis=0).tolist(), *xy.max(axis=0).tolist()]


def _route(shapes: Shapes) -> list[int]:
    lines = shapes[shapely.get_dimensions(shapes) == 1]
    xy, owner = shapely.get_coordinates(lines, return_index=True)
    step = 1e-6 if np.abs(xy).max(initial=0) <= 360 else 0.1
    x, y = np.floor(xy / step + _OFFSET).astype(np.int64).view(np.uint64).T
    vertex = _mixed(_mixed(x) + y)
    segments = _mixed(vertex[1:] + vertex[:-1])[owner[1:] == owner[:-1]]
    return np.unique(segments >> np.uint64(32))[:_SAMPLES].tolist()
