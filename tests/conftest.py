import gc
import os
from pathlib import Path

import pytest
from hypothesis import settings
from qgis.core import QgsApplication

from aep.processing.provider import Provider

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def provider(qgis_app, qgis_processing):
    provider = Provider()
    QgsApplication.processingRegistry().addProvider(provider)
    yield provider
    gc.collect()  # layers in reference cycles must go before QGIS does


@pytest.fixture(scope="session")
def sites():
    """The folder of real sites and public benchmarks, which are not ours to ship."""
    folder = Path(os.environ.get("AEP_SITES", "../shared/sites"))
    if not folder.is_dir():
        pytest.skip(f"no real sites in {folder}; set AEP_SITES")
    return folder.resolve()


def pytest_collection_modifyitems(items):
    """The slowest files start first, so that both workers end together."""
    slowest = ("test_desktop.py", "test_decisions.py", "test_background.py", "test_update.py")
    items.sort(key=lambda item: (item.path.name not in slowest, item.path.parent.name != "study"))
