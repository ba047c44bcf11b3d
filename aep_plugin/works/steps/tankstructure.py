"""The preliminary design of a circular concrete tank."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core import groups, standard
from ...core.declarations import CriteriaSet, LayerOutput, Result
from ...core.i18n import N_, tr
from ...core.job import Columns, Job, give_results, write_chart, write_table
from ...core.settings import RESULT
from ...core.standard import OUTPUT_CHART
from ...core.step import Step
from .. import fields as w
from ..bill_table import TOTALS, WORKBOOK, write_bill
from ..charts import wall_chart
from ..concrete import Materials
from ..prices import PRICES, PRICING, estimate
from ..tank import ConcreteTank, TankCriteria, shape_tank, wall_tension_mpa
from ..tank_steel import Member, broken_rules, reinforce, tank_lines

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
    PARAMETERS = (
        CriteriaSet(TankCriteria, "structure"),
        CriteriaSet(Materials, "structure"),
        replace(PRICES, advanced=True),
        replace(PRICING, main=()),
        standard.SETTINGS,
        LayerOutput("OUTPUT", N_("Reinforcement")),
        LayerOutput("OUTPUT_BILL", N_("Bill of quantities")),
        OUTPUT_CHART,
        WORKBOOK,
        standard.OUTPUT_SETTINGS,
        Result("INSIDE_M", N_("Inside diameter (m)")),
        Result("WATER_M", N_("Depth of water (m)")),
        Result("THICKNESS_M", N_("Thickness of the wall (m)")),
        Result("MOMENT_TM", N_("Moment at the base of the wall (t·m/m)")),
        Result("HOOP_TM", N_("Greatest hoop force (t/m)")),
        Result("EMPTY_T", N_("Weight, empty (t)")),
        Result("FULL_T", N_("Weight, full (t)")),
        Result("CONCRETE_M3", N_("Structural concrete (m³)")),
        *TOTALS,
        standard.VIOLATIONS,
    )

    def execute(self, job: Job) -> None:
        materials = job.criteria(Materials)
        tank = shape_tank(_criteria(job), materials, job.log)
        members = reinforce(tank, materials)
        _report(job, tank)
        _record_forces(job, tank)
        columns = _columns(job, members)
        write_table(job, "OUTPUT", "steel", columns)
        bill = estimate(job, tank_lines(tank, members))
        write_bill(job, "OUTPUT_BILL", bill, [(tr("Reinforcement"), columns)])


def _criteria(job: Job) -> TankCriteria:
    """With no size of its own, the tank is the one that the settings table has sized."""
    criteria, sized = job.criteria(TankCriteria), job.settings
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


def _report(job: Job, tank: ConcreteTank) -> None:
    wall = tank.wall
    results = {
        "INSIDE_M": 2 * wall.radius,
        "WATER_M": wall.water,
        "THICKNESS_M": wall.thickness,
        "MOMENT_TM": wall.base_moment,
        "HOOP_TM": wall.greatest_hoop,
        "EMPTY_T": sum(tank.weights.values()),
        "FULL_T": tank.full_weight,
        "CONCRETE_M3": sum(tank.concrete.values()),
    }
    give_results(job, results)
    line = tr(
        "Preliminary design for {volume:.0f} m³: {INSIDE_M:.2f} m across, {WATER_M:.2f} m of "
        "water, wall of {THICKNESS_M:.2f} m, {CONCRETE_M3:.1f} m³ of concrete."
    )
    job.summarise(line.format(volume=tank.volume, **results))
    if tank.criteria.tank_count > 1:
        line = tr("The bill is for {count} such tanks.")
        job.summarise(line.format(count=tank.criteria.tank_count))
    job.summarise(tr("Earthquakes, earth pressure and foundations are among what is not checked."))
    figures = ("volume", "height", "rise", "dome_radius", "ring", "lantern_radius", "soil_bar")
    job.record.put_all(RESULT, {name: getattr(tank, name) for name in figures})
    of_wall = ("floor", "beta_h", "k", "span_moment", "hoop_height")
    job.record.put_all(RESULT, {name: getattr(wall, name) for name in of_wall})
    job.record.put(RESULT, "tension_mpa", wall_tension_mpa(wall))
    parts = {"part": list(tank.weights), "weight_t": list(tank.weights.values())}
    job.record.put_all(f"{RESULT}.parts", {**parts, "m3": list(tank.concrete.values())})


def _record_forces(job: Job, tank: ConcreteTank) -> None:
    height = np.linspace(0, tank.wall.water, 101)
    forces = {"height": height, "hoop": tank.wall.hoop(height), "moment": tank.wall.moment(height)}
    job.record.put_all(f"{RESULT}.wall", forces)
    if job.wants(OUTPUT_CHART.name):
        write_chart(job, OUTPUT_CHART.name, wall_chart(**forces))
    top, edge = tank.dome_angles
    angles = np.append(np.arange(top, edge, np.radians(_DOME_STEP_DEG)), edge)
    for state, dome in zip(("ultimate", "service"), tank.domes):
        forces = {"meridian": dome.meridian(angles), "parallel": dome.parallel(angles)}
        loads = {"load": dome.load, "lantern": dome.lantern_load, "angle": np.degrees(angles)}
        job.record.put_all(f"{RESULT}.{state}", {**loads, **forces})


def _columns(job: Job, members: list[Member]) -> Columns:
    job.log.locators["member"] = lambda rows: "; ".join(members[row].name for row in rows)
    return {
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
        f.STATUS: job.status("member", broken_rules(members), len(members)),
    }
