"""A lift station: its wet well and its valve chamber, in section and in plan."""

from __future__ import annotations

import numpy as np

from ...core import fields as f
from ...core.api import tr
from ...sewer.structures import fields as t
from ...sewer.structures.rules import HIGH_HEAD, USUAL_HEAD_M
from . import view as pens
from .sewer_node import COVER_M, STUB_M, WALL_M, PipeEnd, SewerNode, draw_chamber, draw_stub
from .sheet import WorksDetail

_CHAMBER_M = 1.8
_RISER_MS = 2.0  # This speed gives the bore at which each pump's own pipe is drawn.


def draw_lift(detail: WorksDetail, node: SewerNode) -> None:
    r, count = node[t.WELL_M] / 2, int(node[t.PUMPS])
    outlet = node.outlet or PipeEnd(node.ground - 1, 0.1)
    flow = node[f.PUMP_LS] / 1000 / max(count - 1, 1)
    riser = float(np.fmin(outlet.bore_m, np.sqrt(4 * flow / np.pi / _RISER_MS)))
    size = min(max(0.2, riser), 0.7 * r / count)
    _section(detail, node, outlet, riser, size)
    _plan(detail, node, outlet, riser, size)
    detail.state(
        node.nodes, node.row, t.IN_LS, t.PUMPS, f.PUMP_LS, f.HMT_M, t.PUMP_KW, t.WELL_M3, t.STARTS_H
    )
    if node[f.HMT_M] > USUAL_HEAD_M:
        detail.figures.append(f"{tr(HIGH_HEAD.meaning)}. {tr(HIGH_HEAD.remedy)}")


def _section(
    detail: WorksDetail, node: SewerNode, outlet: PipeEnd, riser: float, size: float
) -> None:
    r, floor, ground = node[t.WELL_M] / 2, node[t.SUMP_M], node.ground
    axis, near = outlet.invert_m + outlet.bore_m / 2, r + 2 * WALL_M
    far, pump, bend = near + _CHAMBER_M, 0.2 * r, floor + 0.15 + riser / 2
    bounds = (-r - STUB_M, floor - WALL_M, far + STUB_M, ground)
    view = detail.view(tr("Cross-section"), bounds, (0, 0.42, 1, 1), has_levels=True)
    view.line(pens.GROUND, (bounds[0], ground), (bounds[2], ground))
    draw_chamber(view, near, outlet.invert_m - 0.4, far, ground)
    draw_chamber(view, -r, floor, r, ground)
    for x, half in ((pump, size + 0.15), (near + _CHAMBER_M / 2, COVER_M / 2)):
        view.box(pens.MACHINE, x - half, ground - WALL_M, x + half, ground)
    view.box(pens.WATER, -r, floor, r, node[t.START_M])
    view.pipe(riser, (pump, bend), (0.75 * r, bend), (0.75 * r, axis), (far, axis))
    view.box(pens.MACHINE, pump - size, floor + 0.05, pump + size, max(node[t.STOP_M], floor + 0.3))
    for x in (near + 0.4, near + 1.0):
        view.valve(x, axis)
    draw_stub(detail, view, node.inlet, -r, -1, tr("Inlet"))
    name = tr("Rising main") if outlet.is_rising else tr("Outlet")
    draw_stub(detail, view, node.outlet, far, 1, name)
    detail.part(view, tr("Submersible pump"), (pump - size, floor + 0.2), (-5, 1))
    detail.part(view, tr("Hatch, over the pumps"), (pump, ground), (0, 5))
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


def _plan(detail: WorksDetail, node: SewerNode, outlet: PipeEnd, riser: float, size: float) -> None:
    r, count = node[t.WELL_M] / 2, int(node[t.PUMPS])
    near, pumps = r + 2 * WALL_M, 2.5 * size * (np.arange(count) - (count - 1) / 2)
    far, half = near + _CHAMBER_M, max(pumps[-1], outlet.bore_m / 2) + 0.4
    reach = max(r, half) + WALL_M
    plan = detail.view(
        tr("Plan view"), (-r - STUB_M, -reach, far + STUB_M, reach), (0, 0, 1, 0.42), True
    )
    plan.box(pens.CONCRETE, near - WALL_M, -half - WALL_M, far + WALL_M, half + WALL_M)
    plan.box(pens.HOLLOW, near, -half, far, half)
    plan.disc(pens.CONCRETE, 0, 0, r + WALL_M)
    plan.disc(pens.HOLLOW, 0, 0, r)
    if node.inlet:
        plan.pipe(node.inlet.bore_m, (-r - STUB_M, 0), (-r, 0))
    for y in pumps:
        plan.pipe(riser, (0.2 * r, y), (far - 0.3, y), (far - 0.3, 0))
        plan.disc(pens.MACHINE, 0.2 * r, y, size)
        for x in (near + 0.4, near + 1.0):
            plan.valve(x, y)
    plan.pipe(outlet.bore_m, (far - 0.3, 0), (far + STUB_M, 0))
    at = (near + 0.7, half)
    detail.part(plan, tr("Check valve and valve, for each pump"), at, (0, 6))
    plan.across(-r, r)
