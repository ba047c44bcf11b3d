"""An editor for each type of criterion. Each holds the text of a row of the settings."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit

from ...aep_plugin.core.cells import read_truth
from ...aep_plugin.core.criteria import Criterion
from ...aep_plugin.core.i18n import tr
from ..layers.templates import range_text

# In "1,500" the comma could group digits or mark decimals.
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


class ChoiceEditor(QComboBox):
    edited = pyqtSignal(str)
    refused = pyqtSignal(str)

    def __init__(self, criterion: Criterion, is_derived: bool) -> None:
        super().__init__()
        self._is_truth = not criterion.options
        if is_derived or criterion.default is None:
            self.addItem(tr("Automatic"), "")
        words = {str(key.value): tr(text) for key, text in (criterion.options or {}).items()}
        for word, text in (words or {"1": tr("Yes"), "0": tr("No")}).items():
            self.addItem(text, word)
        default = criterion.default
        self._otherwise = ""
        if default is not None and not is_derived:
            self._otherwise = str(int(default) if self._is_truth else default.value)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0))
        self.activated.connect(lambda index: self.edited.emit(self.itemData(index)))

    def set_row(self, text: str) -> None:
        if text and self._is_truth and (truth := read_truth(text)) is not None:
            text = str(int(truth))
        words = [self.itemData(index).lower() for index in range(self.count())]
        word = (text or self._otherwise).lower()
        self.setCurrentIndex(words.index(word) if word in words else -1)
        self.setToolTip(self.currentText())

    def wheelEvent(self, event: Any) -> None:
        """Scrolling through the criteria must not change one."""
        event.ignore()


class TypedEditor(QLineEdit):
    """A spin box would move a mistyped number into range, where this refuses it."""

    edited = pyqtSignal(str)
    refused = pyqtSignal(str)

    def __init__(self, criterion: Criterion, is_derived: bool) -> None:
        super().__init__()
        self._criterion, self._row, default = criterion, "", criterion.default
        self._is_number = not isinstance(default, str)
        if is_derived or default is None:
            self.setPlaceholderText(tr("Automatic"))
        else:
            self.setPlaceholderText(f"{default:.12g}" if self._is_number else default)
        if self._is_number:
            kind = tr("Type a whole number") if isinstance(default, int) else tr("Type a number")
            bounds = range_text(criterion.least, criterion.most).lower()
            self.setToolTip(f"{kind} ({bounds})" if bounds else kind)
        self.editingFinished.connect(self._finish)

    def set_row(self, text: str) -> None:
        self._row = text
        if not self.isModified():
            self.setText(text)

    def _finish(self) -> None:
        typed = self.text().strip()
        text = self._as_number(typed) if typed and self._is_number else typed
        self.setText(self._row if text is None else text)
        if text is None and typed != self._row:
            reason = tr('"{value}" is not kept. {allowed}.')
            allowed = self.toolTip()
            if _AMBIGUOUS.fullmatch(typed):
                allowed = tr("Write decimals with a point, and thousands with no comma")
            self.refused.emit(reason.format(value=typed, allowed=allowed))
        elif text is not None and text != self._row:
            self.edited.emit(text)

    def _as_number(self, typed: str) -> str | None:
        try:
            number = float(re.sub(r"\s", "", typed).replace(",", "."))
        except ValueError:
            return None
        is_allowed = self._criterion.allows(number) and not _AMBIGUOUS.fullmatch(typed)
        return repr(number).removesuffix(".0") if is_allowed else None


def editor_of(criterion: Criterion, is_derived: bool) -> ChoiceEditor | TypedEditor:
    is_choice = criterion.options or isinstance(criterion.default, bool)
    return (ChoiceEditor if is_choice else TypedEditor)(criterion, is_derived)
