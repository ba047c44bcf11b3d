"""The limits of fill, slope and velocity that a catalogue sets for each of its sizes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..core import fields as f
from ..core import standard
from ..core.api import N_, Field, Floats, InputError, Inputs
from ..core.catalogue import SAME_MM
from ..core.field import given

FMAX_PCT = given(
    "fmax_pct",
    N_("Greatest fill (%)"),
    unit="%",
    synonyms=("max_fill_pct", "remplissage_max_pct"),
    least=10,
    most=100,
    slip=N_("Write it in per cent of the bore, such as 75."),
    decimals=0,
)
IMIN_PCT = given(
    "imin_pct",
    N_("Least slope (%)"),
    synonyms=("min_slope_pct", "pente_min_pct"),
    least=0,
    most=20,
)
VMIN_MS = given(
    "vmin_ms",
    N_("Least velocity at the design flow (m/s)"),
    unit="m/s",
    synonyms=("min_velocity_ms", "vitesse_min_ms"),
    least=0,
    most=3,
)
VMAX_MS = given(
    "vmax_ms",
    N_("Greatest velocity (m/s)"),
    unit="m/s",
    synonyms=("max_velocity_ms", "vitesse_max_ms"),
    least=0.1,
    most=100,
)
LIMITS = (FMAX_PCT, IMIN_PCT, VMIN_MS, VMAX_MS)
SEWER_CATALOGUE = replace(
    standard.CATALOGUE.reading(*LIMITS),
    help=N_(
        "Your own sizes and prices, in place of the built-in ones. fmax_pct, imin_pct, vmin_ms "
        "and vmax_ms set a size's own limits of fill, slope and velocity."
    ),
)


@dataclass(frozen=True, eq=False)
class SizeLimits:
    """A bore that is not listed has the limits of the next larger, or else of the largest."""

    diam_mm: Floats = field(default_factory=lambda: np.empty(0))
    columns: Mapping[Field, Floats] = field(default_factory=dict)

    def of(self, limit: Field, height_m: Any, otherwise: float) -> Any:
        if limit not in self.columns:
            return otherwise
        row = np.searchsorted(self.diam_mm[:-1], 1000 * height_m - SAME_MM)
        return np.nan_to_num(self.columns[limit], nan=otherwise)[row]


def read_size_limits(given: Inputs) -> SizeLimits:
    table = given.get(SEWER_CATALOGUE)
    if table is None or not any(map(table.has, LIMITS)):
        return SizeLimits()
    if len(crossed := np.flatnonzero(table[VMIN_MS] > table[VMAX_MS])):
        text = N_("its vmin_ms is above its vmax_ms. Correct one of them.")
        raise InputError("limits_crossed", text, table.name, crossed)
    # Of equal bores, a design lays the cheapest.
    order = np.lexsort((table[f.PRICE], table.required(f.DIAM_MM)))
    columns = {limit: table[limit][order] for limit in LIMITS if table.has(limit)}
    return SizeLimits(table[f.DIAM_MM][order], columns)
