"""Pumps from published studies and from closed forms."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from aep.tests.mains import oracles
from aep.tests.mains.routes import along, catalogue, design, one_main, rising_main, tree
from aep.tests.mains.test_worked_mains import koudia, zouireg_wells
from aep.tests.support.layers import by, column, rows, table
from aep.tests.support.running import run

KOUDIA_Q = [0.0, 170, 212, 263, 349, 505, 572, 620, 646, 660]
KOUDIA_H = [82, 81.5, 80.5, 78.8, 76.3, 65.2, 57.56, 51.5, 46.2, 40.2]
KOUDIA_MAIN = {"FLOW_M3H": 419.83, "STATIC_M": 53.5, "LENGTH_M": 1750, "DIAM_MM": 400}
KOUDIA_MAIN |= {"ROUGH_MM": 1, "MINOR_PCT": 15}
# H = 60 - 20 (Q/100)², with its best efficiency of 80 % at 100 m³/h.
Q = np.arange(0.0, 151, 5)
PARABOLA = {"q_m3h": Q, "h_m": 60 - 20 * (Q / 100) ** 2, "eff_pct": 80 * Q / 100 * (2 - Q / 100)}


def koudia_pump(order=slice(None)):
    return table(q_m3h=np.array(KOUDIA_Q)[order], h_m=np.array(KOUDIA_H)[order], rpm=[1450.0] * 10)


def parabola(curve=None, **parameters):
    """On the system H = 30 + 10 (Q/100)², which it meets at 100 m³/h and 40 m."""
    system = {"STATIC_M": 30, "MAIN_R": 10 * 36**2, "FLOW_M3H": 90, "DUTY_PUMPS": 1, "IN_SERIES": 1}
    return run("pumpstation", CURVES=table(**PARABOLA | (curve or {})), **system | parameters)


def check_koudia(found):
    ways = by(found["OUTPUT_WAYS"], "way")
    assert (found["DUTY_M3H"], found["DUTY_HEAD_M"]) == pytest.approx((531.7, 62.4), rel=0.01)
    assert ways["trim"]["ratio"] == pytest.approx(0.936, rel=0.01)
    assert ways["speed"]["rpm"] == pytest.approx(1338, rel=0.01)
    assert ways["speed"]["hmt_m"] == pytest.approx(59.22, rel=0.01)


@pytest.mark.parametrize("order", [slice(None), [3, 9, 0, 5, 1, 8, 2, 7, 4, 6]])
def test_koudia_with_its_points_in_any_order(order):
    check_koudia(run("pumpstation", CURVES=koudia_pump(order), **KOUDIA_MAIN))


def test_koudia_on_its_designed_main():
    main = koudia()
    check_koudia(
        run(
            "pumpstation",
            CURVES=koudia_pump(),
            PIPES=main["OUTPUT_PIPES"],
            NODES=main["OUTPUT_NODES"],
        )
    )


def test_tenes():
    curve = table(
        q_m3h=[0, 600, 1100, 1800, 2400, 3000, 3600, 4200, 4800, 5400],
        h_m=[172, 170, 168, 167, 162, 158, 152, 140, 128, 100],
    )
    main = {"STATIC_M": 113.04, "LENGTH_M": 6369.88, "DIAM_MM": 1400, "ROUGH_MM": 0.4}
    found = run("pumpstation", CURVES=curve, FLOW_M3H=13_572, **main)
    assert column(found["OUTPUT_DUTY"], "each_m3h") == pytest.approx([5101, 4893, 4458], rel=0.01)
    assert found["BUILDING"] == "block"


def test_honaine():
    flow = np.linspace(0, 1, 11)
    curve = table(q_m3h=3600 * flow, h_m=81.6 - 8.8 * flow**2)
    system = {"STATIC_M": 64, "BRANCH_R": 49.72, "MAIN_R": 0.12, "SEA_WATER": True}
    found = run("pumpstation", CURVES=curve, FLOW_M3H=17_985, DUTY_PUMPS=10, IN_SERIES=1, **system)
    duty = by(found["OUTPUT_DUTY"], "running")
    assert [duty[n]["q_m3h"] for n in (6, 8, 10)] == pytest.approx(
        [11_431, 14_850, 17_985], rel=2e-3
    )
    water_kw = 1.025 * 9.81 * duty[6]["q_m3h"] / 3600 * duty[6]["hmt_m"]
    assert duty[6]["drawn_kw"] == pytest.approx(water_kw / 0.75)


def test_the_four_ways_match_their_closed_forms():
    found = parabola(DRIVE_EFFICIENCY_PCT=100)
    ways = by(found["OUTPUT_WAYS"], "way")
    trimmed_from = max(np.roots([20, 38.1 / 0.9, -60]))
    speed = np.sqrt((38.1 + 20 * 0.81) / 60)
    # The head given, and the similar flow in hundreds of m³/h.
    expected = {
        "hours": (40, 1),
        "throttle": (43.8, 0.9),
        "trim": (38.1, trimmed_from),
        "speed": (38.1, 0.9 / speed),
    }
    for way, (head_m, like) in expected.items():
        energy_kwh = 9.81 * 90 / 3600 * head_m / (0.8 * like * (2 - like)) * 20 * 365
        assert ways[way]["energy_kwh"] == pytest.approx(energy_kwh, rel=1e-3)
    assert ways["hours"]["hours"] == pytest.approx(18, rel=1e-4)
    assert ways["throttle"]["valve_m"] == pytest.approx(5.7, rel=1e-3)
    assert ways["trim"]["ratio"] == pytest.approx(np.sqrt(0.9 / trimmed_from), rel=1e-4)
    assert ways["speed"]["ratio"] == pytest.approx(speed, rel=1e-4)


def test_pumps_go_in_series_where_one_cannot_reach():
    found = parabola(STATIC_M=70, IN_SERIES=0)
    assert rows(found["OUTPUT_RANKING"])[0]["series"] == 2
    assert (found["DUTY_M3H"], found["DUTY_HEAD_M"]) == pytest.approx((100, 80), rel=1e-4)


def test_a_tank_out_of_reach_says_how_many_in_series():
    with pytest.raises(QgsProcessingException, match=r"no pump reaches.*IN_SERIES to 3"):
        parabola(STATIC_M=130)


def test_too_little_flow_is_flagged():
    found = parabola(FLOW_M3H=120)
    assert found["VIOLATIONS"] == 1
    assert "short_flow" in found.warnings


def test_limits_rule_out_ways():
    ways = by(parabola(FLOW_M3H=45, YIELD_M3H=50, MIN_SPEED_PCT=80)["OUTPUT_WAYS"], "way")
    assert [row["status"] for row in ways.values()] == [
        "over_yield,excess_flow",
        "ok",
        "over_trim",
        "too_slow",
    ]
    assert ways["throttle"]["chosen"]


@pytest.mark.parametrize(("static_m", "status"), [(45, "ok"), (52, "no_start")])
def test_a_hump_gives_the_stable_duty(static_m, status):
    found = parabola({"h_m": 55 - 5 * (Q / 50 - 1) ** 2}, STATIC_M=static_m, MAIN_R=0, FLOW_M3H=80)
    assert found["DUTY_M3H"] == pytest.approx(50 * (1 + np.sqrt((55 - static_m) / 5)), rel=1e-3)
    best = rows(found["OUTPUT_RANKING"])[0]
    assert best["status"] == status
    assert "hump" in best["advice"]


def test_npsh_at_altitude_with_a_suction_loss():
    fittings = table(side=["suction"], fitting=["strainer"], k=[2.0], diam_mm=[150.0])
    given = {
        "FLOW_M3H": 80,
        "ADJUSTMENT": 1,
        "LEVEL_M": 2000,
        "TEMPERATURE_C": 30,
        "FITTINGS": fittings,
    }
    found = parabola({"npshr_m": np.full(len(Q), 3.0)}, **given, AXIS_M=2003)
    loss_m = 2 * (80 / 3600 / (np.pi / 4 * 0.15**2)) ** 2 / 19.62
    assert found["NPSH_SPARE_M"] == pytest.approx((79_495 - 4247) / 9810 - 3 - loss_m - 3, abs=2e-3)
    assert found["VIOLATIONS"] == 0
    too_high = parabola({"npshr_m": np.full(len(Q), 3.0)}, **given, AXIS_M=2004.2)
    assert "cavitation" in too_high.warnings


def test_losses_are_listed_fitting_by_fitting():
    names = ["entry", "bend", "expansion", "gate", "butterfly", "check", "mitre", "tee_join_run"]
    fittings = table(
        side=["refoulement"] * 8,
        fitting=names,
        count=[1, 2, 1, 1, 1, 1, 1, 1],
        setting=[None, 90, 1400, 0.5, 40, 40, 45, 0.4],
        diam_mm=[600.0] * 8,
    )
    losses = parabola(FITTINGS=fittings)["OUTPUT_LOSSES"]
    k = np.array([0.5, 0.2943, 0.670, 2.06, 11, 6.6, 0.24, 0.3])
    assert column(losses, "k") == pytest.approx(k, rel=2e-3)
    head_m = (90 / 3600 / (np.pi / 4 * 0.36)) ** 2 / 19.62
    assert column(losses, "hloss_m") == pytest.approx(
        k * column(losses, "count") * head_m, rel=2e-3
    )


def test_specific_speed_sump_and_hall():
    details = {"rpm": 2900, "eyes": 2, "stages": 2, "set_len_m": 2, "set_wid_m": 0.8}
    curve = {name: np.full(len(Q), float(value)) for name, value in details.items()}
    found = parabola(curve, SUMP_TIME_MIN=20)
    best = rows(found["OUTPUT_RANKING"])[0]
    assert best["ns"] == pytest.approx(2900 * np.sqrt(50 / 3600) / 20**0.75)
    assert best["impeller"] == "radial"
    assert found["SUMP_M3"] == pytest.approx((7.5 + 15) * (1 + 0.1 / 3))
    assert found["HALL_LENGTH_M"] == pytest.approx(2 * 0.8 + 3 * 1 + 3)


def test_the_model_that_suits_the_duty_ranks_first():
    models = {"small": 0.5, "right": 1.0, "large": 2.0}
    curves = table(
        model=[name if q == 0 else None for name in models for q in Q],
        q_m3h=np.concatenate([Q * scale for scale in models.values()]),
        **{name: np.tile(PARABOLA[name], 3) for name in ("h_m", "eff_pct")},
    )
    found = run("pumpstation", CURVES=curves, FLOW_M3H=100, STATIC_M=40)
    ranked = [(row["model"], row["parallel"]) for row in rows(found["OUTPUT_RANKING"])]
    assert ranked[:2] == [("right", 1), ("small", 2)]


def test_no_pump_wins_by_being_throttled_to_its_best_point():
    best, *others = rows(run("pumpstation", FLOW_M3H=63.6, STATIC_M=24.8)["OUTPUT_RANKING"])
    water_kw = 9.81 * 63.6 / 3600 * 24.8
    assert best["drawn_kw"] < water_kw / 0.6 and others


@pytest.mark.parametrize(("flow_ls", "lift_m"), [(2, 250), (40, 25), (900, 110)])
def test_generic_pumps_serve_ordinary_mains(tmp_path, flow_ls, lift_m):
    main = design("pumpedmain", **rising_main(flow_ls, 2000, lift_m))
    layers = {"PIPES": main["OUTPUT_PIPES"], "NODES": main["OUTPUT_NODES"]}
    found = run("pumpstation", **layers, TYPICAL_FITTINGS=True)
    assert found["VIOLATIONS"] == 0
    assert rows(found["OUTPUT_RANKING"])[0]["drawn_kw"] < 1.7 * main.nodes["start"]["drawn_kw"]
    assert "generic" in found.warnings


def station_of(main, **parameters):
    layers = {"PIPES": main["OUTPUT_PIPES"], "NODES": main["OUTPUT_NODES"]}
    return run("pumpstation", CURVES=table(**PARABOLA), **layers, DUTY_PUMPS=1, **parameters)


def test_a_crest_above_the_tank_sets_the_system_curve(tmp_path):
    well = {"kind": "source", "level_m": 100.0, "supply_ls": 25.0}
    nodes = {"well": ((0, 0), well), "tank": ((3000, 0), {"level_m": 72.0})}
    dem = along(tmp_path, [0, 500, 3000], [100, 130, 70])
    route = tree(nodes, [("well", "tank")])
    found = station_of(design("pumpedmain", **route, DEM=dem, CATALOGUE=catalogue({150: 41})))
    loss_m = oracles.gradient(found["DUTY_M3H"] / 3.6, 150) * np.hypot(500, 30)
    assert found["DUTY_HEAD_M"] == pytest.approx(30 + loss_m, abs=0.02)


def test_the_higher_of_two_tanks_sets_the_system_curve():
    nodes = {
        "well": ((0, 0), {"kind": "source", "level_m": 100.0, "supply_ls": 25.0, "survey_m": 99.0}),
        "low": ((500, 0), {"level_m": 110.0, "inflow_ls": 20.0, "survey_m": 99.0}),
        "high": ((0, 800), {"level_m": 135.0, "survey_m": 99.0}),
    }
    route = tree(nodes, [("well", "low"), ("well", "high")])
    found = station_of(design("pumpedmain", **route, CATALOGUE=catalogue({150: 41})))
    loss_m = oracles.gradient(found["DUTY_M3H"] / 3.6 / 5, 150) * 800
    assert found["DUTY_HEAD_M"] == pytest.approx(35 + loss_m, abs=0.01)


def test_more_flow_must_stay_within_the_class_of_the_main():
    sizes = catalogue({150: 41}, pn_bar=[3.7])
    found = station_of(design("pumpedmain", **rising_main(23, 1800, 12), CATALOGUE=sizes))
    ways = by(found["OUTPUT_WAYS"], "way")
    assert ways["hours"]["hmt_m"] + 1 > 3.7 * 10.194
    assert (ways["hours"]["status"], ways["throttle"]["status"]) == ("over_class", "ok")


@pytest.mark.parametrize(
    ("header", "scales"),
    [
        ("Débit (m³/h);HMT (mCE);Rendement (%);NPSH requis (m)", (1, 1, 1, 1)),
        ("Q [l/s];H [m];η;NPSH", (1 / 3.6, 1, 0.01, 1)),
        ("Q (m3/s);Hauteur manométrique (m);Rdt %;NPSHr", (1 / 3600, 1, 1, 1)),
        ("Flow (gpm);Head (ft);Efficiency;NPSHr (ft)", (4.402868, 1 / 0.3048, 1, 1 / 0.3048)),
    ],
)
def test_curves_as_makers_print_them(tmp_path, header, scales):
    points = np.column_stack([*PARABOLA.values(), 2 + Q / 100])
    lines = [";".join(map(str, row)).replace(".", ",") for row in points[::-1] * scales]
    (tmp_path / "pump.csv").write_text("\n".join(["Pompe X", header, *lines]), "utf-8")
    found = run("pumpstation", CURVES=tmp_path / "pump.csv", FLOW_M3H=100, STATIC_M=40)
    duty = rows(found["OUTPUT_DUTY"])[0]
    assert [duty[n] for n in ("q_m3h", "eff_pct", "npshr_m")] == pytest.approx([100, 80, 3], 1e-4)


def test_the_impellers_of_one_model_are_kept_apart():
    curves = {"q_m3h": [0, 50, 100, 0.1, 45, 90], "h_m": [60, 55, 40, 48, 44, 32]}
    duty = {"FLOW_M3H": 45, "STATIC_M": 44}
    found = run("pumpstation", CURVES=table(**curves, wheel_mm=[200] * 3 + [180] * 3), **duty)
    assert found["CHOSEN_MODEL"] == "Pump (180 mm)"
    assert "rises again" in run("pumpstation", CURVES=table(**curves), **duty).warnings


def test_a_well_sees_the_flow_of_the_others():
    field = zouireg_wells()
    layers = {"PIPES": field["OUTPUT_PIPES"], "NODES": field["OUTPUT_NODES"]}
    found = run("pumpstation", **layers, STATION="Z2", ADJUSTMENT=3)
    assert rows(found["OUTPUT_RANKING"])[0]["hmt_m"] == pytest.approx(156.04, rel=2e-3)
    with pytest.raises(QgsProcessingException, match="STATION to one of: Z1, Z2, Z3"):
        run("pumpstation", **layers)


@pytest.mark.parametrize(
    ("curve", "message"),
    [
        ({"q_m3h": [0, 50], "h_m": [60, 50]}, "three flows"),
        ({"q_m3h": [0, 50, 50, 90], "h_m": [60, 50, 48, 30]}, "two different values"),
        ({"q_m3h": [0, 50, 90], "h_m": [30, 50, 60]}, "never falls"),
        ({"q_m3h": [0, 50, 90], "head": [60, 50, 30]}, "rename that column h_m"),
        ({"q": [0, 50, 90], "h_m": [60, 50, 30]}, "rename that column q_m3h"),
    ],
)
def test_bad_curves_say_what_to_change(curve, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("pumpstation", CURVES=table(**curve), FLOW_M3H=50, STATIC_M=40)


def test_a_borehole_gets_one_pump_that_keeps_to_its_yield():
    well = {"kind": "source", "survey_m": 130.0, "level_m": 100.0, "supply_ls": 22.0}
    main = design("pumpedmain", **one_main(100, well, {"survey_m": 134.0, "level_m": 136.0}))
    layers = {"PIPES": main["OUTPUT_PIPES"], "NODES": main["OUTPUT_NODES"]}
    found = run("pumpstation", CURVES=table(**PARABOLA), **layers)
    assert (found["BUILDING"], found["RUNNING"], found["SUMP_M3"]) == ("borehole", 1, None)
    assert rows(found["OUTPUT_RANKING"])[0]["q_m3h"] == pytest.approx(22 * 3.6)
    assert "over_yield" in by(found["OUTPUT_WAYS"], "way")["hours"]["status"]


def test_the_yield_caps_the_flow():
    found = parabola(YIELD_M3H=80)
    assert rows(found["OUTPUT_RANKING"])[0]["q_m3h"] == pytest.approx(80)
    assert "yields less than the 90 m³/h wanted" in found.warnings


def test_an_npsh_of_zero_is_not_believed():
    found = parabola({"npshr_m": 0 * Q})
    assert found["HIGHEST_AXIS_M"] is None
    assert "cavitation is not checked" in found.warnings
