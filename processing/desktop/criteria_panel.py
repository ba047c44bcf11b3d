"""The study's criteria, by theme."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QLabel, QScrollArea, QVBoxLayout, QWidget

from ...aep_plugin.core.i18n import tr
from ...aep_plugin.core.text import name_key
from ...aep_plugin.study.criteria import Setting, ThemedCriterion, is_derived, study_criteria
from ...aep_plugin.study.layers import PARTS
from .editors import editor_of
from .settings_rows import read_rows, write_row
from .widgets import ERROR_STYLE, label, row, say

_EDITOR_LETTERS = 15


class CriterionRow(QWidget):
    def __init__(self, described: ThemedCriterion) -> None:
        super().__init__()
        self.described, criterion = described, described.criterion
        self.key = described.section, described.name
        self.editor = editor_of(criterion, is_derived(self.key))
        self.editor.setObjectName("/".join(self.key))
        self.editor.setFixedWidth(_EDITOR_LETTERS * self.fontMetrics().horizontalAdvance("0"))
        self._title = label("", tr(criterion.label))
        help = f"{criterion.help and tr(criterion.help)} ({self.editor.objectName()})"
        self._title.setToolTip(help.strip())
        self.words = name_key(f"{tr(described.theme)} {tr(criterion.label)} {described.name}")
        self.setLayout(row(self._title, self.editor))
        self.layout().setContentsMargins(0, 0, 0, 0)

    def set_rows(self, rows: dict[Setting, str]) -> None:
        """A part's own row wins over the one that is edited here, so it is named."""
        (section, name), lines = self.key, [tr(self.described.criterion.label)]
        for part in PARTS:
            if own := rows.get((f"{part.name}.{section}", name)):
                lines.append(tr("{item}: {detail}").format(item=tr(part.title), detail=own))
        self._title.setText("\n".join(lines))
        self.editor.set_row(rows.get(self.key, ""))


class CriteriaPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._layer: QgsVectorLayer | None = None
        self._themes: dict[str, tuple[QLabel, list[CriterionRow]]] = {}
        self._search = QgsFilterLineEdit()
        self._search.setObjectName("search")
        self._search.setShowSearchIcon(True)
        self._search.setPlaceholderText(tr("Search all the criteria"))
        self._search.textChanged.connect(self._filter)
        self._all = QCheckBox(tr("Show all"))
        self._all.toggled.connect(self._filter)
        self._error = label("criterion_error", style=ERROR_STYLE)
        self._scroll = QScrollArea()
        self._scroll.setWidgetResizable(True)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 4, 2, 2)
        layout.addLayout(row(self._search, self._all))
        layout.addWidget(self._error)
        layout.addWidget(self._scroll)
        self._error.hide()

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        self._layer = layer
        if self.isVisible():
            self._fill()

    def showEvent(self, event: Any) -> None:
        self._fill()

    def _fill(self) -> None:
        layer = self._layer
        is_open = layer is not None and not sip.isdeleted(layer) and layer.isValid()
        self._scroll.setEnabled(is_open)
        if not self._themes:
            self._build()
        texts = read_rows(layer) if is_open else {}
        for _, rows in self._themes.values():
            for each in rows:
                each.set_rows(texts)

    def _build(self) -> None:
        """There are hundreds, so they are made only when the panel is first shown."""
        for described in study_criteria().values():
            if described.theme not in self._themes:
                title = label("", tr(described.theme), "font-weight: bold; padding-top: 6px;")
                self._themes[described.theme] = title, []
            each = CriterionRow(described)
            each.editor.edited.connect(partial(self._write, each.key))
            each.editor.refused.connect(partial(self._refuse, described))
            self._themes[described.theme][1].append(each)
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setSpacing(3)
        for title, rows in self._themes.values():
            for widget in (title, *sorted(rows, key=lambda each: not each.described.is_main)):
                layout.addWidget(widget)
        layout.addStretch()
        self._filter()
        self._scroll.setWidget(page)

    def _filter(self) -> None:
        wanted = name_key(self._search.text()).split("_")
        shows_all = any(wanted) or self._all.isChecked()
        self._scroll.setUpdatesEnabled(False)
        for title, rows in self._themes.values():
            for each in rows:
                is_found = all(word in each.words for word in wanted)
                each.setVisible(is_found and (shows_all or each.described.is_main))
            title.setVisible(not all(each.isHidden() for each in rows))
        self._scroll.setUpdatesEnabled(True)

    def _write(self, key: Setting, text: str) -> None:
        if self._layer is not None and not sip.isdeleted(self._layer):
            say(self._error, write_row(self._layer, key, text))
        self._fill()

    def _refuse(self, described: ThemedCriterion, reason: str) -> None:
        text = tr("{place}: {problem}").format(place=tr(described.criterion.label), problem=reason)
        say(self._error, text)
