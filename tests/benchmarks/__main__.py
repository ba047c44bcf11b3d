"""Runs every module here that has `ratios(folder)`, or those named: make bench ARGS=sewer."""

import importlib
import sys
import tempfile
from pathlib import Path

from .measure import start_qgis


def main():
    names = sys.argv[1:] or sorted(path.stem for path in Path(__file__).parent.glob("[a-z]*.py"))
    start_qgis()
    print("| Work | Ours | Peer | Ratio | Target | |\n|---|---|---|---|---|---|")
    for name in names:
        module = importlib.import_module(f"{__package__}.{name}")
        with tempfile.TemporaryDirectory() as folder:
            for line in getattr(module, "ratios", lambda folder: ())(Path(folder)):
                ratio = line.ours / line.peer
                verdict = "met" if ratio <= line.target else "missed"
                print(
                    f"| {line.work} | {line.ours:.4g} {line.unit} | {line.peer:.4g} {line.unit} "
                    f"| {ratio:.2f} | {line.target:g} | {verdict} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
