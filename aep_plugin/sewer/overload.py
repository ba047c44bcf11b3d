"""What an existing sewer really carries, where its flow divides or its manholes flood."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..core.api import Bools, Floats, first_known
from ..hydraulics.constants import GRAVITY
from ..hydraulics.part_full import Conduits
from .drainage import Drainage, reduce_at
from .spilling import FILLS, Links, SteadyFlow, steady_flow
from .state import Sewer

_DISCHARGE = 0.7  # With the brink of `Links`, this gives a weir 1.7 L h^1.5.
_LEAST_SPILL_M3S = 1e-4
_PASSES = 4


@dataclass(frozen=True)
class Passage:
    """The sections that water passes through, with stand-ins for those that are not judged."""

    conduits: Conduits
    is_opening: Bools  # These are weirs and orifices.
    is_closed: Bools


def real_flow(sewer: Sewer, passage: Passage) -> SteadyFlow:
    """Pumps, structures and unknown pipes take what comes, and hand on at most their own flow."""
    network, nodes, design = sewer.network, sewer.nodes, sewer.flows.total_m3s
    count, start, end = network.node_count, network.start, network.end
    table = _passing(sewer, passage)
    is_open = ~passage.is_closed
    solved = np.isfinite(table[:, -1] + sewer.up_m + sewer.down_m) & ~sewer.rising & is_open
    breaks = nodes.lift | nodes.throttled | network.marks(start[~solved & is_open])
    handed = breaks[start] & is_open
    # A pipe that leaves a break starts from a node of its own, which is given its flow.
    first = np.where(handed, count + np.arange(len(start)), start)
    size = count + len(start)
    height_m = passage.conduits.height_m
    columns: tuple[Any, ...] = first, end, sewer.up_m, sewer.down_m, height_m, table
    links = Links(*(column[solved] for column in columns))
    is_outlet = breaks | nodes.outfall | ~network.marks(start[is_open])
    level_m = np.fmax(np.fmax(nodes.water_m, sewer.chambers.top_m), sewer.floor_m)
    held_m = np.append(np.where(is_outlet, level_m, np.nan), np.full(len(start), np.nan))
    rim_m = np.append(network.ground_m, network.ground_m[start])
    head_m = np.append(sewer.head_m, sewer.grade_m[0])
    leaving, entering = (np.bincount(at, design * is_open, count) for at in (start, end))
    given = design
    for _ in range(_PASSES if handed.any() else 1):
        inflow = np.pad(leaving - entering, (0, len(start)))
        inflow += np.bincount(np.where(solved, first, end), given * handed, size)
        found = steady_flow(links, inflow, rim_m, held_m, head_m, sewer.progress)
        flow, head_m = given * handed, found.head_m
        flow[solved] = found.flow_m3s
        lacking = (entering - np.bincount(end, flow, count)).clip(0)
        # A basin or an overflow is taken to go on letting its limit through.
        share = 1 - lacking * ~nodes.throttled / np.maximum(leaving, 1e-12)
        given = design * share.clip(0)[start]
    spilled = found.spilled_m3s[:count] + np.bincount(start, found.spilled_m3s[count:], count)
    return SteadyFlow(flow, head_m, spilled, found.is_settled)


def _passing(sewer: Sewer, passage: Passage) -> Floats:
    pipes, root_m = passage.conduits, np.sqrt(np.maximum(sewer.network.length_m, 0.1))
    ones = np.ones(len(root_m))
    friction = np.column_stack([pipes.conveyance(fill * ones) / root_m for fill in FILLS])
    opening = np.column_stack([pipes.area(fill * ones) for fill in FILLS])
    opening *= _DISCHARGE * np.sqrt(2 * GRAVITY)
    table = np.where(passage.is_opening[:, None], opening, friction)
    return np.minimum(table, table[:, -1:]) * (FILLS > 0)


def shared_by_levels(drainage: Drainage, real: SteadyFlow) -> Drainage:
    """Shares the flow at each fork as the levels do. A dry fork keeps its shares by capacity."""
    taken = np.maximum(real.flow_m3s, 0)
    whole = np.bincount(drainage.start, taken)[drainage.start]
    share = np.where(whole > 1e-9, taken / np.maximum(whole, 1e-9), drainage.share)
    return replace(drainage, share=share)


@dataclass(frozen=True)
class FloodedSewer(Sewer):
    """Its `flows` are what the pipes are sent. It runs at what they pass, and is judged on that."""

    real: Any = None

    @classmethod
    def of(cls, sewer: Sewer, real: SteadyFlow) -> FloodedSewer:
        return cls(**{each.name: getattr(sewer, each.name) for each in fields(Sewer)}, real=real)

    @cached_property
    def carried_m3s(self) -> Floats:
        return np.abs(self.real.flow_m3s)

    @cached_property
    def flooded(self) -> Bools:
        return self.real.spilled_m3s > _LEAST_SPILL_M3S

    @cached_property
    def _needed_grade_m(self) -> tuple[Floats, Floats]:
        network, level = self.network, self.real.head_m
        head = first_known(level[network.node_count :], level[network.start])
        depth = self.fill * self.pipes.height_m
        own = self.down_m + np.minimum(depth, np.maximum(head - self.up_m, 0))
        # Pipes that are not judged have no depth, and so no level.
        return np.fmax(head, self.up_m) + 0 * depth, np.fmax(level[network.end], own) + 0 * depth

    @cached_property
    def head_m(self) -> Floats:
        count = self.network.node_count
        arriving = reduce_at(np.fmin, self.network.end, self._needed_grade_m[1], count)
        is_outlet = self.nodes.outfall | self.nodes.lift
        head = np.where(is_outlet, arriving, first_known(self.real.head_m[:count], arriving))
        return np.where(self.flooded, self.network.ground_m, head)

    @cached_property
    def velocity_ms(self) -> Floats:
        """Water that backs up slows a pipe down, so the mean of its two depths is taken."""
        head, tail = self._needed_grade_m
        fills = np.clip(
            np.array([head - self.up_m, tail - self.down_m]) / self.pipes.height_m, 0, 1
        )
        wetted = self.pipes.mean_velocity(self.carried_m3s, np.maximum(fills.mean(0), self.fill))
        return np.where(self.rising, self.carried_m3s / self.pipes.area(), wetted)
