import numpy as np
import pytest
from qgis.core import QgsProcessingException

from aep.tests.support.layers import column, table
from aep.tests.support.running import run

TOWN = "1.5 1.5 1.5 1.5 2.5 3.5 4.5 5.5 6.25 6.25 6.25 6.25 5 5 5.5 6 6 5.5 5 4.5 4 3 2 1.5"


def minute_by_minute(daily, hours, start):
    use = np.repeat(np.array(TOWN.split(), dtype=float), 60) / 6000
    pumping = (np.arange(1440) - round(start * 60)) % 1440 < round(hours * 60)
    return daily * np.ptp(np.cumsum(pumping / pumping.sum() - use))


def test_koudia():
    found = run("sizetank", DAILY_M3=10_075.8, PUMP_HOURS=24)
    assert found["VOLUME_M3"] == pytest.approx(2051.2, abs=0.05)
    balance = column(found["OUTPUT"], "balance_m3")
    assert (balance.max(), balance.min()) == pytest.approx((1309.9, -621.3), abs=0.05)
    assert found["STANDARD_M3"] == 2500


def test_zouireg_counts_the_deficit_and_sizes_its_buffer():
    assert run("sizetank", DAILY_M3=2246.4)["VOLUME_M3"] == pytest.approx(550.6, abs=0.05)
    buffer = run("sizetank", DAILY_M3=2246.4, DUTY=1, BUFFER_H=2.5)
    assert (buffer["VOLUME_M3"], buffer["STANDARD_M3"]) == pytest.approx((117, 150))


@pytest.mark.parametrize(("hours", "start"), [(20, 0), (20, 4), (8, 22), (7.5, 18.75), (24, 24)])
def test_any_pumping_hours_against_a_balance_by_the_minute(hours, start):
    found = run("sizetank", DAILY_M3=1000, PUMP_HOURS=hours, PUMP_START_H=start, FIRE_M3=0)
    assert found["VOLUME_M3"] == pytest.approx(minute_by_minute(1000, hours, start))
    best = min(minute_by_minute(1000, hours, hour) for hour in range(24))
    assert found["BEST_VOLUME_M3"] == pytest.approx(best)
    assert minute_by_minute(1000, hours, found["BEST_START_H"]) == pytest.approx(best)
    chosen = run("sizetank", DAILY_M3=1000, PUMP_HOURS=hours, USE_BEST_START=True, FIRE_M3=0)
    assert chosen["VOLUME_M3"] == pytest.approx(best)


@pytest.mark.parametrize("profile", range(5))
def test_every_profile_uses_the_whole_day(profile):
    found = run("sizetank", DAILY_M3=500, HOURLY_PROFILE=profile)
    assert column(found["OUTPUT"], "out_m3").sum() == pytest.approx(500)
    assert column(found["OUTPUT"], "stored_m3").min() == pytest.approx(120)


@pytest.mark.parametrize(
    "typed", [TOWN, TOWN.replace(" ", ","), TOWN.replace(" ", ", "), TOWN.replace(".", ",")]
)
def test_own_profile_however_it_is_typed(typed):
    found = run("sizetank", DAILY_M3=2246.4, HOURLY_PROFILE=4, OWN_PROFILE=typed)
    assert found["VOLUME_M3"] == pytest.approx(550.6, abs=0.05)


@pytest.mark.parametrize("typed", ["1 2 3", TOWN.replace("3.5", "-1"), TOWN.replace("3.5", "x")])
def test_a_bad_profile_is_refused(typed):
    with pytest.raises(QgsProcessingException, match="OWN_PROFILE"):
        run("sizetank", DAILY_M3=100, OWN_PROFILE=typed)


def test_dimensions_and_levels(tmp_path):
    found = run(
        "sizetank",
        DAILY_M3=10_075.8,
        SIZES=table(volume_m3=[500, 1000, 750]),
        WATER_DEPTH_M=5,
        WORST_GROUND_M=100,
        STOREYS=4,
        INDOOR_LOSS_M=2,
        NETWORK_LOSS_M=6.5,
        OUTPUT_CHART=tmp_path / "tank.png",
    )
    assert (found["TANKS"], found["STANDARD_M3"]) == (3, 2250)
    assert np.pi / 4 * found["DIAMETER_M"] ** 2 * 5 == pytest.approx(750)
    assert found["FIRE_DEPTH_M"] == pytest.approx(5 * 120 / 2250)
    assert (found["FLOOR_M"], found["OVERFLOW_M"]) == pytest.approx((125.5, 130.5))
    assert (tmp_path / "tank.png").read_bytes().startswith(b"\x89PNG")
