"""The smallest air vessels, and their orifices, that keep one stretch within its limits."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..core.api import Floats, Progress
from ..core.progress import Quiet
from .arithmetic import Number
from .assembly import assemble
from .characteristics import TimeMarch
from .criteria import Event, Scenario
from .grid import lay_grid
from .limits import MARGIN_M, limits_on
from .links import bore_resistance
from .main import SurgeMain
from .stores import Vessel
from .timing import choose_timing, least_air_m3
from .vessel_design import VesselCriteria

_VOLUMES = 6  # So many are tried at once, each with every orifice.
# The first orifices lose these multiples of the vessel's absolute head, at the steady flow.
_FIRST_LOSSES = np.array([0.03, 0.3, 1.0, 3.0, 10.0, 30.0])
_FIRST_SPAN = 32.0
_PRECISION = 1.01
_SMALLEST_ORIFICE_MM = 5
# No one builds a vessel with more air than this, as a share of the water in the main.
_MOST_AIR_SHARE = 1.0
_ABOVE_VAPOUR_M = 0.01
_LEAST_SHARE = 0.1
_SAME_PEAK = 1.005


def during(scenario: Scenario, event: Event, air_m3: float = 0.0) -> Scenario:
    """Gives the scenario of this event, with so much air at every operated pump."""
    protection = replace(scenario.protection, vessel_air_m3=air_m3, orifice_mm=0.0, vessel_m3=0.0)
    return replace(scenario, event=replace(scenario.event, event=event), protection=protection)


class VesselSearch:
    """The volume and the orifice that are tried are those of the pump with the greatest flow.

    Each other operated pump gets its share of the air, and of the orifice's area, by its flow.
    """

    def __init__(
        self,
        main: SurgeMain,
        scenario: Scenario,
        criteria: VesselCriteria,
        step_s: float,
        progress: Progress,
    ) -> None:
        """`step_s` is the time step of the run that will confirm all the stretches together."""
        self.step_s = step_s
        self.main, self.scenario, self.criteria, self.progress = main, scenario, criteria, progress
        self.quiet, self.events = Quiet(progress), criteria.events
        self.system = assemble(main, during(scenario, self.events[0], 1.0), self.quiet)
        self.nodes = list(dict.fromkeys(self.system.operated))
        flows = np.array([self.system.flow_at(node) for node in self.nodes])
        self.shares = (flows / flows.max()).clip(_LEAST_SHARE)
        self._rounds = 0
        # This refuses now a run that would only be too long once its trials are many.
        choose_timing(replace(self.system, stores=()), scenario.run, _VOLUMES * len(_FIRST_LOSSES))

    def found(self) -> tuple[float, float, bool]:
        """Gives the air and the orifice, and whether they are enough. No air may be needed."""
        # The trip nearly always decides, so the start joins the search only if it has to.
        for events in (self.events[:1], self.events):
            air_m3, orifice_mm, is_enough = self.smallest(events)
            if not is_enough or self.holds(air_m3, orifice_mm, self.events[1:]):
                break
        return air_m3, orifice_mm, is_enough

    def orifices_mm(self, orifice_mm: Number) -> list[Number]:
        return [
            np.round(orifice_mm * math.sqrt(share)).clip(1) * (orifice_mm > 0)
            for share in self.shares
        ]

    def holds(self, air_m3: float, orifice_mm: float, events: tuple[Event, ...]) -> bool:
        return all(self._try(event, air_m3, orifice_mm)[0] <= 0 for event in events)

    @cached_property
    def unprotected(self) -> tuple[bool, float, float]:
        """Tells if the main holds with no vessel, and gives its least and greatest pressures."""
        excess_m, peak_m, dip_m = np.max([self._try(e, 0.0, 0.0) for e in self.events], axis=0)
        return bool(excess_m <= 0), -float(dip_m), float(peak_m)

    def smallest(self, events: tuple[Event, ...]) -> tuple[float, float, bool]:
        """Slides a window of volumes until the answer is within it, and then narrows it."""
        least_m3, first_m3, most_m3 = self._range_m3()
        top_m3, span, orifices_mm, spread = first_m3, _FIRST_SPAN, self._first_orifices(), 1.35
        best = None
        while span > _PRECISION:
            volumes = np.geomspace(max(top_m3 / span, least_m3), top_m3, _VOLUMES)
            air_m3, orifice_mm = (a.ravel() for a in np.meshgrid(volumes, orifices_mm))
            excess_m, peak_m, _ = np.max([self._try(e, air_m3, orifice_mm) for e in events], axis=0)
            self._rounds += 1
            self.progress.step(1 - 0.75**self._rounds)
            if excess_m.min() > 0:
                if best or top_m3 >= most_m3:
                    nearest = np.lexsort((peak_m, excess_m.round(2)))[0]
                    return best or (float(air_m3[nearest]), float(orifice_mm[nearest]), False)
                top_m3 = min(top_m3 * span**0.8, most_m3)
                continue
            chosen = np.lexsort((peak_m, air_m3, excess_m > 0))[0]
            # Any narrow orifice leaves the peak at the steady head. The widest refills soonest.
            alike = (air_m3 == air_m3[chosen]) & (excess_m <= 0)
            alike &= peak_m <= _SAME_PEAK * abs(peak_m[chosen])
            chosen = np.where(alike, orifice_mm, -1).argmax()
            best = (top_m3 := float(air_m3[chosen])), float(orifice_mm[chosen]), True
            if top_m3 <= least_m3 * _PRECISION:
                break
            if top_m3 > volumes[0]:
                span = (volumes[1] / volumes[0]) ** 1.25  # A better orifice may allow less.
                orifices_mm = self._usable(best[1] * spread ** np.linspace(-1, 1, 5))
                spread **= 0.5
        return best or (most_m3, 0.0, False)

    def _range_m3(self) -> tuple[float, float, float]:
        """Gives the least volume that the step can follow, a likely one, and the most to try."""
        system, pipes = self.system, self.system.pipes
        step_s = max(
            choose_timing(replace(system, stores=()), self.scenario.run).step_s, self.step_s
        )
        least_m3 = 1.01 * max(
            least_air_m3(system, n, step_s) / s for n, s in zip(self.nodes, self.shares)
        )
        least_m3 = max(least_m3, self.criteria.least_air_m3 / self.shares.min())
        most_m3 = max(_MOST_AIR_SHARE * (pipes.area_m2 * pipes.length_m).sum(), least_m3)
        round_trip_m3 = 2 * (np.abs(system.running.flow) * pipes.travel_s).sum()
        return least_m3, float(np.clip(8 * round_trip_m3, least_m3, most_m3)), float(most_m3)

    def _first_orifices(self) -> Floats:
        system, vessel = self.system, self.system.stores[self.shares.argmax()]
        absolute_m = system.running.head_m[vessel.node] - system.nodes.pipe_m[vessel.node] + 10
        resistance = _FIRST_LOSSES * absolute_m / system.flow_at(vessel.node) ** 2
        of_one_metre = bore_resistance(1.0, self.scenario.protection.orifice_k)
        return self._usable(1000 * (of_one_metre / resistance) ** 0.25)

    def _usable(self, orifices_mm: Floats) -> Floats:
        if not self.criteria.with_orifice:
            return np.zeros(1)
        widest_mm = max(math.floor(1000 * self.system.pipes.bore_m.max()), _SMALLEST_ORIFICE_MM)
        return np.unique(orifices_mm.round().clip(_SMALLEST_ORIFICE_MM, widest_mm))

    def _try(self, event: Event, air_m3: Number, orifice_mm: Number) -> tuple[Number, ...]:
        """Gives by how much each trial passes its limits, and its greatest pressure and suction."""
        main, scenario = self.main, during(self.scenario, event, float(np.max(air_m3)))
        system = assemble(main, scenario, self.quiet)
        if np.any(air_m3):
            k, count = scenario.protection.orifice_k, len(self.nodes)
            throttles = [
                bore_resistance(own_mm / 1000, k) if np.any(own_mm) else 0.0
                for own_mm in self.orifices_mm(orifice_mm)
            ]
            vessels = [store for store in system.stores[:count] if isinstance(store, Vessel)]
            tried = (
                replace(vessel, air_m3=air_m3 * share, throttle=throttle)
                for vessel, share, throttle in zip(vessels, self.shares, throttles)
            )
            system = replace(system, stores=(*tried, *system.stores[count:]))
        timing = choose_timing(system, scenario.run, np.size(air_m3))
        profile = main.pipe_levels(scenario.run.cover_m)[1]
        grid = lay_grid(system, profile, timing.step_s, scenario.water)
        first = system.first_instant(self.quiet)
        found = TimeMarch(system, grid, first).until(timing.steps, self.quiet)
        limits = limits_on(system, grid, main.pn_bar, scenario)
        lowest, highest = found.lowest_m.T, found.highest_m.T
        least_m = np.maximum(limits.least_m, grid.vapour_m + _ABOVE_VAPOUR_M)
        excess = np.fmax(least_m - lowest, highest - limits.upper_m)
        worst = excess - MARGIN_M, highest - grid.pipe_m, grid.pipe_m - lowest
        return tuple(each.max(axis=-1) for each in worst)
