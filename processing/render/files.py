"""Saves what a step gives for a file output, in the format that the file's name ends with."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import singledispatch
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis

from ...aep_plugin.core.api import N_, InputError, Progress, tr
from ...aep_plugin.core.note.blocks import CalculationNote, Map
from ...aep_plugin.core.note.charts import chart_bytes
from ...aep_plugin.documents.paper import CRS_LAYER
from ...aep_plugin.documents.plan import CadPlan
from ...aep_plugin.documents.plan_sheets import NetworkPlan
from ...aep_plugin.documents.profile_sheets import ProfileCriteria, SheetSet, profile_sheets
from ...aep_plugin.documents.shapes import Drawing
from ...aep_plugin.terrain.profiles import Profiles
from ...aep_plugin.terrain.triangulation import LevelGrid
from ..layers.inputs import LayerInputs
from ..layers.rasters import write_raster
from .dxf import dxf_bytes
from .layout import PlanLayout
from .maps import map_picture
from .note.odt import odt_bytes
from .note.pdf import note_pdf_bytes
from .note.typeset import typeset
from .painting import SHEET_GAP_MM, pdf_bytes, png_bytes, svg_bytes

# A saver may return this. It runs on the main thread, with the file's final path and the context.
Afterwards = Callable[[Path, Any], None]


@singledispatch
def save(content: Any, path: Path, given: LayerInputs) -> Afterwards | None:
    """A chart has no entry of its own, because importing matplotlib takes half a second."""
    path.write_bytes(chart_bytes(content, path.suffix.lower().lstrip(".")))
    return None


@save.register
def _save_text(content: str, path: Path, given: LayerInputs) -> None:
    path.write_text(content, encoding="utf-8")


@save.register
def _save_bytes(content: bytes, path: Path, given: LayerInputs) -> None:
    path.write_bytes(content)


@save.register
def _save_profiles(content: Profiles, path: Path, given: LayerInputs) -> None:
    progress = given.progress
    progress.stage(tr("Drawing the long profiles"), 92)
    project = given.context.expressionContext().variable("project_title")
    profiles = replace(content, meanings=progress.meanings)
    try:
        drawn = profile_sheets(profiles, ProfileCriteria(project_name=project or ""), progress)
    except InputError as error:
        # The design itself is sound, and may have taken long.
        text = N_("No profile is written; draw some with the Long profile algorithm. {reason}")
        progress.warn("no_profiles", text, reason=progress.describe(error.problem))
        return
    save(drawn, path, given)


@save.register
def _save_sheets(content: SheetSet, path: Path, given: LayerInputs) -> None:
    given.progress.stage(tr("Writing the sheets"), 96)
    named = [_naming_crs(sheet, given.metric_crs) for sheet in content.sheets]
    write_sheets(path, content._replace(sheets=named), given.progress)


def _naming_crs(sheet: Drawing, crs: Any) -> Drawing:
    if not crs.isValid():
        return sheet
    text, name = tr("{item}: {detail}"), crs.authid() or crs.toProj()
    texts = [
        each._replace(text=text.format(item=each.text, detail=name))
        if each.layer == CRS_LAYER
        else each
        for each in sheet.texts
    ]
    return replace(sheet, texts=texts)


@save.register
def _save_cad_plan(content: CadPlan, path: Path, given: LayerInputs) -> None:
    path.write_bytes(dxf_bytes([content.drawing], content.scale, given.progress))
    if (crs := given.metric_crs).isValid():
        path.with_suffix(".prj").write_text(crs.toWkt(Qgis.CrsWktVariant.Wkt1Esri), "utf-8")
        text = tr("The DXF is in metres, in {crs}.")
        given.progress.show(text.format(crs=crs.authid() or crs.toProj()))


@save.register
def _save_grid(content: LevelGrid, path: Path, given: LayerInputs) -> None:
    crs = given.metric_crs
    wkt = crs.toWkt(Qgis.CrsWktVariant.Preferred) if crs.isValid() else ""
    write_raster(path, content.shape, content.corner, content.cell, wkt, [content.levels])


@save.register
def _save_plan(content: NetworkPlan, path: Path, given: LayerInputs) -> None:
    _laid_out(content, given).save(path)


@save.register
def _save_note(content: CalculationNote, path: Path, given: LayerInputs) -> None:
    progress, crs, is_odt = given.progress, given.metric_crs, path.suffix.lower() == ".odt"
    if content not in given.rendered:
        blocks = (map_picture(b, crs) if isinstance(b, Map) else b for b in content.blocks)
        given.rendered[content] = list(typeset(blocks, content.max_rows, progress))
    progress.stage(tr("Laying out the pages"), 95 if is_odt else 85)
    render = odt_bytes if is_odt else note_pdf_bytes
    path.write_bytes(render(content.cover, given.rendered[content], progress))


def refuse_taken_layout(given: LayerInputs) -> None:
    if given.project.layoutManager().layoutByName(given.layout_name) is not None:
        text = N_('The project already has a layout named "{name}". Choose another name.')
        raise InputError("layout_exists", text, name=given.layout_name)


def add_layout(plan: NetworkPlan, given: LayerInputs) -> None:
    if given.layout_name:
        _laid_out(plan, given).add_to_project()


def _laid_out(plan: NetworkPlan, given: LayerInputs) -> PlanLayout:
    if plan not in given.rendered:
        given.rendered[plan] = PlanLayout(plan, given.metric_crs, given.project, given.progress)
        given.rendered[plan].layout.setName(given.layout_name or tr("Network plan"))
    return given.rendered[plan]


def write_sheets(path: str | Path, drawn: SheetSet, progress: Progress) -> None:
    """Writes SVG, DXF or a PNG for each sheet if the name says so, and otherwise PDF."""
    suffix = Path(path).suffix.lower()
    if suffix == ".png":
        for number, sheet in enumerate(drawn.sheets, 1):
            progress.step()
            name = f"{Path(path).stem}_{number}{suffix}" if number > 1 else Path(path).name
            Path(path).with_name(name).write_bytes(png_bytes(sheet))
        return
    if suffix == ".dxf":
        content = dxf_bytes(_stacked(drawn.sheets), drawn.scale, progress)
    else:
        content = (svg_bytes if suffix == ".svg" else pdf_bytes)(drawn.sheets, progress)
    Path(path).write_bytes(content)


def _stacked(sheets: list[Drawing]) -> Iterator[Drawing]:
    for number, sheet in enumerate(sheets):
        moved = Drawing()
        moved.place(sheet, 0, -number * (sheet.height + SHEET_GAP_MM))
        yield moved
