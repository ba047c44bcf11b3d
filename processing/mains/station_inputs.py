"""Reads the pump curves, the fittings and the main of a pumping station."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...aep_plugin.arrays import Ints, Texts, first_known
from ...aep_plugin.hydraulics.fittings import LossTables
from ...aep_plugin.hydraulics.friction import HeadLossCriteria
from ...aep_plugin.i18n import N_
from ...aep_plugin.mains.pumps.criteria import DutyCriteria, SelectionCriteria, StationCriteria
from ...aep_plugin.mains.pumps.curve import Pump
from ...aep_plugin.mains.pumps.pipework import SIDES, Fittings, Pipework
from ...aep_plugin.mains.pumps.selection import counts_to_try
from ...aep_plugin.mains.pumps.system import Main, System
from ...aep_plugin.problems import InputError
from ...aep_plugin.tables.text import name_key
from ..fields import common as f
from ..fields import mains as m
from ..fields import pumps as p
from ..fields.common import PUMP_LS
from ..job import Job
from ..log import listed
from ..parameters import LINES, POINTS, TABLE, Layer
from ..reading.table import Table, is_known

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
CURVES = Layer(
    "CURVES",
    N_("Pump curves"),
    TABLE,
    (p.MODEL, p.Q_M3H, p.CURVE_LS, p.H_M, p.EFF_PCT, p.NPSHR_M, *_DETAILS.values()),
    help=N_("One row for each point. Left empty, generic pumps are used."),
)
PIPES = Layer("PIPES", N_("Pipes of a pumped main"), LINES)
NODES = Layer("NODES", N_("Nodes of a pumped main"), POINTS)
FITTINGS = Layer(
    "FITTINGS",
    N_("Fittings of the station"),
    TABLE,
    (p.SIDE, p.FITTING, p.COUNT, p.SETTING, p.R_OVER_D, f.DIAM_MM, p.K),
    advanced=True,
)
COEFFICIENTS = Layer(
    "COEFFICIENTS",
    N_("Your own loss coefficients"),
    TABLE,
    (p.FITTING, p.SETTING, p.K),
    advanced=True,
)


def read_pumps(job: Job) -> list[Pump]:
    table = job.table_or(CURVES.name, "pumps/generic.csv")
    if job.table(CURVES.name) is None:
        text = N_("these pumps are generic, for a first estimate. Give a maker's curves to choose.")
        job.log.warn("generic_pumps", text, CURVES.name)
    in_litres = table.has(p.CURVE_LS) and not table.has(p.Q_M3H)
    flow = table.required(p.CURVE_LS) / 1000 if in_litres else table.required(p.Q_M3H) / 3600
    head_m = table.numbers(p.H_M) if table.has(p.H_M) else table.required(p.H_M)
    efficiency = table.numbers(p.EFF_PCT) / 100
    points = np.column_stack([flow, head_m, efficiency, table.numbers(p.NPSHR_M)])
    pumps = []
    for model, rows in _models(table, job.criteria(SelectionCriteria).model).items():
        if 0 < np.fmax.reduce(efficiency[rows]) <= 0.01:
            text = N_("the efficiency is at most 1. Give it as a percentage.")
            raise InputError("efficiency_as_share", text, table.name, rows)
        details = {name: np.fmax.reduce(table.numbers(d)[rows]) for name, d in _DETAILS.items()}
        pumps.append(Pump.of(model, rows, points[rows], **details))
    return pumps


def _models(table: Table, only: str) -> dict[str, Ints]:
    """Each model's rows. A row with no name belongs to the model above it."""
    names = table.texts(p.MODEL)
    named = np.maximum.accumulate(np.where(is_known(names), np.arange(len(names)), 0))
    names = np.array([name or "1" for name in names[named]])
    models: dict[str, Ints] = {
        str(name): np.flatnonzero(names == name) for name in dict.fromkeys(names)
    }
    if only and only not in models:
        text = N_('there is no model "{model}". Set MODEL to one of: {known}.')
        known = listed(len(models), list(models).__getitem__)
        raise InputError("unknown_model", text, table.name, model=only, known=known)
    return {only: models[only]} if only else models


def read_systems(job: Job) -> dict[int, System]:
    """The main and the station's pipework, for each number of pumps to try."""
    duty, criteria = job.criteria(DutyCriteria), job.criteria(StationCriteria)
    fittings = _fittings(job, criteria)
    is_bare = len(fittings.name) == 0 and not duty.main_r and not duty.branch_r
    main = _designed_main(job, duty, is_bare) if job.is_set(PIPES.name) else _typed_main(job, duty)
    main = replace(main, main_r=main.main_r + duty.main_r, branch_r=duty.branch_r)
    if main.static_m + main.loss_m(main.flow) <= 0:
        raise InputError("no_lift", N_("this flow needs no pump. Check the static lift."))
    if len(fittings.name) == 0:
        text = N_(
            "No fittings are counted, at the suction either. See FITTINGS and TYPICAL_FITTINGS."
        )
        job.log.warn("no_fittings", text)
    table = job.table_or(COEFFICIENTS.name, "norms/fittings.csv")
    tables = LossTables(_keys(table), table.numbers(p.SETTING), table.required(p.K))
    friction = job.criteria(HeadLossCriteria).friction()
    return {
        count: System(main, Pipework.of(fittings, tables, main.flow, count, friction, criteria))
        for count in counts_to_try(job.criteria(SelectionCriteria))
    }


def _fittings(job: Job, criteria: StationCriteria) -> Fittings:
    if not (job.is_set(FITTINGS.name) or criteria.typical_fittings):
        return Fittings.none()
    table = job.table_or(FITTINGS.name, "pumps/typical_fittings.csv")
    side = np.array([SIDES.index(side) for side in table.required(p.SIDE)])
    return Fittings(side, _keys(table), *map(table.numbers, FITTINGS.fields[2:]))


def _keys(table: Table) -> Texts:
    return np.array([name_key(name) for name in table.required(p.FITTING)], dtype=object)


def _typed_main(job: Job, duty: DutyCriteria) -> Main:
    if duty.flow_m3h is None or duty.static_m is None:
        text = N_("give FLOW_M3H and STATIC_M, or the pipes and nodes of a pumped main.")
        raise InputError("missing_input", text)
    if (duty.length_m is None) != (duty.diam_mm is None):
        raise InputError("missing_input", N_("give both LENGTH_M and DIAM_MM, or neither."))
    if duty.level_m is None:
        job.log.note("at_sea_level", N_("LEVEL_M is not set, so the water is taken at sea level."))
    return Main(
        duty.flow_m3h / 3600,
        duty.static_m,
        duty.level_m or 0.0,
        job.criteria(HeadLossCriteria).friction(),
        np.array([duty.diam_mm or 1000]) / 1000,
        np.array([duty.length_m or 0.0]),
        np.zeros(1),
    )


def _designed_main(job: Job, duty: DutyCriteria, with_allowance: bool) -> Main:
    """Follows the water from the station to its tank. A parameter wins over the layers."""
    pipes, nodes = job.required_table(PIPES.name), job.required_table(NODES.name)
    station = _station(nodes, duty.station)
    if duty.length_m is not None or duty.diam_mm is not None:
        job.log.warn("main_twice", N_("LENGTH_M and DIAM_MM are not used, since PIPES is given."))
    path = _path(pipes, nodes.texts(f.NODE_ID)[station])
    flow, bore_m = pipes.numbers(f.Q_LS)[path] / 1000, pipes.required(f.DIAM_MM, path)[path] / 1000
    losses = (pipes.numbers(field)[path] for field in (f.ROUGH_MM, f.HW_C, f.MINOR_PCT))
    friction = job.criteria(HeadLossCriteria).friction(*losses)
    # The lengths that give the design's own losses, whatever law and fittings it counted.
    length_m = pipes.required(f.HLOSS_M, path)[path] / friction.loss(flow, bore_m, 1.0)
    own_flow, hmt_m = nodes.numbers(PUMP_LS)[station] / 1000, nodes.numbers(f.HMT_M)[station]
    bare_m = pipes.numbers(m.HEAD_UP_M)[path[0]] - hmt_m
    levels = (f.FLOOR_M, f.LEVEL_M)[:: -1 if nodes.texts(f.NODE_KIND)[station] == "source" else 1]
    designed_m = float(first_known(*(nodes.numbers(field)[station] for field in levels), bare_m))
    level_m = designed_m if duty.level_m is None else duty.level_m
    static_m = float(pipes.numbers(m.HEAD_DN_M)[path[-1]] - level_m)
    return Main(
        duty.flow_m3h / 3600 if duty.flow_m3h else float(own_flow),
        static_m if duty.static_m is None else duty.static_m,
        level_m,
        friction,
        bore_m,
        length_m,
        flow - own_flow,
        main_r=float(with_allowance * max(designed_m - bare_m, 0) / own_flow**2),
    )


def _station(nodes: Table, wanted: str) -> int:
    ids = nodes.texts(f.NODE_ID)
    stations = np.flatnonzero((nodes.numbers(f.HMT_M) > 0) & (nodes.numbers(PUMP_LS) > 0))
    if len(stations) == 0:
        text = N_("there is no pumping station here. Give the results of Pumped main.")
        raise InputError("no_station", text, nodes.name)
    chosen = stations[ids[stations] == wanted] if wanted else stations
    if len(chosen) != 1:
        known = listed(len(stations), lambda number: ids[stations[number]])
        raise InputError(
            "which_station", N_("set STATION to one of: {known}."), nodes.name, known=known
        )
    return int(chosen[0])


def _path(pipes: Table, station: str) -> Ints:
    """At a fork, the greater flow. It ends at the tank, where the grade line breaks."""
    starts, flow = pipes.texts(f.FROM_NODE), pipes.numbers(f.Q_LS)
    pumped = (pipes.texts(m.REGIME) == "pumped") & (flow > 0)
    up_m, down_m = pipes.numbers(m.HEAD_UP_M), pipes.numbers(m.HEAD_DN_M)
    path: list[int] = []
    onward = pumped & (starts == station)
    while onward.any():
        path.append(int(np.where(onward, flow, 0).argmax()))
        pumped[path[-1]] = False
        onward = pumped & (starts == pipes.texts(f.TO_NODE)[path[-1]])
        onward &= np.abs(up_m - down_m[path[-1]]) < 1e-3
    if not path:
        text = N_("no pumped pipe leaves {station}. Give pipes and nodes from the same design.")
        raise InputError("no_main", text, pipes.name, station=station)
    return np.array(path)
