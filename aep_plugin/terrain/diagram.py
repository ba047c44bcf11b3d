"""Lays out a network of which only the connections and the lengths are known."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

from ..core.api import Floats, Ints
from .network import connected_labels

_SHORTEST_M = 1.0  # A pump or a valve has no length, but must be seen.
_FAN = np.radians(150)
_MOST_RELAXED, _ROUNDS = 600, 200


def diagram(count: int, start: Ints, end: Ints, length_m: Floats) -> Floats:
    """Gives each node a place. A tree has its true lengths, no crossing, and no bend in a chain.

    >>> diagram(3, np.array([0, 1]), np.array([1, 2]), np.array([100.0, 50.0])).tolist()
    [[0.0, 0.0], [100.0, 0.0], [150.0, 0.0]]
    """
    pairs, first = np.unique(np.sort([start, end], axis=0), axis=1, return_index=True)
    drawn_m = np.maximum(length_m[first], _SHORTEST_M)
    graph = coo_matrix((drawn_m, tuple(pairs)), shape=(count, count)).tocsr()
    piece, xy, top = connected_labels(count, start, end), np.zeros((count, 2)), 0.0
    for label in range(piece.max() + 1):
        nodes = np.flatnonzero(piece == label)
        own = graph[nodes][:, nodes]
        places = _fanned(own)
        if own.nnz >= len(nodes) and len(nodes) <= _MOST_RELAXED:
            places = _relaxed(places, dijkstra(own, directed=False))
        xy[nodes] = places - [places[:, 0].min(), places[:, 1].max() - top]
        top = xy[nodes, 1].min() - drawn_m.mean()
    return xy


def _fanned(graph: coo_matrix) -> Floats:
    """Each branch has a wedge of its own, as wide as it has tips, and runs down the middle."""
    far = int(dijkstra(graph, False, 0).argmax())
    root = int(dijkstra(graph, False, far).argmax())
    distance, parent = dijkstra(graph, False, root, return_predecessors=True)
    order = np.argsort(distance)[1:]
    tips = 1.0 - np.isin(np.arange(len(parent)), parent)
    for node in order[::-1]:
        tips[parent[node]] += tips[node]
    width = _FAN * tips / tips[root]
    unused = np.full(len(parent), -_FAN / 2)  # This is where each node's next branch begins.
    xy = np.zeros((len(parent), 2))
    for node in order:
        above = parent[node]
        unused[node] = unused[above]
        unused[above] += width[node]
        angle = unused[node] + width[node] / 2
        step = (distance[node] - distance[above]) * np.array([np.cos(angle), np.sin(angle)])
        xy[node] = xy[above] + step
    return xy


def _relaxed(xy: Floats, apart_m: Floats) -> Floats:
    """Opens the loops, by making distances on paper near those along the pipes."""
    squares = apart_m**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    sizes, axes = np.linalg.eigh(-centred / 2)
    # The fan parts the nodes that the two main axes leave in one place.
    xy = axes[:, :-3:-1] * np.sqrt(np.abs(sizes[:-3:-1])) + xy / 100
    weight = np.divide(1, squares, out=np.zeros_like(squares), where=squares > 0)
    solve = np.linalg.pinv(np.diag(weight.sum(axis=1)) - weight, hermitian=True)
    for _ in range(_ROUNDS):
        pull = weight * apart_m / np.maximum(np.linalg.norm(xy[:, None] - xy, axis=2), 1e-9)
        xy = solve @ (pull.sum(axis=1)[:, None] * xy - pull @ xy)
    return xy
