"""Finds the last design's layout on today's streets, so that a small edit changes little else."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core import fields as f
from ...core.api import Bools, Floats, Ints, Shapes, Table
from ...core.kinds import NodeKind
from ...terrain.lines import chained, line_ends, with_ends_at
from ...terrain.network import Network
from .. import fields as s
from ..drainage import first_of_each
from .task import Draft, LayoutTask

_BESIDE_M = 5.0  # A pipe may lie this far from the axis of its street.
ON_M = 0.05  # A manhole this near a line is on it.
_ALIGNED = 0.8
_MOST_PIECES = 40


@dataclass(frozen=True)
class EarlierLayout:
    """Its lines run downstream. `following` gives the next of each, or -1 at an outfall."""

    lines: Shapes
    following: Ints
    rising: Bools
    off_street: Bools
    stations: int
    is_input: bool  # The user has handed it in, and may well want a better one.

    @classmethod
    def of(
        cls, pipes: Table | None, is_input: bool, nodes: Table | None = None
    ) -> EarlierLayout | None:
        """With its `nodes`, each manhole is put back where it stood before it was set out."""
        if pipes is None:
            return None
        kind = pipes.result(s.KIND)
        rows = np.flatnonzero(np.isin(kind, (s.SewerKind.GRAVITY, s.SewerKind.RISING)))
        rows = rows[shapely.length(pipes.shapes[rows]) > 0]
        if len(rows) == 0:
            return None
        leaving = {name: line for line, name in enumerate(pipes[f.FROM_NODE][rows])}
        following = np.array([leaving.get(name, -1) for name in pipes[f.TO_NODE][rows]])
        lines = chained(shapely.force_2d(pipes.shapes[rows]))
        rising, stations = kind[rows] == s.SewerKind.RISING, 0
        if nodes is not None:
            stations = int((nodes[f.NODE_KIND] == NodeKind.LIFT).sum())
            moves = np.nan_to_num(np.column_stack([nodes[s.MOVED_X_M], nodes[s.MOVED_Y_M]]))
            moved = dict(zip(nodes[f.NODE_ID], moves))
            first, last = (
                xy - [moved.get(name, (0, 0)) for name in pipes[end][rows]]
                for xy, end in zip(line_ends(lines), (f.FROM_NODE, f.TO_NODE))
            )
            lines = with_ends_at(lines, first, last)
        off_street = pipes.result(s.WAYLEAVE_M)[rows] > 0
        return cls(lines, following, rising, off_street, stations, is_input)

    def serves(self, task: LayoutTask) -> bool:
        """Tells whether it has a way for each of the pipes that must be laid today."""
        return bool((self._matched(task)[0] >= 0)[task.needed].all())

    def draft(self, task: LayoutTask, fallback: Draft) -> Draft:
        """Whatever is new, or no longer drains as it did, takes the way that `fallback` has."""
        line, against = self._matched(task)
        line[against & task.streets.locked] = -1
        turned = np.where(line >= 0, against, fallback.turned)
        network, drains = task.streets.network.reverse(turned), task.draining(fallback)
        line[~drains[network.end]] = -1
        exits, pumped_to, ends_here = self._exits(network, line)
        outfall = task.nodes.outfall | (task.ashore & ends_here)
        pumped_to[outfall | ~drains[pumped_to] | (not task.criteria.allow_lifts)] = -1
        pumped_to[network.piece[pumped_to] != network.piece] = -1
        exits[outfall | (pumped_to >= 0)] = -1
        draft = Draft(turned, exits, pumped_to, outfall)
        following, own = task.next_node(draft), np.arange(network.node_count)
        falls_back = np.zeros(network.node_count, dtype=bool)
        while (stuck := _dead_ends(following) & ~outfall & ~falls_back).any():
            falls_back |= stuck
            following = np.where(falls_back, task.next_node(fallback), following)
        exits = np.where(falls_back, fallback.exit, exits)
        turned[exits[exits >= 0]] = task.streets.network.start[exits[exits >= 0]] != own[exits >= 0]
        return replace(
            draft,
            exit=exits,
            pumped_to=np.where(falls_back, fallback.pumped_to, pumped_to),
            outfall=outfall | (falls_back & fallback.outfall),
        )

    def _matched(self, task: LayoutTask) -> tuple[Ints, Bools]:
        """Gives the earlier line along each pipe, or -1, and whether it ran against the pipe."""
        line, pipe, is_against = self._on_pipes(task)
        others = np.setdiff1d(np.flatnonzero(~self.rising), line)
        found, against = self._beside(task.streets.network, others)
        found[pipe], against[pipe] = line, is_against
        return found, against

    def _on_pipes(self, task: LayoutTask) -> tuple[Ints, Ints, Bools]:
        """Pairs lines with the pipes that both their ends lie on, however far a bend was cut."""
        network = task.streets.network
        first, last = (shapely.points(xy) for xy in line_ends(self.lines))
        line, pipe = shapely.STRtree(network.lines).query(first, "dwithin", ON_M)
        fits = shapely.distance(last[line], network.lines[pipe]) < ON_M
        fits &= ~self.rising[line] & (network.start != network.end)[pipe]
        line, pipe = line[fits], pipe[fits]
        # Two ways may join the same two manholes.
        apart_m = shapely.hausdorff_distance(self.lines[line], network.lines[pipe])
        best = first_of_each(line, self.off_street[line] != task.off_street[pipe], apart_m)
        line, pipe = line[best], pipe[best]
        start_m, end_m = (
            shapely.line_locate_point(network.lines[pipe], end[line]) for end in (first, last)
        )
        return line, pipe, start_m > end_m

    def _beside(self, network: Network, gravity: Ints) -> tuple[Ints, Bools]:
        """Where the streets or their manholes have changed, one of these lines may run close by."""
        middles = shapely.points(network.midpoints)
        pipe, line = shapely.STRtree(self.lines[gravity]).query(middles, "dwithin", _BESIDE_M)
        lines, middles = self.lines[gravity[line]], middles[pipe]
        cosine = (_heading(lines, middles) * _heading(network.lines[pipe], middles).conj()).real
        rows = np.flatnonzero(np.abs(cosine) > _ALIGNED)
        rows = rows[np.argsort(-shapely.distance(lines[rows], middles[rows]), kind="stable")]
        found, against = np.full(network.pipe_count, -1), np.zeros(network.pipe_count, dtype=bool)
        found[pipe[rows]], against[pipe[rows]] = gravity[line[rows]], cosine[rows] < 0
        return found, against

    def _exits(self, network: Network, line: Ints) -> tuple[Ints, Ints, Bools]:
        """Follows the water from each pipe. Where it ends, the node is marked."""
        exits, pumped_to = np.full((2, network.node_count), -1)
        known, ends_here = np.flatnonzero(line >= 0), np.zeros(network.node_count, dtype=bool)
        exits[network.start[known]] = known
        leaving = {(network.start[pipe], line[pipe]): pipe for pipe in known}
        nodes = cKDTree(network.xy)
        first, last = (nodes.query(np.nan_to_num(xy))[1] for xy in line_ends(self.lines))
        mains = np.flatnonzero(self.rising & (first != last))
        for node, way in zip(
            np.append(network.end[known], last[mains]), np.append(line[known], mains)
        ):
            for _ in range(_MOST_PIECES):
                if (node, way) in leaving:
                    exits[node] = leaving[node, way]
                    break
                if self.following[way] < 0:
                    ends_here[node] |= last[way] == node
                    break
                way = self.following[way]
        pumped_to[first[mains]] = last[mains]
        return exits, pumped_to, ends_here


def _heading(lines: Shapes, near: Shapes) -> Floats:
    """Gives the direction of each line beside a point, as a complex number of size 1."""
    at = np.maximum(shapely.line_locate_point(lines, near)[:, None] + [-0.5, 0.5], 0)
    xy = shapely.get_coordinates(shapely.line_interpolate_point(lines[:, None], at).ravel())
    return np.exp(1j * np.angle((xy[1::2] - xy[::2]) @ [1, 1j]))


def _dead_ends(following: Ints) -> Bools:
    """Marks the nodes at which water stops or goes round."""
    for _ in range(len(following).bit_length()):
        following = following[following]
    return np.isin(np.arange(len(following)), following)
