"""Against closed forms, worked and measured cases, and outside models."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp

from aep.tests.support.layers import by, column, lines, points
from aep.tests.support.running import run
from aep.tests.support.surge import (
    AIR_M,
    CLOSE,
    FOOT,
    FRICTIONLESS,
    OPEN,
    START,
    TRIP,
    G,
    area,
    chain,
    envelope,
    rigid_column,
    rthym_valve,
    series,
    source,
    tank,
)

KOUDIA = {"VESSEL_AIR_M3": 3.5, "COVER_M": 0, "VESSEL_WATER_M": 3, "DURATION_S": 70}


def koudia():
    ends = [source(116.62), tank(61.5 - AIR_M, survey_m=45)]
    return chain([0, 1750], ends, wave_ms=1075.1, rough_mm=1, minor_pct=17.6, fixlen_m=1750)


def test_joukowsky_after_a_stop_with_the_wave_speed_of_the_wall():
    main = chain([0, 1750], [source(116.62), tank(200)], wave_ms=None, material="acier", wall_mm=5)
    found = run("waterhammer", **main, **FRICTIONLESS)
    assert column(found["OUTPUT_PIPES"], "celer_ms") == pytest.approx(1075.1, abs=0.05)
    swing = found["HMAX_M"] - 200, 200 - found["HMIN_M"], found["JOUKOWSKY_M"]
    assert swing == pytest.approx([101.7] * 3, rel=2e-4)
    time_s, head_m = series(found, "head_m", "N0")
    assert time_s[np.argmax(head_m > 250)] == pytest.approx(2 * 1750 / 1075.1, abs=0.02)


def test_the_wave_speed_of_a_buried_pipe():
    wall = {"diam_mm": 1360, "wall_mm": 35, "material": "steel", "wave_ms": None}
    main = chain([0, 1000], [source(1000), tank(200)], **wall)
    found = run("waterhammer", **main, BURIED=True, BULK_GPA=2.07, DURATION_S=1)
    assert column(found["OUTPUT_PIPES"], "celer_ms") == pytest.approx(1235.3, abs=0.05)


def test_viberts_first_estimate():
    main = chain([0, 1750], [source(116.62), tank(58.5 - AIR_M)], fixlen_m=1750)
    vessel = {"VESSEL_AIR_M3": 0.006194 * 1750 * area(400), "VESSEL_WATER_M": 1}
    found = run("waterhammer", **main, **FRICTIONLESS, **vessel, DURATION_S=1)
    swing = np.array([found["VIBERT_HMIN_M"], found["VIBERT_HMAX_M"]]) + AIR_M
    assert swing == pytest.approx([0.6345 * 58.5, 100], rel=1e-3)


def test_a_slow_closure_follows_allievi():
    main = chain([0, 1000], [tank(100), {"base_ls": 200}])
    found = run("waterhammer", **main, **FRICTIONLESS, EVENT=CLOSE, VALVE_TIME_S=8, COVER_M=0)
    time_s, head_m = series(found, "head_m", "N1")
    rho, earlier, carried = 1000 * 0.2 / area(400) / (2 * G * 100), 1.0, 1.0
    for phase in range(1, 5):  # ζ² + ζ'² - 2 = 2 ρ (τ' ζ' - τ ζ), every 2 L / a
        opening = 1 - phase / 4
        earlier = -rho * opening + np.sqrt(
            (rho * opening) ** 2 + 2 - earlier**2 + 2 * rho * carried
        )
        carried = opening * earlier
        assert np.interp(2 * phase, time_s, head_m) == pytest.approx(100 * earlier**2, rel=1e-4)


def test_a_wave_parts_at_a_fork_by_the_areas():
    paths = [[(0, 0), (1000, 0)], [(1000, 0), (4000, 0)], [(1000, 0), (1000, 3000)]]
    pipes = lines(paths, diam_mm=[200, 300, 150], wave_ms=[1000, 1200, 400])
    nodes = points(
        [(0, 0), (1000, 0), (4000, 0), (1000, 3000)],
        survey_m=[0] * 4,
        level_m=[None, None, 150, None],
        base_ls=[20, None, None, None],
    )
    found = run("waterhammer", PIPES=pipes, NODES=nodes, EVENT=CLOSE, DURATION_S=2, **FRICTIONLESS)
    admittance = G * area(np.array([200, 300, 150])) / [1000, 1200, 400]
    rise = 0.02 / admittance[0] * np.array([1, *[2 * admittance[0] / admittance.sum()] * 2])
    assert column(found["OUTPUT_PIPES"], "hmax_m") - 150 == pytest.approx(rise, rel=1e-3)


def test_koudia_vessel():
    found = run("waterhammer", **koudia(), **KOUDIA, AIR_EXPONENT=1.4, ORIFICE_MM=100)
    time_s, air_m3 = series(found, "air_m3", "N0")
    along = envelope(found)
    assert along["head_m"][0] - along["head_m"][-1] == pytest.approx(5.71, abs=0.01)
    figures = found["MAX_AIR_M3"], time_s[air_m3.argmax()], along["hmin_m"][0] + AIR_M
    assert figures == pytest.approx((4.57, 15.5, 47.2), rel=0.01)


@pytest.mark.parametrize("orifice_mm", [0, 100])
def test_a_vessel_against_a_rigid_column(orifice_mm):
    found = run("waterhammer", **koudia(), **KOUDIA, ORIFICE_MM=orifice_mm)
    throttle = orifice_mm and 1.87 / (2 * G * area(orifice_mm) ** 2)

    def head(volume, flow):
        return 64.21 * (3.5 / (3.5 + volume)) ** 1.2 + 3 + throttle * np.minimum(flow, 0) ** 2

    _, volume, head_m = rigid_column(1750, 400, 0.11662, 5.71, 61.5, head, 70)
    (vessel,) = by(found["OUTPUT_DEVICES"], "device").values()
    ours = [
        vessel["airmax_m3"],
        vessel["airmin_m3"],
        vessel["hmin_m"] + AIR_M,
        vessel["hmax_m"] + AIR_M,
    ]
    theirs = [3.5 + volume.max(), 3.5 + volume.min(), head_m.min(), head_m.max()]
    assert ours == pytest.approx(theirs, rel=0.02)


def test_a_vessel_without_loss_follows_vibert():
    main = chain([0, 500], [source(100), tank(50)])
    found = run("waterhammer", **main, **FRICTIONLESS, VESSEL_AIR_M3=2, AIR_EXPONENT=1)
    swing = np.array([found["HMIN_M"], found["HMAX_M"]]) - 50
    vibert = np.array([found["VIBERT_HMIN_M"], found["VIBERT_HMAX_M"]]) - 50
    assert swing == pytest.approx(vibert, rel=0.01)


def test_a_tower_against_a_rigid_column():
    main = chain([0, 2000], [source(150, tower_m2=3), tank(30)], rough_mm=0.5)
    found = run("waterhammer", **main)
    first_m = envelope(found)["head_m"][0]
    *_, head_m = rigid_column(2000, 400, 0.15, first_m - 30, 30, lambda v, _: first_m - v / 3, 700)
    (tower,) = by(found["OUTPUT_DEVICES"], "device").values()
    ours, theirs = (
        [tower["zmin_m"] - 30, tower["zmax_m"] - 30],
        [head_m.min() - 30, head_m.max() - 30],
    )
    assert ours == pytest.approx(theirs, rel=0.02)


@pytest.mark.parametrize("closing_s", [0.01, 6, 20])
def test_a_closure_against_rthym(closing_s):
    wave_ms, step_s = 4000 * FOOT, 0.01
    ends = np.array([0, 100, 101]) * wave_ms * step_s
    nodes = [tank(150), {"kind": "valve"}, tank(147)]
    main = chain(ends, nodes, diam_mm=300, wave_ms=wave_ms, hw_c=130, minor_pct=0)
    timing = {"VALVE_TIME_S": closing_s, "REACHES": 101, "DURATION_S": closing_s + 6}
    found = run("waterhammer", **main, EVENT=CLOSE, **timing)
    flow = column(found["OUTPUT_PIPES"], "q_ls")[0] / 1000
    peer = rthym_valve(ends[1], 300, 130, flow, (150, 147), step_s, closing_s)(closing_s + 6)
    theirs = FOOT * np.array(peer["node_head"]["V"]) - 147
    ours = series(found, "head_m", "N1")[1] - 147
    assert (ours.max(), ours.min()) == pytest.approx((theirs.max(), theirs.min()), rel=0.02)


@pytest.mark.parametrize(("velocity_ms", "peak_kpa"), [(0.3, 1015), (1.4, 2057)])
def test_bergant_and_simpson_as_measured(velocity_ms, peak_kpa):
    ends = [tank(22), {"base_ls": 1000 * velocity_ms * area(22.1), "survey_m": 2.03}]
    main = chain([0, 37.23], ends, diam_mm=22.1, wave_ms=1319, rough_mm=0, fixlen_m=37.23)
    rig = {"VALVE_TIME_S": 0.009, "REACHES": 32, "COVER_M": 0, "MINOR_PCT": 0, "DURATION_S": 1}
    along = envelope(run("waterhammer", **main, EVENT=CLOSE, **rig))
    assert len(along["hmax_m"]) == 33
    assert (along["phigh_m"][-1] + AIR_M) * G == pytest.approx(peak_kpa, rel=0.15)
    assert along["plow_m"].min() == pytest.approx(0.24 - AIR_M, abs=0.01)


def test_a_cavity_grows_as_a_rigid_column_would_leave_it():
    main = chain([0, 200], [source(250), tank(9)], wave_ms=1400)
    along = envelope(run("waterhammer", **main, **FRICTIONLESS))
    braking = G * (9 - along["vapour_m"][0]) / 200
    expected = area(400) * (0.25 / area(400)) ** 2 / (2 * braking)
    assert along["cavity_m3"][0] == pytest.approx(expected, rel=0.02)


def test_a_heavy_flywheel_against_a_rigid_column():
    main = chain([0, 300], [source(100), tank(40)], wave_ms=1400)
    rotor = {"INERTIA_KGM2": 20, "FLYWHEEL_KGM2": 80, "DURATION_S": 8}
    found = run("waterhammer", **main, **FRICTIONLESS, EVENT=TRIP, **rotor)
    omega = 1450 * np.pi / 30
    torque = 9810 * 0.1 * 40 / 0.75 / omega

    def rates(_, state):
        flow, speed = state[0] / 0.1, state[1]
        lift = 40 * (1.33 * speed**2 - 0.33 * flow**2)
        return G * area(400) / 300 * (lift - 40), -torque * speed * (speed + flow) / 2 / 100 / omega

    flow, speed = solve_ivp(rates, (0, 5), (0.1, 1), rtol=1e-9).y[:, -1]
    assert np.interp(5, *series(found, "speed_pct", "N0")) == pytest.approx(100 * speed, rel=2e-3)
    assert np.interp(5, *series(found, "q_ls", "N0")) == pytest.approx(1000 * flow, rel=0.02)


@pytest.mark.parametrize("air_m3", [0, 1])
def test_a_start_ends_at_the_steady_flow(air_m3):
    found = run("waterhammer", **koudia(), EVENT=START, VESSEL_AIR_M3=air_m3, ORIFICE_MM=80)
    flow_ls = series(found, "q_ls", "N0")[1]
    assert (flow_ls[0], flow_ls[-1]) == pytest.approx((0, 116.62), abs=1)
    assert found["HMAX_M"] < 1.33 * 56.9 + 3


def test_an_opening_draws_the_head_down_by_its_first_wave():
    main = chain([0, 1000], [tank(100), {"base_ls": 100}])
    found = run("waterhammer", **main, **FRICTIONLESS, EVENT=OPEN, COVER_M=0)
    wave = 1000 * 0.1 / (G * area(400) * 100)  # ζ² = 1 - wave × ζ
    assert found["HMIN_M"] == pytest.approx(25 * (np.sqrt(wave**2 + 4) - wave) ** 2, rel=1e-4)
    assert series(found, "q_ls", "N1")[1][-1] == pytest.approx(100, rel=1e-3)
