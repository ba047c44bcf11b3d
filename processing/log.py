"""Puts the engineering's problems into words, with their layer and feature."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProcessingFeedback

from ..aep_plugin.i18n import tr
from ..aep_plugin.problems import Cancelled, Problem, Progress

# Says where some rows of a table are, such as: Pipes "streets", features 3, 14.
Locator = Callable[[list[int]], str]

_MOST_LISTED = 8


def listed(count: int, name_of: Callable[[int], str]) -> str:
    """The first few of `count` names, and how many more there are."""
    names = ", ".join(name_of(i) for i in range(min(count, _MOST_LISTED)))
    if count <= _MOST_LISTED:
        return names
    return tr("{names} and {count} more").format(names=names, count=count - _MOST_LISTED)


def money(amount: float, currency: str = "") -> str:
    """Thousands are parted by spaces, since a comma is the decimal mark for many users."""
    return f"{amount:,.0f}".replace(",", "\N{NO-BREAK SPACE}") + f" {currency}".rstrip()


class Log(Progress):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self.feedback = feedback
        self.locators: dict[str, Locator] = {}
        self.said: list[str] = []
        self.noted: list[str] = []
        self._span = (0.0, 10.0)

    def stage(self, text: str, until_pct: float) -> None:
        """Starts a stage, which `step` then takes to `until_pct` of the progress bar."""
        self.step(1)
        self._span = (self._span[1], max(until_pct, self._span[1]))
        self.feedback.setProgressText(text)

    def step(self, fraction: float | None = None) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
        if fraction is not None:
            first, last = self._span
            self.feedback.setProgress(first + (last - first) * min(max(fraction, 0), 1))

    def warn(self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any) -> None:
        super().warn(kind, text, table, rows, **values)
        sentence = self.describe(self.warnings[-1])
        if sentence not in self.said:
            self.said.append(sentence)
            self.feedback.pushWarning(sentence)

    def note(self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any) -> None:
        super().note(kind, text, table, rows, **values)
        sentence = self.describe(self.notes[-1])
        if sentence not in self.noted:
            self.noted.append(sentence)
            self.feedback.pushInfo(sentence)

    def describe(self, problem: Problem) -> str:
        sentence = str(problem)
        if not problem.table:
            return sentence[:1].upper() + sentence[1:]
        locate = self.locators.get(problem.table)
        place = locate(problem.rows) if locate else problem.table
        return tr("{place}: {problem}").format(place=place, problem=sentence)
