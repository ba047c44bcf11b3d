import openpyxl
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from aep.tests.support.layers import by, lines, rows, table
from aep.tests.support.office import converted
from aep.tests.support.running import run

# 100 m of 160 mm: a trench of 0.76 × 1.31 m, with 0.1 m of topsoil.
DIGGING_M3 = 100 * 0.76 * 1.21


def measured(material="PE100", **parameters):
    fields = {"pipe_id": ["=1+1"], "dn": [160], "material": [material], "pn_bar": [10]}
    return run("quantities", PIPES=lines([[(0, 0), (100, 0)]], **fields), **parameters)


def test_an_item_with_no_price_is_listed_and_never_zero():
    prices = table(item=["digging", "pipe", "bedding"], price=[500.0, 1825.2, None])
    done = measured(PRICES=prices, TAX_PCT=19, CURRENCY="DZD")
    cost = DIGGING_M3 * 500 + 182_520
    assert (done["COST"], done["TAX"], done["TOTAL"]) == approx((cost, 0.19 * cost, 1.19 * cost))
    bed = by(done["OUTPUT"], "item")["bedding"]
    assert (bed["price"], bed["amount"], bed["status"]) == (None, None, "unpriced")
    assert done["UNPRICED"] == 5
    assert "Sand bed" in done.warnings


def test_the_closest_row_gives_the_price():
    prices = table(
        item=["digging", "digging", "digging", "pipe", "pipe", "pipe", "pipe"],
        size=[1.0, 2.0, None, 160, 160, 160, 200],
        pn_bar=[None, None, None, None, 10, 16, 10],
        price=[1.0, 2.0, 3.0, 10.0, 20.0, 30.0, 40.0],
    )
    bill = by(measured(PRICES=prices)["OUTPUT"], "item")
    assert (bill["digging"]["price"], bill["pipe"]["price"]) == (2, 20)


def test_a_french_price_file_with_a_lump_sum(tmp_path):
    text = "Bordereau\n\nArticle;Désignation;Quantité;Prix unitaire\n"
    text += "Déblai;;;1 250,5\nDivers;Clôture;2;300\n"
    (tmp_path / "prix.csv").write_text(text, encoding="cp1252")
    assert measured(PRICES=tmp_path / "prix.csv")["COST"] == approx(DIGGING_M3 * 1250.5 + 600)


def test_a_price_in_another_unit_is_refused():
    prices = table(item=["pipe", "digging"], unit=["ML", "m3"], price=[1.0, 2.0])
    assert measured(PRICES=prices)["COST"] == approx(100 + 2 * DIGGING_M3)
    with pytest.raises(
        QgsProcessingException, match="feature 1: digging is measured in m³, not ml"
    ):
        measured(PRICES=table(item=["digging"], unit=["ml"], price=[2.0]))


def test_two_prices_for_one_item_are_refused():
    with pytest.raises(QgsProcessingException, match=r"features 1, 2.*different values"):
        measured(PRICES=table(item=["pipe", "pipe"], price=[1.0, 2.0]))


def test_the_catalogue_prices_pipes_that_have_only_a_bore():
    pipes = lines([[(0, 0), (100, 0)]], diam_mm=[141.2])
    done = run("quantities", PIPES=pipes, CATALOGUE=table(diam_mm=[100, 141.2], price=[5.0, 7.0]))
    assert by(done["OUTPUT"], "item")["pipe"]["amount"] == approx(700)


def test_built_in_euros_never_pass_for_another_currency():
    euros = measured()
    assert "only indicative" in euros.warnings
    assert measured(CURRENCY="XOF")["COST"] is None
    assert measured(CURRENCY="XOF", PER_EURO=655.957)["COST"] == approx(655.957 * euros["COST"])


def test_the_workbook_keeps_text_and_serves_as_a_price_table(tmp_path):
    path = tmp_path / "bill.xlsx"
    done = measured("<b>&", OUTPUT_XLSX=path, TAX_PCT=10, CURRENCY="EUR")
    book = openpyxl.load_workbook(path)
    assert (book["Trenches"]["A2"].value, book["Trenches"]["A2"].data_type) == ("=1+1", "s")
    assert measured("<b>&", PRICES=path)["COST"] == approx(done["COST"])

    pipe = [row["item"] for row in rows(done["OUTPUT"])].index("pipe") + 2
    assert book["Bill"][f"I{pipe}"].value == "<b>&"
    assert [book["Bill"].column_dimensions[c].hidden for c in "FGHIJK"] == [False, *[True] * 5]
    book["Bill"][f"E{pipe}"] = 50
    book.save(tmp_path / "filled.xlsx")
    assert measured("<b>&", PRICES=tmp_path / "filled.xlsx")["COST"] == approx(done["COST"] + 5000)


def test_libreoffice_opens_the_workbook_and_counts_a_price_typed_in(tmp_path):
    def totals(path):
        book = openpyxl.load_workbook(converted(path, "xlsx"), data_only=True)
        assert book["Trenches"]["A2"].value == "=1+1"
        return [row[5] for row in book["Bill"].values][-2:]

    path = tmp_path / "bill.xlsx"
    done = measured("unknown", OUTPUT_XLSX=path, TAX_PCT=10)
    assert totals(path) == approx([done["TOTAL"], 1])
    book = openpyxl.load_workbook(path)
    book["Bill"]["E8"] = 50
    book.save(path)
    assert totals(path) == approx([done["TOTAL"] + 5500, 0])
