"""Works out what each source must send along the mains for the tanks to meet the peak day."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..core import fields as f
from ..core.field import Field
from ..core.kinds import NodeKind
from ..mains.fields import Regime
from ..terrain.network import connected_labels
from ..water.demand import fields as d
from ..water.demand.forecast import M3_A_DAY_PER_LS
from .features import Feature, shapes_of
from .fields import DRAWN_AS, is_route, route_key
from .layers import SOURCES, TANKS
from .networks import DrawnNetwork
from .tanks import ServiceTank

_TOUCHING_M, _NO_FLOW_LS = 0.1, 1e-9


@dataclass(frozen=True)
class MainsSupply:
    """The nodes of the mains. Those on one connected main have the same number in `main`."""

    points: list[Feature]
    main: list[int]
    pump_hours: float
    lifted: frozenset[int] = frozenset()  # The routes of these mains were found to need a pump.
    passing_on: frozenset[int] = frozenset()  # A route leaves from these points.
    relaying: frozenset[int] = frozenset()  # Two drawn lines meet at these, as at a sump.

    @classmethod
    def of(cls, network: DrawnNetwork, pump_hours: float) -> MainsSupply:
        if not network.all_lines:
            return cls([], [], pump_hours)
        lines, points = (
            shapes_of(network.all_lines),
            [as_source(each) for each in network.all_points],
        )
        tree = shapely.STRtree(lines)
        labels = connected_labels(len(lines), *tree.query(lines, "dwithin", _TOUCHING_M))
        main = [
            -1 if each.shape is None else int(labels[tree.nearest(each.shape)]) for each in points
        ]
        keys = [line[DRAWN_AS] or "" for line in network.all_lines]
        lifted = {
            int(n) for n, key in zip(labels, keys) if key.startswith(route_key(Regime.PUMPED))
        }
        starts = shapely.get_point(lines[[is_route(key) for key in keys]], 0)
        passing_on = {
            row
            for row, each in enumerate(points)
            if shapely.dwithin(each.shape, starts, _TOUCHING_M).any()
        }
        drawn = shapely.union_all(lines[[not is_route(key) for key in keys]])
        rings = shapely.boundary(shapely.buffer(shapes_of(points), 5 * _TOUCHING_M))
        relaying = np.flatnonzero(
            shapely.get_num_geometries(shapely.intersection(rings, drawn)) > 1
        )
        sets = lifted, passing_on, set(relaying.tolist()) - passing_on
        return cls(points, main, pump_hours, *map(frozenset, sets))

    @property
    def has_pumps(self) -> bool:
        rows = range(len(self.points))
        return any(
            self.is_pumped(row) or self.points[row][f.NODE_KIND] == NodeKind.PUMP for row in rows
        )

    def is_pumped(self, row: int) -> bool:
        """A main that is known to need a pump has one at its sources, unless one lies low."""
        sources = self._on_main(self.main[row], NodeKind.SOURCE)
        if self.main[row] in self.lifted and not any(map(self._lies_low, sources)):
            return row in sources or self._lies_low(row)
        return self._lies_low(row)

    def _lies_low(self, row: int) -> bool:
        """A source is pumped if a tank on its main lies higher, or if its main has no tank."""
        point, tanks = self.points[row], self._on_main(self.main[row], NodeKind.TANK)
        if point[f.NODE_KIND] != NodeKind.SOURCE:
            return bool(point[f.SUPPLY_LS])
        inlets = [_first(self.points[each], f.OVERFLOW_M, f.LEVEL_M, f.FLOOR_M) for each in tanks]
        return not _first(point, f.LEVEL_M) > np.max(inlets, initial=-np.inf) or not tanks

    def hours(self, row: int) -> float:
        return self.pump_hours if self.is_pumped(row) else 24.0

    def filling_hours(self, tank: str) -> float | None:
        """Gives the hours a day in which a main fills this tank, or None if no main does."""
        mains = [main for point, main in zip(self.points, self.main) if point[f.NODE_ID] == tank]
        rows = self._on_main(mains[0], NodeKind.SOURCE) if mains else None
        return None if rows is None else min(map(self.hours, rows), default=24.0)

    def yields(self) -> list[Feature]:
        """Lists the sources for the forecast's balance, unless the yield of one is unknown."""
        lines = [
            Feature(None, {}, point.number)
            | {
                d.LABEL: point[f.NODE_ID],
                d.YIELD_LS: point[f.SUPPLY_LS] or point[d.YIELD_LS],
                d.HOURS: self.hours(row),
            }
            for row, point in enumerate(self.points)
            if point[f.NODE_KIND] == NodeKind.SOURCE and _is_in_sources(point)
        ]
        return lines if all(line[d.YIELD_LS] for line in lines) else []

    def with_flows(self, tanks: Sequence[ServiceTank]) -> list[Feature]:
        """Gives the nodes with every flow that the user has left empty."""
        points = list(self.points)
        daily_m3 = {tank.name: tank.daily_m3 for tank in tanks if not tank.is_in_line}
        for main in sorted(set(self.main)):
            sources, on_main = (self._on_main(main, k) for k in (NodeKind.SOURCE, NodeKind.TANK))
            needs = {
                row: daily_m3[name]
                for row in on_main
                if (name := points[row][f.NODE_ID]) in daily_m3
            }
            weights = needs or self._weights(on_main)
            stated = {row: points[row][f.INFLOW_LS] for row in weights if points[row][f.INFLOW_LS]}
            free = {row: weight for row, weight in weights.items() if row not in stated}
            offtakes = sum(
                point[f.BASE_LS] or 0 for point, own in zip(points, self.main) if own == main
            )
            m3_per_ls = min(map(self._m3_per_ls, sources), default=M3_A_DAY_PER_LS)
            need_m3 = sum(needs.get(row, 0) for row in free) + m3_per_ls * sum(stated.values())
            # Tanks of unknown demand take all that the sources can give.
            is_open = bool(free) and not needs and any(points[row][d.YIELD_LS] for row in sources)
            need_m3 += offtakes * M3_A_DAY_PER_LS
            sent = self._sent_ls(sources, 0.0 if is_open and stated else need_m3)
            for row, flow_ls in sent.items():
                points[row] |= {f.SUPPLY_LS: flow_ls or None}
            total_ls = sum(sent.values()) if sources else need_m3 / M3_A_DAY_PER_LS
            left_ls = total_ls - offtakes - sum(stated.values())
            for row in weights if len(weights) > 1 or not sources else ():
                share_ls = stated.get(row) or float(left_ls * free[row] / sum(free.values()))
                own_ls = share_ls if share_ls > _NO_FLOW_LS else None
                # An inflow would have to cover what the tank passes on, so its own is a draw.
                draw = {f.BASE_LS: points[row][f.BASE_LS] or own_ls, f.INFLOW_LS: None}
                points[row] |= draw if row in self.passing_on else {f.INFLOW_LS: own_ls}
        return points

    def guessed_shares(self, tanks: Sequence[ServiceTank]) -> list[tuple[Feature, float]]:
        """Gives the tanks that share a supply with no demand to go by, and each one's flow."""
        points, served = self.with_flows(tanks), {tank.name for tank in tanks}
        found = []
        for main in sorted(set(self.main)):
            rows = self._on_main(main, NodeKind.TANK)
            if not any(points[row][f.NODE_ID] in served for row in rows):
                free = [row for row in self._weights(rows) if not self.points[row][f.INFLOW_LS]]
                found += [points[row] for row in free if len(free) > 1]
        return [(each, flow) for each in found if (flow := each[f.INFLOW_LS] or each[f.BASE_LS])]

    def _weights(self, tanks: Sequence[int]) -> dict[int, float]:
        """With no demand known, the study's tanks share by volume if all have one, else alike."""
        own = {row: self.points[row] for row in tanks if row not in self.relaying}
        own = {row: each for row, each in own.items() if str(each[DRAWN_AS]).startswith(TANKS.name)}
        by_volume = all(each[f.VOLUME_M3] or each[f.INFLOW_LS] for each in own.values())
        return {row: (by_volume and each[f.VOLUME_M3]) or 1.0 for row, each in own.items()}

    def _sent_ls(self, sources: Sequence[int], need_m3: float) -> dict[int, float]:
        """Springs are drawn on before pumps. A source that is not needed is laid for its yield."""
        points = self.points
        sent = {row: points[row][f.SUPPLY_LS] for row in sources if points[row][f.SUPPLY_LS]}
        left_m3 = need_m3 - sum(flow * self._m3_per_ls(row) for row, flow in sent.items())
        for pumped in (False, True):
            rows = [row for row in sources if row not in sent and self.is_pumped(row) == pumped]
            most = [points[row][d.YIELD_LS] or need_m3 / self._m3_per_ls(row) for row in rows]
            capacity_m3 = sum(flow * self._m3_per_ls(row) for row, flow in zip(rows, most))
            share = left_m3 / capacity_m3 if 1e-9 * need_m3 < left_m3 < capacity_m3 else 1.0
            sent.update({row: float(share * flow) for row, flow in zip(rows, most)})
            left_m3 -= share * capacity_m3
        return sent

    def _m3_per_ls(self, row: int) -> float:
        return M3_A_DAY_PER_LS * self.hours(row) / 24

    def _on_main(self, main: int, kind: NodeKind) -> list[int]:
        pairs = enumerate(zip(self.points, self.main))
        return [row for row, (point, own) in pairs if own == main and point[f.NODE_KIND] == kind]


def _is_in_sources(point: Feature) -> bool:
    return str(point[DRAWN_AS]).startswith(SOURCES.name)


def as_source(point: Feature) -> Feature:
    is_plain = _is_in_sources(point) and point[f.NODE_KIND] is None
    return point | {f.NODE_KIND: str(NodeKind.SOURCE)} if is_plain else point


def _first(point: Feature, *fields: Field) -> float:
    known = (point[field] for field in fields if isinstance(point[field], (int, float)))
    return next(known, np.nan)
