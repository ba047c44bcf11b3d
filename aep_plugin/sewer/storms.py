"""Design storms, which spread a rain's depths over time."""

from enum import Enum

import numpy as np

from ..core.arrays import Floats
from .rain import Rain


class StormShape(Enum):
    BLOCK = "block"
    CHICAGO = "chicago"
    DOUBLE_TRIANGLE = "double-triangle"


def hyetograph(
    rain: Rain, shape: StormShape, minutes: float, step_min: float = 5, intense_min: float = 15
) -> Floats:
    """Gives the intensity in each step, in mm/h. The storm is lengthened to whole steps.

    A block is even. In a Chicago storm every window about the peak holds the rain's depth. In a
    double triangle the whole storm does, and so does its intense part.

    >>> hyetograph(Rain.montana(5.9, -0.59), StormShape.CHICAGO, 15).round(1).tolist()
    [32.9, 137.0, 45.0]
    """
    times = step_min * np.arange(np.ceil(minutes / step_min - 1e-9) + 1)
    # Two pairs seldom meet exactly where their ranges do, and rain cannot be taken back.
    depths = np.diff(np.maximum.accumulate(rain.depth_mm(times)))
    if shape is StormShape.BLOCK:
        depths = np.full(len(depths), depths.mean())
    elif shape is StormShape.CHICAGO:
        depths = np.concatenate([depths[::2][::-1], depths[1::2]])
    else:
        depths = np.diff(_under_triangles(rain, times, min(intense_min, times[-1])))
    return depths * 60 / step_min


def double_triangle(rain: Rain, minutes: float, intense_min: float) -> tuple[float, float]:
    """Gives the shoulder, 2 (H(D) - H(d)) / (D - d), and the peak, 2 H(d) / d less it, in mm/min.

    >>> [round(i, 3) for i in double_triangle(Rain.montana(5.9, -0.59), 240, 30)]
    [0.305, 1.281]
    """
    whole, intense = rain.depth_mm(np.array([minutes, intense_min])).tolist()
    shoulder = 2 * max(whole - intense, 0) / (minutes - intense_min) if minutes > intense_min else 0
    return shoulder, 2 * intense / intense_min - shoulder


def _under_triangles(rain: Rain, times: Floats, intense_min: float) -> Floats:
    """Gives the depth that has fallen by each time."""
    end = times[-1]
    shoulder, peak = double_triangle(rain, end, intense_min)
    corners = [0, (end - intense_min) / 2, end / 2, (end + intense_min) / 2, end]
    at = np.union1d(times, corners)
    rate = np.interp(at, corners, [0, shoulder, peak, shoulder, 0])
    return np.interp(times, at, np.append(0, np.cumsum(np.diff(at) * (rate[1:] + rate[:-1]) / 2)))
