"""Empty input layers to draw a project in."""

from ...core import groups
from ...core.api import N_, InputError, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet, CrsInput, FileOutput
from ..templates import TEMPLATES, EmptyLayers, StudyKind, TemplateCriteria

CRS = CrsInput("CRS", N_("CRS"), required=True)
OUTPUT = FileOutput("OUTPUT", N_("GeoPackage"), ("gpkg",), required=True, replaces=False)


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
    inputs = (CRS,)
    criteria = (CriteriaSet(TemplateCriteria, "templates"),)
    outputs = (OUTPUT,)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        crs = given.get(CRS)
        if crs is None:
            raise InputError("no_crs", N_("choose the CRS in which the layers are to be drawn."))
        study = given.criteria(TemplateCriteria).study
        chosen = [t for t in TEMPLATES if study is StudyKind.ALL or study in t.studies]
        line = tr("Layers made: {names}.").format(names=", ".join(t.name for t in chosen))
        return Outputs({OUTPUT: EmptyLayers(chosen, crs)}, [line])
