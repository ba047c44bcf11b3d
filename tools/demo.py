"""Makes the sample town's study in a folder, and brings it up to date."""

from __future__ import annotations

import shutil
import sys
from pathlib import Path

import processing
from qgis.core import QgsApplication, QgsProcessingFeedback

from ..processing.plugin import Plugin
from ..processing.render.town import study_parameters


class Console(QgsProcessingFeedback):
    def setProgressText(self, text: str) -> None:
        print(f"{text}…", flush=True)

    def pushInfo(self, text: str) -> None:
        print(text)

    def pushWarning(self, text: str) -> None:
        print(f"    {text}")


def design_town(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    town, study = folder / "town", str(folder / "study.gpkg")
    processing.run("aep:sampletown", {"OUTPUT": str(town)})
    processing.run("aep:newstudy", {**study_parameters(town), "OUTPUT": study})
    found = processing.run("aep:updatestudy", {"STUDY": study}, feedback=Console())
    print(f"\nStudy: {study}\nNote:  {found['OUTPUT_NOTE']}, beside the drawings and the bill")


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    Plugin(None).initProcessing()
    design_town(Path(sys.argv[1]).resolve())
