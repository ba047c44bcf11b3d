"""Reports the edits on results that no design reads back."""

from __future__ import annotations

import shapely

from ..core.i18n import N_, tr
from ..core.study import Concern
from . import layers
from .changes import typed_cells
from .features import features_of
from .stored import StoredStudy

# Edits on these become decisions, and their readers report what cannot.
_READ = {
    layers.BILL.name,
    layers.WATER_FITTINGS.name,
    *(layer.name for part in layers.PARTS for layer in (part.pipes, part.nodes)),
}
_NOT_KEPT = N_(
    "{layer}: your changes are not kept ({count} in all), because this layer is computed afresh. "
    "Change the pipes, the nodes, the buildings or a criterion instead."
)


def unkept_edits(stored: StoredStudy) -> list[Concern]:
    """Gives one concern for each such layer, at its first edit."""
    concerns = []
    for layer in layers.RESULTS:
        written = stored.memory.written.get(layer.name)
        if layer.name in _READ or written is None or layer.name not in stored.layers:
            continue
        before = {each.number: each for each in features_of(written)}
        edited = [
            now
            for now in stored.features(layer)
            if (was := before.pop(now.number, None)) is None
            or now.has_moved_since(was)
            or typed_cells(now, was, written)
        ]
        if edited := [*edited, *before.values()]:
            text = tr(_NOT_KEPT).format(layer=tr(layer.title), count=len(edited))
            xy = shapely.get_coordinates(shapely.centroid(edited[0].shape)).ravel().tolist()
            concerns.append(Concern("edit_not_kept", text, False, None, xy))
    return concerns
