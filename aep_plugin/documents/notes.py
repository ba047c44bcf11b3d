"""The notes above a profile: fittings, drops, side inlets and broken rules."""

from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import NamedTuple

import numpy as np

from ..core.api import N_, Floats, tr
from ..core.i18n import with_decimal_mark
from ..core.note.lettering import LINE_MM, shorten, text_width
from ..core.note.palette import INK, RED
from ..sewer.structures import fields as t
from .section import Section
from .shapes import GUIDE, Drawing
from .subject import Crossing
from .symbols import UTILITY

_NOTE_MM = 36.0
_LEAST_DROP_M = 0.3
_MOST_LINES = 8
_CLEAR_MM = 1.0
_FAULT_LETTERS = 42
_SIZES = {
    t.STORE_M3: N_("Holds {value:.0f} m³"),
    t.BED_M: N_("Floor {value:.2f}"),
    t.CREST_M: N_("Crest {value:.2f}"),
    t.LET_LS: N_("Lets through {value:.1f} L/s"),
    t.SUMP_M: N_("Sump {value:.2f}"),
}


class Note(NamedTuple):
    text: str
    colour: str = INK


class SidePipe(NamedTuple):
    pipe: int
    enters: bool
    invert_m: float


def side_pipes(section: Section, station: int) -> list[SidePipe]:
    """Lists the graded pipes at this station that are not part of the profile."""
    subject = section.subject
    own = section.pipe[max(station - 1, 0) : station + 1]
    return [
        SidePipe(pipe, enters, subject.inverts_m[int(enters), pipe])
        for pipe, enters in subject.pipes_at.get(section.node[station], ())
        if subject.graded[pipe] and pipe not in own
    ]


def notes_at(section: Section, station: int, drop_m: float, opens: bool) -> list[Note]:
    """`opens` is true for the first station of a panel."""
    notes = [*_works(section, station, drop_m), *_faults(section, station, opens)]
    if len(notes) > _MOST_LINES:
        more = tr("and {count} more").format(count=len(notes) - _MOST_LINES + 1)
        notes[_MOST_LINES - 1 :] = [Note(more)]
    return [
        note if note.colour == RED else Note(shorten(note.text, _NOTE_MM - 1)) for note in notes
    ]


def crossing_notes(section: Section, crossing: Crossing) -> Iterator[Note]:
    under_m, top_m = crossing.under_m, crossing.under_m + crossing.outer_m
    yield Note(crossing.label, UTILITY.colour)
    yield Note(with_decimal_mark(f"{under_m:.2f} – {top_m:.2f}"), UTILITY.colour)
    pipe, invert_m, crown_m = section.pipe_at(crossing.at_m)
    if invert_m < top_m and under_m < crown_m:
        # No design keeps two water pipes apart, and at one cover they meet.
        yield Note(tr("Same level: one must dip"), RED)
    elif pipe in section.subject.profiles.dips and crown_m < under_m:
        yield Note(tr("Pass under, invert {level:.2f}").format(level=invert_m))


def _works(section: Section, station: int, drop_m: float) -> Iterator[Note]:
    subject, node = section.subject, section.node[station]
    for fitting in section.fittings.get(station, ()):
        yield Note(fitting.label)
    if node >= 0 and np.isfinite(subject.overflow_m[node]):
        yield Note(tr("Overflow {level:.2f}").format(level=subject.overflow_m[node]))
    if node >= 0 and np.isfinite(subject.floor_m[node]):
        yield Note(tr("Floor {level:.2f}").format(level=subject.floor_m[node]))
    for field, text in _SIZES.items() if node >= 0 else ():
        if np.isfinite(value := subject.node_numbers(field)[node]):
            yield Note(tr(text).format(value=value))
    if drop_m >= _LEAST_DROP_M:
        yield Note(tr("Drop {height:.2f} m").format(height=drop_m))
    for side in side_pipes(section, station):
        text = (
            tr("Inlet {size} at {level:.2f}") if side.enters else tr("Outlet {size} at {level:.2f}")
        )
        yield Note(text.format(size=subject.sizes[side.pipe], level=side.invert_m))


def _faults(section: Section, station: int, opens: bool) -> Iterator[Note]:
    subject, node = section.subject, section.node[station]

    def in_words(text: str, code: str) -> list[Note]:
        rule = subject.profiles.meanings.get(code, code)
        return [Note(line, RED) for line in wrap(text.format(rule=rule), _FAULT_LETTERS)]

    if node >= 0:
        for code in filter(None, subject.node_faults[node].split(",")):
            yield from in_words(tr("Node: {rule}"), code)
    if station < len(section.pipe):
        fault = subject.pipe_faults[section.pipe[station]]
        # A fault that goes on from pipe to pipe is named where it begins.
        if opens or fault != subject.pipe_faults[section.pipe[station - 1]]:
            for code in filter(None, fault.split(",")):
                yield from in_words(tr("Pipe: {rule}"), code)


def draw_notes(
    plot: Drawing, flags: Sequence[tuple[float, float, list[Note]]], skyline: Floats
) -> None:
    """Flies each (x, y, notes) as a flag above `skyline`, the top of the ink in each millimetre.

    Flags point right and are raised from right to left, so none crosses another's pole.
    """
    for x, y, notes in reversed(flags):
        right = x + 1 + max(text_width(note.text) for note in notes)
        under = slice(int(x), int(right) + 2)
        bottom = float(skyline[under].max()) + _CLEAR_MM
        top = bottom + LINE_MM * len(notes)
        plot.line(GUIDE, (x, y), (x, top))
        for line, note in enumerate(notes):
            plot.write(note.text, x + 0.8, top - LINE_MM * (line + 0.5), colour=note.colour)
        skyline[under] = top
        plot.width, plot.height = max(plot.width, right), max(plot.height, top)
