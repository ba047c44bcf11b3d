"""Finds a size that was typed over a result, so that the next design does not undo it."""

from typing import Any

import numpy as np

from ...core import fields as f
from ...core.api import N_, Bools, Table, is_known
from ...core.catalogue import SAME_MM, Catalogue
from ...hydraulics.friction import velocity

# Forms and formats round the stored flow and velocity by less than this share.
_ROUNDED = 0.02


def with_typed_sizes(
    pipes: Table, catalogue: Catalogue, designed: Bools, is_full: Any = True
) -> Table:
    """A DN or a bore typed on a new pipe becomes its `fix_dn`, if the catalogue has that size.

    `designed` tells which rows a design sized. A bore shows as typed only where the pipe `is_full`.
    """
    bore_mm, dn = pipes[f.DIAM_MM], pipes[f.DN]
    is_free = designed & ~pipes.flags(f.KEEP) & np.isnan(pipes[f.FIX_DN])
    speed = velocity(np.abs(pipes.result(f.Q_LS)) / 1000, bore_mm / 1000)
    new_bore = np.abs(speed - np.abs(pipes.result(f.V_MS))) > _ROUNDED * speed + 0.005
    new_bore &= is_full
    of_bore = np.abs(bore_mm[:, None] - catalogue.diam_mm) < SAME_MM
    of_bore &= ~(np.abs(pipes[f.OUTER_MM][:, None] - catalogue.outer_mm) > SAME_MM)
    new_dn = is_known(dn) & of_bore.any(axis=1) & ~(of_bore & (catalogue.dn == dn[:, None])).any(1)
    fix_dn = pipes[f.FIX_DN].copy()
    typed = np.flatnonzero(is_free & (new_bore | new_dn))
    for row in typed:
        found = catalogue.rows_named(bore_mm[row] if new_bore[row] else dn[row])
        fix_dn[row] = catalogue.names[found[0]] if len(found) else np.nan
    if len(taken := typed[np.isfinite(fix_dn[typed])]):
        text = N_(
            "a size was typed over the design's, and is now its fix_dn. Clear that to free it."
        )
        pipes.progress.warn("size_typed", text, pipes.name, taken)
    if len(lost := typed[np.isnan(fix_dn[typed])]):
        text = N_(
            "the size typed here is not in the catalogue, and is designed anew. Fill fix_dn for a "
            "new pipe, or tick keep for one that exists."
        )
        pipes.progress.warn("size_not_kept", text, pipes.name, lost)
    return pipes | {f.FIX_DN: fix_dn}
