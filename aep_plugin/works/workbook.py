"""Writes XLSX with live formulas, which GDAL cannot. A text is never taken for a formula."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from html import escape
from io import BytesIO
from itertools import zip_longest
from string import ascii_uppercase
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from ..core.note.lettering import single_line
from ..core.progress import Progress

MOST_ROWS = 1_048_576

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_PLAIN, _DECIMAL, _BOLD, _BOLD_DECIMAL, _HEADER, _INDENTED = range(6)
_HEADER_HEIGHT = ' ht="54" customHeight="1"'  # This is four lines, in points.
_STYLES = f"""<styleSheet {_MAIN}><fonts><font><sz val="10"/><name val="Arial"/></font>
<font><b/><sz val="10"/><name val="Arial"/></font>
<font><b/><sz val="10"/><color rgb="FFFFFFFF"/><name val="Arial"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/>
</fill><fill><patternFill patternType="solid"><fgColor rgb="FF123F6B"/></patternFill></fill></fills>
<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/>
<xf numFmtId="4" applyNumberFormat="1"/><xf fontId="1" applyFont="1"/>
<xf numFmtId="4" fontId="1" applyNumberFormat="1" applyFont="1"/>
<xf fontId="2" fillId="2" applyFont="1" applyFill="1" applyAlignment="1">
<alignment horizontal="center" vertical="center" wrapText="1"/></xf>
<xf applyAlignment="1"><alignment horizontal="left" indent="1"/></xf></cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"""


@dataclass(frozen=True)
class Computed:
    """A formula, and its value for readers that do not compute."""

    formula: str
    value: float | str


@dataclass(frozen=True)
class Worksheet:
    """The header is row 1. A float shows two decimals, and the `totals` are rows in bold."""

    name: str
    header: Sequence[str]
    rows: Sequence[Sequence[Any]]
    totals: Sequence[Sequence[Any]] = ()
    hidden: Collection[str] = ()  # These are the headers of columns that only a program needs.


def workbook_bytes(sheets: Sequence[Worksheet], progress: Progress) -> bytes:
    numbered = list(enumerate(sheets, 1))
    parts = {f"worksheets/sheet{number}.xml": "worksheet" for number, _ in numbered}
    parts["styles.xml"] = "styles"
    types = "".join(
        f'<Override PartName="/xl/{path}" ContentType="{_TYPE}.{kind}+xml"/>'
        for path, kind in {"workbook.xml": "sheet.main", **parts}.items()
    )
    tabs = "".join(
        f'<sheet name="{escape(sheet.name)}" sheetId="{number}" r:id="rId{number}"/>'
        for number, sheet in numbered
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default '
        'Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f"{types}</Types>",
        "_rels/.rels": _relationships({"xl/workbook.xml": "officeDocument"}),
        "xl/_rels/workbook.xml.rels": _relationships(parts),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_LINKS}"><sheets>{tabs}</sheets>'
        "</workbook>",
        "xl/styles.xml": _STYLES,
        **{f"xl/{path}": _worksheet(sheet, progress) for path, sheet in zip(parts, sheets)},
    }
    packed = BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED) as archive:
        for path, xml in files.items():
            archive.writestr(path, f'<?xml version="1.0" encoding="UTF-8"?>\n{xml}')
    return packed.getvalue()


def _relationships(parts: dict[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{_LINKS}/{kind}" Target="{path}"/>'
        for number, (path, kind) in enumerate(parts.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def _worksheet(sheet: Worksheet, progress: Progress) -> str:
    styled = [
        (sheet.header, _HEADER),
        *((row, _PLAIN) for row in sheet.rows),
        *((row, _BOLD) for row in sheet.totals),
    ]
    rows = []
    for number, (row, style) in enumerate(styled, 1):
        progress.step()
        cells = (_cell(f"{c}{number}", value, style) for c, value in zip(ascii_uppercase, row))
        rows.append(f'<row r="{number}"{_HEADER_HEIGHT * (number == 1)}>{"".join(cells)}</row>')
    hidden = {n: ' hidden="1"' for n, name in enumerate(sheet.header, 1) if name in sheet.hidden}
    widths = "".join(
        f'<col min="{n}" max="{n}" width="{_width(column)}" customWidth="1"{hidden.get(n, "")}/>'
        for n, column in enumerate(
            zip_longest(*sheet.rows[:1000], *sheet.totals, [""] * len(sheet.header)), 1
        )
    )
    return (
        f'<worksheet {_MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews>'
        '<sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/>'
        f"</sheetView></sheetViews><cols>{widths}</cols><sheetData>{''.join(rows)}</sheetData>"
        '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>'
    )


def _width(column: Sequence[Any]) -> int:
    return min(max([14, *(len(cell) + 4 for cell in column if isinstance(cell, str))]), 80)


def _cell(place: str, value: Any, style: int) -> str:
    if isinstance(value, Computed):
        kind = ' t="str"' if isinstance(value.value, str) else ""
        inner = f"<f>{escape(value.formula)}</f><v>{escape(str(value.value))}</v>"
        return f'<c r="{place}" s="{style + (not isinstance(value.value, int))}"{kind}>{inner}</c>'
    if isinstance(value, str):
        # A spreadsheet would read _x0041_ as a letter.
        text = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", escape(single_line(value)))
        style = _INDENTED if style == _PLAIN else style
        return f'<c r="{place}" s="{style}" t="inlineStr"><is><t>{text}</t></is></c>'
    if value is None or math.isnan(value):
        return f'<c r="{place}" s="{style + _DECIMAL}"/>'
    return f'<c r="{place}" s="{style + isinstance(value, float)}"><v>{value}</v></c>'
