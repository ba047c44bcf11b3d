"""The smallest air vessel, and its orifice, that keep a main within its limits."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..core.api import N_, NODE, PIPE, Floats, InputError, Progress
from .analysis import analyse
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
from .vessel_design import VesselCriteria, VesselDesign

_VOLUMES = 6  # So many are tried at once, each with every orifice.
# The first orifices lose these multiples of the vessel's absolute head, at the steady flow.
_FIRST_LOSSES = np.array([0.03, 0.3, 1.0, 3.0, 10.0, 30.0])
_FIRST_SPAN = 32.0
_PRECISION = 1.01
_SMALLEST_ORIFICE_MM = 5
# No one builds a vessel with more air than this, as a share of the water in the main.
_MOST_AIR_SHARE = 1.0
_MOST_CONFIRMATIONS = 8
_ABOVE_VAPOUR_M = 0.01


def size_vessel(
    main: SurgeMain, scenario: Scenario, criteria: VesselCriteria, progress: Progress
) -> VesselDesign:
    """Each operated pump gets the same vessel."""
    search = _VesselSearch(
        _without_pump_vessels(main, scenario, progress), scenario, criteria, progress
    )
    if search.holds(0.0, 0.0, search.events) and (design := search.confirmed(0.0, 0.0)):
        return design
    # The trip nearly always decides, so the start joins the search only if it has to.
    for events in (search.events[:1], search.events):
        air_m3, orifice_mm, found = search.smallest(events)
        if not found or search.holds(air_m3, orifice_mm, search.events[1:]):
            break
    for attempt in range(_MOST_CONFIRMATIONS if found else 0):
        air_m3 = _rounded_up(air_m3)
        if design := search.confirmed(air_m3, orifice_mm):
            return design
        air_m3 *= 1 + (_PRECISION - 1) * 1.5**attempt
    design = search.design(_rounded_up(air_m3), orifice_mm)
    _warn_if_hopeless(design, progress)
    return design


def _without_pump_vessels(main: SurgeMain, scenario: Scenario, progress: Progress) -> SurgeMain:
    stop = replace(scenario, event=replace(scenario.event, event=Event.STOP))
    system, fittings = assemble(main, stop, _Quiet(progress)), main.fittings
    at_pump = np.isin(np.arange(main.network.node_count), system.nodes.origin[[*system.operated]])
    if len(replaced := np.flatnonzero(at_pump & (fittings.air_m3 > 0))):
        progress.note("vessel_resized", N_("its vessel is sized anew."), NODE, replaced)
    sizes = ("air_m3", "orifice_mm", "vessel_m3")
    blank = {name: np.where(at_pump, np.nan, getattr(fittings, name)) for name in sizes}
    return replace(main, fittings=replace(fittings, **blank))


def _warn_if_hopeless(design: VesselDesign, progress: Progress) -> None:
    pipes = []
    for surge in (design.trip, design.start):
        head_m, limits = surge.transient.steady_m, surge.limits
        outside = (head_m < limits.least_m - MARGIN_M) | (head_m > limits.upper_m + MARGIN_M)
        pipes += surge.pipe[outside & (surge.pipe >= 0)].tolist()
    if pipes:
        text = N_(
            "the pressure is beyond its limits even in steady flow or at rest, which no vessel "
            "mends. Raise the class, or end the main in a tank at a crest above the water."
        )
        progress.warn("steady_beyond_limits", text, PIPE, np.unique(pipes))


def _rounded_up(value: float) -> float:
    """Rounds up to three figures.

    >>> _rounded_up(0.012301), _rounded_up(4.5)
    (0.0124, 4.5)
    """
    places = 2 - math.floor(math.log10(value))
    return round(math.ceil(value * 10**places - 1e-9) / 10**places, places)


class _Quiet(Progress):
    """A progress that lets the user cancel a trial, and keeps its remarks out of the log."""

    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self._progress = progress

    def step(self, fraction: float | None = None) -> None:
        self._progress.step()

    def pass_on(self) -> None:
        """Puts the remarks in the log after all, for the trial that is kept."""
        for say, said in ((self._progress.warn, self.warnings), (self._progress.note, self.notes)):
            for problem in said:
                say(problem.kind, problem.text, problem.table, problem.rows, **problem.values)


class _VesselSearch:
    def __init__(
        self, main: SurgeMain, scenario: Scenario, criteria: VesselCriteria, progress: Progress
    ) -> None:
        self.main, self.scenario, self.criteria, self.progress = main, scenario, criteria, progress
        self.quiet = _Quiet(progress)
        self.events = (Event.TRIP if criteria.with_inertia else Event.STOP, Event.START)
        self.system = assemble(main, self._scenario(self.events[0], 1.0, 0.0), self.quiet)
        self.nodes = list(dict.fromkeys(self.system.operated))
        if not self.nodes:
            text = N_("there is no running pump to protect. Give a source node its supply_ls.")
            raise InputError("no_pump", text, "NODES")
        if len(self.nodes) > 1:
            text = N_("each gets the same vessel. To size one alone, set its field `operated`.")
            progress.warn("several_vessels", text, NODE, self.system.nodes.origin[self.nodes])
        self._rounds = 0
        # This refuses now a run that would only be too long once its trials are many.
        choose_timing(replace(self.system, stores=()), scenario.run, _VOLUMES * len(_FIRST_LOSSES))

    def _scenario(self, event: Event, air_m3: float, orifice_mm: float) -> Scenario:
        scenario = self.scenario
        protection = replace(scenario.protection, vessel_air_m3=air_m3, orifice_mm=orifice_mm)
        return replace(scenario, event=replace(scenario.event, event=event), protection=protection)

    def design(self, air_m3: float, orifice_mm: float) -> VesselDesign:
        scenarios = (self._scenario(event, air_m3, orifice_mm) for event in self.events)
        trip, start = (analyse(self.main, each, self.progress, traced=True) for each in scenarios)
        return VesselDesign(air_m3, orifice_mm, trip, start, self.criteria)

    def confirmed(self, air_m3: float, orifice_mm: float) -> VesselDesign | None:
        """Confirms a vessel by the runs that a checker will repeat, each at its own time step."""
        quiet, surges = _Quiet(self.progress), []
        for event in self.events:
            scenario = self._scenario(event, air_m3, orifice_mm)
            surges.append(analyse(self.main, scenario, quiet, traced=True))
            if not surges[-1].holds:
                return None
        quiet.pass_on()
        return VesselDesign(air_m3, orifice_mm, surges[0], surges[1], self.criteria)

    def holds(self, air_m3: float, orifice_mm: float, events: tuple[Event, ...]) -> bool:
        return all(self._try(event, air_m3, orifice_mm)[0] <= 0 for event in events)

    def smallest(self, events: tuple[Event, ...]) -> tuple[float, float, bool]:
        """Slides a window of volumes until the answer is within it, and then narrows it."""
        least_m3, first_m3, most_m3 = self._range_m3()
        top_m3, span, orifices_mm, spread = first_m3, _FIRST_SPAN, self._first_orifices(), 1.35
        best = None
        while span > _PRECISION:
            volumes = np.geomspace(max(top_m3 / span, least_m3), top_m3, _VOLUMES)
            air_m3, orifice_mm = (a.ravel() for a in np.meshgrid(volumes, orifices_mm))
            excess_m, peak_m = np.max([self._try(e, air_m3, orifice_mm) for e in events], axis=0)
            self._rounds += 1
            self.progress.step(1 - 0.75**self._rounds)
            if excess_m.min() > 0:
                if best or top_m3 >= most_m3:
                    nearest = np.lexsort((peak_m, excess_m.round(2)))[0]
                    return best or (float(air_m3[nearest]), float(orifice_mm[nearest]), False)
                top_m3 = min(top_m3 * span**0.8, most_m3)
                continue
            chosen = np.lexsort((peak_m, air_m3, excess_m > 0))[0]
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
        step_s = choose_timing(replace(system, stores=()), self.scenario.run).step_s
        least_m3 = 1.01 * max(least_air_m3(system, node, step_s) for node in self.nodes)
        most_m3 = max(_MOST_AIR_SHARE * (pipes.area_m2 * pipes.length_m).sum(), least_m3)
        round_trip_m3 = 2 * (np.abs(system.running.flow) * pipes.travel_s).sum()
        return least_m3, float(np.clip(8 * round_trip_m3, least_m3, most_m3)), float(most_m3)

    def _first_orifices(self) -> Floats:
        system, vessel = self.system, self.system.stores[0]
        absolute_m = system.running.head_m[vessel.node] - system.nodes.pipe_m[vessel.node] + 10
        resistance = _FIRST_LOSSES * absolute_m / system.flow_at(vessel.node) ** 2
        of_one_metre = bore_resistance(1.0, self.scenario.protection.orifice_k)
        return self._usable(1000 * (of_one_metre / resistance) ** 0.25)

    def _usable(self, orifices_mm: Floats) -> Floats:
        if not self.criteria.with_orifice:
            return np.zeros(1)
        widest_mm = max(math.floor(1000 * self.system.pipes.bore_m.max()), _SMALLEST_ORIFICE_MM)
        return np.unique(orifices_mm.round().clip(_SMALLEST_ORIFICE_MM, widest_mm))

    def _try(self, event: Event, air_m3: Number, orifice_mm: Number) -> tuple[Number, Number]:
        """Gives by how much each trial passes its limits, and its greatest pressure."""
        main, scenario = self.main, self._scenario(event, float(np.max(air_m3)), 0.0)
        system = assemble(main, scenario, self.quiet)
        if np.any(air_m3):
            k = scenario.protection.orifice_k
            throttle = bore_resistance(orifice_mm / 1000, k) if np.any(orifice_mm) else 0.0
            count = len(self.nodes)
            vessels = [store for store in system.stores[:count] if isinstance(store, Vessel)]
            tried = (replace(vessel, air_m3=air_m3, throttle=throttle) for vessel in vessels)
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
        return excess.max(axis=-1) - MARGIN_M, (highest - grid.pipe_m).max(axis=-1)
