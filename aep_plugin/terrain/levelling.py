"""Lays a site on the ground, and says where that is unknown, bridged or doubtful."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, InputError, Inputs, first_known, tr
from ..core.standard import DEM
from .criteria import METRES_IN, DemCriteria
from .ground import FAR_FROM_DEM_M, Draped, Surface, drape
from .heights import (
    ground_lines,
    heights_along,
    heights_at_nodes,
    is_written,
    solid_shapes,
    with_heights,
)
from .plan import read_plan
from .site import Site


def read_site(given: Inputs, needs_ground: bool = True, samples_per_cell: int = 1) -> Site:
    """Joins the pipes and the node layers, and lays them on the DEM."""
    given.progress.stage(tr("Reading the network"), 20)
    return on_ground(given, read_plan(given), needs_ground, samples_per_cell)


def on_ground(
    given: Inputs, site: Site, needs_ground: bool = True, samples_per_cell: int = 1
) -> Site:
    """Lays a site on the DEM. Unknown ground is an error, or a warning if it is not needed."""
    criteria, survey_m = given.criteria(DemCriteria), site.node(f.SURVEY_M)
    along = None
    if criteria.ground_from_z:
        to_metres = METRES_IN.get(criteria.dem_unit, 1.0)
        along = heights_along(site, to_metres)
        survey_m = first_known(survey_m, heights_at_nodes(site, along, to_metres))
    draped = drape(
        site.network,
        given.get(DEM),
        survey_m,
        first_known(site.network.ground_m, site.node(f.GROUND_M)),
        criteria.max_hole_m,
        given.progress,
        samples_per_cell,
        site.whole_row,
    )
    draped = draped if along is None else with_heights(draped, along)
    follows_z = along is not None and bool(np.isfinite(along.values).all())
    site = replace(site, network=draped.network, holes=draped.holes, on_dem=DEM in given)
    _report_heights(site, criteria.ground_from_z, needs_ground)
    _report(site, draped, given.get(DEM), needs_ground, follows_z)
    return site


def _report_heights(site: Site, are_used: bool, needs_ground: bool) -> None:
    tables = [(site.pipes, ground_lines(site.pipes)), (site.nodes, solid_shapes(site.nodes))]
    with_z = [table for table, shapes in tables if not shapely.is_missing(shapes).all()]
    if are_used and not with_z:
        text = N_("GROUND_FROM_Z is set, but neither pipes nor nodes have the ground in their Z.")
        site.progress.warn("no_z", text)
    for table in () if are_used else with_z:
        text = N_("it has Z, which is not used. If Z is the ground, set GROUND_FROM_Z.")
        if not is_written(table):
            (site.progress.note if site.on_dem else site.progress.warn)(
                "z_unused", text, table.name
            )
        elif needs_ground and not site.on_dem and table is site.pipes:
            site.progress.note("z_unused", text, table.name)


def _report(
    site: Site, draped: Draped, dem: Surface | None, needs_ground: bool, follows_z: bool
) -> None:
    log, network, holes = site.progress, site.network, draped.holes

    def complain(kind: str, text: str, table: str, rows: Any = (), **values: Any) -> None:
        if needs_ground:
            raise InputError(kind, text, table, rows, **values)
        log.warn(kind, text, table, rows, **values)

    unknown = np.flatnonzero(np.isnan(network.ground_m) & (network.degree > 0))
    if dem is None:
        if len(unknown):
            text = N_("the ground level is unknown. Give a DEM, or fill survey_m on nodes.{hint}")
            complain("no_ground", text, NODE, unknown, hint=site.nodes.hint(f.SURVEY_M))
        elif needs_ground and not follows_z:
            text = N_(
                "no DEM is given, so the ground is taken as straight from node to node. A crest "
                "or a hollow between two nodes is not seen."
            )
            log.note("straight_ground", text)
        return
    if len(unknown) and not dem.covers(network.xy).any():
        text = N_("it lies wholly away from the pipes. Check the CRS of both layers.")
        complain("dem_elsewhere", text, DEM.name)
    elif len(unknown):
        text = N_("the DEM has no value at this node. Extend the DEM or fill survey_m.")
        complain("node_off_dem", text, NODE, unknown)

    open_ = np.flatnonzero(~holes.bridged)
    if len(open_):
        text = N_(
            "the DEM has no value from {start:.0f} m to {stop:.0f} m along this pipe. Extend the "
            "DEM, fill survey_m on its nodes or raise MAX_HOLE_M."
        )
        first = {"start": holes.start_m[open_[0]], "stop": holes.stop_m[open_[0]]}
        complain("dem_hole", text, PIPE, holes.pipe[open_], **first)
    if holes.bridged.any():
        text = N_(
            "the DEM has holes here, the longest of {longest:.1f} m. The ground is taken as "
            "straight across them."
        )
        longest = (holes.stop_m - holes.start_m)[holes.bridged].max()
        log.warn("dem_hole_bridged", text, PIPE, holes.pipe[holes.bridged], longest=longest)
    if len(draped.filled):
        text = N_("it lies in a small hole of the DEM, and takes its level from the hole's rim.")
        log.warn("node_in_hole", text, NODE, draped.filled)
    if len(draped.unsurveyed):
        text = N_("its survey_m of 0 cannot be its level, so the DEM's is used.")
        log.warn("survey_unknown", text, NODE, draped.unsurveyed)
    far = np.flatnonzero(np.abs(draped.off_dem_m) > FAR_FROM_DEM_M)
    if len(far):
        text = N_("survey_m is used, but is up to {gap:.1f} m off the DEM. Check units and datum.")
        log.warn("survey_off_dem", text, NODE, far, gap=np.abs(draped.off_dem_m[far]).max())
    at_zero = np.flatnonzero(network.ground.greatest(np.abs(network.ground.values)) == 0)
    if len(at_zero):
        text = N_(
            "the DEM is exactly 0 all along. If 0 means no value, set that in its properties."
        )
        log.warn("dem_zero", text, PIPE, at_zero)
