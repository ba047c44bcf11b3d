"""Changes a model as little as will make EPANET accept it and give our result."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from ..core.api import N_, NODE, PIPE, Floats, Ints, Progress, Shapes, Texts
from ..hydraulics.friction import Friction, Law
from ..terrain.network import connected_labels
from ..water.library import Library
from ..water.link_curves import PowerPump
from ..water.model import SolverKind, WaterModel
from ..water.operation import CONSTANT, Draw, Operation, TimeCriteria
from ..water.quality.criteria import ChlorineCriteria
from ..water.rule_text import Clause, Target
from ..water.solve import solve
from .epanet_units import FlowUnit, Units

_STUB_M = 0.001
_NO_FLOW = 1e-12
_TANK_MARGIN_M = 0.01
_FEED_HEAD_M = 10.0
_TWIN_BORE_M = 0.3


@dataclass(frozen=True)
class Export:
    """The model's friction has arrays for its per-pipe values."""

    model: WaterModel
    operation: Operation
    time: TimeCriteria
    node_names: Texts
    link_names: Texts
    xy: Floats
    lines: Shapes
    flow_unit: FlowUnit = FlowUnit.LPS
    leak_areas: Floats | None = None  # See `leak_areas`.
    library: Library = field(default_factory=Library)  # It has what an import kept.
    chlorine: ChlorineCriteria = field(default_factory=ChlorineCriteria)
    dose_mgl: Mapping[str, float] = field(default_factory=dict)  # The key is the node's name.


def fit_for_epanet(export: Export, progress: Progress) -> Export:
    export = replace(export, model=_with_epanet_law(export.model, progress))
    export = _with_tank_demands(_with_feeds(export, progress), progress)
    _report_losses(export, progress)
    export = _with_safe_units(_with_tanks_in_service(export), progress)
    return _with_stubs(_without_islands(export, progress), progress)


def _with_epanet_law(model: WaterModel, progress: Progress) -> WaterModel:
    friction = model.friction
    if friction.law is Law.COLEBROOK:
        text = N_("EPANET uses Swamee-Jain in place of Colebrook: losses may differ by 1 to 3 %.")
        progress.note("export_colebrook", text)
    if friction.law is not Law.POWER:
        return model
    bore = np.where(model.is_pipe, model.bore_m, 1.0)
    flow = np.maximum(np.abs(solve(model, progress).flow), 0.01 * bore**2)
    ratio = Friction(Law.HAZEN_WILLIAMS, 1.0).slope(flow, bore) / friction.slope(flow, bore)
    text = N_(
        "EPANET has no power law. Each pipe is written with the Hazen-Williams C that gives the "
        "same loss at its present flow."
    )
    progress.warn("export_power_law", text)
    hazen = replace(friction, law=Law.HAZEN_WILLIAMS, roughness=ratio ** (1 / 1.852))
    return replace(model, friction=hazen)


def _report_losses(export: Export, progress: Progress) -> None:
    model = export.model
    if (model.friction.minor_share * model.is_pipe).any():
        text = N_(
            "EPANET has no share for minor losses, so each pipe is written longer by its "
            "minor_pct. Set MINOR_PCT to 0 for true lengths."
        )
        progress.note("export_minor_share", text)
    if len(rows := np.flatnonzero(model.fixed & (np.abs(model.demand) > _NO_FLOW))):
        text = N_("EPANET has no demand at a tank or a reservoir. Move it to a junction.")
        progress.warn("export_demand_at_tank", text, NODE, rows)
    if links := [i for i in export.operation.controlled if model.kind[i] == SolverKind.CV]:
        text = N_("EPANET refuses a control on a check valve. Put the control on the next pipe.")
        progress.warn("export_controlled_check", text, PIPE, links)


def _with_feeds(export: Export, progress: Progress) -> Export:
    """EPANET has no inflow at a tank, so a steady one comes from a reservoir through a valve."""
    model, operation = export.model, export.operation
    top_m = {tank.node: tank.levels_m[-1] for tank in operation.tanks}
    steady = [draw for draw in operation.draws if draw.pattern is CONSTANT]
    feeds = Operation([replace(draw, flow=draw.flow.clip(max=0)) for draw in steady])
    inflow = -feeds.demand_at(0, model.node_count)
    tanks = np.array([node for node in top_m if inflow[node] > 0], dtype=int)
    if not len(tanks):
        return export
    text = N_("this tank's supply is written as a reservoir, with a valve that holds its flow.")
    progress.note("export_feed", text, NODE, tanks)
    highest = np.nanmax([*top_m.values(), *model.level_m])
    export, new, valves = with_twins(export, tanks, "supply")
    model = export.model
    model.level_m[new] = [top_m[tank] + _FEED_HEAD_M for tank in tanks]
    model.demand[new], model.demand[tanks] = 0, model.demand[tanks] + inflow[tanks]
    model.start[valves], model.end[valves] = new, tanks
    model.kind[valves], model.setting[valves] = SolverKind.FCV, inflow[tanks]
    # A full tank would shut its supply for a whole step. One that nothing else fills may spill.
    is_pumped = model.curves or (model.demand[~model.fixed] < 0).any()
    spill = [] if is_pumped else [tank for tank in tanks if top_m[tank] >= highest]
    stored = [replace(tank, spills=tank.spills or tank.node in spill) for tank in operation.tanks]
    return replace(export, operation=replace(export.operation, tanks=stored))


def _with_tank_demands(export: Export, progress: Progress) -> Export:
    """EPANET has no demand at a tank, so what is drawn there goes to a junction beside it."""
    model, operation = export.model, export.operation
    drawing = {node for draw in operation.draws for node in draw.nodes[draw.flow > 0].tolist()}
    tanks = np.array([tank.node for tank in operation.tanks if tank.node in drawing], dtype=int)
    if not len(tanks):
        return export
    text = N_("the demand at this tank is written on a junction beside it.")
    progress.note("export_tank_demand", text, NODE, tanks)
    export, new, stubs = with_twins(export, tanks, "use")
    model = export.model
    model.start[stubs], model.end[stubs], model.kind[stubs] = tanks, new, SolverKind.PIPE
    model.ground_m[new] = np.fmin(model.ground_m[new], model.level_m[new])
    model.level_m[new], model.demand[tanks] = np.nan, 0
    place = np.arange(model.node_count)
    place[tanks] = new
    draws = [
        replace(draw, nodes=np.where(draw.flow > 0, place[draw.nodes], draw.nodes))
        for draw in operation.draws
    ]
    return replace(export, operation=replace(operation, draws=draws))


def with_twins(export: Export, tanks: Ints, suffix: str) -> tuple[Export, Ints, slice]:
    """Adds a node and a short, open link for each tank. The model's arrays are fresh copies."""
    nodes, links = np.arange(export.model.node_count), np.arange(export.model.link_count)
    like = np.full(len(tanks), export.model.is_pipe.argmax())
    export = _take(export, np.append(nodes, tanks), np.append(links, like))
    new, added, model = len(nodes) + np.arange(len(tanks)), slice(len(links), None), export.model
    model.closed[added], model.friction.minor_k[added] = False, 0
    model.length_m[added], model.bore_m[added] = _STUB_M, _TWIN_BORE_M
    names = [f"{name}_{suffix}" for name in export.node_names[tanks]]
    export.node_names[new] = export.link_names[added] = names
    export.lines[added] = shapely.LineString()
    return export, new, added


def _with_tanks_in_service(export: Export) -> Export:
    """At one instant our tanks are plain fixed heads, but EPANET shuts one that is at a limit."""
    if export.time.tank_limits or export.time.duration_h > 0:
        return export
    tanks = []
    for tank in export.operation.tanks:
        level, levels = export.model.level_m[tank.node], tank.levels_m.copy()
        levels[0] = min(levels[0], level - _TANK_MARGIN_M)
        levels[-1] = max(levels[-1], level + _TANK_MARGIN_M)
        tanks.append(replace(tank, levels_m=levels))
    return replace(export, operation=replace(export.operation, tanks=tanks))


def _with_safe_units(export: Export, progress: Progress) -> Export:
    by_power = [link for link, c in export.model.curves.items() if isinstance(c, PowerPump)]
    if not (by_power and Units(export.flow_unit).is_metric):
        return export
    text = N_(
        "the file is written in US units (GPM), because EPANET 2.3.5 misreads a pump's power in "
        "kW. Give the pump a curve to get a metric file."
    )
    progress.warn("export_us_units", text, PIPE, by_power)
    return replace(export, flow_unit=FlowUnit.GPM)


def _without_islands(export: Export, progress: Progress) -> Export:
    model = export.model
    piece = connected_labels(model.node_count, model.start, model.end)
    linked = np.bincount(np.append(model.start, model.end), minlength=model.node_count) > 0
    kept = np.isin(piece, piece[model.fixed]) & linked
    links = kept[model.start] & (model.start != model.end)
    if kept.all() and links.all():
        return export
    text = N_(
        "left out of the file with its pipes, because EPANET cannot run with a piece that is "
        "joined to no source. Join it to the network."
    )
    if not kept.all():
        progress.warn("export_island", text, NODE, np.flatnonzero(~kept))
    return _take(export, np.flatnonzero(kept), np.flatnonzero(links))


def _with_stubs(export: Export, progress: Progress) -> Export:
    """EPANET wants a pipe between a control valve and a tank, or a node that another holds."""
    model = export.model
    reduces, sustains = model.kind == SolverKind.PRV, model.kind == SolverKind.PSV
    taken = model.fixed
    taken[model.end[reduces]] = taken[model.start[sustains]] = True
    limits = model.kind == SolverKind.FCV
    at_start = np.flatnonzero((reduces | limits) & taken[model.start])
    at_end = np.flatnonzero((sustains | limits) & taken[model.end])
    valves, beside = (
        np.append(at_start, at_end),
        np.append(model.start[at_start], model.end[at_end]),
    )
    if not len(valves):
        return export
    text = N_("a pipe of 1 mm in length is added beside this valve, as EPANET requires.")
    if len(drawn := valves[~shapely.is_empty(export.lines[valves])]):
        progress.note("export_stub", text, PIPE, drawn)
    nodes, links = np.arange(model.node_count), np.arange(model.link_count)
    export = _take(export, np.append(nodes, beside), np.append(links, valves))
    new, stubs = len(nodes) + np.arange(len(valves)), slice(len(links), None)
    model = export.model  # Its arrays are fresh copies.
    model.start[at_start], model.end[at_end] = np.split(new, [len(at_start)])
    model.start[stubs], model.end[stubs] = beside, new
    model.ground_m[new] = np.fmin(model.ground_m[new], model.level_m[new])
    model.level_m[new], model.length_m[stubs], model.friction.minor_k[stubs] = np.nan, _STUB_M, 0
    model.kind[stubs], model.closed[stubs] = SolverKind.PIPE, False
    if model.emitters:
        model.emitters.coefficient[new] = 0
    export.node_names[new], export.link_names[stubs] = None, None
    export.lines[stubs] = shapely.LineString()
    return export


def _take(export: Export, nodes: Ints, links: Ints) -> Export:
    """Keeps these nodes and links. What belongs to a repeated one stays with its first copy."""
    model = export.model
    node_at, link_at = (
        _first_places(nodes, model.node_count),
        _first_places(links, model.link_count),
    )
    emitters = model.emitters and replace(
        model.emitters, coefficient=model.emitters.coefficient[nodes]
    )
    is_first = link_at[links] == np.arange(len(links))
    of_links = ("length_m", "bore_m", "kind", "closed", "setting")
    of_nodes = ("ground_m", "demand", "level_m", "full", "empty")
    model = replace(
        model,
        start=node_at[model.start[links]],
        end=node_at[model.end[links]],
        friction=model.friction.take(links),
        curves={link_at[link]: c for link, c in model.curves.items() if link_at[link] >= 0},
        emitters=emitters,
        **{name: getattr(model, name)[links] for name in of_links},
        **{name: getattr(model, name)[nodes] for name in of_nodes},
    )
    return replace(
        export,
        model=model,
        operation=_renumbered(export.operation, node_at, link_at),
        node_names=export.node_names[nodes],
        link_names=export.link_names[links],
        xy=export.xy[nodes],
        lines=export.lines[links],
        leak_areas=None if export.leak_areas is None else export.leak_areas[:, links] * is_first,
    )


def _first_places(taken: Ints, count: int) -> Ints:
    place = np.full(count, -1)
    rows, first = np.unique(taken, return_index=True)
    place[rows] = first
    return place


def _renumbered(operation: Operation, node_at: Ints, link_at: Ints) -> Operation:
    """Whatever lands on -1 is never written."""

    def moved(clause: Clause) -> Clause:
        places = node_at if clause.subject is Target.NODE else link_at
        return replace(clause, row=0 if clause.subject is Target.SYSTEM else places[clause.row])

    rules = [rule.changed(moved) for rule in operation.rules]
    return Operation(
        draws=[Draw(node_at[d.nodes], d.flow, d.pattern) for d in operation.draws],
        tanks=[replace(tank, node=int(node_at[tank.node])) for tank in operation.tanks],
        controls=[
            replace(c, link=int(link_at[c.link]), node=int(node_at[c.node]) if c.node >= 0 else -1)
            for c in operation.controls
            if link_at[c.link] >= 0 and (c.node < 0 or node_at[c.node] >= 0)
        ],
        rules=[rule for rule in rules if all(clause.row >= 0 for clause in rule.clauses)],
        level_patterns={node_at[node]: p for node, p in operation.level_patterns.items()},
        speed_patterns={link_at[link]: p for link, p in operation.speed_patterns.items()},
    )
