"""What a CAD drawing needs before it is a layer: metres, and its pipes told from its symbols."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..core.api import N_, Bools, Floats, Shapes, Table
from ..core.declarations import LINES, POINTS, POLYGONS, Geometry
from ..core.field import computed
from .lines import line_ends

ENTITY = computed("entity", N_("Kind of CAD entity"), str, synonyms=("SubClasses",))

_METRES_IN = {4: 0.001, 5: 0.01}  # The keys are values of $INSUNITS.
# A site is at least this wide, and its usual stretch at least this long.
_LEAST_SITE_M, _LEAST_STRETCH_M = 20.0, 0.5
_LARGEST_SYMBOL_M = 5.0
_ANNOTATIONS = ("Text", "Dimension", "Leader", "Attribute")


def drawing_scale(table: Table, units: int) -> float:
    """Gives the metres in a unit. CAD's templates say millimetres whatever is drawn in them."""
    shapes = table.shapes[~_is(table, *_ANNOTATIONS, "BlockReference") & ~_is_ring(table.shapes)]
    shapes = shapes if len(shapes) else table.shapes
    xy, row = shapely.get_coordinates(shapes, return_index=True)
    stretches = np.hypot(*np.diff(xy, axis=0).T)[np.diff(row) == 0]
    width = np.ptp(xy, axis=0).max() if len(xy) else 0
    scale = _METRES_IN.get(units, _METRES_IN[4])
    is_dense = len(stretches) and np.median(stretches) * scale < _LEAST_STRETCH_M
    # Twenty metres in centimetres are also two kilometres in metres, which is likelier.
    if is_dense or width * min(scale, 0.002) < _LEAST_SITE_M:
        return 1.0
    if units not in _METRES_IN:
        text = N_(
            "the drawing is taken to be in metres, and is then {km:.0f} km wide. If it is in "
            "millimetres, set its units in CAD."
        )
        table.progress.warn("drawing_huge", text, table.name, km=width / 1000)
        return 1.0
    return scale


def from_drawing(table: Table, wanted: Geometry, scale: float) -> Table:
    """Keeps the entities that can be what is wanted, in metres."""
    if scale != 1:
        text = N_(
            "the drawing's unit is {mm:g} mm, and it is converted to metres. If it is drawn in "
            "metres, set its units in CAD."
        )
        table.progress.warn("drawing_scaled", text, table.name, mm=1000 * scale)
        solid = table.solid
        solid = (
            solid
            if solid is None
            else shapely.transform(solid, lambda xyz: xyz * scale, include_z=True)
        )
        table = replace(
            table, shapes=shapely.transform(table.shapes, lambda xy: xy * scale), solid=solid
        )
    shapes = table.shapes.copy()
    ring, dimension = _is_ring(shapes), shapely.get_dimensions(shapes)
    circle = _is(table, "Circle", "Ellipse") & ring
    symbol = circle | (ring & (_width(shapes) <= _LARGEST_SYMBOL_M))
    block, words = _is(table, "BlockReference"), _is(table, *_ANNOTATIONS)
    if wanted is LINES:
        kept = (dimension == 1) & ~symbol & ~words
        kept &= ~block if (kept & ~block).any() else True
    elif wanted is POINTS:
        kept = ((dimension == 0) | symbol | block) & ~words
        shapes[block] = shapely.centroid(shapely.envelope(shapes[block]))
    else:
        shapes[ring] = [shapely.Polygon(each.coords) for each in shapes[ring]]
        kept = (ring | (dimension == 2) | ((dimension == 0) & (wanted is not POLYGONS))) & ~words
        kept &= ~symbol if wanted is POLYGONS else True
    if not kept.all():
        text = N_(
            "{count} entities of the drawing are symbols, texts or other shapes, and are left out."
        )
        table.progress.note("entities_left_out", text, table.name, count=int((~kept).sum()))
    return replace(table, shapes=shapes).take(np.flatnonzero(kept))


def is_outline(shapes: Shapes) -> Bools:
    """Tells which shapes are one closed line or one polygon, such as a node drawn as a circle."""
    is_polygon = (shapely.get_dimensions(shapes) == 2) & (shapely.get_num_geometries(shapes) == 1)
    return is_polygon | _is_ring(shapely.get_geometry(shapes, 0)) & (
        shapely.get_num_geometries(shapes) == 1
    )


def reaching_centres(lines: Shapes, nodes: Shapes, tolerance_m: float) -> Shapes:
    """A line that stops on the circle of a node, or inside it, is drawn on to the centre."""
    outlines = shapely.convex_hull(nodes[shapely.get_dimensions(nodes) > 0])
    if len(outlines) == 0:
        return lines
    lines, tree = lines.copy(), shapely.STRtree(outlines)
    centres = shapely.get_coordinates(shapely.centroid(nodes[shapely.get_dimensions(nodes) > 0]))
    for way, tips in zip((1, -1), line_ends(lines)):
        rows = np.flatnonzero((shapely.get_num_geometries(lines) == 1) & np.isfinite(tips[:, 0]))
        found = tree.query_nearest(
            shapely.points(tips[rows]), max(tolerance_m, 1e-6), all_matches=False
        )
        for row, centre in zip(rows[found[0]], centres[found[1]]):
            if np.hypot(*(tips[row] - centre)) > tolerance_m:
                path = np.vstack([centre, shapely.get_coordinates(lines[row])[::way]])
                lines[row] = shapely.linestrings(path[::way])
    return lines


def _is(table: Table, *entities: str) -> Bools:
    return np.array(
        [any(e in (kind or "") for e in entities) for kind in table[ENTITY]], dtype=bool
    )


def _is_ring(shapes: Shapes) -> Bools:
    first, last = line_ends(shapes)
    is_line = (shapely.get_type_id(shapes) == 1) & (shapely.get_num_coordinates(shapes) > 3)
    return is_line & (np.hypot(*(first - last).T) <= 1e-6 * shapely.length(shapes))


def _width(shapes: Shapes) -> Floats:
    bounds = shapely.bounds(shapes)
    return (bounds[:, 2:] - bounds[:, :2]).max(axis=1)
