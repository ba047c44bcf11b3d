"""Reads what a network serves: catchments and consumers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import N_, Floats, InputError, Inputs, Ints, Shapes, Table
from ..core.standard import CATCHMENTS, CONSUMERS
from .catchments import Catchments, clean_catchments
from .nodes import point_coordinates, with_geometry

_FAR_M = 500.0
_ELSEWHERE_M = 5000.0


@dataclass(frozen=True)
class Consumers:
    """`population` and `base_ls` are NaN where they are not given."""

    table: Table
    xy: Floats
    population: Floats
    base_ls: Floats

    def nearest(self, shapes: Shapes) -> Ints:
        """Gives each consumer's nearest line or point, and the first if several are as near."""
        consumer, shape = shapely.STRtree(shapes).query_nearest(shapely.points(self.xy))
        nearest = np.full(len(self.xy), len(shapes))
        np.minimum.at(nearest, consumer, shape)
        return nearest


def read_catchments(
    given: Inputs, served_by: Shapes, runoff_c: float | None = None
) -> Catchments | None:
    """Reads the catchments, if any are given, and checks them against what serves them."""
    return clean_zones(given[CATCHMENTS], served_by, runoff_c) if CATCHMENTS in given else None


def clean_zones(table: Table, served_by: Shapes, runoff_c: float | None) -> Catchments:
    if not table.has(f.POPULATION) and not table.has(f.DENS_HA):
        text = N_("there is no population or dens_ha, so nobody lives there.{hint}")
        hint = table.hint(f.POPULATION) or table.hint(f.DENS_HA)
        (table.progress.warn if hint else table.progress.note)(
            "nobody", text, table.name, hint=hint
        )
    reads_runoff = f.RUNOFF_C in table.source.declared
    catchments = clean_catchments(
        table.shapes,
        table.numbers(f.RUNOFF_C, runoff_c) if reads_runoff else np.full(len(table), np.nan),
        table[f.POPULATION],
        table[f.DENS_HA],
        table.progress,
    )
    _check_distance(table, catchments.shapes, served_by)
    return catchments


def read_consumers(given: Inputs, served_by: Shapes) -> Consumers | None:
    if CONSUMERS not in given:
        return None
    table = with_geometry(given[CONSUMERS])
    population, base_ls = table[f.POPULATION], table[f.BASE_LS]
    idle = np.flatnonzero(np.isnan(population) & np.isnan(base_ls))
    if len(idle):
        text = N_("there is neither population nor base_ls, so it counts for nothing.{hint}")
        hint = table.hint(f.POPULATION) or table.hint(f.BASE_LS)
        table.progress.warn("idle_consumer", text, table.name, idle, hint=hint)
    _check_distance(table, table.shapes, served_by)
    return Consumers(table, point_coordinates(table), population, base_ls)


def _check_distance(table: Table, shapes: Shapes, served_by: Shapes) -> None:
    (row, _), gap = shapely.STRtree(served_by).query_nearest(
        shapes, return_distance=True, all_matches=False
    )
    if len(gap) and gap.min() > _ELSEWHERE_M:
        text = N_("it lies {gap:.0f} km from the network. Check the layer and its CRS.")
        raise InputError("elsewhere", text, table.name, gap=gap.min() / 1000)
    if (gap > _FAR_M).any():
        text = N_(
            "it lies up to {gap:.0f} m from the network, but its load still goes to the nearest "
            "pipe or node. Delete it if it is not served."
        )
        table.progress.warn("far_from_network", text, table.name, row[gap > _FAR_M], gap=gap.max())
