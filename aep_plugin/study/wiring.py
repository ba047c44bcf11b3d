"""Runs one step of a study with the study's own ground, criteria and earlier results."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..core.declarations import Output
from ..core.i18n import tr
from ..core.standard import OUTPUT_NODES, OUTPUT_PIPES, OUTPUT_SETTINGS
from ..core.step import Step, find_step
from ..core.study import Concern, StepRun, Study, rules_of
from ..core.table import Table
from ..sample.templates import Template
from ..sewer.street_works import PAVING
from .criteria import StudySettings
from .layers import STREETS, Part
from .networks import DrawnNetwork
from .stored import StoredStudy

# Sizing takes most of an update's time, and so most of its progress bar.
_DESIGN_WEIGHT = 0.3


class Billed(NamedTuple):
    """Something that the study builds: the step that measures it, and what that step reads."""

    name: str
    title: str
    step_id: str
    values: Mapping[str, Any]
    after: Sequence[str]
    part: Part | None = None


class Wiring:
    """It gathers the result layers, the works to bill, and the study's own concerns."""

    def __init__(self, stored: StoredStudy, settings: StudySettings, study: Study) -> None:
        self.stored, self.settings, self.study = stored, settings, study
        self.results: dict[str, Table] = {}
        self.billed: list[Billed] = []
        self.concerns: list[Concern] = []
        self.subjects: dict[str, str] = {}  # The note tells like chapters apart by these.

    def values(
        self, step: Step, own: Mapping[str, Any], part: Part | None = None, **proposed: Any
    ) -> dict[str, Any]:
        """`proposed` criteria hold unless the settings have a row for them."""
        shared = {
            "DEM": self.stored.dem,
            "SETTINGS": self.settings.for_step(step, part, **proposed),
        }
        declared = {each.name for each in step.inputs}
        return {**{name: value for name, value in shared.items() if name in declared}, **own}

    def run(
        self,
        name: str,
        title: str,
        step_id: str,
        own: Mapping[str, Any],
        after: Collection[str] = (),
        part: Part | None = None,
        may_fail: bool = False,
        about: str = "",
        **proposed: Any,
    ) -> StepRun:
        step, self.subjects[name] = step_of(step_id), about or title
        values = self.values(step, own, part, **proposed)
        return self.study.run(name, title, step, values, after=after, may_fail=may_fail)

    def design(
        self,
        network: DrawnNetwork,
        step_id: str,
        own: Mapping[str, Any],
        after: Collection[str] = (),
        wanted: Collection[Output] = (),
        remembered: Mapping[str, Table] | None = None,
        **proposed: Any,
    ) -> StepRun:
        """Streets are joined where they cross. Lines that were drawn as pipes are not.

        The step is shown its last results, and with them whatever is `remembered`.
        """
        part, step = network.part, step_of(step_id)
        drawn = {"PIPES": network.pipes(), "NODES": network.nodes(), **own}
        values = self.values(step, drawn, part, join_crossings=network.follows_streets, **proposed)
        earlier = self.study.earlier.get(part.name)
        # Under new rules the last design is no guide, but its nodes keep their names.
        hints = (
            {
                n: t
                for n, t in earlier.tables.items()
                if n != OUTPUT_PIPES.name or earlier.rules == rules_of(step, values)
            }
            if earlier
            else None
        )
        hints = hints and {**hints, **(remembered or {})}
        run = self.study.run(
            part.name, tr(part.title), step, values, wanted, after, hints, False, _DESIGN_WEIGHT
        )
        names = (OUTPUT_NODES.name, OUTPUT_PIPES.name, "OUTPUT_CATCHMENTS")
        for layer, name in zip(part.layers, names):
            if name in run.tables:
                self.results[layer.name] = run.tables[name]
        return run

    def bill(self, part: Part, catalogue: Template, after: Sequence[str] = (), **more: Any) -> None:
        """Lists a designed network among the works to measure and price."""
        values = {**self.designed(part), "CATALOGUE": self.stored.table(catalogue), **more}
        if not part.system and (streets := self.stored.table(STREETS)) is not None:
            paving = [column for column in streets.named if column.name == PAVING.name]
            values["ROADS"] = replace(streets, named=paving)
        self.billed.append(
            Billed(part.name, tr(part.title), "quantities", values, (part.name, *after), part)
        )

    def designed(self, part: Part) -> dict[str, Table]:
        """Gives a network's results under the names by which the later steps read them."""
        return {"PIPES": self.results[part.pipes.name], "NODES": self.results[part.nodes.name]}

    def as_designed(self, part: Part) -> dict[str, Table]:
        """Adds the settings that the design used, for a step that must repeat its hydraulics."""
        return {**self.designed(part), "SETTINGS": self.study.runs[part.name][OUTPUT_SETTINGS]}


def step_of(step_id: str) -> Step:
    step = find_step(step_id)
    if step is None:
        raise LookupError(step_id)
    return step
