"""What the chapters on networks and on mains both say of head loss."""

from collections.abc import Iterator

from ..core.criteria import describe
from ..core.i18n import tr
from ..core.note.blocks import Block, Formula, Paragraph
from .friction import HeadLossCriteria, Law


def loss_formulas(law: Law, criteria: HeadLossCriteria) -> Iterator[Block]:
    yield from _friction_formulas(law, criteria)
    legend = tr(
        "h: head loss (m); J: friction (m/m); L: length along the slope (m); s: share of minor "
        "losses; K: their coefficient; V: velocity (m/s)"
    )
    yield Formula("h = J L (1 + s) + K V^{2} / (2 g)", legend)
    yield from ageing(law, criteria)


def ageing(law: Law, criteria: HeadLossCriteria) -> Iterator[Block]:
    """Says what roughness was really used, since the layers and criteria give that of new pipe."""
    added_mm = criteria.ageing_mm_year * criteria.age_years
    if law.is_darcy and added_mm:
        text = tr(
            "The pipes are taken as {years:g} years old, which adds {added:.3g} mm to every "
            "roughness: {new:g} mm becomes {aged:.3g} mm."
        )
        sizes = {"added": added_mm, "new": criteria.rough_mm, "aged": criteria.rough_mm + added_mm}
        yield Paragraph(text.format(years=criteria.age_years, **sizes))


def criteria_of_other_laws(law: Law) -> Iterator[str]:
    yield from {"rough_mm", "hw_c", "manning_n"} - {law.roughness_field}
    if not law.is_darcy:
        yield from ("age_years", "ageing_mm_year")
    if law is not Law.POWER:
        yield from (name for name in describe(HeadLossCriteria) if name.startswith("power_"))


def _friction_formulas(law: Law, criteria: HeadLossCriteria) -> Iterator[Block]:
    units = tr("Q: flow (m³/s); D: bore (m)")
    if law.is_darcy:
        yield Formula("J = f V^{2} / (2 g D)")
        equation = "1 / √f = −2 log_{10}(ε / (3.7 D) + 2.51 / (Re √f))"
        if law is Law.SWAMEE_JAIN:
            equation = "1 / √f = −2 log_{10}(ε / (3.7 D) + 5.74 / Re^{0.9})"
        legend = tr("f: friction factor, 64 / Re in laminar flow; ε: roughness (m); D: bore (m)")
        yield Formula(equation, legend)
    elif law is Law.HAZEN_WILLIAMS:
        yield Formula("J = 10.667 Q^{1.852} / (C^{1.852} D^{4.871})", units)
    elif law is Law.MANNING:
        yield Formula("J = 10.24 n^{2} Q^{2} / D^{5.333}", units)
    else:
        k, beta, m = criteria.friction().power
        yield Formula(f"J = {k:g} Q^{{{beta:g}}} / D^{{{m:g}}}", units)
