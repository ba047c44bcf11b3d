"""The smallest air vessel that protects a rising main."""

from ...core import groups
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import CriteriaSet
from ...terrain.criteria import TERRAIN
from .. import declarations as d
from ..criteria import EventCriteria, LimitCriteria, ProtectionCriteria
from ..reading import read_scenario, read_surge_main
from ..sizing import size_vessel
from ..tables import surge_outputs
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
    inputs = d.INPUTS
    criteria = (
        *TERRAIN,
        CriteriaSet(LimitCriteria, "surge_limits", main=("min_pressure_m", "max_pressure_m")),
        CriteriaSet(VesselCriteria, "vessel"),
        CriteriaSet(EventCriteria, "surge_event", main=(), without=("event", *_OF_VALVES)),
        CriteriaSet(ProtectionCriteria, "protection", without=_SOUGHT),
        CriteriaSet(d.RUN.kind, d.RUN.section, main=()),
        *d.METHOD,
    )
    outputs = (
        *d.OUTPUTS,
        *(d.AIR_M3, d.ORIFICE_MM, d.VOLUME_M3, d.DIAMETER_M, d.HEIGHT_M),
        *(d.RUNNING_LEVEL_M, d.REST_LEVEL_M, d.LOW_LEVEL_M, d.HIGH_LEVEL_M, d.VIBERT_AIR_M3),
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        scenario = read_scenario(given)
        site, main = read_surge_main(given, scenario)
        progress.stage(tr("Trying vessels"), 85)
        design = size_vessel(main, scenario, given.criteria(VesselCriteria), progress)
        found = surge_outputs(given, site, design.both, tr("The pumps stop, and start"))
        return found | _vessel(design, progress)


def _vessel(design: VesselDesign, progress: Progress) -> Outputs:
    shell = design.shell
    results = {
        d.AIR_M3: design.air_m3,
        d.ORIFICE_MM: design.orifice_mm,
        d.MAX_AIR_M3: design.most_air_m3,
        d.VOLUME_M3: shell.volume_m3,
        d.DIAMETER_M: shell.diameter_m,
        d.HEIGHT_M: shell.height_m,
        d.RUNNING_LEVEL_M: shell.water_m(design.air_m3),
        d.REST_LEVEL_M: shell.water_m(design.rest_air_m3),
        d.LOW_LEVEL_M: shell.water_m(design.most_air_m3),
        d.HIGH_LEVEL_M: shell.water_m(design.least_air_m3),
        d.VIBERT_AIR_M3: design.vibert_air_m3,
    }
    found, figures = Outputs(results), {result.name: value for result, value in results.items()}
    # Water hammer needs these to repeat the trip.
    sizes = design.air_m3, design.orifice_mm, shell.volume_m3
    found.record.put_all("protection", dict(zip(_SOUGHT, sizes)))
    found.record.put("surge_event", "event", design.trip.event)
    if not design.air_m3:
        found.say(tr("The main stays within its limits with no vessel."))
        return found
    line = tr(
        "Vessel: {VOLUME_M3:.3g} m³, {DIAMETER_M:.2f} m across and {HEIGHT_M:.2f} m high, with "
        "{AIR_M3:g} m³ of air while pumping and {MAX_AIR_M3:.3g} m³ at most."
    )
    found.say(line.format(**figures))
    if design.orifice_mm:
        found.say(tr("Orifice on inflow: {ORIFICE_MM:g} mm.").format(**figures))
    if not design.holds:
        text = N_(
            "no vessel at the pump is enough, and the one given only comes nearest. Raise the "
            "class where pressure is too high. Where it is too low, add a tower or air valves, or "
            "lower MIN_PRESSURE_M."
        )
        progress.warn("no_vessel_holds", text)
    return found
