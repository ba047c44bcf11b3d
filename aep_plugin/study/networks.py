"""Puts together what each network is designed from: the input layers and the user's decisions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import shapely

from ..core import fields as f
from ..core.i18n import N_, tr
from ..core.kinds import NodeKind
from ..core.study import Concern
from ..core.table import Table
from ..sample.templates import Template
from ..sewer.criteria import System
from ..water.planning.fields import PLANNED
from ..water.village.criteria import ServedBy
from . import layers
from .criteria import StudyCriteria
from .edits import ON_M, NetworkEdits
from .features import Feature, shapes_of, table_of
from .fields import DRAWN, DRAWN_AS
from .layers import MAIN, PARTS, WATER, Part
from .memory import Settled
from .stored import StoredStudy
from .street_places import StreetPlace
from .takeover import PLAN_ASKED, PLAN_TAKEN, leaves_its_plan, pinned_tanks, taken_over

# A point this near a network is meant to be on it, and the design says if it is not.
_NEAR_M = 5.0
_PREFIXES = {layers.TANKS.name: "T", layers.SOURCES.name: "S", layers.OUTFALLS.name: "O"}
_KINDS = {layers.TANKS.name: NodeKind.TANK, layers.OUTFALLS.name: NodeKind.OUTFALL}


@dataclass(frozen=True)
class DrawnNetwork:
    """The lines and points of one network, grouped under the titles of their layers."""

    part: Part
    lines: Mapping[str, Sequence[Feature]]
    points: Mapping[str, Sequence[Feature]]
    follows_streets: bool

    @property
    def all_lines(self) -> list[Feature]:
        return [line for group in self.lines.values() for line in group]

    @property
    def all_points(self) -> list[Feature]:
        return [point for group in self.points.values() for point in group]

    def with_points(self, points: Sequence[Feature]) -> DrawnNetwork:
        """Puts these in the place of `all_points`, one for one."""
        rest = iter(points)
        return replace(
            self,
            points={title: [next(rest) for _ in group] for title, group in self.points.items()},
        )

    def pipes(self) -> Table:
        return table_of(*self.lines.items())

    def nodes(self) -> Table | None:
        return table_of(*self.points.items()) if self.all_points else None


class Drawings:
    """Reads the user's edits, and gives each network as it is to be designed."""

    def __init__(self, stored: StoredStudy, criteria: StudyCriteria, served_by: ServedBy) -> None:
        self.inputs = {layer.name: stored.features(layer) for layer in layers.MAPPED_INPUTS}
        self._places: dict[str, StreetPlace] = {}
        self.edited_inputs: set[str] = set()
        self.concerns: list[Concern] = []
        self.plans_village = served_by is ServedBy.STANDPOSTS or (
            served_by is ServedBy.AUTO
            and any(
                each[f.NODE_KIND] == NodeKind.STANDPOST for each in stored.features(WATER.nodes)
            )
        )
        is_asked = criteria.plan_water or self.plans_village
        self._takes_over = not is_asked and leaves_its_plan(stored)
        self.has_own_plan = self._takes_over or PLAN_TAKEN in stored.memory.settled
        self._criteria = criteria
        if self.has_own_plan:
            self._criteria = replace(criteria, water_on_streets=False)
        marks = {PLAN_ASKED: criteria.plan_water, PLAN_TAKEN: self.has_own_plan}
        self.settled = {name: Settled() for name, holds in marks.items() if holds}
        self.plans_water = self.plans_village or self._needs_a_plan(stored)
        edits = [self._read_edits(stored, part) for part in PARTS]
        for found in edits:
            # Only now is every tank where the user has put it, on whichever layer that was.
            written = stored.memory.written.get(found.part.nodes.name, Table())
            found.follow({**self.keyed(layers.TANKS), **self.keyed(layers.SOURCES)}, written)
            found.lines = self._lines(found.part, found.settled)
            found.drop_redrawn()
            self.settled[found.part.name] = found.settled
            self.concerns += found.concerns
        planned = stored.memory.written.get(WATER.nodes.name) if self.plans_water else None
        self._pinned = pinned_tanks(
            planned or Table(), self.settled[WATER.name], self.settled[MAIN.name]
        )

    def network(self, part: Part) -> DrawnNetwork:
        settled = self.settled[part.name]
        lines: dict[str, list[Feature]] = {}
        for key, line in self._lines(part, settled).items():
            if key not in settled.replaced:
                lines.setdefault(_title_of(key), []).append(line)
        pieces = shapes_of(pipe for pipe in settled.pipes if not pipe[DRAWN_AS].startswith(DRAWN))
        carried = partial(self._place(part).carried, pieces=shapely.STRtree(pieces))
        lines[tr(part.pipes.title)] = [
            carried(pipe) if pipe[DRAWN_AS].startswith(DRAWN) else pipe for pipe in settled.pipes
        ]
        shapes = shapely.STRtree(shapes_of(line for group in lines.values() for line in group))
        # A source that feeds a main does not also feed the street beside it.
        mains = shapely.STRtree(shapes_of(self.settled[MAIN.name].pipes))
        points: dict[str, list[Feature]] = {tr(part.nodes.title): [*map(carried, settled.nodes)]}
        points[tr(part.nodes.title)] += self._pinned if part is WATER else []
        for key, point in self._points(part).items():
            is_taken = (
                part is WATER and key.startswith(layers.SOURCES.name) and _is_near(mains, point)
            )
            is_planned = part is WATER and self.plans_water and key.startswith(layers.TANKS.name)
            # A village's spring gets a spur, unless a main can take it to a tank.
            is_planned |= (
                part is WATER
                and self.plans_village
                and not (is_taken or self.inputs[layers.TANKS.name])
            )
            if part.system or is_planned or (_is_near(shapes, point) and not is_taken):
                points.setdefault(_title_of(key), []).append(carried(point))
        return DrawnNetwork(part, lines, points, self._criteria.follows_streets(part))

    def feeder_concerns(self) -> list[Concern]:
        text = N_(
            "Tank {name} is on no pipe, so a straight feeder of {length:.0f} m joins it to the "
            "nearest one. Reshape that feeder, or draw your own."
        )
        settled = self.settled[WATER.name]
        return [
            Concern(
                "feeder_proposed",
                tr(text).format(name=line[f.PIPE_ID][2:], length=line.shape.length),
                False,
                line[f.PIPE_ID],
                line.shape.centroid.coords[0],
            )
            for key, line in self._lines(WATER, settled).items()
            if key.startswith(layers.TANKS.name) and key not in settled.replaced
        ]

    def keyed(self, layer: Template) -> dict[str, Feature]:
        """Gives the features that have a shape, each with its `drawn_as` and an id."""
        found = {}
        for each in self.inputs[layer.name]:
            key = f"{layer.name} {each.number}"
            if each.shape is not None and layer is layers.STREETS:
                found[key] = each | {DRAWN_AS: key, f.PIPE_ID: each[f.PIPE_ID] or f"P{each.number}"}
            elif each.shape is not None:
                name = each[f.NODE_ID] or f"{_PREFIXES[layer.name]}{each.number}"
                kind = _KINDS.get(layer.name) or each[f.NODE_KIND]
                found[key] = each | {
                    DRAWN_AS: key,
                    f.NODE_ID: name,
                    f.NODE_KIND: kind and str(kind),
                }
        return found

    def _needs_a_plan(self, stored: StoredStudy) -> bool:
        """A study is planned if the user says so, or if nothing of theirs could supply it."""
        if stored.dem is None or self._criteria.plan_water:
            return stored.dem is not None
        streets = shapely.STRtree(shapes_of(self.keyed(layers.STREETS).values()))
        nodes = stored.features(WATER.nodes)
        return self._criteria.water_on_streets and not (
            self.keyed(layers.TANKS)
            or any(_is_near(streets, each) for each in self.keyed(layers.SOURCES).values())
            or any((n[f.LEVEL_M] or n[f.FLOOR_M]) and n[PLANNED] is None for n in nodes)
        )

    def _read_edits(self, stored: StoredStudy, part: Part) -> NetworkEdits:
        settled, written = stored.memory.settled.get(part.name, Settled()), stored.memory.written
        points = {
            f"{layer.name} {each.number}": each
            for layer in _point_layers(part)
            for each in self.inputs[layer.name]
        }
        if part is WATER and self._takes_over:
            edits = taken_over(stored, points)
        else:
            edits = NetworkEdits(part, settled, self._lines(part, settled), points)
            edits.take_nodes(stored.features(part.nodes), written.get(part.nodes.name, Table()))
            edits.take_pipes(stored.features(part.pipes), written.get(part.pipes.name, Table()))
        for key, point in edits.handed_back.items():
            name = key.partition(" ")[0]
            self.inputs[name] = [
                point if each.number == point.number else each for each in self.inputs[name]
            ]
            self.edited_inputs.add(name)
        return edits

    def _points(self, part: Part) -> dict[str, Feature]:
        """Beside a foul sewer the outfalls are its plant, so rain goes to the rivers alone."""
        has_plant = self._criteria.foul or self._criteria.combined
        if part.system is System.STORM and has_plant and self.inputs[layers.RECEIVING.name]:
            return {}
        return {
            key: point for layer in _point_layers(part) for key, point in self.keyed(layer).items()
        }

    def _place(self, part: Part) -> StreetPlace:
        """Water passes through its tanks and sources, which the mains share."""
        if part.name not in self._places:
            streets = self.keyed(layers.STREETS) if self._criteria.follows_streets(part) else {}
            pins = [] if part.system else list(self._points(part).values())
            self._places[part.name] = StreetPlace(streets, self._criteria.offset_m(part), pins)
        return self._places[part.name]

    def _lines(self, part: Part, settled: Settled) -> dict[str, Feature]:
        lines = self._place(part).streets
        if part.system:
            # A street gets a sewer only if it needs one, unless its user says otherwise.
            lines = {
                k: each | {f.OPTIONAL: True} if each[f.OPTIONAL] is None else each
                for k, each in lines.items()
            }
        has_feeders = part is WATER and not self.plans_water
        return {**lines, **self._feeders(lines, settled)} if has_feeders else lines

    def _feeders(self, streets: Mapping[str, Feature], settled: Settled) -> dict[str, Feature]:
        drawn = [each for each in settled.pipes if not each[DRAWN_AS].startswith(layers.TANKS.name)]
        shapes, feeders = shapes_of([*streets.values(), *drawn]), {}
        for key, tank in self.keyed(layers.TANKS).items() if len(shapes) else ():
            gaps = shapely.distance(shapes, tank.shape)
            if gaps.min() > ON_M:
                line = shapely.shortest_line(tank.shape, shapes[gaps.argmin()])
                feeders[key] = Feature(line, {}, tank.number) | {
                    DRAWN_AS: key,
                    f.PIPE_ID: f"F-{tank[f.NODE_ID]}",
                }
        return feeders


def _point_layers(part: Part) -> tuple[Template, ...]:
    return (layers.TANKS, layers.SOURCES) if part in (WATER, MAIN) else (layers.OUTFALLS,)


def _is_near(lines: shapely.STRtree, point: Feature) -> bool:
    return len(lines.query_nearest(point.shape, _NEAR_M)) > 0


def _title_of(key: str) -> str:
    return tr(layers.BY_NAME[key.partition(" ")[0]].title)
