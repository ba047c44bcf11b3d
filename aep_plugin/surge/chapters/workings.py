"""The formulas of a surge run, each worked with the run's own figures."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import tr
from ...core.note.blocks import Block, Formula, Paragraph
from ...core.note.chapter import RecordedRun, sentence
from ...core.note.worked import worked
from ...hydraulics.constants import GRAVITY
from ...hydraulics.water import Water
from .. import fields as s
from ..vessel_design import VesselCriteria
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
    legend = tr(
        "Joukowsky's surge is what one pipe would see if its velocity V (m/s) were cut at once, "
        "with no protection. It is only a check: the design rests on the envelope."
    )
    yield Formula("ΔH = a V / g", legend)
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
        plate, soil = wall_of(material).poisson, criteria.soil_poisson
        template = "$ × $ × (1 − $^{2}) × (1 − $) / ((1 − $^{2}) × $ × $ / 2 + $ × $ × (1 − $))"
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
    inertia, rpm, watts, time_s = run.terms("pump", "inertia", "rpm", "watts", "run_down_s")
    if np.isfinite(time_s):
        legend = tr("τ: time in which the duty torque would stop the set; N: rpm; P: power (W).")
        yield Formula("τ = I ω / T_{n} = I (π N / 30)^{2} / P", legend)
        yield worked("τ", "$ × (π × $ / 30)^{2} / $", inertia, rpm, watts, gives=time_s, unit="s")


def air_lines(run: RecordedRun) -> Iterator[Block]:
    legend = tr("U: volume of the air (m³); Z: its absolute head (m); 0: before the event.")
    yield Formula("Z = Z_{0} (U_{0} / U)^{n}", legend)
    *terms, head_m = run.terms("air", "first_m", "first_m3", "last_m3", "n", "last_m")
    case = tr("When the air is at its largest")
    yield worked("Z", "$ × ($ / $)^{$}", *terms, gives=head_m, unit="m", of=case)


def volume_lines(run: RecordedRun) -> Iterator[Block]:
    most_m3, reserve = run.number("max_air_m3"), run.criteria(VesselCriteria).reserve_pct / 100
    legend = tr("V: volume of the vessel; U: most air that it holds; r: reserve of water.")
    yield Formula("V ≥ U (1 + r)", legend)
    yield worked(
        "U (1 + r)", "$ × (1 + $)", most_m3, reserve, gives=most_m3 * (1 + reserve), unit="m³"
    )
    if np.isnan(air_m3 := run.number("vibert_air_m3")):
        return
    legend = tr(
        "Vibert's air at rest, for a swing with no loss from the head at rest, Zr, to x Zr."
    )
    yield Formula("U_{r} = Σ L S (V²/2g) / (Z_{r} (ln x + 1/x − 1))", legend)
    energy, rest_m, lowest_m = run.terms("vibert", "energy", "rest_m", "lowest_m")
    numbers = energy, rest_m, lowest_m, rest_m, rest_m, lowest_m
    template = "$ / ($ × (ln($ / $) + $ / $ − 1))"
    yield worked("U_{r}", template, *numbers, gives=air_m3, unit="m³")
    text = tr(
        "The vessel holds {air:.3g} m³ of air at rest. Vibert ignores friction and the waves in "
        "the main, so his figure checks only the order of size."
    )
    yield from map(Paragraph, sentence(text, air=run.number("rest_air_m3")))
