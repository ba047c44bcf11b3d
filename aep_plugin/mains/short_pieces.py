"""Rids a main of pieces too short to lay, with no loss of head or of class anywhere."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from .pieces import starts_a_run
from .route import Route
from .sizes import MainSizes

SHORTEST_M = 1.0


def without_short_pieces(
    route: Route, pipe: Ints, begin_m: Floats, row: Ints
) -> tuple[Ints, Floats, Ints]:
    """Takes and gives each piece's pipe, where it begins in plan, and its size."""
    new = starts_a_run(pipe, row)
    pipe, begin_m, row = pipe[new], begin_m[new], row[new]
    pieces = []
    for own in np.split(np.arange(len(pipe)), np.flatnonzero(np.diff(pipe)) + 1):
        line = pipe[own[0]]
        edges_m, rows = [*begin_m[own], route.ground.length[line]], list(row[own])
        while _mend_one(route.stretch.scheme.sizes, line, edges_m, rows):
            pass
        pieces += [(line, *piece) for piece in zip(edges_m, rows)]
    pipe, begin_m, row = map(np.array, zip(*pieces))
    return pipe, begin_m, row


def _mend_one(sizes: MainSizes, pipe: int, edges_m: list[float], rows: list[int]) -> bool:
    """A short piece joins a neighbour that is as good, or else grows at a neighbour's expense."""

    def as_good_as(row: int) -> Bools:
        gradient, rating_m = sizes.gradient[pipe], sizes.rating_m
        return sizes.usable[pipe] & (gradient <= gradient[row]) & (rating_m >= rating_m[row])

    for short in np.flatnonzero(np.diff(edges_m) < SHORTEST_M - 1e-9):
        neighbours = [other for other in (short - 1, short + 1) if 0 <= other < len(rows)]
        for other in neighbours:
            if as_good_as(rows[short])[rows[other]]:
                del edges_m[max(short, other)], rows[short]
                return True
        for other in neighbours:
            both = np.flatnonzero(as_good_as(rows[short]) & as_good_as(rows[other]))
            if len(both):
                rows[short] = both[sizes.catalogue.price[both].argmin()]
                if other > short:
                    edges_m[other] = min(edges_m[short] + SHORTEST_M, edges_m[other + 1])
                else:
                    edges_m[short] = max(edges_m[short + 1] - SHORTEST_M, edges_m[other])
                if edges_m[other + 1] - edges_m[other] < SHORTEST_M:
                    del edges_m[max(short, other)], rows[other]
                return True
    return False
