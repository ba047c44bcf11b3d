"""The works on a sewer: lift stations, overflows, basins and manholes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import NodeKind, tr
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...sewer.fields import DROP_M
from ...sewer.structures import fields as t
from ..paper import natural_order
from . import view as pens
from .lift import draw_lift
from .sewer_node import COVER_M, STUB_M, WALL_M, PipeEnd, SewerNode, draw_chamber, draw_stub
from .sheet import WorksDetail, titled_after
from .view import Point

_SHAFT_M = 1.0


def sewer_details(run: RecordedRun, room: Point) -> Iterator[WorksDetail]:
    pipes, nodes = run.layers.get(OUTPUT_PIPES.name), run.layers.get(OUTPUT_NODES.name)
    if not (pipes and nodes):
        return
    for title, size, draw in (
        (tr("Lift station {name}"), t.WELL_M, draw_lift),
        (tr("Storm overflow {name}"), t.WEIR_M, _overflow),
        (tr("Basin {name}"), t.BASIN_M2, _basin),
    ):
        found = [SewerNode(pipes, nodes, row) for row in np.flatnonzero(nodes[size] > 0).tolist()]
        for node in sorted(found, key=lambda node: natural_order(node.name or "")):
            detail = WorksDetail(titled_after(run, title.format(name=node.name)), room)
            draw(detail, node)
            for each in node.other_inlets:
                text = tr("{pipe}, invert {level:.2f}")
                called = each.called(tr("Further inlet"))
                detail.figures.append(text.format(pipe=called, level=each.invert_m))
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
        _manhole(detail, SewerNode(pipes, nodes, usual), tr("Usual manhole, {name}"), 0)
        if nodes[DROP_M][highest] > COVER_M:
            _manhole(detail, SewerNode(pipes, nodes, highest), tr("Highest drop, {name}"), 0.5)
        else:
            _manhole(detail, SewerNode(pipes, nodes, deepest), tr("Deepest manhole, {name}"), 0.5)
        detail.figures.append(tr("The plans and the profiles give the levels of every manhole."))
        yield detail


def _manhole(detail: WorksDetail, node: SewerNode, title: str, place: float) -> None:
    widest = max((pipe.bore_m for pipe in (node.inlet, node.outlet) if pipe), default=0)
    r, floor, ground = max(_SHAFT_M, widest + 0.4) / 2, node.invert, node.ground
    bounds = (-r - STUB_M, floor - WALL_M, r + STUB_M, ground)
    view = detail.view(title.format(name=node.name), bounds, (place, 0, place + 0.5, 1), True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    draw_chamber(view, -r, floor, r, ground)
    view.box(pens.MACHINE, r - COVER_M, ground - WALL_M, r, ground)
    view.box(pens.SAND, -r, floor, r, floor + widest)
    detail.part(view, tr("Channel and benching"), (-r / 3, floor + widest / 2), (0, 7))
    for level in np.arange(floor + widest + 0.2, ground - 0.3, 0.3):
        view.line(pens.OUTLINE, (r - 0.15, level), (r, level))
    if node.inlet and node.inlet.invert_m - floor > COVER_M:
        (invert, bore), x = node.inlet[:2], -r - WALL_M - 0.3
        view.pipe(min(bore, 0.3), (x, invert), (x, floor + 0.2), (-r, floor + 0.2))
        detail.part(view, tr("Backdrop"), (x, (invert + floor) / 2), (-7, 0))
    draw_stub(detail, view, node.inlet, -r, -1, tr("Inlet"))
    draw_stub(detail, view, node.outlet, r, 1, tr("Outlet"))
    detail.part(view, tr("Cover and frame, over the rungs"), (r - COVER_M / 2, ground), (0, 6))
    view.across(-r, r)
    view.upright(floor, ground)
    view.level(ground, r, tr("Cover level"))


def _overflow(detail: WorksDetail, node: SewerNode) -> None:
    length, crest, ground = node[t.WEIR_M], node[t.CREST_M], node.ground
    inlet, outlet = (each or PipeEnd(node.invert, 0.3) for each in (node.inlet, node.outlet))
    spill = node.spill or PipeEnd(node.invert, np.nan_to_num(node[t.SPILL_MM], nan=300) / 1000)
    channel, floor = inlet.bore_m + 0.2, min(node.invert, spill.invert_m)
    width = channel + WALL_M + spill.bore_m + 0.3
    reach = (-STUB_M, -WALL_M, length + STUB_M, width + STUB_M)
    plan = detail.view(tr("Plan view"), reach, (0, 0, 0.45, 1))
    plan.box(pens.CONCRETE, -WALL_M, -WALL_M, length + WALL_M, width + WALL_M)
    plan.box(pens.WATER, 0, 0, length, channel)
    plan.box(pens.HOLLOW, 0, channel + WALL_M, length, width)
    for pipe, name, axis in (
        (inlet, tr("Inlet"), ((-STUB_M, channel / 2), (0, channel / 2))),
        (outlet, tr("Outlet to the plant"), ((reach[2], channel / 2), (length, channel / 2))),
        (spill, tr("Outlet of the spill"), ((length / 2, reach[3]), (length / 2, width))),
    ):
        plan.pipe(pipe.bore_m, *axis)
        detail.part(plan, pipe.called(name), tuple(np.mean(axis, axis=0)), (0, 0))
    detail.part(plan, tr("Side weir"), (length / 4, channel + WALL_M / 2), (0, 6))
    plan.across(0, length)
    plan.upright(0, channel)
    plan.upright(0, width, 2)
    bounds = (-WALL_M, floor - WALL_M, width + STUB_M, ground)
    view = detail.view(tr("Cross-section"), bounds, (0.45, 0, 1, 1), has_levels=True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    draw_chamber(view, 0, floor, width, ground)
    view.box(pens.WATER, 0, node.invert, channel + WALL_M, node[t.TOP_M])
    view.shape(
        pens.CONCRETE,
        (0, floor),
        (0, node.invert),
        (channel, node.invert),
        (channel, crest),
        (channel + WALL_M, crest),
        (channel + WALL_M, floor),
    )
    draw_stub(detail, view, spill, width, 1, tr("Outlet of the spill"))
    view.level(node.invert, channel, tr("Invert"))
    view.level(crest, channel, tr("Crest"))
    view.level(node[t.TOP_M], channel, tr("Highest water"))
    view.level(ground, width, tr("Ground"))
    view.upright(node.invert, crest)
    view.across(0, width)
    detail.state(node.nodes, node.row, t.IN_LS, t.LET_LS, t.SPILL_LS, t.WEIR_M)


def _basin(detail: WorksDetail, node: SewerNode) -> None:
    """It is drawn twice as long as it is wide. Any shape of the same area serves."""
    width, bed, water = np.sqrt(node[t.BASIN_M2] / 2), node[t.BED_M], node[t.TOP_M]
    length, rim = 2 * width, max(node.ground, water + 0.3)
    plan = detail.view(
        tr("Plan view"), (-STUB_M, -WALL_M, length + STUB_M, width + WALL_M), (0, 0.5, 1, 1)
    )
    plan.box(pens.CONCRETE, -WALL_M, -WALL_M, length + WALL_M, width + WALL_M)
    plan.box(pens.WATER, 0, 0, length, width)
    for pipe, ends in ((node.inlet, (-STUB_M, 0)), (node.outlet, (length, length + STUB_M))):
        plan.pipe(pipe.bore_m if pipe else 0, *((x, width / 2) for x in ends))
    if (spillway := min(node[t.SPILLWAY_M], length)) > 0:
        plan.box(pens.MACHINE, length - spillway, -WALL_M, length, 0)
        plan.across(length - spillway, length)
        detail.part(plan, tr("Spillway"), (length - spillway / 2, 0), (-3, 6))
    plan.across(0, length, 2)
    plan.upright(0, width)
    # A large basin is broken off, so that its levels can be read.
    shown = min(length, 4 * (rim - bed))
    bounds = (-STUB_M, min(bed, node.invert) - WALL_M, shown + STUB_M, rim)
    title = tr("Cross-section") if shown == length else tr("Section, shortened")
    view = detail.view(title, bounds, (0, 0, 1, 0.5), has_levels=True)
    view.line(pens.GROUND, (bounds[0], node.ground), (bounds[2], node.ground))
    view.box(pens.CONCRETE, -WALL_M, bed - WALL_M, shown + WALL_M, rim)
    view.box(pens.HOLLOW, 0, bed, shown, rim)
    if (sump := node.invert) < bed:  # The outlet leaves from a pit in the floor.
        view.box(pens.CONCRETE, shown - _SHAFT_M - WALL_M, sump - WALL_M, shown + WALL_M, bed)
        view.box(pens.WATER, shown - _SHAFT_M, sump, shown, bed)
    view.box(pens.WATER, 0, bed, shown, water)
    draw_stub(detail, view, node.inlet, 0, -1, tr("Inlet"))
    draw_stub(detail, view, node.outlet, shown, 1, tr("Outlet"))
    throttle = tr("Orifice") if node[t.ORIFICE_MM] > 0 else tr("Flow regulator")
    detail.part(view, tr("Pumps") if node[f.PUMP_LS] > 0 else throttle, (shown, bed + 0.1), (-7, 5))
    view.level(bed, shown, tr("Floor"))
    view.level(water, shown, tr("Highest water"))
    view.level(node.ground, shown, tr("Ground"))
    view.upright(bed, water)
    view.upright(bed, rim, 2)
    fields = (t.STORE_M3, t.BASIN_M2, t.IN_LS, t.LET_LS, t.ORIFICE_MM, t.SPILLWAY_M, t.EMPTY_H)
    detail.state(node.nodes, node.row, *fields)
