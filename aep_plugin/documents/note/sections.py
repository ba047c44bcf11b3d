"""What the note says of every run, whatever its algorithm."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import zip_longest
from typing import Any

import numpy as np

from ...core import fields as f
from ...core import standard
from ...core.api import N_, NODE, PIPE, Table, tr
from ...core.criteria import Criterion
from ...core.field import SCHEMA
from ...core.i18n import with_decimal_mark
from ...core.note.blocks import (
    Block,
    Bullets,
    Column,
    Grid,
    Heading,
    Paragraph,
    in_halves,
    shown,
)
from ...core.note.chapter import Chapter, RecordedRun, feature_grid, is_broken
from ...core.problems import OK
from ...core.progress import Weight
from ...core.settings import RESULT
from ...terrain.criteria import JOINING
from .plain_words import PlainWords

_PIPES, _NODES = standard.OUTPUT_PIPES.name, standard.OUTPUT_NODES.name
CRITERIA = N_("Criteria, in bold if not the default")
# A label tells what a value of 0 would mean, which is of no use beside another value.
_IF_ZERO = re.compile(r"\s*; 0 [^()]*(?=\))|\s*\(0 [^()]*\)")
# The estimate says once that prices are indicative, and how a layer was read is for the log.
_NOT_FOR_A_CHECKER = ("indicative_prices", "unread_columns")
_OF_THE_SEARCH = ("effort", "seed")


def findings(run: RecordedRun, chapter: Chapter | None, words: PlainWords) -> Iterator[Block]:
    """Opens a chapter. A clean verdict is not repeated for a run in doubt."""
    if run.doubt:
        yield Paragraph(run.doubt, alarm=True)
    said = list(chapter.opening(run) if chapter else ()) or _summary(run, words)
    if (count := run.number("violations")) > 0:
        said.append(tr("Features that break a rule: {count:.0f}.").format(count=count))
    elif count == 0 and not run.doubt:
        said.append(tr("No rule is broken."))
    if said:
        yield Paragraph(" ".join(said))


def _summary(run: RecordedRun, words: PlainWords) -> list[str]:
    """The last line of a run that judges rules is its verdict."""
    tabled = set(run.texts("log", "tabled"))
    lines = [line for line in run.texts("log", "summary") if line not in tabled]
    if np.isnan(run.number("violations")):
        return words.if_plain(lines)
    return list(map(words.reworded, lines[:-1]))


def assumptions(
    run: RecordedRun, unused: Collection[str], stated: set[tuple[str, str]], words: PlainWords
) -> Iterator[Block]:
    """Leaves out what is already `stated`, and adds to it.

    How the layers were read matters to a checker only if the user changed it, and so
    does an option that is off.
    """
    used = []
    for declared in run.declared_criteria:
        for name, criterion in declared.criteria.items():
            if name in unused or run.settings.text(declared.section, name) is None:
                continue
            value = run.criterion(declared.section, name, criterion)
            is_idle = value == criterion.default and (
                declared.section == JOINING.section or not value or name in _OF_THE_SEARCH
            )
            if not is_idle and (key := (criterion.label, shown(value))) not in stated:
                # A criterion that changes and changes back must be stated again.
                stated -= {each for each in stated if each[0] == key[0]}
                stated.add(key)
                used.append((criterion, value))
    notes = [
        note for note in dict.fromkeys(words.if_plain(_notes(run))) if ("", note) not in stated
    ]
    stated |= {("", note) for note in notes}
    if used or notes:
        yield Heading(tr("Assumptions"))
        yield Grid(tr(CRITERIA), list(_side_by_side(used)))
        yield Bullets(notes)


def broken_rules(run: RecordedRun) -> Iterator[Block]:
    """If there is none, the chapter's opening lines have said so."""
    if not run.texts("broken", "code"):
        return
    yield Heading(tr("Broken rules"))
    line, count = tr("{item}: {detail}"), Counter[str]()
    for meaning, features in zip(run.texts("broken", "meaning"), run.numbers("broken", "count")):
        count[meaning] += int(features)
    yield Bullets([line.format(item=m, detail=n) + "." for m, n in count.items()], alarm=True)
    # Other outputs, such as the sizes that were tried, have a status that is no violation.
    layers = (run.layers[name] for name in (_PIPES, _NODES) if name in run.layers)
    yield from _features_by_rule(layers, run.meanings)


def with_key(run: RecordedRun, grid: Block) -> Iterator[Block]:
    """Puts a letter for each broken rule in a table, and its meaning under it."""
    if not isinstance(grid, Grid):
        yield grid
        return
    cells = {cell for column in grid.columns if column.has_codes for cell in column.values if cell}
    codes = sorted({code for cell in cells for code in cell.split(",")} - {OK})
    letters = {code: f"({chr(ord('a') + number)})" for number, code in enumerate(codes)}

    def lettered(column: Column) -> Column:
        marks = [
            " ".join(letters.get(c, "") for c in sorted((v or "").split(",")))
            for v in column.values
        ]
        return replace(column, title=tr("Broken rules"), values=marks)

    yield replace(grid, columns=[lettered(c) if c.has_codes else c for c in grid.columns])
    if codes:
        meanings = run.meanings
        key = (f"{letters[code]} {meanings.get(code, code.replace('_', ' '))}." for code in codes)
        yield Paragraph(" ".join(key))


def warnings(run: RecordedRun, words: PlainWords) -> Iterator[Block]:
    if said := points_to_check(run):
        yield Heading(tr("Points to check"))
        yield Bullets(list(dict.fromkeys(map(words.reworded, said))))


def points_to_check(run: RecordedRun) -> list[str]:
    advice = [text for code, text in _coded(run, Weight.NOTE) if code in run.meanings]
    warned = (text for code, text in _coded(run, Weight.WARNING) if code not in _NOT_FOR_A_CHECKER)
    return [*warned, *advice]


def _notes(run: RecordedRun) -> list[str]:
    """Advice on features is for the points to check, and how a layer was read for the log."""
    elsewhere = {*run.meanings, *_NOT_FOR_A_CHECKER}
    return [text for code, text in _coded(run, Weight.NOTE) if code not in elsewhere]


def _coded(run: RecordedRun, weight: Weight) -> list[tuple[str, str]]:
    """Gives the code and the text of each message. A table of the first release has its log."""
    if run.settings.names(f"{RESULT}.told"):
        told = zip_longest(*(run.texts("told", name) for name in ("weight", "code", "text")))
        return [(code, text) for its_weight, code, text in told if its_weight == weight]
    broken = run.texts("broken", "message")
    return [("", text) for text in run.texts("log", weight) if text not in broken]


def stray(layer: Table, name: str) -> Iterator[Block]:
    """A result whose run is unknown can only be listed."""
    is_pipes = layer.stores(f.FROM_NODE)
    role, given = (PIPE, (f.PIPE_ID, f.DIAM_MM)) if is_pipes else (NODE, (f.NODE_ID,))
    ours = {field.name: field for field in SCHEMA if role in field.on}
    # A field of the user's may bear one of our names, and hold text.
    results = [
        ours[column.name]
        for column in layer.named
        if column.name in ours and (column.is_numeric or ours[column.name].kind is str)
    ]
    yield Heading(name)
    yield feature_grid(layer, name, [*given, *results])
    yield from _features_by_rule([layer], {})


def _side_by_side(used: list[tuple[Criterion, Any]]) -> Iterator[Column]:
    """A long list goes on in a second pair of columns."""
    rows = [(_label(c, value), shown(_worded(c, value)), value != c.default) for c, value in used]
    for half in in_halves(rows, ("", "", False)):
        labels, values, changed = zip(*half)
        yield Column(tr("Criterion"), labels, strong=changed)
        yield Column(tr("Value"), values, strong=changed)


def _label(criterion: Criterion, value: Any) -> str:
    return _IF_ZERO.sub("", tr(criterion.label)) if value else tr(criterion.label)


def _worded(criterion: Criterion, value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"[\d.\s]+", value):
        return with_decimal_mark(tr("; ").join(value.split()))
    return tr(criterion.options[value]) if criterion.options else value


def _features_by_rule(layers: Iterable[Table], meanings: Mapping[str, str]) -> Iterator[Block]:
    names: dict[str, dict[str, None]] = defaultdict(dict)
    for layer in layers:
        broken = is_broken(layer)
        ids = layer[f.PIPE_ID if layer.has(f.PIPE_ID) else f.NODE_ID]
        for status, name in zip(layer[f.STATUS][broken], ids[broken]):
            for code in status.split(",") if name else ():
                names[code][name] = None
    for code, found in names.items():
        meaning = meanings.get(code, code.replace("_", " "))
        yield Paragraph(tr("{rule}, at: {names}.").format(rule=meaning, names=", ".join(found)))
