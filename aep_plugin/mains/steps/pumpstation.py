"""The pumps, suction, sump and hall of one pumping station."""

from ...core import groups, standard
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.currency import CURRENCY
from ...core.declarations import POINTS, CriteriaSet, LayerOutput
from ...core.standard import OUTPUT_CHART
from ...hydraulics.friction import HeadLossCriteria
from ...hydraulics.water import Water
from ..economics import MoneyCriteria, PumpingCriteria
from ..inputs import TARIFF, read_economics
from ..pumps.chart import pump_chart, station_curves
from ..pumps.criteria import DutyCriteria, SelectionCriteria, StationCriteria
from ..pumps.figures import FIGURES, station_figures
from ..pumps.inputs import COEFFICIENTS, CURVES, FITTINGS, NODES, PIPES, read_pumps, read_systems
from ..pumps.selection import rank_pumps
from ..pumps.station import WholeStation, with_equipment
from ..pumps.station_fields import model_name
from ..pumps.tables import TABLES, station_tables

_OF_MAINS_ALONE = ("power_margin_pct", "station_loss_m", "pump_price_kw", "iron_price_kg")
OUTPUT_STATION = LayerOutput("OUTPUT_STATION", N_("Equipment and building"))
OUTPUT_NODES = LayerOutput("OUTPUT_NODES", N_("Nodes, with the station"), POINTS, by_default=False)


class PumpStation(Step):
    title = N_("Pumping station")
    group = groups.MAINS
    help = N_(
        "Ranks pumps from a table of curves, with the number to run in parallel and in series. "
        "For the best, gives the duty points, the four ways to meet the wanted flow with the "
        "energy of each, the losses fitting by fitting, the NPSH margin and axis level, the "
        "motors, the sump, and the machine hall with its pit and crane.\n\n"
        "Give the pipes and nodes that Pumped main wrote, or type the flow, the static lift and "
        "the main's length and bore.\n\n"
        "The curves have a row for each point: model, q_m3h, h_m and, where known, eff_pct and "
        "npshr_m. A model may also be given by its one duty point. "
        "Other units are read from the header, such as Q (L/s) or H (ft). A fitting has "
        "a side (suction_manifold, suction, delivery or delivery_manifold), a name such as bend, "
        "gate, butterfly or check, and a count."
    )
    inputs = (CURVES, PIPES, NODES, FITTINGS, TARIFF, COEFFICIENTS, standard.SETTINGS)
    criteria = (
        CriteriaSet(
            DutyCriteria, "pump_duty", main=("flow_m3h", "static_m", "length_m", "diam_mm")
        ),
        CriteriaSet(SelectionCriteria, "pump_choice"),
        CriteriaSet(StationCriteria, "station"),
        CriteriaSet(Water, "water_properties"),
        CriteriaSet(PumpingCriteria, "pumping", without=_OF_MAINS_ALONE),
        CriteriaSet(MoneyCriteria, "money"),
        CriteriaSet(HeadLossCriteria, "headloss"),
        CURRENCY,
    )
    outputs = (
        *TABLES,
        OUTPUT_STATION,
        OUTPUT_NODES,
        OUTPUT_CHART,
        standard.OUTPUT_SETTINGS,
        *FIGURES,
        standard.VIOLATIONS,
    )

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        systems, pumps = read_systems(given), read_pumps(given)
        progress.stage(tr("Ranking the pumps"), 80)
        criteria = given.criteria(DutyCriteria), given.criteria(SelectionCriteria)
        ranking = rank_pumps(pumps, systems, read_economics(given), *criteria, progress)
        found = station_tables(ranking, progress)
        station = WholeStation.of(ranking[0], given.criteria(StationCriteria))
        found |= station_figures(station, progress)
        found[OUTPUT_STATION] = station.table()
        if PIPES in given and given.wants(OUTPUT_NODES):
            found[OUTPUT_NODES] = with_equipment(given[NODES], station.table())
        curves = station_curves(ranking[0])
        found.record_figures("chart", **curves._asdict())
        if given.wants(OUTPUT_CHART):
            found[OUTPUT_CHART] = pump_chart(model_name(ranking[0].pumps.pump.model), curves)
        return found
