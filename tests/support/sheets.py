"""Finds the labels of a set of sheets that overlap, leave the paper or are missing."""

import re
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path
from unittest.mock import patch

import shapely

from aep.processing.render import files


def overlaps(sheets):
    """Gives each pair of texts that touch, and each text that is not within the frame."""
    found = []
    for sheet in sheets:
        rooms = shapely.polygons([text.corners for text in sheet.texts])
        pairs = shapely.STRtree(rooms).query(rooms, "intersects").T
        found += [(sheet.texts[a].text, sheet.texts[b].text) for a, b in pairs if a < b]
        # The revisions are recalled under the frame.
        inside = shapely.box(10, 5, sheet.width - 10, sheet.height - 10).covers(rooms)
        found += [text.text for text, is_inside in zip(sheet.texts, inside) if not is_inside]
    return found


def texts_of(sheets):
    return [text.text for sheet in sheets for text in sheet.texts]


def unpointed_parts(sheets):
    """Gives the parts in the list of a drawing of the works whose number is not on the drawing."""
    return [
        text
        for sheet in sheets
        for text in texts_of([sheet])
        if (listed := re.match(r"(\d+)\. ", text)) and listed[1] not in texts_of([sheet])
    ]


@contextmanager
def written_sheets():
    """Gives the sheets of each PDF that is written meanwhile, by the file's stem."""
    found, write = {}, files.write_sheets

    def kept(path, drawn, progress):
        if Path(path).suffix == ".pdf":
            found.setdefault(Path(path).stem, drawn.sheets)
        write(path, drawn, progress)

    with patch.object(files, "write_sheets", kept):
        yield found


def label_faults(study, written):
    """Holds a study's sheets against the names in its own layers."""
    faults = []
    with closing(sqlite3.connect(study)) as package:
        for stem, sheets in written.items():
            words = {word for text in texts_of(sheets) for word in text.split()}
            names = {row[0] for query in _names(stem, written) for row in package.execute(query)}
            found = [*overlaps(sheets), *sorted(names - words)]
            found += unpointed_parts(sheets) if stem == "works" else []
            faults += [(stem, each) for each in found]
    return faults


def _names(stem, written):
    """Yields the queries for what a document must name."""
    part, _, kind = stem.partition("_")
    pipes = f"{part}_pipes"
    if kind in ("plan", "profiles"):
        yield from (f"SELECT {name} FROM {pipes}" for name in ("pipe_id", "from_node", "to_node"))
    elif kind == "node_details":
        ends = f"SELECT from_node AS node FROM {pipes} UNION ALL SELECT to_node FROM {pipes}"
        forks = f"SELECT node FROM ({ends}) GROUP BY node HAVING count(*) > 2"
        plain = "SELECT node_id FROM water_nodes WHERE coalesce(kind, 'junction') = 'junction'"
        yield f"{forks} INTERSECT {plain}"
    elif stem == "works":
        works = "kind IN ('lift', 'basin', 'overflow')"
        for sewer in ("foul", "storm", "combined"):
            if f"{sewer}_plan" in written:
                yield f"SELECT node_id FROM {sewer}_nodes WHERE {works}"
