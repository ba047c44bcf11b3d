"""The envelope of heads along a main, through one event."""

from __future__ import annotations

import numpy as np

from ...core import groups
from ...core.declarations import CriteriaSet, Result
from ...core.i18n import N_, tr
from ...core.job import Job, give_results
from ...core.step import Step
from .. import declarations as parameters
from ..analysis import Surge, analyse
from ..criteria import EVENTS, EventCriteria, LimitCriteria, ProtectionCriteria
from ..estimates import vibert_swing
from ..reading import read_main, read_scenario
from ..series import wants_series
from ..tables import write_surge


class WaterHammer(Step):
    title = N_("Water hammer")
    group = groups.MAINS
    help = N_(
        "Finds the highest and the lowest head along a main when pumps stop or start, or valves "
        "close or open. It uses the method of characteristics, with friction and vapour cavities "
        "on the real profile, and starts from the steady flow.\n\n"
        "Give the result of a pumped or gravity main, or draw a main: pipes with diam_mm, a source "
        "node with supply_ls and level_m, and a tank with level_m. The wave speed is wave_ms, or "
        "comes from material and wall_mm.\n\n"
        "The event moves every pump, or every drawn valve, or else a valve at each delivery end. "
        "To move only some, set the field operated on their nodes.\n\n"
        "Protection stands on nodes: an air vessel (air_m3, orifice_mm), a surge tower (tower_m2), "
        "a relief valve (relief_m, relief_mm) or an air valve (vent_mm, release_mm). A node of "
        "kind cv is a check valve, and every pump has one."
    )
    PARAMETERS = (
        *parameters.MAIN,
        CriteriaSet(EventCriteria, "surge_event"),
        CriteriaSet(ProtectionCriteria, "protection", main=("vessel_air_m3",)),
        parameters.RUN,
        CriteriaSet(LimitCriteria, "surge_limits"),
        *parameters.METHOD,
        *parameters.OUTPUTS,
        Result("VIBERT_HMIN_M", N_("Lowest head at the vessel, by Vibert (m)")),
        Result("VIBERT_HMAX_M", N_("Highest head at the vessel, by Vibert (m)")),
    )

    def execute(self, job: Job) -> None:
        scenario = read_scenario(job)
        site, main = read_main(job, scenario)
        job.log.stage(tr("Following the waves"), 85)
        surge = analyse(main, scenario, job.log, wants_series(job))
        write_surge(job, site, surge, tr(EVENTS[surge.event]))
        _report_vessel(job, surge)


def _report_vessel(job: Job, surge: Surge) -> None:
    low_m = high_m = np.nan
    if surge.vessels:
        vessel, (energy, rest_m) = surge.vessels[0], surge.vibert_terms()
        line = tr("The air in the vessel swings from {least:.4g} to {most:.4g} m³.")
        job.summarise(line.format(least=vessel.least_air_m3, most=vessel.most_air_m3))
        if energy > 0 and rest_m > 0:
            swing = vibert_swing(energy, rest_m, vessel.air_at_rest(rest_m + vessel.vacuum_m))
            low_m, high_m = np.add(swing, vessel.vacuum_m)
            line = tr(
                "By Vibert, with no loss, its head would swing from {low:.1f} to {high:.1f} m."
            )
            job.summarise(line.format(low=low_m, high=high_m))
    give_results(job, {"VIBERT_HMIN_M": low_m, "VIBERT_HMAX_M": high_m})
