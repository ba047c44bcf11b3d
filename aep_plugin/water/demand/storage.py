"""The volume, shape and level of a tank. Volumes are in m³ and times in hours."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np

from ...core.api import N_, Criteria, Floats, InputError, Progress, criterion

HOURS = 24


class Duty(Enum):
    SERVICE = "service"
    BUFFER = "buffer"


class HourlyProfile(Enum):
    """The values are the columns of resources/norms/hourly_profiles.csv."""

    VILLAGE = "village"
    TOWN = "town"
    CITY = "city"
    LARGE_CITY = "large_city"
    RURAL = "rural"

    @classmethod
    def of(cls, people: float) -> HourlyProfile:
        """Gives the profile of a town of this size.

        >>> [HourlyProfile.of(people).value for people in (1600, 10_000, 250_000)]
        ['village', 'town', 'large_city']
        """
        sizes = {10_000: cls.VILLAGE, 50_000: cls.TOWN, 100_000: cls.CITY}
        return next((each for most, each in sizes.items() if people < most), cls.LARGE_CITY)


@dataclass(frozen=True)
class StorageCriteria(Criteria):
    daily_m3: float = criterion(None, N_("Peak-day demand (m³ a day)"), 1e-3, 1e8, advanced=False)
    pump_hours: float = criterion(24.0, N_("Hours of inflow a day"), 0.1, HOURS, advanced=False)
    pump_start_h: float = criterion(0.0, N_("Hour at which inflow starts"), 0, 24, advanced=False)
    fire_m3: float = criterion(120.0, N_("Fire reserve (m³)"), 0, 1e6, advanced=False)
    hourly_profile: HourlyProfile = criterion(
        HourlyProfile.TOWN,
        N_("Hourly profile of use"),
        advanced=False,
        options={
            HourlyProfile.VILLAGE: N_("Under 10,000 people"),
            HourlyProfile.TOWN: N_("10,000 to 50,000 people"),
            HourlyProfile.CITY: N_("50,000 to 100,000 people"),
            HourlyProfile.LARGE_CITY: N_("Over 100,000 people"),
            HourlyProfile.RURAL: N_("Rural"),
        },
    )
    own_profile: str = criterion(
        "",
        N_("Your own hourly profile (%)"),
        help=N_("24 numbers from midnight, parted by spaces or semicolons."),
    )
    use_best_start: bool = criterion(False, N_("Start the inflow at the best hour"))
    duty: Duty = criterion(
        Duty.SERVICE,
        N_("Duty of the tank"),
        options={
            Duty.SERVICE: N_("Service tank: hourly balance and fire reserve"),
            Duty.BUFFER: N_("Buffer tank on a main: Q t / 2"),
        },
    )
    buffer_h: float = criterion(2.5, N_("Buffer tank: time to shut off the flow (h)"), 0.001, 240)
    water_depth_m: float | None = criterion(
        None, N_("Depth of water (m)"), 0.2, 50, help=N_("Not set: diameter = 1.405 ∛volume.")
    )
    built_m3: float | None = criterion(
        None,
        N_("Volume of a tank that is already chosen (m³)"),
        1,
        help=N_("It is checked against the need, in place of a standard size."),
    )
    freeboard_m: float = criterion(0.5, N_("Freeboard (m)"), 0, 10)
    worst_ground_m: float | None = criterion(
        None,
        N_("Ground level of the worst-placed building (m)"),
        -1000,
        20_000,
        help=N_("Give it to get the level of the tank's floor."),
    )
    storeys: int = criterion(5, N_("Storeys of that building"), 0, 200)
    storey_m: float = criterion(3.0, N_("Height of a storey (m)"), 1, 10)
    indoor_loss_m: float = criterion(0.0, N_("Head loss in that building (m)"), 0, 100)
    residual_m: float = criterion(5.0, N_("Pressure left at its highest tap (m)"), 0, 100)
    network_loss_m: float = criterion(0.0, N_("Head loss from the tank to it (m)"), 0, 1000)

    @property
    def inflow_m3h(self) -> float:
        return self.daily_m3 / self.pump_hours

    @property
    def floor_m(self) -> float:
        """Adds height, indoor loss, residual and network loss to the worst ground, or gives NaN."""
        ground_m = math.nan if self.worst_ground_m is None else self.worst_ground_m
        losses_m = self.indoor_loss_m + self.network_loss_m
        return ground_m + self.storeys * self.storey_m + losses_m + self.residual_m


@dataclass(frozen=True)
class Balance:
    """What has come in and gone out since midnight, at each time when either changes pace."""

    time_h: Floats
    supplied: Floats
    used: Floats

    @property
    def surplus(self) -> float:
        return float((self.supplied - self.used).max())

    @property
    def deficit(self) -> float:
        return float((self.used - self.supplied).max())

    @property
    def swing(self) -> float:
        return self.surplus + self.deficit

    @property
    def stored(self) -> Floats:
        """Gives the volume in store above the fire reserve."""
        return self.supplied - self.used + self.deficit

    def hourly(self, running_total: Floats) -> Floats:
        """Gives the curve's value at each whole hour, from 0 to 24."""
        return np.interp(np.arange(HOURS + 1), self.time_h, running_total)


@dataclass(frozen=True)
class Tanks:
    """Equal circular tanks."""

    count: int
    each_m3: float
    diameter_m: float

    @property
    def total_m3(self) -> float:
        return self.count * self.each_m3

    def depth_of(self, volume_m3: float) -> float:
        return volume_m3 / (self.count * math.pi / 4 * self.diameter_m**2)


@dataclass(frozen=True)
class Storage:
    volume_m3: float
    fire_m3: float
    tanks: Tanks
    balance: Balance | None = None  # A buffer tank has none.
    by_start: Floats | None = None  # This is the volume needed for a start at each whole hour.
    best_start_h: int = 0


def size_storage(criteria: StorageCriteria, shares: Floats, sizes_m3: Floats) -> Storage:
    """`shares` is each hour's share of the day's use."""
    if criteria.duty is Duty.BUFFER:
        volume = buffer_volume(criteria.inflow_m3h, criteria.buffer_h)
        return Storage(volume, 0.0, _tanks_for(volume, sizes_m3, criteria))

    def balance_from(start_h: float) -> Balance:
        return hourly_balance(criteria.daily_m3, shares, criteria.pump_hours, start_h)

    by_start = np.array([balance_from(hour).swing for hour in range(HOURS)]) + criteria.fire_m3
    best = int(np.argmax(by_start <= by_start.min() + 1e-9 * criteria.daily_m3))
    balance = balance_from(best if criteria.use_best_start else criteria.pump_start_h)
    volume = balance.swing + criteria.fire_m3
    tanks = _tanks_for(volume, sizes_m3, criteria)
    return Storage(volume, criteria.fire_m3, tanks, balance, by_start, best)


def _tanks_for(volume_m3: float, sizes_m3: Floats, criteria: StorageCriteria) -> Tanks:
    if criteria.built_m3:
        volume_m3, sizes_m3 = criteria.built_m3, np.array([criteria.built_m3])
    return standard_tanks(volume_m3, sizes_m3, criteria.water_depth_m)


def hourly_shares(percentages: Floats, progress: Progress) -> Floats:
    """Scales the percentages so that they add up to 1."""
    if len(percentages) != HOURS or not (percentages >= 0).all() or not percentages.any():
        text = N_(
            "OWN_PROFILE needs 24 numbers, none negative and not all 0, parted by spaces or "
            "semicolons. It has {count}."
        )
        raise InputError("bad_profile", text, count=len(percentages))
    total = percentages.sum()
    if abs(total - 100) > 1e-6:
        text = N_("the hourly profile adds up to {total:g} %, and is scaled to 100 %.")
        (progress.warn if abs(total - 100) > 2 else progress.note)("scaled", text, total=total)
    return percentages / total


def hourly_balance(daily_m3: float, shares: Floats, pump_hours: float, start_h: float) -> Balance:
    """Inflow is even while it lasts. It may start and stop within an hour, and pass midnight.

    >>> round(hourly_balance(240.0, np.full(24, 1 / 24), 12, 18).swing, 6)
    120.0
    """
    start_h %= HOURS
    hours = np.arange(HOURS + 1.0)
    time_h = np.union1d(hours, np.round([start_h, (start_h + pump_hours) % HOURS], 9))
    after_midnight = max(start_h + pump_hours - HOURS, 0)
    pumped = np.clip(time_h - start_h, 0, pump_hours) + np.minimum(time_h, after_midnight)
    used = np.interp(time_h, hours, np.append(0, np.cumsum(shares)))
    return Balance(time_h, daily_m3 * pumped / pump_hours, daily_m3 * used)


def buffer_volume(flow_m3h: float, closing_h: float) -> float:
    """Gives V = Q t / 2, which is what passes while the flow falls evenly to nothing.

    >>> buffer_volume(93.6, 2.5)
    117.0
    """
    return flow_m3h * closing_h / 2


def standard_tanks(volume_m3: float, sizes_m3: Floats, water_depth_m: float | None) -> Tanks:
    """Gives the fewest equal tanks, of the smallest size, that hold the volume."""
    needed = volume_m3 * (1 - 1e-9)
    count = max(math.ceil(needed / sizes_m3.max()), 1)
    each = float(sizes_m3[sizes_m3 * count >= needed].min())
    if water_depth_m is None:
        return Tanks(count, each, 1.405 * each ** (1 / 3))
    return Tanks(count, each, math.sqrt(4 * each / (math.pi * water_depth_m)))
