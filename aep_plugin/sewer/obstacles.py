"""The stretches along which a sewer must pass over or under another network."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..core.api import N_, Bools, Floats, Inputs, Ints, count_within, first_known
from ..core.declarations import TABLE, LayerInput
from ..core.field import given
from ..terrain.lines import line_ends, single_parts
from ..terrain.network import Network
from ..terrain.traces import Traces
from ..terrain.utilities import SHAFT_M, UTILITY, Utilities, UtilityKind, read_utilities
from .criteria import SewerCriteria, System

GAP_M = given(
    "gap_m", N_("Least gap (m)"), unit="m", synonyms=("distance_m", "ecart_m"), least=0, most=10
)
UNDER = given("under", N_("Foul water must pass under it"), bool, synonyms=("dessous",))
CLEARANCES = LayerInput(
    "CLEARANCES",
    N_("Clearances from other networks"),
    TABLE,
    (UTILITY, GAP_M, UNDER),
    advanced=True,
    help=N_("With no row, the gap is MIN_CLEARANCE_M, and foul water passes under drinking water."),
)
_STEP_M = 2.0
_SAME_M = 5e-4


class Encounters(NamedTuple):
    """From `first` to `last`, as shares of its length, a pipe is near an obstacle.

    Its outside must stay under the straight line `under_m` or above `over_m`, each of which has
    a column for the two ends of the stretch. A pipe no wider than twice `room_m` passes beside.
    """

    pipe: Ints
    obstacle: Ints
    first: Floats
    last: Floats
    under_m: Floats
    over_m: Floats
    room_m: Floats

    def take(self, rows: Any) -> Encounters:
        return Encounters._make(column[rows] for column in self)

    def sinking_m(self, invert_m: Floats, bore_m: Floats, wall_m: Floats) -> Floats:
        """Gives how far each end of the stretch must sink, or 0 if the pipe is clear."""
        sinking = invert_m + (bore_m + wall_m)[:, None] - self.under_m
        is_over = (invert_m - wall_m[:, None] >= self.over_m - _SAME_M).all(axis=1)
        is_clear = is_over | (bore_m / 2 + wall_m <= self.room_m)
        return np.where(is_clear[:, None] | ~(sinking > _SAME_M), 0, sinking)


@dataclass(frozen=True)
class Obstacles:
    utilities: Utilities
    gap_m: Floats
    stays_above: Bools  # The sewer may not pass over these.

    @classmethod
    def none(cls) -> Obstacles:
        return cls.plain(Utilities.none(), 0)

    @classmethod
    def plain(cls, utilities: Utilities, gap_m: float) -> Obstacles:
        return cls(utilities, np.full(len(utilities), gap_m), np.zeros(len(utilities), dtype=bool))

    def __len__(self) -> int:
        return len(self.utilities)

    def plus(self, more: Obstacles) -> Obstacles:
        return Obstacles(
            self.utilities.plus(more.utilities),
            np.append(self.gap_m, more.gap_m),
            np.append(self.stays_above, more.stays_above),
        )

    @property
    def _reach_m(self) -> Floats:
        return self.utilities.outer_m / 2 + self.gap_m

    def near(self, shapes: Any, radius_m: Floats) -> tuple[Ints, Ints, Floats]:
        """Pairs shapes of these radii with the obstacles too near in plan, and gives the room."""
        most_m = np.nanmax(radius_m, initial=0) + self._reach_m.max(initial=0)
        shape, which = self.utilities.tree.query(shapes, predicate="dwithin", distance=most_m)
        room_m = shapely.distance(shapes[shape], self.utilities.lines[which]) - self._reach_m[which]
        close = room_m < radius_m[shape] - _SAME_M
        return shape[close], which[close], room_m[close]

    def met_by(self, network: Network, radius_m: Floats) -> Encounters:
        """`radius_m` is each pipe's outside radius, or the largest that it may have."""
        pipe, which, room_m = self.near(network.lines, radius_m)
        reach_m = radius_m[pipe] + self._reach_m[which]
        # A buffer's sides are chords, so it is widened to hold the whole circle.
        zones = shapely.buffer(self.utilities.lines[which], reach_m * 1.02, quad_segs=4)
        inside = shapely.intersection(network.lines[pipe], zones)
        stretches, pair = single_parts(inside, shapely.GeometryType.LINESTRING)
        pipe, which, room_m = pipe[pair], which[pair], room_m[pair]
        ends = [shapely.points(xy) for xy in line_ends(stretches)]
        first, last = np.sort(
            shapely.line_locate_point(network.lines[pipe], ends, normalized=True), axis=0
        )
        if len(pipe) == 0:
            return Encounters(pipe, which, first, last, np.empty((0, 2)), np.empty((0, 2)), room_m)
        under, over = self._bounds(network, pipe, which, first, last)
        return Encounters(pipe, which, first, last, under, over, room_m)

    def _bounds(
        self, network: Network, pipe: Ints, which: Ints, first: Floats, last: Floats
    ) -> tuple[Floats, Floats]:
        """Gives two straight lines that enclose each obstacle and its gap along the stretch."""
        length_m = network.length_m[pipe]
        counts = 2 * np.ceil((last - first) * length_m / _STEP_M / 2 + 1e-9).astype(int) + 1
        share = count_within(counts) / np.repeat(counts - 1, counts)
        along = Traces(np.append(0, np.cumsum(counts)), share, share)
        at_m, on = along.between(first * length_m, last * length_m), pipe[along.owner]
        places = shapely.points(network.plan.value_at(on, at_m))
        levels = self.utilities.outside(
            which[along.owner], places, network.ground.value_at(on, at_m)
        )
        is_barred = self.stays_above[which] | self.utilities.is_shaft[which]
        bounds = []
        for sign, level in ((-1, levels[0]), (1, np.where(np.isinf(levels[1]), 0, levels[1]))):
            ends = np.array([level[along.offsets[:-1]], level[along.offsets[1:] - 1]])
            beyond = along.greatest(sign * (level - along.between(*ends)))
            bounds.append((ends + sign * (beyond + self.gap_m[which])).T)
        return bounds[0], np.where(is_barred[:, None], np.inf, bounds[1])

    def in_shafts(self, xy: Floats, floor_m: Floats, ground_m: Floats) -> Bools:
        """Tells which manholes an obstacle runs through. One may pass under the floor."""
        places = shapely.points(xy)
        node, which, _ = self.near(places, SHAFT_M / 2 + floor_m * 0)
        top_m = self.utilities.outside(which, places[node], ground_m[node])[1]
        is_hit = top_m + self.gap_m[which] > floor_m[node]
        return np.isin(np.arange(len(xy)), node[is_hit])


def read_obstacles(given: Inputs, criteria: SewerCriteria) -> Obstacles:
    utilities, table = read_utilities(given), given.get(CLEARANCES)
    gap_m = np.full(len(utilities), criteria.min_clearance_m)
    under = utilities.kind == UtilityKind.WATER
    for kind, gap, must in (
        zip(table.required(UTILITY), table[GAP_M], table[UNDER]) if table else ()
    ):
        of_kind = utilities.kind == kind
        gap_m[of_kind] = first_known(gap, gap_m[of_kind])
        under[of_kind] = under[of_kind] if np.isnan(must) else must == 1
    return Obstacles(utilities, gap_m, under & (criteria.system is not System.STORM))
