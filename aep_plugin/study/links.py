"""Turns a sewer's proposed link into its user's own line, once it or a node of it is edited."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Any

from ..core import fields as f
from ..core.field import Field
from ..sewer.fields import FIX_DIR, KIND, OFF_STREET, WAYLEAVE_M, SewerKind
from ..sewer.street_works import PAVING
from .features import Feature
from .fields import DRAWN_AS


def is_proposed_link(pipe: Feature) -> bool:
    """The outlet of an overflow is one too."""
    return pipe[DRAWN_AS] is None and pipe[KIND] in (SewerKind.GRAVITY, SewerKind.SPILL)


def ends_of(pipes: Iterable[Feature]) -> set[str]:
    return {pipe[end] for pipe in pipes for end in (f.FROM_NODE, f.TO_NODE)}


def links_at(pipes: Iterable[Feature], nodes: Collection[str]) -> list[Feature]:
    """Gives the links at these nodes and all that those join, since one may lead into another."""
    links, reached = [*filter(is_proposed_link, pipes)], set(nodes)
    while True:
        found = [link for link in links if ends_of([link]) & reached]
        if ends_of(found) <= reached:
            return found
        reached |= ends_of(found)


def bare_link(pipe: Feature) -> Feature:
    """It keeps its direction, so that it is laid, and what it crosses, so that it costs as much."""
    kept = {field: pipe[field] for field in (f.PIPE_ID, DRAWN_AS, PAVING)}
    traits = {FIX_DIR: True, OFF_STREET: bool(pipe[WAYLEAVE_M]), **outlet_kind(pipe)}
    return Feature(pipe.shape, {}) | {**kept, **traits}


def outlet_kind(pipe: Feature) -> dict[Field, Any]:
    """The kind is a result, yet it is what marks an overflow's outlet."""
    return {KIND: pipe[KIND]} if pipe[KIND] == SewerKind.SPILL else {}
