"""The program that runs SWMM's toolkit in a child process. It imports nothing of the plugin."""

import importlib
import sys
from pathlib import Path

_DAY_S = 86_400


def main(library_folder: str, model: str, report: str, output: str, floods: str) -> None:
    """Also writes each node's flood, which the report rounds to whole cubic metres."""
    sys.path.insert(0, library_folder)  # This also hides the swmm.py beside this file.
    solver = importlib.import_module("swmm.toolkit.solver")
    node = importlib.import_module("swmm.toolkit.shared_enum").ObjectType.NODE
    try:
        solver.swmm_open(model, report, output)
        solver.swmm_start(True)
        advance = getattr(solver, "swmm_stride", lambda seconds: solver.swmm_step())
        while advance(365 * _DAY_S) > 0:
            pass
        count = solver.project_get_count(node)
        volumes = [solver.node_get_stats(index).volFlooded for index in range(count)]
        solver.swmm_end()
    finally:
        solver.swmm_close()
    Path(floods).write_text(" ".join(map(repr, volumes)), encoding="ascii")


if __name__ == "__main__":
    main(*sys.argv[1:])
