"""Reads a pumping station's main, its fittings, and pump curves in the units that makers print."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, Field, Floats, InputError, Inputs, Ints, Table, Texts, is_known
from ...core.built_in import given_or_built_in, in_run_currency
from ...core.declarations import LINES, POINTS, TABLE, LayerInput
from ...core.settings import RESULT
from ...core.text import name_key
from ...core.words import listed
from ...hydraulics.fittings import LossTables
from ...hydraulics.friction import HeadLossCriteria
from . import fields as p
from .criteria import DutyCriteria, SelectionCriteria, StationCriteria
from .curve import Pump
from .designed_main import designed_main
from .pipework import Pipework, StationFittings, nominal_mm
from .selection import counts_to_try
from .system import DEEPEST_SUMP_M, PumpedSystem, StationMain

PIPES = LayerInput("PIPES", N_("Pipes of a pumped main"), LINES)
NODES = LayerInput("NODES", N_("Nodes of a pumped main"), POINTS)
FITTINGS = LayerInput(
    "FITTINGS",
    N_("Fittings of the station"),
    TABLE,
    (p.SIDE, p.FITTING, p.COUNT, p.SETTING, p.R_OVER_D, f.DIAM_MM, p.K),
    advanced=True,
)
COEFFICIENTS = LayerInput(
    "COEFFICIENTS",
    N_("Your own loss coefficients"),
    TABLE,
    (p.FITTING, p.SETTING, p.K),
    advanced=True,
)
_DETAILS = {
    "rpm": p.RPM,
    "stages": p.STAGES,
    "eyes": p.EYES,
    "impeller_mm": p.WHEEL_MM,
    "price": p.SET_PRICE,
    "set_length_m": p.SET_LEN_M,
    "set_width_m": p.SET_WID_M,
    "set_height_m": p.SET_HGT_M,
    "set_kg": p.SET_KG,
    "body_mm": p.BODY_MM,
    "submersible": p.SUBMERGED,
}
CURVES = LayerInput(
    "CURVES",
    N_("Pump curves"),
    TABLE,
    (p.MODEL, *p.FLOW_UNITS, *p.HEAD_UNITS, p.EFF_PCT, *p.NPSH_UNITS, *_DETAILS.values()),
    help=N_(
        "One row for each point of a curve, or for each model's duty point. "
        "Left empty, generic pumps are used."
    ),
)


def read_systems(given: Inputs) -> dict[int, PumpedSystem]:
    """Gives the main and the station's pipework, for each number of pumps to try."""
    duty, criteria = given.criteria(DutyCriteria), given.criteria(StationCriteria)
    fittings = _fittings(given, criteria)
    is_bare = len(fittings.name) == 0 and not duty.main_r and not duty.branch_r
    main = designed_main(given, duty, is_bare) if PIPES in given else _typed_main(given, duty)
    main = replace(main, main_r=main.main_r + duty.main_r, branch_r=duty.branch_r)
    if duty.yield_m3h and duty.yield_m3h < 3600 * main.flow * (1 - 1e-6):
        text = N_(
            "The well yields less than the {flow:.4g} m³/h wanted, so the pumps are chosen for "
            "YIELD_M3H. Pump for longer, or add a well."
        )
        given.progress.warn("yield_caps_flow", text, flow=3600 * main.flow)
        main = replace(main, flow=duty.yield_m3h / 3600)
    if main.lift_m(main.flow) + (main.main_r + main.branch_r) * main.flow**2 <= 0:
        raise InputError("no_lift", N_("this flow needs no pump. Check the static lift."))
    if len(fittings.name) == 0:
        text = N_(
            "No fittings are counted, at the suction either. See FITTINGS and TYPICAL_FITTINGS."
        )
        given.progress.warn("no_fittings", text)
    table = given_or_built_in(given, COEFFICIENTS, "norms/fittings.csv")
    tables = LossTables(_keys(table), table[p.SETTING], table.required(p.K))
    friction = given.criteria(HeadLossCriteria).friction()
    if main.is_borehole and criteria.riser_loss:
        riser_m = main.ground_m - main.level_m + given.criteria(SelectionCriteria).submergence_m
        bore_m = nominal_mm(1000 * np.sqrt(4 * main.flow / (np.pi * criteria.delivery_ms))) / 1000
        loss_m = float(np.sum(friction.loss(main.flow, bore_m, riser_m)))
        given.record.put(RESULT, "riser_loss_m", loss_m)
        main = replace(main, branch_r=main.branch_r + loss_m / main.flow**2)
    return {
        count: PumpedSystem(
            main, Pipework.of(fittings, tables, main.flow, count, friction, criteria)
        )
        for count in counts_to_try(given.criteria(SelectionCriteria), main.is_borehole)
    }


def _fittings(given: Inputs, criteria: StationCriteria) -> StationFittings:
    if not (FITTINGS in given or criteria.typical_fittings):
        return StationFittings.none()
    table = given_or_built_in(given, FITTINGS, "pumps/typical_fittings.csv")
    side = np.array([list(p.Side).index(side) for side in table.required(p.SIDE)])
    found = StationFittings(side, _keys(table), *map(table.__getitem__, FITTINGS.fields[2:]))
    return replace(found, is_typical=FITTINGS not in given)


def _keys(table: Table) -> Texts:
    return np.array([name_key(name) for name in table.required(p.FITTING)], dtype=object)


def _typed_main(given: Inputs, duty: DutyCriteria) -> StationMain:
    if duty.flow_m3h is None or duty.static_m is None:
        text = N_("give FLOW_M3H and STATIC_M, or the pipes and nodes of a pumped main.")
        raise InputError("missing_input", text)
    if (duty.length_m is None) != (duty.diam_mm is None):
        raise InputError("missing_input", N_("give both LENGTH_M and DIAM_MM, or neither."))
    if duty.level_m is None:
        given.progress.note(
            "at_sea_level", N_("LEVEL_M is not set, so the water is taken at sea level.")
        )
    pipe = (duty.diam_mm or 1000) / 1000, duty.length_m or 0.0
    friction = given.criteria(HeadLossCriteria).friction()
    main = StationMain.plain(
        duty.flow_m3h / 3600, duty.level_m or 0.0, duty.static_m, friction, *pipe
    )
    if duty.ground_m is None:
        return main
    if duty.level_m is None:
        raise InputError("missing_input", N_("give LEVEL_M too, since GROUND_M is given."))
    is_borehole = duty.ground_m - main.level_m > DEEPEST_SUMP_M
    return replace(main, ground_m=duty.ground_m, is_borehole=is_borehole)


def read_pumps(given: Inputs) -> list[Pump]:
    table = given_or_built_in(given, CURVES, "pumps/generic.csv")
    if CURVES not in given:
        text = N_(
            "The pumps are generic, for a first estimate, and must be confirmed on a maker's "
            "curves before they are ordered. Give those in CURVES."
        )
        given.progress.warn("generic_pumps", text)
    flow, head_m = _in_si(table, p.FLOW_UNITS), _in_si(table, p.HEAD_UNITS)
    if np.isnan(flow).any():
        table.required(p.Q_M3H, np.flatnonzero(np.isnan(flow)))
    if np.isnan(head_m).all():
        table.required(p.H_M)
    efficiency, npshr_m = table[p.EFF_PCT] / 100, _in_si(table, p.NPSH_UNITS)
    npshr_m = np.where(npshr_m > 0, npshr_m, np.nan)  # A 0 only fills an empty cell.
    table |= {p.SET_PRICE: in_run_currency(given, CURVES, table[p.SET_PRICE])}
    pumps = []
    for model, rows in _models(table, given.criteria(SelectionCriteria).model).items():
        # Makers also write 75 % as 0.75, and no pump is under 1 %.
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
