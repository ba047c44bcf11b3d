import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from scipy.integrate import solve_bvp

from aep.aep_plugin.works.concrete import MN_PER_TONNE, Materials, Pair
from aep.aep_plugin.works.shells import Dome, TankWall, slab_moments
from aep.tests.support.layers import by, rows, table
from aep.tests.support.running import run

ZOUIREG = {"DIAMETER_M": 11, "DEPTH_M": 5.3, "WALL_M": 0.25, "BASE_M": 0.4, "RISE_M": 1.15}


def recorded(done, section, name):
    found = rows(done["OUTPUT_SETTINGS"])
    return [float(r["value"]) for r in found if (r["section"], r["name"]) == (section, name)]


def test_the_zouireg_wall():
    wall = TankWall(5.5, 5.3, 0.25, 0.40)
    found = (wall.beta_h, wall.k, wall.span_moment / 5.3**3, wall.greatest_hoop / (5.5 * 5.3))
    assert found == approx((5.950, 0.01068, 0.002987, 0.6290), rel=5e-4)


def test_the_zouireg_tank():
    done = run("tankstructure", **ZOUIREG, DOME_M=0.15, LANTERN_TM=0.956)
    assert (done["MOMENT_TM"], done["HOOP_TM"]) == approx((1.590, 18.33), rel=5e-4)
    assert recorded(done, "result", "dome_radius") == approx([13.73], rel=5e-4)
    dome = [
        recorded(done, "result.ultimate", name)[2] for name in ("angle", "meridian", "parallel")
    ]
    assert dome == approx([12.4, -5.888, -4.181], rel=1e-3)
    hoops = by(done["OUTPUT"], "member")["Wall hoops, 0.00 to 2.00 m up"]
    assert hoops["sls_cm2"] == approx(18.33 * 98.1 / 165, rel=1e-3)
    assert hoops["sls_cm2"] > hoops["uls_cm2"]
    assert "Preliminary" in done.log


def test_a_wall_on_a_rigid_floor_against_the_shell_equation():
    wall = TankWall(8, 7, 0.3, 1e3)

    def slopes(x, w):  # w is the hoop force over R
        return np.vstack([*w[1:], 4 * wall.beta**4 * (7 - x - w[0])])

    x = np.linspace(0, 7, 200)
    shell = solve_bvp(slopes, lambda a, b: [*a[:2], *b[2:]], x, np.zeros((4, 200)), tol=1e-6).sol(x)
    assert wall.hoop(x) == approx(8 * shell[0], abs=0.015 * wall.greatest_hoop)
    assert wall.greatest_hoop == approx(8 * shell[0].max(), rel=1e-3)
    assert wall.moment(x) == approx(shell[2] / (4 * wall.beta**4), abs=0.01 * wall.base_moment)


def test_the_dome_carries_its_loads_to_the_ring():
    dome = Dome(13.73, 0.575, 0.751, 0.956)
    top, edge = dome.angle_at(0.575), dome.angle_at(5.5)
    weight = 2 * np.pi * (0.751 * 13.73**2 * (np.cos(top) - np.cos(edge)) + 0.956 * 0.575)
    assert dome.ring_force(5.5) == approx(weight / (2 * np.pi * np.tan(edge)))


def test_the_lantern_slab_of_zouireg():
    assert slab_moments(0.545, 0.575, 0.8, 0.2) == approx((0.01837, -0.01767), rel=2e-3)


def test_steel_in_bending_reaches_its_limit_in_the_cracked_section():
    steel_m2 = Materials().slab(Pair(9, 6), 0.3).service / 1e4
    axis = np.roots([0.5, 15 * steel_m2, -15 * steel_m2 * 0.25]).max()
    inertia = axis**3 / 3 + 15 * steel_m2 * (0.25 - axis) ** 2
    assert 15 * 6 * MN_PER_TONNE * (0.25 - axis) / inertia == approx(90 * np.sqrt(1.6 * 2.1))


@pytest.mark.parametrize("volume", [20, 100, 500, 2000, 5000])
def test_any_volume_gets_enough_steel_and_an_uncracked_wall(volume):
    done = run("tankstructure", VOLUME_M3=volume)
    assert done["INSIDE_M"] == approx(1.405 * volume ** (1 / 3))
    assert np.pi / 4 * done["INSIDE_M"] ** 2 * done["WATER_M"] == approx(volume)
    assert done["HOOP_TM"] * MN_PER_TONNE / done["THICKNESS_M"] <= 2.1
    assert (done["VIOLATIONS"], done["UNPRICED"]) == (0, 0)
    for row in rows(done["OUTPUT"]):
        assert row["bars_cm2"] >= max(row["uls_cm2"], row["sls_cm2"], row["least_cm2"])


def test_the_concrete_of_wall_and_floor():
    bill = by(run("tankstructure", **ZOUIREG)["OUTPUT_BILL"], "descr")
    for part, area, height in (("Wall", 5.75**2 - 5.5**2, 6.4), ("Floor", 5.95**2, 0.4)):
        assert bill[f"Structural concrete: {part}"]["quantity"] == round(np.pi * area * height, 2)


def test_a_thin_wall_and_a_weak_soil_are_flagged():
    done = run("tankstructure", VOLUME_M3=3000, WALL_M=0.15, BEARING_BAR=0.5)
    assert {"cracking", "bearing"} <= {
        c for r in rows(done["OUTPUT"]) for c in r["status"].split(",")
    }
    assert done["VIOLATIONS"] >= 2


def test_the_size_comes_from_a_sized_tank():
    sized = run("sizetank", DAILY_M3=2246.4)
    done = run("tankstructure", SETTINGS=sized["OUTPUT_SETTINGS"])
    assert (done["INSIDE_M"], done["WATER_M"]) == approx((sized["DIAMETER_M"], sized["DEPTH_M"]))


def test_every_tank_of_a_sized_set_is_billed():
    sized = run("sizetank", DAILY_M3=4000, SIZES=table(volume_m3=[500.0]))
    done = run("tankstructure", SETTINGS=sized["OUTPUT_SETTINGS"])
    one = run("tankstructure", VOLUME_M3=500, FREEBOARD_M=0.5)
    assert (sized["TANKS"], done["COST"]) == approx((2, 2 * one["COST"]), rel=1e-4)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, "VOLUME_M3"),
        ({"DIAMETER_M": 50, "DEPTH_M": 1}, "too shallow"),
        ({**ZOUIREG, "RISE_M": 5}, "RISE_M"),
    ],
)
def test_what_the_method_cannot_do_is_refused(given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("tankstructure", **given)
