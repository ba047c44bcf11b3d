"""Pressure zones on steep ground, each behind one reducing valve or break-pressure tank.

A pass takes from each zone the low ground where pressure at rest is too high, feeds each patch of
it through one pipe and closes the others. Passes follow until nothing more can be mended.
"""

from typing import Any, NamedTuple

import numpy as np

from ...core import fields as f
from ...core.arrays import Bools, Floats, Ints, first_known
from ...hydraulics.constants import METRES_PER_BAR
from ...terrain.network import connected_labels
from ..model import SolverKind, WaterModel
from ..reduction import Forest
from .choices import rating_m
from .scheme import SizingBrief, WaterScheme, Zoning
from .starts import shortest_paths
from .tanks import TankLayout

# How much longer a main may be, to keep to high ground on its way to a ridge.
_DETOUR = 5.0
_FROM_NODES_M = 1.0
_ROUNDING_M = 0.01


class Inlet(NamedTuple):
    """The place where a new zone is fed."""

    pipe: int
    at_m: float
    forward: bool  # This tells whether water runs from the pipe's start to its end.
    pressure_m: float  # The inlet holds this pressure, which is 0 for a break-pressure tank.


def pipe_zones(model: WaterModel) -> Ints:
    """Numbers each node by the group that open pipes join it to."""
    joins = model.is_pipe & ~model.closed
    return connected_labels(model.node_count, model.start[joins], model.end[joins])


def highest_in_zone(model: WaterModel, head_m: Floats) -> Floats:
    """Gives the highest head that the pipes of each node's zone can bring to it."""
    zone, highest = pipe_zones(model), np.full(model.node_count, np.nan)
    np.fmax.at(highest, zone, head_m)
    return highest[zone]


class ZonePass:
    def __init__(
        self, scheme: WaterScheme, layout: TankLayout, brief: SizingBrief, level_m: Floats
    ) -> None:
        """`level_m` is each node's level at rest."""
        self.scheme, self.layout, self.brief, self.level_m = scheme, layout, brief, level_m
        model = self.model = layout.model
        self.open_pipe = model.is_pipe & ~model.closed
        too_high = level_m > model.ground_m + layout.pmax_m
        weight = model.length_m * np.where(too_high[model.start] | too_high[model.end], _DETOUR, 1)
        # A tank under its zone's level is filled from it, so the way there must stay open.
        self.filled = layout.is_tank & (level_m > layout.top_m + _ROUNDING_M)
        parent, self.feed = shortest_paths(
            model, weight, np.flatnonzero(model.fixed & ~self.filled)
        )
        self.parent = np.where((parent >= 0) & model.is_pipe[self.feed], parent, -1)
        self.forest = Forest(self.parent)
        self.cap_m, self.need_m = self._caps(), self._needs()
        # A low node on the only way to high ground must stay under high pressure.
        self.mendable = (self.cap_m < level_m - _ROUNDING_M) & (self.need_m <= self.cap_m)

    def plan(self) -> tuple[list[Inlet], Bools]:
        """Gives the inlets of the new zones, and the pipes to close around them."""
        model, low = self.model, self.need_m <= self._thresholds()
        inner = self.open_pipe & low[model.start] & low[model.end]
        patch = connected_labels(model.node_count, model.start[inner], model.end[inner])
        beyond = self.forest.sum_below(np.maximum(model.demand, 0))
        inlets, closing = [], np.zeros(model.link_count, dtype=bool)
        for number in np.unique(patch[self.mendable]):
            inside = patch == number
            entries = np.flatnonzero(inside & ~inside[self.parent])
            entries = entries[self.scheme.network.length_m[self.feed[entries]] > 0]
            if len(entries):
                inlets.append(self._inlet(entries[np.argmax(beyond[entries])], inside))
                closing |= self.open_pipe & (inside[model.start] != inside[model.end])
        closing[[inlet.pipe for inlet in inlets]] = False
        return inlets, closing

    def _caps(self) -> Floats:
        """Gives the highest level at rest that each node, and the pipe that feeds it, can bear."""
        ground, brief = self.scheme.network.ground, self.brief
        kept = self.scheme.pipes[f.PN_BAR] * METRES_PER_BAR - brief.sizing.class_margin_m
        rating = np.where(self.scheme.to_size, rating_m(brief).max(), kept)
        of_pipe = np.where(
            self.parent >= 0, (ground.least(ground.values) + rating)[self.feed], np.nan
        )
        return first_known(np.fmin(self.model.ground_m + self.layout.pmax_m, of_pipe), np.inf)

    def _needs(self) -> Floats:
        """Gives the lowest level at rest that would serve each node and all that it feeds."""
        model, ground, loss = self.model, self.scheme.network.ground, self.brief.sizing.zone_loss_m
        fire = np.where(self.scheme.nodes[f.FIRE_LS] > 0, self.brief.fire.fire_pressure_m, np.nan)
        pressure = np.fmax(self.layout.pmin_m, fire[self.layout.origin])
        need = model.ground_m + first_known(pressure + loss, loss / 2)
        need[self.filled] = self.layout.top_m[self.filled] + loss / 2
        # A crest counts at the upper end of its pipe, since the inlet may be placed beyond it.
        upper = np.where(
            model.ground_m[model.start] > model.ground_m[model.end], model.start, model.end
        )
        fed = np.flatnonzero(self.parent >= 0)
        upper[self.feed[fed]] = self.parent[fed]
        crest = ground.greatest(ground.values) + loss / 2
        np.fmax.at(need, upper[self.open_pipe], crest[self.open_pipe])
        devices = ~model.is_pipe & ~model.closed
        held = first_known(model.ground_m[model.end] + model.setting + loss / 2, np.inf)
        np.fmax.at(
            need,
            model.start[devices],
            np.where(model.kind == SolverKind.PRV, held, np.inf)[devices],
        )
        need[model.end[devices]] = need[(self.parent < 0) | (model.demand < 0)] = np.inf
        # A valve on the way from a pump to its tank would only waste the pump's head.
        zone, pumps = pipe_zones(model), (model.kind == SolverKind.PUMP) & ~model.closed
        need[self.layout.is_inlet & np.isin(zone, zone[model.end[pumps]])] = np.inf
        for node in fed[np.argsort(-self.forest.sum_above(np.ones(len(need)))[fed])]:
            need[self.parent[node]] = max(need[self.parent[node]], need[node])
        return need

    def _thresholds(self) -> Floats:
        """Gives, for each node, the need up to which the nodes of its zone go to lower zones."""
        needed = highest_in_zone(self.model, np.where(self.mendable, self.need_m, np.nan))
        borne = -highest_in_zone(self.model, np.where(self.mendable, -self.cap_m, np.nan))
        return np.maximum(needed, np.minimum(borne, self._highest_new_level()))

    def _highest_new_level(self) -> Floats:
        """Leaves the upper zone head enough to reach the inlet through pipes of a usual size."""
        return self.level_m - 3 * self.brief.sizing.zone_loss_m

    def _inlet(self, entry: int, inside: Bools) -> Inlet:
        pipe, sizing = int(self.feed[entry]), self.brief.sizing
        forward = bool(self.model.end[pipe] == entry)
        at, ground = self.scheme.network.ground[pipe]
        length = at[-1]
        if not forward:
            at, ground = length - at[::-1], ground[::-1]
        need, caps = self.need_m[inside].max(), self.cap_m[inside]
        level = max(
            need, min(caps[caps >= need].min(initial=np.inf), self._highest_new_level()[entry])
        )
        is_tank = sizing.pressure_zones is Zoning.TANKS and ground.max() >= need
        site = _last_place_above(
            at, ground, min(level, ground.max()) if is_tank else level - sizing.zone_loss_m
        )
        margin = min(_FROM_NODES_M, length / 2)
        site = float(np.clip(site, margin, length - margin))
        pressure = np.floor((level - np.interp(site, at, ground)) * 10) / 10
        return Inlet(
            pipe, site if forward else length - site, forward, 0 if is_tank else max(pressure, 0.1)
        )


def _last_place_above(at: Floats, ground: Floats, level: Any) -> float:
    """Gives where the ground falls below this level for good, or 0 if it is never so high."""
    above = np.flatnonzero(ground >= level)
    if not len(above):
        return 0.0
    pair = slice(above[-1], above[-1] + 2)
    return float(np.interp(-level, -ground[pair], at[pair]))
