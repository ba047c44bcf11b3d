"""The plan of a network as a CAD drawing: pipes, nodes, and labels that keep apart."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Floats, Progress, Shapes, tr
from ..core.note import palette
from ..core.note.lettering import LINE_MM, shorten
from ..terrain.profiles import Profiles
from .shapes import CENTRE, LEFT, RIGHT, Drawing, Pen, Text
from .subject import Subject
from .symbols import draw_symbol

CROWDED_LAYER = "LABELS_CROWDED"
_LONGEST_LABEL_MM = 80.0
_NODE = Pen("NODES")
_ARROW = Pen("FLOW_ARROWS", palette.BLUE)
_CATCHMENT = Pen("CATCHMENTS", palette.GREEN)
_BROKEN = Pen("BROKEN_RULES", palette.RED)

# A label is a list of lines of text.
_Label = list[Text]


class CadPlan(NamedTuple):
    drawing: Drawing
    scale: float


def draw_plan(content: Profiles, catchments: Shapes, scale: float, progress: Progress) -> Drawing:
    """Draws in millimetres at 1:`scale`, from the origin of the network's coordinates."""
    subject, mm_per_m = Subject(content), 1000 / scale
    plan = Drawing()
    for ring in shapely.get_rings(shapely.get_parts(catchments)):
        plan.curve(_CATCHMENT, *(shapely.get_coordinates(ring) * mm_per_m).T)
    choices = []
    for places in (
        *_nodes(plan, subject, mm_per_m, progress),
        *_pipes(plan, subject, mm_per_m, progress),
    ):
        if places[0]:
            choices.append(places)
    pipes = shapely.transform(subject.network.lines, lambda xy: xy * mm_per_m)
    for label in _uncrowded(choices, pipes, progress):
        plan.texts.extend(label)
    return plan


def _nodes(
    plan: Drawing, subject: Subject, mm_per_m: float, progress: Progress
) -> Iterator[list[_Label]]:
    """Draws each node, and yields the places that its label could take."""
    network = subject.network
    levels = (
        (tr("Ground {level:.2f}"), network.ground_m),
        (tr("Invert {level:.2f}"), subject.bottom_m),
        (tr("Pressure {level:.1f} m"), subject.node_numbers(f.PRESS_M)),
    )
    for node in np.flatnonzero(network.degree).tolist():
        progress.step()
        x, y = network.xy[node] * mm_per_m
        if node in subject.node_fittings:
            draw_symbol(plan, subject.node_fittings[node].symbol, x, y)
        plan.oval(_NODE, x, y, 0.8, 0.8)
        if subject.node_faults[node]:
            plan.oval(_BROKEN, x, y, 2, 2)
        known = [text.format(level=each[node]) for text, each in levels if np.isfinite(each[node])]
        lines = list(filter(None, [shorten(subject.node_ids[node], _LONGEST_LABEL_MM), *known]))
        yield [
            [
                Text(text, x + dx, y + top - LINE_MM * row, align, layer="NODE_LABELS")
                for row, text in enumerate(lines)
            ]
            for top in (LINE_MM * len(lines), -LINE_MM)
            for dx, align in ((2, LEFT), (-2, RIGHT))
        ]


def _pipes(
    plan: Drawing, subject: Subject, mm_per_m: float, progress: Progress
) -> Iterator[list[_Label]]:
    """Draws each pipe on the layer of its size, and yields the places that its label could take."""
    network = subject.network
    pipes = np.arange(network.pipe_count)
    before, after = (
        network.plan.value_at(pipes, share * network.length_m) for share in (0.45, 0.55)
    )
    headings = np.arctan2(*(after - before).T[::-1])
    for pipe, middle in enumerate(network.midpoints * mm_per_m):
        progress.step()
        size = "".join(filter(str.isdigit, subject.sizes[pipe].partition(".")[0]))
        pen = Pen(f"PIPES_{size}" if size else "PIPES", palette.BLUE)
        vertices = network.plan[pipe][1] * mm_per_m
        plan.curve(pen, *vertices.T)
        if subject.pipe_faults[pipe]:
            plan.oval(_BROKEN, middle[0], middle[1], 2, 2)
        for at_m, fitting in subject.pipe_fittings.get(pipe, ()):
            x, y = network.plan.value_at(pipes[[pipe]], np.array([at_m]))[0] * mm_per_m
            draw_symbol(plan, fitting.symbol, x, y)
        flow = 1 if subject.graded[pipe] else subject.flow_ls[pipe]
        if abs(flow) > 0:
            _arrow(plan, middle, headings[pipe] + np.pi * (flow < 0))
        yield _beside(_pipe_lines(subject, pipe), middle, headings[pipe])


def _pipe_lines(subject: Subject, pipe: int) -> list[str]:
    length = subject.network.length_m[pipe]
    measures = f"{length:.1f} m"
    if subject.graded[pipe] and length > 0:
        up, down = subject.inverts_m[:, pipe]
        measures += f", {100 * (up - down) / length:.2f} %"
    name = " ".join([subject.pipe_ids[pipe], subject.sizes[pipe], subject.materials[pipe]])
    return list(filter(None, [shorten(name, _LONGEST_LABEL_MM), measures]))


def _arrow(plan: Drawing, tip: Floats, heading: float) -> None:
    barbs = heading + np.pi + np.array([-0.4, 0.4])
    left, right = tip + 2 * np.column_stack([np.cos(barbs), np.sin(barbs)])
    plan.line(_ARROW, tuple(left), tuple(tip), tuple(right))


def _beside(lines: list[str], middle: Floats, heading: float) -> list[_Label]:
    """Offers a label astride the pipe, above it and below it, but never upside down."""
    angle = (np.degrees(heading) + 90) % 180 - 90
    x, y = middle
    up_x, up_y = -np.sin(np.radians(angle)), np.cos(np.radians(angle))
    gap = 2.4
    return [
        [
            Text(text, x + offset * up_x, y + offset * up_y, CENTRE, angle, layer="PIPE_LABELS")
            for text, offset in zip(lines, offsets)
        ]
        for offsets in ((gap, -gap), (gap + LINE_MM, gap), (-gap, -gap - LINE_MM))
    ]


def _uncrowded(
    choices: Sequence[list[_Label]], pipes: Shapes, progress: Progress
) -> Iterator[_Label]:
    """Each label takes a free place, clear of pipes if it can. With none, it changes layer."""
    labels = [label for places in choices for label in places]
    rooms = []
    for label in labels:
        progress.step()
        rooms.append(shapely.MultiPolygon([shapely.Polygon(text.corners) for text in label]))
    tree, first = shapely.STRtree(rooms), 0
    blocked, on_pipe = np.zeros((2, len(labels)), dtype=bool)
    on_pipe[tree.query(pipes, "intersects")[1]] = True
    for places in choices:
        progress.step()
        free = first + np.flatnonzero(~blocked[first : first + len(places)])
        if len(free):
            best = free[np.argmin(on_pipe[free])]
            blocked[tree.query(rooms[best], "intersects")] = True
            yield labels[best]
        else:
            yield [text._replace(layer=CROWDED_LAYER, colour=palette.GREY) for text in places[0]]
        first += len(places)
