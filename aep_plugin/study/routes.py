"""Proposes mains for the sources and the tanks that no drawn main joins."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.i18n import tr
from ..core.kinds import NodeKind
from ..core.standard import OUTPUT_PIPES
from ..core.table import Table
from ..mains.routing.tables import OUTPUT_ROUTES, REGIME
from . import layers
from .dragging import dragged
from .edits import ON_M
from .features import Feature, features_of, shapes_of, table_of
from .fields import DRAWN_AS, route_key
from .flows import MainsSupply
from .horizon import DEMAND
from .layers import MAIN, WATER
from .networks import Drawings, DrawnNetwork
from .sites import with_level
from .tanks import ServiceTank
from .wiring import Wiring

ROUTES = "routes"
_IN_STREET_M = 2.5  # A plan lays a second pipe within this of the street's axis.


@dataclass(frozen=True)
class UnjoinedEnds:
    """The sources and the tanks of the study's own layers that are on no main."""

    wiring: Wiring
    drawings: Drawings
    mains: DrawnNetwork
    sources: list[Feature]
    tanks: list[Feature]

    @classmethod
    def of(
        cls, wiring: Wiring, drawings: Drawings, mains: DrawnNetwork, water: DrawnNetwork | None
    ) -> UnjoinedEnds | None:
        """Gives None if the study cannot, or may not, propose a route."""
        if wiring.stored.dem is None or not wiring.settings.value("study", "route_mains"):
            return None
        joined = {point[DRAWN_AS] for point in mains.all_points}
        in_town = {point[DRAWN_AS] for point in water.all_points} if water else set()
        sources = [
            each | {f.NODE_KIND: str(NodeKind.SOURCE)}
            for key, each in drawings.keyed(layers.SOURCES).items()
            if key not in joined | in_town
        ]
        tanks = [each for key, each in drawings.keyed(layers.TANKS).items() if key not in joined]
        return cls(wiring, drawings, mains, sources, tanks) if sources or mains.all_lines else None

    def supply(self, ends: Sequence[Feature] | None = None) -> MainsSupply:
        """Takes these ends, or else all, as if one more main joined them."""
        drawn = MainsSupply.of(self.mains, self.wiring.settings.value("pumping", "pump_hours"))
        ends = [*self.sources, *self.tanks] if ends is None else ends
        main = [*drawn.main, *[max(drawn.main, default=0) + 1] * len(ends)]
        return replace(drawn, points=[*drawn.points, *ends], main=main)

    def routed(self, served: Sequence[ServiceTank]) -> DrawnNetwork:
        """Gives the mains with the proposed lines, and the ends that those join."""
        return self._with_proposed_tanks(served)._with_routes(served)

    def _with_proposed_tanks(self, served: Sequence[ServiceTank]) -> UnjoinedEnds:
        """A tank that a design placed is in no layer, yet a settled main may lead to it.

        If the design has moved that tank, the main's end follows it.
        """
        names = {point[f.NODE_ID] for point in self.mains.all_points}
        tanks = [t.point for t in served if not t.is_in_line and t.name not in names]
        if not (tanks and self.mains.all_lines):
            return self
        written = features_of(self.wiring.stored.memory.written.get(MAIN.nodes.name, Table()))
        was = {
            node[f.NODE_ID]: node.shape for node in written if node[f.NODE_KIND] == NodeKind.TANK
        }
        moves = [(was[name], t.shape) for t in tanks if (name := t[f.NODE_ID]) in was]
        settled = self.drawings.settled[MAIN.name]
        pipes = dragged(settled.pipes, [m for m in moves if shapely.distance(*m) > ON_M], ON_M)
        self.drawings.settled[MAIN.name] = replace(settled, pipes=pipes)
        mains = self.drawings.network(MAIN)
        lines = shapely.geometrycollections(shapes_of(mains.all_lines))
        joined = [each for each in tanks if lines.distance(each.shape) <= ON_M]
        title = tr(layers.TANKS.title)
        points = {**mains.points, title: [*mains.points.get(title, ()), *joined]}
        return replace(self, mains=replace(mains, points=points))

    def _with_routes(self, served: Sequence[ServiceTank]) -> DrawnNetwork:
        on_mains = {point[f.NODE_ID] for point in self.mains.all_points}
        tanks = [t.point for t in served if not t.is_in_line and t.name not in on_mains]
        tanks = tanks if served else self.tanks
        new = [with_level(self.wiring, each) for each in (*self.sources, *tanks)]
        if tanks:
            ends = self._with_flows(new, served)
        else:
            ends = self._to_nearest_tank(new, served)
            new = ends[:-1]
        if len(ends) < 2:
            return self.mains
        stored, title = self.wiring.stored, tr("Route of the mains")
        groups = [
            (
                tr(layer.title),
                [each for each in ends if (each[f.NODE_KIND] == NodeKind.SOURCE) == is_source],
            )
            for layer, is_source in ((layers.SOURCES, True), (layers.TANKS, False))
        ]
        own = {
            "NODES": table_of(*groups),
            "ROADS": self._ways(),
            "BARRIERS": stored.table(layers.BARRIERS),
            "BUILDINGS": _bare(stored.table(layers.BUILDINGS)),
            "CATALOGUE": stored.table(layers.MAIN_CATALOGUE),
        }
        run = self.wiring.run(ROUTES, title, "routemain", own, (DEMAND, WATER.name), MAIN, True)
        if run.has_failed:
            return self.mains
        self.wiring.results[layers.MAIN_ROUTES.name] = run[OUTPUT_ROUTES]
        lines = [
            line | {DRAWN_AS: route_key(run[REGIME], line[f.PIPE_ID])}
            for line in features_of(run[OUTPUT_PIPES])
        ]
        points = {key: list(group) for key, group in self.mains.points.items()}
        for end in new:
            layer = layers.SOURCES if end[f.NODE_KIND] == NodeKind.SOURCE else layers.TANKS
            points.setdefault(tr(layer.title), []).append(end)
        return replace(self.mains, lines={**self.mains.lines, title: lines}, points=points)

    def _ways(self) -> Table | None:
        """A water pipe across country opens a way too, and the main must lie beside it."""
        streets = self.wiring.stored.table(layers.STREETS)
        pipes = self.wiring.results.get(WATER.pipes.name)
        if not (streets and pipes):
            return _bare(streets)
        lines = shapely.force_2d(pipes.shapes[shapely.length(pipes.shapes) > 0])
        middles = shapely.line_interpolate_point(lines, 0.5, normalized=True)
        in_street = shapely.STRtree(streets.shapes).query(middles, "dwithin", _IN_STREET_M)[0]
        # Merged and in order, they stay the same when a design only cuts or turns its pipes.
        across = shapely.line_merge(shapely.union_all(np.delete(lines, in_street)))
        across = shapely.get_parts(shapely.normalize(across.simplify(ON_M)))
        return Table(shapes=np.concatenate([streets.shapes, across]))

    def _with_flows(self, new: Sequence[Feature], served: Sequence[ServiceTank]) -> list[Feature]:
        """With no source of their own, new tanks are filled from the nearest one on a main."""
        if not new:
            return []
        ends = self.supply(new).with_flows(served)[-len(new) :]
        if not self.sources:
            drawn = self.supply(())
            named = {row: each for row, each in enumerate(drawn.points) if _is_an_end(each)}
            fed = [row for row, each in named.items() if each[f.NODE_KIND] == NodeKind.TANK]
            fed = fed or [
                row for row, each in named.items() if each[f.NODE_KIND] == NodeKind.SOURCE
            ]
            if not fed:
                return []
            others = shapely.geometrycollections([each.shape for each in new])
            row = min(fed, key=lambda row: named[row].shape.distance(others))
            if not served:
                # They share the supply of that main with its other tanks.
                main = [*drawn.main, *[drawn.main[row]] * len(new)]
                joined = replace(drawn, points=[*drawn.points, *new], main=main)
                ends = joined.with_flows(())[-len(new) :]
            host = with_level(self.wiring, named[row])
            total_ls = sum(each[f.INFLOW_LS] or 0.0 for each in ends)
            level_m = host[f.FLOOR_M] if host[f.FLOOR_M] is not None else host[f.LEVEL_M]
            level_m = host[f.OVERFLOW_M] if level_m is None else level_m
            source = {f.NODE_KIND: str(NodeKind.SOURCE), f.LEVEL_M: level_m, f.SUPPLY_LS: total_ls}
            ends.append(host | source | {f.INFLOW_LS: None, f.BASE_LS: None})
        if not any(each[f.SUPPLY_LS] for each in ends):
            return []
        # What a tank keeps for itself is a draw, so that it may also pass water on.
        return [
            each | {f.BASE_LS: each[f.INFLOW_LS] or each[f.BASE_LS], f.INFLOW_LS: None}
            for each in ends
        ]

    def _to_nearest_tank(
        self, sources: Sequence[Feature], served: Sequence[ServiceTank]
    ) -> list[Feature]:
        """Leads new sources to a tank on a drawn main, whose need they share with its sources."""
        drawn, names = self.supply(()), {tank.name for tank in served}
        rows = [row for row, each in enumerate(drawn.points) if each[f.NODE_KIND] == NodeKind.TANK]
        rows = [row for row in rows if not drawn.points[row][f.AUTO]]
        rows = [row for row in rows if drawn.points[row][f.NODE_ID] in names] or rows
        if not (sources and rows):
            return []
        others = shapely.geometrycollections([each.shape for each in sources])
        row = min(rows, key=lambda row: drawn.points[row].shape.distance(others))
        main = [*drawn.main, *[drawn.main[row]] * len(sources)]
        points = replace(drawn, points=[*drawn.points, *sources], main=main).with_flows(served)
        sent_ls = [each[f.SUPPLY_LS] or 0.0 for each in points[-len(sources) :]]
        if not all(sent_ls):
            return []
        # Their water cannot go back up the drawn main to its other tanks.
        host = points[row]
        share = min((host[f.INFLOW_LS] or host[f.BASE_LS] or sum(sent_ls)) / sum(sent_ls), 1.0)
        ends = [
            each | {f.SUPPLY_LS: each[f.SUPPLY_LS] or share * flow_ls}
            for each, flow_ls in zip(sources, sent_ls)
        ]
        taken_ls = sum(each[f.SUPPLY_LS] for each in ends)
        return [*ends, host | {f.SUPPLY_LS: None, f.INFLOW_LS: None, f.BASE_LS: taken_ls}]


def _is_an_end(point: Feature) -> bool:
    """A break-pressure tank that a design placed may move, so no route starts from it."""
    return bool(point[f.NODE_ID]) and not point[f.AUTO]


def _bare(table: Table | None) -> Table | None:
    """A route hangs on where things are, so a value typed on them must not make it stale."""
    return None if table is None else replace(table, named=())
