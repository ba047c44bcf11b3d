"""The table of loop closures."""

import numpy as np

from ..core.api import Inputs, Outputs, Table, Texts, tr
from ..core.standard import OUTPUT_SETTINGS
from . import fields as w
from .declarations import OUTPUT_LOOPS
from .fields import LoopKind
from .loops import Loop, find_loops
from .model import Solution

# The loops of a larger network would swell the calculation note, where nobody would check them.
_MOST_LINKS_IN_NOTE = 2000


def loop_outputs(given: Inputs, solution: Solution, pipe_ids: Texts) -> Outputs:
    for_note = given.wants(OUTPUT_SETTINGS) and solution.model.link_count <= _MOST_LINKS_IN_NOTE
    if not (for_note or given.wants(OUTPUT_LOOPS)):
        return Outputs()
    table = _loop_table(find_loops(solution, given.progress), pipe_ids)
    found = Outputs({OUTPUT_LOOPS: table})
    if for_note:
        recorded = (w.LOOP_PIPES, w.LOSSES_M, w.FORWARD_M, w.BACKWARD_M, w.DROP_M, w.CLOSURE_M)
        found.record_table("loops", table.only(recorded))
    if len(table):
        line = tr("Loops: {count}, all closed to within {worst:.3f} mm.")
        worst = 1000 * np.abs(table[w.CLOSURE_M]).max()
        found.say(line.format(count=len(table), worst=max(worst, 0.001)))
    return found


def _loop_table(loops: list[Loop], ids: Texts) -> Table:
    def way_round(loop: Loop) -> str:
        steps = zip(loop.links, loop.senses)
        return ", ".join(f"{ids[link]} ({'+' if sense > 0 else '-'})" for link, sense in steps)

    columns = {
        w.LOOP: np.arange(1, len(loops) + 1),
        w.LOOP_KIND: [LoopKind.PATH if loop.between_sources else LoopKind.RING for loop in loops],
        w.LOOP_PIPES: [way_round(loop) for loop in loops],
        w.LOSSES_M: [", ".join(f"{loss:.3f}" for loss in loop.losses_m) for loop in loops],
        w.FORWARD_M: [loop.losses_m.clip(min=0).sum() for loop in loops],
        w.BACKWARD_M: [abs(loop.losses_m.clip(max=0).sum()) for loop in loops],
        w.DROP_M: [loop.level_drop_m for loop in loops],
        w.CLOSURE_M: [loop.closure_m for loop in loops],
    }
    return Table(columns)
