"""Takes the ground from the Z of the pipes and the nodes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Bools, Floats, Shapes, Table, at_rows, first_known
from ..core.arrays import ratio
from .ground import Draped, Holes
from .site import Site
from .traces import Traces


def solid_shapes(table: Table) -> Shapes:
    """Gives the shapes that have heights, and None for the others. CAD and KML write 0 for none."""
    if table.solid is None:
        return np.full(len(table), None)
    xyz, row = shapely.get_coordinates(table.solid, include_z=True, return_index=True)
    lacking = np.bincount(row, np.isnan(xyz[:, 2]), len(table)) > 0
    is_level = np.bincount(row, xyz[:, 2] != 0, len(table)) == 0
    return _without(table.solid, is_level | lacking)


def ground_lines(pipes: Table) -> Shapes:
    """A sewer that we wrote has its invert in Z, which tells nothing of the ground."""
    return _without(solid_shapes(pipes), np.isfinite(pipes.result(f.INV_UP_M)))


def is_written(table: Table) -> bool:
    """Tells whether we wrote a layer's Z, which is then in metres and may be a pipe's level."""
    return any(np.isfinite(table.result(field)).any() for field in (f.LENGTH_M, f.GROUND_M))


def heights_along(site: Site, to_metres: float) -> Traces:
    """Gives the Z at every vertex of every pipe, or NaN."""
    plan = site.network.plan
    lines = at_rows(ground_lines(site.pipes), site.network.pipe_row)[plan.owner]
    at = shapely.line_locate_point(lines, shapely.points(plan.values))
    xyz, vertex = shapely.get_coordinates(
        shapely.line_interpolate_point(lines, at), include_z=True, return_index=True
    )
    z = np.full(len(lines), np.nan)
    z[vertex] = xyz[:, 2] * (1 if is_written(site.pipes) else to_metres)
    return replace(plan, values=z)


def heights_at_nodes(site: Site, along: Traces, to_metres: float) -> Floats:
    """Gives a node's own Z, else the mean of its pipes'. A result states its ground instead."""
    network, nodes = site.network, site.nodes
    ends = np.append(network.start, network.end)
    z = along.values[np.append(along.offsets[:-1], along.offsets[1:] - 1)]
    total, count = (np.bincount(ends, v, network.node_count) for v in (np.nan_to_num(z), z == z))
    own = Table(shapes=solid_shapes(nodes)).end_levels[:, 0] * to_metres
    own = nodes.result(f.GROUND_M) if is_written(nodes) else own
    return first_known(at_rows(own, network.node_row), ratio(total, count))


def with_heights(draped: Draped, along: Traces) -> Draped:
    """Pipes that have heights follow them, shifted to meet their nodes. The others are left."""
    network, holes = draped.network, draped.holes
    first, last = along.values[along.offsets[:-1]], along.values[along.offsets[1:] - 1]
    shift = network.ground_m[network.start] - first, network.ground_m[network.end] - last
    draping, has_z = network.ground, np.isfinite(first)
    both = Traces(
        np.append(draping.offsets, draping.offsets[-1] + along.offsets[1:]),
        np.append(draping.at, along.at),
        np.append(draping.values, along.values + along.between(*shift)),
    )
    ground = both.take(np.arange(network.pipe_count) + network.pipe_count * has_z)
    left = Holes(*(values[~has_z[holes.pipe]] for values in vars(holes).values()))
    return replace(draped, network=replace(network, ground=ground), holes=left)


def _without(shapes: Shapes, dropped: Bools) -> Shapes:
    kept = shapes.copy()
    kept[dropped] = None
    return kept
