"""Dimensioned drawings of the works that a design has sized."""

from collections.abc import Iterator, Sequence

from ...core import groups, standard
from ...core.api import N_, InputError, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet, FileOutput
from ...core.note.chapter import RecordedRun
from ..details.sewer_works import sewer_details
from ..details.sheet import WorksDetail, detail_sheet, room_on
from ..details.station import station_details
from ..details.tank import tank_details
from ..details.trench import trench_details
from ..details.vessel import vessel_details
from ..details.view import Point
from ..note.sources import sort_into_runs
from ..paper import SheetCriteria
from ..profile_sheets import SheetSet
from ..results import SHEETS
from .report import FOLDER, LAYERS

OUTPUT = FileOutput("OUTPUT", N_("Drawings of the works"), ("pdf", "svg"), by_default=True)
OUTPUT_DXF = FileOutput("OUTPUT_DXF", N_("Drawings of the works, for CAD"), ("dxf",))


class DrawWorks(Step):
    title = N_("Drawings of the works")
    group = groups.DELIVER
    help = N_(
        "Draws each tank with its pipework and reinforcement, each pumping station, air vessel, "
        "lift station, overflow and basin, and the typical manholes and trenches. The dimensions "
        "and levels are those of the design.\n\n"
        "Give the results with their settings tables, as for the calculation note. The DXF is in "
        "millimetres of paper."
    )
    inputs = (LAYERS, FOLDER, standard.SETTINGS)
    criteria = (CriteriaSet(SheetCriteria, "details", without=("sheet_title",)),)
    outputs = (OUTPUT, OUTPUT_DXF, SHEETS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        criteria = given.criteria(SheetCriteria)
        progress.stage(tr("Reading the results"), 30)
        sources = sort_into_runs([*(given.get(FOLDER) or ()), *(given.get(LAYERS) or ())], progress)
        progress.stage(tr("Drawing the works"), 90)
        details = list(_details([run for run in sources.runs if not run.doubt], room_on(criteria)))
        if not details:
            text = N_(
                "there is nothing to draw. Give the results of a tank's structure, a pumping "
                "station, an air vessel, a sewer design or a bill, with their settings tables."
            )
            raise InputError("no_works", text)
        sheets = []
        for number, detail in enumerate(details, 1):
            progress.step(number / len(details))
            sheets.append(detail_sheet(detail, criteria, number, len(details)))
        drawn = SheetSet(sheets)
        line = tr("Sheets: {count}.").format(count=len(sheets))
        return Outputs({OUTPUT: drawn, OUTPUT_DXF: drawn, SHEETS: len(sheets)}, [line])


def _details(runs: Sequence[RecordedRun], room: Point) -> Iterator[WorksDetail]:
    for algorithm, draw in (
        ("pumpstation", lambda run, room: station_details(run, runs, room)),
        ("sizevessel", vessel_details),
        ("tankstructure", lambda run, room: tank_details(run, runs, room)),
        ("designsewer", sewer_details),
        ("quantities", trench_details),
    ):
        for run in runs:
            yield from draw(run, room) if run.algorithm == algorithm else ()
