"""Exports a sewer as a SWMM input file."""

from ...core import groups
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet, FileOutput
from ...sewer.rain_table import RAIN, with_rain
from ...terrain.criteria import TERRAIN
from ...terrain.levelling import read_site
from ..swmm_file import INPUTS, swmm_file
from ..swmm_rain import Inflows, SwmmCriteria

OUTPUT = FileOutput("OUTPUT", N_("SWMM file"), ("inp",), required=True)


class ExportSwmm(Step):
    title = N_("Export to SWMM")
    group = groups.EXCHANGE
    help = N_(
        "Writes the pipes and nodes of a sewer design or check as a SWMM 5 file that runs as it "
        "is, with dynamic-wave routing.\n\n"
        "By default the inflows rise for 15 minutes, and then every pipe carries its steady "
        "design flow. Where peaks that meet do not add up, a node's inflow is negative. A design "
        "storm falls instead on each pipe's own subcatchment, on top of the foul flow.\n\n"
        "A lift station becomes a sump and a pump, which stands for its rising main too. Ids that "
        "SWMM would refuse are changed, with the original in a comment.\n\n"
        "With the settings table of an import, the model is written as it came, but for your edits."
    )
    inputs = INPUTS
    criteria = (CriteriaSet(SwmmCriteria, "sewer"), *TERRAIN)
    outputs = (OUTPUT,)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        criteria = with_rain(given, given.criteria(SwmmCriteria))
        if given.get(RAIN) and criteria.inflows is Inflows.STEADY:
            text = N_("it is not used, since the inflows are steady. Choose a storm in INFLOWS.")
            progress.warn("rain_unused", text, RAIN.name)
        site = read_site(given, needs_ground=False)
        progress.stage(tr("Writing the SWMM file"), 90)
        return Outputs({OUTPUT: swmm_file(given, site, criteria).text})
