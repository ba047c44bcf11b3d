"""Checks the libraries that the algorithms need, and says how to get them on this system."""

from __future__ import annotations

import importlib
import importlib.util
import re
import sys
import sysconfig
from pathlib import Path

from ..aep_plugin.core.i18n import tr

# Each library has the module that must load, and its least version.
_NEEDED = {
    "numpy": ("numpy", (1, 22)),
    "scipy": ("scipy.optimize", (1, 9)),
    "shapely": ("shapely", (2, 0)),
    "pyproj": ("pyproj", (3, 0)),
    "gdal": ("osgeo.gdal", (3, 4)),
}
_LEAST_GEOS = (3, 11)  # Older ones cannot merge lines in their direction.


def missing_libraries() -> list[str]:
    """Lists the libraries that are missing, broken or too old, as pip would be asked for them."""
    missing = [
        f"{name}>={least[0]}.{least[1]}"
        for name, (module, least) in _NEEDED.items()
        if _version(module) < least
    ]
    if getattr(sys.modules.get("shapely"), "geos_version", _LEAST_GEOS) < _LEAST_GEOS:
        missing.append("shapely>=2.0.7")
    return missing


def missing_for_charts() -> list[str]:
    """Only charts need matplotlib, and it is too slow to import at each start."""
    return [] if importlib.util.find_spec("matplotlib") else ["matplotlib"]


def what_to_install(libraries: list[str]) -> str:
    names = " ".join(f'"{library}"' for library in libraries)
    lack = tr("AEP needs Python libraries that are missing or too old: {libraries}.")
    return f"{lack.format(libraries=', '.join(libraries))} {_remedy(names)}"


def _remedy(names: str) -> str:
    if Path(sys.prefix, "conda-meta").is_dir():
        command = f"conda install -c conda-forge {names}"
        if "gdal" not in names:
            command = tr("{one}, or {other}").format(
                one=command, other=f"python -m pip install {names}"
            )
        return tr("Run this in the environment of QGIS, then restart it: {command}").format(
            command=command
        )
    if sys.platform == "darwin" or "gdal" in names:
        return tr(
            "They cannot safely be added to this build of QGIS. Install a recent one, or that of "
            "conda-forge: conda create -n qgis -c conda-forge qgis scipy shapely pyproj matplotlib"
        )
    if "numpy" not in names and (numpy := _version("numpy")):
        # GDAL was built for this numpy, which pip would otherwise replace.
        names += f' "numpy=={numpy[0]}.{numpy[1]}.*"'
    if sys.platform == "win32":
        text = tr("Run this in the OSGeo4W Shell, then restart QGIS: {command}")
        return text.format(command=f"python -m pip install {names}")
    command = "python3 -m pip install --user"
    if Path("/.flatpak-info").exists():
        command = "flatpak run --command=pip3 org.qgis.qgis install --user"
    elif Path(sysconfig.get_path("stdlib"), "EXTERNALLY-MANAGED").exists():
        command += " --break-system-packages"
    text = tr("Run this in a terminal, then restart QGIS: {command}")
    return text.format(command=f"{command} {names}")


def _version(module: str) -> tuple[int, ...]:
    try:
        importlib.import_module(module)
        version = importlib.import_module(module.partition(".")[0]).__version__
    except (ImportError, OSError, ValueError, AttributeError, RuntimeError):
        return ()  # A library that was built for another numpy fails in any of these ways.
    return tuple(map(int, re.findall(r"\d+", version)[:2]))
