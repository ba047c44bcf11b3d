"""Gathers the outputs of a designed or checked sewer: layers, profiles, tables and summary."""

from __future__ import annotations

import shapely

from ..core import fields as f
from ..core import standard
from ..core.api import Inputs, Outputs, tr
from ..terrain.cell_table import cell_table
from ..terrain.site import Site
from ..terrain.site_profiles import site_profiles
from ..terrain.tables import node_table, pipe_table
from . import fields as s
from .assumptions import counted_assumptions, office_figures
from .built import section_words
from .connections import connection_outputs
from .declarations import OUTPUT_COLLECTORS, OUTPUT_MANHOLES
from .loads import ServedTown
from .result import SewerDesign
from .rising_fittings import with_fittings_counted
from .schedules import collector_table, collectors, manhole_schedule
from .structures.gullies import OUTPUT_GULLIES, gully_counts, gully_table
from .structures.totals import structure_summary
from .styles import MANHOLES, SEWER_PIPES
from .summary import summary, warn_of_loads
from .tables import Judged, sewer_tables


def sewer_outputs(
    given: Inputs, site: Site, town: ServedTown, judged: Judged, title: str
) -> Outputs:
    """Gives every output that is wanted. `title` heads the profiles."""
    sewer, network = judged.sewer, site.network
    warn_of_loads(site, sewer, judged.served)
    connections, low_buildings = connection_outputs(site, town, judged)
    pipes, nodes = sewer_tables(site, judged, low_buildings)
    found, order = summary(site, sewer), collectors(sewer)[1]
    found.record_figures(**counted_assumptions(site, judged))
    found.record_figures(buildings=len(town.consumers.xy) if town.consumers else 0)
    found |= structure_summary(pipes, nodes)
    site.progress.stage(tr("Preparing the results"), 80)

    found |= connections | office_figures(site, sewer, pipes[f.OUTER_MM], town.obstacles.utilities)
    if given.wants(standard.OUTPUT_PIPES):
        laid = pipe_table(site, pipes, SEWER_PIPES, sewer.invert)
        if isinstance(judged, SewerDesign) and judged.criteria.set_out:
            laid = with_fittings_counted(laid, laid[s.KIND] == s.SewerKind.RISING)
        found[standard.OUTPUT_PIPES] = laid
    site.progress.step()
    if given.wants(standard.OUTPUT_NODES):
        found[standard.OUTPUT_NODES] = node_table(site, nodes, MANHOLES, sewer.floor_m)
    if given.wants(standard.OUTPUT_CATCHMENTS) and (cells := town.cells(network)) is not None:
        apart = town.sharing.by_catchment
        found[standard.OUTPUT_CATCHMENTS] = cell_table(
            given, cells, f.CELL_PIPE, site.pipe_ids, None, apart
        )
    if given.wants(OUTPUT_GULLIES) and (counts := gully_counts(sewer)).any():
        found[OUTPUT_GULLIES] = gully_table(sewer, counts, site.pipe_ids)
    if given.wants(OUTPUT_COLLECTORS):
        found[OUTPUT_COLLECTORS] = collector_table(site, sewer, pipes).take(order)
    if given.wants(OUTPUT_MANHOLES):
        places = given.to_map(shapely.points(network.xy))
        found[OUTPUT_MANHOLES] = manhole_schedule(site, places, pipes, nodes, order)
    if given.wants(standard.OUTPUT_PROFILES):
        shown, cover_m = pipes | {s.SECTION: section_words(site)}, sewer.criteria.min_cover_m
        found[standard.OUTPUT_PROFILES] = site_profiles(
            site,
            shown,
            nodes,
            title=title,
            cover_m=cover_m,
            dips=sewer.dips,
            utilities=town.obstacles.utilities,
        )
    return found
