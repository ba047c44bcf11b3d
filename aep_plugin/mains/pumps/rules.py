"""The rules that a choice of pumps keeps or breaks, and what is only worth knowing."""

from ...core.api import N_, Rule

SHORT_FLOW = Rule(
    "short_flow",
    N_("The pumps give less than the wanted flow"),
    N_("Run more pumps, put some in series, or enlarge the main."),
)
EXCESS_FLOW = Rule(
    "excess_flow",
    N_("The pumps give far more than the wanted flow"),
    N_("Throttle, trim or slow the pump."),
)
OVER_CLASS = Rule(
    "over_class",
    N_("At this flow the pressure in the main is above its class"),
    N_("Throttle, trim or slow the pump, or design the main for this flow."),
)
OFF_CURVE = Rule(
    "off_curve",
    N_("The pump would run outside its curve"),
    N_("Give more of the curve, or choose another pump."),
)
OVER_YIELD = Rule(
    "over_yield",
    N_("The flow is more than the well yields"),
    N_("Throttle, trim or slow the pump."),
)
OVER_TRIM = Rule(
    "over_trim", N_("The impeller would be trimmed too far"), N_("Choose a smaller pump.")
)
TOO_SLOW = Rule("too_slow", N_("The speed would be too low"), N_("Choose a smaller pump."))
NO_START = Rule(
    "no_start",
    N_("With no flow the pump's head is under the static lift, so it cannot start delivering"),
    N_("Choose a pump whose curve falls from the start, or one with more head."),
)
CAVITATION = Rule(
    "cavitation",
    N_("Too little NPSH margin"),
    N_("Lower the pump axis, enlarge the suction, or choose a slower pump."),
)
UNCOVERED = Rule(
    "uncovered", N_("The submersible pump has too little water over it"), N_("Lower AXIS_M.")
)
NOT_SUBMERSIBLE = Rule(
    "not_submersible",
    N_("The water is in a borehole, and this pump is not submersible"),
    N_("Add a submersible pump to the table."),
)
TOO_WIDE = Rule(
    "too_wide", N_("The pump does not fit in the casing"), N_("Choose a slimmer, faster pump.")
)

OUT_OF_BAND = Rule("out_of_band", N_("The pump runs outside the band around its best efficiency"))
HUMP = Rule(
    "hump",
    N_("The curve has a hump, and the duty is taken on its falling side"),
    N_("Keep the head under the shut-off head, above all in parallel."),
)
RUNS_OUT = Rule(
    "runs_out",
    N_("With fewer pumps running, each would pass the end of its curve"),
    N_("Throttle them then."),
)
