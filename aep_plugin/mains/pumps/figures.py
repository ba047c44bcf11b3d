"""The figures, warnings and summary of the pumps that were chosen."""

from __future__ import annotations

from dataclasses import asdict

import numpy as np

from ...core.api import N_, Outputs, Progress, tr
from ...core.declarations import Result
from ..costs import ENERGY_KWH
from .criteria import WAYS
from .curve import CURVES
from .fields import Side
from .selection import Candidate
from .station import WholeStation
from .station_fields import Building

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
SHAFT_KW = Result("SHAFT_KW", N_("Power that one pump takes (kW)"))
MOTOR_KW = Result("MOTOR_KW", N_("Rating of each motor (kW)"))
HALL_HEIGHT_M = Result("HALL_HEIGHT_M", N_("Height of the machine hall (m)"))
PIT_M = Result("PIT_M", N_("Depth of the pit (m)"))
CRANE_T = Result("CRANE_T", N_("Capacity of the crane (t)"))
_OF_DUTY = (CHOSEN_MODEL, RUNNING, DUTY_M3H, DUTY_HEAD_M, ENERGY_KWH)
_OF_BUILDING = (SUMP_M3, HALL_LENGTH_M, HALL_WIDTH_M, BUILDING, HALL_HEIGHT_M, PIT_M, CRANE_T)
FIGURES = (*_OF_DUTY, HIGHEST_AXIS_M, NPSH_SPARE_M, *_OF_BUILDING, SHAFT_KW, MOTOR_KW)


def station_figures(station: WholeStation, progress: Progress) -> Outputs:
    chosen = station.chosen
    _flag(chosen, progress)
    return _duty(chosen) | _suction(chosen, progress) | _motor(station) | _building(station)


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
    if pumps.pump.is_one_point:
        text = N_(
            "{model} is known at one duty only, and is taken to have a usual curve within 15 % of "
            "that flow. Ask the maker for the curve before ordering."
        )
        progress.warn("one_point", text, CURVES, model=model)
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
    eye_flow, stage_m = pumps.pump.impeller_duty(point.flow / pumps.parallel)
    found.record_figures("impeller", rpm=pumps.pump.rpm, flow=eye_flow, head_m=stage_m)
    found.record_figures(pumped_flow=point.flow, station=main.name, ground_m=main.ground_m)
    main_m = float(main.lift_m(main.flow)) - main.static_m
    found.record_figures(main_loss_m=main_m, submersible=pumps.is_submersible)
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
    loss_m = pumps.system.suction_loss_m(pumps.point.flow, pumps.parallel)
    found.record_figures(suction_loss_m=loss_m)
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


def _motor(station: WholeStation) -> Outputs:
    motor = station.motor
    found = Outputs({MOTOR_KW: motor.rating_kw, SHAFT_KW: motor.shaft_kw})
    found.record_figures(most_kw=motor.most_kw, motor_margin=motor.margin, motor_speed=motor.speed)
    line = tr("Motors: {count} of {rating:g} kW, for pumps that take up to {most:.1f} kW.")
    found.say(
        line.format(count=station.chosen.installed, rating=motor.rating_kw, most=motor.most_kw)
    )
    return found


def _building(station: WholeStation) -> Outputs:
    sump, hall = station.sump, station.hall
    if not (sump and hall):
        line = tr(
            "Borehole: use a submersible pump, hung more than {depth:.1f} m under the ground."
        )
        figures = {**dict.fromkeys(_OF_BUILDING), BUILDING: Building.BOREHOLE.value}
        found = Outputs(figures, [line.format(depth=station.riser_m)])
        found.record_figures(riser_m=station.riser_m)
        return found
    found = Outputs({SUMP_M3: sump.volume_m3, BUILDING: hall.kind.value})
    found[HALL_LENGTH_M], found[HALL_WIDTH_M] = hall.length_m, hall.width_m
    found[HALL_HEIGHT_M], found[PIT_M], found[CRANE_T] = hall.height_m, hall.pit_m, hall.crane_t
    sizes = ("set_length_m", "set_width_m", "set_height_m", "hook_m", "crane_m")
    found.record_figures(**asdict(sump), **{name: getattr(hall, name) for name in sizes})
    found.record_figures(sets=station.chosen.installed, pipework_m=hall.pipework_m)
    if station.chosen.pumps.system.main.has_tank:
        found.record_figures(has_tank=True)
        found.say(tr("The pumps draw from the tank, and need no sump of their own."))
    else:
        found.say(tr("Sump: {volume:.1f} m³.").format(volume=sump.volume_m3))
    line = tr(
        "Machine hall: {HALL_LENGTH_M:.1f} × {HALL_WIDTH_M:.1f} × {HALL_HEIGHT_M:.1f} m inside, "
        "with a pit of {PIT_M:.1f} m and a crane of {CRANE_T:g} t."
    )
    found.say(line.format(**found.values))
    return found


def _known(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None
