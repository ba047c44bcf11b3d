"""Shows a step's progress and messages in Processing's log, and listens for a cancel."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ..aep_plugin.core.problems import Cancelled
from ..aep_plugin.core.progress import Progress


class Log(Progress):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self.feedback = feedback
        self._span = (0.0, 10.0)

    def stage(self, text: str, until_pct: float) -> None:
        self.step(1)
        self._span = (self._span[1], max(until_pct, self._span[1]))
        self.feedback.setProgressText(text)

    def step(self, fraction: float | None = None) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
        if fraction is not None:
            first, last = self._span
            self.feedback.setProgress(first + (last - first) * min(max(fraction, 0), 1))

    def show(self, sentence: str, is_warning: bool = False) -> None:
        (self.feedback.pushWarning if is_warning else self.feedback.pushInfo)(sentence)
