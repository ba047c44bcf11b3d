"""Ties a result layer to the settings table of its run, however both were saved or renamed."""

import re
import zlib
from collections.abc import Mapping

import numpy as np

from .settings import RESULT, Settings
from .table import Table

_SECTION = f"{RESULT}.layers"
_SEAL = (f"{RESULT}.seal", "checksum")
# These sections are written after the seal, and are only ever quoted.
_UNSEALED = (_SEAL[0], f"{RESULT}.log", f"{RESULT}.broken")


def record_fingerprints(settings: Settings, outputs: Mapping[str, Table]) -> None:
    """Records each output's count of rows and the sum of each column, then seals the settings."""
    for name, output in outputs.items():
        sums = [
            f"{field.name}={_sum(values):.9g}"
            for field, values in output.columns.items()
            if field.kind is float
        ]
        settings.put(_SECTION, name, [len(output), *sums])
    settings.put(*_SEAL, _checksum(settings))


def is_edited(settings: Settings) -> bool:
    """Tells whether the table no longer says what its run used and found."""
    return settings.text(*_SEAL) != _checksum(settings)


def outputs_of(settings: Settings) -> list[str]:
    return settings.names(_SECTION)


def is_output(table: Table, settings: Settings, name: str) -> bool:
    """Tells whether the table holds that output's numbers. An edited or filtered layer does not."""
    count, *sums = settings.texts(_SECTION, name)
    if str(len(table)) != count or not sums:
        return False
    for entry in sums:
        column, _, total = str(entry).partition("=")
        cells = next((each.cells for each in table.named if each.name.lower() == column), None)
        try:
            found = _sum([None if cell == "" else cell for cell in cells or ()])
            if cells is None or not np.isclose(found, float(total), rtol=1e-7, atol=1e-6):
                return False
        except (TypeError, ValueError):
            return False
    return True


def _checksum(settings: Settings) -> str:
    """Ignores what saving may change: the order of rows, decimal marks, last digits and accents."""
    entries = sorted(
        f"{_essence(section.lower())}/{_essence(name)}/{seq}={_essence(text)}"
        for section in settings.sections()
        if section not in _UNSEALED
        for name in settings.names(section)
        for seq, text in enumerate(settings.texts(section, name))
        if text and text.strip()
    )
    return f"c{zlib.crc32(' '.join(entries).encode()):08x}"


def _essence(text: str) -> str:
    try:
        return f"{float(text.replace(',', '.')):.5g}"
    except ValueError:
        return re.sub(r"[^0-9A-Za-z]", "", text)[:40]


def _sum(values: object) -> float:
    numbers = np.asarray(values, dtype=float)
    return float(np.abs(numbers[np.isfinite(numbers)]).sum())
