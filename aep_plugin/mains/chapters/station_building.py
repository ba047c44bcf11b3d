"""The section on a pumping station's sump and machine hall."""

from collections.abc import Iterator

import numpy as np

from ...core.i18n import tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph, facts, shown
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ..pumps.criteria import StationCriteria
from ..pumps.station_fields import BUILDINGS, Building


def building(run: RecordedRun) -> Iterator[Block]:
    criteria = run.criteria(StationCriteria)
    if has_tank := run.number("has_tank") == 1:
        yield Heading(tr("Machine hall"))
        yield Paragraph(tr("The pumps draw from the tank, and need no sump of their own."))
    else:
        yield Heading(tr("Sump and machine hall"))
        yield from _sump(run, criteria)
    yield from _hall(run, criteria)
    yield facts(
        tr("Building"),
        (tr("Type of building"), tr(BUILDINGS[Building(run.text("building"))]), None),
        (tr("Depth of the pit (m)"), run.number("pit_m") or np.nan, 2),
        (tr("Capacity of the crane (t)"), run.number("crane_t"), None),
        (tr("Area of the sump (m²)"), np.nan if has_tank else run.number("area_m2"), 1),
    )


def _sump(run: RecordedRun, criteria: StationCriteria) -> Iterator[Block]:
    legend = tr("V: useful, safety and alarm volumes; S: area; a: alarm depth")
    yield Formula("V = Q t / 4 + Q t / 2 + S a", legend)
    passed = run.number("pumped_flow"), 60 * criteria.sump_time_min
    numbers = *passed, *passed, run.number("area_m2"), criteria.alarm_depth_m
    volume = run.number("sump_m3")
    yield worked("V", "$ × $ / 4 + $ × $ / 2 + $ × $", *numbers, gives=volume, unit="m³")
    text = tr(
        "The useful volume lies above the lowest water level, for which the pumps are chosen. "
        "The safety volume stays under it, and keeps the suction pipes submerged."
    )
    yield Paragraph(text)


def _hall(run: RecordedRun, criteria: StationCriteria) -> Iterator[Block]:
    legend = tr(
        "L, B: length and width of the hall; n: sets, each l long and b wide; e: aisle; d: gap at "
        "the wall; m: erection bay; t: pipework"
    )
    yield Formula("L = n b + (n − 1) e + 2 d + m,   B = l + t + 2 d", legend)
    count, length, width = map(run.number, ("sets", "set_length_m", "set_width_m"))
    gap = criteria.aisle_m if criteria.wall_gap_m is None else criteria.wall_gap_m
    along = count, width, count - 1, criteria.aisle_m, gap, criteria.bay_m
    long_m, wide_m = run.number("hall_length_m"), run.number("hall_width_m")
    yield worked("L", "$ × $ + $ × $ + 2 × $ + $", *along, gives=long_m, unit="m")
    across = length, run.number("pipework_m"), gap
    yield worked("B", "$ + $ + 2 × $", *across, gives=wide_m, unit="m")
    hook, crane, height = map(run.number, ("hook_m", "crane_m", "hall_height_m"))
    if np.isfinite(hook):
        legend = tr(
            "H: height of the hall, raised to a standard one; a: height of the hook, which lifts "
            "a set clear of its plinth; b: trolley and beam"
        )
        yield Formula("H ≥ a + b", legend)
        unit = f"m ≤ {shown(height, 1, '.')} m"
        yield worked("a + b", "$ + $", hook, crane, gives=hook + crane, unit=unit)
