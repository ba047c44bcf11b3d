"""What a sewer's chapter says of shear, limits by size, other networks and connections."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.api import N_, counted, tr
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph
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
            "The sewer has {crossings} with other networks, which its long profiles show. The "
            "least gap between their outsides is {gap:.2f} m."
        )
        count = counted(run.number("crossings"), N_("one crossing"), N_("{count:.0f} crossings"))
        yield Paragraph(text.format(crossings=count, gap=run.number("least_gap_m")))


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
        "The real flow must also move deposits. At the first year's dry-weather peak, taken as at "
        "least 1.5 L/s, its shear on the pipe must reach {shear:g} Pa."
    ).format(shear=criteria.min_shear_pa)
    if (share := run.number("first_year_pct")) < 99.5:
        text += " " + tr("That year has {share:.0f} % of the horizon's flow.").format(share=share)
    yield Paragraph(text)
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


def connection_section(run: RecordedRun, criteria: SewerCriteria) -> Iterator[Block]:
    if not run.number("connections") > 0:
        return
    yield Heading(tr("House connections"))
    said = [
        tr(
            "Each building drains straight to the nearest sewer, and must arrive above its crown. "
            "The sewer is deepened for a low building where that costs less than a pump."
        )
    ]
    if run.number("crossings") > 0:
        said.append(tr("A drain that cannot pass over another network passes under it."))
    yield Paragraph(" ".join(said))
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
    count, pumps = run.number("connections"), run.number("house_pumps")
    drains = counted(count, N_("one connection"), N_("{count:.0f} connections"))
    text = tr("The design has {drains}, {length:.2f} km in all.")
    said = [text.format(drains=drains, length=run.number("connection_km"))]
    if pumps:
        one = N_("One building lies too low, and has a pump of its own.")
        many = N_("{count:.0f} buildings lie too low, and each has a pump of its own.")
        said += [counted(pumps, one, many), tr("A survey of the thresholds must confirm this.")]
    yield Paragraph(" ".join(said))
