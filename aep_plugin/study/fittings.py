"""Gives a study's water network its fittings, keeps the user's own, and checks its repairs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Table, at_rows, tr
from ..core.standard import OUTPUT_PIPES
from ..core.study import Concern
from ..water.fire.cases import HydrantCriteria
from ..water.fittings import fields as p
from ..water.fittings.fields import FREE_KINDS, PartKind
from ..water.fittings.outputs import OUTPUT_FITTINGS
from ..water.fittings.pipework import AT_NODE_M
from ..water.fittings.settled import ON_PIPE_M
from ..water.segments import fields as s
from ..water.segments.check import OUTPUT_SEGMENTS
from .changes import typed_cells
from .features import Feature, features_of, shapes_of
from .layers import WATER, WATER_FITTINGS, WATER_SEGMENTS
from .memory import Settled
from .networks import Drawings
from .stored import as_input
from .wiring import Wiring

_STEP = WATER_FITTINGS.name
_OFF_PIPE = N_("This fitting is not kept, because it is on no pipe. Put it within 5 m of one.")


class FittingEdits:
    """Turns edits on the fittings into decisions. Make it before the network is put together.

    A hydrant becomes a node with its fire flow, since the sizes depend on it. What was deleted or
    moved away leaves a mark, so that it is not proposed there again.
    """

    def __init__(self, wiring: Wiring, drawings: Drawings) -> None:
        self._wiring, self._drawings, memory = wiring, drawings, wiring.stored.memory
        self._own = list(memory.settled.get(_STEP, Settled()).nodes)
        self._unwanted_hydrants: list[Feature] = []
        written = memory.written.get(_STEP, Table())
        before = {each.number: each for each in features_of(written)}
        for now in wiring.stored.features(WATER_FITTINGS):
            self._take(now, before.pop(now.number, None), written)
        for was in before.values():
            self._remove(was)
        drawings.settled[_STEP] = Settled(nodes=self._own)

    def fit_out(self, consumers: Table | None) -> None:
        """Call this once the network is designed, and listed among the works to bill."""
        wiring = self._wiring
        pipes = shapely.STRtree(wiring.results[WATER.pipes.name].shapes)
        for lost in [
            each for each in self._own if not len(pipes.query_nearest(each.shape, ON_PIPE_M))
        ]:
            self._own.remove(lost)
            if not lost[p.OMIT]:
                self._say(_OFF_PIPE, lost)
        own = {"FITTINGS": as_input(WATER_FITTINGS, self._own), "CONSUMERS": consumers}
        values, title = {**wiring.designed(WATER), **own}, tr(WATER_FITTINGS.title)
        fittings = wiring.run(_STEP, title, "placefittings", values, (WATER.name,), WATER)[
            OUTPUT_FITTINGS
        ]
        wiring.results[_STEP] = fittings
        wiring.billed = [
            each._replace(values={**each.values, "FITTINGS": fittings}, after=(*each.after, _STEP))
            if each.part is WATER
            else each
            for each in wiring.billed
        ]
        hydrants = fittings.shapes[fittings[p.PART_KIND] == PartKind.HYDRANT]
        for was in self._unwanted_hydrants:
            if (shapely.distance(hydrants, was.shape) < AT_NODE_M).any():
                text = N_(
                    "This hydrant comes back, because some building has no other within reach. "
                    "Add one nearby, or allow a longer reach."
                )
                self._say(text, was)
        if wiring.settings.value("study", "check_repairs"):
            _check_repairs(wiring, fittings)

    def _take(self, now: Feature, was: Feature | None, written: Table) -> None:
        edits = typed_cells(now, was, written) if was else {}
        is_taken_over = p.PROPOSED.name in edits and not now[p.PROPOSED]
        if was is None or now.has_moved_since(was) or p.PART_KIND.name in edits or is_taken_over:
            is_removed = was is None or self._remove(was)
            if is_removed and now.shape is not None:
                self._add(now)
        if edits.keys() - {p.PART_KIND.name, p.PROPOSED.name}:
            text = N_(
                "What was typed on this fitting is not kept, because it comes from its pipe. You "
                "may add, move or delete a valve, a hydrant, an air valve or a washout."
            )
            self._say(text, now)

    def _add(self, now: Feature) -> None:
        kind, place = now[p.PART_KIND], shapely.force_2d(now.shape.centroid)
        if kind in FREE_KINDS:
            self._own.append(Feature(place, {}, now.number) | {p.PART_KIND: str(kind)})
        elif kind != PartKind.HYDRANT:
            text = N_(
                "This fitting is not kept: only a valve, a hydrant, an air valve or a washout can "
                "be added. Choose its kind."
            )
            self._say(text, now)
        elif (place := self._on_network(place)) is None:
            self._say(_OFF_PIPE, now)
        else:
            flow_ls = self._wiring.settings.value("hydrants", "fire_flow_ls")
            self._set_fire(place, flow_ls or HydrantCriteria().fire_flow_ls)

    def _remove(self, was: Feature) -> bool:
        """Tells whether this kind of fitting is the user's to remove."""
        kind, place = was[p.PART_KIND], shapely.force_2d(was.shape)
        if kind == PartKind.HYDRANT:
            self._unwanted_hydrants.append(was)
            self._set_fire(place, None)
        elif kind in FREE_KINDS:
            alike = [each for each in self._own if each[p.PART_KIND] == kind and not each[p.OMIT]]
            if alike and not was[p.PROPOSED]:
                self._own.remove(min(alike, key=lambda each: each.shape.distance(place)))
            self._own.append(Feature(place, {}, was.number) | {p.PART_KIND: kind, p.OMIT: True})
        else:
            text = N_(
                "The change to this fitting is not kept, because it follows from the pipes and "
                "the buildings. Edit those instead."
            )
            self._say(text, was)
        return kind in (*FREE_KINDS, PartKind.HYDRANT)

    def _on_network(self, place: Any) -> Any:
        """Gives the node that is at hand, or else the nearest place on a pipe."""
        written = self._wiring.stored.memory.written
        for layer, reach_m in ((WATER.nodes, AT_NODE_M), (WATER.pipes, ON_PIPE_M)):
            shapes = shapes_of(features_of(written.get(layer.name, Table())))
            gaps_m = shapely.distance(shapes, place)
            if len(shapes) and gaps_m.min() <= reach_m:
                return shapely.get_point(shapely.shortest_line(shapes[gaps_m.argmin()], place), 0)
        return None

    def _set_fire(self, place: Any, flow_ls: float | None) -> None:
        settled = self._drawings.settled[WATER.name]
        near = [n for n in settled.nodes if n.shape and n.shape.distance(place) < AT_NODE_M][:1]
        node = (near[0] if near else Feature(place, {})) | {f.FIRE_LS: flow_ls}
        nodes = [each for each in settled.nodes if each not in near] + [node] * bool(node.cells)
        self._drawings.settled[WATER.name] = replace(settled, nodes=nodes)

    def _say(self, text: str, feature: Feature) -> None:
        xy = [] if feature.shape is None else shapely.get_coordinates(feature.shape)[0].tolist()
        sentence = tr("{place}: {problem}").format(place=tr(WATER_FITTINGS.title), problem=tr(text))
        self._drawings.concerns.append(Concern("edit_not_kept", sentence, False, None, xy))


def _check_repairs(wiring: Wiring, fittings: Table) -> None:
    """Only the valves are handed on, so that no other fitting makes the check stale."""
    is_valve = [kind in (PartKind.VALVE, PartKind.BOUNDARY) for kind in fittings[p.PART_KIND]]
    valves = fittings.take(np.flatnonzero(is_valve))
    valves = replace(valves.only((p.PART_KIND, f.PIPE_ID)), shapes=valves.shapes)
    run = wiring.run(
        WATER_SEGMENTS.name,
        tr("Supply during repairs"),
        "checksupply",
        {**wiring.designed(WATER), "FITTINGS": valves},
        (WATER.name, _STEP),
        WATER,
        may_fail=True,
    )
    if not run.has_failed:
        wiring.results[WATER_SEGMENTS.name] = run[OUTPUT_SEGMENTS]
        checked, pipes = run[OUTPUT_PIPES], wiring.results[WATER.pipes.name]
        row_of = {name: row for row, name in enumerate(checked[f.PIPE_ID])}
        rows = np.array([row_of.get(name, -1) for name in pipes[f.PIPE_ID]], dtype=int)
        wiring.results[WATER.pipes.name] = pipes | {
            s.SHORT_POP: at_rows(checked[s.SHORT_POP], rows)
        }
