import re
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.progress import Progress
from aep.aep_plugin.core.table import Table
from aep.aep_plugin.documents.profile_sheets import ProfileCriteria, profile_sheets
from aep.processing.render.files import write_sheets
from aep.tests.documents import made_up

pytestmark = pytest.mark.usefixtures("qgis_app")
NAMES = ["%%c", "<b>x</b>", "a\nb", "$x$", "=1+1", r"{\P}", "x^J", 'é"Ø', "@0@", "Δ&amp;"]
SHOWN = {name.replace("\n", " ") for name in NAMES}


def written(path, profiles=None):
    profiles = profiles or replace(
        made_up.sewer(1, len(NAMES) - 1), nodes=Table({f.NODE_ID: NAMES})
    )
    write_sheets(path, profile_sheets(profiles, ProfileCriteria(), Progress()), Progress())
    return path


def poppler(*command):
    return subprocess.run(command, capture_output=True, check=True, text=True).stdout


def test_pdf_is_a3_and_keeps_names_as_text(tmp_path):
    path = written(tmp_path / "é é.pdf")
    assert "1191 x 842 pts" in poppler("pdfinfo", path)
    text = poppler("pdftotext", "-raw", path, "-")
    assert [name for name in SHOWN if name not in text] == []


@pytest.mark.parametrize("make", [made_up.sewer, made_up.mains])
def test_words_do_not_overlap_in_the_font_really_used(tmp_path, make):
    pages = poppler("pdftotext", "-bbox", written(tmp_path / "a.pdf", make(3)), "-").split("<page")
    for page in pages[1:]:
        corners = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', page)
        # A word's box includes the font's line spacing, which holds no ink.
        boxes = shapely.buffer(shapely.box(*np.array(corners, dtype=float).T), -0.4)
        first, second = shapely.STRtree(boxes).query(boxes, "intersects")
        assert len(boxes) > 40
        assert (first == second).all()


def test_svg_is_in_millimetres_and_keeps_names_as_text(tmp_path):
    root = ElementTree.parse(written(tmp_path / "a.svg")).getroot()
    assert root.get("width") == "420mm"
    text = "".join(each.text for each in root.iterfind(".//{*}text"))
    assert [name for name in SHOWN if name not in text] == []


def test_dxf_is_sound_in_metres_and_keeps_names_as_text(tmp_path):
    sewer = replace(made_up.sewer(1, len(NAMES) - 1), nodes=Table({f.NODE_ID: NAMES}))
    document = ezdxf.readfile(written(tmp_path / "a.dxf", sewer))
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert document.units == ezdxf.units.M
    model = document.modelspace()
    assert {entity.dxftype() for entity in model} == {"LWPOLYLINE", "MTEXT"}
    shown = {ezdxf.decode_dxf_unicode(text.plain_text(fast=False)) for text in model.query("MTEXT")}
    assert shown >= SHOWN
    grounds = [line.get_points("x") for line in model.query('LWPOLYLINE[layer=="GROUND"]')]
    assert sum(np.ptp(x) for x in grounds) == pytest.approx(sewer.network.length_m.sum())
