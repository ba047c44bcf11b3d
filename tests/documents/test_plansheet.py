from concurrent.futures import ThreadPoolExecutor

import ezdxf
import numpy as np
import processing
import pytest
import shapely
from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsPrintLayout,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsReadWriteContext,
)
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtXml import QDomDocument

from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.documents.contours import trace_contours
from aep.aep_plugin.documents.plan import CROWDED_LAYER, draw_plan
from aep.aep_plugin.documents.plan_content import PlanContent
from aep.aep_plugin.documents.plan_sheets import plan_windows
from aep.processing.render.maps import map_png
from aep.tests.documents import made_up
from aep.tests.documents.test_longprofile import pdf_text
from aep.tests.support.layers import column, layer, lines, opened, points
from aep.tests.support.running import qgis_process, run
from aep.tests.support.town import town_inputs

A3 = 1


@pytest.fixture
def town():
    return town_inputs("water", 0.25)


def items(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


def test_the_sheet_has_its_legend_scale_and_literal_title(town, tmp_path):
    name = "<b> [% 1+1 %]"
    plan = run(
        "plansheet",
        **town,
        PAPER=A3,
        PROJECT_NAME=name,
        AS_STYLED=True,
        OUTPUT=tmp_path / "plan.pdf",
    )
    text = pdf_text(plan["OUTPUT"])
    for words in ("Legend", "Tank", "Old town", "Contour (m)", f"1:{plan['SCALE']:.0f}", name):
        assert words in text
    assert plan["SHEETS"] == text.count("\f") == 1


def test_a_plan_says_what_its_labels_are_and_when_it_drops_them(tmp_path):
    sewer = lines([[(0, 0), (60, 0)]])
    ends = points([(0, 0), (60, 0)], survey_m=[10.0, 9.0], kind=["manhole", "outfall"])
    files = {f"OUTPUT_{key}": tmp_path / f"{key}.gpkg" for key in ("PIPES", "NODES")}
    run("designsewer", PIPES=sewer, NODES=ends, **files)
    given = {key[7:]: path for key, path in files.items()} | {"OUTPUT": tmp_path / "plan.pdf"}
    given["AS_STYLED"] = True
    assert "no label" in run("plansheet", **given, PAPER=A3, PLAN_SCALE=5000).warnings
    assert "no label" not in run("plansheet", **given, PAPER=A3, PLAN_SCALE=500).warnings
    assert "Invert level" in " ".join(pdf_text(given["OUTPUT"]).split())


def test_the_layout_joins_the_project_and_its_template_loads(town, tmp_path):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    template = tmp_path / "plan.qpt"
    wanted = {"LAYOUT_NAME": "Plan", "PLAN_SCALE": 1000, "OUTPUT_TEMPLATE": str(template)}
    sheets = processing.run("aep:plansheet", {**town, **wanted}, context=context)["SHEETS"]
    layout = project.layoutManager().layoutByName("Plan")
    assert layout.pageCollection().pageCount() == len(items(layout, QgsLayoutItemLegend)) == sheets
    for bar in items(layout, QgsLayoutItemScaleBar):
        shown = bar.linkedMap()
        assert shown.extent().width() == pytest.approx(shown.rect().width())
        assert all(project.mapLayer(each.id()) for each in shown.layers())
    document, loaded = QDomDocument(), QgsPrintLayout(project)
    document.setContent(template.read_text("utf-8"))
    assert loaded.loadFromTemplate(document, QgsReadWriteContext())[1]
    assert len(items(loaded, QgsLayoutItemMap)) == 2 * sheets > 2
    with pytest.raises(QgsProcessingException, match="already has a layout"):
        processing.run("aep:plansheet", {**town, **wanted}, context=context)


def test_sheets_cover_every_pipe_and_none_is_empty():
    pipes = made_up.mains(1).network.lines
    _, windows = plan_windows(pipes, (300, 250), 1000)
    sheets = shapely.box(*windows.T)
    assert shapely.union_all(sheets).covers(shapely.union_all(pipes))
    assert shapely.intersects(sheets, shapely.union_all(pipes)).all()
    assert shapely.area(sheets) == pytest.approx(300 * 250)


def test_too_many_sheets_are_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="more than 100 sheets"):
        run("plansheet", **town_inputs("water"), PLAN_SCALE=50, OUTPUT=tmp_path / "plan.pdf")


def test_the_dxf_lies_where_the_pipes_do(town, tmp_path):
    path = run("plansheet", **town, DN_EXPR="110", OUTPUT_DXF=tmp_path / "plan.dxf")["OUTPUT_DXF"]
    document = ezdxf.readfile(path)
    audit = document.audit()
    assert (audit.errors, audit.fixes, document.units) == ([], [], ezdxf.units.M)
    pipes = document.modelspace().query('LWPOLYLINE[layer=="PIPES_110"]')
    drawn = shapely.MultiLineString([pipe.get_points("xy") for pipe in pipes])
    given = shapely.multilinestrings(column(town["PIPES"], "shape"))
    assert drawn.hausdorff_distance(given) < 1e-3
    (view,) = document.viewports.get("*Active")
    seen = shapely.Point(view.dxf.center).buffer(view.dxf.height / 2, cap_style="square")
    assert seen.covers(given)
    assert seen.area < 4 * given.envelope.area


def test_a_dxf_from_feet_is_in_metres(tmp_path):
    line = shapely.LineString([(5e6, 3.9e6), (5e6 + 1000, 3.9e6)])
    pipes = layer("LineString", [line], crs="EPSG:3547")
    path = run("plansheet", PIPES=pipes, OUTPUT_DXF=tmp_path / "plan.dxf")["OUTPUT_DXF"]
    (pipe,) = ezdxf.readfile(path).modelspace().query('LWPOLYLINE[layer=="PIPES"]')
    assert shapely.LineString(pipe.get_points("xy")).length == pytest.approx(304.8, rel=1e-3)


def test_plan_labels_keep_apart_and_none_is_lost():
    sewer = made_up.sewer(4)
    texts = draw_plan(PlanContent(sewer), 1000, Progress()).texts
    assert sum("CL " in text.text for text in texts) == sewer.network.node_count
    rooms = shapely.polygons([text.corners for text in texts if text.layer != CROWDED_LAYER])
    first, second = shapely.STRtree(rooms).query(rooms, "intersects")
    assert len(rooms) > len(texts) / 2
    assert (first == second).all()


def test_contours_of_a_cone_are_circles():
    contours = trace_contours(lambda xy: np.hypot(*xy.T) / 10, np.array([-99, -99, 99, 99]), 1)
    assert len(contours.lines) > 20
    for line, level in zip(*contours):
        assert np.hypot(*shapely.get_coordinates(line).T) == pytest.approx(10 * level, abs=0.05)


def test_a_map_is_the_same_from_another_thread(town):
    files = [town["NODES"], town["PIPES"], town["CATCHMENTS"], town["DEM"]]
    here = QImage.fromData(map_png(files, width_mm=100))
    with ThreadPoolExecutor(1) as pool:
        assert QImage.fromData(pool.submit(map_png, files, 100).result()) == here
    pipes = opened(town["PIPES"])
    (entry,) = pipes.renderer().legendSymbolItems()
    colour = entry.symbol().color().rgb()
    assert here.width() == 1000
    assert sum(here.pixel(x, 300) == colour for x in range(1000)) > 10


def test_sheets_through_qgis_process(town, tmp_path):
    plan = qgis_process("plansheet", **town, PAPER=A3, OUTPUT=tmp_path / "plan é.pdf")
    assert "TANK" in pdf_text(plan["OUTPUT"])
    del town["CATCHMENTS"]
    profile = qgis_process("longprofile", **town, PATH_NODES="TANK;J1", OUTPUT=tmp_path / "a.pdf")
    assert "Chosen path: TANK to J1" in pdf_text(profile["OUTPUT"])
