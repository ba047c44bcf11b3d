"""Turns the lines of a SWMM model into pipes and nodes, in metres and litres a second."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import N_, Field, Floats, NodeKind, Table
from ..core.field import given
from ..hydraulics.constants import GRAVITY
from ..sewer import fields as s
from ..sewer.drainage import first_of_each
from ..sewer.fields import LinkDevice
from ..sewer.sections import WideShape
from ..sewer.structures.fields import LIMIT_LS
from .epanet_lines import InpLine
from .swmm_lines import LINK_SECTIONS, NODE_SECTIONS, SwmmSections, by_name, option, units_of

SWMM_ID = given("swmm_id", N_("Name in the SWMM model"), str)

_DEVICES = dict(zip(LINK_SECTIONS[1:], LinkDevice))
# These are the places of a link's offsets in its line.
OFFSETS_AT = {"CONDUITS": (5, 6), "ORIFICES": (4,), "WEIRS": (4,), "OUTLETS": (3,), "PUMPS": ()}
_DIVIDER_DEPTH_AT = {"OVERFLOW": 4, "CUTOFF": 5, "TABULAR": 5, "WEIR": 7}
_NO_WIDTH = ("CIRCULAR", "FILLED_CIRCULAR", "FORCE_MAIN", "DUMMY", "CUSTOM", "IRREGULAR", "STREET")


class SwmmNetwork:
    """The lines must have been checked. Rows are in the order of `node_lines` and `link_lines`."""

    def __init__(self, sections: SwmmSections) -> None:
        self.sections, self.units = sections, units_of(sections)
        self.node_lines = [line for name in NODE_SECTIONS for line in sections[name]]
        self.link_lines = [line for name in LINK_SECTIONS for line in sections[name]]
        self.node_row = {line.words[0].upper(): row for row, line in enumerate(self.node_lines)}
        self.link_row = {line.words[0].upper(): row for row, line in enumerate(self.link_lines)}
        self.shapes = by_name(sections, "XSECTIONS")
        self.start, self.end = (
            np.array([self.node_row[line.words[place].upper()] for line in self.link_lines])
            for place in (1, 2)
        )
        self.offsets_are_levels = option(sections, "LINK_OFFSETS", "DEPTH") == "ELEVATION"
        self.invert_m = np.array([line.number(1) for line in self.node_lines]) * self.units.m

    @cached_property
    def nodes(self) -> Table:
        lines, metre = self.node_lines, self.units.m
        depth = np.array([_optional(line, depth_place(line)) for line in lines]) * metre
        stage = [line.number(3) if has_fixed_stage(line) else np.nan for line in lines]
        # An outfall that only subcatchments feed would be moved onto the nearest pipe.
        is_outfall = np.array([line.section == "OUTFALLS" for line in lines])
        is_outfall &= np.isin(np.arange(len(lines)), [self.start, self.end])
        rim_m = np.where(depth > 0, self.invert_m + depth, np.nan)
        limit_ls = self._limits_ls(rim_m)
        kinds = [NodeKind.OUTFALL, NodeKind.BASIN]
        return _within_bounds(
            {
                f.NODE_ID: _names(lines),
                f.NODE_KIND: np.select(
                    [is_outfall, limit_ls > 0], kinds, NodeKind.MANHOLE
                ).tolist(),
                f.SURVEY_M: rim_m,
                LIMIT_LS: limit_ls,
                f.INVERT_M: self.invert_m,
                f.LEVEL_M: np.array(stage) * metre,
                f.BASE_LS: self._steady_ls(),
                s.STORAGE: [line.section == "STORAGE" for line in lines],
                SWMM_ID: _names(lines),
            }
        )

    @cached_property
    def pipes(self) -> Table:
        lines, names = self.link_lines, np.array(_names(self.node_lines), dtype=object)
        length, manning = (
            np.array([line.number(at) if line.section == "CONDUITS" else np.nan for line in lines])
            for at in (3, 4)
        )
        word, *sizes = zip(*map(self._shape, lines))
        height, width, bed = 1000 * self.units.m * np.array(sizes[:3])
        return _within_bounds(
            {
                f.PIPE_ID: _names(lines),
                f.FROM_NODE: names[self.start],
                f.TO_NODE: names[self.end],
                s.DEVICE: [_DEVICES.get(line.section) for line in lines],
                s.SECTION: word,
                f.DIAM_MM: height,
                s.WIDTH_MM: width,
                s.BED_MM: bed,
                s.BARRELS: np.array(sizes[3]),
                f.FIXLEN_M: length * self.units.m,
                s.STRICKLER: 1 / manning,
                f.FIX_UP_M: self.levels_m[0],
                f.FIX_DN_M: self.levels_m[1],
                s.FIX_DIR: np.ones(len(lines)),
                f.KEEP: np.ones(len(lines)),
                **self._drained(),
                SWMM_ID: _names(lines),
            }
        )

    @cached_property
    def levels_m(self) -> Floats:
        """Gives the links' two inverts. A weir or an orifice has its crest at both."""
        floors = self.invert_m[np.array([self.start, self.end])]
        levels = floors.copy()
        for row, line in enumerate(self.link_lines):
            for end, place in enumerate(OFFSETS_AT[line.section]):
                if line.words[place] != "*":
                    datum = 0 if self.offsets_are_levels else floors[end, row]
                    level = datum + line.number(place) * self.units.m
                    levels[end, row] = max(level, floors[end, row])
            if len(OFFSETS_AT[line.section]) == 1:
                levels[1, row] = levels[0, row]
        return levels

    def _shape(self, link: InpLine) -> tuple[str | None, float, float, float, float]:
        """Gives the section's word, its height, greatest width and bed width, and its barrels."""
        line = self.shapes.get(link.words[0].upper())
        if line is None:
            return None, np.nan, np.nan, np.nan, np.nan
        word = line.words[1].upper()
        height, width, left, right, barrels = (_optional(line, place) for place in range(2, 7))
        width, bed = (np.nan if word in _NO_WIDTH else width), np.nan
        if word.lower() == WideShape.TRAPEZOIDAL:
            width, bed = width + height * (left + right), width
        if word == "CUSTOM":
            width = height * self._greatest(line.words[3])
        if word in ("IRREGULAR", "STREET"):
            height = np.nan
        return word.lower(), height, width, bed, barrels if barrels > 1 else np.nan

    def _greatest(self, curve: str) -> float:
        lines = [line for line in self.sections["CURVES"] if line.words[0].upper() == curve.upper()]
        values = (line.words[1 + line.words[1][:1].isalpha() :][1::2] for line in lines)
        return max((float(word) for words in values for word in words), default=np.nan)

    def _limits_ls(self, rim_m: Floats) -> Floats:
        """Gives the most that can leave each node, where every way out has a greatest flow."""
        greatest_ls = np.full(len(self.link_lines), np.nan)
        for row, line in enumerate(self.link_lines):
            node = self.start[row]
            head_m = rim_m[node] - self.levels_m[0, row]
            if line.section == "OUTLETS":
                greatest_ls[row] = self._outlet_ls(line, head_m)
            # Behind a manhole's orifice nothing is stored, and the check finds what floods.
            elif line.section == "ORIFICES" and self.node_lines[node].section == "STORAGE":
                greatest_ls[row] = self._orifice_ls(line, head_m)
        limit_ls = np.bincount(self.start, greatest_ls, len(rim_m))
        return np.where(limit_ls > 0, limit_ls, np.nan)

    def _outlet_ls(self, line: InpLine, head_m: float) -> float:
        if line.words[4].upper().startswith("TABULAR"):
            return self._greatest(line.words[5]) * self.units.ls
        if line.words[4].upper().endswith("HEAD") and line.number(6):
            return np.nan
        head = np.maximum(head_m, 0) / self.units.m
        return float(line.number(5) * head ** line.number(6) * self.units.ls)

    def _orifice_ls(self, line: InpLine, head_m: float) -> float:
        word, *sizes = self._shape(line)
        height, width = self.units.m * np.array(sizes[:2])
        area = np.pi / 4 * height**2 if word == "circular" else height * width
        head = np.maximum(head_m - height / 2 * (line.words[3].upper() == "SIDE"), 0)
        return float(1000 * line.number(5) * area * np.sqrt(2 * GRAVITY * head))

    def _steady_ls(self) -> Floats:
        """Adds the mean dry-weather flow and the baseline of any direct inflow."""
        flow = np.zeros(len(self.node_lines))
        for name, place in (("DWF", 2), ("INFLOWS", 6)):
            for line in self.sections[name]:
                if line.words[1].upper() == "FLOW":
                    flow[self.node_row[line.words[0].upper()]] += line.number(place, 0)
        return np.where(flow > 0, flow * self.units.ls, np.nan)

    def _drained(self) -> dict[Field, Floats]:
        """Gives each subcatchment to the lowest link that leaves its outlet, for a steady check."""
        catchments = by_name(self.sections, "SUBCATCHMENTS")
        lowest = first_of_each(self.start, self.levels_m[0])
        leaving = dict(zip(self.start[lowest].tolist(), lowest))
        area, sealed = np.zeros((2, len(self.link_lines)))
        for line in catchments.values():
            outlet, seen = line.words[2].upper(), set()
            while outlet not in self.node_row and outlet not in seen:
                seen.add(outlet)
                outlet = catchments[outlet].words[2].upper()
            if (link := leaving.get(self.node_row.get(outlet, -1))) is not None:
                area[link] += line.number(3) * self.units.ha
                sealed[link] += line.number(3) * self.units.ha * min(line.number(4), 100) / 100
        area[area <= 0] = np.nan
        return {s.DRAIN_HA: area, f.RUNOFF_C: sealed / area}


def depth_place(node: InpLine) -> int | None:
    """Gives the place of a node's greatest depth in its line. An outfall has none."""
    if node.section == "DIVIDERS":
        return _DIVIDER_DEPTH_AT.get(node.words[3].upper())
    return None if node.section == "OUTFALLS" else 2


def has_fixed_stage(node: InpLine) -> bool:
    return node.section == "OUTFALLS" and node.words[2].upper() == "FIXED"


def _optional(line: InpLine, place: int | None) -> float:
    try:
        return np.nan if place is None else float(line.words[place])
    except (IndexError, ValueError):
        return np.nan


def _names(lines: Sequence[InpLine]) -> list[str]:
    return [line.words[0] for line in lines]


def _within_bounds(columns: dict[Field, Any]) -> Table:
    """Blanks what a later step would refuse to read. The model's own value then stands."""
    for field, values in columns.items():
        if field.kind in (float, int):
            least = -np.inf if field.least is None else field.least
            most = np.inf if field.most is None else field.most
            is_fit = np.isfinite(values) & (values >= least) & (values <= most)
            columns[field] = np.where(is_fit, values, np.nan)
    return Table(columns)
