"""One run, unrolled: its stations, and its levels between them."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ..core.arrays import Floats, Ints
from ..terrain.profiles import Stroke
from ..terrain.traces import Traces
from .runs import ProfileRun
from .subject import Crossing, DrawnFitting, Subject

_SAME_STATION_M = 0.01
_PEGS_APART_MM = 20.0
_LONGEST_UNPEGGED_MM = 165.0  # A graded pipe that is no longer than this gets no pegs.


class Window(NamedTuple):
    """The stations from `first` to `last`, both included."""

    first: int
    last: int

    @property
    def stations(self) -> slice:
        return slice(self.first, self.last + 1)

    @property
    def spans(self) -> slice:
        return slice(self.first, self.last)


class Section:
    """A station is a node, a fitting or a peg at a round distance. Span i follows station i."""

    def __init__(
        self, subject: Subject, run: ProfileRun, mm_per_m: float, in_detail: bool = True
    ) -> None:
        self.subject, self.run, self.mm_per_m = subject, run, mm_per_m
        self._pipe_at_m = np.append(0, np.cumsum(subject.network.length_m[run.pipes]))
        fittings = self._fittings_along() if in_detail else []
        inner = self._inner_stations(np.array([at for at, _ in fittings]))
        order = np.argsort(np.append(self._pipe_at_m, inner), kind="stable")
        self.at_m: Floats = np.append(self._pipe_at_m, inner)[order]
        self.node: Ints = np.append(run.nodes(subject.network), np.full(len(inner), -1))[order]
        self._step = np.cumsum(self.node >= 0)[:-1] - 1
        self.pipe: Ints = run.pipes[self._step]
        self.turned = run.turned[self._step]
        self.fittings = self._fittings_by_station(fittings)
        self.crossings = self._crossings_along() if in_detail else []
        self.ground = self._by_span(subject.network.ground)
        self.invert = self._by_span(subject.invert)
        self.crown = self._by_span(subject.crown)
        self.lines = [(line, self._by_span(line.levels)) for line in subject.lines]

    def curve(self, levels: Traces, spans: slice) -> tuple[Floats, Floats]:
        """Gives the running distances and levels over these spans."""
        samples = slice(levels.offsets[spans.start], levels.offsets[spans.stop])
        return self.at_m[levels.owner[samples]] + levels.at[samples], levels.values[samples]

    def level_range(self, window: Window, with_lines: bool = True) -> tuple[float, float]:
        """Gives the lowest and highest level, or (0, 0) if none is known."""
        # A pipe's class is often far above everything else, and then of little interest.
        lines = [
            levels for line, levels in self.lines if with_lines and line.stroke is not Stroke.RATING
        ]
        curves = [
            self.curve(each, window.spans)[1]
            for each in (self.ground, self.invert, self.crown, *lines)
        ]
        subject, nodes = self.subject, self.node[window.stations]
        works = subject.bottom_m, subject.floor_m, subject.overflow_m
        curves.append(np.array([each.under_m for each in self.crossings_in(window)]))
        levels = np.concatenate(curves + [each[nodes[nodes >= 0]] for each in works])
        levels = levels[np.isfinite(levels)]
        return (float(levels.min()), float(levels.max())) if len(levels) else (0.0, 0.0)

    def _by_span(self, levels: Traces) -> Traces:
        along = levels.take(self.run.pipes).reverse(self.run.turned)
        origin = self._pipe_at_m[self._step]
        spans = along.cut(self._step, self.at_m[:-1] - origin, self.at_m[1:] - origin)
        # A pump or a valve may have no length, and still two levels.
        ends = self.node[1:] >= 0
        spans.values[spans.offsets[1:][ends] - 1] = along.values[along.offsets[1:] - 1]
        return spans

    def _fittings_along(self) -> list[tuple[float, DrawnFitting]]:
        return [
            (self._pipe_at_m[step + 1] - at if turned else self._pipe_at_m[step] + at, fitting)
            for step, (pipe, turned) in enumerate(zip(*self.run))
            for at, fitting in self.subject.pipe_fittings.get(pipe, ())
        ]

    def crossings_in(self, window: Window) -> list[Crossing]:
        first, last = self.at_m[[window.first, window.last]]
        return [each for each in self.crossings if first <= each.at_m <= last]

    def pipe_at(self, at_m: float) -> tuple[int, float, float]:
        """Gives the pipe at a running distance, with the levels of its invert and its crown."""
        span = int(np.clip(np.searchsorted(self.at_m, at_m) - 1, 0, len(self.pipe) - 1))
        invert, crown = (
            float(np.interp(at_m, *self.curve(each, slice(span, span + 1))))
            for each in (self.invert, self.crown)
        )
        return self.pipe[span], invert, crown

    def _crossings_along(self) -> list[Crossing]:
        """Gives the networks that the run crosses, by their running distances."""
        starts = self._pipe_at_m
        return sorted(
            each._replace(at_m=starts[step + 1] - each.at_m if turned else starts[step] + each.at_m)
            for step, (pipe, turned) in enumerate(zip(*self.run))
            for each in self.subject.crossings.get(pipe, ())
            if np.isfinite(each.under_m)
        )

    def _inner_stations(self, fittings_m: Floats) -> Floats:
        nodes_m = self._pipe_at_m
        fittings_m = np.unique(np.clip(fittings_m, 0, nodes_m[-1]))
        fittings_m = fittings_m[_distance_to(nodes_m, fittings_m) > _SAME_STATION_M]
        apart_m = _PEGS_APART_MM / self.mm_per_m
        pegs = np.arange(apart_m, nodes_m[-1] - apart_m / 2, apart_m)
        pegs = pegs[_distance_to(np.union1d(nodes_m, fittings_m), pegs) > 0.6 * apart_m]
        short = np.diff(nodes_m) * self.mm_per_m <= _LONGEST_UNPEGGED_MM
        needless = short & self.subject.graded[self.run.pipes]
        return np.append(fittings_m, pegs[~needless[np.searchsorted(nodes_m, pegs) - 1]])

    def _fittings_by_station(
        self, along: list[tuple[float, DrawnFitting]]
    ) -> dict[int, list[DrawnFitting]]:
        found = defaultdict(list)
        for station, node in enumerate(self.node.tolist()):
            if node in self.subject.node_fittings:
                found[station].append(self.subject.node_fittings[node])
        for at_m, fitting in along:
            there = found[int(np.argmin(np.abs(self.at_m - at_m)))]
            if fitting not in there:
                there.append(fitting)
        return found


def either_side(levels: Traces) -> Floats:
    """Gives, at each station, the level that arrives and the level that leaves, as two rows."""
    first, last = levels.values[levels.offsets[:-1]], levels.values[levels.offsets[1:] - 1]
    return np.stack([np.append(first[0], last), np.append(first, last[-1])])


def _distance_to(sorted_m: Floats, at_m: Floats) -> Floats:
    after = np.clip(np.searchsorted(sorted_m, at_m), 1, len(sorted_m) - 1)
    return np.minimum(np.abs(sorted_m[after] - at_m), np.abs(at_m - sorted_m[after - 1]))
