"""The rules that keep the engineering apart from QGIS, and the plugin loadable."""

import ast
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        depth = len(path.relative_to(ROOT).parts)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level in (0, depth):
                yield from ((path, f"{node.module}.{alias.name}") for alias in node.names)


def test_the_engineering_imports_neither_qgis_nor_the_edge():
    barred = ("qgis", "PyQt", "osgeo", "processing", "aep.")
    assert [found for found in imports("aep_plugin") if found[1].startswith(barred)] == []


def test_nothing_that_crashes_or_ties_qgis_is_imported():
    barred = ("PyQt", "aep.", "pyproj.Transformer", "pyproj.CRS", "matplotlib.pyplot")
    found = [*imports("aep_plugin"), *imports("processing")]
    assert [pair for pair in found if pair[1].startswith(barred)] == []


def test_without_scipy_the_plugin_loads_and_says_what_to_install():
    script = """
import sys
sys.modules["scipy"] = None
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False)
application.initQgis()
import aep
aep.classFactory(None).initProcessing()
feedback = QgsProcessingFeedback()
algorithm = application.processingRegistry().createAlgorithmById("aep:buildnetwork")
print(algorithm.run({}, QgsProcessingContext(), feedback)[1], feedback.textLog(), flush=True)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout.startswith("False"), done.stderr
    assert 'pip install "scipy>=' in done.stdout
