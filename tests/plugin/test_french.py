"""Everything that a user reads exists in French."""

import ast
import re
from string import Formatter

import pytest
from qgis.core import QgsProcessingException

from aep.aep_plugin.core.field import SCHEMA
from aep.aep_plugin.core.i18n import tr
from aep.processing.translation import speak
from aep.tests.support.layers import lines
from aep.tests.support.note import pdf_text
from aep.tests.support.running import run
from aep.tests.support.town import town_inputs
from aep.tools.translations import SOURCES, marked_texts, translations


@pytest.fixture
def french():
    speak("fr")
    yield
    speak("en")


def placeholders(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


def test_every_text_is_translated_with_its_placeholders():
    known = translations()
    assert [text for text in marked_texts() if not known.get(text)] == []
    assert [text for text in known if placeholders(text) != placeholders(known[text])] == []


def test_the_compiled_file_is_up_to_date(french):
    assert [text for text, words in translations().items() if words and tr(text) != words] == []


def test_no_text_is_built_before_it_is_translated():
    built = [
        f"{path.name}:{node.lineno}"
        for folder in SOURCES
        for path in folder.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in ("tr", "N_")
        and isinstance(node.args[0], (ast.JoinedStr, ast.BinOp))
    ]
    assert built == []


def test_every_title_label_and_alias_is_marked(provider):
    shown = {field.alias for field in SCHEMA}
    for algorithm in provider.algorithms():
        shown |= {algorithm.displayName(), algorithm.group()}
        shown |= {output.description() for output in algorithm.outputDefinitions()}
        for parameter in algorithm.parameterDefinitions():
            if parameter.type() != "expression" and parameter.name() != "VERBOSE_LOG":
                shown.add(parameter.description())
            shown |= set(parameter.options() if parameter.type() == "enum" else ())
    assert {text for text in shown - set(marked_texts()) if re.search("[a-z]{3}", text)} == set()


def test_a_design_speaks_french(french, tmp_path):
    result = run("designsewer", **town_inputs("sewer", 0.25), OUTPUT_PROFILES=tmp_path / "a.pdf")
    pipes = result["OUTPUT_PIPES"]
    assert "radier" in pipes.attributeDisplayName(pipes.fields().indexOf("inv_up_m")).lower()
    assert "profils en long" in pdf_text(tmp_path / "a.pdf").lower()
    assert "regards" in result.log
    with pytest.raises(QgsProcessingException, match="MNT"):
        run("designsewer", PIPES=lines([[(0, 0), (50, 0)]]))
