"""The real QGIS window, on a virtual screen. The screenshots stay in the test's folder."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from aep.tests.support.running import clean_environment
from aep.tools.make_zip import make_zip


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs Xvfb")
def test_a_new_user_installs_and_designs(tmp_path):
    language = os.environ.get("AEP_TOUR_LANGUAGE", "fr")
    make_zip(tmp_path / "aep.zip")
    environment = {
        **clean_environment(tmp_path),
        "AEP_TOUR": str(tmp_path),
        "AEP_TOUR_CODE": str(Path(__file__).parent),
        "AEP_TOUR_LANGUAGE": language,
        "QT_QPA_PLATFORM": "xcb",
    }
    # The welcome page would fetch the news, and QGIS a font.
    quiet = [
        "[core]",
        r"httpsfeedqgisorg\disabled=true",
        r"NewsFeed\httpsfeedqgisorg\disabled=true",
        "[fonts]",
        "downloadMissingFonts=false",
    ]
    (tmp_path / "defaults.ini").write_text("\n".join(quiet))
    command = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1000x24"]
    command += ["timeout", "600", "qgis", "--nologo", "--noversioncheck", "--lang", language]
    command += ["--profiles-path", tmp_path, "--globalsettingsfile", tmp_path / "defaults.ini"]
    command += ["--code", Path(__file__).with_name("tour.py")]
    done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True)
    assert (tmp_path / "tour.json").exists(), done.stderr[-3000:]
    seen = json.loads((tmp_path / "tour.json").read_text())
    assert not any(seen.values()), "\n".join(seen.values())
    assert list(seen)[-1] == "unload", done.stderr[-3000:]
