"""A pumping station with its machine hall, or a borehole."""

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
from . import view as pens
from .sheet import WorksDetail
from .view import Point

_WALL_M, _SLAB_M, _CASING_M = 0.25, 0.2, 0.4


def station_details(
    run: RecordedRun, runs: Sequence[RecordedRun], room: Point
) -> Iterator[WorksDetail]:
    nodes = _on_ground(run.layers.get(OUTPUT_STATION.name) or Table(), runs)
    # The main's own head leaves out the losses in the station, so no pump is ordered by it.
    duty = {f.PUMP_LS: run.number("wanted_m3h") / 3.6, f.HMT_M: run.number("wanted_head_m")}
    nodes |= {field: np.full(len(nodes), value) for field, value in duty.items()}
    nodes |= {p.PUMP_MODEL: [p.model_name(each or "") for each in nodes[p.PUMP_MODEL]]}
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
    """The ground is on the station's node in its main's design."""
    for run in runs:
        nodes = run.layers.get(OUTPUT_NODES.name) or Table()
        pumped = {nodes[f.NODE_ID][row]: row for row in np.flatnonzero(nodes[f.HMT_M] > 0)}
        rows = np.array([pumped.get(name, -1) for name in stations[f.NODE_ID]], dtype=int)
        if run.algorithm == "pumpedmain" and (rows >= 0).any():
            return stations | {f.GROUND_M: at_rows(nodes[f.GROUND_M], rows)}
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
    # The sets stand side by side, each across the hall and in line with its own pipes.
    pitch, middle = min(across + criteria.aisle_m, (length - criteria.bay_m) / count), width / 2
    axes = (length + criteria.bay_m) / 2 + pitch * (np.arange(count) - (count - 1) / 2)
    manifold, near, far = width - 0.3, middle - along / 2, middle + along / 2
    view.pipe(delivery / 1000, (axes[0], manifold), (length + reach, manifold))
    for x in axes:
        if suction > 0:
            view.pipe(suction / 1000, (x, -reach), (x, middle))
            view.valve(x, near / 2, True)
        view.pipe(delivery / 1000, (x, middle), (x, manifold))
        view.box(pens.MACHINE, x - across / 2, near, x + across / 2, far)
        for y in np.linspace(far, manifold, 4)[1:3]:
            view.valve(x, y, True)
    detail.part(view, tr("Pump set, on its plinth"), (axes[0], middle), (-9, 2))
    if suction > 0:
        text = _sized(tr("Suction pipe, with its valve"), suction)
        detail.part(view, text, (axes[0], 0.2), (-7, 2))
    text = _sized(tr("Delivery pipe, with its check valve and valve"), delivery)
    detail.part(view, text, (axes[0], manifold), (-8, -3))
    detail.part(view, tr("Erection bay"), (criteria.bay_m / 3, middle), (0, 0))
    stops = (0, *axes[:2], *axes[2:][-1:], length)
    for left, right in zip(stops, stops[1:]):
        view.across(left, right)
    view.across(0, length, 2)
    view.upright(near, far)
    view.upright(0, width, 2)


def _hall_section(detail: WorksDetail, nodes: Table, row: int, run: RecordedRun) -> None:
    width, along, high, axis = (
        nodes[each][row] for each in (p.HALL_WID_M, p.PLINTH_L_M, p.PLINTH_W_M, p.PUMP_Z_M)
    )
    suction, delivery = nodes[p.SUCTION_DN][row] / 1000, nodes[p.DELIVER_DN][row] / 1000
    water, pit = run.number("level_m"), np.nan_to_num(nodes[p.PIT_M][row])
    ground = float(np.nan_to_num(nodes[f.GROUND_M][row], nan=axis - 0.5 + pit))
    floor, roof, middle = ground - pit, ground + nodes[p.HALL_HGT_M][row], width / 2
    side, right = np.sqrt(nodes[p.SUMP_M2][row]), -2 * _WALL_M - 0.5
    # The useful third of the sump lies above the lowest water, for which the pumps are chosen.
    third = run.criteria(StationCriteria).sump_depth_m / 3
    bed, full, rim = water - 2 * third, water + third, max(ground, water + third + 0.3)
    left, low, top = (right - side - _WALL_M, bed, rim) if side > 0 else (-2.0, floor, roof)
    bounds = (left, min(low, floor) - _SLAB_M, width + 1, max(roof + _SLAB_M, top, axis + high))
    view = detail.view(tr("Cross-section"), bounds, (0, 0, 1, 0.5), has_levels=True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    view.box(pens.CONCRETE, -_WALL_M, floor - _SLAB_M, width + _WALL_M, roof + _SLAB_M)
    view.box(pens.HOLLOW, 0, floor, width, roof)
    if side > 0:
        view.box(pens.CONCRETE, left, bed - _SLAB_M, right + _WALL_M, rim)
        view.box(pens.HOLLOW, right - side, bed, right, rim)
        view.box(pens.WATER, right - side, bed, right, full)
        x = right - side / 3
        view.pipe(suction, (x, min(bed + 0.4, axis - 0.01)), (x, axis), (middle, axis))
        detail.part(view, tr("Sump"), (right - 0.75 * side, (bed + water) / 2), (0, 0))
        view.across(right - side, right)
        view.upright(bed, full)
        view.line(pens.HIDDEN, (right - side, water), (right, water))
        view.level(full, right, tr("Highest water"))
        view.level(water, right, tr("Lowest water"))
        view.level(bed, right, tr("Floor of the sump"))
    else:
        view.pipe(suction, (left, axis), (middle, axis))
        text = tr("From the tank, whose lowest water is at {level:.2f}").format(level=water)
        detail.part(view, text, (left + 0.5, axis), (0, 6))
    view.pipe(delivery, (middle, axis), (width + 1, axis))
    ends, plinth = (middle - along / 2, middle + along / 2), max(axis - high / 2, floor)
    view.box(pens.CONCRETE, ends[0], floor, ends[1], plinth)
    view.box(pens.MACHINE, ends[0], plinth, ends[1], axis + high / 2)
    view.box(pens.MACHINE, middle - 0.15, roof - 0.3, middle + 0.15, roof)
    detail.part(view, tr("Beam of the crane"), (middle, roof - 0.3), (6, -4))
    view.across(0, width)
    view.upright(floor, roof, 2)
    view.level(ground, width, tr("Ground"))
    view.level(floor if pit else np.nan, width, tr("Floor"))
    view.level(axis, width + 1, tr("Pump axis"))
    view.level(roof, width, tr("Under the roof"))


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
