"""A sewer from bare streets, at least cost."""

from __future__ import annotations

import numpy as np

from ...aep_plugin.i18n import N_, tr
from ...aep_plugin.problems import NODE
from ...aep_plugin.sewer.criteria import DesignCriteria
from ...aep_plugin.sewer.design import design_sewer
from ...aep_plugin.sewer.result import SewerDesign
from .. import groups, standard
from ..algorithm import Algorithm
from ..fields import common as f
from ..job import Job
from ..log import money
from ..parameters import CriteriaSet
from ..sewer import parameters
from ..sewer.brief import RISING_CATALOGUE, read_brief
from ..sewer.loads import ServedTown
from ..sewer.results import write_sewer
from ..sewer.streets import read_streets, with_head_ids
from ..site import Site
from ..writing.output import Columns


class DesignSewer(Algorithm):
    TITLE = N_("Design sewer")
    GROUP = groups.SEWER
    HELP = N_(
        "Designs a combined, storm or foul sewer along the lines that you give: a drawn tree, or "
        "bare streets with loops. It directs them to the outfalls, opens each loop at a high "
        "point, places manholes and gathers the flows of catchments and buildings. Sizes, "
        "inverts, drops and lift stations are then chosen together, for the least cost. With no "
        "outfall, the lowest point is proposed.\n\n"
        "To settle something yourself, fill keep and diam_mm, fix_up_m, fix_dn_m, fix_dir (flows "
        "as drawn) or section (egg) on a pipe. On a node, level_m is the lowest level at which to "
        "reach an outfall, base_ls is a point inflow, and the kind lift asks for a station.\n\n"
        "A rule that cannot be met is written in the status field, and the log says what would "
        "cure it. The built-in prices are indicative, in euros: with your own catalogue, set the "
        "prices of digging, manholes and stations in the same currency."
    )
    PARAMETERS = (
        standard.pipes(f.KEEP, *parameters.PIPE_FIELDS),
        *parameters.INPUTS,
        standard.CATALOGUE,
        RISING_CATALOGUE,
        CriteriaSet(DesignCriteria, "sewer"),
        parameters.CELLS,
        standard.SETTINGS,
        *parameters.OUTPUTS,
        standard.COST,
    )

    def execute(self, job: Job) -> None:
        criteria = job.criteria(DesignCriteria)
        job.log.stage(tr("Reading the network"), 20)
        site, head_ids = read_streets(job)
        town = ServedTown(job, site, criteria, np.zeros(len(site.pipes), dtype=bool))
        brief = read_brief(job, site, town, criteria)

        job.log.stage(tr("Designing the sewer"), 70)
        design = design_sewer(site.network, brief, job.log)
        site = with_head_ids(site, design.sewer.network, head_ids)
        if not brief.nodes.outfall.any():
            text = N_(
                "no outfall is given, so one is proposed at the lowest point. Give OUTFALLS if the "
                "water should leave elsewhere."
            )
            job.log.warn("outfall_proposed", text, NODE, np.flatnonzero(design.sewer.nodes.outfall))
        pipes = {**_sizes(site, design), f.COST: design.pipe_cost}
        write_sewer(job, site, town, design, pipes, {f.COST: design.node_cost}, tr("Sewer design"))
        job.result("COST", design.cost)
        job.summarise(
            tr("Cost of pipes, digging, manholes and stations: {cost}.").format(
                cost=money(design.cost)
            )
        )


def _sizes(site: Site, design: SewerDesign) -> Columns:
    kept = np.isfinite(design.given.diam_mm)
    chosen = {field: getattr(design.sizes, field.name) for field in f.PIPE_SIZE}
    if not kept.any():
        return chosen
    return {field: np.where(kept, site.pipe(field), values) for field, values in chosen.items()}
