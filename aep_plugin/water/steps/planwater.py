"""A town's water scheme, from its streets."""

from __future__ import annotations

from dataclasses import replace

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.criteria import describe
from ...core.declarations import CriteriaSet, LayerInput
from ...terrain.criteria import JoiningCriteria
from ..demand.storage import StorageCriteria, hourly_shares
from ..fire.cases import HydrantCriteria, Hydrants
from ..network import hourly_use, read_library
from ..operation import TimeCriteria
from ..planning.choice import choose_scheme
from ..planning.costs import SchemeCosts
from ..planning.criteria import SchemeCriteria, SchemePrices
from ..planning.earlier import EarlierPlan, Wishes
from ..planning.findings import plan_findings
from ..planning.heads import settled_heads, with_device_links, with_settled_needs
from ..planning.laying import lay_scheme
from ..planning.network import planned_network
from ..planning.outputs import OUTPUT_ZONES, SCHEME_COST, plan_summary, with_planned_marks
from ..planning.reserve import design_with_reserve
from ..planning.town import read_town
from ..planning.zone_table import zone_table
from ..reinforcing.fields import REMEDY, ReinforceCriteria
from ..sizing.reading import read_for_design
from ..sizing.scheme import BUILDABLE, SizingBrief, SizingCriteria
from ..sizing.tables import as_designed, design_outputs, scheme_of
from ..sizing.verdict import judge
from ..village.criteria import VILLAGE
from ..village.fields import TAPS
from ..village.plan import is_village, plan_village, read_village
from .designwater import DesignWater, over_time
from .sizetank import tank_sizes

_DEFAULTS = (
    BUILDABLE,
    JoiningCriteria(join_crossings=True),
    HydrantCriteria(hydrants=Hydrants.PLACED),
)
_OF_STORAGE = ("pump_hours", "pump_start_h", "fire_m3", "water_depth_m")


def _planned(declared: CriteriaSet) -> CriteriaSet:
    """A plan forms its own zones, and has on by default what a mere sizing has off."""
    if declared.kind is SizingCriteria:
        return replace(declared, without=("pressure_zones",))
    own = (each for each in _DEFAULTS if isinstance(each, declared.kind))
    return replace(declared, defaults=next(own, declared.defaults))


def _from_streets(declared: LayerInput) -> LayerInput:
    if declared.name == standard.PIPES.name:
        fields = [field for field in declared.fields if field not in (f.OPTIONAL, REMEDY)]
        return replace(declared, label=N_("Streets"), fields=fields)
    is_nodes = declared.name == standard.NODES.name
    return declared.optional().reading(f.KEEP, TAPS, f.POPULATION) if is_nodes else declared


class PlanWater(Step):
    title = N_("Plan a water scheme")
    group = groups.WATER
    help = N_(
        "Plans a town's whole distribution from its streets, its buildings or catchments, and a "
        "DEM. It chooses the streets that need a pipe, the sites, levels and volumes of tanks or "
        "towers, their feeders, the pressure zones with their reducing valves and boosters, the "
        "second ways that limit what a broken pipe cuts off, the hydrants, and then the sizes.\n\n"
        "What you have settled is kept. Among the nodes, give a tank with its levels, or only its "
        "site. Draw a reducing valve with its setting to fix a zone's level, and close pipes to "
        "fix its boundary. A pipe with keep or fix_dn is laid as you say.\n\n"
        "A patch too small for a zone gets valves on its connections. A building that no zone "
        "can serve is flagged, with what would serve it.\n\n"
        "Each tank is filled from outside the network, at its feed_ls. Design those mains next.\n\n"
        "For a village, give its routes, its spring and its standposts, or have these placed by "
        "walking distance. It then gets tanks in line, break-pressure tanks, small pipes, and an "
        "orifice for each tap. Criteria left at a town's defaults take a village's."
    )
    inputs = tuple(_from_streets(e) if isinstance(e, LayerInput) else e for e in DesignWater.inputs)
    criteria = (
        CriteriaSet(SchemeCriteria, "scheme"),
        *(_planned(each) for each in DesignWater.criteria if each.kind is not ReinforceCriteria),
        CriteriaSet(
            StorageCriteria,
            "storage",
            main=(),
            without=[name for name in describe(StorageCriteria) if name not in _OF_STORAGE],
        ),
        CriteriaSet(SchemePrices, "scheme"),
        VILLAGE,
    )
    outputs = (*DesignWater.outputs, OUTPUT_ZONES, SCHEME_COST)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        if is_village(given):
            site, brief = read_village(given)
            found, water = plan_village(given, site, _costs(given, brief))
            return found | over_time(given, water, brief)
        wishes = Wishes()
        site, brief = read_for_design(given, wishes.taken_from)
        costs = _costs(given, brief)
        town = read_town(given, with_device_links(site), brief, costs.rules)
        heads = settled_heads(town, costs, read_library(given, town.site))
        progress.stage(tr("Choosing the tanks and the zones"), 35)
        town = with_settled_needs(town, heads, costs)
        typed = (site.pipe(f.FIX_DN) > 0).sum() + (site.node(f.FIRE_LS) > 0).sum() + len(wishes)
        chosen = choose_scheme(town, costs, heads, _earlier_plan(given), progress, typed > 0)
        laid = lay_scheme(chosen.best, wishes)
        wishes.report()
        water = planned_network(given, chosen.best, laid)

        progress.stage(tr("Choosing the sizes"), 85)
        earlier, people = given.earlier.get(standard.OUTPUT_PIPES.name), water.demand.population
        reserve = design_with_reserve(
            scheme_of(water), people, brief, costs.rules, progress, earlier
        )
        design = reserve.design
        water = as_designed(water, design, brief)
        findings = judge(design, brief, given.currency, progress)
        findings = plan_findings(findings, chosen.best, laid, reserve, progress)
        zones = zone_table(chosen.best, laid, water, design)
        found, water = design_outputs(given, water, design, findings)
        found = with_planned_marks(found, chosen.best, laid)
        found |= plan_summary(given, chosen, laid, reserve, zones, found[standard.COST])
        return found | over_time(given, water, brief)


def _earlier_plan(given: Inputs) -> EarlierPlan | None:
    """It is the study's last, or else the result that is given as the streets."""
    pipes, nodes = (
        given.earlier.get(e.name) for e in (standard.OUTPUT_PIPES, standard.OUTPUT_NODES)
    )
    return EarlierPlan.of(pipes, nodes) or EarlierPlan.of(given[standard.PIPES], None)


def _costs(given: Inputs, brief: SizingBrief) -> SchemeCosts:
    profile = hourly_use(given.criteria(TimeCriteria).hourly_profile, given.progress)
    return SchemeCosts(
        brief,
        given.criteria(SchemeCriteria),
        given.currency.converted(given.criteria(SchemePrices)),
        given.criteria(StorageCriteria),
        hourly_shares(profile, given.progress),
        tank_sizes(given),
    )
