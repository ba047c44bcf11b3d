"""What the note says of every run, whatever its algorithm."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import Any

import numpy as np
import shapely

from ...core import fields as f
from ...core import standard
from ...core.api import NODE, PIPE, Table, tr
from ...core.criteria import Criterion
from ...core.field import SCHEMA
from ...core.note.blocks import Block, Bullets, Column, Grid, Heading, Map, Paragraph, shown
from ...core.note.chapter import RecordedRun, feature_grid, is_broken
from ...mains.inputs import OUTPUT_FITTINGS
from ...terrain.criteria import JOINING

_PIPES, _NODES = standard.OUTPUT_PIPES.name, standard.OUTPUT_NODES.name
# These are listed from the top of the map down.
_MAPPED = (OUTPUT_FITTINGS.name, _NODES, _PIPES, standard.OUTPUT_CATCHMENTS.name)
_FEW_FEATURES = 20
_FEW_CRITERIA = 6


def plan(run: RecordedRun, title: str, runs: Iterable[RecordedRun]) -> Iterator[Block]:
    drawn = [run.layers[name] for name in _MAPPED if name in run.layers]
    drawn, grey = [table for table in drawn if _extent(table)], None
    if _NODES in run.layers and _PIPES not in run.layers:
        grey = _pipes_between(run.layers[_NODES], runs)
    if count := sum(map(len, drawn)) + len(grey or ()):
        height_mm = 80 if count <= _FEW_FEATURES else 150
        yield Map(drawn, tr("{title}: plan").format(title=title), height_mm, grey)


def _pipes_between(nodes: Table, runs: Iterable[RecordedRun]) -> Table | None:
    """Finds, for a run that gives only nodes, the pipes of a run that has the same nodes."""
    for other in runs:
        theirs, pipes = other.layers.get(_NODES), other.layers.get(_PIPES)
        is_alike = theirs and np.array_equal(theirs[f.NODE_ID], nodes[f.NODE_ID])
        if theirs and pipes and is_alike and _extent(theirs) == _extent(nodes):
            return pipes if _extent(pipes) else None
    return None


def _extent(table: Table) -> tuple[float, ...]:
    """Gives the bounds of a table's shapes, or nothing if it has none to draw."""
    if table and table.shapes is not None:
        return tuple(shapely.total_bounds(table.shapes))
    return ()


def assumptions(run: RecordedRun, unused: Collection[str]) -> Iterator[Block]:
    terrain_last = sorted(run.declared_criteria, key=lambda d: d.section == JOINING.section)
    used = [
        (criterion, run.criterion(declared.section, name, criterion))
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
    yield from _features_by_rule(
        run.layers[name] for name in (_PIPES, _NODES) if name in run.layers
    )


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
