"""The pipe sizes that a design may choose from."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from .arrays import Floats, Texts
from .standard import CATALOGUE
from .table import Table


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

    def table(self) -> Table:
        """Gives the rows under the fields that a catalogue is read from."""
        return Table({field: getattr(self, field.name) for field in CATALOGUE.fields})

    def take(self, rows: Any) -> Catalogue:
        return Catalogue(**{f.name: getattr(self, f.name)[rows] for f in fields(self)})
