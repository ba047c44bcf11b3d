"""Runs a storm through a sewer, in SWMM itself."""

import re
from dataclasses import dataclass, replace

import numpy as np

from ...core import groups, standard
from ...core.api import N_, InputError, Inputs, Outputs, Progress, Step, criterion, tr
from ...core.declarations import CriteriaSet, Result, TextInput
from ...sewer import fields as s
from ...sewer.built import read_sewer
from ...sewer.rain_table import with_rain
from ...sewer.styles import STORM_NODES, STORM_PIPES
from ...terrain.criteria import TERRAIN
from ...terrain.levelling import read_site
from ...terrain.site_profiles import site_profiles
from ...terrain.tables import node_table, pipe_table
from ...water.declarations import OUTPUT_PIPE_TIMESERIES, OUTPUT_TIMESERIES
from ..storm_chart import hydrograph_chart
from ..storm_tables import StormRun
from ..swmm_engine import needed_swmm, run_swmm
from ..swmm_file import INPUTS, swmm_file
from ..swmm_rain import INFLOWS, Inflows, SwmmCriteria
from ..swmm_results import output_bytes

CHARTED = TextInput("CHART_PIPES", N_("Pipes whose flow is charted, such as P1; P8"), True)
FLOODED_M3 = Result("FLOODED_M3", N_("Volume that floods (m³)"))
CONTINUITY_PCT = Result("CONTINUITY_PCT", N_("Continuity error (%)"))
_MOST_BYTES = 1e9
_MOST_POINTS = 200
_SOUND_CONTINUITY_PCT, _SOUND_UNCONVERGED_PCT = 1.0, 5.0


@dataclass(frozen=True)
class SimulationCriteria(SwmmCriteria):
    storm: Inflows = criterion(Inflows.OWN_STORM, N_("Storm"), advanced=False, options=INFLOWS)
    frame_min: float = criterion(5.0, N_("Step of the time slider (min)"), 1, 1440)


class SimulateStorm(Step):
    title = N_("Simulate storm")
    group = groups.SEWER
    help = N_(
        "Runs a storm through a designed, checked or imported sewer, in SWMM itself. Pipes get "
        "their peak flow and fill and how long they run full, and manholes their highest water "
        "and what floods from them. The layers over time play on the temporal controller.\n\n"
        "Give the settings table of the design or of the import: it holds the rain. A design's "
        "own storm is a Chicago storm from its curve, or a block of its fixed intensity. A table "
        "of rain takes its place.\n\n"
        "It needs the Python package swmm-toolkit, or the runswmm program of EPA SWMM, named in "
        "the options of this provider."
    )
    inputs = (*INPUTS, standard.DEM, CHARTED)
    criteria = (CriteriaSet(SimulationCriteria, "sewer", without=("inflows",)), *TERRAIN)
    outputs = (
        *(standard.OUTPUT_PIPES, standard.OUTPUT_NODES, OUTPUT_PIPE_TIMESERIES, OUTPUT_TIMESERIES),
        *(standard.OUTPUT_PROFILES, standard.OUTPUT_CHART, standard.OUTPUT_SETTINGS),
        *(FLOODED_M3, CONTINUITY_PCT, standard.VIOLATIONS),
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        needed_swmm()
        criteria = with_rain(given, given.criteria(SimulationCriteria))
        site = read_site(given, needs_ground=False)
        charted = _named_pipes(given, list(site.pipe_ids))
        file = swmm_file(given, site, replace(criteria, inflows=criteria.storm), to_run=True)
        size = output_bytes(len(file.node_ids), len(file.link_ids), file.report_steps)
        if size > _MOST_BYTES:
            text = N_(
                "its results would pass the limit of 1 GB. Shorten the run, or lengthen an "
                "imported model's REPORT_STEP."
            )
            raise InputError("run_too_long", text, site.pipes.name)
        progress.stage(tr("Running SWMM"), 85)
        run = StormRun(
            read_sewer(site), file, run_swmm(file.text, size, progress, file.is_imported)
        )
        progress.stage(tr("Preparing the results"), 90)
        found = _summary(run) | _maps(given, run, criteria.frame_min)
        if given.wants(standard.OUTPUT_CHART):
            results = run.results
            links = results.links_of(file.link_ids[pipe] for pipe in charted)
            flows = dict(zip(site.pipe_ids[charted], results.link_series.flow_ls.T[links]))
            flows = {name: flow for (name, flow), n in zip(flows.items(), links) if n >= 0}
            chart = hydrograph_chart(results.minutes, results.whole, flows, tr("Hydrographs"))
            found[standard.OUTPUT_CHART] = chart
        return found


def _named_pipes(given: Inputs, ids: list[str]) -> list[int]:
    typed = given.get(CHARTED) or ""
    names = list(dict.fromkeys(filter(None, map(str.strip, re.split("[;,]", typed)))))
    if unknown := [name for name in names if name not in ids]:
        text = N_('CHART_PIPES names "{name}", and no pipe has that pipe_id. Correct it.')
        raise InputError("unknown_pipe", text, standard.PIPES.name, name=unknown[0])
    return [ids.index(name) for name in names]


def _maps(given: Inputs, run: StormRun, frame_min: float) -> Outputs:
    site, pipes, nodes, found = run.built.site, run.pipes(), run.nodes(), Outputs()
    if given.wants(standard.OUTPUT_PIPES):
        found[standard.OUTPUT_PIPES] = pipe_table(site, pipes, STORM_PIPES)
    if given.wants(standard.OUTPUT_NODES):
        found[standard.OUTPUT_NODES] = node_table(site, nodes, STORM_NODES)
    if given.wants(OUTPUT_PIPE_TIMESERIES):
        found[OUTPUT_PIPE_TIMESERIES] = run.pipes_over_time(frame_min)
    if given.wants(OUTPUT_TIMESERIES):
        found[OUTPUT_TIMESERIES] = run.nodes_over_time(frame_min)
    if given.wants(standard.OUTPUT_PROFILES):
        shown, title = pipes | {s.SECTION: run.built.section}, tr("Highest water in the storm")
        found[standard.OUTPUT_PROFILES] = site_profiles(site, shown, nodes, title=title)
    return found


def _summary(run: StormRun) -> Outputs:
    results, storm, progress = run.results, run.file.storm, run.built.site.progress
    flooded_m3 = float(results.nodes.flood_m3.sum())
    found = Outputs({FLOODED_M3: flooded_m3, CONTINUITY_PCT: results.continuity_pct})
    counts = {"flooded": int(run.flooded.sum()), "surcharged": int(run.surcharged.sum())}
    found.record_figures(
        **counts,
        swmm=results.version,
        inflow_m3=results.inflow_m3,
        outflow_m3=results.outflow_m3,
        first_stored_m3=results.first_stored_m3,
        stored_m3=results.stored_m3,
        outflow_ls=results.whole.outflow_ls.max(),
        unconverged_pct=results.unconverged_pct,
        imported=run.file.is_imported,
    )
    if storm is not None:
        figures = {"minutes": storm.minutes, "depth": storm.depth_mm, "peak": storm.mmh.max()}
        found.record_figures(storm=storm.kind, **figures)
        line = tr("Storm: {depth:.1f} mm in {minutes:g} min, at up to {peak:.1f} mm/h.")
        found.say(line.format(**figures))
    # The note's chart needs few points, and each keeps the peak of those that it stands for.
    firsts = np.arange(0, len(results.minutes), -(-len(results.minutes) // _MOST_POINTS))
    series = {
        n: np.maximum.reduceat(v, firsts).round(2) for n, v in results.whole._asdict().items()
    }
    found.record_figures("hydrographs", minutes=results.minutes[firsts], **series)
    line = tr(
        "Manholes that flood: {flooded}, by {volume:.1f} m³. Pipes that run full: {surcharged}. "
        "Continuity error: {error:.2f} %."
    )
    found.say(line.format(**counts, volume=flooded_m3, error=results.continuity_pct))
    is_unsound = abs(results.continuity_pct) > _SOUND_CONTINUITY_PCT
    if is_unsound or results.unconverged_pct > _SOUND_UNCONVERGED_PCT:
        text = N_(
            "SWMM's continuity error is {error:.1f} %, and {share:.1f} % of its steps did not "
            "converge, so its peaks are doubtful. Look for very short or overloaded pipes."
        )
        words = {"error": results.continuity_pct, "share": results.unconverged_pct}
        progress.warn("unsound_run", text, **words)
    return found
