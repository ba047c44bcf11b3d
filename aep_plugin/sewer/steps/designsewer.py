"""Designs a sewer from bare streets, at least cost."""

from dataclasses import replace

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.currency import CURRENCY
from ...core.declarations import CriteriaSet
from ...terrain.criteria import TERRAIN
from ...terrain.horizon import forecast_allowance
from ..brief import RISING_CATALOGUE, read_brief, read_streets, with_head_ids
from ..criteria import DesignCriteria
from ..cure import CURE, confirmed
from ..declarations import CELLS, INPUTS, OUTPUT_CONNECTIONS, OUTPUTS, PIPE_FIELDS
from ..design import design_sewer
from ..fields import OFF_STREET
from ..layouts.hamlets import OUTPUT_ON_SITE, leave_on_site
from ..layouts.link_names import with_links_named
from ..layouts.links import with_links
from ..layouts.receiving import RECEIVING
from ..layouts.report import layout_summary, street_length
from ..price_table import SEWER_PRICES
from ..rain_table import with_rain
from ..results import sewer_outputs
from ..schedules import HIGHEST_NODE, numbered_along
from ..size_limits import SEWER_CATALOGUE
from ..street_works import PAVING
from ..structures.reading import without_outlets


class DesignSewer(Step):
    title = N_("Design sewer")
    group = groups.SEWER
    help = N_(
        "Designs a combined, storm or foul sewer along the lines that you give: a drawn tree, or "
        "bare streets with loops. It places manholes, gathers the flows of catchments and "
        "buildings, and searches for the directions, stations and rising mains that cost least. "
        "Sizes, inverts and drops are then chosen together. With no outfall, the lowest point is "
        "proposed.\n\n"
        "A line marked optional gets no pipe if it serves nobody and carries nothing. Links off "
        "the streets are proposed on request, and to reach receiving waters; wayleave_m gives "
        "the length that needs a right of way.\n\n"
        "To settle something yourself, fill fix_dn (a size of the catalogue), fix_up_m, fix_dn_m, "
        "fix_dir (flows as drawn) or section (egg) on a pipe. For a pipe that exists, tick keep "
        "and give diam_mm and its inverts. On a node, level_m is the lowest level at which to "
        "reach an outfall, tail_m is the water level there, and base_ls is a point inflow. The "
        "kinds lift, overflow and basin ask for those, and limit_ls holds the flow below a "
        "node.\n\n"
        "A rule that cannot be met is written in the status field, and the log says what would "
        "cure it. The built-in prices are indicative, in euros: with your own catalogue, set the "
        "prices of digging, manholes and stations in the same currency."
    )
    inputs = (
        standard.pipes(f.KEEP, *PIPE_FIELDS, f.FIX_DN, f.OPTIONAL, OFF_STREET, PAVING),
        *INPUTS,
        RECEIVING,
        standard.BARRIERS,
        SEWER_CATALOGUE,
        RISING_CATALOGUE,
        SEWER_PRICES,
        standard.SETTINGS,
    )
    criteria = (CriteriaSet(DesignCriteria, "sewer"), CURE, CELLS, *TERRAIN, CURRENCY)
    outputs = (*OUTPUTS, OUTPUT_CONNECTIONS, OUTPUT_ON_SITE, standard.COST)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        criteria = given.criteria(DesignCriteria, allowance_lpd=forecast_allowance(given))
        criteria = given.currency.converted(with_rain(given, criteria))
        progress.stage(tr("Reading the network"), 20)
        site, head_ids = read_streets(given)
        drawn_rows, street_m = len(site.pipes), street_length(site)
        nodes = site.nodes
        site, riverside = without_outlets(given, site, criteria)
        site, freedom = with_links(given, site, criteria)
        site, brief, town = read_brief(given, site, criteria)

        progress.stage(tr("Designing the sewer"), 70)
        brief = replace(brief, freedom=freedom, riverside=riverside)
        hamlets = leave_on_site(town, site.network, brief)
        design = design_sewer(site.network, brief, progress)
        design = freedom.on_land(design, site.network, brief.nodes)
        site = replace(site, nodes=nodes)
        site = with_head_ids(site, design, head_ids)
        site = numbered_along(site, design.sewer, given.earlier.get(HIGHEST_NODE))
        site = with_links_named(site, drawn_rows, given.earlier)
        design, storm = confirmed(given, site, design)
        layout = layout_summary(site, design, bool(brief.nodes.outfall.any()), street_m)
        line = tr("Cost of pipes, digging, manholes and stations: {cost}.")
        if criteria.has_connections and town.consumers:
            line = tr("Cost of pipes, digging, manholes, stations and connections: {cost}.")
        line = line.format(cost=given.currency.words(design.cost))
        cost = Outputs({standard.COST: design.cost}, [line])
        found = sewer_outputs(given, site, town, design, tr("Sewer design"))
        return found | hamlets | layout | storm | cost
