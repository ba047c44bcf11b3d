"""The sizes of a main's air valves, and the places of its line, relief and flow valves."""

from __future__ import annotations

import re

import numpy as np

from ..core import fields as f
from ..core.arrays import Floats, Ints, first_known
from ..core.text import name_key
from ..hydraulics.constants import GRAVITY
from .design import MainDesign

_SIZES_DN = np.array([25, 40, 50, 65, 80, 100, 150, 200, 250, 300, 400, 500, 600])
# Air leaves at about 2 kPa while the main fills, and enters at about 20 kPa while it empties.
_AIR_OUT_MS, _AIR_IN_MS = 40.0, 115.0
_DRAINING_FACTOR = 0.02  # This is Darcy's, for a main that empties down a slope.
_SLOPE_REACHES_M = np.array([-400.0, -200.0, -100.0, 100.0, 200.0, 400.0])
_DISCHARGE = 0.6
# A class bears this much more than its rating, for a moment.
_SURGE_SHARE = 1.2
_PLASTIC, _PLASTIC_MS, _RIGID_MS = re.compile(r"^pe(\d|_|hd|bd|$)|dpe|pvc|poly"), 450.0, 1200.0
_SHARED_CHAMBER = 0.2  # A line valve moves by up to this share of the spacing, to share a chamber.
NOTABLE_EXCESS_M = 0.5


def next_dn(flow: Floats, speed_ms: Floats | float) -> Floats:
    """Gives the next size of valve that passes a flow at a speed, or the largest.

    >>> next_dn(np.array([0.05, 0.4]), 40.0).tolist()
    [40.0, 150.0]
    """
    least_mm = 1000 * np.sqrt(4 * flow / (np.pi * speed_ms))
    return _SIZES_DN[np.searchsorted(_SIZES_DN[:-1], least_mm)].astype(float)


def throttled_inlets(design: MainDesign) -> Ints:
    """Gives the pipes that reach a tank with head to spare, on a main that has other outlets."""
    scheme, inlets = design.scheme, [np.empty(0, dtype=int)]
    works, end = scheme.works, scheme.network.end
    spare_m = design.pieces.head_dn_m - works.inlet_m[end]
    for stretch in scheme.stretches():
        pipes = stretch.pipes[scheme.flow[stretch.pipes] > 0]
        outlets = pipes[works.is_tank[end[pipes]] | (works.draw[end[pipes]] > 0)]
        if len(outlets) > 1 and not design.is_open_channel[pipes].any():
            is_spare = works.is_tank[end[outlets]] & (spare_m[outlets] > NOTABLE_EXCESS_M)
            inlets.append(outlets[is_spare])
    return np.concatenate(inlets)


class MainRun:
    """A chain of pipes in the order of flow, with distances from its start."""

    def __init__(self, design: MainDesign, pipes: Ints) -> None:
        self.design, self.pipes = design, pipes
        self.stops_m = np.cumsum(design.scheme.network.length_m[pipes])
        self.starts_m = np.append(0, self.stops_m[:-1])

    def along(self, pipe: Ints, at_m: Floats) -> Floats:
        return self.starts_m[(pipe[:, None] == self.pipes).argmax(axis=1)] + at_m

    def place(self, along_m: Floats) -> tuple[Ints, Floats]:
        row = np.searchsorted(self.stops_m[:-1], along_m)
        return self.pipes[row], along_m - self.starts_m[row]

    def ground_m(self, along_m: Floats) -> Floats:
        places = self.place(along_m.ravel().clip(0, self.stops_m[-1]))
        return self.design.scheme.network.ground.value_at(*places).reshape(along_m.shape)

    def air_valves(self, pipe: Ints, at_m: Floats) -> tuple[Floats, Floats]:
        """Gives each one's size, and the air that it lets in if the main bursts below it."""
        along_m, bore_m = self.along(pipe, at_m), self.design.sizes[f.DIAM_MM][pipe] / 1000
        falls_m = self.ground_m(along_m)[:, None] - self.ground_m(
            along_m[:, None] + _SLOPE_REACHES_M
        )
        slope = (falls_m / np.abs(_SLOPE_REACHES_M)).max(axis=1, initial=0)
        draining = np.pi / 4 * bore_m**2 * np.sqrt(2 * GRAVITY * bore_m * slope / _DRAINING_FACTOR)
        filling = self.design.scheme.flow[pipe]
        dn = np.maximum(next_dn(draining, _AIR_IN_MS), next_dn(filling, _AIR_OUT_MS))
        return dn, np.maximum(draining, filling)

    def line_valves(self, spacing_m: float, chambers_m: Floats) -> tuple[Ints, Floats]:
        """Gives the fewest that leave no longer stretch, beside an air valve or washout if near."""
        length_m, places_m, last_m = self.stops_m[-1], [], 0.0
        for left in range(int(np.ceil(length_m / spacing_m - 1e-9)) - 1, 0, -1):
            even_m = last_m + (length_m - last_m) / (left + 1)
            fits = (chambers_m <= last_m + spacing_m) & (length_m - chambers_m <= left * spacing_m)
            near_m = chambers_m[fits & (np.abs(chambers_m - even_m) < _SHARED_CHAMBER * spacing_m)]
            last_m = near_m[np.abs(near_m - even_m).argmin()] if len(near_m) else even_m
            places_m.append(last_m)
        return self.place(np.array(places_m))

    def relief_valve(self, closing_s: float) -> tuple[float, float] | None:
        """Gives the size and the set pressure, if shutting a gravity main's end would burst it.

        The surge is Michaud's 2 L V / (g T), and at most Joukowsky's a V / g. The valve passes the
        whole flow, at a pressure half way to what the weakest pipe can still bear.
        """
        design, pipes, last = self.design, self.pipes, self.pipes[-1]
        scheme, pieces = design.scheme, design.pieces
        if scheme.pumped[last] or not scheme.flow[last] > 0:
            return None
        speed_ms = design.as_laid(scheme.sizes.velocity_ms)[pipes]
        names = (name_key(name or "") for name in design.sizes[f.MATERIAL][pipes])
        wave_ms = np.array([_PLASTIC_MS if _PLASTIC.search(name) else _RIGID_MS for name in names])
        slow_m = 2 * (speed_ms @ scheme.network.laid_m[pipes]) / (GRAVITY * closing_s)
        surge_m = min(slow_m, (wave_ms * speed_ms).max() / GRAVITY)
        rating_m = first_known(scheme.sizes.rating_m[pieces.row[pipes]], np.inf)
        room_m = (_SURGE_SHARE * rating_m - pieces.service_m[pipes]).min()
        if not 0 < room_m < surge_m:
            return None
        pipe_m = scheme.network.ground_m[scheme.network.end[last]] - scheme.criteria.cover_m
        set_m = pieces.rest_m[last] - pipe_m + room_m / 2
        jet_ms = _DISCHARGE * np.sqrt(2 * GRAVITY * max(set_m, 1.0))
        return float(next_dn(scheme.flow[[last]], jet_ms)[0]), float(set_m)
