"""Brings a study up to date."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...core import groups
from ...core.criteria import Criteria, criterion
from ...core.declarations import CriteriaSet, Result
from ...core.i18n import N_, tr
from ...core.inputs import Inputs
from ...core.outputs import Outputs
from ...core.progress import Progress
from ...core.step import Step
from ...core.words import money
from ..documents import NOTE, study_documents
from ..layers import REVISIONS
from ..stored import StudyInput, documents_folder
from ..update import update_study

STUDY = StudyInput("STUDY", N_("Study"))
COST = Result("COST", N_("Cost of the whole study, before tax"))
# Its steps have each given their own verdict, so this is not the usual count of one design.
VIOLATIONS = Result("VIOLATIONS", N_("Features that break a rule, in all its parts"))
STEPS_RUN = Result("STEPS_RUN", N_("Steps that were run"))
OUTPUT_NOTE = Result("OUTPUT_NOTE", N_("Calculation note"), str)


@dataclass(frozen=True)
class UpdateCriteria(Criteria):
    documents: bool = criterion(True, N_("Also write the drawings and the note"), advanced=False)
    issue_for: str = criterion(
        "", N_("Issue a revision of the drawings, for this purpose (empty: none)"), advanced=False
    )


class UpdateStudy(Step):
    title = N_("Update study")
    group = groups.STUDY
    help = N_(
        "Runs the steps of a study whose inputs have changed, and no others. It then writes the "
        "drawings, the bill and the note into a folder beside the study.\n\n"
        "A size, an invert, a direction, a position or a price that you typed on a result is "
        "kept. If one cannot be, the problems layer says why.\n\n"
        "Give a purpose to issue a revision. The sheets that have changed then take the next "
        "index, and go with a list of the changes into a folder of their own.\n\n"
        "The study's layers may stay open, but save your edits first. An update that fails or is "
        "cancelled changes nothing."
    )
    inputs = (STUDY,)
    criteria = (CriteriaSet(UpdateCriteria, "update"),)
    outputs = (COST, VIOLATIONS, STEPS_RUN, OUTPUT_NOTE)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        stored = given[STUDY]
        updated = update_study(stored, progress)
        wiring = updated.wiring
        asked, changes = given.criteria(UpdateCriteria), updated.changes
        documents, register = study_documents(wiring, asked.documents, asked.issue_for.strip())
        if register is not None:
            changes = replace(changes, layers={**changes.layers, REVISIONS.name: register})
        has_note = any(each.name == NOTE for each in documents)
        run = list(wiring.study.stale.values())
        found = Outputs(
            {
                STUDY: replace(changes, documents=documents),
                COST: updated.cost,
                VIOLATIONS: updated.violations,
                STEPS_RUN: len(run),
                OUTPUT_NOTE: str(documents_folder(stored.path) / NOTE) if has_note else None,
            }
        )
        found.say(
            tr("Steps run: {steps}.").format(steps=tr("; ").join(run))
            if run
            else tr("The study was up to date.")
        )
        cost = money(updated.cost, wiring.settings.value("prices", "currency"))
        found.say(tr("Estimate: {cost} before tax.").format(cost=cost))
        text = tr("Features that break a rule: {count}. See the problems layer.")
        found.say(
            text.format(count=updated.violations)
            if updated.violations
            else tr("No rule is broken.")
        )
        return found
