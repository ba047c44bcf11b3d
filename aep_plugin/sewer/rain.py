"""The design rain: how much falls in the wettest stretch of each duration."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Floats

# The depth must grow with the duration, however little, for a basin to have a worst storm.
_STEEPEST = -0.999
_MOST_WINDOWS = 80


class MontanaPair(NamedTuple):
    """The intensity is a t^b in mm/min, for durations t within a range."""

    from_min: float
    to_min: float
    a: float
    b: float


class Recorded(NamedTuple):
    """A gauge's record, as the depth that fell in each of equal steps."""

    step_min: float
    depths_mm: tuple[float, ...]


@dataclass(frozen=True)
class Rain:
    """The pieces follow one another. The first and the last also stand for what lies beyond them.

    >>> round(float(Rain.montana(5.9, -0.59).depth_mm(60)), 2)
    31.62
    """

    pieces: tuple[MontanaPair, ...]
    recorded: Recorded | None = None

    @classmethod
    def montana(cls, a: float, b: float) -> Rain:
        return cls((MontanaPair(0.0, np.inf, a, b),))

    @classmethod
    def of_pairs(cls, pairs: Sequence[MontanaPair]) -> Rain:
        """Where ranges overlap or leave a gap, the pair of the shorter durations holds."""
        ordered = sorted(pairs, key=lambda pair: (pair.to_min, pair.from_min))
        ends = [max(p.to_min, after.from_min) for p, after in zip(ordered, ordered[1:])]
        edges = np.maximum.accumulate([ordered[0].from_min, *ends, ordered[-1].to_min]).tolist()
        spans = zip(edges, edges[1:], ordered)
        return cls(tuple(MontanaPair(t0, t1, p.a, p.b) for t0, t1, p in spans if t1 > t0))

    @classmethod
    def through(cls, minutes: Floats, depth_mm: Floats) -> Rain:
        """Joins the points of an IDF table by straight lines on logarithmic scales.

        >>> round(float(Rain.through(np.array([10, 40]), np.array([12, 24])).depth_mm(20)), 2)
        16.97
        """
        b = np.maximum(np.diff(np.log(depth_mm)) / np.diff(np.log(minutes)) - 1, _STEEPEST)
        a = depth_mm[:-1] / minutes[:-1] ** (1 + b)
        rows = np.column_stack([minutes[:-1], minutes[1:], a, b]).tolist()
        return cls(tuple(MontanaPair(*row) for row in rows))

    @classmethod
    def of_record(cls, record: Recorded) -> Rain:
        """Takes the wettest window of each length. Within one step the rain falls evenly."""
        count = len(record.depths_mm)
        steps = np.unique(np.geomspace(1, count, _MOST_WINDOWS).round().astype(int))
        fallen = np.append(0, np.cumsum(record.depths_mm))
        wettest = [(fallen[n:] - fallen[:-n]).max() for n in steps]
        minutes = record.step_min * np.array([0.01, *steps, 100 * count])
        depth_mm = np.array([0.01 * wettest[0], *wettest, fallen[-1]])
        return cls(cls.through(minutes, depth_mm).pieces, record)

    @property
    def is_recorded(self) -> bool:
        """Tells whether the record is all that there is, so that the curve is drawn from it."""
        return self.recorded is not None and self == Rain.of_record(self.recorded)

    @property
    def span_min(self) -> tuple[float, float]:
        return self.pieces[0].from_min, self.pieces[-1].to_min

    def pair_at(self, minutes: Any) -> tuple[Floats, Floats]:
        _, until, a, b = np.array(self.pieces).T
        piece = np.searchsorted(until[:-1], minutes)
        return a[piece], b[piece]

    def intensity_mm_min(self, minutes: Any) -> Floats:
        a, b = self.pair_at(minutes)
        return a * np.asarray(minutes, dtype=float) ** b

    def depth_mm(self, minutes: Any) -> Floats:
        a, b = self.pair_at(minutes)
        return a * np.asarray(minutes, dtype=float) ** (1 + b)

    def one_pair(self, from_min: float = 6, to_min: float = 60) -> tuple[float, float]:
        """Fits a single pair by least squares, for a formula such as Caquot's that needs one."""
        if len(self.pieces) == 1:
            return self.pieces[0].a, self.pieces[0].b
        minutes = np.geomspace(from_min, to_min, 25)
        b, log_a = np.polyfit(np.log(minutes), np.log(self.intensity_mm_min(minutes)), 1)
        return float(np.exp(log_a)), float(b)
