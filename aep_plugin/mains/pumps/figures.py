"""The figures, warnings and summary of the pumps that were chosen."""

from __future__ import annotations

from dataclasses import asdict

import numpy as np

from ...core.api import N_, Outputs, Progress, tr
from ...core.declarations import Result
from ..costs import ENERGY_KWH
from .building import Building, Hall, Sump
from .criteria import WAYS, StationCriteria
from .curve import CURVES
from .fields import Side
from .selection import Candidate

CHOSEN_MODEL = Result("CHOSEN_MODEL", N_("Model"), str)
RUNNING = Result("RUNNING", N_("Pumps running"))
DUTY_M3H = Result("DUTY_M3H", N_("Duty flow before adjustment (m³/h)"))
DUTY_HEAD_M = Result("DUTY_HEAD_M", N_("Duty head before adjustment (m)"))
HIGHEST_AXIS_M = Result("HIGHEST_AXIS_M", N_("Highest axis level (m)"))
NPSH_SPARE_M = Result("NPSH_SPARE_M", N_("NPSH available less required (m)"))
SUMP_M3 = Result("SUMP_M3", N_("Volume of the sump (m³)"))
HALL_LENGTH_M = Result("HALL_LENGTH_M", N_("Length of the machine hall (m)"))
HALL_WIDTH_M = Result("HALL_WIDTH_M", N_("Width of the machine hall (m)"))
BUILDING = Result("BUILDING", N_("Type of building"), str)
_OF_DUTY = (CHOSEN_MODEL, RUNNING, DUTY_M3H, DUTY_HEAD_M, ENERGY_KWH)
_OF_BUILDING = (SUMP_M3, HALL_LENGTH_M, HALL_WIDTH_M, BUILDING)
FIGURES = (*_OF_DUTY, HIGHEST_AXIS_M, NPSH_SPARE_M, *_OF_BUILDING)


def station_figures(chosen: Candidate, criteria: StationCriteria, progress: Progress) -> Outputs:
    _flag(chosen, progress)
    return _duty(chosen) | _suction(chosen, progress) | _building(chosen, criteria)


def _flag(chosen: Candidate, progress: Progress) -> None:
    pumps, model, one = chosen.pumps, chosen.pumps.pump.model, np.ones(1, dtype=bool)
    progress.locators["pump"] = lambda rows: model
    progress.status("pump", dict.fromkeys(pumps.point.broken, one), 1)
    progress.advice("pump", dict.fromkeys(chosen.advice, one), 1)
    if not pumps.pump.efficiency_at(pumps.point.flow / pumps.parallel) > 0:
        text = N_("{model} has no efficiency at its duty, so EFFICIENCY_PCT is taken.")
        progress.warn("no_efficiency", text, CURVES, model=model)
    elif not pumps.pump.efficiency_is_given(pumps.point.flow / pumps.parallel):
        text = N_("{model} has one efficiency, given far from its duty. The energy is a guess.")
        progress.warn("lone_efficiency", text, CURVES, model=model)
    if pumps.criteria.adjustment not in (None, pumps.way):
        text = N_("ADJUSTMENT cannot give the wanted flow, so another way is shown.")
        progress.warn("other_way", text)


def _duty(chosen: Candidate) -> Outputs:
    pumps, free = chosen.pumps, chosen.duties[-1]
    main, point, model = pumps.system.main, pumps.point, pumps.pump.model
    found = Outputs({CHOSEN_MODEL: model, RUNNING: pumps.parallel, ENERGY_KWH: point.energy_kwh})
    found[DUTY_M3H], found[DUTY_HEAD_M] = _known(3600 * free.flow), _known(free.head_m)
    flow, head = 3600 * main.flow, pumps.wanted_head_m
    found.record_figures(energy_price=pumps.economics.energy_price, level_m=main.level_m)
    found.record_figures(tariff=pumps.economics.has_tariff)
    found.record_figures(wanted_m3h=flow, wanted_head_m=head, static_m=main.static_m)
    line = tr(
        "For {flow:.1f} m³/h at {head:.2f} m: {model}, {parallel} in parallel, {series} in series, "
        "{standby} on standby."
    )
    counts = {"parallel": pumps.parallel, "series": pumps.series}
    standby = pumps.criteria.standby_pumps
    found.say(line.format(flow=flow, head=head, model=model, standby=standby, **counts))
    line = tr("{way}: {flow:.1f} m³/h at {head:.2f} m, {power:.1f} kW, {energy:.0f} kWh a year.")
    running = {"flow": 3600 * point.flow, "head": point.head_m, "power": point.power_kw}
    found.say(line.format(way=tr(WAYS[pumps.way]), energy=point.energy_kwh, **running))
    return found


def _suction(chosen: Candidate, progress: Progress) -> Outputs:
    pumps, axis_m = chosen.pumps, chosen.axis_m
    margin_m = pumps.point.highest_axis_m + pumps.criteria.npsh_margin_m - axis_m
    found = Outputs({HIGHEST_AXIS_M: _known(chosen.highest_axis_m), NPSH_SPARE_M: _known(margin_m)})
    sizes = {f"{side}_mm": mm for side, mm in zip(Side, pumps.system.pipework.side_mm)}
    found.record_figures(axis_m=axis_m, npshr_m=pumps.point.npshr_m, **sizes)
    if np.isnan(margin_m):
        text = N_("{model} has no NPSH at its duty, so cavitation is not checked. Fill npshr_m.")
        progress.warn("no_npsh", text, CURVES, model=pumps.pump.model)
        return found
    if any(np.isfinite(point.flow) and np.isnan(point.npshr_m) for point in chosen.duties):
        text = N_(
            "running alone or not adjusted, {model} passes its last npshr_m, so cavitation is not "
            "checked then. Fill npshr_m over the whole curve."
        )
        progress.warn("short_npsh", text, CURVES, model=pumps.pump.model)
    if axis_m > chosen.highest_axis_m + 1e-6:
        text = N_("Running alone or not adjusted, a pump needs its axis at {axis:.2f} m or lower.")
        progress.warn("axis_too_high", text, axis=chosen.highest_axis_m)
    line = tr(
        "Pump axis at {axis:.2f} m, {lift:+.2f} m from the water. NPSH margin: {margin:.2f} m."
    )
    found.say(line.format(axis=axis_m, lift=axis_m - pumps.system.main.level_m, margin=margin_m))
    return found


def _building(chosen: Candidate, criteria: StationCriteria) -> Outputs:
    main = chosen.pumps.system.main
    if main.is_borehole:
        line = tr(
            "Borehole: use a submersible pump, hung more than {depth:.1f} m under the ground."
        )
        figures = {**dict.fromkeys(_OF_BUILDING), BUILDING: Building.BOREHOLE.value}
        return Outputs(figures, [line.format(depth=main.ground_m - chosen.axis_m)])
    sump, hall = Sump.of(chosen.pumps.point.flow, criteria), Hall.of(chosen, criteria)
    found = Outputs({SUMP_M3: sump.volume_m3, BUILDING: hall.kind.value})
    found[HALL_LENGTH_M], found[HALL_WIDTH_M] = hall.length_m, hall.width_m
    found.record_figures(
        **asdict(sump), set_length_m=hall.set_length_m, set_width_m=hall.set_width_m
    )
    line = tr("Sump: {volume:.1f} m³. Machine hall: {length:.1f} × {width:.1f} m inside.")
    found.say(line.format(volume=sump.volume_m3, length=hall.length_m, width=hall.width_m))
    return found


def _known(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None
