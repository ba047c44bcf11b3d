"""Where the plugin's own files are, and what its metadata says."""

from configparser import ConfigParser
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[2]
RESOURCES = ROOT / "resources"
ICON = RESOURCES / "icon.svg"


@cache
def version() -> str:
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


@cache
def modules_in(folder: str) -> dict[str, str]:
    """Finds the modules in every subject's folder of this name, without importing them."""
    package = __name__.rsplit(".", 2)[0]
    paths = sorted(Path(__file__).parents[1].glob(f"*/{folder}/[a-z]*.py"), key=lambda p: p.stem)
    return {path.stem: f"{package}.{path.parts[-3]}.{folder}.{path.stem}" for path in paths}
