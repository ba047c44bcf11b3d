"""The fields of sewers, beyond those that other steps share."""

from typing import Any

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, Word
from ..core.field import computed, given
from ..core.kinds import RISING_MAIN

SECTION = given("section", N_("Section (circular or egg)"), str, lookalikes={"shape": '"{column}"'})
_SIZE: dict[str, Any] = {"unit": "mm", "most": 200_000, "decimals": 1}
WIDTH_MM = given(
    "width_mm", N_("Greatest width of the section (mm)"), synonyms=("largeur_mm",), least=5, **_SIZE
)
BED_MM = given("bed_mm", N_("Width of a trapezoid's bed (mm)"), least=0, **_SIZE)
BARRELS = given("barrels", N_("Barrels side by side"), int, least=1, most=127)
FIX_DIR = given("fix_dir", N_("Flows as drawn"), bool)
DRAIN_HA = given(
    "drain_ha",
    N_("Area that drains into this pipe (ha)"),
    unit="ha",
    synonyms=("area_ha", "surface_ha", "superficie_ha", "aire_ha"),
    lookalikes=dict.fromkeys(("area", "surface", "superficie", "ha"), '"{column}"'),
    least=0,
    additive=True,
    decimals=3,
)
FIX_Q_LS = given(
    "fix_q_ls",
    N_("Fixed design flow (L/s)"),
    unit="L/s",
    synonyms=("design_ls", "design_flow_ls", "debit_de_projet_ls"),
    lookalikes=dict.fromkeys(("flow_ls", "debit_ls", "flow", "debit"), '"{column}"'),
    least=0,
)
STRICKLER = given(
    "strickler",
    N_("Strickler coefficient"),
    lookalikes={"manning_n": '1 / "{column}"'},
    least=10,
    most=200,
    slip=N_('If it is Manning\'s n, use the expression 1 / "{column}".'),
    decimals=0,
)


class SewerKind(Word):
    GRAVITY = "gravity"
    RISING = RISING_MAIN
    SPILL = "spill"


class SewerShape(Word):
    CIRCULAR = "circular"
    EGG = "egg"


_KINDS = {
    SewerKind.GRAVITY: N_("Gravity sewer"),
    SewerKind.RISING: N_("Rising main"),
    SewerKind.SPILL: N_("Outlet of an overflow"),
}


class LinkDevice(Word):
    """These links of an imported model are no pipes."""

    PUMP = "pump"
    ORIFICE = "orifice"
    WEIR = "weir"
    OUTLET = "outlet"


OFF_STREET = given("off_street", N_("Lies off the streets, on a right of way"), bool)
DEVICE = given("structure", N_("Pump, weir, orifice or outlet"), str)
STORAGE = given("storage", N_("Is a storage unit"), bool)

KIND = computed("kind", N_("Gravity or rising"), str, words=_KINDS)
COLLECTOR = computed("collector", N_("Collector"), int, on=(PIPE,))
WAYLEAVE_M = computed("wayleave_m", N_("Needs a right of way over (m)"), on=(PIPE,), decimals=1)
DROP_M = computed("drop_m", N_("Drop into the manhole (m)"), on=(PIPE, NODE))
HOLLOW_M = computed("hollow_m", N_("Hollow in the ground between its ends (m)"), on=(PIPE,))
HGL_UP_M = f.HGL_UP_M
HGL_DN_M = computed("hgl_dn_m", N_("Downstream water level (m)"), on=(PIPE,))
K_EQUIV = computed("k_equiv", N_("Strickler coefficient at full bore"), on=(PIPE,), decimals=1)
SHEAR_PA = computed("shear_pa", N_("Shear at the first year's dry-weather peak (Pa)"), on=(PIPE,))
OWN_HA = computed("own_ha", N_("Own area (ha)"), on=(PIPE,), decimals=3)
OWN_ACT_HA = computed("own_act_ha", N_("Own area × runoff (ha)"), on=(PIPE,), decimals=3)
TOTAL_HA = computed("total_ha", N_("Area drained (ha)"), on=(PIPE,), decimals=3)
PEOPLE = computed("people", N_("People served"), on=(PIPE,), decimals=0)
STORM_LS = computed("storm_ls", N_("Storm flow (L/s)"), on=(PIPE,))
FOUL_LS = computed("foul_ls", N_("Peak foul flow (L/s)"), on=(PIPE,))
TC_MIN = computed("tc_min", N_("Time of concentration (min)"), on=(PIPE,), decimals=1)
LIFT_M = computed("lift_m", N_("Static lift (m)"), on=(NODE,))
SPARE_M = computed("spare_m", N_("Fall to spare above the sewer (m)"))
MOVED_X_M = computed("moved_x_m", N_("Set out east of its line by (m)"), on=(NODE,))
MOVED_Y_M = computed("moved_y_m", N_("Set out north of its line by (m)"), on=(NODE,))
TAP_M = computed("tap_m", N_("Level of the sewer's crown at the connection (m)"))
HOUSE_PUMP = computed("house_pump", N_("Needs a pump of its own"), bool)

# A storm through time, and the check of a network that floods
SIZED_LS = computed("sized_ls", N_("Flow sized for, to stop a flood (L/s)"), on=(PIPE,))
PASS_LS = computed("pass_ls", N_("Flow that passes, after floods (L/s)"), on=(PIPE,))
SURCH_MIN = computed("surch_min", N_("Time running full (min)"), on=(PIPE,), decimals=1)
FLOOD_M3 = computed("flood_m3", N_("Volume that floods (m³)"), on=(NODE,), decimals=1)
FLOOD_MIN = computed("flood_min", N_("Time flooding (min)"), on=(NODE,), decimals=1)
FLOOD_LS = computed("flood_ls", N_("Flow that floods (L/s)"), on=(NODE,))
FREEBD_M = computed("freebd_m", N_("Ground above the water (m)"), on=(NODE,))

# The collector table
MEAN_C = computed("mean_c", N_("Mean runoff coefficient"))
ACTIVE_HA = computed("active_ha", N_("Active area, below any basin or overflow (ha)"), decimals=3)
BASIN_PCT = computed("basin_pct", N_("Mean slope of the catchment (%)"), decimals=3)
RAIN_LSHA = computed("rain_lsha", N_("Rain intensity (L/s/ha)"), decimals=1)
MEAN_LS = computed("mean_ls", N_("Mean foul flow (L/s)"))
PEAK = computed("peak", N_("Peak factor"))
OTHER_LS = computed("other_ls", N_("Infiltration and inflows (L/s)"))
GND_UP_M = computed("gnd_up_m", N_("Upstream ground level (m)"))
GND_DN_M = computed("gnd_dn_m", N_("Downstream ground level (m)"))
Q_RATIO = computed("q_ratio", N_("Flow ÷ full-bore flow"))
V_RATIO = computed("v_ratio", N_("Velocity ÷ full-bore velocity"))
WATER_MM = computed("water_mm", N_("Depth of water (mm)"), decimals=0)
V_TENTH_MS = computed("v_tenth_ms", N_("Velocity at a tenth of full-bore flow (m/s)"))
V_LOW_MS = computed("v_low_ms", N_("Velocity at low flow (m/s)"))

# The manhole schedule
X = computed("x", N_("X"))
Y = computed("y", N_("Y"))
INLETS = computed("inlets", N_("Inlets: pipe, bore and invert"), str)
OUTLETS = computed("outlets", N_("Outlet: pipe, bore and invert"), str)
