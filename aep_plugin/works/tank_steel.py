"""The steel of each part of a tank, and the tank's bill."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..core.api import N_, Flags, Rule, tr
from ..core.rates import Key
from .bill import BillLine
from .concrete import Areas, Bars, Materials, Pair, bundle, mesh
from .shells import Dome, slab_moments
from .tank import ConcreteTank, wall_tension_mpa

_KG_PER_CM2_M = 0.785
_WATER_FACTOR = 1.5
_BAND_M = 1.0
_ANCHORING_M = 0.5
_FORCE, _MOMENT = "t/m", "t·m/m"

OVERSTRESSED = Rule("crushing", N_("The concrete is overstressed"), N_("Thicken this part."))
NO_BARS = Rule("no_bars", N_("The steel needed does not fit"), N_("Thicken this part."))
CRACKED = Rule("cracking", N_("The water would crack the wall"), N_("Thicken the wall."))
SINKING = Rule("bearing", N_("The soil is overloaded"), N_("Make the tank wider and shallower."))


@dataclass(frozen=True)
class Member:
    name: str  # This is translated.
    force: Pair
    unit: str
    areas: Areas
    bars: Bars | None
    extent: float  # This is the m² that the bars cover, or a beam's length.
    breaks: Rule | None = None

    @property
    def mass_kg(self) -> float:
        return (
            _KG_PER_CM2_M * self.extent * (self.bars.area_cm2 if self.bars else self.areas.needed)
        )


def reinforce(tank: ConcreteTank, materials: Materials) -> list[Member]:
    """Lists the members from the top of the tank down."""
    parts = (_lantern, _dome, _hoops, _wall_and_floor)
    return [member for part in parts for member in part(tank, materials)]


def broken_rules(members: list[Member]) -> Flags:
    return {
        OVERSTRESSED: np.array([member.areas.overstressed for member in members]),
        NO_BARS: np.array([member.bars is None for member in members]),
        **{rule: np.array([m.breaks is rule for m in members]) for rule in (CRACKED, SINKING)},
    }


def tank_lines(tank: ConcreteTank, members: list[Member]) -> list[BillLine]:
    radius, laps = tank.wall.radius, 1 + tank.criteria.laps_pct / 100
    faces = 2 * (
        tank.perimeter * tank.height + tank.ring_length * tank.ring + tank.lantern_wall_area
    )
    floor_edge = 2 * math.sqrt(math.pi * tank.floor_area) * tank.wall.floor
    roof = tank.dome_area + tank.slab_area
    lines = [
        BillLine.of(Key("blinding"), tank.floor_area * tank.criteria.blinding_m),
        BillLine.of(Key("formwork"), faces + floor_edge + roof),
        BillLine.of(Key("steel"), laps * sum(member.mass_kg for member in members)),
        *(BillLine.of(Key("concrete"), m3, tr(part)) for part, m3 in tank.concrete.items()),
        BillLine.of(Key("lining"), math.pi * radius * (radius + 2 * tank.height)),
        BillLine.of(Key("roofing"), roof + tank.ring_length * tank.ring),
    ]
    return [replace(line, quantity=line.quantity * tank.criteria.tank_count) for line in lines]


def _meshed(
    name: str,
    force: Pair,
    unit: str,
    areas: Areas,
    thickness: float,
    extent: float,
    layers: int = 1,
    breaks: Rule | None = None,
) -> Member:
    return Member(name, force, unit, areas, mesh(areas.needed, thickness, layers), extent, breaks)


def _lantern(tank: ConcreteTank, materials: Materials) -> Iterator[Member]:
    slab = tank.criteria.lantern_m
    # BAEL takes Poisson's ratio as 0 at the ultimate state, and as 0.2 in service.
    ultimate, service = (
        slab_moments(load, tank.lantern_radius, tank.slab_radius, poisson)
        for load, poisson in zip(tank.roof_load(slab), (0, 0.2))
    )
    names = (tr("Lantern slab, bottom, each way"), tr("Lantern slab, top, each way"))
    for name, moment in zip(names, map(Pair, ultimate, service)):
        yield _meshed(name, moment, _MOMENT, materials.slab(moment, slab), slab, 2 * tank.slab_area)
    push = Pair(*(-dome.lantern_load for dome in tank.domes))
    name, extent = tr("Lantern wall, each way"), 2 * tank.lantern_wall_area
    yield _meshed(name, push, _FORCE, materials.strut(push, slab), slab, extent)


def _dome(tank: ConcreteTank, materials: Materials) -> Iterator[Member]:
    shell, domes = tank.criteria.dome_m, tank.domes
    angles = np.linspace(*tank.dome_angles, 200)
    pull = Pair(*(dome.parallel(angles).max() for dome in domes))
    if min(pull) > 0:
        reach = tank.dome_radius * np.sin(angles[domes[0].parallel(angles) > 0][-1]) + _ANCHORING_M
        name = tr("Dome, parallels within {reach:.1f} m of the axis").format(reach=reach)
        areas, extent = materials.tie(pull, shell), math.pi * (reach**2 - tank.lantern_radius**2)
        layers = 1 if mesh(areas.needed, shell) else 2
        yield _meshed(name, pull, _FORCE, areas, shell, extent, layers)
    for name, force in (
        (tr("Dome, parallels"), Dome.parallel),
        (tr("Dome, meridians"), Dome.meridian),
    ):
        push = Pair(*(force(dome, angles).min() for dome in domes))
        yield _meshed(name, push, _FORCE, materials.strut(push, shell), shell, tank.dome_area)
    pull = Pair(*(dome.ring_force(tank.wall.radius) for dome in domes))
    areas = materials.tie(pull, tank.ring**2)
    yield Member(tr("Ring beam"), pull, "t", areas, bundle(areas.needed), tank.ring_length)


def _hoops(tank: ConcreteTank, materials: Materials) -> Iterator[Member]:
    """The greatest force is kept down to the floor, in case the base is less fixed than assumed."""
    wall = tank.wall
    cracked = CRACKED if wall_tension_mpa(wall) > materials.tensile_mpa else None
    above = np.arange(math.ceil(wall.hoop_height / _BAND_M) * _BAND_M, wall.water, _BAND_M)
    edges = [0.0, *above, tank.height]
    for low, high in reversed(list(zip(edges, edges[1:]))):
        pull = _of_water(max(wall.hoop(low), 0) if low else wall.greatest_hoop)
        name = tr("Wall hoops, {low:.2f} to {high:.2f} m up").format(low=low, high=high)
        areas, extent = materials.tie(pull, wall.thickness), tank.perimeter * (high - low)
        yield _meshed(
            name, pull, _FORCE, areas, wall.thickness, extent, 2, None if low else cracked
        )


def _wall_and_floor(tank: ConcreteTank, materials: Materials) -> Iterator[Member]:
    wall, allowed = tank.wall, tank.criteria.bearing_bar
    base, span = _of_water(wall.base_moment), _of_water(wall.span_moment)
    faces = {tr("Wall, upright, wet face"): base, tr("Wall, upright, dry face"): span}
    for name, moment in faces.items():
        areas = materials.slab(moment, wall.thickness)
        yield _meshed(name, moment, _MOMENT, areas, wall.thickness, tank.perimeter * tank.height)
    sinking = SINKING if allowed and tank.soil_bar > allowed else None
    name, areas = tr("Floor, each face, each way"), materials.slab(base, wall.floor)
    yield _meshed(name, base, _MOMENT, areas, wall.floor, 4 * tank.floor_area, breaks=sinking)


def _of_water(force: float) -> Pair:
    return Pair(_WATER_FACTOR * force, force)
