"""An air vessel, with its water levels."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import Table, tr
from ...core.note.chapter import RecordedRun
from ...surge import declarations as d
from ...surge import fields as s
from . import view as pens
from .sheet import WorksDetail
from .view import Point

_LEG_M = 0.4


def vessel_details(run: RecordedRun, room: Point) -> Iterator[WorksDetail]:
    nodes = run.layers.get(d.OUTPUT_VESSELS.name) or Table()
    rows = np.flatnonzero(nodes[s.SHELL_D_M] > 0).tolist()
    for row in rows:
        across, height = nodes[s.SHELL_D_M][row], nodes[s.SHELL_H_M][row]
        volume, air = nodes[s.SHELL_M3][row] * nodes[s.SHELLS][row], nodes[s.AIR_M3][row]
        detail = WorksDetail(tr("Air vessel at {name}").format(name=nodes[f.NODE_ID][row]), room)
        r, leg, running = (
            across / 2,
            min(_LEG_M + across / 4, height / 2),
            height * (1 - air / volume),
        )
        bounds = (-2 * r, -leg - r / 2, 2 * r, height + r / 3)
        view = detail.view(tr("Cross-section"), bounds, (0, 0, 1, 1), has_levels=True)
        view.pipe(r / 3, (bounds[0], -leg), (bounds[2], -leg))
        view.pipe(r / 4, (0, -leg), (0, 0))
        view.pipe(r / 10, (0, height), (0, bounds[3]))
        view.box(pens.HOLLOW, -r, 0, r, height)
        view.box(pens.WATER, -r, 0, r, running)
        view.valve(0, -leg / 2, True)
        view.level(running, r, tr("Water, while pumping"))
        if len(rows) == 1:
            for result, name in (
                (d.HIGH_LEVEL_M, tr("Highest water")),
                (d.LOW_LEVEL_M, tr("Lowest water")),
            ):
                level = run.number(result.name.lower())
                view.line(pens.WATER_LINE, (-r, level), (r, level))
                view.level(level, r, name)
        view.level(0, r, tr("Bottom of the shell"))
        has_orifice = nodes[s.ORIFICE_MM][row] > 0
        text = tr("Valve, and check valve with its orifice") if has_orifice else tr("Valve")
        detail.part(view, text, (0, -leg / 2), (-12, 0))
        detail.part(view, tr("Delivery main"), (-1.5 * r, -leg), (-3, 9))
        detail.part(view, tr("Air supply, gauge and safety valve"), (0, bounds[3]), (-10, 0))
        view.across(-r, r)
        view.upright(0, height)
        detail.state(nodes, row, s.SHELLS, s.SHELL_M3, s.AIR_M3, s.ORIFICE_MM)
        detail.figures.append(tr("Levels are above the floor of the shell."))
        yield detail
