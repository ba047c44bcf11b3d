"""Reads routes or schemes from earlier runs and a typed table, and ranks them on yearly cost."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.api import N_, Criteria, InputError, Inputs, Table, criterion
from ..core.arrays import Floats, Texts, first_known
from ..core.currency import CURRENCY, CurrencyCriteria, currency_code
from ..core.declarations import TABLE, LayerInput, TablesInput
from ..core.settings import FIELDS, RESULT, Settings
from . import fields as m
from .economics import DAYS_A_YEAR, MoneyCriteria, annuity
from .pumps import fields as p

RUNS = TablesInput("RUNS", N_("Settings tables of designed mains"), N_("Layer"))
VARIANTS = LayerInput(
    "VARIANTS",
    N_("Table of other costs or variants"),
    TABLE,
    (p.VARIANT, p.CAPITAL, p.YEARS, p.YEAR_KWH, p.RUN_COST, p.UPKEEP_PCT),
)
_DESIGNS = ("pumpedmain", "gravitymain")


@dataclass(frozen=True)
class ComparisonCriteria(Criteria):
    upkeep_pct: float = criterion(
        0.0, N_("Upkeep where none is given (% of capital a year)"), 0, 100
    )
    daily_m3: float | None = criterion(None, N_("Water delivered (m³ a day)"), 1e-3, 1e9)


@dataclass(frozen=True)
class Items:
    """The parts that make up the variants. What is not given is NaN."""

    variant: Texts
    capital: Floats
    years: Floats
    energy_kwh: Floats  # This is for a year, and is paid at the common price.
    running: Floats  # These are a year's other costs.
    upkeep_pct: Floats
    violations: Floats


@dataclass(frozen=True)
class Ranking:
    """The variants, from the best. One that breaks a rule comes after all that do not."""

    variant: Texts
    capital: Floats
    repayment: Floats
    running: Floats
    yearly: Floats
    present: Floats
    per_m3: Floats
    violations: Floats


def rank_variants(items: Items, money: MoneyCriteria, criteria: ComparisonCriteria) -> Ranking:
    """Capital becomes an annuity over its own life, so that it can be added to a year's costs."""
    names, variant = np.unique(items.variant.astype(str), return_inverse=True)

    def total(values: Floats) -> Floats:
        return np.bincount(variant, np.nan_to_num(values), len(names))

    share = annuity(money.interest_pct / 100, first_known(items.years, money.years))
    upkeep = items.capital * first_known(items.upkeep_pct, criteria.upkeep_pct) / 100
    repayment, violations = total(share * items.capital), total(items.violations)
    running = total(items.running) + total(items.energy_kwh) * money.energy_price + total(upkeep)
    yearly = repayment + running
    per_m3 = yearly / ((criteria.daily_m3 or np.nan) * DAYS_A_YEAR)
    costs = (total(items.capital), repayment, running, yearly, yearly / money.annuity, per_m3)
    order = np.lexsort((yearly, violations > 0))
    return Ranking(names.astype(object)[order], *(c[order] for c in (*costs, violations)))


def read_items(given: Inputs) -> Items:
    _take_currency_of_runs(given)
    rows = [*_from_runs(given), *_from_table(given)]
    if not rows:
        raise InputError("missing_input", N_("there is nothing to compare. Give RUNS or VARIANTS."))
    names, *numbers = zip(*rows)
    return Items(np.array(names, dtype=object), *np.array(numbers, dtype=float))


def _take_currency_of_runs(given: Inputs) -> None:
    """Sums in two currencies cannot be ranked, and a run's own are never converted."""
    tables = given.get(RUNS) or []
    runs = [_settings(table) for table in tables]
    named = next((run for run in runs if run.text(RESULT, "currency")), Settings())
    name, rate = named.text(RESULT, "currency"), named.text(CURRENCY.section, "per_euro")
    currency = given.criteria(CurrencyCriteria, currency=name, per_euro=rate).currency
    for table, run in zip(tables, runs):
        own = run.text(RESULT, "currency", "")
        if own and currency_code(own) != currency_code(currency):
            text = N_(
                "its sums are in {own}, and the others in {currency}. Design it again with "
                "CURRENCY and PER_EURO."
            )
            raise InputError("two_currencies", text, table.name, own=own, currency=currency)
        if name and not own:
            text = N_("it names no currency, and its sums are taken to be in {currency}.")
            given.progress.warn("currency_assumed", text, table.name, currency=currency)


def _from_table(given: Inputs) -> Iterator[tuple[Any, ...]]:
    if VARIANTS in given:
        table = given[VARIANTS]
        given.currency.note_own_prices()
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
