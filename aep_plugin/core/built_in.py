"""Reads the user's pipe catalogue or table, or else the one that ships with the plugin."""

from collections.abc import Sequence

import numpy as np

from . import fields as f
from .arrays import Floats
from .catalogue import Catalogue
from .declarations import LayerInput
from .field import Field
from .i18n import N_
from .inputs import Inputs
from .problems import InputError
from .progress import Progress
from .resources import RESOURCES
from .settings import RESULT
from .sheets import read_sheet
from .standard import CATALOGUE
from .table import Table


def built_in_table(name: str, resource: str, fields: Sequence[Field], progress: Progress) -> Table:
    """Reads the CSV file at `resource` under resources/. Problems give it as the table `name`."""
    return read_sheet(name, resource, RESOURCES / resource, fields, progress)


def given_or_built_in(given: Inputs, wanted: LayerInput, resource: str) -> Table:
    if wanted in given:
        return given[wanted]
    return built_in_table(wanted.name, resource, wanted.fields, given.progress)


def in_run_currency(given: Inputs, wanted: LayerInput, prices: Floats) -> Floats:
    """Converts the prices of a table from `given_or_built_in`, if it is the built-in one."""
    if wanted not in given:
        return given.currency.from_euros(prices, wanted.name)
    if np.isfinite(prices).any():
        given.currency.note_own_prices()
    return prices


def read_catalogue(
    given: Inputs, built_in: str, wanted: LayerInput = CATALOGUE, is_told: bool = True
) -> Catalogue:
    """Reads the user's catalogue, or else the file `built_in` of resources/catalogues."""
    table = given_or_built_in(given, wanted, f"catalogues/{built_in}.csv")
    if is_told and wanted not in given:
        text = N_("this built-in catalogue is used. Its prices are only indicative.")
        given.progress.note("built_in_catalogue", text, wanted.name)
    sizes = table.only(CATALOGUE.fields)
    outer = sizes[f.OUTER_MM]
    table.required(f.DIAM_MM)
    sizes |= {f.PRICE: in_run_currency(given, wanted, table.required(f.PRICE))}
    impossible = np.flatnonzero(sizes[f.DIAM_MM] > outer)
    if len(impossible):
        text = N_("the bore does not fit inside the outer diameter. Correct one of them.")
        raise InputError("impossible_size", text, table.name, impossible)
    given.record.put(RESULT, wanted.name.lower(), table.source.locate([]))
    return Catalogue.of(**{field.name: sizes[field] for field in CATALOGUE.fields})
