"""The rain and the run time of a SWMM model."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..core import fields as f
from ..core.api import N_, Floats, InputError, criterion
from ..core.arrays import ratio
from ..sewer import fields as s
from ..sewer.built import BuiltSewer
from ..sewer.criteria import FlowCriteria, RainCurve
from ..sewer.flows import LSHA_PER_MM_MIN
from ..sewer.rain import Rain
from ..sewer.storms import StormShape, hyetograph


class Inflows(Enum):
    STEADY = "steady"
    PEAKED_STORM = "peaked-storm"
    EVEN_STORM = "even-storm"
    DOUBLE_TRIANGLE = "double-triangle"
    RECORDED = "recorded"
    OWN_STORM = "own-storm"


INFLOWS = {
    Inflows.STEADY: N_("Steady design flows"),
    Inflows.PEAKED_STORM: N_("Design storm from the Montana curve, peaking in its middle"),
    Inflows.EVEN_STORM: N_("Design storm from the Montana curve, of even intensity"),
    Inflows.DOUBLE_TRIANGLE: N_("Design storm from the Montana curve, as a double triangle"),
    Inflows.RECORDED: N_("Recorded storm from the rain's table"),
    Inflows.OWN_STORM: N_("The storm that the network was designed for"),
}
_SHAPES = {
    Inflows.PEAKED_STORM: StormShape.CHICAGO,
    Inflows.EVEN_STORM: StormShape.BLOCK,
    Inflows.DOUBLE_TRIANGLE: StormShape.DOUBLE_TRIANGLE,
}
RAIN_STEP_MIN = 5
_DRAINING_H = 2.0
_USUAL_MS = 1.0


@dataclass(frozen=True)
class SwmmCriteria(RainCurve):
    inflows: Inflows = criterion(Inflows.STEADY, N_("Inflows"), advanced=False, options=INFLOWS)
    storm_min: int = criterion(
        60,
        N_("Length of the storm (min)"),
        5,
        2880,
        help=N_("Left as it is, a network's own storm is fitted to its time of concentration."),
    )
    intense_min: int = criterion(15, N_("Intense part of a double triangle (min)"), 5, 1440)
    inlet_time_min: float = criterion(FlowCriteria.inlet_time_min, N_("Inlet time (min)"), 1, 120)
    run_h: float | None = criterion(
        None,
        N_("Length of the run (h)"),
        0.1,
        1000,
        help=N_("Unset, it is 4 to 48 hours for steady flows to settle, or until a storm drains."),
    )


class Storm(NamedTuple):
    kind: Inflows
    step_min: float
    mmh: Floats
    draining_h: float

    @property
    def minutes(self) -> float:
        return len(self.mmh) * self.step_min

    @property
    def depth_mm(self) -> float:
        return float(self.mmh.sum() * self.step_min / 60)

    @property
    def run_h(self) -> float:
        return self.minutes / 60 + self.draining_h

    def series(self, unit_mm: float = 1) -> list[tuple[str, str]]:
        """Gives each step's start and intensity, as a SWMM file has them."""
        return [
            (clock(i * self.step_min), f"{mmh / unit_mm:.6g}") for i, mmh in enumerate(self.mmh)
        ]


def clock(minutes: float) -> str:
    """Writes a duration for SWMM.

    >>> clock(1502.5)
    '25:02:30'
    """
    whole, seconds = divmod(round(60 * minutes), 60)
    return f"{whole // 60}:{whole % 60:02}:{seconds:02}"


def storm_for(built: BuiltSewer, criteria: SwmmCriteria, is_typed: bool) -> Storm | None:
    """Gives None for steady flows. `is_typed` tells that a rain was given to this very run."""
    kind, rain, minutes = criteria.inflows, criteria.rain, float(criteria.storm_min)
    if kind is Inflows.STEADY:
        return None
    longest_min = _concentration_min(built, criteria)
    draining_h = max(_DRAINING_H, np.ceil(2 * longest_min / 60))
    if kind is Inflows.OWN_STORM:
        is_free = criteria.storm_min == SwmmCriteria.storm_min
        # Basins are sized on the curve, and no rain keeps a fixed intensity up for hours.
        fills_basins = minutes > SwmmCriteria.storm_min and built.nodes.basin.any()
        fixed_mm_min = np.nan if is_typed or fills_basins else _fixed_intensity(built)
        if rain.is_recorded:
            kind = Inflows.RECORDED
        elif np.isfinite(fixed_mm_min):
            kind, rain = Inflows.EVEN_STORM, Rain.montana(fixed_mm_min, 0)
            # It lasts until the whole network flows, and as long as the curve keeps it up.
            tried = np.arange(RAIN_STEP_MIN, minutes + 1, RAIN_STEP_MIN)
            kept_up = tried[criteria.rain.intensity_mm_min(tried) >= fixed_mm_min].max(initial=0)
            minutes = max(kept_up, 1.5 * longest_min) if is_free else minutes
        else:
            kind, minutes = Inflows.PEAKED_STORM, max(minutes, is_free * 1.5 * longest_min)
            _warn_of_other_rain(built, rain, is_typed)
    if kind is not Inflows.RECORDED:
        mmh = hyetograph(rain, _SHAPES[kind], minutes, RAIN_STEP_MIN, criteria.intense_min)
        return Storm(kind, RAIN_STEP_MIN, mmh, draining_h)
    if rain.recorded is None:
        text = N_("no storm is recorded. Give RAIN a table with time_min and rain_mm.")
        raise InputError("no_record", text)
    step_min, depths_mm = rain.recorded
    return Storm(kind, step_min, np.array(depths_mm) * 60 / step_min, draining_h)


def _concentration_min(built: BuiltSewer, criteria: SwmmCriteria) -> float:
    """Gives the longest time of concentration, from the full-bore speeds if none was written."""
    site, network = built.site, built.site.network
    if np.isfinite(written := site.pipe_result(s.TC_MIN)).any():
        return float(np.nanmax(written))
    speed = np.fmax(site.pipe_result(f.VFULL_MS), _USUAL_MS)
    count, travel_min = network.node_count, network.length_m / speed / 60
    # The network may have loops, so each node takes its quickest way to an outlet.
    links = coo_matrix((travel_min + 1e-9, (network.end, network.start)), shape=(count, count))
    outlets = np.flatnonzero(~network.marks(network.start))
    found = dijkstra(links, indices=outlets, min_only=True) if len(outlets) else travel_min
    return criteria.inlet_time_min + float(found[np.isfinite(found)].max())


def _own_intensities(built: BuiltSewer) -> Floats:
    """Gives the storm flow that each pipe gains over its active area, in mm/min, or else NaN."""
    site, network = built.site, built.site.network
    storm_ls, count = np.nan_to_num(site.pipe_result(s.STORM_LS)), network.node_count
    gained = np.bincount(network.start, storm_ls, count) - np.bincount(network.end, storm_ls, count)
    active_ha = np.bincount(network.start, np.nan_to_num(site.pipe_result(s.OWN_ACT_HA)), count)
    return ratio(gained, active_ha * ~built.nodes.throttled)[network.start] / LSHA_PER_MM_MIN


def _fixed_intensity(built: BuiltSewer) -> float:
    """Gives the one intensity of a design that had one, in mm/min, or else NaN."""
    found = _own_intensities(built)
    found = found[np.isfinite(found)]
    if len(found) == 0 or np.isfinite(built.site.pipe_result(s.TC_MIN)).any():
        return np.nan
    usual = float(np.median(found))
    return usual if usual > 0 and np.isclose(found, usual, rtol=1e-3).mean() > 0.6 else np.nan


def _warn_of_other_rain(built: BuiltSewer, rain: Rain, is_typed: bool) -> None:
    site, network = built.site, built.site.network
    at_heads = np.where(np.isin(network.start, network.end), np.nan, _own_intensities(built))
    share = at_heads / rain.intensity_mm_min(site.pipe_result(s.TC_MIN))
    if not is_typed and np.isfinite(share).any() and abs(np.nanmedian(share) - 1) > 0.02:
        text = N_(
            "these pipes were sized for {ratio:.2f} times the rain that is now used. Give the "
            "design's settings table, or its rain."
        )
        site.progress.warn("other_rain", text, site.pipes.name, ratio=np.nanmedian(share))
