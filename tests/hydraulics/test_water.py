import fluids
import pytest

from aep.aep_plugin.hydraulics.water import Water, air_pressure, vapour_pressure


@pytest.mark.parametrize(
    ("celsius", "steam_table_pa"), [(5, 872.6), (20, 2339.3), (50, 12352), (100, 101418)]
)
def test_vapour_pressure_follows_the_steam_tables(celsius, steam_table_pa):
    assert vapour_pressure(celsius) == pytest.approx(steam_table_pa, rel=1.5e-3)


@pytest.mark.parametrize("altitude_m", [-400, 0, 1500, 4000])
def test_air_pressure_follows_the_standard_atmosphere(altitude_m):
    expected = fluids.atmosphere.ATMOSPHERE_1976(altitude_m).P
    assert air_pressure(altitude_m) == pytest.approx(expected, rel=5e-4)


def test_sea_water_stands_lower_under_the_same_air():
    assert Water(sea_water=True).air_head_m(0) == pytest.approx(101325 / 1025 / 9.81)
