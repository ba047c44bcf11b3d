"""The section of a water design on its tanks, valves and boosters."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import LinkKind, Table, is_known, tr
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph
from ...core.note.chapter import RecordedRun, field_column
from ...core.note.worked import worked
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...hydraulics.constants import GRAVITY
from .. import fields as w
from ..planning.fields import DUTY_KW
from ..planning.outputs import BOOSTER_EFFICIENCY, booster_duty
from ..sizing import fields as s


def devices(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Tanks, valves and boosters"))
    yield run.features(
        OUTPUT_NODES.name,
        tr("Tanks, with their mean supply on the peak day and their outflow at the peak hour"),
        *(f.NODE_ID, f.FLOOR_M, f.OVERFLOW_M, s.FILL_LS, s.INLET_M, w.FEED_LS, w.OUTFLOW_LS),
        f.STATUS,
        where=lambda nodes: ~np.isnan(nodes[s.FILL_LS]) | ~np.isnan(nodes[w.FEED_LS]),
    )
    if pipes := run.layers.get(OUTPUT_PIPES.name):
        yield from _at_the_peak(pipes)
        yield from _booster_duties(pipes.take(np.flatnonzero(pipes[DUTY_KW] > 0)))


def _at_the_peak(pipes: Table) -> Iterator[Block]:
    kind, setting = pipes[f.PIPE_KIND], pipes[f.SETTING]
    is_valve, is_open = kind == LinkKind.PRV, setting == 0
    named = [field_column(each, pipes[each]) for each in (f.PIPE_ID, f.TO_NODE, f.ZONE, f.Q_LS)]
    named[0] = replace(named[0], title=tr("Name"))
    held = Column(tr("Pressure held downstream (m)"), setting, 2)
    lost = Column(tr("Head broken (m)"), pipes[f.HLOSS_M], 2)
    lift = Column(tr("Head given (m)"), -pipes[f.HLOSS_M], 2)
    limit = Column(tr("Flow allowed (L/s)"), setting, 2)
    for caption, rows, columns in (
        (tr("Reducing valves"), is_valve & ~is_open, (held, lost)),
        (tr("Break-pressure tanks"), is_valve & is_open, (lost,)),
        (tr("Flow valves"), kind == LinkKind.FCV, (limit, lost)),
        (tr("Boosters, at the peak hour"), kind == LinkKind.PUMP, (lift,)),
    ):
        own = (replace(each, values=np.asarray(each.values)[rows]) for each in (*named, *columns))
        yield Grid(caption, [each for each in own if is_known(each.values).any()])


def _booster_duties(boosters: Table) -> Iterator[Block]:
    duties = np.array([booster_duty(curve) for curve in boosters[f.CURVE]]).reshape(-1, 2)
    if not len(duties):
        return
    text = tr(
        "A booster is ordered for the peak flow of its zones together with any fire flow. Its "
        "speed varies, so that it holds the same head at a lower flow."
    )
    yield Paragraph(text)
    yield Formula("P = g Q H / η", tr("P: power (kW); Q: flow (m³/s); H: head (m); η: efficiency"))
    (flow_ls, head_m), names, power_kw = duties[0], boosters[f.PIPE_ID], boosters[DUTY_KW]
    numbers = (GRAVITY, flow_ls / 1000, head_m, BOOSTER_EFFICIENCY)
    yield worked("P", "$ × $ × $ / $", *numbers, gives=power_kw[0], unit="kW", of=names[0])
    columns = [Column(tr("Name"), names), Column(tr(f.Q_LS.alias), duties[:, 0], 2)]
    columns += [Column(tr("Head given (m)"), duties[:, 1], 2), field_column(DUTY_KW, power_kw)]
    yield Grid(tr("Duties of the boosters"), columns)
