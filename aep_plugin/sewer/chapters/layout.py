"""How the layout of a sewer was chosen, and what it leaves out or needs beyond the streets."""

from collections.abc import Iterator

import numpy as np

from ...core.i18n import tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph, shown
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ..criteria import DesignCriteria, System


def layout_section(run: RecordedRun, criteria: DesignCriteria) -> Iterator[Block]:
    yield Heading(tr("Layout"))
    yield Paragraph(" ".join(_search(run, criteria)))
    yield Paragraph(_manholes(criteria))
    if found := " ".join(_land(run, criteria)):
        yield Paragraph(found)
    yield from _on_site(run, criteria)
    yield from _cost(run)


def _search(run: RecordedRun, criteria: DesignCriteria) -> Iterator[str]:
    # Runs that were stored before the layout was searched recorded nothing of it.
    if run.number("layout_searched") > 0:
        yield tr(
            "The direction of each sewer, the places where loops open, the stations and their "
            "rising mains are searched together for the least cost. The best layouts found are "
            "designed in full, and the cheapest is kept."
        )
    else:
        yield tr(
            "Each manhole drains by the way that needs the least digging, and loops are opened "
            "at their high points."
        )
    # The top-down design is kept where it beats the search.
    if criteria.least_cost and run.number("searched") != 0:
        yield tr(
            "Sizes, inverts, drops and lift stations are chosen together by dynamic "
            "programming, for the least cost of pipes, digging, manholes and stations."
        )
    else:
        yield tr("From the heads down, each pipe takes the smallest size that suits.")


def _manholes(criteria: DesignCriteria) -> str:
    if criteria.max_spacing_m == 0:
        return tr("Manholes stand only at the ends and junctions of the lines given.")
    text = tr(
        "Manholes stand at most {spacing:g} m apart, at each junction, at bends of over {bend:g}°, "
        "where a curve leaves the straight by {offset:g} m, and at dips and crests of over "
        "{sag:g} m. Steep streets have more, to keep their drops near {drop:g} m."
    )
    return text.format(
        spacing=criteria.max_spacing_m,
        bend=criteria.max_bend_deg,
        offset=criteria.max_offset_m,
        sag=criteria.max_sag_m,
        drop=criteria.max_drop_m,
    )


def _land(run: RecordedRun, criteria: DesignCriteria) -> Iterator[str]:
    if (unlaid_km := run.number("unlaid_km")) >= 0.005:
        text = tr("No sewer is laid in {length:.2f} km of street that bring it nothing.")
        yield text.format(length=unlaid_km)
    if (wayleave_km := run.number("wayleave_km")) > 0:
        text = tr(
            "{length:.2f} km of pipe lie off the streets, and need a right of way. They keep clear "
            "of the buildings and barriers that are mapped, and must be walked before they are "
            "adopted."
        )
        yield text.format(length=wayleave_km)
    if run.number("water_outfalls") > 0:
        text = tr(
            "Where the level of the receiving water is not known, an outfall on it lies at most "
            "{depth:g} m under the ground there, which a survey of the bank must confirm."
        )
        yield text.format(depth=criteria.outfall_depth_m)
        if criteria.system is System.STORM:
            yield tr("Rain is pumped only as a last resort.")


def _cost(run: RecordedRun) -> Iterator[Block]:
    """Where the note has an estimate, a second and rougher sum would only confuse."""
    if run.others("quantities"):
        yield Paragraph(
            tr(
                "The prices among the criteria serve only to compare layouts. The works are "
                "measured and priced in the estimate."
            )
        )
    elif np.isfinite(cost := run.number("cost")):
        text = tr("At the prices among the criteria, this layout costs {cost}.")
        yield Paragraph(text.format(cost=f"{shown(cost, 0)} {run.currency}".strip()))


def _on_site(run: RecordedRun, criteria: DesignCriteria) -> Iterator[Block]:
    if (people := run.number("on_site_people")) > 0:
        yield Paragraph(
            tr(
                "Where a branch would cost more than treating its houses on site, it is not laid. "
                "That treatment is not in the sewer's cost, and the soil must allow it."
            )
        )
        yield Formula("C = N p", tr("C: cost of on-site treatment; N: people; p: price a head."))
        price = criteria.on_site_price or 0
        yield worked("C", "$ × $", people, price, gives=run.number("on_site_cost"))
