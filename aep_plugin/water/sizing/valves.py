"""Puts the valves that a design proposes into a scheme. Every old link and node keeps its row."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Floats, Ints, NodeKind, Progress, Table
from ...terrain.network import Network
from .. import fields as w
from ..from_fields import setting_in_si
from ..model import SolverKind, WaterModel
from ..point_devices import Device, Surroundings, insert_devices, with_point_links
from .scheme import WaterScheme
from .tanks import TankLayout
from .zones import Inlet


def with_inlets(
    scheme: WaterScheme, inlets: list[Inlet], closing: Bools, progress: Progress
) -> WaterScheme:
    """A break-pressure tank is a reducing valve set at no pressure, as its float valve acts."""
    network, parent = _cut(scheme.network, inlets, progress)
    shut = {
        f.CLOSED: scheme.model.closed | closing,
        w.AUTO_SHUT: scheme.pipes.flags(w.AUTO_SHUT) | closing,
    }
    scheme = replace(scheme, pipes=scheme.pipes | shut)
    settings = np.array([inlet.pressure_m for inlet in inlets])
    return _with_valves(scheme, network, parent, SolverKind.PRV, settings)


def with_flow_valves(scheme: WaterScheme, layout: TankLayout) -> WaterScheme:
    """Gives each inlet of a tank the valve that holds it to the flow that it was sized for."""
    network = scheme.network
    inlets = np.flatnonzero(layout.is_inlet)[layout.needs_valve]
    if not len(inlets):
        return scheme
    node = layout.origin.copy()
    node[inlets] = network.node_count + np.arange(len(inlets))
    parent = np.arange(network.pipe_count)
    network = replace(network, start=node[layout.model.start], end=node[layout.model.end])
    network = with_point_links(network, layout.origin[inlets])
    network = network.reverse(np.arange(network.pipe_count) >= len(parent))
    settings = layout.inflow[layout.needs_valve] * 1000
    return _with_valves(scheme, network, parent, SolverKind.FCV, settings)


def with_break_tanks(scheme: WaterScheme, links: Ints, nodes: Ints) -> WaterScheme:
    """Puts one where each of these links arrives at its node, so that no pipe is cut."""
    network, before = scheme.network, scheme.network.node_count + np.arange(len(nodes))
    start, end, parent = network.start.copy(), network.end.copy(), np.arange(network.pipe_count)
    for ends in (start, end):
        ends[links] = np.where(ends[links] == nodes, before, ends[links])
    network = with_point_links(replace(network, start=start, end=end), nodes)
    network = network.reverse(np.arange(network.pipe_count) >= len(parent))
    return _with_valves(scheme, network, parent, SolverKind.PRV, np.zeros(len(nodes)))


def _with_valves(
    scheme: WaterScheme, network: Network, parent: Ints, kind: SolverKind, settings: Floats
) -> WaterScheme:
    """The valves are the network's last links. `parent` gives the old link of each other."""
    added = network.node_count - scheme.network.node_count
    is_valve = np.arange(network.pipe_count) >= len(parent)
    old = scheme.pipes | {w.AUTO_SET: scheme.pipes[w.AUTO_SET]}
    pipes = {key: padded(values[parent], len(settings)) for key, values in old.columns.items()}
    pipes[f.PIPE_KIND][is_valve] = kind.link_kind
    pipes[f.SETTING][is_valve] = pipes[w.AUTO_SET][is_valve] = settings
    model = _model_on(network, scheme, parent)
    model = replace(
        model,
        kind=np.where(is_valve, kind, model.kind),
        closed=pipes[f.CLOSED],
        setting=np.where(is_valve, setting_in_si(kind, pipes[f.SETTING]), model.setting),
        bore_m=np.where(is_valve, np.nan, model.bore_m),
    )
    nodes = Table({key: padded(old, added) for key, old in scheme.nodes.columns.items()})
    return WaterScheme(
        network, model, padded(scheme.peak_day, added, 0), Table(pipes), nodes, scheme.hours
    )


def _cut(network: Network, inlets: list[Inlet], progress: Progress) -> tuple[Network, Ints]:
    """Gives the network with its valves, and the old pipe of each link but those."""
    first_node = network.node_count
    cut = np.array([inlet.pipe for inlet in inlets])
    network, parent = network.split(cut, np.array([inlet.at_m for inlet in inlets]))
    order = np.argsort(np.diff(parent, prepend=-1) == 0, kind="stable")
    network, parent = network.take(order), parent[order]
    names = np.arange(len(parent)).astype(str).astype(object)
    devices = [
        Device(first_node + number, NodeKind.PRV, names[parent == inlet.pipe][int(inlet.forward)])
        for number, inlet in enumerate(inlets)
    ]
    no_level = np.full(network.node_count, np.nan)
    around = Surroundings(names, np.ones(len(names), dtype=bool), no_level)
    return insert_devices(network, devices, around, progress)[0], parent


def _model_on(network: Network, scheme: WaterScheme, parent: Ints) -> WaterModel:
    model, added = scheme.model, network.node_count - scheme.network.node_count
    like = np.append(parent, np.zeros(network.pipe_count - len(parent), dtype=int))
    friction, whole = model.friction.take(like), scheme.network.length_m[like]
    is_valve = np.arange(len(like)) >= len(parent)
    share = np.divide(network.length_m, whole, out=1.0 * ~is_valve, where=whole > 0)
    emitters = model.emitters
    return replace(
        model,
        start=network.start,
        end=network.end,
        length_m=network.laid_m,
        bore_m=model.bore_m[like],
        friction=replace(friction, minor_k=friction.minor_k * share),
        kind=model.kind[like],
        setting=model.setting[like],
        ground_m=np.append(model.ground_m, network.ground_m[model.node_count :]),
        demand=padded(model.demand, added, 0),
        level_m=padded(model.level_m, added),
        full=padded(model.full, added),
        empty=padded(model.empty, added),
        emitters=emitters and replace(emitters, coefficient=padded(emitters.coefficient, added, 0)),
    )


def padded(values: Any, count: int, number: Floats | float = np.nan) -> Any:
    blank = {"b": False, "O": None}.get(values.dtype.kind, number)
    return np.append(values, np.full(count, blank, dtype=values.dtype))
