"""The model that the fields of pipes and nodes describe.

`pipes` and `nodes` are tables in the network's order.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import N_, NODE, PIPE, Field, InputError, LinkKind, NodeKind, Progress, Table
from ..core.arrays import Bools, Floats, Ints, Texts, first_known
from ..hydraulics.friction import Friction, HeadLossCriteria, Law
from ..terrain.network import Network
from . import fields as w
from .library import Library
from .link_curves import LinkCurve, PowerPump, loss_curve, pump_curve
from .model import Leaks, SolverKind, WaterModel
from .operation import Operation
from .outlets import OutflowCriteria, Outlets

_LONGEST_DEVICE_M = 50.0
_DEEPEST_TANK_M = 15.0


def water_model(
    network: Network,
    pipes: Table,
    nodes: Table,
    library: Library,
    head_loss: HeadLossCriteria,
    outflow: OutflowCriteria,
    progress: Progress,
) -> WaterModel:
    """A bore may still be NaN, for a design to choose. Demand comes with the operation."""
    kind, level = link_kinds(pipes[f.PIPE_KIND]), fixed_levels(nodes)
    model = WaterModel.of_pipes(
        network.start,
        network.end,
        network.laid_m,
        pipes[f.DIAM_MM] / 1000,
        _friction(pipes, kind <= SolverKind.CV, head_loss, progress),
        first_known(network.ground_m, level),
        0.0,
        level,
    )
    model = replace(
        model,
        kind=kind,
        closed=pipes[f.CLOSED] > 0,
        setting=setting_in_si(kind, pipes[f.SETTING]),
        curves=_curves(kind, pipes, library),
        pressure_demand=outflow.pressure_demand(),
        emitters=outflow.emitters(np.nan_to_num(nodes[w.EMITTER]) / 1000),
        leaks=_leaks(model, leak_areas(pipes, network.laid_m) * (kind <= SolverKind.CV)),
    )
    _check_devices(model, progress)
    _check_levels(model, nodes, progress)
    return model


def leak_areas(pipes: Table, length_m: Floats) -> Floats:
    """Gives two rows: each pipe's area of leaks in m², and what a metre of head adds to it."""
    return np.nan_to_num(np.array([pipes[field] for field in w.LEAKS]) * length_m / 100 / 1e6)


def _leaks(model: WaterModel, areas: Floats) -> Leaks | None:
    """As in EPANET, the ends of a pipe share its leaks, and a fixed head takes none."""
    if not areas.any():
        return None
    ends = np.array([model.start, model.end])
    share = ~model.fixed[ends] / np.maximum((~model.fixed[ends]).sum(axis=0), 1)
    area, growth = (np.bincount(ends.ravel(), (share * each).ravel()) for each in areas)
    node = np.flatnonzero(area + growth)
    return Leaks(node, area[node], growth[node])


def link_kinds(names: Texts) -> Ints:
    numbers = {kind.link_kind: int(kind) for kind in SolverKind}
    kind = np.array([numbers.get(name or LinkKind.PIPE, -1) for name in names], dtype=int)
    if len(unknown := np.flatnonzero(kind < 0)):
        text = N_('a link of kind "{kind}" cannot be solved. Use one of: {kinds}.')
        kinds = ", ".join(numbers)
        raise InputError("link_kind", text, PIPE, unknown, kind=names[unknown[0]], kinds=kinds)
    return kind


def setting_in_si(kind: Any, setting: Any) -> Floats:
    return np.where(kind == SolverKind.FCV, setting / 1000, setting)


def supply(nodes: Table) -> Floats:
    """Gives what each source pumps in, in m³/s."""
    return (
        np.where(nodes[f.NODE_KIND] == NodeKind.SOURCE, np.nan_to_num(nodes[f.SUPPLY_LS]), 0) / 1000
    )


def is_fixed_head(nodes: Table) -> Bools:
    """Tells which nodes are reservoirs, tanks, or sources that give whatever is drawn."""
    kind = nodes[f.NODE_KIND]
    unnamed = np.equal(kind, np.array(None)) & ~np.isnan(nodes[f.LEVEL_M])
    unlimited = (kind == NodeKind.SOURCE) & np.isnan(nodes[f.SUPPLY_LS])
    return (kind == NodeKind.RESERVOIR) | (kind == NodeKind.TANK) | unnamed | unlimited


def fixed_levels(nodes: Table) -> Floats:
    """A tank with no level stands at its floor, which is the worse case for pressure."""
    fixed = is_fixed_head(nodes)
    level = first_known(nodes[f.LEVEL_M], nodes[f.FLOOR_M], nodes[f.OVERFLOW_M])
    if len(unknown := np.flatnonzero(fixed & np.isnan(level))):
        text = N_("this tank, reservoir or source has no water level. Fill its level_m.")
        raise InputError("no_level", text, NODE, unknown)
    return np.where(fixed, level, np.nan)


def with_valve_bores(model: WaterModel) -> WaterModel:
    """A valve with no bore takes that of the widest pipe that it touches."""
    is_valve = (model.kind != SolverKind.PIPE) & (model.kind != SolverKind.PUMP)
    missing = is_valve & ~(model.bore_m > 0)
    if not missing.any():
        return model
    widest = np.zeros(model.node_count)
    for ends in (model.start, model.end):
        np.fmax.at(widest, ends, model.bore_m)
    beside = np.maximum(widest[model.start], widest[model.end])
    beside[beside == 0] = widest.max() or 0.1
    return replace(model, bore_m=np.where(missing, beside, model.bore_m))


def roughness_field(law: Law) -> Field | None:
    others = {Law.HAZEN_WILLIAMS: f.HW_C, Law.MANNING: w.MANNING_N}
    return f.ROUGH_MM if law.is_darcy else others.get(law)


def _friction(
    pipes: Table, is_pipe: Bools, criteria: HeadLossCriteria, progress: Progress
) -> Friction:
    fields = (f.ROUGH_MM, f.HW_C, f.MINOR_PCT, f.MINOR_K, w.MANNING_N)
    friction = criteria.friction(*(pipes[field] for field in fields))
    if (used := roughness_field(friction.law)) is None:
        return friction
    lacking = is_pipe & np.isnan(pipes[used])
    for other in (f.HW_C, w.MANNING_N, f.ROUGH_MM):
        if len(rows := np.flatnonzero(lacking & ~np.isnan(pipes[other]))):
            text = N_(
                "the head-loss law uses {used}, which is empty here, so its default stands and "
                "{other} is ignored. Fill {used}, or set HEADLOSS_LAW."
            )
            progress.warn("roughness_ignored", text, PIPE, rows, used=used.name, other=other.name)
    if friction.law.is_darcy and len(rows := np.flatnonzero(pipes[used] > pipes[f.DIAM_MM] / 4)):
        text = N_(
            "the roughness is more than a quarter of the bore. If it is a Hazen-Williams C, give "
            "it as hw_c; otherwise check that both are in mm."
        )
        raise InputError("too_rough", text, PIPE, rows)
    return friction


def _curves(kind: Ints, pipes: Table, library: Library) -> dict[int, LinkCurve]:
    curves: dict[int, LinkCurve] = {}
    for link in np.flatnonzero((kind == SolverKind.PUMP) | (kind == SolverKind.GPV)).tolist():
        name, is_pump = pipes[f.CURVE][link], kind[link] == SolverKind.PUMP
        if name:
            points = [(flow / 1000, head) for flow, head in library.curve(name, PIPE, link)]
            curves[link] = (pump_curve if is_pump else loss_curve)(points, link)
        elif is_pump and pipes[f.POWER_KW][link] > 0:
            curves[link] = PowerPump(float(pipes[f.POWER_KW][link]) * 1000)
        else:
            text = N_(
                "it needs a curve: fill `curve` with a name from the settings table, or with flows "
                'in L/s and heads in m, such as "0 60; 20 50; 40 25". A pump may have power_kw '
                "instead."
            )
            raise InputError("no_curve", text, PIPE, link)
    return curves


def _check_devices(model: WaterModel, progress: Progress) -> None:
    if len(long := np.flatnonzero(~model.is_pipe & (model.length_m > _LONGEST_DEVICE_M))):
        text = N_(
            "a pump or a valve has no friction, so the length of this line counts for nothing. "
            "Draw it as a point on the pipe, or set its fixlen_m to 0."
        )
        progress.warn("long_device", text, PIPE, long)
    is_valve = np.isin(model.kind, (SolverKind.PRV, SolverKind.PSV, SolverKind.FCV, SolverKind.PBV))
    if len(unset := np.flatnonzero(is_valve & np.isnan(model.setting) & ~model.closed)):
        text = N_("the valve has no setting, so it is wide open. Fill `setting` if it throttles.")
        progress.warn("valve_open", text, PIPE, unset)


def check_ground(model: WaterModel, operation: Operation) -> None:
    held = np.append(
        model.end[model.kind == SolverKind.PRV], model.start[model.kind == SolverKind.PSV]
    )
    nodes = np.concatenate([held, np.array(operation.watched, int), Outlets.of(model).node])
    if len(unknown := nodes[np.isnan(model.ground_m[nodes])]):
        text = N_(
            "flow depends on the pressure here, so the ground level is needed. Fill survey_m."
        )
        raise InputError("no_ground", text, NODE, unknown)


def _check_levels(model: WaterModel, nodes: Table, progress: Progress) -> None:
    kind = nodes[f.NODE_KIND]
    if len(
        rows := np.flatnonzero(
            ~model.fixed & (kind != NodeKind.SOURCE) & ~np.isnan(nodes[f.LEVEL_M])
        )
    ):
        text = N_("level_m is ignored on this kind of node. Make it a tank or a reservoir.")
        progress.warn("level_ignored", text, NODE, rows)
    sunken = (kind != NodeKind.SOURCE) & (model.level_m < model.ground_m - _DEEPEST_TANK_M)
    if sunken.any():
        text = N_(
            "its water is far below the ground. Check that level_m is a level above the datum, "
            "not a depth."
        )
        progress.warn("sunken_tank", text, NODE, np.flatnonzero(sunken))
