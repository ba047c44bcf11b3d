"""The pressures of a village: at its taps, on its pipes, and under its crests."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import Table, tr
from ...core.note.blocks import Block, Heading, Paragraph
from ...core.note.chapter import RecordedRun
from ...core.standard import OUTPUT_PIPES
from ...hydraulics.constants import METRES_PER_BAR
from ..checks import ServiceCriteria
from ..sizing.fields import BORNE_M
from ..village.fields import DEEPER_M


def pressure_section(run: RecordedRun) -> Iterator[Block]:
    pipes = run.layers.get(OUTPUT_PIPES.name) or Table()
    if said := list(_sentences(pipes, run.criteria(ServiceCriteria).max_pressure_m)):
        yield Heading(tr("Pressure on the taps and on the pipes"))
        yield Paragraph(" ".join(said))
    if pipes.has(DEEPER_M):
        yield run.features(
            OUTPUT_PIPES.name,
            tr("Pipes laid deeper, so as to stay under the grade line"),
            *(f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LAID_M, DEEPER_M),
            where=lambda each: each[DEEPER_M] > 0,
        )


def _sentences(pipes: Table, most_m: float | None) -> Iterator[str]:
    if most_m:
        yield tr(
            "The greatest pressure of {most:g} m holds at the taps, behind their reducing valves "
            "where they have any. It does not hold on the pipes, whose classes bear the rest."
        ).format(most=most_m)
    borne_m, allowed_m = pipes[BORNE_M], pipes[f.PN_BAR] * METRES_PER_BAR
    if np.isfinite(shares := borne_m / allowed_m).any():
        row = int(np.nanargmax(shares))
        yield tr(
            "With the tanks full, the pipes bear up to {highest:.1f} m. The most loaded for its "
            "class is {name}, which bears {borne:.1f} m where PN {pn:g} allows {allowed:.1f} m."
        ).format(
            highest=np.nanmax(borne_m),
            name=pipes[f.PIPE_ID][row],
            borne=borne_m[row],
            pn=pipes[f.PN_BAR][row],
            allowed=allowed_m[row],
        )
