"""Writes a designed or checked sewer: layers, profiles, tables and the summary."""

from __future__ import annotations

from typing import Any, Protocol

import numpy as np
import shapely

from ...aep_plugin.arrays import Bools
from ...aep_plugin.drawing.profiles import Line, Profiles, Stroke
from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import NODE, PIPE, Flags, codes
from ...aep_plugin.sewer import rules
from ...aep_plugin.sewer.collectors import collectors
from ...aep_plugin.sewer.connections import spare_fall
from ...aep_plugin.sewer.given import GivenPipes
from ...aep_plugin.sewer.state import Sewer
from ...aep_plugin.terrain.traces import Traces
from ..fields import common as f
from ..fields import sewer as s
from ..job import Job
from ..reading.loads import CONSUMERS
from ..settings import RESULT
from ..sheets.profiles import write_profiles
from ..site import Site
from ..styles.sewer import MANHOLES, SEWER_PIPES, connection_style
from ..writing.cells import cell_output
from ..writing.network import node_output, pipe_output
from ..writing.output import Carried, Columns, Output
from .columns import node_columns, pipe_columns
from .given import given_nodes
from .loads import Town
from .tables import collector_table, manhole_schedule


class Judged(Protocol):
    """A design or a check."""

    @property
    def sewer(self) -> Sewer: ...
    @property
    def given(self) -> GivenPipes: ...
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
    town: Town,
    found: Judged,
    more_pipes: Columns,
    more_nodes: Columns,
    title: str,
) -> None:
    sewer, network = found.sewer, site.network
    town.warn_if_dry(sewer.flows.total_m3s)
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
        f.ADVICE: codes({rules.PROPOSED: proposed}, network.node_count, otherwise=None),
    }
    _say_proposed(job, sewer.nodes.outfall & ~given.outfall)
    _summarise(job, site, found)

    if job.wants("OUTPUT_PIPES"):
        job.write("OUTPUT_PIPES", pipe_output(site, pipes, SEWER_PIPES, sewer.invert))
    if job.wants("OUTPUT_NODES"):
        job.write("OUTPUT_NODES", node_output(site, nodes, MANHOLES, sewer.floor_m))
    if job.wants("OUTPUT_CATCHMENTS") and (cells := town.cells(network)) is not None:
        apart = town.sharing.by_catchment
        job.write(
            "OUTPUT_CATCHMENTS", cell_output(job, cells, f.CELL_PIPE, site.pipe_ids, None, apart)
        )
    if job.wants("OUTPUT_COLLECTORS"):
        job.write("OUTPUT_COLLECTORS", collector_table(site, sewer, pipes, order))
    if job.wants("OUTPUT_MANHOLES"):
        job.write("OUTPUT_MANHOLES", manhole_schedule(job, site, pipes, nodes, order))
    if job.wants("OUTPUT_PROFILES"):
        job.log.stage(tr("Drawing the long profiles"), 90)
        write_profiles(
            job.path("OUTPUT_PROFILES"), _profiles(site, sewer, pipes, nodes, title), job.log
        )


def _fixed_inverts(site: Site, given: GivenPipes) -> Columns:
    """Each piece of a line gets its own, so that the result can be run again."""
    pieces = {f.FIX_UP_M: given.up_m, f.FIX_DN_M: given.down_m}
    return {
        field: np.where(np.isfinite(site.pipe(field)), levels, np.nan)
        for field, levels in pieces.items()
        if site.pipes.has(field)
    }


def _connect_buildings(job: Job, site: Site, town: Town, sewer: Sewer) -> Bools:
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


def _say_proposed(job: Job, outfalls: Bools) -> None:
    if outfalls.any():
        text = N_(
            "no outfall is given, so one is proposed at the lowest point. Give OUTFALLS if the "
            "water should leave elsewhere."
        )
        job.log.warn("outfall_proposed", text, NODE, np.flatnonzero(outfalls))


def _summarise(job: Job, site: Site, found: Judged) -> None:
    sewer, network = found.sewer, site.network
    arriving = sewer.nodes.outfall[network.end]
    totals = {
        "km": network.length_m[~sewer.rising].sum() / 1000,
        "manholes": int((network.degree > 0).sum()),
        "lifts": int(sewer.nodes.lift.sum()),
        "rising_km": network.length_m[sewer.rising].sum() / 1000,
        "area_ha": sewer.flows.area_ha[arriving].sum(),
        "people": sewer.flows.population[arriving].sum(),
        "flow_ls": 1000 * sewer.flows.total_m3s[arriving].sum(),
    }
    job.record.put_all(RESULT, totals)
    for line in (
        tr(
            "Sewers: {km:.3f} km. Manholes: {manholes}. Lift stations: {lifts}. "
            "Rising mains: {rising_km:.3f} km."
        ),
        tr("At the outfalls: {flow_ls:.1f} L/s, from {area_ha:.2f} ha and {people:.0f} people."),
    ):
        job.summarise(line.format(**totals))
    if np.isfinite(sewer.depth_m).any():
        deepest = np.nanargmax(sewer.depth_m)
        line = tr("Deepest pipe: {pipe}, {depth:.2f} m.")
        job.summarise(line.format(pipe=site.pipe_ids[deepest], depth=sewer.depth_m[deepest]))
    if not found.served.all():
        lost, loads = ~found.served, sewer.loads
        text = N_(
            "unserved: {area:.3f} ha, {people:.0f} people and {flow:.2f} L/s of given flows "
            "reach no outfall."
        )
        stranded = np.isin(np.arange(network.node_count), [network.start[lost], network.end[lost]])
        flow = (
            np.nansum(sewer.nodes.inflow_ls[stranded & ~sewer.nodes.outfall])
            + loads.water_ls[lost].sum()
        )
        amounts = {
            "area": loads.area_ha[lost].sum(),
            "people": loads.population[lost].sum(),
            "flow": flow,
        }
        job.log.warn("unserved", text, PIPE, np.flatnonzero(lost), **amounts)


def _profiles(site: Site, sewer: Sewer, pipes: Columns, nodes: Columns, title: str) -> Profiles:
    def named(columns: Columns) -> dict[str, Any]:
        return {field.name: values for field, values in columns.items()}

    grade = Line(
        tr("Water level"), Traces.straight(site.network.length_m, *sewer.grade_m), Stroke.GRADE
    )
    return Profiles(
        site.network,
        named({**pipes, f.PIPE_ID: site.pipe_ids}),
        named({**nodes, f.NODE_ID: site.node_ids}),
        title=title,
        lines=[grade],
    )
