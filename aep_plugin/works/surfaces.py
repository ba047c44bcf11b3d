"""Which road surface lies over each trench, and over how much of it."""

from __future__ import annotations

import numpy as np
import shapely

from ..core.api import N_, Floats, Table, Texts, is_known
from ..core.arrays import count_within
from ..core.declarations import LINES, LayerInput
from ..sewer.street_works import PAVING, Paving
from .laid import LaidWorks

ROADS = LayerInput(
    "ROADS",
    N_("Roads"),
    LINES,
    fields=(PAVING,),
    advanced=True,
    help=N_("If given, a pipe with no surface of its own has one only where it is in a road."),
)
_HALF_ROAD_M, _STEP_M = 5.0, 2.0


def paved_shares(works: LaidWorks, roads: Table | None, usual: Paving) -> dict[Paving, Floats]:
    """Gives the share of each pipe's length that lies under each surface."""
    lines = works.network.lines
    pipe, found = np.arange(len(lines)), np.full(len(lines), usual, dtype=object)
    if roads is not None and len(roads):
        counts = np.ceil(shapely.length(lines) / _STEP_M).astype(int).clip(1)
        pipe = np.repeat(pipe, counts)
        along = (count_within(counts) + 0.5) / counts[pipe]
        places = shapely.line_interpolate_point(lines[pipe], along, normalized=True)
        tree, found = shapely.STRtree(roads.shapes), np.full(len(pipe), None)
        near, road = tree.query_nearest(places, _HALF_ROAD_M, all_matches=False)
        found[near] = _or(roads[PAVING], usual)[road]
    found, counts = _or(works.paving[pipe], found), np.bincount(pipe)
    paved = (each for each in Paving if each is not Paving.NONE)
    return {each: np.bincount(pipe, found == each) / counts for each in paved}


def _or(given: Texts, otherwise: Texts | Paving) -> Texts:
    return np.where(is_known(given), given, otherwise)
