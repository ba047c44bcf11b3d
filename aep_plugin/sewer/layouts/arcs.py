"""Each way in which water may leave a node: down a pipe, up a rising main, or out.

Arc 2p is pipe p as it is drawn, and arc 2p + 1 is the same pipe turned. The others follow.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.api import Bools, Floats
from ...terrain.traces import Traces
from .. import costs
from ..drainage import first_of_each
from ..falls import MARGIN_MM, MM
from .tariff import Tariff
from .task import LayoutTask

OUT = -1  # An arc that ends here leaves the sewer.
# When its pumps fail, a station that is not in a hollow floods the houses that are. So it must save
# this share of its price, or the second share of the whole sewer's.
_OFF_HOLLOW, _AT_MOST = 0.15, 0.009


class TypedOnPipe(NamedTuple):
    """What the user has typed on a pipe. A size of -1 and a level of NaN are free."""

    size: int
    up_m: float
    down_m: float
    flow_ls: float
    is_kept: bool


class Gravity(NamedTuple):
    """A pipe that flows one way, with its ground in a few figures."""

    length_m: float
    top_m: float  # Its crown may start this high, and end as high as `bottom_m`.
    bottom_m: float
    first_m: float  # The ground is at this level at its start, and at `last_m` at its end.
    last_m: float
    mean_m: float
    hump_m: float  # The ground rises this far above the line between the two.
    crest: float  # It does so at this share of the length.
    surcharge: float
    settled: TypedOnPipe | None


class Arcs:
    """Rising mains are added as the search asks for them."""

    def __init__(self, task: LayoutTask, tariff: Tariff, draining: Bools) -> None:
        network = task.streets.network
        self.task, self.gravity_count = task, 2 * network.pipe_count
        start, end = _paired(network.start, network.end), _paired(network.end, network.start)
        allowed = draining[end] & ~_paired(task.streets.locked & False, task.streets.locked)
        self.start: list[int] = start.tolist()
        self.end: list[int] = end.tolist()
        self.allowed: list[bool] = allowed.tolist()
        self.load = [load for load in tariff.pipe_load for _ in range(2)]
        self.needed: list[bool] = np.repeat(task.needed, 2).tolist()
        self.gravity = _gravity(task, tariff)
        self.leaving: list[list[int]] = [[] for _ in range(network.node_count)]
        for arc in np.flatnonzero(allowed & (start != end)).tolist():
            self.leaving[self.start[arc]].append(arc)
        self.main_m: dict[int, float] = {}
        self.surcharge: dict[int, float] = {}
        self._added: dict[tuple[int, int], int] = {}
        self._wayleave = tariff.wayleaves.tolist()
        streets_cost = network.length_m[task.needed].sum() * tariff.usual_metre
        lift_cost = task.criteria.lift_price
        self._off_hollow = float(
            np.minimum(_OFF_HOLLOW * lift_cost, _AT_MOST * (streets_cost + lift_cost))
        )
        self._has_links = bool(task.off_street.any())

    def added(self, node: int, end: int) -> int:
        """Gives the rising main from a node to another, or its outlet if `end` is `OUT`."""
        arc = self._added.setdefault((node, end), len(self.start))
        if arc == len(self.start):
            self.start.append(node)
            self.end.append(end)
            self.load.append(0j)
            self.needed.append(False)
            if end == OUT:
                is_given = self.task.nodes.outfall[node]
                self.surcharge[arc] = 0.0 if is_given else self.task.criteria.outfall_price
            else:
                walk = self.task.streets.walk_from(node)
                self.main_m[arc] = walk.distance_m(end)
                crossed = walk.path(end) if self._has_links else ()
                self.surcharge[arc] = sum(self._wayleave[pipe] for pipe, _ in crossed)
                self.surcharge[arc] += 0 if self.task.hollow[node] else self._off_hollow
        return arc


def _paired(as_drawn: np.ndarray, turned: np.ndarray) -> np.ndarray:
    return np.column_stack([as_drawn, turned]).ravel()


def _gravity(task: LayoutTask, tariff: Tariff) -> list[Gravity]:
    network = task.streets.network
    ground, first, last = network.ground, *network.ground_m[[network.start, network.end]]
    above = ground.values - ground.between(first, last)
    top = first_of_each(ground.owner, -above)
    hump, crest = above[top], ground.fraction[top]
    cover_m, least_fall = (
        task.criteria.min_cover_m + MARGIN_MM / MM,
        task.streets.slope * ground.length,
    )
    ahead = _highest(ground, ground.fraction, first - last, least_fall)
    back = _highest(ground, 1 - ground.fraction, last - first, least_fall)
    columns = (
        np.repeat(np.maximum(network.length_m, 1e-3), 2),
        *(_paired(*limits) - cover_m for limits in zip(ahead, back)),
        _paired(first, last),
        _paired(last, first),
        *(np.repeat(each, 2) for each in (costs.mean_level(ground), hump)),
        _paired(crest, 1 - crest),
        np.repeat(tariff.surcharges, 2),
    )
    settled = [each for each in _settled(task, tariff) for _ in range(2)]
    return [Gravity(*row) for row in zip(*(column.tolist() for column in columns), settled)]


def _highest(
    ground: Traces, run: Floats, fall: Floats, least_fall: Floats
) -> tuple[Floats, Floats]:
    """Gives how high a line under the ground can start, and how high one can end."""
    top = ground.least(ground.values + run * np.maximum(fall, least_fall)[ground.owner])
    # Where the ground does not fall enough, the end hangs on the size, and so on its own slope.
    onward = (1 - run) * (least_fall * (fall > least_fall))[ground.owner]
    return top, np.minimum(top, ground.least(ground.values - onward))


def _settled(task: LayoutTask, tariff: Tariff) -> list[TypedOnPipe | None]:
    given, sizes, flow_ls = task.given, tariff.sizes, task.loads.fixed_ls
    found: list[TypedOnPipe | None] = [None] * len(flow_ls)
    size_mm = np.where(given.kept, given.diam_mm, given.fix_dn)
    for pipe in np.flatnonzero(np.isfinite(size_mm) | given.has_invert | np.isfinite(flow_ls)):
        names = sizes.diam_mm if given.kept[pipe] else np.fmax(sizes.dn, sizes.diam_mm)
        size = -1 if np.isnan(size_mm[pipe]) else int(np.abs(names - size_mm[pipe]).argmin())
        typed = float(given.up_m[pipe]), float(given.down_m[pipe]), float(flow_ls[pipe])
        found[pipe] = TypedOnPipe(size, *typed, bool(given.kept[pipe]))
    return found
