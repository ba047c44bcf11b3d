"""Puts the sample town together and places it on the Earth."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..core.api import N_, Criteria, Floats, Table, criterion
from ..core.source import NamedColumn
from ..core.style import PipeStyle
from ..documents.contours import trace_contours
from .districts import draw_districts, list_uses
from .land import Land
from .layer import numbered
from .sewers import draw_sewers
from .streets import lay_streets
from .supply import draw_supply

CRS = "EPSG:32631"
POPULATION = 25_000
_ORIGIN = np.array([512_000.0, 4_005_000.0])
_WEST_NORTH_M = (-1800, 1900)
_CELL_M = 5
_ROWS, _COLUMNS = 600, 700


@dataclass(frozen=True)
class TownCriteria(Criteria):
    size: float = criterion(1.0, N_("Size, as a multiple of 25,000 people"), 0.25, 100)


@dataclass(frozen=True)
class InventedTown:
    layers: dict[str, Table]  # Each key names a file.
    dem: Floats  # Its rows start in the north.
    north_west: tuple[float, float]
    cell_m: float


def sample_town(size: float = 1.0) -> InventedTown:
    """Gives the same town every time, with `size` times the people, the area and the streets."""
    land = Land(float(np.sqrt(size)))
    streets = lay_streets(land)
    sewers, outfalls, lanes = draw_sewers(land, streets)
    ways = np.append(streets.lines, lanes)
    layers = {
        "streets": Table(shapes=ways, named=[NamedColumn("street", numbered("", len(ways)))]),
        "catchments": draw_districts(land, streets.blocks, round(POPULATION * size)),
        "sewer_pipes": sewers,
        "outfalls": outfalls,
        **draw_supply(land, streets, size),
        "uses": list_uses(size),
    }
    cell = np.ceil(_CELL_M * land.spread)
    west, north = np.array(_WEST_NORTH_M) / _CELL_M * cell
    x = west + cell * (np.arange(_COLUMNS) + 0.5)
    y = north - cell * (np.arange(_ROWS) + 0.5)
    dem = land.level(x[None, :], y[:, None]).astype(np.float32)
    bounds = np.array([x[0], y[-1], x[-1], y[0]])
    contours = trace_contours(land.level_at, bounds, float(cell))
    levels = NamedColumn("contour_m", contours.level_m.astype(float).tolist(), float)
    layers["contours"] = Table(shapes=contours.lines, named=[levels])
    river = shapely.linestrings([x[::4]], [land.river_y(x[::4])])
    names = [NamedColumn("river", numbered("", 1))]
    layers["river"] = Table(
        shapes=river, style=PipeStyle(colour="#19a7ce", label="NULL"), named=names
    )
    placed = {name: _placed(layer) for name, layer in layers.items()}
    return InventedTown(placed, dem, (west + _ORIGIN[0], north + _ORIGIN[1]), float(cell))


def _placed(layer: Table) -> Table:
    if layer.shapes is None:
        return layer
    return replace(layer, shapes=shapely.transform(layer.shapes, lambda xy: xy + _ORIGIN))
