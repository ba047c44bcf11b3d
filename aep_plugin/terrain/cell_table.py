"""Writes bisector cells as a table of subcatchments."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import Inputs, Table
from ..core.arrays import Floats, Texts, ratio
from ..core.carried import carrying
from ..core.field import CATCHMENT, Field
from ..core.standard import CATCHMENTS, DEM
from ..core.style import subcatchment_style
from .catchments import polygons_only
from .cells import Cells, merged
from .slopes import mean_slope


def cell_table(
    given: Inputs,
    cells: Cells,
    id_field: Field,
    site_ids: Texts,
    amounts: Mapping[Field, Floats] | None = None,
    by_catchment: bool = False,
) -> Table:
    """Gives one subcatchment for each site, or for each site and catchment.

    `id_field` is CELL_NODE or CELL_PIPE. `amounts` has a value for each piece, which is summed.
    The user's own fields come from the catchment that gives most ground.
    """
    table, dem, area = given[CATCHMENTS], given.get(DEM), cells.area_ha
    group = np.arange(len(area)) if by_catchment else np.unique(cells.site, return_inverse=True)[1]
    order = np.lexsort((-area, group))
    largest = order[np.flatnonzero(np.diff(group[order], prepend=-1))]

    def total(values: Floats) -> Floats:
        return np.bincount(group, values)

    def mean(values: Floats) -> Floats:
        known = total(area * np.isfinite(values))
        return ratio(total(area * np.nan_to_num(values)), known)

    slope = mean_slope(cells.shapes, dem) if dem else np.full(len(area), np.nan)
    flow_length = np.zeros(len(largest))
    np.maximum.at(flow_length, group, cells.flow_length_m)
    columns: dict[Field, Any] = {
        id_field: site_ids[cells.site[largest]],
        f.AREA_HA: total(area),
        f.SLOPE_PCT: 100 * mean(slope),
        f.FLOWLEN_M: flow_length,
        f.POPULATION: total(cells.population),
        f.DENS_HA: total(cells.population) / total(area),
    }
    if np.isfinite(cells.runoff_c).any():
        columns[f.RUNOFF_C] = mean(cells.runoff_c)
    for field in table.source.declared:
        if field not in columns and field.kind is float and table.has(field):
            values = table[field]
            shared = total(np.nan_to_num(cells.share_of(values)))
            columns[field] = shared if field.additive else mean(values[cells.catchment])
    columns.update({field: total(values) for field, values in (amounts or {}).items()})
    shapes = polygons_only(merged(cells.shapes, group, given.progress)[0])
    found = carrying(Table(columns, shapes, role=CATCHMENT), table, cells.catchment[largest])
    return replace(found, style=subcatchment_style(found.stores))
