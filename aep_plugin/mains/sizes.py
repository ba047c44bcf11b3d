"""Every size that each pipe may take, with the head that it would lose."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints, first_known
from ..core.catalogue import Catalogue
from ..hydraulics.friction import Friction, HeadLossCriteria, velocity


@dataclass(frozen=True)
class GivenMains:
    """What the user says of each pipe. A missing number is NaN."""

    rough_mm: Floats
    hw_c: Floats
    minor_pct: Floats
    minor_k: Floats
    closed: Bools
    keep: Bools
    own: Catalogue  # It has a row for each pipe, which counts where the pipe is kept.


@dataclass(frozen=True)
class MainSizes:
    """The catalogue, followed by the sizes that are kept. Tables are pipes against its rows."""

    catalogue: Catalogue
    rating_m: Floats  # Each row has one, which is infinite if it has no class.
    allowed: Bools
    friction: Friction
    rough_mm: Floats  # This is the roughness when new.
    gradient: Floats  # This is the loss for each metre laid, minor losses included.
    velocity_ms: Floats
    max_velocity_ms: float

    @classmethod
    def of(
        cls,
        catalogue: Catalogue,
        given: GivenMains,
        flow: Floats,
        laid_m: Floats,
        losses: HeadLossCriteria,
        metres_per_bar: float,
        max_velocity_ms: float,
    ) -> MainSizes:
        rows, allowed = _with_kept(catalogue, given)
        losses = replace(losses, headloss_law=losses.friction(given.rough_mm, given.hw_c).law)
        rough_mm = first_known(given.rough_mm[:, None], rows.rough_mm[None, :], losses.rough_mm)
        others = (given.hw_c, given.minor_pct, given.minor_k)
        friction = losses.friction(
            rough_mm, *(np.broadcast_to(column[:, None], allowed.shape) for column in others)
        )
        flow, laid_m = np.nan_to_num(flow)[:, None], np.maximum(laid_m, 1e-3)[:, None]
        return cls(
            catalogue=rows,
            rating_m=first_known(rows.pn_bar * metres_per_bar, np.inf),
            allowed=allowed,
            friction=friction,
            rough_mm=rough_mm,
            gradient=friction.loss(flow, rows.bore_m, laid_m) / laid_m,
            velocity_ms=velocity(flow, rows.bore_m),
            max_velocity_ms=max_velocity_ms or np.inf,
        )

    def take(self, pipes: Ints) -> MainSizes:
        tables = ("allowed", "rough_mm", "gradient", "velocity_ms")
        taken = {name: getattr(self, name)[pipes] for name in tables}
        return replace(self, friction=self.friction.take(pipes), **taken)

    @cached_property
    def usable(self) -> Bools:
        """Marks the sizes within the velocity limit, or else the widest."""
        speed = np.where(self.allowed, self.velocity_ms, np.inf)
        return speed <= np.maximum(self.max_velocity_ms, speed.min(axis=1, keepdims=True))

    @cached_property
    def least_gradient(self) -> Floats:
        return np.where(self.usable, self.gradient, np.inf).min(axis=1)

    @cached_property
    def greatest_gradient(self) -> Floats:
        return np.where(self.usable, self.gradient, 0).max(axis=1)

    @cached_property
    def highest_rating_m(self) -> Floats:
        return np.where(self.usable, self.rating_m, 0).max(axis=1)


def _with_kept(catalogue: Catalogue, given: GivenMains) -> tuple[Catalogue, Bools]:
    """A kept size takes the price of the catalogue's row with its bore, or else costs nothing."""
    kept = np.flatnonzero(given.keep)
    own = given.own.take(kept)
    keys = list(zip(*(getattr(own, f.name).astype(str) for f in fields(own))))
    number = {key: place for place, key in enumerate(dict.fromkeys(keys))}
    own = own.take(np.array([keys.index(key) for key in number], dtype=int))
    same = np.isclose(own.diam_mm[:, None], catalogue.diam_mm, rtol=0, atol=0.05)
    same &= ~(catalogue.pn_bar < own.pn_bar[:, None])
    own = replace(own, price=np.where(same.any(axis=1), catalogue.price[same.argmax(axis=1)], 0))
    columns = (np.append(getattr(catalogue, f.name), getattr(own, f.name)) for f in fields(own))
    allowed = np.zeros((len(given.keep), len(catalogue) + len(own)), dtype=bool)
    allowed[~given.keep, : len(catalogue)] = True
    allowed[kept, [len(catalogue) + number[key] for key in keys]] = True
    return Catalogue(*columns), allowed
