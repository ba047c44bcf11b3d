"""A concrete tank, on the ground or on a tower: its section with the pipework."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import NodeKind, tr
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...water.planning.tank_sites import tower_height_m
from . import view as pens
from .sheet import WorksDetail
from .tank_shape import TankShape
from .tank_steel import draw_reinforcement
from .view import Point, View

_SIZES_MM = (50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1400, 2000)
_CHAMBER_M, _SHAFT_WALL_M, _FOOTING_M, _BURIED_M = 2.4, 0.25, 0.6, 1.1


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
    is_tower = bool(tower_height_m(*np.array(setting[:2])) > 0)
    tank = TankShape(run, float(np.nan_to_num(setting.floor_m)), is_tower)
    name = run.subject or tr("Tank")
    title = tr("{item}: {detail}")
    section = WorksDetail(title.format(item=name, detail=tr("section and pipework")), room)
    _section(section, tank, setting)
    yield section
    steel = WorksDetail(title.format(item=name, detail=tr("reinforcement")), room)
    draw_reinforcement(steel, tank, run)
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


def _section(detail: WorksDetail, tank: TankShape, setting: _Setting) -> None:
    r, floor, ground = tank.radius, tank.floor, setting.ground_m
    inlet, outlet = (np.nan_to_num(mm, nan=150) / 1000 for mm in setting[2:])
    spill_mm = next((mm for mm in _SIZES_MM if mm > 1000 * inlet), _SIZES_MM[-1])
    drain_mm = 100 if tank.volume <= 500 else 150 if tank.volume <= 2000 else 200
    # The pipes leave one under another, so that the washout falls into the overflow.
    low = np.fmin(tank.under - 0.3, ground - _BURIED_M) - outlet / 2
    drain = low - 0.3 - (outlet + drain_mm / 1000) / 2
    lowest = drain - 0.3 - (spill_mm + drain_mm) / 2000
    far, foot = tank.toe + _CHAMBER_M, lowest - 0.5 - _FOOTING_M * tank.is_tower
    bounds = (-tank.toe - 1.2, foot, far + 0.3, np.fmax(tank.lid, ground))
    view = detail.view(tr("Cross-section"), bounds, (0, 0, 1, 1), has_levels=True)
    view.box(pens.WATER, -r, floor, r, tank.water)
    if tank.is_tower:
        _shaft(detail, view, tank, ground, foot)
    else:
        _footing(detail, view, tank, ground, foot)
    tank.draw(view, (-1, 1))
    if np.isfinite(ground):
        for outer, wall in ((bounds[0], -tank.outside), (bounds[2], tank.outside)):
            view.line(pens.GROUND, (outer, ground), (wall, ground))
        view.level(ground, far, tr("Ground"))
    spout, mouth = min(tank.water + 0.1 + inlet, tank.eaves - inlet / 2), -0.45 * r
    riser = -0.75 * r if tank.is_tower else -tank.toe - 0.6
    rising = (bounds[0], low), (riser, low), (riser, spout), (mouth, spout)
    view.pipe(inlet, *rising, (mouth, tank.water + 0.05))
    view.pipe(outlet, (0.75 * r, floor + 0.2), (0.75 * r, low), (bounds[2], low))
    view.pipe(
        drain_mm / 1000, (0.4 * r, floor), (0.4 * r, drain), (far - 0.4, drain), (far - 0.4, lowest)
    )
    view.pipe(spill_mm / 1000, (0, tank.water), (0, lowest), (bounds[2], lowest))
    view.valve(riser, (ground if tank.is_tower else floor) + 1, True)
    for x, level in ((0.75 * r, low), (0.4 * r, drain)):
        x, level = (x, ground + 1) if tank.is_tower else (far - 1.2, level)
        view.valve(x, level, tank.is_tower)
    leaving = tr("Outlet, with its strainer and valve")
    for text, mm, at, away in (
        (tr("Inlet, with its float valve"), setting.inlet_mm, (mouth, spout), (6, -7)),
        (leaving, setting.outlet_mm, (0.75 * r, floor + 0.2), (0, 7)),
        (
            tr("Overflow pipe"),
            spill_mm * (setting.inlet_mm > 0),
            (0, (floor + tank.water) / 2),
            (-7, -3),
        ),
        (tr("Washout"), drain_mm, (0.4 * r, floor), (0, 7)),
        (tr("Lantern, with the vents and the hatch"), np.nan, (0, tank.lid), (14, 4)),
    ):
        detail.part(view, f"{text}, DN {mm:.0f}" if mm > 0 else text, at, away)
    view.across(-r, r)
    view.across(r, tank.outside)
    view.across(-tank.toe, tank.toe, 2)
    view.upright(floor, tank.water)
    view.upright(floor, tank.eaves, 2)
    view.upright(tank.eaves, tank.crown, 2)
    view.level(floor, tank.toe, tr("Floor"))
    view.level(tank.water, r, tr("Full level"))
    view.level(tank.eaves, tank.outside, tr("Top of the wall"))
    view.level(tank.lid, 1, tr("Top of the lantern"))
    text = tr("Tanks of {volume:.0f} m³ to build: {count}.")
    detail.figures.insert(0, text.format(volume=tank.volume, count=tank.given.tank_count))


def _shaft(detail: WorksDetail, view: View, tank: TankShape, ground: float, foot: float) -> None:
    inside, top = tank.outside - _SHAFT_WALL_M, foot + _FOOTING_M
    view.box(pens.CONCRETE, -tank.toe - 0.8, foot, tank.toe + 0.8, top)
    view.box(pens.CONCRETE, -inside, ground - 0.15, inside, ground)
    for side in (-1, 1):
        view.box(pens.CONCRETE, side * inside, top, side * tank.outside, tank.under)
    view.box(pens.HOLLOW, -tank.outside, ground, -inside, ground + 2.1)
    at = (tank.outside, (ground + tank.under) / 2)
    detail.part(view, tr("Shaft, with the valves at its foot"), at, (8, 0))
    view.upright(ground, tank.floor, 2)
    text = tr(
        "Only the height of the tower is designed. Its shaft, its footing and the floor of the "
        "tank are for the structural design."
    )
    detail.figures.append(text)


def _footing(detail: WorksDetail, view: View, tank: TankShape, ground: float, foot: float) -> None:
    toe, far = tank.toe, tank.toe + _CHAMBER_M
    if ground < tank.under:
        view.box(pens.SOIL, -toe, ground, toe, tank.under)
        detail.part(view, tr("Compacted fill"), (-toe / 2, (ground + tank.under) / 2), (0, -6))
    view.box(pens.HIDDEN, toe, foot + 0.1, far, tank.floor + 2.4)
    detail.part(view, tr("Valve chamber"), (far - _CHAMBER_M / 2, tank.floor + 1.5), (0, 0))
    view.upright(tank.floor - tank.base, tank.floor)
