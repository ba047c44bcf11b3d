"""Figures that go both to the user and to the settings table, for the calculation note."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..job import Job
from ..settings import RESULT
from .output import Columns, Output


def write_table(job: Job, name: str, section: str, columns: Columns) -> None:
    """Writes the output `name` if it is wanted, and records it as `result.<section>`."""
    job.record.put_all(f"{RESULT}.{section}", {f.name: values for f, values in columns.items()})
    if job.wants(name):
        job.write(name, Output(columns))


def give_results(job: Job, results: Mapping[str, Any]) -> None:
    """Returns several declared results. NaN is no value."""
    for name, value in results.items():
        job.result(name, None if isinstance(value, float) and np.isnan(value) else value)
