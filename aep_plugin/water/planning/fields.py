"""The fields of a planned scheme, and of its layer of zones."""

from ...core.api import N_, NODE, PIPE
from ...core.field import computed

TOWER_M = computed("tower_m", N_("Height of the tower, to the floor (m)"), on=(NODE,), decimals=1)
DUTY_KW = computed("duty_kw", N_("Power of the booster at its duty (kW)"), on=(PIPE,), decimals=1)
PLANNED = computed("planned", N_("Proposed by the plan"), bool, on=(NODE, PIPE))

FED_BY = computed("fed_by", N_("Fed through"), str)
FED_FROM = computed("fed_from", N_("Tank"), str)
REST_M = computed("zone_m", N_("Level at rest (m)"), decimals=1)
IN_SERIES = computed("in_series", N_("Reducing valves above it"), int)
LOW_M = computed("low_m", N_("Lowest ground served (m)"), decimals=1)
HIGH_M = computed("high_m", N_("Highest ground served (m)"), decimals=1)
LEAST_M = computed("peak_m", N_("Least pressure at the peak hour (m)"), decimals=1)
MOST_M = computed("most_m", N_("Greatest pressure at rest (m)"), decimals=1)
HIGH_POP = computed("high_pop", N_("People with a valve on their connection"), decimals=0)
