"""Puts the valves into a layout, and closes or opens them."""

from __future__ import annotations

import numpy as np

from ..core.api import N_, NODE, Bools, InputError, Progress
from ..water.model import SolverKind
from .criteria import Event, EventCriteria
from .layout import SurgeLayout
from .links import LinkLaw, Valve, bore_resistance

_ONE_WAY = (SolverKind.CV, SolverKind.PRV, SolverKind.PSV)
_NO_FLOW = 1e-7
_NO_LOSS_M = 1e-4


def valve_law(event: EventCriteria) -> LinkLaw:
    """
    >>> valve_law(EventCriteria(Event.CLOSE, valve_law="0 100; 2,5 20; 30 0")).at(1.25)
    0.6
    """
    first, last = (0.0, 1.0) if event.event is Event.OPEN else (1.0, 0.0)
    if not event.valve_law.strip():
        return LinkLaw((0.0, event.valve_time_s), (first, last), event.valve_exponent)
    try:
        pairs = event.valve_law.replace(",", ".").strip("; ").split(";")
        time_s, opening = np.array([pair.split() for pair in pairs], dtype=float).T
    except ValueError:
        time_s = opening = np.full(1, np.nan)
    rising = (np.diff(time_s, prepend=0) >= 0).all() and np.isfinite(time_s).all()
    if not (rising and (np.abs(opening - 50) <= 50).all() and opening.max() > 1):
        text = N_(
            "VALVE_LAW cannot be read. Give rising times in s and openings from 0 to 100 %, such "
            'as "0 100; 5 20; 30 0".'
        )
        raise InputError("valve_law", text)
    shares = (opening / 100).tolist()
    return LinkLaw((0.0, *time_s.tolist()), (shares[0], *shares))


def add_valves(layout: SurgeLayout) -> list[Valve]:
    """Each valve keeps its steady opening. Returns the plain ones that are links."""
    model, plain = layout.model, []
    is_valve = layout.wet & ~np.isin(model.kind, (SolverKind.PIPE, SolverKind.PUMP))
    for link in np.flatnonzero(
        is_valve & (~layout.is_shut | (model.kind == SolverKind.CV))
    ).tolist():
        up, down = layout.ends[:, link].tolist()
        if layout.is_pipe[link]:
            down = layout.ends[0, link] = layout.twin(up)
        valve = _add(layout, up, down, layout.flow[link], model.kind[link] in _ONE_WAY)
        if model.kind[link] in (SolverKind.TCV, SolverKind.FCV, SolverKind.GPV):
            plain.append(valve)
    running = layout.main.running
    for node in np.flatnonzero(running.springs).tolist():
        chamber = layout.twin(node, max(running.suction_m[node], layout.nodes[node].head_m))
        _add(layout, chamber, node, running.supply[node])
    throttled = running.solution.head_m > running.surface_m + _NO_LOSS_M
    for node in np.flatnonzero(throttled | (running.receives & ~model.fixed)).tolist():
        _at_terminal(layout, node)
    return plain


def operate_valves(
    layout: SurgeLayout, plain: list[Valve], event: EventCriteria, progress: Progress
) -> None:
    """Operates the marked valves, else those that are drawn, else one at each delivery end."""
    main, law = layout.main, valve_law(event)
    marked = main.chosen & ~_has_pump(layout)
    if marked.any():
        valves = _marked(layout, marked)
    else:
        drawn = [node for node in np.flatnonzero(main.is_valve).tolist() if _degree(layout, node)]
        valves = [*plain, *(_at_node(layout, node) for node in drawn)] or _ends(layout)
    if not valves:
        text = N_(
            "no valve can be operated, since no water is delivered. Give an end node its base_ls, "
            "or a tank a level_m below the source's."
        )
        raise InputError("no_valve", text)
    for valve in {id(valve): valve for valve in valves}.values():
        node = valve.up if np.isnan(layout.nodes[valve.up].level_m) else valve.down
        valve.throttle = max(valve.steady, bore_resistance(layout.bore_at(node), event.valve_k))
        valve.law, valve.opening = law, law.share[0]
        layout.operated.append(node)
    layout.manoeuvre_s = law.time_s[-1]
    origins = [layout.nodes[node].origin for node in layout.operated]
    text = N_("a valve is operated here. To choose others, set the field `operated` on them.")
    progress.note("operated", text, NODE, origins)


def _has_pump(layout: SurgeLayout) -> Bools:
    running, model = layout.main.running, layout.model
    nodes = np.append(np.flatnonzero(running.supply), model.start[model.kind == SolverKind.PUMP])
    return np.isin(np.arange(len(layout.main.chosen)), running.origin[nodes])


def _marked(layout: SurgeLayout, marked: Bools) -> list[Valve]:
    """At a tank, the valve is on its inlets, or on its outlets if it has none."""
    running = layout.main.running
    terminal = ~np.isnan(running.surface_m)
    filled = np.isin(running.origin, running.origin[running.receives])
    nodes = np.flatnonzero(marked[running.origin] & (~terminal | running.receives | ~filled))
    return [
        _at_terminal(layout, node) if terminal[node] else _at_node(layout, node)
        for node in nodes.tolist()
        if terminal[node] or _degree(layout, node)
    ]


def _ends(layout: SurgeLayout) -> list[Valve]:
    running = layout.main.running
    drawing = np.isnan(running.surface_m) & (layout.model.demand > 0) & ~running.solution.cut_off
    taps = [node for node in np.flatnonzero(drawing).tolist() if _degree(layout, node) == 1]
    inlets = [_at_terminal(layout, node) for node in np.flatnonzero(running.receives).tolist()]
    return inlets + [_at_node(layout, node) for node in taps]


def _degree(layout: SurgeLayout, node: int) -> int:
    return int((layout.ends[:, layout.wet] == node).sum())


def _existing(layout: SurgeLayout, node: int) -> Valve | None:
    valves = (link for link in layout.links if isinstance(link, Valve) and not link.one_way)
    return next((valve for valve in valves if valve.up == node), None)


def _at_terminal(layout: SurgeLayout, node: int) -> Valve:
    running, at = layout.main.running, layout.nodes[node]
    if np.isnan(at.level_m) and not at.demand and (valve := _existing(layout, node)):
        return valve
    at.level_m, at.demand = np.nan, 0.0
    tank = layout.twin(node, running.surface_m[node])
    return _add(layout, node, tank, running.solution.drawn[node])


def _at_node(layout: SurgeLayout, node: int) -> Valve:
    """Puts a valve on what the node draws, or else across the main."""
    at = layout.nodes[node]
    if valve := _existing(layout, node):
        return valve
    if at.demand > 0:
        if at.head_m <= at.pipe_m:
            text = N_("its base_ls arrives with no pressure. Enlarge the pipes, or draw less.")
            raise InputError("no_pressure", text, NODE, at.origin)
        flow, at.demand = at.demand, 0.0
        return _add(layout, node, layout.twin(node, at.pipe_m), flow, one_way=True)
    side, link = np.nonzero((layout.ends == node) & layout.is_pipe)
    if _degree(layout, node) != 2 or not len(link):
        text = N_(
            "a valve must be between two pipes, at a tank, or on a node with base_ls. Move it, "
            "or set the field `operated` on the valves that are to move."
        )
        raise InputError("valve_place", text, NODE, at.origin)
    leaving = np.where(side == 0, 1, -1) * layout.flow[link]
    out = int(leaving.argmax())
    beyond = layout.ends[side[out], link[out]] = layout.twin(node)
    return _add(layout, node, beyond, leaving[out])


def _add(layout: SurgeLayout, up: int, down: int, flow: float, one_way: bool = False) -> Valve:
    loss_m = layout.nodes[up].head_m - layout.nodes[down].head_m
    if abs(flow) > _NO_FLOW:
        valve = Valve(up, down, float(flow), abs(loss_m) / float(flow) ** 2, one_way=one_way)
    elif loss_m > _NO_LOSS_M:
        valve = Valve(up, down, law=LinkLaw(share=(0.0,)), opening=0.0)
    else:
        valve = Valve(up, down, one_way=one_way)
    layout.links.append(valve)
    return valve
