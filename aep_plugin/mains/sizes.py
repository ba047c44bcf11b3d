"""Every size that each pipe may take, with the head that it would lose."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints, first_known
from ..core.catalogue import Catalogue
from ..core.problems import PIPE
from ..hydraulics.friction import Friction, HeadLossCriteria, velocity

_SAME_MM = 0.051


@dataclass(frozen=True)
class GivenMains:
    """What the user says of each pipe. A missing number is NaN."""

    rough_mm: Floats
    hw_c: Floats
    minor_pct: Floats
    minor_k: Floats
    closed: Bools
    keep: Bools  # These pipes exist.
    fix_dn: Floats  # A new pipe must have this size of the catalogue.
    own: Catalogue  # It has a row for each pipe, which counts where the pipe is kept.


@dataclass(frozen=True)
class MainSizes:
    """The catalogue, followed by the sizes that are kept. Tables are pipes against its rows."""

    catalogue: Catalogue
    rating_m: Floats  # Each row has one, which is infinite if it has no class.
    allowed: Bools
    is_fixed: Bools  # The user chose the size of these pipes, and the design only their class.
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
            rating_m=_classes_bar(rows, catalogue) * metres_per_bar,
            allowed=allowed,
            is_fixed=np.isfinite(given.fix_dn),
            friction=friction,
            rough_mm=rough_mm,
            gradient=friction.loss(flow, rows.bore_m, laid_m) / laid_m,
            velocity_ms=velocity(flow, rows.bore_m),
            max_velocity_ms=max_velocity_ms or np.inf,
        )

    def take(self, pipes: Ints) -> MainSizes:
        tables = ("allowed", "is_fixed", "rough_mm", "gradient", "velocity_ms")
        taken = {name: getattr(self, name)[pipes] for name in tables}
        return replace(self, friction=self.friction.take(pipes), **taken)

    @cached_property
    def usable(self) -> Bools:
        """Marks the sizes within the velocity limit, or else the widest."""
        speed = np.where(self.allowed, self.velocity_ms, np.inf)
        slow = speed <= np.maximum(self.max_velocity_ms, speed.min(axis=1, keepdims=True))
        return np.where(self.is_fixed[:, None], self.allowed, slow)

    @cached_property
    def least_gradient(self) -> Floats:
        return np.where(self.usable, self.gradient, np.inf).min(axis=1)

    @cached_property
    def greatest_gradient(self) -> Floats:
        return np.where(self.usable, self.gradient, 0).max(axis=1)

    @cached_property
    def highest_rating_m(self) -> Floats:
        return np.where(self.usable, self.rating_m, 0).max(axis=1)


def _classes_bar(rows: Catalogue, catalogue: Catalogue) -> Floats:
    """A kept size with no class is given the catalogue's highest for that size, or for any."""
    classes, listed = rows.pn_bar.copy(), first_known(catalogue.pn_bar, np.inf)
    for row in np.flatnonzero(np.isnan(classes) & (np.arange(len(rows)) >= len(catalogue))):
        bore_mm, dn = rows.diam_mm[row], first_known(rows.dn, rows.diam_mm)[row]
        alike = (np.abs(catalogue.diam_mm - bore_mm) < _SAME_MM, catalogue.dn == dn)
        classes[row] = next((listed[same] for same in alike if same.any()), listed).max()
    return first_known(classes, np.inf)


def _with_kept(catalogue: Catalogue, given: GivenMains) -> tuple[Catalogue, Bools]:
    """A pipe that exists costs nothing."""
    kept = np.flatnonzero(given.keep)
    own = given.own.take(kept)
    keys = list(zip(*(getattr(own, f.name).astype(str) for f in fields(own))))
    number = {key: place for place, key in enumerate(dict.fromkeys(keys))}
    own = own.take(np.array([keys.index(key) for key in number], dtype=int))
    own = replace(own, price=np.zeros(len(own)))
    columns = (np.append(getattr(catalogue, f.name), getattr(own, f.name)) for f in fields(own))
    allowed = np.zeros((len(given.keep), len(catalogue) + len(own)), dtype=bool)
    for pipe, rows in enumerate(catalogue.rows_of(given.fix_dn, PIPE)):
        allowed[pipe, rows] = not given.keep[pipe]
    allowed[kept, [len(catalogue) + number[key] for key in keys]] = True
    return Catalogue(*columns), allowed
