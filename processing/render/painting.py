"""Paints drawings in millimetres as PDF and SVG. It uses no widget, so it is safe in a task."""

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF, QPointF, QRectF, QSize, QSizeF, Qt
from qgis.PyQt.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetricsF,
    QImage,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPen,
    QPolygonF,
    QTransform,
)
from qgis.PyQt.QtSvg import QSvgGenerator

from ...aep_plugin.core.note.lettering import CAPITAL_SHARE
from ...aep_plugin.core.progress import Progress
from ...aep_plugin.documents.shapes import Drawing, Pen, Polyline, Text

SHEET_GAP_MM = 20.0
_FAMILIES = ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans Condensed", "sans-serif"]
DOTS_PER_MM = 10
DOTS_PER_INCH = 254
# Qt sizes fonts in whole dots, so text is set large and scaled down.
_FONT_DOTS = 100


def pdf_bytes(sheets: Sequence[Drawing], progress: Progress) -> bytes:
    """Makes one page for each sheet."""
    buffer = open_buffer()
    writer = QPdfWriter(buffer)
    writer.setCreator("AEP")
    writer.setResolution(DOTS_PER_INCH)
    size = QSizeF(sheets[0].width, sheets[0].height)
    exact = QPageSize.SizeMatchPolicy.ExactMatch
    writer.setPageSize(QPageSize(size, QPageSize.Unit.Millimeter, "", exact))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        for number, sheet in enumerate(sheets):
            progress.step(number / len(sheets))
            if number:
                writer.newPage()
            paint(painter, sheet, sheet.height)
    return bytes(buffer.data())


def svg_bytes(sheets: Sequence[Drawing], progress: Progress) -> bytes:
    """SVG has no pages, so the sheets lie one under another."""
    buffer = open_buffer()
    pitch = sheets[0].height + SHEET_GAP_MM
    width = round(sheets[0].width * DOTS_PER_MM)
    height = round((pitch * len(sheets) - SHEET_GAP_MM) * DOTS_PER_MM)
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setDescription("AEP")
    generator.setResolution(DOTS_PER_INCH)
    generator.setSize(QSize(width, height))
    generator.setViewBox(QRectF(0, 0, width, height))
    with QPainter(generator) as painter:
        painter.fillRect(QRectF(0, 0, width, height), QColor("white"))
        for number, sheet in enumerate(sheets):
            progress.step(number / len(sheets))
            paint(painter, sheet, number * pitch + sheet.height)
    return bytes(buffer.data())


def png_bytes(sheet: Drawing) -> bytes:
    size = QSize(round(sheet.width * DOTS_PER_MM), round(sheet.height * DOTS_PER_MM))
    image, buffer = QImage(size, QImage.Format.Format_RGB32), open_buffer()
    image.setDotsPerMeterX(1000 * DOTS_PER_MM)
    image.setDotsPerMeterY(1000 * DOTS_PER_MM)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint(painter, sheet, sheet.height)
    image.save(buffer, "PNG")
    return bytes(buffer.data())


def paint(painter: QPainter, drawing: Drawing, foot_mm: float) -> None:
    """Puts the drawing's origin `foot_mm` below the top of the device."""
    painter.resetTransform()
    _paint_lines(painter, drawing.lines, foot_mm)
    _paint_texts(painter, drawing.texts, foot_mm)


def open_buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def _paint_lines(painter: QPainter, lines: Sequence[Polyline], foot_mm: float) -> None:
    held = None
    for points, pen in lines:
        if pen != held:
            painter.setPen(_qt_pen(pen))
            painter.setBrush(QBrush(QColor(pen.fill)) if pen.fill else QBrush())
            held = pen
        dots = QPolygonF(
            [QPointF(x * DOTS_PER_MM, (foot_mm - y) * DOTS_PER_MM) for x, y in points.tolist()]
        )
        if pen.fill and len(points) > 2:
            painter.drawPolygon(dots)
        else:
            painter.drawPolyline(dots)


def _qt_pen(pen: Pen) -> QPen:
    made = QPen(QColor(pen.colour), pen.width * DOTS_PER_MM)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if pen.dashes:
        made.setDashPattern([length / pen.width for length in pen.dashes])
    return made


def _paint_texts(painter: QPainter, texts: Sequence[Text], foot_mm: float) -> None:
    held = None
    for text in texts:
        if (text.bold, text.colour) != held:
            held = text.bold, text.colour
            painter.setPen(QColor(text.colour))
            painter.setFont(sheet_font(text.bold))
            metrics = QFontMetricsF(painter.font())
        scale = text.size * DOTS_PER_MM / _FONT_DOTS
        advance = metrics.horizontalAdvance(text.text)
        # A font wider than the layout allowed for is narrowed, so labels cannot collide.
        narrowed = min(scale, text.width * DOTS_PER_MM / max(advance, 1))
        place = QTransform.fromTranslate(text.x * DOTS_PER_MM, (foot_mm - text.y) * DOTS_PER_MM)
        painter.setTransform(place.rotate(-text.angle).scale(narrowed, scale))
        painter.drawText(QPointF(-text.align * advance, CAPITAL_SHARE * _FONT_DOTS / 2), text.text)


def sheet_font(bold: bool) -> QFont:
    return sans_font(_FONT_DOTS, bold, QFont.StyleStrategy.PreferNoShaping)


def sans_font(dots: int, bold: bool, strategy: Any = QFont.StyleStrategy.PreferDefault) -> QFont:
    font = QFont(_FAMILIES[0])
    font.setFamilies(_FAMILIES)
    font.setStyleHint(QFont.StyleHint.SansSerif, strategy)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setPixelSize(dots)
    font.setBold(bold)
    return font
