"""How hard a design searches, which every search asks in the same words."""

from enum import Enum
from typing import Any

from .criteria import criterion
from .i18n import N_


class Effort(Enum):
    QUICK = "quick"
    NORMAL = "normal"
    THOROUGH = "thorough"


def effort_criterion() -> Any:
    return criterion(
        Effort.NORMAL,
        N_("Effort of the search"),
        options={
            Effort.QUICK: N_("Quick"),
            Effort.NORMAL: N_("Normal"),
            Effort.THOROUGH: N_("Thorough"),
        },
        help=N_("Each level does about eight times the work of the one before."),
    )


def seed_criterion() -> Any:
    return criterion(
        1, N_("Seed of the search"), 0, 2**31 - 1, help=N_("The same seed gives the same design.")
    )
