"""The volume, levels and outlet of one storm basin."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, criterion, tr
from ...core.declarations import CriteriaSet, Result
from ..criteria import RainCurve
from ..flows import montana_intensity
from ..rain_table import RAIN, with_rain
from ..structures import fields as t
from ..structures import rules
from ..structures.basins import spillway_m
from ..structures.criteria import BasinCriteria, BasinOutlet
from ..structures.sized import beyond_rain, is_small_outlet
from ..structures.storage import holding, orifice_mm, runoff_m3

VOLUME_M3 = Result("VOLUME_M3", t.STORE_M3.alias)
STORM_MIN = Result("STORM_MIN", t.STORM_MIN.alias)
EMPTY_H = Result("EMPTY_H", t.EMPTY_H.alias)
AREA_M2 = Result("AREA_M2", N_("Mean area of the water (m²)"))
FLOOR_M2 = Result("FLOOR_M2", N_("Area of the floor (m²)"))
LAND_M2 = Result("LAND_M2", N_("Area at the top of the banks (m²)"))
FLOOR_M = Result("FLOOR_M", t.BED_M.alias)
WATER_M = Result("WATER_M", t.TOP_M.alias)
BANK_M = Result("BANK_M", N_("Top of the banks (m)"))
ORIFICE_MM = Result("ORIFICE_MM", t.ORIFICE_MM.alias)
SPILLWAY_M = Result("SPILLWAY_M", t.SPILLWAY_M.alias)
RESULTS = (
    *(VOLUME_M3, STORM_MIN, EMPTY_H, AREA_M2, FLOOR_M2, LAND_M2, FLOOR_M, WATER_M, BANK_M),
    *(ORIFICE_MM, SPILLWAY_M),
)


@dataclass(frozen=True)
class BasinTask(BasinCriteria, RainCurve):
    active_ha: float | None = criterion(
        None, N_("Active area: the area drained × its runoff coefficient (ha)"), 1e-3, 1e5
    )
    outflow_ls: float | None = criterion(None, N_("Limit on the outflow (L/s)"), 0.01, 1e6)
    outlet_level_m: float = criterion(
        0.0, N_("Level of the outlet, which is that of the floor (m)"), -1000, 20_000
    )
    bank_slope: float = criterion(3.0, N_("Slope of the banks (m across for 1 m up)"), 0, 20)
    concentration_min: float = criterion(
        15.0, N_("Time of concentration, for the spillway (min)"), 1, 1440
    )


class SizeBasin(Step):
    title = N_("Size a storm basin")
    group = groups.SEWER
    help = N_(
        "Gives the volume that holds the storm of an area behind a limited outflow, with the "
        "basin's areas and levels, its outlet, its spillway and the time that it takes to "
        "empty.\n\n"
        "Behind a regulator the outflow is constant, and the volume is that of the rainfall "
        "method. An orifice passes the limit only when the basin is full, so a storm of a day is "
        "routed through it, and the volume is about 40 % more.\n\n"
        "To have a basin in a sewer design, give its node the kind basin and a limit_ls."
    )
    inputs = (RAIN, standard.SETTINGS)
    criteria = (
        CriteriaSet(
            BasinTask,
            "basin",
            main=("active_ha", "outflow_ls", "montana_a", "montana_b", "basin_outlet"),
            required=("active_ha", "outflow_ls"),
        ),
    )
    outputs = (standard.OUTPUT_SETTINGS, *RESULTS, standard.VIOLATIONS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        task = with_rain(given, given.criteria(BasinTask))
        progress.stage(tr("Sizing the basin"), 90)
        progress.step(1)
        active_ha, outflow_ls = np.array([[task.active_ha], [task.outflow_ls]], dtype=float)
        by_orifice = np.array([task.basin_outlet is BasinOutlet.ORIFICE])
        held = holding(runoff_m3(active_ha, task.rain), outflow_ls, np.zeros(1), by_orifice)
        depth_m, volume = task.basin_depth_m, held.volume_m3[0]
        bore_mm = np.where(by_orifice, orifice_mm(outflow_ls, np.array(depth_m)), np.nan)
        progress.status("", {rules.SLOW_TO_EMPTY: held.empty_h > task.max_empty_h}, 1)
        if (beyond_rain(held.storm_min, task.rain.span_min))[0]:
            text = N_(
                "the worst storm lasts {minutes:.0f} min, which is outside the durations for "
                "which the rain holds. Give the rain of such storms in RAIN."
            )
            progress.warn(rules.BEYOND_RAIN.code, text, minutes=held.storm_min[0])
        progress.advice("", {rules.SMALL_OUTLET: is_small_outlet(outflow_ls, bore_mm)}, 1)
        peak_ls = active_ha * montana_intensity(np.array(task.concentration_min), task)
        # An orifice's volume holds for upright walls. Banks keep the level higher, which is safe.
        floor_m2, land_m2 = _square_areas(volume, depth_m, task)
        found = Outputs(
            {
                VOLUME_M3: volume,
                STORM_MIN: held.storm_min[0],
                EMPTY_H: held.empty_h[0],
                AREA_M2: volume / depth_m,
                FLOOR_M2: floor_m2,
                LAND_M2: land_m2,
                FLOOR_M: task.outlet_level_m,
                WATER_M: task.outlet_level_m + depth_m,
                BANK_M: task.outlet_level_m + depth_m + task.basin_freeboard_m,
                ORIFICE_MM: bore_mm[0],
                SPILLWAY_M: spillway_m(peak_ls, task)[0],
            }
        )
        found.record_figures(peak_ls=peak_ls[0])
        if volume == 0:
            found.say(tr("The outflow passes every storm, so no basin is needed."))
            return found
        line = tr(
            "Volume: {VOLUME_M3:.1f} m³, for a storm of {STORM_MIN:.0f} min. It empties in "
            "{EMPTY_H:.1f} h."
        )
        found.say(line.format(**found.values))
        return found


def _square_areas(volume_m3: float, depth_m: float, task: BasinTask) -> tuple[float, float]:
    """Gives the floor and the land of a square basin, from V = h (a² + 2 a m h + 4 m² h² / 3).

    One too small for its banks to leave it a floor has upright walls.
    """
    run_m = task.bank_slope * depth_m
    side_m = np.sqrt(max(volume_m3 / depth_m - run_m**2 / 3, 0)) - run_m
    if side_m <= 0:
        return volume_m3 / depth_m, volume_m3 / depth_m
    return side_m**2, (side_m + 2 * task.bank_slope * (depth_m + task.basin_freeboard_m)) ** 2
