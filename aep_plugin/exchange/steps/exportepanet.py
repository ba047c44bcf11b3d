"""A water network as an EPANET input file."""

import shapely

from ...core import fields as f
from ...core import groups
from ...core.api import N_, Inputs, Outputs, Progress, Step, Table, tr
from ...core.declarations import FileOutput
from ...water.declarations import CRITERIA, TIME, network_inputs
from ...water.demand.fields import YIELD_LS
from ...water.fields import OUTFLOW_LS
from ...water.from_fields import leak_areas
from ...water.network import read_library, read_water
from ...water.operation import TimeCriteria
from ...water.quality.criteria import CHLORINE, DOSE_MGL, ChlorineCriteria
from ...water.village.criteria import VILLAGE
from ...water.village.fields import AS_BUILT
from ..epanet_fit import Export
from ..epanet_springs import with_idle_inlets_shut, with_yields
from ..epanet_taps import with_open_taps
from ..epanet_units import EXPORT, ExportCriteria
from ..epanet_write import write_epanet

OUTPUT = FileOutput("OUTPUT", N_("EPANET input file"), ("inp",), required=True)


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
    inputs = network_inputs()
    criteria = (*CRITERIA, TIME, CHLORINE, EXPORT)
    outputs = (OUTPUT,)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        water = read_water(given, earlier_demand=True)
        network = water.site.network
        progress.stage(tr("Writing the file"), 90)
        export = Export(
            water.sized_model(),
            water.operation,
            given.criteria(TimeCriteria),
            water.nodes[f.NODE_ID],
            water.pipes[f.PIPE_ID],
            shapely.get_coordinates(given.to_map(shapely.points(network.xy))),
            given.to_map(network.lines),
            given.criteria(ExportCriteria).flow_unit,
            leak_areas(water.pipes, network.laid_m) if water.model.leaks else None,
            read_library(given, water.site),
            given.criteria(ChlorineCriteria),
            {
                name: dose
                for name, dose in zip(water.nodes[f.NODE_ID], water.nodes[DOSE_MGL])
                if dose >= 0
            },
        )
        if given.criteria(ExportCriteria).open_taps:
            loss = VILLAGE.criteria["tap_loss_m"]
            tap_loss_m = given.settings.criterion(VILLAGE.section, "tap_loss_m", loss)
            taps = Table({field: water.site.node_result(field) for field in AS_BUILT})
            export = with_open_taps(with_idle_inlets_shut(export), taps, tap_loss_m, progress)
            yield_ls, drawn_ls = map(water.site.node_result, (YIELD_LS, OUTFLOW_LS))
            export = with_yields(export, yield_ls, drawn_ls, progress)
        line = tr("Links: {links}. Nodes: {nodes}. Demand: {demand:.2f} L/s.")
        demand = 1000 * water.model.demand.clip(min=0).sum()
        line = line.format(links=network.pipe_count, nodes=network.node_count, demand=demand)
        return Outputs({OUTPUT: write_epanet(export, progress)}, [line])
