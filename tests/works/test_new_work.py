"""Bills that leave out what exists, and prices that fill the gaps of the user's."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from aep.tests.support.layers import by, lines, points, rows, table
from aep.tests.support.running import run

PE = {"material": ["PE100"] * 2, "pn_bar": [10] * 2}
OLD_AND_NEW = [[(0, 0), (1000, 0)], [(1000, 0), (1100, 0)]]


def billed(done):
    return {(row["item"], row["size"]): row["quantity"] for row in rows(done["OUTPUT"])}


def prices(done):
    return {(row["item"], row["size"]): row["price"] for row in rows(done["OUTPUT"])}


def test_kept_pipes_are_left_out_or_warned_of():
    pipes = lines(OLD_AND_NEW, dn=[160, 160], keep=[True, None], **PE)
    whole = run("quantities", PIPES=pipes)
    assert billed(whole)["pipe", 160] == 1100
    assert "billed as new, 1000 m" in whole.warnings
    new = run("quantities", PIPES=pipes, NEW_WORK_ONLY=True)
    assert billed(new)["pipe", 160] == 100
    assert new["EXCAVATION_M3"] == approx(100 * 0.76 * 1.31)
    assert new["COST"] == approx(whole["COST"] / 11, rel=1e-3)
    assert "billed as new" not in new.warnings


def test_only_the_manholes_of_new_sewers_are_billed():
    places = [(50 * n, 0) for n in range(5)]
    pipes = lines(
        [places[n : n + 2] for n in range(4)],
        diam_mm=[300] * 4,
        fix_up_m=[98.0] * 4,
        fix_dn_m=[98.0] * 4,
        keep=[False, True, True, True],
    )
    nodes = points(places, survey_m=[100.0] * 5)
    found = billed(run("quantities", PIPES=pipes, NODES=nodes, NEW_WORK_ONLY=True))
    assert (found["manhole", 3], found["pipe", 300]) == (2, 50)
    assert ("outfall", None) not in found


def test_a_station_and_its_vessel_on_a_kept_main_are_billed_once():
    pipes = lines(OLD_AND_NEW, dn=[160, 160], keep=[True, True])
    nodes = points([(0, 0)], supply_ls=[20.0], air_m3=[0.2], vessel_m3=[0.5])
    sized = table(
        section=["protection"] * 2, name=["vessel_air_m3", "vessel_m3"], value=["0.2", "0.5"]
    )
    for settings in (None, sized):
        done = run("quantities", PIPES=pipes, NODES=nodes, SETTINGS=settings, NEW_WORK_ONLY=True)
        assert billed(done) == {("station", None): 1, ("vessel", 0.5): 1}


def test_a_bill_with_nothing_new_is_empty():
    pipes = lines(OLD_AND_NEW, keep=[True, True])
    done = run("quantities", PIPES=pipes, NEW_WORK_ONLY=True)
    assert (rows(done["OUTPUT"]), done["COST"], done["UNPRICED"]) == ([], 0, 0)


def deep(**parameters):
    """A sewer that deepens through three bands, from a lift station of 12 L/s."""
    pipes = lines([[(0, 0), (100, 0)]], diam_mm=[300], fix_up_m=[99.0], fix_dn_m=[96.0])
    nodes = points(
        [(0, 0), (100, 0)],
        kind=["lift", "outfall"],
        survey_m=[100.0] * 2,
        ground_m=[100.0] * 2,
        auto=[False] * 2,
        pump_ls=[12.0, None],
    )
    return run("quantities", PIPES=pipes, NODES=nodes, **parameters)


def test_built_in_prices_fill_the_gaps_in_the_users_currency():
    euros = prices(deep(FILL_GAPS=True))
    assert euros["lift", 12] > 0
    assert prices(deep())["lift", 12] is None
    own = table(item=["digging", "pipe"], size=[3.0, None], price=[7.0, 9.0], descr=["Dug", None])
    done = deep(PRICES=own, FILL_GAPS=True, CURRENCY="DZD", PER_EURO=150)
    converted = {key: price and 150 * price for key, price in euros.items()}
    assert prices(done) == approx(converted | {("digging", 3): 7, ("pipe", 300): 9})
    assert done["UNPRICED"] == 0
    assert deep(PRICES=own, FILL_GAPS=True, CURRENCY="DZD")["COST"] < 1e4


def test_a_price_table_may_hold_only_further_lines():
    alone = deep(FILL_GAPS=True)
    fence = {"item": ["other"], "descr": ["Fence"], "quantity": [2.0]}
    done = deep(PRICES=table(**fence, price=[300.0]), FILL_GAPS=True)
    assert done["COST"] == approx(alone["COST"] + 600)
    done = deep(PRICES=table(**fence, price=[None]), FILL_GAPS=True)
    assert by(done["OUTPUT"], "item")["other"]["status"] == "unpriced"
    with pytest.raises(QgsProcessingException, match="no value of price"):
        deep(PRICES=table(item=["pipe"], tarif=[3.0]), FILL_GAPS=True)
