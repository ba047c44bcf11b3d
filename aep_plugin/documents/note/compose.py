"""The note of a study: a summary, then a chapter for each run, in the order of the work."""

from __future__ import annotations

import importlib
import re
from collections import Counter
from collections.abc import Iterator

import numpy as np

from ...core.api import Progress, tr
from ...core.note.blocks import LONG_TABLE_ROWS, Block, Bullets, Column, Grid, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun
from ...core.resources import modules_in
from ...works.chapters import estimate
from . import sections
from .sources import NoteSources, title_of

# Algorithms that are not named here come last.
_ORDER = (
    *("importepanet", "buildnetwork", "subcatchments", "waterdemand", "sizetank"),
    *("tankstructure", "designwater", "solvewater", "waterquality", "fireflow"),
    *("placefittings", "checksupply", "routemain", "gravitymain", "pumpedmain"),
    *("comparevariants", "pumpstation", "waterhammer", "sizevessel", "designsewer"),
    *("checksewer", "sizebasin", "importswmm", "simulatestorm", "quantities", "schedule"),
)


def compose(sources: NoteSources, progress: Progress) -> Iterator[Block]:
    known = _chapters()
    runs = sorted(sources.runs, key=lambda run: (*_ORDER, run.algorithm).index(run.algorithm))
    titles = _titles(runs, known)
    yield from _summary(runs, titles, sources)
    annex: list[tuple[str, RecordedRun, Grid]] = []
    annex_number = 2 + len(runs) + bool(sources.strays)
    for number, (run, title) in enumerate(zip(runs, titles)):
        progress.step(number / len(runs))
        for block in _chapter(run, title, known.get(run.algorithm), sources):
            if isinstance(block, Grid) and len(block) > LONG_TABLE_ROWS:
                annex.append((title, run, block))
                text = tr("{table}: {count} rows, in the annex, section {section}.")
                section = f"{annex_number}.{len(annex)}"
                yield Paragraph(text.format(table=block.caption, count=len(block), section=section))
            else:
                yield block
                yield from sections.key_to_codes(run, block) if isinstance(block, Grid) else ()
    if sources.strays:
        yield Heading(tr("Results without their settings table"), 1)
        for table in sources.strays:
            yield from sections.stray(table, title_of(table))
    if annex:
        yield Heading(tr("Annex: long tables"), 1)
        for title, run, grid in annex:
            yield Heading(tr("{item}: {detail}").format(item=title, detail=grid.caption))
            yield grid
            yield from sections.key_to_codes(run, grid)


def _chapter(
    run: RecordedRun, title: str, chapter: Chapter | None, sources: NoteSources
) -> Iterator[Block]:
    yield Heading(title, 1)
    if run.doubt:
        yield Paragraph(run.doubt, alarm=True)
    yield Bullets(_findings(run))
    if chapter is None or chapter.has_plan:
        yield from sections.plan(run, title, sources.runs)
    yield from sections.assumptions(run, set(chapter.unused(run) if chapter else ()))
    yield from chapter.write(run) if chapter else ()
    yield from sections.broken_rules(run)
    yield from sections.warnings(run)


def _findings(run: RecordedRun) -> list[str]:
    """The last line is the verdict, and a clean one is not repeated for a run in doubt."""
    lines = run.texts("log", "summary")
    return lines[:-1] if run.doubt and run.number("violations") == 0 else lines


def _chapters() -> dict[str, Chapter]:
    modules = map(importlib.import_module, modules_in("chapters").values())
    return {
        chapter.algorithm: chapter
        for module in modules
        for chapter in getattr(module, "CHAPTERS", ())
    }


def _titles(runs: list[RecordedRun], known: dict[str, Chapter]) -> list[str]:
    """Runs of one algorithm are told apart by the names of their settings tables."""
    count = Counter(run.algorithm for run in runs)
    titles = []
    for run in runs:
        title = tr(known[run.algorithm].title) if run.algorithm in known else run.step_title
        name = re.sub(r"[_ ]*settings$", "", run.name).replace("_", " ")
        tells_apart = count[run.algorithm] > 1 and name.lower() not in ("", title.lower())
        titles.append(f"{title} ({name})" if tells_apart else title)
    return titles


def _summary(runs: list[RecordedRun], titles: list[str], sources: NoteSources) -> Iterator[Block]:
    yield Heading(tr("Summary"), 1)
    broken = np.array([run.number("violations") for run in runs])
    if np.nansum(broken):
        text = tr("Features that break a rule: {count:.0f}. Their chapters list them all.")
        yield Paragraph(text.format(count=np.nansum(broken)), alarm=True)
    yield Bullets(sources.warnings, alarm=True)
    numbered = [f"{number}. {title}" for number, title in enumerate(titles, 2)]
    columns = [
        Column(tr("Chapter"), numbered),
        Column(
            tr("Main results"), [" ".join([run.doubt, *_findings(run)]).strip() for run in runs]
        ),
        Column(tr("Warnings"), [len(sections.other_warnings(run)) for run in runs]),
    ]
    yield Grid(tr("The study at a glance"), columns, alarm=broken > 0)
    left_out = [
        title for run, title in zip(runs, numbered) if any(run is each for each in sources.unbilled)
    ]
    yield from estimate.overall(runs, numbered, left_out)
