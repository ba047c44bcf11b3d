"""The formulas of a surge run, each worked with the run's own figures."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import tr
from ...core.note.blocks import Block, Formula
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...hydraulics.constants import GRAVITY
from ...hydraulics.water import Water
from .. import fields as s
from ..wave_speed import WaveCriteria, wall_of


def wave_lines(run: RecordedRun) -> Iterator[Block]:
    """Takes the pipe whose surge is greatest, among those whose wave speed was computed if any."""
    rise_m, walls = run.column("pipes", s.JOUKOWSKY_M), run.column("pipes", f.WALL_MM)
    if not len(rise_m):
        return
    is_found = np.isfinite(walls) if len(walls) else np.zeros(len(rise_m), dtype=bool)
    row = int(np.lexsort((np.nan_to_num(rise_m), is_found))[-1])
    wave, speed, bore_mm = (run.column("pipes", x)[row] for x in (s.CELERITY_MS, f.V_MS, f.DIAM_MM))
    case = tr("Pipe {name}").format(name=run.column("pipes", f.PIPE_ID)[row])
    if is_found[row]:
        yield from _wave_speed(run, row, case)
    yield Formula("ΔH = a V / g", tr("Joukowsky's surge, as a check. V: steady velocity (m/s)."))
    yield worked("ΔH", "$ × $ / $", wave, speed, GRAVITY, gives=rise_m[row], unit="m", of=case)
    yield Formula(
        "dH ± (a / g S) dQ ± R Q |Q| = 0,   dx = ± a dt",
        tr("H: head (m); Q: flow (m³/s); S: section (m²); R Q²: loss in one reach (m)."),
    )
    area = np.pi * (bore_mm / 1000) ** 2 / 4
    impedance = wave / (GRAVITY * area)
    yield worked("a / g S", "$ / ($ × $)", wave, GRAVITY, area, gives=impedance, unit="s/m²")


def _wave_speed(run: RecordedRun, row: int, case: str) -> Iterator[Block]:
    criteria, density = run.criteria(WaveCriteria), run.criteria(Water).density
    fields = (f.DIAM_MM, f.WALL_MM, s.YOUNG_GPA, s.CELERITY_MS, f.MATERIAL)
    bore, wall, young, wave, material = (run.column("pipes", field)[row] for field in fields)
    legend = tr(
        "a: wave speed (m/s); K, ρ: bulk modulus (GPa) and density of water; D, e, E: bore (mm), "
        "thickness (mm) and Young's modulus (GPa) of the pipe."
    )
    if criteria.buried:
        law = "K D (1 − ν²)(1 − ν_{s}) / ((1 − ν²) E_{s} D/2 + E e (1 − ν_{s}))"
        legend += " " + tr("ν: Poisson's ratio; s: of the soil.")
        plate, soil = 1 - wall_of(material).poisson ** 2, 1 - criteria.soil_poisson
        template = "$ × $ × $ × $ / ($ × $ × $ / 2 + $ × $ × $)"
        terms = [plate, soil, plate, criteria.soil_mpa / 1000, bore, young, wall, soil]
    else:
        law, template, terms = "K D / (E e)", "$ × $ / ($ × $)", [young, wall]
    yield Formula(f"a = √(K/ρ) / √(1 + {law})", legend)
    numbers = criteria.bulk_gpa, density, criteria.bulk_gpa, bore, *terms
    template = f"√($ × 10^{{9}} / $) / √(1 + {template})"
    yield worked("a", template, *numbers, gives=wave, unit="m/s", of=case)


def pump_lines(run: RecordedRun) -> Iterator[Block]:
    yield Formula(
        "H = H_{0} α² − c Q²,   I dω/dt = − T_{n} α (α + Q / Q_{n}) / 2",
        tr(
            "A pump runs down behind its check valve. α: share of its speed; H₀: head at no "
            "flow; I: inertia; Tₙ, Qₙ: torque and flow at the duty point."
        ),
    )
    *terms, head_m = run.terms("pump", "shutoff_m", "droop", "flow", "head_m")
    case = tr("At the duty point")
    yield worked("H", "$ × 1^{2} − $ × $^{2}", *terms, gives=head_m, unit="m", of=case)


def air_lines(run: RecordedRun) -> Iterator[Block]:
    legend = tr("U: volume of the air (m³); Z: its absolute head (m); 0: before the event.")
    yield Formula("Z = Z_{0} (U_{0} / U)^{n}", legend)
    *terms, head_m = run.terms("air", "first_m", "first_m3", "last_m3", "n", "last_m")
    case = tr("When the air is at its largest")
    yield worked("Z", "$ × ($ / $)^{$}", *terms, gives=head_m, unit="m", of=case)
    if np.isfinite(air_m3 := run.number("vibert_air_m3")):
        legend = tr("Vibert's estimate, for a swing with no loss from rest, Z₀, down to x Z₀.")
        yield Formula("U_{0} = L S (V²/2g) / (Z_{0} (ln x + 1/x − 1))", legend)
        energy, rest_m, lowest_m = run.terms("vibert", "energy", "rest_m", "lowest_m")
        numbers = energy, rest_m, lowest_m, rest_m, rest_m, lowest_m
        template = "$ / ($ × (ln($ / $) + $ / $ − 1))"
        yield worked("U_{0}", template, *numbers, gives=air_m3, unit="m³")
