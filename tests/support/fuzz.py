"""Damaged EPANET files and tables, by seed. It needs no QGIS.

For a long run: tools/run python -P -m aep.tests.support.fuzz 100000
"""

import io
import random
import re
import sys
import tempfile
import traceback
import warnings
import zipfile
from collections import Counter
from functools import cache, partial
from pathlib import Path

import openpyxl

from aep.aep_plugin.core import standard
from aep.aep_plugin.core.bores import with_bores
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.sheets import read_sheet, read_text_sheet, read_workbook_sheet
from aep.aep_plugin.core.totals import without_totals
from aep.aep_plugin.core.unread import name_unread_columns
from aep.aep_plugin.exchange.epanet_read import read_epanet
from aep.aep_plugin.water.demand import fields as d
from aep.aep_plugin.water.demand.inputs import USES
from aep.aep_plugin.water.library import Library
from aep.tests.support.epanet_texts import HILL_TOWN, KEPT, LEAKAGE, RULES

MODEL = HILL_TOWN.replace(
    "[END]", f"{RULES}{LEAKAGE}{KEPT}[PUMPS]\nOld River Station 68 56 30 30 55\n[END]"
)
WORDS = [
    *("", "0", "-1", "1e308", "1e14", "1e-300", "1e-9", "nan", "inf", "1,5", "²", "9" * 400),
    *('"', '""', "*", ";", "[", "[PIPES]", "[STATUS]", "\0", "é", "\n", "{x}", "1:2:3:4", "25:00"),
    *MODEL.split()[::3],
    *("POWER", "SPEED", "PATTERN", "GPV", "PCV", "PSV", "PBV", "TCV", "YES", "DISABLED", "PDA"),
    *("RULE", "IF", "OR", "ELSE", "ACTIVE", "[DEMAND]", "[LEAKAGE]", "<>", "TRACE"),
]


def mutated(seed):
    rng = random.Random(seed)
    lines = [line.split() for line in MODEL.splitlines() if line.strip()]
    for _ in range(rng.choice([1, 1, 2, 5])):
        line = rng.choice(lines)
        place, action = rng.randrange(len(line) + 1), rng.randrange(6)
        if action < 3:
            line[place : place + 1] = [rng.choice(WORDS)]
        elif action == 3:
            del line[place:]
        elif action == 4:
            line.insert(place, rng.choice(WORDS))
        else:
            lines.insert(rng.randrange(len(lines)), list(line))
    data = bytearray("\n".join(map(" ".join, lines)).encode())
    if seed % 10 == 0:
        data[rng.randrange(len(data))] = rng.randrange(256)
    return bytes(data[: rng.randrange(len(data))] if seed % 25 == 0 else data)


def is_read(data):
    try:
        library = read_epanet(data, Progress()).library
        Library.of_entries(library.entries())
    except InputError:
        return False
    return True


TABLES = {
    standard.CATALOGUE.fields: [
        ["Tarif"],
        ["Diamètre (mm)", "Epaisseur", "Matériau", "PN", "Prix unitaire (DA/ml)"],
        ["(mm)", "mm", "-", "bar", "DA"],
        [110, 10, "PEHD", 16, "1 250,5"],
        ["DN 160", None, "PE100 PN10", None, 1825.2],
    ],
    USES.fields: [
        ["Nom", "Effectif", "Dotation (l/j/usager)", "Accroissement (%)", "Heures de pompage"],
        ["Centre", "12.400", 150, "2,5 %", "06:00"],
        ["Écarts"],
        ["École", 850, "20 l/j", 1, 8],
        ["Ensemble", 13250],
    ],
}
CELLS = [
    *(
        None,
        "",
        0,
        -1,
        1e308,
        1e-300,
        True,
        "1e999",
        "nan",
        "²",
        "٣",
        "½",
        "9" * 400,
        "1.250",
        "1,250",
    ),
    *(
        "1.2.3",
        ",",
        ".",
        "1,",
        "25:61",
        "6h",
        "12,5 kDA",
        "%",
        "5 %",
        '"',
        "=1+",
        "{x}",
        "*",
        "#",
        "PN",
    ),
    *(
        "Total",
        "pn9" + "9" * 400,
        "dn",
        "outer_mm",
        "Débit (m3/h)",
        "Prix (kDA)",
        "column1",
        "()",
        "a\nb",
    ),
    *(cell for grid in TABLES.values() for row in grid for cell in row),
]
SPLINTERS = [
    b",",
    b";",
    b'"',
    b"\n",
    b"\0",
    b"\xff",
    b"-",
    b".",
    b"e9",
    b"99999999",
    b"<",
    b"A",
    b"",
]


@cache
def workbook_parts(fields):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in TABLES[fields]:
        book.active.append(row)
    for cell, shown_as in {"A4": "0.0%", "C2": "h:mm", "E5": "dd/mm/yyyy"}.items():
        book.active[cell].number_format = shown_as if fields is USES.fields else "0.0"
    book.save(file)
    with zipfile.ZipFile(file) as saved:
        return {name: saved.read(name) for name in saved.namelist() if re.match("xl/(?!th)", name)}


def open_document(grid):
    def cell(value):
        if isinstance(value, (int, float)):
            return f'<table-cell value-type="float" value="{value}" number-columns-repeated="1"/>'
        return f"<table-cell><p>{value or ''}</p></table-cell>"

    rows = (
        f'<table-row number-rows-repeated="1">{"".join(map(cell, r))}</table-row>' for r in grid
    )
    return {"content.xml": f"<d><table>{''.join(rows)}</table></d>".encode()}


def splintered(data, rng):
    # Most of a workbook is markup, so the damage is aimed at its values.
    places = [found.start() for found in re.finditer(rb"\d", data)] or [0]
    at = rng.choice(places) if rng.random() < 0.7 else rng.randrange(len(data) + 1)
    return data[:at] + rng.choice(SPLINTERS) + data[at + rng.randrange(3) :]


def damaged_table(fields, rng):
    """Gives the bytes of a file, and its reader."""
    grid = [list(row) for row in TABLES[fields]]
    for _ in range(rng.choice([0, 1, 1, 2, 6])):
        row = rng.choice(grid)
        place, action = rng.randrange(len(row) + 1), rng.randrange(8)
        if action < 5:
            row[place : place + 1] = [rng.choice(CELLS)]
        elif action == 5:
            del row[place:]
        elif action == 6:
            grid.insert(rng.randrange(len(grid) + 1), list(row))
        else:
            del grid[rng.randrange(1, len(grid) + 1) :]
    if (form := rng.randrange(4)) < 2:
        mark = rng.choice(";;\t,")
        text = "\n".join(mark.join("" if c is None else str(c) for c in row) for row in grid)
        data = text.encode(rng.choice(["utf-8", "cp1252", "utf-16"]), errors="replace")
        return splintered(data, rng) if form else data, read_text_sheet
    parts, file = dict(workbook_parts(fields) if form == 2 else open_document(grid)), io.BytesIO()
    if form == 2 or rng.random() < 0.3:
        name = rng.choice([*parts, *(name for name in parts if "sheet1" in name)])
        parts[name] = splintered(parts[name], rng)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as book:
        for name, part in parts.items():
            book.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    data = splintered(file.getvalue(), rng) if rng.random() < 0.1 else file.getvalue()
    return data, partial(read_workbook_sheet, "")


def is_table_read(seed, folder):
    rng = random.Random(seed)
    fields = rng.choice(list(TABLES))
    data, reader = damaged_table(fields, rng)
    (folder / "table").write_bytes(data)
    try:
        table = read_sheet("T", "T", folder / "table", fields, Progress(), reader)
        name_unread_columns(table, True)
        if fields is USES.fields:
            table = without_totals(table, d.LABEL, d.CATEGORY, [d.COUNT, d.DAILY_M3])
        else:
            table = with_bores(table)
        table.only(fields)
    except InputError:
        return False
    return True


def main(count):
    warnings.simplefilter("error")
    outcomes = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(count // 2):
            for kind in ("EPANET", "table"):
                try:
                    is_table = kind == "table"
                    read = is_table_read(seed, Path(folder)) if is_table else is_read(mutated(seed))
                    outcomes[kind, "read" if read else "refused"] += 1
                except Exception:
                    outcomes[kind, "traceback"] += 1
                    print(kind, seed, traceback.format_exc(-2))
    print(dict(outcomes))


if __name__ == "__main__":
    main(int(sys.argv[1]))
