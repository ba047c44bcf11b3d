"""Keeps a main cut only where a decision needs it, so that the design can cut it elsewhere."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..mains.fields import PLACED, PLACED_TANKS
from .features import Feature
from .fields import DRAWN_AS
from .memory import Settled

_SAME_PLACE_M = 0.01
_SHARES = (f.FIXLEN_M, f.MINOR_K)
# A design knows a tank as its own by these.
_OF_A_TANK = (f.NODE_ID, f.NODE_KIND, f.LEVEL_M, f.GROUND_M, f.AUTO, PLACED)


def is_held(node: Feature) -> bool:
    """Tells a tank of ours, which stays only while a settled piece ends at it."""
    return bool(node[f.AUTO] and node[PLACED] in PLACED_TANKS)


def rejoined(settled: Settled, keys: Collection[str], written: Sequence[Feature]) -> Settled:
    """Joins like pieces of the lines `keys` at the nodes that the last design had placed."""
    own = [node for node in settled.nodes if not is_held(node)]
    names = {node[f.NODE_ID] for node in own}
    ours = [n for n in written if n[f.AUTO] and n[f.NODE_ID] not in names]
    pipes = list(settled.pipes)
    for node in ours:
        before, after = _meeting(pipes, node, -1), _meeting(pipes, node, 0)
        if len(before) == len(after) == 1 and before != after:
            first, second = pipes[before[0]], pipes[after[0]]
            if first[DRAWN_AS] in keys and not first[f.KEEP] and _traits(first) == _traits(second):
                others = [each for each in pipes if each is not first and each is not second]
                pipes[before[0]] = _joined(first, second, {each[f.PIPE_ID] for each in others})
                del pipes[after[0]]
    held = [
        Feature(node.shape, {}, node.number) | {field: node[field] for field in _OF_A_TANK}
        for node in ours
        if is_held(node) and _meeting(pipes, node, 0)
    ]
    return replace(settled, pipes=pipes, nodes=[*own, *held])


def _meeting(pipes: Sequence[Feature], node: Feature, end: int) -> list[int]:
    place = shapely.get_coordinates(node.shape)[0]
    tips = (shapely.get_coordinates(pipe.shape)[end] for pipe in pipes)
    return [row for row, tip in enumerate(tips) if np.hypot(*(tip - place)) < _SAME_PLACE_M]


def _traits(pipe: Feature) -> Any:
    return (pipe | dict.fromkeys((f.PIPE_ID, *_SHARES))).cells


def _joined(first: Feature, second: Feature, taken: Collection[str]) -> Feature:
    """The line takes the stem of its pieces' ids, so that the next pieces get the same ones."""
    ids = [str(each[f.PIPE_ID]).split(".") for each in (first, second)]
    stem = ".".join(part for part, _ in takewhile(lambda pair: pair[0] == pair[1], zip(*ids)))
    head, tail = (shapely.get_coordinates(each.shape) for each in (first, second))
    line = shapely.simplify(shapely.linestrings(np.vstack([head, tail[1:]])), 1e-7)
    shares = {field: (first[field] or 0) + (second[field] or 0) or None for field in _SHARES}
    name = stem if stem and stem not in taken else first[f.PIPE_ID]
    return first.at(line) | {f.PIPE_ID: name, **shares}
