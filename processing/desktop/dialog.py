"""Processing's own dialog, opened on the right layers and with its long list under headings."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import Qgis, QgsProcessingUtils, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QVBoxLayout
from qgis.utils import iface

from ...aep_plugin.core.declarations import FileOutput
from ...aep_plugin.core.i18n import N_, tr
from ..themes import theme_of
from .preselection import companions, preselected
from .roles import known_layers
from .variants import free_path
from .widgets import label

_HEADING_STYLE = "font-weight: bold; padding-top: 10px; border-bottom: 1px solid gray;"


class StepDialog(AlgorithmDialog):
    def __init__(self, algorithm: Any, parent: Any = None) -> None:
        super().__init__(algorithm, False, parent or (iface and iface.mainWindow()))
        self._step, self._wrappers = algorithm.step, self.mainWidget().wrappers
        active = iface.activeLayer() if iface else None
        self._chosen = preselected(self._step, known_layers(QgsProject.instance()), active)
        self._choose(self._chosen)
        self._pipes = self._chosen.get("PIPES")
        self._name_files()
        self._add_headings()
        if "PIPES" in self._chosen:
            self._wrappers["PIPES"].widgetValueHasChanged.connect(self._follow_pipes)

    def setParameters(self, parameters: dict[str, Any]) -> None:
        """A run from the history or a script gets no layer that it did not name."""
        if not parameters:
            return
        self._choose(dict.fromkeys(self._chosen))
        super().setParameters(parameters)
        self._choose({name: None for name in self._chosen if name not in parameters})

    def _choose(self, chosen: dict[str, Any]) -> None:
        for name, layer in chosen.items():
            wrapper = self._wrappers[name]
            if layer is not None:
                wrapper.setParameterValue(layer.id(), self.mainWidget().processing_context)
            else:
                box = self._box(name)
                box.setAllowEmptyLayer(True)  # QGIS fills a required input with any layer.
                box.setCurrentIndex(0)

    def _box(self, name: str) -> Any:
        return next(_inside(self._wrappers[name].wrappedWidget(), QgsMapLayerComboBox), None)

    def _follow_pipes(self) -> None:
        box = self._box("PIPES")
        if box is None or box.currentLayer() is self._pipes:  # It also signals as it is destroyed.
            return
        self._pipes, known = box.currentLayer(), known_layers(QgsProject.instance())
        ours = {each.layer.id() for each in known if each.family}
        for name, layer in companions(self._step, known, box.currentLayer()).items():
            held = self._box(name)
            # A layer of the user's own stays, unless these pipes have one that goes with them.
            if layer or (held.currentLayer() and held.currentLayer().id() in ours):
                self._choose({name: layer})

    def _name_files(self) -> None:
        """A file that the user will work in must not be a temporary one."""
        folder = Path(QgsProject.instance().homePath() or Path.home())
        if Path(QgsProcessingUtils.tempFolder()) in (folder, *folder.parents):
            folder = Path.home()
        for output in self._step.outputs:
            if isinstance(output, FileOutput) and not output.replaces:
                name = tr("study") if self._step.id == "newstudy" else tr("layers")
                path = free_path(folder / f"{name}.{output.formats[0]}")
                context = self.mainWidget().processing_context
                self._wrappers[output.name].setParameterValue(str(path), context)

    def _add_headings(self) -> None:
        themes = {n.upper(): theme_of(each) for each in self._step.criteria for n in each.criteria}
        last = None
        for parameter in self.algorithm().parameterDefinitions():
            if not parameter.flags() & Qgis.ProcessingParameterFlag.Advanced:
                continue
            theme = themes.get(parameter.name(), N_("Other inputs"))
            if parameter.type() == "expression":
                theme = N_("Fields under other names or units")
            wrapper = self._wrappers[parameter.name()]
            first = wrapper.wrappedLabel() or wrapper.wrappedWidget()
            layouts = _inside(first.parentWidget(), QVBoxLayout) if theme != last else ()
            for layout in [each for each in layouts if each.indexOf(first) >= 0]:
                heading = label("aep_heading", tr(theme), _HEADING_STYLE)
                heading.setParent(first.parentWidget())  # The layout alone would not keep it.
                layout.insertWidget(layout.indexOf(first), heading)
            last = theme


def _inside(parent: Any, kind: type) -> Iterator[Any]:
    """`findChild` misses a widget that PyQt has wrapped as another class."""
    for child in parent.children():
        if child.inherits(kind.__name__):
            yield sip.wrapinstance(sip.unwrapinstance(child), kind)
        if child.inherits("QLayout"):
            yield from _inside(child, kind)
