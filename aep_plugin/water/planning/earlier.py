"""What an earlier plan hands on: a scheme to stay close to, and what the user typed on it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from scipy.spatial import KDTree

from ...core import fields as f
from ...core.api import N_, Floats, Ints, LinkKind, NodeKind, Table
from ...terrain.ground import Surface
from .. import fields as w
from ..sizing.proposed import placed_by_us, rejoined_at
from .fields import PLANNED
from .heads import Head

_SAME_LINE_M, _SAME_VALVE_M = 5.0, 100.0
_SAME_SITE_M = 0.1
_SAME_SETTING = 1e-4


class Wishes:
    """Sizes and settings that were typed on our own mains and valves, which are laid afresh."""

    def __init__(self) -> None:
        self._typed, self._met = Table(shapes=np.empty(0, dtype=object)), set[int]()

    def __len__(self) -> int:
        return len(self._typed)

    def taken_from(self, pipes: Table, nodes: Table) -> tuple[Table, Table]:
        """Leaves only the streets. A main that has since been built, and is kept, stays too."""
        ours = pipes.flags(PLANNED) & ~pipes.flags(f.KEEP)
        if not ours.any() or ours.all():
            return pipes, nodes
        is_valve = pipes[f.PIPE_KIND] == LinkKind.PRV
        is_set = ~(np.abs(pipes[f.SETTING] - pipes[w.AUTO_SET]) < _SAME_SETTING)
        self._typed = pipes.take(
            np.flatnonzero(ours & np.where(is_valve, is_set, pipes[f.FIX_DN] > 0))
        )
        start, end = pipes[f.FROM_NODE], pipes[f.TO_NODE]
        if not pipes.stores_result(f.FROM_NODE):
            return pipes.take(np.flatnonzero(~ours)), nodes
        # Two nodes in one place become the one that the streets name, if they name only one.
        points, named = ours & (shapely.length(pipes.shapes) == 0), {*start[~ours], *end[~ours]}
        named |= set(nodes[f.NODE_ID][nodes[f.NODE_KIND] == NodeKind.TANK])
        merged = dict((a, b) if b in named else (b, a) for a, b in zip(start[points], end[points]))
        start, end = ([merged.get(name, name) for name in ids] for ids in (start, end))
        closed = np.where(pipes.flags(w.AUTO_SHUT), np.nan, pipes[f.CLOSED])
        pipes |= {f.FROM_NODE: start, f.TO_NODE: end, f.CLOSED: closed, w.AUTO_SHUT: 0.0 * ours}
        nodes = nodes.take(np.flatnonzero([name not in merged for name in nodes[f.NODE_ID]]))
        return rejoined_at(pipes.take(np.flatnonzero(~ours)), nodes, placed_by_us(nodes))[:2]

    def size_of(self, xy: Floats) -> float | None:
        """Gives the size that was typed on a main along this line."""
        gaps_m = shapely.hausdorff_distance(self._typed.shapes, shapely.linestrings(xy))
        return self._nearest(gaps_m, self._typed[f.FIX_DN], _SAME_LINE_M)

    def setting_at(self, xy: Floats, dem: Surface) -> float | None:
        """Gives the setting that holds the level which was typed on a valve near this place."""
        is_valve = self._typed[f.PIPE_KIND] == LinkKind.PRV
        if not is_valve.any():
            return None
        places = shapely.get_coordinates(shapely.centroid(self._typed.shapes))
        *before_m, now_m = dem.levels(np.vstack([places, xy]))
        settings = np.where(is_valve, self._typed[f.SETTING] + (before_m - now_m).round(2), np.nan)
        return self._nearest(np.hypot(*(places - xy).T), settings.clip(0), _SAME_VALVE_M)

    def report(self) -> None:
        if lost := sorted(set(range(len(self._typed))) - self._met):
            text = N_(
                "what was typed on {names} is not kept, because the plan no longer has a main or "
                "a valve there. Draw it yourself, or type it again on the new one."
            )
            names = ", ".join(map(str, self._typed[f.PIPE_ID][lost]))
            self._typed.progress.warn("wish_not_kept", text, names=names)

    def _nearest(self, gaps_m: Floats, values: Floats, reach_m: float) -> float | None:
        gaps_m = np.where(np.isnan(values), np.inf, gaps_m)
        gaps_m[list(self._met)] = np.inf
        if not gaps_m.min(initial=np.inf) < reach_m:
            return None
        self._met.add(row := int(gaps_m.argmin()))
        return float(values[row])


@dataclass(frozen=True)
class EarlierPlan:
    tanks: list[Head]  # We proposed these.
    xy: Floats  # These are the ends of the streets' pipes.
    zone: Ints
    given_tanks: list[Head]  # We may have chosen the levels of these.
    mains: Any  # These are the lines of our feeders, mains and valves.

    @classmethod
    def of(cls, pipes: Table | None, nodes: Table | None) -> EarlierPlan | None:
        if pipes is None or not pipes.stores_result(PLANNED):
            return None
        rows = np.flatnonzero(~pipes.flags(PLANNED) & ~pipes.flags(f.CLOSED) & (pipes[f.ZONE] > 0))
        ends = shapely.get_point(shapely.get_geometry(pipes.shapes[rows], 0)[:, None], [0, -1])
        tanks, given = list[Head](), list[Head]()
        if nodes is not None:
            for row in np.flatnonzero(nodes[f.NODE_KIND] == NodeKind.TANK):
                levels = (nodes[field][row] for field in (f.GROUND_M, f.FLOOR_M, f.OVERFLOW_M))
                head = Head(shapely.get_coordinates(nodes.shapes[row])[0], *levels)
                (tanks if nodes.flags(PLANNED)[row] else given).append(head)
        zone = np.repeat(pipes[f.ZONE][rows], 2).astype(int)
        xy, mains = shapely.get_coordinates(ends.ravel()), pipes.shapes[pipes.flags(PLANNED)]
        return cls(tanks, xy, zone, given, mains) if len(rows) else None

    def levelled(self, site: Head) -> Head | None:
        """Gives a tank of the user's the levels that we chose for it, unless it has moved."""
        for tank in self.given_tanks:
            if np.hypot(*(tank.xy - site.xy)) < _SAME_SITE_M:
                return replace(site, low_m=tank.low_m, top_m=tank.top_m)
        return None

    def zones_at(self, xy: Floats) -> Ints:
        return self.zone[KDTree(self.xy).query(xy)[1]]
