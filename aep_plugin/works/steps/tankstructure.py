"""The preliminary design of a circular concrete tank."""

from dataclasses import replace
from typing import Callable

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, Table, tr
from ...core.declarations import CriteriaSet, LayerOutput, Result
from ...core.settings import RESULT, Settings
from .. import fields as w
from ..bill_table import TOTALS, WORKBOOK, bill_outputs
from ..charts import wall_chart
from ..concrete import Materials
from ..prices import PRICES, PRICING, estimate
from ..tank import ConcreteTank, TankCriteria, shape_tank, wall_tension_mpa
from ..tank_steel import Member, broken_rules, reinforce, tank_lines

OUTPUT = LayerOutput("OUTPUT", N_("Reinforcement"))
OUTPUT_BILL = LayerOutput("OUTPUT_BILL", N_("Bill of quantities"))
_FIGURES: dict[Result, Callable[[ConcreteTank], float]] = {
    Result("INSIDE_M", N_("Inside diameter (m)")): lambda t: 2 * t.wall.radius,
    Result("WATER_M", N_("Depth of water (m)")): lambda t: t.wall.water,
    Result("THICKNESS_M", N_("Thickness of the wall (m)")): lambda t: t.wall.thickness,
    Result("MOMENT_TM", N_("Moment at the base of the wall (t·m/m)")): lambda t: t.wall.base_moment,
    Result("HOOP_TM", N_("Greatest hoop force (t/m)")): lambda t: t.wall.greatest_hoop,
    Result("EMPTY_T", N_("Weight, empty (t)")): lambda t: sum(t.weights.values()),
    Result("FULL_T", N_("Weight, full (t)")): lambda t: t.full_weight,
    Result("CONCRETE_M3", N_("Structural concrete (m³)")): lambda t: sum(t.concrete.values()),
}
_DOME_STEP_DEG = 5


class TankStructure(Step):
    title = N_("Tank structure (preliminary)")
    group = groups.DELIVER
    help = N_(
        "A first design of a circular concrete tank on the ground, under a dome, to BAEL 91: "
        "dimensions, weights, the forces in the lantern, dome, ring beam and wall, steel and bars, "
        "and quantities. Give its volume, or the settings table of a sized tank. Any dimension "
        "that you give replaces the usual proportion.\n\n"
        "It is preliminary. It leaves out earthquakes, wind, snow, heat and shrinkage, earth "
        "pressure and uplift, settlement and bending of the floor, the dome's buckling and edge "
        "bending, shear, joints, openings and the valve chamber."
    )
    inputs = (replace(PRICES, advanced=True), standard.SETTINGS)
    criteria = (
        CriteriaSet(TankCriteria, "structure"),
        CriteriaSet(Materials, "structure"),
        replace(PRICING, main=()),
    )
    outputs = (
        *(OUTPUT, OUTPUT_BILL, standard.OUTPUT_CHART, WORKBOOK, standard.OUTPUT_SETTINGS),
        *(*_FIGURES, *TOTALS, standard.VIOLATIONS),
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        materials = given.criteria(Materials)
        tank = shape_tank(_sized(given.criteria(TankCriteria), given.settings), materials, progress)
        members = reinforce(tank, materials)
        found = _summary(tank) | _forces(tank, given.wants(standard.OUTPUT_CHART))
        found[OUTPUT] = steel = _steel_table(members, progress)
        found.record_table("steel", steel)
        bill = estimate(given, tank_lines(tank, members))
        return found | bill_outputs(given, OUTPUT_BILL, bill, tr("Reinforcement"), steel)


def _sized(criteria: TankCriteria, sized: Settings) -> TankCriteria:
    """With no size of its own, the tank is the one that the settings table has sized."""
    count, total_m3 = sized.number(RESULT, "tanks"), sized.number(RESULT, "standard_m3")
    if criteria.volume_m3 or (criteria.diameter_m and criteria.depth_m) or not (count and total_m3):
        return criteria
    if criteria.tank_count == 1:
        criteria = replace(criteria, tank_count=int(count))
    if not (criteria.diameter_m or criteria.depth_m):
        criteria = replace(criteria, diameter_m=sized.number(RESULT, "diameter_m"))
    if criteria.freeboard_m is None:
        criteria = replace(criteria, freeboard_m=sized.number("storage", "freeboard_m"))
    return replace(criteria, volume_m3=total_m3 / count)


def _summary(tank: ConcreteTank) -> Outputs:
    found, wall = Outputs({result: of(tank) for result, of in _FIGURES.items()}), tank.wall
    line = tr(
        "Preliminary design for {volume:.0f} m³: {INSIDE_M:.2f} m across, {WATER_M:.2f} m of "
        "water, wall of {THICKNESS_M:.2f} m, {CONCRETE_M3:.1f} m³ of concrete."
    )
    found.say(line.format(volume=tank.volume, **found.values))
    if tank.criteria.tank_count > 1:
        line = tr("The bill is for {count} such tanks.")
        found.say(line.format(count=tank.criteria.tank_count))
    found.say(tr("Earthquakes, earth pressure and foundations are among what is not checked."))
    figures = ("volume", "height", "rise", "dome_radius", "ring", "lantern_radius", "soil_bar")
    found.record_figures(**{name: getattr(tank, name) for name in figures})
    found.record_figures(
        built=tank.criteria.tank_count,
        slab_radius=tank.slab_radius,
        slab_load=tank.roof_load(tank.criteria.lantern_m).service,
        ring_pull=tank.domes[1].ring_force(tank.wall.radius),
    )
    of_wall = ("floor", "beta_h", "k", "span_moment", "hoop_height")
    found.record_figures(**{name: getattr(wall, name) for name in of_wall})
    found.record_figures(tension_mpa=wall_tension_mpa(wall))
    weights, volumes = list(tank.weights.values()), list(tank.concrete.values())
    found.record_figures("parts", part=list(tank.weights), weight_t=weights, m3=volumes)
    return found


def _forces(tank: ConcreteTank, with_chart: bool) -> Outputs:
    height = np.linspace(0, tank.wall.water, 101)
    forces = {"height": height, "hoop": tank.wall.hoop(height), "moment": tank.wall.moment(height)}
    found = Outputs({standard.OUTPUT_CHART: wall_chart(**forces)} if with_chart else {})
    found.record_figures("wall", **forces)
    top, edge = tank.dome_angles
    angles = np.append(np.arange(top, edge, np.radians(_DOME_STEP_DEG)), edge)
    for state, dome in zip(("ultimate", "service"), tank.domes):
        forces = {"meridian": dome.meridian(angles), "parallel": dome.parallel(angles)}
        loads = {"load": dome.load, "lantern": dome.lantern_load, "angle": np.degrees(angles)}
        found.record_figures(state, **loads, **forces)
    return found


def _steel_table(members: list[Member], progress: Progress) -> Table:
    progress.locators[w.MEMBER.name] = lambda rows: "; ".join(members[row].name for row in rows)
    columns = {
        w.MEMBER: [member.name for member in members],
        w.ULTIMATE: [member.force.ultimate for member in members],
        w.SERVICE: [member.force.service for member in members],
        w.FORCE_UNIT: [member.unit for member in members],
        w.ULTIMATE_CM2: [member.areas.ultimate for member in members],
        w.SERVICE_CM2: [member.areas.service for member in members],
        w.LEAST_CM2: [member.areas.least for member in members],
        w.BARS: [member.bars and member.bars.text for member in members],
        w.BARS_CM2: [member.bars and member.bars.area_cm2 for member in members],
        w.MASS_KG: [member.mass_kg for member in members],
        f.STATUS: progress.status(w.MEMBER.name, broken_rules(members), len(members)),
    }
    return Table(columns)
