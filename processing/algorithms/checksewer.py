"""An existing sewer, with its own sizes and inverts."""

from __future__ import annotations

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import InputError
from ...aep_plugin.sewer.check import Existing, check_sewer
from ...aep_plugin.sewer.criteria import SewerCriteria
from .. import groups, standard
from ..algorithm import Algorithm
from ..fields import common as f
from ..job import Job
from ..parameters import CriteriaSet
from ..reading.network import read_plan
from ..sewer import parameters
from ..sewer.given import built_pipes, given_nodes, rising_rows, sections
from ..sewer.ground import on_fine_ground
from ..sewer.loads import ServedTown
from ..sewer.results import write_sewer


class CheckSewer(Algorithm):
    TITLE = N_("Check existing sewer")
    GROUP = groups.SEWER
    HELP = N_(
        "Judges a sewer that has its own sizes (diam_mm) and inverts (fix_up_m and fix_dn_m, or "
        "those of a design). It gives each pipe's flow, capacity and fill, checks self-cleansing, "
        "cover and backward slopes, and traces the water level up from the outfalls to show "
        "surcharge and flooding. No pipe or manhole is added.\n\n"
        "The flow is steady, with no storage, so flooding may be overstated. Where it divides, "
        "it is shared by capacity. A pipe with no size, no invert or a section that is neither "
        "circular nor egg-shaped is flagged as not judged. For a storm through time, export to "
        "SWMM."
    )
    PARAMETERS = (
        standard.pipes(*parameters.PIPE_FIELDS, f.CLOSED),
        *parameters.INPUTS,
        CriteriaSet(SewerCriteria, "sewer"),
        parameters.CELLS,
        standard.SETTINGS,
        *parameters.OUTPUTS,
    )

    def execute(self, job: Job) -> None:
        criteria = job.criteria(SewerCriteria)
        job.log.stage(tr("Reading the network"), 20)
        site = on_fine_ground(job, read_plan(job), needs_ground=False)
        pipes, rising, closed = site.pipes, rising_rows(site.pipes), site.pipes.flags(f.CLOSED)
        if (rising | closed).all():
            text = N_("every pipe is closed or rising, so there is no gravity sewer to check.")
            raise InputError("no_gravity_pipe", text, "PIPES")
        if not pipes.has(f.DIAM_MM):
            pipes.required(f.DIAM_MM)
        nodes = given_nodes(site, with_proposed=True)
        existing = Existing(built_pipes(pipes), rising, closed, sections(pipes)[1], nodes)
        town = ServedTown(job, site, criteria, rising | closed)

        job.log.stage(tr("Checking the sewer"), 70)
        check = check_sewer(site.network, existing, town.loads, criteria, job.log)
        site = site.on(check.sewer.network)
        sizes = {field: site.pipe(field) for field in f.PIPE_SIZE}
        write_sewer(job, site, town, check, sizes, {}, tr("Sewer check"))
