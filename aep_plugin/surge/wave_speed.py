"""The speed of a pressure wave in a pipe."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..core import fields as f
from ..core.api import N_, PIPE, Bools, Criteria, Floats, Progress, Table, criterion, first_known
from ..core.text import name_key
from ..hydraulics.constants import DENSITY
from . import fields as s


class PipeWall(NamedTuple):
    young_gpa: float  # This holds under a brief load, which matters for plastics.
    poisson: float
    usual_share: float  # This is the ratio of thickness to bore, for a pipe that gives none.


_UNKNOWN = PipeWall(np.nan, 0.3, np.nan)
# The first entry that has a word of the material's name is taken.
_WALLS = (
    (("asbestos", "amiante", "ac", "fibrociment"), PipeWall(23, 0.3, 0.1)),
    (("ductile", "di", "fd", "gs"), PipeWall(170, 0.28, 0.03)),
    (
        ("steel", "acier", "galvanized", "galvanised", "galva", "gi", "inox"),
        PipeWall(200, 0.3, 0.02),
    ),
    (("cast", "grise", "ci"), PipeWall(100, 0.25, 0.05)),
    (("iron", "fonte"), PipeWall(170, 0.28, 0.03)),
    (("pvc", "upvc", "pvcu"), PipeWall(3, 0.4, 0.06)),
    (("pe", "hdpe", "pehd", "polyethylene"), PipeWall(1.2, 0.45, 0.11)),
    (("grp", "prv", "frp"), PipeWall(20, 0.25, 0.02)),
    (("concrete", "beton"), PipeWall(35, 0.2, 0.1)),
    (("copper", "cuivre"), PipeWall(120, 0.34, 0.07)),
)


@dataclass(frozen=True)
class WaveCriteria(Criteria):
    wave_ms: float = criterion(1000.0, N_("Wave speed where it cannot be found (m/s)"), 20, 2000)
    bulk_gpa: float = criterion(2.15, N_("Bulk modulus of the water (GPa)"), 0.001, 5)
    buried: bool = criterion(False, N_("The soil stiffens the pipes (Salah's formula)"))
    soil_mpa: float = criterion(200.0, N_("Young's modulus of the soil (MPa)"), 0, 1e5)
    soil_poisson: float = criterion(0.33, N_("Poisson's ratio of the soil"), 0, 0.5)


def free_wave_speed(bore: Any, wall: Any, young: Any, bulk: float, density: float = DENSITY) -> Any:
    """Gives a = √(K/ρ) / √(1 + K D / (E e)), in m/s from m and Pa, for thin elastic walls.

    >>> round(free_wave_speed(0.4, 0.005, 2e11, 2.15e9), 1)
    1075.1
    """
    return (bulk / density / (1 + bulk * bore / (young * wall))) ** 0.5


def buried_wave_speed(
    radius: Any,
    wall: Any,
    pipe: tuple[Any, Any],
    soil: tuple[float, float],
    bulk: float,
    density: float = DENSITY,
) -> Any:
    """Gives Salah's a = √(K/ρ) / √(1 + 2 K r (1 - ν²)(1 - νs) / ((1 - ν²) r Es + E e (1 - νs))).

    `pipe` and `soil` are each a Young's modulus in Pa and a Poisson's ratio.

    >>> round(buried_wave_speed(0.68, 0.035, (2e11, 0.3), (2e8, 0.33), 2.07e9), 1)
    1235.3
    """
    (young, poisson), (soil_young, soil_poisson) = pipe, soil
    plate, ground = 1 - poisson**2, 1 - soil_poisson
    stiffness = plate * radius * soil_young + young * wall * ground
    return (bulk / density / (1 + 2 * bulk * radius * plate * ground / stiffness)) ** 0.5


def wall_of(material: str | None) -> PipeWall:
    """
    >>> [wall_of(name).young_gpa for name in ("PE100", "Fonte ductile", "PVC-U", "bamboo")]
    [1.2, 170, 3, nan]
    """
    words = {word.rstrip("0123456789") for word in name_key(material or "").split("_")}
    return next((wall for names, wall in _WALLS if words.intersection(names)), _UNKNOWN)


def wave_speeds(
    pipes: Table, used: Bools, criteria: WaveCriteria, density: float, progress: Progress
) -> tuple[Floats, Table]:
    """Takes wave_ms, else the material and wall, else the criterion. Only `used` pipes warn.

    The table has the walls from which a speed was found.
    """
    walls = {name: wall_of(name) for name in set(pipes[f.MATERIAL])}
    young_gpa, poisson, share = np.array([walls[name] for name in pipes[f.MATERIAL]]).T
    young, bulk = first_known(pipes[s.YOUNG_GPA], young_gpa) * 1e9, criteria.bulk_gpa * 1e9
    bore_mm, outer_mm = pipes[f.DIAM_MM], pipes[f.OUTER_MM]
    between_mm = np.where(outer_mm > bore_mm, (outer_mm - bore_mm) / 2, np.nan)
    given_mm = first_known(pipes[f.WALL_MM], between_mm)
    bore, wall = bore_mm / 1000, first_known(given_mm, share * bore_mm) / 1000
    if criteria.buried:
        soil = criteria.soil_mpa * 1e6, criteria.soil_poisson
        found = buried_wave_speed(bore / 2, wall, (young, poisson), soil, bulk, density)
    else:
        found = free_wave_speed(bore, wall, young, bulk, density)

    sought = used & np.isnan(pipes[f.WAVE_MS])
    if len(rows := np.flatnonzero(sought & np.isnan(found))):
        text = N_(
            "the wave speed is taken as {speed:g} m/s, and the surge is in proportion to it. Fill "
            "wave_ms, or wall_mm with a usual material or with young_gpa."
        )
        progress.warn("wave_speed_assumed", text, PIPE, rows, speed=criteria.wave_ms)
    if len(rows := np.flatnonzero(sought & ~np.isnan(found) & np.isnan(given_mm))):
        text = N_("the wave speed is found with a usual wall for the material. Fill wall_mm.")
        progress.warn("wall_assumed", text, PIPE, rows)
    is_found = np.isnan(pipes[f.WAVE_MS]) & np.isfinite(found)
    terms = {f.WALL_MM: 1000 * wall, s.YOUNG_GPA: young / 1e9}
    taken = {field: np.where(is_found, values, np.nan) for field, values in terms.items()}
    return first_known(pipes[f.WAVE_MS], found, criteria.wave_ms), Table(
        {f.MATERIAL: pipes[f.MATERIAL], **taken}
    )
