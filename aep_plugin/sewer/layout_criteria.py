"""What the engineer may change in the search for a sewer's layout."""

from __future__ import annotations

from dataclasses import dataclass

from ..core.criteria import Criteria, criterion
from ..core.effort import Effort, effort_criterion, seed_criterion
from ..core.i18n import N_


@dataclass(frozen=True)
class LayoutCriteria(Criteria):
    effort: Effort = effort_criterion()
    seed: int = seed_criterion()
    cross_country: bool = criterion(
        False,
        N_("Propose sewers off the streets"),
        advanced=False,
        help=N_(
            "They follow valleys, keep clear of buildings and barriers, and need a right of way."
        ),
    )
    wayleave_price: float = criterion(10.0, N_("Price of a right of way (per m)"), 0, in_euros=True)
    outfall_price: float = criterion(
        3000.0, N_("Price of an outfall on receiving water"), 0, in_euros=True
    )
    outfall_depth_m: float = criterion(
        3.5,
        N_("Greatest depth of an outfall on receiving water (m)"),
        0.5,
        200,
        help=N_("It is measured from the ground there, and holds where the line has no level_m."),
    )
    on_site_price: float | None = criterion(
        None,
        N_("Price of on-site treatment (a head)"),
        0,
        help=N_(
            "Where a foul sewer on optional streets would cost more than this, the houses are "
            "proposed for on-site treatment. Unset, every house is connected."
        ),
    )
