"""Gathers the broken rules and the warnings of all the steps into one layer."""

from __future__ import annotations

import numpy as np
import shapely

from ..core.i18n import tr
from ..core.study import Concern
from ..core.table import Table
from ..terrain.checks import MESSAGE, PROBLEM
from . import fields as own
from . import layers
from .fields import Severity
from .wiring import Wiring


def problem_layer(wiring: Wiring) -> Table:
    """Broken rules come first. A warning that several steps give is listed once."""
    found: dict[tuple, tuple[str, Concern]] = {}
    groups = [
        (tr("Study"), wiring.concerns),
        *((run.title, run.concerns) for run in wiring.study.runs.values()),
    ]
    for title, concerns in groups:
        for number, each in enumerate(concerns):
            found.setdefault(
                (title, number) if each.is_broken_rule else (each.message,), (title, each)
            )
    rows = sorted(found.values(), key=lambda row: not row[1].is_broken_rule)
    columns = {
        own.SEVERITY: [
            Severity.RULE if each.is_broken_rule else Severity.WARNING for _, each in rows
        ],
        own.WORKS: [title for title, _ in rows],
        own.FEATURE: [each.feature for _, each in rows],
        PROBLEM: [each.code for _, each in rows],
        MESSAGE: [each.message for _, each in rows],
    }
    points = np.array(
        [shapely.Point(each.xy) if len(each.xy) else None for _, each in rows], dtype=object
    )
    return Table(columns, points, layers.PROBLEMS.style)
