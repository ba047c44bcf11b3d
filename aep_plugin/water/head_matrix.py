"""The sparse matrix of a Newton step, ordered once and refilled at each iteration."""

from typing import Any

import numpy as np
from scipy.sparse import csc_matrix, csr_matrix
from scipy.sparse.csgraph import depth_first_order
from scipy.sparse.linalg import splu

from ..core.arrays import Bools, Floats, Ints


class Factors:
    """Turns a flow added at each node into the rise of each head. Fixed heads do not move."""

    def __init__(self, lu: Any, nodes: Ints) -> None:
        self._lu = lu
        self._nodes = nodes

    def solve(self, inflow: Floats, transposed: bool = False) -> Floats:
        """`inflow` has a row for each node, and may have a column for each case."""
        rise = np.zeros(inflow.shape)
        if len(self._nodes):
            rise[self._nodes] = self._lu.solve(inflow[self._nodes], "T" if transposed else "N")
        return rise


class HeadMatrix:
    """A link's flow changes by `at_start` × the rise at its start - `at_end` × that at its end.

    The two differ only in a valve that holds a pressure. No column sums to less than zero, so the
    factorisation needs no pivoting and one ordering serves for all values.
    """

    def __init__(self, start: Ints, end: Ints, free: Bools) -> None:
        self._count = len(free)
        self._links = np.flatnonzero(start != end)
        self._start, self._end = start[self._links], end[self._links]
        self._inner = np.flatnonzero(free[self._start] & free[self._end])
        self._ordered = False
        self._lay_out(np.flatnonzero(free))

    def factorise(self, at_start: Floats, at_end: Floats, at_node: Floats) -> Factors:
        """`at_node` is what each node lets out for a unit rise. Raises RuntimeError if singular."""
        nodes = self._nodes
        if not len(nodes):
            return Factors(None, nodes)
        at_start, at_end = at_start[self._links], at_end[self._links]
        diagonal = at_node + np.bincount(self._start, at_start, self._count)
        diagonal += np.bincount(self._end, at_end, self._count)
        entries = np.concatenate([diagonal[nodes], -at_start[self._inner], -at_end[self._inner]])
        self._matrix.data = np.bincount(self._slots, entries)
        lu = splu(
            self._matrix,
            permc_spec="NATURAL" if self._ordered else "MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            relax=1,
            panel_size=1,
            options={"SymmetricMode": True},
        )
        if not self._ordered:
            reordered = np.empty_like(nodes)
            reordered[lu.perm_c] = nodes
            self._lay_out(reordered[_branch_by_branch(lu.L)])
            self._ordered = True
        return Factors(lu, nodes)

    def _lay_out(self, nodes: Ints) -> None:
        """Finds where each entry goes in the matrix whose unknowns are these nodes, in order."""
        size = len(nodes)
        own = np.arange(size, dtype=np.int64)
        position = np.empty(self._count, dtype=np.int64)
        position[nodes] = own
        first, last = position[self._start[self._inner]], position[self._end[self._inner]]
        keys = np.concatenate([own * (size + 1), first * size + last, last * size + first])
        keys, self._slots = np.unique(keys, return_inverse=True)
        columns, rows = np.divmod(keys, max(size, 1))
        offsets = np.concatenate([[0], np.cumsum(np.bincount(columns, minlength=size))])
        arrays = np.ones(len(keys)), rows.astype(np.intc), offsets.astype(np.intc)
        self._matrix = csc_matrix(arrays, shape=(size, size))
        self._nodes = nodes


def _branch_by_branch(lower: Any) -> Ints:
    """Postorders the elimination tree. The fill is the same, but a large matrix stays in cache."""
    size = lower.shape[0]
    own = np.arange(size)
    below = np.where(lower.indices > np.repeat(own, np.diff(lower.indptr)), lower.indices, size)
    parent = np.minimum.reduceat(below, lower.indptr[:-1])
    tree = csr_matrix((np.ones(size), (parent, own)), shape=(size + 1, size + 1))
    return depth_first_order(tree, size, return_predecessors=False)[:0:-1]
