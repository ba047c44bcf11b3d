"""The tees, bends, reducers and caps that join the pipes, and the blocks that hold them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ...core import fields as f
from ...core.api import Bools, LinkKind, Progress
from ...core.kinds import PLAIN_LINKS
from ...hydraulics.constants import DENSITY, GRAVITY
from .criteria import ValveCriteria
from .fields import PartKind
from .pipework import AT_NODE_M, DesignedPipes, Fitting, leg_headings
from .thrust import bend_thrust, end_thrust, inner_turns, is_flexible, is_welded

Leg = tuple[int, int]  # This is a pipe, and the side of it that is at the node.

_STOCK_BENDS_DEG = (11.25, 22.5, 45.0, 90.0)
_STRAIGHT_DEG = 45.0  # Two pipes that turn by less can be the run of a tee.


def stock_bend_deg(angle_deg: float) -> float:
    """Gives the nearest angle that is sold.

    >>> stock_bend_deg(38.0), stock_bend_deg(120.0)
    (45.0, 90.0)
    """
    return min(_STOCK_BENDS_DEG, key=lambda stock: abs(stock - angle_deg))


def _devices(pipework: DesignedPipes) -> dict[int, list[Leg]]:
    """Gives the pumps and valves at each node. Those that stand side by side share their pipes."""
    found: dict[int, list[Leg]] = {}
    links = (n for n, kind in enumerate(pipework.pipes[f.PIPE_KIND]) if kind not in PLAIN_LINKS)
    for ends, link in {tuple(pipework.ends[n].tolist()): n for n in links}.items():
        for side, node in enumerate(ends):
            found.setdefault(node, []).append((link, side))
    return found


class Specials:
    """What joins only old pipes exists already, and is not listed."""

    def __init__(self, pipework: DesignedPipes, criteria: ValveCriteria, cover_m: float) -> None:
        self.pipework, self.criteria, self.cover_m = pipework, criteria, cover_m
        material = pipework.pipes[f.MATERIAL]
        self.welded, self.heading = is_welded(material), leg_headings(pipework.network)
        self.least_deg = np.where(is_flexible(material), criteria.curve_deg, criteria.bend_deg)
        self.dn, self.outer_m = pipework.dn.copy(), pipework.outer_m.copy()
        self.devices = _devices(pipework)

    def place(self, is_stopped: Bools, progress: Progress) -> Iterator[Fitting]:
        """A dead end that `is_stopped` by a hydrant or a washout needs no cap."""
        pipework, plan = self.pipework, self.pipework.network.plan
        for node, legs in enumerate(pipework.legs):
            progress.step()
            if pipework.is_source[node] or not any(pipework.is_new[pipe] for pipe, _ in legs):
                continue
            legs = legs + [self._as_pipe(*leg) for leg in self.devices.get(node, ())]
            if len(legs) > 1:
                yield from self._junction(legs)
            elif pipework.network.degree[node] == 1 and not (
                is_stopped[node] or pipework.is_tap[node] or pipework.is_works[node]
            ):
                yield from self._held(PartKind.CAP, pipework.place_of(*legs[0]), legs[0][0])
        vertex, angle_deg = inner_turns(plan)
        pipes = plan.owner[vertex]
        for row in np.flatnonzero(pipework.is_new[pipes] & (angle_deg >= self.least_deg[pipes])):
            place = pipes[row], plan.at[vertex[row]]
            yield from self._held(PartKind.BEND, place, pipes[row], angle_deg=angle_deg[row])

    def _as_pipe(self, link: int, side: int) -> Leg:
        """Gives a control valve or a pump the size, the joints and the heading of a leg."""
        pipework, ends = self.pipework, self.pipework.ends[link]
        widest = [
            max(pipework.legs[n], key=lambda leg: self.dn[leg[0]], default=None) for n in ends
        ]
        beside = (widest[side] or (link, side))[0]
        # A valve is bought in its own size. A station's or a tank's pipework suits any pipe.
        kind, setting = pipework.pipes[f.PIPE_KIND][link], pipework.pipes[f.SETTING][link]
        is_valve = kind != LinkKind.PUMP and not (kind == LinkKind.PRV and setting == 0)
        sized = link if pipework.dn[link] > 0 else (widest[0] or (beside, side))[0]
        sized = sized if is_valve else beside
        self.dn[link], self.outer_m[link] = pipework.dn[sized], pipework.outer_m[sized]
        self.welded[link], self.least_deg[link] = self.welded[beside], self.least_deg[beside]
        if pipework.network.length_m[link] <= AT_NODE_M:
            # It is laid in line with the pipe that is alone on one side of it.
            along = min((0, 1), key=lambda end: len(pipework.legs[ends[end]]) or np.inf)
            self.heading[link, side] = self.heading[widest[along]] + 180 * (along == side)
        return link, side

    def _place_of(self, link: int, side: int) -> tuple[int, float]:
        """What joins a valve is listed on the widest new pipe of its node."""
        pipework = self.pipework
        if not pipework.is_pipe[link]:
            legs = pipework.legs[pipework.ends[link, side]]
            link, side = max(legs, key=lambda leg: (pipework.is_new[leg[0]], self.dn[leg[0]]))
        return pipework.place_of(link, side)

    def _junction(self, legs: list[Leg]) -> Iterator[Fitting]:
        """Two pipes make the run, and each of the others has a tee on it."""
        dn, place_of = self.dn, self._place_of

        def merit(pair: tuple[Leg, Leg]) -> tuple[bool, float, float]:
            turn_deg = 180 - self._between(*pair)
            return turn_deg < _STRAIGHT_DEG, dn[pair[0][0]] + dn[pair[1][0]], -turn_deg

        run = sorted(max(combinations(legs, 2), key=merit), key=lambda leg: -dn[leg[0]])
        body = max((pipe for pipe, _ in legs), key=dn.__getitem__)
        for leg in (leg for leg in legs if leg not in run):
            yield from self._held(PartKind.TEE, place_of(*leg), body, leg[0])
            yield from self._bend(leg, leg[0], abs(90 - self._between(leg, run[0])))
        for leg in (leg for leg in run if dn[leg[0]] < dn[body]):
            yield from self._held(PartKind.REDUCER, place_of(*leg), body, leg[0])
        yield from self._bend(run[1], run[0][0], 180 - self._between(*run))

    def _between(self, one: Leg, other: Leg) -> float:
        return float(abs((self.heading[one] - self.heading[other] + 180) % 360 - 180))

    def _bend(self, leg: Leg, beside: int, angle_deg: float) -> Iterator[Fitting]:
        if angle_deg >= self.least_deg[leg[0]]:
            yield from self._held(PartKind.BEND, self._place_of(*leg), leg[0], beside, angle_deg)

    def _held(
        self,
        kind: PartKind,
        place: tuple[int, float],
        pipe: int,
        other: int | None = None,
        angle_deg: float = np.nan,
    ) -> Iterator[Fitting]:
        """Gives a fitting of the size of `pipe`, and a block unless both its pipes are welded."""
        pipework, other = self.pipework, pipe if other is None else other
        other_dn = self.dn[other] if kind in (PartKind.TEE, PartKind.REDUCER) else np.nan
        fitting = Fitting(kind, *place, self.dn[pipe], other_dn, angle_deg)
        yield fitting
        if self.welded[pipe] and self.welded[other]:
            return
        service_m = pipework.pressure_at(np.array(place[:1]), np.array(place[1:]), self.cover_m)[0]
        test_pa = self.criteria.test_factor * DENSITY * GRAVITY * service_m
        outer_m, other_m = self.outer_m[[pipe, other]]
        wide_m = other_m if kind is PartKind.TEE else max(outer_m, other_m)
        wide_m = outer_m if kind is PartKind.BEND else wide_m
        narrow_m = min(outer_m, other_m) if kind is PartKind.REDUCER else 0.0
        thrust_n = end_thrust(test_pa, wide_m, narrow_m)
        thrust_n = bend_thrust(test_pa, wide_m, angle_deg) if kind is PartKind.BEND else thrust_n
        block = fitting._replace(kind=PartKind.BLOCK, holds=kind, thrust_on_m=(wide_m, narrow_m))
        yield block._replace(thrust_kn=float(thrust_n) / 1000)
