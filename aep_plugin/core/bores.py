"""Finds the bore of a pipe that gives only its nominal or outer size."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import cache

import numpy as np

from . import fields as f
from .arrays import Floats, first_known
from .headers import Fit, reading, stem_of
from .i18n import N_
from .problems import InputError
from .progress import Progress
from .resources import RESOURCES
from .sheets import read_sheet
from .table import Table
from .text import name_key
from .units import words_of

# Each built-in catalogue has the words for its material. The first that matches is taken.
_MATERIALS = {
    "": r"grise|cast|amiante|asbestos|pvc_?(o|bo)|bi_?oriente|anneles?|corrugated",
    "pe": r"(hd|md)?pe(hd|md)?_?(80|100)?|polyethylene",
    "pvc": r"u?pvcu?",
    "ductile_iron": r"ductile|fonte|fd|di",
    "steel": r"steel|acier",
    "sewer_concrete": r"concrete|beton|ba|cao",
}
_PLASTIC = ("pe", "pvc")  # Their nominal size is the outer diameter.
_NAMED_BY_BORE = re.compile("fonte|ductile|iron|beton|concrete|amiante|asbestos|gres|clay")
_PE100_OVER_PE80 = 1.25
_PLAIN_DIAMETER = re.compile(r"(diametre|diameter|d)( (mm|cm|m))?")


def with_bores(table: Table) -> Table:
    """Fills `diam_mm` from the wall, or else from the built-in catalogue of the material."""
    plain = next((column for column in table.named if _is_plain(column.name)), None)
    given = table.column_of(f.DIAM_MM)
    if f.DIAM_MM in table or (given is not None and given is not plain):
        plain = None
    bore = table[f.DIAM_MM].copy()
    rows = np.flatnonzero((np.isnan(bore) | (plain is not None)) & np.isnan(table[f.FIX_DN]))
    if not len(rows):
        return table
    outer, wall, dn = table[f.OUTER_MM], table[f.WALL_MM], table[f.DN]
    if plain and np.isnan(outer).all() and (table.has(f.WALL_MM) or table.has(f.MATERIAL)):
        # A plain "diameter" is no bore beside a wall, or where it is a plastic pipe's trade size.
        size = bore if given else _sizes_under(table, plain.name)
    else:
        size = np.full(len(table), np.nan)
    stated = first_known(dn, size)
    rows = rows[np.isfinite(first_known(outer, stated)[rows])]
    if not len(rows):
        return table
    is_sewer = f.FIX_UP_M in table.source.declared
    found, walls = np.full((2, len(table)), np.nan)
    for row in rows.tolist():
        material = name_key(table[f.MATERIAL][row] or "")
        family, outside = _family(material), outer[row]
        if np.isfinite(bore[row]) and (np.isnan(size[row]) or dn[row] > size[row]):
            continue
        if np.isnan(outside) and not _NAMED_BY_BORE.search(material):
            outside = stated[row] if family in _PLASTIC else size[row]
        found[row] = outside - 2 * wall[row]
        if np.isfinite(found[row]):
            walls[row] = outside
        elif family and (np.isnan(bore[row]) or family in _PLASTIC):
            pn_bar = _class_of(material, table[f.PN_BAR][row])
            if family == "pvc" and is_sewer and np.isnan(pn_bar):
                family = "sewer_pvc"
            found[row] = _listed_bore(family, stated[row], outer[row], pn_bar)
    if len(impossible := np.flatnonzero(found <= 0)):
        text = N_("the wall leaves no bore inside the outer diameter. Correct one of them.")
        raise InputError("impossible_size", text, table.name, impossible)
    if np.isnan(found).all():
        return table
    _report(table, found, np.isfinite(walls), size, plain.name if plain else "")
    sizes = {f.DIAM_MM: first_known(found, bore)}
    if (is_named := np.isfinite(found + size)).any():
        sizes[f.DN] = np.where(is_named, stated, dn)
    return table | sizes


def _is_plain(header: str) -> bool:
    is_ours = (found := reading(f.DIAM_MM, header)) is not None and found.fit is Fit.NAME
    return not is_ours and bool(_PLAIN_DIAMETER.fullmatch(stem_of(words_of(header))))


def _sizes_under(table: Table, header: str) -> Floats:
    """Reads a column whose header gives no unit. Cells that are no sizes in mm leave it unread."""
    column = next(each for each in table.named if each.name == header)
    try:
        return replace(table, expressions={f.DN: column})[f.DN]
    except InputError:
        return np.full(len(table), np.nan)


@cache
def _family(material: str) -> str:
    named = (n for n, words in _MATERIALS.items() if re.search(f"(^|_)({words})(_|$)", material))
    return next(named, "")


def _class_of(material: str, pn_bar: float) -> float:
    """Gives the class under which the catalogue lists a wall of this thickness."""
    if np.isnan(pn_bar) and (named := re.search(r"pn_?(\d+(_5\b)?)", material)):
        pn_bar = float(named[1].replace("_", "."))
    is_pe80 = re.search(r"pe(hd)?_?80|mdpe|pemd", material)
    return round(pn_bar * _PE100_OVER_PE80, 0) if is_pe80 else pn_bar


def _listed_bore(family: str, dn: float, outer_mm: float, pn_bar: float) -> float:
    """A plastic's bore depends much on its class, which must therefore be listed."""
    sizes = _catalogue(family)
    fits = sizes[f.DN] == dn if np.isfinite(dn) else np.abs(sizes[f.OUTER_MM] - outer_mm) < 1
    fits &= sizes[f.PN_BAR] == pn_bar if family in _PLASTIC else ~(sizes[f.PN_BAR] < pn_bar)
    return float(sizes[f.DIAM_MM][fits].max()) if fits.any() else np.nan


@cache
def _catalogue(family: str) -> Table:
    fields = (*f.PIPE_SIZE, f.PN_BAR)
    path = RESOURCES / "catalogues" / f"{family}.csv"
    return read_sheet(family, path.name, path, fields, Progress()).only(fields)


def _report(table: Table, bore: Floats, by_wall: Floats, size: Floats, plain: str) -> None:
    progress, found = table.progress, np.isfinite(bore)
    if len(rows := np.flatnonzero(found & np.isfinite(size))):
        text = N_(
            "{column} is taken as the size of the pipe, not its bore: {size:g} mm gives a bore of "
            "{bore:g} mm. If it is the bore, rename it diam_mm."
        )
        words = {"column": plain, "size": size[rows[0]], "bore": bore[rows[0]]}
        progress.warn("size_not_bore", text, table.name, rows, **words)
    if len(rows := np.flatnonzero(by_wall)):
        text = N_("the bore is the outer diameter less two walls.")
        progress.note("bore_from_wall", text, table.name, rows)
    if len(rows := np.flatnonzero(found & (by_wall == 0))):
        text = N_("the bore is that of the built-in catalogue for its material, size and class.")
        progress.note("bore_from_catalogue", text, table.name, rows)
