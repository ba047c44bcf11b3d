"""Designs a sewer along bare streets."""

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..core.api import N_, Bools, Floats, InputError, Ints, Progress
from ..hydraulics.part_full import Conduits
from ..terrain.network import Network
from .criteria import DesignCriteria
from .drainage import reduce_at
from .flows import Loads
from .given import GivenNodes, GivenSewers
from .layout import SewerLayout, gravity_routes, lay_out, with_lowest_outfalls
from .manholes import check_spacing, halving_cuts, lowest_points, place_manholes, steep_cuts
from .result import SewerDesign
from .routing import Streets
from .sizes import Catalogues
from .sizing import Sizing
from .slopes import least_slope

# Variants are tried until this many pipes have been designed in all.
_TRIAL_PIPES = 6000
_STATION_TRIAL_PIPES = 15_000
_MOST_HALVINGS = 4


class SewerSurroundings(Protocol):
    """What must be looked up again whenever manholes have been added."""

    def levelled(self, network: Network) -> Network:
        """Gives the network with the ground that it would have if it had been drawn so."""

    def loads(self, network: Network) -> Loads:
        """Gives the loads of pipes that run downstream. Rising mains have no row, and take none."""


@dataclass(frozen=True)
class SewerBrief:
    """`pipes` has an entry for each row of the input, and `nodes` for each node of the streets."""

    site: SewerSurroundings
    pipes: GivenSewers
    nodes: GivenNodes
    catalogues: Catalogues
    criteria: DesignCriteria


def design_sewer(streets: Network, brief: SewerBrief, progress: Progress) -> SewerDesign:
    """Designs a sewer that keeps the streets' node numbers. Designing it again changes nothing."""
    check_spacing(brief.criteria)
    network, locked = _with_settled_directions(streets, brief, progress)
    if not brief.nodes.outfall.any() and brief.criteria.max_spacing_m > 0:
        pipe, at_m = lowest_points(network, ~locked[network.pipe_row])
        network = brief.site.levelled(network.split(pipe, at_m)[0]) if len(pipe) else network
    best = _with_curing_manholes(network, locked, brief, progress)
    if _top_down_may_win(best):
        plain = replace(brief, criteria=replace(brief.criteria, least_cost=False))
        other = _with_curing_manholes(network, locked, plain, progress)
        return min(best, other, key=lambda design: (design.faults, design.cost))
    return best


def _top_down_may_win(design: SewerDesign) -> bool:
    """The search is exact for given flows and pits, but sees neither travel times nor flooding."""
    criteria, has_pits = design.criteria, bool(design.sewer.rising.any())
    return criteria.least_cost and (criteria.times_matter or design.faults > 0 or has_pits)


def _with_curing_manholes(
    network: Network, locked: Bools, brief: SewerBrief, progress: Progress
) -> SewerDesign:
    """Designs the sewer, and halves the pipes whose faults a drop or a lift would cure."""
    network, best = _designed(network, locked, brief, progress)
    trial, in_vain = best, 0
    while in_vain < np.clip(_TRIAL_PIPES // best.sewer.network.pipe_count, 1, _MOST_HALVINGS):
        pipe, at_m = halving_cuts(network, trial.cramped, brief.criteria)
        if len(pipe) == 0:
            break
        finer = brief.site.levelled(network.split(pipe, at_m)[0])
        network, trial = _designed(finer, locked, brief, progress)
        best, in_vain = (trial, 0) if trial.faults < best.faults else (best, in_vain + 1)
    return best


def _designed(
    network: Network, locked: Bools, brief: SewerBrief, progress: Progress
) -> tuple[Network, SewerDesign]:
    """Gives the streets with their manholes, and one design of them."""
    while True:
        network = _with_manholes(network, brief, progress)
        pumpable = np.full(network.node_count, brief.criteria.allow_lifts)
        sizing = _laid_out(network, locked, pumpable, brief, progress)
        progress.step()
        pipe, at_m = steep_cuts(network, sizing.pieces_needed(), brief.criteria)
        if len(pipe) == 0:
            return network, _with_fewest_stations(sizing, network, locked, brief, progress)
        network = brief.site.levelled(network.split(pipe, at_m)[0])


def _with_fewest_stations(
    sizing: Sizing, network: Network, locked: Bools, brief: SewerBrief, progress: Progress
) -> SewerDesign:
    """Tries shallow pits without their station, and drops it where that costs less."""
    pumpable = np.full(network.node_count, brief.criteria.allow_lifts)
    best = sizing.design(progress)
    for pits in _pits_to_try(sizing.layout):
        without = pumpable & ~network.marks(pits)
        if (without == pumpable).all():
            continue
        trial = _laid_out(network, locked, without, brief, progress).design(progress)
        fewer = trial.sewer.nodes.lift.sum() < best.sewer.nodes.lift.sum()
        if fewer and trial.cost < best.cost and trial.faults <= best.faults:
            best, pumpable = trial, without
    return best


def _pits_to_try(layout: SewerLayout) -> list[Ints]:
    """Lists the pits one by one as far as the network's size allows, and then all together."""
    trials = _STATION_TRIAL_PIPES // layout.network.pipe_count
    return [*layout.avoidable[:trials, None], layout.avoidable_together]


def _streets(network: Network, locked_rows: Bools, brief: SewerBrief) -> tuple[Streets, GivenNodes]:
    criteria = brief.criteria
    smallest = np.array([max(criteria.least_bore_mm, brief.catalogues.circular.diam_mm[0])]) / 1000
    slope = least_slope(Conduits(smallest, criteria.law()), criteria)
    streets = Streets(network, locked_rows[network.pipe_row], float(slope[0]))
    own = np.arange(network.node_count)
    nodes = brief.nodes.take(np.where(own < len(brief.nodes.outfall), own, -1))
    return streets, with_lowest_outfalls(streets, nodes)


def _with_settled_directions(
    network: Network, brief: SewerBrief, progress: Progress
) -> tuple[Network, Bools]:
    """Turns each line with a fixed invert one way as a whole, and tells which rows are settled."""
    given = brief.pipes
    unsettled = given.has_invert & ~given.as_drawn
    if unsettled.any():
        streets, nodes = _streets(network, given.as_drawn, brief)
        no_pits = np.zeros(network.node_count, dtype=bool)
        routes = gravity_routes(streets, nodes, no_pits, brief.criteria, progress)
        against = np.where(streets.against_drawing(routes), 1, -1) * network.length_m
        by_route = np.bincount(network.pipe_row, against, len(unsettled)) > 0
        backwards = network.reverse(np.ones(network.pipe_count, dtype=bool))
        as_drawn, otherwise = (_misplaced(n, given, brief.criteria) for n in (network, backwards))
        turned = unsettled & np.where(as_drawn == otherwise, by_route, otherwise < as_drawn)
        network = network.reverse(turned[network.pipe_row])
    locked = given.as_drawn | given.has_invert
    # The others start downhill, so that ties between manhole sites do not depend on the drawing.
    rise = (network.ground_m[network.end] - network.ground_m[network.start]).round(3)
    uphill = np.where(rise == 0, network.start > network.end, rise > 0)
    turned = uphill & ~locked[network.pipe_row]
    return network.reverse(turned), locked


def _misplaced(network: Network, rows: GivenSewers, criteria: DesignCriteria) -> Floats:
    """Scores each row for flowing this way: 2 if a fixed invert is in the air, 1 if too deep."""
    given, ground = rows.on_pieces(network), network.ground_m
    depth = np.array([ground[network.start] - given.up_m, ground[network.end] - given.down_m])
    fault = (2.0 * (depth < 0) + (depth > criteria.max_depth_m)).max(axis=0)
    return np.nan_to_num(reduce_at(np.fmax, network.pipe_row, fault, len(rows.up_m)))


def _with_manholes(network: Network, brief: SewerBrief, progress: Progress) -> Network:
    while (placed := place_manholes(network, brief.pipes.existing, brief.criteria)) is not network:
        progress.step()
        network = brief.site.levelled(placed)
    return network


def _laid_out(
    network: Network, locked: Bools, pumpable: Bools, brief: SewerBrief, progress: Progress
) -> Sizing:
    layout = lay_out(*_streets(network, locked, brief), pumpable, brief.criteria, progress)
    if not (layout.served & ~layout.rising).any():
        text = N_("no pipe can flow to an outfall. Check the fixed directions, or allow lifts.")
        raise InputError("nothing_drains", text, "PIPES")
    loads = brief.site.loads(layout.network)
    progress.step()
    return Sizing(layout, brief.pipes.on_pieces(network), loads, brief.catalogues, brief.criteria)
