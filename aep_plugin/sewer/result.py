"""A finished design, with its cost and the rules that it breaks."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..core.api import Bools, Flags, Floats
from ..core.catalogue import Catalogue, wall_thickness_mm
from . import costs, rules
from .criteria import DesignCriteria
from .crossings import Crossings
from .dipping import meeting_obstacles
from .drainage import reduce_at
from .given import GivenSewers
from .houses import Drains
from .layout import Course
from .obstacles import Obstacles
from .state import Sewer
from .structures.rules import OVER_LIMIT
from .structures.sized import Structures


@dataclass(frozen=True)
class SewerDesign:
    """A design includes the pipes that lead to no outfall, with no size and no invert."""

    sewer: Sewer
    sizes: Catalogue  # There is a row for each pipe.
    given: GivenSewers
    served: Bools
    criteria: DesignCriteria
    crossings: Crossings
    obstacles: Obstacles
    drains: Drains
    sizing: Any = field(default=None, repr=False)  # This is the `Sizing` that made it.
    course: Course | None = None
    wayleave_m: Floats | None = None  # This much of each pipe needs a right of way.
    on_water: Bools | None = None  # The design put these outfalls on receiving water.

    @cached_property
    def structures(self) -> Structures:
        return Structures(self.sewer)

    @cached_property
    def wall_m(self) -> Floats:
        new_mm = wall_thickness_mm(self.sizes.diam_mm, self.sizes.outer_mm, self.sizes.wall_mm)
        return np.where(self.given.kept, np.nan_to_num(self.given.wall_mm), new_mm) / 1000

    @cached_property
    def clashing(self) -> Bools:
        own = self.crossings.clashing_pipes(self.sewer, self.wall_m)
        return own | meeting_obstacles(self.sewer, self.wall_m, self.obstacles)

    @cached_property
    def _costs(self) -> costs.SizeCosts:
        return costs.SizeCosts(self.sizes, self.sewer.pipes.egg, self.criteria)

    @cached_property
    def pipe_cost(self) -> Floats:
        """Gives the cost of each pipe and its trench. A pipe that exists costs nothing."""
        sewer = self.sewer
        depth = costs.mean_level(sewer.network.ground) - costs.mean_level(sewer.invert)
        each = np.arange(len(depth))
        metre = self._costs.metre(each, depth, self.given.paving_price, sewer.rising)
        wayleave = (
            0.0 if self.wayleave_m is None else self.wayleave_m * self.criteria.wayleave_price
        )
        return (
            metre * sewer.laid_m + self.structures.pipe_cost(self.criteria) + wayleave
        ) * ~self.given.kept

    @cached_property
    def node_cost(self) -> Floats:
        """Gives the cost of each manhole, down to the pipe that leaves it, and of its pumps."""
        sewer, network = self.sewer, self.sewer.network
        depth = network.ground_m[network.start] - sewer.up_m
        manhole = self._costs.manhole(np.arange(len(depth)), depth) * ~self.given.kept
        pumps = (
            costs.lift_cost(sewer.flows.total_m3s, self.criteria) * sewer.nodes.lift[network.start]
        )
        pumps *= ~sewer.flows.passing.spill
        cost = reduce_at(np.fmax, network.start, manhole + pumps, network.node_count)
        if self.on_water is not None:
            cost[self.on_water] = self.criteria.outfall_price
        return cost + self.structures.node_cost(self.criteria)

    @cached_property
    def connection_cost(self) -> Floats:
        return self.drains.cost(self.sewer, self.given.kept, self.criteria)

    @property
    def cost(self) -> float:
        return float(
            np.nansum(self.pipe_cost) + np.nansum(self.node_cost) + self.connection_cost.sum()
        )

    @property
    def broken_pipes(self) -> Flags:
        return {**self.sewer.broken, rules.CLEARANCE: self.clashing, rules.NO_OUTFALL: ~self.served}

    @property
    def broken_nodes(self) -> Flags:
        unserved = np.isnan(self.sewer.floor_m) & ~self.sewer.nodes.outfall
        broken = {rules.FLOODING: self.sewer.flooded, rules.NO_OUTFALL: unserved}
        return {**broken, **self.structures.broken}

    @property
    def advice(self) -> Flags:
        return {
            **self.sewer.advice,
            rules.BACKED_UP: self.sewer.surcharged & (self.sewer.fill < 1),
            rules.LEVEL_ASSUMED: self.given.kept & ~self.given.existing,
        }

    @property
    def cramped(self) -> Bools:
        """Tells which streets break a rule that a further manhole might let them keep."""
        broken, given = self.sewer.broken, self.given
        curable = (
            rules.DEPTH,
            rules.OUTFALL_LEVEL,
            rules.VELOCITY,
            rules.COVER,
            rules.CLEANSING,
            rules.SHEAR,
        )
        free = np.isnan(given.up_m + given.down_m) & ~broken[rules.CAPACITY]
        return (free & np.any([broken[rule] for rule in curable], axis=0))[~self.sewer.rising]

    @property
    def faults(self) -> int:
        """An outfall's limit is left out, since it is held only once the layout is chosen."""
        flags = (*self.broken_pipes.items(), *self.broken_nodes.items())
        return sum(int(broken.sum()) for rule, broken in flags if rule is not OVER_LIMIT)
