"""Writes long profiles to a file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ...aep_plugin.arrays import at_rows
from ...aep_plugin.drawing.profile_sheets import ProfileCriteria, SheetSet, profile_sheets
from ...aep_plugin.drawing.profiles import Profiles
from ...aep_plugin.drawing.shapes import Drawing
from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import InputError, Progress
from ..cover import own_cover
from ..fields import common as f
from ..fields.sewer import SECTION
from ..job import Job
from ..sewer.given import sections
from ..site import Site
from ..writing.output import Columns
from .dxf import dxf_bytes
from .painting import SHEET_GAP_MM, pdf_bytes, svg_bytes

_OF_PIPES = (*f.PIPE_SIZE, f.PN_BAR, f.PIPE_KIND, f.CLOSED)
_OF_NODES = (f.NODE_KIND, f.LEVEL_M, f.FLOOR_M, f.OVERFLOW_M)


def add_profiles(job: Job, site: Site, pipes: Columns, nodes: Columns, **extras: Any) -> None:
    """Fills OUTPUT_PROFILES, if it is wanted. `extras` are the other fields of `Profiles`."""
    if not job.wants("OUTPUT_PROFILES"):
        return
    job.log.stage(tr("Drawing the long profiles"), 92)
    if (cover_m := own_cover(job)) is not None:
        extras.setdefault("cover_m", cover_m)
    profiles = site_profiles(site, pipes, nodes, meanings=job.meanings, **extras)
    project = job.context.expressionContext().variable("project_title")
    try:
        drawn = profile_sheets(profiles, ProfileCriteria(project_name=project or ""), job.log)
    except InputError as error:
        # The design itself is sound, and may have taken long.
        text = N_("No profile is written; draw some with the Long profile algorithm. {reason}")
        job.log.warn("no_profiles", text, reason=job.log.describe(error.problem))
        return
    job.log.stage(tr("Writing the long profiles"), 96)
    write_sheets(job.path("OUTPUT_PROFILES"), drawn, job.log)


def site_profiles(site: Site, pipes: Columns, nodes: Columns, **extras: Any) -> Profiles:
    """The columns add to what the site's own layers give, or replace it."""
    declared = {field for layer in site.layers.values() for field in layer.fields}
    declared.update(f.PIPE_SIZE if site.pipes.is_result else ())
    given_pipes = {field: site.pipe(field) for field in _OF_PIPES if field in declared}
    if SECTION in declared:
        egg, odd = sections(site.pipes)
        shapes = np.where(egg, "egg", np.where(odd, site.pipes.texts(SECTION), "circular"))
        pipes = {**pipes, SECTION: at_rows(shapes, site.network.pipe_row)}
    given_nodes = {field: site.node(field) for field in _OF_NODES if field in declared}
    return Profiles(
        site.network,
        _by_name({f.PIPE_ID: site.pipe_ids, **given_pipes, **pipes}),
        _by_name({f.NODE_ID: site.node_ids, **given_nodes, **nodes}),
        **extras,
    )


def _by_name(columns: Columns) -> dict[str, Any]:
    return {field.name: values for field, values in columns.items()}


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
