"""The bill of quantities and the estimate of a network or a main."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, PIPE, Inputs, NodeKind, Outputs, Progress, Step, Table, tr
from ...core.cover import designed_cover
from ...core.declarations import LINES, CriteriaSet, LayerOutput, Result
from ...core.style import Classes, PipeStyle
from ...sewer.price_table import own_prices
from ...terrain.criteria import TERRAIN
from ...terrain.tables import pipe_table
from ...water.fittings.settled import FITTINGS
from ...water.village.fields import DEEPER_M
from .. import fields as w
from ..bill_table import TOTALS, WORKBOOK, bill_outputs
from ..laid import LaidWorks
from ..prices import PRICES, PRICING, estimate
from ..reading import NODE_FIELDS, PIPE_FIELDS, read_works
from ..sewer_lines import CONNECTIONS, ListedSewers, connection_lines, street_lines, wayleave_line
from ..sewer_structures import structure_lines
from ..surfaces import ROADS, paved_shares
from ..takeoff import FittingCriteria, take_off
from ..trench import Earthworks, TrenchCriteria, earthworks, trench_depth

OUTPUT = LayerOutput("OUTPUT", N_("Bill of quantities"))
OUTPUT_PIPES = LayerOutput("OUTPUT_PIPES", N_("Trenches"), LINES)
_SUMS = {
    Result("EXCAVATION_M3", N_("Dug, topsoil included, before bulking (m³)")): w.DUG_M3,
    Result("BEDDING_M3", w.BED_M3.alias): w.BED_M3,
    Result("BACKFILL_M3", w.BACKFILL_M3.alias): w.BACKFILL_M3,
    Result("SURPLUS_M3", w.SURPLUS_M3.alias): w.SURPLUS_M3,
}
_BY_DEPTH = Classes(
    '"deepest_m"',
    N_("Trench depth {range} m"),
    (1.5, 3, 4.5, 6),
    ("#c9a66b", "#3fa37a", "#2f7fc1", "#a0509a", "#a3141b"),
)
_STYLE = PipeStyle(_BY_DEPTH, "round(\"dug_m3\") || ' m³'")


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
    inputs = (
        standard.pipes(*PIPE_FIELDS),
        standard.nodes(*NODE_FIELDS),
        standard.DEM,
        CONNECTIONS,
        PRICES,
        replace(standard.CATALOGUE, help=N_("Prices the pipes that the price table does not.")),
        standard.SETTINGS,
        replace(FITTINGS, help=N_("From a water design. Left out, fittings are counted by rule.")),
        ROADS,
    )
    criteria = (
        *TERRAIN,
        PRICING,
        CriteriaSet(TrenchCriteria, "trench"),
        CriteriaSet(FittingCriteria, "fittings"),
    )
    outputs = (OUTPUT, OUTPUT_PIPES, WORKBOOK, standard.OUTPUT_SETTINGS, *_SUMS, *TOTALS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        criteria = given.criteria(TrenchCriteria, cover_m=designed_cover(given.settings))
        limits_m = criteria.depth_limits()
        site, works = read_works(given, criteria.new_work_only)
        ground, barrels = site.network.ground, works.barrels
        deeper_m = np.nan_to_num(site.pipe_result(DEEPER_M))
        depth = trench_depth(ground, works.inverts_m, works.is_dug, barrels, criteria, deeper_m)
        paved = paved_shares(works, given.get(ROADS), criteria.paving)
        in_road = np.sum(list(paved.values()), axis=0)
        earth = earthworks(depth, works.laid_m, barrels, limits_m, criteria, in_road)
        listed = ListedSewers(works, own_prices(given.get(PRICES)))
        lines = take_off(works, earth, limits_m, given.criteria(FittingCriteria), listed)
        has_price = (prices := given.get(PRICES)) is not None and NodeKind.LIFT in prices[w.ITEM]
        by_parts = given.criteria(FittingCriteria).itemise_stations and not has_price
        lines += structure_lines(site, works, by_parts)
        lines += street_lines(works, earth, criteria, paved)
        lines += connection_lines(given.get(CONNECTIONS), site.pipe_ids, works.exists)
        lines.append(wayleave_line(site, works))
        exposed = np.flatnonzero(earth.exposed & works.is_dug)
        if len(exposed):
            text = N_(
                "it stands out of the ground. Only what is dug is counted: no bank, no support."
            )
            progress.warn("above_ground", text, PIPE, exposed)
        trenches = _trench_table(works, earth)
        found = _summary(works, trenches)
        by_pipe = Table({f.PIPE_ID: site.pipe_ids, f.DN: works.size_mm}) | trenches
        priced = estimate(given, lines, bool(works.is_gravity.any()))
        found |= bill_outputs(given, OUTPUT, priced, tr("Trenches"), by_pipe)
        if given.wants(OUTPUT_PIPES):
            # The layer gives a kept pipe's true length, since later steps may read it.
            trenches |= {f.LAID_M: np.where(works.exists, site.laid_m(), works.laid_m)}
            found[OUTPUT_PIPES] = pipe_table(
                site, trenches, _STYLE, works.levels, keep_results=True
            )
        return found


def _trench_table(works: LaidWorks, earth: Earthworks) -> Table:
    columns = {
        f.LAID_M: works.laid_m,
        w.WIDTH_M: np.where(works.is_dug, earth.width_m, np.nan),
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
    return Table(columns)


def _summary(works: LaidWorks, trenches: Table) -> Outputs:
    found = Outputs({result: trenches[field].sum() for result, field in _SUMS.items()})
    at_cover = works.is_pipe & ~works.is_gravity
    found.record_figures(sewers=works.is_gravity.sum(), at_cover=at_cover.sum())
    found.record_figures(existing=(works.is_pipe & works.exists).sum())
    found.record_figures(fittings_drawn=int(works.parts.has_valves))
    if np.nansum(trenches[w.DUG_M3]):
        # A sewer's worked line is for one of its collectors, and not for a rising main.
        dug_m3 = np.nan_to_num(trenches[w.DUG_M3])
        row = int(
            (dug_m3 * works.is_gravity if dug_m3[works.is_gravity].any() else dug_m3).argmax()
        )
        of_trench = {"depth_m": w.TRENCH_M, "width_m": w.WIDTH_M, "dug_m3": w.DUG_M3}
        found.record_figures(
            "trench",
            **{name: trenches[field][row] for name, field in of_trench.items()},
            outer_m=works.barrels.width_m[row],
            length_m=works.network.length_m[row],
            is_sewer=int(works.is_gravity[row]),
        )
    found.record_table("sizes", _by_size(works, trenches))
    line = tr("Pipes: {km:.3f} km. Dug: {EXCAVATION_M3:.1f} m³. Surplus: {SURPLUS_M3:.1f} m³.")
    found.say(line.format(km=works.laid_m[works.is_pipe].sum() / 1000, **found.values))
    return found


def _by_size(works: LaidWorks, trenches: Table) -> Table:
    size_mm, is_laid = np.round(works.size_mm, 1), works.is_pipe & (works.laid_m > 0)
    sizes = np.unique(size_mm[is_laid])
    parts = [trenches.take(np.flatnonzero(is_laid & (size_mm == size))) for size in sizes]
    sums = {field: [part[field].sum() for part in parts] for field in (f.LAID_M, *w.VOLUMES)}
    means = {
        field: [np.average(part[field], weights=part[f.LAID_M]) for part in parts]
        for field in (w.WIDTH_M, w.TRENCH_M)
    }
    deepest_m = [part[w.DEEPEST_M].max() for part in parts]
    return Table({f.DN: sizes, **sums, **means, w.DEEPEST_M: deepest_m})
