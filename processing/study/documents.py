"""Keeps the folder of a study's documents in step with the study."""

from __future__ import annotations

import hashlib
import json
import shutil
import tempfile
from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from ...aep_plugin.core.i18n import N_, tr
from ...aep_plugin.core.progress import Progress
from ...aep_plugin.study.stored import Document, documents_folder
from ..layers.whole import check_whole
from ..render.files import save

# For each file, it lists the hash of what the file was made from, and the file's own.
_MANIFEST = ".aep.json"


def fresh_documents(study: Path) -> dict[str, str]:
    """Gives the hash of what each document was made from, unless its file has gone or changed."""
    folder = documents_folder(study)
    return {
        name: read for name, (read, own) in _listed(folder).items() if _hash(folder / name) == own
    }


class DocumentFolder:
    """Documents are drawn aside, and take their place only once the study itself is saved."""

    def __init__(self, study: Path, progress: Progress) -> None:
        self._folder, self._progress = documents_folder(study), progress
        self._staged: Path | None = None

    def draw(self, documents: Iterable[Document], given: Any) -> None:
        for each in documents:
            self._staged = self._staged or Path(
                tempfile.mkdtemp(prefix=".aep-", dir=self._folder.parent)
            )
            (self._staged / each.name).parent.mkdir(parents=True, exist_ok=True)
            save(each.content, self._staged / each.name, given)
        for path in self._drawn().values():
            check_whole(path)

    def publish(self, current: Sequence[Document]) -> None:
        """A file that is out of date, or that the user has changed, is set aside and not lost."""
        listed, drawn = _listed(self._folder), self._drawn()
        if not (listed or drawn):
            return
        before, reads = dict(listed), {each.name: each.read for each in current}
        self._folder.mkdir(exist_ok=True)
        for name, (read, own) in before.items():
            path, is_redrawn = self._folder / name, name in drawn
            is_edited = _hash(path) not in (own, None)
            if reads.get(name) != read or is_redrawn:
                del listed[name]
                if is_edited or not is_redrawn:
                    self._set_aside(path, is_edited)
        for name, path in drawn.items():
            try:
                (self._folder / name).parent.mkdir(parents=True, exist_ok=True)
                target = path.replace(self._folder / name)
            except OSError as error:
                text = N_(
                    "{name} is out of date and cannot be replaced: {reason}. Close it, and "
                    "update again."
                )
                self._progress.warn("document_locked", text, name=name, reason=error)
            else:
                # What was issued is made from nothing that can change, and is never set aside.
                listed.update({name: [reads[name], _hash(target)]} if reads.get(name) else {})
        if listed != before:
            aside = self._folder / f"{_MANIFEST}.new"
            aside.write_text(json.dumps(listed), encoding="utf-8")
            aside.replace(self._folder / _MANIFEST)

    def clear_up(self) -> None:
        if self._staged:
            shutil.rmtree(self._staged, ignore_errors=True)
            self._staged = None

    def _drawn(self) -> dict[str, Path]:
        if self._staged is None:
            return {}
        files = filter(Path.is_file, self._staged.rglob("*"))
        return {path.relative_to(self._staged).as_posix(): path for path in files}

    def _set_aside(self, path: Path, is_edited: bool) -> None:
        aside = self._folder / tr("outdated")
        target = aside / path.name
        if is_edited:
            names = (aside / f"{path.stem}_{number}{path.suffix}" for number in count(1))
            target = next(name for name in names if not name.exists())
        with suppress(OSError):
            aside.mkdir(exist_ok=True)
            path.replace(target)
            if is_edited:
                text = N_("{name} had been edited, and is kept as {path}.")
                self._progress.warn("document_kept", text, name=path.name, path=target)


def _listed(folder: Path) -> dict[str, Any]:
    try:
        listed = json.loads((folder / _MANIFEST).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return {name: hashes for name, hashes in listed.items() if Path(name).name == name}


def _hash(path: Path) -> str | None:
    try:
        return hashlib.blake2b(path.read_bytes(), digest_size=12).hexdigest()
    except OSError:
        return None
