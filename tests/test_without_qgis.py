"""Every step runs, and hands its tables to the next, where QGIS cannot be imported."""

import subprocess
import sys

SCRIPT = """
import sys
for name in ("qgis", "osgeo", "PyQt5", "PyQt6", "processing", "aep.processing"):
    sys.modules[name] = None
from aep.tests.support.study_without_qgis import main
main()
"""


def test_every_step_runs_without_qgis():
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
