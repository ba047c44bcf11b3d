"""Makes the system that one event acts on: the main, its pumps, its valves and its protection."""

import numpy as np

from ..core.api import N_, NODE, PIPE, Bools, InputError, Progress, first_known
from .air_valve import AirValve
from .criteria import Scenario
from .layout import SurgeLayout
from .links import ReliefValve, bore_resistance
from .main import SurgeMain
from .pumps import add_pumps, operate_pumps
from .stores import Store, Tower, Vessel
from .system import SurgeSystem
from .valves import add_valves, operate_valves

_NO_FLOW = 1e-7


def assemble(main: SurgeMain, scenario: Scenario, progress: Progress) -> SurgeSystem:
    """The vessels at the operated pumps come first among the stores."""
    layout, event = SurgeLayout(main, scenario.run.cover_m), scenario.event
    if not layout.is_pipe.any():
        text = N_("no open pipe leads to a tank or a reservoir. Give one its level_m.")
        raise InputError("no_source", text, PIPE)
    plain = add_valves(layout)
    pumps = add_pumps(layout, scenario, progress)
    if event.event.of_pumps:
        operate_pumps(layout, pumps, scenario, progress)
    elif event.event.of_valves:
        operate_valves(layout, plain, event, progress)
    layout.keep_operated_stretches()
    _Protector(layout, scenario, progress).add_all([pump.down for pump in pumps])
    system = layout.system()
    _note_draws(system, progress)
    return system


def _note_draws(system: SurgeSystem, progress: Progress) -> None:
    piped = np.union1d(system.pipes.start, system.pipes.end)
    if system.operated and len(draws := piped[system.nodes.demand[piped] > _NO_FLOW]):
        text = N_("it draws its flow whatever the pressure, and so damps no wave.")
        progress.note("fixed_draw", text, NODE, system.nodes.origin[draws])


class _Protector:
    def __init__(self, layout: SurgeLayout, scenario: Scenario, progress: Progress) -> None:
        self.layout, self.fittings, self.progress = layout, layout.main.fittings, progress
        self.criteria, self.water = scenario.protection, scenario.water

    def add_all(self, pump_nodes: list[int]) -> None:
        layout, fittings, criteria = self.layout, self.fittings, self.criteria
        stretch = layout.stretches()
        in_run = np.isin(stretch, stretch[layout.ends[0, layout.is_pipe]])
        pump_nodes = [node for node in dict.fromkeys(pump_nodes) if in_run[node]]
        for node in pump_nodes:
            self._pump_vessel(node)
        if criteria.vessel_air_m3 and not pump_nodes:
            text = N_("there is no pump for VESSEL_AIR_M3 to stand at. Fill air_m3 on a node.")
            self.progress.warn("vessel_without_pump", text)
        at_pumps = {layout.nodes[node].origin for node in pump_nodes}
        for origin, node in self._places(in_run).items():
            if fittings.air_m3[origin] > 0 and origin not in at_pumps:
                self._vessel(node, *self._own_vessel(origin))
            if fittings.tower_m2[origin] > 0:
                throttle = self._throttle(float(fittings.orifice_mm[origin]))
                self._store(Tower(node, throttle, area_m2=float(fittings.tower_m2[origin])))
            if fittings.relief_m[origin] > 0:
                self._relief_valve(node, origin)
            if fittings.vent_mm[origin] > 0:
                self._air_valve(node, origin)

    def _own_vessel(self, origin: int) -> list[float]:
        """Gives the air, the orifice and the total volume typed on a node, with 0 for none."""
        sizes = self.fittings.air_m3, self.fittings.orifice_mm, self.fittings.vessel_m3
        return [float(np.nan_to_num(size[origin])) for size in sizes]

    def _pump_vessel(self, node: int) -> None:
        """Each size is the parameter's if that is set, and otherwise the node's."""
        criteria, origin = self.criteria, self.layout.nodes[node].origin
        given = criteria.vessel_air_m3, criteria.orifice_mm, criteria.vessel_m3
        pairs = list(zip(given, self._own_vessel(origin)))
        if any(size and own and size != own for size, own in pairs):
            text = N_("the vessel's parameters replace its air_m3, orifice_mm or vessel_m3.")
            self.progress.warn("vessel_replaced", text, NODE, origin)
        air_m3, orifice_mm, total_m3 = (size or own for size, own in pairs)
        if air_m3:
            self._vessel(node, air_m3, orifice_mm, total_m3)

    def _places(self, in_run: Bools) -> dict[int, int]:
        """Maps each network node to its node under pressure, or a valve's upper side."""
        nodes = self.layout.nodes
        free = [n for n in np.flatnonzero(in_run).tolist() if np.isnan(nodes[n].level_m)]
        places = {nodes[node].origin: node for node in reversed(free)}
        fittings = self.fittings
        protects = (fittings.air_m3 > 0) | (fittings.tower_m2 > 0) | (fittings.relief_m > 0)
        if idle := [origin for origin in np.flatnonzero(protects) if origin not in places]:
            text = N_("its device plays no part: it is on a free surface, or outside this run.")
            self.progress.warn("idle_device", text, NODE, idle)
        return places

    def _throttle(self, orifice_mm: float) -> float:
        return (
            bore_resistance(orifice_mm / 1000, self.criteria.orifice_k) if orifice_mm > 0 else 0.0
        )

    def _vessel(self, node: int, air_m3: float, orifice_mm: float, total_m3: float) -> None:
        at, criteria = self.layout.nodes[node], self.criteria
        vacuum_m = at.pipe_m + criteria.vessel_water_m - float(self.water.air_head_m(at.pipe_m))
        if at.head_m <= vacuum_m or 0 < total_m3 <= air_m3:
            text = N_("this vessel holds no water. Check its total volume and VESSEL_WATER_M.")
            raise InputError("empty_vessel", text, NODE, at.origin)
        air = {"air_m3": air_m3, "total_m3": total_m3, "exponent": criteria.air_exponent}
        throttle = self._throttle(orifice_mm)
        self._store(Vessel(node, throttle, running_m=at.head_m, vacuum_m=vacuum_m, **air))

    def _store(self, store: Store) -> None:
        if any(other.node == store.node for other in self.layout.stores):
            text = N_("it has both a vessel and a tower. Keep one of them.")
            raise InputError("two_stores", text, NODE, self.layout.nodes[store.node].origin)
        self.layout.stores.append(store)

    def _relief_valve(self, node: int, origin: int) -> None:
        layout, at = self.layout, self.layout.nodes[node]
        set_m, pressure_m = float(self.fittings.relief_m[origin]), at.head_m - at.pipe_m
        if set_m <= pressure_m:
            text = N_("relief_m is below the steady pressure of {pressure:.1f} m. Raise it.")
            raise InputError("relief_open", text, NODE, origin, pressure=pressure_m)
        bore_m = float(self.fittings.relief_mm[origin]) / 1000
        if np.isnan(bore_m):
            text = N_("the relief valve is taken as half the pipe's bore. Fill relief_mm.")
            self.progress.warn("relief_assumed", text, NODE, origin)
            bore_m = layout.bore_at(node) / 2
        layout.links.append(ReliefValve(node, layout.twin(node, at.pipe_m), 0.0, set_m, bore_m))

    def _air_valve(self, node: int, origin: int) -> None:
        pipe_m = self.layout.nodes[node].pipe_m
        outlet_mm = first_known(self.fittings.release_mm[origin], self.criteria.air_release_mm)
        bores_m = float(self.fittings.vent_mm[origin]) / 1000, float(outlet_mm) / 1000
        outside, atmosphere_m = self.layout.twin(node, pipe_m), float(self.water.air_head_m(pipe_m))
        self.layout.links.append(AirValve(outside, node, 0.0, atmosphere_m, *bores_m))
