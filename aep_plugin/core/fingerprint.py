"""Ties layers to the settings table of the run that wrote or read them."""

import re
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from .declarations import LayerInput, TablesInput
from .imprint import Imprint
from .inputs import Inputs
from .settings import RESULT, Settings
from .table import Table

_WROTE, _READ = f"{RESULT}.wrote", f"{RESULT}.read"
_SUMS = f"{RESULT}.layers"  # Tables of the first release have only the sum of each column.
_SEAL = (f"{RESULT}.seal", "checksum")
_STARTED = (f"{RESULT}.log", "started")
# These sections are written after the seal, and are only ever quoted.
_UNSEALED = (_SEAL[0], f"{RESULT}.log", f"{RESULT}.told", f"{RESULT}.broken")


def record_fingerprints(settings: Settings, given: Inputs, outputs: Mapping[str, Table]) -> None:
    """Records the content of what a run wrote and read, then seals the settings.

    A study knows what is stale in it, so its runs record neither their time nor their inputs.
    """
    for name, output in outputs.items():
        settings.put(_WROTE, name, _imprint(output, given).texts())
    if given.started_ns:
        for name, table in _tables_read(given):
            address = table.source.origins[0].address
            settings.put(_READ, name, _imprint(table, given, address).texts())
        settings.put(*_STARTED, f"t{given.started_ns:020d}")
    settings.put(*_SEAL, _checksum(settings))


def started(settings: Settings) -> str:
    """Gives a text that sorts runs by their time. It is empty if that was not recorded."""
    return settings.text(*_STARTED, "")


def written_by(settings: Settings) -> dict[str, Imprint]:
    return {name: Imprint.read(settings.texts(_WROTE, name)) for name in settings.names(_WROTE)}


def read_by(settings: Settings) -> dict[str, Imprint]:
    return {name: Imprint.read(settings.texts(_READ, name)) for name in settings.names(_READ)}


def is_edited(settings: Settings) -> bool:
    """Tells whether the table no longer says what its run used and found."""
    return settings.text(*_SEAL) != _checksum(settings)


def summed_outputs(settings: Settings) -> list[str]:
    return settings.names(_SUMS)


def has_sums(table: Table, settings: Settings, name: str) -> bool:
    """Tells whether the table has the count and the column sums of one of `summed_outputs`."""
    count, *sums = settings.texts(_SUMS, name)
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


def _tables_read(given: Inputs) -> Iterator[tuple[str, Table]]:
    """Gives the layers and the bills. Other tables only hold criteria."""
    for name, found in given.fetched.items():
        declared = given.declared[name]
        if isinstance(declared, LayerInput) and found is not None and found.shapes is not None:
            yield name, found
        elif isinstance(declared, TablesInput) and declared.fields:
            for table in found:
                names = {field.name for field in declared.fields}
                used = [column for column in table.named if column.name.lower() in names]
                yield table.name, replace(table, named=used)


def _imprint(table: Table, given: Inputs, address: str = "") -> Imprint:
    shapes = None if table.shapes is None else given.to_map(table.shapes)
    return Imprint.of(table, shapes, address)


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
