"""The chapters of a sewer design and of a sewer check."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Bullets, Formula, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun
from ...core.standard import OUTPUT_NODES
from .. import fields as s
from ..assumptions import stated_assumptions
from ..criteria import CapacityLaw, DesignCriteria, PeakMethod, SewerCriteria, StormMethod, System
from ..rain_table import recorded_rows
from .layout import layout_blocks
from .office import office_rules
from .rain import confirmation, tabled_rain
from .structures import structure_sections, unused_by_structures
from .workings import WorkedPipe, pipe_tables

SEWER_NAMES = {
    System.FOUL: N_("Foul sewers"),
    System.STORM: N_("Storm sewers"),
    System.COMBINED: N_("Combined sewers"),
}
_VELOCITY = {
    CapacityLaw.STRICKLER: "V = K R^{2/3} √I",
    CapacityLaw.BAZIN: "V = 87 R √I / (γ + √R)",
    CapacityLaw.COMBINED_CHART: "V = 60 R^{3/4} √I",
    CapacityLaw.FOUL_CHART: "V = 70 R^{2/3} √I",
}


def _design(run: RecordedRun) -> Iterator[Block]:
    criteria = run.criteria(DesignCriteria)
    yield from stated_assumptions(run, criteria, is_design=True)
    yield Heading(tr("Layout"))
    yield from layout_blocks(run, criteria)
    if criteria.max_spacing_m > 0:
        yield Paragraph(tr("Manholes stand at junctions, bends and changes of ground."))
    else:
        yield Paragraph(tr("Manholes stand only at the ends and junctions of the lines given."))
    # The top-down design is kept where it beats the search.
    if criteria.least_cost and run.number("searched") != 0:
        yield Paragraph(
            tr(
                "Sizes, inverts, drops and lift stations are chosen together by dynamic "
                "programming, for the least cost of pipes, digging, manholes and stations."
            )
        )
    else:
        yield Paragraph(tr("From the heads down, each pipe takes the smallest size that suits."))
    yield from _method(run, criteria)
    if criteria.system is not System.FOUL:
        yield from confirmation(run)
    yield from _results(run, criteria)


def _check(run: RecordedRun) -> Iterator[Block]:
    criteria = run.criteria(SewerCriteria)
    yield from stated_assumptions(run, criteria, is_design=False)
    yield from _method(run, criteria)
    yield Paragraph(
        tr(
            "The water level is traced up from the outfalls in steady flow, with no storage. "
            "Where the flow divides, it follows the levels. What floods does not go on."
        )
    )
    yield from _results(run, criteria)


def _method(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    pipe = WorkedPipe(run, criteria)
    yield Heading(tr("Flows"))
    if criteria.system is not System.FOUL:
        yield from _storm_formulas(criteria.storm_method)
        yield from pipe.storm()
        yield from tabled_rain(run, criteria)
    if criteria.system is not System.STORM:
        yield from _foul_formulas(criteria)
        yield from pipe.foul()
    yield Heading(tr("Capacity"))
    yield Formula(
        _VELOCITY[criteria.capacity_law],
        tr("V: velocity (m/s); R: hydraulic radius of the wetted section (m); I: slope (m/m)."),
    )
    yield from pipe.capacity()
    yield Heading(tr("Rules"))
    # Runs that were stored before crossings were checked recorded no assumptions either.
    yield Bullets(list(_rules(criteria, np.isfinite(run.number("on_dem")))))
    yield from office_rules(run, criteria)


def _rules(criteria: SewerCriteria, has_clearance: bool) -> Iterator[str]:
    text = tr("The flow is within the full-bore flow, and fills at most {fill:g} % of the depth.")
    yield text.format(fill=criteria.max_fill_pct)
    text = tr("The velocity at that flow is at most {velocity:g} m/s.")
    yield text.format(velocity=criteria.max_velocity_ms)
    if criteria.system is System.FOUL:
        text = tr(
            "Self-cleansing: {speed:g} m/s at full bore, and {trickle:g} m/s at a fifth of the "
            "depth."
        )
    else:
        text = tr(
            "Self-cleansing: {speed:g} m/s at a tenth of the full-bore flow, and {trickle:g} m/s "
            "at a hundredth."
        )
    yield text.format(speed=criteria.least_speed_ms, trickle=criteria.trickle_ms)
    text = tr("The bore is at least {bore:g} mm, and never smaller downstream.")
    yield text.format(bore=criteria.least_bore_mm)
    text = tr(
        "Along the whole pipe, the inside crown has {cover:g} m of cover or more, and the invert "
        "is at most {depth:g} m deep."
    )
    yield text.format(cover=criteria.min_cover_m, depth=criteria.max_depth_m)
    yield tr("Each pipe falls, and starts no higher than its inlets, except at a lift station.")
    if has_clearance:
        text = tr("Pipes that cross with no manhole pass {gap:g} m or more clear of each other.")
        yield text.format(gap=criteria.min_clearance_m)


def _storm_formulas(method: StormMethod) -> Iterator[Block]:
    if method in (StormMethod.FIXED, StormMethod.MONTANA):
        legend = tr("Q: storm flow (L/s); i: intensity (L/s/ha); C: runoff; A: area (ha).")
        yield Formula("Q = i Σ C A", legend)
    if method is StormMethod.MONTANA:
        legend = tr("t: inlet time plus the longest travel time at full bore (min).")
        yield Formula("i = 166.7 a t^{b}", legend)
    elif method is not StormMethod.FIXED:
        yield Formula(
            "Q = m k^{1/u} I^{v/u} C^{1/u} A^{w/u}",
            tr("Caquot's formula. Q: storm flow (m³/s); I: slope (m/m); C: runoff; A: area (ha)."),
        )
        yield Formula("k = 0.5^{b} a / 6.6;  u = 1 + 0.287 b;  v = −0.41 b;  w = 0.95 + 0.507 b")
        power = "0.84 b/u" if method is StormMethod.CAQUOT_1977 else "0.7 b"
        legend = tr("L: longest path (hm). Basins are assembled in series and in parallel.")
        yield Formula(f"m = (M/2)^{{{power}}};  M = max(L / √A; 0.8)", legend)


def _foul_formulas(criteria: SewerCriteria) -> Iterator[Block]:
    legend = tr("Qm: mean foul flow (L/s), the returned share of the water used; p: peak factor.")
    yield Formula("Q = p Q_{m}", legend)
    if criteria.peak_factor is None and criteria.peak_method is PeakMethod.FLOW:
        yield Formula("p = min(4; 1.5 + 2.5 / √Q_{m})")
    elif criteria.peak_factor is None:
        equation = "p = min(4; max(1.5 + 2.5 / √Q_{m}; 2.6 − 0.4 log_{10} P))"
        yield Formula(equation, tr("P: people served, in thousands."))


def _results(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    yield Heading(tr("Results"))
    yield from pipe_tables(
        run, criteria.system is not System.FOUL, criteria.system is not System.STORM
    )
    manholes = (f.NODE_ID, f.GROUND_M, f.INVERT_M, f.DEPTH_M, s.DROP_M, f.HEAD_M, f.STATUS)
    yield run.features(OUTPUT_NODES.name, tr("Manholes"), *manholes)
    yield from structure_sections(run, criteria)


def _unused(run: RecordedRun, kind: type[SewerCriteria]) -> list[str]:
    criteria, has_table = run.criteria(kind), bool(recorded_rows(run.settings))
    storm = None if criteria.system is System.FOUL else criteria.storm_method
    foul = criteria.system is not System.STORM
    has_curve = storm not in (None, StormMethod.FIXED) or run.number("basins") > 0
    used = {
        ("storm_method",): storm is not None,
        ("intensity_lsha",): storm is StormMethod.FIXED,
        ("inlet_time_min",): storm is StormMethod.MONTANA,
        ("montana_a", "montana_b"): has_curve and not has_table,
        ("return_yr",): has_table,
        ("allowance_lpd", "return_pct", "peak_factor", "foul_lsha"): foul,
        ("peak_method",): foul and criteria.peak_factor is None,
        ("min_shear_pa", "first_year_pct"): criteria.has_shear_rule,
        ("small_flow_ls",): criteria.small_flow_ls is not None,
        ("connections", "drain_depth_m", "drain_slope_pct"): foul,
        ("strickler",): criteria.capacity_law is CapacityLaw.STRICKLER,
        ("bazin_gamma",): criteria.capacity_law is CapacityLaw.BAZIN,
    }
    unused = [name for names, is_used in used.items() if not is_used for name in names]
    return unused + unused_by_structures(run)


def _kind(run: RecordedRun, kind: type[SewerCriteria]) -> str:
    return tr(SEWER_NAMES[run.criteria(kind).system]).lower()


CHAPTERS = (
    Chapter(
        "designsewer",
        N_("Sewer design"),
        _design,
        lambda run: _unused(run, DesignCriteria),
        kind=lambda run: _kind(run, DesignCriteria),
    ),
    Chapter(
        "checksewer",
        N_("Sewer check"),
        _check,
        lambda run: _unused(run, SewerCriteria),
        kind=lambda run: _kind(run, SewerCriteria),
    ),
)
