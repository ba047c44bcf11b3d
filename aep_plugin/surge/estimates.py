"""The hand formulas that an engineer sets beside a surge run."""

import math
from typing import Any

from scipy.optimize import brentq

from ..hydraulics.constants import GRAVITY


def joukowsky(wave_ms: Any, velocity_ms: Any) -> Any:
    """Gives ΔH = a V / g, in m, for a flow that stops before the wave comes back.

    >>> round(joukowsky(1075.1, 0.928), 1)
    101.7
    """
    return wave_ms * velocity_ms / GRAVITY


def vibert_air(energy: float, rest_m: float, extreme_m: float) -> float:
    """Gives the air at rest, U₀ = L S (V²/2g) / (Z₀ f(Z/Z₀)), with f(x) = ln x + 1/x - 1.

    `energy` is L S V²/2g, in m⁴. Heads are absolute, and Z is the highest or the lowest. It
    assumes a rigid column, no loss, and air at one temperature.

    >>> round(vibert_air(0.928**2 / 19.62, 58.5, 100), 6)
    0.006194
    """
    return energy / (rest_m * _work(math.log(extreme_m / rest_m)))


def vibert_swing(energy: float, rest_m: float, air_m3: float) -> tuple[float, float]:
    """Gives the lowest and the highest absolute head, by the same formula.

    >>> [round(z / 58.5, 4) for z in vibert_swing(0.928**2 / 19.62, 58.5, 0.0061938)]
    [0.6345, 1.7094]
    """
    work = min(energy / (rest_m * air_m3), 100.0)
    low, high = (brentq(lambda y: _work(y) - work, 0, far) for far in (-10, work + 2))
    return rest_m * math.exp(low), rest_m * math.exp(high)


def _work(log_ratio: float) -> float:
    return log_ratio + math.expm1(-log_ratio)


def usual_inertia(power_kw: float, speed_rpm: float) -> float:
    """Gives a wet pump and motor's kg·m², by Thorley: 1.5e7 (P/N³)^0.9556 + 118 (P/N)^1.48.

    Real sets lie between half and twice this.

    >>> round(usual_inertia(100, 1450), 1)
    3.3
    """
    return 1.5e7 * (power_kw / speed_rpm**3) ** 0.9556 + 118 * (power_kw / speed_rpm) ** 1.48
