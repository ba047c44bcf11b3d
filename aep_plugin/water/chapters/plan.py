"""The chapter on a planned scheme: why these tanks and zones, and then how the pipes were sized."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import N_, tr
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
from .design import design_sections, unused_in_design
from .village import unused_in_village, village_sections

_PARTS = {
    "pipes": N_("Pipes and trenches"),
    "tanks": N_("Tanks and towers"),
    "mains": N_("Mains to further tanks"),
    "devices": N_("Reducing valves and boosters"),
    "house_valves": N_("Valves on connections"),
    "energy": N_("Present cost of the energy"),
}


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


def _tanks(run: RecordedRun) -> Iterator[Block]:
    day_m3, storage = run.numbers("sites", "day_m3"), run.criteria(StorageCriteria)
    if not len(day_m3):
        return
    yield Heading(tr("Tanks"))
    text = tr(
        "Each tank serves zones of its own. Its volume is the next standard size, for an inflow "
        "of {hours:g} h a day. Where a tank has a chapter of its own, that volume prevails."
    )
    yield Paragraph(text.format(hours=storage.pump_hours))
    legend = tr("s: swing of the hourly balance; D: peak day (m³); F: fire reserve (m³)")
    yield Formula("V = s D + F", legend)
    numbers = _figure(run, "swing", "sites"), day_m3[0], storage.fire_m3
    name = tr("Tank {name}").format(name=run.texts("sites", f.NODE_ID.name)[0])
    yield worked(
        "V", "$ × $ + $", *numbers, gives=_figure(run, "needed_m3", "sites"), unit="m³", of=name
    )
    shown = (f.NODE_ID, f.GROUND_M, p.TOWER_M, f.FLOOR_M, f.OVERFLOW_M, f.VOLUME_M3)
    peak_day = Column(tr("Peak day (m³)"), day_m3, 0)
    yield Grid(tr("Sites and levels of the tanks"), [*run.columns("sites", *shown), peak_day])


def _zones(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Pressure zones"))
    shown = (f.ZONE, p.FED_FROM, p.FED_BY, p.REST_M, w.SERVED_POP, p.LOW_M, p.HIGH_M, p.LEAST_M)
    columns = run.columns("zones", *shown, p.MOST_M, p.HIGH_POP, totals=(w.SERVED_POP, p.HIGH_POP))
    yield Grid(tr("Level and supply of each zone"), columns)


def _costs(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Schemes compared"))
    yield Paragraph(
        tr(
            "These sums only weigh one scheme against another, with round prices and the energy "
            "of the years to come. The bill of quantities prices the works."
        )
    )
    amounts = [_figure(run, name, "estimate") for name in _PARTS]
    columns = [Column(tr("Part"), [tr(label) for label in _PARTS.values()])]
    columns.append(Column(run.priced(tr("Cost")), amounts, 0, True))
    yield Grid(tr("Estimated cost of the scheme chosen"), columns)
    if len(totals := run.numbers("rivals", "total")) > 1:
        columns = [
            Column(tr("Floors of the tanks (m)"), run.texts("rivals", "floors")),
            Column(tr("Zones"), run.numbers("rivals", "zones"), 0),
            Column(tr(p.HIGH_POP.alias), run.numbers("rivals", "high_people"), 0),
            Column(run.priced(tr("Estimate before sizing")), totals, 0),
        ]
        yield Grid(tr("The best schemes found, the one chosen first"), columns)


def _unused(run: RecordedRun) -> Iterator[str]:
    if len(run.numbers("village", "day_ls")):
        return unused_in_village(run)
    unused = (*unused_in_design(run), *describe(VillageCriteria))
    return (name for name in unused if name != "zone_loss_m")


CHAPTERS = (Chapter("planwater", N_("Water scheme"), _plan, _unused),)
