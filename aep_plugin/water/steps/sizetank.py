"""The volume, dimensions and level of a tank."""

from __future__ import annotations

import re

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.arrays import Floats
from ...core.declarations import TABLE, CriteriaSet, LayerInput, LayerOutput, Result
from ...core.i18n import N_, tr
from ...core.job import Job, give_results, write_chart, write_table
from ...core.numbers import read_numbers
from ...core.problems import InputError
from ...core.settings import RESULT
from ...core.standard import OUTPUT_CHART
from ...core.step import Step
from ..demand import fields as d
from ..demand.charts import tank_chart
from ..demand.storage import HOURS, Balance, Storage, StorageCriteria, hourly_shares, size_storage


class SizeTank(Step):
    title = N_("Size a tank")
    group = groups.WATER
    help = N_(
        "A service tank holds the greatest surplus and the greatest deficit of the peak day's "
        "hourly balance, and the fire reserve. The hour at which pumping starts can change the "
        "volume threefold, so the best one is given too. A buffer tank holds what the main "
        "brings while it is shut off.\n\n"
        "The volume is rounded up to a standard size, with its diameter and depth. Give the "
        "ground level of the worst-placed building to get the level of the floor."
    )
    PARAMETERS = (
        CriteriaSet(StorageCriteria, "storage", required=("daily_m3",)),
        LayerInput("SIZES", N_("Standard tank sizes"), TABLE, (f.VOLUME_M3,), advanced=True),
        standard.SETTINGS,
        LayerOutput("OUTPUT", N_("Hourly balance")),
        OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        Result("VOLUME_M3", N_("Volume needed (m³)")),
        Result("STANDARD_M3", N_("Standard volume, all tanks together (m³)")),
        Result("TANKS", N_("Number of tanks")),
        Result("DIAMETER_M", N_("Inside diameter (m)")),
        Result("DEPTH_M", N_("Depth of water (m)")),
        Result("HEIGHT_M", N_("Height of the wall (m)")),
        Result("FIRE_DEPTH_M", N_("Depth of the fire reserve (m)")),
        Result("FLOOR_M", f.FLOOR_M.alias),
        Result("OVERFLOW_M", f.OVERFLOW_M.alias),
        Result("BEST_START_H", N_("Best hour to start the inflow")),
        Result("BEST_VOLUME_M3", N_("Volume needed with that start (m³)")),
    )

    def execute(self, job: Job) -> None:
        criteria = job.criteria(StorageCriteria)
        shares = hourly_shares(_percentages(job, criteria), job.log)
        storage = size_storage(criteria, shares, _sizes(job))
        if storage.balance and storage.by_start is not None:
            _report_balance(job, storage, storage.balance, storage.by_start)
        else:
            line = tr("Buffer volume: {volume:.1f} m³, for {flow:.1f} m³/h. It has no balance.")
            job.summarise(line.format(volume=storage.volume_m3, flow=criteria.inflow_m3h))
        _report_tanks(job, storage, criteria)


def _percentages(job: Job, criteria: StorageCriteria) -> Floats:
    typed = criteria.own_profile.strip()
    if not typed:
        column = d.HOURLY_SHARES[criteria.hourly_profile]
        return job.table_or("PROFILES", "norms/hourly_profiles.csv", (column,)).required(column)
    # Commas part the numbers only where nothing else does; otherwise they are decimal marks.
    cells = re.split(r",?[\s;]+" if re.search(r"[\s;]", typed) else ",", typed.strip(",;"))
    return read_numbers([cell.replace(",", ".") for cell in cells], "%", "", "OWN_PROFILE", job.log)


def _sizes(job: Job) -> Floats:
    sizes = job.table_or("SIZES", "norms/tank_sizes.csv").required(f.VOLUME_M3)
    if not sizes.all():
        text = N_("a tank of no volume holds nothing. Delete this line.")
        raise InputError("empty_size", text, "SIZES", np.flatnonzero(sizes == 0))
    return sizes


def _report_balance(job: Job, storage: Storage, balance: Balance, by_start: Floats) -> None:
    supplied, used = balance.hourly(balance.supplied), balance.hourly(balance.used)
    columns = {
        d.HOUR: np.arange(HOURS),
        d.IN_M3: np.diff(supplied),
        d.OUT_M3: np.diff(used),
        d.BALANCE_M3: (supplied - used)[1:],
        d.STORED_M3: balance.hourly(balance.stored)[1:] + storage.fire_m3,
        d.IF_START_M3: by_start,
    }
    write_table(job, "OUTPUT", "hours", columns)
    job.record.put_all(f"{RESULT}.balance", vars(balance))
    if job.wants(OUTPUT_CHART.name):
        write_chart(job, OUTPUT_CHART.name, tank_chart(balance, storage.fire_m3))
    give_results(job, {"BEST_START_H": storage.best_start_h, "BEST_VOLUME_M3": by_start.min()})
    line = tr("Volume: surplus {surplus:.1f} + deficit {deficit:.1f} + fire {fire:g} = {v:.1f} m³.")
    parts = {"surplus": balance.surplus, "deficit": balance.deficit, "fire": storage.fire_m3}
    job.summarise(line.format(v=storage.volume_m3, **parts))
    if by_start.min() < storage.volume_m3 - 0.05:
        line = tr("With inflow from {hour}:00, {volume:.1f} m³ would be enough.")
        job.summarise(line.format(hour=storage.best_start_h, volume=by_start.min()))


def _report_tanks(job: Job, storage: Storage, criteria: StorageCriteria) -> None:
    tanks = storage.tanks
    depth_m = tanks.depth_of(tanks.total_m3)
    results = {
        "VOLUME_M3": storage.volume_m3,
        "STANDARD_M3": tanks.total_m3,
        "TANKS": tanks.count,
        "DIAMETER_M": tanks.diameter_m,
        "DEPTH_M": depth_m,
        "HEIGHT_M": depth_m + criteria.freeboard_m,
        "FIRE_DEPTH_M": tanks.depth_of(storage.fire_m3),
        "FLOOR_M": criteria.floor_m,
        "OVERFLOW_M": criteria.floor_m + depth_m,
    }
    give_results(job, results)
    line = tr("Build {TANKS} × {each:g} m³: {DIAMETER_M:.2f} m across, {DEPTH_M:.2f} m of water.")
    job.summarise(line.format(each=tanks.each_m3, **results))
    if criteria.worst_ground_m is not None:
        line = tr("Floor at {FLOOR_M:.2f} m or higher, with {loss:g} m lost in the network.")
        job.summarise(line.format(loss=criteria.network_loss_m, **results))
