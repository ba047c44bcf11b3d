"""Finds SWMM and runs it in a child process, which can crash or be cancelled at no harm to QGIS."""

from __future__ import annotations

import importlib.util
import shutil
import subprocess  # nosec B404
import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Callable

from ..core.api import N_, InputError, Progress
from ..core.text import decode
from .ids import one_line
from .swmm_results import SwmmResults, read_results

HOW_TO_GET = N_(
    "SWMM is not installed. Install it in the Python of QGIS (python -m pip install "
    "swmm-toolkit), or install EPA SWMM and name its runswmm program in Settings > Options > "
    "Processing > Providers > AEP."
)
_FILES = ("model.inp", "model.rpt", "model.out")
_FLOODS, _CONSOLE = "floods.txt", "console.txt"
_WATCH_S = 0.02

# The QGIS edge puts here what reads the provider's option.
named_program: Callable[[], str] = str
# A study's design confirms its storm and then the study simulates it, which is one model twice.
_last_run: dict[tuple[str, ...], SwmmResults] = {}


def swmm_command() -> list[str] | None:
    """Gives the command that runs the model of the current folder, or None without SWMM."""
    if named := named_program().strip().strip('"'):
        if (program := shutil.which(named)) is None:
            text = N_(
                '"{path}" is not a program. Correct or clear the path to runswmm in Settings > '
                "Options > Processing > Providers > AEP."
            )
            raise InputError("bad_swmm_path", text, path=named)
        return [str(Path(program).absolute()), *_FILES]
    folder, python = _toolkit_folder(), python_program()
    if folder is None or python is None:
        return None
    return [python, str(Path(__file__).with_name("swmm_child.py")), folder, *_FILES, _FLOODS]


def needed_swmm() -> list[str]:
    if (command := swmm_command()) is None:
        raise InputError("no_swmm", HOW_TO_GET)
    return command


def python_program() -> str | None:
    """Inside QGIS desktop `sys.executable` may be QGIS itself, so Python is looked for."""
    own = Path(sys.executable)
    if own.name.lower().startswith("python"):
        return str(own)
    names = ("python{}.{}".format(*sys.version_info), "python3", "python.exe", "python3.exe")
    homes = (Path(sys.prefix), Path(sys.base_prefix), own.parent)
    paths = (home / below / name for name in names for home in homes for below in ("bin", ""))
    return next((str(path) for path in paths if path.is_file()), None)


def _toolkit_folder() -> str | None:
    """Finds the toolkit without loading its library into this process."""
    spec = importlib.util.find_spec("swmm")
    places = map(Path, (spec and spec.submodule_search_locations) or ())
    return next((str(place.parent) for place in places if (place / "toolkit").is_dir()), None)


def run_swmm(
    model: str, output_bytes: float, progress: Progress, reads_files: bool = False
) -> SwmmResults:
    """Runs an input file's text. Progress is the share of `output_bytes` that SWMM has written.

    A model that `reads_files` is always run anew, since they may have changed.
    """
    command = needed_swmm()
    key = (*command, model)
    if (results := _last_run.pop(key, None)) is not None:
        return results
    with TemporaryDirectory(prefix="aep_swmm_") as name:
        folder = Path(name)
        source, report, output = (folder / file for file in _FILES)
        source.write_text(model, encoding="utf-8")
        code = _wait_for(command, folder, lambda: progress.step(_share(output, output_bytes)))
        words = report.read_bytes().decode(errors="replace") if report.exists() else ""
        floods = folder / _FLOODS
        volumes = floods.read_text(encoding="ascii").split() if floods.exists() else []
        results = None if code else read_results(words, output, [*map(float, volumes)])
        if results is None:
            raise _failure(words, decode((folder / _CONSOLE).read_bytes()), code)
    _last_run.clear()
    if not reads_files:
        _last_run[key] = results
    return results


def _wait_for(command: Sequence[str], folder: Path, watch: Callable[[], None]) -> int:
    """The files are named from their folder, since SWMM cannot open a path with accents."""
    with (folder / _CONSOLE).open("wb") as console:
        child = subprocess.Popen(  # nosec B603
            command,
            cwd=folder,
            stdin=subprocess.DEVNULL,
            stdout=console,
            stderr=subprocess.STDOUT,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        try:
            while True:
                try:
                    return child.wait(_WATCH_S)
                except subprocess.TimeoutExpired:
                    watch()
        finally:
            child.kill()
            child.wait()


def _share(output: Path, whole_bytes: float) -> float:
    return min(output.stat().st_size / max(whole_bytes, 1), 1) if output.exists() else 0


def _failure(report: str, console: str, code: int) -> InputError:
    errors = [line.strip() for line in report.splitlines() if line.strip().startswith("ERROR")]
    said = errors[:3] or console.strip().splitlines()[-1:] or [str(code)]
    text = N_("SWMM stopped: {reason} Export the model and open it in SWMM to see more.")
    return InputError("swmm_failed", text, reason=" ".join(map(one_line, said)))
