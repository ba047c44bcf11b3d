"""Gathers a town's layers into one study."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core import groups, standard
from ...core.declarations import (
    LINES,
    POINTS,
    SHAPES,
    TABLE,
    ChoicesInput,
    CriteriaSet,
    FileOutput,
    LayerInput,
)
from ...core.i18n import N_, tr
from ...core.inputs import Inputs
from ...core.outputs import Outputs
from ...core.problems import InputError
from ...core.progress import Progress
from ...core.step import Step
from ...core.table import Table
from ...sample.templates import Template
from ...terrain.criteria import DEM_CRITERIA, METRES_IN, DemCriteria
from ...terrain.heights import ground_lines
from ...terrain.triangulation import level_grid, vertices_of
from ...water.demand.forecast import ForecastCriteria
from ...water.village.criteria import VILLAGE, VillageCriteria
from .. import layers
from ..bringing import brought_layers
from ..criteria import STUDY, first_settings
from ..dwellings import DwellingCriteria, with_population
from ..layers import MAIN, SEWERS, WATER
from ..memory import Memory
from ..stored import StudyChanges
from ..village import village_settings


def _input(name: str, layer: Template, advanced: bool = False) -> LayerInput:
    shape = SHAPES if layer is layers.BUILDINGS else layer.shape
    return LayerInput(name, layer.title, shape, layer.fields, advanced=advanced)


def _drawn(name: str, label: str, shape: object) -> LayerInput:
    help = N_("A network that is already drawn, or the result of an earlier design.")
    return LayerInput(name, label, LINES if shape is LINES else POINTS, advanced=True, help=help)


_OF_TOWN = {
    layer.name: _input(
        layer.name.upper(),
        layer,
        layer in (layers.RECEIVING, layers.BARRIERS, layers.UTILITIES, *layers.TABLE_INPUTS),
    )
    for layer in (
        *(layers.STREETS, layers.BUILDINGS, layers.CATCHMENTS),
        *(layers.SOURCES, layers.TANKS, layers.OUTFALLS),
        *(layers.RECEIVING, layers.BARRIERS, layers.USES, layers.PRICES, layers.RAIN),
        *(layers.UTILITIES, layers.CLEARANCES),
    )
}
_WATER = (
    _drawn("WATER_PIPES", WATER.pipes.title, LINES),
    _drawn("WATER_NODES", WATER.nodes.title, POINTS),
)
_MAIN = (
    _drawn("MAIN_PIPES", MAIN.pipes.title, LINES),
    _drawn("MAIN_NODES", MAIN.nodes.title, POINTS),
)
_SEWER = (
    _drawn("SEWER_PIPES", N_("Sewer lines"), LINES),
    _drawn("SEWER_NODES", N_("Sewer nodes"), POINTS),
)
_CHOICE = (WATER, *SEWERS)
PARTS = ChoicesInput("PARTS", N_("Parts to design"), [part.title for part in _CHOICE], (0, 1))
OUTPUT = FileOutput("OUTPUT", N_("Study"), ("gpkg",), required=True, replaces=False)
_HORIZON = ("growth_pct", "years")
_OTHERS = [name for name in CriteriaSet(ForecastCriteria, "").criteria if name not in _HORIZON]
_SERVED_BY = replace(VILLAGE, without=[name for name in VILLAGE.criteria if name != "served_by"])
# The networks are laid beside the streets, where a DEM that is made of them must reach too.
_BESIDE_M = 20.0


class NewStudy(Step):
    title = N_("New study")
    group = groups.STUDY
    help = N_(
        "Copies a town's layers and its DEM into one GeoPackage, with forms, criteria and empty "
        "layers for the results. Give what you have: the rest can be drawn in the study. Then run "
        "Update study.\n\n"
        "Each part gets a pipe in every street, unless you give it a network that is already "
        "drawn. Mains are routed from the sources to the tanks, unless you draw them in their own "
        "layer. Populations are today's: the study raises them to the horizon.\n\n"
        "An OpenStreetMap extract (.osm, .pbf), given as the streets, also gives the buildings "
        "and the rivers, unless you give your own.\n\n"
        "An existing file is never replaced."
    )
    inputs = (
        *list(_OF_TOWN.values())[:3],
        standard.DEM,
        *list(_OF_TOWN.values())[3:],
        PARTS,
        *(*_WATER, *_MAIN, *_SEWER),
        standard.SETTINGS,
    )
    criteria = (
        CriteriaSet(ForecastCriteria, "forecast", _HORIZON, _OTHERS),
        CriteriaSet(DwellingCriteria, "buildings"),
        _SERVED_BY,
        DEM_CRITERIA,
    )
    outputs = (OUTPUT,)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        progress.stage(tr("Reading the layers"), 40)
        chosen = [_CHOICE[index] for index in (given.get(PARTS) or PARTS.default)]
        wanted = dict(_OF_TOWN)
        for part in (*chosen, MAIN):
            pair = _SEWER if part.system else _WATER if part is WATER else _MAIN
            wanted.update({part.pipes.name: pair[0], part.nodes.name: pair[1]})
        for pair, parts in ((_WATER, [WATER]), (_SEWER, SEWERS)):
            if any(each in given for each in pair) and not any(part in chosen for part in parts):
                raise InputError(
                    "part_left_out",
                    N_("its part is not among PARTS. Choose it there."),
                    pair[0].name,
                )
        tables = {name: given.get(each) for name, each in wanted.items()}
        if not any(
            table is not None and wanted[name].shape is not TABLE for name, table in tables.items()
        ):
            raise InputError(
                "missing_input",
                N_("give at least one layer, such as the streets, to set the study's CRS."),
            )

        if (people := given.criteria(DwellingCriteria).population) is not None:
            tables[layers.BUILDINGS.name] = with_population(tables[layers.BUILDINGS.name], people)

        horizon = given.criteria(ForecastCriteria)
        typed = {
            **{("forecast", name): getattr(horizon, name) for name in _HORIZON},
            **{(STUDY.section, part.name): part in chosen for part in _CHOICE},
            (STUDY.section, "water_on_streets"): _WATER[0] not in given,
            (STUDY.section, "plan_water"): standard.DEM in given
            and not any(each in given for each in (*_WATER, _OF_TOWN[layers.TANKS.name])),
            (STUDY.section, "sewers_on_streets"): _SEWER[0] not in given,
        }
        # A link off the streets spares pumps, but can avoid only the houses that are mapped.
        is_mapped = standard.DEM in given and bool(tables.get(layers.BUILDINGS.name))
        if (
            is_mapped
            and _SEWER[0] not in given
            and given.settings.text("sewer", "cross_country") is None
        ):
            typed["sewer", "cross_country"] = True
        typed[VILLAGE.section, "served_by"] = served_by = given.criteria(VillageCriteria).served_by
        if WATER in chosen and standard.DEM in given:
            typed.update(village_settings(tables, given.settings, served_by))
        brought = brought_layers(tables, progress)
        brought[layers.SETTINGS.name] = first_settings(
            given.settings, typed, tables.get(layers.STREETS.name) is not None
        )
        ground = _ground(given, [table for table in tables.values() if table is not None])
        study = StudyChanges(brought, Memory(), restyled=list(brought), dem=ground)
        return Outputs({OUTPUT: study}, [tr("The study is ready. Update it to design it.")])


def _ground(given: Inputs, tables: list[Table]) -> Any:
    """A study's layers are flat, so their Z is made into its DEM."""
    criteria, dem = given.criteria(DemCriteria), given.get(standard.DEM)
    solids = [ground_lines(table) for table in tables if table.name != "BUILDINGS"]
    xyz, part, _ = vertices_of(np.concatenate([np.empty(0, dtype=object), *solids]))
    if not criteria.ground_from_z:
        if dem is None and len(xyz):
            text = N_(
                "the layers have Z, which is not used. If Z is the ground, set GROUND_FROM_Z."
            )
            given.progress.warn("z_unused", text)
        return dem
    if dem is not None or len(xyz) == 0:
        text = N_("GROUND_FROM_Z makes the study's DEM. It needs layers with Z, and no DEM.")
        raise InputError("no_z", text)
    xyz[:, 2] *= METRES_IN.get(criteria.dem_unit, 1.0)
    return level_grid([(xyz, part)], None, given.progress, _BESIDE_M)
