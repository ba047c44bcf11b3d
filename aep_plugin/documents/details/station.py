"""A pumping station with its machine hall, a borehole, and an air vessel."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...core import fields as f
from ...core.api import Table, at_rows, tr
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_NODES
from ...mains.pumps import station_fields as p
from ...mains.pumps.criteria import StationCriteria
from ...mains.steps.pumpstation import OUTPUT_STATION
from ...surge import declarations as d
from ...surge import fields as s
from . import view as pens
from .sheet import WorksDetail
from .view import Point

_WALL_M, _SLAB_M, _LEG_M, _CASING_M = 0.25, 0.2, 0.4, 0.4


def station_details(
    run: RecordedRun, runs: Sequence[RecordedRun], room: Point
) -> Iterator[WorksDetail]:
    nodes = _on_ground(run.layers.get(OUTPUT_STATION.name) or Table(), runs)
    for row in np.flatnonzero(nodes[p.DUTY_SETS] > 0).tolist():
        name = tr("Pumping station {name}").format(name=nodes[f.NODE_ID][row] or "")
        detail = WorksDetail(name.strip(), room)
        if nodes[p.BUILDING][row] == p.Building.BOREHOLE:
            _borehole(detail, nodes, row, run.number("level_m"))
        elif nodes[p.HALL_LEN_M][row] > 0:
            _hall_plan(detail, nodes, row, run.criteria(StationCriteria))
            _hall_section(detail, nodes, row, run)
        detail.state(nodes, row, p.PUMP_MODEL, p.DUTY_SETS, p.SPARE_SETS, f.PUMP_LS, f.HMT_M)
        detail.state(nodes, row, p.MOTOR_KW, p.CRANE_T, p.SUMP_M3, p.SUMP_M2, p.RISER_M)
        yield from [detail] if detail.views else ()


def _on_ground(stations: Table, runs: Sequence[RecordedRun]) -> Table:
    """The ground and the duty are on the station's node in its main's design."""
    for run in runs:
        nodes = run.layers.get(OUTPUT_NODES.name) or Table()
        pumped = {nodes[f.NODE_ID][row]: row for row in np.flatnonzero(nodes[f.HMT_M] > 0)}
        rows = np.array([pumped.get(name, -1) for name in stations[f.NODE_ID]], dtype=int)
        if run.algorithm == "pumpedmain" and (rows >= 0).any():
            return stations | {e: at_rows(nodes[e], rows) for e in (f.GROUND_M, f.PUMP_LS, f.HMT_M)}
    return stations


def _sized(text: str, dn: float) -> str:
    return f"{text}, DN {dn:.0f}" if dn > 0 else text


def _hall_plan(detail: WorksDetail, nodes: Table, row: int, criteria: StationCriteria) -> None:
    length, width, along, across, suction, delivery = (
        nodes[each][row]
        for each in (
            p.HALL_LEN_M,
            p.HALL_WID_M,
            p.PLINTH_L_M,
            p.PLINTH_W_M,
            p.SUCTION_DN,
            p.DELIVER_DN,
        )
    )
    count = int(nodes[p.DUTY_SETS][row] + np.nan_to_num(nodes[p.SPARE_SETS][row]))
    reach = _WALL_M + 0.6
    view = detail.view(
        tr("Plan view"), (-_WALL_M, -reach, length + reach, width + reach), (0, 0.5, 1, 1)
    )
    view.box(pens.CONCRETE, -_WALL_M, -_WALL_M, length + _WALL_M, width + _WALL_M)
    view.box(pens.HOLLOW, 0, 0, length, width)
    view.box(pens.HOLLOW, -_WALL_M, width / 2 - 0.8, 0, width / 2 + 0.8)
    view.line(pens.HIDDEN, (criteria.bay_m, 0), (criteria.bay_m, width))
    pitch, middle = (length - criteria.bay_m - criteria.aisle_m) / count, width / 2
    starts = criteria.bay_m + pitch * np.arange(count) + (pitch - along) / 2
    manifold = width - 0.3
    view.pipe(delivery / 1000, (starts[0] + along / 4, manifold), (length + reach, manifold))
    for start in starts:
        x = start + along / 4
        view.pipe(suction / 1000, (x, -reach), (x, middle))
        view.pipe(delivery / 1000, (x, middle), (x, manifold))
        view.box(pens.MACHINE, start, middle - across / 2, start + along, middle + across / 2)
        for y in (middle / 2 - across / 4, *np.linspace(middle + across / 2, manifold, 4)[1:3]):
            view.valve(x, y, True)
    x = starts[0] + along / 4
    detail.part(view, tr("Pump set, on its plinth"), (starts[0] + 0.8 * along, middle), (3, 7))
    detail.part(view, _sized(tr("Suction pipe, with its valve"), suction), (x, 0.2), (-7, 2))
    text = _sized(tr("Delivery pipe, with its check valve and valve"), delivery)
    detail.part(view, text, (x, manifold), (-8, -3))
    detail.part(view, tr("Erection bay"), (criteria.bay_m / 2, middle), (0, 0))
    view.across(0, criteria.bay_m)
    view.across(starts[-1], starts[-1] + along)
    view.across(0, length, 2)
    view.upright(middle - across / 2, middle + across / 2)
    view.upright(0, width, 2)


def _hall_section(detail: WorksDetail, nodes: Table, row: int, run: RecordedRun) -> None:
    width, across, axis = (nodes[each][row] for each in (p.HALL_WID_M, p.PLINTH_W_M, p.PUMP_Z_M))
    suction, delivery = nodes[p.SUCTION_DN][row] / 1000, nodes[p.DELIVER_DN][row] / 1000
    water, pit = run.number("level_m"), np.nan_to_num(nodes[p.PIT_M][row])
    ground = float(np.nan_to_num(nodes[f.GROUND_M][row], nan=axis - 0.5 + pit))
    floor, roof, middle = ground - pit, ground + nodes[p.HALL_HGT_M][row], width / 2
    bed = water - run.criteria(StationCriteria).sump_depth_m
    side, rim = np.sqrt(np.nan_to_num(nodes[p.SUMP_M2][row], nan=4)), max(ground, water + 0.3)
    right = -2 * _WALL_M - 0.5
    left = right - side
    bounds = (left - _WALL_M, min(bed, floor) - _SLAB_M, width + 1, max(roof + _SLAB_M, rim))
    view = detail.view(tr("Cross-section"), bounds, (0, 0, 1, 0.5), has_levels=True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    view.box(pens.CONCRETE, left - _WALL_M, bed - _SLAB_M, right + _WALL_M, rim)
    view.box(pens.HOLLOW, left, bed, right, rim)
    view.box(pens.WATER, left, bed, right, water)
    view.box(pens.CONCRETE, -_WALL_M, floor - _SLAB_M, width + _WALL_M, roof + _SLAB_M)
    view.box(pens.HOLLOW, 0, floor, width, roof)
    view.pipe(
        suction,
        (right - side / 3, min(bed + 0.4, axis - 0.01)),
        (right - side / 3, axis),
        (middle, axis),
    )
    view.pipe(delivery, (middle, axis), (width + 1, axis))
    view.box(
        pens.CONCRETE,
        middle - across / 2,
        floor,
        middle + across / 2,
        max(axis - across / 2, floor),
    )
    view.disc(pens.MACHINE, middle, axis, across / 2)
    view.box(pens.MACHINE, middle - 0.15, roof - 0.3, middle + 0.15, roof)
    detail.part(view, tr("Sump"), (left + side / 4, (bed + water) / 2), (0, 0))
    detail.part(view, tr("Beam of the crane"), (middle, roof - 0.3), (6, -4))
    view.across(left, right)
    view.across(0, width)
    view.upright(bed, water)
    view.upright(floor, roof, 2)
    view.level(ground, width, tr("Ground"))
    view.level(floor if pit else np.nan, width, tr("Floor"))
    view.level(axis, width + 1, tr("Pump axis"))
    view.level(roof, width, tr("Under the roof"))
    view.level(water, right, tr("Water surface"))
    view.level(bed, right, tr("Floor of the sump"))


def _borehole(detail: WorksDetail, nodes: Table, row: int, water: float) -> None:
    pump, riser = nodes[p.PUMP_Z_M][row], nodes[p.DELIVER_DN][row]
    ground = float(np.nan_to_num(nodes[f.GROUND_M][row], nan=pump + nodes[p.RISER_M][row]))
    # A borehole is too slender to be seen at its true width.
    half = max(_CASING_M / 2, (ground - pump) / 30)
    bounds = (-4 * half, pump - 4 * half, 10 * half, ground + 3 * half)
    view = detail.view(tr("Section, with the width enlarged"), bounds, (0, 0, 1, 1), True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    view.box(pens.HOLLOW, -half, bounds[1], half, ground + half)
    view.box(pens.WATER, -half, bounds[1], half, min(water, ground))
    view.pipe(half / 2, (0, pump), (0, ground + 2 * half), (bounds[2], ground + 2 * half))
    view.box(pens.MACHINE, -half / 2, pump - 2.5 * half, half / 2, pump)
    for x in (4 * half, 7 * half):
        view.valve(x, ground + 2 * half)
    detail.part(view, tr("Submersible pump"), (0, pump - half), (-14, 0))
    detail.part(view, _sized(tr("Riser"), riser), (0, (pump + ground) / 2), (-14, 0))
    detail.part(view, tr("Check valve and valve"), (4 * half, ground + 2 * half), (4, 6))
    view.upright(pump, ground)
    view.level(ground, half, tr("Ground"))
    view.level(water, half, tr("Water, while pumping"))
    view.level(pump, half, tr("Pump"))


def vessel_details(run: RecordedRun, room: Point) -> Iterator[WorksDetail]:
    nodes = run.layers.get(d.OUTPUT_VESSELS.name) or Table()
    rows = np.flatnonzero(nodes[s.SHELL_D_M] > 0).tolist()
    for row in rows:
        across, height = nodes[s.SHELL_D_M][row], nodes[s.SHELL_H_M][row]
        volume, air = nodes[s.SHELL_M3][row] * nodes[s.SHELLS][row], nodes[s.AIR_M3][row]
        detail = WorksDetail(tr("Air vessel at {name}").format(name=nodes[f.NODE_ID][row]), room)
        r, leg, running = (
            across / 2,
            min(_LEG_M + across / 4, height / 2),
            height * (1 - air / volume),
        )
        bounds = (-2 * r, -leg - r / 2, 2 * r, height + r / 3)
        view = detail.view(tr("Cross-section"), bounds, (0, 0, 1, 1), has_levels=True)
        view.pipe(r / 3, (bounds[0], -leg), (bounds[2], -leg))
        view.pipe(r / 4, (0, -leg), (0, 0))
        view.pipe(r / 10, (0, height), (0, bounds[3]))
        view.box(pens.HOLLOW, -r, 0, r, height)
        view.box(pens.WATER, -r, 0, r, running)
        view.valve(0, -leg / 2, True)
        view.level(running, r, tr("Water, while pumping"))
        if len(rows) == 1:
            for result, name in (
                (d.HIGH_LEVEL_M, tr("Highest water")),
                (d.LOW_LEVEL_M, tr("Lowest water")),
            ):
                level = run.number(result.name.lower())
                view.line(pens.WATER_LINE, (-r, level), (r, level))
                view.level(level, r, name)
        view.level(0, r, tr("Floor"))
        has_orifice = nodes[s.ORIFICE_MM][row] > 0
        text = tr("Valve, and check valve with its orifice") if has_orifice else tr("Valve")
        detail.part(view, text, (0, -leg / 2), (-12, 0))
        detail.part(view, tr("Delivery main"), (-1.5 * r, -leg), (-3, 9))
        detail.part(view, tr("Air supply, gauge and safety valve"), (0, bounds[3]), (-10, 0))
        view.across(-r, r)
        view.upright(0, height)
        detail.state(nodes, row, s.SHELLS, s.SHELL_M3, s.AIR_M3, s.ORIFICE_MM)
        detail.figures.append(tr("Levels are above the floor of the shell."))
        yield detail
