"""The operation that the fields of pipes and nodes and the settings table describe."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, InputError, NodeKind, Progress, Table
from ..core.arrays import Floats, Texts, first_known
from . import fields as w
from .control_text import ControlText
from .from_fields import setting_in_si, supply
from .library import SETTINGS, Library
from .model import SolverKind, WaterModel
from .nodal_demand import SECONDS_PER_DAY, NodalDemand
from .operation import (
    CONSTANT,
    Control,
    Draw,
    Operation,
    Pattern,
    StorageTank,
    TimeCriteria,
    seconds,
)
from .quality.criteria import DEAD_M3
from .rule_text import Clause, ControlRule, Target


class OperationReader:
    def __init__(
        self, model: WaterModel, pipes: Table, nodes: Table, library: Library, time: TimeCriteria
    ) -> None:
        self.model, self.pipes, self.nodes = model, pipes, nodes
        self.library, self.time = library, time

    def read(self, demand: NodalDemand, hourly_use: Floats, progress: Progress) -> Operation:
        """`hourly_use` is what people use in each hour from midnight, on any scale."""
        model, nodes, pipes = self.model, self.nodes, self.pipes
        follows_level = (
            model.fixed & (nodes[f.NODE_KIND] != NodeKind.TANK) & nodes[w.LEVEL_PAT].astype(bool)
        )
        timed_pumps = (model.kind == SolverKind.PUMP) & pipes[w.SPEED_PAT].astype(bool)
        return Operation(
            draws=self._draws(demand, nodes[f.PATTERN], hourly_use),
            tanks=self._tanks(progress),
            controls=self._controls(),
            rules=self._rules(progress),
            level_patterns={
                node: self._pattern(nodes[w.LEVEL_PAT][node], NODE, node)
                for node in np.flatnonzero(follows_level).tolist()
            },
            speed_patterns={
                link: self._pattern(pipes[w.SPEED_PAT][link], PIPE, link)
                for link in np.flatnonzero(timed_pumps).tolist()
            },
        )

    def _pattern(self, name: str | None, table: str, row: int) -> Pattern:
        if not name:
            return CONSTANT
        step, start = seconds(0, self.time.pattern_step_min), seconds(self.time.pattern_start_h)
        return Pattern(self.library.pattern(name, table, row), step, start, name)

    def _draws(self, demand: NodalDemand, names: Texts, hourly_use: Floats) -> list[Draw]:
        flow = demand.base * demand.base_factor - supply(self.nodes)
        draws = []
        is_designed, has_factor = demand.designed_factor is not None, demand.base_factor != 1
        if self.time.duration_h > 0 and (demand.criteria.peak_factor is None or is_designed):
            # Over time the peak hour comes from the pattern, so people draw the peak day's mean.
            domestic, patterned = demand.domestic * demand.day_factor, names.astype(bool)
            flow += domestic * patterned
            if has_factor:  # The design took these flows as means, which its factor raised.
                domestic = domestic + demand.base.clip(0)
                flow -= demand.base.clip(0) * demand.base_factor * ~patterned
            profile = (hourly_use / hourly_use.mean()).tolist()
            daily = Pattern(profile, 3600, seconds(self.time.start_clock_h), "hourly use")
            if len(nodes := np.flatnonzero(domestic * ~patterned)):
                draws.append(Draw(nodes, domestic[nodes], daily))
        else:
            flow += demand.domestic * demand.domestic_factor
        nodes = np.flatnonzero(flow)
        flow, names, own_count = flow[nodes], names[nodes], len(nodes)
        if further := self._further_demands():
            more_nodes, more_ls, more_names = zip(*further)
            nodes, names = (
                np.append(nodes, more_nodes),
                np.append(names, np.array(more_names, object)),
            )
            flow = np.append(flow, np.array(more_ls) / 1000 * demand.base_factor)
        keys = [(name, bool(name) or row >= own_count) for row, name in enumerate(names)]
        numbers = {key: number for number, key in enumerate(dict.fromkeys(keys))}
        group = np.fromiter(map(numbers.__getitem__, keys), int, len(keys))
        members = np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group)))
        for (name, is_listed), rows in zip(numbers, members):
            pattern = self._pattern(name, NODE, nodes[rows[0]])
            draws.append(Draw(nodes[rows], flow[rows], pattern, is_listed))
        return draws

    def _further_demands(self) -> list[tuple[int, float, str | None]]:
        rows = _Rows(self.nodes[f.NODE_ID])
        listed = self.library.demands.items()
        return [(rows[node_id], *demand) for node_id, demands in listed for demand in demands]

    def _tanks(self, progress: Progress) -> list[StorageTank]:
        nodes, level = self.nodes, self.model.level_m
        floor, overflow = (
            first_known(nodes[f.FLOOR_M], level),
            first_known(nodes[f.OVERFLOW_M], level),
        )
        is_tank = nodes[f.NODE_KIND] == NodeKind.TANK
        if len(
            wrong := np.flatnonzero(is_tank & ((level < floor - 1e-6) | (level > overflow + 1e-6)))
        ):
            text = N_("the tank's level_m must lie between its floor_m and its overflow_m.")
            raise InputError("tank_levels", text, NODE, wrong)
        sized = (
            is_tank & (overflow > floor) & ((nodes[f.VOLUME_M3] > 0) | nodes[f.CURVE].astype(bool))
        )
        if self.time.duration_h > 0 and (is_tank & ~sized).any():
            text = N_(
                "the tank keeps its level throughout the run. To let it fill and empty, give it "
                "floor_m, overflow_m and volume_m3."
            )
            progress.warn("tank_without_size", text, NODE, np.flatnonzero(is_tank & ~sized))
        return [self._tank(n, floor[n], overflow[n]) for n in np.flatnonzero(sized).tolist()]

    def _tank(self, node: int, floor: float, overflow: float) -> StorageTank:
        levels, volumes = np.array([[floor, overflow], [0, self.nodes[f.VOLUME_M3][node]]])
        if name := self.nodes[f.CURVE][node]:
            heights, stored = np.transpose(self.library.curve(name, NODE, node))
            drawn = self.model.ground_m[node] + heights
            rising = (np.diff(drawn) > 0).all() and (np.diff(stored) > 0).all()
            if not (rising and drawn[0] <= floor + 1e-3 and drawn[-1] >= overflow - 1e-3):
                text = N_(
                    "the tank's curve must give a rising volume against the height above its "
                    "ground, from its floor to its overflow. Correct the curve."
                )
                raise InputError("tank_curve", text, NODE, node)
            between = drawn[(drawn > floor + 1e-6) & (drawn < overflow - 1e-6)]
            levels = np.concatenate([[floor], between, [overflow]])
            volumes = np.interp(levels, drawn, stored)
        dead_m3 = float(np.nan_to_num(self.nodes[DEAD_M3][node]))
        return StorageTank(node, levels, volumes, bool(self.nodes[w.SPILLS][node] > 0), dead_m3)

    def _controls(self) -> list[Control]:
        links, nodes = _Rows(self.pipes[f.PIPE_ID]), _Rows(self.nodes[f.NODE_ID])
        return [self._control(text, links[text.link], nodes) for text in self.library.controls]

    def _rules(self, progress: Progress) -> list[ControlRule]:
        rows = {
            Target.NODE: _Rows(self.nodes[f.NODE_ID]),
            Target.LINK: _Rows(self.pipes[f.PIPE_ID]),
        }

        def found(clause: Clause) -> Clause:
            is_named = clause.subject in rows
            return replace(clause, row=rows[clause.subject][clause.name]) if is_named else clause

        if self.library.rules and self.time.duration_h == 0:
            text = N_("as in EPANET, rules act only after the first instant of a run over time.")
            progress.note("rules_idle", text, SETTINGS)
        return [rule.changed(found) for rule in self.library.rules]

    def _control(self, text: ControlText, link: int, nodes: _Rows) -> Control:
        kind = self.model.kind[link]
        if isinstance(text.action, str):
            closed = text.action == "CLOSED"
            setting = float(not closed) if kind == SolverKind.PUMP else np.nan
        else:
            closed = bool(kind <= SolverKind.PUMP and text.action <= 0)
            setting = np.nan if kind <= SolverKind.CV else float(setting_in_si(kind, text.action))
        if text.node:
            node = nodes[text.node]
            head = self.model.ground_m[node] + text.value
            return Control(link, closed, setting, node, text.condition == "ABOVE", head)
        time, daily = seconds(text.value), text.condition == "CLOCKTIME"
        if daily:
            time = (time - seconds(self.time.start_clock_h)) % SECONDS_PER_DAY
        return Control(link, closed, setting, time_s=time, daily=daily)


class _Rows:
    """Finds the one feature that has an id."""

    def __init__(self, ids: Texts) -> None:
        self._ids = ids
        self._rows: dict[str, list[int]] = defaultdict(list)

    def __getitem__(self, name: str) -> int:
        if not self._rows:
            for row, its_id in enumerate(self._ids):
                self._rows[its_id].append(row)
        if len(rows := self._rows[name]) != 1:
            text = N_(
                'a control or a demand names "{name}", but {count} features have that id. Correct '
                "the row, or the ids."
            )
            raise InputError("unknown_id", text, SETTINGS, name=name, count=len(rows))
        return rows[0]
