"""The tables, figures and summary of a pumping station."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

import numpy as np

from ...core import fields as f
from ...core.i18n import N_, tr
from ...core.job import Job, Output, write_chart
from ...core.problems import OK, Rule
from .. import fields as m
from ..columns import Columns
from . import fields as p
from .building import Hall, Sump
from .chart import chart_table, pump_chart
from .criteria import WAYS, StationCriteria, Way
from .curve import CURVES, impeller_kind
from .duty import Point
from .pipework import SIDES, Pipework
from .selection import Candidate

_MOST_RANKED = 50


def write_station(job: Job, ranking: Sequence[Candidate]) -> None:
    chosen = ranking[0]
    pumps = chosen.pumps
    tables = {
        "ranking": _ranking(job, ranking[:_MOST_RANKED]),
        "duty": _duties(job, chosen.duties),
        "ways": _ways(job, chosen),
        "losses": _losses(pumps.system.pipework),
    }
    for name, table in tables.items():
        job.record.put_all(f"result.{name}", {field.name: table[field] for field in table})
        if job.wants(f"OUTPUT_{name.upper()}"):
            job.write(f"OUTPUT_{name.upper()}", Output(table))
    _flag(job, chosen)
    axis_m = chosen.axis_m
    _report_duty(job, chosen)
    _report_suction(job, chosen, axis_m)
    _report_building(job, chosen, axis_m)
    lines = chart_table(chosen, axis_m)
    job.record.put_all("result.chart", lines)
    if job.wants("OUTPUT_CHART"):
        write_chart(job, "OUTPUT_CHART", pump_chart(pumps.pump.model, lines))


def _codes(job: Job, found: Sequence[Rule], otherwise: str | None = OK) -> str | None:
    return job.codes(dict.fromkeys(found, np.ones(1, dtype=bool)), 1, otherwise)[0]


def _points(job: Job, points: Sequence[Point]) -> Columns:
    def column(name: str) -> Any:
        return np.array([getattr(point, name) for point in points])

    return {
        p.Q_M3H: 3600 * column("flow"),
        p.EACH_M3H: 3600 * column("flow") / column("running"),
        f.HMT_M: column("head_m"),
        p.EFF_PCT: 100 * column("efficiency"),
        p.BEST_PCT: 100 * column("best_share"),
        m.DRAWN_KW: column("power_kw"),
        p.NPSHR_M: column("npshr_m"),
        p.AXIS_M: column("highest_axis_m"),
        p.HOURS: column("hours"),
        m.ENERGY_KWH: column("energy_kwh"),
        f.STATUS: [_codes(job, point.broken) for point in points],
    }


def _ranking(job: Job, ranking: Sequence[Candidate]) -> Columns:
    sets = [candidate.pumps for candidate in ranking]
    speeds = [each.pump.specific_speed(each.point.flow / each.parallel) for each in sets]
    return {
        p.RANK: np.arange(len(sets)) + 1,
        p.MODEL: [each.pump.model for each in sets],
        p.PARALLEL: [each.parallel for each in sets],
        p.SERIES: [each.series for each in sets],
        p.STANDBY: [each.criteria.standby_pumps for each in sets],
        p.WAY: [each.way.value for each in sets],
        **_points(job, [each.point for each in sets]),
        p.AXIS_M: [candidate.highest_axis_m for candidate in ranking],
        p.NS: speeds,
        p.IMPELLER: list(map(impeller_kind, speeds)),
        m.CAPITAL: [candidate.capital for candidate in ranking],
        m.YEAR_COST: [candidate.yearly_cost for candidate in ranking],
        f.ADVICE: [_codes(job, candidate.advice, None) for candidate in ranking],
    }


def _duties(job: Job, duties: Sequence[Point]) -> Columns:
    table = {p.RUNNING: [point.running for point in duties], **_points(job, duties)}
    return {field: v for field, v in table.items() if field not in (p.HOURS, m.ENERGY_KWH)}


def _ways(job: Job, chosen: Candidate) -> Columns:
    pumps = chosen.pumps
    table = _points(job, list(pumps.ways.values()))
    ratio = np.array([point.ratio for point in pumps.ways.values()])
    way = np.array([way.value for way in pumps.ways])
    return {
        p.WAY: way,
        m.CHOSEN: way == pumps.way.value,
        p.RATIO: ratio,
        p.RPM: pumps.pump.rpm * np.where(way == Way.SPEED.value, ratio, 1),
        p.WHEEL_MM: pumps.pump.impeller_mm * np.where(way == Way.TRIM.value, ratio, 1),
        p.VALVE_M: np.where(
            way == Way.THROTTLE.value, table[f.HMT_M] - pumps.wanted_head_m, np.nan
        ),
        **table,
    }


def _losses(pipework: Pipework) -> Columns:
    fittings = pipework.fittings
    return {
        p.SIDE: [SIDES[side] for side in fittings.side],
        p.FITTING: fittings.name,
        p.COUNT: np.nan_to_num(fittings.count, nan=1),
        p.SETTING: fittings.setting,
        f.DIAM_MM: pipework.diam_mm,
        p.Q_M3H: 3600 * pipework.flow,
        f.V_MS: pipework.velocity_ms,
        p.K: pipework.k,
        f.HLOSS_M: pipework.loss_m,
    }


def _flag(job: Job, chosen: Candidate) -> None:
    model = chosen.pumps.pump.model
    job.log.locators["pump"] = lambda rows: model
    job.status("pump", dict.fromkeys(chosen.pumps.point.broken, np.ones(1, dtype=bool)), 1)
    job.advice("pump", dict.fromkeys(chosen.advice, np.ones(1, dtype=bool)), 1)
    pumps = chosen.pumps
    if not pumps.pump.efficiency_at(pumps.point.flow / pumps.parallel) > 0:
        text = N_("{model} has no efficiency at its duty, so EFFICIENCY_PCT is taken.")
        job.log.warn("no_efficiency", text, CURVES, model=model)
    if pumps.criteria.adjustment not in (None, pumps.way):
        job.log.warn(
            "other_way", N_("ADJUSTMENT cannot give the wanted flow, so another way is shown.")
        )


def _report_duty(job: Job, chosen: Candidate) -> None:
    pumps, free = chosen.pumps, chosen.duties[-1]
    main, point = pumps.system.main, pumps.point
    job.result("CHOSEN_MODEL", pumps.pump.model)
    job.result("RUNNING", pumps.parallel)
    job.result("DUTY_M3H", _known(3600 * free.flow))
    job.result("DUTY_HEAD_M", _known(free.head_m))
    job.result("ENERGY_KWH", point.energy_kwh)
    wanted = {"flow": 3600 * main.flow, "head": pumps.wanted_head_m}
    recorded = {"wanted_m3h": wanted["flow"], "wanted_head_m": wanted["head"]}
    job.record.put_all("result", {**recorded, "static_m": main.static_m, "level_m": main.level_m})
    line = tr(
        "For {flow:.1f} m³/h at {head:.2f} m: {model}, {parallel} in parallel, {series} in series, "
        "{standby} on standby."
    )
    counts = {"parallel": pumps.parallel, "series": pumps.series}
    job.summarise(
        line.format(
            model=pumps.pump.model, standby=pumps.criteria.standby_pumps, **wanted, **counts
        )
    )
    line = tr("{way}: {flow:.1f} m³/h at {head:.2f} m, {power:.1f} kW, {energy:.0f} kWh a year.")
    running = {"flow": 3600 * point.flow, "head": point.head_m, "power": point.power_kw}
    job.summarise(line.format(way=tr(WAYS[pumps.way]), energy=point.energy_kwh, **running))


def _report_suction(job: Job, chosen: Candidate, axis_m: float) -> None:
    pumps = chosen.pumps
    margin_m = pumps.point.highest_axis_m + pumps.criteria.npsh_margin_m - axis_m
    job.result("HIGHEST_AXIS_M", _known(chosen.highest_axis_m))
    job.result("NPSH_SPARE_M", _known(margin_m))
    sizes = {f"{side}_mm": mm for side, mm in zip(SIDES, pumps.system.pipework.side_mm)}
    job.record.put_all("result", {"axis_m": axis_m, "npshr_m": pumps.point.npshr_m, **sizes})
    if np.isnan(margin_m):
        text = N_("{model} has no NPSH at its duty, so cavitation is not checked. Fill npshr_m.")
        job.log.warn("no_npsh", text, CURVES, model=pumps.pump.model)
        return
    if axis_m > chosen.highest_axis_m + 1e-6:
        text = N_("Running alone or not adjusted, a pump needs its axis at {axis:.2f} m or lower.")
        job.log.warn("axis_too_high", text, axis=chosen.highest_axis_m)
    line = tr(
        "Pump axis at {axis:.2f} m, {lift:+.2f} m from the water. NPSH margin: {margin:.2f} m."
    )
    job.summarise(
        line.format(axis=axis_m, lift=axis_m - pumps.system.main.level_m, margin=margin_m)
    )


def _report_building(job: Job, chosen: Candidate, axis_m: float) -> None:
    main, criteria = chosen.pumps.system.main, job.criteria(StationCriteria)
    if main.is_borehole:
        job.result("BUILDING", "borehole")
        for name in ("SUMP_M3", "HALL_LENGTH_M", "HALL_WIDTH_M"):
            job.result(name, None)
        line = tr(
            "Borehole: use a submersible pump, hung more than {depth:.1f} m under the ground."
        )
        job.summarise(line.format(depth=main.ground_m - main.level_m))
        return
    sump, hall = Sump.of(chosen.pumps.point.flow, criteria), Hall.of(chosen, axis_m, criteria)
    job.result("SUMP_M3", sump.volume_m3)
    job.result("HALL_LENGTH_M", hall.length_m)
    job.result("HALL_WIDTH_M", hall.width_m)
    job.result("BUILDING", hall.kind)
    sets = {"set_length_m": hall.set_length_m, "set_width_m": hall.set_width_m}
    job.record.put_all("result", {**asdict(sump), **sets})
    line = tr("Sump: {volume:.1f} m³. Machine hall: {length:.1f} × {width:.1f} m inside.")
    job.summarise(line.format(volume=sump.volume_m3, length=hall.length_m, width=hall.width_m))


def _known(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None
