import doctest
import importlib
import pkgutil

import pytest

from aep import aep_plugin

MODULES = [found.name for found in pkgutil.walk_packages(aep_plugin.__path__, "aep.aep_plugin.")]
WITH_EXAMPLES = [
    name
    for name in MODULES
    if any(test.examples for test in doctest.DocTestFinder().find(importlib.import_module(name)))
]


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_examples_in_docstrings_hold(name):
    assert doctest.testmod(importlib.import_module(name)).failed == 0
