"""What the user has settled about pipes and nodes."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from ..core.arrays import Bools, Floats, Ints, first_known
from ..terrain.network import Network

_Self = TypeVar("_Self", bound="_Given")


@dataclass(frozen=True)
class _Given:
    @classmethod
    def of(cls: type[_Self], count: int, **given: Any) -> _Self:
        """Makes `count` entries in which nothing is settled but what is given."""
        blank = {f.name: False if f.type == "Bools" else np.nan for f in fields(cls)}
        columns = {**blank, **given}
        return cls(**{k: np.full(count, columns[k], type(blank[k])) for k in columns})

    def followed_by(self: _Self, more: _Self) -> _Self:
        return replace(self, **{n: np.append(v, getattr(more, n)) for n, v in vars(self).items()})

    def take(self: _Self, rows: Ints) -> _Self:
        """Nothing is settled for a row of -1."""
        blank = self.of(1)
        names = [f.name for f in fields(self)]
        return replace(
            self, **{n: np.append(getattr(self, n), getattr(blank, n))[rows] for n in names}
        )


@dataclass(frozen=True)
class GivenSewers(_Given):
    """The inverts are those of the upstream and downstream ends, whichever way a line is drawn."""

    diam_mm: Floats  # Only a pipe that is kept or checked has one.
    wall_mm: Floats
    fix_dn: Floats  # A new pipe is to have this size of the catalogue.
    egg: Bools
    strickler: Floats
    up_m: Floats
    down_m: Floats
    as_drawn: Bools
    spill: Bools  # These are the outlets of overflows.
    crown_m: Floats  # Its crown starts no higher than this.
    paving_price: Floats  # This is for a square metre of the surface that the line is given.

    @property
    def has_invert(self) -> Bools:
        return np.isfinite(self.up_m) | np.isfinite(self.down_m)

    @property
    def kept(self) -> Bools:
        return np.isfinite(self.diam_mm)

    @property
    def existing(self) -> Bools:
        return np.isfinite(self.diam_mm + self.up_m + self.down_m)

    def on_pieces(self, network: Network) -> GivenSewers:
        """Passes from the input's rows to the network's pipes, which run downstream.

        Between two inverts a line falls evenly. A lone invert goes to the piece at that end.
        """
        pieces = self.take(network.pipe_row)
        which = np.flatnonzero(pieces.has_invert)
        before, after = _along_their_line(network, which)
        length = network.length_m[which]
        first, last = pieces.up_m[which], pieces.down_m[which]
        slope = (first - last) / np.maximum(before + length + after, 1e-9)
        pieces.up_m[which] = np.where(before == 0, first, first - slope * before)
        pieces.down_m[which] = np.where(after == 0, last, first - slope * (before + length))
        return pieces


@dataclass(frozen=True)
class GivenNodes(_Given):
    outfall: Bools
    lift: Bools
    level_m: Floats  # No pipe may arrive at an outfall below this.
    inflow_ls: Floats
    overflow: Bools
    basin: Bools
    limit_ls: Floats
    tail_m: Floats
    shallow: Bools  # The sewer below these basins is not sunk to give them their depth.

    @property
    def throttled(self) -> Bools:
        return self.overflow | self.basin

    @property
    def water_m(self) -> Floats:
        """Gives the level of the water at each outfall that has one."""
        return np.where(self.outfall, first_known(self.tail_m, self.level_m), np.nan)

    def holding_limits(self, has_sewage: bool) -> GivenNodes:
        """A limit on a plain manhole asks for an overflow on sewage, and for a basin on rain."""
        bare = np.isfinite(self.limit_ls) & ~self.throttled & ~self.outfall
        if has_sewage:
            return replace(self, overflow=self.overflow | bare)
        return replace(self, basin=self.basin | bare)


def _along_their_line(network: Network, pipes: Ints) -> tuple[Floats, Floats]:
    """Gives the length of each piece's drawn line that lies before it, and after it."""
    rows, length = network.pipe_row[pipes].tolist(), network.length_m[pipes]
    leaving = {key: i for i, key in enumerate(zip(rows, network.start[pipes].tolist()))}
    following = [leaving.get(key, -1) for key in zip(rows, network.end[pipes].tolist())]
    before, after = np.zeros(len(pipes)), np.zeros(len(pipes))
    # Chains are followed from their heads first. What is left over is a ring.
    heads = set(range(len(pipes))).difference(following)
    seen = {-1}
    for piece in [*heads, *range(len(pipes))]:
        chain = []
        while piece not in seen:
            seen.add(piece)
            chain.append(piece)
            piece = following[piece]
        if len(chain) > 1:
            before[chain[1:]] = np.cumsum(length[chain[:-1]])
            after[chain[-2::-1]] = np.cumsum(length[chain[:0:-1]])
    return before, after
