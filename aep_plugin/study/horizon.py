"""The town at the design horizon, which every part of the study is designed for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.arrays import first_known
from ..core.field import Field
from ..core.i18n import tr
from ..core.progress import Progress
from ..core.settings import RESULT, Settings
from ..core.source import TableSource
from ..core.standard import OUTPUT_SETTINGS
from ..core.study import StepRun
from ..core.table import Table
from ..sample.templates import Template
from ..water.demand import fields as d
from ..water.demand.forecast import M3_A_DAY_PER_LS, FireRule, grown
from ..water.demand.storage import HourlyProfile
from . import layers
from .features import Feature, table_of
from .stored import as_input
from .wiring import Wiring

DEMAND = "demand"
_GIVEN_FLOWS = "given_flows"  # The flows that are typed as such make one use of this category.


@dataclass(frozen=True)
class Demand:
    """What the forecast hands on. `network` holds parameters of the water design."""

    peak_day_m3: float
    fire_m3: float
    network: dict[str, Any]


def future_loads(
    wiring: Wiring, usual_lpd: float = 0, more_lpd: float = 0
) -> dict[str, Table | None]:
    """Gives the catchments and the buildings with the people of the horizon.

    `more_lpd` is added to the allowance of each, which is the usual one unless it has its own.
    """
    growth_pct, years = (
        wiring.settings.value("forecast", name) for name in ("growth_pct", "years")
    )
    loads = {}
    for name, layer in (("CATCHMENTS", layers.CATCHMENTS), ("CONSUMERS", layers.BUILDINGS)):
        features = wiring.stored.features(layer)
        own_pct = numbers(layer, features, d.GROWTH_PCT) if layer is layers.CATCHMENTS else np.nan
        rise = grown(1.0, np.where(np.isnan(own_pct), growth_pct, own_pct), years)
        for field in (f.POPULATION, f.DENS_HA):
            future = (numbers(layer, features, field) * rise).tolist()
            features = [each | {field: v} if v == v else each for each, v in zip(features, future)]
        if more_lpd:
            allowed = first_known(numbers(layer, features, f.ALLOW_LPD), usual_lpd) + more_lpd
            features = [each | {f.ALLOW_LPD: v} for each, v in zip(features, allowed.tolist())]
        loads[name] = as_input(layer, features)
    return loads


def uses_a_head(wiring: Wiring) -> float:
    """Shares the table of uses, which has no place on the map, among the people who have one."""
    if not wiring.stored.features(layers.USES):
        return 0.0
    if DEMAND not in wiring.study.runs:
        forecast_demand(wiring, (), ())
    run, placed = wiring.study.runs[DEMAND], _lines_on_the_map(wiring)
    people = float(run.tables["OUTPUT"][f.FUTURE][:placed].sum())
    return round(1000 * _of_the_uses(run, placed, f.USE_M3) / people, 6) if people else 0.0


def forecast_demand(
    wiring: Wiring, nodes: Sequence[Feature], sources: Sequence[Feature]
) -> Demand | None:
    """`nodes` are the water network's, and `sources` have a yield and hours. None is no demand."""
    stored, value = wiring.stored, wiring.settings.value
    buildings, (zones, people) = stored.features(layers.BUILDINGS), _peopled(wiring)
    uses = [*stored.features(layers.USES), *_given_flows(wiring, [*buildings, *nodes])]
    if not (zones or uses or people):
        return None
    own: dict[str, Any] = {
        "CATCHMENTS": as_input(layers.CATCHMENTS, zones),
        "USES": as_input(layers.USES, uses),
        "SOURCES": table_of((tr(layers.SOURCES.title), sources), has_shapes=False)
        if sources
        else None,
        "POPULATION": people,
        "FIRE_FLOW_LS": value("hydrants", "fire_flow_ls"),
    }
    if whole := value("nodal_demand", "peak_factor"):
        # The network multiplies every demand by this alone, so the forecast must come to the same.
        day = _day_factor(wiring)
        own.update(PEAK_ALPHA=1.0, PEAK_BETA=max(whole / day, 1.0))
        own.update({"LEAKAGE_PCT": 0.0, "PEAK_DAY": day} if day >= whole else {})
    run = wiring.run(DEMAND, tr("Demand"), "waterdemand", own)
    public_ls = _of_the_uses(run, _lines_on_the_map(wiring), d.PEAK_LS)
    network = {"SPREAD_LS": public_ls / (whole or 1)}
    if future := run.figures["FUTURE_POPULATION"]:
        wiring.settings.propose("storage", "hourly_profile", HourlyProfile.of(future))
        # People who are only counted among the uses draw at the same peak hour as the others.
        network["PEAK_BETA"] = recorded(run).number(RESULT, "beta")
    if value("forecast", "fire_rule") is not FireRule.FIXED:
        network["FIRE_FLOW_LS"] = run.figures["FIRE_LS"]
    return Demand(run.figures["PEAK_DAY_M3"], run.figures["FIRE_RESERVE_M3"], network)


def numbers(layer: Template, features: Sequence[Feature], field: Field) -> Any:
    """Reads a field with the usual checks, so that an error names the layer and the feature."""
    table = as_input(layer, features)
    if table is None:
        return np.empty(0)
    progress = Progress()
    source = TableSource(tr(layer.title), table.source.origins, progress)
    return Table(shapes=table.shapes, named=table.named, source=source)[field]


def recorded(run: StepRun) -> Settings:
    return Settings.read(Table(named=run[OUTPUT_SETTINGS].as_named()))


def _given_flows(wiring: Wiring, features: Sequence[Feature]) -> list[Feature]:
    """The network takes base_ls as a peak-hour flow, so the forecast must come to that too."""
    base_ls = float(np.nansum(numbers(layers.BUILDINGS, features, f.BASE_LS)))
    if not base_ls > 0:
        return []
    value = wiring.settings.value
    peak_ls = base_ls * (value("nodal_demand", "peak_factor") or 1)
    daily_m3 = peak_ls * M3_A_DAY_PER_LS / (_day_factor(wiring) * value("forecast", "shift_peak"))
    use = {d.LABEL: tr("Flows given on nodes and buildings"), d.CATEGORY: _GIVEN_FLOWS}
    return [Feature(None, {}) | use | {d.DAILY_M3: daily_m3, d.HOURS: 24.0}]


def _day_factor(wiring: Wiring) -> float:
    value = wiring.settings.value
    factor = (1 + value("nodal_demand", "leakage_pct") / 100) * value("nodal_demand", "peak_day")
    return max(min(factor, value("nodal_demand", "peak_factor") or factor), 1.0)


def _peopled(wiring: Wiring) -> tuple[Sequence[Feature], float]:
    """Gives the catchments, if any of them has people, and the people of the buildings."""
    zones, buildings = map(wiring.stored.features, (layers.CATCHMENTS, layers.BUILDINGS))
    has_people = any(
        each[f.POPULATION] is not None or each[f.DENS_HA] is not None for each in zones
    )
    people = float(np.nansum(numbers(layers.BUILDINGS, buildings, f.POPULATION)))
    return zones if has_people else (), people


def _lines_on_the_map(wiring: Wiring) -> int:
    zones, people = _peopled(wiring)
    return len(zones) + bool(people)


def _of_the_uses(run: StepRun, on_the_map: int, amount: Field) -> float:
    """The uses follow the lines of zones and buildings. Having no place, they draw along pipes."""
    lines = run.tables["OUTPUT"]
    is_given = lines[d.CATEGORY] == _GIVEN_FLOWS
    return float(np.where(is_given, 0, lines[amount])[on_the_map:].sum())
