"""Opens a study for a step, and saves a new or an updated one."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...aep_plugin.core.i18n import N_, tr
from ...aep_plugin.core.problems import InputError
from ...aep_plugin.core.progress import Progress
from ...aep_plugin.study.stored import StoredStudy, StudyChanges, StudyInput
from ...aep_plugin.terrain.triangulation import LevelGrid
from ..layers.frame import Frame
from ..layers.inputs import LayerInputs, fetch
from ..layers.opening import turn_to_open
from ..render.files import Afterwards, save
from .documents import DocumentFolder, fresh_documents
from .ground import StudyGround, add_dem
from .package import open_package
from .project import dress_study, study_saved


@dataclass
class _Easel:
    """This stands for a step's inputs while a document is saved."""

    progress: Progress
    metric_crs: Any
    rendered: dict[Any, Any] = field(default_factory=dict)


class _WarningsOnly(Progress):
    """A document's own stages and remarks would only clutter the log of a whole study."""

    def __init__(self, whole: Progress) -> None:
        super().__init__()
        self._whole = whole

    def step(self, fraction: float | None = None) -> None:
        self._whole.step()

    def show(self, sentence: str, is_warning: bool = False) -> None:
        if is_warning:
            self._whole.show(sentence, True)


def read_study(path: Path, progress: Progress) -> tuple[StoredStudy, Frame]:
    progress.locators["STUDY"] = lambda rows: path.name
    if not path.is_file():
        raise InputError(
            "no_study", N_("there is no such file. Choose the study's GeoPackage."), "STUDY"
        )
    with turn_to_open(progress), open_package(path) as package:
        memory, tables, digest = package.memory(), package.tables(), package.dem_digest()
        crs = QgsCoordinateReferenceSystem.fromWkt(package.crs_wkt)
    frame = Frame("STUDY", crs, _shapes(tables), QgsCoordinateTransformContext())
    dem = digest and StudyGround(path, digest, frame, progress)
    return StoredStudy(path, tables, memory, dem, fresh_documents(path)), frame


@fetch.register
def _fetch_study(declared: StudyInput, given: LayerInputs) -> StoredStudy:
    path = given.algorithm.parameterAsFile(given.values, declared.name, given.context)
    stored, given.frame = read_study(Path(path.partition("|")[0]).absolute(), given.progress)
    return stored


@save.register
def _save_study(changes: StudyChanges, path: Path, given: LayerInputs) -> Afterwards:
    progress, crs, before = given.progress, given.metric_crs, changes.before
    folder, made = (
        DocumentFolder(path, progress),
        [d for d in changes.documents if d.content is not None],
    )
    try:
        progress.stage(tr("Writing the documents") if made else tr("Saving the study"), 97)
        with turn_to_open(progress):
            folder.draw(made, _Easel(_WarningsOnly(progress), crs))
            progress.step()
            _write(changes, path, crs, progress)
        folder.publish(changes.documents)
    finally:
        folder.clear_up()
        if before and before.dem:
            before.dem.close()
    return partial(_finish, changes)


def _write(changes: StudyChanges, path: Path, crs: Any, progress: Progress) -> None:
    before = changes.before
    if before and before.dem:
        before.dem.close()
    if before and not changes.layers and _reads(before.memory) == _reads(changes.memory):
        return
    with open_package(path, to_write=True) as package:
        package.write(changes, crs.toWkt(Qgis.CrsWktVariant.Preferred) if crs.isValid() else "")
    if changes.dem:
        dem = replace(changes.dem, crs=crs) if isinstance(changes.dem, LevelGrid) else changes.dem
        add_dem(dem, shapely.get_coordinates(_shapes(changes.layers)), path, progress)
    dress_study(path, {name: changes.layers[name] for name in changes.restyled})


def _finish(changes: StudyChanges, path: Path, context: Any) -> None:
    study_saved(path, changes, context.project())


def _reads(memory: Any) -> dict[str, str]:
    return {name: run.read for name, run in memory.runs.items()}


def _shapes(tables: Any) -> Any:
    return np.concatenate([table.shapes for table in tables.values() if table.shapes is not None])
