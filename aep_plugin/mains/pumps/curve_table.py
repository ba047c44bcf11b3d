"""Reads a table of pump curves, in the units that makers print."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.arrays import Floats, Ints, is_known
from ...core.built_in import given_or_built_in
from ...core.declarations import TABLE, LayerInput
from ...core.field import Field
from ...core.i18n import N_
from ...core.inputs import Inputs
from ...core.problems import InputError
from ...core.table import Table
from ...core.words import listed
from . import fields as p
from .criteria import SelectionCriteria
from .curve import Pump

_DETAILS = {
    "rpm": p.RPM,
    "stages": p.STAGES,
    "eyes": p.EYES,
    "impeller_mm": p.WHEEL_MM,
    "price": p.SET_PRICE,
    "set_length_m": p.SET_LEN_M,
    "set_width_m": p.SET_WID_M,
    "submersible": p.SUBMERGED,
}
CURVES = LayerInput(
    "CURVES",
    N_("Pump curves"),
    TABLE,
    (p.MODEL, *p.FLOW_UNITS, *p.HEAD_UNITS, p.EFF_PCT, *p.NPSH_UNITS, *_DETAILS.values()),
    help=N_("One row for each point. Left empty, generic pumps are used."),
)


def read_pumps(given: Inputs) -> list[Pump]:
    table = given_or_built_in(given, CURVES, "pumps/generic.csv")
    if CURVES not in given:
        text = N_("these pumps are generic, for a first estimate. Give a maker's curves to choose.")
        given.progress.warn("generic_pumps", text, CURVES.name)
    flow, head_m = _in_si(table, p.FLOW_UNITS), _in_si(table, p.HEAD_UNITS)
    if np.isnan(flow).any():
        table.required(p.Q_M3H, np.flatnonzero(np.isnan(flow)))
    if np.isnan(head_m).all():
        table.required(p.H_M)
    efficiency, npshr_m = table[p.EFF_PCT] / 100, _in_si(table, p.NPSH_UNITS)
    npshr_m = np.where(npshr_m > 0, npshr_m, np.nan)  # A 0 only fills an empty cell.
    pumps = []
    for model, rows in _models(table, given.criteria(SelectionCriteria).model).items():
        # A spreadsheet stores the 75 % that it shows as 0.75, and no pump is under 1 %.
        if 0 < np.fmax.reduce(efficiency[rows]) <= 0.01:
            efficiency[rows] *= 100
        points = np.column_stack([flow, head_m, efficiency, npshr_m])[rows]
        details = {name: np.fmax.reduce(table[d][rows]) for name, d in _DETAILS.items()}
        pumps.append(Pump.of(model, rows, points, **details))
        if pumps[-1].zigzags:
            text = N_(
                "the head of {model} rises again after it has fallen. Check these points, and "
                "give each curve its own name in model."
            )
            given.progress.warn("zigzag_curve", text, table.name, rows, model=model)
    return pumps


def _in_si(table: Table, units: Mapping[Field, float]) -> Floats:
    """Converts the first of these columns that is filled."""
    field = next(filter(table.has, units), next(iter(units)))
    return table[field] * units[field]


def _models(table: Table, only: str) -> dict[str, Ints]:
    """Gives each curve's rows. A model with several impellers or speeds has a curve for each."""
    names = np.array([name or "Pump" for name in _filled_down(table[p.MODEL])], dtype=object)
    for field, unit in ((p.WHEEL_MM, "mm"), (p.RPM, "1/min")):
        for name in set(names):
            rows = np.flatnonzero(names == name)
            values = _filled_down(table[field][rows])
            if np.fmax.reduce(values) > np.fmin.reduce(values):
                names[rows] = [f"{name} ({value:g} {unit})" for value in values]
    models: dict[str, Ints] = {name: np.flatnonzero(names == name) for name in dict.fromkeys(names)}
    if only and only not in models:
        text = N_('there is no model "{model}". Set MODEL to one of: {known}.')
        known = listed(len(models), list(models).__getitem__)
        raise InputError("unknown_model", text, table.name, model=only, known=known)
    return {only: models[only]} if only else models


def _filled_down(cells: np.ndarray) -> np.ndarray:
    """An empty cell, as under a merged one, takes the value above it."""
    return cells[np.maximum.accumulate(np.where(is_known(cells), np.arange(len(cells)), 0))]
