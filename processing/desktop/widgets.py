"""Small widgets that the dock's panels share."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QStyle, QWidget

WARNING_STYLE = "background: #fff3cd; color: #5c4400; padding: 4px;"
ERROR_STYLE = "background: #fde3e1; color: #7a1510; padding: 4px;"


def icon(name: str) -> QIcon:
    return QgsApplication.getThemeIcon(f"/{name}.svg")


def fault_icon() -> QIcon:
    """QGIS's own is white, for its red message bar."""
    return QgsApplication.style().standardIcon(QStyle.StandardPixmap.SP_MessageBoxCritical)


def button(name: str, text: str, action: Callable[[], Any]) -> QPushButton:
    made = QPushButton(text)
    made.setObjectName(name)
    made.clicked.connect(lambda: action())
    return made


def label(name: str, text: str = "", style: str = "") -> QLabel:
    """Its text wraps, and is never taken for HTML."""
    made = QLabel(text)
    made.setObjectName(name)
    made.setWordWrap(True)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setStyleSheet(style)
    return made


def say(where: QLabel, text: str) -> None:
    """A label with nothing to say takes no room."""
    where.setText(text)
    where.setVisible(bool(text))


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout
