"""Old and missing libraries are named, with advice for the system at hand."""

import re
import sys

import osgeo
import pytest
from osgeo import gdal

from aep.processing import libraries
from aep.processing.layers.gdal_calls import gdal_calls
from aep.tests.support.source import ROOT


def test_nothing_uses_what_old_gdal_lacks():
    recent = re.compile(r"ExceptionMgr|quiet_errors|config_options?\(|\.Close\(\)|UseExceptions")
    assert [
        p.name for p in (ROOT / "processing").rglob("*.py") if recent.search(p.read_text())
    ] == []


@pytest.mark.parametrize("raises", [True, False])
def test_a_failure_of_gdal_is_the_same_whether_or_not_it_raises(tmp_path, raises):
    with (
        gdal.ExceptionMgr(useExceptions=raises),
        pytest.raises(OSError, match="no such"),
        gdal_calls(),
    ):
        gdal.Open(str(tmp_path / "no such.tif")).GetRasterBand(1)


def test_an_old_library_is_found(monkeypatch):
    assert libraries.missing_libraries() == []
    monkeypatch.setattr(osgeo, "__version__", "3.3.2")
    monkeypatch.setattr("scipy.__version__", "1.5rc1")
    assert libraries.missing_libraries() == ["scipy>=1.9", "gdal>=3.4"]


@pytest.mark.parametrize(
    ("platform", "advice"),
    [("win32", "OSGeo4W Shell"), ("darwin", "conda create"), ("linux", "install --user")],
)
def test_the_advice_suits_the_system(monkeypatch, tmp_path, platform, advice):
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(sys, "platform", platform)
    assert advice in libraries.what_to_install(["shapely>=2.0"])
