"""Writes the calculation note of some runs, and reads it back."""

import subprocess

from qgis.core import QgsVectorLayer

from .running import run


def layers_of(*runs):
    return [value for done in runs for value in done.values() if isinstance(value, QgsVectorLayer)]


def pdf_text(path):
    """With the no-break spaces of numbers as plain ones."""
    done = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
    return done.stdout.decode().replace("\xa0", " ")


def note_text(folder, *runs, **parameters):
    """Leaves the note in `folder`, as note.pdf."""
    run("report", LAYERS=layers_of(*runs), OUTPUT=folder / "note.pdf", **parameters)
    return pdf_text(folder / "note.pdf")
