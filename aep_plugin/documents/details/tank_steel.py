"""The reinforcement of a concrete tank."""

from __future__ import annotations

import numpy as np

from ...core.api import tr
from ...core.note.chapter import RecordedRun
from ...works import fields as w
from ...works.concrete import Materials
from . import view as pens
from .sheet import WorksDetail
from .tank_shape import TankShape


def draw_reinforcement(detail: WorksDetail, tank: TankShape, run: RecordedRun) -> None:
    r, floor, axis = tank.radius, tank.floor, run.criteria(Materials).bar_axis_m
    view = detail.view(tr("Half section"), (0, tank.under, tank.toe, tank.lid), (0, 0, 1, 1), True)
    tank.draw(view, (1,))
    names, bars, units = (run.column("steel", each) for each in (w.MEMBER, w.BARS, w.FORCE_UNIT))
    ring, wet, dry = list(units).index("t"), r + axis, tank.outside - axis
    for level in () if tank.is_tower else (floor - axis, floor - tank.base + axis):
        view.line(pens.BARS, (0, level), (tank.toe - axis, level))
    for x, turn in ((wet, -0.6), (dry, tank.given.toe_m)):
        foot = floor - tank.base + 2 * axis
        view.line(pens.BARS, (x + turn, foot), (x, foot), (x, tank.eaves + tank.ring - axis))
        for level in np.arange(floor + 0.1, tank.eaves, 0.2):
            view.disc(pens.BARS, x + np.sign(wet + dry - 2 * x) * 0.025, level, 0.012)
    dome = tank.dome(1, tank.given.dome_m / 2)
    view.line(pens.BARS, *dome)
    neck, skin = tank.given.opening_m / 2, tank.given.lantern_m
    view.line(pens.BARS, (neck + skin / 2, dome[0][1]), (neck + skin / 2, tank.lid - skin / 4))
    for level in (tank.lid - skin / 4, tank.lid - 3 * skin / 4):
        view.line(pens.BARS, (0, level), (neck + 1.5 * skin, level))
    view.box(pens.BARS, wet, tank.eaves + axis, r + tank.ring - axis, tank.eaves + tank.ring - axis)
    # The members come from the top down: the lantern, the dome, the ring, the hoops and the rest.
    # The hoops change at each whole metre under the water, but their lowest band may be taller.
    lows = [*(np.ceil(tank.water - floor - 1e-6) - np.arange(1, len(names) - ring - 4)), 0.2]
    places = [
        ((neck / 3, tank.lid - tank.given.lantern_m), (0, -7)),
        ((neck / 3, tank.lid), (5, 5)),
        ((neck + tank.given.lantern_m, tank.crown + tank.given.lantern_height_m / 2), (9, 2)),
        *((dome[4 + 6 * n], (0, -8)) for n in range(ring - 3)),
        ((r + tank.ring / 2, tank.eaves + tank.ring / 2), (0, 10)),
        *(((wet, min(floor + low + 0.4, tank.eaves)), (-8, 0)) for low in lows),
        ((wet, floor + 0.1), (-16, 4)),
        ((dry, (floor + tank.water) / 2), (7, 4)),
        ((r / 2, floor - axis), (0, 8)),
    ]
    if tank.is_tower:
        # The last member is the floor, whose bars are those of a slab that rests on the ground.
        bars = np.append(bars[:-1], tr("to be designed with the shaft"))
    for name, bar, place in zip(names, bars, places):
        text = tr("{item}: {detail}").format(item=name, detail=bar or tr("no bar fits"))
        detail.part(view, text, *place)
    view.across(0, r)
    view.across(r, tank.outside)
    view.across(0, tank.toe, 2)
    view.upright(floor - tank.base, floor)
    view.upright(floor, tank.eaves)
    view.upright(tank.eaves, tank.crown)
    view.level(tank.lid, neck, tr("Top of the lantern"))
    view.level(floor, tank.toe, tr("Floor"))
    view.level(tank.eaves, tank.outside, tr("Top of the wall"))
    materials = run.criteria(Materials)
    text = tr(
        "Concrete of {concrete:g} MPa and steel of {steel:g} MPa, with the bars' axis {axis:.0f} "
        "mm from the face. The dome is {dome:.2f} m thick, and the ring beam {ring:.2f} m square."
    )
    sizes = {"axis": 1000 * axis, "dome": tank.given.dome_m, "ring": tank.ring}
    detail.figures.append(
        text.format(concrete=materials.concrete_mpa, steel=materials.steel_mpa, **sizes)
    )
    text = tr("The lantern is {across:.2f} m across inside, and {thick:.2f} m thick.")
    detail.figures.append(text.format(across=2 * neck, thick=skin))
    detail.figures.append(
        tr("Earthquakes, earth pressure and foundations are among what is not checked.")
    )
