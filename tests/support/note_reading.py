"""Reads a note as its checker does, from the ODT, with none of the plugin's formulas."""

import math
import re
import zipfile
from xml.etree import ElementTree

_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_FUNCTIONS = {
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "log10", "pi", "e")},
    "ln": math.log,
    "max": max,
    "min": min,
    "abs": abs,
    "__builtins__": {},
}
_SIGNS = {"×": "*", "−": "-", "π": "pi", "√": "sqrt", ";": ",", "°": "*pi/180", "\xa0": ""}
_NUMBER = r"\s*(−?[\d\xa0]+(?:[.,]\d+)?(?: × 10\^\{−?\d+\})?)"
CODE_WORD = re.compile(
    r"\b\w*[^\W\d]\w*_\w+\b|\b(?:PRICES|SETTINGS|CATALOGUE|PIPES|NODES|SYSTEM|EFFORT|LAYERS)\b"
    r"|\w\.(?:gpkg|shp|csv|tif|xlsx|inp)\b|\b(?:features?|entités?) \d"
    r"|\b(?:[Tt]ick|[Cc]ochez) keep\b|\b(?:and|et) \d+ (?:more|autres)\b"
)


def paragraphs(path):
    """Gives each paragraph's style and text, with raised and lowered text as ^{} and _{}."""

    def text_of(element):
        inner = (element.text or "") + "".join(text_of(e) + (e.tail or "") for e in element)
        mark = {"super": "^", "sub": "_"}.get(element.get(f"{_TEXT}style-name"))
        return f"{mark}{{{inner}}}" if mark else inner

    with zipfile.ZipFile(path) as archive:
        root = ElementTree.fromstring(archive.read("content.xml"))
    found = (e for e in root.iter() if e.tag in (f"{_TEXT}p", f"{_TEXT}h"))
    return [(element.get(f"{_TEXT}style-name"), text_of(element)) for element in found]


def value(expression):
    text = re.sub(r"(?<=\d),(?=\d)", ".", expression).replace("log_{10}", "log10")
    text = text.replace("^{", "**(").replace("}", ")").replace("[", "(").replace("]", ")")
    return eval("".join(_SIGNS.get(letter, letter) for letter in text), _FUNCTIONS)


def wrong_lines(note):
    """Redoes each worked line from its printed numbers, which have five digits."""
    wrong = []
    for line in (text for style, text in note if style == "Worked"):
        *_, expression, result = line.split(" = ")
        printed = value(re.match(_NUMBER, result)[1])
        if not math.isclose(value(expression), printed, rel_tol=2e-3, abs_tol=1e-6):
            wrong.append((line, value(expression)))
    return wrong


def unworked_formulas(note):
    """Lists the formulas that have no worked line before the next heading."""
    lacking, waiting = [], []
    for style, text in [*note, ("Heading", "")]:
        if style == "Equation":
            waiting.append(text)
        elif style == "Worked" or style.startswith("Heading"):
            lacking, waiting = lacking + waiting * (style != "Worked"), []
    return lacking


def code_words(note):
    prose = (text for style, text in note if style not in ("Equation", "Worked"))
    return sorted({text for text in prose if CODE_WORD.search(text)})


def decimal_points(note):
    """Numbers of sections, versions and the names of a pipe's pieces are no decimals."""
    prose = (text for style, text in note if not style.startswith(("Heading", "Contents")))
    numbers = re.compile(r"(?<![\w.-])(?<!section )(?<!AEP )\d+\.\d+(?![\w.]| [A-ZÉ][a-zéè])")
    return sorted({text for text in prose if numbers.search(text)})
