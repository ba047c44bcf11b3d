"""An EPANET input file as layers and a settings table."""

from dataclasses import asdict, replace

from ...core import groups
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CrsInput, FileInput
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES, OUTPUT_SETTINGS
from ...core.style import NodeStyle
from ...water.declarations import HEAD_LOSS, OUTFLOW, TIME
from ...water.quality.criteria import CHLORINE
from ...water.styles import IMPORTED_PIPES
from ..epanet_lines import INPUT, read_file
from ..epanet_quality import chlorine_of
from ..epanet_read import read_epanet
from ..epanet_units import EXPORT

FILE = FileInput(INPUT, N_("EPANET input file"), "EPANET (*.inp *.INP);;* (*)")
CRS = CrsInput("CRS", N_("CRS of its coordinates"))


class ImportEpanet(Step):
    title = N_("Import from EPANET")
    group = groups.EXCHANGE
    help = N_(
        "Reads an EPANET input file (.inp), in any units, into pipes, nodes and a settings table "
        "in metres and litres a second. Keep the three together: given to Solve water network "
        "with nothing else set, they give EPANET's result.\n\n"
        "The file does not say where it lies, so give the CRS of its coordinates if you know it. "
        "Lengths come from the file, not from the drawing.\n\n"
        "Controls, rules and leakage are run, and so is chlorine with one dose and the global "
        "rates of decay. The rest of water quality, energy and any other section are kept in the "
        "settings table, named at each solve, and written again on export."
    )
    inputs = (FILE, CRS)
    outputs = (OUTPUT_PIPES, OUTPUT_NODES, OUTPUT_SETTINGS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        path = given[FILE]
        progress.stage(tr("Reading the file"), 50)
        model = read_epanet(read_file(path), progress)
        options, found = model.options, Outputs(crs=given.get(CRS))
        found[OUTPUT_PIPES] = replace(model.pipes, style=IMPORTED_PIPES)
        found[OUTPUT_NODES] = replace(model.nodes, style=NodeStyle())
        found.record.put_all(HEAD_LOSS.section, asdict(options.head_loss))
        found.record.put_all(OUTFLOW.section, asdict(options.outflow))
        found.record.put_all(TIME.section, asdict(options.time))
        found.record.put(EXPORT.section, "flow_unit", options.units.flow)
        found.record.put_all(CHLORINE.section, chlorine_of(model.library.kept, model.nodes))
        for entry in model.library.entries():
            found.record.put(*entry)
        line = tr("Links: {links}. Nodes: {nodes}. The file's flows are in {unit}.")
        unit = options.units.flow.value
        found.say(line.format(links=len(model.pipes), nodes=len(model.nodes), unit=unit))
        found.say(tr("To solve it, also give its settings table, under Advanced Parameters."))
        return found
