"""Settles the size of each pipe that exists, which several fields may state in different ways."""

from __future__ import annotations

from collections import defaultdict
from enum import Enum, auto

import numpy as np

from . import fields as f
from .arrays import Bools, Floats, Ints, first_known
from .catalogue import SAME_MM, Catalogue
from .i18n import N_
from .problems import InputError
from .progress import Progress
from .table import Table

SIZE_FIELDS = (*f.PIPE_SIZE, f.PN_BAR)
# The bore lies between these shares of the DN, from the thickest plastic to small steel tubes.
_LEAST_BORE, _MOST_BORE = 0.62, 1.25
_LINED = 0.85  # A lining or a crust leaves at least this share of the room between the walls.
_ROUNDED = 0.03


class _Trust(Enum):
    ALL = auto()
    BORE = auto()
    NAME = auto()
    NONE = auto()


def kept_sizes(pipes: Table, catalogue: Catalogue, table: str, progress: Progress) -> Table:
    """Gives `SIZE_FIELDS` and `fix_dn` for every row, with one size on each that has `keep`.

    A kept pipe with no bore is the catalogue's row of its `fix_dn`. Where its sizes disagree, the
    one that differs from all the others was typed, and wins with a warning; if that cannot be told,
    the run stops. `table` is where problems find the rows: PIPE, or the name of an input.
    """
    sizes = {field: pipes[field].copy() for field in (*SIZE_FIELDS, f.FIX_DN)}
    kept, bore = pipes.flags(f.KEEP), pipes[f.DIAM_MM]
    name, listed = first_known(pipes[f.FIX_DN], pipes[f.DN]), catalogue.table()
    stated = np.column_stack([bore, name, pipes[f.OUTER_MM], pipes[f.WALL_MM]])
    rows: dict[_Trust, list[int]] = defaultdict(list)
    for pipe in np.flatnonzero(kept & np.isfinite(bore)).tolist():
        rows[_trusted(catalogue, *stated[pipe])].append(pipe)
    if rows[_Trust.NONE]:
        text = N_(
            "its sizes disagree: diam_mm is {bore:g}, but its dn or fix_dn is {name:g}. Correct "
            "the wrong one, or clear it."
        )
        first = rows[_Trust.NONE][0]
        words = {"bore": bore[first], "name": name[first]}
        raise InputError("sizes_disagree", text, table, rows[_Trust.NONE], **words)

    by_name = kept & np.isnan(bore) & np.isfinite(pipes[f.FIX_DN])
    by_name[rows[_Trust.NAME]] = True
    candidates = catalogue.rows_of(np.where(by_name, name, np.nan), table)
    for pipe in np.flatnonzero(by_name).tolist():
        row = _of_class(catalogue, candidates[pipe], pipes[f.PN_BAR][pipe])
        for field in SIZE_FIELDS:
            sizes[field][pipe] = listed[field][row]
        # The user knows best what an old pipe still bears.
        sizes[f.PN_BAR][pipe] = np.fmin(pipes[f.PN_BAR][pipe], sizes[f.PN_BAR][pipe])
    for pipe in rows[_Trust.BORE]:
        same = np.flatnonzero(_same(catalogue.diam_mm, bore[pipe]))
        may_stay = not len(same) and _fits(bore[pipe], name[pipe])
        for field in (f.DN, f.OUTER_MM, f.WALL_MM):
            sizes[field][pipe] = listed[field][same[0]] if len(same) else np.nan
        if len(same):
            sizes[f.PN_BAR][pipe] = np.fmin(pipes[f.PN_BAR][pipe], catalogue.pn_bar[same[0]])
        sizes[f.DN][pipe] = name[pipe] if may_stay else sizes[f.DN][pipe]
        sizes[f.FIX_DN][pipe] = np.nan
    agreed = rows[_Trust.ALL]
    sizes[f.DN][agreed] = name[agreed]
    _report(rows, table, progress)
    return Table(sizes)


def _trusted(catalogue: Catalogue, bore: float, name: float, outer: float, wall: float) -> _Trust:
    of_bore = _same(catalogue.diam_mm, bore)
    of_walls = _same(catalogue.outer_mm, outer) & _same(catalogue.wall_mm, wall)
    of_name = np.isin(np.arange(len(catalogue)), catalogue.rows_named(name))
    by_name = _Trust.NAME if of_name.any() else _Trust.NONE
    if (is_row := of_bore & of_walls).any():
        unnamed = np.isnan(catalogue.dn[is_row]).all() and _fits(bore, name)
        return _Trust.ALL if np.isnan(name) or unnamed or (is_row & of_name).any() else by_name
    room = outer - 2 * wall
    if of_walls.any() or bore > outer or bore > room * (1 + _ROUNDED) or bore < room * _LINED:
        return _Trust.BORE
    if np.isnan(name) or (of_bore & of_name).any() or abs(bore / name - 1) < _ROUNDED:
        return _Trust.ALL
    if np.isfinite(room):
        return _Trust.ALL if _fits(bore, name) else by_name
    if of_bore.any() and (of_name.any() or not _fits(bore, name)):
        return _Trust.NONE
    return _Trust.ALL if _fits(bore, name) else _Trust.BORE


def _same(sizes_mm: Floats, size_mm: float) -> Bools:
    return np.abs(sizes_mm - size_mm) < SAME_MM


def _fits(bore: float, name: float) -> bool:
    return bool(_LEAST_BORE <= bore / name <= _MOST_BORE)


def _of_class(catalogue: Catalogue, rows: Ints, pn_bar: float) -> int:
    """Gives the weakest row that has the pipe's class, or the weakest of all if it states none."""
    rows = rows[np.argsort(catalogue.pn_bar[rows], kind="stable")]
    enough = rows[~(catalogue.pn_bar[rows] < pn_bar)]
    return int(enough[0] if len(enough) else rows[-1])


def _report(rows: dict[_Trust, list[int]], table: str, progress: Progress) -> None:
    if rows[_Trust.BORE]:
        text = N_(
            "its diam_mm disagrees with its other sizes, which are corrected to suit it. It is "
            "kept, so it costs nothing. To lay a new pipe of your size, fill fix_dn and clear keep."
        )
        progress.warn("sizes_disagree", text, table, rows[_Trust.BORE])
    if rows[_Trust.NAME]:
        text = N_(
            "its dn or fix_dn disagrees with its other sizes, which are now the catalogue's for "
            "that DN. It is kept, so it costs nothing. To lay a new pipe, fill fix_dn and clear "
            "keep."
        )
        progress.warn("sizes_disagree", text, table, rows[_Trust.NAME])
