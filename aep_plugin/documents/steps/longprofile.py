"""Long profile sheets of a designed or surveyed network."""

import re
from dataclasses import replace

import numpy as np

from ...core import groups, standard
from ...core.api import N_, InputError, Inputs, Outputs, Progress, Step, tr
from ...core.cover import designed_cover
from ...core.declarations import CriteriaSet, FileOutput, PointInput, TextInput
from ...sewer.built import rising_rows
from ...sewer.dipping import dips_as_drawn
from ...sewer.fine_ground import on_fine_ground
from ...terrain.criteria import TERRAIN
from ...terrain.plan import read_plan
from ...terrain.profiles import CoverCriteria
from ...terrain.site import Site
from ...terrain.utilities import UTILITIES, read_utilities
from ..profile_sheets import ProfileCriteria, profile_sheets
from ..results import FITTINGS, NODES, PIPES, SHEETS, result_profiles
from ..streets import STREETS
from ..subject import Subject

START = PointInput("START_POINT", N_("Start of the path"))
END = PointInput("END_POINT", N_("End of the path"))
PATH = TextInput("PATH_NODES", N_("Nodes on the path, such as N1; N8; N20"))
OUTPUT = FileOutput("OUTPUT", N_("Long profiles"), ("pdf", "svg", "dxf"), required=True)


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
    inputs = (
        *(PIPES, NODES, FITTINGS, UTILITIES, STREETS, standard.DEM),
        *(START, END, PATH, standard.SETTINGS),
    )
    criteria = (*TERRAIN, *(CriteriaSet(c, "profile") for c in (ProfileCriteria, CoverCriteria)))
    outputs = (OUTPUT, SHEETS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        progress.stage(tr("Reading the network"), 20)
        # Ground that is any coarser than the sewers' design saw would show clashes that are none.
        site = on_fine_ground(given, read_plan(given), needs_ground=False)
        if given.get(standard.DEM) is None:
            text = N_("There is no DEM, so the ground is drawn straight from node to node.")
            progress.warn("straight_ground", text)
        cover = given.criteria(CoverCriteria, pipe_cover_m=designed_cover(given.settings))
        profiles = result_profiles(site, given.get(FITTINGS), given.get(STREETS))
        profiles = replace(profiles, cover_m=cover.pipe_cover_m, utilities=read_utilities(given))
        if (rising := rising_rows(site.pipes)[site.network.pipe_row]).any():
            usual = Subject(profiles).invert
            profiles = replace(
                profiles, dips=dips_as_drawn(site.pipes, site.network, usual, rising)
            )
        via = _clicked(given, site, START) + _named(site, given.get(PATH) or "")
        via += _clicked(given, site, END)
        progress.stage(tr("Drawing the long profiles"), 65)
        drawn = profile_sheets(profiles, given.criteria(ProfileCriteria), progress, via)
        text = tr("Profiles: {profiles}. Sheets: {sheets}, at a horizontal scale of 1:{scale:g}.")
        line = text.format(
            profiles=drawn.profile_count, sheets=len(drawn.sheets), scale=drawn.scale
        )
        return Outputs({OUTPUT: drawn, SHEETS: len(drawn.sheets)}, [line])


def _clicked(given: Inputs, site: Site, point: PointInput) -> list[int]:
    """Gives the node nearest to the point, if the user clicked one."""
    name, xy = point.name, given.get(point)
    if xy is None:
        return []
    away = np.where(site.network.degree > 0, np.hypot(*(site.network.xy - xy).T), np.inf)
    node = int(np.argmin(away))
    if not away[node] <= site.network.length_m.sum():
        text = N_("{name} is far from every pipe. Click near a node, or check the point's CRS.")
        raise InputError("point_far_away", text, name=name)
    text = N_("{name} is {gap:.1f} m from node {node}, which is taken.")
    site.progress.note("nearest_node", text, name=name, gap=away[node], node=site.node_ids[node])
    return [node]


def _named(site: Site, typed: str) -> list[int]:
    nodes = []
    for name in filter(None, map(str.strip, re.split(";" if ";" in typed else ",", typed))):
        found = np.flatnonzero(site.node_ids == name)
        if len(found) != 1:
            text = N_(
                'PATH_NODES names "{name}", and {count} nodes have that node_id. Correct it, or '
                "click the path's ends on the map."
            )
            raise InputError("unknown_node", text, NODES.name, name=name, count=len(found))
        nodes.append(int(found[0]))
    return nodes
