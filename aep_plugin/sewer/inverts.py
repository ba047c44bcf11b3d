"""The one rule for which invert holds, when a layer has several or its user has typed over one.

Each array has a row for the upstream ends and one for the downstream ends of the table's pipes.
"""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Bools, Floats, Table, first_known
from ..core.table import blank
from ..terrain.site import Site
from . import fields as s
from .drainage import reduce_at
from .fields import SewerKind

# A form saves levels and slopes as it shows them, to two decimals.
SHOWN_M = 0.0051
_SHOWN_SLOPE = 5e-5
# No invert lies this far from the ground; nor does one of exactly 0 lie as far as the second.
_ABSURD_M = 200.0
FAR_FROM_ZERO_M = 10.0
_LOWEST_M = -500.0
_ABSURD_SLOPE = 0.25


@dataclass(frozen=True)
class Inverts:
    fixed: Floats  # This is the user's word: `fix_up_m` and `fix_dn_m`, or a result typed over.
    written: Floats  # These are `inv_up_m` and `inv_dn_m`.
    typed: Bools

    @property
    def laid(self) -> Floats:
        return first_known(self.fixed, self.written)

    @property
    def edited(self) -> Bools:
        """Tells which rows no longer lie where their flows and water levels were computed."""
        return (self.typed | (np.abs(self.fixed - self.written) > SHOWN_M)).any(axis=0)


def read_inverts(site: Site) -> Inverts:
    """A fixed invert wins over a result's, unless the result's has been typed over since."""
    pipes = site.pipes
    fixed = np.array([pipes[f.FIX_UP_M], pipes[f.FIX_DN_M]])
    written = np.array([pipes[f.INV_UP_M], pipes[f.INV_DN_M]])
    if np.isnan([fixed, written]).all():
        return Inverts(fixed, written, np.zeros(fixed.shape, dtype=bool))
    fixed, written = _without_placeholders(site, np.array([fixed, written]))
    typed, designed = typed_over(pipes)
    typed &= np.isfinite(written)
    wins = typed & (np.isnan(fixed) | (np.abs(fixed - designed) <= SHOWN_M))
    if (lost := typed & ~wins & (np.abs(fixed - written) > SHOWN_M)).any():
        text = N_(
            "both its invert and its fixed invert have been changed, and the fixed one is used. "
            "Clear fix_up_m or fix_dn_m if the other is right."
        )
        site.progress.warn("inverts_disagree", text, pipes.name, np.flatnonzero(lost.any(axis=0)))
    return Inverts(np.where(wins, written, fixed), written, typed)


def with_inverts_settled(site: Site) -> Site:
    """Moves typed inverts into `fix_up_m` and `fix_dn_m`, so that the next result keeps them."""
    inverts = read_inverts(site)
    if (typed := (inverts.typed & (inverts.fixed == inverts.written)).any(axis=0)).any():
        text = N_("an invert has been typed over. It is used, and kept in fix_up_m or fix_dn_m.")
        site.progress.note("invert_typed", text, site.pipes.name, np.flatnonzero(typed))
    written = np.where(np.isnan(inverts.written), np.nan, inverts.laid)
    fields = (f.FIX_UP_M, f.FIX_DN_M, f.INV_UP_M, f.INV_DN_M)
    settled = dict(zip(fields, [*inverts.fixed, *written]))
    # The old slope would make these inverts look typed over again.
    return replace(site, pipes=site.pipes | settled | {f.SLOPE_PCT: blank(f.SLOPE_PCT, len(typed))})


def typed_over(pipes: Table) -> tuple[Bools, Floats]:
    """Tells which of a result's inverts have been changed, and gives what they were if it can.

    A result holds its inverts again in its Z, and their difference in its slope. Without Z, a
    slope that disagrees shows only that one end was changed, so both count.
    """
    written = np.array([pipes[f.INV_UP_M], pipes[f.INV_DN_M]])
    ours = np.isin(pipes.result(s.KIND), tuple(SewerKind))
    if not ours.any():
        return np.zeros(written.shape, dtype=bool), written
    length, z = pipes[f.LENGTH_M], pipes.end_levels.T
    fall = pipes[f.SLOPE_PCT] / 100 * length
    z = np.where((z[0] - z[1]) * fall < 0, z[::-1], z)
    slack = 2 * SHOWN_M + _SHOWN_SLOPE * length
    differs = np.abs(written - z) > SHOWN_M
    # Editing a line's vertices, or draping it, leaves it with a Z that means nothing.
    is_intact = np.isclose(length, shapely.length(pipes.shapes), atol=SHOWN_M)
    has_z = np.abs(z[0] - z[1] - fall) <= slack
    has_z |= is_intact & (np.abs(written - z) <= SHOWN_M).any(axis=0)
    has_z &= (z != 0).any(axis=0)
    off_slope = np.abs(written[0] - written[1] - fall) > slack
    return ours & np.where(has_z, differs, off_slope), np.where(has_z, z, np.nan)


def _without_placeholders(site: Site, levels: Floats) -> Floats:
    """Blanks what cannot be a level, such as the 0 that a shapefile has for an empty cell.

    `levels` holds the fixed inverts and the written ones.
    """
    network, pipes = site.network, site.pipes
    ground = first_known(network.ground_m, site.node(f.SURVEY_M), site.node(f.GROUND_M))
    ground[ground == 0] = np.nan
    rows, nodes = np.tile(network.pipe_row, 2), np.append(network.start, network.end)
    low, high = (reduce_at(way, rows, ground[nodes], len(pipes)) for way in (np.fmin, np.fmax))
    off_ground = np.fmax(low - levels, levels - high)

    # The nearest to 0 of the row's other inverts shows whether the pipe can be at that level.
    others = np.fmin.reduce(np.abs(np.where(levels == 0, np.nan, levels)).reshape(4, -1))
    fall = _ABSURD_SLOPE * shapely.length(pipes.shapes)
    unlikely = np.where(np.isnan(low), others > fall, off_ground > FAR_FROM_ZERO_M)
    unlikely &= ~(others < FAR_FROM_ZERO_M)
    zero = levels == 0
    # With no ground, a level far below the sea can only be a code such as -999.
    absurd = (off_ground > _ABSURD_M) | (levels < _LOWEST_M)
    wrong = (zero & (unlikely | zero.all(axis=1, keepdims=True))) | absurd
    if wrong.any():
        text = N_(
            "an invert of {level:g} cannot be its level, and is taken as unknown. Give the level "
            "in metres, on the datum of the ground."
        )
        which = np.flatnonzero(wrong.any(axis=(0, 1)))
        site.progress.warn("invert_unknown", text, pipes.name, which, level=levels[wrong][0])
    return np.where(wrong, np.nan, levels)
