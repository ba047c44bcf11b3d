"""A study as its file holds it, and the changes that an update makes to that file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.declarations import TABLE, Input
from ..core.i18n import tr
from ..core.table import Table
from ..sample.templates import Template
from .features import Feature, features_of, table_of
from .memory import Memory


@dataclass(frozen=True)
class StoredStudy:
    """The shapes of a study are always in metres. `dem` is a `Surface` that has a `digest`."""

    path: Path
    layers: Mapping[str, Table]
    memory: Memory = field(default_factory=Memory)
    dem: Any = None
    # This has the hash of what each document was made from, if its file is still as it was made.
    documents: Mapping[str, str] = field(default_factory=dict)

    def features(self, layer: Template) -> list[Feature]:
        return features_of(self.layers[layer.name]) if layer.name in self.layers else []

    def table(self, layer: Template) -> Table | None:
        """Gives a layer for a step to read, or None if it is empty."""
        return as_input(layer, self.features(layer))


@dataclass(frozen=True)
class StudyInput(Input[StoredStudy]):
    """A study's file, which the step may update in place."""


@dataclass(frozen=True, eq=False)
class Document:
    """A file beside the study. `content` is None if the one that is there is still right."""

    name: str
    read: str
    content: Any = None


@dataclass(frozen=True)
class StudyChanges:
    """The layers to write whole and the memory to keep, all of them or none.

    `documents` lists every file that is right for the new state. Any other is out of date.
    """

    layers: Mapping[str, Table]
    memory: Memory
    before: StoredStudy | None = None  # A new study has none.
    restyled: Sequence[str] = ()
    documents: Sequence[Document] = ()
    dem: Any = None  # A new study takes a copy of this one.


def documents_folder(study: Path) -> Path:
    return study.with_name(f"{study.stem}_documents")


def as_input(layer: Template, features: Sequence[Feature]) -> Table | None:
    if not features:
        return None
    return table_of((tr(layer.title), features), has_shapes=layer.shape is not TABLE)
