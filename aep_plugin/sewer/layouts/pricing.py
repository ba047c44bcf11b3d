"""Lays and prices one arc below its inlets, in a few microseconds.

It follows the same rules as the design proper, but takes one size and one level for each pipe.
Where a wider pipe or an earlier lift would pay further down, it is for the search to ask for it.
"""

from __future__ import annotations

from math import ceil, inf, isnan, log
from typing import Optional

import numpy as np

from .arcs import OUT, Arcs, TypedOnPipe
from .tariff import CLASSES_PER_LOG, DEPTH_STEPS, LEAST_LS, FlowClass, Tariff

# These are its size, its invert and crown at the end, its cost, and whether it starts at a lift.
Priced = tuple[int, float, float, float, bool]
# These are the class of the flow, the size, lowest invert and lowest crown of the inlets, the sizes
# to add to the obvious one, and whether a lift is asked for.
Asked = tuple[int, int, float, float, int, bool]
Outcome = Optional[tuple[complex, Asked, Priced]]

# The ground is known only in a few figures, so the greatest depth is not used to the full.
_DOUBT_M = 0.02
# A broken rule costs as much as this many stations, and a station for rain as much as the second.
_BROKEN, _LAST_RESORT = 100.0, 20.0
_LOG_LEAST = log(LEAST_LS)


class Pricing:
    """While `leeway_m` is above 0, a pipe may lie that much too deep, at a price."""

    def __init__(self, arcs: Arcs, tariff: Tariff) -> None:
        task, criteria = arcs.task, arcs.task.criteria
        self.arcs, self.tariff, self.leeway_m = arcs, tariff, 0.0
        self.spare_m: dict[int, float] = {}  # These outfalls are to be reached this much higher.
        self.deepest_m = criteria.max_depth_m - _DOUBT_M
        self.may_lift, self._cover_m = criteria.allow_lifts, criteria.min_cover_m
        self._room_m = max(criteria.max_depth_m - criteria.min_cover_m - tariff.height_m[0], 0.1)
        self._drop_m = criteria.max_drop_m if criteria.max_spacing_m > 0 else inf
        self._ground_m = task.streets.network.ground_m.tolist()
        self._outfall_m = np.where(task.nodes.outfall, task.nodes.level_m, task.shore_m).tolist()
        self._lift_weight = _LAST_RESORT if task.spares_pumps else 1.0
        dearest_pipe = tariff.metre[-1][-1] * float(np.median(task.streets.network.length_m))
        self.broken = _BROKEN * max(tariff.classes[-1].lift_cost, dearest_pipe, 1.0)

    def flow_class(self, load: complex) -> int:
        amount, flow = load.real, load.imag
        if amount > 0:
            level = int((log(amount) - _LOG_LEAST) * CLASSES_PER_LOG) if amount > LEAST_LS else 0
            flow += amount * self.tariff.factor[level]
        return int((log(flow) - _LOG_LEAST) * CLASSES_PER_LOG) if flow > LEAST_LS else 0

    def pipe(self, arc: int, asked: Asked) -> Priced:
        flow, inlet_size, invert, crown, wider, lifted = asked
        length, top, bottom, first, last, mean, hump, crest, cost, settled = self.arcs.gravity[arc]
        tariff = self.tariff
        least, greatest, sinking, water, smallest, lift_cost, _, _, _ = tariff.classes[flow]
        if lifted:
            invert = crown = inf
            cost += lift_cost * self._lift_weight

        ceiling = invert + tariff.height_m[inlet_size]
        slope = ((top if top < ceiling else ceiling) - bottom) / length
        size = smallest
        while sinking[size] > slope:
            size += 1
        if wider:
            size = max(min(size + wider, len(least) - 1), smallest)
        if size < inlet_size:
            size = inlet_size
        if settled is not None and settled.size >= 0:
            cost += self.broken * (settled.size < inlet_size)
            size = settled.size

        height = tariff.height_m[size]
        ceiling = crown - water[size]
        if invert < ceiling:
            ceiling = invert
        up = top - height if top - height < ceiling else ceiling
        down = up - least[size] * length
        if down > bottom - height:
            down = bottom - height
        if settled is not None:
            up, down, faults = _held(settled, up, down, invert, least[size] * length)
            if faults and self._may_lift_to(settled, invert, lifted):
                return self.pipe(arc, (*asked[:5], True))
            cost += self.broken * faults
            if settled.is_kept:
                return size, down, down + height, cost, lifted

        depth, shaft, foot = mean - (up + down) / 2, first - up, last - down
        manholes, excess = 1, up - down - greatest[size] * length
        if excess > 0:
            manholes = ceil(excess / self._drop_m) or 1
            shaft += excess / manholes
            depth += excess / manholes / 2
        over = max(shaft, foot, shaft + (foot - shaft) * crest + hump) - self.deepest_m
        if over > 0:
            if over > self.leeway_m and self.may_lift and ceiling < top - height:
                return self.pipe(arc, (*asked[:5], True))
            cost += self._too_deep(over, lift_cost)
        steps = tariff.steps_per_m
        along, at_start = int(depth * steps), int(shaft * steps)
        cost += length * tariff.metre[size][along if 0 <= along < DEPTH_STEPS else -(along > 0)]
        shafts = tariff.manhole[size]
        cost += manholes * shafts[at_start if 0 <= at_start < DEPTH_STEPS else -(at_start > 0)]
        return size, down, down + height, cost, lifted

    def other(self, arc: int, asked: Asked) -> Priced:
        """Prices a station with its rising main, or an outfall."""
        arcs, tariff = self.arcs, self.tariff
        flow: FlowClass = tariff.classes[asked[0]]
        cost, end = arcs.surcharge[arc], arcs.end[arc]
        if end == OUT:
            return 0, 0.0, 0.0, cost + self._under_water(arcs.start[arc], asked, flow), False
        cost += flow.lift_cost * self._lift_weight + flow.main_metre * arcs.main_m[arc]
        cost += tariff.manhole[0][min(int(flow.main_depth_m * tariff.steps_per_m), DEPTH_STEPS)]
        return flow.size_below_main, self._ground_m[end] - flow.main_depth_m, inf, cost, True

    def _under_water(self, node: int, asked: Asked, flow: FlowClass) -> float:
        """No lift helps an outfall whose level leaves no room for the pipe and its cover."""
        level_m, height_m = self._outfall_m[node], self.tariff.height_m[asked[1]]
        room_m = self._ground_m[node] - self._cover_m - height_m - level_m
        short_m = level_m + min(self.spare_m.get(node, 0.0), max(room_m / 2, 0)) - asked[2]
        if not short_m > 0:
            return 0.0
        return self._too_deep(short_m, flow.lift_cost) + self.broken * (not room_m > 0)

    def _too_deep(self, over_m: float, lift_cost: float) -> float:
        """The design proper would cut the pipe and lift within it, or else break the rule."""
        price = lift_cost * self._lift_weight if self.may_lift else self.broken
        if over_m < self.leeway_m:
            return min(price, lift_cost) * over_m / self.leeway_m
        return price * (1 + over_m / self._room_m)

    def _may_lift_to(self, settled: TypedOnPipe, invert: float, lifted: bool) -> bool:
        return self.may_lift and not lifted and invert < inf and not invert >= settled.up_m


def _held(
    settled: TypedOnPipe, up: float, down: float, invert: float, fall: float
) -> tuple[float, float, int]:
    """Puts a pipe at its fixed inverts, and counts the rules that it then breaks."""
    if not isnan(settled.up_m):
        up, down = settled.up_m, min(down, settled.up_m - fall)
    if not isnan(settled.down_m):
        down = settled.down_m
    return up, down, (up > invert + 1e-6) + (up - down < fall - 1e-6)
