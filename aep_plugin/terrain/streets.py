"""Streets as maps have them: long ways that share vertices, some on bridges or in tunnels."""

import numpy as np
import shapely

from ..core.api import N_, Bools, Ints, Shapes, Table
from ..core.field import given

BRIDGE = given("bridge", N_("Bridge"), str, synonyms=("pont",))
TUNNEL = given("tunnel", N_("Tunnel"), str)

_NO = (None, "no", "non", "false", "faux", "f", "n", "0")


def off_the_ground(lines: Table) -> Bools:
    """Tells which lines pass over or under those that they cross. Maps write yes, T or a kind."""
    said = zip(lines[BRIDGE], lines[TUNNEL])
    return np.array([any((w and w.lower()) not in _NO for w in words) for words in said], bool)


def cut_at_junctions(ways: Shapes) -> tuple[Shapes, Ints]:
    """Cuts lines at each vertex that they share, and gives the line that each piece is from."""
    xy, way = shapely.get_coordinates(ways, return_index=True)
    _, place, uses = np.unique(xy @ [1, 1j], return_inverse=True, return_counts=True)
    is_first, is_last = np.diff(way, prepend=-1) != 0, np.diff(way, append=-1) != 0
    is_cut = (uses[place] > 1) & ~is_first & ~is_last
    vertex = np.repeat(np.arange(len(xy)), 1 + is_cut)
    opens = is_first[vertex] | (np.diff(vertex, prepend=-1) == 0)
    return shapely.linestrings(xy[vertex], indices=np.cumsum(opens) - 1), way[vertex[opens]]
