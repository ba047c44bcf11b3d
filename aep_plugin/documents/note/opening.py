"""The first chapter of the note: the site, the scheme, the verdict and the estimate."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...core.api import N_, tr
from ...core.note.blocks import Block, Bullets, Column, Grid, Heading, Paragraph, chart
from ...core.note.chapter import RecordedRun
from ...works.chapters import estimate
from .own_text import OwnText
from .plain_words import PlainWords
from .scheme import Installation, SchemeStage, Synopsis, synopsis_of
from .sources import NoteSources
from .synoptic import synoptic_chart

_MOST_DRAWN = 40
_SENTENCES = {
    SchemeStage.SOURCE: N_("The water comes from these sources: {list}."),
    SchemeStage.TANK: N_("It is stored in these tanks: {list}."),
    SchemeStage.NETWORK: N_("It reaches its users by these pipes: {list}."),
    SchemeStage.SEWER: N_("The town is drained by these sewers: {list}."),
    SchemeStage.OUTFALL: N_("They discharge here: {list}."),
}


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
    is_drawn = bool(scheme.links) and len(scheme.installations) <= _MOST_DRAWN
    sentences = []
    for stage, sentence in _SENTENCES.items():
        # The synoptic gives the levels and the flows of the sources and the tanks.
        is_bare = is_drawn and stage in (SchemeStage.SOURCE, SchemeStage.TANK)
        own = [_named(e, is_bare) for e in scheme.installations.values() if e.stage is stage]
        sentences += [tr(sentence).format(list=", ".join(own))] if own else []
    yield Paragraph(" ".join(sentences))
    if is_drawn:
        yield chart(synoptic_chart(scheme), tr("Synoptic of the scheme"))


def _named(each: Installation, is_bare: bool) -> str:
    name = each.name[:1].lower() + each.name[1:]
    return name if is_bare or not each.details else f"{name} ({tr('; ').join(each.details)})"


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
