"""The pumps, suction, sump and hall of one pumping station."""

from __future__ import annotations

from ...core import groups, standard
from ...core.declarations import CriteriaSet, LayerOutput, Result
from ...core.i18n import N_, tr
from ...core.job import Job
from ...core.standard import OUTPUT_CHART
from ...core.step import Step
from ...hydraulics.friction import HeadLossCriteria
from ...hydraulics.water import Water
from ..economics import MoneyCriteria, PumpingCriteria
from ..inputs import TARIFF, read_economics
from ..pumps import inputs as given
from ..pumps.criteria import DutyCriteria, SelectionCriteria, StationCriteria
from ..pumps.curve_table import CURVES, read_pumps
from ..pumps.selection import rank_pumps
from ..pumps.tables import write_station

_OF_MAINS_ALONE = ("power_margin_pct", "station_loss_m", "pump_price_kw", "iron_price_kg")


class PumpStation(Step):
    title = N_("Pumping station")
    group = groups.MAINS
    help = N_(
        "Ranks pumps from a table of curves, with the number to run in parallel and in series. "
        "For the best, gives the duty points, the four ways to meet the wanted flow with the "
        "energy of each, the losses fitting by fitting, the NPSH margin and axis level, the sump "
        "and the machine hall.\n\n"
        "Give the pipes and nodes that Pumped main wrote, or type the flow, the static lift and "
        "the main's length and bore.\n\n"
        "The curves have a row for each point: model, q_m3h, h_m and, where known, eff_pct and "
        "npshr_m. Other units are read from the header, such as Q (L/s) or H (ft). A fitting has "
        "a side (suction_manifold, suction, delivery or delivery_manifold), a name such as bend, "
        "gate, butterfly or check, and a count."
    )
    PARAMETERS = (
        CURVES,
        given.PIPES,
        given.NODES,
        CriteriaSet(
            DutyCriteria, "pump_duty", main=("flow_m3h", "static_m", "length_m", "diam_mm")
        ),
        given.FITTINGS,
        CriteriaSet(SelectionCriteria, "pump_choice"),
        CriteriaSet(StationCriteria, "station"),
        CriteriaSet(Water, "water_properties"),
        CriteriaSet(PumpingCriteria, "pumping", without=_OF_MAINS_ALONE),
        CriteriaSet(MoneyCriteria, "money"),
        TARIFF,
        CriteriaSet(HeadLossCriteria, "headloss"),
        given.COEFFICIENTS,
        standard.SETTINGS,
        LayerOutput("OUTPUT_RANKING", N_("Ranking of the pumps")),
        LayerOutput("OUTPUT_DUTY", N_("Duty points")),
        LayerOutput("OUTPUT_WAYS", N_("Ways to meet the flow")),
        LayerOutput("OUTPUT_LOSSES", N_("Losses in the station"), by_default=False),
        OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        Result("CHOSEN_MODEL", N_("Model"), str),
        Result("RUNNING", N_("Pumps running")),
        Result("DUTY_M3H", N_("Duty flow before adjustment (m³/h)")),
        Result("DUTY_HEAD_M", N_("Duty head before adjustment (m)")),
        Result("ENERGY_KWH", N_("Energy (kWh a year)")),
        Result("HIGHEST_AXIS_M", N_("Highest axis level (m)")),
        Result("NPSH_SPARE_M", N_("NPSH available less required (m)")),
        Result("SUMP_M3", N_("Volume of the sump (m³)")),
        Result("HALL_LENGTH_M", N_("Length of the machine hall (m)")),
        Result("HALL_WIDTH_M", N_("Width of the machine hall (m)")),
        Result("BUILDING", N_("Type of building"), str),
        standard.VIOLATIONS,
    )

    def execute(self, job: Job) -> None:
        systems, pumps = given.read_systems(job), read_pumps(job)
        job.log.stage(tr("Ranking the pumps"), 80)
        criteria = job.criteria(DutyCriteria), job.criteria(SelectionCriteria)
        write_station(job, rank_pumps(pumps, systems, read_economics(job), *criteria, job.log))
