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
from .layers import SOURCES
from .networks import DrawnNetwork
from .tanks import ServiceTank

_TOUCHING_M = 0.1


@dataclass(frozen=True)
class MainsSupply:
    """The nodes of the mains. Those on one connected main have the same number in `main`."""

    points: list[Feature]
    main: list[int]
    pump_hours: float
    lifted: frozenset[int] = frozenset()  # The routes of these mains were found to need a pump.
    passing_on: frozenset[int] = frozenset()  # A route leaves from these points.

    @classmethod
    def of(cls, network: DrawnNetwork, pump_hours: float) -> MainsSupply:
        if not network.all_lines:
            return cls([], [], pump_hours)
        lines, points = (
            shapes_of(network.all_lines),
            [_as_source(each) for each in network.all_points],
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
        return cls(points, main, pump_hours, frozenset(lifted), frozenset(passing_on))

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
        points, daily_m3 = (
            list(self.points),
            {tank.name: tank.daily_m3 for tank in tanks if not tank.is_in_line},
        )
        for main in sorted(set(self.main)):
            filled = {
                row: daily_m3[points[row][f.NODE_ID]]
                for row in self._on_main(main, NodeKind.TANK)
                if points[row][f.NODE_ID] in daily_m3
            }
            offtakes = sum(
                point[f.BASE_LS] or 0 for point, own in zip(points, self.main) if own == main
            )
            need_m3, sources = sum(filled.values()), self._on_main(main, NodeKind.SOURCE)
            sent = self._sent_ls(sources, need_m3 + offtakes * M3_A_DAY_PER_LS)
            for row, flow_ls in sent.items():
                points[row] |= {f.SUPPLY_LS: flow_ls or None}
            total_ls = sum(sent.values()) - offtakes if sources else need_m3 / M3_A_DAY_PER_LS
            for row, own_m3 in filled.items() if len(filled) > 1 or not sources else ():
                # An inflow would have to cover what the tank passes on, so its own is a draw.
                field = f.BASE_LS if row in self.passing_on else f.INFLOW_LS
                points[row] |= {field: points[row][field] or float(total_ls * own_m3 / need_m3)}
        return points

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


def _as_source(point: Feature) -> Feature:
    is_plain = _is_in_sources(point) and point[f.NODE_KIND] is None
    return point | {f.NODE_KIND: str(NodeKind.SOURCE)} if is_plain else point


def _first(point: Feature, *fields: Field) -> float:
    known = (point[field] for field in fields if isinstance(point[field], (int, float)))
    return next(known, np.nan)
