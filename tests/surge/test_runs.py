"""Steadiness, the time step, devices, and mains as users bring them."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from aep.tests.support.layers import by, column, dem, lines, points, rows
from aep.tests.support.running import Feedback, run
from aep.tests.support.surge import (
    AIR_M,
    CLOSE,
    FRICTIONLESS,
    NOTHING,
    OPEN,
    START,
    STOP,
    TRIP,
    G,
    area,
    chain,
    envelope,
    hill_route,
    series,
    source,
    tank,
)
from aep.tests.support.town import town_inputs


def random_main(seed):
    """A pumped tree with a loop, draws, changes of size and every device."""
    rng = np.random.default_rng(seed)
    xy = np.array([(0, 0), (400, 0), (900, 100), (1500, 0), (900, 700), (400, -500), (-300, 300)])
    pairs = [(0, 1), (1, 2), (2, 3), (2, 4), (1, 5), (6, 1), (5, 3)][: rng.integers(6, 8)]
    paths = [xy[list(pair)][:: rng.choice([1, -1])] for pair in pairs]
    sizes = rng.choice([150, 200, 300], len(pairs))
    pipes = lines(paths, diam_mm=sizes, wave_ms=rng.uniform(300, 1200, len(pairs)))
    blank = [None] * 7

    def at(node, value):
        return [*blank[:node], value if rng.random() < 0.7 else None, *blank[node + 1 :]]

    nodes = points(
        xy,
        kind=["source", None, None, "tank", None, None, "source"],
        supply_ls=[rng.uniform(10, 40), *blank[:5], rng.uniform(5, 20)],
        level_m=[-5, None, None, 60, None, None, 0],
        survey_m=[0, *rng.uniform(0, 45, 5), 5],
        base_ls=at(4, rng.uniform(0, 8)),
        air_m3=at(0, rng.uniform(0.05, 1)),
        orifice_mm=at(0, 40.0),
        relief_m=at(0, 95.0),
        tower_m2=at(5, 0.05),
        vent_mm=at(2, 50.0),
    )
    return {"PIPES": pipes, "NODES": nodes}


@pytest.mark.parametrize("seed", range(6))
def test_with_nothing_operated_heads_do_not_drift(seed):
    along = envelope(run("waterhammer", **random_main(seed), EVENT=NOTHING, DURATION_S=30))
    assert (along["hmax_m"] - along["hmin_m"]).max() < 1e-3


@pytest.mark.parametrize(("seed", "event"), list(enumerate([STOP, TRIP, START, CLOSE, OPEN] * 2)))
def test_any_event_stays_between_vapour_and_a_few_joukowskys(seed, event):
    found = run("waterhammer", **random_main(seed), EVENT=event, DURATION_S=15, REACHES=40)
    along = envelope(found)
    assert (along["vapour_m"] <= along["hmin_m"]).all()
    assert (along["hmin_m"] <= along["head_m"]).all() and (along["head_m"] <= along["hmax_m"]).all()
    joukowsky_m = column(found["OUTPUT_PIPES"], "joukow_m").max()
    assert 1 < (along["hmax_m"] - along["hmin_m"]).max() < 100 + 4 * joukowsky_m


@pytest.mark.parametrize(
    "event",
    [
        {"EVENT": STOP},
        {"EVENT": TRIP},
        {"EVENT": START},
        {"EVENT": CLOSE, "VALVE_TIME_S": 10, "VALVE_EXPONENT": 2},
        {"EVENT": STOP, "VESSEL_AIR_M3": 0.3, "ORIFICE_MM": 60},
    ],
)
def test_halving_the_step_hardly_moves_an_envelope_without_cavities(event):
    main = chain([0, 1200, 2000], [source(50), {}, tank(150)], diam_mm=[300, 250])
    coarse, fine = (
        envelope(run("waterhammer", **main, **event, REACHES=reaches, DURATION_S=25))
        for reaches in (100, 200)
    )
    assert not fine["cavity_m3"].any()
    same = np.isin(fine["chain_m"], coarse["chain_m"])
    height_m = (fine["hmax_m"] - fine["hmin_m"]).max()
    for name in ("hmin_m", "hmax_m"):
        assert fine[name][same] == pytest.approx(coarse[name], abs=0.01 * height_m)


def drawn_route(seed, folder):
    """Deep under water, so that no cavity forms."""
    main = hill_route(seed, folder, pumped=True, diam_mm=[350, 300, 400, 250, 200])
    return {**main, "LEVEL_M_EXPR": "level_m + 300", "WAVE_MS_EXPR": "1400 - 3 * diam_mm"}


@pytest.mark.parametrize("seed", [2, 3])
@pytest.mark.parametrize("event", [{"EVENT": TRIP}, {"VESSEL_AIR_M3": 0.2, "ORIFICE_MM": 50}])
def test_the_chosen_step_settles_the_envelope_of_a_branched_main(seed, event, tmp_path):
    main = {**drawn_route(seed, tmp_path), **event, "DURATION_S": 30}
    found = run("waterhammer", **main)
    finer = run("waterhammer", **main, REACHES=2 * found["REACHES_USED"], CHECK_STEP=False)
    assert finer["STEP_S"] == pytest.approx(found["STEP_S"] / 2)
    assert "depend on the time step" not in found.warnings
    ours, theirs = (
        np.array([column(done["OUTPUT_PIPES"], name) for name in ("hmin_m", "hmax_m")])
        for done in (found, finer)
    )
    assert ours == pytest.approx(theirs, abs=0.01 * np.ptp(theirs, axis=0).max())


def test_a_step_that_is_too_coarse_is_pointed_out_even_without_cavities(tmp_path):
    found = run("waterhammer", **drawn_route(2, tmp_path), REACHES=20, DURATION_S=30)
    assert not envelope(found)["cavity_m3"].any()
    assert "where steep waves meet, depend on the time step" in found.warnings
    assert found["REACHES_USED"] == 20


def test_a_peak_that_depends_on_the_step_is_pointed_out():
    main = chain([0, 1750], [source(116), tank(51, survey_m=45)], pn_bar=10)
    found = run("waterhammer", **main, DURATION_S=20)
    assert "depend on the time step" in found.warnings
    assert "step_dependent" in envelope(found)["advice"]
    assert rows(found["OUTPUT_PIPES"])[0]["status"] == "cavitation,low_pressure,over_class"
    assert found["VIOLATIONS"] == 1


def test_a_very_short_pipe_leaves_the_step_and_the_surge_alone():
    ends = source(80), tank(150)
    whole = run("waterhammer", **chain([0, 2000], ends))
    cut = run("waterhammer", **chain([0, 0.3, 2000], [ends[0], {}, ends[1]]))
    assert cut["STEP_S"] == pytest.approx(whole["STEP_S"], rel=0.05)
    assert (cut["HMIN_M"], cut["HMAX_M"]) == pytest.approx(
        (whole["HMIN_M"], whole["HMAX_M"]), abs=0.1
    )
    assert "feature 1" in cut.warnings and "travel time is adjusted" in cut.warnings


def test_the_direction_of_drawing_does_not_matter():
    ends = [source(80), {"survey_m": 30}, tank(60, survey_m=50)]
    forward = chain([0, 700, 2000], ends, diam_mm=[300, 400])
    backward = chain([2000, 700, 0], ends[::-1], diam_mm=[400, 300])
    one, other = (envelope(run("waterhammer", **m, VESSEL_AIR_M3=1)) for m in (forward, backward))
    for name in ("chain_m", "hmin_m", "hmax_m"):
        assert one[name] == pytest.approx(other[name], abs=1e-4)


def test_a_crest_between_two_points_has_its_cavity(tmp_path):
    ground = dem(tmp_path / "dem.tif", lambda x, y: 70.0 * (np.abs(x - 452.5) < 9) + 0.001 * x)
    main = chain([0, 1000], [source(60, survey_m=None), tank(100, survey_m=None)], fixlen_m=1000)
    along = envelope(run("waterhammer", **main, DEM=ground, REACHES=10))
    assert along["at_m"][along["cavity_m3"] > 0] == pytest.approx([452.5], abs=8)


def test_a_relief_valve_holds_its_pressure_and_spills_the_rest():
    main = chain([0, 1000], [tank(100), {"base_ls": 100, "relief_m": 120, "relief_mm": 150}])
    found = run("waterhammer", **main, **FRICTIONLESS, EVENT=CLOSE, COVER_M=0, DURATION_S=2)
    assert found["HMAX_M"] == pytest.approx(120, abs=1e-3)
    spilled_m3 = by(found["OUTPUT_DEVICES"], "device")["relief"]["spilled_m3"]
    assert spilled_m3 == pytest.approx(2 * (0.1 - 20 * G * area(400) / 1000), rel=1e-3)


def test_an_air_valve_lets_in_what_the_column_leaves_behind():
    main = chain([0, 200], [source(250, vent_mm=200), tank(19)], wave_ms=1400)
    found = run("waterhammer", **main, **FRICTIONLESS, COVER_M=0, DURATION_S=3)
    expected = 0.25**2 / area(400) / (2 * G * 19 / 200)
    air_m3 = by(found["OUTPUT_DEVICES"], "device")["air_valve"]["airmax_m3"]
    assert air_m3 == pytest.approx(expected, rel=0.02)
    assert found["PMIN_M"] > -0.1


def test_a_small_air_valve_chokes_at_its_mass_flow():
    main = chain([0, 200], [source(250, vent_mm=10), tank(19)], wave_ms=1400)
    found = run("waterhammer", **main, **FRICTIONLESS, COVER_M=0, DURATION_S=0.25)
    pascals = 9810 * (series(found, "head_m", "N0")[1][-1] + AIR_M)
    time_s, air_m3 = series(found, "air_m3", "N0")
    kg_s = 0.6 * area(10) * 0.6847 * 101_325 / np.sqrt(287 * 293.15)
    assert pascals * air_m3[-1] / (287 * 293.15) == pytest.approx(kg_s * time_s[-1], rel=0.01)


def test_air_valves_may_come_as_a_layer():
    plain = chain([0, 1000], [source(60), tank(30, survey_m=20)])
    noded = chain(
        [0, 400, 1000], [source(60), {"survey_m": 8, "vent_mm": 50}, tank(30, survey_m=20)]
    )
    valves = points([(400, 1), (700, 0)], fitting=["air_valve", "washout"])
    placed, drawn = run("waterhammer", **plain, AIR_VALVES=valves), run("waterhammer", **noded)
    air_m3 = [column(found["OUTPUT_DEVICES"], "airmax_m3") for found in (placed, drawn)]
    assert air_m3[0] == pytest.approx(air_m3[1], rel=1e-3) and air_m3[0] > 0


def test_a_check_valve_keeps_the_returning_wave_from_the_pump():
    main = chain([0, 500, 1000], [source(50), {"kind": "cv"}, tank(100)])
    found = run("waterhammer", **main, **FRICTIONLESS)
    highest_m = column(found["OUTPUT_PIPES"], "hmax_m")[:2]
    assert highest_m == pytest.approx([100, 100 + 1000 * 0.05 / area(400) / G], abs=0.01)


def test_a_bypass_holds_the_head_at_the_sump():
    main = chain([0, 1000], [source(150, level_m=5), tank(30)])
    found = run("waterhammer", **main, BYPASS=True, DURATION_S=1)
    assert series(found, "head_m", "N0")[1].min() == pytest.approx(5)


@pytest.mark.parametrize("event", [STOP, TRIP, START, NOTHING])
def test_a_booster_with_a_curve(event):
    booster = {"kind": "pump", "curve": "0 60; 50 45; 100 0"}
    main = chain([0, 500, 1500], [tank(100), booster, tank(145)])
    found = run("waterhammer", **main, **FRICTIONLESS, EVENT=event, DURATION_S=0.9)
    along, wave_m = envelope(found), 1000 * 0.05 / area(400) / G
    suction = along["head_m"] < 101
    rise_m = (along["hmax_m"] - along["head_m"])[suction].max()
    expected = {STOP: (wave_m - 0.01, wave_m + 0.01), TRIP: (1, wave_m)}.get(event, (0, 1e-3))
    assert expected[0] <= rise_m <= expected[1]


def test_a_chain_of_stations_is_laid_out_along_its_flow():
    ends = [tank(160), tank(80, supply_ls=30), source(50)]
    along = envelope(run("waterhammer", **chain([0, 1000, 2500], ends), **FRICTIONLESS))
    assert along["head_m"] == pytest.approx(np.where(along["pipe_id"] == "P2", 80, 160), abs=0.01)
    assert along["chain_m"][along["pipe_id"] == "P2"].max() == pytest.approx(1500, abs=1)


def test_only_the_marked_pump_stops_and_only_its_stretch_is_run(tmp_path):
    ends = [source(50, operated=True), tank(80, supply_ls=30), tank(160)]
    profile = tmp_path / "profile.svg"
    main = chain([0, 1000, 2000], ends)
    found = run("waterhammer", **main, **FRICTIONLESS, OUTPUT_PROFILES=profile)
    assert "N0 to N1" in profile.read_text()
    assert column(found["OUTPUT_PIPES"], "q_ls") == pytest.approx([50, 30])
    assert list(column(found["OUTPUT_PIPES"], "advice")) == [None, "not_in_run"]
    assert envelope(found)["chain_m"].max() == 1000


def test_a_pump_drawn_beside_its_tank_adds_no_water():
    pump = {"kind": "pump", "supply_ls": 30}
    beside = run("waterhammer", **chain([0, 10, 1000], [tank(2), pump, tank(60)]))
    at_tank = run("waterhammer", **chain([0, 10, 1000], [tank(2, supply_ls=30), {}, tank(60)]))
    assert column(beside["OUTPUT_PIPES"], "q_ls") == pytest.approx([30, 30])
    assert beside["HMAX_M"] == pytest.approx(at_tank["HMAX_M"])
    with pytest.raises(QgsProcessingException, match=r"feature 2.*needs a curve"):
        run("waterhammer", **chain([0, 500, 1000], [tank(2), pump, tank(60)]))


def test_a_vessel_takes_each_size_from_its_parameter_or_else_from_its_node():
    def highest_m(node, **parameters):
        main = chain([0, 1000], [source(50, **node), tank(60)])
        return run("waterhammer", **main, **parameters, REACHES=20)["HMAX_M"]

    expected = highest_m({}, VESSEL_AIR_M3=1, ORIFICE_MM=50)
    assert expected < highest_m({}, VESSEL_AIR_M3=1) - 5
    assert highest_m({"air_m3": 1}, ORIFICE_MM=50) == expected
    assert highest_m({"air_m3": 9, "orifice_mm": 50}, VESSEL_AIR_M3=1) == expected


def test_a_tank_inlet_is_throttled_to_its_inflow_and_closed_by_a_law():
    main = chain([0, 1000, 2000], [tank(200), tank(150), tank(100, inflow_ls=40)])
    found = run("waterhammer", **main, **FRICTIONLESS, EVENT=CLOSE, VALVE_LAW="0 100; 1 100; 1,5 0")
    assert column(found["OUTPUT_PIPES"], "q_ls") == pytest.approx([40, 40])
    rise_m = column(found["OUTPUT_PIPES"], "hmax_m") - [200, 150]
    assert rise_m == pytest.approx(1000 * 0.04 / area(400) / G, rel=1e-3)


def test_a_vessel_that_is_too_small_drains():
    found = run(
        "waterhammer", **chain([0, 1750], [source(116), tank(51)]), VESSEL_AIR_M3=3.5, VESSEL_M3=4.4
    )
    assert rows(found["OUTPUT_DEVICES"])[0]["status"] == "drained"


def test_a_run_that_ends_too_soon_says_so():
    main = chain([0, 1750], [source(116), tank(51)])
    assert "DURATION_S" in run("waterhammer", **main, VESSEL_AIR_M3=3.5, DURATION_S=10).warnings
    assert "DURATION_S" not in run("waterhammer", **main, VESSEL_AIR_M3=3.5).warnings


@pytest.mark.parametrize(
    ("name", "design", "event"),
    [
        ("pumped", "pumpedmain", STOP),
        ("well", "pumpedmain", TRIP),
        ("gravity", "gravitymain", CLOSE),
    ],
)
def test_a_designed_main_starts_from_its_design(name, design, event, tmp_path):
    town = town_inputs(name)
    main = run(design, **town)
    layers = {"PIPES": main["OUTPUT_PIPES"], "NODES": main["OUTPUT_NODES"], "DEM": town["DEM"]}
    files = {"OUTPUT_PROFILES": tmp_path / "profile.svg", "OUTPUT_CHART": tmp_path / "chart.svg"}
    found = run("waterhammer", **layers, **files, EVENT=event, DURATION_S=10, REACHES=60)
    flows = [column(done["OUTPUT_PIPES"], "q_ls") for done in (main, found)]
    assert flows[1] == pytest.approx(flows[0], rel=2e-3)
    steady_m = envelope(found)["head_m"].max()
    assert steady_m == pytest.approx(column(main["OUTPUT_PIPES"], "head_up_m").max(), abs=0.01)
    assert "wave speed" not in found.warnings and "steady head" not in found.warnings
    assert "Highest head" in files["OUTPUT_PROFILES"].read_text()


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize("design", ["pumpedmain", "gravitymain"])
def test_a_designed_branched_main_is_steady_until_its_event(design, seed, tmp_path):
    route = hill_route(seed, tmp_path, pumped=design == "pumpedmain")
    main = run(design, **route)
    layers = {**route, "PIPES": main["OUTPUT_PIPES"], "NODES": main["OUTPUT_NODES"]}
    valves = {"AIR_VALVES": main["OUTPUT_FITTINGS"]}
    along = envelope(run("waterhammer", **layers, **valves, EVENT=NOTHING, DURATION_S=10))
    assert (along["hmax_m"] - along["hmin_m"]).max() < 1e-3
    found = run("waterhammer", **layers, DURATION_S=10)
    flows = [column(done["OUTPUT_PIPES"], "q_ls") for done in (main, found)]
    assert flows[1] == pytest.approx(flows[0], rel=1e-3)


@pytest.mark.parametrize(
    ("design", "ends", "flows_ls", "doubt"),
    [
        (
            "pumpedmain",
            [source(40), source(40, level_m=42, survey_m=40), tank(95, survey_m=90)],
            [40, 40],
            "adds its flow",
        ),
        (
            "gravitymain",
            [source(20, level_m=61, survey_m=60), {"survey_m": 30}, tank(3, inflow_ls=12)],
            [12, 12],
            "not its inflow_ls",
        ),
    ],
)
def test_a_doubtful_source_is_taken_as_its_design_took_it(design, ends, flows_ls, doubt):
    drawn, still = chain([0, 1000, 2500], ends), {"EVENT": NOTHING, "DURATION_S": 1}
    assert doubt in run("waterhammer", **drawn, **still).warnings
    main = run(design, **drawn)
    found = run("waterhammer", PIPES=main["OUTPUT_PIPES"], NODES=main["OUTPUT_NODES"], **still)
    assert column(found["OUTPUT_PIPES"], "q_ls")[[0, -1]] == pytest.approx(flows_ls, rel=1e-3)
    assert "steady head" not in found.warnings and doubt not in found.warnings


def test_a_spring_that_feeds_only_taps_sets_the_level():
    main = chain([0, 1000], [source(20, level_m=60, survey_m=59), {"base_ls": 5}])
    found = run("waterhammer", **main, **FRICTIONLESS, EVENT=CLOSE)
    assert found["HMAX_M"] == pytest.approx(60 + 1000 * 0.005 / area(400) / G, abs=0.01)


@pytest.mark.parametrize("name", ["waterhammer", "sizevessel"])
def test_a_long_run_can_be_cancelled_while_it_follows_the_waves(name):
    class Impatient(Feedback):
        def setProgressText(self, text):
            if "waves" in text or "vessels" in text:
                self.cancel()

    main = chain([0, 1000], [source(50), tank(60)])
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(name, Impatient(), **main, REACHES=3000)


def test_a_main_with_no_pump_says_that_nothing_happens():
    found = run("waterhammer", **chain([0, 1000], [tank(50), tank(40)]))
    assert "nothing is operated" in found.warnings
    assert found["HMAX_M"] == pytest.approx(50, abs=1e-3)


@pytest.mark.parametrize(
    ("ends", "settings", "words"),
    [
        ([source(50), tank(60)], {"DURATION_S": 1e9}, "too long.*DURATION_S"),
        ([source(50), tank(60)], {"REACHES": 10**9}, "too long.*REACHES"),
        ([source(50), tank(60)], {"VESSEL_AIR_M3": 1e-9}, "too long.*raise VESSEL_AIR_M3"),
        ([source(50), tank(60)], {"VESSEL_AIR_M3": 0.001, "REACHES": 5}, "Raise REACHES"),
        ([source(50), tank(60)], {"EVENT": CLOSE, "VALVE_LAW": "0 100; fast"}, "VALVE_LAW"),
        ([source(50), {"base_ls": 50}], {}, "no tank or reservoir"),
        ([source(50, relief_m=20), tank(60)], {}, "feature 1.*relief_m"),
        ([source(50, tower_m2=1), tank(60)], {"VESSEL_AIR_M3": 1}, "both a vessel and a tower"),
        ([source(50, survey_m=90), tank(60)], {}, "cannot stay full"),
        ([tank(60), {}], {"EVENT": CLOSE}, "o valve can be operated"),
    ],
)
def test_refusals(ends, settings, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("waterhammer", **chain([0, 1000], ends), **settings)
