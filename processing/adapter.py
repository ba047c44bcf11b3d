"""Makes a Processing algorithm of a step. Only here do our errors become Processing errors."""

from __future__ import annotations

from contextlib import nullcontext
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProcessingAlgorithm, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtGui import QIcon

from ..aep_plugin.core.api import Step, tr
from ..aep_plugin.core.declarations import LayerInput, LayoutOutput, MapLayersInput, TablesInput
from ..aep_plugin.core.problems import Cancelled, InputError
from ..aep_plugin.core.resources import ICON
from ..aep_plugin.study.stored import StudyInput
from .layers import templates  # noqa: F401 - It registers its saver.
from .layers.dem import DemSource
from .layers.inputs import LayerInputs
from .layers.opening import turn_to_open
from .layers.outputs import Writer
from .layers.sources import xyz_file
from .libraries import what_to_install
from .log import Log
from .parameters import declare
from .render import town  # noqa: F401 - It registers its saver.
from .study import files as study_files  # noqa: F401 (It registers the study's reader and saver.)
from .study.project import refuse_unsaved, unsaved_layers


class StepAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, step: Step) -> None:
        super().__init__()
        self.step = step

    def name(self) -> str:
        return self.step.id

    def displayName(self) -> str:
        return tr(self.step.title)

    def groupId(self) -> str:
        return self.step.group[0]

    def group(self) -> str:
        return tr(self.step.group[1])

    def shortHelpString(self) -> str:
        return tr(self.step.help)

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def flags(self) -> Any:
        """A print layout can only be made on the main thread."""
        if any(isinstance(each, LayoutOutput) for each in self.step.outputs):
            return super().flags() | Qgis.ProcessingAlgorithmFlag.NoThreading
        return super().flags()

    def createInstance(self) -> StepAlgorithm:
        return StepAlgorithm(type(self.step)())

    def initAlgorithm(self, configuration: Any = None) -> None:
        declare(self.step, self)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        from .desktop.dialog import StepDialog  # It needs widgets, which qgis_process does without.

        return StepDialog(self.create(), parent)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        """QGIS would refuse an XYZ file, which we read ourselves."""
        layers = (each.name for each in self.step.inputs if isinstance(each, LayerInput))
        ours = [name for name in layers if xyz_file(parameters.get(name))]
        stand_ins = {name: QgsVectorLayer("Point", name, "memory") for name in ours}
        return super().checkParameterValues({**parameters, **stand_ins}, context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        # A raster layer belongs to the main thread; the run gets its own copy of the provider.
        self._dem = DemSource.of(self, parameters, context)
        studies = (each.name for each in self.step.inputs if isinstance(each, StudyInput))
        paths = [Path(self.parameterAsFile(parameters, name, context)) for name in studies]
        self._unsaved = [name for path in paths for name in unsaved_layers(context.project(), path)]
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        log = Log(feedback)
        dem, self._dem = self._dem, None
        given = LayerInputs(self, parameters, context, log, dem)
        writer = Writer(given)
        self._afterwards = writer.afterwards
        opens_layers = any(isinstance(d, (TablesInput, MapLayersInput)) for d in self.step.inputs)
        try:
            given.warn_of_unknown_parameters()
            refuse_unsaved(self._unsaved)
            with turn_to_open(log):
                writer.check_destinations()  # This opens every input.
                given.take_from_extract()
            with turn_to_open(log) if opens_layers else nullcontext():
                return writer.write(self.step.perform(given))
        except InputError as error:
            message = log.describe(error.problem)
        except Cancelled:
            message = tr("Cancelled. No result was written.")
        except ModuleNotFoundError as error:  # Only charts need matplotlib.
            message = what_to_install([str(error.name).partition(".")[0]])
        except MemoryError:
            message = tr("There is not enough memory. Close other programs, or split the job.")
        except OSError as error:
            message = tr(
                "A file could not be read or written: {reason}. Check that the folder exists, "
                "that the disk has room and that no other program holds the file."
            ).format(reason=error)
        finally:
            # Left to the collector, open files could outlive QGIS itself.
            writer.clear_up()
            for holder in (log.locators, log.pointers, vars(writer), vars(given)):
                holder.clear()
        raise QgsProcessingException(message)

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        for then, path in self._afterwards:
            then(path, context)
        return {}
