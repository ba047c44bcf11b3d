"""The fields of transmission mains."""

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, Word
from ..core.field import computed, given
from ..core.units import MONEY
from ..water.fittings import fields as parts


class Regime(Word):
    """How the water moves along a pipe."""

    PUMPED = "pumped"
    GRAVITY = "gravity"
    AQUEDUCT = "aqueduct"


class Placed(Word):
    """Why a design added a node to the route."""

    CHANGE = "change"
    DROP = "drop"
    BREAK_TANK = "break_tank"
    RELAY = "relay"


PLACED_TANKS = (Placed.BREAK_TANK, Placed.RELAY)


class FittingKind(Word):
    AIR_VALVE = "air_valve"
    WASHOUT = "washout"
    BEND = "bend"
    LINE_VALVE = "line_valve"
    RELIEF_VALVE = "relief_valve"
    FLOW_VALVE = "flow_valve"


SOIL_OHM_M = given("soil_ohm_m", N_("Soil resistivity (Ω·m)"), least=0.01, decimals=0)

_REGIMES = {
    Regime.PUMPED: N_("Pumped main"),
    Regime.GRAVITY: N_("Gravity main"),
    Regime.AQUEDUCT: N_("Aqueduct"),
}
REGIME = computed("regime", N_("Pumped, gravity or aqueduct"), str, on=(PIPE,), words=_REGIMES)
HEAD_UP_M = computed("head_up_m", N_("Upstream head (m)"), on=(PIPE,))
HEAD_DN_M = computed("head_dn_m", N_("Downstream head (m)"), on=(PIPE,))
REST_M = computed("rest_m", N_("Level at rest (m)"), on=(PIPE,))
SERVICE_M = computed("service_m", N_("Greatest pressure (m)"), on=(PIPE,), decimals=1)
LEAST_M = computed("least_m", N_("Least pressure above the ground (m)"), on=(PIPE,))
LEAST_AT_M = computed("least_at_m", N_("Place of the least pressure (m)"), on=(PIPE,), decimals=1)
TEST_BAR = computed("test_bar", N_("Test pressure (bar)"), on=(PIPE,), decimals=1)
AIR_VALVES, WASHOUTS = f.AIR_VALVES, f.WASHOUTS
BLOCKS = computed("blocks", N_("Thrust blocks"), int, on=(PIPE,))
LINE_VALVES = computed("line_valve", N_("Line valves"), int, on=(PIPE,))
RELIEFS = computed("reliefs", N_("Relief valves"), int, on=(PIPE,))
FLOW_VALVES = computed("flow_valve", N_("Flow control valves"), int, on=(PIPE,))
COUNTS = dict(zip(FittingKind, (AIR_VALVES, WASHOUTS, BLOCKS, LINE_VALVES, RELIEFS, FLOW_VALVES)))
CATHODIC = computed("cathodic", N_("Needs cathodic protection"), bool, on=(PIPE,))
FROUDE = computed("froude", N_("Froude number"), on=(PIPE,))
# These record our own defaults, so that the next design does not take them as the user's word.
AUTO_ROUGH = computed("auto_rough", N_("Roughness or C taken by default"), decimals=3)
AUTO_MINOR = computed("auto_minor", N_("Minor losses taken by default (%)"))

PLACED_WORDS = {
    Placed.CHANGE: N_("Change of size or class"),
    Placed.DROP: N_("Drop"),
    Placed.BREAK_TANK: N_("Break-pressure tank"),
    Placed.RELAY: N_("Relay station"),
}
PLACED = computed("placed", N_("Placed as"), str, words=PLACED_WORDS)
EXCESS_M = computed("excess_m", N_("Spare head at the inlet (m)"), on=(NODE,))
DRAWN_KW = computed("drawn_kw", N_("Power drawn (kW)"), on=(NODE,), decimals=1)
ENERGY_KWH = computed("energy_kwh", N_("Energy (kWh a year)"), on=(NODE,), decimals=0)
YEAR_COST = computed("year_cost", N_("Yearly cost"), on=(NODE,), unit=MONEY, decimals=0)

FITTING_WORDS = {
    FittingKind.AIR_VALVE: N_("Air valve"),
    FittingKind.WASHOUT: N_("Washout"),
    FittingKind.BEND: N_("Thrust block"),
    FittingKind.LINE_VALVE: N_("Line valve"),
    FittingKind.RELIEF_VALVE: N_("Relief valve"),
    FittingKind.FLOW_VALVE: N_("Flow control valve"),
}
FITTING = computed("fitting", N_("Fitting"), str, words=FITTING_WORDS)
VALVE_DN = computed("valve_dn", N_("Size of the valve (DN)"), decimals=0)
AIR_LS = computed("air_ls", N_("Air to pass (L/s)"), decimals=0)
OPENS_M = computed("opens_m", N_("Opens at (m of pressure)"), decimals=1)
AT_M, ANGLE_DEG, THRUST_KN = parts.AT_M, parts.ANGLE_DEG, parts.THRUST_KN

CAPITAL = computed("capital", N_("Capital cost"), unit=MONEY, decimals=0)
METRE_COST = computed("metre_cost", N_("Price of a metre"), unit=MONEY)
PIPES_COST = computed("pipes_cost", N_("Yearly repayment of the pipes"), unit=MONEY, decimals=0)
PUMPS_COST = computed("pumps_cost", N_("Yearly cost of pumping"), unit=MONEY, decimals=0)
GUIDES_MM = (
    computed("bonnin_mm", N_("Bonnin (mm)"), decimals=0),
    computed("bresse_mm", N_("Bresse (mm)"), decimals=0),
    computed("munier_mm", N_("Munier (mm)"), decimals=0),
    computed("vibert_mm", N_("Vibert (mm)"), decimals=0),
)

FROM_H = given(
    "from_h",
    N_("From (hour of the day)"),
    unit="h",
    synonyms=("start_h", "hour", "heure", "debut_h", "heure_de_debut"),
    least=0,
    most=24,
)
KWH_PRICE = given(
    "price", N_("Price per kWh"), unit=MONEY, synonyms=("prix", "prix_kwh", "price_kwh"), least=0
)
