"""Writes a sewer's wet wells, pumps, basins and overflows as SWMM's storages and links."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import Field, Floats, first_known
from ..sewer.structures import fields as t
from ..sewer.structures.stations import BELOW_INLET_M
from ..sewer.structures.storage import ORIFICE_COEFFICIENT, WEIR_COEFFICIENT
from .ids import valid_ids
from .swmm_model import Section, SwmmModel

# A station that no design has sized has a sump this deep, which its pumps empty in this time.
_SUMP_M = 1.0
_SUMP_SECONDS = 120
_LEAST_AREA_M2 = 2.0
_CHAMBER_WIDTH_M = 2.0
# Pumps give this much more when their well is full, since they then lift less.
_FULL_WELL = 1.1
# A regulator reaches its flow at this depth, and a basin's floor its area.
_RAMP_M = 0.02


class SwmmWorks:
    """In a steady run no pump stops and no basin fills, so that every pipe has its design flow."""

    def __init__(
        self, model: SwmmModel, node_ids: list[str], link_ids: list[str], steady: bool
    ) -> None:
        self.model, self.node_ids, self.link_ids, self.steady = model, node_ids, link_ids, steady
        self.is_storage = model.sump | model.basin | model.overflow
        # A well sinks with an inlet that has been lowered since it was sized.
        inlets_m, start_m = model.floor_m, self._sized(t.START_M)
        sunk = np.minimum(inlets_m - BELOW_INLET_M - start_m, 0)
        self.start_m = first_known(start_m + sunk, inlets_m)
        self.stop_m = first_known(self._sized(t.STOP_M) + sunk, inlets_m - _SUMP_M)
        sump_m = first_known(self._sized(t.SUMP_M) + sunk, self.stop_m)
        floor_m = np.where(model.basin, np.fmin(self._sized(t.BED_M), model.inlets_m), inlets_m)
        self.floor_m = np.where(model.sump, sump_m, floor_m)

    def _sized(self, field: Field) -> Floats:
        return self.model.built.site.node_result(field)[self.model.node]

    def storages(self, depth_m: Floats) -> Iterator[tuple[int, Sequence[Any]]]:
        """Gives each storage's node, and its columns after the name."""
        model, area = self.model, self._area_m2()
        depth_m = np.fmax(depth_m, np.where(model.sump, self.start_m - self.floor_m, 0))
        first_m = (self.stop_m + self.start_m * self.steady) / (1 + self.steady) - self.floor_m
        first_m = np.where(model.sump, first_m, 0)
        for n in np.flatnonzero(self.is_storage & model.used).tolist():
            shape = ("TABULAR", f"area{n}") if model.basin[n] else ("FUNCTIONAL", 0, 0, area[n])
            levels = (self.floor_m[n], depth_m[n], first_m[n])
            yield n, (*np.round(levels, 4), *shape)

    def _area_m2(self) -> Floats:
        model = self.model
        pumped_m3s = np.bincount(model.pump_start, model.pump_ls / 1000, len(model.node))
        unsized = np.maximum(pumped_m3s * _SUMP_SECONDS / _SUMP_M, _LEAST_AREA_M2)
        well = first_known(np.pi / 4 * self._sized(t.WELL_M) ** 2, unsized)
        return np.fmax(well, _CHAMBER_WIDTH_M * self._sized(t.WEIR_M)).round(2)

    def pumps(self, curve_names: list[str]) -> tuple[list[Sequence[Any]], list[Sequence[Any]]]:
        """Gives each pump's columns after its curve, and the rows of the curves.

        In a storm a lone duty pump starts and stops. Several come in one by one as the level rises.
        """
        model, curves = self.model, []
        switches: list[Sequence[Any]] = []
        duty_ls = np.fmax(self._sized(f.PUMP_LS)[model.pump_start], model.pump_ls)
        is_lone = (self._sized(t.PUMPS) == 2) & (not self.steady)
        flows_ls = model.pump_ls if self.steady else duty_ls
        for name, n, flow in zip(curve_names, model.pump_start, flows_ls):
            stop, start = self.stop_m[n] - self.floor_m[n], self.start_m[n] - self.floor_m[n]
            most = flow if model.basin[n] or model.overflow[n] else flow * _FULL_WELL
            points = [(stop, flow if is_lone[n] else 0), ((stop + start) / 2, flow), (start, most)]
            curves += _curve(name, "PUMP4", points)
            switches.append(
                ("OFF", round(start, 4), round(stop, 4)) if is_lone[n] else ("ON", 0, 0)
            )
        return switches, curves

    def sections(self) -> Iterator[Section]:
        yield from self._basins()
        yield from self._weirs()

    def _basins(self) -> Iterator[Section]:
        model, small_m2 = self.model, self._area_m2()
        bed = np.maximum(self._sized(t.BED_M) - self.floor_m, 0).round(4)
        area, curves = np.fmax(self._sized(t.BASIN_M2), small_m2), []
        for n in np.flatnonzero(model.basin & model.used).tolist():
            # Under the floor there is only the outlet's pit, or the wet well.
            pit = (
                [(0, small_m2[n]), (bed[n] - _RAMP_M, small_m2[n])] if bed[n] > 2 * _RAMP_M else []
            )
            rise = bed[n] if pit else 0
            curves += _curve(f"area{n}", "STORAGE", [*pit, (rise, area[n]), (rise + 100, area[n])])
        bore_m, let_ls = self._sized(t.ORIFICE_MM) / 1000, self._sized(t.LET_LS)
        orifices, outlets, shapes = [], [], []
        for n, ends in self._links("outlet", model.drain_start, model.drain_end):
            level = round(self.floor_m[n] + bed[n], 4)
            if bore_m[n] > 0 and not self.steady:
                orifices.append((*ends, "BOTTOM", level, ORIFICE_COEFFICIENT, "YES", 0))
                shapes.append((ends[0], "CIRCULAR", round(bore_m[n], 5), 0, 0, 0))
            else:
                outlets.append((*ends, level, "TABULAR/DEPTH", f"rating{n}", "YES"))
                points = [(0, 0), (_RAMP_M, let_ls[n]), (100, let_ls[n])]
                curves += _curve(f"rating{n}", "RATING", points)
        yield "ORIFICES", "Name From To Type Offset Coefficient Gated CloseTime", orifices
        yield "OUTLETS", "Name From To Offset Type Curve Gated", outlets
        yield "XSECTIONS", "Link Shape Height Geom2 Geom3 Geom4", shapes
        yield "CURVES", "Name Type Depth Value", curves

    def _weirs(self) -> Iterator[Section]:
        model, crest_m, length_m = self.model, self._sized(t.CREST_M), self._sized(t.WEIR_M)
        opening_m = np.fmax(model.built.site.network.ground_m[model.node] - crest_m, 0.5).round(3)
        links = list(self._links("weir", model.weir_start, model.weir_end))
        # SWMM's side weir has another power of the head than the formula that sized this one.
        weirs = (
            (*ends, "TRANSVERSE", round(crest_m[n], 4), WEIR_COEFFICIENT, "YES", 0, 0)
            for n, ends in links
        )
        yield "WEIRS", "Name From To Type Crest Coefficient Gated EndCon EndCoeff", weirs
        shapes = ((ends[0], "RECT_OPEN", opening_m[n], length_m[n], 0, 0) for n, ends in links)
        yield "XSECTIONS", "Link Shape Height Geom2 Geom3 Geom4", shapes

    def _links(self, word: str, start: Any, end: Any) -> Iterator[tuple[int, tuple[str, str, str]]]:
        """Gives each link's node, with its own name and those of its ends."""
        wished = [f"{word}_{self.node_ids[n]}" for n in start]
        names = valid_ids([*self.link_ids, *wished], word[0].upper())[len(self.link_ids) :]
        for name, a, b in zip(names, start, end):
            yield a, (name, self.node_ids[a], self.node_ids[b])


def _curve(name: str, kind: str, points: Sequence[tuple[float, float]]) -> list[Sequence[Any]]:
    return [(name, "" if i else kind, round(x, 4), round(y, 6)) for i, (x, y) in enumerate(points)]
