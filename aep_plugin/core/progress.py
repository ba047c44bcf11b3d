"""Where a step tells how far it is, what it doubts, and which rules its design breaks."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, Callable, NamedTuple, TypeVar

import numpy as np

from .arrays import Texts
from .i18n import N_, tr
from .kinds import Word
from .problems import OK, Flags, Problem, Rule, codes

T = TypeVar("T")
# A locator says where some rows of a table are, such as: Pipes "streets", features 3, 14.
Locator = Callable[[list[int]], str]
# A pointer gives the id and the x and y of each of some rows.
Pointer = Callable[[list[int]], list[tuple[Any, list[float]]]]

_WATCH_S = 0.2
_FEW = 8
_RULE_SENTENCE = N_("{meaning} ({code}). {remedy}")


class BrokenRule(NamedTuple):
    code: str
    meaning: str
    features: int
    message: str


class Weight(Word):
    WARNING = "warning"
    NOTE = "note"


class Told(NamedTuple):
    """A message for the note, whose reader knows features by their names and not by their rows."""

    weight: Weight
    table: str
    names: list[Any]  # It is empty if they have none, or are too many to read.
    features: int
    text: str
    code: str
    remedy: str | None = None  # Only a rule has one, though it may be empty.


class Progress:
    """This class only collects what it is told. The QGIS edge also shows it, and can cancel."""

    def __init__(self) -> None:
        self.warnings: list[Problem] = []
        self.notes: list[Problem] = []
        self.said: list[str] = []  # These are the warnings, in words and once each.
        self.noted: list[str] = []  # These are the notes, likewise.
        self.told: list[Told] = []  # These are both again, but for the broken rules.
        self.broken: list[BrokenRule] = []
        self.violations = 0
        self.meanings: dict[str, str] = {}  # Each code given out so far has its translation here.
        self.locators: dict[str, Locator] = {}
        self.pointers: dict[str, Pointer] = {}

    def stage(self, text: str, until_pct: float) -> None:
        """Starts a stage, which `step` then takes to `until_pct` of the progress bar."""

    def step(self, fraction: float | None = None) -> None:
        """Tells how far the stage is, 0 to 1, and may raise `Cancelled`. Call it every second."""

    def show(self, sentence: str, is_warning: bool = False) -> None:
        """Puts a sentence before the user, if there is one."""

    def wait_for(self, work: Callable[[], T]) -> T:
        """Runs aside what cannot be interrupted, such as HiGHS, and listens for a cancel."""
        aside = ThreadPoolExecutor(1)
        running = aside.submit(work)
        aside.shutdown(wait=False)
        while not wait([running], _WATCH_S).done:
            self.step()
        return running.result()

    def warn(self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any) -> None:
        """Reports something that the user should check. The arguments are those of `Problem`."""
        self.warnings.append(Problem(kind, text, table, rows, **values))
        self._say_once(self.warnings[-1], self.said, True)

    def note(self, kind: str, text: str, table: str = "", rows: Any = (), /, **values: Any) -> None:
        """Reports an assumption that needs no action."""
        self.notes.append(Problem(kind, text, table, rows, **values))
        self._say_once(self.notes[-1], self.noted, False)

    def status(self, table: str, flags: Flags, count: int) -> Texts:
        """Gives the `status` column, warns of each broken rule, and counts the violations."""
        for rule, broken in flags.items():
            if broken.any():
                rows = np.flatnonzero(broken)
                self.warn(rule.code, _RULE_SENTENCE, table, rows, **_words(rule))
                message = self.describe(self.warnings[-1])
                self.broken.append(BrokenRule(rule.code, tr(rule.meaning), len(rows), message))
        status = self.codes(flags, count)
        self.violations += int((status != OK).sum())
        return status

    def advice(self, table: str, flags: Flags, count: int) -> Texts:
        """Gives the `advice` column, and notes what is only worth knowing."""
        for rule, concerned in flags.items():
            if concerned.any():
                rows = np.flatnonzero(concerned)
                say = self.warn if rule.is_warning else self.note
                say(rule.code, _RULE_SENTENCE, table, rows, **_words(rule))
        return self.codes(flags, count, otherwise=None)

    def codes(self, flags: Flags, count: int, otherwise: str | None = OK) -> Texts:
        """Gives codes that are neither reported nor counted, as for options not chosen."""
        self.meanings.update({r.code: tr(r.meaning) for r, rows in flags.items() if rows.any()})
        return codes(flags, count, otherwise)

    def describe(self, problem: Problem) -> str:
        """Words a problem, with the layer and the features that it concerns."""
        sentence = str(problem)
        if not problem.table:
            return sentence[:1].upper() + sentence[1:]
        locate = self.locators.get(problem.table)
        place = locate(problem.rows) if locate else problem.table
        return tr("{place}: {problem}").format(place=place, problem=sentence)

    def _say_once(self, problem: Problem, earlier: list[str], is_warning: bool) -> None:
        sentence = self.describe(problem)
        if sentence not in earlier:
            earlier.append(sentence)
            self._tell(problem, Weight.WARNING if is_warning else Weight.NOTE)
            self.show(sentence, is_warning)

    def _tell(self, problem: Problem, weight: Weight) -> None:
        is_rule = problem.text == _RULE_SENTENCE
        is_broken = weight is Weight.WARNING and not problem.values.get("is_warning")
        if is_rule and (is_broken or problem.values["is_fact"]):
            return
        rows, point = list(dict.fromkeys(problem.rows)), self.pointers.get(problem.table)
        names = [name for name, _ in point(rows)] if point and 0 < len(rows) <= _FEW else []
        text, remedy = str(problem), None
        if is_rule:
            text, remedy = (each.format(**problem.values) for each in ("{meaning}", "{remedy}"))
        names = names if all(names) else []
        self.told.append(Told(weight, problem.table, names, len(rows), text, problem.kind, remedy))


class Quiet(Progress):
    """A progress that lets the user cancel a trial, and keeps its remarks out of the log."""

    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self._progress = progress

    def step(self, fraction: float | None = None) -> None:
        self._progress.step()

    def pass_on(self) -> None:
        """Puts the remarks in the log after all, for the trial that is kept."""
        for say, said in ((self._progress.warn, self.warnings), (self._progress.note, self.notes)):
            for problem in said:
                say(problem.kind, problem.text, problem.table, problem.rows, **problem.values)


def _words(rule: Rule) -> dict[str, Any]:
    remedy = rule.remedy and tr(rule.remedy)
    return {
        "code": rule.code,
        "meaning": tr(rule.meaning),
        "remedy": remedy,
        "is_fact": rule.is_fact,
        "is_warning": rule.is_warning,
    }
