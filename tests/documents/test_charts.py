import subprocess

import matplotlib
import pytest

from aep.aep_plugin.core.note.charts import add_axes, add_legend, chart_bytes, new_figure


def chart(name):
    figure = new_figure(f"title {name}")
    axes = add_axes(figure, f"across {name}", "up")
    axes.bar([f"tick {name}", "other"], [1, 2], label=f"series {name}")
    add_legend(axes)
    return figure


@pytest.mark.parametrize("name", ["$x$", r"$\nonsense{$", "<b>"])
def test_a_name_stays_text(name):
    pdf = chart_bytes(chart(name), "pdf")
    read = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True)
    for place in ("title", "across", "tick", "series"):
        assert f"{place} {name}" in read.stdout.decode()


def test_global_settings_are_left_alone():
    before = dict(matplotlib.rcParams.copy())
    assert chart_bytes(chart("a")).startswith(b"\x89PNG")
    assert dict(matplotlib.rcParams.copy()) == before
