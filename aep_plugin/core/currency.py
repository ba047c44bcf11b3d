"""The one currency of a run. Our own prices are euros and are converted; the user's never are."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from .criteria import Criteria, criterion, describe
from .declarations import CriteriaSet
from .i18n import N_, tr
from .problems import InputError
from .progress import Progress
from .words import money

EURO = "EUR"
_EUROS = (EURO, "EURO", "EUROS", "€")
# No grid sells a kilowatt-hour for more euros than this.
_DEAREST_KWH = 1.0


@dataclass(frozen=True)
class CurrencyCriteria(Criteria):
    currency: str = criterion("", N_("Currency"), advanced=False)
    per_euro: float | None = criterion(
        None,
        N_("Units of that currency to the euro"),
        1e-6,
        help=N_("Converts the built-in prices, which are in euros. Yours are never converted."),
    )


CURRENCY = CriteriaSet(CurrencyCriteria, "prices", main=())


def currency_code(name: str) -> str:
    """Gives a spelling under which two names of one currency are equal."""
    code = name.strip().upper()
    return EURO if code in _EUROS else code


class Currency:
    """It is told of each price as it is read, so that it knows what the sums are in."""

    def __init__(self, criteria: CurrencyCriteria, progress: Progress) -> None:
        self._criteria, self._progress = criteria, progress
        self._code = currency_code(criteria.currency)
        self._is_unsaid = not self._code and criteria.per_euro is None
        self._ours: list[str] = []
        self._has_own = False
        self.defaults: dict[str, float] = {}  # These criteria were converted, to these values.

    @property
    def name(self) -> str:
        """It is empty if the sums are in the user's currency, and the user has not named it."""
        return EURO if self._is_unsaid and self._ours else self._criteria.currency.strip()

    def words(self, amount: float) -> str:
        return money(amount, self.name)

    def from_euros(self, prices: Any, remedy: str) -> Any:
        """Converts built-in prices. `remedy` is the parameter that would take the user's own."""
        per_euro, currency = self._criteria.per_euro, self._criteria.currency
        if per_euro is None and self._code not in ("", EURO):
            text = N_(
                "the built-in prices for {name} are in euros, and CURRENCY is {currency}. Set "
                "PER_EURO, or give your own {name}."
            )
            raise InputError("not_euros", text, name=remedy, currency=currency)
        if self._code == EURO and per_euro not in (None, 1):
            text = N_("CURRENCY is the euro, but PER_EURO is {rate:g}. Name your currency.")
            raise InputError("euro_converted", text, rate=per_euro)
        self._ours.append(remedy)
        return prices * (per_euro or 1)

    def note_own_prices(self) -> None:
        """Learns that a table of the user's has prices."""
        self._has_own = True

    def converted(self, criteria: Any) -> Any:
        """Converts those prices among the criteria that were left at their default."""
        prices = {
            name: self.from_euros(each.default, name.upper())
            for name, each in describe(criteria).items()
            if each.in_euros and getattr(criteria, name) == each.default
        }
        self.defaults.update(prices)
        return replace(criteria, **prices)

    def check_energy(self, price: float) -> None:
        """Stops if a kilowatt-hour cannot be in the euros of the prices that were read so far."""
        if price > _DEAREST_KWH and self._ours and self._criteria.per_euro is None:
            text = N_(
                "energy at {price:g} a kWh does not look like euros, but the built-in prices for "
                "{name} are. Set CURRENCY and PER_EURO (1 for the euro), or give your own {name}."
            )
            raise InputError("energy_not_euros", text, price=price, name=self._ours[0])

    def report(self) -> None:
        """Says what was converted, or doubts a mixture of prices that nothing vouches for."""
        names = ", ".join(dict.fromkeys(self._ours))
        if names and self._is_unsaid and self._has_own:
            text = N_(
                "your prices are taken as euros, like the built-in ones for {names}. If they are "
                "not, set CURRENCY and PER_EURO."
            )
            self._progress.warn("taken_as_euros", text, names=names)
        elif names and self._criteria.per_euro not in (None, 1):
            text = N_("the built-in prices for {names} are converted at {rate:g} to the euro.")
            self._progress.note("converted", text, names=names, rate=self._criteria.per_euro)


def in_currency(label: str, currency: str) -> str:
    """Adds the currency to the translated label of a sum."""
    return f"{label} ({currency or tr('currency of your prices')})"
