"""The chapters of a water hammer and of an air vessel."""

from collections.abc import Iterator
from itertools import count, takewhile

from ...core import fields as f
from ...core.api import N_, Table, tr
from ...core.criteria import describe
from ...core.note.blocks import Block, Heading, Paragraph, chart
from ...core.note.chapter import Chapter, RecordedRun, sentence
from ...core.note.recorded import recorded_grid, result_facts
from ...core.settings import RESULT
from ...hydraulics.chapter import ageing
from ...hydraulics.friction import HeadLossCriteria, Law
from .. import declarations as d
from .. import fields as s
from ..criteria import Event, EventCriteria, RunCriteria
from ..fields import SurgeDevice
from ..history import Quantity
from ..series import CHARTED, Curve, surge_chart
from ..wave_speed import WaveCriteria
from .openings import hammer_opening, vessel_opening
from .workings import air_lines, pump_lines, volume_lines, wave_lines


def _hammer(run: RecordedRun) -> Iterator[Block]:
    yield from _method(run)
    yield from _results(run)


def _vessel(run: RecordedRun) -> Iterator[Block]:
    yield from _method(run)
    if run.number("air_m3"):
        yield from _shell(run)
    yield from _results(run)


def _shell(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Air vessel"))
    yield Paragraph(
        tr(
            "The air is the least, to about 1 %, that keeps every point of the main within its "
            "limits when the pumps stop and when they start. The orifice throttles only the water "
            "that comes back. Depths are above the vessel's floor."
        )
    )
    yield from volume_lines(run)
    caption = tr("Air vessel")
    if len(run.texts("vessels", f.NODE_ID.name)) > 1:
        own = (f.NODE_ID, s.AIR_M3, s.ORIFICE_MM, s.SHELLS, s.SHELL_M3, s.SHELL_D_M, s.SHELL_H_M)
        yield recorded_grid(run, "vessels", tr("Air vessels"), *own)
        caption = tr("The largest vessel")
    sizes = [d.DIAMETER_M, d.HEIGHT_M, *[d.ORIFICE_MM] * bool(run.number("orifice_mm"))]
    levels = (d.HIGH_LEVEL_M, d.RUNNING_LEVEL_M, d.REST_LEVEL_M, d.LOW_LEVEL_M)
    yield result_facts(run, caption, (each.name for each in (d.VOLUME_M3, *sizes, *levels)), 3)


def _method(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    yield Paragraph(
        tr(
            "The run starts from the steady flow, and follows the waves by the method of "
            "characteristics along the profile. Friction keeps its steady factor. Wherever the "
            "head falls to vapour pressure, a cavity grows and then collapses."
        )
    )
    text = tr("The run lasts {time:.4g} s, in steps of {step:.3g} s, on {reaches:.0f} reaches.")
    names = {"time": "run_s", "step": "step_s", "reaches": "reaches_used"}
    yield from map(Paragraph, sentence(text, **{k: run.number(v) for k, v in names.items()}))
    yield from ageing(Law(run.text("headloss_law")), run.criteria(HeadLossCriteria))
    if run.criteria(RunCriteria).check_step:
        yield Paragraph(
            tr("A second run, at half the time step, shows where a peak depends on the step.")
        )
    yield from wave_lines(run)
    if _event(run) is Event.TRIP and run.number("pumps"):
        yield from pump_lines(run)
    if run.number("max_air_m3"):
        yield from air_lines(run)


def _results(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Results"))
    if run.algorithm == "waterhammer":
        heads = (d.HMAX_M, d.HMIN_M, d.VIBERT_HMAX_M, d.VIBERT_HMIN_M)
        yield result_facts(run, tr("Surge"), (each.name for each in heads), 2)
    pipes = (
        f.LAID_M,
        f.DIAM_MM,
        f.WALL_MM,
        s.YOUNG_GPA,
        f.PN_BAR,
        f.V_MS,
        s.CELERITY_MS,
        s.JOUKOWSKY_M,
    )
    found = [s.LEAST_M, s.GREATEST_M, *[s.CAVITY_M3] * bool(run.column("pipes", s.CAVITY_M3).any())]
    yield recorded_grid(run, "pipes", tr("Pipes"), f.PIPE_ID, *pipes, *found)
    devices = (f.NODE_ID, s.DEVICE, s.HMIN_M, s.HMAX_M, *s.OF_DEVICES)
    yield recorded_grid(run, "devices", tr("Protection"), *devices)
    envelope = Table({field: run.column("envelope", field) for field in CHARTED})
    # The flows are left to the run's own chart, so that this one shares its page.
    curves = [curve for curve in _curves(run) if curve.quantity is not Quantity.FLOW]
    yield chart(surge_chart("", envelope, curves), tr("Envelope, and course over time"), 135)


def _event(run: RecordedRun) -> Event:
    return Event(run.settings.text("surge_event", "event"))


def _unused(run: RecordedRun) -> Iterator[str]:
    event, law = _event(run), Law(run.text("headloss_law"))
    devices, is_sizing = run.texts("devices", "kind"), run.algorithm == "sizevessel"
    is_buried, has_vessel = run.criteria(WaveCriteria).buried, SurgeDevice.VESSEL in devices
    used_if: dict[tuple[str, ...], bool] = {
        _starting("valve_", EventCriteria): event.of_valves,
        ("start_time_s",): event is Event.START or is_sizing,
        ("speed_rpm", "efficiency_pct", "inertia_kgm2", "flywheel_kgm2"): event is Event.TRIP,
        ("shutoff_pct", "bypass"): run.number("pumps") > 0,
        ("vessel_air_m3", "vessel_m3", "air_exponent", "vessel_water_m"): has_vessel,
        ("orifice_mm", "orifice_k"): has_vessel or SurgeDevice.TOWER in devices,
        ("with_orifice", "reserve_pct", "slenderness", "standard_shells"): has_vessel,
        ("largest_shell_m3",): has_vessel and run.number("shells") > 1,
        ("air_valve_mm", "air_release_mm"): SurgeDevice.AIR_VALVE in devices,
        _starting("soil_", WaveCriteria): is_buried,
        ("wave_ms",): run.criteria(WaveCriteria).wave_ms in run.column("pipes", s.CELERITY_MS),
        _starting("power_", HeadLossCriteria): law is Law.POWER,
        ("age_years", "ageing_mm_year", "viscosity_mm2s"): law.is_darcy,
        **{(name,): name == law.roughness_field for name in ("rough_mm", "hw_c", "manning_n")},
    }
    return (name for names, used in used_if.items() if not used for name in names)


def _starting(prefix: str, criteria: type) -> tuple[str, ...]:
    return tuple(name for name in describe(criteria) if name.startswith(prefix))


def _names(run: RecordedRun, table: str) -> list[str]:
    return run.settings.names(f"{RESULT}.{table}")


def _curves(run: RecordedRun) -> Iterator[Curve]:
    for table in takewhile(lambda name: _names(run, name), (f"curve{n}" for n in count())):
        quantity, place = (run.texts(table, name)[0] for name in ("quantity", "place"))
        samples = (run.numbers(table, name) for name in ("time_s", "values"))
        yield Curve(Quantity(quantity), place, *samples)


CHAPTERS = (
    Chapter("waterhammer", N_("Water hammer"), _hammer, _unused, opening=hammer_opening),
    Chapter("sizevessel", N_("Surge protection"), _vessel, _unused, opening=vessel_opening),
)
