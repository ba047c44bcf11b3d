"""An existing sewer, judged with its own sizes and inverts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..core.api import N_, NODE, Bools, Flags, Floats, Progress, first_known, is_known
from ..hydraulics.part_full import Conduits
from ..terrain.network import Network
from . import fields as s
from . import rules
from .built import BuiltSewer
from .criteria import SewerCriteria, System
from .crossings import Crossings
from .dipping import dips_as_drawn, meeting_obstacles
from .drainage import Drainage, first_of_each, reduce_at
from .flows import Loads, SewerFlows, design_flows
from .given import GivenNodes, GivenSewers
from .layout import with_lowest_outfalls
from .lifts import pumped_ls
from .obstacles import Obstacles
from .overload import FloodedSewer, Passage, real_flow, shared_by_levels
from .routing import Streets
from .sections import SurveyedConduits
from .state import Sewer
from .structures.controls import Controls
from .structures.sized import Structures

# A level or backward pipe still takes a share of the flow, as if it fell this much.
_LEAST_SLOPE = 1e-4


@dataclass(frozen=True)
class Check:
    sewer: Sewer
    given: GivenSewers
    served: Bools
    broken_pipes: Flags
    broken_nodes: Flags
    advice: Flags


def check_sewer(
    built: BuiltSewer,
    loads_on: Callable[[Network], Loads],
    criteria: SewerCriteria,
    progress: Progress,
    obstacles: Obstacles | None = None,
) -> Check:
    """Judges a sewer as it is. With no outfall given, every dead end is one."""
    network = _downstream(built, progress)
    given, loads = built.laid.on_pieces(network), loads_on(network)
    rising, closed, device = built.rising, built.closed_rows[network.pipe_row], built.device
    odd = built.odd & ~is_known(built.profile) & ~device
    law = criteria.law(first_known(given.strickler, criteria.strickler))
    passage = _passage(built, Conduits(given.diam_mm / 1000, law, given.egg), closed)
    pipes = passage.conduits.without(odd | closed | device)
    slope = (given.up_m - given.down_m) / np.maximum(network.length_m, 1e-6)
    capacity = passage.conduits.without(closed).full_flow(np.fmax(slope, _LEAST_SLOPE))
    drainage, circuit = _drainage(network, capacity, slope, closed)

    nodes, dead_end = built.nodes, ~network.marks(network.start[~closed])
    if not nodes.outfall.any():
        nodes = replace(nodes, outfall=dead_end & network.marks(network.end))
        text = N_(
            "no outfall is given, so this dead end is taken as one. Give OUTFALLS if it is not."
        )
        progress.warn("outfall_assumed", text, NODE, np.flatnonzero(nodes.outfall))
    nodes = replace(nodes, lift=nodes.lift | network.marks(network.start[rising]))
    nodes = nodes.holding_limits(criteria.system is not System.STORM)
    main_m = np.where(rising, pipes.height_m, np.nan)
    controls = Controls(network, nodes, given.spill)
    if criteria.carry_pumped:
        controls = replace(controls, pumps_ls=lambda pipe, flow: pumped_ls(flow, main_m[pipe]))
    drainage = controls.kept(drainage)

    def flows_at(travel_ms: Floats, drainage: Drainage = drainage) -> SewerFlows:
        inflow_ls = nodes.inflow_ls
        return design_flows(network, drainage, loads, inflow_ls, travel_ms, criteria, controls)

    flows = flows_at(np.ones(len(slope)))
    sewer = Sewer(
        network,
        drainage,
        nodes,
        pipes,
        given.up_m,
        given.down_m,
        rising,
        loads,
        flows,
        criteria,
        progress,
    )
    # The time spent in a rising main depends on its flow.
    for _ in range(3 if rising.any() else 1):
        sewer = replace(sewer, flows=flows_at(sewer.travel_ms))

    is_forked = (drainage.share < 1) & ~given.spill & ~nodes.throttled[network.start]
    if is_forked.any():
        by_levels = shared_by_levels(drainage, real_flow(sewer, passage)).share
        drainage = replace(drainage, share=np.where(is_forked, by_levels, drainage.share))
        sewer = replace(sewer, drainage=drainage, flows=flows_at(sewer.travel_ms, drainage))
    overloaded = sewer.broken[rules.CAPACITY]
    if sewer.flooded.any():
        sewer = _as_it_floods(sewer, passage)

    sewer = replace(sewer, dips=dips_as_drawn(built.site.pipes, network, sewer.invert, rising))
    wall_m = given.wall_mm / 1000
    clashing = Crossings.of(network, rising).clashing_pipes(sewer, wall_m)
    clashing |= meeting_obstacles(sewer, wall_m, obstacles or Obstacles.none())

    served = closed.copy()
    served[~closed] = _reach_an_outfall(network.take(np.flatnonzero(~closed)), nodes, progress)
    # Water leaves a sewer that exists, if only by a pump or a weir that the survey left out.
    blocked = network.marks(network.start[closed]) | network.marks(network.end[~given.existing])
    leaves = replace(nodes, outfall=nodes.outfall | (dead_end & ~blocked))
    drains = closed.copy()
    drains[~closed] = _reach_an_outfall(network.take(np.flatnonzero(~closed)), leaves, progress)
    stops = ~served & (~drains | dead_end[network.end])
    broken_pipes = {
        **sewer.broken,
        rules.SURCHARGE: sewer.surcharged,
        rules.NO_OUTFALL: stops,
        rules.NO_DATA: ~given.existing & ~device,
        rules.ODD_SECTION: odd,
        rules.CIRCUIT: circuit,
        rules.CLEARANCE: clashing,
    }
    broken_pipes = {rule: broken & ~device for rule, broken in broken_pipes.items()}
    broken_nodes = {rules.FLOODING: sewer.flooded, rules.NO_OUTFALL: dead_end & ~nodes.outfall}
    broken_nodes |= Structures(sewer).broken
    advice = {
        **sewer.advice,
        rules.SHARED_FLOW: is_forked,
        rules.SPARED: overloaded & ~sewer.broken[rules.CAPACITY],
        rules.OUTLET_ASSUMED: ~served & ~stops,
        rules.DEVICE: device,
        rules.CLOSED: closed,
        rules.UNKNOWN_TAIL: np.isin(network.end, network.start[(odd | ~given.existing) & ~rising]),
        rules.NO_GROUND: np.isnan(network.slope),
    }
    return Check(sewer, given, served, broken_pipes, broken_nodes, advice)


def _passage(built: BuiltSewer, plain: Conduits, closed: Bools) -> Passage:
    """A section that is not known passes water as the circle of its height would."""
    site = built.site
    sizes = site.pipe(s.WIDTH_MM) / 1000, site.pipe(s.BED_MM) / 1000, site.pipe(s.BARRELS)
    device = site.pipe(s.DEVICE)
    is_opening = (device == s.LinkDevice.WEIR) | (device == s.LinkDevice.ORIFICE)
    conduits = SurveyedConduits.of(plain, built.profile, *sizes)
    return Passage(conduits.without(built.device & ~is_opening), is_opening, closed)


def _as_it_floods(sewer: Sewer, passage: Passage) -> Sewer:
    """What floods does not go on, so the pipes below are judged on what reaches them."""
    if (real := real_flow(sewer, passage)).is_settled:
        return FloodedSewer.of(sewer, real)
    text = N_(
        "the flows left after flooding could not be found, so each pipe is judged on all that it "
        "is sent, which overstates floods and speeds. Simulate a storm instead."
    )
    sewer.progress.warn("flood_unsettled", text)
    return sewer


def _downstream(built: BuiltSewer, progress: Progress) -> Network:
    """Lines flow as drawn, unless the inverts meet better when all run towards the outfalls."""
    network = built.site.network
    streets = Streets(network, built.laid.as_drawn[network.pipe_row] | built.spill, 0)
    level = replace(network, ground_m=np.zeros(network.node_count))
    outfall = with_lowest_outfalls(streets, built.nodes).outfall
    # No sewer runs towards the outfall of an overflow.
    outfall = outfall & ~network.marks(network.end[built.spill])
    routes = replace(streets, network=level).routes(np.where(outfall, 0, np.nan), outfall, progress)
    turned = streets.against_drawing(routes) & (routes.outlet[network.start] >= 0)
    as_drawn, towards = (_misfit(n, built.laid) for n in (network, network.reverse(turned)))
    return network.reverse(turned & (towards < as_drawn - 1e-6)[network.piece[network.start]])


def _misfit(network: Network, rows: GivenSewers) -> Floats:
    """Sums, for each connected piece, how far inverts differ at nodes and depths along pipes."""
    given, count = rows.on_pieces(network), network.node_count
    node = np.concatenate([network.start, network.end])
    level = np.concatenate([given.up_m, given.down_m])
    highest, lowest = (reduce_at(reduce, node, level, count) for reduce in (np.fmax, np.fmin))
    depth = (
        network.ground_m[network.start] - given.up_m,
        network.ground_m[network.end] - given.down_m,
    )
    uneven = np.bincount(network.start, np.nan_to_num(np.abs(depth[0] - depth[1])), count)
    return np.bincount(network.piece, np.nan_to_num(highest - lowest) + uneven)


def _drainage(
    network: Network, capacity: Floats, slope: Floats, closed: Bools
) -> tuple[Drainage, Bools]:
    """Shares the flow by capacity, and cuts closed pipes and each circuit where it climbs most."""
    count, start, end = network.node_count, network.start, network.end
    cut, circuit = closed.copy(), np.zeros(network.pipe_count, dtype=bool)
    while True:
        links = coo_matrix((np.ones((~cut).sum()), (start[~cut], end[~cut])), shape=(count, count))
        ring = connected_components(links, connection="strong")[1]
        within = np.flatnonzero(~cut & (ring[start] == ring[end]))
        if len(within) == 0:
            break
        circuit[within] = True
        cut[within[first_of_each(ring[start[within]], slope[within])]] = True
    start = np.where(cut, count + np.cumsum(cut) - 1, start)
    count += int(cut.sum())
    weight = first_known(capacity, reduce_at(np.fmax, start, capacity, count)[start], 1)
    return Drainage(start, end, count, weight / np.bincount(start, weight)[start]), circuit


def _reach_an_outfall(network: Network, nodes: GivenNodes, progress: Progress) -> Bools:
    one_way = Streets(network, np.ones(network.pipe_count, dtype=bool), 0)
    routes = one_way.routes(np.where(nodes.outfall, 0, np.nan), nodes.outfall, progress)
    return routes.outlet[network.end] >= 0
