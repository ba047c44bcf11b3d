"""The water in every link, as plugs that move along it and do not mix."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.api import Bools, Floats, Ints

# Plugs merge once several lie in one such part of a link, which bounds their number.
_PARTS = 250
_NOTHING = 1e-12


@dataclass(frozen=True)
class Plugs:
    """Plugs are listed link by link, from each outlet. A `share` is of the link's volume."""

    link: Ints
    share: Floats
    values: Floats  # It has a row for each plug, and a column for each thing that is followed.
    passed: Floats  # Each link has let out this share so far, so the parts move with the water.

    @classmethod
    def of_full_links(cls, values: Floats) -> Plugs:
        count = len(values)
        return cls(np.arange(count), np.ones(count), values, np.zeros(count))

    @cached_property
    def _offsets(self) -> Ints:
        return np.searchsorted(self.link, np.arange(len(self.passed) + 1))

    @cached_property
    def _reach(self) -> Floats:
        """Gives where each plug begins, with all the links laid end to end."""
        return np.append(0, np.cumsum(self.share))

    @property
    def at_ends(self) -> tuple[Floats, Floats]:
        """Gives the values at each link's outlet, and at its inlet."""
        return self.values[self._offsets[:-1]], self.values[self._offsets[1:] - 1]

    def turned(self, which: Bools) -> Plugs:
        """Swaps the outlet and the inlet of these links."""
        rows = np.arange(len(self.link))
        mirrored = (self._offsets[:-1] + self._offsets[1:] - 1)[self.link] - rows
        rows = np.where(which[self.link], mirrored, rows)
        passed = np.where(which, -self.passed, self.passed)
        return Plugs(self.link, self.share[rows], self.values[rows], passed)

    def leaving(self, stride: Floats, steps: int) -> Floats:
        """Gives what these plugs add to the mean outflow of each step, by step, link and column.

        `stride` is the share that a link passes in a step.
        """
        depth = np.minimum(np.arange(steps + 1)[:, None] * stride, 1)
        places = self._reach[self._offsets[:-1]] + depth
        held = np.cumsum(self.share * self.values.T, axis=1)
        gone = np.stack([np.interp(places, self._reach, np.append(0, h)) for h in held], axis=-1)
        return np.diff(gone, axis=0) / np.where(stride > 0, stride, 1)[:, None]

    def pushed(self, stride: Floats, entered: Floats) -> Plugs:
        """Lets in a plug at each step. `entered` has their values, by step, link and column."""
        steps, count = entered.shape[:2]
        far_side = self._reach[1:] - self._reach[self._offsets[:-1]][self.link]
        old = np.clip(far_side - (steps * stride)[self.link], 0, self.share)
        new = np.clip(1 - np.arange(steps)[::-1, None] * stride, 0, stride)
        link = np.append(self.link, np.tile(np.arange(count), steps))
        share = np.append(old, new)
        rows = np.flatnonzero(share > _NOTHING)
        rows = rows[np.argsort(link[rows], kind="stable")]
        values = np.vstack([self.values, *entered])[rows]
        return Plugs(link[rows], share[rows], values, (self.passed + steps * stride) % 1)._merged()

    def _merged(self) -> Plugs:
        origin = (self._reach[self._offsets[:-1]] - self.passed)[self.link]
        near, far = (np.floor((r - origin) * _PARTS) for r in (self._reach[:-1], self._reach[1:]))
        joins = (self.link[1:] == self.link[:-1]) & (far[1:] == near[:-1])
        first = np.flatnonzero(np.append(True, ~joins))
        share = np.add.reduceat(self.share, first)
        values = np.add.reduceat(self.values * self.share[:, None], first) / share[:, None]
        link = self.link[first]
        return replace(self, link=link, share=share / np.bincount(link, share)[link], values=values)
