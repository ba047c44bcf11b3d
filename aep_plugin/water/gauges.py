"""The points where a head must be held: the nodes, and the crests of the pipes between them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from ..core.arrays import Bools, Floats, Ints
from ..terrain.traces import Traces
from .model import WaterModel

_STRAIGHT_M = 1e-4


@dataclass(frozen=True)
class Gauges:
    """Gauge i is node i, for each node. The crests follow."""

    reading: Any  # This sparse matrix turns the heads at the nodes into those at the gauges.
    pipe_level_m: Floats  # The grade line may not pass under this. It is -inf where it is free.
    crest_pipe: Ints

    @classmethod
    def of(cls, model: WaterModel, ground: Traces, cover_m: float) -> Gauges:
        # The pipe of a buried tank lies as deep as it must.
        buried = np.nan_to_num(np.maximum(model.ground_m - model.level_m, 0))
        level = ground.values - cover_m - ground.between(buried[model.start], buried[model.end])
        crests = _upper_hull(ground, level)
        crests = crests[(model.is_pipe & ~model.closed)[ground.owner[crests]]]
        pipe, along = ground.owner[crests], ground.fraction[crests]
        nodes, rows = np.arange(model.node_count), model.node_count + np.arange(len(pipe))
        weights = np.concatenate([np.ones(len(nodes)), 1 - along, along])
        columns = np.concatenate([nodes, model.start[pipe], model.end[pipe]])
        reading = csr_matrix((weights, (np.concatenate([nodes, rows, rows]), columns)))
        at_nodes = np.where(model.fixed, np.nan, model.ground_m - cover_m)
        return cls(reading, np.nan_to_num(np.append(at_nodes, level[crests]), nan=-np.inf), pipe)

    def __len__(self) -> int:
        return len(self.pipe_level_m)

    @cached_property
    def node_count(self) -> int:
        return len(self) - len(self.crest_pipe)

    def floors(self, at_nodes_m: Floats) -> Floats:
        """Gives each gauge's least head: that of its node (NaN for none), or the pipe's level."""
        count, floor = self.node_count, self.pipe_level_m.copy()
        floor[:count] = np.fmax(floor[:count], at_nodes_m)
        return floor

    def eased(self, floor_m: Floats, nodes: Bools) -> Floats:
        """Lowers the floors of these nodes to the level of their pipes."""
        eased = np.pad(nodes, (0, len(self.crest_pipe)))
        return np.where(eased, np.minimum(floor_m, self.pipe_level_m), floor_m)

    def heads(self, head_m: Floats) -> Floats:
        """Turns node heads, a column for each case, into gauge heads. A dry gauge has NaN."""
        return self.reading @ head_m


def _upper_hull(ground: Traces, level: Floats) -> Ints:
    """Gives the inner samples that a straight grade line could touch first."""
    inner = np.ones(len(level), dtype=bool)
    inner[ground.offsets[:-1]] = inner[ground.offsets[1:] - 1] = False
    left = np.arange(len(level))
    # Neighbours dropped together could each hide the other, so odd and even ones take turns.
    quiet_turns = turn = 0
    while quiet_turns < 2 and len(left) > 2:
        at, height = ground.at[left], level[left]
        span = np.maximum(at[2:] - at[:-2], 1e-9)
        chord = height[:-2] + (height[2:] - height[:-2]) * (at[1:-1] - at[:-2]) / span
        hidden = inner[left[1:-1]] & ~(height[1:-1] > chord + _STRAIGHT_M)
        hidden[turn % 2 :: 2] = False
        left = np.delete(left, 1 + np.flatnonzero(hidden))
        quiet_turns, turn = 0 if hidden.any() else quiet_turns + 1, turn + 1
    return left[inner[left]]
