"""Draws a works plan in millimetres: the whole of it for CAD, or one view of it for a sheet."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import shapely

from ..core.api import Floats, Progress, Shapes, tr
from ..core.kinds import Symbol
from ..core.note import palette
from ..core.note.lettering import shorten
from .paper import KEY_LAYER
from .plan_content import PlanContent
from .plan_labels import PlanLabels
from .plan_pegs import Peg, pegs_along
from .plan_views import turned
from .shapes import Drawing, Pen, Polyline
from .subject import DrawnFitting
from .symbols import draw_symbol

CROWDED_LAYER = "LABELS_CROWDED"
_NODE = Pen("NODES", fill="#ffffff")
_ARROW = Pen("FLOW_ARROWS", width=0.25)
_PEG = Pen("SETTING_OUT", fill=palette.INK)
_BROKEN = Pen("BROKEN_RULES", palette.RED, 0.3)
_SYMBOL_SHARE = 0.7
_OFF_NODE_MM = 2.6  # A valve stands this far from its node, to show which pipe it shuts.
_HOUSE_M = 3.0  # A building that is only a point is a square that reaches this far.
_NAMES_APART_MM = 150.0
_SURROUND_MM = 150.0
_ON_LINE_MM = 0.01


class CadPlan(NamedTuple):
    drawing: Drawing
    scale: float


@dataclass
class DrawnView:
    """`legend` has a pen or a symbol for each kind of thing in view."""

    drawing: Drawing = field(default_factory=Drawing)
    legend: dict[str, Pen | Symbol] = field(default_factory=dict)
    labelled: set[int] = field(default_factory=set)
    crowded: list[tuple[list[str], Floats]] = field(default_factory=list)


def draw_plan(content: PlanContent, scale: float, progress: Progress) -> Drawing:
    """Draws at 1:`scale`, from the origin of the network's coordinates."""
    painter = PlanPainter(content, scale, 0, progress)
    view = painter.draw(shapely.total_bounds(painter.pipes) + _SURROUND_MM * np.repeat([-1, 1], 2))
    for lines, (x, y) in view.crowded:
        view.drawing.write(" ".join(lines), x, y, colour=palette.GREY, layer=CROWDED_LAYER)
    return view.drawing


class PlanPainter:
    def __init__(
        self, content: PlanContent, scale: float, angle_deg: float, progress: Progress
    ) -> None:
        self.content, self.subject, self.progress = content, content.subject, progress
        self.scale, self.angle_deg = scale, angle_deg
        self.pipes = shapely.transform(self.subject.network.lines, self.on_paper)
        self._nodes, self._tree = (
            self.on_paper(self.subject.network.xy),
            shapely.STRtree(self.pipes),
        )
        self._pegs = pegs_along(self.subject, self.pipes)
        self._under = [
            shapely.STRtree(shapely.transform(_outlines(each.shapes), self.on_paper))
            for each in content.backdrops
        ]

    def on_paper(self, xy: Floats) -> Floats:
        return turned(xy, self.angle_deg) * 1000 / self.scale

    def draw(
        self,
        bounds: Floats,
        under: Drawing | None = None,
        onward: Iterable[tuple[str, Shapes]] = (),
    ) -> DrawnView:
        """Draws on `under`, and keeps clear of its texts.

        Each text of `onward` is written along the first of its lines that has room.
        """
        view, content = DrawnView(under or Drawing()), self.content
        labels = PlanLabels(view.drawing, bounds, self._tree)
        for text in view.drawing.texts:
            labels.reserve(shapely.Polygon(text.corners))
        names = list(self._backdrops(view, labels, bounds))
        pieces = list(_clipped(self._tree, bounds))
        for pipe, piece in pieces:
            title, pen = content.look(pipe)
            view.legend.update({title: pen} if title else {})
            view.drawing.lines.append(Polyline(shapely.get_coordinates(piece), pen))
        longest = dict(sorted(pieces, key=lambda each: each[1].length))
        for pipe, piece in longest.items():
            self._on_pipe(view, labels, pipe, piece, bounds)
        inside = ((self._nodes > bounds[:2]) & (self._nodes < bounds[2:])).all(axis=1)
        nodes = np.flatnonzero(inside & (self.subject.network.degree > 0)).tolist()
        for node in nodes:
            self._node(view, labels, node)
        # Whatever fits in its natural place goes first, and the rest then take leaders.
        waiting: list[tuple[int, list[str], Floats, str]] = []
        for node in nodes:
            self.progress.step()
            lines, xy = content.node_labels[node], self._nodes[node]
            if lines and not labels.beside(lines, xy, "NODE_LABELS"):
                waiting.append((-1, lines, xy, palette.INK))
        for pipe, piece in longest.items():
            self.progress.step()
            lines, colour = content.pipe_labels[pipe], content.look(pipe)[1].colour
            name = f"{tr('Pipe')} {self.subject.pipe_ids[pipe]}"
            view.drawing.facts[name] = content.pipe_fact(pipe)
            if labels.along(lines, piece, "PIPE_LABELS", colour):
                view.labelled.add(pipe)
            else:
                waiting.append((pipe, lines, _along(piece, piece.length / 2)[0], colour))
        for pipe, lines, xy, colour in sorted(waiting, key=lambda each: each[0] < 0):
            self.progress.step()
            if not labels.on_leader(
                lines, xy, "NODE_LABELS" if pipe < 0 else "PIPE_LABELS", colour
            ):
                view.crowded.append((lines, xy))
            elif pipe >= 0:
                view.labelled.add(pipe)
        for pipe, piece in pieces:
            for mark in self._pegs.get(pipe, ()):
                if piece.distance(shapely.Point(mark.xy)) < _ON_LINE_MM:
                    _peg(view, labels, mark)
        self._name(labels, names)
        for words, edges in onward:
            # These come last, so that they move no label when the sheets are numbered anew.
            if not any(labels.along([words], edge, KEY_LAYER) for edge in edges):
                middles = shapely.get_coordinates(shapely.centroid(edges))
                any(labels.beside([words], xy, KEY_LAYER) for xy in middles)
        return view

    def _backdrops(
        self, view: DrawnView, labels: PlanLabels, bounds: Floats
    ) -> Iterator[tuple[str, Any, Pen]]:
        """Draws them, and yields the names that their lines bear."""
        for backdrop, tree in zip(self.content.backdrops, self._under):
            self.progress.step()
            for row, piece in _clipped(tree, bounds):
                view.legend[backdrop.title] = backdrop.pen
                view.drawing.lines.append(Polyline(shapely.get_coordinates(piece), backdrop.pen))
                if backdrop.is_works:
                    labels.reserve(piece)
                if len(backdrop.names) and (name := shorten(backdrop.names[row] or "", 70)):
                    yield name, piece, backdrop.pen

    def _name(self, labels: PlanLabels, names: list[tuple[str, Any, Pen]]) -> None:
        """A street is named here and there, and on a leader if it has no room at all."""
        written: dict[str, list[Any]] = {}
        names = sorted(names, key=lambda each: -each[1].length)
        for name, piece, pen in names:
            self.progress.step()
            others, middle = written.setdefault(name, []), piece.centroid
            is_far = all(middle.distance(each) > _NAMES_APART_MM for each in others)
            if is_far and labels.along([name], piece, f"{pen.layer}_NAMES", palette.GREY):
                others.append(middle)
        for name, piece, pen in names:
            if not written[name] and pen.layer == "STREETS":
                xy, written[name] = _along(piece, piece.length / 2)[0], [piece]
                labels.on_leader([name], xy, f"{pen.layer}_NAMES", palette.GREY)

    def _node(self, view: DrawnView, labels: PlanLabels, node: int) -> None:
        x, y = self._nodes[node]
        radius = 0.8 if np.isfinite(self.subject.bottom_m[node]) else 0.5
        view.drawing.oval(_NODE, x, y, radius, radius)
        labels.reserve(shapely.box(x - radius, y - radius, x + radius, y + radius))
        if works := self.subject.node_fittings.get(node):
            _symbol(view, labels, works, self._nodes[node], 0, 1)
        if self.subject.node_faults[node]:
            _ring(view, x, y)
        name = f"{tr('Node')} {self.subject.node_ids[node]}"
        view.drawing.facts[name] = ", ".join(self.content.node_labels[node][1:])

    def _on_pipe(
        self, view: DrawnView, labels: PlanLabels, pipe: int, piece: Any, bounds: Floats
    ) -> None:
        subject, line = self.subject, self.pipes[pipe]
        if subject.pipe_faults[pipe]:
            _ring(view, *_along(piece, piece.length / 2)[0])
        if subject.graded[pipe] and piece.length > 5:
            tip, heading = _along(piece, piece.length / 2)
            left, right = tip + turned(np.array([(-1.8, 0.8), (-1.8, -0.8)]), heading)
            view.drawing.line(_ARROW, tuple(left), tuple(tip), tuple(right))
        for at_m, fitting in subject.pipe_fittings.get(pipe, ()):
            at = line.length * at_m / max(subject.network.length_m[pipe], 1e-9)
            is_valve = fitting.symbol in (Symbol.VALVE, Symbol.SHUT_VALVE)
            off = min(_OFF_NODE_MM, line.length / 2) * is_valve
            xy, heading = _along(line, min(max(at, off), line.length - off))
            if (xy > bounds[:2]).all() and (xy < bounds[2:]).all():
                share = 1 if self.content.is_device[pipe] else _SYMBOL_SHARE
                _symbol(view, labels, fitting, xy, (heading + 90) % 180 - 90, share)


def _peg(view: DrawnView, labels: PlanLabels, peg: Peg) -> None:
    if any(write(peg.lines, peg.xy, _PEG.layer) for write in (labels.beside, labels.on_leader)):
        view.drawing.oval(_PEG, peg.xy[0], peg.xy[1], 0.35, 0.35)


def _ring(view: DrawnView, x: float, y: float) -> None:
    view.drawing.oval(_BROKEN, x, y, 2, 2)
    view.legend[tr("Breaks a rule")] = _BROKEN


def _symbol(
    view: DrawnView, labels: PlanLabels, what: DrawnFitting, xy: Floats, angle: float, share: float
) -> None:
    drawn, view.legend[what.label] = Drawing(), what.symbol
    draw_symbol(drawn, what.symbol, 0, 0)
    lines = [Polyline(xy + share * turned(points, angle), pen) for points, pen in drawn.lines]
    view.drawing.lines += lines
    labels.reserve(shapely.multipoints(np.vstack([each.points for each in lines])).convex_hull)


def _along(line: Any, at: float) -> tuple[Floats, float]:
    """Gives the point at this distance, and the line's heading there in degrees."""
    places = shapely.line_interpolate_point(line, [max(at - 0.1, 0), at, at + 0.1])
    before, point, after = shapely.get_coordinates(places)
    return point, float(np.degrees(np.arctan2(*(after - before)[::-1])))


def _outlines(shapes: Shapes) -> Shapes:
    shapes, dimensions = shapes.copy(), shapely.get_dimensions(shapes)
    shapes[dimensions == 0] = shapely.buffer(shapes[dimensions == 0], _HOUSE_M, cap_style="square")
    shapes[dimensions != 1] = shapely.boundary(shapes[dimensions != 1])
    return shapes


def _clipped(tree: shapely.STRtree, bounds: Floats) -> Iterator[tuple[int, Any]]:
    """Yields each piece of a line that lies in the bounds, after the line's row."""
    box = shapely.box(*bounds)
    rows = np.sort(tree.query(box))
    lines = tree.geometries[rows]
    cut = ~shapely.covered_by(shapely.envelope(lines), box)
    lines[cut] = shapely.clip_by_rect(lines[cut], *bounds)
    pieces, owners = shapely.get_parts(lines, return_index=True)
    drawn = ~shapely.is_empty(pieces)
    return zip(rows[owners][drawn].tolist(), pieces[drawn])
