"""The Update button, with its progress, its cancel and its error."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QApplication,
    QCheckBox,
    QInputDialog,
    QMessageBox,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ...aep_plugin.core.i18n import tr
from ..study.project import open_layers
from .overview import StudyOverview
from .tasks import AlgorithmRun
from .widgets import WARNING_STYLE, button, icon, label, row, say

_MOST_WARNINGS = 3


def save_edits(parent: QWidget, study: Path) -> str | None:
    """Offers to save the study's edited layers. Gives the error, or None if the user declines."""
    if focused := QApplication.focusWidget():
        focused.clearFocus()  # A value that is being typed is then taken too.
    edited = [each for _, each in open_layers(QgsProject.instance(), study) if each.isModified()]
    if not edited:
        return ""
    names, choices = ", ".join(layer.name() for layer in edited), QMessageBox.StandardButton
    question = tr("Save your edits in {layers} first?").format(layers=names)
    wanted = choices.Save | choices.Cancel
    if QMessageBox.question(parent, "AEP", question, wanted, choices.Save) != choices.Save:
        return None
    for layer in edited:
        if not layer.commitChanges():
            reason = " ".join(layer.commitErrors())
            return tr("{place}: {problem}").format(place=layer.name(), problem=reason)
    return ""


class UpdateBar(QWidget):
    """`ended` gives what the user must be told, which is nothing after a plain success."""

    started = pyqtSignal()
    ended = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.study: Path | None = None
        self.run: AlgorithmRun | None = None
        self._update = button("update", tr("Update"), self._start)
        self._update.setIcon(icon("mActionRefresh"))
        self._issue = button("issue", tr("Issue…"), self._ask_purpose)
        self._issue.setToolTip(tr("Issue a revision of the sheets that have changed"))
        self._documents = QCheckBox(tr("With the documents"))
        self._documents.setObjectName("with_documents")
        self._documents.setToolTip(tr("Also write the drawings and the note"))
        self._documents.setChecked(True)
        self._progress, self._stage = QProgressBar(), label("stage")
        self._said: tuple[Path | None, list[str]] = None, []
        self._warnings = label("warnings", style=WARNING_STYLE)
        self._cancel = button("cancel", tr("Cancel"), self.cancel)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(
            row(self._update, self._documents, self._issue, self._progress, self._cancel)
        )
        layout.addWidget(self._stage)
        layout.addWidget(self._warnings)
        self._show_running(False)

    def show_warnings(self, study: StudyOverview | None) -> None:
        """Shows those of the last update that the problems do not list, which are about files."""
        path, others = self._said
        if study is None or study.is_stale or study.path != path:
            others = []
        else:
            titles = tuple(step.title for step in study.steps)
            listed = {problem.message for problem in study.problems}
            others = [each for each in others if not (each.startswith(titles) or each in listed)]
        say(self._warnings, "\n".join(others[:_MOST_WARNINGS]))
        self._warnings.setToolTip("\n".join(others))

    def cancel(self) -> None:
        if self.run:
            self.run.feedback.cancel()

    def _ask_purpose(self) -> None:
        purpose, is_accepted = QInputDialog.getText(self, "AEP", tr("Purpose of the revision"))
        if is_accepted:
            self._run(purpose.strip() or tr("Revision"))

    def _start(self) -> None:
        self._run("")

    def _run(self, purpose: str) -> None:
        error = save_edits(self, self.study) if self.study else None
        if error:
            self.ended.emit(error)
        if error != "":
            return
        parameters = {"STUDY": str(self.study), "DOCUMENTS": self._documents.isChecked()}
        self.run = AlgorithmRun("updatestudy", {**parameters, "ISSUE_FOR": purpose})
        self.run.feedback.progressChanged.connect(self._advance)
        self.run.feedback.staged.connect(self._stage.setText)
        self.run.ended.connect(self._end)
        self._show_running(True)
        self.started.emit()
        self.run.start()

    def _advance(self, percent: float) -> None:
        self._progress.setValue(round(percent))

    def _end(self, error: str) -> None:
        run, self.run = self.run, None
        self._show_running(False)
        self._said = (self.study, run.feedback.warnings if run and not error else [])
        self.ended.emit(error)

    def _show_running(self, is_running: bool) -> None:
        self._progress.setValue(0)
        say(self._stage, tr("Reading the study…") if is_running else "")
        for widget in (self._progress, self._cancel):
            widget.setVisible(is_running)
        for widget in (self._update, self._documents, self._issue):
            widget.setVisible(not is_running)
