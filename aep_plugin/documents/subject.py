"""Works out what the profiles show, once for the whole network: levels, words and fittings."""

from collections import defaultdict
from dataclasses import replace
from functools import cache, cached_property, partial
from typing import NamedTuple

import numpy as np

from ..core import fields as f
from ..core.api import Bools, Field, Floats, Table, Texts, first_known, tr
from ..core.i18n import with_decimal_mark
from ..core.kinds import LinkKind, NodeKind, Symbol
from ..core.note.lettering import material_name, shorten
from ..core.problems import OK
from ..mains import fields as m
from ..sewer import fields as s
from ..sewer.fields import SewerShape
from ..sewer.structures import fields as t
from ..terrain.profiles import ProfileLine, Profiles, Stroke
from ..terrain.traces import Traces
from ..terrain.utilities import UTILITY_NAMES
from ..water import fields as w
from ..water.village.fields import DEEPER_M
from .devices import device_name, is_break_tank
from .runs import ProfileRun, collectors, mains

_PLAIN_PIPES = ("", LinkKind.PIPE)
_DEVICE_SYMBOLS = {LinkKind.PUMP: Symbol.PUMP, LinkKind.CV: Symbol.OTHER}


class DrawnFitting(NamedTuple):
    label: str
    symbol: Symbol


class Crossing(NamedTuple):
    """Another network that a pipe crosses, `at_m` from its start."""

    at_m: float
    label: str
    under_m: float
    outer_m: float


class Subject:
    """The content of `Profiles` with every gap filled: a missing number is NaN, a text empty."""

    def __init__(self, profiles: Profiles) -> None:
        self.profiles = profiles
        self.network = network = profiles.network
        # Every station of every profile asks for some of these.
        self.pipe_numbers = cache(partial(_numbers, profiles.pipes, network.pipe_count))
        self.node_numbers = cache(partial(_numbers, profiles.nodes, network.node_count))
        self.bore_m = first_known(self.pipe_numbers(f.DIAM_MM), self.pipe_numbers(f.DN)) / 1000
        self.flow_ls = self.pipe_numbers(f.Q_LS)
        self.velocity_ms = np.abs(self.pipe_numbers(f.V_MS))
        self.pipe_ids = self.pipe_words(f.PIPE_ID)
        self.streets = self.pipe_words(f.STREET)
        self.node_ids = self.node_words(f.NODE_ID)
        self.pipe_faults = _faults(self.pipe_words(f.STATUS))
        self.node_faults = _faults(self.node_words(f.STATUS))
        self.inverts_m = np.stack([self.pipe_numbers(f.INV_UP_M), self.pipe_numbers(f.INV_DN_M)])
        self.is_sewer = bool(np.isfinite(self.inverts_m).any())
        self.closed = (self.pipe_numbers(f.CLOSED) > 0) | (
            self.pipe_words(w.STATE) == w.LinkState.CLOSED
        )
        self.is_aqueduct = self.pipe_words(m.REGIME) == m.Regime.AQUEDUCT
        self.collector = self.pipe_numbers(s.COLLECTOR)
        self.floor_m = self.node_numbers(f.FLOOR_M)
        self.overflow_m = self.node_numbers(f.OVERFLOW_M)
        self.head_m = self.node_numbers(f.HEAD_M)
        # The head at a tank that pumps on is that of its pumps.
        stored = (self.node_numbers(f.LEVEL_M), self.overflow_m, self.floor_m, self.head_m)
        self.water_m = first_known(*stored)

    def pipe_words(self, field: Field) -> Texts:
        return _words(self.profiles.pipes, field, self.network.pipe_count)

    def node_words(self, field: Field) -> Texts:
        return _words(self.profiles.nodes, field, self.network.node_count)

    @cached_property
    def graded(self) -> Bools:
        """Tells which pipes run straight between two inverts."""
        return np.isfinite(self.inverts_m).all(axis=0) & ~self.follows_ground

    @cached_property
    def follows_ground(self) -> Bools:
        """Tells which pipes keep their depth. A sewer with no inverts has no known level."""
        pressed = np.isfinite(self.pipe_numbers(m.HEAD_UP_M)) & np.isnan(self.inverts_m[0])
        return pressed | (self.pipe_words(s.KIND) == s.SewerKind.RISING) | (not self.is_sewer)

    @cached_property
    def is_at_cover(self) -> Bools:
        return self.follows_ground & np.isnan(self.inverts_m).any(axis=0)

    @cached_property
    def runs(self) -> list[ProfileRun]:
        if self.is_sewer:
            return collectors(self.network, self.bore_m, self.flow_ls, self.collector)
        return mains(self.network, self.bore_m, self.flow_ls, self.closed)

    @cached_property
    def invert(self) -> Traces:
        ground = self.network.ground
        bore = first_known(self.bore_m, 0.0)
        outer = first_known(self.pipe_numbers(f.OUTER_MM), self.pipe_numbers(f.DN), 1000 * bore)
        # A rising main lies as deep as its design laid its ends, whatever the cover asked for.
        ends_m = self.network.ground_m[np.stack([self.network.start, self.network.end])]
        usual_m = self.profiles.cover_m + (outer / 1000 + bore) / 2
        usual_m += np.nan_to_num(self.pipe_numbers(DEEPER_M))
        depths_m = np.where(self.is_at_cover, usual_m, ends_m - self.inverts_m)
        buried = ground.values - ground.between(*depths_m)
        graded = ground.between(*self.inverts_m)
        levels = np.where(self.follows_ground[ground.owner], buried, graded)
        return replace(ground, values=levels).with_traces(self.profiles.dips)

    @cached_property
    def crown(self) -> Traces:
        return self._above_invert(first_known(self.bore_m, 0.0))

    def _above_invert(self, height_m: Floats) -> Traces:
        return replace(self.invert, values=self.invert.values + height_m[self.invert.owner])

    @cached_property
    def lines(self) -> list[ProfileLine]:
        """Gives the caller's lines, after a grade line of our own if they include none."""
        lines = list(self.profiles.lines)
        if all(line.stroke is not Stroke.GRADE for line in lines):
            lines.insert(0, self._grade_line())
        return [line for line in lines if np.isfinite(line.levels.values).any()]

    def _grade_line(self) -> ProfileLine:
        if self.is_sewer:
            depth = np.where(self.graded, self.pipe_numbers(f.FILL) * self.bore_m, np.nan)
            levels = self._above_invert(depth)
            backwater = np.stack([self.pipe_numbers(s.HGL_UP_M), self.pipe_numbers(s.HGL_DN_M)])
            values = first_known(levels.between(*backwater), levels.values)
            return ProfileLine(tr("Water level"), replace(levels, values=values), Stroke.GRADE)
        head, network = self.head_m, self.network
        start, end = head[network.start], head[network.end]
        # An inlet may arrive with more head than its tank holds.
        is_tank, loss = (
            self.node_words(f.NODE_KIND) == NodeKind.TANK,
            np.abs(self.pipe_numbers(f.HLOSS_M)),
        )
        loss[np.isin(self.pipe_words(f.PIPE_KIND), _PLAIN_PIPES, invert=True)] = np.nan
        end = np.where(is_tank[network.end] & (self.flow_ls > 0), np.fmax(end, start - loss), end)
        backwards = is_tank[network.start] & (self.flow_ls < 0)
        start = np.where(backwards, np.fmax(start, end - loss), start)
        start = first_known(self.pipe_numbers(m.HEAD_UP_M), start)
        end = first_known(self.pipe_numbers(m.HEAD_DN_M), end)
        start[self.closed] = np.nan
        levels = Traces.straight(network.length_m, start, end)
        return ProfileLine(tr("Hydraulic grade line"), levels, Stroke.GRADE)

    @cached_property
    def bottom_m(self) -> Floats:
        """Gives the level of each manhole's floor, or NaN where no graded pipe meets the node."""
        bottom = np.fmin(self.node_numbers(f.INVERT_M), self.node_numbers(t.SUMP_M))
        for nodes, inverts in zip((self.network.start, self.network.end), self.inverts_m):
            np.fmin.at(bottom, nodes[self.graded], inverts[self.graded])
        return bottom

    @cached_property
    def pipes_at(self) -> dict[int, list[tuple[int, bool]]]:
        """Gives, for each node, its pipes and whether each ends there."""
        found = defaultdict(list)
        for ends, nodes in ((False, self.network.start), (True, self.network.end)):
            for pipe, node in enumerate(nodes.tolist()):
                found[node].append((pipe, ends))
        return found

    @cached_property
    def sizes(self) -> list[str]:
        columns = self.pipe_numbers(f.DN), 1000 * self.bore_m, self.pipe_words(s.SECTION)
        return [_size(*each) for each in zip(*columns)]

    @cached_property
    def materials(self) -> list[str]:
        bars = self.pipe_numbers(f.PN_BAR)
        ratings = [with_decimal_mark(f"PN {bar:g}") if bar > 0 else "" for bar in bars]
        return [
            f"{material_name(material)} {rating}".strip()
            for material, rating in zip(self.pipe_words(f.MATERIAL), ratings)
        ]

    @cached_property
    def node_fittings(self) -> dict[int, DrawnFitting]:
        looks = {kind: kind.look for kind in NodeKind if kind.look}
        kinds, lifts = self.node_words(f.NODE_KIND), self.node_numbers(f.HMT_M) > 0
        found, is_village = {}, NodeKind.STANDPOST in list(kinds)
        for node, (kind, placed) in enumerate(zip(kinds, self.node_words(m.PLACED))):
            if placed == m.Placed.BREAK_TANK:
                found[node] = DrawnFitting(tr("Break-pressure tank"), Symbol.TANK)
            elif kind == NodeKind.TANK and lifts[node]:
                found[node] = DrawnFitting(tr("Tank and pumps"), Symbol.TANK)
            elif is_village and kind in (NodeKind.RESERVOIR, NodeKind.SOURCE) and not lifts[node]:
                found[node] = DrawnFitting(tr("Spring intake"), Symbol.TANK)
            elif look := looks.get(kind):
                found[node] = DrawnFitting(tr(look.profile_label or look.label), look.symbol)
        return found

    @cached_property
    def crossings(self) -> dict[int, list[Crossing]]:
        found, others = defaultdict(list), self.profiles.utilities
        for pipe, at_m, which, under_m in zip(*others.crossed_by(self.network)) if others else ():
            label = f"{tr(UTILITY_NAMES[others.kind[which]])} Ø{others.dn[which]:.0f}"
            found[int(pipe)].append(Crossing(at_m, label, under_m, others.outer_m[which]))
        return found

    @cached_property
    def pipe_fittings(self) -> dict[int, list[tuple[float, DrawnFitting]]]:
        """Gives, for each pipe, its fittings and their distances from its start."""
        found = defaultdict(list)
        for markers in self.profiles.markers:
            for pipe, at_m in zip(markers.pipe, markers.at_m):
                found[int(pipe)].append((float(at_m), DrawnFitting(markers.label, markers.symbol)))
        for pipe, kind in enumerate(self.pipe_words(f.PIPE_KIND)):
            if kind not in _PLAIN_PIPES:
                setting = self.pipe_numbers(f.SETTING)[pipe]
                symbol = _DEVICE_SYMBOLS.get(kind, Symbol.CONTROL_VALVE)
                symbol = Symbol.TANK if is_break_tank(kind, setting) else symbol
                found[pipe].append((0.0, DrawnFitting(device_name(kind, setting), symbol)))
        return found


def _numbers(table: Table, count: int, field: Field) -> Floats:
    return np.broadcast_to(np.asarray(table.columns.get(field), dtype=float), count)


def _words(table: Table, field: Field, count: int) -> Texts:
    values = np.broadcast_to(np.asarray(table.columns.get(field), dtype=object), count)
    return np.array(["" if value is None else str(value) for value in values], dtype=object)


def _size(dn: float, bore_mm: float, section: str) -> str:
    if not bore_mm > 0:
        return ""
    if section == SewerShape.EGG:
        return tr("Egg {width:.0f}×{height:.0f}").format(width=bore_mm * 2 / 3, height=bore_mm)
    if section not in ("", SewerShape.CIRCULAR):
        return f"{shorten(section, 15)} {bore_mm:.0f}"
    return f"DN {dn:g}" if dn > 0 else with_decimal_mark(f"Ø{round(bore_mm, 1):g}")


def _faults(status: Texts) -> Texts:
    return np.where(status == OK, "", status)
