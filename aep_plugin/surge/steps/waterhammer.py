"""The envelope of heads along a main, through one event."""

import numpy as np

from ...core import groups
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet
from ...terrain.criteria import TERRAIN
from .. import declarations as d
from ..analysis import Surge, analyse
from ..criteria import EVENTS, EventCriteria, LimitCriteria, ProtectionCriteria
from ..estimates import vibert_swing
from ..reading import read_scenario, read_surge_main
from ..series import wants_series
from ..tables import surge_outputs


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
    inputs = d.INPUTS
    criteria = (
        *TERRAIN,
        CriteriaSet(EventCriteria, "surge_event"),
        CriteriaSet(ProtectionCriteria, "protection", main=("vessel_air_m3",)),
        d.RUN,
        CriteriaSet(LimitCriteria, "surge_limits"),
        *d.METHOD,
    )
    outputs = (*d.OUTPUTS, d.VIBERT_HMIN_M, d.VIBERT_HMAX_M)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        scenario = read_scenario(given)
        site, main = read_surge_main(given, scenario)
        progress.stage(tr("Following the waves"), 85)
        surge = analyse(main, scenario, progress, wants_series(given))
        return surge_outputs(given, site, surge, tr(EVENTS[surge.event])) | _vessel_swing(surge)


def _vessel_swing(surge: Surge) -> Outputs:
    low_m, high_m, summary = np.nan, np.nan, []
    if surge.vessels:
        vessel, (energy, rest_m) = surge.vessels[0], surge.vibert_terms()
        line = tr("The air in the vessel swings from {least:.4g} to {most:.4g} m³.")
        summary.append(line.format(least=vessel.least_air_m3, most=vessel.most_air_m3))
        if energy > 0 and rest_m > 0:
            swing = vibert_swing(energy, rest_m, vessel.air_at_rest(rest_m + vessel.vacuum_m))
            low_m, high_m = np.add(swing, vessel.vacuum_m)
            line = tr(
                "By Vibert, with no loss, its head would swing from {low:.1f} to {high:.1f} m."
            )
            summary.append(line.format(low=low_m, high=high_m))
    return Outputs({d.VIBERT_HMIN_M: low_m, d.VIBERT_HMAX_M: high_m}, summary)
