"""Kinds are enums, columns are found by their field, and no step guesses what a table is."""

import ast
import re

import pytest

from aep.aep_plugin.core.field import SCHEMA
from aep.aep_plugin.core.kinds import LinkKind, NodeKind
from aep.tests.support.source import places

# Letter case counts, so EPANET's and SWMM's keywords are not among these.
KIND_WORDS = {kind.value for kind in (*NodeKind, *LinkKind)}
# These write a design's role, turn it into `result`, or sort a folder's layers for the note.
KNOW_OF_ROLES = (
    "aep_plugin/core/",
    "aep_plugin/terrain/nodes.py",
    "aep_plugin/terrain/site.py",
    "aep_plugin/documents/note/sources.py",
)


def words_in(node, constants):
    """Gives the texts that a literal holds, or the module constant that a name stands for."""
    if isinstance(node, ast.Name):
        return words_in(constants.get(node.id), {})
    if isinstance(node, (ast.Tuple, ast.List, ast.Set, ast.Dict)):
        items = node.keys if isinstance(node, ast.Dict) else node.elts
        return {word for item in items for word in words_in(item, constants)}
    return {node.value} if isinstance(node, ast.Constant) else set()


def constants_of(tree):
    assigned = (node for node in tree.body if isinstance(node, ast.Assign))
    return {ast.unparse(node.targets[0]): node.value for node in assigned}


def bare_kinds(tree):
    constants = constants_of(tree)
    for node in ast.walk(tree):
        sides = []
        if isinstance(node, ast.Compare):
            sides = [node.left, *node.comparators]
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith(("isin", "equal")):
            sides = node.args
        if any(words_in(side, constants) & KIND_WORDS for side in sides):
            yield node


def columns_by_name(tree):
    """A text is something else if the module has a regular expression's group of that name."""
    names = {field.name for field in SCHEMA} - set(re.findall(r"\(\?P<(\w+)>", ast.unparse(tree)))
    for node in ast.walk(tree):
        if isinstance(node, ast.Subscript) and getattr(node.slice, "value", None) in names:
            yield node


def roles_read(tree):
    return (n for n in ast.walk(tree) if isinstance(n, ast.Attribute) and n.attr == "role")


def test_no_kind_is_compared_as_a_bare_word():
    assert places(bare_kinds, "aep_plugin") == []


def test_no_column_is_looked_up_by_its_name():
    assert places(columns_by_name, "aep_plugin") == []


def test_no_step_asks_whether_a_table_is_a_result():
    found = places(roles_read, "aep_plugin")
    assert [place for place in found if not place.startswith(KNOW_OF_ROLES)] == []


@pytest.mark.parametrize(
    ("finder", "code", "count"),
    [
        (bare_kinds, 'kind == "tank"', 1),
        (bare_kinds, 'kind not in (None, "prv")', 1),
        (bare_kinds, 'np.isin(kinds, ["lift", "outfall"])', 1),
        (bare_kinds, '_STORES = {"tank", "reservoir"}\nkind in _STORES', 1),
        (bare_kinds, 'kind == NodeKind.TANK or keyword == "PUMP"', 0),
        (columns_by_name, 'pipes["diam_mm"]', 1),
        (columns_by_name, 'pipes[f.DIAM_MM], text.format(**{"diam_mm": 90})', 0),
        (columns_by_name, 're.match("(?P<unit>.*)", text)["unit"]', 0),
        (roles_read, "if site.pipes.role: pass", 1),
    ],
)
def test_these_checks_see_what_they_should_and_no_more(finder, code, count):
    assert len(list(finder(ast.parse(code)))) == count
