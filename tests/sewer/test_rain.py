import numpy as np
import pytest
import shapely

from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.sewer.criteria import System
from aep.aep_plugin.sewer.fields import OWN_ACT_HA, STORM_LS, TC_MIN
from aep.aep_plugin.sewer.rain import Rain
from aep.aep_plugin.sewer.rain_table import read_rain
from aep.aep_plugin.sewer.storms import StormShape, hyetograph
from aep.tests.support.plain import Ground, along_x, drawn, perform

PAIRS = {
    "return_yr": [10, 10, 100, 100],
    "from_min": [6, 60, 6, 60],
    "to_min": [60, 1440, 60, 1440],
    "a": [4.0, 11.1, 6.0, 20.5],
    "b": [0.5, 0.75, -0.5, -0.8],
}
PARIS = Rain.montana(5.9, -0.59)


def test_a_pair_holds_over_its_own_durations_and_return_period():
    usual, rare = (read_rain(drawn(**PAIRS), years) for years in (None, 100))
    assert usual.depth_mm([25, 256]) == pytest.approx([4 * 5, 11.1 * 4])
    assert rare.depth_mm([25, 243]) == pytest.approx([6 * 5, 20.5 * 3])
    assert usual.span_min == (6, 1440)


def test_an_idf_table_gives_its_own_points_and_the_power_law_between_them():
    minutes = np.array([120, 6, 30, 15, 60])
    rain = read_rain(drawn(duree_min=minutes, intensite_mm_h=60 * 5.9 * minutes**-0.59), None)
    at = np.array([6, 10, 45, 120])
    assert rain.depth_mm(at) == pytest.approx(5.9 * at**0.41)
    assert rain.one_pair() == pytest.approx((5.9, -0.59))


def test_a_record_gives_its_wettest_windows_and_is_dry_where_it_has_no_row():
    rain = read_rain(drawn(time_min=[10, 15, 20, 40], rain_mm=[1, 6, 3, 4]), None)
    assert rain.recorded == (5, (1, 6, 3, 0, 0, 0, 4))
    assert rain.depth_mm([2.5, 5, 10, 15, 30, 35]) == pytest.approx([3, 6, 9, 10, 13, 14])


@pytest.mark.parametrize(
    ("columns", "years", "said"),
    [
        (PAIRS, 20, "one of 10, 100"),
        ({"a": [5, 6], "b": [0.5, 0.6]}, None, "range of durations"),
        ({"a": [354], "b": [0.59]}, None, "divide it by 60"),
        ({"a": [5, None], "b": [0.5, 0.6]}, None, "a row needs"),
        ({"dur_min": [6, 60], "rain_mm": [120, 32]}, None, "longer storm must bring more"),
        ({"dur_min": [6, 60], "rain_mmh": [12, 32]}, None, "at a lower intensity"),
        ({"time_min": [0, 5, 12], "rain_mm": [1, 2, 3]}, None, "whole steps of 5 min"),
        ({"time_min": [0, 5], "rain_mm": [0, 0]}, None, "dry"),
    ],
)
def test_a_bad_table_is_refused(columns, years, said):
    with pytest.raises(InputError, match=said):
        read_rain(drawn(**columns), years)


def wettest_mm(storm_mmh, steps, step_min):
    return np.convolve(storm_mmh, np.ones(steps), "valid").max() * step_min / 60


def test_every_window_of_a_chicago_storm_holds_the_curves_depth():
    storm = hyetograph(PARIS, StormShape.CHICAGO, 120, 5)
    found = [wettest_mm(storm, steps, 5) for steps in range(1, 25)]
    assert found == pytest.approx(5.9 * np.arange(5, 125, 5) ** 0.41)


def test_a_double_triangle_holds_the_depths_of_its_two_durations():
    storm = hyetograph(PARIS, StormShape.DOUBLE_TRIANGLE, 240, 1, 30)
    assert [wettest_mm(storm, n, 1) for n in (30, 240)] == pytest.approx(
        [5.9 * 30**0.41, 5.9 * 240**0.41]
    )
    assert np.diff(storm[:105]) == pytest.approx(storm[1] - storm[0])
    assert hyetograph(PARIS, StormShape.BLOCK, 60, 5) == pytest.approx([5.9 * 60**0.41] * 12)


def test_a_design_takes_the_table_and_hands_it_on_to_the_check():
    site = {
        "CATCHMENTS": drawn([shapely.box(0, -50, 70, 50)], runoff_c=[0.5]),
        "DEM": Ground((0, 20), (70, 19)),
    }
    rain = {"RAIN": drawn(**PAIRS), "RETURN_YR": 100, "SYSTEM": System.STORM}
    design = perform("designsewer", {"PIPES": along_x(0, 70), **site, **rain})
    given = {name: design[f"OUTPUT_{name}"] for name in ("PIPES", "NODES", "SETTINGS")}
    for found in (design, perform("checksewer", {**given, **site})):
        pipes = found["OUTPUT_PIPES"]
        expected = 6 / np.sqrt(pipes[TC_MIN]) / 60 * 10_000 * pipes[OWN_ACT_HA]
        assert pipes[STORM_LS] == pytest.approx(expected)
