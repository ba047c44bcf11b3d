"""Finds how far each pipe must and may fall in each size. Levels and falls are in millimetres."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..hydraulics.part_full import Conduits
from ..terrain.network import Network
from ..terrain.traces import Traces
from . import envelope
from .criteria import DesignCriteria
from .drainage import Drainage
from .given import GivenSewers
from .sizes import SewerSizes
from .slopes import carrying_slope, greatest_slope, least_slope

MM = 1000
# Pipes keep this clear of the limits of cover and depth, so that another reading of the DEM agrees.
MARGIN_MM = 10
# With less room than this between the cover and the greatest depth, no manhole helps.
_LEAST_ROOM_MM = 100


@dataclass(frozen=True)
class Falls:
    """Each table has a row for each gravity pipe of a tree, and a column for each size."""

    network: Network
    drainage: Drainage
    given: GivenSewers
    sizes: SewerSizes
    flow_m3s: Floats
    criteria: DesignCriteria
    dry_m3s: Floats

    @cached_property
    def _conduits(self) -> Conduits:
        law = self.criteria.law(self.given.strickler[:, None])
        return Conduits(self.sizes.rows.bore_m, law, self.sizes.egg)

    def _fall(self, slope: Floats) -> Floats:
        return slope * np.maximum(self.network.length_m, 1e-6)[:, None] * MM

    @cached_property
    def cleansing(self) -> Floats:
        flows = self.flow_m3s[:, None], self.dry_m3s[:, None]
        return np.maximum(self._fall(least_slope(self._conduits, self.criteria, *flows)), 1e-3)

    @cached_property
    def carrying(self) -> Floats:
        return self._fall(carrying_slope(self._conduits, self.flow_m3s[:, None], self.criteria))

    @cached_property
    def fastest(self) -> Floats:
        return self._fall(greatest_slope(self._conduits, self.flow_m3s[:, None], self.criteria))

    @cached_property
    def of_ground(self) -> Floats:
        ground = self.network.ground_m
        return ((ground[self.network.start] - ground[self.network.end]) * MM)[:, None]

    @cached_property
    def low_ground(self) -> Traces:
        return envelope.lowest(self.network.ground)

    @cached_property
    def high_ground(self) -> Traces:
        return envelope.highest(self.network.ground)

    @cached_property
    def room(self) -> Floats:
        """Gives how far the invert of each size may be sunk below the least cover."""
        between = (self.criteria.max_depth_m - self.criteria.min_cover_m) * MM
        return between - self.sizes.rows.diam_mm - 2 * MARGIN_MM

    @cached_property
    def _sound(self) -> Bools:
        """Tells which sizes carry the flow within the velocity limit, on a fall that can be dug."""
        least = np.ceil(np.maximum(self.cleansing, self.carrying))
        within_reach = np.maximum(self.of_ground, 0) + np.maximum(self.room, 0)
        diggable = self.carrying <= np.maximum(within_reach, self.cleansing)
        return self.sizes.allowed & diggable & (least <= self.fastest)

    @cached_property
    def hopeless(self) -> Bools:
        return ~self._sound.any(axis=1)

    @cached_property
    def usable(self) -> Bools:
        """Marks the sound sizes, else the largest. With a fixed invert any may be the least bad."""
        usable = self._sound | (self.sizes.allowed & self.given.has_invert[:, None])
        usable[self.hopeless, _last(self.sizes.allowed[self.hopeless])] = True
        return usable

    @cached_property
    def bounds(self) -> tuple[Floats, Floats]:
        """Gives the least and greatest fall. No pipe is sunk for a flow that it cannot carry."""
        carrying = np.where(self._sound | (self.carrying <= self.of_ground), self.carrying, 0)
        least = np.ceil(np.maximum(self.cleansing, carrying))
        return least, np.maximum(np.floor(self.fastest), least)

    @cached_property
    def natural(self) -> Ints:
        """Gives the smallest size that carries the flow at the ground's slope or its own least."""
        enough = self.usable & (self.carrying <= np.maximum(self.of_ground, self.cleansing))
        return np.where(enough.any(axis=1), enough.argmax(axis=1), _last(self.usable))

    @cached_property
    def likely(self) -> Ints:
        """Gives the natural size, or the largest upstream if that is larger."""
        return self.drainage.never_less(self.natural).astype(int)

    @cached_property
    def likely_water_mm(self) -> Floats:
        """Gives the depth of the flow in the likely size, at its least fall."""
        rows, likely = self.sizes.rows, (np.arange(len(self.likely)), self.likely)
        pipes = Conduits(
            rows.bore_m[self.likely],
            self.criteria.law(self.given.strickler),
            self.sizes.egg[self.likely],
        )
        slope = (self.bounds[0] / self._fall(np.ones(1)))[likely]
        return np.ceil(pipes.normal_fill(self.flow_m3s, slope) * rows.diam_mm[self.likely])

    def pieces_needed(self) -> Floats:
        """Gives how many times too long each pipe is for ground that falls or climbs steeply."""
        ground = self.network.ground
        likely = np.arange(len(self.likely)), self.likely
        least, most = (bound[likely] for bound in self.bounds)
        natural = self.of_ground[:, 0]
        tilt = ground.fraction * np.clip(natural, least, most)[ground.owner]
        top, bottom = (bound.values * MM + tilt for bound in (self.high_ground, self.low_ground))
        room = self.room[self.likely]
        needed = (ground.greatest(top) - ground.least(bottom)) / np.maximum(room, 1)
        needed = np.maximum(needed, (natural - most) / (self.criteria.max_drop_m * MM))
        settled = np.isfinite(self.given.up_m + self.given.down_m)
        curable = ~self.hopeless & ~settled & (room > _LEAST_ROOM_MM)
        return np.where(curable, needed, 0)


def _last(table: Bools) -> Ints:
    return table.shape[1] - 1 - table[:, ::-1].argmax(axis=1)
