"""The map of a run, at the head of its chapter."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
import shapely

from ...core import fields as f
from ...core import standard
from ...core.api import Table, tr
from ...core.kinds import PLAIN_NODES
from ...core.note.blocks import (
    Block,
    Map,
)
from ...core.note.chapter import RecordedRun, is_broken
from ...mains.inputs import OUTPUT_FITTINGS

_PIPES, _NODES = standard.OUTPUT_PIPES.name, standard.OUTPUT_NODES.name
_CELLS = standard.OUTPUT_CATCHMENTS.name
# These are listed from the top of the map down.
_MAPPED = (OUTPUT_FITTINGS.name, _NODES, _PIPES, _CELLS)
_FEW_FEATURES = 20
_TOWN_PIPES = 300


def chapter_map(run: RecordedRun, title: str, runs: Iterable[RecordedRun]) -> Iterator[Block]:
    drawn = [run.layers[name] for name in _MAPPED if name in run.layers]
    drawn, grey = [table for table in drawn if _extent(table)], None
    if is_town := len(run.layers.get(_PIPES, ())) > _TOWN_PIPES:
        nodes, cells = run.layers.get(_NODES), run.layers.get(_CELLS)
        drawn = [_of_a_town(each) if each is nodes else each for each in drawn if each is not cells]
        drawn = [table for table in drawn if len(table)]
    if _NODES in run.layers and _PIPES not in run.layers:
        grey = _pipes_between(run.layers[_NODES], runs)
    if count := sum(map(len, drawn)) + len(grey or ()):
        height_mm = 150 if is_town else 55 if count <= _FEW_FEATURES else 90
        yield Map(drawn, tr("{title}: plan").format(title=title), height_mm, grey)


def _of_a_town(table: Table) -> Table:
    """At a town's scale, plain nodes would hide the pipes."""
    if not table.stores(f.NODE_KIND):
        return table
    is_plain = np.array([kind in PLAIN_NODES for kind in table[f.NODE_KIND]], dtype=bool)
    return table.take(np.flatnonzero(~is_plain | is_broken(table)))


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
