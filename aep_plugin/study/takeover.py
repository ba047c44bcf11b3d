"""What the user takes over of a planned water scheme: a tank that works lead to, or all of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import shapely

from ..core import fields as f
from ..core.kinds import NodeKind
from ..core.table import Table
from ..water.planning.fields import PLANNED
from ..water.reinforcing.fields import REMEDY, Remedy
from .edits import ON_M, NetworkEdits
from .features import Feature, features_of, shapes_of
from .fields import DRAWN_AS
from .layers import WATER
from .memory import Settled
from .stored import StoredStudy

# A study's memory has these among its decisions, while each is true.
PLAN_ASKED, PLAN_TAKEN = "plan asked", "plan taken over"
_LEVELS = (f.FLOOR_M, f.OVERFLOW_M)


def pinned_tanks(written: Table, water: Settled, mains: Settled) -> list[Feature]:
    """Gives the planned tanks that must stay, since a settled main or feeder ends there."""
    lines = shapes_of(
        [*mains.pipes, *(each for each in water.pipes if each[f.KEEP] or each[PLANNED])]
    )
    own = {node[f.NODE_ID] for node in water.nodes}
    return [
        Feature(shapely.force_2d(node.shape), {}, node.number)
        | {field: node[field] for field in (f.NODE_ID, f.NODE_KIND, *_LEVELS)}
        for node in (features_of(written) if len(lines) else ())
        if node[f.NODE_KIND] == NodeKind.TANK
        and node[DRAWN_AS] is None
        and node[f.NODE_ID] not in own
        and shapely.distance(lines, node.shape).min() <= ON_M
    ]


def with_a_remedy(pipes: Sequence[Feature]) -> list[Feature]:
    return [each for each in pipes if each[f.KEEP] and each[REMEDY] not in (None, Remedy.NONE)]


def leaves_its_plan(stored: StoredStudy) -> bool:
    """Call this if no plan is asked for. One that was never asked for gives way to a remedy."""
    memory = stored.memory
    if PLANNED not in memory.written.get(WATER.pipes.name, Table()):
        return False
    is_unasked = PLAN_TAKEN not in memory.settled and with_a_remedy(stored.features(WATER.pipes))
    return PLAN_ASKED in memory.settled or bool(is_unasked)


def taken_over(stored: StoredStudy, points: Mapping[str, Feature]) -> NetworkEdits:
    """Reads the plan, with what has been typed on it, as a network that the user has drawn."""
    written, now = stored.memory.written[WATER.nodes.name], stored.features(WATER.nodes)
    edits = NetworkEdits(WATER, stored.memory.settled.get(WATER.name, Settled()), {}, points)
    edits.take_nodes(now, written)
    volumes = {node[f.NODE_ID]: node[f.VOLUME_M3] for node in edits.settled.nodes}
    nodes = []
    for node in now:
        if (key := node[DRAWN_AS]) not in points:
            # The study goes on sizing a tank whose volume was never typed.
            nodes.append(node | {f.VOLUME_M3: volumes.get(node[f.NODE_ID])})
        elif node[f.NODE_KIND] == NodeKind.TANK:
            tank = edits.handed_back.get(key, points[key])
            edits.handed_back[key] = tank | {k: node[k] for k in _LEVELS if tank[k] is None}
    edits.settled = replace(edits.settled, pipes=(), nodes=nodes, replaced={})
    edits.take_pipes([pipe | {DRAWN_AS: None} for pipe in stored.features(WATER.pipes)], Table())
    return edits
