"""Solves the devices that share nodes together, against what the pipes bring to those nodes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from operator import getitem
from typing import Any

import numpy as np

from ..terrain.network import connected_labels
from .arithmetic import Number, anywhere
from .links import Link
from .stores import Store

_MOST_SWEEPS = 30
_SETTLED_M = 1e-3
_ITEM = np.ndarray.item


@dataclass
class Port:
    """A node whose head is `head` + `impedance` × the flow that devices add to it."""

    head: Number
    pipe_impedance: float = 0.0  # This is 0 at a fixed head.
    vapour_m: float = 0.0
    joint: int = -1
    point: int = -1
    store: Store | None = None
    impedance: Number = 0.0
    inflow: Number = 0.0  # This comes from the links.

    @property
    def net_inflow(self) -> Number:
        return self.inflow if self.store is None else self.inflow - self.store.flow

    def seen_by(self, own_inflow: Number) -> tuple[Number, Number]:
        """Gives the head and impedance that one link meets, given what the other devices do."""
        if self.joint < 0:
            return self.head, 0.0
        head = self.head + self.impedance * (self.inflow - own_inflow)
        if self.store is None:
            return head, self.impedance
        stored_head, slope = self.store.tangent()
        share = slope / (slope + self.impedance)
        return stored_head + share * (head - stored_head), share * self.impedance


class Station:
    """Devices that act on one another within a time step."""

    def __init__(
        self, links: Sequence[Link], stores: Sequence[Store], ports: dict[int, Port]
    ) -> None:
        self.links = [(link, ports[link.up], ports[link.down]) for link in links]
        self.stores = [(store, ports[store.node]) for store in stores]
        self.devices: list[Any] = [*links, *stores]
        nodes = {node for link in links for node in (link.up, link.down)}
        nodes |= {store.node for store in stores}
        self.ports = [ports[node] for node in sorted(nodes) if ports[node].joint >= 0]
        self.sweeps = _MOST_SWEEPS if links and len(self.devices) > 1 else 1
        self.settled = _SETTLED_M / max(port.pipe_impedance for port in self.ports)
        self.idle_s = math.inf if stores else max(link.shut_s for link in links)
        for link, up, down in self.links:
            up.inflow, down.inflow = up.inflow - link.flow, down.inflow + link.flow
        for store, port in self.stores:
            port.store = store

    def step(self, time_s: float, step_s: float, joint_head: Any, cavity: Any) -> None:
        """Adds to `joint_head` what the devices' flows do to it."""
        if time_s > self.idle_s:
            return
        read: Any = _ITEM if cavity.ndim == 1 else getitem
        for device in self.devices:
            device.advance(time_s, step_s)
        for port in self.ports:
            port.head = read(joint_head, port.joint) - read(cavity, port.point)
            port.impedance = port.pipe_impedance
        self._solve()
        if self._hold_at_vapour():
            self._solve()
        for port in self.ports:
            joint_head[port.joint] += port.pipe_impedance * port.net_inflow
        for device in self.devices:
            device.commit()

    def _hold_at_vapour(self) -> bool:
        """Where a cavity stands, the devices meet vapour pressure whatever they pass."""
        found = False
        for port in self.ports:
            boils = port.head + port.impedance * port.net_inflow < port.vapour_m
            if anywhere(boils):
                port.head = port.head + boils * (port.vapour_m - port.head)
                port.impedance = port.impedance - boils * port.impedance
                found = True
        return found

    def _solve(self) -> None:
        """Solves each link in turn, against the others' flows and the stores' tangents."""
        for sweep in range(self.sweeps):
            moved = 0.0
            for link, up, down in self.links:
                up_head, up_impedance = up.seen_by(-link.flow)
                down_head, down_impedance = down.seen_by(link.flow)
                flow = link.solve(up_head - down_head, up_impedance + down_impedance)
                change, link.flow = flow - link.flow, flow
                up.inflow, down.inflow = up.inflow - change, down.inflow + change
                moved = moved + abs(change)
            for store, port in self.stores:
                store.flow = store.solve(port.head + port.impedance * port.inflow, port.impedance)
            if sweep and not anywhere(moved > self.settled):
                return


def stations(
    links: Sequence[Link], stores: Sequence[Store], ports: dict[int, Port]
) -> list[Station]:
    ends = np.array([(link.up, link.down) for link in links], dtype=int).reshape(-1, 2)
    group = connected_labels(max(ports, default=0) + 1, *ends.T)
    return [
        Station(
            [link for link in links if group[link.up] == number],
            [store for store in stores if group[store.node] == number],
            ports,
        )
        for number in np.unique(group[[node for node in ports if ports[node].joint >= 0]])
    ]
