"""Shoring and road surfaces, which the design and the bill measure by the same rules."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.api import N_, Criteria, Floats, criterion
from ..core.field import given
from ..core.kinds import Kind


class Paving(Kind):
    NONE = "none", ("aucun", "sans", "terre", "unpaved", "dirt", "ground", "grass")
    GRAVEL = "gravel", ("grave", "gravier", "piste", "compacted")
    ASPHALT = "asphalt", ("enrobe", "bitume", "asphalte", "tarmac", "paved")
    CONCRETE = "concrete", ("beton",)
    SETTS = "setts", ("sett", "paves", "pave", "paving_stones", "cobblestone")


PAVINGS = {
    Paving.NONE: N_("No surface"),
    Paving.GRAVEL: N_("Gravel"),
    Paving.ASPHALT: N_("Asphalt"),
    Paving.CONCRETE: N_("Concrete"),
    Paving.SETTS: N_("Setts or blocks"),
}
PAVING = given(
    "paving",
    N_("Road surface"),
    str,
    synonyms=("revetement",),
    choices=Paving.choices(),
    words=PAVINGS,
)


@dataclass(frozen=True)
class StreetCriteria(Criteria):
    shoring_depth_m: float | None = criterion(
        None,
        N_("Shore trenches deeper than (m)"),
        0,
        200,
        help=N_("Both walls count, by each pipe's mean trench depth. Unset, nothing is shored."),
    )
    paving: Paving = criterion(
        Paving.NONE, N_("Road surface to restore, where a line has none given"), options=PAVINGS
    )

    def shored_m2(self, trench_m: Any) -> Floats:
        """Gives the wall to shore for each metre of a trench of this mean depth.

        >>> StreetCriteria(shoring_depth_m=1.3).shored_m2(np.array([1.2, 2.0])).tolist()
        [0.0, 4.0]
        """
        limit = np.inf if self.shoring_depth_m is None else self.shoring_depth_m
        return np.where(trench_m > limit, 2 * trench_m, 0.0)
