"""Paints the pages of a note as PDF. It uses no widget, so it is safe in a task."""

from collections.abc import Sequence

from qgis.PyQt.QtCore import QMarginsF, QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QImage, QPageSize, QPainter, QPdfWriter

from ....aep_plugin.core.note.blocks import TitlePage
from ....aep_plugin.core.progress import Progress
from ..painting import open_buffer
from .fonts import DOTS_PER_MM, DOTS_PER_PT
from .pages import Mark, PageText, lay_out
from .typeset import Typeset


def note_pdf_bytes(cover: TitlePage, blocks: Sequence[Typeset], progress: Progress) -> bytes:
    pages = lay_out(cover, blocks, progress)
    buffer = open_buffer()
    writer = QPdfWriter(buffer)
    writer.setCreator("AEP")
    writer.setTitle(cover.title)
    writer.setResolution(72 * DOTS_PER_PT)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        for number, page in enumerate(pages):
            progress.step(number / len(pages))
            if number:
                writer.newPage()
            _paint(painter, page)
    return bytes(buffer.data())


def _paint(painter: QPainter, page: list[Mark]) -> None:
    held = None
    for mark in page:
        if isinstance(mark, PageText):
            if mark.kind != held:
                held = mark.kind
                painter.setFont(held.font())
                painter.setPen(QColor(held.colour))
            painter.drawText(QPointF(mark.x * DOTS_PER_MM, mark.baseline * DOTS_PER_MM), mark.text)
            continue
        place = QRectF(*(mm * DOTS_PER_MM for mm in mark[:4]))
        if isinstance(mark.fill, bytes):
            image = QImage.fromData(mark.fill).convertToFormat(QImage.Format.Format_RGB32)
            painter.drawImage(place, image)
        else:
            painter.fillRect(place, QColor(mark.fill))
