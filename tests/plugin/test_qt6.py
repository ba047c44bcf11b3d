"""The source uses nothing that Qt 6 dropped."""

import ast
import importlib
import re

from qgis.PyQt import sip

from aep.aep_plugin.core.resources import ROOT

DROPPED = re.compile(
    r"\b(exec_|print_|QRegExp|QDesktopWidget|QTextCodec|QMatrix|QVariant\.\w+|toList|pyrcc5"
    r"|setPaperSize)\b"
)


def sources():
    return {path: path.read_text(encoding="utf-8") for path in (ROOT / "processing").rglob("*.py")}


def test_no_dropped_name_is_used():
    assert [(path.name, m[0]) for path, s in sources().items() for m in DROPPED.finditer(s)] == []


def test_every_enum_is_scoped():
    unscoped = []
    for path, source in sources().items():
        nodes = list(ast.walk(ast.parse(source)))
        classes = {
            alias.name: getattr(importlib.import_module(node.module), alias.name, None)
            for node in nodes
            if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
            for alias in node.names
        }
        for node in nodes:
            if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") in classes:
                owner = classes[node.value.id]
                member = getattr(owner, node.attr)
                is_member = isinstance(member, int) and type(member) not in (int, bool)
                if is_member and isinstance(owner, sip.wrappertype):
                    unscoped.append(f"{path.name}: {node.value.id}.{node.attr}")
    assert unscoped == []
