"""Reads pipes and nodes into a network."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, NODE, Inputs, Table
from ..core.arrays import Bools, Floats, Ints, Shapes, Texts, at_rows, is_known
from ..core.cells import as_text
from ..core.kinds import (
    MANHOLE_ROLES,
    PLAIN_LINKS,
    PLAIN_NODES,
    PROPOSED_CODE,
    RISING_MAIN,
    NodeKind,
)
from ..core.standard import DEM, NODES, OUTPUT_NODES, PIPES
from .criteria import JoiningCriteria
from .cuts import warn_of_redrawn, with_cuts_shared
from .drawings import reaching_centres
from .moves import follow_moves
from .names import NodeNamer, follow_names, implied_points, with_new_ids
from .nodes import point_coordinates, read_nodes
from .pairing import check_one_design
from .site import Site
from .streets import off_the_ground
from .topology import Drawn, join_lines

_OUTFALL_REACH_M = 50.0
_FAR_FROM_DRAWN = 2.5


def read_plan(
    given: Inputs,
    pipes: Table | None = None,
    nodes: Table | None = None,
    joining: JoiningCriteria | None = None,
    all_streets: bool = False,
    with_twins: bool = False,
    lays_feeders: bool = False,
) -> Site:
    """Joins the pipes and nodes, with no ground yet. The arguments replace what is given.

    With `all_streets`, a line that is marked as a rising main is joined like any other.
    `with_twins` lets a new pipe lie on the line of one that is kept.
    A step that `lays_feeders` is not told of tanks that stand off the pipes.
    """
    pipes = given[PIPES] if pipes is None else pipes
    check_one_design(given.get(PIPES), given.get(NODES))
    nodes = read_nodes(given) if nodes is None else nodes
    joining = joining or given.criteria(JoiningCriteria)
    pipes, whole_row = with_cuts_shared(pipes, nodes, lambda: given.get(DEM))
    names = np.column_stack([pipes[f.FROM_NODE], pipes[f.TO_NODE]])

    # The given nodes come first. With no node layer, those that the pipes name follow them.
    points, ids = point_coordinates(nodes), nodes[f.NODE_ID]
    lines, points = follow_moves(pipes, nodes, names, points, joining.tolerance_m)
    lines = reaching_centres(lines, nodes.shapes, joining.tolerance_m)
    points = _with_outfalls_on_pipes(nodes, points, lines, joining.tolerance_m)
    if NODES not in given:
        implied, implied_ids = implied_points(pipes.shapes, names)
        points = np.vstack([points, implied])
        named_ids = np.concatenate([np.full(len(nodes), None), implied_ids])
        ids = np.concatenate([ids, implied_ids])
    else:
        named_ids = ids
    lines, named = follow_names(lines, names, points, named_ids, joining.tolerance_m)

    rank = np.append(_rank(nodes), np.full(len(points) - len(nodes), -1))
    kept = _still_needed(nodes, named, len(points))
    number = np.append(np.cumsum(kept) - 1, -1)
    copied = pasted_copies(pipes)
    drawn = Drawn(
        lines,
        _fixed_lengths(pipes),
        number[named],
        points[kept],
        rank[kept],
        copied,
        _designed(pipes, named),
        _rising(pipes) & (not all_streets),
        off_the_ground(pipes) if joining.join_crossings else np.zeros(len(pipes), dtype=bool),
        pipes.flags(f.KEEP) if with_twins else None,
    )
    topology = join_lines(drawn, joining.tolerance_m, given.progress, joining.join_crossings)

    node_of_point = np.full(len(points), -1)
    node_of_point[kept] = topology.node_of_point
    point_of_node = np.append(np.flatnonzero(kept), -1)[topology.network.node_row]
    node_row = _hosts(point_of_node, node_of_point[: len(nodes)], rank)
    node_of_row = node_of_point[: len(nodes)]

    namer = NodeNamer.after(given.earlier.get(OUTPUT_NODES.name), ids)
    site = Site(
        network=replace(topology.network, node_row=node_row),
        pipes=pipes,
        nodes=nodes,
        drawn=lines,
        row_ids=_row_ids(pipes, topology.network.pipe_row),
        first_ids=namer.completed(_node_ids(ids, point_of_node, node_row), topology.network.xy),
        namer=namer,
        host_row=_without_repeats(nodes, np.where(node_of_row >= 0, node_row[node_of_row], -1)),
        repeated=topology.repeated,
        whole_row=whole_row,
    )
    _report_nodes(site, lays_feeders)
    return site


def _designed(pipes: Table, named: Ints) -> Bools:
    """Tells which rows a design wrote. Lines that were added to its layer since are not."""
    if not (is_known(pipes.result(f.LAID_M)).any() and pipes.stores(f.V_MS)):
        return np.zeros(len(pipes), dtype=bool)
    is_as_written = np.isclose(pipes[f.LENGTH_M], shapely.length(pipes.shapes), rtol=1e-3)
    return (named[:, 0] >= 0) | is_as_written


def _rising(pipes: Table) -> Bools:
    kinds = pipes.column_of(f.PIPE_KIND)
    cells = [None] * len(pipes) if kinds is None else kinds.cells
    return np.array([as_text(cell) == RISING_MAIN for cell in cells], dtype=bool)


def _with_outfalls_on_pipes(
    nodes: Table, points: Floats, lines: Shapes, tolerance_m: float
) -> Floats:
    """An outfall is often marked beside its pipe, on the river. It moves to the pipe or its end."""
    outfalls = np.flatnonzero(nodes[f.NODE_KIND] == NodeKind.OUTFALL)
    if len(outfalls) == 0:
        return points
    marks = shapely.points(points[outfalls])
    (mark, line), gap = shapely.STRtree(lines).query_nearest(
        marks, _OUTFALL_REACH_M, return_distance=True, all_matches=False
    )
    points = points.copy()
    for row, shape, distance in zip(outfalls[mark], lines[line], gap):
        if distance > tolerance_m:
            tips = shapely.get_coordinates(shape)[[0, -1]]
            to_tips = np.hypot(*(tips - points[row]).T)
            foot = shapely.shortest_line(shape, shapely.Point(points[row])).coords[0]
            points[row] = tips[to_tips.argmin()] if to_tips.min() < 2 * distance + 1 else foot
            text = N_("the outfall is {gap:.2f} m from the nearest pipe, and is moved onto it.")
            nodes.progress.warn("outfall_moved", text, nodes.name, row, gap=distance)
    return points


def _rank(nodes: Table) -> Ints:
    """Ranks the nodes that may share a place: by kind, then by having a level, then by id.

    An outfall or a station that is marked on a manhole of the user's leaves it its name.
    """
    kinds = list(NodeKind)
    importance = {kind: len(kinds) - place for place, kind in enumerate(kinds)}
    ids, stated = nodes[f.NODE_ID], nodes[f.NODE_KIND]
    by_kind = np.array([0 if kind in PLAIN_NODES else importance[kind] for kind in stated], float)
    if any(kind in MANHOLE_ROLES for kind in stated):
        is_own = (by_kind == 0) & is_known(ids) & ~nodes.flags(f.AUTO)
        by_kind[is_own] = importance[NodeKind.OUTFALL] + 0.5
    by_id = -np.unique(ids.astype(str), return_inverse=True)[1]
    has_level = np.isfinite(nodes[f.LEVEL_M])
    return np.argsort(np.lexsort((by_id, ~nodes.flags(f.AUTO), has_level, by_kind)))


def _still_needed(nodes: Table, named: Ints, count: int) -> Bools:
    """Tells which points stay. One that we made goes, unless a pipe names it or it is filled in."""
    needed = np.zeros(count + 1, dtype=bool)
    needed[named.ravel()] = True
    own = nodes.result(f.AUTO) != 1
    for row, (kind, advice) in enumerate(zip(nodes[f.NODE_KIND], nodes.result(f.ADVICE))):
        own[row] |= kind not in (*PLAIN_NODES, NodeKind.LIFT) and PROPOSED_CODE not in (
            advice or ""
        )
    if not (own | needed[: len(nodes)]).all():
        for field in {*nodes.source.declared, f.BASE_LS, *f.TANK} - {f.NODE_ID, f.NODE_KIND}:
            own |= is_known(nodes[field])
    needed[: len(nodes)] |= own
    return needed[:-1]


def pasted_copies(pipes: Table) -> Bools:
    """Finds the pipes that repeat another's id and ends. True twins have ids of their own."""
    ids = pipes[f.PIPE_ID]
    if len(set(ids)) == len(ids):
        return np.zeros(len(ids), dtype=bool)
    first: dict[tuple[str, ...], int] = {}
    keys = zip(ids, pipes[f.FROM_NODE], pipes[f.TO_NODE])
    again = [first.setdefault(key, row) != row for row, key in enumerate(keys)]
    return np.array(again) & is_known(ids)


def _fixed_lengths(pipes: Table) -> Floats:
    """Reads fixlen_m. A 0 means none, except on a pump, a valve or a link drawn as a point."""
    fixlen_m = pipes[f.FIXLEN_M]
    blank = (fixlen_m == 0) & (shapely.length(pipes.shapes) > 0)
    if blank.any():
        blank &= [kind in PLAIN_LINKS for kind in pipes[f.PIPE_KIND]]
    if blank.any():
        text = N_("0 in {column} is taken as no value.")
        pipes.progress.warn(
            "zero_as_missing", text, "PIPES", np.flatnonzero(blank), column="fixlen_m"
        )
    fixlen_m = np.where(blank, np.nan, fixlen_m)
    if not _warn_of_another_unit(pipes, fixlen_m):
        warn_of_redrawn(pipes, fixlen_m)
    return fixlen_m


def _warn_of_another_unit(pipes: Table, fixlen_m: Floats) -> bool:
    """Warns of lengths in kilometres or feet, unless a lack of CRS suggests a mere diagram."""
    given = np.flatnonzero(fixlen_m > 0)
    drawn_m = shapely.length(pipes.shapes[given])
    given, drawn_m = given[drawn_m > 0], drawn_m[drawn_m > 0]
    if len(given) == 0 or not pipes.source.has_crs:
        return False
    ratio = np.median(fixlen_m[given] / drawn_m)
    is_off = not 1 / _FAR_FROM_DRAWN < ratio < _FAR_FROM_DRAWN
    if is_off:
        text = N_(
            "fixlen_m is used, but is about {ratio:.3g} times the length that is drawn. Check "
            "that it is in metres."
        )
        pipes.progress.warn("fixlen_off_drawing", text, "PIPES", given, ratio=ratio)
    return is_off


def _hosts(point_of_node: Ints, node_of_row: Ints, rank: Ints) -> Ints:
    """Gives each node's row. One that only the pipes name takes the best given node there."""
    node_row = np.where(point_of_node < len(node_of_row), point_of_node, -1)
    rows = np.flatnonzero(node_of_row >= 0)
    rows = rows[node_row[node_of_row[rows]] < 0]
    rows = rows[np.argsort(rank[rows])]
    node_row[node_of_row[rows]] = rows
    return node_row


def _without_repeats(nodes: Table, host_row: Ints) -> Ints:
    """A result's nodes already hold the tanks or outfalls that come again in their own layer."""
    in_result, kinds = is_known(nodes.result(f.AUTO)), nodes[f.NODE_KIND]
    again = (np.arange(len(nodes)) >= len(nodes.source.origins[0].numbers)) & (host_row >= 0)
    again &= in_result[host_row]
    again &= kinds == kinds[host_row]
    if again.any():
        text = N_("it is already among the nodes, whose values are used.")
        nodes.progress.note("node_repeated", text, nodes.name, np.flatnonzero(again))
    return np.where(again, -1, host_row)


def _row_ids(pipes: Table, pipe_row: Ints) -> Texts:
    """New ids follow the network's order, which does not depend on the features' order."""
    ids = pipes[f.PIPE_ID].copy()
    rows = pipe_row[np.sort(np.unique(pipe_row, return_index=True)[1])]
    ids[rows] = with_new_ids(ids[rows], "P", pipes[f.PARENT_ID])
    return ids


def _node_ids(point_ids: Texts, point_of_node: Ints, node_row: Ints) -> Texts:
    ids = at_rows(point_ids, point_of_node)
    return np.where(is_known(ids), ids, at_rows(point_ids, node_row))


def _report_nodes(site: Site, lays_feeders: bool) -> None:
    log, network = site.progress, site.network
    # A tank or an outfall in a layer of its own is meant to stand on a plain node.
    counts = [len(origin.numbers) for origin in site.nodes.source.origins]
    layer = np.repeat(np.arange(len(counts)), counts)
    guests, kinds = site.guests, site.nodes[f.NODE_KIND]
    is_plain = np.array([kind in PLAIN_NODES for kind in kinds[guests]], dtype=bool)
    is_meant = is_plain & (layer[guests] != layer[site.host_row[guests]])
    if len(guests):
        text = N_(
            "it stands in the same place as another node, and the two are worked as one: their "
            "flows add up. Move one if that is wrong."
        )
        say = log.note if is_meant.all() else log.warn
        say("nodes_in_one_place", text, "NODES", guests)
    is_store = [kind in (NodeKind.TANK, NodeKind.RESERVOIR) for kind in site.node(f.NODE_KIND)]
    alone = np.flatnonzero((network.degree == 0) & ~(np.array(is_store, bool) & lays_feeders))
    if len(alone):
        tree = shapely.STRtree(network.lines)
        gaps = tree.query_nearest(shapely.points(network.xy[alone]), return_distance=True)[1]
        text = N_(
            "it is on no pipe; the nearest is {gap:.2f} m away. Move it onto a pipe, or raise "
            "TOLERANCE_M."
        )
        log.warn("node_off_pipes", text, NODE, alone, gap=gaps.min())
