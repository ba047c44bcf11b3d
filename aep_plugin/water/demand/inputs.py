"""Reads a town's uses, zones, sources and norms."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core import fields as f
from ...core import standard
from ...core.api import N_, Floats, InputError, Inputs, Table, Texts, first_known, tr
from ...core.built_in import given_or_built_in
from ...core.declarations import TABLE, LayerInput
from ...core.text import name_key
from ...core.totals import without_totals
from ...terrain.catchments import CATCHMENTS, Catchments, clean_catchments
from ..nodal_demand import DemandCriteria
from . import fields as d
from .forecast import FIRE_NORMS, M3_A_DAY_PER_LS, FireNorms, ForecastCriteria, Sources, Uses

USES = LayerInput(
    "USES",
    N_("Table of uses"),
    TABLE,
    (d.LABEL, d.CATEGORY, d.COUNT, d.LPD, d.DAILY_M3, d.GROWTH_PCT, d.HOURS),
    help=N_("A line for each use: a count with its allowance or its category, or a daily volume."),
)
ZONES = replace(standard.catchments(f.ALLOW_LPD, d.GROWTH_PCT), label=N_("Catchments of demand"))
SOURCES = LayerInput(
    "SOURCES",
    N_("Table of sources"),
    TABLE,
    (d.LABEL, d.YIELD_LS, d.HOURS, d.DAILY_M3, d.RECOVERY_PCT, d.FROM_YEAR),
    help=N_("What each source can give as raw water: a yield and its hours, or a daily volume."),
)
ALLOWANCES = LayerInput(
    "ALLOWANCES", N_("Allowances by category"), TABLE, (d.CATEGORY, d.LPD), advanced=True
)
FIRE_TABLE = LayerInput(
    FIRE_NORMS, N_("Fire norms"), TABLE, (d.UP_TO, d.FIRES, d.LOW_LS, d.HIGH_LS), advanced=True
)
INPUTS = (USES, ZONES, SOURCES, ALLOWANCES, FIRE_TABLE)

DOMESTIC, INDUSTRY = "domestic", "industry"
_OTHER_NAMES = {
    DOMESTIC: ("domestique", "domestiques", "population", "habitants", "people"),
    INDUSTRY: ("industrie", "industriel", "industriels", "industrial"),
    "school": ("schools", "scolaire", "scolaires", "ecole", "ecoles"),
    "boarding_school": ("internat",),
    "health": ("hospital", "sanitaire", "sanitaires", "sante", "hopital"),
    "clinic": ("dispensaire", "centre_de_sante"),
    "office": ("offices", "administratif", "administratifs", "administration", "bureaux"),
    "trade": ("commerce", "commerces", "commercial", "commerciaux", "marche"),
    "worship": ("culte", "cultuel", "cultuels", "mosquee", "eglise"),
    "leisure": ("loisirs", "culturel", "culturels"),
    "livestock": ("cattle", "betail", "bovins", "elevage"),
    "small_livestock": ("sheep", "goats", "ovins", "caprins"),
    "watering": ("arrosage",),
}
_CATEGORY_OF = {name: category for category, names in _OTHER_NAMES.items() for name in names}


@dataclass(frozen=True)
class TownUses:
    """The zones come first among the uses."""

    uses: Uses
    names: Texts
    categories: Texts
    zones: Catchments | None


def read_town(given: Inputs) -> TownUses:
    zones = _read_zones(given[ZONES]) if ZONES in given else None
    parts = [_zone_lines(given, zones)] if zones else []
    if people := given.criteria(ForecastCriteria).population:
        parts.append(_people(given, [tr("Population")], np.array([people]), np.nan, np.nan))
    if USES in given:
        parts.append(_use_lines(given, _lines_of(given[USES])))
    if not sum(part[d.DAILY_M3].sum() for part in parts) > 0:
        text = N_(
            "nobody uses any water. Give POPULATION, a table of uses, or catchments with "
            "population or dens_ha."
        )
        raise InputError("no_demand", text)
    lines = Table({key: np.concatenate([part[key] for part in parts]) for key in parts[0].columns})
    is_people = lines[d.CATEGORY] == DOMESTIC
    uses = Uses(lines[d.COUNT], lines[d.DAILY_M3], lines[d.GROWTH_PCT], is_people, lines[d.HOURS])
    return TownUses(uses, lines[d.LABEL], lines[d.CATEGORY], zones)


def read_sources(given: Inputs) -> Sources | None:
    if SOURCES not in given:
        return None
    table = _lines_of(given[SOURCES])
    daily_m3, first_year = table[d.DAILY_M3], table[d.FROM_YEAR]
    yield_ls = table.required(d.YIELD_LS, np.flatnonzero(np.isnan(daily_m3)))
    pumped_m3 = yield_ls * M3_A_DAY_PER_LS * table.numbers(d.HOURS, 24) / 24
    criteria = given.criteria(ForecastCriteria)
    too_late = np.flatnonzero(first_year > criteria.base_year + criteria.years)
    if len(too_late):
        text = N_("it enters service after the horizon, and is not counted. Check BASE_YEAR.")
        table.progress.warn("source_too_late", text, table.name, too_late)
    recovery = table.numbers(d.RECOVERY_PCT, 100) / 100
    return Sources(table[d.LABEL], first_known(daily_m3, pumped_m3), recovery, first_year)


def read_fire_norms(given: Inputs) -> FireNorms:
    table = given_or_built_in(given, FIRE_TABLE, "norms/fire.csv")
    return FireNorms(*(table.required(field) for field in FIRE_TABLE.fields))


def _read_zones(table: Table) -> Catchments:
    population, density = table[f.POPULATION], table[f.DENS_HA]
    empty = np.flatnonzero(np.isnan(population) & np.isnan(density))
    if len(empty):
        text = N_("there is no population or dens_ha, so nobody lives there.{hint}")
        hint = table.hint(f.POPULATION) or table.hint(f.DENS_HA)
        table.progress.warn("nobody", text, CATCHMENTS, empty, hint=hint)
    no_runoff = np.full(len(table), np.nan)
    return clean_catchments(table.shapes, no_runoff, population, density, table.progress)


def _zone_lines(given: Inputs, zones: Catchments) -> Table:
    table = given[ZONES]
    numbered = [
        tr("Zone {number}").format(number=number) for number in table.source.origins[0].numbers
    ]
    names = [name or otherwise for name, otherwise in zip(table[d.LABEL], numbered)]
    lpd = table.numbers(f.ALLOW_LPD, given.criteria(DemandCriteria).allowance_lpd)
    return _people(given, names, zones.population, lpd, table[d.GROWTH_PCT])


def _people(given: Inputs, names: list[str], count: Floats, lpd: Any, growth_pct: Any) -> Table:
    columns = {
        d.LABEL: np.array(names, dtype=object),
        d.CATEGORY: np.full(len(count), DOMESTIC, dtype=object),
        d.COUNT: count,
        d.DAILY_M3: count * first_known(lpd, given.criteria(DemandCriteria).allowance_lpd) / 1000,
        d.GROWTH_PCT: np.full(len(count), growth_pct),
        d.HOURS: np.full(len(count), np.nan),
    }
    return Table(columns)


def _use_lines(given: Inputs, table: Table) -> Table:
    names = table[d.LABEL]
    typed = [category or name for category, name in zip(table[d.CATEGORY], names)]
    categories = np.array([_category(text) for text in typed], dtype=object)
    allowances = _allowances(given)
    by_category = np.array([allowances.get(category, np.nan) for category in categories])
    daily_m3 = table[d.DAILY_M3]
    counted = np.isnan(daily_m3)
    count = table.required(d.COUNT, np.flatnonzero(counted))
    lpd = table.required(d.LPD, np.flatnonzero(counted & np.isnan(by_category)))
    by_norm = np.flatnonzero(counted & np.isnan(lpd))
    if len(by_norm):
        text = N_("there is no lpd, so the allowance of the category is used.{hint}")
        hint = table.hint(d.LPD)
        (table.progress.warn if hint else table.progress.note)(
            "by_norm", text, table.name, by_norm, hint=hint
        )
    shift = np.where(categories == INDUSTRY, given.criteria(ForecastCriteria).shift_hours, np.nan)
    columns = {
        d.LABEL: names,
        d.CATEGORY: categories,
        d.COUNT: count,
        d.DAILY_M3: first_known(daily_m3, count * first_known(lpd, by_category) / 1000),
        d.GROWTH_PCT: table[d.GROWTH_PCT],
        d.HOURS: first_known(table[d.HOURS], shift),
    }
    return Table(columns)


def _lines_of(table: Table) -> Table:
    amounts = [
        field for field in (d.COUNT, d.DAILY_M3, d.YIELD_LS) if field in table.source.declared
    ]
    return without_totals(table, d.LABEL, d.CATEGORY, amounts)


def _allowances(given: Inputs) -> dict[str | None, float]:
    table = given_or_built_in(given, ALLOWANCES, "norms/allowances.csv")
    norms = zip(map(_category, table.required(d.CATEGORY)), table.required(d.LPD))
    return {DOMESTIC: given.criteria(DemandCriteria).allowance_lpd, **dict(norms)}


def _category(text: str | None) -> str | None:
    key = name_key(text or "")
    return _CATEGORY_OF.get(key, key or None)
