"""The sections on the forces and the steel in each member of a tank."""

from collections.abc import Iterator
from math import radians, sin

import numpy as np

from ...core import fields as f
from ...core.i18n import tr
from ...core.note.blocks import (
    Block,
    Column,
    Formula,
    Grid,
    Heading,
    Paragraph,
    chart,
    facts,
    shown,
)
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...core.problems import OK
from .. import fields as w
from ..charts import wall_chart
from ..concrete import MN_PER_TONNE, Materials


def roof_section(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Lantern, dome and ring beam"))
    yield Formula(
        "M = p a^{2} [(1 + 3ν) β^{2} + 2 (1 − ν) − 4 (1 + ν) β^{2} ln β] / 16",
        tr(
            "At the centre of the lantern's slab, under a load p, on a ring of radius a; β: outer "
            "radius over a. Over the ring, take off (3 + ν) p a² / 16."
        ),
    )
    ring, in_service = run.number("lantern_radius"), tr("Service: G + Q")
    beta = run.number("slab_radius") / ring
    yield worked(
        "M",
        "$ × $^{2} × (1.6 × $^{2} + 1.6 − 4.8 × $^{2} × ln($)) / 16",
        *(run.number("slab_load"), ring, beta, beta, beta),
        gives=run.column("steel", w.SERVICE)[0],
        unit="t·m/m",
        of=f"{in_service}, ν = {shown(0.2)}",
    )
    yield Formula(
        "N_{φ} = −[q R (cos φ_{L} − cos φ) + P sin φ_{L}] / sin^{2}φ,   N_{θ} = −q R cos φ − N_{φ}",
        tr(
            "Membrane forces along the meridians and the parallels (t/m, tension positive). R: "
            "radius of the dome; φ: angle from its axis; q: its load; P: the lantern's load."
        ),
    )
    load, lantern, angles, meridian, parallel = (
        run.numbers("service", name)
        for name in ("load", "lantern", "angle", "meridian", "parallel")
    )
    q, radius, top, edge, along = (
        load[0],
        run.number("dome_radius"),
        angles[0],
        angles[-1],
        meridian[-1],
    )
    template = "−($ × $ × (cos($°) − cos($°)) + $ × sin($°)) / sin($°)^{2}"
    numbers = (q, radius, top, edge, lantern[0], top, edge)
    yield worked("N_{φ}", template, *numbers, gives=along, unit="t/m", of=in_service)
    yield worked(
        "N_{θ}", "−$ × $ × cos($°) − $", q, radius, edge, along, gives=parallel[-1], unit="t/m"
    )
    yield Formula("T = −N_{φ} r cos φ", tr("Pull in the ring beam (t), of radius r."))
    reach = radius * sin(radians(edge))
    yield worked(
        "T", "−$ × $ × cos($°)", along, reach, edge, gives=run.number("ring_pull"), unit="t"
    )
    states = ("ultimate", "service")
    loads = [
        Column(tr("Limit state"), [tr("Ultimate: 1.35 G + 1.5 Q"), tr("Service: G + Q")]),
        Column("q (t/m²)", [run.numbers(state, "load")[0] for state in states], 3),
        Column("P (t/m)", [run.numbers(state, "lantern")[0] for state in states], 3),
    ]
    yield Grid(tr("Loads on the dome"), loads)
    forces = [
        Column("φ (°)", run.numbers("ultimate", "angle"), 1),
        Column(tr("Nφ, ultimate"), run.numbers("ultimate", "meridian"), 3),
        Column(tr("Nθ, ultimate"), run.numbers("ultimate", "parallel"), 3),
        Column(tr("Nφ, service"), run.numbers("service", "meridian"), 3),
        Column(tr("Nθ, service"), run.numbers("service", "parallel"), 3),
    ]
    yield Grid(tr("Forces in the dome (t/m)"), forces)


def wall_section(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Wall"))
    yield Formula(
        "(e / e′)^{3} K^{3/2} + 3 K / (2 βh) − 3 (1 − 1 / βh) / [4 (βh)^{3}] = 0,   "
        "β = 1.3165 / √(R e)",
        tr(
            "Hangan and Soare: the wall, of thickness e and radius R, is elastically fixed in a "
            "floor of thickness e′. h: depth of water; δ: its weight, 1 t/m³."
        ),
    )
    water, radius = run.number("water_m"), run.number("inside_m") / 2
    wall, bh, k, base = map(run.number, ("thickness_m", "beta_h", "k", "moment_tm"))
    beta, x = bh / water, run.number("hoop_height")
    yield worked("βh", "1.3165 × $ / √($ × $)", water, radius, wall, gives=bh)
    template = "2 × $ / 3 × (0.75 × (1 − 1 / $) / $^{3} − ($ / $)^{3} × $^{1.5})"
    yield worked("K", template, bh, bh, bh, wall, run.number("floor"), k, gives=k)
    yield Formula(
        "N = δ R (h − x) − e^{−βx} (δ R h cos βx + 2 M_{0} R β^{2} sin βx)",
        tr("Hoop force (t/m) at a height x. Its greatest value is K″ δ R h."),
    )
    template = "$ × ($ − $) − e^{−$} × ($ × $ × cos($) + 2 × $ × $ × $^{2} × sin($))"
    numbers = (radius, water, x, beta * x, radius, water, beta * x, base, radius, beta, beta * x)
    yield worked("N", template, *numbers, gives=run.number("hoop_tm"), unit="t/m")
    yield Formula(
        "M = e^{−βx} [M_{0} cos βx − δ h sin βx / (2 β^{2})],   M_{0} = K δ h^{3}",
        tr("Moment (t·m/m). Its greatest value on the dry face is K′ δ h³."),
    )
    yield worked("M_{0}", "$ × $^{3}", k, water, gives=base, unit="t·m/m")
    yield facts(
        tr("Forces in the wall"),
        ("βh", run.number("beta_h"), 3),
        ("K", run.number("k"), 5),
        ("K′", run.number("span_moment") / water**3, 6),
        ("K″", run.number("hoop_tm") / (radius * water), 4),
        (tr("Moment at the base of the wall (t·m/m)"), run.number("moment_tm"), 3),
        (tr("Greatest moment on the dry face (t·m/m)"), run.number("span_moment"), 3),
        (tr("Greatest hoop force (t/m)"), run.number("hoop_tm"), 2),
        (tr("Its height above the floor (m)"), run.number("hoop_height"), 2),
        (tr("Greatest tension in the uncracked concrete (MPa)"), run.number("tension_mpa"), 2),
    )
    forces = (run.numbers("wall", name) for name in ("height", "hoop", "moment"))
    yield chart(wall_chart(*forces), tr("Forces in the wall"))


def steel_section(run: RecordedRun) -> Iterator[Block]:
    materials = run.criteria(Materials)
    yield Heading(tr("Reinforcement"))
    yield Formula(
        "A = max(N_{u} / σ_{su}, N_{ser} / σ_{s}, B f_{t28} / f_{e}),   "
        "σ_{s} = min(f_{e} / 2, 90 √(η f_{t28}))",
        tr("Steel of a section B in tension, to BAEL 91 with very harmful cracking; η = 1.6."),
    )
    fe, ft, service = materials.steel_mpa, materials.tensile_mpa, materials.service_mpa
    yield worked("σ_{s}", "min($ / 2; 90 × √(1.6 × $))", fe, ft, gives=service, unit="MPa")
    names, forces, units, areas = (
        run.column("steel", each) for each in (w.MEMBER, w.SERVICE, w.FORCE_UNIT, w.SERVICE_CM2)
    )
    tie = int(np.where(units == "t/m", areas, 0).argmax())
    to_cm2 = 1e4 * MN_PER_TONNE
    yield worked(
        "A_{ser}",
        "$ × $ / $",
        to_cm2,
        forces[tie],
        service,
        gives=areas[tie],
        unit="cm²",
        of=names[tie],
    )
    yield Formula(
        "A = max(M_{u} / (z_{u} σ_{su}), M_{ser} / (z_{ser} σ_{s}), 0.23 b d f_{t28} / f_{e})",
        tr("Steel of a section in bending. z: lever arm; d: depth to the steel; b: 1 m."),
    )
    slab = int(np.where(units == "t·m/m", areas, 0).argmax())
    lever = to_cm2 * abs(forces[slab]) / (areas[slab] * service)
    numbers = (to_cm2, abs(forces[slab]), lever, service)
    yield worked(
        "A_{ser}", "$ × $ / ($ × $)", *numbers, gives=areas[slab], unit="cm²", of=names[slab]
    )
    yield facts(
        tr("Design stresses (MPa)"),
        (tr("Concrete in compression, fbu"), materials.crushing_mpa, 2),
        (tr("Concrete in tension, ft28"), materials.tensile_mpa, 2),
        (tr("Steel at the ultimate state, σsu"), materials.ultimate_mpa, 1),
        (tr("Steel in service, σs"), materials.service_mpa, 1),
    )
    yield Paragraph(
        tr(
            "Areas are for a metre's width, but for the ring beam. Water is factored by 1.5 at the "
            "ultimate state. The greatest hoop force is kept down to the floor, and the floor "
            "takes the wall's base moment."
        )
    )
    loads = (w.MEMBER, w.ULTIMATE, w.SERVICE, w.FORCE_UNIT)
    steel = (w.ULTIMATE_CM2, w.SERVICE_CM2, w.LEAST_CM2, w.BARS, w.BARS_CM2)
    broken = run.column("steel", f.STATUS) != OK
    yield Grid(tr("Steel and bars"), run.columns("steel", *loads, *steel), alarm=broken)
