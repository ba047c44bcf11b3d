"""Whole studies of real towns, in French, from nothing but their bare layers.

AEP_TOWNS picks some of them, and AEP_KEEP names a folder in which to leave the studies.
"""

import os
import time
from pathlib import Path

from aep.aep_plugin.core.study import Study
from aep.processing.study.documents import DocumentFolder
from aep.processing.translation import speak
from aep.tests.benchmarks.measure import Ratio, _status_mb
from aep.tests.support import note_reading as reading
from aep.tests.support import village_sites
from aep.tests.support.running import run
from aep.tests.support.sheets import label_faults, written_sheets

SITES = Path(os.environ.get("AEP_SITES", "../shared/sites"))


def swellendam():
    names = {"STREETS": "streets", "BUILDINGS": "buildings", "CATCHMENTS": "catchments"}
    names |= {"RECEIVING": "rivers", "SOURCES": "source", "OUTFALLS": "plant"}
    town = {name: f"{SITES}/swellendam/town.gpkg|layername={each}" for name, each in names.items()}
    return town | {"DEM": SITES / "swellendam/dem.tif", "PARTS": [0, 1, 2]}


def oman():
    return {
        "STREETS": SITES / "oman/roads_projected.shp",
        "BUILDINGS": SITES / "oman/buildings_projected.shp",
        "POPULATION_EXPR": '"Einw_GEB"',
        "DEM": SITES / "oman/dem_10m1.tif",
        "PARTS": [0, 1],
    }


def kibingo():
    return village_sites.kibingo(SITES)


def timed_update(study):
    """Gives the update's result, and the processor time of its designs and of its documents."""
    starts, part, draw = [], Study.part, DocumentFolder.draw

    def noted(self, title, weight):
        starts.append((title, time.process_time()))
        return part(self, title, weight)

    def writing(*arguments):
        starts.append(("Saving the study and its files", time.process_time()))
        return draw(*arguments)

    Study.part, DocumentFolder.draw, taken = noted, writing, []
    try:
        for with_documents in (False, True):
            starts.clear()
            first = time.process_time()
            found = run("updatestudy", STUDY=study, DOCUMENTS=with_documents)
            taken.append(time.process_time() - first)
            ends = [*(start for _, start in starts[1:]), time.process_time()]
            steps = (f"{title} {end - start:.1f} s" for (title, start), end in zip(starts, ends))
            print("; ".join(steps), flush=True)
    finally:
        Study.part, DocumentFolder.draw = part, draw
    return found, *taken


def ratios(folder):
    folder, before_mb = Path(os.environ.get("AEP_KEEP", folder)), _status_mb("VmRSS")
    speak("fr")
    for name in os.environ.get("AEP_TOWNS", "swellendam oman kibingo").split():
        study = run("newstudy", **globals()[name](), OUTPUT=folder / f"{name}.gpkg")["OUTPUT"]
        with written_sheets() as written:
            found, designs_s, documents_s = timed_update(study)
        labels = label_faults(study, written)
        print(f"{name}: {sum(map(len, written.values()))} sheets", *labels[:20])
        written.clear()
        print(f"{name}: {found['COST']:,.0f}")
        note = reading.paragraphs(Path(found["OUTPUT_NOTE"]).with_suffix(".odt"))
        faults = [*reading.wrong_lines(note), *reading.code_words(note)]
        yield Ratio(f"{name}: broken rules", found["VIOLATIONS"], 1, 0, "")
        yield Ratio(f"{name}: wrong lines and code words in the note", len(faults), 1, 0, "")
        yield Ratio(f"{name}: overlapping or missing labels on the sheets", len(labels), 1, 0, "")
        yield Ratio(f"{name}: the documents ÷ the designs", documents_s, designs_s, 1)
    speak("en")
    yield Ratio("Whole studies: memory ÷ 2 GB", _status_mb("VmHWM") - before_mb, 2048, 1, "MB")
