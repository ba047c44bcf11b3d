"""The chapters of a water hammer and of an air vessel."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, takewhile

from ....aep_plugin.i18n import N_, tr
from ....aep_plugin.surge.charts import Curve, surge_chart
from ....aep_plugin.surge.history import Quantity
from ....aep_plugin.surge.wave_speed import WaveCriteria
from ...fields import common as f
from ...fields import surge as s
from ...settings import RESULT
from ..document import Block, Formula, Heading, Paragraph, chart
from ..recorded import recorded_grid, result_facts
from ..run import Chapter, Run


def _hammer(run: Run) -> Iterator[Block]:
    yield from _method(run)
    yield from _results(run)


def _vessel(run: Run) -> Iterator[Block]:
    yield from _method(run)
    yield Heading(tr("Air vessel"))
    yield Paragraph(
        tr(
            "The air is the least, to about 1 %, that keeps every point of the main within its "
            "limits when the pumps stop and when they start. Depths are above the vessel's floor."
        )
    )
    names = ("AIR_M3", "ORIFICE_MM", "MAX_AIR_M3", "VOLUME_M3", "DIAMETER_M", "HEIGHT_M")
    levels = ("HIGH_LEVEL_M", "RUNNING_LEVEL_M", "REST_LEVEL_M", "LOW_LEVEL_M")
    yield result_facts(run, tr("Air vessel"), (*names, *levels, "VIBERT_AIR_M3"), 3)
    yield from _results(run)


def _method(run: Run) -> Iterator[Block]:
    yield Heading(tr("Method"))
    yield Paragraph(
        tr(
            "The run starts from the steady flow, and follows the waves by the method of "
            "characteristics on the real profile. Friction keeps its steady factor. Wherever the "
            "head falls to vapour pressure, a cavity grows and then collapses."
        )
    )
    yield Formula(
        "dH ± (a / g S) dQ ± R Q |Q| = 0,   dx = ± a dt",
        tr("H: head (m); Q: flow (m³/s); S: section (m²); R Q²: loss in one reach (m)."),
    )
    free = "a = √(K/ρ) / √(1 + K D / (E e))"
    buried = "a = √(K/ρ) / √(1 + K D (1 − ν²)(1 − ν_{s}) / ((1 − ν²) E_{s} D/2 + E e (1 − ν_{s})))"
    yield Formula(
        buried if run.criteria(WaveCriteria).buried else free,
        tr(
            "Unless it is given, the wave speed a (m/s). K, ρ: bulk modulus and density of water; "
            "D, e: bore and wall; E, ν: Young's modulus and Poisson's ratio, with s for the soil."
        ),
    )
    yield Formula("ΔH = a V / g", tr("Joukowsky's surge, as a check. V: steady velocity (m/s)."))
    if run.number("max_air_m3"):
        yield Formula(
            "Z U^{n} = constant,   U_{0} = L S (V²/2g) / (Z_{0} (ln x + 1/x − 1))",
            tr(
                "The air's volume U and absolute head Z; then Vibert's estimate, as a check, for "
                "a swing to Z = x Z₀ from rest, with no loss."
            ),
        )


def _results(run: Run) -> Iterator[Block]:
    yield Heading(tr("Results"))
    heads = ("HMAX_M", "HMIN_M", "PMAX_M", "PMIN_M", "JOUKOWSKY_M")
    yield result_facts(run, tr("Surge"), (*heads, "VIBERT_HMAX_M", "VIBERT_HMIN_M"), 2)
    envelope = {name: run.numbers("envelope", name) for name in _names(run, "envelope")}
    yield chart(surge_chart("", envelope, list(_curves(run))), tr("Envelope, and course over time"))
    pipes = (f.LAID_M, f.DIAM_MM, f.PN_BAR, f.V_MS, s.CELERITY_MS, s.JOUKOWSKY_M)
    found = (s.LEAST_M, s.GREATEST_M, s.CAVITY_M3)
    yield recorded_grid(run, "pipes", tr("Pipes"), (f.PIPE_ID, *pipes, *found))
    devices = (f.NODE_ID, s.DEVICE, s.HMIN_M, s.HMAX_M, *s.OF_DEVICES)
    yield recorded_grid(run, "devices", tr("Protection"), devices)


def _names(run: Run, table: str) -> list[str]:
    return run.settings.names(f"{RESULT}.{table}")


def _curves(run: Run) -> Iterator[Curve]:
    for table in takewhile(lambda name: _names(run, name), (f"curve{n}" for n in count())):
        quantity, place = (run.texts(table, name)[0] for name in ("quantity", "place"))
        samples = (run.numbers(table, name) for name in ("time_s", "values"))
        yield Curve(Quantity(quantity), place, *samples)


CHAPTERS = (
    Chapter("waterhammer", N_("Water hammer"), _hammer),
    Chapter("sizevessel", N_("Surge protection"), _vessel),
)
