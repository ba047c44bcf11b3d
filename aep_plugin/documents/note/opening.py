"""The first chapter of the note: the site, the scheme, the verdict and the estimate."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...core.api import listed, tr
from ...core.note.blocks import Block, Bullets, Column, Grid, Heading, Paragraph, chart
from ...core.note.chapter import RecordedRun
from ...water.chapters.demand import sources_sentence
from ...works.chapters import estimate
from .own_text import OwnText
from .plain_words import PlainWords
from .scheme import Synopsis, synopsis_of
from .sections import points_to_check
from .sources import NoteSources
from .synoptic import synoptic_chart

_MOST_DRAWN = 40


def opening(
    runs: Sequence[RecordedRun],
    titles: Sequence[str],
    sources: NoteSources,
    own: OwnText,
    words: PlainWords,
) -> Iterator[Block]:
    """`titles` has the number and the title of each run's chapter."""
    yield Heading(tr("The project"), 1, on_new_page=True)
    if site := list(own.blocks()):
        yield from [] if isinstance(site[0], Heading) else [Heading(tr("The site"))]
        yield from site
    yield from _scheme(synopsis_of(runs), runs)
    yield Heading(tr("Compliance"))
    yield from _verdict(runs, titles)
    chapters = (t.partition(".")[0] for run, t in zip(runs, titles) if points_to_check(run))
    if numbers := list(dict.fromkeys(chapters)):
        text = tr("Chapter {numbers} ends with points to check.")
        if numbers[1:]:
            text = tr("Chapters {numbers} end with points to check.")
        yield Paragraph(text.format(numbers=listed(numbers)))
    yield Bullets([words.reworded(each) for each in sources.warnings], alarm=True)
    unbilled = [each.settings for each in sources.unbilled]
    left_out = [t for run, t in zip(runs, titles) if any(run.settings is e for e in unbilled)]
    yield from estimate.overall(runs, titles, left_out)


def _scheme(scheme: Synopsis, runs: Sequence[RecordedRun]) -> Iterator[Block]:
    if not scheme.installations:
        return
    yield Heading(tr("The scheme"))
    for run in (run for run in runs if run.algorithm == "waterdemand"):
        text = tr(
            "The scheme is designed for {people:.0f} people at the horizon, who need {day:.0f} m³ "
            "on the peak day and {hour:.1f} L/s at the peak hour."
        )
        people, day, hour = map(run.number, ("future_population", "peak_day_m3", "peak_hour_ls"))
        yield Paragraph(text.format(people=people, day=day, hour=hour))
        if run.number("margin_m3") < 0:
            yield from (Paragraph(each, alarm=True) for each in sources_sentence(run))
    yield from (Paragraph(" ".join(sentences)) for sentences in scheme.paragraphs)
    if scheme.links and len(scheme.installations) <= _MOST_DRAWN:
        yield chart(synoptic_chart(scheme), tr("Synoptic of the scheme"))


def _verdict(runs: Sequence[RecordedRun], titles: Sequence[str]) -> Iterator[Block]:
    broken = np.array([run.number("violations") for run in runs])
    doubted = [tr("{item}: {detail}").format(item=t, detail=r.doubt) for r, t in zip(runs, titles)]
    yield Bullets([text for text, run in zip(doubted, runs) if run.doubt], alarm=True)
    if np.nansum(broken):
        text = tr("Features that break a rule: {count:.0f}. Their chapters list them all.")
        yield Paragraph(text.format(count=np.nansum(broken)), alarm=True)
        rows = np.flatnonzero(broken > 0)
        names = Column(tr("Chapter"), [titles[row] for row in rows.tolist()])
        yield Grid(tr("Broken rules"), [names, Column(tr("Features"), broken[rows], 0)])
    elif np.isfinite(broken).any() and not any(run.doubt for run in runs):
        yield Paragraph(tr("No rule is broken."))
    elif not any(run.doubt for run in runs):
        yield Paragraph(tr("These calculations judge no rule."))
