"""The cheapest split of a gravity main between catalogue sizes, by linear programming.

The unknowns are the length of each size on each segment, and the heads between segments. A pipe
starts as one segment for each pressure class. Wherever the grade line then dips under what the
ground needs, the segment is cut at the worst point and the programme is solved again. So every
sample of the ground is respected, while the programme holds only the few that matter.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import coo_matrix

from ..core.api import N_, PIPE, Bools, Floats, InputError, Ints, Progress
from .pieces import Pieces, lay, starts_a_run, without_short_pieces
from .route import GENTLE_GRADIENT, Route

_HEAD_TOLERANCE_M = 1e-5
_SLIVER_M = 0.01
# Of splits that cost the same, the one with the wide pipe first keeps the most pressure. This
# surcharge on the farthest segment picks it.
_TIE_BREAK = 1e-6
_PRICE_SCALE = 1e5
# Once a size loses less than this, in m/m, no wider one is worth trying.
_NEGLIGIBLE_GRADIENT = 1e-7


@dataclass(frozen=True)
class _Split:
    """The lengths of sizes, in order along the segments, with the least loss first in each."""

    segment: Ints
    row: Ints
    length_m: Floats


def split_main(route: Route, pipe_length_m: float, progress: Progress) -> Pieces:
    """A point that no size can serve is given what a generous size would leave it."""
    programme = _GravityProgramme(route)
    while True:
        progress.step()
        split = programme.solve()
        if not programme.cut_where_short(split):
            break
    pipe, begin_m, row = without_short_pieces(route, *programme.placed(split, pipe_length_m))
    return lay(route, pipe, begin_m, row, rest_level_m(route))


def rest_level_m(route: Route) -> float:
    stretch = route.stretch
    return float(stretch.scheme.works.inlet_m[stretch.node[stretch.feeders]].max())


class _GravityProgramme:
    def __init__(self, route: Route) -> None:
        self.route, self.stretch = route, route.stretch
        self.sizes = self.stretch.scheme.sizes
        self.owner = route.ground.owner
        self.menu_of_step, self.menus = self._menus()
        self.need_m = self._attainable_need()
        # A segment runs from one cut sample to the next on the same pipe.
        self.is_cut = np.roll(starts_a_run(self.menu_of_step), -1)
        self.is_cut[route.first] = self.is_cut[route.last] = True

    def _menus(self) -> tuple[Ints, list[Ints]]:
        """Lists the sizes worth trying on the step that ends at each sample."""
        route, sizes = self.route, self.sizes
        level_m = np.minimum(route.class_level_m, np.roll(route.class_level_m, 1))
        level_m[route.first] = level_m[route.first + 1]
        pressure_m = np.minimum(rest_level_m(route) - level_m, sizes.highest_rating_m[self.owner])
        ratings = np.unique(sizes.rating_m)
        key = self.owner * len(ratings) + np.searchsorted(ratings, pressure_m)
        keys, menu_of_step = np.unique(key, return_inverse=True)
        menus: list[Ints] = []
        for pipe, band in zip(*np.divmod(keys, len(ratings))):
            rows = np.flatnonzero(sizes.usable[pipe] & (sizes.rating_m >= ratings[band]))
            menus.append(rows[_efficient(sizes.gradient[pipe, rows], sizes.catalogue.price[rows])])
        return menu_of_step, menus

    def _attainable_need(self) -> Floats:
        route = self.route
        widest = np.array([menu[0] for menu in self.menus])[self.menu_of_step]
        gradient = self.sizes.gradient[self.owner, widest]
        best_m = route.falling_line(gradient)
        hopeless = route.ground.greatest(route.need_m - best_m) > 0
        generous_m = np.minimum(best_m, route.falling_line(np.maximum(gradient, GENTLE_GRADIENT)))
        return np.where(hopeless[self.owner], np.minimum(route.need_m, generous_m), route.need_m)

    def _segments(self) -> tuple[Ints, Ints]:
        cuts = np.flatnonzero(self.is_cut)
        same_pipe = self.owner[cuts[1:]] == self.owner[cuts[:-1]]
        return cuts[:-1][same_pipe], cuts[1:][same_pipe]

    def solve(self) -> _Split:
        route, stretch = self.route, self.stretch
        begin, stop = self._segments()
        menus = [self.menus[menu] for menu in self.menu_of_step[stop]]
        segment = np.repeat(np.arange(len(menus)), [len(menu) for menu in menus])
        row = np.concatenate(menus)
        length_m = route.laid_m[stop] - route.laid_m[begin]

        head = len(stretch.node) + np.cumsum(self.is_cut) - 1
        valved = head[route.last[stretch.joins]]
        head[route.first] = stretch.up
        head[route.last[~stretch.joins]] = stretch.down[~stretch.joins]
        heads = len(stretch.node) + self.is_cut.sum()
        least_m, most_m = np.full(heads, -np.inf), np.full(heads, np.inf)
        np.maximum.at(least_m, head[self.is_cut], self.need_m[self.is_cut] - _HEAD_TOLERANCE_M / 10)
        most_m[stretch.feeders] = stretch.feed_m

        # Lengths are in kilometres, which brings the gradients near 1.
        count, lengths, each = len(begin), np.arange(len(row)), np.arange(len(begin))
        gradient = 1000 * self.sizes.gradient[self.owner[stop][segment], row]
        entries = np.concatenate([np.ones(len(row)), gradient, -np.ones(count), np.ones(count)])
        equation = np.concatenate([segment, count + segment, count + each, count + each])
        unknown = np.concatenate([lengths, lengths, len(row) + head[begin], len(row) + head[stop]])
        price = self.sizes.catalogue.price[row]
        surcharge = 1 + _TIE_BREAK * (segment + 1) / count
        typical = np.median(price[price > 0]) if price.any() else 1
        # A pipe may reach a junction with more head than other water does.
        columns = len(row) + np.column_stack([stretch.down[stretch.joins], valved]).ravel()
        signs, valve = np.tile([1.0, -1.0], len(valved)), np.arange(len(columns)) // 2
        found = linprog(
            np.append(price * surcharge * _PRICE_SCALE / typical, np.zeros(heads)),
            A_ub=coo_matrix((signs, (valve, columns)), (len(valved), len(row) + heads)),
            b_ub=np.zeros(len(valved)),
            A_eq=coo_matrix((entries, (equation, unknown)), (2 * count, len(row) + heads)),
            b_eq=np.append(length_m / 1000, np.zeros(count)),
            bounds=np.column_stack(
                [np.append(0 * price, least_m), np.append(price + np.inf, most_m)]
            ),
            method="highs-ds",
        )
        if not found.success:
            text = N_("no split between sizes was found ({reason}). Check levels and catalogue.")
            raise InputError(
                "no_split", text, PIPE, stretch.scheme.given_pipe, reason=found.message
            )
        laid_m = 1000 * found.x[: len(row)]
        longest_m = np.maximum.reduceat(laid_m, np.flatnonzero(starts_a_run(segment)))
        used = (laid_m > 1e-7) | (laid_m == longest_m[segment])
        return _Split(segment[used], row[used], laid_m[used])

    def cut_where_short(self, split: _Split) -> bool:
        """Cuts each segment where it lacks the most head, and tells whether any did."""
        route = self.route
        begin, stop = self._segments()
        pipe = self.owner[stop][split.segment]
        lost_m = np.interp(
            np.cumsum(route.step_m),
            np.append(0, np.cumsum(split.length_m)),
            np.append(0, np.cumsum(split.length_m * self.sizes.gradient[pipe, split.row])),
        )
        lost_m -= lost_m[route.first][self.owner]
        head_m = self.stretch.falling_heads(lost_m[route.last])
        short_m = self.need_m - head_m[self.stretch.up][self.owner] + lost_m
        short_m[self.is_cut] = 0
        failing = np.maximum.reduceat(short_m, begin) > _HEAD_TOLERANCE_M
        for first, last in zip(begin[failing], stop[failing]):
            self.is_cut[first + short_m[first:last].argmax()] = True
        return bool(failing.any())

    def placed(self, split: _Split, pipe_length_m: float) -> tuple[Ints, Floats, Ints]:
        """Gives each piece's pipe, where it begins in plan, and its size."""
        route = self.route
        begin, stop = (ends[split.segment] for ends in self._segments())
        opens = starts_a_run(split.segment)
        before_m = np.cumsum(split.length_m) - split.length_m
        laid_m = route.laid_m[begin] + before_m - before_m[opens][split.segment]
        pipe = self.owner[stop]
        if pipe_length_m > 0:
            laid_m[~opens] = np.ceil(laid_m[~opens] / pipe_length_m) * pipe_length_m
        # A sliver gives way to the wider piece before it, or to the only other one.
        kept = opens | (route.laid_m[stop] - laid_m > _SLIVER_M)
        gives_way = opens & (split.length_m < 1e-4) & np.append(kept[1:] & ~opens[1:], False)
        laid_m[1:][gives_way[:-1]] = laid_m[gives_way]
        kept &= ~gives_way
        begin_m = [
            np.interp(laid, route.laid_m[first : last + 1], route.ground.at[first : last + 1])
            for laid, first, last in zip(laid_m[kept], begin[kept], stop[kept])
        ]
        return pipe[kept], np.array(begin_m), split.row[kept]


def _efficient(gradient: Floats, price: Floats) -> Ints:
    """Keeps the sizes that no other beats on both loss and price, the least loss first."""
    order = np.lexsort((price, np.maximum(gradient, _NEGLIGIBLE_GRADIENT)))
    cheapest = np.minimum.accumulate(price[order])
    is_cheaper: Bools = np.append(True, cheapest[1:] < cheapest[:-1])
    return order[is_cheaper]
