"""The works on a sewer: lift stations, overflows, basins and manholes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import Field, NodeKind, Table, tr
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...sewer.fields import DROP_M, KIND, SewerKind
from ...sewer.structures import fields as t
from . import view as pens
from .sheet import WorksDetail, titled_after
from .view import Point, View

_WALL_M, _STUB_M, _COVER_M, _SHAFT_M = 0.2, 1.0, 0.6, 1.0


class _SewerNode:
    """A node with the widest pipe that enters it, and those that leave it."""

    def __init__(self, pipes: Table, nodes: Table, row: int) -> None:
        self.pipes, self.nodes, self.row, self.name = pipes, nodes, row, nodes[f.NODE_ID][row]
        self.ground, self.invert = self[f.GROUND_M], self[f.INVERT_M]
        leaves, kind = pipes[f.FROM_NODE] == self.name, pipes[KIND]
        enters = (pipes[f.TO_NODE] == self.name) & (kind != SewerKind.RISING)
        self.inlet = self._widest(enters, f.INV_DN_M)
        self.outlet = self._widest(leaves & (kind != SewerKind.SPILL), f.INV_UP_M)
        self.spill = self._widest(leaves & (kind == SewerKind.SPILL), f.INV_UP_M)

    def __getitem__(self, field: Field) -> float:
        return float(self.nodes[field][self.row])

    def _widest(self, among: np.ndarray, end: Field) -> tuple[float, float] | None:
        """Gives a pipe's invert and its bore, in m."""
        if not among.any():
            return None
        row = np.flatnonzero(among)[self.pipes[f.DIAM_MM][among].argmax()]
        return float(np.nan_to_num(self.pipes[end][row], nan=self.invert)), self.pipes[f.DIAM_MM][
            row
        ] / 1000


def sewer_details(run: RecordedRun, room: Point) -> Iterator[WorksDetail]:
    pipes, nodes = run.layers.get(OUTPUT_PIPES.name), run.layers.get(OUTPUT_NODES.name)
    if not (pipes and nodes):
        return
    for title, size, draw in (
        (tr("Lift station {name}"), t.WELL_M, _lift),
        (tr("Storm overflow {name}"), t.WEIR_M, _overflow),
        (tr("Basin {name}"), t.BASIN_M2, _basin),
    ):
        for row in np.flatnonzero(nodes[size] > 0).tolist():
            node = _SewerNode(pipes, nodes, row)
            detail = WorksDetail(titled_after(run, title.format(name=node.name)), room)
            draw(detail, node)
            yield detail
    is_plain = np.array(
        [kind in (None, NodeKind.MANHOLE, NodeKind.JUNCTION) for kind in nodes[f.NODE_KIND]]
    )
    is_through = np.isin(nodes[f.NODE_ID], pipes[f.TO_NODE]) & (nodes[f.DEPTH_M] > 0)
    rows = np.flatnonzero(is_plain & is_through)
    if len(rows):
        usual = rows[np.argsort(nodes[f.DEPTH_M][rows])[len(rows) // 2]]
        highest = rows[np.nan_to_num(nodes[DROP_M][rows]).argmax()]
        deepest = rows[nodes[f.DEPTH_M][rows].argmax()]
        detail = WorksDetail(titled_after(run, tr("Manholes")), room)
        _manhole(detail, _SewerNode(pipes, nodes, usual), tr("Usual manhole, {name}"), 0)
        if nodes[DROP_M][highest] > _COVER_M:
            _manhole(detail, _SewerNode(pipes, nodes, highest), tr("Highest drop, {name}"), 0.5)
        else:
            _manhole(detail, _SewerNode(pipes, nodes, deepest), tr("Deepest manhole, {name}"), 0.5)
        detail.figures.append(tr("The plans and the profiles give the levels of every manhole."))
        yield detail


def _chamber(view: View, left: float, floor: float, right: float, top: float) -> None:
    view.box(pens.CONCRETE, left - _WALL_M, floor - _WALL_M, right + _WALL_M, top)
    view.box(pens.HOLLOW, left, floor, right, top - _WALL_M)


def _stub(
    detail: WorksDetail, view: View, pipe: Point | None, wall: float, way: int, name: str
) -> None:
    """Draws the end of a pipe, which goes from the wall to the left or to the right."""
    if pipe is not None:
        (invert, bore), far = pipe, wall + way * _STUB_M
        view.pipe(bore, (wall, invert + bore / 2), (far, invert + bore / 2))
        view.level(invert, wall, name)
        text = tr("{pipe}, bore {bore:.0f}").format(pipe=name, bore=1000 * bore)
        detail.part(view, text, (far - way * 0.2, invert + bore), (0, 5))


def _manhole(detail: WorksDetail, node: _SewerNode, title: str, place: float) -> None:
    widest = max(pipe[1] for pipe in (node.inlet, node.outlet, (0, 0)) if pipe)
    r, floor, ground = max(_SHAFT_M, widest + 0.4) / 2, node.invert, node.ground
    bounds = (-r - _STUB_M, floor - _WALL_M, r + _STUB_M, ground)
    view = detail.view(title.format(name=node.name), bounds, (place, 0, place + 0.5, 1), True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    _chamber(view, -r, floor, r, ground)
    view.box(pens.MACHINE, r - _COVER_M, ground - _WALL_M, r, ground)
    for level in np.arange(floor + widest + 0.2, ground - 0.3, 0.3):
        view.line(pens.OUTLINE, (r - 0.15, level), (r, level))
    if node.inlet and node.inlet[0] - floor > _COVER_M:
        (invert, bore), x = node.inlet, -r - _WALL_M - 0.3
        view.pipe(min(bore, 0.3), (x, invert), (x, floor + 0.2), (-r, floor + 0.2))
        detail.part(view, tr("Backdrop"), (x, (invert + floor) / 2), (-7, 0))
    _stub(detail, view, node.inlet, -r, -1, tr("Inlet"))
    _stub(detail, view, node.outlet, r, 1, tr("Outlet"))
    detail.part(view, tr("Cover and frame, over the rungs"), (r - _COVER_M / 2, ground), (0, 6))
    view.across(-r, r)
    view.upright(floor, ground)
    view.level(ground, r, tr("Cover level"))


def _lift(detail: WorksDetail, node: _SewerNode) -> None:
    r, floor, ground, count = node[t.WELL_M] / 2, node[t.SUMP_M], node.ground, int(node[t.PUMPS])
    bore, leaving = node.outlet[1] if node.outlet else 0.1, ground - 0.9
    far, size = r + _WALL_M + 1.8, min(0.25, r / (count + 1))
    bounds = (-r - _STUB_M, floor - _WALL_M, far + 0.6, ground)
    view = detail.view(tr("Cross-section"), bounds, (0, 0, 0.62, 1), has_levels=True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    _chamber(view, r + 2 * _WALL_M, leaving - 0.5, far, ground)
    _chamber(view, -r, floor, r, ground)
    view.box(pens.WATER, -r, floor, r, node[t.START_M])
    view.box(pens.MACHINE, -size, floor + 0.05, size, max(node[t.STOP_M], floor + 0.3))
    view.pipe(
        bore, (size, floor + 0.2), (0.7 * r, floor + 0.2), (0.7 * r, leaving), (bounds[2], leaving)
    )
    for x in (far - 1.1, far - 0.5):
        view.valve(x, leaving)
    _stub(detail, view, node.inlet, -r, -1, tr("Inlet"))
    detail.part(view, tr("Submersible pump"), (0, floor + 0.2), (-9, 3))
    text = tr("{pipe}, bore {bore:.0f}").format(pipe=tr("Rising main"), bore=1000 * bore)
    detail.part(view, text, (0.7 * r, (floor + leaving) / 2), (-6, 4))
    detail.part(view, tr("Check valve and valve"), (far - 0.8, leaving), (0, 7))
    for field, name in (
        (t.STOP_M, tr("Pumps stop")),
        (t.START_M, tr("Pumps start")),
        (t.TOP_M, tr("Alarm")),
    ):
        view.line(pens.WATER_LINE, (-r, node[field]), (r, node[field]))
        view.level(node[field], r, name)
    view.level(floor, r, tr("Floor"))
    view.level(ground, far, tr("Ground"))
    view.across(-r, r)
    view.upright(floor, ground)
    outside = r + _WALL_M
    plan = detail.view(tr("Plan view"), (-outside, -outside, outside, outside), (0.62, 0, 1, 1))
    plan.disc(pens.CONCRETE, 0, 0, outside)
    plan.disc(pens.HOLLOW, 0, 0, r)
    for y in np.linspace(-r, r, count + 2)[1:-1]:
        plan.disc(pens.MACHINE, 0, y, size)
    plan.across(-r, r)
    detail.state(
        node.nodes, node.row, t.IN_LS, t.PUMPS, f.PUMP_LS, f.HMT_M, t.PUMP_KW, t.WELL_M3, t.STARTS_H
    )


def _overflow(detail: WorksDetail, node: _SewerNode) -> None:
    length, crest, ground = node[t.WEIR_M], node[t.CREST_M], node.ground
    inlet, outlet = node.inlet or (node.invert, 0.3), node.outlet or (node.invert, 0.3)
    spill = node.spill or (node.invert, np.nan_to_num(node[t.SPILL_MM], nan=300) / 1000)
    channel, floor = inlet[1] + 0.2, min(node.invert, spill[0])
    width = channel + _WALL_M + spill[1] + 0.3
    reach = (-_STUB_M, -_WALL_M, length + _STUB_M, width + _STUB_M)
    plan = detail.view(tr("Plan view"), reach, (0, 0, 0.45, 1))
    plan.box(pens.CONCRETE, -_WALL_M, -_WALL_M, length + _WALL_M, width + _WALL_M)
    plan.box(pens.WATER, 0, 0, length, channel)
    plan.box(pens.HOLLOW, 0, channel + _WALL_M, length, width)
    for pipe, name, axis in (
        (inlet, tr("Inlet"), ((-_STUB_M, channel / 2), (0, channel / 2))),
        (outlet, tr("Outlet to the plant"), ((reach[2], channel / 2), (length, channel / 2))),
        (spill, tr("Outlet of the spill"), ((length / 2, reach[3]), (length / 2, width))),
    ):
        plan.pipe(pipe[1], *axis)
        text = tr("{pipe}, bore {bore:.0f}").format(pipe=name, bore=1000 * pipe[1])
        detail.part(plan, text, tuple(np.mean(axis, axis=0)), (0, 0))
    detail.part(plan, tr("Side weir"), (length / 4, channel + _WALL_M / 2), (0, 6))
    plan.across(0, length)
    plan.upright(0, channel)
    plan.upright(0, width, 2)
    bounds = (-_WALL_M, floor - _WALL_M, width + _STUB_M, ground)
    view = detail.view(tr("Cross-section"), bounds, (0.45, 0, 1, 1), has_levels=True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    _chamber(view, 0, floor, width, ground)
    view.box(pens.WATER, 0, node.invert, channel + _WALL_M, node[t.TOP_M])
    view.shape(
        pens.CONCRETE,
        (0, floor),
        (0, node.invert),
        (channel, node.invert),
        (channel, crest),
        (channel + _WALL_M, crest),
        (channel + _WALL_M, floor),
    )
    _stub(detail, view, spill, width, 1, tr("Outlet of the spill"))
    view.level(node.invert, channel, tr("Invert"))
    view.level(crest, channel, tr("Crest"))
    view.level(node[t.TOP_M], channel, tr("Highest water"))
    view.level(ground, width, tr("Ground"))
    view.upright(node.invert, crest)
    view.across(0, width)
    detail.state(node.nodes, node.row, t.IN_LS, t.LET_LS, t.SPILL_LS, t.WEIR_M)


def _basin(detail: WorksDetail, node: _SewerNode) -> None:
    """It is drawn twice as long as it is wide. Any shape of the same area serves."""
    width, bed, water = np.sqrt(node[t.BASIN_M2] / 2), node[t.BED_M], node[t.TOP_M]
    length, rim = 2 * width, max(node.ground, water + 0.3)
    plan = detail.view(
        tr("Plan view"), (-_STUB_M, -_WALL_M, length + _STUB_M, width + _WALL_M), (0, 0.5, 1, 1)
    )
    plan.box(pens.CONCRETE, -_WALL_M, -_WALL_M, length + _WALL_M, width + _WALL_M)
    plan.box(pens.WATER, 0, 0, length, width)
    for pipe, ends in ((node.inlet, (-_STUB_M, 0)), (node.outlet, (length, length + _STUB_M))):
        plan.pipe(pipe[1] if pipe else 0, *((x, width / 2) for x in ends))
    if (spillway := min(node[t.SPILLWAY_M], length)) > 0:
        plan.box(pens.MACHINE, length - spillway, -_WALL_M, length, 0)
        plan.across(length - spillway, length)
        detail.part(plan, tr("Spillway"), (length - spillway / 2, 0), (-3, 6))
    plan.across(0, length, 2)
    plan.upright(0, width)
    # A large basin is broken off, so that its levels can be read.
    shown = min(length, 4 * (rim - bed))
    bounds = (-_STUB_M, min(bed, node.invert) - _WALL_M, shown + _STUB_M, rim)
    title = tr("Cross-section") if shown == length else tr("Section, shortened")
    view = detail.view(title, bounds, (0, 0, 1, 0.5), has_levels=True)
    view.line(pens.GROUND, (bounds[0], node.ground), (bounds[2], node.ground))
    view.box(pens.CONCRETE, -_WALL_M, bed - _WALL_M, shown + _WALL_M, rim)
    view.box(pens.HOLLOW, 0, bed, shown, rim)
    if (sump := node.invert) < bed:  # The outlet leaves from a pit in the floor.
        view.box(pens.CONCRETE, shown - _SHAFT_M - _WALL_M, sump - _WALL_M, shown + _WALL_M, bed)
        view.box(pens.WATER, shown - _SHAFT_M, sump, shown, bed)
    view.box(pens.WATER, 0, bed, shown, water)
    _stub(detail, view, node.inlet, 0, -1, tr("Inlet"))
    _stub(detail, view, node.outlet, shown, 1, tr("Outlet"))
    throttle = tr("Orifice") if node[t.ORIFICE_MM] > 0 else tr("Flow regulator")
    detail.part(view, tr("Pumps") if node[f.PUMP_LS] > 0 else throttle, (shown, bed + 0.1), (-7, 5))
    view.level(bed, shown, tr("Floor"))
    view.level(water, shown, tr("Highest water"))
    view.level(node.ground, shown, tr("Ground"))
    view.upright(bed, water)
    view.upright(bed, rim, 2)
    fields = (t.STORE_M3, t.BASIN_M2, t.IN_LS, t.LET_LS, t.ORIFICE_MM, t.SPILLWAY_M, t.EMPTY_H)
    detail.state(node.nodes, node.row, *fields)
