import numpy as np
import pytest

from aep.aep_plugin.sewer.criteria import FlowCriteria, PeakMethod, StormMethod, System
from aep.aep_plugin.sewer.drainage import Drainage
from aep.aep_plugin.sewer.flows import Loads, design_flows
from aep.aep_plugin.terrain.network import Network
from aep.tests.support.sewers import designed, profile, street

# Two heads of 600 m and 300 m meet, and go on for 400 m.
FORK = Network.straight([(-600, 0), (0, 300), (0, 0), (400, 0)], [0, 1, 2], [2, 2, 3], [9, 9, 3, 0])


def flows(criteria, **loads):
    loads = Loads.of(3, **{name: np.array(values, dtype=float) for name, values in loads.items()})
    return design_flows(FORK, Drainage.of_tree(FORK), loads, np.zeros(4), np.full(3, 2.0), criteria)


def caquot(area, runoff, slope, length, shape_power):
    """The formula as printed for a = 5.9 and b = -0.59."""
    shape = (max(length / 100 / area**0.5, 0.8) / 2) ** shape_power
    return 1000 * shape * 1.430 * slope**0.2912 * runoff**1.2038 * area**0.7835


@pytest.mark.parametrize(
    ("method", "power"), [(StormMethod.CAQUOT_1977, -0.5966), (StormMethod.CAQUOT_2003, -0.413)]
)
def test_caquot_in_parallel_then_in_series(method, power):
    found = flows(
        FlowCriteria(storm_method=method),
        area_ha=[10, 3, 10],
        active_ha=[5, 2.1, 6.1],
        slope=[0.01, 0.02, 0.005],
    )
    first, second = caquot(10, 0.5, 0.01, 600, power), caquot(3, 0.7, 0.02, 300, power)
    met = (0.01 * first + 0.02 * second) / (first + second)
    slope = (1000 / (600 / met**0.5 + 400 / 0.005**0.5)) ** 2
    below = caquot(23, 13.2 / 23, slope, 1000, power)
    assert found.storm_ls == pytest.approx([first, second, below], rel=2e-3)
    assert not found.beyond_method.any()


def test_caquot_stays_above_its_largest_part_and_flags_its_range():
    criteria = FlowCriteria(storm_method=StormMethod.CAQUOT_1977)
    found = flows(
        criteria, area_ha=[10, 0, 0.01], active_ha=[5, 0, 0.005], slope=[0.08, 0.01, 0.01]
    )
    assert found.storm_ls[2] == pytest.approx(found.storm_ls[0])
    assert found.beyond_method.tolist() == [True, False, False]


def test_montana_at_each_time_of_concentration():
    found = flows(FlowCriteria(storm_method=StormMethod.MONTANA), active_ha=[5, 2, 3])
    minutes = np.array([10, 7.5, 10 + 10 / 3])
    assert found.time_min == pytest.approx(minutes)
    assert found.storm_ls == pytest.approx(5.9 * minutes**-0.59 * np.array([5, 2, 10]) * 1e4 / 60)


def test_a_design_by_montana_uses_its_own_travel_times():
    ground = profile([0, 800], [20, 12])
    sewer = designed(*street(0, 800), ground, area_ha=9, storm_method=StormMethod.MONTANA).sewer
    speed = 70 * (sewer.pipes.height_m / 4) ** (2 / 3) * ((sewer.up_m - sewer.down_m) / 80) ** 0.5
    assert sewer.flows.time_min == pytest.approx(5 + np.cumsum(80 / speed) / 60)


@pytest.mark.parametrize(
    ("method", "factor"), [(PeakMethod.FLOW, 1.784), (PeakMethod.FLOW_OR_PEOPLE, 2.046)]
)
def test_koudia_peak_factors(method, factor):
    allowance = 77.75 * 86_400 / 0.8 / 24_276
    criteria = FlowCriteria(system=System.FOUL, peak_method=method, allowance_lpd=allowance)
    found = flows(criteria, population=[24_266, 10, 0], active_ha=[1, 1, 1])
    assert found.peak_factor[1:] == pytest.approx([4, factor], rel=1e-3)
    assert found.total_m3s[2] == pytest.approx(0.07775 * factor, rel=1e-3)
