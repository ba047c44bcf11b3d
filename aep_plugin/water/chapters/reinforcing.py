"""The part of a water design's chapter on the network that exists."""

from collections.abc import Iterator

from ...core import fields as f
from ...core.api import tr
from ...core.note.blocks import Block, Grid, Heading, Paragraph
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_PIPES
from ..reinforcing.fields import NECK_M, NECK_RANK, OLD_MM, WORK, Work


def reinforcement(run: RecordedRun) -> Iterator[Block]:
    necks = run.columns("bottlenecks", NECK_RANK, f.PIPE_ID, OLD_MM, NECK_M, WORK)
    works = run.columns("works", WORK, f.LAID_M, f.COST, totals=(f.LAID_M, f.COST))
    if not (necks or works):
        return
    yield Heading(tr("The network that exists"))
    if necks:
        yield Paragraph(
            tr(
                "Before any reinforcement, some nodes or hydrants fall short. Each existing pipe "
                "takes from such a point its own loss, times the share of a further draw there "
                "that it would carry. The pipes are ranked by the mean of this over those points."
            )
        )
        yield Grid(tr("Worst bottlenecks"), necks)
    if works:
        yield Paragraph(
            tr(
                "Where that was allowed, each existing pipe could be kept, doubled or replaced, "
                "and each optional pipe left unlaid. The search made these choices along with "
                "the sizes, for the least cost. A pipe and its twin share one head loss."
            )
        )
        yield Grid(tr("Works"), works)
        if {Work.DOUBLE, Work.REPLACE} & set(run.texts("works", WORK.name)):
            yield run.features(
                OUTPUT_PIPES.name,
                tr("Pipes that double or replace another"),
                *(f.PIPE_ID, WORK, OLD_MM, f.DN, f.DIAM_MM, f.LAID_M, f.Q_LS, f.COST),
                where=lambda pipes: (pipes[WORK] == Work.DOUBLE) | (pipes[WORK] == Work.REPLACE),
                totals=(f.LAID_M, f.COST),
            )
