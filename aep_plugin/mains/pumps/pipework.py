"""The pipes and fittings inside a station, and their losses one by one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.api import N_, Floats, InputError, Ints, Texts, first_known
from ...hydraulics.fittings import LossTables, expansion, resistance, rounded_bend
from ...hydraulics.friction import Friction, velocity
from .criteria import StationCriteria
from .fields import Side

FITTINGS = "FITTINGS"
_BY_FORMULA = _PIPE, _BEND, _EXPANSION = "pipe", "bend", "expansion"
_NOMINAL_MM = np.array([25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500])


@dataclass(frozen=True)
class StationFittings:
    """The fittings that the user lists. A number that is not given is NaN."""

    side: Ints  # This is the place in `Side`.
    name: Texts
    count: Floats
    setting: Floats
    radius_ratio: Floats
    diam_mm: Floats
    k: Floats
    is_typical: bool = False  # They are those of a usual station, and not the user's.

    @classmethod
    def none(cls) -> StationFittings:
        return cls(np.empty(0, dtype=int), np.empty(0, dtype=object), *np.empty((5, 0)))


@dataclass(frozen=True)
class Pipework:
    """The pipework for the wanted flow and a number of pumps, with an entry for each fitting."""

    fittings: StationFittings
    side_mm: Floats  # There is one for each `Side`.
    diam_mm: Floats
    k: Floats
    flow: Floats

    @classmethod
    def of(
        cls,
        fittings: StationFittings,
        tables: LossTables,
        flow: float,
        pumps: int,
        friction: Friction,
        criteria: StationCriteria,
    ) -> Pipework:
        side_flow = flow / np.array([1, pumps, pumps, 1])
        suction = criteria.suction_manifold_ms, criteria.suction_ms
        speeds = np.array([*suction, criteria.delivery_ms, criteria.delivery_manifold_ms])
        side_mm = nominal_mm(1000 * np.sqrt(4 * side_flow / (np.pi * speeds)))
        diam_mm = first_known(fittings.diam_mm, side_mm[fittings.side])
        flows = side_flow[fittings.side]
        per_metre = friction.darcy_factor(flows, diam_mm / 1000) / (diam_mm / 1000)
        k = [
            _coefficient(fittings, row, tables, diam_mm[row], per_metre[row])
            for row in range(len(flows))
        ]
        return cls(fittings, side_mm, diam_mm, np.array(k), flows)

    def without_suction(self) -> Pipework:
        """A submersible pump has no suction pipe. What the user lists, such as a screen, stays."""
        own, is_suction = self.fittings, np.arange(len(Side)) <= list(Side).index(Side.SUCTION)
        rows = ~(is_suction[own.side] & own.is_typical)
        kept = {name: cells[rows] for name, cells in vars(own).items() if name != "is_typical"}
        return Pipework(
            StationFittings(**kept),
            np.where(is_suction, np.nan, self.side_mm),
            *(each[rows] for each in (self.diam_mm, self.k, self.flow)),
        )

    @property
    def resistance(self) -> Floats:
        return first_known(self.fittings.count, 1) * resistance(self.k, self.diam_mm / 1000)

    @property
    def velocity_ms(self) -> Floats:
        return velocity(self.flow, self.diam_mm / 1000)

    @property
    def loss_m(self) -> Floats:
        return self.resistance * self.flow**2

    @property
    def by_side(self) -> Floats:
        """Gives R in loss = R Q², for each `Side`."""
        return np.bincount(self.fittings.side, self.resistance, len(Side))


def nominal_mm(least_mm: Floats) -> Floats:
    """Gives the next nominal size up.

    >>> nominal_mm(np.array([70, 610])).tolist()
    [80.0, 700.0]
    """
    listed = _NOMINAL_MM[np.searchsorted(_NOMINAL_MM[:-1], least_mm)]
    return np.where(least_mm > _NOMINAL_MM[-1], 100 * np.ceil(least_mm / 100), listed)


def _coefficient(
    fittings: StationFittings, row: int, tables: LossTables, diam_mm: Any, per_metre: Any
) -> float:
    name, setting, ratio = fittings.name[row], fittings.setting[row], fittings.radius_ratio[row]
    if np.isfinite(fittings.k[row]):
        return fittings.k[row]
    least: Any
    most: Any
    if name == _PIPE:
        k, least, most = per_metre * setting, 0, np.inf
    elif name == _BEND:
        setting = 90 if np.isnan(setting) else setting
        k, least, most = rounded_bend(setting, 1 if np.isnan(ratio) else ratio), 0, 360
    elif name == _EXPANSION:
        k, least, most = expansion(diam_mm, max(setting, diam_mm)), diam_mm, np.inf
    elif name in tables.name:
        k, known = tables.coefficient(name, setting), tables.settings(name)
        if np.isfinite(k):
            return k
        least, most = known.min(), known.max()
    else:
        text = N_('"{name}" is not a known fitting. Fill its k, or use one of: {known}.')
        names = ", ".join([*_BY_FORMULA, *dict.fromkeys(tables.name)])
        raise InputError("unknown_fitting", text, FITTINGS, row, name=name, known=names)
    if not least <= setting <= most:
        text = N_("{name} needs a setting from {least:g} to {most:g}. Give one, or fill its k.")
        raise InputError("bad_setting", text, FITTINGS, row, name=name, least=least, most=most)
    return k
