"""What one pumped pipe would cost and lose in each nominal size, its class changing along it."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, first_known
from .route import Route
from .sizes import Sizes

# The class may change this often. A finer step would save nothing that can be built.
_CLASS_STEP_M = 20.0


@dataclass(frozen=True)
class Options:
    """One entry for each nominal size that was tried."""

    size: Ints
    rows: Ints  # of the catalogue, for each block of the pipe
    cost: Floats
    loss_m: Floats
    velocity_ms: Floats  # the greatest
    least_end_m: Floats  # the head at the pipe's end that clears its crests
    most_end_m: Floats  # and that which its highest class can bear
    end_m: Floats  # that for which the classes were chosen
    rating_m: Floats  # of its highest class


def nominal_sizes(sizes: Sizes) -> Ints:
    """For each nominal size, its rows from the lowest class up; the last is repeated to fill."""
    catalogue = sizes.catalogue
    nominal = first_known(catalogue.dn, catalogue.outer_mm, catalogue.diam_mm)
    families: dict[object, list[int]] = defaultdict(list)
    for row in np.lexsort((catalogue.price, -sizes.rating_m)):
        has_class = np.isfinite(sizes.rating_m[row])
        key = (catalogue.material[row], nominal[row], sizes.allowed[:, row].tobytes())
        family = families[key if has_class else row]
        if not family or catalogue.price[row] < catalogue.price[family[0]]:
            family.insert(0, row)
    widest = max(map(len, families.values()))
    table = np.array([rows + rows[-1:] * (widest - len(rows)) for rows in families.values()])
    return table[np.argsort(catalogue.diam_mm[table[:, 0]], kind="stable")]


class PumpedPipe:
    """A pipe of a route, as blocks that each take one class."""

    def __init__(self, route: Route, pipe: int, nominal: Ints, rest_m: float) -> None:
        self.sizes, self.pipe, self.nominal = route.stretch.scheme.sizes, pipe, nominal
        self.rest_m = rest_m
        self.tried = np.flatnonzero(self.sizes.allowed[pipe, nominal[:, 0]])
        samples = route.samples(pipe)
        laid_m, level_m = route.laid_m[samples], route.class_level_m[samples]
        step_m = _CLASS_STEP_M if np.isfinite(self.sizes.rating_m).any() else np.inf
        first = np.unique(laid_m[:-1] // step_m, return_index=True)[1]
        self.begin_m = route.ground.at[samples][first]
        self.length_m = np.diff(np.append(laid_m[first], laid_m[-1]))
        self.level_m = np.minimum.reduceat(np.minimum(level_m[:-1], level_m[1:]), first)
        # A point that needs less than one downstream of it can never govern.
        need_m = route.need_m[samples]
        crests = np.flatnonzero(need_m >= np.maximum.accumulate(need_m[::-1])[::-1])
        self.crest_need_m = need_m[crests]
        self.crest_block = np.searchsorted(first, crests, side="right") - 1
        self.crest_laid_m = laid_m[crests] - laid_m[first][self.crest_block]

    def options(self, end_m: float, size: Ints | None = None) -> Options:
        """For a head of `end_m` at the pipe's end, or more where its own crests ask for it."""
        sizes, size = self.sizes, self.tried if size is None else size
        classes = self.nominal[size]
        rating_m = sizes.rating_m[classes]
        rank = np.zeros((len(size), len(self.length_m)), dtype=np.int8)
        while True:
            rows = np.take_along_axis(classes, rank, axis=1)
            gradient = sizes.gradient[self.pipe][rows]
            rise_m = np.cumsum((gradient * self.length_m)[:, ::-1], axis=1)[:, ::-1]
            block = self.crest_block
            at_crests_m = rise_m[:, block] - gradient[:, block] * self.crest_laid_m
            least_end_m = (self.crest_need_m - at_crests_m).max(axis=1)
            head_m = np.maximum(least_end_m, end_m)
            pressure_m = np.maximum(head_m[:, None] + rise_m, self.rest_m) - self.level_m
            needed = np.zeros_like(rank)
            for lower_m in rating_m.T[:-1]:
                needed += pressure_m > lower_m[:, None]
            if (needed <= rank).all():
                break
            rank = np.maximum(rank, needed)
        top_m = rating_m[:, -1]
        most_end_m = top_m - (rise_m - self.level_m).max(axis=1)
        return Options(
            size=size,
            rows=rows,
            cost=sizes.catalogue.price[rows] @ self.length_m,
            loss_m=rise_m[:, 0],
            velocity_ms=sizes.velocity_ms[self.pipe][rows].max(axis=1),
            least_end_m=least_end_m,
            most_end_m=np.where(self.rest_m - self.level_m.min() > top_m, -np.inf, most_end_m),
            end_m=head_m,
            rating_m=top_m,
        )
