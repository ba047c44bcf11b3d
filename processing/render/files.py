"""Saves what a step gives for a file output, in the format that the file's name ends with."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import singledispatch
from pathlib import Path
from typing import Any, Callable

from ...aep_plugin.core.i18n import N_, tr
from ...aep_plugin.core.note.charts import chart_bytes
from ...aep_plugin.core.problems import InputError
from ...aep_plugin.core.progress import Progress
from ...aep_plugin.documents.profile_sheets import ProfileCriteria, SheetSet, profile_sheets
from ...aep_plugin.documents.shapes import Drawing
from ...aep_plugin.terrain.profiles import Profiles
from ..layers.inputs import LayerInputs
from .dxf import dxf_bytes
from .painting import SHEET_GAP_MM, pdf_bytes, svg_bytes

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
    given.progress.stage(tr("Writing the long profiles"), 96)
    write_sheets(path, content, given.progress)


def write_sheets(path: str | Path, drawn: SheetSet, progress: Progress) -> None:
    """As SVG or DXF if the name says so, and otherwise as PDF."""
    suffix = Path(path).suffix.lower()
    if suffix == ".dxf":
        content = dxf_bytes(_stacked(drawn.sheets), drawn.scale / 1000, progress)
    else:
        content = (svg_bytes if suffix == ".svg" else pdf_bytes)(drawn.sheets, progress)
    Path(path).write_bytes(content)


def _stacked(sheets: list[Drawing]) -> Iterator[Drawing]:
    for number, sheet in enumerate(sheets):
        moved = Drawing()
        moved.place(sheet, 0, -number * (sheet.height + SHEET_GAP_MM))
        yield moved
