"""Names for the arrays that pass between modules. A missing number is NaN, a missing row -1."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]
Texts = NDArray[np.object_]
Shapes = NDArray[np.object_]


def count_within(counts: Ints) -> Ints:
    """Counts from 0 to count - 1 for each count, and puts the runs end to end.

    >>> count_within(np.array([2, 0, 3])).tolist()
    [0, 1, 0, 1, 2]
    """
    return np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)


def first_known(values: Floats, *fallbacks: Any) -> Floats:
    """Replaces each NaN by the first fallback that has a number there."""
    for fallback in fallbacks:
        values = np.where(np.isnan(values), fallback, values)
    return values


def at_rows(values: Any, rows: Ints) -> Any:
    """Gives the values at these rows, and no value at row -1."""
    blank = np.full(1, None if values.dtype == object else np.nan)
    return np.concatenate([values, blank])[rows]


def ratio(part: Floats, whole: Any) -> Floats:
    """Divides, and gives NaN where the whole is not above 0."""
    return part / np.where(whole > 0, whole, np.nan)


def is_known(values: Any) -> Bools:
    """Tells which values are neither NaN nor None."""
    return np.not_equal(values, np.array(None)) if values.dtype == object else ~np.isnan(values)
