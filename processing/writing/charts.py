"""A chart as a file output."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...aep_plugin.drawing.charts import CHART_FORMATS, chart_bytes
from ...aep_plugin.i18n import N_
from ...aep_plugin.problems import InputError
from ..job import Job
from ..parameters import FileOutput

if TYPE_CHECKING:
    from matplotlib.figure import Figure

OUTPUT_CHART = FileOutput("OUTPUT_CHART", N_("Chart"), CHART_FORMATS)


def write_chart(job: Job, name: str, figure: Figure) -> None:
    """In the format that the file's name ends with."""
    path = job.path(name)
    ending = path.suffix.lower().lstrip(".")
    if ending not in CHART_FORMATS:
        text = N_("{name} cannot be {file}. End its name with .png, .pdf or .svg.")
        raise InputError("chart_format", text, name=name, file=path.name)
    path.write_bytes(chart_bytes(figure, ending))
