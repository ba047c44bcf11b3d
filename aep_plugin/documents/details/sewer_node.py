"""A node of a sewer with its pipes, and what the drawings of its works have in common."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Field, Table, tr
from ...core.note.lettering import material_name
from ...sewer.fields import KIND, SewerKind
from . import view as pens
from .sheet import WorksDetail
from .view import View

WALL_M, STUB_M, COVER_M = 0.2, 1.0, 0.6


class PipeEnd(NamedTuple):
    invert_m: float
    bore_m: float
    make: str = ""
    is_rising: bool = False

    def called(self, name: str) -> str:
        if self.make:
            return tr("{item}: {detail}").format(item=name, detail=self.make)
        return tr("{pipe}, bore {bore:.0f}").format(pipe=name, bore=1000 * self.bore_m)


class SewerNode:
    """`inlet`, `outlet` and `spill` are each the widest of their kind."""

    def __init__(self, pipes: Table, nodes: Table, row: int) -> None:
        self.pipes, self.nodes, self.row, self.name = pipes, nodes, row, nodes[f.NODE_ID][row]
        self.ground, self.invert = self[f.GROUND_M], self[f.INVERT_M]
        leaves, spills = pipes[f.FROM_NODE] == self.name, pipes[KIND] == SewerKind.SPILL
        inlets = self._ends(pipes[f.TO_NODE] == self.name, f.INV_DN_M)
        self.inlet = next((each for each in inlets if not each.is_rising), None)
        self.other_inlets = [each for each in inlets if each is not self.inlet]
        self.outlet = next(iter(self._ends(leaves & ~spills, f.INV_UP_M)), None)
        self.spill = next(iter(self._ends(leaves & spills, f.INV_UP_M)), None)

    def __getitem__(self, field: Field) -> float:
        return float(self.nodes[field][self.row])

    def _ends(self, among: Bools, end: Field) -> list[PipeEnd]:
        pipes, found = self.pipes, []
        for row in np.flatnonzero(among)[np.argsort(-pipes[f.DIAM_MM][among], kind="stable")]:
            dn, material = pipes[f.DN][row], material_name(pipes[f.MATERIAL][row] or "")
            invert = float(np.nan_to_num(pipes[end][row], nan=self.invert))
            make = f"{material} DN {dn:.0f}".strip() if dn > 0 else ""
            is_rising = pipes[KIND][row] == SewerKind.RISING
            found.append(PipeEnd(invert, pipes[f.DIAM_MM][row] / 1000, make, is_rising))
        return found


def draw_chamber(view: View, left: float, floor: float, right: float, top: float) -> None:
    view.box(pens.CONCRETE, left - WALL_M, floor - WALL_M, right + WALL_M, top)
    view.box(pens.HOLLOW, left, floor, right, top - WALL_M)


def draw_stub(
    detail: WorksDetail, view: View, pipe: PipeEnd | None, wall: float, way: int, name: str
) -> None:
    """Draws the end of a pipe, which goes from the wall to the left or to the right."""
    if pipe is not None:
        axis, far = pipe.invert_m + pipe.bore_m / 2, wall + way * STUB_M
        view.pipe(pipe.bore_m, (wall, axis), (far, axis))
        view.level(pipe.invert_m, wall, name)
        detail.part(view, pipe.called(name), (far - way * 0.2, axis + pipe.bore_m / 2), (0, 5))
