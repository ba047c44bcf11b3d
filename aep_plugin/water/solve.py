"""Steady flow in a pressure network."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..core.api import Bools, Floats, InputError, Progress
from .model import Solution, WaterModel
from .newton import Newton, Skeleton
from .outlets import Outlets
from .switches import switching


def solve(model: WaterModel, progress: Progress | None = None) -> Solution:
    return Solver(model, progress).solve()


class Solver:
    """Prepares a network once, for any number of solves."""

    def __init__(
        self, model: WaterModel, progress: Progress | None = None, controlled: Bools | None = None
    ) -> None:
        """`controlled` marks the plain pipes that a later solve may close."""
        self.model = model
        self.progress = progress or Progress()
        self._switching = switching(model) if controlled is None else switching(model) | controlled
        self.skeleton = Skeleton(model, np.flatnonzero(self._switching))
        self.reduction = self.skeleton.reduction

    def solve(
        self,
        model: WaterModel | None = None,
        *,
        bore_m: Floats | None = None,
        demand: Floats | None = None,
        start: Solution | None = None,
    ) -> Solution:
        """Solves the prepared model, or another with the same links, and these bores or demands.

        Starting from the solution of a similar case saves most of the iterations.
        """
        if model is None:
            model = self.model
        if bore_m is not None:
            model = replace(model, bore_m=bore_m)
        if demand is not None:
            model = replace(model, demand=demand)
        if model is not self.model and not self._suits(model):
            return Solver(model, self.progress, self._switching).solve(start=start)
        if start is not None:
            # A poor start may fail where a fresh one does not.
            with suppress(InputError):
                return Newton(self.skeleton, model, start).run(self.progress)
        return Newton(self.skeleton, model, None).run(self.progress)

    def _suits(self, model: WaterModel) -> bool:
        return bool(
            np.array_equal(model.fixed, self.model.fixed)
            and self.skeleton.kept[Outlets.of(model).node].all()
            and self._switching[switching(model)].all()
        )
