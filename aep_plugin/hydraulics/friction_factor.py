"""Darcy's friction factor f, and its exponent d ln f / d ln Re, which gives every derivative."""

from typing import Any, Callable

import numpy as np

from ..core.arrays import Floats

LAMINAR_RE = 2000.0
TURBULENT_RE = 4000.0
_TWO_LOG10 = 2 / np.log(10)

TurbulentLaw = Callable[[Any, Any], "tuple[Floats, Floats]"]


def swamee_jain(reynolds: Any, relative_roughness: Any) -> tuple[Floats, Floats]:
    """Gives f = 0.25 / log10(ε / 3.7 D + 5.74 / Re^0.9)² and its exponent, for Re from 4,000.

    >>> round(float(swamee_jain(1e5, 1e-4)[0]), 5)
    0.01845
    """
    viscous = 5.74 * reynolds**-0.9
    inner = relative_roughness / 3.7 + viscous
    log = np.log(inner)
    return _TWO_LOG10**-2 / (log * log), 1.8 * viscous / (inner * log)


def colebrook(reynolds: Any, relative_roughness: Any) -> tuple[Floats, Floats]:
    """Solves 1 / √f = -2 log10(ε / 3.7 D + 2.51 / (Re √f)), for Re from 4,000.

    >>> round(float(colebrook(555_132, 0.0002)[0]), 5)
    0.0153
    """
    rough, viscous = relative_roughness / 3.7, 2.51 / reynolds
    root = -_TWO_LOG10 * np.log(rough + 7 * viscous)
    for _ in range(3):  # Three steps of Newton's method on 1 / √f reach rounding error.
        inner = rough + viscous * root
        pull = _TWO_LOG10 * viscous / inner
        root = root - (root + _TWO_LOG10 * np.log(inner)) / (1 + pull)
    return 1 / (root * root), -2 * pull / (1 + pull)


def friction_factor(
    reynolds: Any, relative_roughness: Any, turbulent: TurbulentLaw = colebrook
) -> tuple[Floats, Floats]:
    """Gives f and its exponent at any Re above 0.

    It is 64 / Re up to 2,000, the turbulent law from 4,000, and between them the cubic that meets
    both in value and in slope, as in EPANET.

    >>> float(friction_factor(1000, 0)[0])
    0.064
    """
    factor, exponent = turbulent(np.maximum(reynolds, TURBULENT_RE), relative_roughness)
    shape = np.shape(factor)
    factor, exponent = np.ravel(factor), np.ravel(exponent)
    reynolds = np.broadcast_to(reynolds, shape).ravel()
    if len(slow := np.flatnonzero(reynolds < TURBULENT_RE)):
        is_laminar = reynolds[slow] <= LAMINAR_RE
        rows = slow.compress(~is_laminar)
        factor[rows], exponent[rows] = _transition(reynolds[rows], factor[rows], exponent[rows])
        rows = slow.compress(is_laminar)
        factor[rows], exponent[rows] = 64 / reynolds[rows], -1.0
    return factor.reshape(shape), exponent.reshape(shape)


def _transition(reynolds: Floats, last: Floats, last_exponent: Floats) -> tuple[Floats, Floats]:
    t = reynolds / LAMINAR_RE - 1
    first = 64 / LAMINAR_RE
    first_slope, last_slope = -first, last * last_exponent / 2
    square = 3 * (last - first) - 2 * first_slope - last_slope
    cube = 2 * (first - last) + first_slope + last_slope
    factor = first + t * (first_slope + t * (square + t * cube))
    slope = first_slope + t * (2 * square + 3 * t * cube)
    return factor, slope * (1 + t) / factor
