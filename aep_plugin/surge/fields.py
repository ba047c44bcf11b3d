"""The fields of a surge run."""

from ..core.api import N_, NODE, PIPE, Word
from ..core.field import computed, given


class SurgeDevice(Word):
    VESSEL = "vessel"
    TOWER = "tower"
    RELIEF = "relief"
    AIR_VALVE = "air_valve"


YOUNG_GPA = given(
    "young_gpa", N_("Young's modulus of the wall (GPa)"), unit="GPa", least=0.05, most=500
)

# These are given at a node.
OPERATED = given("operated", N_("Operated in the event"), bool, synonyms=("manoeuvre",))
AIR_M3 = given("air_m3", N_("Air in the vessel (m³)"), unit="m3", least=0)
VESSEL_M3 = given("vessel_m3", N_("Total volume of the vessel (m³)"), unit="m3", least=0)
ORIFICE_MM = given("orifice_mm", N_("Orifice on inflow (mm)"), unit="mm", least=1, most=20_000)
TOWER_M2 = given("tower_m2", N_("Section of the surge tower (m²)"), unit="m2", least=0)
RELIEF_M = given("relief_m", N_("Relief valve opens at (m of pressure)"), unit="m", least=0)
RELIEF_MM = given("relief_mm", N_("Bore of the relief valve (mm)"), unit="mm", least=1, most=5000)
VENT_MM = given("vent_mm", N_("Inlet of the air valve (mm)"), unit="mm", least=1, most=2000)
RELEASE_MM = given("release_mm", N_("Outlet of the air valve (mm)"), unit="mm", least=0, most=2000)
INERTIA = given("inertia", N_("Inertia of the pumps (kg·m²)"), least=1e-6)
FITTINGS = (
    *(AIR_M3, VESSEL_M3, ORIFICE_MM, TOWER_M2, RELIEF_M, RELIEF_MM),
    *(VENT_MM, RELEASE_MM, INERTIA),
)

# These describe the shells of a vessel that was sized.
SHELLS = computed("shells", N_("Number of shells"), int, on=(NODE,))
SHELL_M3 = computed("shell_m3", N_("Volume of each shell (m³)"), on=(NODE,), decimals=3)
SHELL_D_M = computed("shell_d_m", N_("Diameter of each shell (m)"), on=(NODE,))
SHELL_H_M = computed("shell_h_m", N_("Height of each shell (m)"), on=(NODE,))

# These describe the envelope.
CHAIN_M = computed("chain_m", N_("Chainage (m)"), decimals=1)
PIPE_M = computed("pipe_m", N_("Level of the pipe (m)"))
HMIN_M = computed("hmin_m", N_("Lowest head (m)"), on=(PIPE, NODE))
HMAX_M = computed("hmax_m", N_("Highest head (m)"), on=(PIPE, NODE))
LEAST_M = computed("plow_m", N_("Least pressure in the pipe (m)"), on=(PIPE,))
GREATEST_M = computed("phigh_m", N_("Greatest pressure in the pipe (m)"), on=(PIPE,))
VAPOUR_M = computed("vapour_m", N_("Head at which water boils (m)"))
LIMIT_M = computed("limit_m", N_("Highest head allowed (m)"))
CAVITY_M3 = computed("cavity_m3", N_("Largest cavity (m³)"), on=(PIPE,), decimals=4)
CELERITY_MS = computed("celer_ms", N_("Wave speed used (m/s)"), on=(PIPE,), decimals=0)
JOUKOWSKY_M = computed("joukow_m", N_("Joukowsky's surge (m)"), on=(PIPE,), decimals=1)

# These tell what a device went through.
DEVICE = computed("device", N_("Device"), str)
LEAST_AIR_M3 = computed("airmin_m3", N_("Least air (m³)"), decimals=4)
MOST_AIR_M3 = computed("airmax_m3", N_("Most air (m³)"), decimals=4)
LOW_LEVEL_M = computed("zmin_m", N_("Lowest water level (m)"))
HIGH_LEVEL_M = computed("zmax_m", N_("Highest water level (m)"))
SPILLED_M3 = computed("spilled_m3", N_("Water let out (m³)"), decimals=3)
OF_DEVICES = (LEAST_AIR_M3, MOST_AIR_M3, LOW_LEVEL_M, HIGH_LEVEL_M, SPILLED_M3)

# These are the results over time.
TIME_S = computed("time_s", N_("Time (s)"), decimals=3)
PLACE = computed("place", N_("Place"), str)
QUANTITY = computed("quantity", N_("Quantity"), str)
VALUE = computed("value", N_("Value"), decimals=4)
