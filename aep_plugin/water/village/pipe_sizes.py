"""The pipes that a reach may take, as a ladder of sizes that every reach shares."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import PIPE, Floats, Ints
from ..network import WaterNetwork
from ..sizing.choices import rating_m
from ..sizing.scheme import SizingBrief
from .reaches import RouteLeg

INLET_M = 0.3  # A float valve needs this much head.
_SLOWEST_MS = 0.15  # No size is offered in which all the taps together would flow more slowly.
PUMPED_GRADIENT = 0.01  # A pump of ours is chosen for this loss, in m/m.
_PUMPED_MS = 1.0
_TRICKLE = 1e-7


class WaterLevels(NamedTuple):
    floor_m: float
    top_m: float
    is_spring: bool = False


class SizeOptions(NamedTuple):
    """Each array follows the ladder. A size that is too fast has no finite cost."""

    row: Ints  # This is the catalogue's row, or -1 for a pipe that exists.
    cost: Floats
    loss_m: Floats
    clears_m: Floats  # With this head at its top, the grade line clears the pipe.
    faults: int  # So many rules are broken whatever the size.


class SizeLadder:
    """Where a size is not made in the class that a reach needs, the next wider one stands in."""

    def __init__(self, water: WaterNetwork, brief: SizingBrief, most_flow: float) -> None:
        self.water, self.catalogue, self.service = water, brief.catalogue, brief.service
        catalogue, self._rating_m = brief.catalogue, rating_m(brief)
        self._rows: list[Ints] = catalogue.rows_of(water.pipes[f.FIX_DN], PIPE)
        self._options: dict[tuple[int, WaterLevels, float], SizeOptions] = {}
        is_wider = catalogue.bore_m[:, None] < catalogue.bore_m
        is_worthwhile = ~(is_wider & (catalogue.price[:, None] > catalogue.price)).any(axis=1)
        is_idle = is_worthwhile & (np.pi / 4 * catalogue.bore_m**2 * _SLOWEST_MS > most_flow)
        widest = catalogue.names[is_idle].min(initial=np.inf)
        self.names = np.unique(catalogue.names[is_worthwhile & (catalogue.names <= widest)])

    def __len__(self) -> int:
        return len(self.names)

    def options(self, reach: RouteLeg, levels: WaterLevels, flow: float) -> SizeOptions:
        if (key := (reach.node, levels, flow)) in self._options:
            return self._options[key]
        model, link, count = self.water.model, reach.links[0], len(self)
        length_m, faults = model.length_m[reach.links].sum(), 0
        if self.water.pipes[f.KEEP][link]:
            rows, cost = np.full(count, -1), np.zeros(count)
            bore_m = np.full(count, model.bore_m[link])
        else:
            borne_m = float(levels.top_m - reach.ground_m.min())
            rows = self._rungs(link, borne_m)
            faults += int(borne_m > self._rating_m[rows].max())
            bore_m = self.catalogue.bore_m[rows]
            speed = flow / (np.pi / 4 * bore_m**2)
            is_fast = speed > max(self.service.max_velocity_ms or np.inf, speed[-1])
            cost = np.where(is_fast, np.inf, self.catalogue.price[rows] * length_m)
        loss_m = model.friction.take(link).loss(np.full(count, flow + _TRICKLE), bore_m, length_m)
        pipe_m = reach.ground_m - self.service.cover_m / 2
        # Ground that no size can clear must not call for the widest.
        faults += int(pipe_m.max() > levels.floor_m + INLET_M)
        pipe_m = np.minimum(pipe_m, levels.floor_m - INLET_M)
        clears_m = (pipe_m + np.outer(loss_m, reach.at_m / max(float(length_m), 1e-9))).max(axis=1)
        self._options[key] = SizeOptions(rows, cost, loss_m, clears_m, faults)
        return self._options[key]

    def bores_mm(self, reach: RouteLeg, levels: WaterLevels, row: int) -> Floats:
        """Gives each pipe of the reach that size, in the lightest class that it needs."""
        if row < 0:
            return 1000 * self.water.model.bore_m[reach.links]
        catalogue, ground, bores_mm = self.catalogue, self.water.site.network.ground, []
        is_like = catalogue.names == catalogue.names[row]
        is_like &= (catalogue.material == catalogue.material[row]) & (
            catalogue.diam_mm >= catalogue.diam_mm[row]
        )
        for link in reach.links:
            borne_m = min(levels.top_m - ground[link][1].min(), self._rating_m[row])
            price = np.where(is_like & (self._rating_m >= borne_m), catalogue.price, np.inf)
            bores_mm.append(catalogue.diam_mm[price.argmin()])
        return np.array(bores_mm)

    def pumped_mm(self, reach: RouteLeg, flow: float) -> float:
        """Gives the least bore behind a pump or a valve, where no head is known."""
        bores_m, model = np.sort(self.catalogue.bore_m), self.water.model
        is_enough = np.pi / 4 * bores_m**2 * _PUMPED_MS >= flow
        if not reach.is_pumped and model.is_pipe[link := reach.links[0]]:
            flows = np.full(len(bores_m), flow + _TRICKLE)
            friction = model.friction.take(link)
            is_enough &= (
                friction.slope(flows, bores_m) * (1 + friction.minor_share) <= PUMPED_GRADIENT
            )
        return float(1000 * bores_m[is_enough].min(initial=bores_m[-1]))

    def metal_name(self, row: int) -> float:
        """Gives the DN of a pipe that only its class called for, if that names no other material.

        It is laid throughout its reach, though a cheaper material would bear the upper pieces.
        """
        names, material = self.catalogue.names, self.catalogue.material
        if row < 0 or material[row] == material[self.catalogue.price.argmin()]:
            return np.nan
        return names[row] if (material[names == names[row]] == material[row]).all() else np.nan

    def _rungs(self, link: int, borne_m: float) -> Ints:
        rows = self._rows[link]
        rows = rows[self._rating_m[rows] >= min(borne_m, float(self._rating_m[rows].max()))]
        names = self.catalogue.names[rows]
        is_wide = names >= np.minimum(self.names, names.max())[:, None]
        return rows[np.where(is_wide, self.catalogue.price[rows], np.inf).argmin(axis=1)]
