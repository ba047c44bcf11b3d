"""The stations of Ténès, Koudia and Zouireg, with their motors, buildings and vessels."""

import numpy as np
import pytest
from pytest import approx

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.pressure_pipes import PipeMaterial
from aep.aep_plugin.mains import fields as m
from aep.aep_plugin.mains.pumps import fields as p
from aep.aep_plugin.mains.pumps import station_fields as s
from aep.aep_plugin.mains.pumps.criteria import Way
from aep.aep_plugin.surge import fields as v
from aep.aep_plugin.surge.criteria import Event
from aep.aep_plugin.works import fields as w
from aep.tests.support.plain import Ground, along_x, drawn, perform, points_at

# Each row is a maker's duty point: model, m³/h, m, % and NPSH.
TENES_FIRST = [
    ("700-980 B", 6786.04, 134.75, 85.68, 7.93),
    ("400-665 A", 4525.17, 134.82, 88.33, 9.69),
    ("400-665 B", 3393.43, 134.78, 88.38, 8.03),
    ("400-705 A", 2715.11, 134.82, 85.02, 7.80),
]
TENES_RELAY = [
    ("600-1075 A", 6644.41, 169.77, 86.58, 7.62),
    ("500-1035 B", 4524.38, 177.11, 87.40, 5.44),
    ("500-1015 A", 3393.19, 177.10, 85.66, 4.65),
    ("400-705 A", 2714.96, 177.15, 84.00, 6.15),
]


def duty_points(rows, **same):
    columns = dict(zip(("model", "q_m3h", "h_m", "eff_pct", "npshr_m"), map(list, zip(*rows))))
    return drawn(**columns, **{name: [value] * len(rows) for name, value in same.items()})


def tenes(rows, static_m, head_m, level_m, pipework_m=4.5, **sizes):
    system = {"FLOW_M3H": 13_572.0, "STATIC_M": static_m, "MAIN_R": (head_m - static_m) / 3.77**2}
    hall = {"AISLE_M": 1.2, "WALL_GAP_M": 0.3, "PLINTH_M": 0.75, "PIPEWORK_M": pipework_m}
    values = {"CURVES": duty_points(rows, **sizes), "LEVEL_M": level_m, **system, **hall}
    return perform("pumpstation", values)


def test_tenes_first_station():
    found = tenes(TENES_FIRST, 113.04, 134.75, 8.3, set_len_m=4.35, set_wid_m=1.7, set_hgt_m=1.9)
    assert (found["CHOSEN_MODEL"], found["RUNNING"]) == ("400-665 A", 3)
    assert found["SHAFT_KW"] == approx(1870.38, rel=0.01) and found["MOTOR_KW"] == 2240
    assert found["SUMP_M3"] == approx(7923.6, rel=0.01)
    assert found["HALL_LENGTH_M"] == approx(14) and found["HALL_WIDTH_M"] == approx(10.45 - 1)
    # Running alone, a pump reaches the end of what is known of it, at 15 % more flow.
    axis_m = 8.3 + 10.33 - 0.24 - 0.5 - 9.69 * 1.15**2
    assert found["BUILDING"] == "block" and found["HIGHEST_AXIS_M"] == approx(axis_m, abs=0.05)
    assert found["PIT_M"] == approx(8.3 - found["HIGHEST_AXIS_M"] + 1.9 / 2 + 0.75)
    assert found["HALL_HEIGHT_M"] == 5.4  # This is the standard height above 5.24 m.


def test_tenes_relay():
    found = tenes(
        TENES_RELAY, 175.04, 177.08, 121.34, set_len_m=5.22, set_wid_m=3.42, set_hgt_m=2.16
    )
    assert (found["CHOSEN_MODEL"], found["RUNNING"]) == ("500-1035 B", 3)
    assert found["SHAFT_KW"] == approx(2491.9, rel=0.01) and found["MOTOR_KW"] == 2800
    assert found["HALL_LENGTH_M"] == approx(4 * 3.42 + 3 * 1.2 + 2 * 0.3 + 3)
    assert found["HALL_WIDTH_M"] == approx(11.32 - 1) and found["PIT_M"] == approx(4.26)
    assert found["HIGHEST_AXIS_M"] - 121.34 == approx(10.16 - 5.44 - 0.5 - 0.25, abs=0.15)


@pytest.mark.parametrize(
    ("way", "shaft_kw", "motor_kw"),
    [(Way.THROTTLE, 107.5, 160), (Way.TRIM, 88.79, 110), (Way.SPEED, 89.38, 110)],
)
def test_koudia(way, shaft_kw, motor_kw):
    curve = drawn(
        q_m3h=[0, 170, 212, 263, 349, 419.83, 505, 572, 620, 646, 660],
        h_m=[82, 81.5, 80.5, 78.8, 76.3, None, 65.2, 57.56, 51.5, 46.2, 40.2],
        eff_pct=[None, 60, 65, 70, 75, 76.3, 75, 70, 65, 60, 56],
    )
    main = {"FLOW_M3H": 419.83, "STATIC_M": 53.5, "LENGTH_M": 1750.0, "DIAM_MM": 400.0}
    losses = {"ROUGH_MM": 1.0, "MINOR_PCT": 15.0}
    found = perform("pumpstation", {"CURVES": curve, "ADJUSTMENT": way, **main, **losses})
    assert found["SHAFT_KW"] == approx(shaft_kw, rel=0.01) and found["MOTOR_KW"] == motor_kw


ZOUIREG = [("E6S64", 43.2, 144, 73.3), ("E6S50", 21.744, 119, 64.3)]


def borehole(curves, flow_ls, static_m, head_m, level_m, ground_m, **more):
    system = {"FLOW_M3H": 3.6 * flow_ls, "STATIC_M": static_m, "LEVEL_M": level_m}
    system |= {"GROUND_M": ground_m, "MAIN_R": (head_m - static_m) / (flow_ls / 1000) ** 2}
    return perform("pumpstation", {"CURVES": curves, **system, **more})


@pytest.mark.parametrize(
    ("well", "model", "shaft_kw", "motor_kw"),
    [
        ((12, 108.76, 143.77, 890.79, 980.74), "E6S64", 23, 26),
        ((6, 110.75, 115.5, 888.8, 973.8), "E6S50", 11, 13),
    ],
)
def test_zouireg(well, model, shaft_kw, motor_kw):
    found = borehole(duty_points(ZOUIREG), *well, ADJUSTMENT=Way.THROTTLE)
    assert (found["CHOSEN_MODEL"], found["BUILDING"], found["VIOLATIONS"]) == (model, "borehole", 0)
    assert found["SHAFT_KW"] == approx(shaft_kw, rel=0.01) and found["MOTOR_KW"] == motor_kw
    assert found["OUTPUT_STATION"][s.RISER_M] == approx([well[4] - well[3] + 2])


@pytest.mark.parametrize(
    ("detail", "status"), [({"submerged": 0}, "not_submersible"), ({"body_mm": 150}, "too_wide")]
)
def test_a_pump_must_suit_its_borehole(detail, status):
    found = borehole(duty_points(ZOUIREG[:1], **detail), 12, 109, 143.8, 890, 980, CASING_MM=152.0)
    assert found["OUTPUT_RANKING"][f.STATUS][0] == status


def test_the_riser_adds_its_loss():
    found = borehole(None, 12, 109, 120, 890, 980, RISER_LOSS=True, ADJUSTMENT=Way.SPEED)
    speed = 0.012 / (np.pi / 4 * 0.08**2)
    riser_m = 1.1 * 0.0221 * 92 / 0.08 * speed**2 / 19.62  # Moody's factor is 0.0221.
    assert found["OUTPUT_RANKING"][f.HMT_M][0] == approx(120 + riser_m, abs=0.2)


def handed_on(found):
    return {name: found[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}


@pytest.fixture(scope="module")
def chain():
    """These are the two lifts of Ténès, on even slopes."""
    ground = Ground((0, 8.3), (6369.88, 118), (7530, 292))
    pipes = along_x(0, 6369.88, 7530, fix_dn=[1400, 1600])
    nodes = points_at(
        *(0, 6369.88, 7530),
        node_id=["SP", "SR", "R"],
        kind=["source", "tank", "tank"],
        level_m=[8.3, 121.34, 296.38],
        supply_ls=[3770, 3770, None],
    )
    main = perform("pumpedmain", {"PIPES": pipes, "NODES": nodes, "DEM": ground})
    layers = {**handed_on(main), "DEM": ground}
    return layers, perform(
        "sizevessel", {**layers, "STANDARD_SHELLS": True, "CHECK_STEP": False, "REACHES": 80}
    )


def test_each_station_gets_the_least_vessel_that_protects_its_own_main(chain):
    layers, found = chain
    vessels = found["OUTPUT_VESSELS"]
    assert list(vessels[f.NODE_ID]) == ["SP", "SR"] and found["VIOLATIONS"] == 0
    assert vessels[v.VESSEL_M3][1] < vessels[v.VESSEL_M3][0] / 3
    held_m3 = np.pi / 4 * vessels[v.SHELL_D_M] ** 2 * vessels[v.SHELL_H_M] * vessels[v.SHELLS]
    assert held_m3 == approx(vessels[v.VESSEL_M3]) and (vessels[v.SHELL_M3] % 1 == 0).all()
    again = {**layers, "SETTINGS": found["OUTPUT_SETTINGS"]}
    for event in (Event.STOP, Event.START):
        assert perform("waterhammer", {**again, "EVENT": event})["VIOLATIONS"] == 0
    for less in ([0.85, 1, 1], [1, 0.85, 1]):
        sizes = {field: np.append(vessels[field], np.nan) for field in (v.AIR_M3, v.ORIFICE_MM)}
        nodes = layers["NODES"] | sizes | {v.AIR_M3: sizes[v.AIR_M3] * less}
        assert perform("waterhammer", {**layers, "NODES": nodes, "REACHES": 100})["VIOLATIONS"] > 0


def test_a_station_is_billed_item_by_item(chain):
    layers, vessels = chain
    curves = duty_points(TENES_RELAY[1:2], price=400_000)
    station = perform("pumpstation", {**layers, "STATION": "SR", "CURVES": curves})
    values = {**layers, "NODES": station["OUTPUT_NODES"], "SETTINGS": vessels["OUTPUT_SETTINGS"]}
    bill = perform("quantities", {**values, "ITEMISE_STATIONS": True})["OUTPUT"]

    def total(item, field=w.QUANTITY):
        return bill[field][bill[w.ITEM] == item].sum()

    floor_m2 = station["HALL_LENGTH_M"] * station["HALL_WIDTH_M"]
    assert total("pump_set", w.AMOUNT) == 4 * 400_000 and total("crane") == 1
    assert total("hall") == approx(floor_m2 * station["HALL_HEIGHT_M"], abs=0.01)
    assert total("pit") == approx(floor_m2 * station["PIT_M"], abs=0.01)
    assert total("vessel") == vessels["OUTPUT_VESSELS"][v.SHELLS].sum()
    assert np.isfinite(bill[w.AMOUNT][bill[w.ITEM] != "station"]).all()
    assert station["OUTPUT_RANKING"][p.MODEL][0] == "500-1035 B"


def test_valves_are_placed_and_sized_and_the_relief_valve_holds_the_surge():
    ground = Ground((0, 200), (1500, 150), (2000, 180), (2500, 130), (7000, 103))
    ends = {"level_m": [200, 106], "inflow_ls": [None, 150], "kind": ["reservoir", "tank"]}
    values = {"PIPES": along_x(0, 7000), "NODES": points_at(0, 7000, **ends), "DEM": ground}
    options = {"LINE_VALVE_M": 2000.0, "RELIEF_VALVES": True, "PIPE_MATERIAL": PipeMaterial.PVC}
    main = perform("gravitymain", {**values, **options})
    fittings = main["OUTPUT_FITTINGS"]
    kind, x = fittings[m.FITTING], np.array([point.x for point in fittings.shapes])
    gaps_m = np.diff([0, *x[kind == "line_valve"], 7000])
    assert len(gaps_m) == 4 and gaps_m.max() <= 2000 + 1e-6

    (air,), (relief,) = (np.flatnonzero(kind == each) for each in ("air_valve", "relief_valve"))
    bore_m = fittings[f.DIAM_MM][air] / 1000
    draining = np.pi / 4 * bore_m**2 * np.sqrt(2 * 9.81 * bore_m * 0.1 / 0.02)
    assert fittings[m.AIR_LS][air] == approx(1000 * draining, rel=0.01)
    assert 20 < draining / (np.pi / 4 * (fittings[m.VALVE_DN][air] / 1000) ** 2) <= 115

    shut = {**handed_on(main), "DEM": ground, "EVENT": Event.CLOSE, "VALVE_TIME_S": 30.0}
    shut |= {"SURGE_ALLOWANCE_PCT": 20.0, "REACHES": 40, "CHECK_STEP": False}
    assert "over_class" in perform("waterhammer", shut)["OUTPUT_ENVELOPE"][f.STATUS]
    guarded = perform("waterhammer", {**shut, "AIR_VALVES": fittings})
    assert x[relief] == approx(7000) and "over_class" not in guarded["OUTPUT_ENVELOPE"][f.STATUS]


def test_iron_crosses_a_valley_too_deep_for_polyethylene():
    ground = Ground((0, 500), (1500, 180), (3000, 470))
    ends = {"level_m": [500, 472], "inflow_ls": [None, 8], "kind": ["reservoir", "tank"]}
    values = {"PIPES": along_x(0, 3000), "NODES": points_at(0, 3000, **ends), "DEM": ground}
    assert perform("gravitymain", values)["VIOLATIONS"] > 0
    main = perform("gravitymain", {**values, "IRON_IF_NEEDED": True})
    pipes = main["OUTPUT_PIPES"]
    assert main["VIOLATIONS"] == 0 and set(pipes[f.MATERIAL]) == {"PE100", "ductile iron"}
    assert (pipes[m.SERVICE_M] <= pipes[f.PN_BAR] * 1e5 / 9810 + 0.01).all()


def test_a_submersible_pump_has_no_suction_pipe_and_no_loss_in_one():
    typical = {"TYPICAL_FITTINGS": True, "ADJUSTMENT": Way.SPEED, "DUTY_PUMPS": 1}
    well, dry = (borehole(None, 12, 109, 120, 890, ground_m, **typical) for ground_m in (980, 892))
    is_suction = np.array([side.startswith("suction") for side in dry["OUTPUT_LOSSES"][p.SIDE]])
    assert list(well["OUTPUT_LOSSES"][p.SIDE]) == list(dry["OUTPUT_LOSSES"][p.SIDE][~is_suction])
    delivery_m = dry["OUTPUT_LOSSES"][f.HLOSS_M][~is_suction].sum()
    assert well["OUTPUT_RANKING"][f.HMT_M][0] == approx(120 + delivery_m, abs=0.01)
    assert np.isnan(well["OUTPUT_STATION"][s.SUCTION_DN][0]) and is_suction.any()


def test_pumps_that_draw_from_a_tower_stand_on_the_ground():
    found = borehole(None, 12, 30, 35, level_m=205, ground_m=197)
    assert found["OUTPUT_STATION"][s.PUMP_Z_M] == approx([197.5])


def test_a_slowed_motor_is_rated_for_its_torque():
    found = borehole(None, 52.8, 74.2, 116.5, 135, 134, ADJUSTMENT=Way.SPEED)
    ways = found["OUTPUT_WAYS"]
    (speed,) = ways[p.RATIO][ways[f.CHOSEN] == 1]
    assert speed < 0.85 and found["MOTOR_KW"] * speed >= 1.1 * found["SHAFT_KW"]
