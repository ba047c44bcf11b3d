"""Puts the inlets of new pressure zones into a scheme. Every old link and node keeps its row."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core import fields as f
from ...core.api import Bools, Floats, Ints, LinkKind, NodeKind, Progress, Table
from ...terrain.network import Network
from ..model import SolverKind, WaterModel
from ..point_devices import Device, Surroundings, insert_devices
from .scheme import WaterScheme
from .zones import Inlet


def with_inlets(
    scheme: WaterScheme, inlets: list[Inlet], closing: Bools, progress: Progress
) -> WaterScheme:
    """A break-pressure tank is a reducing valve set at no pressure, as its float valve acts."""
    network, parent = _cut(scheme.network, inlets, progress)
    added = network.node_count - scheme.network.node_count
    is_valve = np.arange(network.pipe_count) >= len(parent)
    pipes = {key: _padded(old[parent], len(inlets)) for key, old in scheme.pipes.columns.items()}
    pipes[f.CLOSED] = _padded((scheme.model.closed | closing)[parent], len(inlets))
    pipes[f.PIPE_KIND][is_valve] = LinkKind.PRV
    pipes[f.SETTING][is_valve] = [inlet.pressure_m for inlet in inlets]
    model = _model_on(network, scheme, parent)
    model = replace(
        model,
        kind=np.where(is_valve, SolverKind.PRV, model.kind),
        closed=pipes[f.CLOSED],
        setting=np.where(is_valve, pipes[f.SETTING], model.setting),
        bore_m=np.where(is_valve, np.nan, model.bore_m),
    )
    nodes = Table({key: _padded(old, added) for key, old in scheme.nodes.columns.items()})
    return WaterScheme(network, model, _padded(scheme.peak_day, added, 0), Table(pipes), nodes)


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
        demand=_padded(model.demand, added, 0),
        level_m=_padded(model.level_m, added),
        full=_padded(model.full, added),
        empty=_padded(model.empty, added),
        emitters=emitters
        and replace(emitters, coefficient=_padded(emitters.coefficient, added, 0)),
    )


def _padded(values: Any, count: int, number: Floats | float = np.nan) -> Any:
    blank = {"b": False, "O": None}.get(values.dtype.kind, number)
    return np.append(values, np.full(count, blank, dtype=values.dtype))
