"""A water model as an EPANET input file."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import shapely

from ..core.i18n import N_
from ..core.progress import Progress
from ..hydraulics.friction import Law
from ..water.control_text import ControlText, clock_text, number_text
from ..water.library import NO_HYDRAULICS
from ..water.link_curves import PowerPump
from ..water.model import SolverKind
from ..water.nodal_demand import SECONDS_PER_DAY
from ..water.operation import CONSTANT, Control, Pattern, StorageTank, seconds
from .epanet_fit import Export, fit_for_epanet
from .epanet_kept import Named, kept_lines, names_in
from .epanet_quality import chlorine_lines
from .epanet_rules import rule_lines
from .epanet_units import LAWS, VISCOSITY_MM2S, Units
from .epanet_versions import new_in_23
from .ids import original_name_comment, valid_ids

# EPANET refuses a length or a roughness of nothing.
_LEAST = 1e-6
_LEAST_VOLUME = 0.001
_PER_LINE = 8


def write_epanet(export: Export, progress: Progress) -> str:
    writer = _InpWriter(fit_for_epanet(export, progress))
    for part in (writer.nodes, writer.links, writer.operation, writer.options, writer.drawing):
        progress.step()
        part()
    writer.kept(progress)
    for line in chlorine_lines(writer.export, writer.node_ids):
        writer.add(*line)
    backflow = export.model.emitters is None or export.model.emitters.backflow
    if lacking := new_in_23(writer.units, export.model.leaks is not None, backflow):
        text = N_("the file needs EPANET 2.3, and 2.2 cannot read it. {how}")
        progress.warn("export_needs_23", text, how=" ".join(lacking))
    return writer.text()


class _InpWriter:
    # EPANET reads in one pass, so nodes must come before the links and options that name them.
    _HEADINGS = (
        ("TITLE", ""),
        ("JUNCTIONS", "ID Elevation Demand Pattern"),
        ("RESERVOIRS", "ID Head Pattern"),
        ("TANKS", "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVol VolCurve Overflow"),
        ("OPTIONS", ""),
        ("TIMES", ""),
        ("PIPES", "ID Node1 Node2 Length Diameter Roughness MinorLoss Status"),
        ("PUMPS", "ID Node1 Node2 Parameters"),
        ("VALVES", "ID Node1 Node2 Diameter Type Setting MinorLoss"),
        ("DEMANDS", "Junction Demand Pattern"),
        ("EMITTERS", "Junction Coefficient"),
        ("STATUS", "ID Status"),
        ("PATTERNS", "ID Multipliers"),
        ("CURVES", "ID X Y"),
        ("CONTROLS", ""),
        ("RULES", ""),
        ("LEAKAGE", "Pipe Area Expansion"),
        *((name, "") for name in NO_HYDRAULICS[1:]),
        ("COORDINATES", "Node X Y"),
        ("VERTICES", "Link X Y"),
    )

    def __init__(self, export: Export) -> None:
        self.export, self.model, self.units = export, export.model, Units(export.flow_unit)
        self.flow_unit = self.units.flow_ls / 1000
        self.node_ids = valid_ids(export.node_names, "N")
        self.link_ids = valid_ids(export.link_names, "P")
        self.tanks = {tank.node: tank for tank in export.operation.tanks}
        self.patterns = {p.name: p for p in export.operation.patterns if p is not CONSTANT}
        library, time = export.library, export.time
        timing = seconds(0, time.pattern_step_min), seconds(time.pattern_start_h)
        for name in sorted(names_in(library.kept, Named.PATTERN) & library.patterns.keys()):
            self.patterns.setdefault(name, Pattern(library.patterns[name], *timing, name))
        self.pattern_ids = dict(zip(self.patterns, valid_ids(self.patterns, "Pattern")))
        self.sections: dict[str, list[str]] = defaultdict(list)
        self.curve_count = 0

    def text(self) -> str:
        lines = []
        for name, heading in self._HEADINGS:
            if self.sections[name]:
                headings = [";" + _row(heading.split())] if heading else []
                lines += [f"[{name}]", *headings, *self.sections[name], ""]
        lines.append("[END]")
        # EPANET refuses a section that it does not know, but reads nothing past the end.
        for name in [name for name in self.sections if name not in dict(self._HEADINGS)]:
            lines += [f"[{name}]", *self.sections[name]]
        return "\n".join([*lines, ""])

    def kept(self, progress: Progress) -> None:
        export, library = self.export, self.export.library
        curves = {
            name: self._curve((ls / self.units.flow_ls, pct) for ls, pct in library.curves[name])
            for name in sorted(names_in(library.kept, Named.CURVE) & library.curves.keys())
        }
        ids = {
            Named.NODE: dict(zip(export.node_names, self.node_ids)),
            Named.LINK: dict(zip(export.link_names, self.link_ids)),
            Named.PATTERN: self.pattern_ids,
            Named.CURVE: curves,
        }
        for section, line in kept_lines(library.kept, ids, self.units, progress):
            self.add(section, line)

    def add(self, section: str, *values: Any, comment: str = "") -> None:
        self.sections[section].append(" " + _row(values) + comment)

    def nodes(self) -> None:
        model, metres = self.model, self.units.length_m
        demands = defaultdict(list)
        for draw in self.export.operation.draws:
            for node, flow in zip(draw.nodes.tolist(), draw.flow.tolist()):
                demands[node].append((flow / self.flow_unit, self._pattern_id(draw.pattern)))
        for node, (name, fixed) in enumerate(zip(self.node_ids, model.fixed)):
            comment = original_name_comment(self.export.node_names[node], name)
            if node in self.tanks:
                self.add("TANKS", name, *self._tank(self.tanks[node]), comment=comment)
            elif fixed:
                pattern = self._pattern_id(self.export.operation.level_patterns.get(node, CONSTANT))
                self.add("RESERVOIRS", name, model.level_m[node] / metres, pattern, comment=comment)
            else:
                first, *others = demands[node] or [(0.0, "")]
                self.add("JUNCTIONS", name, model.ground_m[node] / metres, *first, comment=comment)
                for demand in demands[node] if others else ():
                    self.add("DEMANDS", name, *demand)
        if emitters := model.emitters:
            unit = self.units.emitter(emitters.exponent) / 1000
            for node in np.flatnonzero(emitters.coefficient * ~model.fixed):
                self.add("EMITTERS", self.node_ids[node], emitters.coefficient[node] / unit)

    def _datum(self, node: int) -> float:
        """Gives the level from which EPANET measures at this node."""
        if node in self.tanks:
            return np.fmin(self.model.ground_m[node], self.tanks[node].levels_m[0])
        return np.nan_to_num(self.model.level_m[node], nan=self.model.ground_m[node])

    def _tank(self, tank: StorageTank) -> Iterator[Any]:
        metres, bottom = self.units.length_m, self._datum(tank.node)
        depths = (tank.levels_m - bottom) / metres
        volumes = (tank.dead_m3 + tank.volumes_m3) / metres**3
        depth = np.clip((self.model.level_m[tank.node] - bottom) / metres, depths[0], depths[-1])
        width = math.sqrt(4 / math.pi * np.ptp(volumes) / np.ptp(depths))
        # With no least volume, EPANET would fill a tower with water from the ground to its floor.
        least = max(volumes[0], _LEAST_VOLUME) if depths[0] > 0 else volumes[0]
        yield from (bottom / metres, depth, depths[0], depths[-1], width, least)
        if len(depths) > 2 or tank.spills:
            yield self._curve(zip(depths, volumes)) if len(depths) > 2 else "*"
            yield "YES" if tank.spills else ""

    def _curve(self, points: Iterable[tuple[float, float]]) -> str:
        self.curve_count += 1
        for point in points:
            self.add("CURVES", f"C{self.curve_count}", *point)
        return f"C{self.curve_count}"

    def links(self) -> None:
        model, units, friction = self.model, self.units, self.model.friction
        length = np.maximum(model.length_m * (1 + friction.minor_share) / units.length_m, _LEAST)
        bore = model.bore_m * 1000 / units.bore_mm
        roughness = friction.roughness * (1000 / units.length_m if friction.law.is_darcy else 1)
        sizes = np.column_stack([length, bore, np.maximum(roughness, _LEAST), friction.minor_k])
        for link, kind in enumerate(map(SolverKind, model.kind.tolist())):
            name, closed = self.link_ids[link], model.closed[link]
            start = name, self.node_ids[model.start[link]], self.node_ids[model.end[link]]
            comment = original_name_comment(self.export.link_names[link], name)
            if kind <= SolverKind.CV:
                status = "Closed" if closed else "CV" if kind is SolverKind.CV else "Open"
                self.add("PIPES", *start, *sizes[link].tolist(), status, comment=comment)
                if (areas := self.export.leak_areas) is not None and areas[:, link].any():
                    self.add("LEAKAGE", name, *(areas[:, link] * 1e6 * 100 / length[link]))
                continue
            if kind is SolverKind.PUMP:
                self.add("PUMPS", *start, *self._pump(link), comment=comment)
            else:
                setting = np.nan_to_num(self._setting(link, model.setting[link]))
                setting = self._head_curve(link) if kind is SolverKind.GPV else setting
                valve = bore[link], kind.name, setting, friction.minor_k[link]
                self.add("VALVES", *start, *valve, comment=comment)
            if closed or (kind is not SolverKind.PUMP and np.isnan(model.setting[link])):
                self.add("STATUS", name, "Closed" if closed else "Open")

    def _pump(self, link: int) -> Iterator[Any]:
        curve, speed = self.model.curves[link], self.model.setting[link]
        if isinstance(curve, PowerPump):
            yield from ("POWER", curve.watts / 1000 / self.units.power_kw)
        else:
            yield from ("HEAD", self._head_curve(link))
        if not np.isnan(speed) and speed != 1:
            yield from ("SPEED", speed)
        if pattern := self.export.operation.speed_patterns.get(link):
            yield from ("PATTERN", self._pattern_id(pattern))

    def _head_curve(self, link: int) -> str:
        points = self.model.curves[link].points
        return self._curve((q / self.flow_unit, h / self.units.length_m) for q, h in points)

    def _setting(self, link: int, setting: float) -> float:
        kind = SolverKind(self.model.kind[link])
        return (
            setting * (1000 if kind is SolverKind.FCV else 1) / self.units.setting(kind.link_kind)
        )

    def _pattern_id(self, pattern: Pattern) -> str:
        return self.pattern_ids.get(pattern.name, "")

    def operation(self) -> None:
        time, patterns = self.export.time, list(self.patterns.values())
        # EPANET has one step and one start for all patterns.
        start = patterns[0].start_s if patterns else 0
        step = math.gcd(*(n for p in patterns for n in (p.step_s, p.start_s - start))) or 3600
        for pattern in patterns:
            times = range(-start, len(pattern.factors) * pattern.step_s - start, step)
            factors = [pattern.at(moment) for moment in times]
            for first in range(0, len(factors), _PER_LINE):
                self.add("PATTERNS", self._pattern_id(pattern), *factors[first : first + _PER_LINE])
        for name, span in (
            ("Duration", seconds(time.duration_h)),
            ("Hydraulic Timestep", seconds(0, time.step_min)),
            ("Pattern Timestep", step),
            ("Pattern Start", start),
            ("Report Timestep", seconds(0, time.report_step_min)),
            ("Start ClockTime", seconds(time.start_clock_h)),
        ):
            self.add("TIMES", name, clock_text(span))
        for control in self.export.operation.controls:
            self.add("CONTROLS", str(self._control(control)))
        rules, ids = self.export.operation.rules, (self.node_ids, self.link_ids)
        for line in rule_lines(rules, self.model, self.units, ids, self._datum):
            self.add("RULES", line)
        if rules:
            self.add("TIMES", "Rule Timestep", clock_text(time.rule_step_s))

    def _control(self, control: Control) -> ControlText:
        link = self.link_ids[control.link]
        action: str | float = "CLOSED" if control.closed else "OPEN"
        if not (control.closed or np.isnan(control.setting)):
            action = self._setting(control.link, control.setting)
        if (node := control.node) >= 0:
            unit = self.units.length_m if self.model.fixed[node] else self.units.pressure_m
            value = (control.head_m - self._datum(node)) / unit
            side = "ABOVE" if control.above else "BELOW"
            return ControlText(link, action, side, value, self.node_ids[node])
        if control.daily:
            clock = (control.time_s + seconds(self.export.time.start_clock_h)) % SECONDS_PER_DAY
            return ControlText(link, action, "CLOCKTIME", clock / 3600)
        return ControlText(link, action, "TIME", control.time_s / 3600)

    def options(self) -> None:
        model, pressure = self.model, self.units.pressure_m
        law = Law.SWAMEE_JAIN if model.friction.law.is_darcy else model.friction.law
        if "TITLE" not in self.export.library.kept:
            self.add("TITLE", "Exported by AEP")
        self.add("OPTIONS", "Units", self.units.flow.value)
        self.add("OPTIONS", "Headloss", next(name for name in LAWS if LAWS[name] is law))
        self.add("OPTIONS", "Viscosity", model.friction.viscosity * 1e6 / VISCOSITY_MM2S)
        self.add("OPTIONS", "Accuracy", 1e-5)
        self.add("OPTIONS", "Unbalanced", "Continue 10")
        if "1" in self.pattern_ids.values():  # A demand with no pattern would follow that one.
            constant = valid_ids([*self.pattern_ids.values(), "Constant"], "Pattern")[-1]
            self.add("PATTERNS", constant, 1.0)
            self.add("OPTIONS", "Pattern", constant)
        if demand := model.pressure_demand:
            self.add("OPTIONS", "Demand Model", "PDA")
            self.add("OPTIONS", "Minimum Pressure", demand.none_m / pressure)
            least = demand.none_m / pressure + 0.1 + _LEAST
            self.add("OPTIONS", "Required Pressure", max(demand.full_m / pressure, least))
            self.add("OPTIONS", "Pressure Exponent", demand.exponent)
        if model.emitters:
            self.add("OPTIONS", "Emitter Exponent", model.emitters.exponent)
            if not model.emitters.backflow:
                self.add("OPTIONS", "Backflow Allowed", "NO")

    def drawing(self) -> None:
        for name, point in zip(self.node_ids, self.export.xy.tolist()):
            self.add("COORDINATES", name, *point)
        xy, link = shapely.get_coordinates(self.export.lines, return_index=True)
        inner = 1 + np.flatnonzero(link[:-2] == link[2:])
        for row, point in zip(link[inner].tolist(), xy[inner].tolist()):
            self.add("VERTICES", self.link_ids[row], *point)


def _row(values: Iterable[Any]) -> str:
    words = (value if isinstance(value, str) else number_text(value) for value in values)
    return " ".join(f"{word:<15}" for word in words).rstrip()
