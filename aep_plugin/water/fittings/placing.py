"""Puts every kind of fitting on a designed network."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Floats, Ints, LinkKind, NodeKind, Progress
from ...terrain.ground import Surface
from ...terrain.loads import Consumers
from ...terrain.network import Network
from ...terrain.summits import summits
from ..checks import ServiceCriteria
from ..fire.cases import HydrantCriteria, Hydrants
from ..segments.split import valves_at_nodes
from ..sizing.fields import NEED_LS
from .connections import house_connections, valves_without_buildings
from .criteria import ValveCriteria
from .fields import PartKind
from .hydrant_sites import hydrant_sites
from .pipework import AT_NODE_M, SET_BACK_M, DesignedPipes, Fitting, side_at
from .settled import LocatedFittings
from .specials import Specials
from .valves import Place, isolating_valves

# The user's air valve or washout stands for one that would be proposed this near it.
_SAME_CREST_M = 25.0


class FittingBrief(NamedTuple):
    valves: ValveCriteria
    service: ServiceCriteria
    fire: HydrantCriteria
    settled: LocatedFittings
    consumers: Consumers | None
    dem: Surface | None
    surveyed: Network  # This is the same network, with the ground in which crests are sought.


def place_fittings(
    pipework: DesignedPipes, brief: FittingBrief, progress: Progress
) -> list[Fitting]:
    settled, network = brief.settled, pipework.network
    found = [
        Fitting(kind, pipe, at_m, is_proposed=False, exists=pipework.is_kept[pipe])
        for kind, pipe, at_m, omit in zip(*settled)
        if not omit
    ]
    shut_side = _shut_sides(pipework, brief.service)
    found += [
        Fitting(PartKind.BOUNDARY, *pipework.place_of(pipe, shut_side[pipe], SET_BACK_M))
        for pipe in np.flatnonzero(shut_side >= 0).tolist()
    ]
    standing, barred = valve_places(pipework, found), settled.places(PartKind.VALVE, omit=True)
    valves = isolating_valves(pipework, standing, barred, brief.valves, progress)
    found += [Fitting(PartKind.VALVE, *place) for place in valves]
    found += _hydrants(pipework, brief, progress)
    found += _high_and_low(pipework, brief)
    stops = [each for each in found if each.kind in (PartKind.HYDRANT, PartKind.WASHOUT)]
    is_stopped = network.marks(nodes_of(pipework, stops))
    found += Specials(pipework, brief.valves, brief.service.cover_m).place(is_stopped, progress)
    if (pipework.nodes[f.NODE_KIND] == NodeKind.STANDPOST).any():
        return found  # A village's homes have no connections, and its standposts their own valves.
    if brief.consumers is not None:
        found += house_connections(
            pipework, brief.consumers, brief.dem, shut_side, brief.service.max_pressure_m
        )
    if brief.consumers is None or not (brief.consumers.population > 0).any():
        most_m, household = brief.service.max_pressure_m, brief.valves.people_per_valve
        found += valves_without_buildings(pipework, most_m, household)
    return found


def valve_places(pipework: DesignedPipes, fittings: list[Fitting]) -> list[Place]:
    """Gives the valves among these, those that are nodes, and those of old pipes that are shut."""
    kinds = (PartKind.VALVE, PartKind.BOUNDARY)
    pipe, at_m = valves_at_nodes(pipework.network, pipework.is_valve_node)
    given_up = np.flatnonzero(pipework.is_pipe & ~pipework.is_live)
    return [
        *((each.pipe, each.at_m) for each in fittings if each.kind in kinds),
        *zip(pipe.tolist(), at_m.tolist()),
        *(pipework.place_of(old, side) for old in given_up.tolist() for side in (0, 1)),
    ]


def places_of(fittings: list[Fitting]) -> tuple[Ints, Floats]:
    pipe = np.array([each.pipe for each in fittings], dtype=int)
    return pipe, np.array([each.at_m for each in fittings], dtype=float)


def nodes_of(pipework: DesignedPipes, fittings: list[Fitting]) -> Ints:
    """Gives the node at which each stands, or -1."""
    pipe, at_m = places_of(fittings)
    side = side_at(pipework.network, pipe, at_m)
    is_on_main = np.array([each.building_xy is None for each in fittings], dtype=bool)
    return np.where((side >= 0) & is_on_main, pipework.ends[pipe, side], -1)


def _shut_sides(pipework: DesignedPipes, service: ServiceCriteria) -> Ints:
    """Gives the end at which each new closed pipe is shut, and -1 for any other.

    It is fed from the side that leaves nobody on it short, and then from the lower one.
    """
    ground = pipework.network.ground
    head_m = pipework.top_head_m[pipework.ends]
    wanted_m = ground.greatest(ground.values) + service.min_pressure_m
    lack_m = np.nan_to_num(wanted_m[:, None] - head_m, nan=np.inf).clip(0)
    from_start = np.where(
        lack_m[:, 0] == lack_m[:, 1], head_m[:, 0] <= head_m[:, 1], lack_m[:, 0] < lack_m[:, 1]
    )
    return np.where(pipework.is_new & pipework.is_closed, from_start, -1)


def _hydrants(
    pipework: DesignedPipes, brief: FittingBrief, progress: Progress
) -> Iterator[Fitting]:
    """A design that tried a fire at every node builds only as many hydrants as cover the town."""
    network, nodes = pipework.network, pipework.nodes
    is_given = nodes[f.FIRE_LS] > 0
    ours: Bools = (nodes[NEED_LS] > 0) & ~is_given
    served = (nodes[f.DEMAND_LS] > 0) & ~pipework.is_source
    if (
        brief.fire.hydrants is not Hydrants.PLACED
        and ours[served & np.isnan(nodes[f.FIRE_LS])].all()
    ):
        homes = network.xy[served if served.any() else ours]
        homes = homes if brief.consumers is None else brief.consumers.xy
        # With no pipe to cut, every hydrant stands where a fire was tried.
        sites = hydrant_sites(
            network,
            homes,
            brief.fire.hydrant_reach_m,
            network.xy[is_given],
            pipework.is_live,
            ours,
            progress=progress,
            may_cut=False,
        )
        ours = network.marks(sites.node)
    for node in np.flatnonzero(ours | is_given):
        if legs := pipework.legs[node]:
            widest = max(
                legs, key=lambda leg: (not pipework.is_closed[leg[0]], pipework.dn[leg[0]])
            )
            is_old = all(pipework.is_kept[pipe] for pipe, _ in legs)
            is_placed = ours[node] and brief.fire.hydrants is Hydrants.PLACED
            yield Fitting(
                PartKind.HYDRANT,
                *pipework.place_of(*widest),
                is_proposed=ours[node],
                exists=nodes.flags(f.KEEP)[node] or (is_old and not is_placed),
            )


def _high_and_low(pipework: DesignedPipes, brief: FittingBrief) -> Iterator[Fitting]:
    network, settled, bump_m = brief.surveyed, brief.settled, brief.valves.bump_m
    # A valve does not end the line, so its link is followed too.
    links = np.flatnonzero(np.isfinite(network.ground.least(network.ground.values)))
    if not len(links):
        return
    part = network.take(links)
    is_vented = pipework.is_source | (pipework.nodes[f.SUPPLY_LS] > 0)
    is_tank = (pipework.pipes[f.PIPE_KIND] == LinkKind.PRV) & (pipework.pipes[f.SETTING] == 0)
    is_vented |= network.marks(network.end[is_tank])
    for kind, sign in ((PartKind.AIR_VALVE, 1), (PartKind.WASHOUT, -1)):
        own = settled.kind == kind
        own_xy = network.plan.value_at(settled.pipe[own], settled.at_m[own])
        reach_m = np.where(settled.omit[own], AT_NODE_M, _SAME_CREST_M)
        for sample in summits(part, sign * part.ground.values, bump_m, is_vented, pipework.is_tap):
            pipe, at_m = links[part.ground.owner[sample]], part.ground.at[sample]
            xy = network.plan.value_at(np.array([pipe]), np.array([at_m]))
            if (np.hypot(*(own_xy - xy).T) <= reach_m).any():
                continue
            if pipework.is_new[pipe]:
                yield Fitting(kind, pipe, at_m)
            elif at_m in (0, network.length_m[pipe]):
                legs = pipework.legs[pipework.ends[pipe, int(at_m > 0)]]
                for leg in [leg for leg in legs if pipework.is_new[leg[0]]][:1]:
                    yield Fitting(kind, *pipework.place_of(*leg))
