"""The provider's options, under Settings > Options > Processing > Providers."""

import importlib
from typing import Any

from qgis.core import QgsSettings

from ..aep_plugin.core.i18n import tr

RUNSWMM = "AEP_RUNSWMM"


def runswmm_path() -> str:
    """Reads the stored option, which qgis_process has too."""
    return str(QgsSettings().value(f"Processing/Configuration/{RUNSWMM}", "") or "")


def add_options(group: str, icon: Any) -> None:
    if module := _configuration():
        label = tr("runswmm program (empty to use swmm-toolkit)")
        # The path is checked when it is used: the dialog would refuse to save a missing file.
        setting = module.Setting(
            group, RUNSWMM, label, "", valuetype=module.Setting.FILE, validator=lambda value: None
        )
        module.ProcessingConfig.settingIcons[group] = icon
        module.ProcessingConfig.addSetting(setting)
        setting.read()


def remove_options() -> None:
    if (module := _configuration()) and RUNSWMM in module.ProcessingConfig.settings:
        module.ProcessingConfig.removeSetting(RUNSWMM)


def _configuration() -> Any:
    """The options belong to QGIS's own Processing plugin, which a script may do without."""
    try:
        return importlib.import_module("processing.core.ProcessingConfig")
    except ImportError:
        return None
