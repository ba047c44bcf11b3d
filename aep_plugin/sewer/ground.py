"""Lays a sewer on the DEM."""

from __future__ import annotations

import math

from ..core.inputs import Inputs
from ..core.standard import (
    DEM,
)
from ..terrain.levelling import on_ground
from ..terrain.site import Site

SAMPLES_PER_CELL = 4
_LONGEST_STEP_M = 1.25


def on_fine_ground(given: Inputs, site: Site, needs_ground: bool = True) -> Site:
    """Samples the ground finely, because cover must hold between the DEM's cells too."""
    cell_m = given[DEM].cell_m if DEM in given else 0
    samples = max(SAMPLES_PER_CELL, math.ceil(cell_m / _LONGEST_STEP_M - 0.1))
    return on_ground(given, site, needs_ground, samples)
