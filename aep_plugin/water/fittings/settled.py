"""Reads a layer of fittings, and finds the place of each on the pipes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import N_, Bools, Floats, Ints, Table, Texts
from ...core.declarations import POINTS, LayerInput
from ...terrain.network import Network
from ...terrain.nodes import point_coordinates, with_geometry
from .fields import OMIT, PART_KIND, PartKind
from .hydrant_sites import nearest_places

ON_PIPE_M = 5.0

FITTINGS = LayerInput("FITTINGS", N_("Valves and fittings"), POINTS, (PART_KIND, OMIT))


class LocatedFittings(NamedTuple):
    kind: Texts
    pipe: Ints
    at_m: Floats
    omit: Bools

    def places(self, *kinds: PartKind, omit: bool = False) -> list[tuple[int, float]]:
        rows = zip(self.kind, self.pipe.tolist(), self.at_m.tolist(), self.omit)
        return [(pipe, at_m) for kind, pipe, at_m, left in rows if kind in kinds and left == omit]


NO_FITTINGS = LocatedFittings(
    np.empty(0, dtype=object), np.empty(0, dtype=int), np.empty(0), np.empty(0, dtype=bool)
)


def kinds_of(table: Table) -> Texts:
    """A layer of points with no field for the kind is one of valves."""
    if table.column_of(PART_KIND) is None and PART_KIND not in table:
        return np.array([PartKind.VALVE] * len(table), dtype=object)
    return np.asarray(table[PART_KIND])


def locate_fittings(
    table: Table, kinds: tuple[PartKind, ...], network: Network, is_pipe: Bools, pipe_ids: Texts
) -> LocatedFittings:
    """Keeps these kinds. Where pipes share a line, a fitting's `pipe_id` tells which it is on."""
    table = with_geometry(table.take(np.flatnonzero([kind in kinds for kind in kinds_of(table)])))
    if not (len(table) and is_pipe.any()):
        return NO_FITTINGS
    xy = point_coordinates(table)
    pipe, at_m = nearest_places(network, np.flatnonzero(is_pipe), xy)
    points = shapely.points(xy)
    gap_m = shapely.distance(network.lines[pipe], points)
    number = {name: row for row, name in enumerate(pipe_ids) if is_pipe[row]}
    named = np.array([number.get(name, own) for name, own in zip(table[f.PIPE_ID], pipe)])
    for row in np.flatnonzero(
        (named != pipe) & (shapely.distance(network.lines[named], points) <= gap_m + 0.01)
    ):
        (pipe[row],), (at_m[row],) = nearest_places(network, named[[row]], xy[[row]])
    omit, is_near = table.flags(OMIT), gap_m <= ON_PIPE_M
    if len(off := np.flatnonzero(~is_near & ~omit)):
        text = N_("it is {gap:.0f} m from the nearest pipe, and is not kept. Move it onto a pipe.")
        table.progress.warn("fitting_off_pipe", text, table.name, off, gap=gap_m[off[0]])
    return LocatedFittings(kinds_of(table)[is_near], pipe[is_near], at_m[is_near], omit[is_near])
