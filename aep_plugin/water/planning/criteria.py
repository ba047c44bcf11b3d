"""The rules and the prices by which a scheme is planned."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.api import N_, Criteria, criterion


@dataclass(frozen=True)
class SchemeCriteria(Criteria):
    zone_people: float = criterion(
        100.0,
        N_("Fewest people behind a reducing valve"),
        0,
        1e7,
        help=N_("A smaller patch gets valves on its connections."),
    )
    valves_in_series: int = criterion(3, N_("Most reducing valves in series"), 0, 20)
    house_valves_pct: float = criterion(
        4.0, N_("Most people with a valve on their connection (%)"), 0, 100
    )
    outage_people: float = criterion(
        2000.0,
        N_("Most people that one broken pipe may leave short (0 for no limit)"),
        0,
        1e9,
        advanced=False,
        help=N_("It holds wherever the streets offer a second way."),
    )
    house_pressure_m: float = criterion(
        10.0,
        N_("Least pressure at a building above its street, or with a pipe broken (m)"),
        0,
        1000,
    )
    new_tanks: int = criterion(10, N_("Most new tank sites"), 0, 100, advanced=False)
    tower_m: float = criterion(35.0, N_("Highest floor of a tower, above the ground (m)"), 0, 100)
    tank_reach_m: float = criterion(
        1500.0, N_("Greatest distance from a new tank to a street (m)"), 50, 20_000
    )
    supply_level_m: float | None = criterion(
        None,
        N_("Level that the water reaches without pumping (m)"),
        -1000,
        20_000,
        help=N_("Not set: the town's lowest ground, so that every metre of height costs energy."),
    )


def _price(default: float, label: str, help: str = "") -> float:
    return criterion(default, label, 0, 1e15, help=help, in_euros=True)


@dataclass(frozen=True)
class SchemePrices(Criteria):
    """They only weigh one scheme against another. The bill has its own prices."""

    tank_price: float = _price(
        150_000.0,
        N_("Price of a tank of 500 m³, with its site"),
        N_("It grows as the volume to the power 0.65."),
    )
    tower_price_m: float = _price(
        6000.0,
        N_("Price of a metre of tower under 500 m³"),
        N_("It grows as the square root of the volume."),
    )
    zone_price: float = _price(15_000.0, N_("Price of a reducing valve, with chamber and upkeep"))
    booster_price: float = _price(120_000.0, N_("Price of a booster, with its upkeep"))
    house_valve_price: float = _price(250.0, N_("Price of a valve on a connection, with renewals"))
    outage_price: float = _price(
        60.0,
        N_("Price of each person who hangs on a booster, or beyond the limit on one street"),
        N_("It weighs a further tank against a supply that one failure stops."),
    )
    trench_price_m: float = _price(20.0, N_("Price of a metre of trench"))
    lift_price: float = _price(
        2.0,
        N_("Present cost of lifting 1 m³ a day by 1 m"),
        N_("The default stands for 0.15 euros a kWh, over 30 years at 8 %."),
    )
