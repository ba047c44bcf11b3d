"""The streets of a town, and the name of the one in which each pipe lies."""

from __future__ import annotations

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Shapes, Table, Texts
from ..core.declarations import LINES, LayerInput

STREETS = LayerInput("STREETS", N_("Streets, for their names"), LINES, (f.STREET,), advanced=True)
_IN_STREET_M = 12.0


def streets_of(lines: Shapes, streets: Table) -> Texts:
    """A pipe lies in the street nearest to its middle, if it runs along it and not across."""
    names = np.full(len(lines), None, dtype=object)
    if not len(streets):
        return names
    before, middle, after = (
        shapely.line_interpolate_point(lines, share, normalized=True) for share in (0.3, 0.5, 0.7)
    )
    pipe, street = shapely.STRtree(streets.shapes).query(middle, "dwithin", _IN_STREET_M)
    first, second = (shapely.distance(p[pipe], streets.shapes[street]) for p in (before, after))
    away = shapely.distance(middle[pipe], streets.shapes[street])
    drift = np.abs(first - away) + np.abs(second - away)
    along = np.flatnonzero(drift <= shapely.distance(before[pipe], after[pipe]) / 2)
    # The nearest is written last, and so stays.
    along = along[np.argsort(-(away + drift)[along], kind="stable")]
    names[pipe[along]] = streets[f.STREET][street[along]]
    return names
