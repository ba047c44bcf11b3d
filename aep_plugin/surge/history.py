"""Heads, flows and devices over time, at the places that matter."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Callable

import numpy as np

from ..core.arrays import Floats
from .air_valve import AirValve
from .characteristics import TimeMarch
from .links import Link, PumpLink, ReliefValve
from .stores import Store, Vessel

_MOST_PLACES = 6
# A longer run keeps every n-th step.
MOST_SAMPLES = 20_000


class Quantity(Enum):
    HEAD = "head_m"
    FLOW = "q_ls"
    AIR = "air_m3"
    LEVEL = "level_m"
    SPEED = "speed_pct"
    SPILL = "spill_ls"


@dataclass(frozen=True)
class Series:
    quantity: Quantity
    point: int  # This is a point of the grid.
    values: Floats


class History:
    """The recorder of a run, which is called after each step."""

    def __init__(self, run: TimeMarch, steps: int) -> None:
        self._stride = -(-steps // MOST_SAMPLES)
        gauges = [*_along_pipes(run), *_at_devices(run)]
        self._readers = [read for _, _, read in gauges]
        self._table = np.empty((steps // self._stride + 1, len(gauges)))
        self.time_s = np.arange(len(self._table)) * self._stride * run.grid.step_s
        self.series = [
            Series(quantity, int(point), column)
            for (quantity, point, _), column in zip(gauges, self._table.T)
        ]
        self(0)

    def __call__(self, step: int) -> None:
        if not step % self._stride:
            self._table[step // self._stride] = [read() for read in self._readers]


Gauge = tuple[Quantity, int, Callable[[], float]]


def _along_pipes(run: TimeMarch) -> list[Gauge]:
    """Gauges the place of the event, the stores, and the middle of the longest pipe."""
    system, grid = run.system, run.grid
    nodes = dict.fromkeys((*system.operated, *(store.node for store in run.stores)))
    longest = system.pipes.length_m.argmax()
    middle = (grid.first[longest] + grid.last[longest]) // 2
    points = [*(run.joints.point_at(node) for node in list(nodes)[: _MOST_PLACES - 1]), middle]

    def gauges(point: int) -> list[Gauge]:
        """Flow is positive the way that it runs in steady flow."""
        pipe, is_start = grid.pipe[point], grid.share[point] == 0
        sense = -1 if (system.running.flow[pipe] < 0) != is_start else 1
        scale = float(sense * 1000 / grid.impedance[pipe])
        row = int(point + is_start * len(grid))
        return [
            (Quantity.HEAD, point, lambda: run.head.item(point)),
            (Quantity.FLOW, point, lambda: scale * run.inflow.item(row)),
        ]

    return [gauge for point in dict.fromkeys(map(int, points)) for gauge in gauges(point)]


def _at_devices(run: TimeMarch) -> list[Gauge]:
    def of_store(store: Store) -> Gauge:
        point = run.joints.point_at(store.node)
        if isinstance(store, Vessel):
            return Quantity.AIR, point, lambda: store.first_air_m3 - store.gained_m3
        return Quantity.LEVEL, point, lambda: store.surface(store.gained_m3)[0]

    def of_link(link: Link) -> Gauge | None:
        at = run.joints.point_at
        if type(link) is PumpLink and link.down in run.system.operated:
            return Quantity.SPEED, at(link.down), lambda: 100 * link.speed
        if isinstance(link, ReliefValve):
            return Quantity.SPILL, at(link.up), lambda: 1000 * link.flow
        if isinstance(link, AirValve):
            return Quantity.AIR, at(link.down), lambda: link.volume_m3
        return None

    gauges = [*map(of_store, run.stores), *filter(None, map(of_link, run.links))]
    return gauges[: 4 * _MOST_PLACES]
