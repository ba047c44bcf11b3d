"""Shares catchments among nodes or pipes, by perpendicular bisectors."""

from dataclasses import replace

import numpy as np
import shapely

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Floats, InputError, Inputs, Outputs, Progress, Shapes, Step, Texts, tr
from ...core.declarations import CriteriaSet, Result
from ...core.standard import CATCHMENTS, DEM, NODES, OUTPUT_CATCHMENTS, PIPES
from ..cell_table import cell_table
from ..cells import bisector_cells, nearest_line_cells
from ..criteria import TERRAIN, CellCriteria, CellSite
from ..loads import clean_zones
from ..names import with_new_ids
from ..nodes import point_coordinates, read_nodes
from ..plan import read_plan

AREA_HA = Result("AREA_HA", N_("Area (ha)"))
POPULATION = Result("POPULATION", N_("Population"))


class Subcatchments(Step):
    title = N_("Subcatchments (perpendicular bisectors)")
    group = groups.PREPARE
    help = N_(
        "Shares the catchments between nodes or pipes: each takes the ground that is nearer to it "
        "than to any other. Give nodes, pipes or both.\n\n"
        "A subcatchment gets its area, area-weighted runoff coefficient, population, flow length "
        "and, with a DEM, its mean slope. Areas and populations add up to the catchments'. Where "
        "catchments overlap, the ground is counted once, in the smaller one.\n\n"
        "The water and sewer designs do this themselves; run it alone to check or edit the cells."
    )
    inputs = (
        standard.catchments(f.RUNOFF_C, required=True),
        NODES,
        PIPES.optional(),
        DEM,
        standard.SETTINGS,
    )
    criteria = (*TERRAIN, CriteriaSet(CellCriteria, "cells"))
    outputs = (
        OUTPUT_CATCHMENTS,
        replace(standard.OUTPUT_SETTINGS, by_default=False),
        AREA_HA,
        POPULATION,
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        zones = given[CATCHMENTS]  # They are read first, so that the result is in their CRS.
        criteria = given.criteria(CellCriteria)
        by = criteria.cells_by
        if by is CellSite.AUTOMATIC:
            by = CellSite.NODE if NODES in given else CellSite.MIDPOINT
        ids, xy, served_by = _sites(given, by)
        catchments = clean_zones(zones, served_by, criteria.default_runoff_c)

        progress.stage(tr("Drawing the bisectors"), 80)
        if by is CellSite.NEAREST_PIPE:
            cells = nearest_line_cells(served_by, catchments, progress, criteria.own_sites_only)
        else:
            cells = bisector_cells(xy, catchments, progress, criteria.own_sites_only)

        area, people = cells.area_ha.sum(), cells.population.sum()
        line = tr("Subcatchments: {count}, with {area:.4f} ha and {people:.0f} people.")
        summary = line.format(count=len(np.unique(cells.site)), area=area, people=people)
        found = Outputs({AREA_HA: area, POPULATION: people}, [summary])
        if given.wants(OUTPUT_CATCHMENTS):
            id_field = f.CELL_NODE if by is CellSite.NODE else f.CELL_PIPE
            found[OUTPUT_CATCHMENTS] = cell_table(
                given, cells, id_field, ids, None, criteria.by_catchment
            )
        return found


def _sites(given: Inputs, by: CellSite) -> tuple[Texts, Floats, Shapes]:
    """Gives the ids and places of those that share the ground, and the shapes that serve it."""
    if by is CellSite.NODE and NODES in given and PIPES not in given:
        given[NODES]  # This refuses a layer with no features.
        nodes = read_nodes(given)
        xy = point_coordinates(nodes)
        order = np.lexsort(np.round(xy, 3).T[::-1])
        return with_new_ids(nodes[f.NODE_ID][order], "N"), xy[order], shapely.points(xy)
    if PIPES not in given:
        text = N_("give the pipes or the nodes that are to share the ground.")
        raise InputError("missing_input", text)
    site = read_plan(given)
    if by is CellSite.NODE:
        return site.node_ids, site.network.xy, site.network.lines
    return site.pipe_ids, site.network.midpoints, site.network.lines
