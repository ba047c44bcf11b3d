"""Parts a network at its isolating valves."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.api import Bools, Floats, Ints
from ...terrain.network import Network, connected_labels
from ..fittings.pipework import side_at


@dataclass(frozen=True)
class ValvedNetwork:
    """The network, cut at each valve that stands between two nodes. Old nodes keep their rows."""

    pieces: Network
    parent: Ints  # Each piece was cut from this link.
    valved: Bools  # This is pieces × 2, and tells whether a valve stands at the start and the end.

    @classmethod
    def of(cls, network: Network, pipe: Ints, at_m: Floats) -> ValvedNetwork:
        """Puts a valve at each of these places."""
        side = side_at(network, pipe, at_m)
        cuts = np.unique(np.column_stack([pipe, at_m.round(2)])[side < 0], axis=0)
        pieces, parent = network.split(cuts[:, 0], cuts[:, 1])
        valved = np.column_stack([np.zeros(len(parent), bool), pieces.end >= network.node_count])
        valved[np.searchsorted(parent, pipe[side == 0]), 0] = True
        valved[np.searchsorted(parent, pipe[side == 1], "right") - 1, 1] = True
        return cls(pieces, parent, valved)

    @cached_property
    def ends(self) -> Ints:
        return np.column_stack([self.pieces.start, self.pieces.end])

    @cached_property
    def segments(self) -> tuple[Ints, Ints]:
        """Numbers the segment of each piece and of each node, those with pieces first."""
        count, (piece, side) = len(self.parent), np.nonzero(~self.valved)
        labels = connected_labels(
            count + self.pieces.node_count, piece, count + self.ends[piece, side]
        )
        return labels[:count], labels[count:]

    def lengths_m(self, is_pipe: Bools) -> Floats:
        """Gives the length of pipe in each segment that has a piece."""
        return np.bincount(self.segments[0], self.pieces.laid_m * is_pipe[self.parent])

    def valve_counts(self) -> Ints:
        """Counts the valves that must be shut to isolate each segment that has a piece."""
        of_piece, of_node = self.segments
        piece, side = np.nonzero(self.valved)
        sides = np.column_stack([of_piece[piece], of_node[self.ends[piece, side]]])
        count = of_piece.max() + 1
        return np.bincount(sides[sides[:, 0] != sides[:, 1]].ravel(), minlength=count)[:count]


def valves_at_nodes(network: Network, is_valve_node: Bools) -> tuple[Ints, Floats]:
    """Gives the places of the valves that are drawn as nodes. One on a line needs only one."""
    ends = np.column_stack([network.start, network.end])
    pipe, side = np.nonzero(is_valve_node[ends])
    node = ends[pipe, side]
    is_first = np.isin(np.arange(len(node)), np.unique(node, return_index=True)[1])
    kept = is_first | (network.degree[node] > 2)
    return pipe[kept], (side * network.length_m[pipe])[kept]
