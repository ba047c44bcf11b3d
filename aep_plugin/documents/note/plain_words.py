"""Rewords what a run said to its user for a reader who has never seen the program."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import cache

from ...core.api import N_, tr
from ...core.field import SCHEMA
from ...core.note.chapter import RecordedRun
from ...core.step import Step, find_step

_WORD = re.compile(r"\b(?:[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)*|[a-z][a-z0-9]*(?:_[a-z0-9]+)+)\b")
_SENTENCE_END = re.compile(r"(?<=[.?!]) (?=[A-ZÀ-Ý])")
_UNIT = re.compile(r"\s*\([^()]*\)$")
# These name parameters, but are everyday words of the trade too.
_OF_THE_TRADE = ("DEM", "CRS")
# A clause that starts with one of these verbs speaks to the user of the program.
_TO_THE_USER = N_("give fill set rename tick untick")


class PlainWords:
    """Knows the parameters, fields and codes of some runs by their labels."""

    def __init__(self, runs: Iterable[RecordedRun]) -> None:
        self._labels = {field.name: tr(field.alias) for field in SCHEMA}
        for run in runs:
            self._labels |= {name: tr(text) for name, text in _labels_of(run.algorithm).items()}
            self._labels |= run.meanings

    def reworded(self, message: str) -> str:
        """Puts labels for names, and drops any later sentence that tells the user what to set."""
        first, *others = _SENTENCE_END.split(message)
        verbs = "|".join(tr(_TO_THE_USER).split())
        orders = re.compile(rf"(?:^|, |: )(?:{verbs})\b", re.IGNORECASE)
        kept = (each for each in others if self._is_plain(each) and not orders.search(each))
        return " ".join([self._labelled(first), *kept])

    def if_plain(self, messages: Iterable[str]) -> list[str]:
        """Leaves out what only tells how a field or a parameter was read."""
        kept = (each for each in messages if self._is_plain(_SENTENCE_END.split(each)[0]))
        return list(map(self.reworded, kept))

    def _is_plain(self, sentence: str) -> bool:
        return not any(word in self._labels for word in _WORD.findall(sentence))

    def _labelled(self, sentence: str) -> str:
        def label(word: re.Match[str]) -> str:
            known = self._labels.get(word[0])
            return tr("“{label}”").format(label=_UNIT.sub("", known)) if known else word[0]

        return _WORD.sub(label, sentence)


@cache
def _labels_of(algorithm: str) -> Mapping[str, str]:
    step: Step | None = find_step(algorithm)
    labels = {each.name: each.label for each in step.inputs} if step else {}
    labels |= {each.name: each.label for each in step.outputs} if step else {}
    for declared in step.criteria if step else ():
        for name, criterion in declared.criteria.items():
            labels[name.upper()] = criterion.label
            labels.setdefault(name, criterion.label)
    return {name: label for name, label in labels.items() if name not in _OF_THE_TRADE}
