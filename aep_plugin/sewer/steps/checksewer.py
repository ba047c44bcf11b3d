"""Checks an existing sewer, with its own sizes and inverts."""

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, InputError, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet
from ...terrain.criteria import TERRAIN
from ...terrain.horizon import forecast_allowance
from ...terrain.plan import read_plan
from ..built import read_sewer, spill_rows
from ..check import check_sewer
from ..criteria import SewerCriteria
from ..declarations import CELLS, EXISTING_FIELDS, INPUTS, OUTPUTS, PIPE_FIELDS
from ..fine_ground import on_fine_ground
from ..inverts import with_inverts_settled
from ..loads import ServedTown
from ..office import with_office_rules
from ..rain_table import with_rain
from ..results import sewer_outputs
from ..settling import warn_of_other_names
from ..size_limits import SEWER_CATALOGUE


class CheckSewer(Step):
    title = N_("Check existing sewer")
    group = groups.SEWER
    help = N_(
        "Judges a sewer that has its own sizes (diam_mm) and inverts (fix_up_m and fix_dn_m, or "
        "those of a design). It gives each pipe's flow, capacity and fill, checks self-cleansing, "
        "cover and backward slopes, and traces the water level up from the outfalls to show "
        "surcharge and flooding. No pipe or manhole is added.\n\n"
        "The flow is steady, with no storage, so flooding may be overstated. Where it divides, it "
        "follows the levels, and what floods does not go on. A box, a channel or an ellipse needs "
        "its width_mm. A pipe with no size, no invert or an unknown section is flagged as not "
        "judged. For a storm through time, use Simulate storm."
    )
    inputs = (
        standard.pipes(*PIPE_FIELDS, *EXISTING_FIELDS, f.CLOSED),
        *INPUTS,
        SEWER_CATALOGUE,
        standard.SETTINGS,
    )
    criteria = (CriteriaSet(SewerCriteria, "sewer"), CELLS, *TERRAIN)
    outputs = OUTPUTS

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        criteria = given.criteria(SewerCriteria, allowance_lpd=forecast_allowance(given))
        criteria = with_rain(given, criteria)
        progress.stage(tr("Reading the network"), 20)
        site = on_fine_ground(given, read_plan(given), needs_ground=False)
        site = with_inverts_settled(site)
        built = read_sewer(site)
        sealed = built.rising_rows | built.closed_rows | spill_rows(site.pipes)
        if sealed.all():
            text = N_("every pipe is closed or rising, so there is no gravity sewer to check.")
            raise InputError("no_gravity_pipe", text, "PIPES")
        if not site.pipes.has(f.DIAM_MM):
            site.pipes.required(f.DIAM_MM)
        warn_of_other_names(site, sealed)
        town = ServedTown(given, site, criteria, sealed)
        criteria = with_office_rules(given, criteria, town)

        progress.stage(tr("Checking the sewer"), 70)
        check = check_sewer(built, town.loads, criteria, progress, town.obstacles)
        return sewer_outputs(given, site.on(check.sewer.network), town, check, tr("Sewer check"))
