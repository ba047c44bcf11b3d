"""Writes a note as OpenDocument text, with real headings, tables and contents, for editing."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from ....aep_plugin.core.api import Progress, tr
from ....aep_plugin.core.note.blocks import (
    TEXT_WIDTH_MM,
    Bullets,
    Formula,
    Heading,
    Paragraph,
    Picture,
    TitlePage,
)
from ....aep_plugin.core.note.palette import INK, RED
from .fonts import NAVY, RULE, Type
from .odt_styles import paragraph_style, styles_xml
from .typeset import PADDING_MM, SHORT_TABLE_ROWS, Fitted, Typeset

_TYPE = "application/vnd.oasis.opendocument.text"
_ODF = "urn:oasis:names:tc:opendocument:xmlns"
_NAMESPACES = {
    **{name: f"{_ODF}:{name}:1.0" for name in ("office", "style", "text", "table", "manifest")},
    "draw": f"{_ODF}:drawing:1.0",
    "fo": f"{_ODF}:xsl-fo-compatible:1.0",
    "svg": f"{_ODF}:svg-compatible:1.0",
    "xlink": "http://www.w3.org/1999/xlink",
}


def odt_bytes(cover: TitlePage, blocks: Sequence[Typeset], progress: Progress) -> bytes:
    body = _Body()
    parts = [_title_page(cover), _contents(blocks)]
    for number, block in enumerate(blocks):
        progress.step(number / len(blocks))
        parts.append(body.block(block, number))
    content = (
        f"<office:automatic-styles>{''.join(body.styles.values())}</office:automatic-styles>"
        f"<office:body><office:text>{''.join(parts)}</office:text></office:body>"
    )
    types = {"/": _TYPE, "content.xml": "text/xml", "styles.xml": "text/xml"}
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{path}" manifest:media-type="{kind}"/>'
        for path, kind in {**types, **dict.fromkeys(body.pictures, "image/png")}.items()
    )
    packed = BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", _TYPE, ZIP_STORED)
        archive.writestr("META-INF/manifest.xml", _xml("manifest", "manifest", entries))
        archive.writestr("content.xml", _xml("office", "document-content", content))
        styles = styles_xml(escape(cover.title))
        archive.writestr("styles.xml", _xml("office", "document-styles", styles))
        for path, png in body.pictures.items():
            archive.writestr(path, png)
    return packed.getvalue()


class _Body:
    """Turns blocks into XML, and gathers the styles and pictures that they need."""

    def __init__(self) -> None:
        self.styles: dict[str, str] = {}
        self.pictures: dict[str, bytes] = {}

    def block(self, block: Typeset, number: int) -> str:
        if isinstance(block, Heading):
            return _paragraph("Page_20_break", "") * block.on_new_page + (
                f'<text:h text:style-name="Heading_20_{block.level}" '
                f'text:outline-level="{block.level}"><text:bookmark text:name="h{number}"/>'
                f"{escape(block.text)}</text:h>"
            )
        if isinstance(block, Formula):
            return _formula(block)
        if isinstance(block, Picture):
            return self._picture(block, number)
        if isinstance(block, Fitted):
            return _paragraph("Table", escape(block.caption)) + self._table(block, f"T{number}")
        return _prose(block)

    def _picture(self, picture: Picture, number: int) -> str:
        path = f"Pictures/{number}.png"
        self.pictures[path] = picture.png
        width, height = picture.size_mm
        frame = (
            f'<draw:frame text:anchor-type="as-char" svg:width="{width:.1f}mm" '
            f'svg:height="{height:.1f}mm"><draw:image xlink:href="{path}" xlink:type="simple"/>'
            "</draw:frame>"
        )
        return _paragraph("Picture", frame) + _paragraph("Figure", escape(picture.caption))

    def _table(self, table: Fitted, name: str) -> str:
        breaks = f'style:may-break-between-rows="{str(len(table.rows) > SHORT_TABLE_ROWS).lower()}"'
        self._style(name, "table", f'style:width="{TEXT_WIDTH_MM}mm" table:align="left" {breaks}')
        columns = ""
        for index, width in enumerate(table.widths_mm):
            self._style(f"{name}.{index}", "table-column", f'style:column-width="{width:.2f}mm"')
            columns += f'<table:table-column table:style-name="{name}.{index}"/>'
        padding = f'fo:padding="0.5mm" fo:padding-left="{PADDING_MM}mm" '
        padding += f'fo:padding-right="{PADDING_MM}mm"'
        self._style("Row", "table-row", 'fo:keep-together="always"')
        self._style("Head", "table-cell", f'{padding} fo:background-color="{NAVY}"')
        self._style("Cell", "table-cell", f'{padding} fo:border-bottom="0.1mm solid {RULE}"')
        white = Type(table.size_pt, True, "#ffffff")
        header = self._row(table, table.header, "Head", [white] * len(table.header))
        rows = "".join(
            self._row(
                table,
                row.cells,
                "Cell",
                [Type(table.size_pt, bold, RED if row.alarm else INK) for bold in row.strong],
            )
            for row in table.rows
        )
        return (
            f'<table:table table:name="{name}" table:style-name="{name}">{columns}'
            f"<table:table-header-rows>{header}</table:table-header-rows>{rows}</table:table>"
        )

    def _row(self, table: Fitted, texts: list[str], cell_style: str, kinds: list[Type]) -> str:
        cells = ""
        for text, kind, to_right in zip(texts, kinds, table.to_right):
            side = "end" if to_right else "start"
            style = f"{side}{kind.size}{kind.bold}{kind.colour[1:]}"
            if style not in self.styles:
                self.styles[style] = paragraph_style(style, kind, f'fo:text-align="{side}"')
            cells += (
                f'<table:table-cell table:style-name="{cell_style}" office:value-type="string">'
                f"{_paragraph(style, escape(text))}</table:table-cell>"
            )
        return f'<table:table-row table:style-name="Row">{cells}</table:table-row>'

    def _style(self, name: str, family: str, properties: str) -> None:
        self.styles[name] = (
            f'<style:style style:name="{name}" style:family="{family}">'
            f"<style:{family}-properties {properties}/></style:style>"
        )


def _paragraph(style: str, xml: str) -> str:
    return f'<text:p text:style-name="{style}">{xml}</text:p>'


def _prose(block: Paragraph | Bullets) -> str:
    style = "Alarm" if block.alarm else "Text_20_body"
    if isinstance(block, Paragraph):
        return _paragraph(style, escape(block.text))
    items = (_paragraph(style, escape(item)) for item in block.items)
    listed = "".join(f"<text:list-item>{item}</text:list-item>" for item in items)
    return f'<text:list text:style-name="Bullets">{listed}</text:list>'


def _formula(formula: Formula) -> str:
    styles = {"^": "super", "_": "sub"}
    xml = "".join(
        f'<text:span text:style-name="{styles[script]}">{escape(text)}</text:span>'
        if script
        else escape(text).replace("  ", " <text:s/>")
        for script, text in formula.parts()
    )
    legend = _paragraph("Legend", escape(formula.legend)) if formula.legend else ""
    return _paragraph("Worked" if formula.is_worked else "Equation", xml) + legend


def _title_page(cover: TitlePage) -> str:
    details = "".join(
        _paragraph("Detail", f"{escape(label)}<text:tab/>{escape(text)}")
        for label, text in cover.details
    )
    title = _paragraph("Title", escape(cover.title))
    return title + _paragraph("Subtitle", escape(cover.subtitle)) + details


def _contents(blocks: Sequence[Typeset]) -> str:
    """Its page numbers are references, which the word processor fills and keeps right."""
    entries = "".join(
        _paragraph(
            f"Contents_20_{block.level}",
            f'{escape(block.text)}<text:tab/><text:bookmark-ref text:reference-format="page" '
            f'text:ref-name="h{number}"/>',
        )
        for number, block in enumerate(blocks)
        if isinstance(block, Heading)
    )
    return _paragraph("Contents_20_Heading", escape(tr("Contents"))) + (
        '<text:table-of-content text:name="Contents">'
        '<text:table-of-content-source text:outline-level="2"/>'
        f"<text:index-body>{entries}</text:index-body></text:table-of-content>"
    )


def _xml(prefix: str, root: str, inner: str) -> str:
    names = " ".join(f'xmlns:{name}="{address}"' for name, address in _NAMESPACES.items())
    opening = f'<{prefix}:{root} {names} {prefix}:version="1.3">'
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{opening}{inner}</{prefix}:{root}>'
