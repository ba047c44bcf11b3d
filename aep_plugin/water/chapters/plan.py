"""The chapter on a planned scheme: why these tanks and zones, and then how the pipes were sized."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import N_, counted, listed, tr
from ...core.criteria import describe
from ...core.note.blocks import Block, Bullets, Column, Formula, Grid, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun
from ...core.note.worked import worked
from .. import fields as w
from ..checks import ServiceCriteria
from ..demand.storage import StorageCriteria
from ..planning import fields as p
from ..planning.criteria import SchemeCriteria
from ..village.criteria import VillageCriteria
from .design import design_sections, design_sentences, unused_in_design
from .village import unused_in_village, village_opening, village_sections


def _opening(run: RecordedRun) -> Iterator[str]:
    if len(run.numbers("village", "day_ls")):
        yield from village_opening(run)
        return
    if not (said := list(design_sentences(run))):
        return
    tanks = {*run.texts("zones", p.FED_FROM.name)}
    text = tr("The town is supplied from {tanks}, in {zones}.")
    zones = len(run.column("zones", f.ZONE))
    yield text.format(
        tanks=counted(len(tanks), N_("one tank"), N_("{count:.0f} tanks")),
        zones=counted(zones, N_("one pressure zone"), N_("{count:.0f} pressure zones")),
    )
    devices = [
        counted(count, one, many)
        for count, one, many in (
            (_figure(run, "valves"), N_("one reducing valve"), N_("{count:.0f} reducing valves")),
            (_figure(run, "boosters"), N_("one booster"), N_("{count:.0f} boosters")),
        )
        if count
    ]
    yield from [tr("These zones take {devices}.").format(devices=listed(devices))] * bool(devices)
    yield from said


def _plan(run: RecordedRun) -> Iterator[Block]:
    if len(run.numbers("village", "day_ls")):
        yield from village_sections(run)
        return
    yield from _method(run)
    yield from _tanks(run)
    yield from _zones(run)
    yield from _costs(run)
    yield from design_sections(run)


def _figure(run: RecordedRun, name: str, section: str = "plan") -> float:
    return run.terms(section, name)[0]


def _method(run: RecordedRun) -> Iterator[Block]:
    rules, service = run.criteria(SchemeCriteria), run.criteria(ServiceCriteria)
    yield Heading(tr("Choice of the scheme"))
    text = tr(
        "Of {streets:.1f} km of streets, {unlaid:.1f} km get no pipe, since nobody lives on them. "
        "Feeders and transfer mains add {mains:.1f} km. The tanks, the zones and their supplies "
        "are the cheapest that a search found, under these rules."
    )
    lengths = {name: _figure(run, f"{name}_m") / 1000 for name in ("streets", "unlaid", "mains")}
    yield Paragraph(text.format(**lengths))
    zones = tr(
        "A reducing valve serves at least {people:g} people, and water passes at most {series} "
        "of them. A street between two zones is shut by a valve, with homes fed on each side."
    )
    houses = tr(
        "A connection under more than {most:g} m at rest has a reducing valve of its own. That "
        "concerns {share:.1f} % of the people, for an aim of at most {aim:g} %."
    )
    share = 100 * _figure(run, "high_people") / max(_figure(run, "people"), 1)
    lines = [zones.format(people=rules.zone_people, series=rules.valves_in_series)]
    if service.max_pressure_m:
        words = {"most": service.max_pressure_m, "share": share, "aim": rules.house_valves_pct}
        lines.append(houses.format(**words))
    if np.isfinite(worst := _figure(run, "outage_people")):
        text = tr(
            "One broken pipe leaves at most {limit:g} people under {least:g} m at the peak hour, "
            "wherever the streets offer a second way. The worst on a trunk leaves {worst:.0f}."
        )
        lines.append(
            text.format(limit=rules.outage_people, least=rules.house_pressure_m, worst=worst)
        )
    yield Bullets(lines)


def _sized_apart(run: RecordedRun) -> list[float]:
    """Gives the volumes of the chapter on storage, if it sizes all these tanks."""
    sized = {each.name: each.number("standard_m3") for each in run.others("sizetank")}
    names = run.texts("sites", f.NODE_ID.name)
    return [sized[name] for name in names] if set(names) <= set(sized) else []


def _tanks(run: RecordedRun) -> Iterator[Block]:
    day_m3, storage = run.numbers("sites", "day_m3"), run.criteria(StorageCriteria)
    if not len(day_m3):
        return
    yield Heading(tr("Tanks"))
    if volumes := _sized_apart(run):
        text = tr("Each tank serves zones of its own. The chapter on storage finds its volume.")
        yield Paragraph(text)
    else:
        text = tr(
            "Each tank serves zones of its own. Its volume is the next standard size, for an "
            "inflow of {hours:g} h a day."
        )
        yield Paragraph(text.format(hours=storage.pump_hours))
        legend = tr("s: swing of the hourly balance; D: peak day (m³); F: fire reserve (m³)")
        yield Formula("V = s D + F", legend)
        swing, needed = run.terms("sites", "swing", "needed_m3")
        name = tr("Tank {name}").format(name=run.texts("sites", f.NODE_ID.name)[0])
        numbers = swing, day_m3[0], storage.fire_m3
        yield worked("V", "$ × $ + $", *numbers, gives=needed, unit="m³", of=name)
    columns = run.columns("sites", f.NODE_ID, f.GROUND_M, p.TOWER_M, f.FLOOR_M, f.OVERFLOW_M)
    columns.append(Column(tr("Peak day (m³)"), day_m3, 0))
    columns.append(Column(tr(f.VOLUME_M3.alias), volumes or run.column("sites", f.VOLUME_M3), 0))
    yield Grid(tr("Sites and levels of the tanks"), columns)


def _zones(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Pressure zones"))
    shown = (f.ZONE, p.FED_FROM, p.FED_BY, p.REST_M, w.SERVED_POP, p.LOW_M, p.HIGH_M, p.LEAST_M)
    columns = run.columns("zones", *shown, p.MOST_M, p.HIGH_POP, totals=(w.SERVED_POP, p.HIGH_POP))
    columns = [replace(each, decimals=0) if each.total else each for each in columns]
    yield Grid(tr("Level and supply of each zone"), columns)


def _costs(run: RecordedRun) -> Iterator[Block]:
    if len(totals := run.numbers("rivals", "total")) < 2:
        return
    yield Heading(tr("Schemes compared"))
    yield Paragraph(
        tr(
            "The schemes are weighed before their pipes are sized, with round prices for the "
            "pipes, tanks, mains, valves and boosters, and with the energy of the years to come. "
            "Only their differences count: the bill of quantities prices the works."
        )
    )
    floors = [each.replace("; ", tr("; ")) for each in run.texts("rivals", "floors")]
    columns = [
        Column(tr("Floors of the tanks (m)"), floors),
        Column(tr("Zones"), run.numbers("rivals", "zones"), 0),
        Column(tr(p.HIGH_POP.alias), run.numbers("rivals", "high_people"), 0),
        Column(run.priced(tr("Adds")), totals - totals[0], 0),
        Column(tr("Adds (%)"), 100 * (totals / totals[0] - 1), 1),
    ]
    yield Grid(tr("The best schemes found, the one chosen first"), columns)


def _unused(run: RecordedRun) -> Iterator[str]:
    if len(run.numbers("village", "day_ls")):
        return unused_in_village(run)
    unused = (*unused_in_design(run), *describe(VillageCriteria))
    unused += ("pump_hours", "pump_start_h") if _sized_apart(run) else ()
    return (name for name in unused if name != "zone_loss_m")


CHAPTERS = (Chapter("planwater", N_("Water scheme"), _plan, _unused, opening=_opening),)
