"""The calculation note of a whole study."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from qgis.core import Qgis, QgsProcessingParameterFile, QgsProcessingParameterMultipleLayers

from ....processing.render.note.odt import odt_bytes
from ....processing.render.note.pdf import pdf_bytes
from ....processing.render.note.typeset import typeset
from ...core import groups
from ...core.criteria import Criteria, criterion
from ...core.declarations import CriteriaSet, FileOutput
from ...core.i18n import N_, tr
from ...core.job import Job, Plain
from ...core.note.blocks import TitlePage
from ...core.note.lettering import single_line
from ...core.resources import version
from ...core.step import Step
from ..note.compose import compose
from ..note.sources import read_study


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
        "them. Nothing is retyped: each layer is tied to its run by its numbers, whatever its "
        "name. A layer that was edited after its run is listed apart, with a warning.\n\n"
        "To tell apart two runs of one algorithm, give their settings tables telling names."
    )
    OPENS_LAYERS = True
    PARAMETERS = (
        Plain(
            QgsProcessingParameterMultipleLayers,
            "LAYERS",
            N_("Result layers and their settings tables"),
            {"layerType": Qgis.ProcessingSourceType.Vector, "optional": True},
        ),
        Plain(
            QgsProcessingParameterFile,
            "FOLDER",
            N_("Or a folder of results"),
            {"behavior": Qgis.ProcessingFileParameterBehavior.Folder, "optional": True},
        ),
        CriteriaSet(NoteCriteria, "note"),
        FileOutput("OUTPUT", N_("Calculation note"), ("pdf", "odt"), by_default=True),
        FileOutput("OUTPUT_ODT", N_("Editable note"), ("odt",)),
    )

    def execute(self, job: Job) -> None:
        criteria = job.criteria(NoteCriteria)
        job.log.stage(tr("Reading the results"), 20)
        study = read_study(job)
        job.log.stage(tr("Writing the chapters"), 60)
        blocks = list(typeset(compose(study, job.log), criteria.max_rows, job.log))
        for name, until_pct in (("OUTPUT", 85), ("OUTPUT_ODT", 95)):
            if job.wants(name):
                job.log.stage(tr("Laying out the pages"), until_pct)
                path = job.path(name)
                render = odt_bytes if path.suffix.lower() == ".odt" else pdf_bytes
                path.write_bytes(render(_title_page(criteria), blocks, job.log))
        job.summarise(tr("Runs in the note: {count}.").format(count=len(study.runs)))


def _title_page(criteria: NoteCriteria) -> TitlePage:
    details = (
        (tr("Client"), single_line(criteria.client)),
        (tr("Author"), single_line(criteria.author)),
        (tr("Date"), date.today().isoformat()),
        (tr("Computed with"), f"AEP {version()}"),
    )
    given = [(label, text) for label, text in details if text]
    title, kind = single_line(criteria.title), tr("Calculation note")
    return TitlePage(title or kind, kind if title else "", given)
