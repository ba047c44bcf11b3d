"""Long profile sheets of a designed or surveyed network."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterPoint, QgsProcessingParameterString

from ....processing.render.files import write_sheets
from ...core import groups, standard
from ...core.cover import designed_cover
from ...core.declarations import CriteriaSet, FileOutput, Result
from ...core.i18n import N_, tr
from ...core.job import Job, Plain
from ...core.problems import InputError
from ...core.step import Step
from ...terrain.criteria import TERRAIN
from ...terrain.levelling import read_site
from ...terrain.profiles import CoverCriteria
from ...terrain.site import Site
from .. import results
from ..profile_sheets import ProfileCriteria, profile_sheets

_OPTIONAL = {"optional": True}


class LongProfile(Step):
    title = N_("Long profile")
    group = groups.DELIVER
    help = N_(
        "Draws true-scale long profiles from the pipes and nodes of a design: ground, pipe, "
        "manholes and hydraulic grade line, over bands of levels, distances, slopes and sizes.\n\n"
        "With no path, every collector or main is drawn. For one path, click its start and end "
        "on the map, or list the nodes that it passes through; it takes the shortest way between "
        "them.\n\n"
        "Pipes with inverts are drawn as sewers. The others lie under the ground at a set cover. "
        "Give the DEM, or the ground is drawn straight from node to node.\n\n"
        "Print the PDF at 100 %. In the DXF, one unit along the profile is one metre."
    )
    PARAMETERS = (
        results.PIPES,
        results.NODES,
        results.FITTINGS,
        standard.DEM,
        *TERRAIN,
        Plain(QgsProcessingParameterPoint, "START_POINT", N_("Start of the path"), _OPTIONAL),
        Plain(QgsProcessingParameterPoint, "END_POINT", N_("End of the path"), _OPTIONAL),
        Plain(
            QgsProcessingParameterString,
            "PATH_NODES",
            N_("Nodes on the path, such as N1; N8; N20"),
            _OPTIONAL,
        ),
        CriteriaSet(ProfileCriteria, "profile"),
        CriteriaSet(CoverCriteria, "profile"),
        standard.SETTINGS,
        FileOutput("OUTPUT", N_("Long profiles"), ("pdf", "svg", "dxf"), required=True),
        Result("SHEETS", N_("Sheets")),
    )

    def execute(self, job: Job) -> None:
        site = read_site(job.given, needs_ground=False)
        if job.dem is None:
            text = N_("There is no DEM, so the ground is drawn straight from node to node.")
            job.log.warn("straight_ground", text)
        cover_m = job.criteria(
            CoverCriteria, pipe_cover_m=designed_cover(job.settings)
        ).pipe_cover_m
        profiles = replace(results.result_profiles(job, site), cover_m=cover_m)
        via = [
            *_clicked(job, site, "START_POINT"),
            *_named(job, site),
            *_clicked(job, site, "END_POINT"),
        ]
        job.log.stage(tr("Drawing the long profiles"), 65)
        drawn = profile_sheets(profiles, job.criteria(ProfileCriteria), job.log, via)
        job.log.stage(tr("Writing the long profiles"), 98)
        write_sheets(job.path("OUTPUT"), drawn, job.log)
        job.result("SHEETS", len(drawn.sheets))
        text = tr("Profiles: {profiles}. Sheets: {sheets}, at a horizontal scale of 1:{scale:g}.")
        job.summarise(
            text.format(profiles=drawn.profile_count, sheets=len(drawn.sheets), scale=drawn.scale)
        )


def _clicked(job: Job, site: Site, name: str) -> list[int]:
    """The node nearest to a point. A point with no CRS of its own is in the pipes'."""
    if not job.is_set(name) or job.frame is None:
        return []
    point = job.algorithm.parameterAsPoint(job.parameters, name, job.context)
    crs = job.algorithm.parameterAsPointCrs(job.parameters, name, job.context)
    crs = crs if crs.isValid() else job.frame.output_crs
    xy = job.frame.move(np.array([[point.x(), point.y()]]), crs, job.frame.metric)
    away = np.where(site.network.degree > 0, np.hypot(*(site.network.xy - xy).T), np.inf)
    node = int(np.argmin(away))
    if not away[node] <= site.network.length_m.sum():
        text = N_("{name} is far from every pipe. Click near a node, or check the point's CRS.")
        raise InputError("point_far_away", text, name=name)
    text = N_("{name} is {gap:.1f} m from node {node}, which is taken.")
    job.log.note("nearest_node", text, name=name, gap=away[node], node=site.node_ids[node])
    return [node]


def _named(job: Job, site: Site) -> list[int]:
    typed = job.algorithm.parameterAsString(job.parameters, "PATH_NODES", job.context)
    nodes = []
    for name in filter(None, map(str.strip, re.split(";" if ";" in typed else ",", typed))):
        found = np.flatnonzero(site.node_ids == name)
        if len(found) != 1:
            text = N_(
                'PATH_NODES names "{name}", and {count} nodes have that node_id. Correct it, or '
                "click the path's ends on the map."
            )
            raise InputError("unknown_node", text, "NODES", name=name, count=len(found))
        nodes.append(int(found[0]))
    return nodes
