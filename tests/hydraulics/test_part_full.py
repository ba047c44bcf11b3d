import numpy as np
import pytest
import shapely
from fluids.geometry import A_partial_circle
from fluids.open_flow import V_Manning

from aep.aep_plugin.hydraulics.part_full import Bazin, ChannelPowerLaw, Conduits


@pytest.mark.parametrize("fill", [0.05, 0.2, 0.5, 0.8])
def test_circle_agrees_with_fluids(fill):
    area = A_partial_circle(0.6, 0.6 * fill)
    velocity = V_Manning(area / (0.6 * np.arccos(1 - 2 * fill)), 0.01, 1 / 70)
    pipe = Conduits(0.6, ChannelPowerLaw(70))
    assert pipe.velocity(fill, 0.01) == pytest.approx(velocity)
    assert pipe.normal_fill(area * velocity, 0.01) == pytest.approx(fill)
    assert pipe.slope_at_velocity(area * velocity, velocity) == pytest.approx(0.01, rel=1e-5)


@pytest.mark.parametrize("fill", [0.03, 0.3, 0.6, 0.9])
def test_egg_agrees_with_its_drawn_outline(fill):
    def disc(x, y, radius):
        return shapely.Point(x, y).buffer(radius, quad_segs=2000)

    sides = disc(-2, 2, 3) & disc(2, 2, 3) & shapely.box(-1, 0.2, 1, 2)
    water = (sides | disc(0, 0.5, 0.5) | disc(0, 2, 1)) & shapely.box(-2, 0, 2, 3 * fill)
    area, perimeter, width = Conduits(3.0, ChannelPowerLaw(70), egg=True).wetted(fill)
    assert area == pytest.approx(water.area, rel=1e-4)
    assert perimeter + width == pytest.approx(water.length, rel=1e-4)


def test_full_egg_has_the_handbook_area_and_radius():
    area, perimeter, _ = Conduits(1.0, ChannelPowerLaw(70), egg=True).wetted(1.0)
    assert (area, area / perimeter) == pytest.approx((0.5105, 0.1931), abs=1e-4)


def test_bazin_is_chezy_with_its_coefficient():
    chezy = 87 / (1 + 0.46 / 0.2**0.5)
    assert Conduits(0.8, Bazin(0.46)).velocity(1, 0.004) == pytest.approx(chezy * 0.0008**0.5)


def test_critical_fill_has_the_least_specific_energy():
    pipe, fills = Conduits(1.0, ChannelPowerLaw(70)), np.linspace(0.05, 0.95, 9001)
    energy = fills + pipe.mean_velocity(0.8, fills) ** 2 / (2 * 9.81)
    assert pipe.critical_fill(0.8) == pytest.approx(fills[energy.argmin()], abs=2e-4)
    assert pipe.froude(0.8, pipe.critical_fill(0.8)) == pytest.approx(1)


def test_dry_overloaded_and_backward_pipes():
    fill = Conduits(0.3, ChannelPowerLaw(70)).normal_fill(
        np.array([0, 1, 0.01]), np.array([1, 0.01, -1])
    )
    assert fill.tolist() == [0, 1, 1]
