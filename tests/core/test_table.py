"""What a table promises to the steps that pass it on."""

from dataclasses import replace

import numpy as np
import pytest
import shapely

from aep.aep_plugin.core import fields as f
from aep.aep_plugin.core.problems import PIPE
from aep.aep_plugin.core.source import NamedColumn, Origin, TableSource
from aep.aep_plugin.core.stored import stored_role
from aep.aep_plugin.core.style import PipeStyle
from aep.aep_plugin.core.table import Table


def pipes(diam_mm=(90.0, np.nan), ids=("a", "b"), owners=("town", None), end=(20, 0, 5)):
    lines = shapely.linestrings([[(0, 0, 7), (10, 0, 6)], [(10, 0, 6), end]])
    return Table({f.PIPE_ID: ids, f.DIAM_MM: diam_mm}, lines, named=[NamedColumn("owner", owners)])


EDITS = {
    "the last digit of a number": pipes(diam_mm=(np.nextafter(90, 91), np.nan)),
    "a blank filled with 0": pipes(diam_mm=(90, 0)),
    "a value moved to another row": pipes(diam_mm=(np.nan, 90)),
    "a text": pipes(ids=("a", "B")),
    "a letter moved between cells": pipes(ids=("ab", "")),
    "the user's own cell": pipes(owners=("town", "None")),
    "a vertex moved": pipes(end=(20, 1e-9, 5)),
    "a vertex raised": pipes(end=(20, 0, 5.001)),
    "a line turned round": replace(pipes(), shapes=shapely.reverse(pipes().shapes)),
    "a shape removed": replace(pipes(), shapes=np.array([pipes().shapes[0], None])),
    "a column renamed": replace(pipes(), named=[NamedColumn("keeper", ("town", None))]),
    "a column added": pipes() | {f.KEEP: [True, False]},
    "an expression": replace(pipes(), expressions={f.DN: NamedColumn("(110)", [110, 110])}),
    "a row dropped": pipes().take([0]),
    "the rows swapped": pipes().take([1, 0]),
}


def test_every_edit_gives_a_digest_of_its_own():
    digests = {table.digest: edit for edit, table in {"none": pipes(), **EDITS}.items()}
    assert list(digests.values()) == ["none", *EDITS]


@pytest.mark.parametrize(
    "same",
    [
        pipes(),
        pipes(diam_mm=(90, None), owners=["town", None]),
        pipes().take([0, 1]),
        replace(pipes(), style=PipeStyle()),
        replace(pipes(), source=TableSource("PIPES", [Origin("another layer", [7, 9])])),
        replace(pipes(), columns={}, named=pipes().as_named()),
    ],
    ids=["made again", "typed otherwise", "all rows", "restyled", "renamed", "as a layer holds it"],
)
def test_the_digest_depends_on_the_content_alone(same):
    same[f.ROUGH_MM], same[f.DIAM_MM]  # Reading a table does not change it.
    assert same.digest == pipes().digest


def test_a_table_is_not_changed_by_what_is_made_from_it():
    table = pipes()
    assert (table | {f.DIAM_MM: [1, 2]}).take([1])[f.DIAM_MM].tolist() == [2]
    assert table.digest == pipes().digest


def layer(**columns):
    named = [NamedColumn(name, cells) for name, cells in columns.items()]
    return Table(named=named, role=stored_role(named))


def test_a_users_column_is_no_result_even_if_it_bears_the_name():
    drawn = layer(q_ls=[4.0, 2.5], status=["laid", "planned"])
    assert drawn[f.Q_LS].tolist() == [4, 2.5]
    assert np.isnan(drawn.result(f.Q_LS)).tolist() == [True, True]
    assert drawn.result(f.STATUS).tolist() == [None, None]


def test_a_designs_layer_gives_its_results():
    designed = layer(FROM_NODE=["a", "b"], LAID_M=[10.0, 12.0], Q_LS=[4.0, 2.5])
    assert designed.role == PIPE
    assert designed.result(f.Q_LS).tolist() == [4, 2.5]
