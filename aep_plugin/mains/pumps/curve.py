"""One pump model: its curves through the maker's points."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.interpolate import PchipInterpolator

from ...core.api import N_, Floats, InputError
from .fields import Impeller

CURVES = "CURVES"
# Crossings are found between this many even steps, which places them to about a millionth.
_STEPS = 600
_SAME_FLOW, _NEAR_A_POINT = 1e-4, 0.1  # These are shares of the flow.
_ONE_POINT_SPAN = 0.15
# A point this near the best efficiency shows that the top of the curve lies between the two.
_FLAT_TOP = 0.02
# Each kind of impeller is used below this specific speed.
_IMPELLERS = tuple(zip((37, 80, 165, np.inf), Impeller))


@dataclass(frozen=True)
class Pump:
    """Flows are in m³/s and rise. What the maker does not give is NaN."""

    model: str
    flow: Floats
    head_m: Floats
    efficiency: Floats  # It runs from 0 to 1.
    npshr_m: Floats
    rpm: float = np.nan
    stages: float = np.nan
    eyes: float = np.nan
    impeller_mm: float = np.nan
    price: float = np.nan
    set_length_m: float = np.nan
    set_width_m: float = np.nan
    set_height_m: float = np.nan
    set_kg: float = np.nan
    body_mm: float = np.nan
    submersible: float = np.nan
    is_one_point: bool = False  # The maker gave one duty, and the curves around it are usual ones.

    @classmethod
    def of(cls, model: str, rows: Any, points: Floats, **details: Any) -> Pump:
        """`points` has columns of flow, head, efficiency and NPSHr, in any order."""
        flows, at = np.unique(points[:, 0], return_inverse=True)
        high, low = np.full((2, len(flows), 3), np.nan)
        np.fmax.at(high, at, points[:, 1:])
        np.fmin.at(low, at, points[:, 1:])
        twice = (high > low).any(axis=1)[at]
        if twice.any():
            text = N_("{model} has two different values at one flow. Keep one row.")
            raise InputError("curve_twice", text, CURVES, rows[twice], model=model)
        heads_m = high[np.isfinite(high[:, 0]), 0]
        if len(heads_m) == len(flows) == 1 and flows[0] * heads_m[0] > 0:
            return cls(model, *_around(flows[0], *high[0]), is_one_point=True, **details)
        if len(heads_m) < 3:
            text = N_("{model} needs a head at three flows or more, or one duty point alone.")
            raise InputError("short_curve", text, CURVES, rows, model=model)
        if heads_m[-1] >= heads_m.max():
            text = N_("the head of {model} never falls as the flow grows. Check its columns.")
            raise InputError("rising_curve", text, CURVES, rows, model=model)
        return cls(model, flows, high[:, 0], high[:, 1], high[:, 2], **details)

    def head_at(self, flow: Any) -> Floats:
        """Gives NaN outside the curve, which is never extended."""
        return self._curves[0](flow)

    def efficiency_at(self, flow: Any) -> Floats:
        return self._curves[1](flow)

    def npshr_at(self, flow: Any) -> Floats:
        """Below the first point it is that point's. Beyond the last it is NaN, since it climbs."""
        given = self.flow[np.isfinite(self.npshr_m)]
        first, last = (given[0], given[-1]) if len(given) else (0, 0)
        flow = np.where(np.isclose(flow, last, rtol=_SAME_FLOW), last, flow)
        return np.where(flow <= last, self._curves[2](np.maximum(flow, first)), np.nan)

    def efficiency_is_given(self, flow: float) -> bool:
        """Tells whether the maker's points reach this flow. A lone one holds only near its own."""
        given = self.flow[self.efficiency > 0]
        is_far = len(given) == 1 and abs(flow / max(given[0], 1e-12) - 1) > _NEAR_A_POINT
        return bool(self.efficiency_at(flow) > 0) and not is_far

    @cached_property
    def _curves(self) -> list[Any]:
        columns = (self.head_m, np.where(self.flow == 0, 0, self.efficiency), self.npshr_m)
        return [_through(self.flow, values) for values in columns]

    @cached_property
    def flows(self) -> Floats:
        """Gives even steps over the range of the head curve."""
        given = self.flow[np.isfinite(self.head_m)]
        return np.linspace(given[0], given[-1], _STEPS + 1)

    @cached_property
    def heads_m(self) -> Floats:
        return self.head_at(self.flows)

    @property
    def has_hump(self) -> bool:
        return bool(self.heads_m.max() > self.heads_m[0] * (1 + 1e-9))

    @property
    def zigzags(self) -> bool:
        """Tells whether the head climbs again after a fall, as when two curves are mixed."""
        head_m = self.head_m[np.isfinite(self.head_m)]
        falling_m = head_m[head_m.argmax() :]
        return bool((falling_m > np.minimum.accumulate(falling_m) + 0.02 * falling_m[0]).any())

    @cached_property
    def best_flow(self) -> float:
        """Gives the flow of the best efficiency, or NaN with no efficiency curve."""
        if (self.efficiency > 0).sum() < 2 or self.is_one_point:
            return np.nan
        known = (self.efficiency > 0) & (self.flow > 0)
        flow, efficiency = (np.append(0, each[known]) for each in (self.flow, self.efficiency))
        best = np.flatnonzero(efficiency == efficiency.max())
        near = slice(best[0] - 1, best[0] + 2)
        is_flat = (efficiency[near] > efficiency.max() - _FLAT_TOP).sum() > 1
        if len(best) > 1 or best[0] == len(flow) - 1 or not is_flat:
            return float(flow[best[[0, -1]]].mean())
        bend, slope, _ = np.polyfit(flow[near], efficiency[near], 2)
        return float(-slope / (2 * bend))

    def crossing(self, other_m: Floats) -> float:
        """Finds the greatest flow where the curve falls through these heads, given at `flows`.

        It is -inf if the curve is always below them, and +inf if it ends above them.
        """
        above_m = self.heads_m - other_m
        if above_m[-1] > 1e-9:
            return np.inf
        if not (above_m > 0).any():
            return -np.inf
        last = np.flatnonzero(above_m > 0)[-1]
        return float(np.interp(0, -above_m[last : last + 2], self.flows[last : last + 2]))

    def impeller_duty(self, duty_flow: float) -> tuple[float, float]:
        """Gives the flow of one eye and the head of one stage, at the best point or the duty."""
        flow = duty_flow if np.isnan(self.best_flow) else self.best_flow
        eyes, stages = np.nan_to_num([self.eyes, self.stages], nan=1)
        return float(flow / eyes), float(self.head_at(flow) / stages)

    def specific_speed(self, duty_flow: float) -> float:
        """Gives N √Q / H^¾."""
        flow, head_m = self.impeller_duty(duty_flow)
        return float(self.rpm * np.sqrt(flow) / np.power(head_m, 0.75))


def impeller_kind(specific_speed: float) -> Impeller | None:
    """
    >>> impeller_kind(25).value, impeller_kind(100).value
    ('radial', 'mixed')
    """
    return next((kind for below, kind in _IMPELLERS if specific_speed < below), None)


def _around(
    flow: float, head_m: float, efficiency: float, npshr_m: float
) -> tuple[Floats, Floats, Floats, Floats]:
    """Draws a usual pump's curves through one duty point, only as far as they can be trusted.

    At the share x of the flow, the head goes as (4 - x²) / 3 and the efficiency as x (2 - x).
    """
    x = 1 + np.linspace(-_ONE_POINT_SPAN, _ONE_POINT_SPAN, 7)
    return flow * x, head_m * (4 - x**2) / 3, efficiency * x * (2 - x), npshr_m * x.clip(1) ** 2


def _through(flow: Floats, values: Floats) -> Any:
    """Interpolates by PCHIP, which adds no bump between points. A lone value holds everywhere."""
    known = np.isfinite(values)
    lone = values[known & ((flow > 0) | (values > 0))]
    if len(lone) < 2:
        return lambda at: np.full(np.shape(at), lone[0] if len(lone) else np.nan)
    return PchipInterpolator(flow[known], values[known], extrapolate=False)
