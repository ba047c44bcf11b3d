"""The chapter of a storm that was simulated."""

from collections.abc import Iterator

import numpy as np

from ...core import fields as f
from ...core.i18n import N_, counted, tr
from ...core.note.blocks import Block, Formula, Heading, Paragraph, chart, shown
from ...core.note.chapter import Chapter, RecordedRun, sentence
from ...core.note.worked import worked
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...sewer import fields as s
from ...sewer.chapters.rain import manholes, tabled_rain, with_recorded_rain
from ...sewer.flows import LSHA_PER_MM_MIN
from ...sewer.rain_table import recorded_rows
from ..steps.simulatestorm import SimulationCriteria
from ..storm_chart import hydrograph_chart
from ..swmm_rain import Inflows
from ..swmm_results import Hydrographs

_STORMS = {
    Inflows.PEAKED_STORM.value: N_(
        "The storm is a Chicago storm: every window about its peak holds the depth that the "
        "rain's curve gives for that duration."
    ),
    Inflows.EVEN_STORM.value: N_(
        "The storm is a block of even intensity. The one that a sewer was designed for lasts "
        "until the whole network flows, and so tries the flows of the rational method."
    ),
    Inflows.DOUBLE_TRIANGLE.value: N_(
        "The storm is a double triangle: the whole of it, and its intense part, each hold the "
        "depth that the rain's curve gives for that duration."
    ),
    Inflows.RECORDED.value: N_("The storm is one that was recorded."),
}


def _storm(run: RecordedRun) -> Iterator[Block]:
    yield Heading(tr("Method"))
    if run.number("imported"):
        text = tr("The imported model is run in SWMM {version}, with its own options.")
    else:
        text = tr(
            "The network is run in SWMM {version}, by the full equations of Saint-Venant. The "
            "share of each subcatchment that runs off loses nothing, and responds in an inlet "
            "time of {inlet:g} min. Water that reaches the ground is lost from the network."
        )
    criteria = with_recorded_rain(run, run.criteria(SimulationCriteria))
    yield Paragraph(text.format(version=run.text("swmm"), inlet=criteria.inlet_time_min))
    if words := _STORMS.get(run.text("storm")):
        yield Paragraph(tr(words))
        yield from tabled_rain(criteria)
    yield Heading(tr("Results"))
    if run.others("designsewer"):
        yield Paragraph(
            tr(
                "The simulation follows the storm through time, with the water that the pipes "
                "hold back. Its peaks may thus differ from the design flows, which come from a "
                "formula and are added as if they all came at once."
            )
        )
    yield from _balance(run)
    whole = Hydrographs(*(run.numbers("hydrographs", name) for name in Hydrographs._fields))
    yield chart(
        hydrograph_chart(run.numbers("hydrographs", "minutes"), whole, {}), tr("Hydrographs"), 85
    )
    if run.number("flooded"):
        flooding = (f.NODE_ID, f.GROUND_M, s.FLOOD_M3, s.FLOOD_MIN)
        caption = tr("Manholes that flood")
        yield run.features(
            OUTPUT_NODES.name, caption, *flooding, where=lambda t: t[s.FLOOD_MIN] > 0
        )
    if run.number("surcharged"):
        full = (f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.DIAM_MM, f.Q_LS, f.V_MS, s.SURCH_MIN)
        caption = tr("Pipes that run full")
        yield run.features(OUTPUT_PIPES.name, caption, *full, where=lambda t: t[s.SURCH_MIN] > 0)


def _balance(run: RecordedRun) -> Iterator[Block]:
    legend = tr(
        "ΔV: volume that the computation loses (m³); V0, V1: in the network at the start and at "
        "the end; Ve: that enters; Vs: that reaches the outfalls; Vd: that floods."
    )
    yield Formula("ΔV = V_{0} + V_{e} − V_{s} − V_{d} − V_{1}", legend)
    names = ("first_stored_m3", "inflow_m3", "outflow_m3", "flooded_m3", "stored_m3")
    volumes = np.round([run.number(name) for name in names]).tolist()
    gives = sum(volumes[:2]) - sum(volumes[2:])
    yield worked("ΔV", "$ + $ − $ − $ − $", *volumes, gives=gives, unit="m³")
    text = tr(
        "The continuity error is {error:.2f} % of what enters, and {share:.2f} % of the time steps "
        "did not converge. The results are sound under 1 % and 5 %."
    )
    error, share = run.number("continuity_pct"), run.number("unconverged_pct")
    yield from map(Paragraph, sentence(text, error=error, share=share))


def _opening(run: RecordedRun) -> Iterator[str]:
    if np.isnan(run.number("outflow_ls")):
        return
    text = tr(
        "The network is tried under a storm of {depth:.1f} mm in {minutes:g} min, whose intensity "
        "reaches {peak:.1f} mm/h, or {lsha:.0f} L/s/ha."
    )
    figures = {name: run.number(name) for name in ("depth", "minutes", "peak")}
    yield from sentence(text, **figures, lsha=run.number("peak") / 60 * LSHA_PER_MM_MIN)
    text = tr("Together, its outfalls discharge {flow} L/s at the peak.")
    yield text.format(flow=shown(run.number("outflow_ls"), 0))
    if flooded := run.number("flooded"):
        text = tr("It floods at {manholes}, and loses {volume:.1f} m³.")
        yield text.format(manholes=manholes(flooded), volume=run.number("flooded_m3"))
    else:
        yield tr("No manhole floods.")
    if full := run.number("surcharged"):
        one, many = (
            N_("One pipe runs full for a time."),
            N_("{count:.0f} pipes run full for a time."),
        )
        yield counted(full, one, many)


def _unused(run: RecordedRun) -> list[str]:
    storm, has_table = run.text("storm"), bool(recorded_rows(run.settings))
    is_curve = storm in (Inflows.PEAKED_STORM.value, Inflows.DOUBLE_TRIANGLE.value)
    is_curve |= run.criteria(SimulationCriteria).storm is Inflows.EVEN_STORM
    used = {
        ("montana_a", "montana_b"): is_curve and not has_table,
        ("return_yr",): is_curve and has_table,
        ("intense_min",): storm == Inflows.DOUBLE_TRIANGLE.value,
        ("inlet_time_min", "storm", "storm_min", "frame_min"): False,
    }
    return [name for names, is_used in used.items() if not is_used for name in names]


CHAPTERS = (
    Chapter(
        "simulatestorm", N_("Storm simulation"), _storm, _unused, has_plan=False, opening=_opening
    ),
)
