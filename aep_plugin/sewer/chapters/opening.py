"""The sentences that open a sewer's chapter: what it serves, and what it takes to do so."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import N_, Table, counted, first_known, listed, tr
from ...core.note.blocks import shown
from ...core.note.chapter import RecordedRun, sentence
from ...core.standard import OUTPUT_PIPES
from .. import fields as s
from ..criteria import System
from .rain import manholes


def sewer_opening(run: RecordedRun, system: System) -> Iterator[str]:
    """Lengths are as laid, like those of the bill. An older run has none, and no opening."""
    if np.isnan(run.number("laid_km")):
        return
    yield _served(run, system)
    yield from _pipes(run)
    yield from _structures(run)
    if run.number("storm_floods") == 0:
        yield tr("Confirmed in SWMM: no manhole floods under the design storm.")


def _served(run: RecordedRun, system: System) -> str:
    people, area = shown(run.number("people"), 0), shown(run.number("area_ha"), 1)
    loads = []
    if system is not System.STORM and run.number("people") >= 0.5:
        loads.append(tr("the sewage of {people} people").format(people=people))
    if system is not System.FOUL and run.number("area_ha") > 0:
        loads.append(tr("the rain of {area} ha").format(area=area))
    text = tr("The network carries {loads} to {outfalls}, with a peak of {flow} L/s.")
    return text.format(
        loads=listed(loads) or tr("the flows that were given"),
        outfalls=counted(run.number("outfalls"), N_("one outfall"), N_("{count:.0f} outfalls")),
        flow=shown(run.number("flow_ls"), 1 if run.number("flow_ls") < 1000 else 0),
    )


def _pipes(run: RecordedRun) -> Iterator[str]:
    pipes = run.layers.get(OUTPUT_PIPES.name, Table())
    sizes = first_known(pipes[f.DN], pipes[f.DIAM_MM])[pipes[s.KIND] != s.SewerKind.RISING]
    sewers = tr("{km:.2f} km of gravity sewer").format(km=run.number("laid_km"))
    if len(sizes := np.unique(sizes[np.isfinite(sizes)])):
        text = tr("{sewers} in DN {least:.0f}")
        text = tr("{sewers} from DN {least:.0f} to {most:.0f}") if len(sizes) > 1 else text
        sewers = text.format(sewers=sewers, least=sizes[0], most=sizes[-1])
    words = {"sewers": sewers, "manholes": manholes(run.number("manholes"))}
    text = tr("It has {sewers} and {manholes}, and is {depth:.2f} m deep at most.")
    said = sentence(text, **words, depth=run.number("deepest_m"))
    yield from said or [tr("It has {sewers} and {manholes}.").format(**words)]


def _structures(run: RecordedRun) -> Iterator[str]:
    works = []
    if lifts := run.number("lifts"):
        works.append(counted(lifts, N_("one lift station"), N_("{count:.0f} lift stations")))
    if (km := run.number("rising_laid_km")) > 0:
        works.append(tr("{km:.2f} km of rising main").format(km=km))
    if overflows := run.number("overflows"):
        works.append(counted(overflows, N_("one overflow"), N_("{count:.0f} overflows")))
    if basins := run.number("basins"):
        held = counted(basins, N_("one basin"), N_("{count:.0f} basins"))
        text = tr("{basins} for {volume} m³ of storage")
        works.append(text.format(basins=held, volume=shown(run.number("held_m3"), 0)))
    if works:
        yield tr("Its structures are {works}.").format(works=listed(works))
    if not lifts:
        yield tr("It flows by gravity throughout.")
