"""What a set of long profiles shows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum

from ..core.api import N_, Criteria, Floats, Ints, Table, criterion
from ..core.kinds import Symbol
from .network import Network
from .traces import Traces
from .utilities import Utilities


class Stroke(Enum):
    """What a line means, which decides how it is drawn."""

    GRADE = "grade"
    STATIC = "static"
    HIGHEST = "highest"
    LOWEST = "lowest"
    VAPOUR = "vapour"
    RATING = "rating"
    OTHER = "other"


@dataclass(frozen=True)
class ProfileLine:
    """Levels along every pipe of the network, from its start. NaN leaves a gap."""

    label: str
    levels: Traces
    stroke: Stroke = Stroke.OTHER
    band: bool = False  # The levels are also written in a data band.

    @classmethod
    def at_nodes(
        cls, label: str, network: Network, level_m: Floats, stroke: Stroke = Stroke.OTHER
    ) -> ProfileLine:
        ends = level_m[network.start], level_m[network.end]
        return cls(label, Traces.straight(network.length_m, *ends), stroke)


@dataclass(frozen=True)
class Markers:
    """Fittings of one kind, each `at_m` from the start of its `pipe`."""

    label: str
    symbol: Symbol
    pipe: Ints
    at_m: Floats


@dataclass(frozen=True)
class CoverCriteria(Criteria):
    pipe_cover_m: float = criterion(1.0, N_("Cover over pipes that have no inverts (m)"), 0, 20)


@dataclass(frozen=True)
class Profiles:
    """A network and its results. If it has inverts it is a sewer, whose pipes run downstream."""

    network: Network
    pipes: Table = field(default_factory=Table)
    nodes: Table = field(default_factory=Table)
    lines: Sequence[ProfileLine] = ()
    markers: Sequence[Markers] = ()
    title: str = ""
    cover_m: float = CoverCriteria.pipe_cover_m
    # These rising mains dip under something, and have their own distances and inverts.
    dips: Mapping[int, tuple[Floats, Floats]] = field(default_factory=dict)
    utilities: Utilities = field(default_factory=Utilities.none)
    meanings: Mapping[str, str] = field(default_factory=dict)  # These explain the status codes.
