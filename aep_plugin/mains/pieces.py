"""A design as pieces of one size each, none too short to lay, with their heads and pressures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from .route import Route
from .sizes import MainSizes

_FAR_BELOW_M = -1e6
SHORTEST_M = 1.0


@dataclass(frozen=True)
class Pieces:
    """The pieces come in order along each pipe. What a kind of main does not have is NaN."""

    pipe: Ints
    begin_m: Floats  # This is measured in plan, from the start of the pipe.
    row: Ints  # This is the row of the sizes, or -1 if none was chosen.
    head_up_m: Floats
    head_dn_m: Floats
    rest_m: Floats  # This is the level of the water at rest.
    spare_m: Floats  # The grade line is at least this far above what is needed.
    least_m: Floats  # The grade line is at least this far above the ground.
    least_at_m: Floats  # It is that low here, in plan from the start of the piece.
    service_m: Floats  # This is the greatest pressure in the pipe, running or at rest.
    eased: Floats  # This is 1 where the piece counts on the exception next to a tank.
    slope: Floats  # Only a free surface has one.

    @classmethod
    def of(cls, pipe: Ints, row: Ints, **columns: Any) -> Pieces:
        columns = {"begin_m": 0.0, **columns}
        names = [column.name for column in fields(cls) if column.type == "Floats"]
        numbers = {n: np.full(len(pipe), columns.get(n, np.nan), dtype=float) for n in names}
        return cls(pipe=pipe, row=row, **numbers)

    @classmethod
    def joined(cls, parts: Sequence[Pieces]) -> Pieces:
        columns = {f.name: np.concatenate([getattr(p, f.name) for p in parts]) for f in fields(cls)}
        order = np.lexsort((columns["begin_m"], columns["pipe"]))
        return cls(**{name: values[order] for name, values in columns.items()})

    def in_whole(self, route: Route) -> Pieces:
        """Numbers the pipes as in the scheme that the stretch came from."""
        return replace(self, pipe=route.stretch.pipes[self.pipe])


def starts_a_run(*keys: Any) -> Bools:
    """Tells where any of the arrays differs from its entry before."""
    changes = np.any([key[1:] != key[:-1] for key in keys], axis=0)
    return np.append(True, changes)


def stops(route: Route, pipe: Ints, begin_m: Floats) -> Floats:
    """Gives the place where each piece ends."""
    is_last = np.append(pipe[1:] != pipe[:-1], True)
    return np.where(is_last, route.ground.length[pipe], np.roll(begin_m, -1))


def lay(
    route: Route, pipe: Ints, begin_m: Floats, row: Ints, rest_m: float, head_m: Any = None
) -> Pieces:
    """Joins neighbours of one size, and finds the pressures under these heads at the ports.

    With no heads given, the water falls from its feeders.
    """
    stretch = route.stretch
    new = starts_a_run(pipe, row)
    pipe, begin_m, row = pipe[new], begin_m[new], row[new]
    span = (pipe, begin_m, stops(route, pipe, begin_m))
    laid = route.along(route.laid_m).cut(*span)
    lost_m = laid.values - laid.values[laid.offsets[:-1]][laid.owner]
    lost_m *= stretch.scheme.sizes.gradient[pipe, row][laid.owner]
    loss_m = lost_m[laid.offsets[1:] - 1]
    if head_m is None:
        head_m = stretch.falling_heads(np.bincount(pipe, loss_m))
    before_m = np.cumsum(loss_m) - loss_m
    head_up_m = head_m[stretch.up[pipe]] - before_m + before_m[starts_a_run(pipe)][pipe]
    grade_m = head_up_m[laid.owner] - lost_m

    floor_m = route.along(np.maximum(route.floor_m, _FAR_BELOW_M)).cut(*span).values
    ground_m = route.ground.cut(*span).values
    criteria = stretch.scheme.criteria
    eased = (grade_m < ground_m + criteria.min_pressure_m - 0.01) & (grade_m >= floor_m - 0.01)
    pressure_m = grade_m - ground_m
    least_m = laid.least(pressure_m)
    return Pieces.of(
        pipe,
        row,
        begin_m=begin_m,
        head_up_m=head_up_m,
        head_dn_m=head_up_m - loss_m,
        rest_m=rest_m,
        spare_m=laid.least(grade_m - floor_m),
        least_m=least_m,
        least_at_m=laid.greatest(laid.at * (pressure_m == least_m[laid.owner])),
        service_m=laid.greatest(np.maximum(grade_m, rest_m) - ground_m) + criteria.cover_m,
        eased=laid.greatest(1.0 * eased) * (stretch.scheme.flow[pipe] > 0),
    )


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
