"""Words a run's messages for the note, whose reader knows features by name and not by row."""

from __future__ import annotations

from collections.abc import Mapping

from .i18n import N_, counted, listed, tr
from .problems import NODE, PIPE
from .progress import Told

_COUNTED = {
    PIPE: (N_("one pipe"), N_("{count:.0f} pipes"), N_("pipe {names}"), N_("pipes {names}")),
    NODE: (N_("one node"), N_("{count:.0f} nodes"), N_("node {names}"), N_("nodes {names}")),
}


def worded(told: Told, labels: Mapping[str, str]) -> str:
    """`labels` has the label of each input of the step, by its name."""
    if told.remedy is None:
        return _placed(told, {PIPE: N_("Pipes"), NODE: N_("Nodes"), **labels}.get(told.table))
    where = f" ({_concerned(told)})" if told.table in _COUNTED else ""
    return f"{told.text}{where}. {told.remedy}".strip()


def _placed(told: Told, label: str | None) -> str:
    if label is None:
        return told.text[:1].upper() + told.text[1:]
    place = tr(label)
    if told.table in _COUNTED and told.features:
        place = _concerned(told)[:1].upper() + _concerned(told)[1:]
    elif told.names:
        place += f" ({', '.join(map(str, told.names))})"
    elif told.features:
        place = tr("{place} ({count} in all)").format(place=place, count=told.features)
    return tr("{place}: {problem}").format(place=place, problem=told.text)


def _concerned(told: Told) -> str:
    one, many, named, all_named = _COUNTED[told.table]
    if not told.names:
        return counted(told.features, one, many)
    return tr(all_named if told.names[1:] else named).format(names=listed(map(str, told.names)))
