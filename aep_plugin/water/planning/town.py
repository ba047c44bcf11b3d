"""What a scheme must serve: the streets that need a pipe, and the head that each node needs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from scipy.spatial import KDTree

from ...core import fields as f
from ...core.api import N_, Bools, Floats, InputError, Inputs, Ints, count_within, first_known
from ...core.kinds import PLAIN_LINKS, NodeKind
from ...core.standard import CONSUMERS, DEM, PIPES
from ...terrain.ground import Surface
from ...terrain.levelling import on_ground
from ...terrain.loads import Consumers, read_catchments, read_consumers
from ...terrain.network import Network
from ...terrain.site import Site
from .. import fields as w
from ..built import read_water_works
from ..fittings.hydrant_sites import nearest_places
from ..loads import CellDemand, read_demand
from ..nodal_demand import NodalDemand
from ..sizing.scheme import SizingBrief
from .criteria import SchemeCriteria
from .ways import WayGraph, ground_between

# Streets are cut so finely that a node's level stands for the homes around it.
_PIECE_M, _PIECE_RELIEF_M, _SHORTEST_PIECE_M = 150.0, 8.0, 30.0
_CORNER_M = 10.0  # A building this near a corner can be served from the other street.
_CLOSER_M = 100.0  # An empty street up to this long is laid, if it ends a dead end.
_PEOPLE_A_HOME = 4.0  # This counts the connections where no buildings are drawn.
_ACROSS_COUNTRY = 3.0  # A metre off the streets weighs as much as this many on them.
_MOST_RISE_M = 15.0  # A zone is raised by at most this for a building above its street.


@dataclass(frozen=True)
class Homes:
    """The buildings, and then one entry for the other people and flows of each node."""

    node: Ints
    low_m: Floats  # Pressure is greatest at this level: the building's, or its street's.
    people: Floats
    connections: Floats


@dataclass(frozen=True)
class Settlement:
    """The first of the ways are the pipes of the site. Nodes are those of the site too."""

    site: Site
    dem: Surface
    ways: WayGraph
    wanted: Bools  # These ways have homes on them, or a pipe that the user has settled.
    laid: Bools  # These are the wanted ways and what joins them, but no valve and nothing shut.
    lived_in: Bools  # This has a row for the first half of each way, and one for the second.
    held: Bools  # These nodes must be reached.
    demand: NodalDemand
    cells: CellDemand | None
    homes: Homes
    buildings: Consumers | None
    building_m: Floats  # This is the ground at each building.
    pmin_m: Floats  # Each served node keeps this, for itself and for the buildings above it.
    need_m: Floats  # This is the least level at rest that leaves each node its head for friction.
    held_mains: Any = None  # New mains keep to these lines of an earlier plan, where they can.


def read_town(given: Inputs, site: Site, brief: SizingBrief, rules: SchemeCriteria) -> Settlement:
    dem, site = given[DEM], cut_finely(given, site)
    network, buildings = site.network, read_consumers(given, site.network.lines)
    is_pipe = np.array([kind in PLAIN_LINKS for kind in site.pipe(f.PIPE_KIND)], dtype=bool)
    is_open = is_pipe & ~site.pipe(f.CLOSED)
    serving = np.flatnonzero(is_open & (site.pipe(w.SERVES) != 0) & (network.length_m > 0))
    if not len(serving):
        text = N_("no line may serve anyone. Give the streets, open and with no `serves` of 0.")
        raise InputError("nothing_served", text, PIPES.name)
    is_head = is_supply(site)
    lived_in, tap, street_m = _frontages(given, network, serving, buildings, is_head)
    is_settled = site.pipe(f.KEEP) | (site.pipe(f.FIX_DN) > 0) | ~is_open
    wanted = lived_in.any(axis=0) | is_settled
    on_ground(given, site.on(network.take(np.flatnonzero(wanted))))  # These need their ground.

    fronts = np.flatnonzero(lived_in.any(axis=0))
    served = site.on(network.take(fronts if len(fronts) else serving))
    demand, cells = read_demand(given, read_water_works(served), ~is_head, tap)
    site.on(network)  # Problems are again named by the whole network.
    if cells is not None and len(cells.cells.site_xy) != network.node_count:
        by_pipe = replace(cells.cells, site=fronts[cells.cells.site], site_xy=network.midpoints)
        cells = replace(cells, cells=by_pipe)
    draws = (demand.peak > 0) & ~is_head
    if not draws.any():
        text = N_("nobody draws water. Give buildings or catchments with a population.{hint}")
        hint = buildings.table.hint(f.POPULATION) if buildings else ""
        raise InputError("no_demand", text, CONSUMERS.name, hint=hint)

    building_m = first_known(dem.levels(buildings.xy), street_m) if buildings else street_m
    pmin_m = np.where(draws, first_known(site.node(f.PMIN_M), brief.service.min_pressure_m), np.nan)
    rise_m = building_m - network.ground_m[tap] + rules.house_pressure_m
    helped = draws[tap] & (rise_m <= pmin_m[tap] + _MOST_RISE_M)
    helped &= np.isnan(site.node(f.PMIN_M))[tap]
    np.fmax.at(pmin_m, tap[helped], rise_m[helped])

    crest_m = first_known(network.ground.greatest(network.ground.values), np.inf)
    ways = WayGraph(
        *(network.xy, network.ground_m, network.start, network.end, network.length_m),
        np.where(is_open, crest_m, np.inf),
    )
    held = draws | (site.node(f.FIRE_LS) > 0) | (site.node(f.SUPPLY_LS) > 0)
    held = (held | ways.touched(~is_open) | is_head) & (network.degree > 0)
    ways = _with_links_between_pieces(ways, ~is_pipe, held, dem)
    more = (0, len(ways) - network.pipe_count)
    wanted, lived_in = np.pad(wanted, more), np.pad(lived_in, ((0, 0), more))
    laid = _laid(ways, wanted, held, network.pipe_count)

    need_m = network.ground_m + np.fmax(pmin_m, 0)
    need_m = np.fmax(need_m, network.ground_m + brief.fire.fire_pressure_m * held)
    for ends in (ways.start, ways.end):
        np.fmax.at(need_m, ends[laid], ways.crest_m[laid])
    need_m = np.where(is_head, -np.inf, first_known(need_m + brief.sizing.zone_loss_m, -np.inf))
    low_m = np.minimum(building_m, street_m)
    homes = _homes(network, demand, draws, buildings, tap, low_m)
    layers = site, dem, ways, wanted, laid, lived_in, held
    return Settlement(*layers, demand, cells, homes, buildings, building_m, pmin_m, need_m)


def is_supply(site: Site) -> Bools:
    """Tells which nodes are tanks, reservoirs, or sources that give whatever is drawn."""
    kind = site.node(f.NODE_KIND)
    unnamed = np.equal(kind, np.array(None)) & np.isfinite(site.node(f.LEVEL_M))
    unlimited = (kind == NodeKind.SOURCE) & np.isnan(site.node(f.SUPPLY_LS))
    return (kind == NodeKind.TANK) | (kind == NodeKind.RESERVOIR) | unnamed | unlimited


def cut_finely(given: Inputs, site: Site, where: Bools | bool = True) -> Site:
    network, ground = site.network, site.network.ground
    relief_m = np.nan_to_num(ground.greatest(ground.values) - ground.least(ground.values))
    steep = np.minimum(relief_m / _PIECE_RELIEF_M, network.length_m // _SHORTEST_PIECE_M)
    cuts = np.ceil(np.maximum(network.length_m / _PIECE_M, steep)).astype(int).clip(1) - 1
    cuts *= [kind in PLAIN_LINKS for kind in site.pipe(f.PIPE_KIND)] & ~site.pipe(f.CLOSED)
    cuts *= where
    pipe = np.repeat(np.arange(network.pipe_count), cuts)
    at_m = (count_within(cuts) + 1) * (network.length_m / (cuts + 1))[pipe]
    return on_ground(given, site.on(network.split(pipe, at_m)[0]), needs_ground=False)


def _frontages(
    given: Inputs, network: Network, serving: Ints, buildings: Consumers | None, is_head: Bools
) -> tuple[Bools, Ints, Floats]:
    """Gives the halves of streets that have homes, and each building's node and street level."""
    lived_in = np.zeros((2, network.pipe_count), dtype=bool)
    catchments = read_catchments(given, network.lines)
    if catchments is not None:
        peopled = catchments.shapes[catchments.population > 0]
        middles = shapely.STRtree(shapely.points(network.midpoints[serving]))
        lived_in[:, serving[middles.query(peopled, "intersects")[1]]] = True
        lines = shapely.STRtree(network.lines[serving])
        lived_in[:, serving[lines.query_nearest(shapely.point_on_surface(peopled))[1]]] = True
    if buildings is None:
        lived_in[:, serving] |= catchments is None
        return lived_in, np.empty(0, dtype=int), np.empty(0)
    pipe, at_m = nearest_places(network, serving, buildings.xy)
    ends, length_m = np.array([network.start, network.end]), network.length_m[pipe]
    half = (at_m > length_m / 2).astype(int)
    half = np.where(is_head[ends[half, pipe]], 1 - half, half)
    tap = ends[half, pipe]
    draws = (buildings.population > 0) | (buildings.base_ls > 0)
    fronts = draws & (np.minimum(at_m, length_m - at_m) > _CORNER_M)
    lived_in[half[fronts], pipe[fronts]] = True
    alone = draws & ~network.marks(ends[:, lived_in.any(axis=0)])[tap]
    lived_in[half[alone], pipe[alone]] = True
    return lived_in, tap, np.fmin(network.ground.value_at(pipe, at_m), network.ground_m[tap])


def _with_links_between_pieces(
    ways: WayGraph, devices: Bools, held: Bools, dem: Surface
) -> WayGraph:
    """Joins across country the groups of streets that do not meet, where they come nearest."""
    piece = ways.pieces(np.isfinite(ways.crest_m) | devices)
    nodes = np.flatnonzero(np.isin(piece, piece[held]) & np.isfinite(ways.ground_m))
    while len(groups := np.unique(piece[nodes])) > 1:
        inside = piece[nodes] == groups[np.bincount(piece[nodes])[groups].argmin()]
        gap_m, nearest = KDTree(ways.xy[nodes[~inside]]).query(ways.xy[nodes[inside]])
        first, last = nodes[inside][[gap_m.argmin()]], nodes[~inside][[nearest[gap_m.argmin()]]]
        crest_m = np.fmax.reduce(ground_between(dem, ways.xy[first], ways.xy[last]), axis=1)
        ways = ways.with_lines(first, last, np.fmax(crest_m, ways.ground_m[last]))
        piece[piece == piece[first]] = piece[last]
    return ways


def _laid(ways: WayGraph, wanted: Bools, held: Bools, street_count: int) -> Bools:
    is_open, is_street = np.isfinite(ways.crest_m), np.arange(len(ways)) < street_count
    weight = np.where(wanted, 0, ways.length_m * np.where(is_street, 1, _ACROSS_COUNTRY))
    joining = ways.spanning(np.where(is_open, weight, np.inf))
    laid = ways.trimmed(joining | (wanted & is_open), wanted, held)
    degree = ways.degree(laid)
    least = np.minimum(degree[ways.start], degree[ways.end])
    return laid | (is_open & is_street & (least == 1) & (ways.length_m <= _CLOSER_M))


def _homes(
    network: Network,
    demand: NodalDemand,
    draws: Bools,
    buildings: Consumers | None,
    tap: Ints,
    low_m: Floats,
) -> Homes:
    people = np.nan_to_num(buildings.population) if buildings else np.empty(0)
    others = (demand.population - np.bincount(tap, people, network.node_count)).clip(0)
    connections = np.maximum(others / _PEOPLE_A_HOME, ~network.marks(tap))
    nodes = np.flatnonzero(draws & (connections > 1e-6))
    return Homes(
        np.append(tap, nodes),
        np.append(low_m, network.ground_m[nodes]),
        np.append(people, others[nodes]),
        np.append(np.ones(len(tap)), connections[nodes]),
    )
