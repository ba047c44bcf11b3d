"""First designs: a spanning tree carries all the water, and the pipes that close loops are thin."""

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ...core.arrays import Floats, Ints
from ..model import SolverKind, WaterModel
from ..reduction import Forest
from .problem import SizingProblem

_ONE_WAY = (SolverKind.CV, SolverKind.PUMP, SolverKind.PRV, SolverKind.PSV)


def shortest_paths(model: WaterModel, weight: Floats, roots: Ints) -> tuple[Ints, Ints]:
    """Gives each node's parent on the lightest open path from a root, and the link to it, or -1."""
    forward = np.flatnonzero(~model.closed & np.isfinite(weight))
    backward = forward[~np.isin(model.kind[forward], _ONE_WAY)]
    link, count = np.append(forward, backward), model.node_count
    # A key is up to the square of the nodes, and Windows' default integer has only 32 bits.
    tail = np.append(model.start[forward], model.end[backward]).astype(np.int64)
    head = np.append(model.end[forward], model.start[backward])
    # Of parallel links, only the lightest counts.
    order = np.argsort(weight[link], kind="stable")
    keys, first = np.unique((tail * count + head)[order], return_index=True)
    link = link[order[first]]
    pairs = tuple(nodes.astype(np.int32) for nodes in np.divmod(keys, count))
    graph = csr_matrix((weight[link] + 1e-9, pairs), shape=(count, count))
    parent = dijkstra(graph, indices=roots, min_only=True, return_predecessors=True)[1]
    parent = np.maximum(parent, -1).astype(int)
    reached = np.flatnonzero(parent >= 0)
    to_parent = np.full(count, -1)
    to_parent[reached] = link[
        np.searchsorted(keys, parent[reached].astype(np.int64) * count + reached)
    ]
    return parent, to_parent


def tree_design(problem: SizingProblem, weight: Floats, spare_m: Floats) -> Ints:
    """Sizes the tree of lightest paths for an even loss of the head that the gauges can spare."""
    model, sizes = problem.model, problem.sizes
    parent, link = shortest_paths(model, weight, np.flatnonzero(model.fixed))
    forest, fed = Forest(parent), parent >= 0
    fires = np.bincount(problem.fires.node, minlength=model.node_count)
    fire_flow = (forest.sum_below(fires) > 0) * problem.fires.flow.max(initial=0)
    flow = np.zeros(model.link_count)
    drawn = [np.abs(forest.sum_below(load.hour.demand(model))) for load in problem.loads]
    flow[link[fed]] = np.max([*drawn, drawn[0] + 0.7 * fire_flow], axis=0)[fed]

    distance = forest.sum_above(np.where(fed, model.length_m[link], 0))
    gauged = (distance > 0) & np.isfinite(spare_m[: model.node_count])
    slopes = spare_m[: model.node_count][gauged] / distance[gauged]
    slope = max(np.quantile(slopes, 0.2), 1e-4) if len(slopes) else 0.01

    free = sizes.free
    ranks = np.minimum(np.arange(sizes.bore_m.shape[1]), sizes.last[free, None])
    too_thin = problem.losses(flow, free, ranks) > slope * model.length_m[free, None]
    area = np.pi / 4 * sizes.bore_m[free] ** 2
    too_thin |= flow[free, None] > area * problem.peak.max_velocity_ms[free, None]
    rank = np.zeros(model.link_count, dtype=int)
    rank[free] = np.minimum(too_thin.sum(axis=1), sizes.last[free])
    return rank
