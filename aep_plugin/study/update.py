"""Brings a study up to date, in the order in which the water flows and the money is counted."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import shapely

from ..core import fields as f
from ..core.i18n import N_, tr
from ..core.problems import InputError
from ..core.progress import Progress
from ..core.settings import Settings
from ..core.study import Concern, NeverRun, StepProgress, Study
from ..core.table import Table
from ..sample.templates import Template
from ..terrain.checks import MESSAGE, PROBLEM
from ..works import fields as w
from . import fields as own
from . import layers
from .bill import price_works, quantities_of, typed_prices, whole_bill
from .criteria import STUDY, StudySettings
from .features import Feature, are_same, features_of, table_of, titled
from .fields import DRAWN_AS, Severity
from .flows import MainsSupply
from .horizon import DEMAND, forecast_demand, future_loads
from .layers import MAIN, SEWERS, WATER, Part
from .memory import Memory, same_look
from .networks import Drawings, DrawnNetwork
from .stations import equip_stations
from .stored import StoredStudy, StudyChanges
from .tanks import service_tanks, size_tank, with_volumes
from .wiring import Billed, Wiring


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
    wiring.results[layers.PROBLEMS.name] = _problems(wiring)

    inputs = {name: drawings.inputs[name] for name in drawings.edited_inputs}
    inputs[layers.PRICES.name] = prices
    changed = {
        name: table_of((name, features), has_shapes=name != layers.PRICES.name)
        for name, features in inputs.items()
        if not are_same(features, stored.features(layers.BY_NAME[name]))
    }
    written, restyled = stored.memory.written, []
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
    drawings = Drawings(stored, criteria)
    prices, unkept = typed_prices(stored)
    networks = {
        part.name: drawings.network(part) for part in layers.PARTS if criteria.includes(part)
    }
    for network in networks.values():
        if network.part is not MAIN and not network.all_lines:
            text = N_(
                "{part}: there are no lines. Draw some in {streets} or {pipes}, or leave this "
                "part out."
            )
            words = {"streets": tr(layers.STREETS.title), "pipes": tr(network.part.pipes.title)}
            raise InputError("no_lines", text, part=tr(network.part.title), **words)
    loads = future_loads(wiring)
    _supply(wiring, drawings, networks.get(WATER.name), networks[MAIN.name], loads)
    for part in (part for part in SEWERS if part.name in networks):
        own = {**loads, "SYSTEM": part.system, "CATALOGUE": stored.table(layers.SEWER_CATALOGUE)}
        wiring.design(networks[part.name], "designsewer", own)
        _to_bill(wiring, part, layers.SEWER_CATALOGUE)

    bills = price_works(wiring, prices)
    wiring.results[layers.BILL.name] = whole_bill(
        bills, wiring.settings.value("prices", "currency")
    )
    if bills:
        work = {
            "BILL": [
                titled(quantities_of(bill), each.title) for bill, each in zip(bills, wiring.billed)
            ]
        }
        after = [name for each in wiring.billed for name in each.after]
        wiring.run("schedule", tr("Schedule of the works"), "schedule", work, after, may_fail=True)
    unkept = [*drawings.concerns, *unkept]
    # These stay among the problems until the study next changes.
    return drawings, prices, unkept or ([] if wiring.study.stale else list(stored.memory.concerns))


def _supply(
    wiring: Wiring, drawings: Drawings, water: DrawnNetwork | None, mains: DrawnNetwork, loads: dict
) -> None:
    """The demand sizes the network, whose flows size the tanks, which the mains must fill."""
    stored, value = wiring.stored, wiring.settings.value
    supply = MainsSupply.of(mains, value("pumping", "pump_hours")) if mains.all_lines else None
    points = water.all_points if water else list(drawings.keyed(layers.TANKS).values())
    if not (water or supply):
        return
    demand = forecast_demand(wiring, points, supply.yields() if supply else ())
    if water:
        wiring.concerns += drawings.feeder_concerns()
        own = {
            **loads,
            **(demand.network if demand else {}),
            "CATALOGUE": stored.table(layers.WATER_CATALOGUE),
        }
        wiring.design(water, "designwater", own, (DEMAND,))
        _to_bill(wiring, WATER, layers.WATER_CATALOGUE)

    supply_hours, volumes = value("sizing", "supply_hours"), {}
    tanks = service_tanks(points, wiring.results.get(WATER.nodes.name), demand, supply_hours)
    for tank in tanks:
        hours = supply.filling_hours(tank.name) if supply else None
        hours = supply_hours if tank.is_in_line else hours or 24.0
        volumes[tank.name] = size_tank(wiring, tank, demand.fire_m3 if demand else 0, hours)
    if supply:
        step_id = "pumpedmain" if supply.has_pumps else "gravitymain"
        own = {"CATALOGUE": stored.table(layers.MAIN_CATALOGUE)}
        run = wiring.design(
            mains.with_points(supply.with_flows(tanks)), step_id, own, (DEMAND, WATER.name)
        )
        wiring.results[layers.MAIN_FITTINGS.name] = run.tables["OUTPUT_FITTINGS"]
        vessels = equip_stations(wiring)
        _to_bill(wiring, MAIN, layers.MAIN_CATALOGUE, vessels)
    for part in (WATER, MAIN):
        if part.nodes.name in wiring.results:
            wiring.results[part.nodes.name] = with_volumes(wiring.results[part.nodes.name], volumes)
    used = {point[DRAWN_AS] for point in (*points, *mains.all_points)}
    wiring.concerns += [
        _unused_source(each)
        for key, each in drawings.keyed(layers.SOURCES).items()
        if key not in used
    ]


def _to_bill(wiring: Wiring, part: Part, catalogue: Template, after: Sequence[str] = ()) -> None:
    values = {**wiring.designed(part), "CATALOGUE": wiring.stored.table(catalogue)}
    wiring.billed.append(
        Billed(part.name, tr(part.title), "quantities", values, (part.name, *after), part)
    )


def _unused_source(source: Feature) -> Concern:
    text = tr(
        "Source {name} is on no pipe, so nothing is designed for it. Draw its main in {pipes}."
    )
    message = text.format(name=source[f.NODE_ID], pipes=tr(MAIN.pipes.title))
    return Concern(
        "source_unused", message, False, source[f.NODE_ID], source.shape.centroid.coords[0]
    )


def _problems(wiring: Wiring) -> Table:
    """Broken rules come first. A warning that several steps give is listed once."""
    found: dict[tuple, tuple[str, Concern]] = {}
    groups = [
        (tr("Study"), wiring.concerns),
        *((run.title, run.concerns) for run in wiring.study.runs.values()),
    ]
    for title, concerns in groups:
        for number, each in enumerate(concerns):
            found.setdefault(
                (title, number) if each.is_broken_rule else (each.message,), (title, each)
            )
    rows = sorted(found.values(), key=lambda row: not row[1].is_broken_rule)
    columns = {
        own.SEVERITY: [
            Severity.RULE if each.is_broken_rule else Severity.WARNING for _, each in rows
        ],
        own.WORKS: [title for title, _ in rows],
        own.FEATURE: [each.feature for _, each in rows],
        PROBLEM: [each.code for _, each in rows],
        MESSAGE: [each.message for _, each in rows],
    }
    points = np.array(
        [shapely.Point(each.xy) if len(each.xy) else None for _, each in rows], dtype=object
    )
    return Table(columns, points, layers.PROBLEMS.style)
