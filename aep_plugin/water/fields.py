"""The fields of a pressure network, beyond the common ones."""

from datetime import datetime

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, Word
from ..core.field import computed, given


class LinkState(Word):
    CLOSED = "closed"
    OPEN = "open"
    ACTIVE = "active"  # The valve throttles to hold its setting.


class LoopKind(Word):
    RING = "ring"
    PATH = "path"  # It runs from one fixed head to another.


# These belong to links.
MANNING_N = f.MANNING_N
SPEED_PAT = given("speed_pat", N_("Pattern of the pump's speed"), str)
SERVES = given("serves", N_("Weight in demand shared by length"), least=0)
ORIGIN = given("origin", N_("Imported from"), str)
COMMENT = given("comment", N_("Comment"), str)
LEAK_MM2 = given("leak_mm2", N_("Area of leaks (mm² per 100 m)"), least=0, decimals=3)
LEAK_GROW = given(
    "leak_grow", N_("Its growth with pressure (mm² per m of head)"), least=0, decimals=4
)
LEAKS = (LEAK_MM2, LEAK_GROW)
STATE = computed("state", N_("Open, closed or active"), str, on=(PIPE,))
HLOSS_MKM = computed("hloss_mkm", N_("Head loss (m/km)"), on=(PIPE,))
AUTO_SET = computed("auto_set", N_("Setting that the design proposed"), on=(PIPE,))
AUTO_SHUT = computed("auto_shut", N_("Shut by the design"), bool, on=(PIPE,))

# These belong to nodes.
TOWARD = given("toward", N_("Pipe that a pump or valve feeds"), str)
LEVEL_PAT = given("level_pat", N_("Pattern of the reservoir's level"), str)
SPILLS = given("spills", N_("Tank overflows when full"), bool)
EMITTER = given("emitter", N_("Emitter flow at 1 m (L/s)"), least=0, additive=True, decimals=4)
SERVED_POP = computed("served_pop", N_("People served"), on=(NODE,), decimals=1)
UNMET_LS = computed("unmet_ls", N_("Demand not met (L/s)"), on=(NODE,), decimals=3)
OUTFLOW_LS = computed("outflow_ls", N_("Flow out of the tank or source (L/s)"), on=(NODE,))
STATIC_M = computed("static_m", N_("Pressure at rest (m)"), on=(NODE,))
PLOW_M = computed("plow_m", N_("Least pressure over time (m)"), on=(NODE,))
PHIGH_M = computed("phigh_m", N_("Greatest pressure over time (m)"), on=(NODE,))
# A design writes these, so that later steps can repeat its day without its catchments.
HOUR_LS = computed("hour_ls", N_("People's use at the peak hour (L/s)"), on=(NODE,), decimals=3)
DAY_LS = computed("day_ls", N_("People's mean use on the peak day (L/s)"), on=(NODE,), decimals=3)
EXTRA_LS = computed("extra_ls", N_("Given flows beyond base_ls (L/s)"), on=(NODE,), decimals=3)
FACTOR = computed("factor", N_("Peak factor on given flows"), on=(NODE,), decimals=3)
FEED_LS = computed("feed_ls", N_("Tank's supply from outside (L/s)"), on=(NODE,), decimals=3)

# These date the results over time.
TIME_H = computed("time_h", N_("Time from the start (h)"))
TIME = computed("time", N_("Time"), datetime)
UNTIL = computed("until", N_("Shown until"), datetime)

# These are the columns of the table of loops.
LOOP = computed("loop", N_("Loop"), int)
LOOP_KIND = computed("loop_kind", N_("Ring, or path between sources"), str)
LOOP_PIPES = computed("pipes", N_("Pipes in order, with their direction"), str)
LOSSES_M = computed("losses_m", N_("Their head losses (m)"), str)
FORWARD_M = computed("forward_m", N_("Losses one way round (m)"), decimals=4)
BACKWARD_M = computed("backward_m", N_("Losses the other way (m)"), decimals=4)
DROP_M = computed("drop_m", N_("Fall between the sources (m)"), decimals=4)
CLOSURE_M = computed("closure_m", N_("Closure (m)"), decimals=6)
HELD_LS = computed("held_ls", N_("Setting of the flow control valve (L/s)"))
