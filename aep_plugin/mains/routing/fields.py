"""The fields of the routes that are compared."""

from ...core.api import N_
from ...core.field import computed
from ...core.units import MONEY

ROUTE = computed("route", N_("Route"), int)
CREST_M = computed("crest_m", N_("Highest ground (m)"), decimals=1)
STATIONS = computed("stations", N_("Pumping stations"), int)
ROAD_PCT = computed("road_pct", N_("Along roads or other pipes (%)"), decimals=0)
GROUND_COST = computed("land_cost", N_("Yearly extra for the ground"), unit=MONEY, decimals=0)
WORKS_COST = computed("works_cost", N_("Yearly repayment of the works"), unit=MONEY, decimals=0)
