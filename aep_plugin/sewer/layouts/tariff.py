"""The rules and prices as plain tables, which the search reads millions of times."""

from __future__ import annotations

from math import log
from typing import Callable, NamedTuple

import numpy as np

from ...core.api import Floats
from ...hydraulics.part_full import Conduits
from .. import costs, slopes
from ..criteria import Junctions, StormMethod, System
from ..flows import SewerFlows, peak_factor
from ..lifts import rising_sizes
from .task import LayoutTask

# Flows go in classes that are 2 % apart, from a trickle that no rule tells from none.
LEAST_LS = 0.01
CLASSES_PER_LOG = 50.0
DEPTH_STEPS = 500
_DEEPEST_M = 20.0
_USUAL_DEPTH_M = 1.5
# The search counts a link dearer by so many of the smallest pipe, and more if none was asked for.
_RELUCTANCE, _UNASKED_RELUCTANCE = 0.5, 3.0
# Loads are multiples of this, so that their sums do not depend on the order.
_GRAIN = 2.0**-24

_Factor = Callable[[Floats], Floats]


class FlowClass(NamedTuple):
    """What holds for one flow. Each list has an entry for each size."""

    least: list[float]  # These are slopes.
    greatest: list[float]
    sinking: list[float]  # With less slope than this to be had, the flow would sink the pipe.
    water_m: list[float]  # The invert lies at least this far under the crowns of its inlets.
    smallest: int
    lift_cost: float
    main_metre: float
    main_depth_m: float
    size_below_main: int


class Tariff:
    """A load is a complex number: its real part is peaked or damped, and the rest is not.

    `sample` has the flows of some layout, which show how the storm flow grows with the area.
    """

    def __init__(self, task: LayoutTask, sample: SewerFlows) -> None:
        criteria, catalogue = task.criteria, task.catalogues.circular
        rows = np.unique(catalogue.diam_mm, return_index=True)[1]
        large = catalogue.diam_mm[rows] >= min(
            criteria.least_bore_mm, float(catalogue.diam_mm.max())
        )
        self.sizes = catalogue.take(rows[large])
        self.task, self.height_m = task, self.sizes.bore_m.tolist()

        own, factor = self._loads(sample)
        self.pipe_load = _grained(own)
        self.node_load = _grained(1j * np.nan_to_num(task.nodes.inflow_ls))
        total = sum(self.pipe_load) + sum(self.node_load)
        amounts = _classes(total.real)
        self.factor = factor(amounts).tolist()
        most_ls = (amounts * self.factor).max() + total.imag + np.nansum(task.loads.fixed_ls)
        self.classes = self._flow_classes(_classes(most_ls) / 1000, sample)

        deepest_m = min(2 * criteria.max_depth_m, _DEEPEST_M)
        self.steps_per_m = DEPTH_STEPS / deepest_m
        depth_m = (np.arange(DEPTH_STEPS + 1) + 0.5) / self.steps_per_m
        size = np.arange(len(self.sizes))[:, None]
        self.prices = costs.SizeCosts(self.sizes, np.zeros(len(size), dtype=bool), criteria)
        self.metre = self.prices.metre(size, depth_m).tolist()
        self.manhole = (self.prices.manhole(size, depth_m) + 0 * size).tolist()

    @property
    def surcharges(self) -> Floats:
        """Gives what each pipe costs beyond one under the usual surface."""
        task, depth_m = self.task, np.array(_USUAL_DEPTH_M)
        metre = self.prices.metre(0, depth_m, task.given.paving_price) - self.prices.metre(
            0, depth_m
        )
        return metre * task.streets.network.length_m + self.wayleaves

    @property
    def usual_metre(self) -> float:
        return self.metre[0][min(int(_USUAL_DEPTH_M * self.steps_per_m), DEPTH_STEPS)]

    @property
    def wayleaves(self) -> Floats:
        """A sewer on private land is hard to reach, so a link must make a clear saving."""
        task = self.task
        reluctance = _RELUCTANCE if task.criteria.cross_country else _UNASKED_RELUCTANCE
        metre = task.criteria.wayleave_price + reluctance * self.usual_metre
        return metre * task.off_street * task.streets.network.length_m

    def _loads(self, sample: SewerFlows) -> tuple[np.ndarray, _Factor]:
        loads, criteria = self.task.loads, self.task.criteria
        used_ls = np.maximum(loads.used_ls(criteria.allowance_lpd), 0)
        foul = criteria.system is not System.STORM
        mean_ls = used_ls * criteria.return_pct / 100 * foul
        steady_ls = criteria.infiltration_lskm * self.task.streets.network.length_m / 1000
        steady_ls = steady_ls + criteria.foul_lsha * loads.area_ha * foul
        people_per_ls = loads.population.sum() / max(mean_ls.sum(), LEAST_LS)

        def peak(mean_ls: Floats) -> Floats:
            return peak_factor(mean_ls, people_per_ls * mean_ls, criteria)

        if criteria.system is System.FOUL:
            return mean_ls + 1j * steady_ls, peak
        if criteria.storm_method is StormMethod.FIXED:
            return mean_ls + 1j * (steady_ls + criteria.intensity_lsha * loads.active_ha), peak
        steady_ls = steady_ls + mean_ls * peak(mean_ls.sum(keepdims=True))
        return loads.active_ha + 1j * steady_ls, _fitted(sample.active_ha, sample.storm_ls)

    def _flow_classes(self, flow_m3s: Floats, sample: SewerFlows) -> list[FlowClass]:
        criteria, mains = self.task.criteria, self.task.catalogues.rising
        pipes, flow = Conduits(self.sizes.bore_m, criteria.law()), flow_m3s[:, None]
        dry_share = _fitted(sample.total_m3s, slopes.dry_weather_m3s(sample, criteria))
        dry = flow * np.minimum(dry_share(flow), 1)
        carrying = slopes.carrying_slope(pipes, flow, criteria)
        cleansing = slopes.least_slope(pipes, criteria, flow, dry) + 0 * flow
        least = np.maximum(cleansing, carrying)
        greatest = slopes.greatest_slope(pipes, flow, criteria)
        sound = least <= greatest
        # A flow that no size can carry takes the largest, and is not sunk for it.
        smallest = np.where(sound.any(axis=1), sound.argmax(axis=1), len(self.sizes) - 1)
        least = np.where(sound.any(axis=1, keepdims=True), least, cleansing)
        sinking = np.where(carrying > cleansing, carrying, -np.inf)
        sinking[:, -1] = -np.inf
        fill = pipes.normal_fill(flow, least) * (criteria.junctions is Junctions.WATER)
        water_m = (fill + (criteria.junctions is Junctions.CROWNS)) * self.sizes.bore_m

        main = rising_sizes(
            flow_m3s, mains, min(criteria.rising_velocity_ms, criteria.max_velocity_ms)
        )
        depth_m = criteria.min_cover_m + mains.bore_m[main]
        prices = costs.SizeCosts(mains, np.zeros(len(mains), dtype=bool), criteria)
        below = np.searchsorted(self.sizes.diam_mm[:-1], mains.diam_mm[main])
        columns = (
            *(least, np.maximum(greatest, least), sinking, water_m, smallest),
            costs.lift_cost(flow_m3s, criteria),
            *(prices.metre(main, depth_m, rising=True), depth_m, below),
        )
        return [FlowClass(*row) for row in zip(*(column.tolist() for column in columns))]


def _classes(most: float) -> Floats:
    """Gives the middle of each class, up to a little beyond `most`."""
    count = int(log(max(most, LEAST_LS) / LEAST_LS) * CLASSES_PER_LOG) + 3
    return LEAST_LS * np.exp((np.arange(count) + 0.5) / CLASSES_PER_LOG)


def _fitted(amount: Floats, flow: Floats) -> _Factor:
    """Gives the flow for a unit of the amount, as a smooth function of that amount."""
    known = (amount > 0) & (flow > 0)
    if not known.any():
        return np.zeros_like
    x, y = np.log(amount[known]), np.log(flow[known] / amount[known])
    curve = np.linalg.lstsq(np.vander(x, 3), y, rcond=None)[0]
    return lambda wanted: np.exp(np.polyval(curve, np.log(wanted).clip(x.min(), x.max())))


def _grained(loads: np.ndarray) -> list[complex]:
    return ((loads / _GRAIN).round() * _GRAIN).tolist()
