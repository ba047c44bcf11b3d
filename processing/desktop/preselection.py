"""Chooses the layers with which a step's dialog opens. In doubt it chooses none."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis

from ...aep_plugin.core.declarations import LINES, POINTS, POLYGONS, SHAPES, LayerInput, RasterInput
from ...aep_plugin.core.step import Step
from ...aep_plugin.study.steps.newstudy import NewStudy
from .roles import DesignKind, KnownLayer, kind_of

# These inputs must come from the same network, or the same run, as the pipes.
COMPANIONS = ("NODES", "FITTINGS", "SETTINGS")
# These steps start from drawn lines, and the first few from bare streets too.
_FROM_STREETS = ("designsewer", "planwater", "buildnetwork", "subcatchments")
_FROM_DRAWINGS = (*_FROM_STREETS, "designwater", "pumpedmain", "gravitymain")
# Each of these takes only one of the two kinds of main.
_NOT_FOR = {"gravitymain": (" pumped", " well"), "pumpedmain": (" gravity",)}
_ROLES = {"CONSUMERS": "BUILDINGS", "ROADS": "STREETS"}
_GEOMETRY = {
    POINTS: Qgis.GeometryType.Point,
    LINES: Qgis.GeometryType.Line,
    POLYGONS: Qgis.GeometryType.Polygon,
}


def preselected(step: Step, known: Sequence[KnownLayer], active: Any) -> dict[str, Any]:
    """Gives a layer, or None, for each of the step's layer inputs."""
    if isinstance(step, NewStudy):
        known = [each for each in known if not each.is_in_study]
    inputs = {d.name: d for d in step.inputs if isinstance(d, (LayerInput, RasterInput))}
    pipes = _pipes(step, inputs["PIPES"], known, active) if "PIPES" in inputs else None
    chosen: dict[str, Any] = dict.fromkeys(inputs)
    for name, declared in inputs.items():
        is_hidden = isinstance(declared, LayerInput) and declared.advanced
        if name not in ("PIPES", *COMPANIONS) and not is_hidden:
            role = _ROLES.get(name, name)
            fitting = [each for each in known if each.role == role and _fits(each, declared)]
            near = [each for each in fitting if pipes and each.home == pipes.home]
            chosen[name] = _only(near) or _only(fitting)
    if chosen.get("CATCHMENTS") and "CONSUMERS" in chosen:
        chosen["CONSUMERS"] = None  # Both may count the same people.
    if pipes:
        chosen |= {"PIPES": pipes.layer, **companions(step, known, pipes.layer)}
    return chosen


def companions(step: Step, known: Sequence[KnownLayer], layer: Any) -> dict[str, Any]:
    """Gives what goes with these pipes. A new design does not inherit an earlier one's settings."""
    pipes = next((each for each in known if each.layer is layer), None)
    family = [each for each in known if pipes and pipes.family and each.family == pipes.family]
    if pipes and pipes.role == "PIPES" and not pipes.family:
        # Nothing ties these results together but being the only ones in their file or folder.
        loose = [e for e in known if e.is_result and not e.family and e.home == pipes.home]
        family = loose if sum(each.role == "PIPES" for each in loose) == 1 else []
    found, is_redesign = {}, step.id in _FROM_DRAWINGS and bool(pipes and pipes.is_result)
    for declared in step.inputs:
        if declared.name in COMPANIONS:
            fitting = [e for e in family if e.role == declared.name and _fits(e, declared)]
            is_barred = declared.name == "SETTINGS" and is_redesign
            # A pump station's fittings are a table of losses, and not a main's valves.
            is_barred |= (
                declared.name == "FITTINGS" and getattr(declared, "shape", None) is not POINTS
            )
            found[declared.name] = None if is_barred else _only(fitting)
    return found


def _pipes(step: Step, declared: Any, known: Sequence[KnownLayer], active: Any) -> Any:
    """The layer that the user is on wins if it suits, and then the latest result."""
    kind, designs = kind_of(step.id), step.id in _FROM_DRAWINGS
    lines = [each for each in known if _fits(each, declared)]
    own = [
        each
        for each in lines
        if each.role == "PIPES"
        and (kind is None or each.kind in (kind, None))
        and not each.family.endswith(_NOT_FOR.get(step.id, ()))
    ]
    streets = [each for each in lines if each.role == "STREETS" and step.id in _FROM_STREETS]
    unknown = [each for each in lines if not each.role and declared.required]
    results = sorted((each for each in own if each.is_result), key=lambda each: -each.made_at)
    drawn = [each for each in own if not each.is_result and (each.kind or designs or not kind)]
    if not declared.required and kind is DesignKind.MAIN:
        own = results = [each for each in results if not each.family.endswith(" gravity")]
        drawn = []
    current = [each for each in (*own, *streets, *unknown) if each.layer is active]
    ranked = (*drawn, *streets, *results) if designs else (*results, *drawn)
    if current and current[0] in unknown and ranked:
        current = []
    return next(iter((*current, *ranked, *(unknown if len(unknown) == 1 else ()))), None)


def _fits(known: KnownLayer, declared: Any) -> bool:
    if isinstance(declared, RasterInput) or known.role == "DEM":
        return isinstance(declared, RasterInput) and known.role == "DEM"
    if declared.shape in _GEOMETRY:
        return bool(known.layer.geometryType() == _GEOMETRY[declared.shape])
    return declared.shape is not SHAPES or bool(known.layer.isSpatial())


def _only(fitting: Sequence[KnownLayer]) -> Any:
    return fitting[0].layer if len(fitting) == 1 else None
