"""Puts the pumps into a layout, and trips or starts them."""

import math

import numpy as np

from ..core.api import N_, NODE, Progress
from ..water.link_curves import PowerPump
from ..water.model import SolverKind
from .criteria import Event, Scenario
from .estimates import usual_inertia
from .layout import SurgeLayout
from .links import LinkLaw, PumpLink, StoppedPump, Valve

_LEAST_LIFT_M = 1.0
_LEAST_SHUTOFF_SHARE = 1.01


def add_pumps(layout: SurgeLayout, scenario: Scenario, progress: Progress) -> list[PumpLink]:
    """Returns the pumps that an event operates: the ones that the user marked, or else all."""
    pumps = [*_at_sources(layout, scenario, progress), *_in_line(layout, scenario)]
    layout.links += pumps
    if scenario.protection.bypass:
        layout.links += [Valve(pump.up, pump.down, one_way=True) for pump in pumps]
    chosen = [
        pump
        for pump in pumps
        if any(layout.main.chosen[layout.nodes[node].origin] for node in (pump.up, pump.down))
    ]
    return chosen or pumps


def operate_pumps(
    layout: SurgeLayout, pumps: list[PumpLink], scenario: Scenario, progress: Progress
) -> None:
    event = scenario.event
    if not pumps:
        text = N_(
            "no pump is running, so nothing is operated. Give a source node its supply_ls, or "
            "set EVENT to close the valves."
        )
        progress.warn("no_pump", text)
    for pump in pumps:
        layout.operated.append(pump.down)
        if event.event is Event.TRIP:
            pump.watts = _duty_watts(layout, pump, scenario)
            pump.run_down_s = _run_down_s(layout, pump, scenario, progress)
            layout.manoeuvre_s = max(layout.manoeuvre_s, 3 * pump.run_down_s)
        elif event.event is Event.START:
            pump.law, pump.speed = LinkLaw((0, event.start_time_s), (0, 1)), 0.0
            layout.manoeuvre_s = event.start_time_s
        else:
            layout.links[layout.links.index(pump)] = StoppedPump(**vars(pump))


def _at_sources(layout: SurgeLayout, scenario: Scenario, progress: Progress) -> list[PumpLink]:
    running, pumps = layout.main.running, []
    for node in np.flatnonzero(
        (running.supply > 0) & ~running.springs & ~running.solution.cut_off
    ).tolist():
        at, suction_m = layout.nodes[node], running.suction_m[node]
        if np.isnan(suction_m):
            text = N_("the source has no level_m, so it is taken to pump from the ground.")
            progress.warn("no_suction", text, NODE, at.origin)
            suction_m = layout.main.network.ground_m[at.origin]
        if at.head_m - suction_m < _LEAST_LIFT_M:
            text = N_("this flow needs no pump, and one of 1 m is assumed. Check level_m.")
            progress.warn("no_lift", text, NODE, at.origin)
            suction_m = at.head_m - _LEAST_LIFT_M
        sump = layout.twin(node, suction_m)
        pumps.append(_pump(layout, sump, node, running.supply[node], np.nan, scenario))
    return pumps


def _in_line(layout: SurgeLayout, scenario: Scenario) -> list[PumpLink]:
    model, pumps = layout.model, []
    for link in np.flatnonzero((model.kind == SolverKind.PUMP) & layout.wet & (layout.flow > 0)):
        curve, speed = model.curves[int(link)], np.nan_to_num(model.setting[link], nan=1.0)
        shutoff_m = np.nan if isinstance(curve, PowerPump) else curve.shutoff_m * speed**2
        up, down = layout.ends[:, link].tolist()
        pumps.append(_pump(layout, up, down, layout.flow[link], shutoff_m, scenario))
    return pumps


def _pump(
    layout: SurgeLayout, up: int, down: int, flow: float, shutoff_m: float, scenario: Scenario
) -> PumpLink:
    """Gives the pump a parabola through its duty point."""
    lift_m = layout.nodes[down].head_m - layout.nodes[up].head_m
    if np.isnan(shutoff_m):
        shutoff_m = lift_m * scenario.event.shutoff_pct / 100
    flow, shutoff_m = float(flow), float(max(shutoff_m, _LEAST_SHUTOFF_SHARE * lift_m))
    return PumpLink(up, down, flow, flow, shutoff_m, (shutoff_m - lift_m) / flow**2)


def _duty_watts(layout: SurgeLayout, pump: PumpLink, scenario: Scenario) -> float:
    lift_m = max(layout.nodes[pump.down].head_m - layout.nodes[pump.up].head_m, _LEAST_LIFT_M)
    return scenario.water.weight * pump.flow * lift_m / (scenario.event.efficiency_pct / 100)


def _run_down_s(
    layout: SurgeLayout, pump: PumpLink, scenario: Scenario, progress: Progress
) -> float:
    """Gives I ω² / P, the time in which the duty torque would stop the pump."""
    event, up, down = scenario.event, layout.nodes[pump.up], layout.nodes[pump.down]
    own = np.fmax(*layout.main.fittings.inertia[[up.origin, down.origin]])
    inertia = event.inertia_kgm2 if np.isnan(own) else float(own)
    if inertia is None:
        inertia = usual_inertia(pump.watts / 1000, event.speed_rpm)
        text = N_(
            "the inertia is estimated as {inertia:.3g} kg·m², and may be half or twice that. Ask "
            "the maker, and set INERTIA_KGM2 and SPEED_RPM."
        )
        progress.warn("inertia_assumed", text, NODE, down.origin, inertia=inertia)
    return (inertia + event.flywheel_kgm2) * (event.speed_rpm * math.pi / 30) ** 2 / pump.watts
