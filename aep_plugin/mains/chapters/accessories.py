"""The section on the valves and the thrust blocks of a main."""

from collections.abc import Iterator

from ...core import fields as f
from ...core.api import N_, Table, tr
from ...core.note.blocks import Block, Heading, Paragraph
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_PIPES
from ...water.fields import HELD_LS
from .. import fields as m
from ..inputs import OUTPUT_FITTINGS
from .workings import thrust_lines

_RULES = {
    m.AIR_VALVES: N_(
        "An air valve stands at each high point. It lets the air out at 40 m/s while the design "
        "flow fills the main, and in at 115 m/s while the main empties down the steeper slope."
    ),
    m.WASHOUTS: N_("A washout stands at each low point."),
    m.LINE_VALVES: N_("Line valves part the main into lengths that can be emptied one by one."),
    m.RELIEFS: N_(
        "A relief valve, which passes the whole flow, stands at the end of a gravity main "
        "if shutting that end would take the pressure 20 % beyond the class."
    ),
    m.FLOW_VALVES: N_(
        "A tank that has head to spare would take the water of the others, so a flow control "
        "valve holds its inlet to the design flow."
    ),
}


def accessories(run: RecordedRun) -> Iterator[Block]:
    """Gives the rule of each kind that the main has."""
    pipes = run.layers.get(OUTPUT_PIPES.name, Table())
    counted = [count for count in m.COUNTS.values() if (pipes[count] > 0).any()]
    yield Heading(tr("Valves and thrust blocks"))
    if counted:
        said = [tr(_RULES[count]) for count in counted if count in _RULES]
        if m.BLOCKS in counted:
            said.append(tr("Each bend has a thrust block, unless its pipe is welded."))
        yield Paragraph(" ".join(said))
        caption = tr("Fittings on each pipe")
        yield run.features(OUTPUT_PIPES.name, caption, f.PIPE_ID, *counted, HELD_LS, totals=counted)
    yield from thrust_lines(run)
    places = (m.FITTING, f.PIPE_ID, m.AT_M, f.GROUND_M, m.SERVICE_M, m.ANGLE_DEG, m.THRUST_KN)
    sizes = (m.VALVE_DN, m.AIR_LS, m.OPENS_M, HELD_LS)
    yield run.features(OUTPUT_FITTINGS.name, tr("Fittings"), *places, *sizes)
