"""Pumps and valves that are drawn as a point on a pipe. Each becomes a link of no length."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..core.api import N_, NODE, Bools, Floats, InputError, Ints, NodeKind, Progress, Texts
from ..terrain.network import Network, connected_labels
from ..terrain.traces import Traces


@dataclass(frozen=True)
class Device:
    node: int
    kind: NodeKind
    toward: str | None  # This is the id of the pipe into which it delivers.


@dataclass(frozen=True)
class Surroundings:
    """The facts that tell which way a device faces."""

    pipe_ids: Texts
    is_pipe: Bools
    level_m: Floats  # Each tank, reservoir and source has one. It is NaN elsewhere.


def insert_devices(
    network: Network, devices: list[Device], around: Surroundings, progress: Progress
) -> tuple[Network, Ints]:
    """Gives the network and each device's link, which is -1 if it has no pipe on one side.

    A link runs from the device's node to a new node in the same place. One that an earlier run
    made is used again.
    """
    nodes, counts = np.unique([device.node for device in devices], return_counts=True)
    if (counts > 1).any():
        text = N_(
            "several pumps or valves stand in this place. Move them apart along the pipe, or draw "
            "those in parallel as lines."
        )
        raise InputError("devices_in_one_place", text, NODE, nodes[counts > 1])
    links: list[int] = []
    added: list[int] = []
    start, end = network.start.copy(), network.end.copy()
    for device in devices:
        progress.step()
        made = np.flatnonzero((start == device.node) & (network.length_m == 0) & ~around.is_pipe)
        if len(made):
            links.append(made[0])
        elif len(outlets := _outlets(network, device, around, progress)):
            for ends in (start, end):
                ends[outlets[ends[outlets] == device.node]] = network.node_count + len(added)
            links.append(network.pipe_count + len(added))
            added.append(device.node)
        else:
            links.append(-1)
    if added:
        network = with_point_links(replace(network, start=start, end=end), np.array(added))
    return network, np.array(links, dtype=int)


def _outlets(network: Network, device: Device, around: Surroundings, progress: Progress) -> Ints:
    """Gives the pipes on the device's downstream side."""
    pipes = np.flatnonzero((network.start == device.node) | (network.end == device.node))
    on_source = not np.isnan(around.level_m[device.node])
    if len(pipes) < 2:
        return pipes if on_source else pipes[:0]
    if device.toward is not None:
        if len(named := pipes[around.pipe_ids[pipes] == device.toward]):
            return named
    elif not on_source:
        if (inlet := _inlet(network, device, pipes, around.level_m)) is not None:
            return np.delete(pipes, inlet)
        if len(pipes) == 2 and device.kind in (NodeKind.VALVE, NodeKind.TCV, NodeKind.GPV):
            return pipes[1:]  # These work alike in both directions.
        if len(pipes) == 2 and len(leaving := pipes[network.start[pipes] == device.node]) == 1:
            text = N_(
                "it is taken to deliver the way its pipe is drawn, into {pipe}. If that is wrong, "
                "put the id of the other pipe in `toward`."
            )
            progress.warn(
                "device_as_drawn", text, NODE, device.node, pipe=around.pipe_ids[leaving[0]]
            )
            return leaving
    text = N_("it is not clear which way it delivers. Put one of these in `toward`: {pipes}.")
    names = ", ".join(around.pipe_ids[pipes])
    raise InputError("device_direction", text, NODE, device.node, pipes=names)


def _inlet(network: Network, device: Device, pipes: Ints, level_m: Floats) -> int | None:
    """Gives the side that has the water: the lower for a pump, the higher for a valve."""
    ends = np.column_stack([network.start, network.end])
    cut = (ends == device.node) | ~np.isnan(level_m[ends])
    apart = np.where(cut, network.node_count + np.cumsum(cut).reshape(-1, 2) - 1, ends)
    group = connected_labels(network.node_count + int(cut.sum()), *apart.T)
    merit = np.full(len(group), -np.inf)
    levels = level_m[ends[cut]] * (-1 if device.kind == NodeKind.PUMP else 1)
    np.fmax.at(merit, group[apart[cut]], levels)
    merit = merit[group[apart[pipes, 0]]]
    fed = np.isfinite(merit)
    if not fed.any():
        return 0  # Nothing flows, whichever way it faces.
    # A check valve guards a pump as often as a tank, so levels do not tell its direction.
    rivals = fed if device.kind == NodeKind.CV else merit == merit.max()
    return int(merit.argmax()) if rivals.sum() == 1 else None


def with_point_links(network: Network, nodes: Ints) -> Network:
    """Adds a link of no length from each of these nodes to a new node in the same place."""
    count, xy, ground = len(nodes), network.xy[nodes], network.ground
    made = np.full(count, -1)
    return Network(
        xy=np.concatenate([network.xy, xy]),
        ground_m=np.append(network.ground_m, network.ground_m[nodes]),
        node_row=np.append(network.node_row, made),
        start=np.append(network.start, nodes),
        end=np.append(network.end, network.node_count + np.arange(count)),
        lines=np.append(network.lines, shapely.linestrings(np.stack([xy, xy], axis=1))),
        pipe_row=np.append(network.pipe_row, made),
        fixed=np.append(network.fixed, np.ones(count, dtype=bool)),
        ground=Traces(
            np.append(ground.offsets, ground.offsets[-1] + 2 * np.arange(1, count + 1)),
            np.append(ground.at, np.zeros(2 * count)),
            np.append(ground.values, np.repeat(network.ground_m[nodes], 2)),
        ),
    )
