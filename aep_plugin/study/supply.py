"""Designs the water supply of a study, from the demand back to the sources."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..core import fields as f
from ..core.i18n import tr
from ..core.study import Concern
from ..mains.flows import AGREEMENT
from ..water.demand.forecast import M3_A_DAY_PER_LS
from . import layers
from .features import Feature
from .fields import DRAWN_AS
from .flows import MainsSupply
from .horizon import DEMAND, forecast_demand
from .layers import MAIN, WATER
from .networks import Drawings, DrawnNetwork
from .planning import mark_planned_works, plan_water
from .routes import ROUTES, UnjoinedEnds
from .sites import bill_towers, concern_at, floors_off_the_ground, mains_in_barriers, with_level
from .stations import equip_stations
from .tanks import ServiceTank, service_tanks, size_tank, with_volumes
from .village import as_planned, plan_village
from .wiring import Wiring


def design_supply(
    wiring: Wiring, drawings: Drawings, water: DrawnNetwork | None, mains: DrawnNetwork, loads: dict
) -> None:
    """The demand sizes the network, whose flows size the tanks, which the mains must fill."""
    stored, value = wiring.stored, wiring.settings.value
    supply = MainsSupply.of(mains, value("pumping", "pump_hours")) if mains.all_lines else None
    village = water if drawings.plans_village else None
    points = water.all_points if water else list(drawings.keyed(layers.TANKS).values())
    unjoined = UnjoinedEnds.of(wiring, drawings, mains, water)
    foreseen = unjoined.supply() if unjoined else supply
    if not (water or foreseen):
        return
    yields = foreseen.yields() if foreseen else ()
    demand = None if village else forecast_demand(wiring, points, yields)
    if village:
        points, demand = plan_village(wiring, village, loads)
        wiring.bill(WATER, layers.WATER_CATALOGUE)
    elif water:
        wiring.concerns += drawings.feeder_concerns()
        own = {
            **loads,
            **(demand.network if demand else {}),
            "CATALOGUE": stored.table(layers.WATER_CATALOGUE),
        }
        if drawings.plans_water:
            points = plan_water(wiring, drawings, water, own, demand)
        else:
            wiring.design(water, "designwater", own, (DEMAND,))
            if drawings.has_own_plan:
                mark_planned_works(wiring, water)
        wiring.bill(WATER, layers.WATER_CATALOGUE)

    supply_hours, volumes = value("sizing", "supply_hours"), {}
    tanks = service_tanks(points, wiring.results.get(WATER.nodes.name), demand, supply_hours)
    if (mains := unjoined.routed(tanks) if unjoined else mains).all_lines:
        mains = mains.with_points([with_level(wiring, each, points) for each in mains.all_points])
        supply = MainsSupply.of(mains, value("pumping", "pump_hours"))
    for tank in tanks:
        hours = supply.filling_hours(tank.name) if supply else None
        hours = supply_hours if tank.is_in_line else hours or 24.0
        tank = as_planned(wiring, tank) if village else tank
        volumes[tank.name] = size_tank(wiring, tank, demand.fire_m3 if demand else 0, hours)
    own_tanks = list(drawings.keyed(layers.TANKS).values())
    wiring.concerns += floors_off_the_ground(wiring, own_tanks)
    wiring.concerns += mains_in_barriers(wiring, drawings.settled[MAIN.name].pipes)
    wiring.concerns += [
        _unsized_tank(each)
        for each in own_tanks
        if each[f.NODE_ID] not in volumes and not each[f.KEEP]
    ]
    if supply:
        wiring.concerns += _inflow_concerns(supply, tanks)
        step_id = "pumpedmain" if supply.has_pumps else "gravitymain"
        own = {"CATALOGUE": stored.table(layers.MAIN_CATALOGUE)}
        run = wiring.design(
            mains.with_points(supply.with_flows(tanks)), step_id, own, (DEMAND, WATER.name, ROUTES)
        )
        wiring.results[layers.MAIN_FITTINGS.name] = run.tables["OUTPUT_FITTINGS"]
        vessels = equip_stations(wiring)
        wiring.bill(MAIN, layers.MAIN_CATALOGUE, vessels)
    for part in (WATER, MAIN):
        if part.nodes.name in wiring.results:
            wiring.results[part.nodes.name] = with_volumes(wiring.results[part.nodes.name], volumes)
    bill_towers(wiring, [tank.name for tank in tanks if not tank.point[f.KEEP]])
    used = {point[DRAWN_AS] for point in (*points, *mains.all_points)}
    wiring.concerns += [
        _unused_source(each)
        for key, each in drawings.keyed(layers.SOURCES).items()
        if key not in used
    ]
    on_mains = {point[DRAWN_AS] for point in mains.all_points}
    wiring.concerns += [
        _unfilled_tank(each)
        for each in own_tanks
        if supply and not water and each[DRAWN_AS] not in on_mains
    ]


def _inflow_concerns(supply: MainsSupply, tanks: Sequence[ServiceTank]) -> Iterator[Concern]:
    text = tr(
        "No demand is known, so the tanks share the supply by volume, or equally if one has none: "
        "{name} takes {flow:.4g} L/s. Fill inflow_ls to share it otherwise."
    )
    for point, flow_ls in supply.guessed_shares(tanks):
        yield concern_at(point, "supply_shared", text, flow=flow_ls)
    text = tr(
        "The inflow_ls of tank {name} brings {given:.0f} m³ a day, and its peak day needs "
        "{need:.0f} m³. Raise it, or empty it."
    )
    for tank in (each for each in tanks if each.point[f.INFLOW_LS] and not each.is_in_line):
        hours = supply.filling_hours(tank.name) or 24.0
        given_m3 = tank.point[f.INFLOW_LS] * M3_A_DAY_PER_LS * hours / 24
        if given_m3 < (1 - AGREEMENT) * tank.daily_m3:
            yield concern_at(tank.point, "short_inflow", text, given=given_m3, need=tank.daily_m3)


def _unsized_tank(tank: Feature) -> Concern:
    text = tr(
        "Tank {name} serves no known demand, so it is neither sized nor billed. "
        "Give the people that it serves."
    )
    return concern_at(tank, "tank_unsized", text)


def _unfilled_tank(tank: Feature) -> Concern:
    text = tr("Tank {name} is on no main, so nothing fills it. Draw its main in {pipes}.")
    return concern_at(tank, "tank_unfilled", text, pipes=tr(MAIN.pipes.title))


def _unused_source(source: Feature) -> Concern:
    text = tr(
        "Source {name} is on no pipe, so nothing is designed for it. Draw its main in {pipes}."
    )
    return concern_at(source, "source_unused", text, pipes=tr(MAIN.pipes.title))
