"""What a run took as given or assumed: it is counted with the results, and stated in the note."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core import fields as f
from ..core.api import N_, Floats, Outputs, Table, first_known, is_known, tr
from ..core.note.blocks import Block, Bullets, Heading
from ..core.note.chapter import RecordedRun
from ..terrain.site import Site
from ..terrain.utilities import Utilities
from . import fields as s
from .criteria import CapacityLaw, SewerCriteria
from .result import SewerDesign
from .state import Sewer
from .tables import Judged

_COUNTED = {
    "surveyed": N_("Nodes whose ground level is surveyed: {count:.0f}."),
    "no_ground": N_(
        "Pipes with no ground level, whose cover, depth and flooding are not judged: {count:.0f}."
    ),
    "own_strickler": N_("Pipes with a Strickler coefficient of their own: {count:.0f}."),
    "kept": N_("Pipes that exist, and are left out of the cost: {count:.0f}."),
    "kept_unlevelled": N_("Of these, pipes whose inverts are assumed: {count:.0f}."),
    "fixed": N_("New pipes whose size or inverts the designer has fixed: {count:.0f}."),
}


def counted_assumptions(site: Site, found: Judged) -> dict[str, int]:
    """Gives the figures that `stated_assumptions` reads back."""
    sewer, given, gravity = found.sewer, found.given, ~found.sewer.rising
    counted: dict[str, Any] = {
        "on_dem": site.on_dem,
        "surveyed": is_known(site.node(f.SURVEY_M)),
        "no_ground": np.isnan(site.network.slope),
        "own_strickler": is_known(site.pipe(s.STRICKLER)) & gravity,
        "free_outfalls": sewer.nodes.outfall & np.isnan(sewer.nodes.water_m),
    }
    if isinstance(found, SewerDesign):
        counted |= {
            "searched": found.criteria.least_cost,
            "kept": given.kept,
            "kept_unlevelled": given.kept & ~given.existing,
            "fixed": ~given.kept & (given.has_invert | is_known(given.fix_dn)),
        }
    return {name: int(np.sum(flags)) for name, flags in counted.items()}


def stated_assumptions(
    run: RecordedRun, criteria: SewerCriteria, is_design: bool
) -> Iterator[Block]:
    """A run that was stored without these figures states nothing."""
    if np.isfinite(run.number("on_dem")):
        yield Heading(tr("Assumptions"))
        yield Bullets([*_ground(run), *_counts(run, criteria), *_works(run, criteria, is_design)])


def _ground(run: RecordedRun) -> Iterator[str]:
    if run.number("on_dem"):
        yield tr("The ground is read from the DEM along the whole of each pipe.")
    else:
        yield tr(
            "No DEM was given. The ground is taken as straight between the nodes' levels, so a dip "
            "or a crest between them is not seen."
        )


def _counts(run: RecordedRun, criteria: SewerCriteria) -> Iterator[str]:
    for name, text in _COUNTED.items():
        is_used = name != "own_strickler" or criteria.capacity_law is CapacityLaw.STRICKLER
        if is_used and run.number(name) > 0:
            yield tr(text).format(count=run.number(name))
    if run.number("free_outfalls") > 0:
        yield tr("An outfall whose water level is not known is taken to discharge freely.")


def _works(run: RecordedRun, criteria: SewerCriteria, is_design: bool) -> Iterator[str]:
    catalogues = {"catalogue": tr("Gravity sewers")} if is_design else {}
    if is_design and run.number("rising_km") > 0:
        catalogues["rising_catalogue"] = tr("Rising mains")
    for name, pipes in catalogues.items():
        # The note says once, for all its chapters, that the built-in prices are indicative.
        if not run.text(name).startswith("catalogues/"):
            text = tr("{pipes}: sizes and prices are from {source}.")
            yield text.format(pipes=pipes, source=run.text(name))
    if run.number("lifts") > 0 and not criteria.carry_pumped:
        yield tr("The sewer below a station carries its inflow, not the flow of its pumps.")


def office_figures(site: Site, sewer: Sewer, outer_mm: Floats, utilities: Utilities) -> Outputs:
    """Records the limits by size, the pipe with the least shear, and the networks crossed."""
    found, criteria = Outputs(), sewer.criteria
    if criteria.limits.columns:
        limits = Table({f.DIAM_MM: criteria.limits.diam_mm, **criteria.limits.columns})
        found.record_table("limits", limits)
    if criteria.has_shear_rule and np.isfinite(sewer.first_year[2]).any():
        flow, radius_m, shear_pa = sewer.first_year
        pipe = np.nanargmin(shear_pa)
        found.record_figures(shear_pipe=site.pipe_ids[pipe], shear_pa=shear_pa[pipe])
        found.record_figures(shear_ls=1000 * flow[pipe], shear_radius_m=radius_m[pipe])
        found.record_figures(shear_slope=sewer.slope[pipe])
        found.record_figures(first_year_pct=100 * criteria.first_year_share)
    if utilities:
        pipes, at_m, which, under_m = utilities.crossed_by(site.network)
        outer_m = first_known(outer_mm / 1000, sewer.pipes.height_m)[pipes]
        axis_m = sewer.invert.value_at(pipes, at_m) + sewer.pipes.height_m[pipes] / 2
        their_m = utilities.outer_m[which]
        gap_m = np.abs(axis_m - under_m - their_m / 2) - (outer_m + their_m) / 2
        if np.isfinite(gap_m).any():
            found.record_figures(crossings=len(pipes), least_gap_m=np.nanmin(gap_m))
    return found
