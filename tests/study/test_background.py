"""Every algorithm as the dialog runs it: in background tasks, two at once, and cancelled."""

import hashlib
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer

from aep.aep_plugin.core.resources import modules_in
from aep.tests.support.layers import rows
from aep.tests.support.running import Feedback
from aep.tests.support.study import study_inputs


class Task:
    def __init__(self, name, folder, cancel_past_pct=None):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"aep:{name}")
        self.folder, self.ended, self.results = folder, None, None
        folder.mkdir()
        outputs = {
            d.name(): str(folder / f"{d.name()}.{d.defaultFileExtension()}".removesuffix(".None"))
            for d in algorithm.destinationParameterDefinitions()
            if d.createByDefault()
        }
        self.context, self.feedback = QgsProcessingContext(), Feedback()
        self.context.setProject(QgsProject.instance())
        if cancel_past_pct is not None:
            self.feedback.progressChanged.connect(
                lambda done: done > cancel_past_pct and self.feedback.cancel(),
                Qt.ConnectionType.DirectConnection,
            )
        parameters = study_inputs()[name] | outputs
        self.task = QgsProcessingAlgRunnerTask(algorithm, parameters, self.context, self.feedback)

    def figures(self):
        return {
            name: len(rows(value)) if str(value).endswith(".gpkg") else value
            for name, value in self.results.items()
            if str(value).endswith(".gpkg") or not isinstance(value, str)
        }


def run_together(*tasks):
    loop = QEventLoop()
    for task in tasks:

        def end(succeeded, results, task=task):
            task.ended, task.results = "done" if succeeded else "stopped", results
            if all(other.ended for other in tasks):
                loop.quit()

        task.task.executed.connect(end)
        QgsApplication.taskManager().addTask(task.task)
    watchdog = QTimer()
    watchdog.timeout.connect(loop.quit)
    watchdog.start(300_000)
    loop.exec()
    assert all(task.ended for task in tasks), "a task hangs"


def digests(inputs):
    values = [v for value in inputs.values() for v in (value if type(value) is list else [value])]
    files = [Path(value) for value in values if isinstance(value, str) and Path(value).is_file()]
    # QGIS marks a GeoPackage's header of 100 bytes when it opens the file, even only to read it.
    return {file: hashlib.sha256(file.read_bytes()[100:]).digest() for file in files}


@pytest.mark.parametrize("name", [name for name in modules_in("steps") if name != "updatestudy"])
def test_two_at_once_then_cancelled(tmp_path, name):
    before = digests(study_inputs()[name])
    first, second = Task(name, tmp_path / "first"), Task(name, tmp_path / "second")
    run_together(first, second)
    assert (first.ended, second.ended) == ("done", "done"), first.feedback.textLog()
    assert first.figures() == second.figures()
    assert any(first.folder.iterdir())

    cancelled = Task(name, tmp_path / "cancelled", cancel_past_pct=40)
    run_together(cancelled)
    assert cancelled.ended == "stopped"
    assert list(cancelled.folder.iterdir()) == []
    assert digests(study_inputs()[name]) == before


def test_runs_that_open_the_same_file_together_do_not_hang(tmp_path):
    for attempt in range(8):
        tasks = [Task("comparevariants", tmp_path / f"{attempt}-{number}") for number in range(2)]
        run_together(*tasks)
        assert [task.ended for task in tasks] == ["done", "done"]
