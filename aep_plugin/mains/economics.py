"""Yearly costs, tariffs, and the rules of thumb for a pumped main's diameter."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.api import N_, Criteria, Floats, InputError, criterion
from ..hydraulics.water import Water

DAYS_A_YEAR = 365
_MINUTES = np.arange(24 * 60)
_IRON_DENSITY = 7050.0  # This is in kg/m³.


@dataclass(frozen=True)
class MoneyCriteria(Criteria):
    interest_pct: float = criterion(8.0, N_("Interest rate (% a year)"), 0, 100)
    years: float = criterion(30.0, N_("Years of repayment"), 1, 200)
    energy_price: float = criterion(
        0.15,
        N_("Price of energy (per kWh)"),
        0,
        1e9,
        help=N_("In the money of the other prices."),
        in_euros=True,
    )

    @property
    def annuity(self) -> float:
        return float(annuity(self.interest_pct / 100, self.years))


@dataclass(frozen=True)
class PumpingCriteria(Criteria):
    pump_hours: float = criterion(20.0, N_("Pumping hours a day"), 0.1, 24)
    efficiency_pct: float = criterion(75.0, N_("Efficiency of the pump sets (%)"), 5, 100)
    power_margin_pct: float = criterion(0.0, N_("Margin on the power (%)"), 0, 100)
    station_loss_m: float = criterion(0.0, N_("Head lost in each station (m)"), 0, 100)
    pump_start_h: float | None = criterion(
        None,
        N_("Hour at which pumping starts"),
        0,
        24,
        help=N_("With a tariff table. Not set: the pumps run in the cheapest hours."),
    )
    fixed_charge: float = criterion(0.0, N_("Fixed charge (per station and year)"), 0, 1e15)
    power_charge: float = criterion(0.0, N_("Power charge (per kW and year)"), 0, 1e12)
    pump_price_kw: float = criterion(0.0, N_("Price of the pump sets (per kW)"), 0, 1e12)
    iron_price_kg: float | None = criterion(
        None,
        N_("Price of cast iron, for Vibert's guide (per kg)"),
        1e-6,
        1e9,
        help=N_("Not set: the chosen pipe's price over the weight of an iron one."),
    )


def annuity(interest: float, years: Any) -> Any:
    """Gives the share of a capital paid each year: i / ((1 + i)^n - 1) + i, or 1/n if i is 0.

    >>> round(annuity(0.08, 30), 5)
    0.08883
    """
    return interest / ((1 + interest) ** years - 1) + interest if interest > 0 else 1 / years


def tariff_price(from_h: Floats, price: Floats, hours: float, start_h: float | None) -> float:
    """Gives the mean price of a kWh while pumping. Each price holds until the next one's hour.

    >>> tariff_price(np.array([6.0, 22.0]), np.array([3.0, 1.0]), 16, None)
    2.0
    """
    from_h = from_h % 24
    hour, count = np.unique(from_h, return_counts=True)
    if count.max() > 1:
        text = N_("two prices start at the same hour. Keep one.")
        raise InputError(
            "tariff_twice", text, "TARIFF", np.flatnonzero(from_h == hour[count > 1][0])
        )
    period = np.searchsorted(hour, (_MINUTES + 0.5) / 60) - 1
    by_minute = price[np.argsort(from_h)][period]
    in_turn = np.sort(by_minute) if start_h is None else np.roll(by_minute, -round(60 * start_h))
    return float(in_turn[: round(60 * hours)].mean())


@dataclass(frozen=True)
class Economics:
    money: MoneyCriteria
    pumping: PumpingCriteria
    water: Water
    energy_price: float  # This is the mean price while pumping.
    has_tariff: bool = False

    def pump_head_m(self, lift_m: Any) -> Floats:
        """Gives the total head, for a grade line that starts this far above the water."""
        return np.maximum(lift_m + self.pumping.station_loss_m, 0)

    def power_kw(self, flow: Any, head_m: Any) -> Floats:
        """Gives the power ρ g Q H / η, with the margin."""
        pumping = self.pumping
        share = (100 + pumping.power_margin_pct) / pumping.efficiency_pct
        return self.water.weight * flow * head_m * share / 1000

    @property
    def hours_a_year(self) -> float:
        return self.pumping.pump_hours * DAYS_A_YEAR

    @property
    def cost_of_kw(self) -> float:
        """Gives a year's energy, power charge and repayment for one kilowatt."""
        pumping = self.pumping
        charges = pumping.power_charge + self.money.annuity * pumping.pump_price_kw
        return self.hours_a_year * self.energy_price + charges

    def station_cost(self, power_kw: Any) -> Floats:
        return power_kw * self.cost_of_kw + self.pumping.fixed_charge * (power_kw > 0)

    def guides_m(self, flow: Floats, bore_m: Floats, price: Floats) -> tuple[Floats, ...]:
        """Gives the diameters of Bonnin, Bresse, Munier and Vibert, for a flow in m³/s."""
        wall_m = np.maximum(0.009 * (0.5 + bore_m), 0.006)  # This is the wall of class K9.
        weight_kg = _IRON_DENSITY * np.pi * (bore_m + wall_m) * wall_m
        iron_price = self.pumping.iron_price_kg or np.where(price > 0, price / weight_kg, np.nan)
        root, munier = np.sqrt(flow), 1 + 0.02 * self.pumping.pump_hours
        vibert_m = 1.547 * (self.energy_price / iron_price) ** 0.154 * flow**0.46
        return root, 1.5 * root, munier * root, vibert_m
