"""The smallest air vessel that protects a rising main."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...core import fields as f
from ...core import groups
from ...core.api import N_, Field, Inputs, Outputs, Progress, Step, Table, tr
from ...core.declarations import CriteriaSet
from ...terrain.criteria import TERRAIN
from ...terrain.site import Site
from .. import declarations as d
from .. import fields as s
from ..built import VESSELS
from ..criteria import EventCriteria, LimitCriteria, ProtectionCriteria
from ..reading import read_scenario, read_surge_main
from ..sizing import size_vessel
from ..tables import surge_outputs
from ..vessel_design import LEAST_SHELL_M3, SizedVessel, VesselCriteria, VesselDesign

_OF_VALVES = ("valve_time_s", "valve_exponent", "valve_law", "valve_k")
_SOUGHT = ("vessel_air_m3", "orifice_mm", "vessel_m3")


class SizeVessel(Step):
    title = N_("Size an air vessel")
    group = groups.MAINS
    help = N_(
        "Finds the smallest volume of air, and the orifice on the flow into the vessel, that keep "
        "the whole of a rising main between the least pressure and its class, both when the pumps "
        "stop and when they start. The main is given as for Water hammer.\n\n"
        "Each station gets its own vessel, and the figures are those of the largest. "
        "Its volume is the most air that it ever holds, with a "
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
        d.OUTPUT_VESSELS,
        *(d.AIR_M3, d.ORIFICE_MM, d.VOLUME_M3, d.DIAMETER_M, d.HEIGHT_M),
        *(d.RUNNING_LEVEL_M, d.REST_LEVEL_M, d.LOW_LEVEL_M, d.HIGH_LEVEL_M, d.VIBERT_AIR_M3),
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        scenario = read_scenario(given)
        site, main = read_surge_main(given, scenario)
        progress.stage(tr("Trying vessels"), 85)
        design = size_vessel(main, scenario, given.criteria(VesselCriteria), progress)
        found = surge_outputs(given, site, design.both, tr("The pumps stop, and start"))
        return found | _vessels(site, design, progress)


def _vessels(site: Site, design: VesselDesign, progress: Progress) -> Outputs:
    vessel, table = design.largest, _table(site, design.vessels)
    shell = vessel.shell
    results = {
        d.AIR_M3: vessel.air_m3,
        d.ORIFICE_MM: vessel.orifice_mm,
        d.MAX_AIR_M3: vessel.most_air_m3,
        d.VOLUME_M3: shell.volume_m3,
        d.DIAMETER_M: shell.diameter_m,
        d.HEIGHT_M: shell.height_m,
        d.RUNNING_LEVEL_M: shell.water_m(vessel.air_m3),
        d.REST_LEVEL_M: shell.water_m(vessel.rest_air_m3),
        d.LOW_LEVEL_M: shell.water_m(vessel.most_air_m3),
        d.HIGH_LEVEL_M: shell.water_m(vessel.least_air_m3),
        d.VIBERT_AIR_M3: design.vibert_air_m3,
    }
    found = Outputs({**results, d.OUTPUT_VESSELS: table})
    found.record_table("vessels", table)
    low_m, high_m = design.unprotected_m
    found.record_figures("unprotected", low_m=low_m, high_m=high_m)
    found.record_figures(rest_air_m3=vessel.rest_air_m3, shells=shell.count)
    energy, rest_m, lowest_m = design.vibert_terms
    found.record_figures("vibert", energy=energy, rest_m=rest_m, lowest_m=lowest_m)
    # Water hammer needs these to repeat the trip, and the bill to price them.
    sizes = vessel.air_m3, vessel.orifice_mm, shell.volume_m3
    found.record.put_all("protection", dict(zip(_SOUGHT, sizes if len(table) == 1 else (0, 0, 0))))
    listed = (f.NODE_ID, s.AIR_M3, s.ORIFICE_MM, s.VESSEL_M3, s.SHELLS)
    found.record.put_all(VESSELS, {field.name: table[field] for field in listed})
    found.record.put("surge_event", "event", design.trip.event)
    for name, each in zip(table[f.NODE_ID], design.vessels):
        line = " ".join(_described(each))
        found.say(tr("{item}: {detail}").format(item=name, detail=line) if len(table) > 1 else line)
    if not design.holds:
        text = N_(
            "no vessel at the pump is enough, and the one given only comes nearest. Raise the "
            "class where pressure is too high. Where it is too low, add a tower or air valves, or "
            "lower MIN_PRESSURE_M."
        )
        progress.warn("no_vessel_holds", text)
    return found


def _table(site: Site, vessels: Sequence[SizedVessel]) -> Table:
    shells = [each.shell for each in vessels]
    columns: dict[Field, list[float]] = {
        s.AIR_M3: [each.air_m3 for each in vessels],
        s.ORIFICE_MM: [each.orifice_mm or np.nan for each in vessels],
        s.VESSEL_M3: [each.volume_m3 for each in shells],
        s.SHELLS: [each.count for each in shells],
        s.SHELL_M3: [each.volume_m3 / each.count for each in shells],
        s.SHELL_D_M: [each.diameter_m for each in shells],
        s.SHELL_H_M: [each.height_m for each in shells],
    }
    is_needed = np.array(columns[s.AIR_M3]) > 0
    sizes = {field: np.where(is_needed, values, np.nan) for field, values in columns.items()}
    return Table({f.NODE_ID: site.node_ids[[each.node for each in vessels]], **sizes})


def _described(vessel: SizedVessel) -> Iterator[str]:
    if not vessel.air_m3:
        yield tr("The main stays within its limits with no vessel.")
        return
    shell = vessel.shell
    line = tr(
        "Vessel: {VOLUME_M3:.3g} m³, {DIAMETER_M:.2f} m across and {HEIGHT_M:.2f} m high, with "
        "{AIR_M3:g} m³ of air while pumping and {MAX_AIR_M3:.3g} m³ at most."
    )
    sizes = {
        "VOLUME_M3": shell.volume_m3,
        "DIAMETER_M": shell.diameter_m,
        "HEIGHT_M": shell.height_m,
    }
    yield line.format(AIR_M3=vessel.air_m3, MAX_AIR_M3=vessel.most_air_m3, **sizes)
    if shell.volume_m3 < LEAST_SHELL_M3:
        line = tr("That is less than is made: the smallest usual shell holds {volume:g} m³.")
        yield line.format(volume=LEAST_SHELL_M3)
    if shell.count > 1:
        line = tr("It is made of {count} shells of that size, of {each:g} m³ each.")
        yield line.format(count=shell.count, each=shell.volume_m3 / shell.count)
    if vessel.orifice_mm:
        yield tr("Orifice on inflow: {ORIFICE_MM:g} mm.").format(ORIFICE_MM=vessel.orifice_mm)
