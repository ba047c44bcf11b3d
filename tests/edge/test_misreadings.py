"""Tables as engineers keep them give the result of the clean table, or say why not."""

import datetime
import math
import zipfile

import openpyxl
import pytest
from qgis.core import QgsProcessingException

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.headers import Fit, reading
from aep.aep_plugin.core.numbers import read_numbers
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.sheets import read_sheet, read_workbook_sheet
from aep.aep_plugin.core.units import MONEY
from aep.aep_plugin.water.demand import fields as d
from aep.aep_plugin.works import fields as w
from aep.tests.edge.test_tables import catalogue
from aep.tests.support.layers import column, lines, points, rows
from aep.tests.support.running import run


def csv(folder, text):
    (folder / "table.csv").write_text(text, encoding="utf-8")
    return folder / "table.csv"


def workbook(folder, *grid, formats=(), cover=None):
    book = openpyxl.Workbook()
    sheet = book.active
    if cover is not None:
        for row in cover:
            sheet.append(row)
        sheet = book.create_sheet("Données")
    for row in grid:
        sheet.append(row)
    for cell, (value, shown_as) in dict(formats).items():
        sheet[cell], sheet[cell].number_format = value, shown_as
    book.save(folder / "table.xlsx")
    return folder / "table.xlsx"


def forecast(uses, years=0, **more):
    result = run("waterdemand", USES=uses, YEARS=years, GROWTH_PCT=0, **more)
    return sum(column(result["OUTPUT"], "future")), result


def read(path, *wanted):
    reader = {} if path.suffix == ".csv" else {"read": lambda *a: read_workbook_sheet("", *a)}
    table = read_sheet("T", "T", path, wanted, Progress(), **reader)
    return [table[field].tolist() for field in wanted]


@pytest.mark.parametrize(
    ("value", "shown_as"), [(0.025, "0.0%"), (0.025, "0.00%"), (2.5, '0.0" %"'), (2.5, "0.0\\%")]
)
def test_a_percent_cell_is_read_as_it_is_shown(tmp_path, value, shown_as):
    grid = ["Catégorie", "Effectif", "Taux d'accroissement (%)"], ["population", 5000]
    path = workbook(tmp_path, *grid, formats={"C2": (value, shown_as)})
    assert forecast(path, 25)[0] == pytest.approx(5000 * 1.025**25, abs=1)


def test_a_fraction_is_doubted_where_a_percentage_is_due(tmp_path):
    path = csv(tmp_path, "category,count,growth_pct\npopulation,5000,0.025\n")
    assert "If 2.5 % is meant" in forecast(path)[1].warnings


def test_the_cells_of_an_open_document(tmp_path):
    def cell(kind, name, value):
        return f'<t:table-cell o:value-type="{kind}" o:{name}="{value}"/>'

    header = "".join(f"<t:table-cell><p>{n}</p></t:table-cell>" for n in ("growth_pct", "hours"))
    row = cell("percentage", "value", 0.02125) + cell("time", "time-value", "PT06H30M00S")
    with zipfile.ZipFile(tmp_path / "t.ods", "w") as book:
        book.writestr(
            "content.xml",
            f'<d xmlns:t="t" xmlns:o="o"><t:table><t:table-row>{header}</t:table-row>'
            f'<t:table-row t:number-rows-repeated="2">{row}</t:table-row>'
            '<t:table-row t:number-rows-repeated="1048000">'
            '<t:table-cell t:number-columns-repeated="16384"/></t:table-row></t:table></d>',
        )
    assert read(tmp_path / "t.ods", d.GROWTH_PCT, d.HOURS) == [[2.125] * 2, [6.5] * 2]


@pytest.mark.parametrize("mark", [".", ",", " "])
def test_a_count_has_thousands_and_no_decimals(tmp_path, mark):
    text = "name\tcount\tlpd\nA\t850\t90\nB\t1_250\t90\nC\t12_400\t90\n".replace("_", mark)
    assert forecast(csv(tmp_path, text))[0] == 14_500


@pytest.mark.parametrize(
    ("cells", "unit", "expected"),
    [
        (["06:00", "6h30", "22 h", "7:15:00"], "h", [6, 6.5, 22, 7.25]),
        (["10 j", "3 jours", "1 day"], "d", [10, 3, 1]),
        (["150 l/j/hab", "20 L/élève/jour"], "L/d", [150, 20]),
        (["12 m³/j"], "m3/d", [12]),
        (["1 200 DA HT", "5 KES", "7 DH/m3", "US$ 4"], MONEY, [1200, 5, 7, 4]),
        (["850", "851.250"], "m", [850, 851.25]),
    ],
)
def test_cells_that_state_their_unit(cells, unit, expected):
    assert read_numbers(cells, unit, "T", "c", Progress()).tolist() == expected


@pytest.mark.parametrize(
    ("cell", "unit"),
    [
        *((f"12,5 {word}", MONEY) for word in ("kDA", "k€", "MDA", "M", "mio", "Mds", "DA/km")),
        *(("2 semaines", "d"), ("PN 16", "mm"), ("6:30", "m"), ("5 %", "m"), ("1.250", "m")),
    ],
)
def test_cells_in_another_unit_or_scale_are_refused(cell, unit):
    with pytest.raises(InputError):
        read_numbers([850, cell], unit, "T", "c", Progress())


@pytest.mark.parametrize(
    ("field", "header", "factor"),
    [
        (f.PN_BAR, "Pression nominale", 1),
        (f.PN_BAR, "PN (MPa)", 10),
        (f.PRICE, "Prix unitaire (DA/ml)", 1),
        (f.PRICE, "P.U. HT (€/m)", 1),
        (f.PRICE, "Prix (kDA/ml)", 1000),
        (f.DIAM_MM, "Dint (mm)", 1),
        (f.DIAM_MM, "Diam. intérieur [m]", 1000),
        (f.FIXLEN_M, "Longueur imposée (km)", 1000),
        (f.POPULATION, "Nbre d'habitants", 1),
        (f.FLOOR_M, "Cote radier du réservoir (m NGF)", 1),
        (d.HOURS, "Heures de pompage", 1),
        (d.HOURS, "Durée de pompage (h/j)", 1),
        (d.LPD, "Dotation (l/j/usager)", 1),
        (d.YIELD_LS, "Débit (m³/h)", 1 / 3.6),
        (d.GROWTH_PCT, "Taux de croissance (%/an)", 1),
        (w.DAYS, "Durée en jours", 1),
        (f.PRICE, "Prix (DA/barre)", None),
        (f.PRICE, "Prix total (DA)", None),
        (f.DIAM_MM, "Diamètre extérieur (mm)", None),
        (f.BASE_LS, "demand_ls", None),
        (d.LPD, "Dotation (m3/j)", None),
        (d.YIELD_LS, "Débit (m3/j)", None),
        (d.YIELD_LS, "Débit", None),
        (w.DAYS, "Durée (semaines)", None),
    ],
)
def test_headers(field, header, factor):
    found = reading(field, header)
    assert (found.factor if found and found.fit < Fit.NO_UNIT else None) == pytest.approx(factor)


def test_a_unit_that_is_spelt_otherwise_reads_the_same_cells(tmp_path):
    path = csv(tmp_path, "Nbre d'habitants;Durée de pompage (h/j)\n1.250;06:30\n850;8\n")
    assert read(path, f.POPULATION, d.HOURS) == [[1250, 850], [6.5, 8]]


def test_a_unit_may_stand_in_the_cells_or_under_the_header(tmp_path):
    for text in ("Tâche;Durée\nA;10 j\n", "Tâche;Durée\n;(jours)\nA;10\n"):
        assert read(csv(tmp_path, text), w.TASK_ID, w.DAYS) == [["A"], [10]]
    path = workbook(tmp_path, ["name", "hours"], ["F1", datetime.time(6, 30)])
    assert read(path, d.HOURS) == [[6.5]]


def test_a_column_that_is_not_read_is_named_when_a_default_stands_in(tmp_path):
    sources = csv(tmp_path, "Nom;Débit (l/s);Marche du forage\nF1;10;16\n")
    warnings = run("waterdemand", POPULATION=1000, SOURCES=sources).warnings
    assert "not read: Marche du forage. There is no hours" in warnings


TOWN = "Nom;Effectif;Dotation (l/j/usager)\nA;850;90\nB;1250;90\nC;12400;90\n"


@pytest.mark.parametrize(
    ("text", "people"),
    [
        (TOWN + "Ensemble;14500;90\n", 14_500),
        (TOWN + "Population totale;14500;90\n", 14_500),
        (TOWN + "Commune;14500;90\n", 14_500),
        (TOWN + ";14500;\n", 14_500),
        (TOWN.replace("C;", "Ensemble nord;2100;90\nC;") + "Cumul;14500;\n", 14_500),
        (TOWN.replace("A;", "Commune;14500;90\nA;"), 14_500),
        (TOWN + "Ensemble scolaire;300;20\n", 14_800),
        (TOWN.replace("12400", "2100"), 4200),
        (TOWN.replace("B;", "1. Écarts;;\nB;") + "\n(*) Recensement de 2008\n", 14_500),
        (TOWN + "NB : estimé;voir annexe;;;;page\n", 14_500),
    ],
)
def test_totals_headings_and_notes_are_left_out(tmp_path, text, people):
    assert forecast(csv(tmp_path, text))[0] == people


SIZES = ["Dint (mm)", "Prix unitaire (DA/ml)"], [96.8, 885.9], [141, 1825.2]


@pytest.mark.parametrize("cover", [[], [["Bordereau"], ["Prix", "2026"]]])
@pytest.mark.parametrize("stray", ["A20000", "B20000", "K20000", "K3"])
@pytest.mark.parametrize("value", ["x", 7])
def test_a_cover_sheet_and_a_stray_cell(tmp_path, cover, stray, value):
    path = workbook(tmp_path, *SIZES, cover=cover, formats={stray: (value, "General")})
    assert catalogue(path) == [(96.8, 885.9, None), (141, 1825.2, None)]


def test_a_formula_that_was_never_calculated_is_no_empty_cell(tmp_path):
    with pytest.raises(InputError, match="=8"):
        read(workbook(tmp_path, ["name", "hours"], ["F1", "=8*2"]), d.HOURS)


def solved(**size):
    pipes = lines([[(0, 0), (1000, 0)]], hw_c=[140], **{k: [v] for k, v in size.items()})
    ends = {"survey_m": [0.0, 0.0], "level_m": [60.0, None], "base_ls": [0.0, 5.0]}
    nodes = points([(0, 0), (1000, 0)], **ends)
    return rows(run("solvewater", PIPES=pipes, NODES=nodes, MINOR_PCT=0)["OUTPUT_PIPES"])[0]


@pytest.mark.parametrize(
    ("size", "bore_mm"),
    [
        ({"dn": 110, "material": "PEHD", "pn": 16}, 90),
        ({"dn": "DN 110", "Matériau": "PE100 PN10"}, 96.8),
        ({"dn": 110, "material": "PE 80", "pn": 12.5}, 90),
        ({"dn": 140, "material": "PEHD", "wall_mm": 12.7}, 114.6),
        ({"outer_mm": 110, "wall_mm": 10}, 90),
        ({"Diamètre": 110, "Epaisseur": 10}, 90),
        ({"Diamètre (mm)": 110, "Epaisseur (mm)": 10}, 90),
        ({"Diamètre (mm)": 110, "material": "PEHD", "PN": 16}, 90),
        ({"Diamètre (mm)": 90, "outer_mm": 110, "wall_mm": 10}, 90),
        ({"Diamètre (mm)": 100, "material": "fonte", "wall_mm": 6}, 100),
        ({"diam_mm": 110, "material": "PEHD", "pn": 16, "wall_mm": 10}, 110),
    ],
)
def test_the_bore_comes_from_the_wall_or_the_catalogue(size, bore_mm):
    pipe = solved(**size)
    assert pipe["diam_mm"] == pytest.approx(bore_mm)
    assert pipe["v_ms"] == pytest.approx(0.005 / (math.pi / 4 * (bore_mm / 1000) ** 2))


@pytest.mark.parametrize("size", [{"dn": 110}, {"dn": 110, "material": "PEHD"}])
def test_a_nominal_size_is_never_offered_as_the_bore(size):
    with pytest.raises(QgsProcessingException, match="is not the bore") as refusal:
        solved(**size)
    assert "DIAM_MM_EXPR" not in str(refusal.value)
