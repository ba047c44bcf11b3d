"""Runs algorithms as users do: in QGIS, or through qgis_process."""

import functools
import json
import os
import subprocess
from pathlib import Path

import processing
from qgis.core import QgsApplication, QgsProcessingFeedback


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.notes = [], []

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.notes.append(text)


class Run(dict):
    """An algorithm's results, with its `warnings` and whole `log` as text."""

    warnings = log = ""


def run(name, feedback=None, **parameters):
    """Unless a parameter says otherwise, every layer output is made, in memory."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"aep:{name}")
    return run_algorithm(algorithm, feedback, **parameters)


def run_algorithm(algorithm, feedback=None, **parameters):
    algorithm = algorithm.create()
    sinks = [d.name() for d in algorithm.destinationParameterDefinitions() if d.type() == "sink"]
    given = {key: str(v) if isinstance(v, Path) else v for key, v in parameters.items()}
    feedback = feedback or Feedback()
    values = {**dict.fromkeys(sinks, "TEMPORARY_OUTPUT"), **given}
    result = Run(processing.run(algorithm, values, feedback=feedback))
    result.warnings = "\n".join(feedback.warnings)
    result.log = "\n".join(feedback.notes + feedback.warnings)
    return result


@functools.cache
def _enable_plugin():
    subprocess.run(["qgis_process", "plugins", "enable", "aep"], capture_output=True)


def qgis_process(name, **parameters):
    """Takes a few seconds to start, so keep it for whole jobs on files."""
    _enable_plugin()
    request = json.dumps({"inputs": parameters}, default=str)
    command = ["qgis_process", "run", name if ":" in name else f"aep:{name}", "-"]
    done = subprocess.run(command, input=request, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr + done.stdout[-2000:]
    answer = json.loads(done.stdout)
    result = Run(answer["results"])
    log = answer.get("log", {})
    result.warnings = "\n".join(log.get("warning", []))
    result.log = "\n".join(log.get("info", []) + log.get("warning", []))
    return result


def clean_environment(home):
    """For a QGIS with a new profile under `home`, which cannot see the checkout."""
    environment = dict(os.environ, QGIS_CUSTOM_CONFIG_PATH=str(home))
    checkout = environment.pop("QGIS_PLUGINPATH")
    paths = environment["PYTHONPATH"].split(os.pathsep)
    environment["PYTHONPATH"] = os.pathsep.join(path for path in paths if path != checkout)
    return environment
