"""The chapter of the tanks' volumes."""

from collections.abc import Iterator

import numpy as np

from ...core.arrays import ratio
from ...core.i18n import N_, tr
from ...core.note.blocks import Block, Column, Formula, Grid, Heading, Paragraph, chart
from ...core.note.chapter import Chapter, RecordedRun, field_column, sentence
from ...core.note.recorded import result_facts
from ...core.note.worked import worked
from ..charts import tank_chart
from ..demand import fields as d
from ..demand.storage import Balance, Duty, StorageCriteria
from ..steps.sizetank import BEST_START_H, BEST_VOLUME_M3, RESULTS

_NO_VOLUME_M3 = 0.005


def _opening(run: RecordedRun) -> Iterator[str]:
    criteria, needed = run.criteria(StorageCriteria), run.number("volume_m3")
    if criteria.duty is Duty.BUFFER:
        text = tr(
            "To hold what its main brings while it is shut off, the tank needs {needed:.1f} m³."
        )
        yield from sentence(text, needed=needed)
    elif _is_idle(run):
        yield tr("Nobody draws from this tank.")
    else:
        text = tr(
            "The tank gives {day:.0f} m³ on the peak day, and is filled for {hours:g} h a day. It "
            "needs {needed:.1f} m³."
        )
        yield from sentence(text, day=criteria.daily_m3, hours=criteria.pump_hours, needed=needed)
        if criteria.fire_m3:
            yield tr("Of these, {fire:g} m³ are kept for a fire.").format(fire=criteria.fire_m3)
    count, whole = run.number("tanks"), run.number("standard_m3")
    text = tr(
        "It is built to hold {whole:g} m³, {across:.2f} m across with {depth:.2f} m of water."
    )
    if count > 1:
        text = tr(
            "It is built as {count:.0f} tanks of {each:g} m³, {across:.2f} m across with "
            "{depth:.2f} m of water."
        )
    shape = {"across": run.number("diameter_m"), "depth": run.number("depth_m")}
    yield from sentence(text, count=count, whole=whole, each=whole / count, **shape)


def _is_idle(run: RecordedRun) -> bool:
    return run.number("volume_m3") < _NO_VOLUME_M3


def _tank(run: RecordedRun) -> Iterator[Block]:
    if _is_idle(run):
        return
    criteria = run.criteria(StorageCriteria)
    yield Heading(tr("Method"))
    if criteria.duty is Duty.BUFFER:
        yield Formula("V = Q t / 2", tr("Q: flow of the main (m³/h); t: time to shut it off (h)."))
        volume, flow = run.number("volume_m3"), criteria.inflow_m3h
        yield worked("V", "$ × $ / 2", flow, criteria.buffer_h, gives=volume, unit="m³")
    else:
        yield Formula(
            "V = ΔV^{+} + ΔV^{−} + V_{i}",
            tr("The greatest surplus and deficit of the peak day's balance, and the fire reserve."),
        )
        parts = (_balance(run).surplus, _balance(run).deficit, criteria.fire_m3)
        yield worked("V", "$ + $ + $", *parts, gives=run.number("volume_m3"), unit="m³")
    if criteria.worst_ground_m is not None:
        yield Paragraph(
            tr(
                "The floor is above the worst ground by the building's height, its indoor loss, "
                "the pressure left at its highest tap and the loss in the network."
            )
        )
    yield Heading(tr("Results"))
    has_better_start = run.number("best_volume_m3") < run.number("volume_m3") - 0.05
    shown = [e for e in RESULTS if has_better_start or e not in (BEST_START_H, BEST_VOLUME_M3)]
    yield result_facts(run, tr("Tank"), [result.name for result in shown])
    if criteria.duty is Duty.SERVICE:
        yield chart(tank_chart(_balance(run), criteria.fire_m3), tr("Hourly balance"), 80)
        columns = run.columns("hours", d.HOUR, d.BALANCE_M3, d.STORED_M3)
        for label, field in ((tr("Use (%)"), d.OUT_M3), (tr("Inflow (%)"), d.IN_M3)):
            volumes = run.column("hours", field)
            share = Column(
                label, ratio(100 * volumes, np.full(len(volumes), volumes.sum())), 2, True
            )
            columns[1:1] = [share, field_column(field, volumes, total=True)]
        yield Grid(tr("Hourly balance"), columns)


def _balance(run: RecordedRun) -> Balance:
    return Balance(*(run.numbers("balance", name) for name in ("time_h", "supplied", "used")))


def _unused_in_tank(run: RecordedRun) -> Iterator[str]:
    criteria = run.criteria(StorageCriteria)
    # The opening gives these.
    yield from ("daily_m3", "duty")
    if criteria.duty is Duty.BUFFER:
        yield from ("pump_start_h", "fire_m3", "hourly_profile", "own_profile", "use_best_start")
    else:
        yield "buffer_h"
    if criteria.use_best_start:
        yield "pump_start_h"
    if criteria.own_profile:
        yield "hourly_profile"
    if criteria.worst_ground_m is None:
        yield from ("storeys", "storey_m", "indoor_loss_m", "residual_m", "network_loss_m")


CHAPTERS = (
    Chapter("sizetank", N_("Storage"), _tank, _unused_in_tank, is_shared=True, opening=_opening),
)
