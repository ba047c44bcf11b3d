"""The matrices of a Newton step for many cases of one network, factorised together.

SuperLU takes longer over one such matrix than EPANET takes over a whole fire. All the cases have
the same pattern, so here SuperLU only finds that pattern, and each elimination is one array
operation across the cases.
"""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csc_matrix, csr_matrix, identity, tril
from scipy.sparse.linalg import splu

from ...core.arrays import Bools, Floats, Ints
from ..head_matrix import HeadMatrix

# Beyond so many products for each node, as in a large full grid, SuperLU is the quicker.
_DENSE = 250

Solve = Callable[[Floats], Floats]


class _Sums(NamedTuple):
    """Sums of products of two rows: `into @ (first row * second row)`."""

    first: Ints
    second: Ints
    into: Any


class _Level(NamedTuple):
    """Nodes that do not wait for one another, and their entries in the factors."""

    nodes: slice
    entries: slice
    lower: slice
    pivot: Ints  # This is the pivot of each entry in `lower`.
    diagonal: slice
    fill: _Sums
    forward: _Sums
    backward: _Sums


class CaseMatrix:
    """A matrix like `HeadMatrix`, but in which every array has a last axis for the cases."""

    def __init__(self, start: Ints, end: Ints, free: Bools) -> None:
        self._single = HeadMatrix(start, end, free)
        self._nodes, self._pattern, self._bounds = _eliminations(start, end, free)
        self._levels: list[_Level] = []
        if (np.diff(self._pattern.indptr) ** 2.0).sum() <= _DENSE * len(self._nodes) and free.any():
            self._lay_out(start, end, len(free))

    def factorise(
        self, at_start: Floats, at_end: Floats, at_node: Floats, transposed: bool = False
    ) -> Solve:
        """The function turns inflows, as nodes by loads by cases, into rises of the heads."""
        if not self._levels:
            each = [self._single.factorise(*case) for case in zip(at_start.T, at_end.T, at_node.T)]
            return lambda inflow: np.dstack(
                [one.solve(inflow[..., case], transposed) for case, one in enumerate(each)]
            )
        entries = self._assembly[transposed] @ np.vstack([at_start, at_end, at_node])
        for level in self._levels:
            first, second, into = level.fill
            entries[level.entries] -= into @ (entries.take(first, 0) * entries.take(second, 0))
            entries[level.lower] /= entries.take(level.pivot, 0)
        return lambda inflow: self._solve(entries[:, None], inflow)

    def _solve(self, entries: Floats, inflow: Floats) -> Floats:
        known, rise = inflow[self._nodes], np.zeros(inflow.shape)
        flat = known.reshape(len(known), -1)

        def summed(sums: _Sums) -> Floats:
            products = known.take(sums.second, 0)
            products *= entries.take(sums.first, 0)
            return sums.into @ products.reshape(-1, flat.shape[1])

        for level in self._levels[1:]:
            flat[level.nodes] -= summed(level.forward)
        for level in reversed(self._levels):
            flat[level.nodes] -= summed(level.backward)
            known[level.nodes] /= entries[level.diagonal]
        rise[self._nodes] = known
        return rise

    def _lay_out(self, start: Ints, end: Ints, node_count: int) -> None:
        """A level's entries lie together: its diagonal, then those below it, then those above."""
        bounds, offsets, row = self._bounds, self._pattern.indptr, self._pattern.indices
        size, length = len(self._nodes), np.diff(offsets)
        column, level = np.repeat(np.arange(size), length), _owners(np.diff(bounds))
        before, own = offsets[bounds[:-1]][level], np.diff(offsets[bounds])[level]
        diagonal = np.arange(size) + 2 * before
        lower = np.arange(len(row)) + (bounds[1:][level] + before)[column]
        upper = lower + own[column]
        places = np.r_[:size, row, column], np.r_[:size, column, row]
        slots = csr_matrix((np.r_[diagonal, lower, upper], places))

        def slot(rows: Ints, columns: Ints) -> Ints:
            return np.asarray(slots[rows, columns]).ravel() if len(rows) else rows

        first = _owners(length[column])
        second = offsets[column[first]] + np.arange(len(first)) - np.searchsorted(first, first)
        edges = bounds + 2 * offsets[bounds]
        sums = zip(
            _by_level(lower[first], upper[second], slot(row[first], row[second]), edges),
            _by_level(lower, column, row, bounds),
            _by_level(upper, row, column, bounds),
        )
        for (a, b), (begin, stop), its_sums in zip(_spans(bounds), _spans(edges), sums):
            pivots, below = diagonal[column[offsets[a] : offsets[b]]], begin + b - a
            parts = slice(a, b), slice(begin, stop), slice(below, below + len(pivots))
            self._levels.append(_Level(*parts, pivots, slice(begin, below), *its_sums))

        position = np.full(node_count, -1)
        position[self._nodes] = np.arange(size)
        here, there = position[np.r_[start, end]], position[np.r_[end, start]]
        ends = np.flatnonzero((here >= 0) & (here != there))
        inner = ends[there[ends] >= 0]
        values = np.r_[np.ones(len(ends) + size), -np.ones(len(inner))]
        given = np.r_[ends, len(here) + self._nodes, inner]
        self._assembly = [
            csr_matrix(
                (values, (np.r_[diagonal[here[ends]], diagonal, slot(*off)], given)),
                shape=(edges[-1], len(here) + node_count),
            )
            for off in ((there[inner], here[inner]), (here[inner], there[inner]))
        ]


def _eliminations(start: Ints, end: Ints, free: Bools) -> tuple[Ints, Any, Ints]:
    """Gives the free nodes by level, the pattern below the diagonal, and where levels start."""
    nodes, count = np.flatnonzero(free), len(free)
    if not len(nodes):
        return nodes, csc_matrix((1, 1)), nodes
    joins = csc_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
    joins = (joins + joins.T)[nodes][:, nodes]
    matrix = identity(len(nodes)).multiply(joins.sum(axis=0) + 1e-6) - joins
    lu = splu(csc_matrix(matrix), "MMD_AT_PLUS_A", 0, 1, 1, {"SymmetricMode": True})
    pattern, height = tril(lu.L, -1, "csc"), np.zeros(len(nodes), dtype=int)
    for node, (a, b) in enumerate(_spans(pattern.indptr)):
        later = pattern.indices[a:b]
        height[later] = np.maximum(height[later], height[node] + 1)
    order = np.argsort(height, kind="stable")
    bounds = np.append(0, np.cumsum(np.bincount(height)))
    return nodes[np.argsort(lu.perm_c)][order], pattern[order][:, order].tocsc(), bounds


def _spans(bounds: Ints) -> Iterator[tuple[int, int]]:
    """Stands in for `itertools.pairwise`, which the Python 3.9 of some QGIS builds lacks."""
    return zip(bounds[:-1], bounds[1:])


def _owners(counts: Ints) -> Ints:
    return np.repeat(np.arange(len(counts)), counts)


def _by_level(first: Ints, second: Ints, target: Ints, edges: Ints) -> list[_Sums]:
    order = np.argsort(target, kind="stable")
    first, second = first[order], second[order]
    starts, levels = np.searchsorted(target[order], np.arange(edges[-1] + 1)), []
    for begin, stop in _spans(edges):
        a, b = starts[begin], starts[stop]
        arrays = np.ones(b - a), np.arange(b - a), starts[begin : stop + 1] - a
        levels.append(_Sums(first[a:b], second[a:b], csr_matrix(arrays, (stop - begin, b - a))))
    return levels
