"""The chapter on the age of the water and its chlorine."""

import math
from collections.abc import Iterator

from ...core import fields as f
from ...core.arrays import is_known
from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph, facts
from ...core.note.chapter import Chapter, RecordedRun
from ...core.note.worked import worked
from ...core.settings import RESULT
from ..quality import criteria as q


def quality_results(run: RecordedRun) -> Iterator[Block]:
    """Gives nothing if the run did not follow the water."""

    def figure(name: str) -> float:
        return run.settings.number(f"{RESULT}.quality", name, 0.0)

    if not run.settings.names(f"{RESULT}.quality"):
        return
    chlorine = run.criteria(q.ChlorineCriteria)
    yield Heading(tr("Age and chlorine"))
    yield Paragraph(
        tr(
            "Water is new where it enters. It moves along the pipes without mixing, and mixes "
            "fully at the nodes and in the tanks. Chlorine decays in proportion to what is left."
        )
    )
    legend = tr("C: chlorine (mg/L); C0: dose; k: rate of decay (1/day); t: age (days)")
    yield Formula("C = C_{0} e^{−k t}", legend)
    days, dose, rate = figure("age_h") / 24, chlorine.chlorine_mgl, chlorine.bulk_decay_day
    left = dose * math.exp(-rate * days)
    case = tr("This is for the oldest water, with no mixing and no loss at the pipe wall.")
    yield worked("C", "$ × e^{−$ × $}", dose, rate, days, gives=left, unit="mg/L", of=case)
    yield facts(
        tr("Where water is drawn, on the last day"),
        (tr("Median of the greatest ages (h)"), figure("median_h"), 1),
        (tr("Greatest age (h)"), figure("age_h"), 1),
        (tr("Least chlorine (mg/L)"), figure("cl_mgl"), 2),
        (tr("Nodes with water older than advised"), figure(q.OLD_WATER.code), 0),
        (tr("Nodes with less chlorine than advised"), figure(q.LOW_CHLORINE.code), 0),
    )


def _checked_quality(run: RecordedRun) -> Iterator[Block]:
    yield from quality_results(run)
    if (nodes := run.layers.get("OUTPUT")) is not None and is_known(nodes[f.ADVICE]).any():
        yield run.features(
            "OUTPUT",
            tr("Nodes to flush or to watch"),
            *(f.NODE_ID, q.AGEMAX_H, q.CLMIN_MGL),
            where=lambda nodes: is_known(nodes[f.ADVICE]),
        )


def _of_the_hydraulics(run: RecordedRun) -> Iterator[str]:
    """The network's own chapter states these."""
    own = (q.SpanCriteria, q.ChlorineCriteria, q.FreshnessCriteria)
    for declared in run.declared_criteria:
        yield from () if declared.kind in own else declared.criteria


CHAPTERS = (
    Chapter("waterquality", N_("Water quality"), _checked_quality, _of_the_hydraulics, False),
)
