"""The problems layer: a point to zoom to for each doubtful place."""

from __future__ import annotations

import numpy as np
import shapely

from ..core import fields as f
from ..core.field import computed
from ..core.i18n import N_, tr
from ..core.style import Mark, PointStyle, has_word
from ..core.table import Table
from . import checks
from .checks import Finding
from .site import Site

PROBLEM = computed("problem", N_("Problem"), str)
SIZE_M = computed("size_m", N_("Gap or length (m)"))
MESSAGE = computed("message", N_("What to do"), str)

_MARKERS = {
    checks.GAP: ("circle", "#e02020"),
    checks.NEAR_MISS: ("triangle", "#f08a1d"),
    checks.ISLAND: ("square", "#a030c0"),
    checks.OVERLAP: ("diamond", "#e0c020"),
    checks.NO_GROUND: ("pentagon", "#202020"),
    checks.DEM_HOLE: ("pentagon", "#a0a0a0"),
    checks.CROSSING: ("cross_fill", "#4aa3df"),
}
_STYLE = PointStyle(
    [
        Mark(has_word(PROBLEM, rule.code), rule.meaning, colour, shape, 3.5)
        for rule, (shape, colour) in _MARKERS.items()
    ]
)


def problem_table(site: Site, findings: list[Finding]) -> Table:
    rules = [finding.rule for finding in findings for _ in finding.xy]
    points = shapely.points(np.vstack([finding.xy for finding in findings]))
    nearest = shapely.STRtree(site.network.lines).nearest(points)
    columns = {
        PROBLEM: [rule.code for rule in rules],
        f.CELL_PIPE: site.pipe_ids[nearest],
        SIZE_M: np.concatenate([finding.size_m for finding in findings]),
        MESSAGE: [f"{tr(rule.meaning)}. {tr(rule.remedy)}" for rule in rules],
    }
    return Table(columns, points, _STYLE)
