"""Head loss in full pipes. Units are m, m³/s and s; every argument broadcasts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from typing import Any, NamedTuple

import numpy as np

from ..core.api import N_, PIPE, Bools, Criteria, Floats, Progress, criterion, first_known
from .constants import GRAVITY, VISCOSITY
from .friction_factor import TURBULENT_RE, colebrook, friction_factor, swamee_jain

# A smaller flow is taken as this one, so that nothing divides by zero.
_LEAST_FLOW = 1e-30


class Law(Enum):
    COLEBROOK = "colebrook"
    HAZEN_WILLIAMS = "hazen-williams"
    POWER = "power"
    SWAMEE_JAIN = "swamee-jain"
    MANNING = "manning"

    @property
    def is_darcy(self) -> bool:
        return self in (Law.COLEBROOK, Law.SWAMEE_JAIN)

    @property
    def roughness_field(self) -> str | None:
        if self.is_darcy:
            return "rough_mm"
        return {Law.HAZEN_WILLIAMS: "hw_c", Law.MANNING: "manning_n"}.get(self)


class PowerLaw(NamedTuple):
    """The loss is k L Q^beta / D^m."""

    k: float
    beta: float
    m: float


class PowerMaterial(Enum):
    PLASTIC = "plastic"
    ASBESTOS_CEMENT = "asbestos-cement"
    STEEL = "steel"


POWER_LAWS = {
    PowerMaterial.PLASTIC: PowerLaw(0.001052, 1.774, 4.774),
    PowerMaterial.ASBESTOS_CEMENT: PowerLaw(0.00118, 1.85, 4.89),
    PowerMaterial.STEEL: PowerLaw(0.001735, 2.0, 5.3),
}
# EPANET's coefficients in feet are converted, which gives 10.667 for C = 1 and 10.24 for n = 1.
_HAZEN_WILLIAMS = PowerLaw(4.727 * 0.3048 ** (4.871 - 3 * 1.852), 1.852, 4.871)
_MANNING = PowerLaw((4 / (1.49 * np.pi)) ** 2 * 4**1.333 * 0.3048 ** (5.333 - 6), 2.0, 5.333)


@dataclass(frozen=True)
class HeadLossCriteria(Criteria):
    headloss_law: Law | None = criterion(
        None,
        N_("Head-loss law"),
        options={
            Law.COLEBROOK: N_("Darcy-Weisbach (Colebrook)"),
            Law.HAZEN_WILLIAMS: N_("Hazen-Williams"),
            Law.POWER: N_("Power law, K L Q^β / D^m"),
            Law.SWAMEE_JAIN: N_("Darcy-Weisbach (Swamee-Jain, as EPANET)"),
            Law.MANNING: N_("Manning"),
        },
        help=N_("Not set: Hazen-Williams where only hw_c is filled, otherwise Colebrook."),
    )
    rough_mm: float = criterion(0.1, N_("Roughness where a pipe has none (mm)"), 0, 50)
    hw_c: float = criterion(130.0, N_("Hazen-Williams C where a pipe has none"), 10, 200)
    manning_n: float = criterion(0.011, N_("Manning's n where a pipe has none"), 0.001, 0.1)
    minor_pct: float = criterion(
        10.0, N_("Minor losses where a pipe has none (% of friction)"), 0, 500
    )
    age_years: float = criterion(0.0, N_("Age of the pipes (years)"), 0, 200)
    ageing_mm_year: float = criterion(0.03, N_("Growth of roughness (mm a year)"), 0, 5)
    power_material: PowerMaterial = criterion(
        PowerMaterial.PLASTIC,
        N_("Power law: material"),
        options={
            PowerMaterial.PLASTIC: N_("Plastic"),
            PowerMaterial.ASBESTOS_CEMENT: N_("Asbestos cement"),
            PowerMaterial.STEEL: N_("Steel and iron"),
        },
    )
    power_k: float | None = criterion(None, N_("Power law: your own K"), 1e-6, 1)
    power_beta: float | None = criterion(None, N_("Power law: your own β"), 1, 3)
    power_m: float | None = criterion(None, N_("Power law: your own m"), 3, 7)
    viscosity_mm2s: float = criterion(VISCOSITY * 1e6, N_("Kinematic viscosity (mm²/s)"), 0.01, 1e4)
    gravity_ms2: float = criterion(GRAVITY, N_("Gravity (m/s²)"), 9.7, 9.9)

    def friction(
        self,
        rough_mm: Any = np.nan,
        hw_c: Any = np.nan,
        minor_pct: Any = np.nan,
        minor_k: Any = np.nan,
        manning_n: Any = np.nan,
    ) -> Friction:
        """Gives the friction of pipes with these fields. A NaN takes the criterion's value."""
        only_hw_c = np.isnan(rough_mm).all() and not np.isnan(hw_c).all()
        law = self.headloss_law or (Law.HAZEN_WILLIAMS if only_hw_c else Law.COLEBROOK)
        if law is Law.HAZEN_WILLIAMS:
            roughness = first_known(hw_c, self.hw_c)
        elif law is Law.MANNING:
            roughness = first_known(manning_n, self.manning_n)
        else:
            ageing_mm = self.ageing_mm_year * self.age_years
            roughness = (first_known(rough_mm, self.rough_mm) + ageing_mm) / 1000
        k, beta, m = POWER_LAWS[self.power_material]
        return Friction(
            law=law,
            roughness=roughness,
            minor_share=first_known(minor_pct, self.minor_pct) / 100,
            minor_k=first_known(minor_k, 0.0),
            power=PowerLaw(self.power_k or k, self.power_beta or beta, self.power_m or m),
            viscosity=self.viscosity_mm2s / 1e6,
            gravity=self.gravity_ms2,
        )


@dataclass(frozen=True)
class Friction:
    """How pipes lose head, whatever their bore and length. A loss has the sign of its flow.

    >>> round(float(Friction().slope(0.218, 0.5)), 6)
    0.001922
    >>> round(float(Friction(Law.HAZEN_WILLIAMS, 130).loss(0.1, 0.3, 1000)), 2)
    6.43
    """

    law: Law = Law.COLEBROOK
    roughness: Any = 1e-4  # This is ε in m, Hazen-Williams' C or Manning's n, as the law needs.
    minor_share: Any = 0.0  # Minor losses are this share of the friction.
    minor_k: Any = 0.0  # This many velocity heads are lost besides.
    power: PowerLaw = POWER_LAWS[PowerMaterial.PLASTIC]
    viscosity: float = VISCOSITY
    gravity: float = GRAVITY

    def take(self, rows: Any) -> Friction:
        """Indexes the per-pipe values. `take(np.s_[:, None])` sets pipes against sizes."""
        return _take(self, rows)

    def resistance(self, bore: Any, length: Any) -> Resistance:
        """Works out everything that does not depend on the flow, for repeated use."""
        velocity_head = 8 / (np.pi**2 * self.gravity) / np.square(np.square(bore))
        length = length * (1 + self.minor_share)
        minor = self.minor_k * velocity_head if np.any(self.minor_k) else None
        if self.law.is_darcy:
            reynolds = 4 / (np.pi * self.viscosity * bore)
            scale = velocity_head * length / bore
            return Resistance(self.law, scale, 2.0, minor, reynolds, self.roughness / bore)
        k, beta, m = self._power_law()
        return Resistance(self.law, k * length / bore**m, beta, minor)

    def loss(self, flow: Any, bore: Any, length: Any) -> Floats:
        """Gives the sum of friction and minor losses, in m."""
        return self.resistance(bore, length).loss_and_gradient(flow)[0]

    def slope(self, flow: Any, bore: Any) -> Floats:
        """Gives J, the friction alone, in m/m."""
        return replace(self, minor_share=0.0, minor_k=0.0).loss(flow, bore, 1.0)

    def darcy_factor(self, flow: Any, bore: Any) -> Floats:
        """Gives the Darcy factor f that matches this law's friction at this flow."""
        flow = np.maximum(np.abs(flow), _LEAST_FLOW)
        return self.slope(flow, bore) * bore * 2 * self.gravity / velocity(flow, bore) ** 2

    def smoother_than_smooth(self, flow: Any, bore: Any) -> Bools:
        """Tells where an empirical law loses clearly less than a perfectly smooth pipe would."""
        flow = np.abs(flow)
        smooth = Friction(roughness=0.0, viscosity=self.viscosity, gravity=self.gravity)
        # Fits to smooth pipes stray a few percent, and none is meant for water that barely moves.
        moving = velocity(flow, bore) >= np.maximum(0.3, TURBULENT_RE * self.viscosity / bore)
        return moving & (self.slope(flow, bore) < 0.95 * smooth.slope(flow, bore))

    def warn_if_too_smooth(self, flow: Any, bore: Any, progress: Progress) -> None:
        """`flow` and `bore` have one entry for each pipe of the network."""
        if self.law.is_darcy:
            return
        rows = np.flatnonzero(self.smoother_than_smooth(flow, bore))
        if len(rows):
            text = N_(
                "the head-loss law gives less loss than a perfectly smooth pipe would have, so "
                "pressures are overstated. Check its coefficients, or use Colebrook."
            )
            progress.warn("smoother_than_smooth", text, PIPE, rows)

    def _power_law(self) -> tuple[Any, float, float]:
        if self.law is Law.HAZEN_WILLIAMS:
            k, beta, m = _HAZEN_WILLIAMS
            return k / self.roughness**beta, beta, m
        if self.law is Law.MANNING:
            k, beta, m = _MANNING
            return k * self.roughness**2, beta, m
        return self.power


@dataclass(frozen=True)
class Resistance:
    """The loss is scale × f × Q^exponent + minor × Q², where f is 1 unless the law is Darcy's."""

    law: Law
    scale: Floats
    exponent: float
    minor: Floats | None
    reynolds_per_flow: Any = None
    relative_roughness: Any = None

    def take(self, rows: Any) -> Resistance:
        return _take(self, rows)

    def loss_and_gradient(self, flow: Any) -> tuple[Floats, Floats]:
        """Gives the loss, and its derivative with respect to the flow."""
        size = np.maximum(np.abs(flow), _LEAST_FLOW)
        exponent: Any = self.exponent
        if self.law.is_darcy:
            turbulent = colebrook if self.law is Law.COLEBROOK else swamee_jain
            reynolds = size * self.reynolds_per_flow
            factor, factor_exponent = friction_factor(reynolds, self.relative_roughness, turbulent)
            per_flow, exponent = self.scale * factor * size, exponent + factor_exponent
        else:
            per_flow = self.scale * size ** (exponent - 1)
        if self.minor is None:
            return per_flow * flow, exponent * per_flow
        minor = self.minor * size
        return (per_flow + minor) * flow, exponent * per_flow + 2 * minor


def velocity(flow: Any, bore: Any) -> Floats:
    """Gives V = 4 Q / (π D²), with the sign of the flow.

    >>> round(float(velocity(0.11662, 0.4)), 3)
    0.928
    """
    return flow / (np.pi / 4 * np.square(bore))


def _take(record: Any, rows: Any) -> Any:
    arrays = {name: v for name, v in vars(record).items() if isinstance(v, np.ndarray) and v.ndim}
    return replace(record, **{name: values[rows] for name, values in arrays.items()})
