"""What lies beside a sewer and bears on its depth."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

from ..terrain.network import Network
from .houses import Drains
from .obstacles import Obstacles


@dataclass(frozen=True)
class Beside:
    """`drains` gives the connections that a design of this network must price."""

    obstacles: Obstacles = field(default_factory=Obstacles.none)
    drains: Callable[[Network], Drains] = field(default=lambda _: Drains.none())
