"""The lines of a bill for pumping stations whose equipment and building are known."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..core.api import Table, tr
from ..core.i18n import with_decimal_mark
from ..core.rates import Key
from ..mains.pumps import station_fields as s
from .bill import BillLine

# An itemised station's own line is only what no other item covers, and is priced apart by this.
_EQUIPMENT = "equipment"


def station_lines(stations: Table) -> Iterator[BillLine]:
    """A set is priced by its maker, or else by its motor's rating."""
    sets, motor_kw = stations[s.DUTY_SETS] + stations[s.SPARE_SETS], stations[s.MOTOR_KW]
    floor_m2 = stations[s.HALL_LEN_M] * stations[s.HALL_WID_M]
    is_borehole = stations[s.BUILDING] == s.Building.BOREHOLE
    # A borehole's spare pump is kept in store, with no pipework or starter of its own.
    installed_kw = motor_kw * np.where(is_borehole, stations[s.DUTY_SETS], sets)
    quantities: dict[tuple[Key, str], float] = defaultdict(float)
    prices = {}
    for row, model in enumerate(stations[s.PUMP_MODEL]):
        kw, whole_kw = float(motor_kw[row]), float(np.ceil(installed_kw[row]))
        pump = Key("pump_set", kw, model)
        prices[pump] = stations[s.SET_COST][row]
        name = s.model_name(model or "")
        quantities[pump, f"{name}, " + with_decimal_mark(f"{kw:g} kW")] += sets[row]
        text = tr("pipework, valves and switchgear for {power:g} kW").format(power=whole_kw)
        quantities[Key("station", whole_kw, _EQUIPMENT), text] += 1
        if is_borehole[row]:
            dn = float(stations[s.DELIVER_DN][row])
            quantities[Key("riser", dn), f"DN {dn:g}"] += stations[s.RISER_M][row]
            quantities[Key("wellhead"), ""] += 1
        else:
            tonnes = float(stations[s.CRANE_T][row])
            quantities[Key("crane", tonnes), with_decimal_mark(f"{tonnes:g} t")] += 1
    for (key, text), quantity in quantities.items():
        yield replace(BillLine.of(key, quantity, text), price=prices.get(key, np.nan))
    yield BillLine.of(Key("hall"), np.nansum(floor_m2 * stations[s.HALL_HGT_M]))
    yield BillLine.of(Key("pit"), np.nansum(floor_m2 * stations[s.PIT_M]))
    yield BillLine.of(Key("sump"), np.nansum(stations[s.SUMP_M3]))
