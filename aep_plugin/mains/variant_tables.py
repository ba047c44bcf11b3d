"""Reads variants from earlier runs and from a typed table, and gives their ranking as a table."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core.declarations import TABLE, LayerInput, TablesInput
from ..core.i18n import N_
from ..core.inputs import Inputs
from ..core.problems import InputError
from ..core.settings import FIELDS, RESULT, Settings
from ..core.table import Table
from . import fields as m
from .pumps import fields as p
from .variants import Items, Ranking

RUNS = TablesInput("RUNS", N_("Settings tables of designed mains"), N_("Layer"))
VARIANTS = LayerInput(
    "VARIANTS",
    N_("Table of other costs or variants"),
    TABLE,
    (p.VARIANT, p.CAPITAL, p.YEARS, p.YEAR_KWH, p.RUN_COST, p.UPKEEP_PCT),
)
_DESIGNS = ("pumpedmain", "gravitymain")


def read_items(given: Inputs) -> Items:
    rows = [*_from_runs(given), *_from_table(given)]
    if not rows:
        raise InputError("missing_input", N_("there is nothing to compare. Give RUNS or VARIANTS."))
    names, *numbers = zip(*rows)
    return Items(np.array(names, dtype=object), *np.array(numbers, dtype=float))


def _from_table(given: Inputs) -> Iterator[tuple[Any, ...]]:
    if VARIANTS in given:
        table = given[VARIANTS]
        costs = [table[field] for field in (p.CAPITAL, p.YEAR_KWH, p.RUN_COST)]
        empty = np.flatnonzero(np.isnan(costs).all(axis=0))
        if len(empty):
            text = N_("there is no cost. Fill capital, energy_kwh or run_cost.")
            raise InputError("no_cost", text, table.name, empty)
        numbers = map(table.__getitem__, VARIANTS.fields[1:])
        yield from zip(table.required(p.VARIANT), *numbers, np.zeros(len(table)))


def _from_runs(given: Inputs) -> Iterator[tuple[Any, ...]]:
    """A run with no variant's name is a variant by itself, named after its layer."""
    tables = given.get(RUNS) or []
    titles = [table.source.origins[0].title for table in tables]
    for number, (table, name) in enumerate(zip(tables, titles), 1):
        settings = _settings(table)
        title = name if titles.count(name) == 1 else f"{name} {number}"
        cost, sets, running, violations = (
            settings.number(RESULT, name, 0.0)
            for name in ("cost", "pump_capital", "running_cost", "violations")
        )
        variant = settings.text(RESULT, "variant", title)
        yield variant, cost + sets, np.nan, np.nan, running, np.nan, violations


def _settings(table: Table) -> Settings:
    if all(map(table.stores, FIELDS)):
        settings = Settings.read(table)
        if settings.text("aep", "algorithm") in _DESIGNS:
            return settings
    text = N_("this is not the settings table of a pumped or a gravity main. Give that table.")
    raise InputError("not_a_main", text, table.name)


def ranking_table(ranking: Ranking) -> Table:
    best = ranking.yearly[0] or np.nan
    columns = {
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
    return Table(columns)
