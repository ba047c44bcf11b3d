"""Lays a works plan out on sheets, each with its legend, key map, grid and north arrow."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np
import shapely

from ..core.api import N_, PIPE, Floats, Progress, Shapes, tr
from ..core.kinds import Symbol
from ..core.note.lettering import shorten
from ..core.note.palette import GREY, INK, PALE
from .paper import (
    BLOCK_MM,
    CRS_LAYER,
    FOOT_MM,
    KEY_LAYER,
    MARGIN_MM,
    coordinates,
    draw_frame,
    natural_order,
)
from .plan import PlanPainter
from .plan_content import PlanContent
from .plan_sheets import SIDE_MM, PlanCriteria, map_size_mm, refuse_too_many, round_length
from .plan_views import BORDER_MM, PlanView, plan_views, turned
from .profile_sheets import SheetSet
from .shapes import CENTRE, RIGHT, RULE, Drawing, Pen
from .symbols import draw_symbol

_SCALES = (5000.0, 2500.0, 2000.0, 1500.0, 1000.0, 750.0, 500.0, 250.0, 200.0)
_TOWN_SCALE = 2000.0  # Only a main of a few long pipes is drawn any smaller.
_FEW_PIPES = 30
_USUAL_PIPE_MM = 28.0  # The label of a pipe is about this long.
_KEY_MAP_MM = 56.0
_GRID_MM = 200.0
_EDGE_MM = 70.0
_CROSS = Pen("GRID", GREY, 0.13)


def works_sheets(content: PlanContent, criteria: PlanCriteria, progress: Progress) -> SheetSet:
    """With no scale given, it takes a larger one for as long as a label finds no room."""
    network, map_mm = content.subject.network, map_size_mm(criteria.paper)
    scales = [criteria.plan_scale] if criteria.plan_scale else _scales(content, map_mm)
    for scale in scales:
        if criteria.plan_scale:
            refuse_too_many(shapely.length(network.lines).sum() / scale / np.prod(map_mm) * 1000)
        angle, pages = plan_views(network.lines, map_mm, scale)
        if criteria.plan_scale:
            refuse_too_many(len(pages))
        painter, sheets = PlanPainter(content, scale, angle, progress), []
        labelled: set[int] = set()
        crowded = 0
        for page in range(len(pages)):
            progress.step(page / len(pages))
            sheet, on_sheet, left_out = _sheet(painter, pages, page, criteria)
            sheets.append(sheet)
            labelled, crowded = labelled | on_sheet, crowded + left_out
        if not crowded:
            break
    if missing := sorted(set(range(network.pipe_count)) - labelled):
        text = N_("there is no label for them at this scale. Give a larger scale, or none.")
        progress.warn("no_labels", text, PIPE, np.array(missing))
    elif crowded:
        text = N_("{count} labels have no room at this scale. Give a larger scale, or none.")
        progress.warn("no_labels", text, count=crowded)
    return SheetSet(sheets, scale)


def _scales(content: PlanContent, map_mm: tuple[float, float]) -> list[float]:
    """Starts where the usual pipe is as long as its label, or where the network fills a sheet."""
    lines = content.subject.network.lines
    usual = 1000 * float(np.median(shapely.length(lines))) / _USUAL_PIPE_MM
    low, high = shapely.total_bounds(lines).reshape(2, 2)
    filling = 1000 * np.max((high - low) / (np.array(map_mm) - 2 * BORDER_MM - 40))
    most = min(max(usual, 500), _TOWN_SCALE if len(lines) > _FEW_PIPES else np.inf)
    most = min(most, min((each for each in _SCALES if each >= filling), default=np.inf))
    return [each for each in _SCALES if each <= most][:3]


def _sheet(
    painter: PlanPainter, pages: Sequence[Sequence[PlanView]], page: int, criteria: PlanCriteria
) -> tuple[Drawing, set[int], int]:
    """Also gives the pipes that it labels, and the number of labels that had no room."""
    scale = f"1:{painter.scale:.0f}"
    sheet = draw_frame(criteria, tr("Network plan"), scale, page + 1, len(pages))
    legend: dict[str, Pen | Symbol] = {}
    labelled: set[int] = set()
    crowded, foot = 0, MARGIN_MM + FOOT_MM
    for letter, (bounds, (x, y)) in enumerate(pages[page]):
        name = _view_name(pages, page, letter) if len(pages[page]) > 1 else ""
        view = painter.draw(
            bounds, _furniture(painter, bounds, name), _onward(painter, pages, bounds)
        )
        sheet.place(view.drawing, MARGIN_MM + x - bounds[0], foot + y - bounds[1])
        sheet.facts.update(view.drawing.facts)
        legend.update(view.legend)
        labelled, crowded = labelled | view.labelled, crowded + len(view.crowded)
    side = sheet.width - MARGIN_MM - SIDE_MM
    sheet.line(RULE, (side, foot), (side, sheet.height - MARGIN_MM))
    has_key = sum(map(len, pages)) > 1
    room = sheet.height - MARGIN_MM - foot - _KEY_MAP_MM * has_key
    sheet.place(_legend(legend, room), side + 3, sheet.height - MARGIN_MM)
    if has_key:
        sheet.place(_key_map(pages, page), side, foot)
    _scale_and_north(sheet, painter)
    return sheet, labelled, crowded


def _view_name(pages: Sequence[Sequence[PlanView]], page: int, view: int) -> str:
    return f"{page + 1}-{view + 1}" if len(pages[page]) > 1 else str(page + 1)


def _onward(
    painter: PlanPainter, pages: Sequence[Sequence[PlanView]], bounds: Floats
) -> Iterator[tuple[str, Shapes]]:
    """Names each view into which pipes leave this one, with the border where they do."""
    views = [(n, k, view.bounds) for n, each in enumerate(pages) for k, view in enumerate(each)]
    boxes, border = np.array([each for *_, each in views]), shapely.box(*bounds).boundary
    exits = shapely.get_coordinates(shapely.intersection(painter.pipes, border))
    margins = np.minimum(exits[:, None] - boxes[:, :2], boxes[:, 2:] - exits[:, None]).min(axis=2)
    best = np.where(margins.max(axis=1) > 1, margins.argmax(axis=1), -1)
    for view in np.unique(best[best >= 0]):
        own = exits[best == view]
        own = own[np.argsort(np.hypot(*(own - own.mean(axis=0)).T))]
        is_upright = np.isclose(own[:, :1], bounds[::2], rtol=0).any(axis=1)
        along = np.where(is_upright[:, None], (0, _EDGE_MM), (_EDGE_MM, 0))
        text = tr("continued on sheet {number}").format(number=_view_name(pages, *views[view][:2]))
        yield text, shapely.linestrings(np.stack([own - along, own + along], axis=1))


def _furniture(painter: PlanPainter, bounds: Floats, name: str) -> Drawing:
    """Draws a view's border and name, and crosses with their coordinates to set out from."""
    drawing, metres = Drawing(), painter.scale / 1000
    drawing.box(RULE, *bounds)
    drawing.write(name, bounds[0] + 2, bounds[3] - 4, size=4, bold=True)
    ground = turned(shapely.get_coordinates(shapely.box(*bounds)), -painter.angle_deg) * metres
    step = round_length(_GRID_MM * metres)
    ranges = (np.arange(np.ceil(a.min() / step), a.max() / step) * step for a in ground.T)
    for east, north in product(*ranges):
        xy = painter.on_paper(np.array([east, north]))
        is_clear = not shapely.intersects(
            painter.pipes, shapely.box(*xy, xy[0] + 14, xy[1] + 6)
        ).any()
        if is_clear and (xy > bounds[:2] + 10).all() and (xy < bounds[2:] - 20).all():
            for arm in turned(2 * np.eye(2), painter.angle_deg):
                drawing.line(_CROSS, tuple(xy - arm), tuple(xy + arm))
            for row, text in enumerate(coordinates((east, north), 0)):
                x, y = xy[0] + 1.5, xy[1] + 4 - 2.1 * row
                drawing.write(text, x, y, size=1.8, colour=GREY, layer="GRID")
    return drawing


def _legend(entries: Mapping[str, Pen | Symbol], room_mm: float) -> Drawing:
    def order(title: str) -> tuple[bool, bool, list[Any]]:
        look = entries[title]
        is_pipe = isinstance(look, Pen) and "PIPES" in look.layer
        return not is_pipe, isinstance(look, Pen), natural_order(title)

    remarks = (
        tr("GL: ground level. CL: cover level."),
        tr("IL: invert level. Levels are in metres."),
        tr("Pipes: material, size, name, length, slope."),
    )
    legend, step = Drawing(), min(6.0, (room_mm - 28) / max(len(entries), 1))
    legend.write(tr("Legend"), 0, -6, size=4, bold=True)
    y = -8.0
    for title in sorted(entries, key=order):
        look, y = entries[title], y - step
        if isinstance(look, Symbol):
            symbol = Drawing()
            draw_symbol(symbol, look, 0, 0)
            heights = np.concatenate([each.points[:, 1] for each in symbol.lines])
            legend.place(symbol, 4, y - float(heights.min() + heights.max()) / 2)
        elif look.layer == "BROKEN_RULES":
            legend.oval(look, 4, y, 2, 2)
        elif look.layer == "GULLIES":
            legend.box(look, 3.5, y - 0.5, 4.5, y + 0.5)
        else:
            legend.line(look._replace(layer="LEGEND"), (0, y), (9, y))
        size = min(2.5, 0.9 * step)
        legend.write(shorten(title, SIDE_MM - 16, size), 11, y, size=size)
    for row, remark in enumerate(remarks):
        legend.write(shorten(remark, SIDE_MM - 4, 2.1), 0, y - 8 - 3.2 * row, size=2.1, colour=GREY)
    return legend


def _key_map(pages: Sequence[Sequence[PlanView]], page: int) -> Drawing:
    views = [(n, k, view.bounds) for n, each in enumerate(pages) for k, view in enumerate(each)]
    corners = np.array([bounds for *_, bounds in views]).reshape(-1, 2)
    room, key = np.array([SIDE_MM, _KEY_MAP_MM]), Drawing()
    middle = (corners.min(axis=0) + corners.max(axis=0)) / 2
    share = np.min((room - 6) / np.ptp(corners, axis=0))
    key.line(RULE, (0, _KEY_MAP_MM), (SIDE_MM, _KEY_MAP_MM))
    written: list[shapely.Geometry] = []
    for number, letter, bounds in sorted(views, key=lambda each: each[0] != page):
        low, high = (bounds.reshape(2, 2) - middle) * share + room / 2
        key.box(Pen(KEY_LAYER, GREY, 0.13, fill=PALE if number == page else None), *low, *high)
        name = _view_name(pages, number, letter)
        key.write(name, *(low + high) / 2, CENTRE, size=2, layer=KEY_LAYER)
        taken = shapely.Polygon(key.texts[-1].corners)
        if shapely.intersects(taken, written).any():
            key.texts.pop()
        else:
            written.append(taken)
    return key


def _scale_and_north(sheet: Drawing, painter: PlanPainter) -> None:
    right, y = sheet.width - MARGIN_MM - BLOCK_MM, MARGIN_MM + FOOT_MM / 2
    length_m = round_length(min(right - 60, 120) * painter.scale / 1000)
    left, bar = MARGIN_MM + 8, length_m * 1000 / painter.scale
    sheet.box(RULE, left, y - 0.8, left + bar, y + 0.8)
    sheet.box(RULE._replace(fill=INK), left, y - 0.8, left + bar / 2, y + 0.8)
    sheet.write("0", left - 1.5, y, RIGHT)
    sheet.write(f"{length_m:g} m", left + bar + 1.5, y)
    sheet.write(tr("Grid in metres"), left, y - 6, size=2.1, colour=GREY, layer=CRS_LAYER)
    arrow = np.array([(0, -3), (-2, -5), (0, 4), (2, -5), (0, 6.8)])
    *outline, letter = turned(arrow, painter.angle_deg) + np.array([right - 12, y])
    sheet.line(RULE._replace(fill=INK), *map(tuple, outline))
    sheet.write(tr("N"), *letter, CENTRE, size=3, bold=True)
