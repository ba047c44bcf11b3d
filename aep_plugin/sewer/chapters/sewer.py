"""The chapters of a sewer design and of a sewer check."""

from collections.abc import Iterator

from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun
from ..assumptions import stated_assumptions
from ..criteria import CapacityLaw, DesignCriteria, SewerCriteria, StormMethod, System
from ..rain_table import recorded_rows
from .capacity import capacity_section, rule_section
from .flows import flow_section
from .layout import layout_section
from .office import connection_section
from .opening import sewer_opening
from .rain import confirmation, with_recorded_rain
from .structures import structure_sections, unused_by_structures
from .tables import result_tables
from .worked_pipe import WorkedPipe

SEWER_NAMES = {
    System.FOUL: N_("Foul sewers"),
    System.STORM: N_("Storm sewers"),
    System.COMBINED: N_("Combined sewers"),
}
# The chapter gives these in its own sentences, so its table of criteria need not.
_IN_THE_TEXT = (
    *("system", "storm_method", "peak_method", "capacity_law", "cells_by", "least_cost"),
    *("max_velocity_ms", "max_fill_pct", "min_cover_m", "max_depth_m", "min_clearance_m"),
    *("min_diam_mm", "cleansing_ms", "trickle_ms", "min_shear_pa", "first_year_pct"),
    *("max_spacing_m", "max_bend_deg", "max_offset_m", "max_sag_m", "max_drop_m"),
    *("connections", "confirm", "set_out", "carry_pumped", "outfall_depth_m", "backdrop_m"),
    *("gully_spacing_m", "gully_ls", "pump_starts_h", "max_stay_h", "yearly_rain_mm"),
    *("kept_ratio", "max_empty_h", "basin_freeboard_m", "cross_country"),
)


def _design(run: RecordedRun) -> Iterator[Block]:
    criteria = with_recorded_rain(run, run.criteria(DesignCriteria))
    yield from stated_assumptions(run, criteria, is_design=True)
    yield from layout_section(run, criteria)
    yield from _method(run, criteria)
    if criteria.system is not System.FOUL:
        yield from confirmation(run)
    yield from _results(run, criteria)
    yield Heading(tr("Long profile"))  # The note draws it next.


def _check(run: RecordedRun) -> Iterator[Block]:
    criteria = with_recorded_rain(run, run.criteria(SewerCriteria))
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
    yield from flow_section(run, criteria, pipe)
    yield from capacity_section(criteria, pipe)
    yield from rule_section(run, criteria)


def _results(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    yield Heading(tr("Results"))
    yield from result_tables(run, criteria)
    yield from structure_sections(run, criteria)
    yield from connection_section(run, criteria)


def _unused(run: RecordedRun, kind: type[SewerCriteria]) -> list[str]:
    criteria, has_table = run.criteria(kind), bool(recorded_rows(run.settings))
    storm = None if criteria.system is System.FOUL else criteria.storm_method
    foul = criteria.system is not System.STORM
    has_curve = storm not in (None, StormMethod.FIXED) or run.number("basins") > 0
    used = {
        ("default_runoff_c", "propose_basins"): storm is not None,
        ("propose_overflows",): criteria.system is System.COMBINED,
        ("intensity_lsha",): storm is StormMethod.FIXED,
        ("inlet_time_min",): storm is StormMethod.MONTANA,
        ("montana_a", "montana_b"): has_curve and not has_table,
        ("return_yr",): has_table,
        ("allowance_lpd", "return_pct", "peak_factor", "foul_lsha"): foul,
        ("small_flow_ls",): criteria.small_flow_ls is not None,
        ("drain_depth_m", "drain_slope_pct"): foul and run.number("buildings") != 0,
        ("strickler",): criteria.capacity_law is CapacityLaw.STRICKLER,
        ("bazin_gamma",): criteria.capacity_law is CapacityLaw.BAZIN,
        ("rising_velocity_ms",): run.number("rising_km") > 0,
        ("wayleave_price",): run.number("wayleave_km") > 0,
        ("outfall_price",): run.number("water_outfalls") > 0,
    }
    unused = [name for names, is_used in used.items() if not is_used for name in names]
    return [*unused, *unused_by_structures(run), *_IN_THE_TEXT]


def _kind(run: RecordedRun, kind: type[SewerCriteria]) -> str:
    return tr(SEWER_NAMES[run.criteria(kind).system]).lower()


CHAPTERS = (
    Chapter(
        "designsewer",
        N_("Sewer design"),
        _design,
        lambda run: _unused(run, DesignCriteria),
        kind=lambda run: _kind(run, DesignCriteria),
        opening=lambda run: sewer_opening(run, run.criteria(DesignCriteria).system),
    ),
    Chapter(
        "checksewer",
        N_("Sewer check"),
        _check,
        lambda run: _unused(run, SewerCriteria),
        kind=lambda run: _kind(run, SewerCriteria),
        opening=lambda run: sewer_opening(run, run.criteria(SewerCriteria).system),
    ),
)
