"""The flow in each pipe of a branched main, from what sources give and what tanks take."""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from ..core.api import N_, NODE, Bools, Floats, InputError, Ints, NodeKind, Progress
from ..terrain.network import Network
from ..water.reduction import Forest, search
from .directions import Leg, fed_legs
from .ports import Ports
from .works import MainWorks

# Flows that the user gave agree if they are within this share of one another.
AGREEMENT = 0.005
# A pump drawn as a point this near its tank is that tank's station.
_PUMP_REACH_M = 100.0
# A source on the main whose water is deeper than this is a well.
_DEEPEST_SUMP_M = 5.0
_LEAST_RELAY_LIFT_M = 10.0


@dataclass(frozen=True)
class MainFlows:
    network: Network  # Every pipe is drawn in the direction of its flow.
    works: MainWorks
    flow: Floats  # This is in m³/s, and NaN in a pipe that is closed or has no source.
    pumped: Bools  # These pipes are fed by a pump or a relay that the user placed.


def find_flows(
    network: Network, works: MainWorks, closed: Bools, pumps: bool, progress: Progress
) -> MainFlows:
    """With `pumps`, what sources give must be carried. Without, what the ends draw comes first."""
    while True:
        balance = _FlowBalance(network, works, closed, pumps, progress)
        flows = balance.flows()
        relays = _relays(flows) if pumps else np.zeros(network.node_count, dtype=bool)
        if not relays.any():
            break
        text = N_(
            "it is taken as a relay station, since the flow that it pumps arrives from below. "
            "Set its kind to tank to say so."
        )
        progress.warn("source_as_relay", text, NODE, np.flatnonzero(relays))
        works = replace(works, kind=np.where(relays, NodeKind.TANK, works.kind))
    on_main = np.intersect1d(np.flatnonzero(works.is_source), flows.network.end[flows.flow > 0])
    if len(on_main):
        text = N_("it adds its flow to the main. If it is a relay station, set its kind to tank.")
        progress.warn("source_on_main", text, NODE, on_main)
    idle = np.setdiff1d(flows.network.end[flows.flow > 0], flows.network.start[flows.flow > 0])
    if len(idle := idle[works.is_tank[idle] & np.isfinite(works.supply[idle])]):
        text = N_(
            "it has supply_ls, but is taken as the tank that the main fills. If the water leaves "
            "from it, set its kind to source."
        )
        progress.warn("supply_at_end", text, NODE, idle)
    return flows


def _relays(flows: MainFlows) -> Bools:
    """Finds the sources at ground level that give just what they receive from a lower one."""
    network, works = flows.network, flows.works
    pipes = np.flatnonzero(flows.flow > 0)
    arriving = np.bincount(network.end[pipes], flows.flow[pipes], network.node_count)
    lowest_m = works.outlet_m[works.is_source].min(initial=np.inf)
    return (
        works.is_source
        & np.isclose(arriving, works.supply, rtol=AGREEMENT)
        & (works.outlet_m > network.ground_m - _DEEPEST_SUMP_M)
        & (works.outlet_m > lowest_m + _LEAST_RELAY_LIFT_M)
    )


class _FlowBalance:
    """Demands are gathered upstream, then supplies are shared out downstream."""

    def __init__(
        self, network: Network, works: MainWorks, closed: Bools, pumps: bool, progress: Progress
    ) -> None:
        self.network, self.works, self.pumps, self.progress = network, works, pumps, progress
        self.ports = Ports.of(network, works.is_tank, closed)
        self.node = self.ports.node
        self.legs = fed_legs(network, works, self.ports, closed, pumps)
        self.leaving: dict[int, list[Leg]] = defaultdict(list)
        for leg in self.legs:
            for port in leg.feeders:
                self.leaving[self.node[port]].append(leg)
        filled = [port for leg in self.legs for port in leg.filled]
        self.inlets = np.bincount(self.node[filled], minlength=network.node_count)
        self.draw = np.where(works.is_tank, 0, works.draw)[self.node]
        self.wanted = np.full(len(self.node), np.nan)  # The tank at each port wants this flow.
        self.demand: dict[Leg, float] = {}
        self.entering = np.zeros(len(self.node))
        self.received = np.zeros(network.node_count)
        self.pumped = np.zeros(len(self.node), dtype=bool)

    def flows(self) -> MainFlows:
        for leg in reversed(self.legs):
            self.wanted[leg.filled] = [self._wanted(node) for node in self.node[leg.filled]]
            if np.isfinite(self.works.supply[self.node[leg.feeders]]).all():
                # What a shared tank wants is asked of all its mains together.
                self.wanted[[p for p in leg.filled if self.inlets[self.node[p]] > 1]] = np.nan
            self.demand[leg] = self.draw[leg.ports].sum() + self.wanted[leg.filled].sum()
        running = [leg for leg in self.legs if self._share(leg)]
        wet = {node for leg in running for node in self.node[leg.tanks]}
        idle = [leg for leg in self.legs if leg not in running and self.node[leg.feeders[0]] in wet]
        return self._in_pipes([leg.feeders[0] for leg in (*running, *idle)])

    def _wanted(self, tank: int) -> float:
        works = self.works
        if np.isfinite(works.inflow[tank]):
            return works.inflow[tank]
        onward = sum(self.demand.get(leg, np.nan) for leg in self.leaving[tank])
        if np.isfinite(works.supply[tank]) and not onward >= works.supply[tank]:
            onward = works.supply[tank]
        return works.draw[tank] + onward or np.nan

    def _needed(self, tank: int) -> float:
        """Gives what a tank must receive. Its own pumps ask for nothing, since they can rest."""
        if np.isfinite(self.works.inflow[tank]):
            return self.works.inflow[tank]
        needed = self.works.draw[tank]
        for leg in (leg for leg in self.leaving[tank] if len(leg.feeders) == 1):
            own = [node for node in self.node[leg.filled] if self.inlets[node] == 1]
            needed += self.draw[leg.ports].sum() + sum(map(self._needed, own))
        return needed

    def _supply(self, leg: Leg, node: int) -> float:
        """Gives the flow that the user says this node sends into this stretch."""
        others = [other for other in self.leaving[node] if other is not leg]
        if others and not np.isnan(self.demand[leg]):
            return np.nan
        if any(np.isnan(self.demand[other]) for other in others):
            raise self._undivided([*leg.filled, *(p for other in others for p in other.filled)])
        return self.works.supply[node]

    def _share(self, leg: Leg) -> bool:
        """Sets what enters and leaves at each port, and tells whether any water runs."""
        feeders, demand = self.node[leg.feeders], self.demand[leg]
        if demand == 0:
            return False
        given = np.array([self._supply(leg, node) for node in feeders])
        pumps = self._pumps_in(leg)
        if len(pumps) and np.isnan(given).all():
            given[0] = self.works.supply[pumps[0]]
        # A source or a lake is pumped only if it must be.
        is_station = np.isfinite(given) & (self.works.kind[feeders] == NodeKind.TANK)
        self.pumped[leg.ports] = self.pumps and (len(pumps) > 0 or is_station.any())
        given = self._completed(leg, given)
        self._warn_if_drained(feeders, given)
        self.entering[leg.ports] = -self.draw[leg.ports]
        self.entering[leg.feeders] += given
        taken = self._taken(leg, given.sum() - self.draw[leg.ports].sum())
        self.entering[leg.filled] = -taken
        self.received[self.node[leg.filled]] += taken
        return True

    def _completed(self, leg: Leg, given: Floats) -> Floats:
        """Completes the supplies, where one is missing or gravity gives only what is drawn."""
        feeders, demand = self.node[leg.feeders], self.demand[leg]
        if len(given) == 1 and demand > 0 and (np.isnan(given[0]) or not self.pumps):
            if given[0] < demand * (1 - AGREEMENT):
                text = N_("it gives {given:.4g} L/s, less than the {demand:.4g} L/s designed for.")
                flows = {"given": 1000 * given[0], "demand": 1000 * demand}
                self.progress.warn("short_supply", text, NODE, feeders, **flows)
            return np.array([demand])
        if len(given) == 1 and np.isnan(given[0]):
            tank = feeders[0]
            others = sum(self.demand[other] for other in self.leaving[tank] if other is not leg)
            passed_on = self.received[tank] - self.works.draw[tank] - others
            given = np.array([passed_on if passed_on > 0 else np.nan])
        if np.isnan(given).any():
            text = N_(
                "the flow is not known. Fill supply_ls on each source, or else inflow_ls on each "
                "tank and base_ls on each other end."
            )
            unknown = self.node[leg.filled][np.isnan(self.wanted[leg.filled])]
            raise InputError("no_flow", text, NODE, [*feeders[np.isnan(given)], *unknown])
        return given

    def _warn_if_drained(self, feeders: Ints, given: Floats) -> None:
        for tank, flow in zip(feeders, given):
            if 0 < self.received[tank] < flow * (1 - AGREEMENT):
                text = N_(
                    "it sends on {sent:.4g} L/s but receives {received:.4g} L/s, so the main that "
                    "leaves it can run only part of the time."
                )
                flows = {"sent": 1000 * flow, "received": 1000 * self.received[tank]}
                self.progress.warn("tank_drained", text, NODE, tank, **flows)

    def _taken(self, leg: Leg, left: float) -> Floats:
        """Gives what each tank of the stretch takes of the flow that the offtakes leave."""
        taken, tanks = self.wanted[leg.filled], self.node[leg.filled]
        free = np.isnan(taken) | (len(taken) == 1)
        unsaid = np.isnan(self.works.inflow[tanks])
        free |= unsaid & (unsaid.sum() == 1)
        if free.sum() > 1:
            raise self._undivided(np.array(leg.filled)[free].tolist())
        rest, given = left - taken[~free].sum(), left + self.draw[leg.ports].sum()
        if rest < -AGREEMENT * given or (not free.any() and rest > AGREEMENT * given):
            text = N_(
                "{given:.4g} L/s enter the main here, but {drawn:.4g} L/s leave it. Make "
                "supply_ls equal to the sum of base_ls and inflow_ls, or fill inflow_ls on every "
                "tank but one, which then takes the rest."
            )
            flows = {"given": 1000 * given, "drawn": 1000 * (given - rest)}
            raise InputError("unbalanced", text, NODE, [*self.node[leg.feeders], *tanks], **flows)
        differs = np.abs(self.works.inflow[tanks] - rest) > AGREEMENT * given
        for tank in tanks[free & differs & (self.inlets[tanks] == 1)]:
            text = N_("it receives the {flow:.4g} L/s that are supplied, and not its inflow_ls.")
            self.progress.warn("inflow_overruled", text, NODE, tank, flow=1000 * rest)
        return np.where(free, max(rest, 0), taken)

    def _undivided(self, ports: list[int]) -> InputError:
        text = N_(
            "the flow cannot be shared among these tanks. Fill inflow_ls on all but one of them, "
            "or supply_ls on any that gives water."
        )
        return InputError("undivided", text, NODE, self.node[ports])

    def _pumps_in(self, leg: Leg) -> Floats:
        nodes = self.node[leg.ports]
        pumps = nodes[(self.works.kind[nodes] == NodeKind.PUMP) & self.pumps]
        xy = self.network.xy
        for pump in pumps:
            if np.hypot(*(xy[self.node[leg.feeders]] - xy[pump]).T).min() > _PUMP_REACH_M:
                text = N_(
                    "the pump is more than {reach:g} m from the tank or source that feeds it. "
                    "Give it a sump: set its kind to tank and fill level_m."
                )
                raise InputError("booster", text, NODE, pump, reach=_PUMP_REACH_M)
        return pumps

    def _in_pipes(self, roots: list[int]) -> MainFlows:
        start, end, count = self.ports.start, self.ports.end, len(self.node)
        parent = search(count, start, end, np.array(roots, dtype=int))
        beyond = -Forest(np.where(parent == count, -1, parent)).sum_below(self.entering)
        outward = parent[end] == start
        flow = beyond[np.where(outward, end, start)]
        flow[np.abs(flow) < 1e-12] = 0
        fed = parent[start] >= 0
        network = self.network.reverse(fed & (outward == (flow < 0)))
        needed = np.full(network.node_count, np.nan)
        needed[self.inlets > 0] = list(map(self._needed, np.flatnonzero(self.inlets).tolist()))
        works = replace(self.works, needed=needed)
        return MainFlows(network, works, np.where(fed, np.abs(flow), np.nan), self.pumped[start])
