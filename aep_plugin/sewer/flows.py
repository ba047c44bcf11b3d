"""Design flows: storm, foul, infiltration and point inflows, gathered down the network."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..core.arrays import Bools, Floats, Ints, first_known
from ..terrain.network import Network
from .caquot import Basins, Caquot
from .criteria import FlowCriteria, PeakMethod, RainCurve, StormMethod, System
from .drainage import Drainage
from .structures.controls import Controls, Gathered, Passing

LSHA_PER_MM_MIN = 10_000 / 60
SECONDS_A_DAY = 86_400
_GREATEST_PEAK_FACTOR = 4.0
CAQUOT_EDITIONS = {StormMethod.CAQUOT_1977: 1977, StormMethod.CAQUOT_2003: 2003}


@dataclass(frozen=True)
class Loads:
    """What enters along each pipe."""

    area_ha: Floats
    active_ha: Floats  # This is the area times its runoff coefficient.
    population: Floats
    water_ls: Floats  # This is the mean use, where it is given instead of people.
    beyond_ls: Floats  # People with an allowance of their own use this much more than the usual.
    slope: Floats  # This is the slope of its cell's ground, or NaN where it is unknown.
    flow_length_m: Floats
    fixed_ls: Floats  # This is the whole design flow where it is typed, and otherwise NaN.

    @classmethod
    def of(cls, count: int, **given: Floats) -> Loads:
        """Makes loads that are nil but for what is given."""
        none = {column.name: np.zeros(count) for column in fields(cls)}
        unknown = {name: np.full(count, np.nan) for name in ("slope", "fixed_ls")}
        return cls(**{**none, **unknown, **given})

    def used_ls(self, allowance_lpd: float) -> Floats:
        """Gives the water that is used on a mean day."""
        return self.population * allowance_lpd / SECONDS_A_DAY + self.beyond_ls + self.water_ls

    def spread(self, pipes: Ints, count: int) -> Loads:
        """Gives these loads to some of `count` pipes, and none to the others."""
        loads = Loads.of(count)
        for column in fields(self):
            getattr(loads, column.name)[pipes] = getattr(self, column.name)
        return loads


@dataclass(frozen=True)
class SewerFlows:
    """What each pipe carries, from its own cell and all above it."""

    area_ha: Floats
    active_ha: Floats
    population: Floats
    time_min: Floats
    intensity_lsha: Floats
    storm_ls: Floats
    mean_foul_ls: Floats
    peak_factor: Floats
    foul_ls: Floats
    other_ls: Floats  # This is infiltration, point inflows, and what pumps and typed flows add.
    beyond_method: Bools
    passing: Passing
    assembled: Basins | None = None  # Caquot's formula was worked on these.

    @property
    def total_m3s(self) -> Floats:
        return (self.storm_ls + self.foul_ls + self.other_ls) / 1000


def design_flows(
    network: Network,
    drainage: Drainage,
    loads: Loads,
    inflow_ls: Floats,
    travel_ms: Floats,
    criteria: FlowCriteria,
    controls: Controls | None = None,
) -> SewerFlows:
    """Gathers the flows. `inflow_ls` enters at nodes unpeaked, and `travel_ms` sets the times."""
    controls = controls or Controls.none(network)
    area, active = drainage.gather(loads.area_ha), drainage.gather(loads.active_ha)
    people = drainage.gather(loads.population)
    nothing, unknown = np.zeros_like(area), np.full_like(area, np.nan)
    time, intensity, storm, beyond = unknown, unknown, nothing, nothing > 0

    free, basins = controls.cut(drainage), None
    free_ha = active if free is drainage else free.gather(loads.active_ha)
    method = None if criteria.system is System.FOUL else criteria.storm_method
    if method is StormMethod.FIXED:
        intensity = nothing + criteria.intensity_lsha
        storm = intensity * free_ha
    elif method is StormMethod.MONTANA:
        time = criteria.inlet_time_min + free.longest(network.length_m / travel_ms / 60)
        intensity = montana_intensity(time, criteria)
        storm = free.never_less(intensity * free_ha)
    elif method is not None:
        caquot = Caquot(*criteria.rain.one_pair(), CAQUOT_EDITIONS[method])
        basins = caquot.assemble(_own_basins(network, loads), network.length_m, free)
        storm, beyond = 1000 * basins.flow_m3s, basins.beyond_range

    mean, factor, foul = nothing, unknown, nothing
    if criteria.system is not System.STORM:
        used = np.maximum(drainage.gather(loads.used_ls(criteria.allowance_lpd)), 0)
        mean = used * criteria.return_pct / 100
        factor = peak_factor(mean, people, criteria)
        foul = mean * factor + criteria.foul_lsha * area

    leaking_km = np.where(network.pipe_row >= 0, network.length_m / 1000, 0)
    other = drainage.gather(criteria.infiltration_lskm * leaking_km, np.nan_to_num(inflow_ls))
    mean_dry = foul - np.nan_to_num(mean * (factor - 1)) + other
    wet_ha = free_ha * (method is not None)
    gathered = Gathered(area, wet_ha, storm, foul + other, mean_dry, loads.fixed_ls)
    storm, added, passing = controls.passed(drainage, gathered, criteria)
    other += added
    rain, sewage = (time, intensity, storm), (mean, factor, foul)
    return SewerFlows(area, active, people, *rain, *sewage, other, beyond, passing, basins)


def montana_intensity(minutes: Floats, curve: RainCurve) -> Floats:
    """Gives the intensity i = a t^b mm/min, converted to L/s/ha.

    >>> round(float(montana_intensity(np.array(15.0), RainCurve(5.9, -0.59))), 1)
    199.0
    """
    return LSHA_PER_MM_MIN * curve.rain.intensity_mm_min(minutes)


def peak_factor(mean_ls: Floats, people: Floats, criteria: FlowCriteria) -> Floats:
    """Gives 1.5 + 2.5 / √Qm, or the larger of that and 2.6 - 0.4 log10(thousands), up to 4.

    >>> round(float(peak_factor(np.array(77.75), np.array(24_276), FlowCriteria())), 3)
    1.784
    """
    if criteria.peak_factor is not None:
        return np.full_like(mean_ls, criteria.peak_factor)
    factor = 1.5 + 2.5 / np.sqrt(np.maximum(mean_ls, 1e-9))
    if criteria.peak_method is PeakMethod.FLOW_OR_PEOPLE:
        by_people = 2.6 - 0.4 * np.log10(np.maximum(people, 1e-9) / 1000)
        factor = np.where(people > 0, np.maximum(factor, by_people), factor)
    return np.minimum(factor, _GREATEST_PEAK_FACTOR)


def _own_basins(network: Network, loads: Loads) -> Basins:
    slope = first_known(np.where(loads.area_ha > 0, loads.slope, np.nan), np.abs(network.slope), 0)
    length = np.maximum(loads.flow_length_m, network.length_m)
    return Basins(loads.area_ha, loads.active_ha, slope, length, np.zeros(len(slope)))
