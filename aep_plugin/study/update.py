"""Brings a study up to date, in the order in which the water flows and the money is counted."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..core import fields as f
from ..core.i18n import N_, tr
from ..core.problems import InputError
from ..core.progress import Progress
from ..core.settings import Settings
from ..core.study import Concern, NeverRun, StepProgress, Study
from ..core.table import Table
from ..works import fields as w
from . import layers
from .bill import price_works, quantities_of, typed_prices, unconverted, whole_bill
from .criteria import STUDY, StudySettings
from .features import Feature, are_same, features_of, table_of, titled
from .fittings import FittingEdits
from .horizon import future_loads
from .layers import MAIN, SEWERS, WATER
from .memory import Memory, same_look
from .neighbours import (
    SEWERS_AS_LAID,
    drawn_connections,
)
from .networks import Drawings
from .problems import problem_layer
from .quality import check_quality
from .sewers import lay_sewer
from .stored import StoredStudy, StudyChanges
from .supply import design_supply
from .unkept import unkept_edits
from .village import leave_town_defaults
from .wiring import Wiring


class StepState(NamedTuple):
    name: str
    title: str
    is_stale: bool
    violations: int


@dataclass(frozen=True)
class Updated:
    wiring: Wiring
    changes: StudyChanges

    @property
    def cost(self) -> float:
        amounts = self.wiring.results[layers.BILL.name][w.AMOUNT]
        return float(np.nansum(amounts))

    @property
    def violations(self) -> int:
        return sum(run.violations for run in self.wiring.study.runs.values())


def update_study(stored: StoredStudy, progress: Progress) -> Updated:
    """Computes the new state of the study, and changes nothing."""
    wiring = _wiring(stored, progress, dry=False)
    drawings, prices, unkept = _run_steps(wiring)
    wiring.concerns += unkept
    for concern in wiring.concerns:
        progress.warn(concern.code, "{reason}", reason=concern.message)
    wiring.results[layers.PROBLEMS.name] = problem_layer(wiring)

    inputs = {name: drawings.inputs[name] for name in drawings.edited_inputs}
    inputs[layers.PRICES.name] = prices
    changed = {
        name: table_of((name, features), has_shapes=name != layers.PRICES.name)
        for name, features in inputs.items()
        if not are_same(features, stored.features(layers.BY_NAME[name]))
    }
    # A study from an earlier version gains the tables and the field that it lacks.
    restyled = [
        each.name
        for each in (*layers.TABLE_INPUTS, layers.UTILITIES)
        if each.name not in stored.layers
    ]
    lacking = {n: table_of((n, []), has_shapes=n == layers.UTILITIES.name) for n in restyled}
    tanks = stored.layers.get(layers.TANKS.name)
    if tanks is not None and f.INFLOW_LS.name not in (each.name.lower() for each in tanks.named):
        lacking[layers.TANKS.name] = tanks | {f.INFLOW_LS: np.full(len(tanks), np.nan)}
    changed = {**lacking, **changed}
    written = stored.memory.written
    for layer in layers.RESULTS:
        table = wiring.results.get(layer.name, Table())
        if not are_same(features_of(table), stored.features(layer)):
            changed[layer.name] = table
            was = written.get(layer.name)
            if len(table) and not (was and same_look(table, was) and table.keys() <= was.keys()):
                restyled.append(layer.name)
    memory = Memory(wiring.study.runs, drawings.settled, wiring.results, unkept)
    return Updated(wiring, StudyChanges(changed, memory, stored, restyled))


def step_states(stored: StoredStudy) -> list[StepState]:
    """Tells which steps an update would run, without running any."""
    wiring = _wiring(stored, Progress(), dry=True)
    is_complete = False
    with suppress(NeverRun):
        _run_steps(wiring)
        is_complete = True
    study = wiring.study
    states = {
        n: StepState(n, run.title, n in study.stale, run.violations)
        for n, run in study.runs.items()
    }
    states.update(
        {n: StepState(n, title, True, 0) for n, title in study.stale.items() if n not in states}
    )
    for name, run in study.earlier.items():
        # A step that is no longer wanted leaves results behind, which are stale too.
        if name not in states:
            states[name] = StepState(name, run.title, True, 0 if is_complete else run.violations)
    written = stored.memory.written
    if any(
        not are_same(stored.features(layers.BY_NAME[n]), features_of(t)) for n, t in written.items()
    ):
        return [StepState("edits", tr("Your edits on the results"), True, 0), *states.values()]
    return list(states.values())


def study_settings(stored: StoredStudy, progress: Progress) -> StudySettings:
    log, table = StepProgress(progress, tr(layers.SETTINGS.title)), stored.table(layers.SETTINGS)
    try:
        settings = StudySettings(Settings() if table is None else Settings.read(_named(table, log)))
        settings.check()
    except InputError as error:
        raise log.stopped_by(error) from error
    return settings


def _named(table: Table, progress: Progress) -> Table:
    return replace(
        table, source=replace(table.source, name=layers.SETTINGS.name, progress=progress)
    )


def _wiring(stored: StoredStudy, progress: Progress, dry: bool) -> Wiring:
    wiring = Wiring(
        stored, study_settings(stored, progress), Study(stored.memory.runs, progress, dry)
    )
    wiring.concerns += wiring.settings.unused_rows()
    return wiring


def _run_steps(wiring: Wiring) -> tuple[Drawings, list[Feature], list[Concern]]:
    """Also gives the user's prices, and what could not be kept of the edits."""
    stored, criteria = wiring.stored, wiring.settings.read(STUDY)
    drawings = Drawings(stored, criteria, wiring.settings.value("village", "served_by"))
    if drawings.plans_village and criteria.water:
        leave_town_defaults(wiring)
        criteria = wiring.settings.read(STUDY)
    fittings = FittingEdits(wiring, drawings)
    prices, unkept = typed_prices(stored)
    networks = {
        part.name: drawings.network(part) for part in layers.PARTS if criteria.includes(part)
    }
    has_ends = stored.features(layers.SOURCES) and stored.features(layers.TANKS)
    if has_ends and not any(each.all_lines for each in networks.values() if each.part is not MAIN):
        # With no street and no pipe, a source and a tank still make a study of their main.
        networks = {MAIN.name: networks[MAIN.name]}
    for network in networks.values():
        if network.part is not MAIN and not network.all_lines:
            text = N_(
                "{part}: there are no lines. Draw some in {streets} or {pipes}, or leave this "
                "part out."
            )
            words = {"streets": tr(layers.STREETS.title), "pipes": tr(network.part.pipes.title)}
            raise InputError("no_lines", text, part=tr(network.part.title), **words)
    loads = future_loads(wiring)
    design_supply(wiring, drawings, networks.get(WATER.name), networks[MAIN.name], loads)
    if WATER.name in networks and criteria.water_quality:
        check_quality(wiring)
    if WATER.pipes.name in wiring.results:
        fittings.fit_out(loads.get("CONSUMERS"))
    for part in (part for part in SEWERS_AS_LAID if part.name in networks):
        lay_sewer(wiring, networks[part.name], loads, prices)
    for part in (part for part in SEWERS if part.name in networks):
        wiring.bill(part, layers.SEWER_CATALOGUE, (), **drawn_connections(wiring, part))

    bills = price_works(wiring, prices)
    currency = wiring.settings.value("prices", "currency")
    wiring.results[layers.BILL.name] = whole_bill(bills, currency)
    unkept += unconverted(stored, prices, currency)
    if bills:
        work = {
            "BILL": [
                titled(quantities_of(bill), each.title) for bill, each in zip(bills, wiring.billed)
            ]
        }
        after = [name for each in wiring.billed for name in each.after]
        wiring.run("schedule", tr("Schedule of the works"), "schedule", work, after, may_fail=True)
    unkept = [*drawings.concerns, *unkept, *unkept_edits(stored)]
    # These stay among the problems until the study next changes.
    return drawings, prices, unkept or ([] if wiring.study.stale else list(stored.memory.concerns))
