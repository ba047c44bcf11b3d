"""A concrete tank: its section with the pipework, and its reinforcement."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import NodeKind, tr
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...works import fields as w
from ...works.concrete import Materials
from ...works.tank import TankCriteria
from . import view as pens
from .sheet import WorksDetail
from .view import Point, View

_SIZES_MM = (50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1400, 2000)
_CHAMBER_M, _LEAST_TOWER_M = 2.4, 2.0


class _Setting(NamedTuple):
    """Where a tank stands in the networks. What is not known is NaN."""

    floor_m: float = np.nan
    ground_m: float = np.nan
    inlet_mm: float = np.nan
    outlet_mm: float = np.nan


def tank_details(
    run: RecordedRun, runs: Sequence[RecordedRun], room: Point
) -> Iterator[WorksDetail]:
    setting = _setting(run, runs)
    tank = _TankShape(run, float(np.nan_to_num(setting.floor_m)))
    name = run.subject or tr("Tank")
    title = tr("{item}: {detail}")
    section = WorksDetail(title.format(item=name, detail=tr("section and pipework")), room)
    _section(section, tank, setting)
    yield section
    steel = WorksDetail(title.format(item=name, detail=tr("reinforcement")), room)
    _reinforcement(steel, tank, run)
    yield steel


def _setting(run: RecordedRun, runs: Sequence[RecordedRun]) -> _Setting:
    """A study names the run of a tank's structure after its node."""
    found = _Setting()
    for other in runs:
        nodes, pipes = other.layers.get(OUTPUT_NODES.name), other.layers.get(OUTPUT_PIPES.name)
        if not (nodes and pipes and pipes.has(f.HLOSS_M)):
            continue
        for row in np.flatnonzero(nodes[f.NODE_KIND] == NodeKind.TANK):
            name = nodes[f.NODE_ID][row]
            if f" {run.name}".endswith(f" {name}"):
                sense = (pipes[f.TO_NODE] == name) * 1.0 - (pipes[f.FROM_NODE] == name)
                into = sense * np.where(pipes[f.Q_LS] < 0, -1, 1)
                sizes = (
                    np.fmax.reduce(pipes[f.DN][way], initial=np.nan) for way in (into > 0, into < 0)
                )
                own = (nodes[f.FLOOR_M][row], nodes[f.GROUND_M][row], *sizes)
                found = _Setting(*np.fmax(found, own))
    return found


class _TankShape:
    def __init__(self, run: RecordedRun, floor_m: float) -> None:
        self.given, self.floor = run.criteria(TankCriteria), floor_m
        self.radius, self.wall, self.base = (
            run.number("inside_m") / 2,
            *map(run.number, ("thickness_m", "floor")),
        )
        self.water, self.eaves = floor_m + run.number("water_m"), floor_m + run.number("height")
        self.ring, self.sphere, self.volume = map(run.number, ("ring", "dome_radius", "volume"))
        self.crown = self.eaves + run.number("rise")
        self.outside = self.radius + self.wall
        self.toe = self.outside + self.given.toe_m
        self.under = floor_m - self.base - self.given.blinding_m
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


def _section(detail: WorksDetail, tank: _TankShape, setting: _Setting) -> None:
    r, floor, far = tank.radius, tank.floor, tank.toe + _CHAMBER_M
    inlet, outlet = (np.nan_to_num(mm, nan=150) / 1000 for mm in setting[2:])
    spill_mm = next((mm for mm in _SIZES_MM if mm > 1000 * inlet), _SIZES_MM[-1])
    drain_mm = 100 if tank.volume <= 500 else 150 if tank.volume <= 2000 else 200
    low = tank.under - 0.3 - outlet / 2
    lowest = low - 0.3 - (outlet + spill_mm / 1000) / 2
    drain = lowest - 0.3 - (spill_mm + drain_mm) / 2000
    bounds = (-tank.toe - 1.2, drain - 0.5, far + 0.3, tank.lid)
    view = detail.view(tr("Cross-section"), bounds, (0, 0, 1, 1), has_levels=True)
    view.box(pens.WATER, -r, floor, r, tank.water)
    view.box(pens.HIDDEN, tank.toe, drain - 0.4, far, floor + 2.4)
    tank.draw(view, (-1, 1))
    if tank.under - 1.5 < setting.ground_m < tank.eaves:
        view.line(pens.GROUND, (bounds[0], setting.ground_m), (-tank.toe, setting.ground_m))
        view.level(setting.ground_m, far, tr("Ground"))
    spout, riser = min(tank.water + 0.1 + inlet, tank.eaves - inlet / 2), -tank.toe - 0.6
    view.pipe(inlet, (riser, low), (riser, spout), (-0.8 * r, spout), (-0.8 * r, tank.water + 0.05))
    view.pipe(outlet, (0.8 * r, floor + 0.2), (0.8 * r, low), (far + 0.3, low))
    view.pipe(spill_mm / 1000, (0.55 * r, tank.water), (0.55 * r, lowest), (far + 0.3, lowest))
    view.pipe(
        drain_mm / 1000, (0.3 * r, floor), (0.3 * r, drain), (far - 0.4, drain), (far - 0.4, lowest)
    )
    view.valve(riser, floor + 1, True)
    view.valve(tank.toe + _CHAMBER_M / 2, low)
    view.valve(tank.toe + _CHAMBER_M / 2, drain)
    for text, mm, at, away in (
        (tr("Inlet, with its float valve"), setting.inlet_mm, (-0.8 * r, spout), (7, 5)),
        (
            tr("Outlet, with its strainer and valve"),
            setting.outlet_mm,
            (0.8 * r, floor + 0.2),
            (0, 8),
        ),
        (tr("Overflow pipe"), spill_mm, (0.55 * r, (floor + tank.water) / 2), (-8, 3)),
        (tr("Washout"), drain_mm, (0.3 * r, floor), (-6, 7)),
        (tr("Valve chamber"), np.nan, (far - 0.5, floor + 1.5), (0, 0)),
        (tr("Lantern, with the vents and the hatch"), np.nan, (0, tank.lid), (14, 3)),
    ):
        detail.part(view, f"{text}, DN {mm:.0f}" if mm > 0 else text, at, away)
    view.across(-r, r)
    view.across(r, tank.outside)
    view.across(-tank.toe, tank.toe, 2)
    view.upright(floor - tank.base, floor)
    view.upright(floor, tank.water)
    view.upright(floor, tank.eaves, 2)
    view.upright(tank.eaves, tank.crown, 2)
    view.level(floor, tank.toe, tr("Floor"))
    view.level(tank.water, r, tr("Full level"))
    view.level(tank.eaves, tank.outside, tr("Top of the wall"))
    view.level(tank.lid, 1, tr("Top of the lantern"))
    text = tr("Tanks of {volume:.0f} m³ to build: {count}.")
    detail.figures.append(text.format(volume=tank.volume, count=tank.given.tank_count))
    if floor - setting.ground_m > _LEAST_TOWER_M:
        text = tr("The floor stands {height:.1f} m above the ground, on a tower that is not drawn.")
        detail.figures.append(text.format(height=floor - setting.ground_m))


def _reinforcement(detail: WorksDetail, tank: _TankShape, run: RecordedRun) -> None:
    r, floor, axis = tank.radius, tank.floor, run.criteria(Materials).bar_axis_m
    view = detail.view(tr("Half section"), (0, tank.under, tank.toe, tank.lid), (0, 0, 1, 1), True)
    tank.draw(view, (1,))
    names, bars, units = (run.column("steel", each) for each in (w.MEMBER, w.BARS, w.FORCE_UNIT))
    ring, wet, dry = list(units).index("t"), r + axis, tank.outside - axis
    for level in (floor - axis, floor - tank.base + axis):
        view.line(pens.BARS, (0, level), (tank.toe - axis, level))
    for x, turn in ((wet, -0.6), (dry, tank.given.toe_m)):
        foot = floor - tank.base + 2 * axis
        view.line(pens.BARS, (x + turn, foot), (x, foot), (x, tank.eaves + tank.ring - axis))
        for level in np.arange(floor + 0.1, tank.eaves, 0.2):
            view.disc(pens.BARS, x + np.sign(wet + dry - 2 * x) * 0.025, level, 0.012)
    dome = tank.dome(1, tank.given.dome_m / 2)
    view.line(pens.BARS, *dome)
    view.box(pens.BARS, wet, tank.eaves + axis, r + tank.ring - axis, tank.eaves + tank.ring - axis)
    # The members come from the top down: the lantern, the dome, the ring, the hoops and the rest.
    hoops, neck = len(names) - ring - 4, tank.given.opening_m / 2
    places = [
        ((neck / 3, tank.lid - tank.given.lantern_m), (0, -7)),
        ((neck / 3, tank.lid), (5, 5)),
        ((neck + tank.given.lantern_m, tank.crown + tank.given.lantern_height_m / 2), (9, 2)),
        *((dome[4 + 6 * n], (0, -8)) for n in range(ring - 3)),
        ((r + tank.ring / 2, tank.eaves + tank.ring / 2), (0, 10)),
        *(((wet, floor + hoops - n - 0.5), (-8, 0)) for n in range(hoops)),
        ((wet, floor + 0.1), (-16, 4)),
        ((dry, (floor + tank.water) / 2), (7, 4)),
        ((r / 2, floor - axis), (0, 8)),
    ]
    for name, bar, place in zip(names, bars, places):
        text = tr("{item}: {detail}").format(item=name, detail=bar or tr("no bar fits"))
        detail.part(view, text, *place)
    view.across(0, r)
    view.across(r, tank.outside)
    view.across(0, tank.toe, 2)
    view.upright(floor - tank.base, floor)
    view.upright(floor, tank.eaves)
    view.upright(tank.eaves, tank.crown)
    view.level(floor, tank.toe, tr("Floor"))
    view.level(tank.eaves, tank.outside, tr("Top of the wall"))
    materials = run.criteria(Materials)
    text = tr(
        "Concrete of {concrete:g} MPa and steel of {steel:g} MPa, with the bars' axis {axis:.0f} "
        "mm from the face. The dome is {dome:.2f} m thick, and the ring beam {ring:.2f} m square."
    )
    sizes = {"axis": 1000 * axis, "dome": tank.given.dome_m, "ring": tank.ring}
    detail.figures.append(
        text.format(concrete=materials.concrete_mpa, steel=materials.steel_mpa, **sizes)
    )
    detail.figures.append(
        tr("Earthquakes, earth pressure and foundations are among what is not checked.")
    )
