"""The chapter of a tank's structure."""

from collections.abc import Iterator
from math import isclose

from ...core import fields as f
from ...core.i18n import N_, tr
from ...core.note.blocks import (
    Block,
    Column,
    Formula,
    Grid,
    Heading,
    Paragraph,
    facts,
)
from ...core.note.chapter import Chapter, RecordedRun, sentence
from ...core.note.worked import worked
from ...core.standard import OUTPUT_NODES
from ...water.planning.fields import TOWER_M
from .estimate import bill, bill_sentence
from .tank_members import roof_section, steel_section, wall_section


def _opening(run: RecordedRun) -> Iterator[str]:
    text = tr(
        "This is the preliminary design of a circular tank of {volume:.0f} m³ under a dome. It is "
        "{inside_m:.2f} m across and holds {water_m:.2f} m of water. With a wall "
        "{thickness_m:.2f} m thick, it takes {concrete_m3:.1f} m³ of reinforced concrete."
    )
    names = ("volume", "inside_m", "water_m", "thickness_m", "concrete_m3")
    yield from sentence(text, **{name: run.number(name) for name in names})
    if run.number("built") > 1:
        yield tr("The bill is for {count} such tanks.").format(count=int(run.number("built")))
    yield from bill_sentence(run)


def _tower_m(run: RecordedRun) -> float:
    """A study names a tank's structure after the tank, whose tower its network gives."""
    designs = ("planwater", "designwater", "pumpedmain", "gravitymain")
    for network in (each for design in designs for each in run.others(design)):
        nodes = network.layers.get(OUTPUT_NODES.name)
        for name, height in zip(nodes[f.NODE_ID], nodes[TOWER_M]) if nodes else ():
            if height > 0 and tr("Tank {name}").format(name=name) == run.name:
                return float(height)
    return 0.0


def _structure(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Scope"))
    yield Paragraph(
        tr(
            "This design is preliminary. It leaves out earthquakes, wind, snow, heat and "
            "shrinkage, earth pressure and uplift, settlement and bending of the floor, the dome's "
            "buckling and edge bending, shear, joints, openings and the valve chamber."
        ),
        alarm=True,
    )
    if height := _tower_m(run):
        text = tr(
            "This tank stands on a tower of {height:.1f} m. The tower, its footing and the floor "
            "that spans it are not designed here. The network's bill prices them by the metre."
        )
        yield Paragraph(text.format(height=height), alarm=True)
    for section in (_dimensions, roof_section, wall_section, steel_section, bill):
        yield from section(run)


def _dimensions(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Dimensions and weights"))
    yield Formula(
        "d = 1.405 V^{1/3},   h_{0} = 0.1 d,   f = 0.104 d",
        tr("Unless they are given: diameter d, freeboard h₀ and rise f (m), for a volume V (m³)."),
    )
    volume, across = run.number("volume"), run.number("inside_m")
    water = run.number("water_m")
    yield worked(
        "h",
        "4 × $ / (π × $^{2})",
        volume,
        across,
        gives=water,
        unit="m",
        of=tr("Depth of water (m)"),
    )
    if isclose(run.number("rise"), 0.104 * across):
        yield worked("f", "0.104 × $", across, gives=run.number("rise"), unit="m")
    yield facts(
        tr("Dimensions"),
        (tr("Volume of water (m³)"), run.number("volume"), 1),
        (tr("Inside diameter (m)"), run.number("inside_m"), 2),
        (tr("Depth of water (m)"), run.number("water_m"), 2),
        (tr("Height of the wall (m)"), run.number("height"), 2),
        (tr("Thickness of the wall (m)"), run.number("thickness_m"), 2),
        (tr("Thickness of the floor (m)"), run.number("floor"), 2),
        (tr("Rise of the dome (m)"), run.number("rise"), 2),
        (tr("Radius of the dome (m)"), run.number("dome_radius"), 2),
        (tr("Side of the ring beam (m)"), run.number("ring"), 2),
    )
    columns = [
        Column(tr("Member"), [tr(part) for part in run.texts("parts", "part")]),
        Column(tr("Structural concrete (m³)"), run.numbers("parts", "m3"), 2, total=True),
        Column(tr("Weight, with finishes (t)"), run.numbers("parts", "weight_t"), 2, total=True),
    ]
    yield Grid(tr("Weights of the empty tank"), columns)
    text = tr(
        "Full, with its live load, it weighs {weight:.1f} t and puts {bar:.2f} bar on the soil."
    )
    if _tower_m(run):
        text = tr("Full, with its live load, it puts {weight:.1f} t on its tower.")
    yield Paragraph(text.format(weight=run.number("full_t"), bar=run.number("soil_bar")))


# The count may come from the settings of a sized tank, so the opening gives it.
CHAPTERS = (
    Chapter(
        "tankstructure",
        N_("Tank structure"),
        _structure,
        lambda run: ("tank_count",),
        opening=_opening,
    ),
)
