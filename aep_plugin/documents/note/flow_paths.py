"""Follows the flow from each source or tank, to the next tanks and to the ends of its lines."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from ...core import fields as f
from ...core.api import Table


class FedZone(NamedTuple):
    nodes: set[str]
    tanks: dict[str, list[int]]  # These rows of the pipes lead to each.
    ends: set[int]  # These lead to where a line ends without a tank.


def zones_of(pipes: Table, heads: list[str]) -> dict[str, FedZone]:
    leaving, zones = defaultdict(list), {}
    for row, ends in enumerate(zip(pipes[f.FROM_NODE], pipes[f.TO_NODE])):
        start, end = ends[::-1] if pipes[f.Q_LS][row] < 0 else ends
        leaving[start].append((row, end))
    for head in heads:
        waiting: list[tuple[str, list[int]]] = [(head, [])]
        zone = zones[head] = FedZone({head}, {}, set())
        while waiting:
            node, path = waiting.pop()
            if node not in leaving:
                zone.ends.update(path)
            for row, end in leaving.get(node, ()):
                if end in heads:
                    zone.tanks[end] = [*path, row]
                elif end not in zone.nodes:
                    zone.nodes.add(end)
                    waiting.append((end, [*path, row]))
    return zones
