"""The fields of the structures on a sewer. Every level is an altitude."""

from ...core.api import N_, NODE, PIPE
from ...core.field import computed, given

LIMIT_LS = given(
    "limit_ls",
    N_("Limit on the flow let through (L/s)"),
    unit="L/s",
    synonyms=("debit_de_fuite_ls", "debit_conserve_ls", "debit_limite_ls"),
    lookalikes=dict.fromkeys(("debit_de_fuite", "q_fuite", "limit"), '"{column}"'),
    least=0.01,
    slip=N_("Leave it empty for no limit."),
)
TAIL_M = given(
    "tail_m",
    N_("Water level at the outfall (m)"),
    unit="m",
    synonyms=("tailwater_m", "niveau_aval_m", "cote_de_crue_m"),
    least=-1000,
    most=20_000,
)

_ON = (NODE,)
IN_LS = computed("in_ls", N_("Peak inflow (L/s)"), on=_ON, decimals=1)
LET_LS = computed("let_ls", N_("Flow let through (L/s)"), on=_ON)
TOP_M = computed("top_m", N_("Highest water level (m)"), on=_ON)

# A lift station
PUMPS = computed("pumps", N_("Pumps, with the standby"), int, on=_ON)
PUMP_KW = computed("pump_kw", N_("Power of each pump (kW)"), on=_ON)
WELL_M = computed("well_m", N_("Diameter of the wet well (m)"), on=_ON, decimals=1)
WELL_M3 = computed("well_m3", N_("Useful volume (m³)"), on=_ON)
SUMP_M = computed("sump_m", N_("Floor of the wet well (m)"), on=_ON)
STOP_M = computed("stop_m", N_("Stop level (m)"), on=_ON)
START_M = computed("start_m", N_("Start level (m)"), on=_ON)
STARTS_H = computed("starts_h", N_("Starts an hour, at most"), on=_ON, decimals=1)
STAY_H = computed("stay_h", N_("Stay in the well and the main (h)"), on=_ON, decimals=1)
YEAR_KWH = computed("year_kwh", N_("Energy (kWh a year)"), on=_ON, decimals=0)

# An overflow
SPILL_LS = computed("spill_ls", N_("Flow spilled (L/s)"), on=_ON, decimals=1)
CREST_M = computed("crest_m", N_("Crest of the weir (m)"), on=_ON)
WEIR_M = computed("weir_m", N_("Length of the weir (m)"), on=_ON, decimals=1)
SPILL_MM = computed("spill_mm", N_("Bore of the outlet (mm)"), on=_ON, decimals=0)

# A basin
STORE_M3 = computed("store_m3", N_("Volume held (m³)"), on=_ON, decimals=1)
BASIN_M2 = computed("basin_m2", N_("Area of the basin (m²)"), on=_ON, decimals=0)
BED_M = computed("bed_m", N_("Floor of the basin (m)"), on=_ON)
ORIFICE_MM = computed("throat_mm", N_("Orifice (mm)"), on=_ON, decimals=0)
EMPTY_H = computed("empty_h", N_("Time to empty (h)"), on=_ON, decimals=1)
STORM_MIN = computed("storm_min", N_("Length of the worst storm (min)"), on=_ON, decimals=0)
SPILLWAY_M = computed("spillway_m", N_("Length of the spillway (m)"), on=_ON, decimals=1)

GULLIES = computed("gullies", N_("Gullies"), int, on=(PIPE,))
BACKDROP_MM = computed("backdr_mm", N_("Bore of the backdrop (mm)"), on=(PIPE,), decimals=0)
GULLY_LS = computed("gully_ls", N_("Flow taken (L/s)"), decimals=1)

ON_PROFILES = (STORE_M3, BED_M, TOP_M, CREST_M, LET_LS, SUMP_M)
