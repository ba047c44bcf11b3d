"""Reads the rain from its table: Montana pairs, the points of IDF curves, or a gauge's record."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from ..core.api import N_, Floats, InputError, Inputs, Ints, Table, first_known
from ..core.declarations import TABLE, LayerInput
from ..core.field import given as given_field
from ..core.settings import Settings
from ..core.standard import SETTINGS
from .criteria import FlowCriteria, RainCurve, StormMethod
from .rain import MontanaPair, Rain, Recorded

_MINUTES: dict[str, Any] = {"unit": "min", "least": 0, "most": 1e6, "decimals": 0}
RETURN_YR = given_field(
    "return_yr",
    N_("Return period (years)"),
    synonyms=("return_period", "periode_de_retour", "periode_de_retour_ans", "t_ans", "retour"),
    least=0.01,
    most=10_000,
)
FROM_MIN = given_field("from_min", N_("From a duration of (min)"), synonyms=("de_min",), **_MINUTES)
TO_MIN = given_field("to_min", N_("To a duration of (min)"), synonyms=("a_min",), **_MINUTES)
MONTANA_A = given_field(
    "montana_a",
    N_("Montana a (mm/min)"),
    synonyms=("a",),
    least=0.01,
    most=60,
    slip=N_("If it gives the intensity in mm/h, divide it by 60."),
    decimals=3,
)
MONTANA_B = given_field(
    "montana_b", N_("Montana b"), synonyms=("b",), least=-0.99, most=0.99, decimals=3
)
DUR_MIN = given_field(
    "dur_min", N_("Duration (min)"), synonyms=("duration_min", "duree_min"), **_MINUTES
)
TIME_MIN = given_field(
    "time_min", N_("Time from the start (min)"), synonyms=("temps_min", "t_min"), **_MINUTES
)
RAIN_MM = given_field(
    "rain_mm",
    N_("Depth of rain (mm)"),
    unit="mm",
    synonyms=("depth_mm", "hauteur_mm", "pluie_mm", "h_mm"),
    least=0,
    most=5000,
)
RAIN_MMH = given_field(
    "rain_mmh",
    N_("Intensity (mm/h)"),
    synonyms=("intensity_mmh", "intensity_mm_h", "intensite_mmh", "intensite_mm_h", "i_mm_h"),
    least=0,
    most=2500,
)
_FIELDS = (RETURN_YR, FROM_MIN, TO_MIN, MONTANA_A, MONTANA_B, DUR_MIN, TIME_MIN, RAIN_MM, RAIN_MMH)
RAIN = LayerInput(
    "RAIN",
    N_("Rain"),
    TABLE,
    _FIELDS,
    help=N_(
        "Each row is a Montana pair (montana_a, montana_b, from_min, to_min), a point of an IDF "
        "curve (dur_min, with rain_mm or rain_mmh) or a step of a recorded storm (time_min, with "
        "rain_mm or rain_mmh). Pairs and points may have a return_yr."
    ),
)
# The settings table hands the rain's rows on to the next step, in this section.
SECTION = "rain"
USUAL_RETURN_YR = 10.0
_MOST_STEPS = 100_000

Curve = TypeVar("Curve", bound=RainCurve)


def with_rain(given: Inputs, criteria: Curve) -> Curve:
    """Puts the table's rain in the criteria, where it also takes a fixed intensity's place."""
    table = given.get(RAIN)
    if table is None or len(table) == 0:
        table = _handed_on(given)
    if table is None:
        return criteria
    given.record.put_all(SECTION, {field.name: table[field] for field in _FIELDS})
    criteria = replace(criteria, tabled=read_rain(table, criteria.return_yr, given))
    if isinstance(criteria, FlowCriteria) and criteria.storm_method is StormMethod.FIXED:
        text = N_("this rain takes the place of the fixed intensity.")
        given.progress.note("rain_by_table", text, table.name)
        given.record.put("sewer", "storm_method", StormMethod.MONTANA)
        return replace(criteria, storm_method=StormMethod.MONTANA)
    return criteria


def recorded_rows(settings: Settings) -> Table | None:
    """Gives the rain's table as a run recorded it, if that run had one."""
    columns = {field: settings.numbers(SECTION, field.name) for field in _FIELDS}
    count = max(map(len, columns.values()))
    if not any(np.isfinite(values).any() for values in columns.values()):
        return None
    return Table({f: np.append(v, np.full(count - len(v), np.nan)) for f, v in columns.items()})


def is_rain_typed(given: Inputs) -> bool:
    """Tells whether this very run was given a rain, rather than handed one by its settings."""
    return bool(given.get(RAIN)) or _is_pair_typed(given)


def _is_pair_typed(given: Inputs) -> bool:
    usual = {name.upper(): getattr(RainCurve, name) for name in ("montana_a", "montana_b")}
    return any(given.is_set(name) and given.values[name] != usual[name] for name in usual)


def _handed_on(given: Inputs) -> Table | None:
    """A pair that is typed as parameters wins over the rain of an earlier run."""
    if _is_pair_typed(given):
        if recorded_rows(given.settings):
            given.record.put_all(SECTION, {field.name: [] for field in _FIELDS})
        return None
    rows = recorded_rows(given.settings)
    return rows and replace(rows, source=replace(rows.source, name=SETTINGS.name))


def read_rain(table: Table, return_yr: float | None, given: Inputs | None = None) -> Rain:
    """With both a curve and a record, the record is only played when it is asked for."""
    has_rain = np.isfinite(first_known(table[RAIN_MM], table[RAIN_MMH]))
    paired = np.isfinite(table[MONTANA_A] + table[MONTANA_B]) & (table[MONTANA_B] != 0)
    pointed = has_rain & (table[DUR_MIN] > 0) & np.isnan(table[TIME_MIN])
    timed = has_rain & np.isfinite(table[TIME_MIN])
    if (unclear := paired.astype(int) + pointed + timed != 1).any():
        text = N_(
            "a row needs montana_a and montana_b, or else rain_mm or rain_mmh with either dur_min "
            "or time_min. Complete or delete it."
        )
        raise InputError("bad_rain", text, table.name, np.flatnonzero(unclear))
    record = _record(table, np.flatnonzero(timed)) if timed.any() else None
    if record and timed.all():
        return Rain.of_record(record)
    rows = _of_period(table, np.flatnonzero(~timed), return_yr, given)
    if paired[rows].any() and pointed[rows].any():
        text = N_("one return period has both Montana pairs and IDF points. Keep one or the other.")
        raise InputError("bad_rain", text, table.name, rows)
    return replace((_pairs if paired[rows[0]] else _points)(table, rows), recorded=record)


def _of_period(table: Table, rows: Ints, wanted: float | None, given: Inputs | None) -> Ints:
    period = table[RETURN_YR][rows]
    if np.isnan(period).all():
        return rows
    known = np.unique(table.required(RETURN_YR, rows)[rows])
    wanted = wanted or (known[0] if len(known) == 1 else USUAL_RETURN_YR)
    if not np.isclose(known, wanted).any():
        text = N_("there is no rain of {wanted:g} years. Set RETURN_YR to one of {known}.")
        listed = ", ".join(f"{years:g}" for years in known)
        raise InputError("no_such_rain", text, table.name, wanted=wanted, known=listed)
    if given is not None:
        text = N_("the rain of {years:g} years is taken.")
        given.progress.note("return_period", text, table.name, years=wanted)
    return rows[np.isclose(period, wanted)]


def _pairs(table: Table, rows: Ints) -> Rain:
    """Weather services print b with either sign."""
    shortest = np.nan_to_num(table[FROM_MIN][rows])
    longest = np.nan_to_num(table[TO_MIN][rows], nan=np.inf)
    if (wrong := (shortest >= longest) | _repeated(longest)).any():
        text = N_(
            "each pair needs a range of durations of its own. Correct from_min and to_min, or "
            "give each its return_yr."
        )
        raise InputError("bad_rain", text, table.name, rows[wrong])
    columns = [shortest, longest, table[MONTANA_A][rows], -np.abs(table[MONTANA_B][rows])]
    return Rain.of_pairs([MontanaPair(*row) for row in np.column_stack(columns).tolist()])


def _points(table: Table, rows: Ints) -> Rain:
    rows = rows[np.argsort(table[DUR_MIN][rows], kind="stable")]
    minutes = table[DUR_MIN][rows]
    depth_mm = first_known(table[RAIN_MM][rows], table[RAIN_MMH][rows] * minutes / 60)
    if len(rows) < 2 or _repeated(minutes).any():
        text = N_(
            "an IDF curve needs two durations or more, each once. Add rows, or give each its "
            "return_yr."
        )
        raise InputError("bad_rain", text, table.name, rows)
    # Rounded intensities may give a depth that falls a little.
    grows = (depth_mm[1:] > 0.97 * depth_mm[:-1]) & (np.diff(depth_mm / minutes) <= 1e-9)
    if (wrong := np.append(depth_mm[0] <= 0, ~grows)).any():
        text = N_(
            "a longer storm must bring more rain, at a lower intensity. Check that depths are in "
            "rain_mm and intensities in rain_mmh."
        )
        raise InputError("bad_rain", text, table.name, rows[wrong])
    return Rain.through(minutes, np.maximum.accumulate(depth_mm))


def _record(table: Table, rows: Ints) -> Recorded:
    """Each row lasts the record's shortest step, and a step that has no row is dry."""
    rows = rows[np.argsort(table[TIME_MIN][rows], kind="stable")]
    minutes = table[TIME_MIN][rows] - table[TIME_MIN][rows[0]]
    if len(rows) < 2 or _repeated(minutes).any():
        text = N_("a recorded storm needs two times or more, each once. Correct time_min.")
        raise InputError("bad_rain", text, table.name, rows[_repeated(minutes) | (len(rows) < 2)])
    step_min = max(round(60 * np.diff(minutes).min()), 1) / 60
    place = minutes / step_min
    if (uneven := (np.abs(place - place.round()) > 0.05) | (place >= _MOST_STEPS)).any():
        text = N_(
            "the record's times must be whole steps of {step:g} min apart, and span at most "
            "{most} steps. Resample it, or keep only one storm."
        )
        words = {"step": step_min, "most": _MOST_STEPS}
        raise InputError("bad_rain", text, table.name, rows[uneven], **words)
    fallen = first_known(table[RAIN_MM][rows], table[RAIN_MMH][rows] * step_min / 60)
    if not fallen.any():
        raise InputError("bad_rain", N_("the recorded storm is dry. Check rain_mm."), table.name)
    return Recorded(step_min, tuple(np.bincount(place.round().astype(int), fallen).tolist()))


def _repeated(values: Floats) -> Any:
    _, which, counts = np.unique(values, return_inverse=True, return_counts=True)
    return counts[which] > 1
