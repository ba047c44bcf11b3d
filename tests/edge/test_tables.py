"""Numbers and tables as people and spreadsheets save them."""

from zipfile import ZipFile

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core import standard
from aep.aep_plugin.core.built_in import read_catalogue
from aep.aep_plugin.core.declarations import Result
from aep.aep_plugin.core.numbers import read_numbers
from aep.aep_plugin.core.outputs import Outputs
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.step import Step
from aep.aep_plugin.core.units import MONEY
from aep.processing.adapter import StepAlgorithm
from aep.tests.support.running import run_algorithm


def numbers(cells, unit="mm", decimal=""):
    return read_numbers(cells, unit, "T", "c", Progress(), decimal).tolist()


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["0,45", "1 250,5", "1\u202f250", "1\xa0000"], [0.45, 1250.5, 1250, 1000]),
        (["DN 200", "Ø160", "ø 90 mm", "dn63", "'75", " 50 "], [200, 160, 90, 63, 75, 50]),
        (["1,250.5", "2,400", "1'000"], [1250.5, 2400, 1000]),
        (["1.250,5", "2.400", "1.000.000"], [1250.5, 2400, 1e6]),
        (["12,5", "1,250"], [12.5, 1.25]),
        (["1.250", "12"], [1.25, 12]),
        (["−3,5", "+2", "1,5E+3", ",5", 7, 2.5], [-3.5, 2, 1500, 0.5, 7, 2.5]),
    ],
)
def test_numbers_as_text(cells, expected):
    assert numbers(cells) == expected


def test_blanks_and_prices():
    assert np.isnan(numbers([None, "", " ", "-", "NULL", "#N/A"])).all()
    assert numbers(["1 200 DA", "€12,5", "3 FCFA/ml"], MONEY) == [1200, 12.5, 3]


@pytest.mark.parametrize(
    "cells",
    [
        ["850", "1,250"],
        ["850,5", "1.250"],
        ["0.2 m"],
        ["8 in"],
        ["200-300"],
        ["2x160"],
        ["1 2"],
        ["1.2.3"],
        ["PE100"],
        ["1e999"],
        ["<5"],
    ],
)
def test_doubtful_numbers_are_refused(cells):
    with pytest.raises(InputError) as refusal:
        numbers(cells)
    assert refusal.value.problem.rows == [len(cells) - 1]


@given(
    st.lists(st.integers(-(10**9), 10**9), min_size=1), st.sampled_from([".,", ",.", " ,", "'."])
)
def test_grouped_numbers_come_back(cents, marks):
    texts = [f"{value / 100:,.2f}".translate(str.maketrans(",.", marks)) for value in cents]
    assert numbers(texts) == pytest.approx([value / 100 for value in cents])


class ReadCatalogue(Step):
    title = help = "test"
    group = ("test", "test")
    inputs = (standard.CATALOGUE,)
    outputs = (Result("SIZES", "test"),)

    def run(self, given, progress):
        return Outputs({self.outputs[0]: read_catalogue(given, "none")})


def catalogue(path):
    found = run_algorithm(StepAlgorithm(ReadCatalogue()), CATALOGUE=path)["SIZES"]
    return list(zip(found.diam_mm, found.price, found.material))


CLEAN = "diam_mm,price,material\n96.8,885.9,PEHD é\n141,1825.2,PEHD é\n"
FRENCH = "Diamètre intérieur (mm);Prix;Matériau\n96,8;885,9;PEHD é\n141;1 825,2;PEHD é\n"
EXPECTED = [(96.8, 885.9, "PEHD é"), (141, 1825.2, "PEHD é")]
FORMS = {
    "clean": CLEAN.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "windows": FRENCH.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r").encode(),
    "unicode text": FRENCH.replace(";", "\t").encode("utf-16"),
    "title": ("Tarif, 2026;;\n\n" + FRENCH.replace("é\n", "é\n;;\n")).encode(),
    "bare title": ("Tarif\n" + CLEAN).encode(),
    "row of units": FRENCH.replace("\n", "\n(mm);DA/ml;-\n", 1).encode(),
    "no-break spaces": FRENCH.replace(" ", "\xa0").encode(),
    "sep line": ("sep=;\n" + FRENCH).encode(),
    "quoted": b'"DIAM_MM" , "Price","material",\n"96,8","885,9",PEHD \xe9,\n141,"1825,2",PEHD \xe9',
    "repeated header": CLEAN.replace("é\n", "é\ndiam_mm,price,material\n", 1).encode(),
    "outer and wall": b"outer_mm,wall_mm,price,material\n"
    b"160,9.5,1825.2,PEHD \xe9\n110,6.6,885.9,PEHD \xe9",
}


@pytest.mark.parametrize("form", FORMS)
def test_csv_forms(tmp_path, form):
    path = tmp_path / "tarif été.csv"
    path.write_bytes(FORMS[form])
    assert catalogue(path) == EXPECTED


def test_a_workbook_with_a_title_and_mixed_cells(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Tarif"], [], [None, "diam_mm", "Prix", "material"], [None, *EXPECTED[0]], []):
        book.active.append(row)
    book.active.append([None, 141, "1 825,2", "PEHD é"])
    book.save(tmp_path / "tarif.xlsx")
    assert catalogue(tmp_path / "tarif.xlsx") == EXPECTED


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("diam_mm,price\nm,$\n0.2,5\n", 'line 2: "m" in diam_mm is not a number in that unit'),
        ("diam_mm,price\n96,8,885,9\n", "line 2 has more cells than the header"),
        ("diam_mm,price\n100,5\n\n200,\n", "line 4: there is no value of price"),
        ("diam_mm,price\n0.1,5\n", "line 2: diam_mm is 0.1, but"),
        ("diameter,price\n100,5\n", "rename that column diam_mm"),
        ("diam_mm,price,Price\n100,5,6\n", "two columns are named price"),
    ],
)
def test_a_bad_table_names_its_line_and_cause(tmp_path, text, message):
    (tmp_path / "bad.csv").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        catalogue(tmp_path / "bad.csv")


def test_a_workbook_that_declares_entities_is_refused(tmp_path):
    book = openpyxl.Workbook()
    for row in (["diam_mm", "price"], [100, 5]):
        book.active.append(row)
    book.save(tmp_path / "plain.xlsx")
    with ZipFile(tmp_path / "plain.xlsx") as plain, ZipFile(tmp_path / "odd.xlsx", "w") as odd:
        for name in plain.namelist():
            declared = b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet'
            odd.writestr(name, plain.read(name).replace(b"<worksheet", declared))
    with pytest.raises(QgsProcessingException, match="cannot be opened"):
        catalogue(tmp_path / "odd.xlsx")


def test_damaged_tables_end_in_a_result_or_in_our_own_error(tmp_path):
    random = np.random.default_rng(1)
    splinters = [
        b",",
        b";",
        b'"',
        b"\n",
        b"\0",
        b"\xff",
        b"-",
        b".",
        b"e9",
        b" ",
        b"\t",
        b"\xd9\xa3",
    ]
    outcomes = set()
    for trial in range(250):
        data = bytearray(list(FORMS.values())[trial % len(FORMS)])
        for _ in range(random.integers(1, 5)):
            at = random.integers(len(data))
            data[at : at + random.integers(3)] = splinters[random.integers(len(splinters))]
        path = tmp_path / f"{trial}.csv"
        path.write_bytes(data)
        try:
            assert all(bore >= f.DIAM_MM.least and price >= 0 for bore, price, _ in catalogue(path))
            outcomes.add("read")
        except QgsProcessingException as error:
            assert "Traceback" not in str(error), bytes(data)
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
