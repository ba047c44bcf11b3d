"""The smallest air vessel that protects a rising main."""

from __future__ import annotations

from ...core import groups
from ...core.declarations import CriteriaSet, Result
from ...core.i18n import N_, tr
from ...core.job import Job, give_results
from ...core.step import Step
from .. import declarations as parameters
from ..criteria import EventCriteria, LimitCriteria, ProtectionCriteria
from ..reading import read_main, read_scenario
from ..sizing import size_vessel
from ..tables import write_surge
from ..vessel_design import VesselCriteria, VesselDesign

_OF_VALVES = ("valve_time_s", "valve_exponent", "valve_law", "valve_k")
_SOUGHT = ("vessel_air_m3", "orifice_mm", "vessel_m3")


class SizeVessel(Step):
    title = N_("Size an air vessel")
    group = groups.MAINS
    help = N_(
        "Finds the smallest volume of air, and the orifice on the flow into the vessel, that keep "
        "the whole of a rising main between the least pressure and its class, both when the pumps "
        "stop and when they start. The main is given as for Water hammer.\n\n"
        "The vessel stands at the pump. Its volume is the most air that it ever holds, with a "
        "reserve of water. Its levels are depths of water above its floor.\n\n"
        "The envelope covers both events, and the curves over time are those of the trip. To "
        "check the design, give the settings table of this run to Water hammer."
    )
    PARAMETERS = (
        *parameters.MAIN,
        CriteriaSet(LimitCriteria, "surge_limits", main=("min_pressure_m", "max_pressure_m")),
        CriteriaSet(VesselCriteria, "vessel"),
        CriteriaSet(EventCriteria, "surge_event", main=(), without=("event", *_OF_VALVES)),
        CriteriaSet(ProtectionCriteria, "protection", without=_SOUGHT),
        CriteriaSet(parameters.RUN.kind, parameters.RUN.section, main=()),
        *parameters.METHOD,
        *parameters.OUTPUTS,
        Result("AIR_M3", N_("Air while pumping (m³)")),
        Result("ORIFICE_MM", N_("Orifice on inflow (mm)")),
        Result("VOLUME_M3", N_("Total volume of the vessel (m³)")),
        Result("DIAMETER_M", N_("Inside diameter (m)")),
        Result("HEIGHT_M", N_("Height of the vessel (m)")),
        Result("RUNNING_LEVEL_M", N_("Depth of water while pumping (m)")),
        Result("REST_LEVEL_M", N_("Depth of water at rest (m)")),
        Result("LOW_LEVEL_M", N_("Least depth of water (m)")),
        Result("HIGH_LEVEL_M", N_("Greatest depth of water (m)")),
        Result("VIBERT_AIR_M3", N_("Air at rest for the same lowest head, by Vibert (m³)")),
    )

    def execute(self, job: Job) -> None:
        scenario = read_scenario(job)
        site, main = read_main(job, scenario)
        job.log.stage(tr("Trying vessels"), 85)
        design = size_vessel(main, scenario, job.criteria(VesselCriteria), job.log)
        write_surge(job, site, design.both, tr("The pumps stop, and start"))
        _report(job, design)
        # What Water hammer needs to repeat the trip.
        sizes = design.air_m3, design.orifice_mm, design.shell.volume_m3
        job.record.put_all("protection", dict(zip(_SOUGHT, sizes)))
        job.record.put("surge_event", "event", design.trip.event)


def _report(job: Job, design: VesselDesign) -> None:
    shell = design.shell
    results = {
        "AIR_M3": design.air_m3,
        "ORIFICE_MM": design.orifice_mm,
        "MAX_AIR_M3": design.most_air_m3,
        "VOLUME_M3": shell.volume_m3,
        "DIAMETER_M": shell.diameter_m,
        "HEIGHT_M": shell.height_m,
        "RUNNING_LEVEL_M": shell.water_m(design.air_m3),
        "REST_LEVEL_M": shell.water_m(design.rest_air_m3),
        "LOW_LEVEL_M": shell.water_m(design.most_air_m3),
        "HIGH_LEVEL_M": shell.water_m(design.least_air_m3),
        "VIBERT_AIR_M3": design.vibert_air_m3,
    }
    give_results(job, results)
    if not design.air_m3:
        job.summarise(tr("The main stays within its limits with no vessel."))
        return
    line = tr(
        "Vessel: {VOLUME_M3:.3g} m³, {DIAMETER_M:.2f} m across and {HEIGHT_M:.2f} m high, with "
        "{AIR_M3:g} m³ of air while pumping and {MAX_AIR_M3:.3g} m³ at most."
    )
    job.summarise(line.format(**results))
    if design.orifice_mm:
        job.summarise(tr("Orifice on inflow: {ORIFICE_MM:g} mm.").format(**results))
    if not design.holds:
        text = N_(
            "no vessel at the pump is enough, and the one given only comes nearest. Raise the "
            "class where pressure is too high. Where it is too low, add a tower or air valves, or "
            "lower MIN_PRESSURE_M."
        )
        job.log.warn("no_vessel_holds", text)
