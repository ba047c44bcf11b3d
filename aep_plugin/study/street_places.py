"""Gives each network its own place across the streets."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from ..terrain.offsets import shifted
from .features import Feature, shapes_of

_ON_STREET_M = 0.1


class StreetPlace:
    """The streets at one offset from their axes. At the `pins` they stay on their axes."""

    def __init__(
        self, streets: Mapping[str, Feature], offset_m: float, pins: Sequence[Feature]
    ) -> None:
        self.streets, self._shifted = dict(streets), None
        axes = shapes_of(streets.values())
        if offset_m and len(axes) and shapely.length(axes).any():
            xy = shapely.get_coordinates(shapes_of(pins))
            self._shifted = shifted(axes, offset_m, _ON_STREET_M, xy)
            self.streets = {
                key: street.at(line)
                for (key, street), line in zip(streets.items(), self._shifted.lines)
                if line is not None
            }

    def carried(self, feature: Feature, pieces: shapely.STRtree) -> Feature:
        """A point or a line's end that was drawn on a street is meant for that street's pipe.

        It stays if it is on one of the `pieces` that the user has settled.
        """
        if self._shifted is None or feature.shape is None or feature.shape.is_empty:
            return feature
        xy = shapely.get_coordinates(feature.shape)
        ends = np.array([self._shifted.carried(end) for end in xy[[0, -1]]])
        held = pieces.query(shapely.points(xy[[0, -1]]), "dwithin", _ON_STREET_M)[0]
        ends[held] = xy[[0, -1]][held]
        if (ends == xy[[0, -1]]).all():
            return feature
        xy[[0, -1]] = ends
        return feature.at(shapely.set_coordinates(shapely.force_2d(feature.shape), xy))
