"""Reads the cells of an XLSX or ODS workbook as they are shown.

GDAL gives 0.025 for a cell that shows 2.5 %, and no way to tell, so the XML is read here.
"""

from __future__ import annotations

import posixpath
import re
import zlib
from collections.abc import Iterator
from datetime import date, timedelta
from typing import IO, Any, NamedTuple
from xml.etree import ElementTree  # nosec B405
from xml.etree.ElementTree import Element  # nosec B405
from xml.parsers import expat
from zipfile import BadZipFile, ZipFile

from .i18n import N_
from .limits import MAX_FEATURES, MAX_TABLE_BYTES
from .problems import InputError
from .text import Grid

_MOST_COLUMNS = 1024
_MOST_XML_BYTES = 4 * MAX_TABLE_BYTES
_BUILT_IN_FORMATS = {
    **dict.fromkeys(("9", "10"), "%"),
    **dict.fromkeys(("14", "15", "16", "17", "22"), "d"),
    **dict.fromkeys(("18", "19", "20", "21", "45", "46", "47"), "h"),
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]|general|standard')
_DAMAGED = (
    *(BadZipFile, zlib.error, ElementTree.ParseError, expat.ExpatError, EOFError, OSError),
    *(LookupError, ValueError, OverflowError, RuntimeError),
)


class Page(NamedTuple):
    name: str
    grid: Grid
    is_hidden: bool = False


def read_workbook(file: IO[bytes], table: str) -> list[Page]:
    try:
        with ZipFile(file) as book:
            parts = [part for part in book.infolist() if part.filename.endswith(".xml")]
            if sum(part.file_size for part in parts) > _MOST_XML_BYTES:
                raise _too_large(table)
            is_ods = "content.xml" in book.namelist()
            return list(_ods_pages(book, table) if is_ods else _xlsx_pages(book))
    except _DAMAGED:
        text = N_("the workbook cannot be opened. Save it again as XLSX or CSV.")
        raise InputError("bad_workbook", text, table) from None


def _too_large(table: str) -> InputError:
    text = N_("the workbook has too many cells. Keep only the table in it.")
    return InputError("table_too_large", text, table)


def _refuse_doctype(stream: IO[bytes]) -> None:
    """XML can only swell, or read other files, through a DOCTYPE, which no workbook has."""

    def refuse(name: str, *_: Any) -> None:
        raise ValueError(name)

    parser, opened = expat.ParserCreate(), []
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = lambda name, _: opened.append(name)
    while not opened and (chunk := stream.read(4096)):
        parser.Parse(chunk)
    stream.seek(0)


def _elements(book: ZipFile, part: str, *tags: str) -> Iterator[Element]:
    """Gives each element of these tags once it is whole, with no namespaces, and then frees it."""
    with book.open(part) as stream:
        _refuse_doctype(stream)
        for _, element in ElementTree.iterparse(stream):  # nosec B314
            element.tag = element.tag.rpartition("}")[2]
            element.attrib = {key.rpartition("}")[2]: v for key, v in element.attrib.items()}
            if element.tag in tags:
                yield element
                element.clear()


def _xlsx_pages(book: ZipFile) -> Iterator[Page]:
    links = [dict(e.attrib) for e in _elements(book, "xl/_rels/workbook.xml.rels", "Relationship")]
    parts = {e["Id"]: posixpath.join("xl", e["Target"]).lstrip("/") for e in links}
    of_kind = {e["Type"].rpartition("/")[2]: parts[e["Id"]] for e in links}
    strings: list[str] = []
    if of_kind.get("sharedStrings") in book.namelist():
        strings = [_text(item) for item in _elements(book, of_kind["sharedStrings"], "si")]
    formats = _formats(book, of_kind["styles"]) if "styles" in of_kind else {}
    for sheet in _elements(book, "xl/workbook.xml", "sheet"):
        grid, number = {}, 0
        for row in _elements(book, parts[sheet.attrib["id"]], "row"):
            number, column = int(row.get("r", number + 1)), -1
            cells: list[Any] = []
            for cell in row.findall("c"):
                column = _column(cell.get("r", ""), column + 1)
                value = _xlsx_value(cell, strings, formats.get(cell.get("s", "0"), ""))
                if value is not None and column < _MOST_COLUMNS:
                    cells += [*[None] * (column - len(cells)), value]
            if cells:
                grid[number] = cells
        yield Page(sheet.get("name", ""), grid, sheet.get("state", "visible") != "visible")


def _formats(book: ZipFile, part: str) -> dict[str, str]:
    """Gives the number format of each style, without the text that it only prints."""
    codes, formats = dict(_BUILT_IN_FORMATS), {}
    for group in _elements(book, part, "numFmts", "cellXfs"):
        for place, each in enumerate(group):
            if group.tag == "numFmts":
                code = each.attrib["formatCode"].lower()
                codes[each.attrib["numFmtId"]] = _LITERALS.sub("", code)
            else:
                formats[str(place)] = codes.get(each.get("numFmtId", ""), "")
    return formats


def _column(reference: str, otherwise: int) -> int:
    letters = reference.rstrip("0123456789")[::-1]
    number = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[:4]))
    return number - 1 if letters else otherwise


def _text(item: Element) -> str:
    return "".join(run.text or "" for run in (*item.findall("t"), *item.findall("r/t")))


def _xlsx_value(cell: Element, strings: list[str], shown_as: str) -> Any:
    kind, text = cell.get("t", "n"), cell.findtext("v")
    if (inline := cell.find("is")) is not None:
        return _text(inline)
    if not text:
        # A formula that was never calculated must not pass for an empty cell.
        formula = cell.findtext("f")
        return None if formula is None or kind == "str" else f"={formula}"
    if kind not in ("n", "b"):
        return strings[int(text)] if kind == "s" else text
    number = float(text)
    if "%" in shown_as:
        return _percent(number)
    if re.search("[dy]", shown_as) and 0 < number < 2e6:
        return (date(1899, 12, 30) + timedelta(number)).isoformat()
    return _clock(number * 86_400) if "h" in shown_as and number >= 0 else _plain(number)


def _ods_pages(book: ZipFile, table: str) -> Iterator[Page]:
    grid: dict[int, list[Any]] = {}
    number, count = 1, 0
    for element in _elements(book, "content.xml", "table-row", "table"):
        if element.tag == "table":
            yield Page(element.get("name", ""), grid)
            grid, number = {}, 1
            continue
        cells: list[Any] = []
        column, rows = 0, int(element.get("number-rows-repeated", 1))
        for cell in element:
            end = min(column + int(cell.get("number-columns-repeated", 1)), _MOST_COLUMNS)
            if (value := _ods_value(cell)) is not None:
                cells += [None] * (column - len(cells)) + [value] * (end - column)
            column = end
        if (count := count + rows * len(cells)) > 5 * MAX_FEATURES:
            raise _too_large(table)
        grid.update(dict.fromkeys(range(number, number + rows) if cells else (), cells))
        number += rows


def _ods_value(cell: Element) -> Any:
    kind = cell.get("value-type")
    if kind in ("float", "currency", "percentage") and "value" in cell.attrib:
        return (_percent if kind == "percentage" else _plain)(float(cell.get("value", "")))
    if span := re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S", cell.get("time-value", "")):
        return _clock(int(span[1]) * 3600 + int(span[2]) * 60 + float(span[3]))
    for space in cell.iter("s"):
        space.text = " "
    shown = " ".join("".join(line.itertext()) for line in cell.findall("p"))
    return cell.get("boolean-value") or cell.get("date-value") or shown or None


def _plain(number: float) -> float:
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


def _percent(share: float) -> str:
    """Never writes three decimals, which could be taken for thousands."""
    return re.sub(r"(\.\d{3})$", r"\g<1>0", f"{share * 100:.12g}") + " %"


def _clock(seconds: float) -> str:
    whole = round(seconds)
    return f"{whole // 3600}:{whole // 60 % 60:02}:{whole % 60:02}"
