"""Caquot's formula for storm flow, and the assembly of basins in series and in parallel."""

from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Bools, Floats
from .drainage import Drainage, first_of_each

# Level ground would give no flow at all, so it is worked out at this slope, and flagged.
_FLATTEST = 0.001
_TINY = 1e-12


class Basins(NamedTuple):
    area_ha: Floats
    active_ha: Floats
    slope: Floats
    length_m: Floats
    flow_m3s: Floats

    @property
    def runoff_c(self) -> Floats:
        return self.active_ha / np.maximum(self.area_ha, _TINY)

    @property
    def beyond_range(self) -> Bools:
        """The formula was fitted for up to 200 ha, slopes of 0.2 to 5 % and C from 0.2."""
        sloping = (self.slope >= 0.002) & (self.slope <= 0.05)
        within = (self.area_ha <= 200) & sloping & (self.runoff_c >= 0.2 - 1e-9)
        return (self.area_ha > 0) & ~within


class Caquot(NamedTuple):
    """The rain is i = a t^b, in mm/min and minutes."""

    a: float
    b: float
    edition: int = 1977

    def flow(self, area_ha: Any, runoff_c: Any, slope: Any, length_m: Any) -> Floats:
        """Gives Q = m k^(1/u) I^(v/u) C^(1/u) A^(w/u) in m³/s, where m corrects for the shape.

        >>> round(float(Caquot(5.9, -0.59).flow(10, 0.5, 0.01, 200 * 10**0.5)), 3)
        0.986
        """
        k = 0.5**self.b * self.a / 6.6
        u, v, w = 1 + 0.287 * self.b, -0.41 * self.b, 0.95 + 0.507 * self.b
        elongation = np.maximum(length_m / 100 / np.sqrt(np.maximum(area_ha, _TINY)), 0.8)
        shape = (elongation / 2) ** (self.b * (0.84 / u if self.edition == 1977 else 0.7))
        return shape * (k * slope**v * runoff_c * area_ha**w) ** (1 / u)

    def assemble(self, own: Basins, pipe_m: Floats, drainage: Drainage) -> Basins:
        """Gives each pipe's basin: those that meet at its start in parallel, then its own."""
        own = own._replace(slope=np.maximum(own.slope, _FLATTEST))
        flow = self.flow(own.area_ha, own.runoff_c, own.slope, own.length_m)
        table = np.array(own._replace(flow_m3s=flow))
        whole = Basins(*table)
        by_end = np.zeros((len(table), drainage.node_count))
        main_length = np.zeros(drainage.node_count)
        largest = np.zeros(drainage.node_count)
        for pipes in drainage.tiers:
            start, end, share = drainage.start[pipes], drainage.end[pipes], drainage.share[pipes]
            met = Basins(*by_end[:, start])
            above = self._in_parallel(met, main_length[start], largest[start], share)
            table[:, pipes] = self._in_series(above, Basins(*table[:, pipes]), pipe_m[pipes])

            # The basins are summed at each node, with the slope weighted by flow.
            arriving = Basins(*table[:, pipes])
            weighted = arriving._replace(slope=arriving.slope * arriving.flow_m3s)
            np.add.at(by_end.T, end, np.transpose(weighted))
            main = pipes[first_of_each(end, -arriving.flow_m3s)]
            main = main[whole.flow_m3s[main] > largest[drainage.end[main]]]
            largest[drainage.end[main]] = whole.flow_m3s[main]
            main_length[drainage.end[main]] = whole.length_m[main]
        return whole

    def _in_parallel(
        self, sums: Basins, length_m: Floats, largest: Floats, share: Floats
    ) -> Basins:
        """Joins basins side by side. I = Σ I Q / Σ Q, and the length is the largest flow's."""
        slope = np.maximum(sums.slope / np.maximum(sums.flow_m3s, _TINY), _FLATTEST)
        flow = self.flow(sums.area_ha, sums.runoff_c, slope, length_m)
        flow = np.clip(flow, largest, sums.flow_m3s)
        return Basins(sums.area_ha * share, sums.active_ha * share, slope, length_m, flow * share)

    def _in_series(self, above: Basins, own: Basins, pipe_m: Floats) -> Basins:
        """Joins basins in a row. I = (Σ L / Σ (L / √I))². Below a head, only the pipe adds to L."""
        added = np.maximum(np.where(above.flow_m3s > 0, pipe_m, own.length_m), _TINY)
        length = above.length_m + added
        slope = (length / (above.length_m / above.slope**0.5 + added / own.slope**0.5)) ** 2
        both = Basins(
            above.area_ha + own.area_ha,
            above.active_ha + own.active_ha,
            slope,
            length,
            above.flow_m3s + own.flow_m3s,
        )
        flow = self.flow(both.area_ha, both.runoff_c, slope, length)
        largest = np.maximum(above.flow_m3s, own.flow_m3s)
        return both._replace(flow_m3s=np.clip(flow, largest, both.flow_m3s))
