"""The chances that a search takes."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

_T = TypeVar("_T")


class Dice(Random):
    def few(self, mean: float) -> int:
        """Gives a small count, from 0 up, that has this mean."""
        count = 0
        while self.random() * (mean + 1) < mean:
            count += 1
        return count

    def one_of(self, options: Sequence[_T]) -> _T:
        return options[int(self.random() * len(options))]
