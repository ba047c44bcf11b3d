"""Lets one run at a time open files as layers.

QGIS's OGR provider takes two locks in either order, so two threads that open the same GeoPackage
at the same moment can hang for ever.
"""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ...aep_plugin.core.progress import Progress

_turn = threading.RLock()
_GLANCE_S = 0.1


@contextmanager
def turn_to_open(progress: Progress) -> Iterator[None]:
    """Waits for this run's turn to open files. The wait can be cancelled."""
    while not _turn.acquire(timeout=_GLANCE_S):
        progress.step()
    try:
        yield
    finally:
        _turn.release()
