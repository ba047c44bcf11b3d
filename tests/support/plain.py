"""Runs steps on tables in memory. Nothing here needs QGIS."""

import numpy as np
import shapely

from aep.aep_plugin.core.inputs import Inputs
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.source import NamedColumn
from aep.aep_plugin.core.step import find_step
from aep.aep_plugin.core.table import Table


class Ground:
    """A DEM whose level is a function of x alone, straight between these (x, level) points."""

    cell_m = 5.0

    def __init__(self, *profile):
        self.x, self.z = np.transpose(profile)

    def levels(self, xy):
        return np.interp(xy[:, 0], self.x, self.z)

    def covers(self, xy):
        return np.ones(len(xy), dtype=bool)


def drawn(shapes=None, **columns):
    """Gives a layer as its user would draw it, with columns that are known only by name."""
    named = [
        NamedColumn(name, cells, str if any(isinstance(cell, str) for cell in cells) else float)
        for name, cells in columns.items()
    ]
    return Table(shapes=None if shapes is None else np.array(shapes), named=named)


def along_x(*x, **columns):
    return drawn([shapely.LineString([(a, 0), (b, 0)]) for a, b in zip(x, x[1:])], **columns)


def points_at(*x, **columns):
    return drawn([shapely.Point(each, 0) for each in x], **columns)


def given_to(step_id, values, wanted=None, earlier=None):
    return Inputs(find_step(step_id), values, Progress(), wanted, earlier)


def perform(step_id, values, wanted=None, earlier=None):
    """Gives the step's outputs by name."""
    given = given_to(step_id, values, wanted, earlier)
    return given.step.perform(given).values


def rows_of(table):
    """Gives a result's rows as dicts, each with its `shape`."""
    columns = {column.name: column.cells for column in table.as_named()}
    columns |= {} if table.shapes is None else {"shape": table.shapes}
    return [dict(zip(columns, row)) for row in zip(*columns.values())]
