"""The typical trench of a network, as its bill measures it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import tr
from ...core.note.blocks import shown
from ...core.note.chapter import RecordedRun
from ...works import fields as w
from ...works.trench import TrenchCriteria
from . import view as pens
from .sheet import WorksDetail, titled_after
from .view import Point


def trench_details(run: RecordedRun, room: Point) -> Iterator[WorksDetail]:
    """Draws the size of which most is laid, at its mean depth, and lists the others."""
    columns = (f.DN, f.LAID_M, w.WIDTH_M, w.TRENCH_M, w.DEEPEST_M)
    sizes, lengths, widths, depths, deepest = (run.column("sizes", each) for each in columns)
    is_dug = widths * depths > 0
    if not is_dug.any():
        return
    given, row = run.criteria(TrenchCriteria), int(np.where(is_dug, lengths, 0).argmax())
    half, depth = widths[row] / 2, depths[row]
    r, bed = half - given.side_m, given.bed_m
    surround, soil = min(bed + 2 * r + given.surround_m, depth), depth - given.topsoil_m
    top = half + given.side_slope * depth
    detail = WorksDetail(titled_after(run, tr("Trench")), room)
    title = tr("DN {dn:g}, at its mean depth").format(dn=sizes[row])
    view = detail.view(title, (-top - 0.3, 0, top + 0.3, depth), (0, 0, 1, 1))
    for low, high, pen, name in (
        (0, bed, pens.SAND._replace(fill="#e8cf8a"), tr("Sand bed")),
        (bed, surround, pens.SAND, tr("Sieved surround")),
        (surround, max(soil, surround), pens.SOIL, tr("Backfill above the surround")),
        (max(soil, surround), depth, pens.CONCRETE, tr("Surface, restored")),
    ):
        if high > low:
            near, far = (half + given.side_slope * level for level in (low, high))
            view.shape(pen, (-near, low), (near, low), (far, high), (-far, high))
            detail.part(view, name, (near - 0.05, (low + high) / 2), (16, 0))
            view.upright(low, high)
    view.line(pens.GROUND, (-top - 0.3, depth), (top + 0.3, depth))
    view.disc(pens.PIPEWORK, 0, bed + r, r)
    if depth > (given.shoring_depth_m or np.inf) and not given.side_slope:
        for side in (-1, 1):
            view.box(pens.MACHINE, side * half, bed, side * (half + 0.04), depth)
        detail.part(view, tr("Shoring"), (-half, (surround + depth) / 2), (-6, 0))
    view.upright(0, depth, 2)
    for left, right in ((-half, -r), (-r, r), (r, half)):
        view.across(left, right)
    view.across(-half, half, 2)
    detail.table.append(("DN", tr("Length"), tr("Width"), tr("Mean depth"), tr("Deepest")))
    rows = np.column_stack([sizes, lengths, widths, depths, np.fmax(deepest, depths)])[is_dug]
    detail.table += [list(map(shown, row, (None, 0, 2, 2, 2))) for row in rows.tolist()]
    if given.shoring_depth_m:
        text = tr("The walls are shored where the trench is over {depth:g} m deep.")
        detail.figures.append(text.format(depth=given.shoring_depth_m))
    yield detail
