"""Steps wired together, each of which runs again only if what it reads has changed."""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from .declarations import LayerOutput, Output, Result
from .i18n import tr
from .inputs import Inputs
from .problems import InputError, Problem
from .progress import Progress
from .resources import version
from .standard import CATALOGUE, OUTPUT_SETTINGS, SETTINGS, VIOLATIONS
from .step import Step
from .table import Table


class Concern(NamedTuple):
    """A warning or a broken rule, with the feature and the place that it points to, if any."""

    code: str
    message: str
    is_broken_rule: bool = False
    feature: str | None = None
    xy: Sequence[float] = ()


@dataclass(frozen=True)
class StepRun:
    """What a step gave, with the hash of what it read. A step that failed gave only concerns."""

    title: str
    read: str
    tables: Mapping[str, Table] = field(default_factory=dict)
    figures: Mapping[str, Any] = field(default_factory=dict)
    concerns: Sequence[Concern] = ()
    rules: str = ""  # This is the hash of its criteria and catalogue alone.

    def __getitem__(self, output: Output) -> Any:
        return (self.figures if isinstance(output, Result) else self.tables)[output.name]

    @property
    def has_failed(self) -> bool:
        return OUTPUT_SETTINGS.name not in self.tables

    @property
    def violations(self) -> int:
        return 1 if self.has_failed else int(self.figures.get(VIOLATIONS.name, 0))


class NeverRun(Exception):
    """A dry run met a step that has no result yet, so it cannot tell what the next ones read."""


class Study:
    """Runs steps by name, and reuses the `earlier` run of any whose inputs have the same hash.

    A `dry` study runs nothing. It only finds out which steps are `stale`.
    """

    def __init__(
        self, earlier: Mapping[str, StepRun], progress: Progress, dry: bool = False
    ) -> None:
        self.earlier, self.progress, self.dry = earlier, progress, dry
        self.runs: dict[str, StepRun] = {}
        self.stale: dict[str, str] = {}  # This gives each one's title by its name.
        self._done_pct = 10.0

    def run(
        self,
        name: str,
        title: str,
        step: Step,
        values: Mapping[str, Any],
        wanted: Collection[Output] = (),
        after: Collection[str] = (),
        hints: Mapping[str, Table] | None = None,
        may_fail: bool = False,
        weight: float = 0.02,
    ) -> StepRun:
        """Gives the step's default layers, and those `wanted`.

        `after` names the steps whose results are among the values. `hints` become the step's
        `given.earlier`, and never make it stale. A step that `may_fail` turns its error into a
        broken rule. `weight` is the share of the remaining progress bar that it takes.
        """
        read, earlier = fingerprint(step, values), self.earlier.get(name)
        is_fresh = earlier is not None and earlier.read == read
        if not is_fresh or (self.dry and any(each in self.stale for each in after)):
            self.stale[name] = title
        if earlier is not None and (is_fresh or self.dry):
            self.runs[name] = replace(earlier, title=title)
        elif self.dry:
            raise NeverRun
        else:
            outputs = [o for o in step.outputs if isinstance(o, LayerOutput) and o.by_default]
            outputs = [each for each in outputs if each.in_study]
            names = [output.name for output in (*outputs, *wanted, OUTPUT_SETTINGS)]
            given = Inputs(step, values, self.part(title, weight), names, hints)
            run = _performed(title, read, given, may_fail)
            self.runs[name] = replace(run, rules=rules_of(step, values))
        return self.runs[name]

    def part(self, title: str, weight: float) -> StepProgress:
        """Gives the next piece of work its share of the progress bar, and a log of its own."""
        self._done_pct += (95 - self._done_pct) * weight
        self.progress.stage(title, self._done_pct)
        return StepProgress(self.progress, title)


class StepProgress(Progress):
    """Passes a step's progress on to the study's, and keeps where each of its warnings points."""

    def __init__(self, whole: Progress, title: str) -> None:
        super().__init__()
        self.concerns: list[Concern] = []
        self._whole, self._title, self._span = whole, title, (0.0, 10.0)

    def stage(self, text: str, until_pct: float) -> None:
        self.step(1)
        self._span = (self._span[1], max(until_pct, self._span[1]))

    def step(self, fraction: float | None = None) -> None:
        first, last = self._span
        self._whole.step(None if fraction is None else (first + (last - first) * fraction) / 100)

    def show(self, sentence: str, is_warning: bool = False) -> None:
        if is_warning:
            self._whole.show(self.titled(sentence), True)
            self.concerns += self._concerns(self.warnings[-1], sentence)

    def titled(self, sentence: str) -> str:
        if sentence.startswith(tr("{place}: {problem}").format(place=self._title, problem="")):
            return sentence
        return tr("{place}: {problem}").format(place=self._title, problem=sentence)

    def stopped_by(self, error: InputError) -> InputError:
        """Words the error now, since only this log knows the step's layers."""
        reason = self.titled(self.describe(error.problem))
        return InputError(error.problem.kind, "{reason}", reason=reason)

    def _concerns(self, problem: Problem, sentence: str) -> list[Concern]:
        """A broken rule is listed for each feature, and a warning once, at its first feature."""
        point = self.pointers.get(problem.table)
        values = problem.values
        is_rule = values.get("code") == problem.kind and not values.get("is_warning")
        rows = problem.rows if is_rule else problem.rows[:1]
        if point is None or not rows:
            return [Concern(problem.kind, sentence, is_rule)]
        message = str(problem) if is_rule else sentence
        return [Concern(problem.kind, message, is_rule, *place) for place in point(rows)]


def fingerprint(step: Step, values: Mapping[str, Any]) -> str:
    """Hashes all that a step reads. Its results also hang on our version and on the language."""

    def essence(value: Any) -> Any:
        if isinstance(value, list):
            return list(map(essence, value))
        # Sums that differ by rounding alone must not make the next step stale.
        return f"{value:.10g}" if isinstance(value, float) else getattr(value, "digest", value)

    given = sorted((name, essence(value)) for name, value in values.items() if value is not None)
    everything = repr((step.id, version(), tr("Pipes"), given))
    return hashlib.blake2b(everything.encode(errors="replace"), digest_size=12).hexdigest()


def rules_of(step: Step, values: Mapping[str, Any]) -> str:
    return fingerprint(step, {each.name: values.get(each.name) for each in (SETTINGS, CATALOGUE)})


def _performed(title: str, read: str, given: Inputs, may_fail: bool) -> StepRun:
    progress: Any = given.progress
    try:
        found = given.step.perform(given).values
    except InputError as error:
        if not may_fail:
            raise progress.stopped_by(error) from error
        reason = progress.describe(error.problem)
        progress.warn(error.problem.kind, "{reason}", reason=reason)
        return StepRun(title, read, concerns=[Concern(error.problem.kind, reason, True)])
    tables = {name: value for name, value in found.items() if isinstance(value, Table)}
    figures = {name: value for name, value in found.items() if name not in tables}
    return StepRun(title, read, tables, figures, progress.concerns)
