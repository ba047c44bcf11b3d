"""Keeps resources/i18n/aep_fr.ts in step with the source.

update [JSON…]   adds new texts, drops old ones, takes the French of these files, and compiles
missing [PATH…]  prints the untranslated texts of these files or folders, as JSON
"""

from __future__ import annotations

import ast
import json
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from xml.etree import ElementTree

from aep.aep_plugin.core.resources import ROOT
from aep.processing.models import TEXT_KEYS

SOURCES = (ROOT / "aep_plugin", ROOT / "processing")
MODELS = ROOT / "resources" / "models"
FRENCH = ROOT / "resources" / "i18n" / "aep_fr.ts"


def marked_texts(paths: Iterable[Path] = (*SOURCES, MODELS)) -> list[str]:
    """Lists every literal in a call of `tr` or `N_`, and every title in a model."""
    files = [file for path in paths for file in (path, *sorted(path.rglob("*")))]
    readers = {".py": _in_python, ".model3": _in_model}
    found = (readers[file.suffix](file) for file in files if file.suffix in readers)
    return list(dict.fromkeys(text for texts in found for text in texts if text))


def _in_python(file: Path) -> list[str]:
    return [
        node.args[0].value
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in ("tr", "N_")
        and isinstance(node.args[0], ast.Constant)
        and isinstance(node.args[0].value, str)
    ]


def _in_model(file: Path) -> list[str]:
    options = ElementTree.parse(file).iter("Option")
    texts = [option.get("value", "") for option in options if option.get("name") in TEXT_KEYS]
    # QGIS describes the box of an input by the parameter's name.
    return [text for text in texts if not text.isupper()]


def translations() -> dict[str, str]:
    messages = ElementTree.parse(FRENCH).iter("message") if FRENCH.exists() else ()
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def update(french: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="fr", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "AEP"
    for text in sorted(marked_texts()):
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if french.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = french.get(text)
    ElementTree.indent(root, "")
    FRENCH.parent.mkdir(exist_ok=True)
    ElementTree.ElementTree(root).write(FRENCH, encoding="utf-8", xml_declaration=True)
    subprocess.run(["lrelease", str(FRENCH)], check=True)


if __name__ == "__main__":
    if sys.argv[1:2] == ["update"]:
        known = translations()
        for name in sys.argv[2:]:
            known.update(json.loads(Path(name).read_text(encoding="utf-8")))
        update(known)
    elif sys.argv[1:2] == ["missing"]:
        known = translations()
        texts = marked_texts([Path(name) for name in sys.argv[2:]] or (*SOURCES, MODELS))
        missing = {text: "" for text in texts if not known.get(text)}
        print(json.dumps(missing, ensure_ascii=False, indent=0))
    else:
        sys.exit(__doc__)
