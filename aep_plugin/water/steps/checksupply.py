"""Who goes short while each part of a water network is shut for a repair."""

from dataclasses import replace

from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step
from ...core.declarations import CriteriaSet
from ..declarations import ADVANCED_TIME, CRITERIA, network_inputs
from ..fittings.settled import FITTINGS
from ..network import at_its_weakest, read_water
from ..operation import TimeCriteria
from ..segments.check import MOST_SHORT, OUTPUT_SEGMENTS, SEGMENTS, check_supply
from ..segments.outages import OutageCriteria

_VALVES = replace(
    FITTINGS, help=N_("A design's fittings, or any points on the pipes, which are taken as valves.")
)


class CheckSupply(Step):
    title = N_("Check supply during repairs")
    group = groups.WATER
    help = N_(
        "Parts a water network into the segments that its isolating valves can shut, and shuts "
        "each in turn, at the peak hour and with the tanks at their floor_m. Counts the people "
        "who are then cut off or under the pressure that you set, in short_pop, and their demand "
        "in short_ls. People are counted at their nodes.\n\n"
        "The valves are those of the fittings, and the nodes whose kind is valve. With none, each "
        "pipe is shut alone.\n\n"
        "Pipes need their bore in diam_mm. The result of a design or of a solve brings its demand "
        "with it."
    )
    inputs = (*network_inputs()[:2], _VALVES, *network_inputs()[2:])
    criteria = (*CRITERIA, ADVANCED_TIME, CriteriaSet(OutageCriteria, "outages"))
    outputs = (
        *(standard.OUTPUT_PIPES, OUTPUT_SEGMENTS, standard.OUTPUT_SETTINGS),
        *(SEGMENTS, MOST_SHORT, standard.VIOLATIONS),
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        water = read_water(given, earlier_demand=True)
        return check_supply(given, at_its_weakest(water, given.criteria(TimeCriteria)))
