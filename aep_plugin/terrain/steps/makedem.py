"""Makes a DEM from contours and survey points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core import groups
from ...core.api import N_, Criteria, InputError, Inputs, Outputs, Progress, Step, criterion, tr
from ...core.declarations import LINES, CriteriaSet, FileOutput, Geometry, LayerInput
from ..triangulation import HEIGHT_M, level_grid, levelled_shapes

CONTOURS = LayerInput("CONTOURS", N_("Contours or 3D lines"), LINES, (HEIGHT_M,))
POINTS = LayerInput("POINTS", N_("Survey points, or an XYZ file"), Geometry.POINTS, (HEIGHT_M,))
OUTPUT = FileOutput("OUTPUT", N_("Elevation model (DEM)"), ("tif", "tiff"), required=True)


@dataclass(frozen=True)
class GridCriteria(Criteria):
    cell_m: float | None = criterion(
        None, N_("Cell size (m; empty: to suit the area)"), 0.01, 1000, advanced=False
    )


class MakeDem(Step):
    title = N_("Make DEM")
    group = groups.PREPARE
    help = N_(
        "Makes a DEM from contours, 3D lines, survey points, a table of x, y and z, or an XYZ "
        "file. Heights are in metres, in the field level_m or else in Z.\n\n"
        "The ground is taken as plane between neighbouring points, and is unknown beyond the "
        "outermost ones. It is flat inside a closed contour, and in a contour's tight bends: add "
        "spot heights on summits and along valleys."
    )
    inputs = (CONTOURS, POINTS)
    criteria = (CriteriaSet(GridCriteria, "terrain"),)
    outputs = (OUTPUT,)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        surveys = [levelled_shapes(given[each]) for each in (CONTOURS, POINTS) if each in given]
        if not surveys:
            raise InputError("missing_input", N_("give contours, survey points or both."))
        progress.stage(tr("Interpolating the ground"), 90)
        grid = level_grid(surveys, given.criteria(GridCriteria).cell_m, progress)
        line = tr("Cells of {cell:g} m, with levels from {low:.2f} m to {high:.2f} m.")
        low, high = np.nanmin(grid.levels), np.nanmax(grid.levels)
        return Outputs({OUTPUT: grid}, [line.format(cell=grid.cell[0], low=low, high=high)])
