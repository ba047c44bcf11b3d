"""The codes of `status` and `advice` that the structures of a sewer add."""

from ...core.api import N_, Rule

LIMIT_TOO_LOW = Rule(
    "limit_too_low",
    N_("The limit does not let the dry-weather peak through"),
    N_("Raise limit_ls."),
)
OVER_LIMIT = Rule(
    "over_limit",
    N_("More water arrives than the outfall's limit"),
    N_("Place a basin or an overflow above it, or raise the limit."),
)
SLOW_TO_EMPTY = Rule(
    "slow_to_empty",
    N_("The basin would not be empty for the next storm"),
    N_("Raise its limit, give it a regulator, or raise MAX_EMPTY_H."),
)
DROWNED = Rule(
    "drowned",
    N_("Water from downstream drowns the weir or the outlet"),
    N_("Move it to higher ground, or lower or enlarge the pipes below it."),
)
TYPED_INFLOW = Rule(
    "typed_inflow",
    N_("A typed design flow enters the basin, but tells nothing of its volume"),
    N_("Give the area drained in place of fix_q_ls."),
)

SEPTIC = Rule(
    "septic",
    N_("Sewage stays long enough in the station and its main to turn septic"),
    N_("A treatment against hydrogen sulphide is needed, and is not in the estimate."),
)
# Ordinary submersible pumps that pass solids give no more head than this.
USUAL_HEAD_M = 50.0
HIGH_HEAD = Rule(
    "high_head",
    N_("The head is over 50 m, which is beyond the usual submersible pumps"),
    N_("It calls for pumps in series or a relay station, and for a check of the surge."),
    is_warning=True,
)
NO_OUTLET = Rule(
    "no_outlet",
    N_("The overflow's outlet is sized but not laid"),
    N_("Its route to a river remains to be drawn."),
)
NO_INLET = Rule(
    "no_inlet",
    N_("No sewer enters this structure"),
    N_("Those that should must have their direction fixed."),
)
SMALL_OUTLET = Rule(
    "small_outlet",
    N_("So small an outflow blocks easily"),
    N_("It needs a screen and a vortex regulator."),
)
BEYOND_RAIN = Rule(
    "beyond_rain",
    N_("The worst storm is outside the durations for which the rain holds"),
    N_("The volume must be confirmed with the local rain of such long storms."),
)
