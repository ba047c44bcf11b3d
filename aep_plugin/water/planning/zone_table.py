"""The layer of pressure zones: the ground that each serves, its level and what feeds it."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import fields as f
from ...core import style
from ...core.api import N_, Floats, Ints, Shapes, Table
from ...terrain.network import Network, connected_labels
from .. import fields as w
from ..analysis import pressure_zones
from ..model import SolverKind
from ..network import WaterNetwork
from ..sizing.design import WaterDesign
from . import fields as p
from .laying import LaidScheme
from .supplied import Supplied

_AROUND_M, _SAMPLE_M = 70.0, 25.0
_COLOURS = ("#8dd3c7", "#ffe98a", "#bebada", "#fb9a8f", "#80b1d3", "#fdb462", "#b3de69", "#fccde5")


def zone_table(
    scheme: Supplied, laid: LaidScheme, water: WaterNetwork, design: WaterDesign
) -> Table:
    """Zones bear the numbers that their pipes have. One that serves nobody is left out."""
    model, network, count = design.peak.model, water.site.network, water.model.node_count
    of_link, zone = pressure_zones(model), np.zeros(model.node_count, dtype=int)
    is_open = model.is_pipe & ~model.closed
    zone[model.start[is_open]] = zone[model.end[is_open]] = of_link[is_open]
    zone, served = zone[:count], design.layout.served[:count]
    numbers = np.unique(zone[served & (zone > 0)])
    homes, node = scheme.town.homes, laid.node[scheme.town.homes.node]
    is_high = (design.at_rest.head_m[node] - homes.low_m > scheme.costs.pmax_m) & (node >= 0)
    high_people = np.bincount(node[is_high], homes.people[is_high], count)
    piece = connected_labels(model.node_count, model.start[~model.closed], model.end[~model.closed])
    valves = np.zeros(count)
    valves[laid.node[laid.node >= 0]] = scheme.valves[: len(laid.node)][laid.node >= 0]

    def each(values: Floats, combine: np.ufunc) -> Floats:
        return np.array([combine.reduce(values[:count][served & (zone == n)]) for n in numbers])

    inlets, tanks, ids = [], [], water.site.node_ids
    for number in numbers:
        own = of_link == number
        ends = np.append(model.start[own & is_open], model.end[own & is_open])
        devices = own & ~model.closed & np.isin(model.kind, (SolverKind.PRV, SolverKind.PUMP))
        heads = np.unique(ends[model.fixed[ends] & (ends < count)])
        inlets.append(", ".join([*ids[heads], *water.pipes[f.PIPE_ID][devices]]))
        tanks.append(", ".join(ids[(model.fixed & (piece == piece[ends[0]]))[:count]]))
    columns = {
        f.ZONE: numbers,
        p.FED_BY: inlets,
        p.FED_FROM: tanks,
        p.REST_M: each(design.at_rest.head_m, np.fmax),
        p.IN_SERIES: each(valves, np.fmax),
        w.SERVED_POP: each(water.demand.population, np.add),
        f.DEMAND_LS: each(model.demand * 1000, np.add),
        p.LOW_M: each(model.ground_m, np.fmin),
        p.HIGH_M: each(model.ground_m, np.fmax),
        p.LEAST_M: each(design.peak.pressure_m, np.fmin),
        p.MOST_M: each(design.at_rest.pressure_m, np.fmax),
        p.HIGH_POP: each(high_people, np.add),
    }
    streets = np.flatnonzero(is_open & (water.pipes[w.SERVES] != 0) & np.isin(of_link, numbers))
    buildings = scheme.town.buildings
    xy = np.empty((0, 2)) if buildings is None else buildings.xy
    shapes = _areas(network, streets, of_link, xy, zone[node[: len(xy)]], numbers)
    return Table(columns, shapes, zone_style(numbers))


def zone_style(numbers: Ints) -> style.AreaStyle:
    classes = style.Classes('"zone"', N_("Zone {range}"), numbers.tolist(), _COLOURS, exact=True)
    text = "\"zone\" || '\\n' || format_number(\"rest_m\", 1) || ' m'"
    return style.AreaStyle(classes, style.Labels(text, "#1c2b39", 50_000), backdrop=True)


def _areas(
    network: Network, streets: Ints, of_link: Ints, xy: Floats, of_xy: Ints, numbers: Ints
) -> Shapes:
    """Each zone takes the ground that is nearest to its streets and buildings, and near them."""
    lines = shapely.segmentize(network.lines[streets], _SAMPLE_M)
    along, line = shapely.get_coordinates(lines, return_index=True)
    places, first = np.unique(np.vstack([along, xy]).round(), axis=0, return_index=True)
    zone = np.append(of_link[streets[line]], of_xy)[first]
    sites = shapely.multipoints(places)
    frame = shapely.buffer(shapely.envelope(sites), 2 * _AROUND_M)
    cells = shapely.get_parts(shapely.voronoi_polygons(sites, extend_to=frame))
    cell, site = shapely.STRtree(shapely.points(places)).query(cells, "contains")
    areas = []
    for number in numbers:
        own = shapely.points(places[zone == number])
        near = shapely.union_all(shapely.buffer(own, _AROUND_M, quad_segs=2))
        nearest = shapely.union_all(shapely.make_valid(cells[cell[zone[site] == number]]))
        parts = shapely.get_parts(shapely.intersection(near, nearest) if len(cells) else near)
        areas.append(shapely.multipolygons(parts[shapely.get_dimensions(parts) == 2]))
    return np.array(areas, dtype=object)
