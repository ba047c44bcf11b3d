"""The lines of a bill for a village's standposts, and for what cures their pressure."""

from collections.abc import Iterator

import numpy as np

from ..core.api import Bools, NodeKind
from ..core.rates import Key
from ..water.planning.fields import PLANNED
from ..water.village import fields as v
from .bill import BillLine
from .laid import LaidWorks

OF_A_VILLAGE = (v.TAP_COUNT, v.PLATE_MM, v.TAP_VALVES, v.CISTERN, PLANNED)


def is_village(works: LaidWorks) -> bool:
    return bool((works.standposts[v.TAP_COUNT] > 0).any())


def small_pumps(works: LaidWorks) -> Bools:
    is_planned_pump = (works.node_kind == NodeKind.PUMP) & works.standposts.flags(PLANNED)
    return is_planned_pump & is_village(works)


def village_lines(works: LaidWorks) -> Iterator[BillLine]:
    """A standpost that exists still needs its orifices and its cure."""
    posts = works.standposts
    taps, has_cistern = np.nan_to_num(posts[v.TAP_COUNT]), posts.flags(v.CISTERN)
    is_new = (works.node_kind == NodeKind.STANDPOST) & works.is_new_node
    is_spring = (works.node_kind == NodeKind.RESERVOIR) | (works.node_kind == NodeKind.SOURCE)
    counts = {
        "spring_box": (is_spring & works.is_new_node & ~works.pumped).sum() * is_village(works),
        "standpost": is_new.sum(),
        "cistern": has_cistern.sum(),
        "small_pump": small_pumps(works).sum(),
        "tap": taps.clip(1)[is_new & ~has_cistern].sum(),
        "orifice": taps[posts[v.PLATE_MM] > 0].sum(),
        "tap_valve": np.nansum(posts[v.TAP_VALVES]),
    }
    for item, count in counts.items():
        yield BillLine.of(Key(item), count)
