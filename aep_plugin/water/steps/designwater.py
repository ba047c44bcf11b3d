"""Least-cost sizes for a water network."""

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.currency import CURRENCY
from ...core.declarations import CriteriaSet
from ...core.pressure_pipes import MaterialCriteria
from ...core.step import find_step
from ..analysis import analyse
from ..declarations import ADVANCED_TIME, CRITERIA, OUTPUTS, SERVICE, network_inputs
from ..demand.fields import YIELD_LS
from ..fire.tables import HYDRANTS
from ..fittings.criteria import FITTING_CRITERIA
from ..fittings.outputs import DESIGN_FITTINGS
from ..network import WaterNetwork
from ..operation import TimeCriteria
from ..reinforcing.fields import REMEDY, ReinforceCriteria
from ..reinforcing.reading import read_reinforced
from ..series import series_outputs, wants_series
from ..sizing.design import design_water
from ..sizing.reading import read_for_design
from ..sizing.scheme import BuildableCriteria, SizingBrief, SizingCriteria
from ..sizing.tables import as_designed, design_outputs, scheme_of
from ..sizing.verdict import judge
from ..village.criteria import is_village_result


class DesignWater(Step):
    title = N_("Design water network")
    group = groups.WATER
    help = N_(
        "Chooses a catalogue size for every pipe of a branched or looped network, at least cost. "
        "The design holds the least pressure and the greatest velocity at every hour, the pipe "
        "class at rest, and a fire at each hydrant in turn. Draw the pipes, give a tank or a "
        "reservoir its level_m, and add a DEM and the demand: catchments, consumers or base_ls.\n\n"
        "A pipe whose keep is true exists and stays as it is, so a network can be extended. A new "
        "pipe with a fix_dn takes that size of the catalogue, and is priced. A tank "
        "in line parts the network: it is filled at its overflow_m with the peak day's flow, or "
        "its inflow_ls, and serves from its floor_m.\n\n"
        "A kept pipe may be doubled or replaced if you allow it, and an optional pipe is laid only "
        "if that pays. The advanced parameters have an office's rules, such as one size by street, "
        "and the log says what each costs.\n\n"
        "A node that no sizing can serve is flagged with the reason, and the rest is designed. On "
        "steep ground, let the design form pressure zones.\n\n"
        "Every node with a demand is a hydrant. To name them yourself, fill fire_ls on those "
        "nodes and set the fire flow to 0."
    )
    inputs = (
        *network_inputs(
            (f.KEEP, f.FIX_DN, f.OPTIONAL, REMEDY, f.LEAST_MM, f.PRICE_PCT, *f.PIPE_SIZE),
            (f.FIRE_LS, YIELD_LS),
        ),
        standard.CATALOGUE,
    )
    criteria = (
        *(*CRITERIA, ADVANCED_TIME, SERVICE, HYDRANTS),
        CriteriaSet(MaterialCriteria, "catalogue"),
        CriteriaSet(SizingCriteria, "sizing"),
        CriteriaSet(BuildableCriteria, "buildable"),
        CriteriaSet(ReinforceCriteria, "reinforcing"),
        CURRENCY,
        FITTING_CRITERIA,
    )
    outputs = (*OUTPUTS, standard.COST, standard.VIOLATIONS, DESIGN_FITTINGS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        if is_village_result(given) and (planner := find_step("planwater")):
            text = N_(
                "this is a village's plan, so its pipes and orifices are sized as planwater does, "
                "for the taps that are likely to be open."
            )
            progress.note("sized_as_village", text, standard.NODES.name)
            given.read_for(planner)
            return planner.run(given, progress)
        site, brief = read_for_design(given)
        water, brief = read_reinforced(given, site, brief)
        progress.stage(tr("Choosing the sizes"), 85)
        earlier = given.earlier.get(standard.OUTPUT_PIPES.name)
        design = design_water(scheme_of(water), brief, progress, earlier)
        water = as_designed(water, design, brief)
        findings = judge(design, brief, given.currency, progress)
        found, water = design_outputs(given, water, design, findings)
        return found | over_time(given, water, brief)


def over_time(given: Inputs, water: WaterNetwork, brief: SizingBrief) -> Outputs:
    time = given.criteria(TimeCriteria)
    if not (time.duration_h > 0 and wants_series(given)):
        return Outputs()
    limits = water.limits(brief.service)
    analysis = analyse(water.model, water.operation, time, limits, given.progress, True)
    return series_outputs(given, water, analysis)
