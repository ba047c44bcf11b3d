"""Works out what the profiles show, once for the whole network: levels, words and fittings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Bools, Floats, Texts, first_known
from ..core.i18n import N_, tr
from ..core.note.lettering import material_name, shorten
from ..core.problems import OK
from ..terrain.profiles import ProfileLine, Profiles, Stroke, Symbol
from ..terrain.traces import Traces

_NODE_FITTINGS = {
    "tank": (N_("Tank"), Symbol.TANK),
    "relay": (N_("Tank and pumps"), Symbol.TANK),
    "break_tank": (N_("Break-pressure tank"), Symbol.TANK),
    "reservoir": (N_("Reservoir"), Symbol.TANK),
    "source": (N_("Pumped source"), Symbol.PUMP),
    "lift": (N_("Lift station"), Symbol.PUMP),
    "outfall": (N_("Outfall"), Symbol.OUTFALL),
    "pump": (N_("Pump"), Symbol.PUMP),
    **dict.fromkeys(
        ("valve", "cv", "prv", "psv", "pbv", "fcv", "tcv", "gpv", "pcv"),
        (N_("Valve"), Symbol.VALVE),
    ),
}
_PLAIN_PIPES = ("", "pipe", "gravity", "rising")


class Fitting(NamedTuple):
    label: str
    symbol: Symbol


class Subject:
    """The content of `Profiles` with every gap filled: a missing number is NaN, a text empty."""

    def __init__(self, profiles: Profiles) -> None:
        self.profiles = profiles
        self.network = profiles.network
        self.bore_m = first_known(self.pipe_numbers("diam_mm"), self.pipe_numbers("dn")) / 1000
        self.flow_ls = self.pipe_numbers("q_ls")
        self.velocity_ms = np.abs(self.pipe_numbers("v_ms"))
        self.pipe_ids = self.pipe_words("pipe_id")
        self.node_ids = self.node_words("node_id")
        self.pipe_faults = _faults(self.pipe_words("status"))
        self.node_faults = _faults(self.node_words("status"))
        self.inverts_m = np.stack([self.pipe_numbers("inv_up_m"), self.pipe_numbers("inv_dn_m")])
        self.is_sewer = bool(np.isfinite(self.inverts_m).any())
        self.closed = (self.pipe_numbers("closed") > 0) | (self.pipe_words("state") == "closed")
        self.collector = self.pipe_numbers("collector")
        self.floor_m = self.node_numbers("floor_m")
        self.overflow_m = self.node_numbers("overflow_m")
        self.head_m = self.node_numbers("head_m")
        # The head at a tank that pumps on is that of its pumps.
        stored = (self.node_numbers("level_m"), self.overflow_m, self.floor_m, self.head_m)
        self.water_m = first_known(*stored)

    def pipe_numbers(self, name: str) -> Floats:
        return _numbers(self.profiles.pipes, name, self.network.pipe_count)

    def node_numbers(self, name: str) -> Floats:
        return _numbers(self.profiles.nodes, name, self.network.node_count)

    def pipe_words(self, name: str) -> Texts:
        return _words(self.profiles.pipes, name, self.network.pipe_count)

    def node_words(self, name: str) -> Texts:
        return _words(self.profiles.nodes, name, self.network.node_count)

    @cached_property
    def graded(self) -> Bools:
        """The pipes that run straight between two inverts."""
        return np.isfinite(self.inverts_m).all(axis=0) & ~self.follows_ground

    @cached_property
    def follows_ground(self) -> Bools:
        """A sewer with no inverts is not among these: its levels stay unknown."""
        pressed = np.isfinite(self.pipe_numbers("head_up_m")) & np.isnan(self.inverts_m[0])
        return pressed | (self.pipe_words("kind") == "rising") | (not self.is_sewer)

    @cached_property
    def invert(self) -> Traces:
        ground = self.network.ground
        bore = first_known(self.bore_m, 0.0)
        outer = first_known(self.pipe_numbers("outer_mm"), self.pipe_numbers("dn"), 1000 * bore)
        buried = ground.values - (self.profiles.cover_m + (outer / 1000 + bore) / 2)[ground.owner]
        graded = ground.between(*self.inverts_m)
        return replace(ground, values=np.where(self.follows_ground[ground.owner], buried, graded))

    @cached_property
    def crown(self) -> Traces:
        return self._above_invert(first_known(self.bore_m, 0.0))

    def _above_invert(self, height_m: Floats) -> Traces:
        return replace(self.invert, values=self.invert.values + height_m[self.invert.owner])

    @cached_property
    def lines(self) -> list[ProfileLine]:
        """The caller's lines, after a grade line of our own if they include none."""
        lines = list(self.profiles.lines)
        if all(line.stroke is not Stroke.GRADE for line in lines):
            lines.insert(0, self._grade_line())
        return [line for line in lines if np.isfinite(line.levels.values).any()]

    def _grade_line(self) -> ProfileLine:
        if self.is_sewer:
            depth = np.where(self.graded, self.pipe_numbers("fill") * self.bore_m, np.nan)
            levels = self._above_invert(depth)
            backwater = np.stack([self.pipe_numbers("hgl_up_m"), self.pipe_numbers("hgl_dn_m")])
            values = first_known(levels.between(*backwater), levels.values)
            return ProfileLine(tr("Water level"), replace(levels, values=values), Stroke.GRADE)
        head, network = self.head_m, self.network
        start, end = head[network.start], head[network.end]
        # An inlet may arrive with more head than its tank holds.
        is_tank, loss = self.node_words("kind") == "tank", np.abs(self.pipe_numbers("hloss_m"))
        loss[np.isin(self.pipe_words("kind"), _PLAIN_PIPES, invert=True)] = np.nan
        end = np.where(is_tank[network.end] & (self.flow_ls > 0), np.fmax(end, start - loss), end)
        backwards = is_tank[network.start] & (self.flow_ls < 0)
        start = np.where(backwards, np.fmax(start, end - loss), start)
        start = first_known(self.pipe_numbers("head_up_m"), start)
        end = first_known(self.pipe_numbers("head_dn_m"), end)
        start[self.closed] = np.nan
        levels = Traces.straight(network.length_m, start, end)
        return ProfileLine(tr("Hydraulic grade line"), levels, Stroke.GRADE)

    @cached_property
    def bottom_m(self) -> Floats:
        """The level of each manhole's floor; NaN where no graded pipe meets the node."""
        bottom = self.node_numbers("invert_m").copy()
        for nodes, inverts in zip((self.network.start, self.network.end), self.inverts_m):
            np.fmin.at(bottom, nodes[self.graded], inverts[self.graded])
        return bottom

    @cached_property
    def pipes_at(self) -> dict[int, list[tuple[int, bool]]]:
        """For each node, its pipes and whether each ends there."""
        found = defaultdict(list)
        for ends, nodes in ((False, self.network.start), (True, self.network.end)):
            for pipe, node in enumerate(nodes.tolist()):
                found[node].append((pipe, ends))
        return found

    @cached_property
    def sizes(self) -> list[str]:
        columns = self.pipe_numbers("dn"), 1000 * self.bore_m, self.pipe_words("section")
        return [_size(*each) for each in zip(*columns)]

    @cached_property
    def materials(self) -> list[str]:
        return [
            f"{material_name(material)} {f'PN {rating:g}' if rating > 0 else ''}".strip()
            for material, rating in zip(self.pipe_words("material"), self.pipe_numbers("pn_bar"))
        ]

    @cached_property
    def node_fittings(self) -> dict[int, Fitting]:
        kinds = self.node_words("kind")
        kinds[(kinds == "tank") & (self.node_numbers("hmt_m") > 0)] = "relay"
        kinds[self.node_words("placed") == "break_tank"] = "break_tank"
        return {
            node: Fitting(tr(_NODE_FITTINGS[kind][0]), _NODE_FITTINGS[kind][1])
            for node, kind in enumerate(kinds)
            if kind in _NODE_FITTINGS
        }

    @cached_property
    def pipe_fittings(self) -> dict[int, list[tuple[float, Fitting]]]:
        """For each pipe, its fittings and their distances from its start."""
        found = defaultdict(list)
        for markers in self.profiles.markers:
            for pipe, at_m in zip(markers.pipe, markers.at_m):
                found[int(pipe)].append((float(at_m), Fitting(markers.label, markers.symbol)))
        for pipe, kind in enumerate(self.pipe_words("kind")):
            if kind == "pump":
                found[pipe].append((0.0, Fitting(tr("Pump"), Symbol.PUMP)))
            elif kind not in _PLAIN_PIPES:
                label = tr("Valve ({kind})").format(kind=kind.upper())
                found[pipe].append((0.0, Fitting(label, Symbol.VALVE)))
        return found


def _numbers(columns: Mapping[str, Any], name: str, count: int) -> Floats:
    return np.broadcast_to(np.asarray(columns.get(name), dtype=float), count)


def _words(columns: Mapping[str, Any], name: str, count: int) -> Texts:
    values = np.broadcast_to(np.asarray(columns.get(name), dtype=object), count)
    return np.array(["" if value is None else str(value) for value in values], dtype=object)


def _size(dn: float, bore_mm: float, section: str) -> str:
    if not bore_mm > 0:
        return ""
    if section == "egg":
        return tr("Egg {width:.0f}×{height:.0f}").format(width=bore_mm * 2 / 3, height=bore_mm)
    if section not in ("", "circular"):
        return f"{shorten(section, 15)} {bore_mm:.0f}"
    return f"DN {dn:g}" if dn > 0 else f"Ø{round(bore_mm, 1):g}"


def _faults(status: Texts) -> Texts:
    return np.where(status == OK, "", status)
