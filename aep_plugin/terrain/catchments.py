"""Catchments made valid and disjoint, so that each piece of ground counts once."""

from dataclasses import dataclass

import numpy as np
import shapely

from ..core.api import N_, Floats, InputError, Ints, Progress, Shapes, first_known
from .lines import single_parts

CATCHMENTS = "CATCHMENTS"
M2_PER_HA = 1e4

# Less than this is rounding along a shared border.
_SLIVER_M2 = 0.01


@dataclass(frozen=True)
class Catchments:
    """There is one entry for each row of the input. A row that is left out has an empty shape."""

    shapes: Shapes
    runoff_c: Floats
    population: Floats

    @property
    def area_ha(self) -> Floats:
        return shapely.area(self.shapes) / M2_PER_HA


def clean_catchments(
    shapes: Shapes, runoff_c: Floats, population: Floats, dens_ha: Floats, progress: Progress
) -> Catchments:
    """Repairs them, and gives an overlap to the smaller one. A head count wins over a density."""
    shapes = shapes.copy()
    invalid = np.flatnonzero(~shapely.is_valid(shapes) & ~shapely.is_missing(shapes))
    shapes[invalid] = [_repaired(shape) for shape in shapes[invalid]]
    shapes = polygons_only(shapes)
    drawn_m2 = shapely.area(shapes)
    if not (drawn_m2 > 0).any():
        text = N_("there is no polygon with an area. Draw the catchments.")
        raise InputError("no_catchments", text, CATCHMENTS)
    shapes, trimmed = _disjoint(shapes, progress)
    area_m2 = shapely.area(shapes)
    gone = area_m2 == 0

    if len(invalid):
        text = N_("the polygon was invalid and has been repaired. Check its outline.")
        progress.warn("invalid_catchment", text, CATCHMENTS, invalid)
    if len(trimmed):
        text = N_(
            "{area:.4g} ha lie in another catchment too. That ground is counted once, in the "
            "smaller catchment. Redraw them if that is wrong."
        )
        lost_ha = (drawn_m2 - area_m2).sum() / M2_PER_HA
        progress.warn("overlapping_catchments", text, CATCHMENTS, trimmed, area=lost_ha)
    if gone.any():
        text = N_(
            "left out with its {people:.0f} people, because it has no ground of its own. Redraw "
            "or delete it."
        )
        people = np.nansum(population[gone])
        progress.warn("empty_catchment", text, CATCHMENTS, np.flatnonzero(gone), people=people)
    population = first_known(population, dens_ha * area_m2 / M2_PER_HA, 0.0)
    return Catchments(shapes, runoff_c, np.where(gone, 0.0, population))


def polygons_only(shapes: Shapes) -> Shapes:
    """Makes each shape a multipolygon, without the lines and points that an overlay leaves."""
    parts, row = single_parts(shapes, shapely.GeometryType.POLYGON)
    gathered = np.full(len(shapes), shapely.MultiPolygon(), dtype=object)
    if len(parts):
        shapely.multipolygons(parts, indices=row, out=gathered)
    return gathered


def _repaired(shape: shapely.Geometry) -> shapely.Geometry:
    # Repaired as a whole, the ground where two parts overlap would become a hole.
    return shapely.union_all(polygons_only(shapely.make_valid(shapely.get_parts(shape))))


def _disjoint(shapes: Shapes, progress: Progress) -> tuple[Shapes, Ints]:
    """Gives the shapes without overlaps, and the rows that lost more than a sliver."""
    area = shapely.area(shapes)
    centre = shapely.bounds(shapes).sum(axis=1)
    precedence = np.argsort(np.lexsort((np.round(centre, 2), np.round(area, 2))))
    loser, winner = shapely.STRtree(shapes).query(shapes)
    ordered = precedence[loser] > precedence[winner]
    loser, winner = loser[ordered], winner[ordered]
    overlap = shapely.relate_pattern(shapes[loser], shapes[winner], "2********")
    loser, winner = loser[overlap], winner[overlap]
    trimmed = shapes.copy()
    rows, first = np.unique(loser, return_index=True)
    for row, winners in zip(rows, np.split(winner, first[1:])):
        progress.step()
        rest = shapely.difference(shapes[row], shapely.union_all(shapes[winners]))
        trimmed[row] = rest if rest.area > _SLIVER_M2 else None
    trimmed = polygons_only(trimmed)
    return trimmed, np.flatnonzero(area - shapely.area(trimmed) > _SLIVER_M2)
