"""Reads what the dock shows of a study. It uses no widget, so it is safe in a task."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np
import shapely

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.problems import InputError
from ...aep_plugin.core.progress import Progress
from ...aep_plugin.core.table import Table
from ...aep_plugin.study import fields as own
from ...aep_plugin.study import layers
from ...aep_plugin.study.criteria import STUDY, StudySettings
from ...aep_plugin.study.documents import NOTE, stale_documents
from ...aep_plugin.study.stored import StoredStudy
from ...aep_plugin.study.update import StepState, step_states, study_settings, update_study
from ...aep_plugin.terrain.checks import MESSAGE
from ...aep_plugin.works import fields as w
from ..study.files import read_study


class ListedProblem(NamedTuple):
    is_broken_rule: bool
    works: str
    feature: str
    message: str
    xy: Sequence[float]


@dataclass
class StudyOverview:
    """The figures are those of the last update. `error` tells what would stop the next one."""

    path: Path
    steps: list[StepState] = field(default_factory=list)
    is_stale: bool = True
    has_current_documents: bool = False
    has_current_note: bool = False
    costs: dict[str, float] = field(default_factory=dict)  # Each part has its own, by its title.
    currency: str = ""
    unpriced: int = 0
    violations: int = 0
    problems: Sequence[ListedProblem] = ()
    settings: StudySettings | None = None
    error: str = ""
    is_study: bool = False

    @property
    def cost(self) -> float | None:
        return sum(self.costs.values()) if self.costs else None


def read_overview(path: Path, progress: Progress) -> StudyOverview:
    found = StudyOverview(path)
    try:
        stored, _ = read_study(path, progress)
        found.is_study = True
        _add_last_results(found, stored)
        found.settings = study_settings(stored, progress)
        progress.step()
        found.steps = step_states(stored)
        # A dry run cannot see past a step that has never run, but each part will be designed.
        criteria, named = found.settings.read(STUDY), {step.name for step in found.steps}
        found.steps += [
            StepState(part.name, tr(part.title), True, 0)
            for part in layers.PARTS
            if part.name not in named
            and criteria.includes(part)
            and (part is not layers.MAIN or stored.features(part.pipes))
        ]
        if found.steps and not any(step.is_stale for step in found.steps):
            # This runs no step, and tells whether a result was edited in a way that none reads.
            updated = update_study(stored, progress)
            found.is_stale = bool(updated.changes.layers)
            stale = stale_documents(updated.wiring)
            found.has_current_documents = not (found.is_stale or stale)
            found.has_current_note = not (found.is_stale or NOTE in stale)
    except InputError as error:
        found.error = progress.describe(error.problem)
    except OSError as error:
        found.error = tr("The study cannot be read: {reason}").format(reason=error)
    return found


def _add_last_results(found: StudyOverview, stored: StoredStudy) -> None:
    written, runs = stored.memory.written, stored.memory.runs
    found.steps = [StepState(name, run.title, True, run.violations) for name, run in runs.items()]
    found.violations = sum(run.violations for run in runs.values())
    if len(bill := written.get(layers.BILL.name, Table())):
        works, amounts = bill[own.WORKS], bill[w.AMOUNT]
        found.costs = {n: float(np.nansum(amounts[works == n])) for n in dict.fromkeys(works)}
        found.currency = bill[own.CURRENCY][0] or ""
        found.unpriced = int(np.isnan(amounts).sum())
    if len(rows := written.get(layers.PROBLEMS.name, Table())):
        columns = (rows[each] for each in (own.SEVERITY, own.WORKS, own.FEATURE, MESSAGE))
        places = (shapely.get_coordinates(shape).ravel().tolist() for shape in rows.shapes)
        found.problems = [
            ListedProblem(severity == own.Severity.RULE, works, feature or "", message, xy)
            for severity, works, feature, message, xy in zip(*columns, places)
        ]
