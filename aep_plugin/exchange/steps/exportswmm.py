"""Exports a sewer as a SWMM input file."""

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet, FileOutput
from ...sewer.built import read_sewer
from ...sewer.declarations import PIPE_FIELDS
from ...sewer.structures.fields import LIMIT_LS, TAIL_M
from ...terrain.criteria import TERRAIN
from ...terrain.levelling import read_site
from ..swmm import swmm_text
from ..swmm_model import SwmmModel
from ..swmm_rain import SwmmCriteria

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
        "SWMM would refuse are changed, with the original in a comment."
    )
    inputs = (
        standard.pipes(*PIPE_FIELDS),
        standard.nodes(f.LEVEL_M, f.BASE_LS, LIMIT_LS, TAIL_M, required=True),
        standard.SETTINGS,
    )
    criteria = (CriteriaSet(SwmmCriteria, "sewer"), *TERRAIN)
    outputs = (OUTPUT,)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        model = SwmmModel.of(read_sewer(read_site(given, needs_ground=False)))
        progress.stage(tr("Writing the SWMM file"), 90)
        return Outputs({OUTPUT: swmm_text(model, given.criteria(SwmmCriteria), progress)})
