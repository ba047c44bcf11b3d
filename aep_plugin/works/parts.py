"""Counts a water network's layer of fittings, which takes the place of the rules of thumb."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Bools, Floats, Inputs, Ints, Texts, first_known, is_known
from ..mains.built import read_main
from ..terrain.site import Site
from ..water.fittings import fields as p
from ..water.fittings.fields import PartKind
from ..water.fittings.settled import FITTINGS, ON_PIPE_M, kinds_of

# A kind's own word is its item, except for these.
_ITEMS = {PartKind.BOUNDARY: "valve", PartKind.CONNECTION: "house_connection"}
SIZELESS_ITEMS = ("hydrant", "house_connection", "house_valve")


def item_of(kind: PartKind) -> str:
    return _ITEMS.get(kind, kind.value)


def is_on_a_house(kinds: Texts) -> Bools:
    return np.array([kind in (PartKind.CONNECTION, PartKind.HOUSE_VALVE) for kind in kinds], bool)


class CountedParts(NamedTuple):
    """There is a row for each fitting to buy. The layer answers for the items that it `covers`."""

    item: Texts = np.empty(0, dtype=object)
    size_mm: Floats = np.empty(0)
    row: Ints = np.empty(0, dtype=int)  # This is its row of the layer.
    pipe: Ints = np.empty(0, dtype=int)
    service_pipe_m: float = 0.0
    covers: frozenset[str] = frozenset()

    @property
    def has_valves(self) -> bool:
        return item_of(PartKind.VALVE) in self.covers


def read_parts(
    given: Inputs, site: Site, size_mm: Floats, exists: Bools, new_work_only: bool
) -> CountedParts:
    """A design's layer has every kind. One of the user's own answers only for those that it has."""
    table = given.get(FITTINGS)
    # A main's own pipes tell how many fittings they have.
    if table is None or is_known(read_main(site).regime).any():
        return CountedParts()
    kinds, is_whole = kinds_of(table), table.stores(p.PROPOSED)
    pipe, number = np.full(len(table), -1), {name: row for row, name in enumerate(site.pipe_ids)}
    row, nearest = shapely.STRtree(site.network.lines).query_nearest(
        table.shapes, ON_PIPE_M, all_matches=False
    )
    pipe[row] = nearest
    # A connection stands at its building, and a tee where several pipes are equally near.
    named = np.array([number.get(name, -1) for name in table[f.PIPE_ID]], dtype=int)
    gap_m = shapely.distance(site.network.lines[pipe], table.shapes)
    is_on_named = shapely.distance(site.network.lines[named], table.shapes) <= gap_m + 0.01
    by_name = (named >= 0) & (pipe >= 0) & is_on_named
    pipe = np.where(by_name | (is_on_a_house(kinds) & is_known(table[f.PIPE_ID])), named, pipe)
    wanted = ~table.flags(p.OMIT)
    if len(strays := np.flatnonzero(wanted & ((pipe < 0) | ~is_known(kinds)))):
        text = N_("it has no kind, or is on none of these pipes, so it is not billed.")
        given.progress.warn("fitting_not_billed", text, table.name, strays)
    wanted[strays] = False
    if new_work_only:
        wanted &= np.where(is_known(table[p.EXISTS]), ~table.flags(p.EXISTS), ~exists[pipe])
    covered = PartKind if is_whole else set(kinds) - {None}
    return CountedParts(
        np.array(list(map(item_of, kinds[wanted])), dtype=object),
        first_known(table[f.DN], size_mm[pipe])[wanted],
        np.flatnonzero(wanted),
        pipe[wanted],
        float(np.nansum(table[p.SERVICE_PIPE_M][wanted])),
        frozenset(map(item_of, covered)),
    )
