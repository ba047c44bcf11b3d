"""Reads what a layout is free to do, and adds to the streets the links that it may lay."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core import fields as f
from ...core.api import N_, Bools, Floats, InputError, Inputs, Ints, Shapes, Table, count_within, tr
from ...core.standard import BARRIERS, CONSUMERS, DEM, OUTPUT_NODES, OUTPUT_PIPES, PIPES
from ...terrain.criteria import DemCriteria
from ...terrain.names import with_new_ids
from ...terrain.network import Network
from ...terrain.site import Site
from .. import fields as s
from ..built import settled_nodes
from ..criteria import DesignCriteria, System
from ..drainage import first_of_each
from ..loads import on_fine_ground
from ..manholes import check_spacing, place_manholes
from ..street_works import PAVING, Paving
from .earlier import EarlierLayout
from .freedom import ASHORE_M, Freedom
from .kept_links import with_earlier_links
from .link_names import LINK_PREFIX
from .receiving import RECEIVING
from .valleys import STEP_M, Country

_FROM_WALLS_M = 2.0
_HALF_A_HOUSE_M = 5.0  # A building that is given as a point is taken to reach this far.
_FARTHEST_SHORE_M = 2000.0


def with_links(given: Inputs, site: Site, criteria: DesignCriteria) -> tuple[Site, Freedom]:
    """Each link is a further row of the site's pipes."""
    pipes, outfalls = site.pipes, np.flatnonzero(settled_nodes(site).outfall)
    last_pipes, last_nodes = (given.earlier.get(each.name) for each in (OUTPUT_PIPES, OUTPUT_NODES))
    earlier = EarlierLayout.of(last_pipes, False, last_nodes)
    freedom = Freedom(
        np.flatnonzero(pipes.flags(f.OPTIONAL)),
        np.flatnonzero(off_street_rows(pipes)),
        earlier=earlier or EarlierLayout.of(given[PIPES], True),
    )
    waters, water_m = read_waters(given, site)
    if len(waters) and _may_discharge(given, criteria, len(outfalls) > 0):
        freedom = replace(freedom, waters=waters, water_m=water_m)
    if not (criteria.cross_country or freedom.has_water):
        return site, freedom

    check_spacing(criteria)
    kept, network = pipes.flags(f.KEEP), site.network
    if freedom.has_water:
        network = network.split(*_bridges(network, waters, ~kept[network.pipe_row]))[0]
    site = on_fine_ground(given, replace(site, network=place_manholes(network, kept, criteria)))
    if DEM not in given:
        text = N_("no sewer is proposed off the streets, because that needs a DEM. Give one.")
        given.progress.warn("links_need_dem", text)
        return site, freedom
    network = site.network
    shore = _shore(waters, network) if freedom.has_water else np.empty((0, 2))
    # Where the water stands too high in its banks, no pipe can reach it under cover.
    nearest = shapely.STRtree(waters).query_nearest(shapely.points(shore), all_matches=False)[1]
    bank_m = water_m[nearest] + criteria.min_cover_m + 2 * criteria.least_bore_mm / 1000
    is_drowned = given[DEM].levels(shore) < bank_m if len(shore) else np.empty(0, dtype=bool)
    shore = shore if is_drowned.all() else shore[~is_drowned]
    outlets = np.append(outfalls, np.flatnonzero(freedom.shore(network, criteria)[0]))
    if len(outlets) + len(shore) == 0:
        used = np.flatnonzero(network.degree > 0)
        outlets = used[first_of_each(network.piece[used], network.ground_m[used])]
    max_hole_m = given.criteria(DemCriteria).max_hole_m
    if len(obstacles := read_built_up(given)) == 0:
        text = N_(
            "no buildings or barriers are given, so a link off the streets may pass through "
            "houses. Give them, or check each link on a map."
        )
        given.progress.warn("links_unchecked", text)
    country = Country(network, given[DEM], obstacles, waters, shore, max_hole_m)
    links = country.links(outlets, given.progress)
    if earlier is not None:
        links = with_earlier_links(links, earlier, network, obstacles)
    links = _on_known_ground(given, links)
    rows = np.append(freedom.link_rows, len(pipes) + np.arange(len(links)))
    return on_fine_ground(given, _joined(site, links)), replace(freedom, link_rows=rows)


def off_street_rows(pipes: Table) -> Bools:
    """Tells the links of an earlier design, and the lines that their user marks as such."""
    return (pipes.result(s.WAYLEAVE_M) > 0) | pipes.flags(s.OFF_STREET)


def read_waters(given: Inputs, site: Site) -> tuple[Shapes, Floats]:
    """Gives each line of receiving water within reach, and its level."""
    table = given.get(RECEIVING)
    if table is None or len(table) == 0:
        return np.empty(0, dtype=object), np.empty(0)
    low, high = site.network.xy.min(axis=0), site.network.xy.max(axis=0)
    around = shapely.box(*(low - _FARTHEST_SHORE_M), *(high + _FARTHEST_SHORE_M))
    lines, row = shapely.get_parts(shapely.intersection(table.shapes, around), return_index=True)
    is_line = shapely.length(lines) > 0
    if not is_line.any():
        text = N_("no line lies within {reach:g} m of the streets. Check the layer and its CRS.")
        raise InputError("water_elsewhere", text, table.name, reach=_FARTHEST_SHORE_M)
    return lines[is_line], table[f.LEVEL_M][row[is_line]]


def _may_discharge(given: Inputs, criteria: DesignCriteria, has_outfall: bool) -> bool:
    """Sewage goes to the plant. Only a combined sewer that has none is let into the river."""
    if criteria.system is System.COMBINED and not has_outfall:
        text = N_(
            "no outfall is given, so this combined sewer lets raw sewage into it. Give the plant "
            "in OUTFALLS, or set SYSTEM to storm."
        )
        given.progress.warn("sewage_to_water", text, RECEIVING.name)
        return True
    if criteria.system is System.FOUL:
        text = N_("a foul sewer takes no outfall on it. Its links only keep out of its bed.")
        given.progress.note("water_not_used", text, RECEIVING.name)
    return criteria.system is System.STORM


def _bridges(network: Network, waters: Shapes, free: Bools) -> tuple[Ints, Floats]:
    """Finds where streets cross the water with no node there."""
    pipe, water = shapely.STRtree(waters).query(network.lines, "intersects")
    xy, pair = shapely.get_coordinates(
        shapely.intersection(network.lines[pipe], waters[water]), return_index=True
    )
    pipe = pipe[pair]
    share = shapely.line_locate_point(network.lines[pipe], shapely.points(xy), normalized=True)
    order = np.lexsort((share, pipe))
    pipe, at_m = pipe[order], (share * network.length_m[pipe])[order]
    wanted = free[pipe] & (np.minimum(at_m, network.length_m[pipe] - at_m) > ASHORE_M)
    wanted &= (np.diff(pipe, prepend=-1) != 0) | (np.diff(at_m, prepend=0) > STEP_M)
    return pipe[wanted], at_m[wanted]


def _shore(waters: Shapes, network: Network) -> Floats:
    """Gives points along the water, as far from the streets as a hollow may have to go."""
    counts = np.ceil(shapely.length(waters) / STEP_M).astype(int)
    shares = (count_within(counts) + 0.5) / np.repeat(counts, counts)
    points = shapely.line_interpolate_point(np.repeat(waters, counts), shares, normalized=True)
    xy = shapely.get_coordinates(points)
    gap_m = cKDTree(network.xy).query(xy)[0]
    return xy[(gap_m > STEP_M / 2) & (gap_m < gap_m.min() + _FARTHEST_SHORE_M / 2)]


def read_built_up(given: Inputs) -> Shapes:
    found = [np.empty(0, dtype=object)]
    for declared in (CONSUMERS, BARRIERS):
        if (table := given.get(declared)) is not None and len(table):
            shapes = shapely.get_parts(table.shapes)
            reach_m = _FROM_WALLS_M + _HALF_A_HOUSE_M * (shapely.get_dimensions(shapes) == 0)
            found.append(shapely.buffer(shapes, reach_m, quad_segs=2, join_style="mitre"))
    return np.concatenate(found)


def _on_known_ground(given: Inputs, links: list[Floats]) -> list[Floats]:
    """The search reads the DEM coarsely, and may have stepped over a hole in it."""
    if not links:
        return links
    dem = given[DEM]
    lines = shapely.segmentize([shapely.LineString(link) for link in links], dem.cell_m / 4)
    xy, link = shapely.get_coordinates(lines, return_index=True)
    holed = set(link[np.isnan(dem.levels(xy))].tolist())
    return [each for number, each in enumerate(links) if number not in holed]


def _joined(site: Site, links: list[Floats]) -> Site:
    """Each straight leg of a link is a pipe, so that every bend has its manhole."""
    if not links:
        return site
    network, count = site.network, len(site.pipes)
    vertices, link = (
        np.vstack(links),
        np.repeat(np.arange(len(links)), [len(each) for each in links]),
    )
    number = {place: node for node, place in enumerate(map(tuple, network.xy.tolist()))}
    places = list(map(tuple, vertices.tolist()))
    new = [place for place in dict.fromkeys(places) if place not in number]
    number.update({place: network.node_count + turn for turn, place in enumerate(new)})
    node, leg = np.array([number[place] for place in places]), np.flatnonzero(np.diff(link) == 0)
    network = replace(
        network,
        xy=np.vstack([network.xy, np.reshape(new, (-1, 2))]),
        ground_m=np.append(network.ground_m, np.full(len(new), np.nan)),
        node_row=np.append(network.node_row, np.full(len(new), -1)),
    )
    legs = Network.straight(network.xy, node[leg], node[leg + 1], network.ground_m)
    drawn = shapely.linestrings(vertices, indices=link)
    pipes = site.pipes.with_rows(drawn, tr("Proposed links"))
    is_link = np.arange(len(pipes)) >= count
    return replace(
        site,
        network=network.plus(replace(legs, pipe_row=count + link[leg])),
        pipes=pipes | {PAVING: np.where(is_link, Paving.NONE, pipes[PAVING])},
        drawn=np.append(site.drawn, drawn),
        row_ids=with_new_ids(np.append(site.row_ids, [None] * len(links)), LINK_PREFIX),
        whole_row=np.append(site.whole_row, site.whole_row.max() + 1 + np.arange(len(links))),
    )
