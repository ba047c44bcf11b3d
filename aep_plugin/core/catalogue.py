"""The pipe sizes that a design may choose from."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from .arrays import Floats, Ints, Texts, first_known
from .i18n import N_
from .problems import InputError
from .standard import CATALOGUE
from .table import Table

SAME_MM = 0.051


@dataclass(frozen=True)
class Catalogue:
    """The rows are in order of bore, in the catalogue's own units. A gap is NaN or None."""

    diam_mm: Floats
    price: Floats
    dn: Floats
    outer_mm: Floats
    wall_mm: Floats
    pn_bar: Floats
    rough_mm: Floats
    material: Texts

    @classmethod
    def of(cls, diam_mm: Any, price: Any, **optional: Any) -> Catalogue:
        """Sorts the rows. Each optional column is a sequence, or one value for all."""
        given = {"diam_mm": diam_mm, "price": price, **optional}
        columns = {}
        for column in fields(cls):
            kind = object if column.name == "material" else float
            values = np.asarray(given.pop(column.name, None), dtype=kind)
            columns[column.name] = np.broadcast_to(values, len(diam_mm))
        if given:
            raise TypeError(f"unknown columns: {sorted(given)}")
        rows = cls(**columns)
        return rows.take(np.lexsort((rows.price, rows.diam_mm)))

    def __len__(self) -> int:
        return len(self.diam_mm)

    @property
    def bore_m(self) -> Floats:
        return self.diam_mm / 1000

    @property
    def names(self) -> Floats:
        """Gives each row's DN, or else its outer diameter or its bore."""
        return first_known(self.dn, self.outer_mm, self.diam_mm)

    def table(self) -> Table:
        """Gives the rows under the fields that a catalogue is read from."""
        return Table({field: getattr(self, field.name) for field in CATALOGUE.fields})

    def rows_of(self, fix_dn: Floats, table: str) -> list[Ints]:
        """Gives the rows that each pipe may take: those of its `fix_dn`, or all if it has none.

        A size is named by its DN, or else by its outer diameter or its bore. Several rows may share
        a DN, in different classes. `table` is where an error finds the pipes.
        """
        found = {size: self.rows_named(size) for size in np.unique(fix_dn[np.isfinite(fix_dn)])}
        for size in (size for size, rows in found.items() if len(rows) == 0):
            text = N_("fix_dn is {size:g}, which is not in the catalogue. Its sizes are: {sizes}.")
            names = np.unique(self.names)
            sizes = ", ".join(f"{name:g}" for name in names)
            pipes = np.flatnonzero(fix_dn == size)
            raise InputError("unknown_size", text, table, pipes, size=size, sizes=sizes)
        every = np.arange(len(self))
        return [found.get(size, every) for size in fix_dn]

    def rows_named(self, size: float) -> Ints:
        names = (self.dn, self.outer_mm, self.diam_mm)
        matches = [np.flatnonzero(np.abs(name - size) < SAME_MM) for name in names]
        return next((rows for rows in matches if len(rows)), matches[0])

    def take(self, rows: Any) -> Catalogue:
        return Catalogue(**{f.name: getattr(self, f.name)[rows] for f in fields(self)})


def wall_thickness_mm(diam_mm: Floats, outer_mm: Floats, wall_mm: Floats) -> Floats:
    """A wall that is not known counts for nothing."""
    return first_known(np.maximum(outer_mm - diam_mm, 0) / 2, wall_mm, 0.0)
