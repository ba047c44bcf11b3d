"""A sketch and a list of parts for each junction of a water network."""

from ...core import groups, standard
from ...core.api import N_, InputError, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet, FileOutput, Result
from ...terrain.criteria import TERRAIN
from ...water.fittings.settled import FITTINGS
from ...works.reading import NODE_FIELDS, PIPE_FIELDS, read_works
from ..node_book import NodeBook
from ..node_sheets import node_sheets
from ..paper import SheetCriteria
from ..profile_sheets import SheetSet
from ..results import SHEETS

OUTPUT = FileOutput("OUTPUT", N_("Node details"), ("pdf", "svg"), by_default=True)
OUTPUT_DXF = FileOutput("OUTPUT_DXF", N_("Node details for CAD"), ("dxf",))
DETAILS = Result("DETAILS", N_("Nodes drawn"))


class NodeDetails(Step):
    title = N_("Node details")
    group = groups.DELIVER
    help = N_(
        "Draws each node of a water network that has a fitting: its pipes as they leave it, its "
        "tees, bends, reducers, valves, hydrant and thrust blocks, and their list. The fittings "
        "between the nodes follow, and then the totals, which are those of the bill of new "
        "work.\n\n"
        "Give the pipes, the nodes and the fittings of one design. The DXF is in millimetres of "
        "paper."
    )
    inputs = (
        standard.pipes(*PIPE_FIELDS),
        standard.nodes(*NODE_FIELDS),
        FITTINGS.needed(),
        standard.SETTINGS,
    )
    criteria = (*TERRAIN, CriteriaSet(SheetCriteria, "details"))
    outputs = (OUTPUT, OUTPUT_DXF, SHEETS, DETAILS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        fittings = given[FITTINGS]
        site, works = read_works(given, new_work_only=True)
        if not works.parts.covers:
            text = N_("these are not the fittings of a water network. Give those of its design.")
            raise InputError("not_water_fittings", text, FITTINGS.name)
        progress.stage(tr("Drawing the nodes"), 90)
        book = NodeBook(site, works, fittings)
        sheets, count = node_sheets(book, given.criteria(SheetCriteria), progress)
        drawn = SheetSet(sheets)
        line = tr("Nodes drawn: {count}. Sheets: {sheets}.").format(count=count, sheets=len(sheets))
        return Outputs(
            {OUTPUT: drawn, OUTPUT_DXF: drawn, SHEETS: len(sheets), DETAILS: count}, [line]
        )
