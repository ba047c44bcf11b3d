"""The sizes that each pipe may take."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..core.api import N_, Bools, Floats, InputError, Ints
from ..core.catalogue import Catalogue
from .criteria import SewerCriteria
from .given import GivenSewers


@dataclass(frozen=True)
class Catalogues:
    circular: Catalogue
    egg: Catalogue  # Its `diam_mm` is the inside height.
    rising: Catalogue
    stronger: Catalogue | None = None  # These are for a main whose head is over its class.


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
        kept = given.kept
        tables, eggs, allowed = [], [], []
        for egg, catalogue in ((False, catalogues.circular), (True, catalogues.egg)):
            if (new := ~kept & (given.egg == egg)).any():
                may_take = _new_sizes(catalogue, new, given.fix_dn, least_mm, criteria)
                used = np.flatnonzero(may_take.any(axis=0))
                tables.append(catalogue.take(used))
                eggs.append(np.full(len(used), egg))
                allowed.append(may_take[:, used])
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


def _new_sizes(
    catalogue: Catalogue, new: Bools, fix_dn: Floats, least_mm: Floats, criteria: SewerCriteria
) -> Bools:
    """Tells which rows each new pipe may take. A fixed size holds even under the least bore."""
    may_take = np.zeros((len(new), len(catalogue)), dtype=bool)
    fixed = new & np.isfinite(fix_dn)
    for pipe, rows in zip(np.flatnonzero(fixed), catalogue.rows_of(fix_dn[fixed], "")):
        may_take[pipe, rows] = True
    if (free := np.flatnonzero(new & ~fixed)).size:
        rows = _large_enough(catalogue, criteria.least_bore_mm)
        bores = catalogue.diam_mm[rows]
        may_take[np.ix_(free, rows)] = bores >= np.minimum(least_mm[free], bores[-1])[:, None]
    return may_take


def _large_enough(catalogue: Catalogue, least_mm: float) -> Ints:
    """Gives the rows that reach the least bore, and of equal bores only the cheapest."""
    first = np.unique(catalogue.diam_mm, return_index=True)[1]
    rows = first[catalogue.diam_mm[first] >= least_mm]
    if len(rows) == 0:
        text = N_("no size reaches the least bore of {least:g} mm. Add one, or lower MIN_DIAM_MM.")
        raise InputError("no_size_large_enough", text, "CATALOGUE", least=least_mm)
    return rows
