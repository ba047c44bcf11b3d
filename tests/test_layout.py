"""The rules that keep the subjects apart, QGIS at the edge, and the plugin loadable."""

import ast
import subprocess
import sys
from collections import defaultdict

from aep.tests.support.source import ROOT, imported, modules, places

# A folder imports only from the layers before its own, so water and sewer stay apart.
LAYERS = (
    "core",
    "hydraulics",
    "terrain",
    "water sewer",
    "mains",
    "surge",
    "works",
    "exchange",
    "documents",
    "sample",
    "study",
)
HEIGHT = {folder: height for height, layer in enumerate(LAYERS) for folder in layer.split()}


def imports(*folders):
    found = modules(*folders).items()
    return [(path, name) for path, tree in found for name in imported(path, tree)]


def line_count(folder):
    return sum(len((ROOT / path).read_bytes().splitlines()) for path in modules(folder))


def test_every_folder_of_the_engineering_has_its_layer():
    assert {path.parts[1] for path in modules("aep_plugin")} - {"__init__.py"} <= set(HEIGHT)


def test_nothing_imports_upwards_or_sideways():
    between = [
        (path, path.parts[1], name.split(".")[2])
        for path, name in imports("aep_plugin")
        if name.startswith("aep.aep_plugin.")
    ]
    assert ("sewer", "terrain") in {(own, other) for _, own, other in between}
    wrong = [
        (p, other) for p, own, other in between if own != other and HEIGHT[other] >= HEIGHT[own]
    ]
    assert wrong == []


def test_the_engineering_imports_neither_qgis_nor_the_edge():
    barred = ("qgis", "PyQt", "osgeo", "processing", "aep.processing", "aep.tools", "aep.tests")
    assert [pair for pair in imports("aep_plugin") if pair[1].startswith(barred)] == []


def test_nothing_that_crashes_or_ties_qgis_is_imported():
    barred = ("PyQt", "pyproj.Transformer", "pyproj.CRS", "matplotlib.pyplot")
    assert [
        pair for pair in imports("aep_plugin", "processing") if pair[1].startswith(barred)
    ] == []


def test_the_plugin_does_not_rely_on_the_name_of_its_folder():
    def by_name(tree):
        for node in ast.walk(tree):
            is_import = isinstance(node, (ast.Import, ast.ImportFrom))
            if is_import and ast.unparse(node).split()[1].partition(".")[0] == "aep":
                yield node

    assert places(by_name, "aep_plugin", "processing") == []


def test_the_qgis_edge_is_at_most_a_fifth_of_the_source():
    edge = line_count("processing")
    assert edge <= (edge + line_count("aep_plugin")) / 5


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path, tree in modules("aep_plugin", "processing", "tools").items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ClassDef):
                homes[node.name.lstrip("_")].append(path.as_posix())
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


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
