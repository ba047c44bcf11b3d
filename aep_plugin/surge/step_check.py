"""Tells where an envelope depends on the time step, from a second run at half the step."""

from dataclasses import dataclass

import numpy as np

from ..core.api import N_, PIPE, Bools, Floats, Ints, Progress
from .air_valve import AirValve
from .characteristics import Transient
from .grid import ReachGrid

_TOLERANCE = 0.01  # This is a share of the envelope's height.
_POCKET_TOLERANCE = 0.05  # This is a share of the peak pressure.
_LEAST_GAP_M, _LEAST_POCKET_GAP_M = 0.05, 1.0


@dataclass(frozen=True)
class StepCheck:
    grid: ReachGrid
    found: Transient
    finer_grid: ReachGrid
    finer: Transient

    @property
    def has_pockets(self) -> bool:
        """Cavities collapse in an order that the grid affects, so no step settles their peaks."""
        inhaled = any(isinstance(link, AirValve) and link.most_m3 > 0 for link in self.found.links)
        return inhaled or bool(self.found.cavity_m3.any())

    @property
    def gap_m(self) -> Floats:
        """Gives how far the envelope moves at each point."""
        gap_m = self._gap(self.found.highest_m, self.finer.highest_m)
        if self.has_pockets:
            return gap_m
        return np.maximum(gap_m, self._gap(self.found.lowest_m, self.finer.lowest_m))

    @property
    def unsure(self) -> Bools:
        highest_m = self.found.highest_m
        if self.has_pockets:
            allowed_m = _POCKET_TOLERANCE * (highest_m - self.grid.pipe_m)
            return self.gap_m > allowed_m.clip(min=_LEAST_POCKET_GAP_M)
        return self.gap_m > max(_TOLERANCE * (highest_m - self.found.lowest_m).max(), _LEAST_GAP_M)

    def warn(self, pipes: Ints, progress: Progress) -> None:
        if self.has_pockets:
            text = N_(
                "the peaks that follow the collapse of a cavity or an air pocket depend on the "
                "time step. At half the step they move by up to {gap:.1f} m, and the highest head "
                "is {other:.1f} m against {highest:.1f} m. Protect the main so that none forms."
            )
        else:
            text = N_(
                "brief peaks, where steep waves meet, depend on the time step. At half the step "
                "they move by up to {gap:.1f} m, and the highest head is {other:.1f} m against "
                "{highest:.1f} m. Raise REACHES, or give the pumps and valves their real times."
            )
        peaks = {"other": self.finer.highest_m.max(), "highest": self.found.highest_m.max()}
        progress.warn("step_dependent", text, PIPE, pipes, gap=self.gap_m.max(), **peaks)

    def _gap(self, heads_m: Floats, finer_m: Floats) -> Floats:
        """Where an envelope is steep, it may shift along the pipe by half a reach."""
        grid, finer = self.grid, self.finer_grid
        lost_m = _beyond(heads_m, [grid.resampled(finer, finer_m, by) for by in (-0.5, 0, 0.5)])
        gained_m = _beyond(finer_m, [finer.resampled(grid, heads_m, by) for by in (-1, 0, 1)])
        return np.max([lost_m, *(grid.resampled(finer, gained_m, by) for by in (0, 0.5))], axis=0)


def _beyond(heads_m: Floats, others_m: list[Floats]) -> Floats:
    return np.abs(heads_m - heads_m.clip(np.min(others_m, axis=0), np.max(others_m, axis=0)))
