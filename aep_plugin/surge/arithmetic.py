"""Arithmetic that serves a float, in a single run, and an array of trials alike.

A numpy function takes ten times as long as an operator on a float, at every time step.
"""

from typing import Any

# A number is a float, or an array with one entry for each trial.
Number = Any

TINY = 1e-30


def positive(value: Number) -> Number:
    return 0.5 * (value + abs(value))


def smaller(first: Number, second: Number) -> Number:
    return 0.5 * (first + second - abs(first - second))


def larger(first: Number, second: Number) -> Number:
    return 0.5 * (first + second + abs(first - second))


def anywhere(truth: Any) -> bool:
    return truth if truth.__class__ is bool else truth.any()


def quadratic_flow(drive: Number, linear: Number, square: Number) -> Number:
    """Finds the q for which linear q + square q |q| = drive.

    >>> quadratic_flow(-14.0, 1.0, 3.0)
    -2.0
    """
    return 2 * drive / (linear + (linear * linear + 4 * square * abs(drive)) ** 0.5 + TINY)
