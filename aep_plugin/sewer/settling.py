"""Turns what the user has typed on a result into decisions that a new design keeps."""

from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.api import N_, Bools, Floats, Table, first_known
from ..core.arrays import ratio
from ..core.catalogue import SAME_MM, Catalogue
from ..core.kept_sizes import kept_sizes
from ..hydraulics.part_full import FOUL_CHART, Conduits
from ..terrain.lines import chained, line_ends
from ..terrain.site import Site
from . import fields as s
from .inverts import SHOWN_M, typed_over
from .sizes import Catalogues

_SAME_AREA = 0.04  # The flow and the velocity that give it may have been rounded.
_LEAST_BORE = 0.85  # A gravity pipe's bore is at least this share of its outside.
_NAMED_WITHIN = 0.05


def with_sizes_settled(site: Site, egg: Bools, catalogues: Catalogues) -> Site:
    """Gives each kept pipe one size, and moves a size that was typed over into `fix_dn`."""
    pipes, keep = site.pipes, site.pipes.flags(f.KEEP)
    for rows, catalogue in ((~egg, catalogues.circular), (egg, catalogues.egg)):
        size = _typed_size(pipes, egg, catalogue)
        is_typed = rows & ~keep & np.isfinite(size)
        # A fix_dn that the pipe already had is older than what has been typed since.
        had = np.isnan(pipes[f.FIX_DN]) | _is_laid_as_fixed(pipes, size)
        if is_typed.any():
            text = N_(
                "a size has been typed over. It is laid and kept in fix_dn, unless that field has "
                "been changed too."
            )
            site.progress.note("size_typed", text, pipes.name, np.flatnonzero(is_typed))
        pipes |= {f.FIX_DN: np.where(is_typed & had, size, pipes[f.FIX_DN])}
        if (rows & keep).any():
            pipes |= kept_sizes(pipes | {f.KEEP: rows & keep}, catalogue, pipes.name, site.progress)
        # An unknown size is refused here, where its feature can still be named.
        catalogue.rows_of(np.where(rows & ~keep, pipes[f.FIX_DN], np.nan), pipes.name)
    if keep.any():
        pipes.required(f.DIAM_MM, np.flatnonzero(keep))
    return replace(site, pipes=pipes)


def warn_of_other_names(site: Site, sealed: Bools) -> None:
    """A check goes by the bore, so a DN that is not that bore's must not pass unsaid."""
    pipes = site.pipes
    bore, dn = pipes[f.DIAM_MM], pipes[f.DN]
    outer = first_known(pipes[f.OUTER_MM], bore / _LEAST_BORE)
    odd = ~sealed & ((dn < bore * (1 - _NAMED_WITHIN)) | (dn > outer * (1 + _NAMED_WITHIN)))
    if odd.any():
        text = N_(
            "its dn is {name:g}, but it is checked with its diam_mm of {bore:g}. Correct diam_mm "
            "if the DN is the right one."
        )
        words = {"name": dn[odd][0], "bore": bore[odd][0]}
        site.progress.warn("sizes_disagree", text, pipes.name, np.flatnonzero(odd), **words)


def _typed_size(pipes: Table, egg: Bools, catalogue: Catalogue) -> Floats:
    """A result's full-bore flow and velocity tell its bore, and the catalogue then tells its DN."""
    bore, dn = pipes.result(f.DIAM_MM), pipes.result(f.DN)
    designed_m2 = ratio(pipes.result(f.QFULL_LS) / 1000, pipes.result(f.VFULL_MS))
    of_bore = np.abs(designed_m2 / Conduits(bore / 1000, FOUL_CHART, egg).area() - 1) > _SAME_AREA
    same = np.abs(bore[:, None] - catalogue.diam_mm) < SAME_MM
    same &= np.isclose(pipes.result(f.OUTER_MM)[:, None], catalogue.outer_mm, equal_nan=True)
    of_dn = same.any(axis=1) & ~(same & ~(np.abs(dn[:, None] - catalogue.dn) > SAME_MM)).any(axis=1)
    return np.select([of_bore, of_dn & np.isfinite(designed_m2)], [bore, dn], np.nan)


def _is_laid_as_fixed(pipes: Table, typed: Floats) -> Bools:
    """Tells whether `fix_dn` is still the size that the result was given."""
    sizes = np.array([pipes.result(field) for field in (f.DN, f.OUTER_MM, f.DIAM_MM)])
    return ((np.abs(sizes - pipes[f.FIX_DN]) < SAME_MM) & (sizes != typed)).any(axis=0)


def with_turned_lines(site: Site) -> Site:
    """A result's line that was reversed and marked `fix_dir` flows as drawn, whatever it names."""
    pipes, network = site.pipes, site.network
    directed = pipes.result(s.FIX_DIR) == 1
    if not directed.any():
        return site
    drawn, named = (np.subtract(*line_ends(chained(each))) for each in (pipes.shapes, site.drawn))
    turned = directed & ((drawn * named).sum(axis=1) < 0)
    return site.on(network.reverse(turned[network.pipe_row]))


def warn_of_edited_mains(pipes: Table, rising: Bools) -> None:
    settled = pipes.flags(f.KEEP) | typed_over(pipes)[0].any(axis=0)
    for field in (f.FIX_DN, f.FIX_UP_M, f.FIX_DN_M):
        settled |= np.abs(pipes[field]) > 0
    if (settled & rising).any():
        text = N_(
            "what is settled on this rising main is not kept, because the design places it afresh. "
            "Set RISING_CATALOGUE, or check the sewer as it stands."
        )
        pipes.progress.warn("edit_not_kept", text, pipes.name, np.flatnonzero(settled & rising))


def warn_of_typed_floors(nodes: Table) -> None:
    """A result's manhole has its floor again in its Z."""
    z = nodes.end_levels[:, 0]
    typed = (np.abs(nodes.result(f.INVERT_M) - z) > SHOWN_M) & (z != 0)
    if typed.any() and not typed.all():
        text = N_(
            "the invert_m typed here is not kept, because a manhole's floor follows its pipes. "
            "Fill fix_up_m on the pipe that leaves it."
        )
        nodes.progress.warn("edit_not_kept", text, nodes.name, np.flatnonzero(typed))
