"""Writes long profiles to a file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ...aep_plugin.drawing.profile_sheets import ProfileCriteria, SheetSet, profile_sheets
from ...aep_plugin.drawing.profiles import Profiles
from ...aep_plugin.drawing.shapes import Drawing
from ...aep_plugin.problems import Progress
from .dxf import dxf_bytes
from .painting import SHEET_GAP_MM, pdf_bytes, svg_bytes


def write_profiles(path: str | Path, profiles: Profiles, progress: Progress) -> None:
    """Every collector or main, on A3 at automatic scales."""
    write_sheets(path, profile_sheets(profiles, ProfileCriteria(), progress), progress)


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
