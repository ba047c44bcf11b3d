"""Each way to install the plugin, in a clean profile that cannot see the checkout."""

import configparser
import json
import shutil
import subprocess
import sys
from pathlib import PurePosixPath
from zipfile import ZipFile

import pytest

from aep.aep_plugin.core.resources import ROOT
from aep.tests.support.layers import column
from aep.tests.support.running import clean_environment
from aep.tests.support.town import town_inputs
from aep.tools.make_zip import make_zip


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = tmp_path_factory.mktemp("zip") / "aep.zip"
    make_zip(path)
    return path


@pytest.fixture(scope="module")
def repository():
    if not (shutil.which("git") and (ROOT / ".git").exists()):
        pytest.skip("needs a git checkout")
    return ROOT.resolve()


def test_the_zip_meets_the_rules_of_the_plugin_repository(archive, tmp_path):
    assert archive.stat().st_size < 25_000_000
    with ZipFile(archive) as opened:
        names = [PurePosixPath(name) for name in opened.namelist()]
        opened.extractall(tmp_path)
    assert {name.parts[0] for name in names} == {"aep"}
    assert {"LICENSE", "metadata.txt", "__init__.py"} <= {name.parts[1] for name in names}
    assert not {"tests", "tools"} & {name.parts[1] for name in names}
    allowed = {"", ".py", ".txt", ".md", ".csv", ".svg", ".png", ".ts", ".qm", ".model3"}
    assert {name.suffix for name in names} <= allowed
    metadata = configparser.ConfigParser()
    metadata.read(tmp_path / "aep" / "metadata.txt", encoding="utf-8")
    needed = {"name", "qgisminimumversion", "description", "about", "version", "author", "email"}
    assert needed | {"repository", "tracker", "homepage"} <= set(dict(metadata["general"]))
    call("bandit", "--quiet", "--recursive", tmp_path / "aep")


def assert_designs_from_the_plugins_folder(home):
    options = {"env": clean_environment(home), "cwd": home}
    call("qgis_process", "plugins", "enable", "aep", **options)
    inputs = town_inputs("sewer", 0.25) | {"OUTPUT_PIPES": str(home / "pipes.gpkg")}
    request = json.dumps({"inputs": inputs})
    answer = call("qgis_process", "run", "aep:designsewer", "-", input=request, **options)
    assert json.loads(answer)["results"]["VIOLATIONS"] == 0
    assert column(home / "pipes.gpkg", "diam_mm").min() >= 300


def plugins_folder(home):
    return home / "profiles" / "default" / "python" / "plugins"


def test_from_the_zip(archive, tmp_path):
    shutil.unpack_archive(archive, plugins_folder(tmp_path))
    assert_designs_from_the_plugins_folder(tmp_path)


def test_from_a_git_clone(repository, tmp_path):
    call("git", "clone", "--quiet", repository, plugins_folder(tmp_path) / "aep")
    assert_designs_from_the_plugins_folder(tmp_path)


def documented_script():
    page = (ROOT / "docs" / "install.md").read_text(encoding="utf-8")
    return page.partition("```python\n")[2].partition("```")[0]


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_from_pip_with_the_documented_script(repository, tmp_path, source):
    pip = (sys.executable, "-m", "pip", "--quiet")
    offline = ("--no-deps", "--no-index", "--no-build-isolation")
    package = f"git+{repository.as_uri()}"
    if source == "wheel":
        call(*pip, "wheel", *offline, "--wheel-dir", tmp_path, repository)
        (package,) = tmp_path.glob("aep-*.whl")
    call(*pip, "install", *offline, "--no-compile", "--target", tmp_path / "site", package)
    environment = clean_environment(tmp_path)
    environment["PYTHONPATH"] = f"{tmp_path / 'site'}:{environment['PYTHONPATH']}"
    printed = call(sys.executable, "-c", documented_script(), env=environment, cwd=tmp_path)
    assert printed.split()[-1] == "0"
    assert column(tmp_path / "sewer.gpkg", "diam_mm").min() >= 300
