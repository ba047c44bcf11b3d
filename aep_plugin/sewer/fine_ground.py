"""Lays a sewer on the ground, closely enough for its cover to hold along every pipe."""

import math
from dataclasses import replace

import numpy as np
import shapely

from ..core.api import N_, PIPE, Floats, Inputs, at_rows
from ..core.standard import DEM
from ..terrain.criteria import DemCriteria
from ..terrain.heights import ground_lines
from ..terrain.levelling import on_ground
from ..terrain.network import Network
from ..terrain.site import Site
from .envelope import with_known_corners
from .fields import HOLLOW_M

SAMPLES_PER_CELL = 4
_LEAST_HOLLOW_M = 0.05
_LONGEST_STEP_M = 1.25


def on_fine_ground(given: Inputs, site: Site, needs_ground: bool = True) -> Site:
    """Samples the ground finely, because cover must hold between the DEM's cells too."""
    cell_m = given[DEM].cell_m if DEM in given else 0
    samples = max(SAMPLES_PER_CELL, math.ceil(cell_m / _LONGEST_STEP_M - 0.1))
    site = on_ground(given, site, needs_ground, samples)
    if given.criteria(DemCriteria).ground_from_z:
        has_z = ~shapely.is_missing(at_rows(ground_lines(site.pipes), site.network.pipe_row))
        ground = with_known_corners(site.network.ground, has_z)
        site = replace(site, network=replace(site.network, ground=ground))
    if needs_ground and DEM not in given:
        _warn_of_unseen_hollows(site)
    return site


def hollow_depths(network: Network) -> Floats:
    """Tells how far the ground dips under the straight line between each pipe's ends."""
    ground = network.ground
    straight = ground.between(network.ground_m[network.start], network.ground_m[network.end])
    return ground.greatest(straight - ground.values).clip(0).round(3)


def _warn_of_unseen_hollows(site: Site) -> None:
    hollow_m = site.pipe_result(HOLLOW_M)
    if len(rows := np.flatnonzero(hollow_m > _LEAST_HOLLOW_M)):
        text = N_(
            "the earlier design knew of a hollow of up to {hollow:.2f} m between these manholes, "
            "which is not seen now, so the cover may fall short. Give the DEM, or design again "
            "from the lines that had the ground in Z."
        )
        site.progress.warn("hollow_unseen", text, PIPE, rows, hollow=hollow_m[rows].max())
