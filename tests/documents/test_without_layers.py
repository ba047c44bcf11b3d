"""Plans and the note are also drawn from tables that were never layers."""

import pytest
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.inputs import Inputs
from aep.aep_plugin.core.kinds import NodeKind
from aep.aep_plugin.core.note.blocks import Map
from aep.aep_plugin.core.note.chapter import RecordedRun
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.settings import Settings
from aep.aep_plugin.core.standard import OUTPUT_NODES, OUTPUT_PIPES, OUTPUT_SETTINGS
from aep.aep_plugin.core.step import find_step
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.documents.note.compose import compose
from aep.aep_plugin.documents.note.sources import NoteSources
from aep.aep_plugin.documents.steps.plansheet import OUTPUT
from aep.processing.render.layout import PlanLayout
from aep.processing.render.maps import map_picture
from aep.tests.support.layers import CRS
from aep.tests.support.note import pdf_text

pytestmark = pytest.mark.usefixtures("qgis_app")


def performed(step_id, **values):
    step = find_step(step_id)
    return step.perform(Inputs(step, values, Progress()))


@pytest.fixture
def sewer():
    ends = [(500_000, 4e6), (500_060, 4e6)]
    columns = {f.SURVEY_M: [10.0, 9.0], f.NODE_KIND: [NodeKind.MANHOLE, NodeKind.OUTFALL]}
    pipes = Table({f.PIPE_ID: ["High Street"]}, shapely.linestrings([ends]))
    return performed("designsewer", PIPES=pipes, NODES=Table(columns, shapely.points(ends)))


def test_a_plan_shows_tables_in_their_own_style(sewer, tmp_path):
    plan = performed(
        "plansheet", PIPES=sewer[OUTPUT_PIPES], NODES=sewer[OUTPUT_NODES], AS_STYLED=True
    )[OUTPUT]
    project = QgsProject()
    layout = PlanLayout(plan, QgsCoordinateReferenceSystem(CRS), project, Progress())
    layout.save(tmp_path / "plan.pdf")
    text = pdf_text(tmp_path / "plan.pdf")
    for words in ("Pipes", "Outfall", "Fill", "Ø"):
        assert words in text


def test_a_run_that_is_built_directly_gets_its_chapter_and_its_map(sewer):
    layers = {each.name: sewer[each] for each in (OUTPUT_PIPES, OUTPUT_NODES)}
    run = RecordedRun("foul", Settings.read(sewer[OUTPUT_SETTINGS]), layers)
    (drawn,) = (b for b in compose(NoteSources([run]), None, Progress()) if isinstance(b, Map))
    assert drawn.tables == [sewer[OUTPUT_NODES], sewer[OUTPUT_PIPES]]
    width_mm, height_mm = map_picture(drawn, QgsCoordinateReferenceSystem(CRS)).size_mm
    assert width_mm > height_mm > 50
