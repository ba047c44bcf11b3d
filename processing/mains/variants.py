"""Reads variants from earlier runs and from a typed table, and writes their ranking."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsExpressionContext, QgsProcessingUtils

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.mains.variants import Items, Ranking
from ...aep_plugin.problems import InputError
from ..fields import mains as m
from ..fields import pumps as p
from ..job import Job
from ..parameters import TABLE, LayerInput
from ..reading.features import read_features
from ..settings import FIELDS, RESULT, Settings
from .columns import Columns

RUNS = "RUNS"
VARIANTS = LayerInput(
    "VARIANTS",
    N_("Table of other costs or variants"),
    TABLE,
    (p.VARIANT, p.CAPITAL, p.YEARS, p.YEAR_KWH, p.RUN_COST, p.UPKEEP_PCT),
)
_DESIGNS = ("pumpedmain", "gravitymain")


def read_items(job: Job) -> Items:
    rows = [*_from_runs(job), *_from_table(job)]
    if not rows:
        raise InputError("missing_input", N_("there is nothing to compare. Give RUNS or VARIANTS."))
    names, *numbers = zip(*rows)
    return Items(np.array(names, dtype=object), *np.array(numbers, dtype=float))


def _from_table(job: Job) -> Iterator[tuple[Any, ...]]:
    if job.is_set(VARIANTS.name):
        table = job.required_table(VARIANTS.name)
        costs = [table.numbers(field) for field in (p.CAPITAL, p.YEAR_KWH, p.RUN_COST)]
        empty = np.flatnonzero(np.isnan(costs).all(axis=0))
        if len(empty):
            text = N_("there is no cost. Fill capital, energy_kwh or run_cost.")
            raise InputError("no_cost", text, table.name, empty)
        numbers = map(table.numbers, VARIANTS.fields[1:])
        yield from zip(table.required(p.VARIANT), *numbers, np.zeros(len(table)))


def _from_runs(job: Job) -> Iterator[tuple[Any, ...]]:
    """A run with no variant's name is a variant by itself, named after its layer."""
    layers = job.algorithm.parameterAsLayerList(job.parameters, RUNS, job.context)
    titles = [layer.name() for layer in layers]
    for number, layer in enumerate(layers, 1):
        settings = _settings(job, f"{RUNS}#{number}", layer)
        title = layer.name() if titles.count(layer.name()) == 1 else f"{layer.name()} {number}"
        cost, sets, running, violations = (
            settings.number(RESULT, name, 0.0)
            for name in ("cost", "pump_capital", "running_cost", "violations")
        )
        variant = settings.text(RESULT, "variant", title)
        yield variant, cost + sets, np.nan, np.nan, running, np.nan, violations


def _settings(job: Job, name: str, layer: Any) -> Settings:
    label = tr('Layer "{name}"').format(name=layer.name())
    job.log.locators[name] = lambda rows: label
    if all(layer.fields().lookupField(field.name) >= 0 for field in FIELDS):
        source = QgsProcessingUtils.variantToSource(layer, job.context)
        table = read_features(name, label, source, {}, QgsExpressionContext(), job.log)
        settings = Settings.read(table)
        if settings.text("aep", "algorithm") in _DESIGNS:
            return settings
    text = N_("this is not the settings table of a pumped or a gravity main. Give that table.")
    raise InputError("not_a_main", text, name)


def ranking_columns(ranking: Ranking) -> Columns:
    best = ranking.yearly[0] or np.nan
    return {
        p.RANK: np.arange(len(ranking.yearly)) + 1,
        p.VARIANT: ranking.variant,
        p.CAPITAL: ranking.capital,
        p.REPAYMENT: ranking.repayment,
        p.RUN_COST: ranking.running,
        m.YEAR_COST: ranking.yearly,
        p.EXTRA_PCT: 100 * (ranking.yearly / best - 1),
        p.PRESENT: ranking.present,
        p.PER_M3: ranking.per_m3,
        p.VIOLATIONS: ranking.violations,
    }
