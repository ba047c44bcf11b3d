"""The fields of a village scheme."""

from ...core.api import N_, NODE, PIPE
from ...core.field import computed, given

TAPS = given("taps", N_("Taps of the standpost"), least=1, synonyms=("robinets",), additive=True)
OPEN_LS = computed("open_ls", N_("Flow with its taps open (L/s)"), on=(NODE,), decimals=3)
TAP_COUNT = computed("tap_count", N_("Taps"), int, on=(NODE,))
WALK_M = computed("walk_m", N_("Longest walk to it (m)"), on=(NODE,), decimals=0)
BUSY_M = computed("busy_m", N_("Pressure with the likely taps open (m)"), on=(NODE,), decimals=1)
PLATE_MM = computed("plate_mm", N_("Orifice before each tap (mm)"), on=(NODE,), decimals=1)
LEAST_LS = computed("least_ls", N_("Least flow, taps open (L/s)"), on=(NODE,), decimals=3)
MOST_LS = computed("most_ls", N_("Greatest flow, taps open (L/s)"), on=(NODE,), decimals=3)
HELD_M = computed("held_m", N_("Setting of its reducing valve (m)"), on=(NODE,), decimals=1)
TAP_VALVES = computed("tap_valves", N_("Reducing valves, in series"), int, on=(NODE,))
CISTERN = computed("cistern", N_("Has a buried cistern and a hand pump"), bool, on=(NODE,))
LIKELY_LS = computed("likely_ls", N_("Flow with the likely taps open (L/s)"), on=(PIPE,))
DEEPER_M = computed("deeper_m", N_("Laid deeper than the usual cover by (m)"), on=(PIPE,))

TRICKLE_LS = 0.001  # This is the inflow of a tank that serves nobody.

# These say how a standpost is built, and so pass unchanged through a later check.
AS_BUILT = (TAP_COUNT, OPEN_LS, PLATE_MM, HELD_M, TAP_VALVES, CISTERN)
