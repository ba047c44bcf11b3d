"""The usual tasks of pipe laying, from a bill and daily outputs; and the calendar of a site."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from enum import Enum
from string import ascii_uppercase
from typing import Any

import numpy as np

from ..core.api import N_, Criteria, Floats, InputError, Texts, criterion, tr
from .schedule import Task


class RestDays(Enum):
    SUNDAY = "mon_sat"
    SATURDAY_SUNDAY = "mon_fri"
    FRIDAY = "sat_thu"
    FRIDAY_SATURDAY = "sun_thu"
    NONE = "every_day"


# Each digit tells whether a day is worked, starting from Monday.
_WEEKS = dict(zip(RestDays, ("1111110", "1111100", "1111011", "1111001", "1111111")))


@dataclass(frozen=True)
class Calendar(Criteria):
    start_date: str = criterion("", N_("First day (YYYY-MM-DD)"), advanced=False)
    rest_days: RestDays = criterion(
        RestDays.SUNDAY,
        N_("Days of rest"),
        options={
            RestDays.SUNDAY: N_("Sunday"),
            RestDays.SATURDAY_SUNDAY: N_("Saturday and Sunday"),
            RestDays.FRIDAY: N_("Friday"),
            RestDays.FRIDAY_SATURDAY: N_("Friday and Saturday"),
            RestDays.NONE: N_("No day of rest"),
        },
    )

    def dates(self, start: Floats, end: Floats) -> tuple[Texts, Texts]:
        """Gives the first and the last day on which each task is worked."""
        try:
            origin = np.datetime64(date.fromisoformat(self.start_date.strip()))
        except ValueError:
            text = N_('START_DATE is "{value}". Write it as 2027-03-15.')
            raise InputError("bad_date", text, value=self.start_date) from None
        first = np.floor(start + 1e-9)
        days = np.array([first, np.maximum(np.ceil(end - 1e-9) - 1, first)], dtype=int)
        dates = np.busday_offset(origin, days, "forward", _WEEKS[self.rest_days]).astype(str)
        return dates[0].astype(object), dates[1].astype(object)


@dataclass(frozen=True)
class CrewCriteria(Criteria):
    crews: int = criterion(1, N_("Crews on each task"), 1, 1000, advanced=False)
    longest_days: float = criterion(
        0.0,
        N_("Longest task, beyond which crews are added (working days; 0 adds none)"),
        0,
        100_000,
        advanced=False,
    )
    setup_days: float = criterion(10.0, N_("Setting up the site (days)"), 0, 1000)
    trail_days: float = criterion(2.0, N_("Lead of each crew on the next (days)"), 0, 1000)
    testing_days: float = criterion(10.0, N_("Tests and commissioning (days)"), 0, 1000)
    clearing_days: float = criterion(5.0, N_("Clearing the site (days)"), 0, 1000)


_ON_CURED_CONCRETE = ("lining", "roofing")
_CURING_DAYS = 24  # This is four weeks of six working days.
# Fronts run side by side. Along a front, each task trails the one before it.
_FRONTS = (
    (
        (N_("Stripping topsoil"), ("topsoil",)),
        (N_("Digging trenches"), ("digging", "shoring")),
        (N_("Bedding"), ("bedding",)),
        (N_("Laying pipes"), ("sewer", "pipe", "egg", "cathodic")),
        (N_("Building manholes"), ("manhole", "sewer_manhole", "outfall")),
        (N_("Building backdrops and gullies"), ("backdrop", "gully")),
        (
            N_("Fitting valves and thrust blocks"),
            (
                "valve",
                "control_valve",
                "check_valve",
                "relief_valve",
                "air_valve",
                "washout",
                "hydrant",
                "block",
            ),
        ),
        (N_("Fitting tees and bends"), ("tee", "bend", "reducer", "cap")),
        (N_("Connecting buildings"), ("connection", "connection_box", "house_pump")),
        (N_("Backfilling"), ("surround", "backfill")),
        (N_("Carting surplus soil"), ("surplus",)),
        (N_("Restoring road surfaces"), ("paving",)),
    ),
    (
        (
            N_("Building stations and break-pressure tanks"),
            (
                "lift",
                "wet_well",
                "sewage_pump",
                "lift_works",
                "station",
                "vessel",
                "break_tank",
                "break_box",
                "spring_box",
                "small_pump",
                "pump_set",
                "hall",
                "pit",
                "sump",
                "crane",
                "wellhead",
                "riser",
            ),
        ),
    ),
    ((N_("Building basins and overflows"), ("basin", "basin_outlet", "overflow", "weir")),),
    (
        (N_("Tank: blinding, formwork and steel"), ("blinding", "formwork", "steel")),
        (N_("Tank: concrete"), ("concrete",)),
        (N_("Tank: waterproofing"), _ON_CURED_CONCRETE),
    ),
    ((N_("Connecting houses to the water"), ("house_connection", "service_pipe", "house_valve")),),
    ((N_("Building standposts"), ("standpost", "cistern", "tap", "orifice", "tap_valve")),),
    ((N_("Other items"), ("other",)),),
)


def usual_tasks(items: Sequence[str], crew_days: Floats, criteria: CrewCriteria) -> list[Task]:
    """`crew_days` is, for each line of a bill, its quantity over one crew's daily output."""
    tasks: list[Task] = []

    def add(name: str, days: float, after: Sequence[int] = (), **links: Any) -> int:
        tasks.append(Task(ascii_uppercase[len(tasks)], tr(name), days, after, **links))
        return len(tasks) - 1

    setup, ends = [add(N_("Setting up the site"), criteria.setup_days)], []
    for front in _FRONTS:
        ahead: list[int] = []
        for name, own in front:
            work = float(crew_days[np.isin(items, own)].sum())
            crews = max(criteria.crews, math.ceil(work / (criteria.longest_days or math.inf)))
            days, staff = math.ceil(work / crews - 1e-9), {"crews": crews, "crew_days": work}
            if days and own is _ON_CURED_CONCRETE:
                ahead = [add(name, days, ahead or setup, lag=_CURING_DAYS if ahead else 0, **staff)]
            elif days:
                # A quick crew keeps pace with the one ahead. Waiting for it to near its end would
                # hold up every crew behind, with the trench open.
                days = max([days, *(math.ceil(tasks[row].days) for row in ahead)])
                lag = criteria.trail_days if ahead else 0
                ahead = [add(name, days, () if ahead else setup, trails=ahead, lag=lag, **staff)]
        ends += ahead
    tests = add(N_("Tests and commissioning"), criteria.testing_days, ends or setup)
    add(N_("Clearing the site"), criteria.clearing_days, [tests])
    return tasks
