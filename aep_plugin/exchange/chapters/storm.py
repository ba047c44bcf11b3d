"""The chapter of a storm that was simulated."""

from collections.abc import Iterator

from ...core import fields as f
from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Heading, Paragraph, chart, facts
from ...core.note.chapter import Chapter, RecordedRun
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES
from ...sewer import fields as s
from ...sewer.chapters.rain import tabled_rain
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
    Inflows.EVEN_STORM.value: N_("The storm is a block of even intensity."),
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
            "share of each subcatchment that runs off loses nothing, and responds in the inlet "
            "time. Water that reaches the ground is lost from the network."
        )
    yield Paragraph(text.format(version=run.text("swmm")))
    if words := _STORMS.get(run.text("storm")):
        yield Paragraph(tr(words))
        yield from tabled_rain(run, run.criteria(SimulationCriteria))
    names = ("inflow_m3", "outflow_m3", "flooded_m3", "stored_m3")
    entered, left, flooded, stored = map(run.number, names)
    yield Heading(tr("Results"))
    yield facts(
        tr("Totals"),
        (tr("Depth of rain (mm)"), run.number("depth"), 1),
        (tr("Length of the storm (min)"), run.number("minutes"), 0),
        (tr("Volume that enters (m³)"), entered, 0),
        (tr("Volume at the outfalls (m³)"), left, 0),
        (tr("Volume that floods (m³)"), flooded, 1),
        (tr("Volume held at the end (m³)"), stored, 0),
        (tr("Continuity error (%)"), run.number("continuity_pct"), 2),
        (tr("Steps that did not converge (%)"), run.number("unconverged_pct"), 2),
        (tr("Manholes that flood"), run.number("flooded"), 0),
        (tr("Pipes that run full"), run.number("surcharged"), 0),
    )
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
        full = (f.PIPE_ID, f.DIAM_MM, f.Q_LS, f.V_MS, s.SURCH_MIN)
        caption = tr("Pipes that run full")
        yield run.features(OUTPUT_PIPES.name, caption, *full, where=lambda t: t[s.SURCH_MIN] > 0)


def _unused(run: RecordedRun) -> list[str]:
    storm, has_table = run.text("storm"), bool(recorded_rows(run.settings))
    is_curve = storm in (Inflows.PEAKED_STORM.value, Inflows.DOUBLE_TRIANGLE.value)
    is_curve |= run.criteria(SimulationCriteria).storm is Inflows.EVEN_STORM
    used = {
        ("montana_a", "montana_b"): is_curve and not has_table,
        ("return_yr",): is_curve and has_table,
        ("intense_min",): storm == Inflows.DOUBLE_TRIANGLE.value,
        ("inlet_time_min",): bool(storm) and not run.number("imported"),
        ("storm", "storm_min", "frame_min"): False,
    }
    return [name for names, is_used in used.items() if not is_used for name in names]


CHAPTERS = (Chapter("simulatestorm", N_("Storm simulation"), _storm, _unused, has_plan=False),)
