"""Tells what each layer of the project is for, where that is beyond doubt."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from ...aep_plugin.core import fields as f
from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.problems import NODE, PIPE
from ...aep_plugin.core.resources import modules_in
from ...aep_plugin.core.source import NamedColumn
from ...aep_plugin.core.stored import stored_role
from ...aep_plugin.core.text import name_key
from ...aep_plugin.mains.fields import REGIME
from ...aep_plugin.sample.templates import TEMPLATES
from ...aep_plugin.study import layers
from ...aep_plugin.water.fields import HLOSS_MKM
from ..layers.destinations import Place
from ..styles.dressing import MADE_BY
from .legend import study_groups


class DesignKind(Enum):
    WATER = "water"
    SEWER = "sewer"
    MAIN = "main"


_OF_SUBJECT = {
    "water": DesignKind.WATER,
    "sewer": DesignKind.SEWER,
    "mains": DesignKind.MAIN,
    "surge": DesignKind.MAIN,
}
_OF_FORMAT = {"epanet": DesignKind.WATER, "swmm": DesignKind.SEWER}
_OF_FIELD = {f.INV_UP_M: DesignKind.SEWER, REGIME: DesignKind.MAIN, HLOSS_MKM: DesignKind.WATER}
# A network's layers are named as "water_pipes" is, after one of these.
_OF_PREFIX = {
    "water": DesignKind.WATER,
    **dict.fromkeys(("sewer", *(part.name for part in layers.SEWERS)), DesignKind.SEWER),
    **dict.fromkeys(("main", "pumped", "well", "gravity"), DesignKind.MAIN),
}
# Each role is the name of the input that takes it, and has the usual names of its layers.
_NAMES = {
    "STREETS": "streets roads rues routes voirie voies",
    "BUILDINGS": "buildings consumers batiments bati abonnes",
    "CATCHMENTS": "catchments bassins bassins_versants",
    "SOURCES": "sources intakes wells forages captages",
    "TANKS": "tanks",
    "OUTFALLS": "outfalls exutoires",
    "CONTOURS": "contours courbes courbes_de_niveau",
    "RECEIVING": "receiving rivers rivieres cours_d_eau",
    "USES": "uses",
    "DEM": "dem dtm mnt",
}
_TITLED = {name_key(tr(each.title)): each.name for each in (*layers.MAPPED_INPUTS, *TEMPLATES)}


@dataclass(frozen=True)
class KnownLayer:
    """Layers of one `family` are one network, or the results of one run. `home` is their file."""

    layer: Any
    role: str = ""
    kind: DesignKind | None = None
    is_result: bool = False
    family: str = ""
    home: Path | None = None
    made_at: int = 0
    is_in_study: bool = False


def kind_of(step_id: str) -> DesignKind | None:
    by_format = (kind for name, kind in _OF_FORMAT.items() if step_id.endswith(name))
    folders = modules_in("steps").get(step_id, "").split(".")
    subject = folders[folders.index("steps") - 1] if "steps" in folders else ""
    return _OF_SUBJECT.get(subject) or next(by_format, None)


def known_layers(project: QgsProject) -> list[KnownLayer]:
    """Lists the layers from the top of the legend down, but for empty ones and hidden studies."""
    studies = {
        node.layerId(): (path, group.isVisible())
        for path, group in study_groups(project)
        for node in group.findLayers()
    }
    found = []
    for node in project.layerTreeRoot().findLayers():
        layer, (study, shows) = node.layer(), studies.get(node.layerId(), (None, True))
        if layer is None or not (shows and layer.isValid()):
            continue
        if isinstance(layer, QgsVectorLayer) and layer.featureCount():
            found.append(_vector(layer, study))
        elif isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal":
            words = name_key(f"{layer.name()} {Path(layer.source()).stem}").split("_")
            is_dem = layer.bandCount() == 1 and (
                layer.elevationProperties().isEnabled() or set(words) & set(_NAMES["DEM"].split())
            )
            found += [KnownLayer(layer, "DEM", home=study, is_in_study=bool(study))] * bool(is_dem)
    return found


def _vector(layer: QgsVectorLayer, study: Path | None) -> KnownLayer:
    columns = {name.lower() for name in layer.fields().names()}
    stored = stored_role([NamedColumn(name, (), str) for name in columns])
    by_field = next((kind for field, kind in _OF_FIELD.items() if field.name in columns), None)
    stamp = str(layer.customProperty(MADE_BY, "")).split()
    if len(stamp) == 3 and stamp[2].isdigit():
        step_id, output, run = stamp
        role = output.removeprefix("OUTPUT_")
        if role not in ("PIPES", "NODES", "FITTINGS", "SETTINGS"):
            role = output  # The cells of a design, for one, are not the user's catchments.
        kind = kind_of(step_id) or by_field
        is_design = kind is not None and not step_id.startswith("import")
        return KnownLayer(layer, role, kind, is_design, run, None, int(run))
    place = Place.of(layer.source(), layer.providerType())
    home = None
    if place:
        home = place.path if place.table not in ("", place.path.stem) else place.path.parent
    names = [name_key(place.table or place.path.stem)] if place else []
    names += [_TITLED.get(name_key(layer.name()), name_key(layer.name()))]
    for name in names:
        prefix, _, last = name.rpartition("_")
        if prefix in _OF_PREFIX and last in ("pipes", "nodes", "fittings"):
            kind, family = by_field or _OF_PREFIX[prefix], f"{home} {prefix}"
            return KnownLayer(layer, last.upper(), kind, bool(stored), family, home, 0, bool(study))
    if stored:
        role = {PIPE: "PIPES", NODE: "NODES"}.get(stored, "OUTPUT_CATCHMENTS")
        return KnownLayer(layer, role, by_field, True, "", home)
    roles = (role for name in names for role, usual in _NAMES.items() if name in usual.split())
    return KnownLayer(layer, next(roles, ""), home=home, is_in_study=bool(study))
