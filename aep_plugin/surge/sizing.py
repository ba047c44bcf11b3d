"""An air vessel for each station, confirmed by the runs that a checker will repeat."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..core.api import N_, NODE, PIPE, InputError, Progress
from ..core.progress import Quiet
from .analysis import analyse
from .assembly import assemble
from .criteria import Event, Scenario
from .limits import MARGIN_M
from .main import SurgeMain
from .timing import choose_timing
from .vessel_design import VesselCriteria, VesselDesign
from .vessel_search import VesselSearch, during

_MOST_CONFIRMATIONS = 8
_FIRST_GROWTH = 0.01


def size_vessel(
    main: SurgeMain, scenario: Scenario, criteria: VesselCriteria, progress: Progress
) -> VesselDesign:
    """No wave passes a free surface, so each stretch between them is sized by itself."""
    system = assemble(main, during(scenario, Event.STOP), Quiet(progress))
    pumps = np.array(list(dict.fromkeys(system.operated)), dtype=int)
    if len(pumps) == 0:
        text = N_("there is no running pump to protect. Give a source node its supply_ls.")
        raise InputError("no_pump", text, "NODES")
    origin, stretch = system.nodes.origin[pumps], system.stretch[pumps]
    if len(replaced := origin[main.fittings.air_m3[origin] > 0]):
        progress.note("vessel_resized", N_("its vessel is sized anew."), NODE, replaced)
    main = _fitted(main, origin, np.nan, np.nan)
    # A step that the user has not set follows the vessels.
    step_s = choose_timing(replace(system, stores=()), scenario.run).step_s * bool(
        scenario.run.reaches
    )
    searches = [
        VesselSearch(
            replace(main, chosen=main.network.marks(origin[stretch == each])),
            scenario,
            criteria,
            step_s,
            progress,
        )
        for each in np.unique(stretch)
    ]
    # A stretch that seems to need no vessel is searched only if the confirmation fails on it.
    sizes = [(0.0, 0.0, True) if s.unprotected[0] else s.found() for s in searches]
    bare_m = min(s.unprotected[1] for s in searches), max(s.unprotected[2] for s in searches)
    for attempt in range(_MOST_CONFIRMATIONS + 1):
        for search, (air_m3, orifice_mm, _) in zip(searches, sizes):
            own_m3 = [_rounded_up(air_m3 * share) if air_m3 else np.nan for share in search.shares]
            nodes = search.system.nodes.origin[search.nodes]
            main = _fitted(main, nodes, own_m3, search.orifices_mm(orifice_mm))
        quiet = Quiet(progress)
        trip, start = (analyse(main, during(scenario, e), quiet, True) for e in criteria.events)
        design = VesselDesign(trip, start, criteria, bare_m)
        broken = np.concatenate([trip.broken_pipes, start.broken_pipes])
        failing = [
            row
            for row, search in enumerate(searches)
            if sizes[row][2] and np.isin(search.system.pipes.origin, broken).any()
        ]
        if not failing or attempt == _MOST_CONFIRMATIONS:
            break
        for row in failing:
            air_m3, orifice_mm, _ = sizes[row]
            grown = air_m3 and _rounded_up(air_m3) * (1 + _FIRST_GROWTH * 1.5**attempt)
            sizes[row] = (grown, orifice_mm, True) if air_m3 else searches[row].found()
    quiet.pass_on()
    if not design.holds:
        _warn_if_hopeless(design, progress)
    return design


def _fitted(main: SurgeMain, nodes: Any, air_m3: Any, orifice_mm: Any) -> SurgeMain:
    sizes = {}
    for name, values in (("air_m3", air_m3), ("orifice_mm", orifice_mm), ("vessel_m3", np.nan)):
        sizes[name] = getattr(main.fittings, name).copy()
        sizes[name][nodes] = values
    return replace(main, fittings=replace(main.fittings, **sizes))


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
