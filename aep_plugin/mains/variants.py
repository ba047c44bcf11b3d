"""Ranks routes or schemes on their yearly cost."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Floats, Texts, first_known
from ..core.criteria import Criteria, criterion
from ..core.i18n import N_
from .economics import DAYS_A_YEAR, MoneyCriteria, annuity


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
