"""The head of the dock: the study's name, its cost, and whether that is up to date."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.words import money
from .overview import StudyOverview
from .widgets import label, say


class StudySummary(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._name = label("name", style="font-weight: bold;")
        self._cost, self._state = label("cost"), label("state")
        font = self._cost.font()
        font.setPointSizeF(font.pointSizeF() * 1.4)
        self._cost.setFont(font)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self._name, self._cost, self._state):
            layout.addWidget(widget)

    def fill(self, path: Path, study: StudyOverview | None, doubt: str) -> None:
        """`doubt` says why the figures cannot be vouched for just now. Stale ones are greyed."""
        self._name.setText(path.stem)
        self._name.setToolTip(str(path))
        cost = "" if study is None or study.cost is None else money(study.cost, study.currency)
        say(self._cost, cost and tr("{cost} before tax").format(cost=cost))
        self._cost.setEnabled(not (doubt or study is None or study.is_stale))
        say(self._state, doubt or (_state(study) if study else ""))


def _state(study: StudyOverview) -> str:
    if study.cost is None:
        return tr("Nothing is designed yet. Check the criteria, then press Update.")
    if study.is_stale:
        return tr("The study has changed since these results. Press Update.")
    broken = tr("Features that break a rule: {count}.").format(count=study.violations)
    said = [
        tr("The study is up to date."),
        broken if study.violations else tr("No rule is broken."),
    ]
    if study.unpriced:
        said.append(tr("Lines of the bill with no price: {count}.").format(count=study.unpriced))
    if not study.has_current_documents:
        said.append(tr("Its documents are not up to date."))
    return " ".join(said)
