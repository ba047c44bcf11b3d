"""The bill of quantities and the estimate of a network or a main."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.declarations import LINES, CriteriaSet, LayerOutput, Result
from ...core.i18n import N_, tr
from ...core.job import Columns, Job, give_results
from ...core.problems import PIPE
from ...core.settings import RESULT
from ...core.step import Step
from ...core.table import Table
from ...terrain.criteria import TERRAIN
from ...terrain.tables import pipe_table
from .. import fields as w
from ..bill_table import TOTALS, WORKBOOK, write_bill
from ..prices import PRICES, PRICING, estimate
from ..reading import (
    NODE_FIELDS,
    PIPE_FIELDS,
    depth_limits,
    read_barrels,
    read_site,
    read_works,
    trench_criteria,
)
from ..styles import TRENCH_STYLE
from ..takeoff import FittingCriteria, LaidWorks, is_pipe, take_off
from ..trench import Earthworks, TrenchCriteria, earthworks, trench_depth


class Quantities(Step):
    title = N_("Quantities and estimate")
    group = groups.DELIVER
    help = N_(
        "Measures a designed network or main: digging by depth band, bedding, backfill and "
        "surplus; pipe by size and class; manholes by depth; valves, air valves, washouts and "
        "hydrants. For an air vessel, give the settings table of the run that sized it. "
        "A pressure pipe lies at its cover. A sewer's trench is integrated along the real ground, "
        "so give its DEM and its nodes.\n\n"
        "To use your own prices, run once, type them into the bill or the workbook, and give that "
        "as the price table. A row whose item is other, with a quantity, is added to the bill. An "
        "item with no price is listed as unpriced, and never counted as zero."
    )
    PARAMETERS = (
        standard.pipes(*PIPE_FIELDS),
        standard.nodes(*NODE_FIELDS),
        standard.DEM,
        *TERRAIN,
        PRICES,
        replace(standard.CATALOGUE, help=N_("Prices the pipes that the price table does not.")),
        PRICING,
        CriteriaSet(TrenchCriteria, "trench"),
        CriteriaSet(FittingCriteria, "fittings"),
        standard.SETTINGS,
        LayerOutput("OUTPUT", N_("Bill of quantities")),
        LayerOutput("OUTPUT_PIPES", N_("Trenches"), LINES),
        WORKBOOK,
        standard.OUTPUT_SETTINGS,
        Result("EXCAVATION_M3", N_("Dug, topsoil included, before bulking (m³)")),
        Result("BEDDING_M3", w.BED_M3.alias),
        Result("BACKFILL_M3", w.BACKFILL_M3.alias),
        Result("SURPLUS_M3", w.SURPLUS_M3.alias),
        *TOTALS,
    )

    def execute(self, job: Job) -> None:
        criteria = trench_criteria(job)
        limits_m = depth_limits(criteria)
        site = read_site(job)
        job.log.stage(tr("Measuring"), 80)
        works = read_works(job, site)
        barrels = read_barrels(site, works)
        depth = trench_depth(
            site.network.ground, works.inverts_m, is_pipe(works.kind), barrels, criteria
        )
        earth = earthworks(depth, works.laid_m, barrels, limits_m, criteria)
        lines = take_off(works, earth, limits_m, job.criteria(FittingCriteria), job.log)
        _report(job, works, earth)
        columns = _columns(works, earth)
        _record_by_size(job, works, columns)
        by_pipe = {f.PIPE_ID: site.pipe_ids, f.DN: works.size_mm, **columns}
        write_bill(job, "OUTPUT", estimate(job, lines), [(tr("Trenches"), by_pipe)])
        if job.wants("OUTPUT_PIPES"):
            job.write(
                "OUTPUT_PIPES",
                pipe_table(site, Table(columns), TRENCH_STYLE, works.levels, keep_results=True),
            )


def _columns(works: LaidWorks, earth: Earthworks) -> Columns:
    return {
        f.LAID_M: works.laid_m,
        w.WIDTH_M: np.where(is_pipe(works.kind), earth.width_m, np.nan),
        w.TRENCH_M: earth.mean_depth_m,
        w.DEEPEST_M: earth.deepest_m,
        w.DUG_M3: earth.dug,
        w.TOPSOIL_M3: earth.topsoil,
        w.BED_M3: earth.bed,
        w.PIPE_M3: earth.pipe,
        w.BACKFILL_M3: earth.backfill,
        w.SURROUND_M3: earth.surround,
        w.SURPLUS_M3: earth.surplus,
    }


def _record_by_size(job: Job, works: LaidWorks, columns: Columns) -> None:
    sizes = np.round(works.size_mm, 1)
    is_laid = is_pipe(works.kind) & (works.laid_m > 0)
    by_size = {size: is_laid & (sizes == size) for size in np.unique(sizes[is_laid])}
    found = {f.DN.name: list(by_size)}
    for field in (f.LAID_M, *w.VOLUMES):
        found[field.name] = [columns[field][own].sum() for own in by_size.values()]
    for field in (w.WIDTH_M, w.TRENCH_M):
        found[field.name] = [
            np.average(columns[field][own], weights=works.laid_m[own]) for own in by_size.values()
        ]
    found[w.DEEPEST_M.name] = [columns[w.DEEPEST_M][own].max() for own in by_size.values()]
    job.record.put_all(f"{RESULT}.sizes", found)


def _report(job: Job, works: LaidWorks, earth: Earthworks) -> None:
    exposed = np.flatnonzero(earth.exposed & is_pipe(works.kind))
    if len(exposed):
        text = N_("it stands out of the ground. Only what is dug is counted: no bank, no support.")
        job.log.warn("above_ground", text, PIPE, exposed)
    totals = {
        "EXCAVATION_M3": earth.dug.sum(),
        "BEDDING_M3": earth.bed.sum(),
        "BACKFILL_M3": earth.backfill.sum(),
        "SURPLUS_M3": earth.surplus.sum(),
    }
    give_results(job, totals)
    job.record.put(RESULT, "sewers", works.is_gravity.sum())
    job.record.put(RESULT, "at_cover", (is_pipe(works.kind) & ~works.is_gravity).sum())
    line = tr("Pipes: {km:.3f} km. Dug: {EXCAVATION_M3:.1f} m³. Surplus: {SURPLUS_M3:.1f} m³.")
    job.summarise(line.format(km=works.laid_m[is_pipe(works.kind)].sum() / 1000, **totals))
