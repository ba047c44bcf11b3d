"""What pumped pipes would cost and lose in each nominal size, the class changing along them."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ..core.arrays import Bools, Floats, Ints, first_known
from .pieces import starts_a_run
from .route import Route
from .sizes import MainSizes

# The class may change this often. A finer step would save nothing that can be built.
_CLASS_STEP_M = 20.0


@dataclass(frozen=True)
class NominalOptions:
    """Tables of the sizes tried against the pipes."""

    rows: Ints  # These are rows of the catalogue, with a column for each block.
    allowed: Bools
    cost: Floats
    loss_m: Floats
    velocity_ms: Floats  # This is the greatest along the pipe.
    least_end_m: Floats  # This head at the pipe's end clears its crests.
    most_end_m: Floats  # This head at the pipe's end is the most that its highest class bears.
    end_m: Floats  # The classes were chosen for this head.
    rating_m: Floats  # This is the rating of the pipe's highest class.


def nominal_sizes(sizes: MainSizes) -> Ints:
    """Lists each nominal size's rows from the lowest class up. The last is repeated to fill."""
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


class Blocks:
    """The pipes of a route, cut into blocks that each take one class."""

    def __init__(self, route: Route, rest_m: float) -> None:
        self.sizes, self.rest_m = route.stretch.scheme.sizes, rest_m
        self.nominal = nominal_sizes(self.sizes)
        # Above this pressure a row gives way to the next class, if it has one.
        self.bears_m = self.sizes.rating_m.copy()
        self.bears_m[self.nominal[:, -1]] = np.inf
        self.has_classes = bool(np.isfinite(self.sizes.rating_m).any())
        owner, laid_m, level_m = route.ground.owner, route.laid_m, route.class_level_m
        opens = starts_a_run(owner, laid_m // (_CLASS_STEP_M if self.has_classes else np.inf))
        opens[route.last] = False
        first = np.flatnonzero(opens)
        self.pipe, self.begin_m = owner[first], route.ground.at[first]
        self.first = np.flatnonzero(starts_a_run(self.pipe))
        self.after = np.append(self.first[1:], len(first))
        last = np.minimum(np.append(first[1:], len(owner)), route.last[self.pipe])
        self.length_m = laid_m[last] - laid_m[first]
        self.level_m = np.minimum(np.minimum.reduceat(level_m, first), level_m[last])

        # A point that needs less head than one further down its pipe can never govern.
        needs = (route.need_m[route.samples(pipe)] for pipe in range(len(self.first)))
        beyond_m = np.concatenate([np.maximum.accumulate(need[::-1])[::-1] for need in needs])
        crests = np.flatnonzero(route.need_m >= beyond_m)
        block = np.cumsum(opens)[crests] - 1
        need_m, run_m = route.need_m[crests], laid_m[crests] - laid_m[first][block]
        pipe, runs = owner[crests], np.flatnonzero(starts_a_run(block))
        # For each row of the catalogue, this head at a block's start clears its own crests.
        self.clearing_m = np.full((len(self.bears_m), len(first)), -np.inf)
        for row, gradient in enumerate(self.sizes.gradient.T):
            asked_m = need_m + gradient[pipe] * run_m
            self.clearing_m[row, block[runs]] = np.maximum.reduceat(asked_m, runs)

    def options(self, end_m: Floats, size: Ints | None = None) -> NominalOptions:
        """Prices the sizes for `end_m` of head at each pipe's end, or more if its crests need it.

        Tries the one `size` given for each pipe, or else all.
        """
        sizes, pipe = self.sizes, self.pipe
        pipes = np.arange(len(end_m))
        size = np.add.outer(np.arange(len(self.nominal)), 0 * pipes) if size is None else size[None]
        of_block = size[:, pipe]
        rank, rows = np.zeros_like(of_block), self.nominal[of_block, 0]
        rise_m, least_end_m = np.empty(rows.shape), np.empty(size.shape)
        changed: Ints = np.arange(len(size))
        while len(changed):
            laid = rows[changed]
            rise_m[changed], least_end_m[changed] = self._rises(laid)
            grade_m = np.maximum(least_end_m[changed], end_m)[:, pipe] + rise_m[changed]
            weak = np.maximum(grade_m, self.rest_m) - self.level_m > self.bears_m[laid]
            tried, block = np.nonzero(weak)
            raised = changed[tried], block
            rank[raised] += 1
            rows[raised] = self.nominal[of_block[raised], rank[raised]]
            changed = changed[weak.any(axis=1)]
        top_m = sizes.rating_m[self.nominal[size, -1]]
        most_end_m = top_m - np.maximum.reduceat(rise_m - self.level_m, self.first, axis=1)
        at_rest_m = self.rest_m - np.minimum.reduceat(self.level_m, self.first)
        return NominalOptions(
            rows=rows,
            allowed=sizes.allowed[pipes, self.nominal[size, 0]],
            cost=np.add.reduceat(sizes.catalogue.price[rows] * self.length_m, self.first, axis=1),
            loss_m=rise_m[:, self.first],
            velocity_ms=np.maximum.reduceat(sizes.velocity_ms[pipe, rows], self.first, axis=1),
            least_end_m=least_end_m,
            most_end_m=np.where(at_rest_m > top_m, -np.inf, most_end_m),
            end_m=np.maximum(least_end_m, end_m),
            rating_m=top_m,
        )

    def _rises(self, rows: Ints) -> tuple[Floats, Floats]:
        """Gives the loss from each block's start to its pipe's end, and the head crests ask."""
        gradient = self.sizes.gradient[self.pipe, rows]
        lost_m = np.cumsum(np.pad(gradient * self.length_m, ((0, 0), (1, 0))), axis=1)
        rise_m = lost_m[:, self.after[self.pipe]] - lost_m[:, :-1]
        clearing_m = self.clearing_m[rows, np.arange(len(self.pipe))]
        return rise_m, np.maximum.reduceat(clearing_m - rise_m, self.first, axis=1)
