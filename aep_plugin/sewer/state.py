"""A sewer with its sizes and inverts, how it runs at the design flow, and the rules it breaks."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..core.api import Bools, Flags, Floats, Progress
from ..hydraulics.constants import DENSITY, GRAVITY
from ..hydraulics.friction import velocity
from ..hydraulics.part_full import Conduits
from ..terrain.network import Network
from ..terrain.traces import Traces
from . import rules
from .backwater import grade_line
from .costs import laid_length
from .criteria import SewerCriteria
from .drainage import Drainage, reduce_at
from .flows import Loads, SewerFlows
from .given import GivenNodes
from .slopes import (
    FLUSH_M3S,
    WASHING_FILL,
    carrying_slope,
    dry_weather_m3s,
    greatest_velocity,
    least_slope,
    shear_slope,
)
from .structures.chambers import Chambers

SCOURING_MS = 0.7
_USUAL_MS = 1.0
_SAME_M = 5e-4
_ROUNDING = 1 + 1e-6


@dataclass(frozen=True)
class Sewer:
    """Pipes run from start to end. What is unknown is NaN, and breaks no rule.

    `nodes.lift` marks every station. A `rising` main follows the ground from one to a manhole.
    """

    network: Network
    drainage: Drainage
    nodes: GivenNodes
    pipes: Conduits
    up_m: Floats
    down_m: Floats
    rising: Bools
    loads: Loads
    flows: SewerFlows
    criteria: SewerCriteria
    progress: Progress = field(repr=False)
    # These rising mains dip under something, and have their own distances and inverts.
    dips: Mapping[int, tuple[Floats, Floats]] = field(default_factory=dict)

    @cached_property
    def slope(self) -> Floats:
        return (self.up_m - self.down_m) / np.maximum(self.network.length_m, 1e-6)

    @cached_property
    def laid_m(self) -> Floats:
        network = self.network
        straight = laid_length(network.length_m, network.fixed, self.up_m - self.down_m)
        return np.where(self.rising, network.laid_m, straight)

    @cached_property
    def _gravity_slope(self) -> Floats:
        return np.where(self.rising, np.nan, self.slope)

    @cached_property
    def full_flow_m3s(self) -> Floats:
        return self.pipes.full_flow(self._gravity_slope)

    @cached_property
    def full_velocity_ms(self) -> Floats:
        return self.full_flow_m3s / self.pipes.area()

    @cached_property
    def carried_m3s(self) -> Floats:
        return self.flows.total_m3s

    @cached_property
    def fill(self) -> Floats:
        fill = self.pipes.normal_fill(self.carried_m3s, self._gravity_slope)
        return np.where(np.isnan(self.full_flow_m3s), np.nan, fill)

    @cached_property
    def velocity_ms(self) -> Floats:
        flow = self.flows.total_m3s
        pumped = velocity(flow, self.pipes.height_m)
        return np.where(self.rising, pumped, self.pipes.mean_velocity(flow, self.fill))

    @cached_property
    def first_year(self) -> tuple[Floats, Floats, Floats]:
        """Gives the flow that the shear is judged at, its hydraulic radius, and its shear."""
        flow = np.fmax(dry_weather_m3s(self.flows, self.criteria), FLUSH_M3S)
        area, perimeter, _ = self.pipes.wetted(self.pipes.normal_fill(flow, self._gravity_slope))
        return flow, area / perimeter, DENSITY * GRAVITY * area / perimeter * self._gravity_slope

    @property
    def travel_ms(self) -> Floats:
        """Gives the speed for times of concentration: that at full bore, or else a usual one."""
        speed = np.where(self.rising, np.fmax(self.velocity_ms, SCOURING_MS), self.full_velocity_ms)
        return np.where(speed > 0, speed, _USUAL_MS)

    @cached_property
    def invert(self) -> Traces:
        """Gives the level of the invert at each sample of the ground."""
        ground, network = self.network.ground, self.network
        buried = (
            network.ground_m[network.start] - self.up_m,
            network.ground_m[network.end] - self.down_m,
        )
        following = ground.values - ground.between(*buried)
        follows = self.rising[ground.owner] & np.isfinite(following)
        levels = np.where(follows, following, ground.between(self.up_m, self.down_m))
        return Traces(ground.offsets, ground.at, levels).with_traces(self.dips)

    @cached_property
    def _buried_m(self) -> Floats:
        ground, invert = self.network.ground, self.invert
        return (
            ground.value_at(invert.owner, invert.at) if self.dips else ground.values
        ) - invert.values

    @cached_property
    def cover_m(self) -> Floats:
        return self.invert.least(self._buried_m) - self.pipes.height_m

    @cached_property
    def depth_m(self) -> Floats:
        return self.invert.greatest(self._buried_m)

    @cached_property
    def floor_m(self) -> Floats:
        """Gives the lowest invert at each node. An overflow's outlet lies beyond its weir."""
        up_m = np.where(self._beyond_weir, np.nan, self.up_m)
        return np.fmin(self._at_ends(np.fmin, self.down_m), self._at_starts(np.fmin, up_m))

    @property
    def _beyond_weir(self) -> Bools:
        return self.flows.passing.spill & self.nodes.overflow[self.network.start]

    @cached_property
    def chambers(self) -> Chambers:
        levels = self.pipes.height_m, self.up_m, self.down_m, self.fill
        return Chambers(self.network, self.nodes, *levels, self.flows, self.criteria)

    @property
    def suction_m(self) -> Floats:
        """Gives the level that pumps at each node would have to drain."""
        return np.fmin(self.floor_m, self.chambers.bed_m)

    @cached_property
    def drop_m(self) -> Floats:
        """Gives how far each pipe arrives above the floor of its manhole."""
        end = self.network.end
        return np.where(self.nodes.outfall[end], 0, self.down_m - self.floor_m[end])

    @cached_property
    def grade_m(self) -> tuple[Floats, Floats]:
        """Gives the water level at both ends of each pipe. A flood stands at the ground."""
        head, tail = self._needed_grade_m
        start = self.network.start
        spills = self.flooded[start] & (head > self.network.ground_m[start])
        return np.where(spills, self.network.ground_m[start], head), tail

    @cached_property
    def _needed_grade_m(self) -> tuple[Floats, Floats]:
        outlet_m = np.fmax(self.nodes.water_m, self.chambers.top_m)
        inverts, flow = (self.up_m, self.down_m), self.flows.total_m3s
        return grade_line(
            self.network,
            self.pipes,
            inverts,
            flow,
            self.fill,
            outlet_m,
            self.nodes.lift | self.nodes.throttled,
            self.progress,
        )

    @cached_property
    def head_m(self) -> Floats:
        """Gives the water level in each manhole."""
        return np.where(self.flooded, self.network.ground_m, self._needed_head_m)

    @cached_property
    def _needed_head_m(self) -> Floats:
        head, tail = self._needed_grade_m
        leaving = np.where(self.nodes.lift, np.nan, self._at_starts(np.fmax, head))
        leaving = np.where(self.nodes.throttled, self.chambers.top_m, leaving)
        return np.where(np.isnan(leaving), self._at_ends(np.fmin, tail), leaving)

    @cached_property
    def flooded(self) -> Bools:
        return (self._needed_head_m > self.network.ground_m + _SAME_M) & ~self.nodes.outfall

    @cached_property
    def surcharged(self) -> Bools:
        head, tail = self._needed_grade_m
        return np.maximum(head - self.up_m, tail - self.down_m) > self.pipes.height_m + _SAME_M

    @cached_property
    def broken(self) -> Flags:
        """Gives the rules that each pipe breaks."""
        criteria, height, slope = self.criteria, self.pipes.height_m, self._gravity_slope
        start, end, gravity = self.network.start, self.network.end, ~self.rising
        flow = self.flows.total_m3s
        carrying = carrying_slope(self.pipes, self.carried_m3s, criteria)
        fastest = np.where(
            gravity, greatest_velocity(self.pipes, criteria), criteria.max_velocity_ms
        )
        shearing = shear_slope(self.pipes, dry_weather_m3s(self.flows, criteria), criteria)
        feeding = self._at_ends(np.fmax, np.where(gravity, height, np.nan))
        feeding = np.where(self.nodes.throttled, np.nan, feeding)[start]
        lowest_inlet = np.where(self.nodes.lift, np.nan, self._at_ends(np.fmin, self.down_m))[start]
        drowned = self.nodes.outfall[end] & (self.down_m < self.nodes.level_m[end] - _SAME_M)
        return {
            rules.CAPACITY: (carrying > 0) & (slope * _ROUNDING < carrying),
            rules.VELOCITY: self.velocity_ms > fastest * _ROUNDING,
            rules.COVER: self.cover_m < criteria.min_cover_m - _SAME_M,
            rules.DEPTH: self.depth_m > criteria.max_depth_m + _SAME_M,
            rules.CLEANSING: slope * _ROUNDING < least_slope(self.pipes, criteria, flow),
            rules.SHEAR: (shearing > 0) & (slope * _ROUNDING < shearing),
            rules.BACKWARD: slope <= 0,
            rules.TOO_SMALL: gravity & (height * _ROUNDING < criteria.least_bore_mm / 1000),
            rules.NARROWER: gravity & (height * _ROUNDING < feeding),
            rules.STEP_UP: gravity & ~self._beyond_weir & (self.up_m > lowest_inlet + _SAME_M),
            rules.OUTFALL_LEVEL: gravity & drowned,
        }

    @property
    def advice(self) -> Flags:
        return {
            rules.FLUSH: self.fill < WASHING_FILL,
            rules.SLOW: self.rising & (self.velocity_ms * _ROUNDING < SCOURING_MS),
            rules.BEYOND_METHOD: self.flows.beyond_method,
        }

    def _at_starts(self, reduce: np.ufunc, values: Floats) -> Floats:
        return reduce_at(reduce, self.network.start, values, self.network.node_count)

    def _at_ends(self, reduce: np.ufunc, values: Floats) -> Floats:
        return reduce_at(reduce, self.network.end, values, self.network.node_count)
