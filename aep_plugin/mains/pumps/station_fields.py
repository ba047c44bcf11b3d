"""The fields that describe a whole station, on its node."""

import re

from ...core.api import N_, NODE, Word, tr
from ...core.field import Field, computed
from ...core.units import MONEY


class Building(Word):
    BLOCK = "block"
    DRY_WELL = "dry_well"
    WET_WELL = "wet_well"
    SURFACE = "surface"
    BOREHOLE = "borehole"


BUILDINGS = {
    Building.BLOCK: N_("Block"),
    Building.DRY_WELL: N_("Dry well"),
    Building.WET_WELL: N_("Wet well"),
    Building.SURFACE: N_("At ground level"),
    Building.BOREHOLE: N_("Borehole"),
}


def model_name(model: str) -> str:
    """Translates the names of the built-in pumps, and leaves any other as typed."""
    found = re.fullmatch(r"Generic (\d+-\d+)", model)
    return tr("Generic {size}").format(size=found[1]) if found else model


def _number(name: str, alias: str, decimals: int = 1) -> Field:
    return computed(name, alias, on=(NODE,), decimals=decimals)


PUMP_MODEL = computed("pump_model", N_("Model of the pumps"), str, on=(NODE,))
DUTY_SETS = computed("duty_sets", N_("Pump sets on duty"), int, on=(NODE,))
SPARE_SETS = computed("spare_sets", N_("Pump sets on standby"), int, on=(NODE,))
MOTOR_KW = _number("motor_kw", N_("Rating of each motor (kW)"), 2)
SET_COST = computed("set_cost", N_("Price of one set"), on=(NODE,), unit=MONEY, decimals=0)
BUILDING = computed("hall_type", N_("Type of building"), str, on=(NODE,), words=BUILDINGS)
HALL_LEN_M = _number("hall_len_m", N_("Length of the machine hall (m)"))
HALL_WID_M = _number("hall_wid_m", N_("Width of the machine hall (m)"))
HALL_HGT_M = _number("hall_hgt_m", N_("Height of the machine hall (m)"))
PIT_M = _number("pit_m", N_("Depth of the pit (m)"), 2)
CRANE_T = _number("crane_t", N_("Capacity of the crane (t)"))
PLINTH_L_M = _number("plinth_l_m", N_("Length of a set (m)"))
PLINTH_W_M = _number("plinth_w_m", N_("Width of a set (m)"))
PUMP_Z_M = _number("pump_z_m", N_("Level of the pump axis (m)"), 2)
SUCTION_DN = _number("suction_dn", N_("Suction pipe (DN)"), 0)
DELIVER_DN = _number("deliver_dn", N_("Delivery pipe (DN)"), 0)
SUMP_M3 = _number("sump_m3", N_("Volume of the sump (m³)"))
SUMP_M2 = _number("sump_m2", N_("Area of the sump (m²)"))
RISER_M = _number("riser_m", N_("Length of the riser in the borehole (m)"))

OF_A_STATION = (
    *(PUMP_MODEL, DUTY_SETS, SPARE_SETS, MOTOR_KW, SET_COST, BUILDING),
    *(HALL_LEN_M, HALL_WID_M, HALL_HGT_M, PIT_M, CRANE_T, PLINTH_L_M, PLINTH_W_M),
    *(PUMP_Z_M, SUCTION_DN, DELIVER_DN, SUMP_M3, SUMP_M2, RISER_M),
)
