"""Opens files in LibreOffice, as their readers will."""

import shutil
import subprocess

import pytest


def converted(path, ending):
    """The file that LibreOffice saves from this one."""
    if shutil.which("soffice") is None:
        pytest.skip("LibreOffice (soffice) is not installed")
    folder = path.parent / "office"
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", ending, "--outdir", folder, path]
    # With none of this environment's libraries, which are not LibreOffice's own.
    subprocess.run(command, capture_output=True, check=True, timeout=120, env=_plain(folder))
    return folder / f"{path.stem}.{ending}"


def _plain(home):
    return {
        "PATH": f"{shutil.which('soffice').rpartition('/')[0]}:/usr/bin:/bin",
        "HOME": str(home),
    }
