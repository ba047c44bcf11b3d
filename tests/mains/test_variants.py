import pytest
from qgis.core import QgsProcessingException

from aep.tests.mains.routes import one_main, rising_main
from aep.tests.support.layers import by, column, table
from aep.tests.support.running import run


def test_zouireg_is_ranked_on_yearly_cost_and_not_on_capital():
    variants = table(
        variant=["first", "second"], capital=[15.89e6, 17.03e6], run_cost=[1.634e6, 1.407e6]
    )
    found = run("comparevariants", VARIANTS=variants, YEARS=19)
    assert found["BEST"] == "second"
    assert found["ANNUAL_COST"] == pytest.approx(17.03e6 * 0.08 / (1 - 1.08**-19) + 1.407e6)


def test_runs_and_typed_costs_of_one_name_add_up():
    direct = run("pumpedmain", **rising_main(30, 5000, 80), VARIANT="direct", PUMP_PRICE_KW=500)
    up = run("pumpedmain", **rising_main(30, 1000, 110), VARIANT="by the hill")
    ends = {"level_m": 210.0, "survey_m": 208.0}, {"survey_m": 180.0, "base_ls": 30.0}
    down = run("gravitymain", **one_main(3000, *ends), VARIANT="by the hill")
    tank = table(
        variant=["by the hill"], capital=[1e5], years=[50], upkeep_pct=[1], energy_kwh=[100]
    )
    runs = [done["OUTPUT_SETTINGS"] for done in (direct, up, down)]
    ranked = by(
        run("comparevariants", RUNS=runs, VARIANTS=tank, DAILY_M3=2160)["OUTPUT"], "variant"
    )
    assert ranked["direct"]["year_cost"] == pytest.approx(direct["ANNUAL_COST"])
    assert ranked["direct"]["per_m3"] == pytest.approx(direct["ANNUAL_COST"] / 2160 / 365)
    others = down["COST"] * 0.08 / (1 - 1.08**-30) + 1e5 * 0.08 / (1 - 1.08**-50) + 1000 + 15
    assert ranked["by the hill"]["year_cost"] == pytest.approx(up["ANNUAL_COST"] + others)


def test_a_cheap_variant_that_breaks_a_rule_comes_last():
    ends = {"level_m": 100.0, "survey_m": 100.0}, {"survey_m": 120.0, "base_ls": 30.0}
    runs = [
        run("gravitymain", **one_main(300, *ends)),
        run("pumpedmain", **rising_main(30, 300, 20)),
    ]
    found = run("comparevariants", RUNS=[done["OUTPUT_SETTINGS"] for done in runs])
    assert (column(found["OUTPUT"], "violations") > 0).tolist() == [False, True]
    with pytest.raises(QgsProcessingException, match="not the settings table"):
        run("comparevariants", RUNS=[runs[0]["OUTPUT_PIPES"]])
