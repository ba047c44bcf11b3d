"""Mains from published design studies, recomputed from their inputs."""

import pytest

from aep.tests.mains.routes import catalogue, design, one_main, rising_main, tree
from aep.tests.support.layers import column

KOUDIA = {300: 333.07, 350: 437.6, 400: 500.4, 450: 563.25, 500: 628.45}
TENES = {1400: 71_003, 1600: 83_421, 1800: 112_345}
ZOUIREG = {63: 348.6, 75: 477.13, 90: 510.71, 110: 885.91, 125: 1132.44, 160: 1825.2, 200: 2892.24}
ZOUIREG_LAW = {"HEADLOSS_LAW": 2, "POWER_K": 0.001052, "POWER_BETA": 2, "POWER_M": 4.772}


def close(expected):
    return pytest.approx(expected, rel=2e-3)


def koudia(**parameters):
    return design(
        "pumpedmain",
        **rising_main(116.62, 1750, 53.5, rough_mm=1.0, minor_pct=15.0),
        CATALOGUE=catalogue(KOUDIA),
        **{"EFFICIENCY_PCT": 70, "POWER_MARGIN_PCT": 10, "PUMP_HOURS": 24, "ENERGY_PRICE": 0.19}
        | parameters,
    )


def test_koudia():
    found = koudia()
    costs = column(found["OUTPUT_COSTS"], "year_cost")
    assert costs == close([287_646, 261_792, 254_583, 256_659, 262_976])
    assert [pipe["diam_mm"] for pipe in found.pipes] == [400]
    assert found["ANNUAL_COST"] == close(254_583)
    assert found.nodes["start"]["hmt_m"] == close(59.09)
    assert found["VIOLATIONS"] == 0


def test_course_main():
    found = design(
        "pumpedmain",
        **rising_main(44, 4795, 105.5),
        CATALOGUE=catalogue({250: 700, 300: 900, 350: 1100}),
        EFFICIENCY_PCT=80,
        PUMP_HOURS=24,
        ENERGY_PRICE=3,
        INTEREST_PCT=10,
    )
    assert column(found["OUTPUT_COSTS"], "year_cost") == close([2_073_743, 2_042_708, 2_096_801])
    assert found.pipes[0]["diam_mm"] == 300


def tenes(flow_ls):
    main = rising_main(flow_ls, 6369.88, 113.04, rough_mm=0.4)
    return design("pumpedmain", **main, CATALOGUE=catalogue(TENES), ENERGY_PRICE=4)


def test_tenes():
    found = tenes(3770)
    assert column(found["OUTPUT_COSTS"], "year_cost") / 1e6 == close([236.03, 226.55, 235.36])
    assert found.pipes[0]["diam_mm"] == 1600
    assert found.nodes["start"]["hmt_m"] == close(124.55)


def test_tenes_at_its_daily_volume():
    found = tenes(200_000 / 72)
    assert column(found["OUTPUT_COSTS"], "year_cost")[:2] / 1e6 == close([173.41, 173.81])
    assert found.pipes[0]["diam_mm"] == 1400


def zouireg_wells():
    def well(supply_ls, level_m):
        return {"kind": "source", "supply_ls": supply_ls, "level_m": level_m, "survey_m": 930.0}

    nodes = {
        "Z1": ((0, 0), well(12.0, 890.79)),
        "Z2": ((0, 200), well(8.0, 881.82)),
        "Z3": ((200, 0), well(6.0, 888.8)),
        "A": ((100, 100), {"survey_m": 935.0}),
        "B": ((200, 100), {"survey_m": 940.0}),
        "T": ((300, 100), {"level_m": 999.55, "survey_m": 996.0}),
    }
    links = [("Z1", "A"), ("Z2", "A"), ("B", "A"), ("Z3", "B"), ("T", "B")]
    return design(
        "pumpedmain",
        **tree(nodes, links, fixlen_m=[1467.0, 1703.0, 2114.0, 48.0, 886.0], minor_pct=[15.0] * 5),
        CATALOGUE=catalogue(ZOUIREG),
        **{"ENERGY_PRICE": 4.67, "YEARS": 19, **ZOUIREG_LAW},
    )


def test_zouireg_well_field():
    found = zouireg_wells()
    assert [pipe["diam_mm"] for pipe in found.pipes] == [110, 90, 125, 90, 160]
    assert [found.nodes[z]["hmt_m"] for z in ("Z1", "Z2", "Z3")] == close([143.77, 156.04, 115.5])
    assert "perfectly smooth pipe" in found.warnings


@pytest.mark.parametrize(
    "end",
    [
        {"kind": "tank", "level_m": 909.25, "survey_m": 909.25, "inflow_ls": 26.0},
        {"level_m": 909.25, "survey_m": 905.0, "base_ls": 26.0},
        {"survey_m": 909.25, "base_ls": 26.0},
    ],
)
def test_zouireg_gravity_main(end):
    main = one_main(10_383.5, {"level_m": 1000.0, "survey_m": 1000.0}, end, minor_pct=0.0)
    found = design("gravitymain", **main, CATALOGUE=catalogue(ZOUIREG), **ZOUIREG_LAW)
    assert [pipe["diam_mm"] for pipe in found.pipes] == [160, 125]
    assert [pipe["laid_m"] for pipe in found.pipes] == close([5962.8, 4420.7])
    assert found["COST"] == close(5962.8 * 1825.2 + 4420.7 * 1132.44)
    assert found["VIOLATIONS"] == 0
