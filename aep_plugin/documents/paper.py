"""Paper sizes, and what a title block says."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from typing import Any

from ..core.criteria import Criteria, criterion
from ..core.i18n import N_


class Paper(Enum):
    A4 = "A4"
    A3 = "A3"
    A2 = "A2"
    A1 = "A1"
    A0 = "A0"

    @property
    def size_mm(self) -> tuple[float, float]:
        """Width and height, in landscape."""
        sides = (1189.0, 841.0, 594.0, 420.0, 297.0, 210.0)
        number = int(self.value[1])
        return sides[number], sides[number + 1]


def paper_criterion(default: Paper) -> Any:
    return criterion(default, N_("Paper"), advanced=False, options={p: p.value for p in Paper})


@dataclass(frozen=True)
class SheetCriteria(Criteria):
    paper: Paper = paper_criterion(Paper.A3)
    project_name: str = criterion("", N_("Project, for the title block"), advanced=False)
    sheet_title: str = criterion("", N_("Title of the sheets"))
    drawn_by: str = criterion("", N_("Drawn by"))
    sheet_date: str = criterion("", N_("Date on the sheets (empty: today)"))
