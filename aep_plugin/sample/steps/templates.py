"""Empty input layers to draw a project in."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingParameterCrs

from ....processing.templates.layers import TEMPLATES, StudyKind, TemplateCriteria, create_layer
from ....processing.templates.snapping import turn_on_snapping
from ...core import groups
from ...core.declarations import CriteriaSet, FileOutput
from ...core.i18n import N_, tr
from ...core.job import Job, Plain
from ...core.problems import InputError
from ...core.step import Step


class Templates(Step):
    title = N_("Start a project (empty layers)")
    group = groups.PREPARE
    help = N_(
        "Makes a GeoPackage of empty layers to draw in: pipes, nodes, catchments, consumers and a "
        "pipe catalogue. They have the fields that the designs read, with forms, value lists, "
        "units and checks. Every field may be left empty.\n\n"
        "The layers are added to the project, and snapping is turned on so that lines meet. An "
        "existing file is never replaced."
    )
    PARAMETERS = (
        CriteriaSet(TemplateCriteria, "templates"),
        Plain(QgsProcessingParameterCrs, "CRS", N_("CRS"), {"defaultValue": "ProjectCrs"}),
        FileOutput("OUTPUT", N_("GeoPackage"), ("gpkg",), required=True),
    )

    def execute(self, job: Job) -> None:
        crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
        if not crs.isValid():
            raise InputError("no_crs", N_("choose the CRS in which the layers are to be drawn."))
        final = job.given.writer.final_path("OUTPUT")
        if final.exists():
            text = N_("{path} exists, and may hold your work. Choose another name.")
            raise InputError("output_exists", text, path=final)
        study = job.criteria(TemplateCriteria).study
        chosen = [t for t in TEMPLATES if study is StudyKind.ALL or study in t.studies]
        job.log.stage(tr("Making the layers"), 95)
        for number, template in enumerate(chosen):
            job.log.step(number / len(chosen))
            create_layer(template, job.path("OUTPUT"), crs)
        self._to_load = {f"{final}|layername={t.name}": tr(t.title) for t in chosen}
        job.summarise(tr("Layers made: {names}.").format(names=", ".join(t.name for t in chosen)))

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        project = context.project()
        if project is not None:
            turn_on_snapping(project)
            for order, (source, title) in enumerate(self._to_load.items()):
                details = QgsProcessingContext.LayerDetails(title, project)
                details.forceName, details.layerSortKey = True, order
                details.groupName = tr("AEP inputs")
                context.addLayerToLoadOnCompletion(source, details)
        return {}
