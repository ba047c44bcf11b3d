"""Many piecewise-linear curves in flat arrays, so that work on all of them is one numpy call."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..core.arrays import Bools, Floats, Ints, Shapes, count_within

# A sample this close to a cut gives way to the cut itself.
_SAME_PLACE_M = 1e-6


@dataclass(frozen=True)
class Traces:
    """Trace i has samples `offsets[i]` to `offsets[i + 1]`: at least two, with `at` rising from 0.

    `values` has one entry for each sample: a level, or a row of coordinates.
    """

    offsets: Ints
    at: Floats
    values: Floats

    @classmethod
    def straight(cls, length: Floats, first: Floats, last: Floats) -> Traces:
        at = np.column_stack([np.zeros(len(length)), length]).ravel()
        return cls(2 * np.arange(len(length) + 1), at, np.column_stack([first, last]).ravel())

    @classmethod
    def of_lines(cls, lines: Shapes) -> Traces:
        """Gives the x and y of lines, against distance along each."""
        xy = shapely.get_coordinates(lines)
        counts = shapely.get_num_coordinates(lines)
        offsets = np.concatenate([[0], np.cumsum(counts)]).astype(int)
        steps = np.hypot(*np.diff(xy, axis=0, prepend=xy[:1]).T)
        steps[offsets[:-1]] = 0
        run = np.cumsum(steps)
        return cls(offsets, run - np.repeat(run[offsets[:-1]], counts), xy)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, trace: int) -> tuple[Floats, Floats]:
        samples = slice(self.offsets[trace], self.offsets[trace + 1])
        return self.at[samples], self.values[samples]

    @cached_property
    def owner(self) -> Ints:
        """Gives the trace of each sample."""
        return np.repeat(np.arange(len(self)), np.diff(self.offsets))

    @cached_property
    def length(self) -> Floats:
        return self.at[self.offsets[1:] - 1]

    @cached_property
    def fraction(self) -> Floats:
        """Tells how far each sample is along its trace, from 0 to 1."""
        fraction = self.at / np.where(self.length > 0, self.length, 1)[self.owner]
        fraction[self.offsets[1:] - 1] = 1
        return fraction

    def between(self, first: Floats, last: Floats) -> Floats:
        """Gives at each sample the straight line from its trace's `first` value to its `last`."""
        return first[self.owner] + (last - first)[self.owner] * self.fraction

    def least(self, per_sample: Floats) -> Floats:
        return np.minimum.reduceat(per_sample, self.offsets[:-1])

    def greatest(self, per_sample: Floats) -> Floats:
        return np.maximum.reduceat(per_sample, self.offsets[:-1])

    def lines(self) -> Shapes:
        return shapely.linestrings(self.values, indices=self.owner)

    @cached_property
    def _origin(self) -> Floats:
        # Laid end to end a metre apart, all the traces can be searched at once.
        return np.cumsum(self.length + 1) - (self.length + 1)

    @cached_property
    def _run(self) -> Floats:
        return self.at + self._origin[self.owner]

    def value_at(self, trace: Ints, at: Floats) -> Floats:
        at = np.clip(at, 0, self.length[trace])
        after = np.searchsorted(self._run, at + self._origin[trace], side="right")
        after = np.clip(after, self.offsets[trace] + 1, self.offsets[trace + 1] - 1)
        span = self.at[after] - self.at[after - 1]
        share = (at - self.at[after - 1]) / np.where(span > 0, span, 1)
        share = share.reshape(-1, *[1] * (self.values.ndim - 1))
        before, beyond = self.values[after - 1], self.values[after]
        return np.where(share >= 1, beyond, before + (beyond - before) * share)

    def cut(self, trace: Ints, start: Floats, stop: Floats) -> Traces:
        """Gives a new trace for each stretch from `start` to `stop`."""
        origin = self._origin[trace]
        first = np.searchsorted(self._run, origin + start + _SAME_PLACE_M)
        inner = np.maximum(np.searchsorted(self._run, origin + stop - _SAME_PLACE_M) - first, 0)
        counts = inner + 2
        offsets = np.concatenate([[0], np.cumsum(counts)]).astype(int)
        source = np.clip(np.repeat(first - 1, counts) + count_within(counts), 0, len(self.at) - 1)
        at, values = self.at[source] - np.repeat(start, counts), self.values[source]
        at[offsets[:-1]], values[offsets[:-1]] = 0, self.value_at(trace, start)
        at[offsets[1:] - 1], values[offsets[1:] - 1] = stop - start, self.value_at(trace, stop)
        return Traces(offsets, at, values)

    def take(self, traces: Ints) -> Traces:
        counts = np.diff(self.offsets)[traces]
        samples = np.repeat(self.offsets[traces], counts) + count_within(counts)
        offsets = np.concatenate([[0], np.cumsum(counts)]).astype(int)
        return Traces(offsets, self.at[samples], self.values[samples])

    def with_traces(self, others: Mapping[int, tuple[Floats, Floats]]) -> Traces:
        """Puts these distances and values in the place of some traces."""
        if not others:
            return self
        ats, values = zip(*others.values())
        offsets = np.append(self.offsets, self.offsets[-1] + np.cumsum(list(map(len, ats))))
        both = Traces(
            offsets, np.concatenate([self.at, *ats]), np.concatenate([self.values, *values])
        )
        rows = np.arange(len(self))
        rows[list(others)] = len(self) + np.arange(len(others))
        return both.take(rows)

    def reverse(self, which: Bools) -> Traces:
        samples = np.arange(len(self.at))
        turned = which[self.owner]
        mirror = (self.offsets[:-1] + self.offsets[1:] - 1)[self.owner] - samples
        samples = np.where(turned, mirror, samples)
        at = np.where(turned, self.length[self.owner] - self.at[samples], self.at)
        return Traces(self.offsets, at, self.values[samples])
