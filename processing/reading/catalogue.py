"""Reads the user's pipe catalogue, or one that ships with the plugin."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...aep_plugin.catalogue import Catalogue
from ...aep_plugin.i18n import N_
from ...aep_plugin.problems import InputError
from ..about import RESOURCES
from ..fields import common as f
from ..fields.field import Field
from ..standard import CATALOGUE
from .inputs import Inputs
from .sheets import read_sheet
from .table import Table


def table_or_built_in(inputs: Inputs, name: str, resource: str, fields: Sequence[Field]) -> Table:
    """The user's table, or else the CSV file at `resource` under resources/."""
    if inputs.table(name) is not None:
        return inputs.required_table(name)
    return read_sheet(name, resource, RESOURCES / resource, fields, inputs.log)


def read_catalogue(inputs: Inputs, built_in: str, name: str) -> Catalogue:
    resource = f"catalogues/{built_in}.csv"
    table = table_or_built_in(inputs, name, resource, CATALOGUE.fields)
    if inputs.table(name) is None:
        text = N_("this built-in catalogue is used. Its prices are only indicative.")
        inputs.log.note("built_in_catalogue", text, name)
    columns = {field.name: table.values(field) for field in CATALOGUE.fields}
    outer, wall = columns["outer_mm"], columns["wall_mm"]
    if table.has(f.DIAM_MM) or np.isnan(outer - wall).any():
        table.required(f.DIAM_MM)
    else:
        columns["diam_mm"] = outer - 2 * wall
    table.required(f.PRICE)
    impossible = np.flatnonzero((columns["diam_mm"] > outer) | (columns["diam_mm"] <= 0))
    if len(impossible):
        text = N_("the bore does not fit inside the outer diameter. Correct one of them.")
        raise InputError("impossible_size", text, table.name, impossible)
    return Catalogue.of(**columns)
