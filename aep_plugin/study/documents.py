"""The files that go with a study: its note, bill, profiles, plans and models for other programs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..core.i18n import N_, tr
from ..core.inputs import Inputs
from ..core.problems import InputError
from ..core.rates import Key
from ..core.standard import OUTPUT_SETTINGS
from ..core.study import fingerprint
from ..core.table import Table
from ..documents.revisions import Register
from ..exchange.swmm_rain import Inflows
from ..works import fields as w
from ..works.bill import BillLine, Estimate
from ..works.bill_table import bill_workbook
from . import fields as own
from . import layers
from .features import titled
from .issuing import issue, stamped
from .layers import PARTS, WATER, Part
from .neighbours import laid_before, utilities
from .stored import Document
from .village import village_model
from .wiring import Wiring, step_of

NOTE = "note.pdf"
_WORKBOOK = "bill.xlsx"
_NOTE_WEIGHT, _SHEET_WEIGHT = 0.5, 0.08
_DRAWINGS = ("longprofile", "plansheet", "nodedetails", "drawworks")


class _Recipe(NamedTuple):
    title: str
    step_id: str
    values: Mapping[str, Any]
    files: Mapping[str, str]  # This gives each file's name by the output that makes it.
    warnings: tuple[str, ...] = ()


class StudyDocuments(NamedTuple):
    files: list[Document]
    register: Table | None = None  # It is given only if a revision was issued.


def study_documents(wiring: Wiring, make: bool, purpose: str = "") -> StudyDocuments:
    """Lists the documents that are still right. If `make` is set, the stale ones are made too.

    With a `purpose`, the sheets that have changed are issued as the next revision.
    """
    before = register = Register.read(wiring.stored.table(layers.REVISIONS))
    documents, drawings, issued = (list[Document]() for _ in range(3))
    fresh = wiring.stored.documents
    recipes = list(_recipes(wiring))
    for recipe in recipes:
        read = fingerprint(step_of(recipe.step_id), {**recipe.values, "warnings": recipe.warnings})
        is_drawing = recipe.step_id in _DRAWINGS
        kept_as = read + register.digest if is_drawing else read
        if all(fresh.get(n) == kept_as for n in recipe.files.values()) and not (
            purpose and is_drawing
        ):
            documents += [Document(name, kept_as) for name in recipe.files.values()]
        elif make or purpose:
            (drawings if is_drawing else documents).extend(_made(wiring, recipe, read))
    if purpose:
        failed = {n for each in recipes for n in each.files.values()} - {d.name for d in drawings}
        register, issued = issue(wiring, before, drawings, failed, purpose)
    documents += [stamped(replace(d, read=d.read + register.digest), register) for d in drawings]
    documents += [*issued, *_workbook(wiring, make or bool(purpose))]
    return StudyDocuments(documents, None if register is before else register.table())


def _made(wiring: Wiring, recipe: _Recipe, read: str) -> list[Document]:
    step, study = step_of(recipe.step_id), wiring.study
    study.stale[next(iter(recipe.files.values()))] = recipe.title
    weight = _NOTE_WEIGHT if NOTE in recipe.files.values() else _SHEET_WEIGHT
    progress = study.part(recipe.title, weight)
    progress.said += recipe.warnings
    try:
        found = step.perform(Inputs(step, recipe.values, progress, recipe.files)).values
    except InputError as error:
        # The design is sound and may have taken long, so it is kept without this file.
        reason = progress.titled(progress.describe(error.problem))
        text = N_("This document is not written. {reason}")
        study.progress.warn("no_document", text, reason=reason)
        return []
    return [Document(name, read, found[output]) for output, name in recipe.files.items()]


def stale_documents(wiring: Wiring) -> set[str]:
    """Names the files that an update with the documents would write."""
    wanted = {name for recipe in _recipes(wiring) for name in recipe.files.values()}
    wanted |= {_WORKBOOK} if len(wiring.results[layers.BILL.name]) else set()
    return wanted - {each.name for each in study_documents(wiring, make=False).files}


def _recipes(wiring: Wiring) -> Iterator[_Recipe]:
    for part in PARTS:
        if part.pipes.name in wiring.results:
            yield from _drawings(wiring, part)
    tables, warnings = [], [each.message for each in wiring.concerns]
    for name, run in wiring.study.runs.items():
        subject = wiring.subjects.get(name, run.title)
        tables += [titled(table, subject, (name, output)) for output, table in run.tables.items()]
        warnings += [f"{run.title}: {each.message}" for each in run.concerns if run.has_failed]
    named = {
        name.upper(): wiring.settings.value("note", name)
        for name in ("title", "client", "author", "max_rows")
    }
    files = {"OUTPUT": NOTE, "OUTPUT_ODT": "note.odt"}
    if any(OUTPUT_SETTINGS.name in run.tables for run in wiring.study.runs.values()):
        yield _Recipe(
            tr("Calculation note"),
            "report",
            {"LAYERS": tables, "TEXT": wiring.stored.table(layers.NOTE_TEXT), **named},
            files,
            tuple(warnings),
        )
    if wiring.billed:
        files = {"OUTPUT": "works.pdf", "OUTPUT_DXF": "works.dxf"}
        values = wiring.values(step_of("drawworks"), {"LAYERS": tables})
        yield _Recipe(tr("Drawings of the works"), "drawworks", values, files)


def _drawings(wiring: Wiring, part: Part) -> Iterator[_Recipe]:
    def recipe(title: str, step_id: str, own: Mapping[str, Any], **files: str) -> _Recipe:
        heading = tr("{item}: {detail}").format(item=tr(part.title), detail=title)
        values = wiring.values(
            step_of(step_id),
            own,
            part,
            sheet_title=heading,
            inflows=Inflows.OWN_STORM,
        )
        return _Recipe(
            heading, step_id, values, {out: f"{part.name}{end}" for out, end in files.items()}
        )

    drawn: dict[str, Any] = dict(wiring.designed(part))
    layer = layers.FITTINGS_OF.get(part.name)
    if layer and len(fittings := wiring.results[layer.name]):
        drawn["FITTINGS"] = fittings
    others = utilities(wiring, (each for each in laid_before(wiring) if each is not part))
    named = {**drawn, "STREETS": wiring.stored.table(layers.STREETS), "UTILITIES": others}
    yield recipe(tr("Long profiles"), "longprofile", named, OUTPUT="_profiles.pdf")
    named["BUILDINGS"] = wiring.stored.table(layers.BUILDINGS)
    named["ZONES"] = (
        (wiring.results.get(layers.WATER_ZONES.name) or None) if part is WATER else None
    )
    for name, of_parts in (("CONNECTIONS", layers.CONNECTIONS), ("GULLIES", layers.GULLIES)):
        if part.name in of_parts:
            named[name] = wiring.results.get(of_parts[part.name].name) or None
    yield recipe(tr("Plan"), "plansheet", named, OUTPUT="_plan.pdf", OUTPUT_DXF="_plan.dxf")
    if part is WATER and "FITTINGS" in drawn:
        files = {"OUTPUT": "_node_details.pdf", "OUTPUT_DXF": "_node_details.dxf"}
        yield recipe(tr("Node details"), "nodedetails", drawn, **files)
    if part is WATER:
        own = wiring.as_designed(part) | village_model(wiring)
        yield recipe("EPANET", "exportepanet", own, OUTPUT="_epanet.inp")
    elif part.system:
        rain = wiring.stored.table(layers.RAIN) if part.name in layers.STORM_PEAKS else None
        yield recipe("SWMM", "exportswmm", {**drawn, "RAIN": rain}, OUTPUT="_swmm.inp")


def _workbook(wiring: Wiring, make: bool) -> list[Document]:
    bill, value = wiring.results[layers.BILL.name], wiring.settings.value
    read = f"{bill.digest} {value('prices', 'tax_pct')} {value('prices', 'contingency_pct')}"
    if wiring.stored.documents.get(_WORKBOOK) == read:
        return [Document(_WORKBOOK, read)]
    if not (make and len(bill)):
        return []
    wiring.study.stale[_WORKBOOK] = tr("Workbook")
    columns = (bill[field] for field in (w.ITEM, w.DESCRIPTION, w.UNIT, w.QUANTITY, w.PRICE))
    lines = [BillLine(Key(item), *cells) for item, *cells in zip(*columns)]
    estimate = Estimate(
        lines,
        value("prices", "tax_pct"),
        value("prices", "currency"),
        contingency_pct=value("prices", "contingency_pct"),
    )
    # The first column names the works, where a single bill names the trade.
    rows = bill.only((w.PART, w.DESCRIPTION, w.UNIT, w.QUANTITY, w.PRICE, w.AMOUNT, *w.KEY))
    rows |= {
        w.PART: np.array(
            [f"{a} / {b}" for a, b in zip(bill[own.WORKS], bill[w.PART])], dtype=object
        )
    }
    return [Document(_WORKBOOK, read, bill_workbook(rows, estimate, wiring.study.progress))]
