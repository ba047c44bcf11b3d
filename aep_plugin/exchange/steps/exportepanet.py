"""A water network as an EPANET input file."""

from __future__ import annotations

import shapely

from ...core import fields as f
from ...core import groups
from ...core.declarations import FileOutput
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.step import Step
from ...water import declarations as water
from ...water.network import read_water
from ...water.operation import TimeCriteria
from ..epanet_fit import Export
from ..epanet_units import ExportCriteria
from ..epanet_write import write_epanet


class ExportEpanet(Step):
    title = N_("Export to EPANET")
    group = groups.EXCHANGE
    help = N_(
        "Writes the network as an EPANET input file (.inp): the very model that Solve water "
        "network would solve from the same inputs. Nodes that come from a solve or a design keep "
        "their computed demands, unless you give catchments or consumers again.\n\n"
        "Ids are made valid and unique, with the original in a comment. EPANET has no share for "
        "minor losses, so pipes are lengthened by it. The log tells of any other change."
    )
    PARAMETERS = (
        *water.network_inputs(),
        water.EXPORT,
        FileOutput("OUTPUT", N_("EPANET input file"), ("inp",), required=True),
    )

    def execute(self, job: Job) -> None:
        study = read_water(job.given, earlier_demand=True)
        network, to_map = study.site.network, job.frame.to_output
        job.log.stage(tr("Writing the file"), 90)
        export = Export(
            study.sized_model(),
            study.operation,
            job.criteria(TimeCriteria),
            study.nodes[f.NODE_ID],
            study.pipes[f.PIPE_ID],
            shapely.get_coordinates(to_map(shapely.points(network.xy))),
            to_map(network.lines),
            job.criteria(ExportCriteria).flow_unit,
        )
        job.path("OUTPUT").write_text(write_epanet(export, job.log), encoding="utf-8")
        line = tr("Links: {links}. Nodes: {nodes}. Demand: {demand:.2f} L/s.")
        demand = 1000 * study.model.demand.clip(min=0).sum()
        job.summarise(
            line.format(links=network.pipe_count, nodes=network.node_count, demand=demand)
        )
