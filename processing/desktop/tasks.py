"""Runs the dock's work in the background, so that the window never waits for it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.problems import Cancelled
from ..log import Log
from .overview import StudyOverview, read_overview

# QGIS does not keep the Python side of a task alive, nor what the task works with.
_running: set[Any] = set()


class _Listener(QgsProcessingFeedback):
    staged = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.staged.emit(text)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error.strip())


class AlgorithmRun(QObject):
    """One run of one of our algorithms. `ended` gives its error, or nothing if it succeeded."""

    ended = pyqtSignal(str)

    def __init__(self, name: str, parameters: dict[str, Any]) -> None:
        super().__init__()
        self.feedback, self._context = _Listener(), QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self._name, self._parameters = name, parameters

    def start(self) -> None:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"aep:{self._name}")
        task = QgsProcessingAlgRunnerTask(algorithm, self._parameters, self._context, self.feedback)
        if task.isCanceled():  # It has refused its parameters.
            self._end(False)
            return
        task.executed.connect(self._end)
        _running.add(self)
        QgsApplication.taskManager().addTask(task)

    def _end(self, has_succeeded: bool) -> None:
        errors = self.feedback.errors or [tr("Cancelled. No result was written.")]
        self.ended.emit("" if has_succeeded else errors[0])
        _running.discard(self)


class OverviewTask(QgsTask):
    read = pyqtSignal(list)

    def __init__(self, paths: Sequence[Path]) -> None:
        flags = QgsTask.Flag
        super().__init__("AEP", flags.CanCancel | flags.CancelWithoutPrompt | flags.Hidden)
        self._paths, self._feedback = paths, QgsProcessingFeedback(False)
        self._found: list[StudyOverview] = []

    def run(self) -> bool:
        for path in self._paths:
            try:
                self._found.append(read_overview(path, Log(self._feedback)))
            except Cancelled:
                return False
            except Exception as error:  # QGIS would stop on what a task's thread raises.
                text = tr("The study cannot be read: {reason}").format(reason=repr(error))
                self._found.append(StudyOverview(path, error=text, is_study=True))
        return True

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def finished(self, result: bool) -> None:
        self.read.emit(self._found if result else [])
        _running.discard(self)


class OverviewReader(QObject):
    """Reads one list of studies at a time, and answers only the last request."""

    read = pyqtSignal(list)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task: OverviewTask | None = None
        self._next: Sequence[Path] | None = None

    @property
    def is_busy(self) -> bool:
        return self._task is not None

    def request(self, paths: Sequence[Path]) -> None:
        """With no path, it only drops the answer that is on its way."""
        if self._task:
            self._next = paths
            self._task.cancel()
        elif paths:
            self._task = OverviewTask(paths)
            self._task.read.connect(self._answer)
            _running.add(self._task)
            QgsApplication.taskManager().addTask(self._task)

    def _answer(self, found: list[StudyOverview]) -> None:
        paths, self._next, self._task = self._next, None, None
        if paths is not None:
            self.request(paths)
        elif found:
            self.read.emit(found)
