"""The volume, dimensions and level of a tank."""

import re

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Floats, InputError, Inputs, Outputs, Progress, Rule, Step, Table, tr
from ...core.built_in import given_or_built_in
from ...core.declarations import TABLE, CriteriaSet, LayerInput, LayerOutput, Result
from ...core.numbers import read_numbers
from ..charts import tank_chart
from ..demand import fields as d
from ..demand.storage import HOURS, Balance, Storage, StorageCriteria, hourly_shares, size_storage
from ..network import hourly_use

SIZES = LayerInput("SIZES", N_("Standard tank sizes"), TABLE, (f.VOLUME_M3,), advanced=True)
OUTPUT = LayerOutput("OUTPUT", N_("Hourly balance"))
VOLUME_M3 = Result("VOLUME_M3", N_("Volume needed (m³)"))
STANDARD_M3 = Result("STANDARD_M3", N_("Standard volume, all tanks together (m³)"))
TANKS = Result("TANKS", N_("Number of tanks"))
DIAMETER_M = Result("DIAMETER_M", N_("Inside diameter (m)"))
DEPTH_M = Result("DEPTH_M", N_("Depth of water (m)"))
HEIGHT_M = Result("HEIGHT_M", N_("Height of the wall (m)"))
FIRE_DEPTH_M = Result("FIRE_DEPTH_M", N_("Depth of the fire reserve (m)"))
FLOOR_M = Result("FLOOR_M", f.FLOOR_M.alias)
OVERFLOW_M = Result("OVERFLOW_M", f.OVERFLOW_M.alias)
BEST_START_H = Result("BEST_START_H", N_("Best hour to start the inflow"))
BEST_VOLUME_M3 = Result("BEST_VOLUME_M3", N_("Volume needed with that start (m³)"))
RESULTS = (
    *(VOLUME_M3, STANDARD_M3, TANKS, DIAMETER_M, DEPTH_M, HEIGHT_M, FIRE_DEPTH_M, FLOOR_M),
    *(OVERFLOW_M, BEST_START_H, BEST_VOLUME_M3),
)
TANK_TOO_SMALL = Rule(
    "tank_too_small",
    N_("The tank that was chosen holds less than is needed"),
    N_("Raise its volume, or leave that empty to get a standard size."),
)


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
    inputs = (SIZES, standard.SETTINGS)
    criteria = (CriteriaSet(StorageCriteria, "storage", required=("daily_m3",)),)
    outputs = (
        OUTPUT,
        standard.OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        *RESULTS,
        standard.VIOLATIONS,
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        criteria = given.criteria(StorageCriteria)
        shares = hourly_shares(_percentages(criteria, progress), progress)
        storage = size_storage(criteria, shares, tank_sizes(given))
        if storage.balance and storage.by_start is not None:
            found = _balance(storage, storage.balance, storage.by_start)
            if given.wants(standard.OUTPUT_CHART):
                found[standard.OUTPUT_CHART] = tank_chart(storage.balance, storage.fire_m3)
        else:
            line = tr("Buffer volume: {volume:.1f} m³, for {flow:.1f} m³/h. It has no balance.")
            found = Outputs({}, [line.format(volume=storage.volume_m3, flow=criteria.inflow_m3h)])
        progress.status(
            "",
            {TANK_TOO_SMALL: np.array([storage.tanks.total_m3 < storage.volume_m3 * (1 - 1e-9)])},
            1,
        )
        return found | _tanks(storage, criteria)


def _percentages(criteria: StorageCriteria, progress: Progress) -> Floats:
    typed = criteria.own_profile.strip()
    if not typed:
        return hourly_use(criteria.hourly_profile, progress)
    # Commas part the numbers only where nothing else does; otherwise they are decimal marks.
    cells = re.split(r",?[\s;]+" if re.search(r"[\s;]", typed) else ",", typed.strip(",;"))
    return read_numbers(
        [cell.replace(",", ".") for cell in cells], "%", "", "OWN_PROFILE", progress
    )


def tank_sizes(given: Inputs) -> Floats:
    sizes = given_or_built_in(given, SIZES, "norms/tank_sizes.csv").required(f.VOLUME_M3)
    if not sizes.all():
        text = N_("a tank of no volume holds nothing. Delete this line.")
        raise InputError("empty_size", text, SIZES.name, np.flatnonzero(sizes == 0))
    return sizes


def _balance(storage: Storage, balance: Balance, by_start: Floats) -> Outputs:
    supplied, used = balance.hourly(balance.supplied), balance.hourly(balance.used)
    columns = {
        d.HOUR: np.arange(HOURS),
        d.IN_M3: np.diff(supplied),
        d.OUT_M3: np.diff(used),
        d.BALANCE_M3: (supplied - used)[1:],
        d.STORED_M3: balance.hourly(balance.stored)[1:] + storage.fire_m3,
        d.IF_START_M3: by_start,
    }
    found = Outputs({OUTPUT: Table(columns), BEST_START_H: storage.best_start_h})
    found[BEST_VOLUME_M3] = by_start.min()
    found.record_table("hours", found[OUTPUT])
    found.record_figures("balance", **vars(balance))
    line = tr("Volume: surplus {surplus:.1f} + deficit {deficit:.1f} + fire {fire:g} = {v:.1f} m³.")
    parts = {"surplus": balance.surplus, "deficit": balance.deficit, "fire": storage.fire_m3}
    found.say(line.format(v=storage.volume_m3, **parts))
    if by_start.min() < storage.volume_m3 - 0.05:
        line = tr("With inflow from {hour}:00, {volume:.1f} m³ would be enough.")
        found.say(line.format(hour=storage.best_start_h, volume=by_start.min()))
    return found


def _tanks(storage: Storage, criteria: StorageCriteria) -> Outputs:
    tanks = storage.tanks
    depth_m = tanks.depth_of(tanks.total_m3)
    results = {
        VOLUME_M3: storage.volume_m3,
        STANDARD_M3: tanks.total_m3,
        TANKS: tanks.count,
        DIAMETER_M: tanks.diameter_m,
        DEPTH_M: depth_m,
        HEIGHT_M: depth_m + criteria.freeboard_m,
        FIRE_DEPTH_M: tanks.depth_of(storage.fire_m3),
        FLOOR_M: criteria.floor_m,
        OVERFLOW_M: criteria.floor_m + depth_m,
    }
    found = Outputs(results)
    line = tr("Build {TANKS} × {each:g} m³: {DIAMETER_M:.2f} m across, {DEPTH_M:.2f} m of water.")
    found.say(line.format(each=tanks.each_m3, **found.values))
    if criteria.worst_ground_m is not None:
        line = tr("Floor at {FLOOR_M:.2f} m or higher, with {loss:g} m lost in the network.")
        found.say(line.format(loss=criteria.network_loss_m, **found.values))
    return found
