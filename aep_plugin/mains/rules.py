"""The rules that a main keeps or breaks, and what is only worth knowing."""

from ..core.api import N_, Rule

NO_SOURCE = Rule(
    "no_source",
    N_("This piece does not join a source to anything that takes water"),
    N_("Join it to the main, or give it a source and a flow."),
)
LOW_PRESSURE = Rule(
    "low_pressure",
    N_("Too little head to carry the flow and keep the least pressure"),
    N_("Raise the source, lower the route or the tank, reduce the flow, widen the pipes, or pump."),
)
SHORT_SUPPLY = Rule(
    "short_supply",
    N_("Less water is supplied than is asked for here"),
    N_("Add a source or lower the demand. If a tank meets the peak, give it its mean inflow_ls."),
)
DRAINS = Rule(
    "drains",
    N_("The pipe crosses a crest above its tanks, and empties when the pumps stop"),
    N_("Draw a tank on the crest, or take a lower route."),
)
HIGH_VELOCITY = Rule(
    "high_velocity", N_("Velocity above the greatest"), N_("Add larger sizes to the catalogue.")
)
OVER_CLASS = Rule(
    "over_class",
    N_("Pressure above the pipe's class"),
    N_("Choose a stronger PIPE_MATERIAL or catalogue, or divide the height with a tank."),
)
HIGH_PRESSURE = Rule(
    "high_pressure",
    N_("Pressure at rest above the greatest allowed"),
    N_("Raise MAX_PRESSURE_M, or take a route that keeps out of the valley."),
)
OVER_PMAX = Rule(
    "high_pressure",
    N_("Pressure above this node's pmax_m"),
    N_("Fit a pressure-reducing valve, or break the pressure upstream with MAX_PRESSURE_M."),
)
TOO_SHALLOW = Rule(
    "cover",
    N_("The aqueduct cannot stay under the ground and reach its tank"),
    N_("Carry it on an embankment, follow the contours, or use a pressure main."),
)
TOO_DEEP = Rule(
    "depth",
    N_("The aqueduct lies deeper than allowed"),
    N_("Tunnel here, follow the contours, or use a pressure main."),
)
OVER_CAPACITY = Rule(
    "capacity",
    N_("The aqueduct is fuller than allowed"),
    N_("Add larger sizes to the catalogue, or use a pressure main."),
)
SUPERCRITICAL = Rule(
    "supercritical", N_("The flow is too near critical, or beyond"), N_("Lower the least slope.")
)

LOW_VELOCITY = Rule("low_velocity", N_("Velocity below the least advised"), N_("Plan to flush it."))
NO_FLOW = Rule("no_flow", N_("No water is drawn through this pipe"))
NEAR_TANK = Rule(
    "near_tank",
    N_("Next to the tank, the grade line only clears the pipe"),
    N_("Set TANK_REACH_M to avoid short, wide pieces there."),
)
CATHODIC = Rule("cathodic", N_("Metal pipe in corrosive soil"), N_("Provide cathodic protection."))
SPARE_HEAD = Rule(
    "spare_head",
    N_("Water arrives with head to spare"),
    N_("Fit a valve that holds it, or the main runs part full or carries more than planned."),
)
NO_PUMP = Rule("no_pump", N_("The water stands high enough to flow with no pump"))
