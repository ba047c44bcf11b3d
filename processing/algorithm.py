"""The base of every algorithm: the one place where our errors become Processing errors."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from ..aep_plugin.i18n import tr
from ..aep_plugin.problems import Cancelled, InputError
from .about import ICON
from .job import Job
from .log import Log
from .opening import turn_to_open
from .parameters import Declaration, LayerInput
from .reading.dem import DemSource
from .unavailable import what_to_install


class Algorithm(QgsProcessingAlgorithm):
    """Its id is its file's name. TITLE and HELP are marked with `N_`."""

    TITLE: str
    GROUP: tuple[str, str]
    HELP: str  # paragraphs, parted by blank lines
    PARAMETERS: Sequence[Declaration]
    OPENS_LAYERS = False  # as it runs, such as copies of its inputs for a map

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.rpartition(".")[2]

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP[0]

    def group(self) -> str:
        return tr(self.GROUP[1])

    def shortHelpString(self) -> str:
        return tr(self.HELP)

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for declaration in self.PARAMETERS:
            declaration.add_to(self)
        # The many expressions come last, below the criteria.
        for declaration in self.PARAMETERS:
            if isinstance(declaration, LayerInput):
                declaration.add_expressions_to(self)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        # A raster layer belongs to the main thread; the run gets its own copy of the provider.
        self._dem = DemSource.of(self, parameters, context)
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        log = Log(feedback)
        dem, self._dem = self._dem, None
        job = Job(self, parameters, context, log, dem)
        try:
            job.warn_of_unknown_parameters()
            with turn_to_open(log):
                job.outputs.check_destinations()  # which opens every input
            with turn_to_open(log) if self.OPENS_LAYERS else nullcontext():
                self.execute(job)
            return job.finish()
        except InputError as error:
            message = log.describe(error.problem)
        except Cancelled:
            message = tr("Cancelled. No result was written.")
        except ModuleNotFoundError as error:  # matplotlib, which only charts need
            message = what_to_install([str(error.name).partition(".")[0]])
        except MemoryError:
            message = tr("There is not enough memory. Close other programs, or split the job.")
        except OSError as error:
            message = tr(
                "A file could not be read or written: {reason}. Check that the folder exists, "
                "that the disk has room and that no other program holds the file."
            ).format(reason=error)
        finally:
            job.close()
        raise QgsProcessingException(message)
