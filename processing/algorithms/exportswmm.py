"""A sewer as a SWMM input file."""

from __future__ import annotations

from ...aep_plugin.exchange.swmm import swmm_text
from ...aep_plugin.exchange.swmm_rain import SwmmCriteria
from ...aep_plugin.i18n import N_, tr
from .. import groups, standard
from ..algorithm import Algorithm
from ..fields import common as f
from ..job import Job
from ..parameters import CriteriaSet, FileOutput
from ..sewer import parameters
from ..sewer.export import sewer_layers


class ExportSwmm(Algorithm):
    TITLE = N_("Export to SWMM")
    GROUP = groups.EXCHANGE
    HELP = N_(
        "Writes the pipes and nodes of a sewer design or check as a SWMM 5 file that runs as it "
        "is, with dynamic-wave routing.\n\n"
        "By default the inflows rise for 15 minutes, and then every pipe carries its steady "
        "design flow. Where peaks that meet do not add up, a node's inflow is negative. A design "
        "storm falls instead on each pipe's own subcatchment, on top of the foul flow.\n\n"
        "A lift station becomes a sump and a pump, which stands for its rising main too. Ids that "
        "SWMM would refuse are changed, with the original in a comment."
    )
    PARAMETERS = (
        standard.pipes(*parameters.PIPE_FIELDS),
        standard.nodes(f.LEVEL_M, f.BASE_LS, required=True),
        CriteriaSet(SwmmCriteria, "sewer"),
        standard.JOINING,
        standard.DEM_CRITERIA,
        standard.SETTINGS,
        FileOutput("OUTPUT", N_("SWMM file"), ("inp",), required=True),
    )

    def execute(self, job: Job) -> None:
        layers = sewer_layers(job.site(needs_ground=False))
        job.log.stage(tr("Writing the SWMM file"), 90)
        text = swmm_text(layers, job.criteria(SwmmCriteria), job.log)
        job.path("OUTPUT").write_text(text, encoding="utf-8")
