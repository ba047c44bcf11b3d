"""Takes the houses that are left to on-site treatment out of the town, and draws them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core import fields as f
from ...core.api import N_, Bools, Floats, Outputs, Shapes, Table
from ...core.arrays import ratio
from ...core.declarations import POLYGONS, LayerOutput
from ...core.style import AreaStyle, Classes
from ...terrain.catchments import polygons_only
from ...terrain.loads import Consumers
from ...terrain.network import Network
from .. import fields as s
from ..criteria import DesignCriteria, System
from ..design import SewerBrief, left_on_site
from ..loads import ServedTown
from .on_site import people_equivalent

OUTPUT_ON_SITE = LayerOutput(
    "OUTPUT_ON_SITE", N_("Areas of on-site treatment"), POLYGONS, by_default=False
)
ON_SITE_AREAS = AreaStyle(
    Classes("1", N_("On-site treatment"), (1,), ("#d9c27a",), True), backdrop=True
)
_PLOT_M = 25.0  # Houses whose plots of this radius touch make one hamlet.


def leave_on_site(town: ServedTown, network: Network, brief: SewerBrief) -> Outputs:
    """From now on, the town has nobody along the streets that are too dear to sewer."""
    criteria, progress = brief.criteria, town.given.progress
    nobody = Table({s.PEOPLE: [], f.COST: []}, np.empty(0, dtype=object), ON_SITE_AREAS)
    if criteria.on_site_price is None or criteria.system is not System.FOUL:
        return Outputs({OUTPUT_ON_SITE: nobody})
    if (
        town.future.spread_people
        or town.future.other_mean_ls
        or not len(brief.freedom.optional_rows)
    ):
        text = N_(
            "ON_SITE_PRICE is not used. It needs optional streets, and all the people placed in "
            "buildings or catchments."
        )
        progress.warn("on_site_unused", text)
        return Outputs({OUTPUT_ON_SITE: nobody})
    streets, left = left_on_site(network, brief, progress)
    if not left.any():
        return Outputs({OUTPUT_ON_SITE: nobody})
    plots, people = map(
        np.concatenate, zip(_houses(town, streets, left, criteria), _ground(town, streets, left))
    )
    areas = shapely.get_parts(shapely.union_all(plots))
    area = shapely.STRtree(areas).query_nearest(shapely.point_on_surface(plots), all_matches=False)[
        1
    ]
    people = np.bincount(area, people.astype(float), len(areas))
    cost = people * (criteria.on_site_price or 0)
    found = Outputs({OUTPUT_ON_SITE: Table({s.PEOPLE: people, f.COST: cost}, areas, ON_SITE_AREAS)})
    found.record_figures(on_site_people=people.sum(), on_site_cost=cost.sum())
    text = N_(
        "a sewer here would cost more than on-site treatment, which is proposed for {people:.0f} "
        "people. Its cost of {cost} is not in the sewer's. Check that the soil allows it."
    )
    words = {"people": people.sum(), "cost": town.given.currency.words(cost.sum())}
    progress.warn("on_site", text, "PIPES", np.unique(streets.pipe_row[left]), **words)
    return found


def _houses(
    town: ServedTown, streets: Network, left: Bools, criteria: DesignCriteria
) -> tuple[Shapes, Floats]:
    houses = town.consumers
    if houses is None:
        return np.empty(0, dtype=object), np.empty(0)
    gone = left[town.pipe_of_consumers(streets)]
    rest = np.flatnonzero(~gone)
    town.consumers = Consumers(
        houses.table.take(rest), houses.xy[rest], houses.population[rest], houses.base_ls[rest]
    )
    unmetered = np.nan_to_num(houses.population) * np.isnan(houses.base_ls)
    people = people_equivalent(unmetered, np.nan_to_num(houses.base_ls), criteria)
    return shapely.buffer(shapely.points(houses.xy[gone]), _PLOT_M, quad_segs=3), people[gone]


def _ground(town: ServedTown, streets: Network, left: Bools) -> tuple[Shapes, Floats]:
    cells = town.cells(streets)
    if cells is None:
        return np.empty(0, dtype=object), np.empty(0)
    gone, whole = left[cells.site], cells.catchments
    shapes = whole.shapes.copy()
    for row in np.unique(cells.catchment[gone]):
        shapes[row] = shapely.union_all(cells.shapes[~gone & (cells.catchment == row)])
    shapes = polygons_only(shapes)
    share = np.nan_to_num(ratio(shapely.area(shapes), shapely.area(whole.shapes)))
    town.replace_catchments(replace(whole, shapes=shapes, population=whole.population * share))
    return cells.shapes[gone], cells.population[gone]
