"""The Processing models that ship with the plugin, in the user's language."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingModelAlgorithm

from ..aep_plugin.core import groups
from ..aep_plugin.core.i18n import tr
from ..aep_plugin.core.resources import RESOURCES

# A model file holds the texts that the user sees under these keys.
TEXT_KEYS = ("model_name", "description", "component_description", "ALG_DESC")
# These are copied from our algorithms' parameters, and so are translated with them.
_COPIED_KEYS = ("options", "help")


def model_files() -> list[Path]:
    return sorted((RESOURCES / "models").glob("*.model3"))


def load_model(path: Path) -> QgsProcessingModelAlgorithm:
    """Loads a copy that has no file, so that the designer cannot save over the plugin's own."""
    model = QgsProcessingModelAlgorithm()
    model.loadVariant(_definition(path))
    return model


class ShippedModel(QgsProcessingModelAlgorithm):
    """Its id is its file's name, whatever its title is in this language."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        # A model names its outputs after their titles, and scripts need the same names everywhere.
        self.loadVariant(_definition(path, untranslated="outputs"))
        for output in self.destinationParameterDefinitions():
            output.setDescription(tr(output.description()))

    def name(self) -> str:
        return self.path.stem

    def group(self) -> str:
        return tr(groups.STUDIES[1])

    def groupId(self) -> str:
        return groups.STUDIES[0]

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self.path)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        """QGIS does not make a layer that the user left out, even if a later step needs it."""
        left_out = {
            output.name(): QgsProcessing.TEMPORARY_OUTPUT
            for output in self.destinationParameterDefinitions()
            if output.type() == "sink" and not parameters.get(output.name())
        }
        results = super().processAlgorithm({**parameters, **left_out}, context, feedback)
        self._translate_loaded(context)
        return {name: value for name, value in results.items() if name not in left_out}

    def _translate_loaded(self, context: Any) -> None:
        """QGIS names each layer that it loads after its output's title in the file."""
        titles = {
            title for child in self.childAlgorithms().values() for title in child.modelOutputs()
        }
        for destination in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(destination)
            if details.name in titles:
                details.name = tr(details.name)


def _definition(path: Path, untranslated: str | None = None) -> Any:
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(path))
    return _translated(model.toVariant(), "", untranslated)


def _translated(value: Any, key: str, untranslated: str | None) -> Any:
    if isinstance(value, dict) and key != untranslated:
        return {name: _translated(item, name, untranslated) for name, item in value.items()}
    if key not in (*TEXT_KEYS, *_COPIED_KEYS) or not value:
        return value
    return [tr(item) for item in value] if isinstance(value, list) else tr(value)
