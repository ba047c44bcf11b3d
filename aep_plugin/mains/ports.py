"""Cuts a network at its tanks, where pressure does not pass from one pipe to the next."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Ints
from ..terrain.network import Network, connected_labels


@dataclass(frozen=True)
class Ports:
    """A port is a place with one head: a junction, or the end of one pipe at a tank."""

    node: Ints
    start: Ints  # This is the port at each pipe's start.
    end: Ints
    stretch: Ints  # Ports that pressure joins have the same number.

    @classmethod
    def of(cls, network: Network, is_tank: Bools, left_out: Bools) -> Ports:
        ends = np.concatenate([network.start, network.end])
        apart = is_tank[ends] | np.tile(left_out, 2)
        key = np.where(apart, network.node_count + np.arange(len(ends)), ends)
        _, first, port = np.unique(key, return_index=True, return_inverse=True)
        start, end = np.split(port, 2)
        return cls(ends[first], start, end, connected_labels(len(first), start, end))


def groups(label: Ints, rows: Ints) -> list[Ints]:
    """Gathers the rows by their label.

    >>> [group.tolist() for group in groups(np.array([1, 0, 1]), np.arange(3))]
    [[1], [0, 2]]
    """
    rows = rows[np.argsort(label[rows], kind="stable")]
    return np.split(rows, np.flatnonzero(np.diff(label[rows])) + 1) if len(rows) else []
