"""The note of a study: the project, then a chapter for each run, as the water flows."""

from __future__ import annotations

import importlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from ...core.api import Progress, Table, tr
from ...core.note.blocks import ANNEX_ROWS, Block, Bullets, Formula, Grid, Heading, Paragraph
from ...core.note.chapter import Chapter, RecordedRun
from ...core.resources import modules_in
from ...works.chapters.estimate import price_schedule
from . import sections
from .chapter_map import chapter_map
from .main_profile import main_profile
from .opening import opening
from .own_text import OwnText
from .plain_words import PlainWords
from .sources import NoteSources, title_of

# Algorithms that are not named here come just before the quantities.
_FLOW = (
    *("importepanet", "importswmm", "buildnetwork", "subcatchments", "waterdemand"),
    *("routemain", "gravitymain", "pumpedmain", "comparevariants", "pumpstation"),
    *("waterhammer", "sizevessel", "sizetank"),
    *("planwater", "designwater", "solvewater", "fireflow", "placefittings", "checksupply"),
    *("waterquality", "designsewer", "checksewer", "sizebasin", "simulatestorm"),
)
# The concrete of the tanks is for another trade's checker, so it comes after the hydraulics.
_LAST = ("quantities", "schedule", "tankstructure")
_WITH_PROFILE = ("gravitymain", "pumpedmain", "designsewer", "designwater", "planwater")


def compose(sources: NoteSources, own_text: Table | None, progress: Progress) -> Iterator[Block]:
    known = _chapters()
    runs = [replace(run, beside=sources.runs) for run in sorted(sources.runs, key=_place)]
    groups = _grouped(runs, known)
    titles = _titles(groups, known)
    own, words = OwnText(own_text, titles), PlainWords(runs)
    numbered = [
        f"{number}.{part if len(group) > 1 else ''} {_named(run, title, known)}"
        for number, (group, title) in enumerate(zip(groups, titles), 2)
        for part, run in enumerate(group, 1)
    ]
    yield from opening(runs, numbered, sources, own, words)
    writer = _ChapterWriter(runs, words, 2 + len(groups) + bool(sources.strays))
    for number, (group, title) in enumerate(zip(groups, titles)):
        progress.step(number / len(groups))
        yield Heading(title, 1, on_new_page=_is_annex(group, groups))
        yield from own.blocks(number)
        for run in group:
            chapter = known.get(run.algorithm)
            yield from writer.write(run, chapter, title, number + 2, len(group) > 1)
    if sources.strays:
        yield Heading(tr("Results without their settings table"), 1)
        for table in sources.strays:
            yield from sections.stray(table, title_of(table))
    yield from writer.annex()
    yield from price_schedule(runs)


@dataclass
class _ChapterWriter:
    """It remembers what the note has said, so that a criterion or a method stands only once."""

    runs: Sequence[RecordedRun]
    words: PlainWords
    annex_number: int
    stated: set[tuple[str, str]] = field(default_factory=set)
    explained: dict[object, tuple[int, str]] = field(default_factory=dict)
    long_tables: list[tuple[str, RecordedRun, Grid]] = field(default_factory=list)

    def write(
        self, run: RecordedRun, chapter: Chapter | None, title: str, number: int, is_shared: bool
    ) -> Iterator[Block]:
        """A run that shares its chapter is one section of it."""
        blocks = list(sections.findings(run, chapter, self.words))
        blocks += self._unsaid(self._blocks(run, chapter, title), run.algorithm, number)
        if is_shared:
            title = run.subject or title
            blocks = [Heading(title), *(b for b in blocks if not isinstance(b, Heading))]
        for is_long, together in groupby(blocks, _goes_to_annex):
            alike = list(together)
            if is_long:
                places = [self._annexed(title, run, b) for b in alike if isinstance(b, Grid)]
                yield Paragraph(tr("In the annex: {tables}.").format(tables=tr("; ").join(places)))
            else:
                yield from (part for block in alike for part in sections.with_key(run, block))

    def _annexed(self, title: str, run: RecordedRun, grid: Grid) -> str:
        self.long_tables.append((title, run, grid))
        section = f"{self.annex_number}.{len(self.long_tables)}"
        return tr("{table} (section {section})").format(table=grid.caption, section=section)

    def annex(self) -> Iterator[Block]:
        if self.long_tables:
            yield Heading(tr("Annex: detailed tables"), 1, on_new_page=True)
        for title, run, grid in self.long_tables:
            yield Heading(tr("{item}: {detail}").format(item=title, detail=grid.caption))
            yield from sections.with_key(run, grid)

    def _blocks(self, run: RecordedRun, chapter: Chapter | None, title: str) -> Iterator[Block]:
        if chapter is None or chapter.has_plan:
            yield from chapter_map(run, title, self.runs)
        unused = set(chapter.unused(run) if chapter else ())
        yield from sections.assumptions(run, unused, self.stated, self.words)
        yield from chapter.write(run) if chapter else ()
        if run.algorithm in _WITH_PROFILE:
            yield from main_profile(run)
        yield from sections.broken_rules(run)
        yield from sections.warnings(run, self.words)

    def _unsaid(self, blocks: Iterable[Block], algorithm: str, number: int) -> list[Block]:
        """Leaves out an earlier chapter's formulas, and the method of a run of the same kind."""
        kept: list[Block] = []
        kinds: set[str] = set()  # The reader is sent once to the chapters of each algorithm.
        own: dict[object, tuple[int, str]] = {}
        heading = None
        for block in blocks:
            is_formula = isinstance(block, Formula) and not block.is_worked
            if is_formula or (isinstance(block, Paragraph) and not block.alarm):
                key = block if is_formula else (algorithm, block)
                own[key] = number, algorithm
                if key in self.explained:
                    first, its_algorithm = self.explained[key]
                    if first != number and its_algorithm not in kinds:
                        text = tr("The method is that of chapter {number}.")
                        if its_algorithm != algorithm:
                            text = tr("The formulas are given in chapter {number}.")
                        kept.append(Paragraph(text.format(number=first)))
                    kinds.add(its_algorithm)
                    continue
            if isinstance(block, Heading):
                if block == heading:
                    continue
                heading = block
                if kept and isinstance(kept[-1], Heading):
                    kept.pop()
            is_empty = isinstance(block, Grid) and not len(block)
            kept += [] if is_empty or block == Bullets([]) else [block]
        self.explained = own | self.explained
        return kept[:-1] if kept and isinstance(kept[-1], Heading) else kept


def _goes_to_annex(block: Block) -> bool:
    """The criteria stay with their chapter, however many they are."""
    if not isinstance(block, Grid) or block.caption == tr(sections.CRITERIA):
        return False
    return block.is_detail or len(block) > ANNEX_ROWS


def _place(run: RecordedRun) -> tuple[int, bool]:
    """The water that was supplied is drained before the rain is."""
    place = (*_FLOW, "", *_LAST).index(run.algorithm if run.algorithm in _FLOW + _LAST else "")
    return place, run.algorithm == "designsewer" and run.settings.text("sewer", "system") != "foul"


def _grouped(runs: Sequence[RecordedRun], known: dict[str, Chapter]) -> list[list[RecordedRun]]:
    groups: list[list[RecordedRun]] = []
    for algorithm, alike in groupby(runs, lambda run: run.algorithm):
        own, is_shared = list(alike), algorithm in known and known[algorithm].is_shared
        groups += [own] if is_shared else [[run] for run in own]
    return groups


def _named(run: RecordedRun, title: str, known: dict[str, Chapter]) -> str:
    """A chapter that runs may share does not say in its title which works it is about."""
    is_shared = run.algorithm in known and known[run.algorithm].is_shared
    return (run.subject or title) if is_shared else title


def _chapters() -> dict[str, Chapter]:
    modules = map(importlib.import_module, modules_in("chapters").values())
    return {
        chapter.algorithm: chapter
        for module in modules
        for chapter in getattr(module, "CHAPTERS", ())
    }


def _is_annex(group: list[RecordedRun], groups: list[list[RecordedRun]]) -> bool:
    """The concrete of the tanks is an annex to their hydraulics, if the note has any."""
    return group[0].algorithm == _LAST[-1] and groups[0][0].algorithm in _FLOW


def _title(run: RecordedRun, known: dict[str, Chapter]) -> str:
    if not (chapter := known.get(run.algorithm)):
        return run.step_title
    title, kind = tr(chapter.title), chapter.kind(run)
    return tr("{item}: {detail}").format(item=title, detail=kind) if kind else title


def _titles(groups: list[list[RecordedRun]], known: dict[str, Chapter]) -> list[str]:
    plain = [_title(group[0], known) for group in groups]
    count = Counter(plain)
    titles = []
    for group, title in zip(groups, plain):
        name = group[0].subject
        is_annex = _is_annex(group, groups)
        tells_apart = (count[title] > 1 or is_annex) and name.lower() not in ("", title.lower())
        title = f"{title} ({name})" if tells_apart else title
        titles.append(tr("Annex: {title}").format(title=title) if is_annex else title)
    return titles
