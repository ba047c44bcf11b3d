"""Lays a sewer on the DEM."""

from __future__ import annotations

import math

from ..job import Job
from ..reading.ground import on_ground
from ..site import Site
from .parameters import SAMPLES_PER_CELL

_LONGEST_STEP_M = 1.25


def on_fine_ground(job: Job, site: Site, needs_ground: bool = True) -> Site:
    """Cover must hold between the DEM's cells too, however large they are."""
    cell_m = job.dem.cell_m if job.dem else 0
    samples = max(SAMPLES_PER_CELL, math.ceil(cell_m / _LONGEST_STEP_M - 0.1))
    return on_ground(job, site, needs_ground, samples)
