"""The sizes that each pipe may take."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..core.api import N_, Bools, Floats, InputError
from ..core.catalogue import Catalogue
from .criteria import SewerCriteria
from .given import GivenSewers


@dataclass(frozen=True)
class Catalogues:
    circular: Catalogue
    egg: Catalogue  # Its `diam_mm` is the inside height.
    rising: Catalogue


@dataclass(frozen=True)
class SewerSizes:
    """The catalogues' rows and the bores of kept pipes, in order of height."""

    rows: Catalogue
    egg: Bools
    allowed: Bools  # It has a row for each pipe and a column for each size.

    @classmethod
    def open_to(
        cls, given: GivenSewers, least_mm: Floats, catalogues: Catalogues, criteria: SewerCriteria
    ) -> SewerSizes:
        """Lists the sizes. `least_mm` is a further bore to reach, if any size does."""
        kept = np.isfinite(given.diam_mm)
        tables, eggs, allowed = [], [], []
        for egg, catalogue in ((False, catalogues.circular), (True, catalogues.egg)):
            if (free := ~kept & (given.egg == egg)).any():
                rows = _large_enough(catalogue, criteria.least_bore_mm)
                least = np.minimum(least_mm, rows.diam_mm[-1])
                tables.append(rows)
                eggs.append(np.full(len(rows), egg))
                allowed.append(free[:, None] & (rows.diam_mm >= least[:, None]))
            if len(bores := np.unique(given.diam_mm[kept & (given.egg == egg)])):
                tables.append(
                    Catalogue.of(bores, np.interp(bores, catalogue.diam_mm, catalogue.price))
                )
                eggs.append(np.full(len(bores), egg))
                allowed.append((given.egg == egg)[:, None] & (given.diam_mm[:, None] == bores))
        rows = joined(*tables)
        order = np.argsort(rows.diam_mm, kind="stable")
        return cls(rows.take(order), np.concatenate(eggs)[order], np.hstack(allowed)[:, order])


def joined(*catalogues: Catalogue) -> Catalogue:
    """Gives the rows of all, in the order given."""
    names = [column.name for column in fields(Catalogue)]
    return Catalogue(**{n: np.concatenate([getattr(c, n) for c in catalogues]) for n in names})


def _large_enough(catalogue: Catalogue, least_mm: float) -> Catalogue:
    """Keeps the sizes that reach the least bore, and of equal bores only the cheapest."""
    first = np.unique(catalogue.diam_mm, return_index=True)[1]
    rows = catalogue.take(first[catalogue.diam_mm[first] >= least_mm])
    if len(rows) == 0:
        text = N_("no size reaches the least bore of {least:g} mm. Add one, or lower MIN_DIAM_MM.")
        raise InputError("no_size_large_enough", text, "CATALOGUE", least=least_mm)
    return rows
