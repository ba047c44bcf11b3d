"""The shape, weights and loads of a circular concrete tank on the ground, under a dome."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from ..core.api import N_, Criteria, InputError, Progress, criterion
from .concrete import MN_PER_TONNE, Materials, Pair
from .shells import Dome, TankWall

LANTERN, DOME, RING = N_("Lantern"), N_("Dome"), N_("Ring beam")
WALL, FLOOR = N_("Wall"), N_("Floor")

_CONCRETE_T_M3 = 2.5
_BLINDING_T_M3 = 2.2
_LEAST_WALL_M = 0.25
_LEAST_FLOOR_M = 0.40
_THICK_WALL_M = 0.5
_STEP_M = 0.05
_LONG_WALL = 3.0


@dataclass(frozen=True)
class TankCriteria(Criteria):
    volume_m3: float | None = criterion(
        None,
        N_("Volume of water (m³)"),
        5,
        20_000,
        advanced=False,
        help=N_("Left empty, it comes from the diameter and depth, or from a tank's settings."),
    )
    diameter_m: float | None = criterion(None, N_("Inside diameter (m)"), 1.7, 60, advanced=False)
    depth_m: float | None = criterion(None, N_("Depth of water (m)"), 0.5, 20, advanced=False)
    tank_count: int = criterion(1, N_("Number of equal tanks, for the bill"), 1, 100)
    wall_m: float | None = criterion(None, N_("Thickness of the wall (m)"), 0.12, 3)
    base_m: float | None = criterion(None, N_("Thickness of the floor (m)"), 0.12, 3)
    freeboard_m: float | None = criterion(None, N_("Wall above the water (m)"), 0, 10)
    rise_m: float | None = criterion(None, N_("Rise of the dome (m)"), 0.1, 30)
    dome_m: float = criterion(0.10, N_("Thickness of the dome (m)"), 0.08, 1)
    ring_m: float | None = criterion(None, N_("Side of the ring beam (m)"), 0.2, 3)
    toe_m: float = criterion(0.2, N_("Floor beyond the wall (m)"), 0, 5)
    blinding_m: float = criterion(0.1, N_("Thickness of the blinding (m)"), 0, 1)
    opening_m: float = criterion(1.0, N_("Inside diameter of the lantern (m)"), 0.5, 5)
    lantern_m: float = criterion(0.15, N_("Thickness and overhang of the lantern (m)"), 0.1, 0.5)
    lantern_height_m: float = criterion(0.7, N_("Height of the lantern (m)"), 0, 3)
    roofing_tm2: float = criterion(0.07, N_("Weight of the roofing (t/m²)"), 0, 5)
    lining_tm2: float = criterion(0.05, N_("Weight of the wall's lining (t/m²)"), 0, 1)
    live_tm2: float = criterion(0.1, N_("Live load on the roof (t/m²)"), 0, 5)
    lantern_tm: float | None = criterion(
        None, N_("Ultimate load round the lantern, if not its weight (t/m)"), 0, 100
    )
    bearing_bar: float | None = criterion(None, N_("Allowed pressure on the soil (bar)"), 0.1, 100)
    laps_pct: float = criterion(15.0, N_("Laps, links and waste (% of the steel)"), 0, 100)


@dataclass(frozen=True)
class ConcreteTank:
    """Lengths are in m and weights in tonnes. `wall.radius` is measured to the wet face."""

    criteria: TankCriteria
    wall: TankWall
    height: float
    rise: float

    @property
    def volume(self) -> float:
        return _disc(self.wall.radius) * self.wall.water

    @property
    def dome_radius(self) -> float:
        return (self.wall.radius**2 + self.rise**2) / (2 * self.rise)

    @property
    def dome_angles(self) -> tuple[float, float]:
        """Gives the angles from the dome's axis to the lantern and to the ring beam."""
        top, edge = self.lantern_radius / self.dome_radius, self.wall.radius / self.dome_radius
        return math.asin(top), math.asin(edge)

    @property
    def dome_area(self) -> float:
        return 2 * math.pi * self.dome_radius * self.rise - _disc(self.criteria.opening_m / 2)

    @property
    def lantern_radius(self) -> float:
        """This is measured to the middle of the lantern's wall."""
        return (self.criteria.opening_m + self.criteria.lantern_m) / 2

    @property
    def slab_radius(self) -> float:
        return self.criteria.opening_m / 2 + 2 * self.criteria.lantern_m

    @property
    def slab_area(self) -> float:
        return _disc(self.slab_radius)

    @property
    def floor_area(self) -> float:
        return _disc(self.wall.radius + self.wall.thickness + self.criteria.toe_m)

    @property
    def perimeter(self) -> float:
        """This is measured along the middle of the wall."""
        return math.pi * (2 * self.wall.radius + self.wall.thickness)

    @property
    def ring(self) -> float:
        """Gives the side of the ring beam, which grows with the dome."""
        return self.criteria.ring_m or _rounded_up(
            max(0.3, self.wall.thickness, self.wall.radius / 20)
        )

    @property
    def ring_length(self) -> float:
        return math.pi * (2 * self.wall.radius + self.ring)

    @property
    def lantern_wall_area(self) -> float:
        return 2 * math.pi * self.lantern_radius * self.criteria.lantern_height_m

    @cached_property
    def concrete(self) -> dict[str, float]:
        """Gives the m³ of each part, by a name marked with `N_`."""
        return {
            LANTERN: (self.slab_area + self.lantern_wall_area) * self.criteria.lantern_m,
            DOME: self.dome_area * self.criteria.dome_m,
            RING: self.ring_length * self.ring**2,
            WALL: self.perimeter * self.height * self.wall.thickness,
            FLOOR: self.floor_area * self.wall.floor,
        }

    @cached_property
    def weights(self) -> dict[str, float]:
        """Gives the dead weight of each part, with its finishes."""
        given = self.criteria
        finishes = {
            LANTERN: self.slab_area * given.roofing_tm2,
            DOME: self.dome_area * given.roofing_tm2,
            RING: self.ring_length * self.ring * given.roofing_tm2,
            WALL: 2 * math.pi * self.wall.radius * self.height * given.lining_tm2,
            FLOOR: self.floor_area * given.blinding_m * _BLINDING_T_M3,
        }
        return {part: _CONCRETE_T_M3 * m3 + finishes[part] for part, m3 in self.concrete.items()}

    @property
    def full_weight(self) -> float:
        """This includes the water, and the live load on the roof."""
        live = self.criteria.live_tm2 * (self.dome_area + self.slab_area)
        return sum(self.weights.values()) + self.volume + live

    @property
    def soil_bar(self) -> float:
        return 10 * MN_PER_TONNE * self.full_weight / self.floor_area

    def roof_load(self, thickness: float) -> Pair:
        """Gives the load on a roof of this thickness, in t/m²."""
        dead = _CONCRETE_T_M3 * thickness + self.criteria.roofing_tm2
        return _combined(dead, self.criteria.live_tm2)

    @property
    def domes(self) -> list[Dome]:
        """Gives the dome under its loads at the ultimate limit state, and then in service."""
        edge = 2 * math.pi * self.lantern_radius
        live = self.criteria.live_tm2 * self.slab_area
        lantern = _combined(self.weights[LANTERN] / edge, live / edge)
        given = self.criteria.lantern_tm
        scale = 1 if given is None else given / lantern.ultimate
        return [
            Dome(self.dome_radius, self.lantern_radius, load, scale * line_load)
            for load, line_load in zip(self.roof_load(self.criteria.dome_m), lantern)
        ]


def shape_tank(criteria: TankCriteria, materials: Materials, progress: Progress) -> ConcreteTank:
    """What is not given follows Fonlladosa: d = 1.405 V^⅓, freeboard 0.1 d, rise 0.104 d."""
    diameter, water = _basin(criteria, progress)
    wall = _wall(diameter / 2, water, criteria, materials)
    if wall.beta_h < _LONG_WALL:
        text = N_(
            "the wall is short for its thickness (βh = {bh:.2f}, under 3), so its forces are only "
            "rough. Check it with a shell model."
        )
        progress.warn("short_wall", text, bh=wall.beta_h)
    if criteria.wall_m is None and wall.thickness > _THICK_WALL_M + 1e-9:
        text = N_(
            "{water:.1f} m of water needs a wall of {wall:.2f} m. A smaller DEPTH_M, several tanks "
            "or a prestressed wall would take less concrete."
        )
        progress.warn("thick_wall", text, water=water, wall=wall.thickness)
    freeboard = 0.1 * diameter if criteria.freeboard_m is None else criteria.freeboard_m
    tank = ConcreteTank(criteria, wall, water + freeboard, criteria.rise_m or 0.104 * diameter)
    if tank.slab_radius >= wall.radius or tank.rise > 0.45 * wall.radius:
        text = N_(
            "the roof does not fit a tank {diameter:.2f} m across. Make OPENING_M smaller, or keep "
            "RISE_M under {rise:.2f}, so that the dome stays shallow."
        )
        raise InputError("bad_roof", text, diameter=diameter, rise=0.45 * wall.radius)
    return tank


def wall_tension_mpa(wall: TankWall) -> float:
    """Gives the tension in the uncracked concrete, from the hoop force or the base's bending."""
    thickness = wall.thickness
    return MN_PER_TONNE * max(wall.greatest_hoop / thickness, 6 * wall.base_moment / thickness**2)


def _basin(criteria: TankCriteria, progress: Progress) -> tuple[float, float]:
    volume, diameter, water = criteria.volume_m3, criteria.diameter_m, criteria.depth_m
    if diameter and water:
        held = _disc(diameter / 2) * water
        if volume and abs(held / volume - 1) > 0.02:
            text = N_("this diameter and depth hold {held:.1f} m³, not {volume:g}. They are used.")
            progress.warn("other_volume", text, held=held, volume=volume)
        return diameter, water
    if volume is None:
        text = N_("give VOLUME_M3, or both DIAMETER_M and DEPTH_M, or the settings of a tank.")
        raise InputError("missing_input", text)
    if water:
        return 2 * math.sqrt(volume / water / math.pi), water
    diameter = diameter or 1.405 * volume ** (1 / 3)
    return diameter, volume / _disc(diameter / 2)


def _wall(radius: float, water: float, criteria: TankCriteria, materials: Materials) -> TankWall:
    """Finds the thinnest wall that the water does not crack, unless a thickness is given."""
    for step in range(60):
        thickness = criteria.wall_m or _LEAST_WALL_M + step * _STEP_M
        wall = TankWall(radius, water, thickness, criteria.base_m or max(_LEAST_FLOOR_M, thickness))
        if wall.beta_h <= 1.5:
            text = N_(
                "the tank is too shallow for this method (βh = {bh:.2f}): its wall works as a "
                "cantilever. Give a greater depth or a smaller diameter."
            )
            raise InputError("shallow_tank", text, bh=wall.beta_h)
        if criteria.wall_m or wall_tension_mpa(wall) <= materials.tensile_mpa:
            break
    return wall


def _combined(dead: float, live: float) -> Pair:
    return Pair(1.35 * dead + 1.5 * live, dead + live)


def _disc(radius: float) -> float:
    return math.pi * radius**2


def _rounded_up(length: float) -> float:
    return math.ceil(length / _STEP_M - 1e-9) * _STEP_M
