"""What a sewer's chapter says of shear, limits by size, other networks and connections."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import tr
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph, facts
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ...core.settings import RESULT
from ...hydraulics.constants import DENSITY, GRAVITY
from ..criteria import SewerCriteria
from ..size_limits import LIMITS


def office_rules(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    yield from _limits(run)
    if np.isfinite(run.number("shear_pa")):
        yield from _shear(run, criteria)
    if run.number("crossings") > 0:
        text = tr(
            "The sewer crosses other networks {count:.0f} times. The least gap between their "
            "outsides is {gap:.2f} m. The long profiles show each crossing."
        )
        yield Paragraph(text.format(count=run.number("crossings"), gap=run.number("least_gap_m")))
    if run.number("connections") > 0:
        yield from _connections(run, criteria)


def _limits(run: RecordedRun) -> Iterator[Block]:
    columns = [
        Column(tr(field.alias), values, field.decimals)
        for field in (f.DIAM_MM, *LIMITS)
        if len(values := np.array(run.settings.numbers(f"{RESULT}.limits", field.name)))
    ]
    if columns:
        yield Paragraph(tr("Where a size has limits of its own, they replace the general ones."))
        yield Grid(tr("Limits by size"), columns)


def _shear(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    text = tr(
        "At the first year's dry-weather peak, taken as at least 1.5 L/s, the water drags on the "
        "pipe with {shear:g} Pa or more. The first year has {share:.0f} % of the horizon's flow."
    )
    yield Paragraph(text.format(shear=criteria.min_shear_pa, share=run.number("first_year_pct")))
    legend = tr("τ: mean shear (Pa); R: hydraulic radius at that flow (m); I: slope (m/m).")
    yield Formula("τ = ρ g R I", legend)
    case = tr("Pipe {name}, which has the least, at {flow:.2f} L/s.")
    yield worked(
        "τ",
        "$ × $ × $ × $",
        *(DENSITY, GRAVITY, run.number("shear_radius_m"), run.number("shear_slope")),
        gives=run.number("shear_pa"),
        unit="Pa",
        of=case.format(name=run.text("shear_pipe"), flow=run.number("shear_ls")),
    )


def _connections(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    yield Heading(tr("House connections"))
    yield Paragraph(
        tr(
            "Each building drains straight to the nearest sewer, and must arrive above its crown. "
            "The sewer is deepened for a low building where that costs less than a pump."
        )
    )
    if run.number("crossings") > 0:
        yield Paragraph(tr("A drain that cannot pass over another network passes under it."))
    legend = tr(
        "m: fall to spare; Zb: ground at the building; p, i and L: depth, slope and length of its "
        "drain; Zc: crown of the sewer. Levels and lengths are in metres."
    )
    yield Formula("m = Z_{b} − p − i L − Z_{c}", legend)
    yield worked(
        "m",
        "$ − $ − $ × $ − $",
        *(run.number("drain_ground_m"), criteria.drain_depth_m, criteria.drain_slope_pct / 100),
        *(run.number("drain_length_m"), run.number("drain_crown_m")),
        gives=run.number("drain_spare_m"),
        unit="m",
        of=tr("A building on pipe {name}.").format(name=run.text("drain_pipe")),
    )
    yield facts(
        tr("House connections"),
        (tr("Buildings connected"), run.number("connections"), 0),
        (tr("Of which with a pump"), run.number("house_pumps"), 0),
        (tr("Length of the connections (km)"), run.number("connection_km"), 3),
    )
