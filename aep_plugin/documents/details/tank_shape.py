"""The concrete of a tank, as its section and its reinforcement both show it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.note.chapter import RecordedRun
from ...works.tank import TankCriteria
from . import view as pens
from .view import Point, View


class TankShape:
    def __init__(self, run: RecordedRun, floor_m: float, is_tower: bool) -> None:
        self.given, self.floor, self.is_tower = run.criteria(TankCriteria), floor_m, is_tower
        self.radius, self.wall, self.base = (
            run.number("inside_m") / 2,
            *map(run.number, ("thickness_m", "floor")),
        )
        self.water, self.eaves = floor_m + run.number("water_m"), floor_m + run.number("height")
        self.ring, self.sphere, self.volume = map(run.number, ("ring", "dome_radius", "volume"))
        self.crown = self.eaves + run.number("rise")
        self.outside = self.radius + self.wall
        self.toe = self.outside + self.given.toe_m
        self.under = floor_m - self.base - self.given.blinding_m * (not is_tower)
        self.lid = self.crown + self.given.lantern_height_m + self.given.lantern_m

    def dome(self, side: int, above: float) -> list[Point]:
        """Gives a line that lies so far above the dome's underside, from the lantern outwards."""
        x = np.linspace(self.given.opening_m / 2, self.radius, 24)
        return list(
            zip(side * x, self.crown - self.sphere + np.sqrt(self.sphere**2 - x**2) + above)
        )

    def draw(self, view: View, sides: Sequence[int]) -> None:
        given, left = self.given, -self.toe * (-1 in sides)
        opening, slab = given.opening_m / 2, given.opening_m / 2 + 2 * given.lantern_m
        if not self.is_tower:
            view.box(pens.SAND, left, self.under, self.toe, self.floor - self.base)
        view.box(pens.CONCRETE, left, self.floor - self.base, self.toe, self.floor)
        view.box(pens.CONCRETE, -slab * (-1 in sides), self.lid - given.lantern_m, slab, self.lid)
        for s in sides:
            view.box(pens.CONCRETE, s * self.radius, self.floor, s * self.outside, self.eaves)
            view.shape(pens.CONCRETE, *self.dome(s, 0), *self.dome(s, given.dome_m)[::-1])
            beam = (
                s * self.radius,
                self.eaves,
                s * (self.radius + self.ring),
                self.eaves + self.ring,
            )
            view.box(pens.CONCRETE, *beam)
            neck = (s * (opening + given.lantern_m), self.lid - given.lantern_m)
            view.box(pens.CONCRETE, s * opening, self.dome(s, 0)[0][1], *neck)
