"""What the log says of a sewer as a whole."""

import numpy as np

from ..core import fields as f
from ..core.api import N_, PIPE, Bools, Outputs, tr
from ..terrain.site import Site
from .fields import DRAIN_HA, FIX_Q_LS
from .state import Sewer


def summary(site: Site, sewer: Sewer) -> Outputs:
    network = site.network
    arriving = sewer.nodes.outfall[network.end]
    ends = [network.start[~sewer.rising], network.end[~sewer.rising]]
    on_sewer = network.marks(ends)
    is_structure = sewer.nodes.lift | sewer.nodes.throttled
    totals = {
        "km": network.length_m[~sewer.rising].sum() / 1000,
        "manholes": int((on_sewer & ~sewer.nodes.outfall & ~is_structure).sum()),
        "lifts": int(sewer.nodes.lift.sum()),
        "rising_km": network.length_m[sewer.rising].sum() / 1000,
        "area_ha": sewer.flows.area_ha[arriving].sum(),
        "people": sewer.flows.population[arriving].sum(),
        "flow_ls": 1000 * sewer.flows.total_m3s[arriving].sum(),
    }
    found = Outputs()
    found.record_figures(
        **totals,
        laid_km=np.nansum(sewer.laid_m[~sewer.rising]) / 1000,
        rising_laid_km=np.nansum(sewer.laid_m[sewer.rising]) / 1000,
        outfalls=len(np.unique(network.end[arriving])),
    )
    for line in (
        tr(
            "Sewers: {km:.3f} km. Manholes: {manholes}. Lift stations: {lifts}. "
            "Rising mains: {rising_km:.3f} km."
        ),
        tr("At the outfalls: {flow_ls:.1f} L/s, from {area_ha:.2f} ha and {people:.0f} people."),
    ):
        found.say(line.format(**totals))
    if np.isfinite(sewer.depth_m).any():
        deepest = np.nanargmax(sewer.depth_m)
        found.record_figures(deepest_m=sewer.depth_m[deepest])
        line = tr("Deepest pipe: {pipe}, {depth:.2f} m.")
        found.say(line.format(pipe=site.pipe_ids[deepest], depth=sewer.depth_m[deepest]))
    return found


def warn_of_loads(site: Site, sewer: Sewer, served: Bools) -> None:
    if not (sewer.flows.total_m3s > 0).any():
        text = N_(
            "no water enters the sewer. Give catchments, consumers with a population, or base_ls "
            "on nodes, and check SYSTEM.{hint}"
        )
        hint = site.nodes.hint(f.BASE_LS) + site.pipes.hint(DRAIN_HA) + site.pipes.hint(FIX_Q_LS)
        site.progress.warn("no_load", text, hint=hint)
    shortest, longest = sewer.criteria.rain.span_min
    minutes = np.where(sewer.flows.storm_ls > 0, sewer.flows.time_min, np.nan)
    if (beyond := (minutes < shortest / 1.5) | (minutes > longest)).any():
        text = N_(
            "its time of concentration is outside the {shortest:g} to {longest:g} min for which "
            "the rain is given, so the curve is extended. Add those durations to the rain."
        )
        rows = np.flatnonzero(beyond)
        site.progress.warn("beyond_rain", text, PIPE, rows, shortest=shortest, longest=longest)
    if served.all():
        return
    network = site.network
    lost, loads = ~served, sewer.loads
    text = N_(
        "unserved: {area:.3f} ha, {people:.0f} people and {flow:.2f} L/s of given flows "
        "reach no outfall."
    )
    stranded = network.marks([network.start[lost], network.end[lost]])
    flow = (
        np.nansum(sewer.nodes.inflow_ls[stranded & ~sewer.nodes.outfall])
        + loads.water_ls[lost].sum()
    )
    amounts = {
        "area": loads.area_ha[lost].sum(),
        "people": loads.population[lost].sum(),
        "flow": flow,
    }
    site.progress.warn("unserved", text, PIPE, np.flatnonzero(lost), **amounts)
