"""Updates of the sample town's study, each against its first."""

import re

from aep.processing.render.town import study_parameters
from aep.tests.benchmarks.measure import Ratio, seconds
from aep.tests.support.note import pdf_text
from aep.tests.support.running import run
from aep.tests.support.town import town_folder
from aep.tests.support.village import OpenStudy


def ratios(folder):
    inputs = study_parameters(town_folder(1))
    study = OpenStudy(run("newstudy", **inputs, OUTPUT=folder / "study.gpkg")["OUTPUT"])
    first = seconds(lambda: study.update(documents=True), repeats=1)
    idle = seconds(lambda: study.update(documents=True))
    yield Ratio("updatestudy: nothing changed ÷ the first update", idle, first, 1 / 50)
    pages = pdf_text(folder / "study_documents/note.pdf").split("\f")
    body = next(
        n for n, page in enumerate(pages) if re.match(r"\s*\d+\. Annex[^\d]*$", page.split("\n")[0])
    )
    yield Ratio("The note's pages before its annexes ÷ 45", body, 45, 1, "pages")

    line = next(row for row in study.rows("bill") if row["item"] == "bedding")
    study.type("bill", line, price=line["price"] + 1)
    log = study.update(documents=True).log
    steps = log.partition("Steps run: ")[2].partition(".\n")[0].split("; ")
    others = [s for s in steps if not s.endswith((": bill", "Calculation note", "Workbook"))]
    yield Ratio(
        "updatestudy: other steps run for a changed price ÷ all",
        len(others),
        len(steps),
        0,
        "steps",
    )

    for name, size in (("water_pipes", 250.0), ("combined_pipes", 1000.0)):
        study.type(name, study.rows(name)[40], dn=size)
        taken = seconds(study.update, repeats=1)
        yield Ratio(f"updatestudy: one of {name} changed ÷ the first update", taken, first, 1 / 5)
