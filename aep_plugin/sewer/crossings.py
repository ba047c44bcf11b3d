"""Finds where pipes cross with no node, and how far apart they pass."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from ..core.api import Bools, Floats, Ints, Shapes
from ..terrain.lines import single_parts
from ..terrain.network import Network
from .state import Sewer

_AT_MANHOLE_M = 0.1
# Lines that are still this close after this distance run side by side, and do not cross.
_BESIDE_M, _ALONG_M = 0.02, 0.3
_SAME_M = 5e-4


class Dips(NamedTuple):
    """At each of these places, a pipe's inside crown must stay under a level."""

    pipe: Ints
    at_m: Floats
    crown_m: Floats


@dataclass(frozen=True)
class Crossings:
    """`pipe` and `at_m` have a row for each of the two pipes, and a column for each crossing."""

    pipe: Ints
    at_m: Floats
    in_shaft: Bools  # The first pipe has a manhole here, so the second can only pass under it.

    @classmethod
    def of(cls, network: Network, rising: Bools) -> Crossings:
        """A rising main is drawn on its street's sewer, but lies beside it and its manholes."""
        lines, tree = network.lines, shapely.STRtree(network.lines)
        pairs = tree.query(lines, predicate="crosses")
        pairs = pairs[:, pairs[0] < pairs[1]]
        met, pair = single_parts(shapely.intersection(*lines[pairs]), shapely.GeometryType.POINT)
        open_ = _is_inside(network, pairs[:, pair], met).all(axis=0)
        pairs, met = pairs[:, pair[open_]], met[open_]

        gravity = np.tile(np.flatnonzero(~rising), 2)
        manholes = shapely.points(
            network.xy[np.append(network.start[~rising], network.end[~rising])]
        )
        end, passing = tree.query(manholes, predicate="dwithin", distance=_AT_MANHOLE_M)
        through = ~rising[passing] & (passing != gravity[end])
        through &= _is_inside(network, passing, manholes[end])
        end, passing = end[through], passing[through]

        pipe = np.hstack([pairs, [gravity[end], passing]])
        along = shapely.line_locate_point(lines[pipe], np.append(met, manholes[end]))
        across = ~_run_together(lines[pipe], along[0])
        at_m = along / np.maximum(shapely.length(lines[pipe]), 1e-9) * network.length_m[pipe]
        in_shaft = np.arange(len(across)) >= len(met)
        return cls(pipe[:, across], at_m[:, across], in_shaft[across])

    def among(self, pipes: Bools) -> Crossings:
        both = pipes[self.pipe].all(axis=0)
        return Crossings(self.pipe[:, both], self.at_m[:, both], self.in_shaft[both])

    def outsides(self, sewer: Sewer, wall_m: Floats) -> tuple[Floats, Floats]:
        """Gives the levels of the underside and the top of both pipes."""
        invert = sewer.invert.value_at(self.pipe.ravel(), self.at_m.ravel()).reshape(2, -1)
        top = invert + (sewer.pipes.height_m + wall_m)[self.pipe]
        top[0, self.in_shaft] = np.inf
        return invert - wall_m[self.pipe], top

    def too_close(self, sewer: Sewer, wall_m: Floats) -> Bools:
        under, top = self.outsides(sewer, wall_m)
        return (under - top[::-1]).max(axis=0) < sewer.criteria.min_clearance_m - _SAME_M

    def clashing_pipes(self, sewer: Sewer, wall_m: Floats) -> Bools:
        clashing = self.pipe[:, self.too_close(sewer, wall_m)]
        return np.isin(np.arange(sewer.network.pipe_count), clashing)


def _is_inside(network: Network, pipe: Ints, points: Shapes) -> Bools:
    xy = shapely.get_coordinates(points)
    gaps = (
        np.linalg.norm(network.xy[end[pipe]] - xy, axis=-1) for end in (network.start, network.end)
    )
    return np.minimum(*gaps) > _AT_MANHOLE_M


def _run_together(lines: Shapes, along: Floats) -> Bools:
    """Tells whether the first line stays on the second, just before or after where they meet."""
    nearby = along + np.array([[-_ALONG_M], [_ALONG_M]])
    gap = shapely.distance(shapely.line_interpolate_point(lines[0], nearby), lines[1])
    return ((nearby >= 0) & (nearby <= shapely.length(lines[0])) & (gap < _BESIDE_M)).any(axis=0)
