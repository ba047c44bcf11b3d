"""The table of loop closures."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import fields as f
from ..core.arrays import Texts
from ..core.field import Field
from ..core.i18n import tr
from ..core.job import Job, Output
from ..core.settings import RESULT
from . import fields as w
from .loops import Loop, find_loops
from .model import Solution
from .network import WaterNetwork

# The loops of a larger network would swell the calculation note, where nobody would check them.
_MOST_LINKS_IN_NOTE = 2000


def write_loops(job: Job, study: WaterNetwork, solution: Solution) -> None:
    for_note = job.wants("OUTPUT_SETTINGS") and solution.model.link_count <= _MOST_LINKS_IN_NOTE
    if not (for_note or job.wants("OUTPUT_LOOPS")):
        return
    loops = find_loops(solution, job.log)
    columns = _columns(loops, study.pipes[f.PIPE_ID])
    job.write("OUTPUT_LOOPS", Output(columns))
    if for_note:
        recorded = (w.LOOP_PIPES, w.FORWARD_M, w.BACKWARD_M, w.DROP_M, w.CLOSURE_M)
        job.record.put_all(f"{RESULT}.loops", {field.name: columns[field] for field in recorded})
    if loops:
        line = tr("Loops: {count}, all closed to within {worst:.3f} mm.")
        worst = 1000 * np.abs(columns[w.CLOSURE_M]).max()
        job.summarise(line.format(count=len(loops), worst=max(worst, 0.001)))


def _columns(loops: list[Loop], ids: Texts) -> dict[Field, Any]:
    def way_round(loop: Loop) -> str:
        steps = zip(loop.links, loop.senses)
        return ", ".join(f"{ids[link]} ({'+' if sense > 0 else '-'})" for link, sense in steps)

    return {
        w.LOOP: np.arange(1, len(loops) + 1),
        w.LOOP_KIND: ["path" if loop.between_sources else "ring" for loop in loops],
        w.LOOP_PIPES: [way_round(loop) for loop in loops],
        w.LOSSES_M: [", ".join(f"{loss:.3f}" for loss in loop.losses_m) for loop in loops],
        w.FORWARD_M: [loop.losses_m.clip(min=0).sum() for loop in loops],
        w.BACKWARD_M: [abs(loop.losses_m.clip(max=0).sum()) for loop in loops],
        w.DROP_M: [loop.level_drop_m for loop in loops],
        w.CLOSURE_M: [loop.closure_m for loop in loops],
    }
