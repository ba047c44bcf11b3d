"""Outputs are written aside, and then take the place of the earlier files, all or none."""

from __future__ import annotations

import errno
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, suppress
from pathlib import Path

from ...aep_plugin.core.api import N_, InputError, Progress
from .destinations import SHAPEFILE_PARTS, Place
from .geopackage import end_write_ahead, tables_replaced
from .whole import check_room, check_whole

# Files of one name in several formats would share these.
_SIDE_FILES = (".prj", ".qml", ".qmd", ".cpg", ".csvt")
# Such a file has its CRS in its .prj alone. A raster's .qml is of no use to any other layer.
_NEEDING = {".prj": (".shp", ".asc", ".bil"), ".cpg": (".shp",), ".qml": (".tif", ".asc", ".vrt")}
# These describe the file that is replaced, and would be misapplied to the new one.
_STALE_ENDINGS = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr")


class Staging:
    def __init__(self, progress: Progress) -> None:
        self.inputs: list[Path] = []
        self._progress = progress
        self._folders: dict[Path, Path] = {}  # Each output has its own, beside its final path.
        self._tables: dict[Path, list[str]] = {}  # These go into GeoPackages that exist.

    def path(self, place: Place) -> Path:
        """Gives where to write a file, a folder or a table. What is put beside it moves with it."""
        final = Path(os.path.realpath(place.path.parent), place.path.name)
        is_first = final not in self._folders
        if is_first:
            final.parent.mkdir(parents=True, exist_ok=True)
            self._folders[final] = Path(tempfile.mkdtemp(prefix=".aep-", dir=final.parent))
            (self._folders[final] / "new").mkdir()
        staged = self._folders[final] / "new" / final.name
        if place.is_in_database:
            self._tables.setdefault(final, []).append(place.table)
        elif place.table and is_first and final.is_file():
            shutil.copyfile(final, staged)  # A workbook keeps its other sheets.
        return staged

    def swap(self) -> None:
        """After any failure, every earlier file is as it was."""
        moves = [
            move
            for final in self._folders
            if final not in self._tables
            for move in self._moves(final)
        ]
        for folder in self._folders.values():
            check_room(folder)
        done: list[tuple[Path, Path]] = []
        try:
            with ExitStack() as transactions:
                for final, names in self._tables.items():
                    staged = self._folders[final] / "new" / final.name
                    transactions.enter_context(
                        tables_replaced(staged, final, names, self._progress.step)
                    )
                for source, target in moves:
                    target.parent.mkdir(parents=True, exist_ok=True)
                    source.replace(target)
                    done.append((source, target))
        except BaseException:
            # If even this fails, the folders must stay, since they hold the earlier files.
            folders, self._folders = self._folders, {}
            for source, target in reversed(done):
                target.replace(source)
            self._folders = folders
            raise

    def clear_up(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)

    def _moves(self, final: Path) -> Iterator[tuple[Path, Path]]:
        """Lists the renamings that put the earlier files aside, and then the new ones in place."""
        new, old = self._folders[final] / "new", self._folders[final] / "old"
        for path in new.rglob("*.gpkg"):
            with suppress(OSError):  # The file is sound either way.
                end_write_ahead(path)
        made = {final.parent / p.relative_to(new): p for p in sorted(new.rglob("*")) if p.is_file()}
        for path in made.values():
            check_whole(path)
        made = {target: p for target, p in made.items() if self._may_write(target, p, final)}
        stale = [Path(f"{target}{ending}") for target in made for ending in _STALE_ENDINGS]
        if final.suffix.lower() == ".shp":
            parts = (final.with_suffix(ending) for ending in SHAPEFILE_PARTS)
            stale += [part for part in parts if self._owner(part, final) is None]
        for target in dict.fromkeys([*made, *stale]):
            if target.is_dir():
                raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR), str(target))
            if target.exists():
                if not os.access(target, os.W_OK):
                    raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(target))
                yield target, old / target.relative_to(final.parent)
        yield from ((path, target) for target, path in made.items())

    def _may_write(self, target: Path, staged: Path, final: Path) -> bool:
        owner = self._owner(target, final)
        if owner is None:
            return True
        if target.is_file() and target.read_bytes() == staged.read_bytes():
            return False
        if final.suffix.lower() in _NEEDING.get(target.suffix, ()) and target.suffix != ".qml":
            if target.exists():
                text = N_(
                    "writing {path} would replace {side}, which {other} uses. Choose another name."
                )
                words = {"path": final.name, "side": target.name, "other": owner.name}
                raise InputError("side_file_clash", text, **words)
            return True
        text = N_("the side file {side} belongs to {other}, and is left alone. Rename {path}.")
        self._progress.warn(
            "side_file_kept", text, side=target.name, other=owner.name, path=final.name
        )
        return False

    def _owner(self, side: Path, final: Path) -> Path | None:
        """Finds the other file, be it an input or a neighbour, that a side file belongs to."""
        if side.suffix not in _SIDE_FILES or side.parent != final.parent:
            return None
        neighbours = map(side.with_suffix, _NEEDING.get(side.suffix, ()))
        others = [*self.inputs, *(p for p in neighbours if p.exists() or p in self._folders)]
        return next(_namesakes(final, others), None)


def _namesakes(path: Path, others: Iterable[Path]) -> Iterator[Path]:
    def key(each: Path) -> tuple[str, str]:
        return os.path.normcase(os.path.realpath(each.parent)), each.stem.lower()

    return (o for o in others if key(o) == key(path) and not Place(o).overlaps(Place(path)))
