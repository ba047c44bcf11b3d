"""The ground along a stretch, and the head that each point of it needs."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.ndimage import grey_opening

from ..core.arrays import Floats, Ints, count_within
from ..terrain.traces import Traces
from .scheme import Stretch

# A main that may lose less than this, in m/m, takes a size out of all proportion.
GENTLE_GRADIENT = 5e-4
# The surroundings of a tank end where the least pressure can be had with this much to spare.
CLEAR_OF_TANK_M = 2.0
# The pipe of a buried tank lies this far under the water, but no deeper than the second figure.
_SUBMERGENCE_M, _DEEPEST_PIPE_M = 0.5, 10.0
# Ground that is known only at the nodes is sampled, so that tanks and classes can be placed.
_STEP_M, _MOST_STEPS = 10.0, 2000


@dataclass(frozen=True)
class Route:
    """Arrays have an entry for each sample of `ground`, unless they say otherwise."""

    stretch: Stretch

    @cached_property
    def ground(self) -> Traces:
        ground = self.stretch.scheme.network.ground
        counts = np.diff(ground.offsets)
        bare = counts == 2
        if not bare.any():
            return ground
        counts[bare] = np.ceil(ground.length[bare] / _STEP_M).clip(1, _MOST_STEPS) + 1
        pipe = np.repeat(np.arange(len(ground)), counts)
        at = count_within(counts) / (counts - 1)[pipe] * ground.length[pipe]
        at[~bare[pipe]] = ground.at[~bare[ground.owner]]
        return Traces(np.append(0, np.cumsum(counts)), at, ground.value_at(pipe, at))

    @property
    def first(self) -> Ints:
        """Gives the sample at the start of each pipe."""
        return self.ground.offsets[:-1]

    @property
    def last(self) -> Ints:
        return self.ground.offsets[1:] - 1

    def samples(self, pipe: int) -> slice:
        return slice(self.ground.offsets[pipe], self.ground.offsets[pipe + 1])

    @cached_property
    def step_m(self) -> Floats:
        """Gives the length laid since the sample before, which is 0 at the start of a pipe."""
        ground, fixed = self.ground, self.stretch.scheme.network.fixed
        rise = np.where(fixed[ground.owner], 0, np.diff(ground.values, prepend=0))
        step_m = np.hypot(np.diff(ground.at, prepend=0), rise)
        step_m[self.first] = 0
        return step_m

    def summed(self, per_step: Floats) -> Floats:
        """Gives the running sum from the start of each pipe."""
        total = np.cumsum(per_step)
        return total - total[self.first][self.ground.owner]

    @cached_property
    def laid_m(self) -> Floats:
        return self.summed(self.step_m)

    @cached_property
    def gentle_gradient(self) -> Floats:
        """Gives, for each pipe, the least gradient that it can be asked to have."""
        scheme = self.stretch.scheme
        return np.maximum(scheme.sizes.least_gradient, GENTLE_GRADIENT * (scheme.flow > 0))

    def falling_line(self, gradient: Floats) -> Floats:
        """Gives the grade line with no pump, if each step loses at its `gradient`."""
        lost_m = self.summed(gradient * self.step_m)
        head_m = self.stretch.falling_heads(lost_m[self.last])
        return head_m[self.stretch.up][self.ground.owner] - lost_m

    @cached_property
    def pipe_level_m(self) -> Floats:
        return self.ground.values - self.stretch.scheme.criteria.cover_m

    @cached_property
    def class_level_m(self) -> Floats:
        """Gives the level that decides the class: the pipe's, less crests too short to count."""
        criteria = self.stretch.scheme.criteria
        level_m = self.pipe_level_m - criteria.surge_margin_m
        for pipe, length_m in enumerate(self.ground.length):
            part = level_m[self.samples(pipe)]
            share = min(criteria.min_stretch_m / max(length_m, 1e-9), 1)
            window = 2 * int(share * len(part) / 2) + 1
            opened = grey_opening(part, window, mode="constant", cval=part.min())
            level_m[self.samples(pipe)] = opened
        return level_m

    @cached_property
    def port_need_m(self) -> Floats:
        """Gives, for each port, the head that its tank or its own least pressure asks for."""
        stretch = self.stretch
        works, nodes = stretch.scheme.works, stretch.node
        need_m = stretch.scheme.network.ground_m[nodes] + works.pmin_m[nodes]
        need_m[works.is_tank[nodes]] = np.nan
        need_m[stretch.filled] = works.inlet_m[nodes[stretch.filled]]
        return np.where(np.isnan(need_m), -np.inf, need_m)

    @cached_property
    def floor_m(self) -> Floats:
        """Gives the least head at each sample. A pipe that carries nothing needs none."""
        stretch = self.stretch
        scheme = stretch.scheme
        floor_m = self.ground.values + scheme.criteria.min_pressure_m
        for port in stretch.filled:
            self._ease(floor_m, port, downstream=False)
        for port in () if scheme.pumped.any() else stretch.feeders:
            self._ease(floor_m, port, downstream=True)
        return np.where(scheme.flow[self.ground.owner] > 0, floor_m, -np.inf)

    @cached_property
    def need_m(self) -> Floats:
        """Gives the floor, raised at the ends of the pipes to what their ports need."""
        need_m = self.floor_m.copy()
        need_m[self.last] = np.maximum(need_m[self.last], self.port_need_m[self.stretch.down])
        need_m[self.first] = np.maximum(need_m[self.first], self.port_need_m[self.stretch.up])
        return need_m

    def along(self, values: Floats) -> Traces:
        return replace(self.ground, values=values)

    def _ease(self, floor_m: Floats, port: int, downstream: bool) -> None:
        """Lowers the floor to the pipe near a tank, where no size could give the least pressure."""
        stretch, ground_m = self.stretch, self.ground.values
        scheme, node = stretch.scheme, stretch.node[port]
        least_m, cover_m = scheme.criteria.min_pressure_m, scheme.criteria.cover_m
        if downstream:
            level_m, near, far = scheme.works.outlet_m[node], stretch.up, stretch.down
            rise, way = -self.gentle_gradient, 1
        else:
            level_m, near, far = scheme.works.inlet_m[node], stretch.down, stretch.up
            rise, way = scheme.sizes.greatest_gradient, -1
        tank_ground_m = scheme.network.ground_m[node]
        buried_m = tank_ground_m - level_m + _SUBMERGENCE_M
        depth_m = max(cover_m, min(buried_m, _DEEPEST_PIPE_M))
        waiting = [(port, level_m, 0.0)]
        while waiting:
            port, head_m, from_tank_m = waiting.pop()
            for pipe in np.flatnonzero(near == port):
                rows = np.arange(self.first[pipe], self.last[pipe] + 1)[::way]
                run_m = np.abs(self.laid_m[rows] - self.laid_m[rows[0]])
                spare_m = head_m + rise[pipe] * run_m - ground_m[rows] - least_m
                waived = from_tank_m + run_m < scheme.criteria.tank_reach_m
                if scheme.pumped.any():
                    # The last metres to a buried tank are no reason to pump higher.
                    banked = (level_m < ground_m[rows]) & (ground_m[rows] <= tank_ground_m)
                    waived |= np.logical_and.accumulate(banked)
                is_crest = ground_m[rows] - depth_m > level_m + least_m
                beyond = np.logical_or.accumulate(
                    ((spare_m > CLEAR_OF_TANK_M) | is_crest) & ~waived
                )
                eased = rows[((spare_m < 0) | waived) & ~beyond]
                floor_m[eased] = np.minimum(floor_m[eased], ground_m[eased] - depth_m)
                if not beyond[-1]:
                    last_m = run_m[-1]
                    waiting.append((far[pipe], head_m + rise[pipe] * last_m, from_tank_m + last_m))


def gravity_serves(stretch: Stretch) -> bool:
    """Tells whether a generous size would give every point its head with no pump."""
    unpumped = replace(stretch.scheme, pumped=np.zeros_like(stretch.scheme.pumped))
    route = Route(replace(stretch, scheme=unpumped))
    gentle_m = route.falling_line(route.gentle_gradient[route.ground.owner])
    return not (route.need_m > gentle_m + 1e-6).any()
