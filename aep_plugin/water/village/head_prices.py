"""What a branch costs, for each head that it is given and each size that it starts with."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...core.api import Floats
from .standposts import TapLoad

_HEAD_STEP_M = 0.1  # Heads nearer than this are priced as the highest of them.


class HeadPrices(NamedTuple):
    """`cost` has a row for each size and a column for each head. More head never costs more."""

    head_m: Floats
    cost: Floats
    load: TapLoad

    @classmethod
    def flat(cls, head_m: float, cost: float, size_count: int, load: TapLoad) -> HeadPrices:
        return cls(np.array([head_m]), np.full((size_count, 1), cost), load)

    @classmethod
    def thinned(cls, heads_m: Floats, cost: Floats, load: TapLoad) -> HeadPrices:
        """Both arrays have a row for each size, along which the heads rise."""
        before = np.column_stack([np.full(len(cost), np.inf), cost[:, :-1]])
        size, column = np.nonzero(cost < before)
        asked_m = heads_m[size, column]
        kept_m = np.unique(asked_m)
        step = np.floor(kept_m / _HEAD_STEP_M)
        is_kept = np.append(step[:-1] != step[1:], True)
        is_kept[0] = True
        kept_m = kept_m[is_kept]
        table = np.full((len(cost), len(kept_m)), np.inf)
        np.minimum.at(table, (size, np.searchsorted(kept_m, asked_m)), cost[size, column])
        return cls(kept_m, np.minimum.accumulate(table, axis=1), load)

    @classmethod
    def together(cls, parts: Sequence[HeadPrices]) -> HeadPrices:
        if len(parts) == 1:
            return parts[0]
        heads_m = np.unique(np.concatenate([each.head_m for each in parts]))
        cost = reduce(np.add, (each.at(heads_m) for each in parts))
        return cls(heads_m, cost, reduce(TapLoad.plus, (each.load for each in parts)))

    @property
    def least(self) -> float:
        return float(self.cost[:, -1].min())

    def or_narrower(self) -> HeadPrices:
        """Lets the branch start with any size up to that of each row."""
        return self._replace(cost=np.minimum.accumulate(self.cost, axis=0))

    def at(self, heads_m: Floats) -> Floats:
        column = np.searchsorted(self.head_m, heads_m, "right") - 1
        return np.where(column >= 0, self.cost[:, column], np.inf)
