"""The project's own source, parsed, for the tests that hold its shape."""

import ast
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[2]


@cache
def modules(*folders):
    """Gives the syntax tree of each file in these folders, by its path from the root."""
    paths = sorted(path for folder in folders for path in (ROOT / folder).rglob("*.py"))
    return {path.relative_to(ROOT): ast.parse(path.read_text(encoding="utf-8")) for path in paths}


def imported(path, tree):
    """Yields the full name of all that a module imports. A relative import starts with `aep`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            package = ("aep", *path.parts)[: -node.level] if node.level else ()
            module = [*package, *filter(None, [node.module])]
            yield from (".".join([*module, alias.name]) for alias in node.names)


def places(finder, *folders):
    """Lists each node that `finder` yields from a module's tree, as path, line and code."""
    return [
        f"{path.as_posix()}:{node.lineno}: {ast.unparse(node)}"
        for path, tree in modules(*folders).items()
        for node in finder(tree)
    ]
