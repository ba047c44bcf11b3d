"""Shares a town's population among its buildings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Criteria, InputError, Table, criterion
from ..core.field import given

STOREYS = given("storeys", N_("Storeys"), synonyms=("levels", "niveaux"), least=0, most=200)
BUILDING = given("building", N_("Kind of building"), str)

# These are OpenStreetMap's words for buildings in which nobody lives.
_UNINHABITED = (
    "barn carport chapel church college commercial construction cowshed farm_auxiliary garage "
    "garages greenhouse hangar hospital industrial kindergarten kiosk mosque office parking public "
    "retail roof ruins school service shed silo sports_hall stable stadium storage_tank "
    "supermarket synagogue temple toilets train_station university warehouse water_tower"
)


@dataclass(frozen=True)
class DwellingCriteria(Criteria):
    population: float | None = criterion(
        None, N_("Today's population, to share among the buildings"), 0, advanced=False
    )


def with_population(buildings: Table | None, people: float) -> Table:
    """Buildings that state their people keep them. The others share the rest, by floor area."""
    if buildings is None or len(buildings) == 0:
        raise InputError("no_buildings", N_("POPULATION needs buildings to be shared among."))
    stated, area = buildings[f.POPULATION], shapely.area(buildings.shapes)
    area = np.where(area == 0, np.median(area[area > 0]) if (area > 0).any() else 1, area)
    floor = np.nan_to_num(area) * np.maximum(np.nan_to_num(buildings[STOREYS]), 1)
    floor *= np.isnan(stated) & np.isnan(buildings[f.BASE_LS])
    uninhabited = set(_UNINHABITED.split())
    floor *= [kind not in uninhabited for kind in buildings[BUILDING]]
    rest = people - np.nansum(stated)
    if rest < 0 or (rest > 0 and not floor.any()):
        text = N_(
            "they already hold {stated:.0f} people, and cannot make up POPULATION. Clear that, or "
            "their field population."
        )
        raise InputError("population_unshared", text, buildings.name, stated=np.nansum(stated))
    text = N_("{people:.0f} people are shared among {count} buildings, by floor area.")
    buildings.progress.note(
        "population_shared", text, buildings.name, people=rest, count=np.count_nonzero(floor)
    )
    return buildings | {f.POPULATION: np.nan_to_num(stated) + rest * floor / (floor.sum() or 1)}
