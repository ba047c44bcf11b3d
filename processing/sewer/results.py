"""Writes a designed or checked sewer: layers, profiles, tables and the summary."""

from __future__ import annotations

from typing import Protocol

import numpy as np
import shapely

from ...aep_plugin.arrays import Bools
from ...aep_plugin.i18n import tr
from ...aep_plugin.problems import NODE, PIPE, Flags
from ...aep_plugin.sewer import rules
from ...aep_plugin.sewer.collectors import collectors
from ...aep_plugin.sewer.connections import spare_fall
from ...aep_plugin.sewer.given import GivenSewers
from ...aep_plugin.sewer.state import Sewer
from ..fields import common as f
from ..fields import sewer as s
from ..job import Job
from ..reading.loads import CONSUMERS
from ..sheets.profiles import add_profiles
from ..site import Site
from ..styles.sewer import SEWER_PIPES, connection_style, manhole_style
from ..writing.cells import cell_output
from ..writing.network import node_output, pipe_output
from ..writing.output import Carried, Columns, Output
from .columns import node_columns, pipe_columns
from .given import given_nodes
from .loads import ServedTown
from .summary import summarise, warn_of_loads
from .tables import collector_table, manhole_schedule


class Judged(Protocol):
    """A design or a check."""

    @property
    def sewer(self) -> Sewer: ...
    @property
    def given(self) -> GivenSewers: ...
    @property
    def served(self) -> Bools: ...
    @property
    def broken_pipes(self) -> Flags: ...
    @property
    def broken_nodes(self) -> Flags: ...
    @property
    def advice(self) -> Flags: ...


def write_sewer(
    job: Job,
    site: Site,
    town: ServedTown,
    found: Judged,
    more_pipes: Columns,
    more_nodes: Columns,
    title: str,
) -> None:
    sewer, network = found.sewer, site.network
    warn_of_loads(job, site, sewer, found.served)
    number, order = collectors(sewer)
    advice = {**found.advice, rules.LOW_BUILDING: _connect_buildings(job, site, town, sewer)}
    pipes = {
        **more_pipes,
        **pipe_columns(sewer),
        s.COLLECTOR: number,
        **_fixed_inverts(site, found.given),
        f.STATUS: job.status(PIPE, found.broken_pipes, network.pipe_count),
        f.ADVICE: job.advice(PIPE, advice, network.pipe_count),
    }
    given = given_nodes(site, with_proposed=False)
    proposed = (sewer.nodes.outfall & ~given.outfall) | (sewer.nodes.lift & ~given.lift)
    nodes = {
        **node_columns(sewer),
        **more_nodes,
        f.STATUS: job.status(NODE, found.broken_nodes, network.node_count),
        f.ADVICE: job.advice(NODE, {rules.PROPOSED: proposed}, network.node_count),
    }
    summarise(job, site, sewer)
    job.log.stage(tr("Preparing the results"), 80)

    if job.wants("OUTPUT_PIPES"):
        job.write("OUTPUT_PIPES", pipe_output(site, pipes, SEWER_PIPES, sewer.invert))
    job.log.step()
    if job.wants("OUTPUT_NODES"):
        job.write("OUTPUT_NODES", node_output(site, nodes, manhole_style, sewer.floor_m))
    if job.wants("OUTPUT_CATCHMENTS") and (cells := town.cells(network)) is not None:
        apart = town.sharing.by_catchment
        job.write(
            "OUTPUT_CATCHMENTS", cell_output(job, cells, f.CELL_PIPE, site.pipe_ids, None, apart)
        )
    if job.wants("OUTPUT_COLLECTORS"):
        job.write("OUTPUT_COLLECTORS", collector_table(site, sewer, pipes, order))
    if job.wants("OUTPUT_MANHOLES"):
        job.write("OUTPUT_MANHOLES", manhole_schedule(job, site, pipes, nodes, order))
    add_profiles(job, site, pipes, nodes, title=title)


def _fixed_inverts(site: Site, given: GivenSewers) -> Columns:
    """Each piece of a line gets its own, so that the result can be run again."""
    pieces = {f.FIX_UP_M: given.up_m, f.FIX_DN_M: given.down_m}
    return {
        field: np.where(np.isfinite(site.pipe(field)), levels, np.nan)
        for field, levels in pieces.items()
        if site.pipes.has(field)
    }


def _connect_buildings(job: Job, site: Site, town: ServedTown, sewer: Sewer) -> Bools:
    """Writes the connections, and tells which pipes have a building that lies too low."""
    consumers, pipe = town.consumers, town.pipe_of_consumers(site.network)
    has_low_building = np.zeros(site.network.pipe_count, dtype=bool)
    if consumers is None:
        return has_low_building
    ground_m = job.dem.levels(consumers.xy) if job.dem else np.full(len(pipe), np.nan)
    spare_m = spare_fall(sewer, pipe, consumers.xy, ground_m)
    has_low_building[pipe[spare_m < 0]] = True
    columns = {
        f.CELL_PIPE: site.pipe_ids[pipe],
        f.GROUND_M: ground_m,
        s.SPARE_M: spare_m,
        f.ADVICE: job.advice(CONSUMERS, {rules.LOW_BUILDING: spare_m < 0}, len(pipe)),
    }
    if job.wants("OUTPUT_CONSUMERS"):
        carried = Carried(consumers.table, np.arange(len(pipe)))
        job.write(
            "OUTPUT_CONSUMERS",
            Output(columns, shapely.points(consumers.xy), connection_style, carried),
        )
    return has_low_building
