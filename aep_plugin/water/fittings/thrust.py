"""The thrust of water on a fitting, in N for a pressure in Pa, and the joints that carry it."""

import re
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats, Ints, Texts
from ...core.text import name_key
from ...terrain.traces import Traces

_POLYETHYLENE = r"^pe(\d|_|hd|bd|$)|dpe|poly.?.th"


def end_thrust(pressure: Any, diameter_m: Any, smaller_m: Any = 0.0) -> Floats:
    """Gives p S at an end or at a tee's branch, and p (S₁ − S₂) at a reducer.

    >>> round(float(end_thrust(15e5, 0.2))), round(float(end_thrust(15e5, 0.2, 0.15)))
    (47124, 20617)
    """
    return pressure * np.pi / 4 * (diameter_m**2 - smaller_m**2)


def bend_thrust(pressure: Any, diameter_m: Any, angle_deg: Any) -> Floats:
    """Gives 2 p S sin(θ/2).

    >>> round(float(bend_thrust(15e5, 0.2, 90)))
    66643
    """
    return 2 * end_thrust(pressure, diameter_m) * np.sin(np.radians(angle_deg) / 2)


def is_welded(material: Texts) -> Bools:
    """Polyethylene and steel carry the thrust through their joints, and need no block.

    >>> is_welded(np.array(["PE100", "PEHD", "acier", "PVC", "ductile iron", None])).tolist()
    [True, True, True, False, False, False]
    """
    return _matches(f"{_POLYETHYLENE}|steel|acier", material)


def is_flexible(material: Texts) -> Bools:
    """Polyethylene is curved in the trench, and takes a gentle turn with no fitting."""
    return _matches(_POLYETHYLENE, material)


def turns(plan: Traces, least_deg: float) -> tuple[Ints, Floats]:
    """Finds the vertices where a chain of lines turns in plan, and by how much.

    Also see `inner_turns`, for lines that do not follow one another.
    """
    _, after, angle_deg = _turns(plan)
    return after[angle_deg >= least_deg], angle_deg[angle_deg >= least_deg]


def inner_turns(plan: Traces) -> tuple[Ints, Floats]:
    """Gives each vertex between a line's ends, and the turn there."""
    before, after, angle_deg = _turns(plan)
    within = plan.owner[before] == plan.owner[after]
    return after[within], angle_deg[within]


def _turns(plan: Traces) -> tuple[Ints, Ints, Floats]:
    step = np.diff(plan.values, axis=0)
    moving = np.flatnonzero((np.hypot(*step.T) > 1e-3) & (np.diff(plan.owner) == 0))
    heading = np.degrees(np.arctan2(*step[moving].T))
    return moving[:-1], moving[1:], np.abs((np.diff(heading) + 180) % 360 - 180)


def _matches(pattern: str, material: Texts) -> Bools:
    found = {name: bool(re.search(pattern, name_key(name or ""))) for name in set(material)}
    return np.array([found[name] for name in material], dtype=bool)
