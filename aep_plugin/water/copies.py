"""Many cases of one network, laid side by side so that they share each Newton step."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import depth_first_order

from ..arrays import Ints
from .model import Solution, WaterModel

# Enough to hide the cost of each numpy call, and few enough to stay in the processor's cache.
_LINKS_AT_ONCE = 15_000


def batches(model: WaterModel, nodes: Ints) -> Ints:
    """Rows of case numbers, for one case at each of `nodes`. A few cases may come twice.

    Each column walks through neighbouring nodes, so one batch is a good start for the next.
    """
    count = min(-(-len(nodes) * model.link_count // _LINKS_AT_ONCE), len(nodes))
    size = -(-len(nodes) // count)
    walk = np.argsort(_walk(model)[nodes], kind="stable")
    return np.resize(walk, (size, count)).T


def _walk(model: WaterModel) -> Ints:
    """When each node is reached, depth first from the fixed heads."""
    root, heads = model.node_count, np.flatnonzero(model.fixed)
    pairs = np.append(model.start, np.full(len(heads), root)), np.append(model.end, heads)
    graph = csr_matrix((np.ones(len(pairs[0])), pairs), shape=(root + 1, root + 1))
    reached, when = depth_first_order(graph, root, directed=False)[0], np.zeros(root + 1, dtype=int)
    when[reached] = np.arange(len(reached))
    return when


def copies(model: WaterModel, count: int) -> WaterModel:
    """One model that holds `count` unconnected copies, the first copy's rows first."""
    links = np.tile(np.arange(model.link_count), count)
    first_node = np.repeat(np.arange(count) * model.node_count, model.link_count)
    return replace(
        _repeated(model, count),
        start=model.start[links] + first_node,
        end=model.end[links] + first_node,
        friction=model.friction.take(links),
        curves={
            link + copy * model.link_count: curve
            for copy in range(count)
            for link, curve in model.curves.items()
        },
        emitters=model.emitters and _repeated(model.emitters, count),
    )


def copied_solution(solution: Solution, count: int) -> Solution:
    """A start from which to solve the copies."""
    return _repeated(solution, count)


def _repeated(record: Any, count: int) -> Any:
    arrays = {name: v for name, v in vars(record).items() if isinstance(v, np.ndarray)}
    return replace(record, **{name: np.tile(values, count) for name, values in arrays.items()})
