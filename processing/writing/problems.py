"""The problems layer: a point to zoom to for each doubtful place."""

from __future__ import annotations

import numpy as np
import shapely
from qgis.core import QgsVectorLayer

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.terrain import checks
from ...aep_plugin.terrain.checks import Finding
from ..fields import common as f
from ..fields.field import computed
from ..site import Site
from ..styles.common import set_entries
from ..styles.nodes import marker
from .output import Output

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


def problem_output(site: Site, findings: list[Finding]) -> Output:
    rules = [finding.rule for finding in findings for _ in finding.xy]
    points = shapely.points(np.vstack([finding.xy for finding in findings]))
    nearest = shapely.STRtree(site.network.lines).nearest(points)
    columns = {
        PROBLEM: [rule.code for rule in rules],
        f.CELL_PIPE: site.pipe_ids[nearest],
        SIZE_M: np.concatenate([finding.size_m for finding in findings]),
        MESSAGE: [f"{tr(rule.meaning)}. {tr(rule.remedy)}" for rule in rules],
    }
    return Output(columns, points, _style)


def _style(layer: QgsVectorLayer) -> None:
    entries = [
        (f"\"problem\" = '{rule.code}'", tr(rule.meaning), marker(shape, colour, 3.5))
        for rule, (shape, colour) in _MARKERS.items()
    ]
    set_entries(layer, entries)
