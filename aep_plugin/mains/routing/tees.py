"""Where a branch leaves the lines that are already laid, and how it keeps clear of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.api import Floats
from .land import Alignment, OpenLand
from .trial import RoutedLine

# A tee keeps this far from the ends of its line, and a line this far from any node not its own.
_TEE_CLEARANCE_M, _NODE_CLEARANCE_M = 10.0, 0.3
_SHARED_M = 15.0  # Two lines that are this close could be one.
_SHORTEST_SPUR_M = 1.5
_BESIDE_M = np.array([0.9, 0.6])  # A second main in the same road is moved aside by this much.
# Carrying a branch's flow too makes a main dearer by about this share of the branch's own price.
_SHARED_PRICE = 0.35


class Tee(NamedTuple):
    row: int  # This is the line that it cuts.
    at_m: float


@dataclass(frozen=True)
class LaidLines:
    lines: Sequence[RoutedLine]
    land: OpenLand

    @property
    def shapes(self) -> Any:
        return np.array([line.alignment.line for line in self.lines])

    @property
    def next_node(self) -> int:
        used = (node for line in self.lines for node in (line.start, line.end))
        return max(*used, len(self.land.ends_xy) - 1) + 1

    def place(self, tee: Tee) -> Floats:
        return shapely.get_coordinates(self.shapes[tee.row].interpolate(tee.at_m))[0]

    def likely_tees(self, cost: Floats, root_xy: Floats) -> Iterator[tuple[Tee, int]]:
        """Gives the tee of the shortest branch, and one nearer the root, which spares the main.

        Each comes with the lattice's point beside it. `cost` is that of a branch to each point.
        """
        net, count = self.land.lattice, len(self.land.ends_xy)
        reached = np.flatnonzero(np.isfinite(cost[count:])) + count
        tees = [
            Tee(row, at_m)
            for row, length_m in enumerate(shapely.length(self.shapes))
            for at_m in np.arange(_TEE_CLEARANCE_M, length_m - _TEE_CLEARANCE_M, net.step_m / 4)
        ]
        if not (tees and len(reached)):
            return
        rows, at_m = map(np.array, zip(*tees))
        xy = shapely.get_coordinates(shapely.line_interpolate_point(self.shapes[rows], at_m))
        gap_m, near = cKDTree(net.xy[reached]).query(xy)
        branch_m = cost[reached[near]] + 4 * gap_m
        shared_m = _SHARED_PRICE * np.hypot(*(xy - root_xy).T)
        for best in dict.fromkeys((branch_m.argmin(), (branch_m + shared_m).argmin())):
            yield tees[best], int(reached[near[best]])

    def with_branch(self, tee: Tee, spur: Alignment, end: int, gives: bool) -> list[RoutedLine]:
        """`spur` runs from the end to the tee. A line that passes over the end is bent round it."""
        line, node, xy = self.lines[tee.row], self.next_node, self.place(tee)
        above, below = line.alignment.cut(tee.at_m)
        if np.hypot(*(xy - spur.xy[0])) < _SHORTEST_SPUR_M:
            along = below.xy[1] - above.xy[-2]
            xy = spur.xy[0] + _SHORTEST_SPUR_M * along[::-1] * (1, -1) / np.hypot(*along)
        above, below, spur = above.to(xy), below.reversed().to(xy).reversed(), spur.to(xy)
        return [
            *self.lines[: tee.row],
            line._replace(alignment=above, end=node),
            line._replace(alignment=below, start=node),
            *self.lines[tee.row + 1 :],
            RoutedLine(spur, end, node, end)
            if gives
            else RoutedLine(spur.reversed(), node, end, end),
        ]

    def first_met(self, spur: Alignment) -> tuple[Tee, Alignment] | None:
        """Cuts a line that leaves an end where it first comes beside a laid one, at a tee."""
        at_m = np.arange(0, spur.line.length, _SHARED_M / 3)
        points, shapes = spur.line.interpolate(at_m), self.shapes
        rows = np.flatnonzero(shapely.length(shapes) > 2 * _TEE_CLEARANCE_M)
        met, lines = shapely.STRtree(shapes[rows]).query(points, "dwithin", _SHARED_M)
        if len(met) == 0:
            return None
        first, near = met.min(), rows[lines[met == met.min()]]
        if spur.line.length - at_m[first] < 3 * _SHARED_M:
            return None  # They meet only where the branch ends.
        row = int(near[shapely.distance(shapes[near], points[first]).argmin()])
        # The tee is placed a little further on, so that the branch keeps its direction.
        ahead = spur.line.interpolate(at_m[first] + _SHARED_M * (first > 0))
        limits = _TEE_CLEARANCE_M, shapes[row].length - _TEE_CLEARANCE_M
        tee = Tee(row, float(np.clip(shapes[row].project(ahead), *limits)))
        return tee, spur.cut(max(at_m[first], 1e-3))[0]

    def beside(self, branch: Alignment) -> Alignment:
        laid = shapely.multilinestrings(self.shapes)
        if not (shapely.distance(laid, shapely.points(branch.xy[1:-1])) < _NODE_CLEARANCE_M).any():
            return branch
        xy = branch.xy.copy()
        xy[1:-1] += _BESIDE_M * (1 + len(self.lines) % 3)
        return replace(branch, xy=xy)

    @property
    def can_be_laid(self) -> bool:
        """A line that touched another's end would be joined to it there, and close a loop."""
        tips = np.array([(line.start, line.end) for line in self.lines])
        points = shapely.points(np.vstack([line.alignment.xy[[0, -1]] for line in self.lines]))
        is_own = (tips.reshape(-1, 1, 1) == tips).any(axis=-1)
        is_clear = shapely.distance(points[:, None], self.shapes) > _NODE_CLEARANCE_M
        is_barred = any(self.land.is_barred(line.alignment.xy[None])[0] for line in self.lines)
        return bool((is_own | is_clear).all()) and not is_barred
