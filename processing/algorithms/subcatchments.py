"""Perpendicular-bisector cells."""

from __future__ import annotations

import numpy as np
import shapely

from ...aep_plugin.arrays import Floats, Shapes, Texts
from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import InputError
from ...aep_plugin.terrain.cells import bisector_cells, nearest_line_cells
from ...aep_plugin.terrain.criteria import CellCriteria, CellSite
from ...aep_plugin.terrain.names import with_new_ids
from .. import groups, standard
from ..algorithm import Algorithm
from ..fields import common as f
from ..job import Job
from ..parameters import CriteriaSet, LayerOutput, Result
from ..reading.loads import required_catchments
from ..reading.network import read_plan
from ..reading.points import point_coordinates, read_nodes
from ..writing.cells import cell_output


class Subcatchments(Algorithm):
    TITLE = N_("Subcatchments (perpendicular bisectors)")
    GROUP = groups.PREPARE
    HELP = N_(
        "Shares the catchments between nodes or pipes: each takes the ground that is nearer to it "
        "than to any other. Give nodes, pipes or both.\n\n"
        "A subcatchment gets its area, area-weighted runoff coefficient, population, flow length "
        "and, with a DEM, its mean slope. Areas and populations add up to the catchments'. Where "
        "catchments overlap, the ground is counted once, in the smaller one.\n\n"
        "The water and sewer designs do this themselves; run it alone to check or edit the cells."
    )
    PARAMETERS = (
        standard.catchments(f.RUNOFF_C, required=True),
        standard.nodes(),
        standard.pipes(required=False),
        *standard.TERRAIN,
        CriteriaSet(CellCriteria, "cells"),
        standard.SETTINGS,
        standard.OUTPUT_CATCHMENTS,
        LayerOutput("OUTPUT_SETTINGS", N_("Settings"), by_default=False),
        Result("AREA_HA", N_("Area (ha)")),
        Result("POPULATION", N_("Population")),
    )

    def execute(self, job: Job) -> None:
        job.required_table("CATCHMENTS")  # read first, so that the result is in its CRS
        criteria = job.criteria(CellCriteria)
        by = criteria.cells_by
        if by is CellSite.AUTOMATIC:
            by = CellSite.NODE if job.is_set("NODES") else CellSite.MIDPOINT
        ids, xy, served_by = _sites(job, by)
        catchments = required_catchments(job, served_by, criteria.default_runoff_c)

        job.log.stage(tr("Drawing the bisectors"), 80)
        if by is CellSite.NEAREST_PIPE:
            cells = nearest_line_cells(served_by, catchments, job.log, criteria.own_sites_only)
        else:
            cells = bisector_cells(xy, catchments, job.log, criteria.own_sites_only)
        if job.wants("OUTPUT_CATCHMENTS"):
            id_field = f.CELL_NODE if by is CellSite.NODE else f.CELL_PIPE
            output = cell_output(job, cells, id_field, ids, by_catchment=criteria.by_catchment)
            job.write("OUTPUT_CATCHMENTS", output)

        area, people = cells.area_ha.sum(), cells.population.sum()
        job.result("AREA_HA", area)
        job.result("POPULATION", people)
        line = tr("Subcatchments: {count}, with {area:.4f} ha and {people:.0f} people.")
        job.summarise(line.format(count=len(np.unique(cells.site)), area=area, people=people))


def _sites(job: Job, by: CellSite) -> tuple[Texts, Floats, Shapes]:
    """The ids and places of those that share the ground, and the shapes that serve it."""
    if by is CellSite.NODE and job.is_set("NODES") and not job.is_set("PIPES"):
        job.required_table("NODES")
        nodes = read_nodes(job)
        xy = point_coordinates(nodes)
        order = np.lexsort(np.round(xy, 3).T[::-1])
        return with_new_ids(nodes.texts(f.NODE_ID)[order], "N"), xy[order], shapely.points(xy)
    if not job.is_set("PIPES"):
        text = N_("give the pipes or the nodes that are to share the ground.")
        raise InputError("missing_input", text)
    site = read_plan(job)
    if by is CellSite.NODE:
        return site.node_ids, site.network.xy, site.network.lines
    return site.pipe_ids, site.network.midpoints, site.network.lines
