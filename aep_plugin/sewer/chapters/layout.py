"""How the layout of a sewer was chosen, and what it leaves out or needs beyond the streets."""

from collections.abc import Iterator

from ...core.i18n import tr
from ...core.note.blocks import Block, Formula, Paragraph
from ...core.note.chapter import RecordedRun
from ...core.note.worked import worked
from ..criteria import DesignCriteria


def layout_blocks(run: RecordedRun, criteria: DesignCriteria) -> Iterator[Block]:
    # Runs that were stored before the layout was searched recorded nothing of it.
    if not run.number("layout_searched") > 0:
        yield Paragraph(
            tr(
                "Each manhole drains by the way that needs the least digging, and loops are opened "
                "at their high points."
            )
        )
        return
    yield Paragraph(
        tr(
            "The direction of each sewer, the places where loops open, the stations and their "
            "rising mains are searched together for the least cost. The best layouts found are "
            "designed in full, and the cheapest is kept."
        )
    )
    if (count := run.number("water_outfalls")) > 0:
        text = tr(
            "Outfalls chosen on the receiving water: {count:.0f}. Where no level is known for that "
            "water, an outfall lies at most {depth:g} m under the ground there, which a survey of "
            "the bank must confirm. Rain is pumped only as a last resort."
        )
        yield Paragraph(text.format(count=count, depth=criteria.outfall_depth_m))
    if (wayleave_km := run.number("wayleave_km")) > 0:
        text = tr(
            "{length:.2f} km of pipe lie off the streets, and need a right of way. They keep clear "
            "of the buildings and barriers that are mapped, and must be walked before they are "
            "adopted."
        )
        yield Paragraph(text.format(length=wayleave_km))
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
