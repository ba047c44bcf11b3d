"""The calculation note of a whole study."""

from dataclasses import dataclass, replace
from datetime import date

from ...core import groups
from ...core.api import N_, Criteria, Inputs, Outputs, Progress, Step, criterion, tr
from ...core.declarations import CriteriaSet, FileOutput, FolderInput, TablesInput
from ...core.note.blocks import CalculationNote, TitlePage
from ...core.note.lettering import single_line
from ...core.resources import version
from ..note.compose import compose
from ..note.own_text import OWN_TEXT
from ..note.sources import sort_into_runs

LAYERS = TablesInput("LAYERS", N_("Result layers and their settings tables"), N_("Layer"))
FOLDER = FolderInput("FOLDER", N_("Or a folder of results"), N_("Layer"))
OUTPUT = FileOutput("OUTPUT", N_("Calculation note"), ("pdf", "odt"), by_default=True)
OUTPUT_ODT = FileOutput("OUTPUT_ODT", N_("Editable note"), ("odt",))


@dataclass(frozen=True)
class NoteCriteria(Criteria):
    title: str = criterion("", N_("Title of the project"), advanced=False)
    client: str = criterion("", N_("Client"), advanced=False)
    author: str = criterion("", N_("Author"), advanced=False)
    max_rows: int = criterion(1000, N_("Most rows shown in a table"), 10, 50_000)


class Report(Step):
    title = N_("Calculation note")
    group = groups.DELIVER
    help = N_(
        "Writes one calculation note from whichever results you have, as PDF and as an ODT that "
        "you can edit. Each run gets a chapter with the assumptions really used, the formulas, "
        "the tables, the map, the charts and every broken rule.\n\n"
        "Choose the result layers together with their settings tables, or the folder that holds "
        "them. Nothing is retyped: each layer is tied to its run by its content, whatever its "
        "name. A layer that was edited after its run is listed apart. A run that is stale, or that "
        "was done again, is named and left out of the estimate.\n\n"
        "To tell apart two runs of one algorithm, give their settings tables telling names."
    )
    inputs = (LAYERS, FOLDER, OWN_TEXT)
    criteria = (CriteriaSet(NoteCriteria, "note"),)
    outputs = (OUTPUT, OUTPUT_ODT)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        criteria = given.criteria(NoteCriteria)
        progress.stage(tr("Reading the results"), 20)
        sources = sort_into_runs([*(given.get(FOLDER) or ()), *(given.get(LAYERS) or ())], progress)
        sources = replace(sources, runs=[replace(run, to_map=given.to_map) for run in sources.runs])
        progress.stage(tr("Writing the chapters"), 60)
        blocks = list(compose(sources, given.get(OWN_TEXT), progress))
        note = CalculationNote(title_page(criteria), blocks, criteria.max_rows)
        line = tr("Runs in the note: {count}.").format(count=len(sources.runs))
        return Outputs({OUTPUT: note, OUTPUT_ODT: note}, [line])


def title_page(criteria: NoteCriteria) -> TitlePage:
    details = (
        (tr("Client"), single_line(criteria.client)),
        (tr("Author"), single_line(criteria.author)),
        (tr("Date"), date.today().isoformat()),
        (tr("Computed with"), f"AEP {version()}"),
    )
    given = [(label, text) for label, text in details if text]
    title, kind = single_line(criteria.title), tr("Calculation note")
    return TitlePage(title or kind, kind if title else "", given)
