"""Quantities and the note, at ten times the sample town against the town itself."""

from aep.tests.benchmarks.measure import Ratio, seconds
from aep.tests.support.note import layers_of
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs


def ratios(folder):
    (small_bill, small_note), (large_bill, large_note) = (_times(folder, size) for size in (1, 10))
    yield Ratio("quantities: ten times the town ÷ the town", large_bill, small_bill, 12)
    yield Ratio("report: ten times the town ÷ the town", large_note, small_note, 12)


def _times(folder, size):
    inputs = town_inputs("water", size)
    solved = run("solvewater", **inputs, DIAM_MM_EXPR="150")
    measured = {
        "PIPES": solved["OUTPUT_PIPES"],
        "NODES": solved["OUTPUT_NODES"],
        "DEM": inputs["DEM"],
    }
    layers = layers_of(solved, run("quantities", **measured))
    note = {"LAYERS": layers, "MAX_ROWS": 50_000, "OUTPUT": folder / "note.pdf"}
    return (
        seconds(lambda: run("quantities", **measured, OUTPUT_XLSX=folder / "bill.xlsx")),
        seconds(lambda: run("report", **note, OUTPUT_ODT=folder / "note.odt"), repeats=2),
    )
