"""Gathers the outputs of a designed or checked sewer: layers, profiles, tables and summary."""

from __future__ import annotations

import numpy as np
import shapely

from ..core import fields as f
from ..core import standard
from ..core.api import Bools, Floats, Inputs, Ints, Outputs, Table, tr
from ..core.carried import carrying
from ..terrain.cell_table import cell_table
from ..terrain.site import Site
from ..terrain.site_profiles import site_profiles
from ..terrain.tables import node_table, pipe_table
from . import fields as s
from . import rules
from .assumptions import counted_assumptions
from .built import section_words
from .declarations import OUTPUT_COLLECTORS, OUTPUT_CONSUMERS, OUTPUT_MANHOLES
from .loads import ServedTown
from .schedules import collector_table, collectors, manhole_schedule
from .state import Sewer
from .structures.gullies import OUTPUT_GULLIES, gully_counts, gully_table
from .structures.totals import structure_summary
from .styles import CONNECTIONS, MANHOLES, SEWER_PIPES
from .summary import summary, warn_of_loads
from .tables import Judged, sewer_tables


def sewer_outputs(
    given: Inputs, site: Site, town: ServedTown, judged: Judged, title: str
) -> Outputs:
    """Gives every output that is wanted. `title` heads the profiles."""
    sewer, network = judged.sewer, site.network
    warn_of_loads(site, sewer, judged.served)
    connections, low_buildings = _connections(site, town, sewer)
    pipes, nodes = sewer_tables(site, judged, low_buildings)
    found, order = summary(site, sewer), collectors(sewer)[1]
    found.record_figures(**counted_assumptions(site, judged))
    found |= structure_summary(pipes, nodes)
    site.progress.stage(tr("Preparing the results"), 80)

    if connections is not None:
        found[OUTPUT_CONSUMERS] = connections
    if given.wants(standard.OUTPUT_PIPES):
        found[standard.OUTPUT_PIPES] = pipe_table(site, pipes, SEWER_PIPES, sewer.invert)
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
            site, shown, nodes, title=title, cover_m=cover_m
        )
    return found


def _connections(site: Site, town: ServedTown, sewer: Sewer) -> tuple[Table | None, Bools]:
    """Gives each building's connection, and tells which pipes have a building that lies too low."""
    consumers, pipe = town.consumers, town.pipe_of_consumers(site.network)
    has_low_building = np.zeros(site.network.pipe_count, dtype=bool)
    if consumers is None:
        return None, has_low_building
    ground_m = town.dem.levels(consumers.xy) if town.dem else np.full(len(pipe), np.nan)
    spare_m = _spare_fall(sewer, pipe, consumers.xy, ground_m)
    has_low_building[pipe[spare_m < 0]] = True
    columns = {
        f.CELL_PIPE: site.pipe_ids[pipe],
        f.GROUND_M: ground_m,
        s.SPARE_M: spare_m,
        f.ADVICE: site.progress.advice(
            standard.CONSUMERS.name, {rules.LOW_BUILDING: spare_m < 0}, len(pipe)
        ),
    }
    table = Table(columns, shapely.points(consumers.xy), CONNECTIONS)
    return carrying(table, consumers.table, np.arange(len(pipe)), True), has_low_building


def _spare_fall(sewer: Sewer, pipe: Ints, xy: Floats, ground_m: Floats) -> Floats:
    """Gives how far above its pipe's crown each drain arrives, which is negative if too low."""
    criteria, lines, places = sewer.criteria, sewer.network.lines[pipe], shapely.points(xy)
    share = np.nan_to_num(shapely.line_locate_point(lines, places, normalized=True))
    invert = sewer.up_m[pipe] + share * (sewer.down_m - sewer.up_m)[pipe]
    fall = shapely.distance(lines, places) * criteria.drain_slope_pct / 100
    return ground_m - criteria.drain_depth_m - fall - invert - sewer.pipes.height_m[pipe]
