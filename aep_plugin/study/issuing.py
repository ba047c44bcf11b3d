"""Issues a revision of a study's drawings, and stamps each sheet with its index."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import date
from pathlib import PurePosixPath

from ..core.i18n import N_, tr
from ..core.note.lettering import single_line
from ..documents.change_list import change_list
from ..documents.paper import SheetCriteria
from ..documents.profile_sheets import SheetSet
from ..documents.revisions import IssuedSheet, Register, Revision
from .stored import Document
from .wiring import Wiring

ISSUES_FOLDER = "revisions"


def issue(
    wiring: Wiring,
    register: Register,
    drawn: Sequence[Document],
    failed: Collection[str],
    purpose: str,
) -> tuple[Register, list[Document]]:
    """Gives the new register and the files to send. `drawn` has all the study's drawings.

    The sheets of a document that has `failed` are not withdrawn for that, and stay in force.
    """
    revision = Revision(register.next_index, date.today().isoformat(), single_line(purpose))
    sheets = {each.name: each.content.sheets for each in drawn if each.name == _pdf(each.name)}
    rows = [row for row in register.changes(sheets, revision) if row.document not in failed]
    if not rows:
        text = N_("No sheet has changed since it was issued, so there is no new revision.")
        wiring.study.progress.warn("nothing_to_issue", text)
        return register, []
    after, value = Register([*register.rows, *rows]), wiring.settings.value
    block = SheetCriteria(project_name=value("note", "title"), drawn_by=value("note", "author"))
    listed = SheetSet(change_list(register, rows, block))
    files = [Document("changes.pdf", "", listed)]
    files += filter(None, (_changed_part(stamped(each, after), rows) for each in drawn))
    folder = f"{ISSUES_FOLDER}/{revision.index}"
    text = tr("Revision {index} is issued in {folder}. Sheets concerned: {count}.")
    wiring.study.progress.show(text.format(index=revision.index, folder=folder, count=len(rows)))
    return after, [Document(f"{folder}/{each.name}", "", each.content) for each in files]


def stamped(document: Document, register: Register) -> Document:
    if not isinstance(drawn := document.content, SheetSet):
        return document
    sheets = [register.stamped(_pdf(document.name), *each) for each in enumerate(drawn.sheets, 1)]
    return replace(document, content=drawn._replace(sheets=sheets))


def _changed_part(document: Document, rows: Sequence[IssuedSheet]) -> Document | None:
    """The plan for CAD has no sheets, and goes out whole with any change to the plan."""
    own, drawn = [row for row in rows if row.document == _pdf(document.name)], document.content
    if not isinstance(drawn, SheetSet):
        return document if own else None
    sheets = [drawn.sheets[row.sheet - 1] for row in own if row.digest]
    return replace(document, content=drawn._replace(sheets=sheets)) if sheets else None


def _pdf(name: str) -> str:
    """A DXF has the same sheets as the PDF of that name, under which they are registered."""
    return str(PurePosixPath(name).with_suffix(".pdf"))
