"""The criteria of a study: each is typed once, and reaches every step that needs it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..core.criteria import Criteria, Criterion, criterion
from ..core.declarations import CriteriaSet
from ..core.i18n import N_, tr
from ..core.settings import NAME, SECTION, Settings
from ..core.step import Step, find_step
from ..core.study import Concern
from ..core.table import Table
from ..sewer.cure import CURE, SIMULATION
from ..sewer.street_works import Paving
from ..water.fire.cases import Hydrants
from ..water.library import SECTIONS as LIBRARY
from ..water.sizing.scheme import BUILDABLE
from .fields import LABEL
from .layers import MAIN, PARTS, SEWERS, Part

Setting = tuple[str, str]  # This is a section and a name.


@dataclass(frozen=True)
class StudyCriteria(Criteria):
    water: bool = criterion(True, N_("Design the water network"), advanced=False)
    foul: bool = criterion(True, N_("Design foul sewers"), advanced=False)
    storm: bool = criterion(False, N_("Design storm sewers"), advanced=False)
    combined: bool = criterion(False, N_("Design combined sewers"), advanced=False)
    water_on_streets: bool = criterion(True, N_("Lay a water pipe in every street"))
    plan_water: bool = criterion(
        False,
        N_("Plan the water scheme: streets, tanks and pressure zones"),
        advanced=False,
        help=N_("A study that has streets and no tank is planned in any case."),
    )
    sewers_on_streets: bool = criterion(True, N_("Lay sewers in the streets that need them"))
    water_quality: bool = criterion(True, N_("Check the age of the water and its chlorine"))
    check_repairs: bool = criterion(True, N_("Find who goes short of water during each repair"))
    route_mains: bool = criterion(True, N_("Propose the mains that are not drawn"))
    water_offset_m: float = criterion(
        0.0, N_("Offset of water from the street's axis (m)"), -20, 20
    )
    foul_offset_m: float = criterion(
        0.0, N_("Offset of foul and combined sewers from the street's axis (m)"), -20, 20
    )
    storm_offset_m: float = criterion(
        0.0,
        N_("Offset of storm sewers from the street's axis (m)"),
        -20,
        20,
        help=N_("Offsets of opposite signs lie on opposite sides of each street."),
    )
    clear_networks: bool = criterion(
        False,
        N_("Keep the sewers clear of the study's other networks"),
        help=N_("Storm sewers then give way to water, and foul sewers to both."),
    )

    def offset_m(self, part: Part) -> float:
        return getattr(self, f"{part.name}_offset_m", self.foul_offset_m if part.system else 0.0)

    def includes(self, part: Part) -> bool:
        """The mains are designed whenever some are drawn."""
        return bool(getattr(self, part.name, True))

    def follows_streets(self, part: Part) -> bool:
        return (
            self.sewers_on_streets if part in SEWERS else self.water_on_streets and bool(part.cells)
        )


STUDY = CriteriaSet(StudyCriteria, "study")

# A criterion is listed under the first theme whose steps read it.
_THEMES = (
    (N_("Demand"), ("waterdemand",)),
    (N_("Prices and works"), ("quantities", "schedule")),
    (N_("Water network"), ("designwater", "placefittings", "checksupply")),
    (N_("Water quality"), ("waterquality",)),
    (N_("Tanks"), ("sizetank", "tankstructure")),
    (N_("Water scheme"), ("planwater",)),
    (N_("Mains"), ("pumpedmain", "gravitymain", "routemain")),
    (N_("Pumps and air vessels"), ("pumpstation", "sizevessel")),
    (N_("Sewers"), ("designsewer", "simulatestorm")),
    (
        N_("Documents"),
        ("report", "plansheet", "nodedetails", "longprofile", "exportswmm", "exportepanet"),
    ),
)
# The study works these out for each step, so a value typed for them would be out of date.
_WORKED_OUT = {
    "forecast": ("population", "fire_flow_ls"),
    "nodal_demand": ("spread_population", "spread_ls"),
    "storage": ("daily_m3", "fire_m3", "built_m3"),
    "structure": ("volume_m3", "diameter_m", "depth_m", "tank_count"),
    "pump_duty": (
        "ground_m",
        "station",
        "flow_m3h",
        "static_m",
        "length_m",
        "diam_mm",
        "level_m",
        "yield_m3h",
    ),
    "protection": ("vessel_air_m3", "orifice_mm", "vessel_m3"),
    "sewer": ("system", "frame_min"),
    "terrain": ("dem_unit",),
    "plan": ("revision", "as_styled"),
    "profile": ("revision",),
    "details": ("revision",),
}
# Each of these follows another criterion, unless the settings have a row for it too.
_FOLLOWS: dict[Setting, Setting] = {
    ("sewer", "shoring_depth_m"): ("trench", "shoring_depth_m"),
    ("sewer", "paving"): ("trench", "paving"),
    ("sewer", "allowance_lpd"): ("nodal_demand", "allowance_lpd"),
    ("service", "cover_m"): ("trench", "cover_m"),
    ("valves", "bump_m"): ("accessories", "bump_m"),
    ("valves", "bend_deg"): ("accessories", "bend_deg"),
    ("valves", "test_factor"): ("main", "test_factor"),
    ("main", "cover_m"): ("trench", "cover_m"),
    ("route", "gravity_material"): ("catalogue", "pipe_material"),
    ("surge_run", "cover_m"): ("trench", "cover_m"),
    ("profile", "pipe_cover_m"): ("trench", "cover_m"),
    ("surge_event", "efficiency_pct"): ("pumping", "efficiency_pct"),
    ("time", "hourly_profile"): ("storage", "hourly_profile"),
    ("structure", "freeboard_m"): ("storage", "freeboard_m"),
    ("profile", "project_name"): ("note", "title"),
    ("plan", "project_name"): ("note", "title"),
    ("profile", "drawn_by"): ("note", "author"),
    ("details", "project_name"): ("note", "title"),
    ("details", "drawn_by"): ("note", "author"),
    ("plan", "drawn_by"): ("note", "author"),
}
# The study proposes these for each step, and the settings have no row for them at first.
_PROPOSED = (
    ("sewer", "first_year_pct"),
    ("sewer", "inflows"),
    ("storage", "hourly_profile"),
    ("storage", "pump_hours"),
    ("terrain", "join_crossings"),
)
# A design could read these too, but in a study it leaves that work to this step.
_READ_ONLY_BY = {"valves": "placefittings"}
# A study starts with these, where the single algorithms keep an older default.
_DEFAULTS: dict[Setting, Any] = {
    **{("buildable", name): value for name, value in vars(BUILDABLE).items()},
    ("sizing", "price_margins"): True,
    ("prices", "currency"): "EUR",
    ("hydrants", "hydrants"): Hydrants.PLACED,
    ("prices", "fill_gaps"): True,
    ("sewer", "confirm"): True,
    ("prices", "contingency_pct"): 10.0,
    ("schedule", "longest_days"): 450.0,
    ("note", "max_rows"): 10_000,
    ("trench", "new_work_only"): True,
    ("trench", "shoring_depth_m"): 1.3,
    ("trench", "paving"): Paving.ASPHALT,
    ("sewer", "min_shear_pa"): 1.0,
    ("sewer", "connections"): True,
    ("sewer", "set_out"): True,
    ("sewer", "max_offset_m"): 1.0,
    ("study", "foul_offset_m"): 2.5,
    ("study", "storm_offset_m"): -2.5,
    ("study", "clear_networks"): True,
    ("station", "typical_fittings"): True,
    ("relays", "relay_stations"): True,
    ("route", "price_works"): True,
    ("main", "iron_if_needed"): True,
    ("station", "riser_loss"): True,
    ("vessel", "standard_shells"): True,
    ("accessories", "line_valve_m"): 2000.0,
    ("accessories", "relief_valves"): True,
    ("accessories", "flow_valves"): True,
    ("fittings", "itemise_stations"): True,
    ("sewer", "carry_pumped"): True,
    ("sewer", "backdrop_m"): 0.6,
    ("sewer", "gully_spacing_m"): 40.0,
    ("sewer", "propose_basins"): True,
}


class ThemedCriterion(NamedTuple):
    theme: str  # It is marked with `N_`.
    section: str
    name: str
    criterion: Criterion
    is_main: bool


@cache
def study_criteria() -> dict[Setting, ThemedCriterion]:
    """Lists, theme by theme, every criterion that a study's user may set."""
    found: dict[Setting, ThemedCriterion] = {}
    for theme, declared in _declared():
        for name, each in declared.criteria.items():
            key = (declared.section, name)
            is_main = not each.advanced if declared.main is None else name in declared.main
            if name not in _WORKED_OUT.get(declared.section, ()):
                found.setdefault(key, ThemedCriterion(theme, *key, each, is_main))
    return found


def is_derived(key: Setting) -> bool:
    """Tells whether the study finds this criterion by itself while the settings have none."""
    return key in _FOLLOWS or key in _PROPOSED


def first_value(key: Setting) -> Any:
    """Gives what a town's study starts with."""
    return _DEFAULTS.get(key, study_criteria()[key].criterion.default)


def first_settings(
    brought: Settings, typed: Mapping[Setting, Any], has_streets: bool = False
) -> Table:
    """Gives a new study's settings: the defaults, then those brought in, then those typed."""
    known, settings = study_criteria(), Settings().handed_on()
    # A sewer that is brought in with its settings keeps the rules that it was designed to.
    is_designed = typed.get(("study", "sewers_on_streets")) is False and brought.names("sewer")
    defaults = {key: v for key, v in _DEFAULTS.items() if not (is_designed and key[0] == "sewer")}
    # So does a water network keep its hydrants, and with them its pipes uncut.
    if typed.get(("study", "water_on_streets")) is False and brought.names("hydrants"):
        del defaults["hydrants", "hydrants"]
    for key, each in known.items():
        value = brought.criterion(*key, each.criterion)
        if not is_derived(key) or value != each.criterion.default:
            settings.put(
                *key, defaults.get(key, value) if value == each.criterion.default else value
            )
    if not has_streets:
        # A main then runs across country, unless its lines say otherwise.
        settings.put(f"{MAIN.name}.trench", "paving", Paving.NONE)
    for section in brought.sections():
        if section in LIBRARY or section.partition(".")[0] in (part.name for part in PARTS):
            settings |= _section(brought, section, section)
    for key, value in typed.items():
        settings.put(*key, value)
    table = settings.table()
    keys = zip(table[SECTION], table[NAME])
    labels = [tr(known[key].criterion.label) if key in known else None for key in keys]
    return table | {LABEL: np.array(labels, dtype=object)}


class StudySettings:
    """A section named after a part, such as `storm.sewer`, holds for that part alone."""

    def __init__(self, settings: Settings) -> None:
        self._all = settings

    def read(self, declared: CriteriaSet) -> Any:
        own = self._all.criterion
        return declared.kind(
            **{n: own(declared.section, n, c) for n, c in declared.criteria.items()}
        )

    def value(self, section: str, name: str) -> Any:
        return self._all.criterion(section, name, study_criteria()[section, name].criterion)

    def propose(self, section: str, name: str, value: Any) -> None:
        """Sets a criterion for the later steps of this update, unless the user has set it."""
        if self._all.text(section, self._all.spelling(section, name)) is None:
            self._all.put(section, name, value)

    def overrule(self, rows: Settings) -> None:
        self._all |= rows

    def followed(self, section: str, name: str) -> Any:
        """Gives a criterion that follows another, unless it has a row of its own."""
        has_row = self._all.text(section, self._all.spelling(section, name)) is not None
        return self.value(*((section, name) if has_row else _FOLLOWS[section, name]))

    def for_step(self, step: Step, part: Part | None = None, **proposed: Any) -> Table:
        """Gives only the rows that the step reads, so that no other makes it stale."""
        settings, kept = self._all, Settings()
        # A sewer's design runs the simulation, and so reads its criteria too.
        called = find_step(SIMULATION) if CURE in step.criteria else None
        for declared in (*(called.criteria[:1] if called else ()), *step.criteria):
            section = declared.section
            if _READ_ONLY_BY.get(section, step.id) != step.id:
                continue
            own = settings | _section(settings, f"{part.name}.{section}" if part else "", section)
            for name, each in declared.criteria.items():
                if (section, name) not in study_criteria():
                    continue
                if own.text(section, own.spelling(section, name)) is not None:
                    value = own.criterion(section, name, each)
                elif (section, name) in _FOLLOWS:
                    value = self.value(*_FOLLOWS[section, name])
                else:
                    value = proposed.get(name, each.default)
                if value != each.default:
                    kept.put(section, name, value)
        reads_library = any(declared.section == "headloss" for declared in step.criteria)
        for section in LIBRARY if reads_library else ():
            kept |= _section(settings, section, section)
        return kept.table()

    def check(self) -> None:
        """Stops at once on a bad value, rather than after the steps that come before its own."""
        for key in study_criteria():
            self.value(*key)

    def unused_rows(self) -> list[Concern]:
        """A row that no step reads would leave its author believing that it holds."""
        known, found = [f"{section}/{name}" for section, name in study_criteria()], []
        for written in self._all.sections():
            part, _, section = written.rpartition(".")
            is_known_part = part in ("", *(each.name for each in PARTS))
            for name in () if written in ("aep", *LIBRARY) else self._all.names(written):
                key, row = f"{section}/{name.lower()}", f"{written}/{name}"
                if name.lower() in _WORKED_OUT.get(section, ()):
                    text = tr('"{row}" is not used: the study works it out. Delete that row.')
                    found.append(Concern("worked_out", text.format(row=row)))
                elif key not in known or not is_known_part:
                    text = tr(
                        '"{row}" is not a criterion, and is not used. The nearest is {close}.'
                    )
                    close = get_close_matches(key, known, 1, 0)[0]
                    found.append(Concern("unknown_setting", text.format(row=row, close=close)))
        return found


def _declared() -> Iterator[tuple[str, CriteriaSet]]:
    yield N_("Study"), STUDY
    for theme, ids in _THEMES:
        for step in filter(None, map(find_step, ids)):
            for declared in step.criteria:
                yield N_("Ground") if declared.section == "terrain" else theme, declared


def _section(settings: Settings, section: str, renamed: str) -> Settings:
    copy = Settings()
    copy.put_all(renamed, {name: settings.texts(section, name) for name in settings.names(section)})
    return copy
