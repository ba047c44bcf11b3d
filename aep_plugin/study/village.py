"""A study of a village: its first settings, its plan, and its tanks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.i18n import tr
from ..core.kinds import NodeKind
from ..core.settings import RESULT, Settings
from ..core.study import Concern
from ..core.table import Table
from ..sewer.street_works import Paving
from ..water.demand.forecast import M3_A_DAY_PER_LS, grown
from ..water.fire.cases import Hydrants
from ..water.village.criteria import VILLAGE, VILLAGE_DEFAULTS, ServedBy, shows_standposts
from ..water.village.fields import TAP_COUNT
from . import layers
from .criteria import Setting, first_value, study_criteria
from .features import Feature
from .fields import DRAWN_AS
from .horizon import Demand, numbers, recorded
from .layers import WATER
from .networks import DrawnNetwork
from .planning import with_planned_tanks
from .tanks import ServiceTank
from .wiring import Wiring, step_of

_VILLAGE, _STORES = f"{RESULT}.village", f"{RESULT}.stores"


def village_settings(
    tables: Mapping[str, Table | None], brought: Settings, served_by: ServedBy
) -> dict[Setting, Any]:
    """Gives a village's defaults, for a new study that is one. What was brought in stands."""
    names = (WATER.nodes.name, layers.BUILDINGS.name)
    points = [table for name in names if (table := tables.get(name)) is not None]
    pipes, has_areas = tables.get(WATER.pipes.name), tables[layers.CATCHMENTS.name] is not None
    is_sized = pipes is not None and any(pipes.has(field) for field in (f.DIAM_MM, f.DN))
    has_spring = tables[layers.SOURCES.name] is not None
    is_shown = not is_sized and shows_standposts(points, has_areas, has_spring)
    if served_by is ServedBy.HOUSES or (served_by is ServedBy.AUTO and not is_shown):
        return {}
    own = {key: value for key, value in _village_rows().items() if not brought.text(*key)}
    return {**own, (VILLAGE.section, "served_by"): ServedBy.STANDPOSTS}


def _village_rows() -> dict[Setting, Any]:
    rows: dict[Setting, Any] = {
        (declared.section, name): value
        for declared in step_of("planwater").criteria
        for name, value in VILLAGE_DEFAULTS.get(declared.kind, {}).items()
    }
    rows["storage", "hourly_profile"] = rows.pop(("time", "hourly_profile"))
    rows |= {("trench", "paving"): Paving.NONE, ("sizing", "price_margins"): False}
    # A branched line has one way to each tap, and a spring is seldom dosed.
    rows |= {("study", "check_repairs"): False, ("study", "water_quality"): False}
    return {key: value for key, value in rows.items() if key in study_criteria()}


def leave_town_defaults(wiring: Wiring) -> None:
    """Gives a study that began as a town's the defaults of a village, for this update only.

    Its table is left as it is, so that it can become a town's again.
    """
    settings, fire = wiring.settings, ("hydrants", "fire_flow_ls")
    has_own_fire = settings.value(*fire) not in (0, first_value(fire))
    if has_own_fire or settings.value("hydrants", "hydrants") is not Hydrants.PLACED:
        return
    taken = Settings()
    for key, value in _village_rows().items():
        if settings.value(*key) == first_value(key) != value:
            taken.put(*key, value)
    settings.overrule(taken)
    text = tr(
        "This study began as a town's, so the settings left at their defaults are read as a "
        "village's: {rows}. Set hydrants/hydrants to marked to have the table read as it stands."
    )
    rows = (f"{s}/{n} = {taken.text(s, n)}" for s in taken.sections() for n in taken.names(s))
    wiring.concerns.append(Concern("town_settings", text.format(rows=", ".join(rows))))


def plan_village(
    wiring: Wiring, water: DrawnNetwork, loads: Mapping[str, Any]
) -> tuple[list[Feature], Demand]:
    """The plan works out the day's demand itself, since it knows the taps."""
    catalogue = wiring.stored.table(layers.WATER_CATALOGUE)
    own = {**loads, "CATALOGUE": catalogue, "SERVED_BY": ServedBy.STANDPOSTS}
    rise = grown(1.0, *(wiring.settings.value("forecast", e) for e in ("growth_pct", "years")))
    people = numbers(WATER.nodes, water.all_points, f.POPULATION) * rise
    future = [
        e | {f.POPULATION: n} if n > 0 else e for e, n in zip(water.all_points, people.tolist())
    ]
    future = [_as_spring(each) for each in future]
    run = wiring.design(water.with_points(future), "planwater", own)
    if (people > 0).any():
        # The layer shows today's people, as they were typed. Those served are the horizon's.
        nodes = wiring.results[WATER.nodes.name]
        others = [column for column in nodes.named if column.name != f.POPULATION.name]
        today = (nodes[f.POPULATION] / rise).round(6)
        wiring.results[WATER.nodes.name] = replace(nodes, named=others) | {f.POPULATION: today}
    (day_ls,) = recorded(run).numbers(_VILLAGE, "day_ls")
    return with_planned_tanks(wiring, water), Demand(day_ls * M3_A_DAY_PER_LS, 0.0, {})


def _as_spring(point: Feature) -> Feature:
    """A source needs no level here, since a spring rises at the ground."""
    is_source = str(point[DRAWN_AS]).startswith(layers.SOURCES.name)
    is_bare = point[f.NODE_KIND] is None and point[f.LEVEL_M] is None
    return point | {f.NODE_KIND: str(NodeKind.SOURCE)} if is_source and is_bare else point


def as_planned(wiring: Wiring, tank: ServiceTank) -> ServiceTank:
    """A tank meets the peak of its own standposts only. What it passes on flows evenly."""
    nodes, figures = wiring.results[WATER.nodes.name], recorded(wiring.study.runs[WATER.name])
    days_m3 = dict(zip(figures.texts(_STORES, "names"), figures.numbers(_STORES, "day_m3")))
    volume_m3 = float(np.nanmax(nodes[f.VOLUME_M3][nodes[f.NODE_ID] == tank.name]))
    # A tank that only passes water on is still built.
    daily_m3 = max(float(days_m3.get(tank.name, 0)), 0.001)
    return replace(tank, point=tank.point | {f.VOLUME_M3: volume_m3}, daily_m3=daily_m3)


def village_model(wiring: Wiring) -> dict[str, Any]:
    """Gives what makes a village's model for EPANET show its tanks filling and its taps' flows."""
    if not wiring.results[WATER.nodes.name].has(TAP_COUNT):
        return {}
    return {"DURATION_H": wiring.settings.value("time", "duration_h") or 72.0, "OPEN_TAPS": True}
