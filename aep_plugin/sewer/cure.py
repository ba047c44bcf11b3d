"""Runs a design's own storm in SWMM, and sizes again the pipes that make it flood."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import NamedTuple

import numpy as np

from ..core import fields as f
from ..core import standard
from ..core.api import (
    N_,
    NODE,
    Bools,
    Criteria,
    Floats,
    InputError,
    Inputs,
    Ints,
    Outputs,
    Progress,
    Table,
    Texts,
    criterion,
    tr,
)
from ..core.declarations import CriteriaSet
from ..core.step import find_step
from ..terrain.site import Site
from ..terrain.tables import node_table, pipe_table
from . import fields as s
from .criteria import System
from .result import SewerDesign
from .tables import sewer_tables

# The simulation is reached as a user reaches it, by its id and through the design's tables.
SIMULATION = "simulatestorm"
_MOST_ROUNDS = 8
# A pipe that runs full passes less than it is sent, so each round asks for more of it.
_MARGIN = 0.05
_RAIN_CRITERIA = ("montana_a", "montana_b", "return_yr", "inlet_time_min")


@dataclass(frozen=True)
class CureCriteria(Criteria):
    confirm: bool = criterion(
        False,
        N_("Confirm the design storm in SWMM, and enlarge what floods"),
        help=N_("Without SWMM the design goes on, and is said not to be confirmed."),
    )


CURE = CriteriaSet(CureCriteria, "sewer")


class StormTrial(NamedTuple):
    """A design, and what its storm did to each of its pipes and nodes."""

    design: SewerDesign
    peak_m3s: Floats
    surcharged: Bools
    flooded: Bools
    lost_m3s: Floats  # This is the mean rate of each node's flood.
    flood_m3: float

    @property
    def merit(self) -> tuple[int, float]:
        return self.design.faults + int(self.flooded.sum()), self.flood_m3


def confirmed(given: Inputs, site: Site, design: SewerDesign) -> tuple[SewerDesign, Outputs]:
    """Gives the design that floods least, on the same layout, and what is to be said of it."""
    progress, has_rain = given.progress, design.sewer.loads.active_ha.any()
    if not (given.criteria(CureCriteria).confirm and has_rain):
        return design, Outputs()
    if design.criteria.system is System.FOUL:
        return design, Outputs()
    progress.stage(tr("Confirming the design in SWMM"), 78)
    try:
        first = best = trial = _simulated(given, site, design)
    except InputError as error:
        text = N_("this design is not confirmed by a storm. {reason}")
        progress.warn("not_confirmed", text, reason=str(error.problem))
        return design, Outputs()
    for number in range(1, _MOST_ROUNDS + 1):
        if not (trial.flooded.any() and (wanted := _wanted_m3s(trial, number)) is not None):
            break
        trial = _simulated(given, site, _resized(trial.design, wanted, progress))
        best = min(best, trial, key=lambda each: each.merit)
    return best.design, _verdict(given, first, best)


def _resized(design: SewerDesign, least_m3s: Floats, progress: Progress) -> SewerDesign:
    again = design.sizing.carrying(least_m3s).design(progress)
    # A weir moves with its inlet, and its outlet must still start under it.
    given, crest_m = again.sizing.given, again.sewer.chambers.crest_m[again.sewer.network.start]
    if (moved := np.abs(given.crown_m - crest_m) > 1e-3).any():
        sizing = again.sizing.carrying(least_m3s)
        sizing.given = replace(given, crown_m=np.where(moved, crest_m, given.crown_m))
        again = sizing.design(progress)
    # What the layout added to the first design, such as its rights of way, still holds.
    unset = [each.name for each in fields(again) if getattr(again, each.name) is None]
    return replace(again, **{name: getattr(design, name) for name in unset})


def _wanted_m3s(trial: StormTrial, number: int) -> Floats | None:
    """Gives the least flow to size each pipe for, or None if no pipe is free to help."""
    design, sewer = trial.design, trial.design.sewer
    network, least = sewer.network, design.sizing.least_m3s
    # Water backs up from the pipes that run full below a flood, and from the pumps at their end.
    held = trial.surcharged | sewer.nodes.lift[network.start]
    guilty = reached = trial.flooded[network.start]
    while reached.any():
        reached = held & ~guilty & network.marks(network.end[reached])[network.start]
        guilty = guilty | reached
    # What they will no longer hold back goes on to the pipes that were nearly full.
    below = sewer.drainage.gather(guilty) > 0
    freed = sewer.drainage.gather(np.zeros(len(least)), np.nan_to_num(trial.lost_m3s))
    peak = trial.peak_m3s + freed * ~(
        sewer.drainage.gather(sewer.nodes.throttled[network.start]) > 0
    )
    strained = below & (peak > sewer.flows.total_m3s)
    free = ~(design.given.kept | sewer.nodes.throttled[network.start]) | sewer.flows.passing.spill
    is_settled = np.isfinite(design.given.fix_dn + design.given.up_m + design.given.down_m)
    if not (guilty & free & ~is_settled).any():
        return None
    sent = np.fmax(np.fmax(peak, sewer.flows.total_m3s), least)
    wanted = np.select([guilty, strained], [sent * (1 + _MARGIN * number), sent], least)
    return np.where(free, wanted, least)


def _simulated(given: Inputs, site: Site, design: SewerDesign) -> StormTrial:
    aside, step = _Aside(given.progress), find_step(SIMULATION)
    if step is None:
        raise LookupError(SIMULATION)
    site = replace(site, pipes=_told_to(aside, site.pipes), nodes=_told_to(aside, site.nodes))
    pipes, nodes = sewer_tables(site, design, np.zeros(site.network.pipe_count, dtype=bool))
    settings = given.settings.handed_on() | given.record
    settings.put_all(CURE.section, {n: getattr(design.criteria, n) for n in _RAIN_CRITERIA})
    values = {
        "PIPES": pipe_table(site, pipes, None, design.sewer.invert),
        "NODES": node_table(site, nodes, None, design.sewer.floor_m),
        "SETTINGS": settings.table(),
    }
    wanted = (standard.OUTPUT_PIPES.name, standard.OUTPUT_NODES.name)
    found = step.perform(Inputs(step, values, aside, wanted))
    pipes, nodes = found[standard.OUTPUT_PIPES], found[standard.OUTPUT_NODES]
    pipe = _same_rows(pipes[f.PIPE_ID], site.pipe_ids)
    node = _same_rows(nodes[f.NODE_ID], site.node_ids)
    return StormTrial(
        design,
        np.append(pipes[f.Q_LS], np.nan)[pipe] / 1000,
        np.append(pipes[s.SURCH_MIN] > 0, False)[pipe],
        np.append(nodes[s.FLOOD_MIN] > 0, False)[node],
        np.append(nodes[s.FLOOD_M3] / (60 * np.maximum(nodes[s.FLOOD_MIN], 1)), 0)[node],
        float(np.nansum(nodes[s.FLOOD_M3])),
    )


def _same_rows(found: Texts, wanted: Texts) -> Ints:
    """Finds each id among the results. Namesakes are taken in their order."""
    rows: dict[str, list[int]] = {}
    for row, name in enumerate(found):
        rows.setdefault(name, []).append(row)
    return np.array([(rows.get(name) or [-1]).pop(0) for name in wanted], dtype=int)


def _verdict(given: Inputs, first: StormTrial, best: StormTrial) -> Outputs:
    found, floods = Outputs(), int(first.flooded.sum())
    found.record_figures(
        storm_floods=int(best.flooded.sum()),
        uncured_floods=floods,
        uncured_m3=first.flood_m3,
        cure_cost=best.design.cost - first.design.cost,
    )
    if best.flooded.any():
        text = N_(
            "it floods in SWMM under the design storm, and larger pipes did not cure that. Free "
            "the pipes below it, or add a basin or an outfall."
        )
        given.progress.warn("storm_floods", text, NODE, np.flatnonzero(best.flooded))
    elif floods:
        line = tr(
            "Confirmed in SWMM, once pipes were enlarged. Manholes that had flooded: {count}."
        )
        found.say(line.format(count=floods))
    else:
        found.say(tr("Confirmed in SWMM: no manhole floods under the design storm."))
    return found


class _Aside(Progress):
    """A trial says nothing to the user, but can be cancelled."""

    def __init__(self, whole: Progress) -> None:
        super().__init__()
        self._whole = whole

    def step(self, fraction: float | None = None) -> None:
        self._whole.step()


def _told_to(progress: Progress, table: Table) -> Table:
    return replace(table, source=replace(table.source, progress=progress))
