"""The sample's land use: catchments with their runoff and their people."""

from typing import NamedTuple

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Shapes, Table, tr
from ..core.source import NamedColumn
from ..water.demand import fields as d
from .land import Land

_BACK_GARDENS_M = 32.0


class _Use(NamedTuple):
    name: str
    runoff_c: float
    people_ha: float
    east_m: float = 0
    north_m: float = 0
    radius_m: float = np.inf


# A block takes the first use whose circle it is in.
_USES = (
    _Use(N_("Park"), 0.15, 0, -330, 640, 115),
    _Use(N_("Schools and hospital"), 0.5, 40, 330, 700, 120),
    _Use(N_("Workshops"), 0.65, 20, 800, 190, 220),
    _Use(N_("Old town"), 0.7, 290, -40, 260, 290),
    _Use(N_("Flats"), 0.55, 240, -660, 350, 210),
    _Use(N_("Terraced houses"), 0.5, 165, 60, 330, 560),
    _Use(N_("Houses with gardens"), 0.35, 85),
)

# Each use outside homes has its name, its category, its count and its litres a day for each.
_PUBLIC_USES = (
    (N_("Schools"), "school", 5200, 10),
    (N_("Hospital"), "health", 120, 250),
    (N_("Offices"), "office", 450, 50),
    (N_("Shops and market"), "trade", 6000, 5),
    (N_("Workshops"), "industry", 40, 2000),
    (N_("Park"), "watering", 20_000, 1),
)


def list_uses(size: float) -> Table:
    """Gives the demand table. The people themselves are in the catchments."""
    rows = [(tr(name), kind, round(size * count), lpd) for name, kind, count, lpd in _PUBLIC_USES]
    return Table(dict(zip((d.LABEL, d.CATEGORY, d.COUNT, d.LPD), zip(*rows))))


def draw_districts(land: Land, blocks: Shapes, population: int) -> Table:
    centres = land.place([use.east_m for use in _USES], [use.north_m for use in _USES])
    away = shapely.distance(shapely.centroid(blocks)[:, None], shapely.points(centres))
    block_use = np.argmax(away < land.spread * np.array([use.radius_m for use in _USES]), axis=1)
    areas = [shapely.union_all(blocks[block_use == index]) for index in range(len(_USES) - 1)]
    town = shapely.buffer(shapely.union_all(blocks), _BACK_GARDENS_M, quad_segs=3)
    areas.append(shapely.difference(town, shapely.union_all(areas)))
    shapes, index = shapely.get_parts(areas, return_index=True)
    uses = [_USES[each] for each in index]
    weight = np.cumsum(shapely.area(shapes) * [use.people_ha for use in uses])
    people = np.diff(np.round(population * weight / weight[-1]), prepend=0)
    columns = {f.RUNOFF_C: [use.runoff_c for use in uses], f.POPULATION: people}
    return Table(columns, shapes, named=[NamedColumn("land_use", [tr(use.name) for use in uses])])
