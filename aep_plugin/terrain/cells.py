"""Perpendicular bisectors: each site takes the ground that is nearer to it than to any other."""

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import Voronoi

from ..core.api import N_, Floats, Ints, Progress, Shapes, count_within
from .catchments import CATCHMENTS, M2_PER_HA, Catchments, polygons_only
from .traces import Traces

_BATCH = 2000
_MOST_POINTS_ON_LINES = 300_000


@dataclass(frozen=True)
class Cells:
    """There is one entry for each piece of a catchment that falls to a site: a node or a pipe."""

    catchments: Catchments
    site_xy: Floats
    site: Ints
    catchment: Ints
    shapes: Shapes

    @property
    def area_ha(self) -> Floats:
        return shapely.area(self.shapes) / M2_PER_HA

    @property
    def runoff_c(self) -> Floats:
        return self.catchments.runoff_c[self.catchment]

    @property
    def population(self) -> Floats:
        return self.share_of(self.catchments.population)

    def share_of(self, per_catchment: Floats) -> Floats:
        """Shares an amount that is given for each catchment among its pieces, by area."""
        area = self.area_ha
        whole = np.bincount(self.catchment, area)[self.catchment]
        return per_catchment[self.catchment] * area / whole

    def by_site(self, per_piece: Floats) -> Floats:
        """Sums an amount for each site. A site that has no ground gets 0."""
        return np.bincount(self.site, per_piece, len(self.site_xy))

    @property
    def flow_length_m(self) -> Floats:
        """Gives the distance from each piece's farthest corner to its site."""
        corners, piece = shapely.get_coordinates(self.shapes, return_index=True)
        farthest = np.zeros(len(self.shapes))
        np.maximum.at(farthest, piece, np.hypot(*(corners - self.site_xy[self.site[piece]]).T))
        return farthest


def bisector_cells(
    site_xy: Floats, catchments: Catchments, progress: Progress, own_sites_only: bool = False
) -> Cells:
    """Shares the ground among points. Of several in one place the first takes it; NaN takes none.

    With `own_sites_only`, a catchment is shared among the sites in or on it.
    """
    sites = np.flatnonzero(np.isfinite(site_xy[:, 0]))
    return _cells(site_xy, site_xy[sites], sites, catchments, progress, own_sites_only)


def nearest_line_cells(
    lines: Shapes, catchments: Catchments, progress: Progress, own_sites_only: bool = False
) -> Cells:
    """Each line takes the ground nearest to it, found from points every 2 m or so along it."""
    plan = Traces.of_lines(lines)
    step = max(2.0, float(plan.length.sum()) / _MOST_POINTS_ON_LINES)
    # Points half a step from a junction on every line put the border on the angle's bisector.
    margin = np.minimum(step, plan.length) / 2
    counts = np.ceil(plan.length / step).astype(int)
    line = np.repeat(np.arange(len(lines)), counts)
    share = count_within(counts) / np.maximum(counts - 1, 1)[line]
    points = plan.value_at(line, margin[line] + share * (plan.length - 2 * margin)[line])
    midpoints = plan.value_at(np.arange(len(lines)), plan.length / 2)
    return _cells(midpoints, points, line, catchments, progress, own_sites_only)


def merged(shapes: Shapes, group: Ints, progress: Progress) -> tuple[Shapes, Ints]:
    """Gives the union of each group's shapes, and the groups in rising order."""
    order = np.argsort(group, kind="stable")
    groups, first, counts = np.unique(group[order], return_index=True, return_counts=True)
    unions = shapes[order[first]]
    for number in np.flatnonzero(counts > 1):
        progress.step()
        members = order[first[number] : first[number] + counts[number]]
        unions[number] = shapely.union_all(shapes[members])
    return unions, groups


def _cells(
    site_xy: Floats,
    points: Floats,
    owner: Ints,
    catchments: Catchments,
    progress: Progress,
    own_sites_only: bool,
) -> Cells:
    rows = np.flatnonzero(catchments.area_ha > 0)
    everything = np.arange(len(points))
    rounds = [(rows, everything)]
    if own_sites_only:
        tree = shapely.STRtree(shapely.points(points))
        own = [np.sort(tree.query(shape, "dwithin", 0.1)) for shape in catchments.shapes[rows]]
        rounds = [(rows[[i]], inside) for i, inside in enumerate(own) if len(inside)]
        without = rows[[len(inside) == 0 for inside in own]]
        if len(without):
            text = N_("no node or pipe lies in or on it, so it goes to the nearest ones outside.")
            progress.warn("catchment_without_site", text, CATCHMENTS, without)
            rounds.append((without, everything))

    pieces = []
    for among, chosen in rounds:
        shapes = catchments.shapes[among]
        regions, point = _regions(points[chosen], shapely.total_bounds(shapes))
        regions, site = merged(regions, owner[chosen][point], progress)
        cut, region, shape = _overlay(regions, shapes, progress)
        pieces.append((site[region], among[shape], cut))
    site, catchment, shapes = (np.concatenate(column) for column in zip(*pieces))
    order = np.lexsort((catchment, site))
    return Cells(catchments, site_xy, site[order], catchment[order], shapes[order])


def _regions(points: Floats, bounds: Floats) -> tuple[Shapes, Ints]:
    """Gives the Voronoi region of each distinct point, reaching past the bounds, and its point."""
    rounded = np.round(points, 3)
    distinct = np.unique(rounded[:, 0] + 1j * rounded[:, 1], return_index=True)[1]
    everything = np.vstack([points, bounds.reshape(2, 2)])
    centre = (everything.min(axis=0) + everything.max(axis=0)) / 2
    # Four far corners close every region, and let one point or a row of points through.
    corners = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * 4 * (np.ptp(everything, 0).max() + 1)
    diagram = Voronoi(np.vstack([points[distinct] - centre, corners]))
    # Points too close for Qhull to tell apart share a region, which must be used once.
    region, first = np.unique(diagram.point_region[: len(distinct)], return_index=True)
    rings = [diagram.regions[number] for number in region]
    ring = np.repeat(np.arange(len(rings)), [len(vertices) for vertices in rings])
    vertices = diagram.vertices[np.concatenate(rings)] + centre
    return shapely.convex_hull(shapely.linestrings(vertices, indices=ring)), distinct[first]


def _overlay(regions: Shapes, shapes: Shapes, progress: Progress) -> tuple[Shapes, Ints, Ints]:
    shapely.prepare(shapes)
    shape, region = shapely.STRtree(regions).query(shapes, predicate="intersects")
    cut = regions[region]
    for first in range(0, len(cut), _BATCH):
        progress.step()
        batch = np.arange(first, min(first + _BATCH, len(cut)))
        batch = batch[~shapely.contains_properly(shapes[shape[batch]], cut[batch])]
        cut[batch] = shapely.intersection(cut[batch], shapes[shape[batch]])
    kept = shapely.area(cut) > 1e-7
    return polygons_only(cut[kept]), region[kept], shape[kept]
