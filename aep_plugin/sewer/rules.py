"""The codes of the `status` and `advice` fields of a sewer."""

from ..core.api import N_, Rule
from ..core.kinds import PROPOSED_CODE

CAPACITY = Rule(
    "capacity",
    N_("The flow is over the pipe's capacity or fill limit"),
    N_("Allow a larger size or a steeper fall, or lead part of the flow to another outfall."),
)
VELOCITY = Rule(
    "velocity",
    N_("The flow is too fast"),
    N_("Free the inverts to allow drops, allow a larger size or raise MAX_VELOCITY_MS."),
)
COVER = Rule(
    "cover",
    N_("There is too little cover"),
    N_("Lower or free the fixed inverts, raise the ground, or protect the pipe with a slab."),
)
DEPTH = Rule(
    "depth",
    N_("The pipe is too deep"),
    N_("Allow lift stations, free the fixed inverts, add an outfall or raise MAX_DEPTH_M."),
)
CLEANSING = Rule(
    "cleansing",
    N_("The pipe is too flat to clean itself"),
    N_("Free an invert so that it can fall more, or plan to flush it."),
)
SHEAR = Rule(
    "shear",
    N_("The first year's flow drags too weakly to move deposits"),
    N_("Let the pipe fall more or be smaller, or plan to flush it."),
)
BACKWARD = Rule(
    "backward", N_("The pipe is level or climbs"), N_("Check its inverts and its direction.")
)
TOO_SMALL = Rule(
    "too_small", N_("The pipe is under the least bore"), N_("Replace it, or lower MIN_DIAM_MM.")
)
NARROWER = Rule(
    "narrower",
    N_("The pipe is smaller than one that feeds it"),
    N_("Let the design choose its size, or give it a larger one."),
)
STEP_UP = Rule(
    "step_up",
    N_("The pipe starts above one that feeds it"),
    N_("Lower or free its upstream invert, or make its manhole a lift."),
)
OUTFALL_LEVEL = Rule(
    "outfall_level",
    N_("The pipe arrives below the outfall's level"),
    N_("Lower the level or the least cover, move the outfall, or allow lift stations."),
)
SURCHARGE = Rule(
    "surcharge",
    N_("Water stands above the pipe's crown"),
    N_("Enlarge the overloaded pipes downstream of it."),
)
FLOODING = Rule(
    "flooding", N_("Water rises to the ground"), N_("Enlarge or lower the pipes downstream of it.")
)
STORM_FLOODING = Rule(
    "flooding",
    N_("Water rises to the ground"),
    N_("Enlarge the pipes that run full below it, or hold water back in a basin."),
)
STORM_SURCHARGE = Rule(
    "surcharge",
    N_("Water stands above the pipe's crown"),
    N_("Any cellar that drains there needs a non-return valve."),
)
NO_OUTFALL = Rule(
    "no_outfall",
    N_("It leads to no outfall"),
    N_("Join it to the network or give it an outfall, and check any fixed direction."),
)
CLEARANCE = Rule(
    "clearance",
    N_("The pipe crosses another with too little room between them"),
    N_("Join them at a manhole, free their inverts, or move one of them."),
)
NO_DATA = Rule(
    "no_data",
    N_("It cannot be judged, for want of a size or an invert"),
    N_("Fill diam_mm, fix_up_m and fix_dn_m."),
)
ODD_SECTION = Rule(
    "odd_section",
    N_("It cannot be judged, because its section is not known or has no width"),
    N_("Fill section and width_mm, or give the circle of the same capacity."),
)
CIRCUIT = Rule(
    "circuit",
    N_("Its flow cannot be judged, because the pipes lead round in a circle"),
    N_("Check the direction of these pipes."),
)

FLUSH = Rule(
    "flush",
    N_("The design flow fills less than a fifth of the depth"),
    N_("That is usual near the heads of a network, where the operator must plan regular jetting."),
)
SLOW = Rule(
    "slow",
    N_("The inflow alone would not scour the rising main"),
    N_("The pumps must be chosen for the greater flow that does."),
)
BEYOND_METHOD = Rule(
    "caquot_range",
    N_("The catchment is outside the range of Caquot's formula"),
    N_("That range is up to 200 ha, slopes of 0.2 to 5 % and a runoff coefficient of 0.2 or more."),
)
BACKED_UP = Rule(
    "backed_up",
    N_("At the peak, water from downstream stands above the crown"),
    N_("Any cellar that drains there needs a non-return valve."),
)
LOW_BUILDING = Rule("low_building", N_("A building is too low to drain by gravity"))
HOUSE_PUMP = Rule(
    "house_pump", N_("The building is too low to drain by gravity, and has a pump"), is_fact=True
)
SHARED_FLOW = Rule("shared_flow", N_("The flow divides here, and is shared by the levels"))
SPARED = Rule("spared", N_("It would be overloaded, but for the water that floods above it"))
OUTLET_ASSUMED = Rule(
    "dead_end", N_("It leads to a dead end, where water is taken to leave freely")
)
DEVICE = Rule("structure", N_("A pump, a weir or an orifice is not judged: simulate a storm"))
CLOSED = Rule("closed", N_("The pipe is closed, and carries no flow"))
UNKNOWN_TAIL = Rule("unknown_tail", N_("The pipe below is not judged, so water may stand higher"))
NO_GROUND = Rule("no_ground", N_("Cover, depth and flooding are not judged, for want of ground"))
OVER_CLASS = Rule(
    "over_class",
    N_("Pressure above the pipe's class"),
    N_("Set the sewer out for building, or give a catalogue of stronger rising mains."),
)
LEVEL_ASSUMED = Rule(
    "level_assumed",
    N_("The pipe exists, but its inverts are not given, so they are assumed"),
)
PROPOSED = Rule(
    PROPOSED_CODE,
    N_("The site is one that the design chose"),
    N_("Its land, its access and its levels must be confirmed on the ground."),
)
