"""Brings the people that a network serves to the horizon of a forecast, exactly once."""

from __future__ import annotations

from dataclasses import asdict, dataclass, fields, replace

import numpy as np

from ..core import fields as f
from ..core.arrays import Floats, first_known
from ..core.i18n import N_
from ..core.inputs import Inputs
from ..core.settings import RESULT, Settings
from ..core.standard import CATCHMENTS, SETTINGS
from ..core.table import Table
from .catchments import Catchments
from .loads import Consumers

_SECTION = "horizon"
_SAME_PEOPLE = 0.01


@dataclass(frozen=True)
class Horizon:
    """What a forecast hands on in the settings table. The first five are numbers of people."""

    today: float
    future: float
    zones_today: float = 0.0
    zones_future: float = 0.0
    served: float = 0.0  # The last run served these, and its cells hold them.
    growth_pct: float = 0.0
    years: float = 0.0
    mean_lpd: float = 0.0  # A forecast that has no zones may give its people several allowances.
    other_peak_ls: float = 0.0  # Schools, trades and the like draw this at the peak hour.
    other_mean_ls: float = 0.0  # They use this on a mean day, without leakage.

    @classmethod
    def read(cls, settings: Settings) -> Horizon | None:
        if settings.names(_SECTION):
            return cls(*(settings.number(_SECTION, each.name, 0.0) for each in fields(cls)))
        # A forecast of the first release has only its own results.
        people = settings.numbers(f"{RESULT}.years", "residents")
        growth = {name: settings.number("forecast", name, 0.0) for name in ("growth_pct", "years")}
        return cls(people[0], people[-1], **growth) if len(people) else None

    def settings(self) -> Settings:
        found = Settings()
        found.put_all(_SECTION, asdict(self))
        return found


@dataclass(frozen=True)
class FutureTown:
    """What has no place on the map is shared by pipe length."""

    catchments: Catchments | None
    consumers: Consumers | None
    spread_people: float = 0.0
    other_peak_ls: float = 0.0
    other_mean_ls: float = 0.0
    mean_lpd: float = 0.0

    @property
    def people(self) -> float:
        placed = (each.population for each in (self.catchments, self.consumers) if each)
        return float(sum(map(np.nansum, placed))) + self.spread_people

    def allowance(self, given: Inputs, own_lpd: float) -> float:
        """The forecast's allowance holds, unless the user changed that of this run."""
        forecast_lpd = given.settings.number("nodal_demand", "allowance_lpd")
        return self.mean_lpd if self.mean_lpd and own_lpd == forecast_lpd else own_lpd


def forecast_zones(given: Inputs) -> Table | None:
    """Gives the catchments, if they are the zones that a forecast wrote."""
    zones = given.get(CATCHMENTS)
    return zones if zones is not None and _is_forecast(zones) else None


def forecast_allowance(given: Inputs) -> str | None:
    """Gives the water that a forecast allows a head, to be the default of a sewer's criterion."""
    horizon = Horizon.read(given.settings)
    if horizon and horizon.mean_lpd:
        return f"{horizon.mean_lpd:.10g}"
    if zones := forecast_zones(given):
        is_usual = np.isnan(zones[f.ALLOW_LPD])
        return ratio_of(1000 * zones[f.USE_M3][is_usual], zones[f.FUTURE][is_usual])
    return given.settings.text("nodal_demand", "allowance_lpd") if horizon else None


def ratio_of(parts: Floats, wholes: Floats, less: float = 0) -> str | None:
    """Gives the ratio of two sums, as a settings table would hold it."""
    part, whole = np.nansum(parts), np.nansum(wholes)
    return f"{round(part / whole - less, 8):.10g}" if part > 0 and whole > 0 else None


def at_horizon(given: Inputs, town: FutureTown, given_ls: float) -> FutureTown:
    """`town` is as it was read. `given_ls` is the sum of the flows that are given as such."""
    horizon, today = Horizon.read(given.settings), town.people
    zones = given[CATCHMENTS] if town.catchments else Table()
    if town.catchments and _is_forecast(zones):
        future = first_known(zones[f.FUTURE], town.catchments.population)
        future = np.where(town.catchments.area_ha > 0, future, 0)
        town = replace(town, catchments=replace(town.catchments, population=future))
    if horizon and (today or not given_ls):
        town = _forecast(town, today, horizon, zones, given_ls)
        given.record |= replace(horizon, served=town.people).settings()
    if not np.isclose(town.people, today) or town.other_peak_ls:
        text = N_(
            "the forecast is followed: {future:.0f} people at the horizon, for {today:.0f} given, "
            "and {other:.2f} L/s of other uses on a mean day. What has no place on the map is "
            "shared by pipe length."
        )
        words = {"future": town.people, "today": today, "other": town.other_mean_ls}
        given.progress.note("horizon", text, (SETTINGS if horizon else CATCHMENTS).name, **words)
    given.record.put(RESULT, "served_people", town.people)
    return town


def _is_forecast(zones: Table) -> bool:
    """Cells that were cut from a forecast's zones carry its columns, but have their own people."""
    is_overruled = f.POPULATION in zones.expressions or f.DENS_HA in zones.expressions
    is_cut = zones.stores(f.FLOWLEN_M)
    return zones.stores(f.FUTURE) and zones.stores(f.AREA_HA) and not (is_cut or is_overruled)


def _forecast(
    town: FutureTown, today: float, horizon: Horizon, zones: Table, given_ls: float
) -> FutureTown:
    def is_near(people: float, *counts: float) -> bool:
        return any(abs(people - count) <= _SAME_PEOPLE * count for count in counts)

    gap = min(abs(today - count) for count in (horizon.today, horizon.zones_today))
    is_grown = abs(today - horizon.future) < gap
    is_grown &= today > horizon.today or is_near(today, horizon.future)
    for count in (horizon.zones_future, horizon.served):
        is_grown |= is_near(today, count) and abs(today - count) < gap
    if _is_forecast(zones) or not is_grown:
        town = _grown(town, horizon, zones)
    if today and is_near(today, horizon.today) and not is_grown:
        town = _scaled(town, horizon.future / town.people, horizon.future / town.people)
    elif not today or is_near(town.people, horizon.zones_future):
        town = replace(
            town, spread_people=town.spread_people + max(horizon.future - town.people, 0)
        )
    # A network that serves a part of the town takes that part of the other uses.
    share = min(town.people / horizon.future, 1) if horizon.future else 1
    peak_ls, mean_ls = share * horizon.other_peak_ls, share * horizon.other_mean_ls
    left = max(1 - given_ls / peak_ls, 0) if peak_ls else 0
    town = replace(town, other_peak_ls=left * peak_ls, other_mean_ls=left * mean_ls)
    return replace(town, mean_lpd=horizon.mean_lpd)


def _grown(town: FutureTown, horizon: Horizon, zones: Table) -> FutureTown:
    rise = (1 + horizon.growth_pct / 100) ** horizon.years
    if town.catchments is None or _is_forecast(zones):
        return _scaled(town, 1.0, rise)
    growth_pct = first_known(zones[f.GROWTH_PCT], horizon.growth_pct)
    return _scaled(town, (1 + growth_pct / 100) ** horizon.years, rise)


def _scaled(town: FutureTown, of_zones: Floats | float, of_others: float) -> FutureTown:
    zones, consumers = town.catchments, town.consumers
    return FutureTown(
        zones and replace(zones, population=zones.population * of_zones),
        consumers and replace(consumers, population=consumers.population * of_others),
        town.spread_people * of_others,
    )
