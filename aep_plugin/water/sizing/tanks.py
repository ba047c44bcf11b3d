"""Tanks in line part a network: an inlet becomes a demand, and outlets start from the floor."""

from dataclasses import dataclass, replace

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Floats, Ints, NodeKind, Table, at_rows, first_known
from ...terrain.network import connected_labels
from ..hours import ever_served
from ..link_curves import PowerPump
from ..model import SolverKind, WaterModel
from .scheme import SizingBrief, WaterScheme

# So little demand loses no head, but keeps the reducing valves at their settings.
_TRICKLE = 1e-5


@dataclass(frozen=True)
class TankLayout:
    """The scheme's links and nodes, and after those nodes one for each inlet of a tank."""

    model: WaterModel  # It is at the peak hour, with the tanks low.
    origin: Ints  # Each node stands for this node of the scheme.
    top_m: Floats  # This is each fixed head, with the tanks full.
    is_tank: Bools  # An inlet is not a tank.
    served: Bools
    pmin_m: Floats  # It is NaN where there is no limit.
    pmax_m: Floats
    inflow: Floats  # Each inlet takes this while it fills, or 0 if it takes whatever comes.
    needs_valve: Bools  # Only a flow valve that is not yet drawn holds these inlets to that.

    @property
    def is_inlet(self) -> Bools:
        return self.origin != np.arange(len(self.origin))

    def at_rest(self, model: WaterModel) -> WaterModel:
        """This model with its tanks full, no demand, and any pumps still running."""
        pumped = (model.demand < 0).any() or (model.kind == SolverKind.PUMP).any()
        # A pump known only by its power has no head at no flow.
        runs_on = any(isinstance(curve, PowerPump) for curve in model.curves.values())
        drawn = np.where((model.demand < 0) | runs_on, model.demand, _TRICKLE * model.demand)
        full = self.is_tank & (not pumped)
        return replace(model, level_m=self.top_m, demand=drawn, full=full, emitters=None)


def low_levels(model: WaterModel, nodes: Table) -> Floats:
    """Gives each fixed head, with the tanks at their floors."""
    return first_known(
        np.where(nodes[f.NODE_KIND] == NodeKind.TANK, nodes[f.FLOOR_M], np.nan), model.level_m
    )


def split_at_tanks(scheme: WaterScheme, brief: SizingBrief) -> TankLayout:
    model, nodes, service = scheme.model, scheme.nodes, brief.service
    is_tank = nodes[f.NODE_KIND] == NodeKind.TANK
    floor = low_levels(model, nodes)
    top = np.where(is_tank, first_known(nodes[f.OVERFLOW_M], model.level_m), model.level_m)
    served = ever_served(model, scheme.hours)
    pmin = first_known(nodes[f.PMIN_M], np.where(served, service.min_pressure_m, np.nan))
    pmax = first_known(nodes[f.PMAX_M], np.where(served, service.max_pressure_m or np.nan, np.nan))
    pmin[model.fixed] = pmax[model.fixed] = np.nan

    supply = _Supply(scheme, floor, model.ground_m + pmin)
    tank, piece = supply.inlets.T
    is_head = supply.holding_inlets(top)
    valve = np.where(is_head, -1, supply.flow_valves())
    inflow = supply.inflows(brief.sizing.supply_hours, at_rows(model.setting, valve))
    inflow[is_head] = 0
    ends = np.column_stack([model.start, model.end])
    for number, (its_tank, its_piece) in enumerate(supply.inlets):
        ends[(ends == its_tank) & (supply.of_link == its_piece)[:, None]] = (
            model.node_count + number
        )
    origin, none = np.append(np.arange(model.node_count), tank), np.full(len(piece), np.nan)
    inlet_level = np.where(is_head, top[tank], np.nan)
    emitters = model.emitters
    split = replace(
        model,
        start=ends[:, 0],
        end=ends[:, 1],
        ground_m=model.ground_m[origin],
        demand=np.append(model.demand, inflow),
        # The inlet's demand stands for its valve, which must not hold the same flow twice.
        setting=np.where(np.isin(np.arange(model.link_count), valve), np.nan, model.setting),
        level_m=np.append(floor, inlet_level),
        full=np.zeros(len(origin), dtype=bool),
        empty=np.zeros(len(origin), dtype=bool),
        pressure_demand=None,
        emitters=emitters
        and replace(emitters, coefficient=np.append(emitters.coefficient, 0 * tank)),
    )
    return TankLayout(
        split,
        origin,
        np.append(top, inlet_level),
        np.pad(is_tank, (0, len(tank))),
        np.pad(served, (0, len(tank))),
        np.append(pmin, np.where(is_head, np.nan, (top - model.ground_m)[tank])),
        np.append(pmax, none),
        inflow,
        ~is_head & (valve < 0),
    )


class _Supply:
    """Follows the water from piece to piece of the network, the pieces being what tanks part."""

    def __init__(self, scheme: WaterScheme, floor_m: Floats, needed_m: Floats) -> None:
        self.scheme, self.floor_m, self.needed_m = scheme, floor_m, needed_m
        model = self.model = scheme.model
        self.is_tank = scheme.nodes[f.NODE_KIND] == NodeKind.TANK
        links = np.flatnonzero(~model.closed)
        link, node = np.tile(links, 2), np.append(model.start[links], model.end[links])
        at_tank = self.is_tank[node]
        count = model.link_count + model.node_count
        piece = connected_labels(count, link[~at_tank], model.link_count + node[~at_tank])
        self.of_link, self.of_node = np.split(piece, [model.link_count])
        self.beside: dict[int, set[int]] = {}
        for tank, its_piece in zip(node[at_tank].tolist(), piece[link[at_tank]].tolist()):
            self.beside.setdefault(tank, set()).add(its_piece)
        self.outlets: dict[int, set[int]] = {}
        # Rows of a tank and a piece that fills it, from upstream to downstream.
        self.inlets = np.array(self._follow_the_water(), dtype=int).reshape(-1, 2)

    def flow_valves(self) -> Ints:
        """Gives the user's flow valve on the line that leads only to each inlet, or else -1."""
        model, found = self.model, np.full(len(self.inlets), -1)
        for number, (node, piece) in enumerate(self.inlets):
            left = (self.of_link == piece) & ~model.closed
            while (
                len(at := np.flatnonzero(left & ((model.start == node) | (model.end == node)))) == 1
            ):
                link, left[at] = at[0], False
                if model.kind[link] == SolverKind.FCV and model.end[link] == node:
                    found[number] = link if np.isfinite(model.setting[link]) else -1
                    break
                node = model.start[link] + model.end[link] - node
                if model.fixed[node] or model.demand[node]:
                    break
        return found

    def inflows(self, supply_hours: float, valve_flow: Floats) -> Floats:
        """Gives each inlet's flow: as set or given, or the peak day downstream in these hours."""
        given, peak_day = self.scheme.nodes[f.INFLOW_LS] / 1000, self.scheme.peak_day
        use = np.bincount(self.of_node, peak_day, len(self.of_link) + len(self.of_node))
        fed = [piece for pieces in self.outlets.values() for piece in pieces]
        feeders = np.bincount(np.array(fed, dtype=int), minlength=len(use))
        inlet_count = np.bincount(self.inlets[:, 0], minlength=len(given))
        inflow = np.zeros(len(self.inlets))
        for number, (tank, piece) in reversed(list(enumerate(self.inlets))):
            daily = peak_day[tank] + sum(use[p] / feeders[p] for p in self.outlets[tank])
            daily = max(daily, 0) / inlet_count[tank]
            stated = first_known(valve_flow[number], given[tank] / inlet_count[tank])
            inflow[number] = first_known(stated, daily * 24 / supply_hours)
            use[piece] += daily or inflow[number] * supply_hours / 24
        return inflow

    def holding_inlets(self, top_m: Floats) -> Bools:
        """Where only sources pump into a piece, its highest tank takes whatever they give."""
        held = set(self.of_node[self.model.fixed & ~self.is_tank].tolist()).union(
            *self.outlets.values()
        )
        holds = np.zeros(len(self.inlets), dtype=bool)
        for number in np.argsort(-top_m[self.inlets[:, 0]], kind="stable"):
            holds[number] = self.inlets[number, 1] not in held
            held.add(self.inlets[number, 1])
        return holds

    def _follow_the_water(self) -> list[tuple[int, int]]:
        model, inlets = self.model, []
        gives = (model.fixed | (self.scheme.nodes[f.NODE_KIND] == NodeKind.SOURCE)) & ~self.is_tank
        fed = set(self.of_node[gives].tolist())
        waiting = sorted(self.beside, key=lambda tank: -self.floor_m[tank])
        while waiting:
            reached = [tank for tank in waiting if self.beside[tank] & fed]
            for tank in reached or [self._first_tank(waiting)]:
                filling = self._filling(tank, fed)
                inlets += [(tank, piece) for piece in sorted(filling)]
                self.outlets[tank] = self.beside[tank] - filling
                waiting.remove(tank)
            fed = fed.union(*self.outlets.values())
        return inlets

    def _first_tank(self, waiting: list[int]) -> int:
        """Gives the highest tank that nothing is pumped into, for want of another supply."""
        model = self.model
        pumps = np.flatnonzero(model.kind == SolverKind.PUMP)
        pumped = set(self.of_link[pumps].tolist())
        lowest = {
            p: min(waiting, key=lambda t: (p not in self.beside[t], self.floor_m[t]))
            for p in pumped
        }
        unpumped = (t for t in waiting if all(lowest[p] == t for p in self.beside[t] & pumped))
        return next(unpumped, waiting[0])

    def _filling(self, tank: int, fed: set[int]) -> set[int]:
        """A tank at the end of a line floats on it, if it is high enough to serve it."""
        passes_on = self.beside[tank] - fed or self.model.demand[tank] > 0
        if passes_on or self.scheme.nodes[f.INFLOW_LS][tank] > 0:
            return self.beside[tank] & fed
        return {piece for piece in self.beside[tank] if not self._can_serve(tank, piece)}

    def _can_serve(self, tank: int, piece: int) -> bool:
        demand = np.where(self.of_node == piece, np.maximum(self.model.demand, 0), 0)
        return bool(demand[self.needed_m <= self.floor_m[tank]].sum() > demand.sum() / 2)
