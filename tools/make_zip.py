"""Builds the ZIP that QGIS installs: one folder, without tests or tooling."""

from __future__ import annotations

import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import tomllib

ROOT = Path(__file__).resolve().parent.parent


def shipped_files() -> list[Path]:
    """Lists the files to ship, which are the same as the wheel's."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    entries = project["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]
    found = (path for name in entries for path in (ROOT / name, *(ROOT / name).rglob("*")))
    return sorted(
        path
        for path in found
        if path.is_file() and path.suffix != ".pyc" and not path.name.startswith(".")
    )


def make_zip(target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with ZipFile(target, "w", ZIP_DEFLATED) as archive:
        for path in shipped_files():
            archive.write(path, Path("aep", path.relative_to(ROOT)))


if __name__ == "__main__":
    make_zip(Path(sys.argv[1]))
    print(sys.argv[1])
