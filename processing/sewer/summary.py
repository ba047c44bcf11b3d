"""What the log says of a sewer as a whole."""

from __future__ import annotations

import numpy as np

from ...aep_plugin.arrays import Bools
from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import PIPE
from ...aep_plugin.sewer.state import Sewer
from ..fields import common as f
from ..job import Job
from ..settings import RESULT
from ..site import Site


def summarise(job: Job, site: Site, sewer: Sewer) -> None:
    network = site.network
    arriving = sewer.nodes.outfall[network.end]
    ends = [network.start[~sewer.rising], network.end[~sewer.rising]]
    on_sewer = np.isin(np.arange(network.node_count), ends)
    totals = {
        "km": network.length_m[~sewer.rising].sum() / 1000,
        "manholes": int((on_sewer & ~sewer.nodes.outfall & ~sewer.nodes.lift).sum()),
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


def warn_of_loads(job: Job, site: Site, sewer: Sewer, served: Bools) -> None:
    if not (sewer.flows.total_m3s > 0).any():
        text = N_(
            "no water enters the sewer. Give catchments, consumers with a population, or base_ls "
            "on nodes, and check SYSTEM.{hint}"
        )
        job.log.warn("no_load", text, hint=site.nodes.hint(f.BASE_LS))
    if served.all():
        return
    network = site.network
    lost, loads = ~served, sewer.loads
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
