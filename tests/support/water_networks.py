"""Seeded pressure networks."""

from dataclasses import replace

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import minimum_spanning_tree

from aep.aep_plugin.hydraulics.friction import Friction, Law
from aep.aep_plugin.water.link_curves import loss_curve, pump_curve
from aep.aep_plugin.water.model import SolverKind, WaterModel

SPACING_M = 100.0


def grid_xy(node_count):
    side = round(node_count**0.5)
    return np.column_stack(np.divmod(np.arange(node_count), side)) * SPACING_M


def town(pipes, seed=0, pipes_per_loop=8, law=Law.HAZEN_WILLIAMS, sources=None):
    """A random tree on a square grid, plus loops. With 2 pipes per loop it is the full grid."""
    rng = np.random.default_rng(seed)
    side = round((pipes * (1 - 1 / pipes_per_loop)) ** 0.5)
    count = side * side
    node = np.arange(count).reshape(side, side)
    start = np.concatenate([node[:-1].ravel(), node[:, :-1].ravel()])
    end = np.concatenate([node[1:].ravel(), node[:, 1:].ravel()])
    weight = rng.permutation(len(start)) + 1
    tree = minimum_spanning_tree(coo_matrix((weight, (start, end)), shape=(count, count)))
    used = np.isin(weight, tree.data)
    used[rng.permutation(np.flatnonzero(~used))[: pipes - used.sum()]] = True
    turned = rng.random(len(start)) < 0.5
    start, end = np.where(turned, end, start)[used], np.where(turned, start, end)[used]
    level = np.full(count, np.nan)
    fed = rng.choice(count, sources or max(2, count // 2500), replace=False)
    level[fed] = rng.uniform(75, 85, len(fed))
    roughness = {Law.HAZEN_WILLIAMS: (100, 150), Law.MANNING: (0.009, 0.013)}.get(law, (1e-5, 1e-3))
    friction = Friction(
        law, rng.uniform(*roughness, len(start)), viscosity=1.02193e-6, gravity=9.81456
    )
    length = rng.uniform(1, 1.5, len(start)) * SPACING_M
    bore = rng.choice([0.1, 0.15, 0.2, 0.25, 0.3], len(start))
    demand = rng.uniform(0, 2, count) * min(1e-3, 0.04 * len(fed) / count)
    return WaterModel.of_pipes(
        start, end, length, bore, friction, rng.uniform(10, 40, count), demand, level
    )


def with_devices(model, seed, count=8):
    """Some pipes become pumps, valves or closed pipes, none touching another or a reservoir."""
    rng = np.random.default_rng(seed)
    kind, setting, closed = model.kind.copy(), model.setting.copy(), model.closed.copy()
    curves, busy = {}, model.fixed
    for link in _looped_links(model, rng)[:count]:
        ends = [model.start[link], model.end[link]]
        if busy[ends].any():
            continue
        busy[ends] = True
        kind[link] = chosen = rng.choice([*SolverKind, SolverKind.PUMP, SolverKind.PRV])
        closed[link] = chosen == SolverKind.PIPE
        low, high = _SETTINGS.get(chosen, (np.nan, np.nan))
        setting[link] = low + rng.random() * (high - low)
        if chosen in (SolverKind.PRV, SolverKind.PSV):
            setting[link] -= model.ground_m[ends[int(chosen == SolverKind.PRV)]]
        if chosen == SolverKind.PUMP:
            shape = _PUMP_SHAPES[rng.integers(3)] * [rng.uniform(0.005, 0.03), rng.uniform(2, 25)]
            curves[link] = pump_curve([tuple(point) for point in shape.tolist()])
        if chosen == SolverKind.GPV:
            curves[link] = loss_curve([(0.0, 0.0), (0.005, 0.5), (0.02, 6.0)])
    friction = replace(model.friction, minor_k=rng.choice([0, 0, 2.5], model.link_count))
    return replace(
        model, kind=kind, setting=setting, closed=closed, curves=curves, friction=friction
    )


def _looped_links(model, rng):
    """Mostly links on a loop, where any kind of device makes sense in either direction."""
    weight = rng.permutation(model.link_count) + 1
    shape = (model.node_count,) * 2
    tree = minimum_spanning_tree(coo_matrix((weight, (model.start, model.end)), shape=shape))
    return rng.permutation(
        np.flatnonzero(~np.isin(weight, tree.data) | (rng.random(len(weight)) < 0.05))
    )


_SETTINGS = {
    SolverKind.PUMP: (0.8, 1.1),
    SolverKind.PRV: (68, 84),
    SolverKind.PSV: (68, 84),
    SolverKind.FCV: (0.0005, 0.01),
    SolverKind.TCV: (1, 200),
    SolverKind.PBV: (0.1, 3),
}
_PUMP_SHAPES = [
    np.array([(1, 1)]),
    np.array([(0, 1.25), (1, 1), (1.7, 0.4)]),
    np.array([(0, 1.3), (0.5, 1.2), (1, 1), (1.5, 0.7), (2, 0.1)]),
]
