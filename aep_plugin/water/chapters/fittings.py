"""The chapters on the fittings of a water network, and on its supply during repairs."""

from collections.abc import Iterator

from ...core import fields as f
from ...core.api import N_, counted, listed, tr
from ...core.note.blocks import Block, Bullets, Formula, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun
from ...core.note.recorded import recorded_grid
from ...core.note.worked import worked
from ...hydraulics.constants import DENSITY, GRAVITY
from ..checks import ServiceCriteria
from ..fittings import fields as p
from ..fittings.criteria import ValveCriteria
from ..fittings.fields import PartKind
from ..segments import fields as s
from ..segments.outages import OutageCriteria
from .network import unused_criteria

_COUNTED = {
    PartKind.VALVE: (N_("one isolating valve"), N_("{count:.0f} isolating valves")),
    PartKind.HYDRANT: (N_("one hydrant"), N_("{count:.0f} hydrants")),
    PartKind.AIR_VALVE: (N_("one air valve"), N_("{count:.0f} air valves")),
    PartKind.WASHOUT: (N_("one washout"), N_("{count:.0f} washouts")),
    PartKind.CONNECTION: (N_("one service connection"), N_("{count:.0f} service connections")),
}


def fitting_sections(run: RecordedRun, heading: str) -> Iterator[Block]:
    """A design that was not asked for its fittings has none of these."""
    kinds = run.texts("fittings", p.PART_KIND.name)
    if not kinds:
        return
    criteria = run.criteria(ValveCriteria)
    yield Heading(heading)
    rules = [
        tr(
            "Isolating valves leave at most {length:g} m of pipe in a segment, which {valves} "
            "valves at most can shut. Every pipe has one at a tank, a pump, a control valve or "
            "the old network, and where three trunks meet."
        ).format(length=criteria.segment_m, valves=criteria.most_valves),
        tr(
            "Beyond what any one of its pipes would, a segment cuts off at most {people:g} people, "
            "and at most a fifth of all. So a repair on a branch does not shut a trunk."
        ).format(people=criteria.spared_people),
        tr(
            "Each crest has an air valve and each dip a washout, from a height of {height:g} m."
        ).format(height=criteria.bump_m),
    ]
    if PartKind.CONNECTION in kinds and (most_m := run.criteria(ServiceCriteria).max_pressure_m):
        text = tr(
            "Each building is joined to the nearest pipe. Its connection has a reducing valve "
            "where the pressure can pass {pressure:g} m at the building, "
            "at its tapping or at the nearer node."
        )
        rules.append(text.format(pressure=most_m))
    yield Bullets(rules)
    yield recorded_grid(run, "fittings", tr("Fittings to supply"), p.PART_KIND, p.PART_COUNT)
    if PartKind.BLOCK not in kinds:
        yield Paragraph(tr("No fitting needs a thrust block: welded joints carry their thrust."))
    elif len(run.column("thrust", p.THRUST_KN)):
        yield from _thrust(run, criteria)


def _thrust(run: RecordedRun, criteria: ValveCriteria) -> Iterator[Block]:
    yield Heading(tr("Thrust blocks"))
    yield Formula(
        "F = k p S,   A = F / σ",
        tr(
            "F: thrust; p: test pressure; S: outer section of the pipe, of a tee's branch, or lost "
            "at a reducer; k: 2 sin(θ/2) at a bend, and otherwise 1; A: area of the block against "
            "the soil; σ: pressure that the soil bears."
        ),
    )
    fields = (p.THRUST_KN, p.BEARING_M2, p.REST_PRESSURE_M, p.ANGLE_DEG)
    thrust_kn, area_m2, service_m, angle_deg = (run.column("thrust", e)[:1].sum() for e in fields)
    holds = PartKind(run.texts("thrust", p.HOLDS.name)[0])
    wide_m, narrow_m = run.numbers("thrust", "diameters_m")
    template = "$ × $ × $ × π × " + ("($^{2} − $^{2}) / 4" if narrow_m else "$^{2} / 4")
    numbers = [criteria.test_factor, DENSITY * GRAVITY / 1000, service_m, wide_m]
    numbers += [narrow_m] if narrow_m else []
    if holds is PartKind.BEND:
        template, numbers = f"2 × sin($° / 2) × {template}", [angle_deg, *numbers]
    case = tr("The greatest, on pipe {pipe}: {fitting}").format(
        pipe=run.texts("thrust", f.PIPE_ID.name)[0], fitting=tr(p.PART_WORDS[holds]).lower()
    )
    yield worked("F", template, *numbers, gives=thrust_kn, unit="kN", of=case)
    yield worked("A", "$ / $", thrust_kn, criteria.bearing_kpa, gives=area_m2, unit="m²")


def unused_for_fittings(run: RecordedRun) -> Iterator[str]:
    kinds = run.texts("fittings", p.PART_KIND.name)
    if PartKind.CONNECTION in kinds or PartKind.HOUSE_VALVE not in kinds:
        yield "people_per_valve"
    if kinds and PartKind.HYDRANT not in kinds:
        yield from ("hydrants", "hydrant_reach_m")
    if PartKind.BLOCK not in kinds:
        yield from ("test_factor", "bearing_kpa")


def _of_fittings(run: RecordedRun) -> Iterator[str]:
    kinds, counts = run.texts("fittings", p.PART_KIND.name), run.column("fittings", p.PART_COUNT)
    number = dict(zip(kinds, counts))
    parts = [counted(number[kind], *words) for kind, words in _COUNTED.items() if number.get(kind)]
    if parts:
        yield tr("The network is fitted with {parts}.").format(parts=listed(parts))


def _of_repairs(run: RecordedRun) -> Iterator[str]:
    if not (pipes := run.texts("worst", s.WIDEST_PIPE.name)):
        return
    count = run.number("segments")
    yield counted(
        count,
        N_("The network is shut as a whole for any repair."),
        N_(
            "The valves part the network into {count:.0f} segments, each of which can be shut for "
            "a repair."
        ),
    )
    if run.number("population"):
        text = tr("The worst repair, on {pipe}, leaves {short:.0f} of {people:.0f} people short.")
        short = run.column("worst", s.SHORT_POP)[0]
        yield text.format(pipe=pipes[0], short=short, people=run.number("population"))
    else:
        text = tr("The worst repair, on {pipe}, leaves {flow:.2f} L/s short, of {demand:.2f} L/s.")
        flow = run.column("worst", s.SHORT_LS)[0]
        yield text.format(pipe=pipes[0], flow=flow, demand=run.number("demand_ls"))


def _fittings(run: RecordedRun) -> Iterator[Block]:
    yield from fitting_sections(run, tr("Rules and numbers"))


def _repairs(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    text = tr(
        "A segment is what lies between isolating valves. Each is shut in turn, at the peak hour "
        "and with the tanks low, and the rest of the network is solved again. People are short if "
        "their node is cut off, or falls under {pressure:g} m."
    )
    yield Paragraph(text.format(pressure=run.criteria(OutageCriteria).short_pressure_m))
    short = (s.SHORT_POP, s.CUT_POP) if run.number("population") else (s.SHORT_LS, s.CUT_LS)
    fields = (s.SEGMENT, s.WIDEST_PIPE, f.LAID_M, s.TO_SHUT, *short)
    yield recorded_grid(run, "worst", tr("The repairs that leave most short"), *fields)


CHAPTERS = (
    Chapter(
        "placefittings",
        N_("Valves and fittings"),
        _fittings,
        unused_for_fittings,
        False,
        opening=_of_fittings,
    ),
    Chapter(
        "checksupply", N_("Supply during repairs"), _repairs, unused_criteria, opening=_of_repairs
    ),
)
