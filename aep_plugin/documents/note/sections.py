"""What the note says of every run, whatever its algorithm."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import Any

import numpy as np

from ....processing.render.layers import grey_lines
from ....processing.render.maps import map_png
from ...core import fields as f
from ...core.criteria import Criterion
from ...core.field import SCHEMA
from ...core.i18n import tr
from ...core.note.blocks import Block, Bullets, Column, Grid, Heading, Paragraph, Picture, shown
from ...core.note.chapter import RecordedRun, feature_grid, is_broken
from ...core.problems import NODE, PIPE
from ...core.table import Table
from ...terrain.criteria import JOINING
from .sources import NoteSources

# From the top of the map down.
_MAPPED = ("OUTPUT_FITTINGS", "OUTPUT_NODES", "OUTPUT_PIPES", "OUTPUT_CATCHMENTS")
_JUDGED = ("OUTPUT_PIPES", "OUTPUT_NODES")
_FEW_FEATURES = 20
_FEW_CRITERIA = 6


def plan(run: RecordedRun, title: str, study: NoteSources) -> Iterator[Block]:
    drawn = [study.layers[run.layers[name].name] for name in _MAPPED if name in run.layers]
    if "OUTPUT_NODES" in run.layers and "OUTPUT_PIPES" not in run.layers:
        drawn += _pipes_between(run.layers["OUTPUT_NODES"], study)
    if drawn := [layer for layer in drawn if layer.isSpatial() and layer.featureCount()]:
        is_simple = sum(layer.featureCount() for layer in drawn) <= _FEW_FEATURES
        png = map_png(drawn, most_height_mm=80 if is_simple else 150)
        yield Picture(png, tr("{title}: plan").format(title=title))


def _pipes_between(nodes: Table, study: NoteSources) -> list[Any]:
    """For a run that gives only nodes: in grey, the pipes of one that has the same nodes."""
    for other in study.runs:
        theirs, pipes = (other.layers.get(name) for name in ("OUTPUT_NODES", "OUTPUT_PIPES"))
        if theirs and pipes and np.array_equal(theirs[f.NODE_ID], nodes[f.NODE_ID]):
            layer = study.layers[pipes.name]
            if study.layers[theirs.name].extent() == study.layers[nodes.name].extent():
                return [grey_lines(layer, tr("Pipes"))]
    return []


def assumptions(run: RecordedRun, unused: Collection[str]) -> Iterator[Block]:
    terrain_last = sorted(run.declared_criteria, key=lambda d: d.section == JOINING.section)
    used = [
        (criterion, run.settings.criterion(declared.section, name, criterion))
        for declared in terrain_last
        for name, criterion in declared.criteria.items()
        if name not in unused and run.settings.text(declared.section, name) is not None
    ]
    said = [*run.texts("log", "input"), *run.texts("log", "note")]
    if not used and not said:
        return
    yield Heading(tr("Data and assumptions"))
    if inputs := run.texts("log", "input"):
        yield Paragraph(tr("Data: {layers}.").format(layers=tr("; ").join(inputs)))
    yield Grid(tr("Criteria, in bold where they are not the default"), list(_side_by_side(used)))
    if notes := run.texts("log", "note"):
        yield Bullets(notes)


def broken_rules(run: RecordedRun) -> Iterator[Block]:
    """If there is none, the chapter's opening lines have said so."""
    if not run.texts("broken", "code"):
        return
    yield Heading(tr("Broken rules"))
    yield Bullets(run.texts("broken", "message"), alarm=True)
    # Other outputs, such as the sizes that were tried, have a status that is no violation.
    yield from _features_by_rule(run.layers[name] for name in _JUDGED if name in run.layers)


def key_to_codes(run: RecordedRun, grid: Grid) -> Iterator[Block]:
    cells = {cell for column in grid.columns if column.has_codes for cell in column.values if cell}
    line = tr("{item}: {detail}")
    for code in sorted({code for cell in cells for code in cell.split(",")}):
        for meaning in run.texts("codes", code):
            yield Paragraph(line.format(item=code, detail=meaning) + ".")


def other_warnings(run: RecordedRun) -> list[str]:
    broken = run.texts("broken", "message")
    return [warning for warning in run.texts("log", "warning") if warning not in broken]


def warnings(run: RecordedRun) -> Iterator[Block]:
    if said := other_warnings(run):
        yield Heading(tr("Warnings"))
        yield Bullets(said)


def stray(layer: Table, name: str) -> Iterator[Block]:
    """A result whose run is unknown can only be listed."""
    is_pipes = layer.stores(f.FROM_NODE)
    role, given = (PIPE, (f.PIPE_ID, f.DIAM_MM)) if is_pipes else (NODE, (f.NODE_ID,))
    ours = {field.name: field for field in SCHEMA if role in field.on}
    # A field of the user's may bear one of our names, and hold text.
    results = [
        ours[column.name]
        for column in layer.named
        if column.name in ours and (column.is_numeric or ours[column.name].kind is str)
    ]
    yield Heading(name)
    yield feature_grid(layer, name, [*given, *results])
    yield from _features_by_rule([layer])


def _side_by_side(used: list[tuple[Criterion, Any]]) -> Iterator[Column]:
    """A long list goes on in a second pair of columns."""
    rows = [(tr(c.label), shown(_worded(c, value)), value != c.default) for c, value in used]
    height = len(rows) if len(rows) <= _FEW_CRITERIA else math.ceil(len(rows) / 2)
    for part in filter(None, (rows[:height], rows[height:])):
        labels, values, changed = zip(*part, *[("", "", False)] * (height - len(part)))
        yield Column(tr("Criterion"), labels, strong=changed)
        yield Column(tr("Value"), values, strong=changed)


def _worded(criterion: Criterion, value: Any) -> Any:
    return tr(criterion.options[value]) if criterion.options else value


def _features_by_rule(layers: Iterable[Table]) -> Iterator[Block]:
    names: dict[str, dict[str, None]] = defaultdict(dict)
    for layer in layers:
        broken = is_broken(layer)
        ids = layer[f.PIPE_ID if layer.has(f.PIPE_ID) else f.NODE_ID]
        for status, name in zip(layer[f.STATUS][broken], ids[broken]):
            for code in status.split(",") if name else ():
                names[code][name] = None
    for code, found in names.items():
        text = tr("Every feature marked {code}: {names}.")
        yield Paragraph(text.format(code=code, names=", ".join(found)))
