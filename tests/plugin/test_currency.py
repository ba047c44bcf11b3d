"""Every design has one currency, names it, and chooses in it as it would in euros."""

import pytest
from qgis.core import QgsProcessingException

from aep.tests.mains.routes import catalogue, one_main, rising_main
from aep.tests.support.layers import column, lines, points, table
from aep.tests.support.running import run

DINARS = {"CURRENCY": "DZD", "PER_EURO": 150}


def tenes():
    return rising_main(3770, 6369.88, 113.04, rough_mm=0.4)


def falling():
    return one_main(900, {"level_m": 150.0, "survey_m": 148.0}, {"survey_m": 100.0, "base_ls": 9.0})


def street():
    ends = [(0, 0), (300, 0)]
    nodes = points(ends, survey_m=[103.0, 100.0], kind=[None, "outfall"], base_ls=[90.0, None])
    return {"PIPES": lines([ends]), "NODES": nodes}


DESIGNS = {
    "pumpedmain": tenes,
    "gravitymain": falling,
    "designwater": falling,
    "designsewer": street,
}


@pytest.mark.parametrize("name", DESIGNS)
def test_a_design_in_dinars_is_the_design_in_euros(name):
    euros, dinars = run(name, **DESIGNS[name]()), run(name, **DESIGNS[name](), **DINARS)
    again = run(name, **DESIGNS[name](), SETTINGS=dinars["OUTPUT_SETTINGS"], PER_EURO=300)
    assert dinars["COST"] == pytest.approx(150 * euros["COST"])
    assert again["COST"] == pytest.approx(300 * euros["COST"])
    assert " EUR" in euros.log
    assert " DZD" in dinars.log
    with pytest.raises(QgsProcessingException, match="Set PER_EURO"):
        run(name, **DESIGNS[name](), CURRENCY="DZD")


def test_a_typed_price_is_never_converted_and_dinars_never_pass_for_euros():
    euros = run("pumpedmain", **tenes(), ENERGY_PRICE=4 / 150)
    dinars = run("pumpedmain", **tenes(), ENERGY_PRICE=4, **DINARS)
    assert list(column(dinars["OUTPUT_PIPES"], "dn")) == list(column(euros["OUTPUT_PIPES"], "dn"))
    assert dinars["ANNUAL_COST"] == pytest.approx(150 * euros["ANNUAL_COST"])
    for energy in ({"ENERGY_PRICE": 4}, {"TARIFF": table(from_h=[0.0], price=[4.0])}):
        with pytest.raises(QgsProcessingException, match="Set CURRENCY and PER_EURO"):
            run("pumpedmain", **tenes(), **energy)


def test_own_prices_need_no_rate_and_are_doubted_beside_a_default():
    own = {**tenes(), "CATALOGUE": catalogue({1600: 83_421})}
    assert "currency of your own prices" in run("pumpedmain", **own, ENERGY_PRICE=4).log
    named = run("pumpedmain", **own, ENERGY_PRICE=4, CURRENCY="DZD")
    assert named["COST"] == pytest.approx(83_421 * 6369.88)
    assert "taken as euros" in run("pumpedmain", **own).warnings


def test_generic_pumps_are_converted():
    duty = {"FLOW_M3H": 60, "STATIC_M": 50, "DUTY_PUMPS": 1, "IN_SERIES": 1}
    euros, dinars = (run("pumpstation", **duty, **more)["OUTPUT_RANKING"] for more in ({}, DINARS))
    assert column(dinars, "year_cost") == pytest.approx(150 * column(euros, "year_cost"))


def test_variants_take_the_currency_of_their_runs_and_never_mix_two():
    euros, dinars = (run("gravitymain", **falling(), **m)["OUTPUT_SETTINGS"] for m in ({}, DINARS))
    assert " DZD" in run("comparevariants", RUNS=[dinars]).log
    with pytest.raises(QgsProcessingException, match="sums are in DZD"):
        run("comparevariants", RUNS=[euros, dinars])
