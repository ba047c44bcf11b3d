"""A SWMM input file as sections of lines, checked so that each error names its line."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from math import isfinite

from ..core.api import N_, InputError, Progress
from ..water.control_text import quoted, split_words
from .epanet_lines import INPUT, NOT_UNDERSTOOD, InpLine
from .swmm_units import FLOW_UNITS, SwmmUnits

NODE_SECTIONS = ("JUNCTIONS", "OUTFALLS", "DIVIDERS", "STORAGE")
LINK_SECTIONS = ("CONDUITS", "PUMPS", "ORIFICES", "WEIRS", "OUTLETS")
# SWMM knows a section by its start, which ends here at the bar.
_SECTIONS = (
    "TITLE| OPTION|S FILE|S RAINGAGE|S TEMPERATURE| EVAP|ORATION SUBCATCHMENT|S SUBAREA|S "
    "INFIL|TRATION AQUIFER|S GROUNDWATER| SNOWPACK|S JUNC|TIONS OUTFALL|S STORAGE| DIVIDER|S "
    "CONDUIT|S PUMP|S ORIFICE|S WEIR|S OUTLET|S XSECT|IONS TRANSECT|S LOSS|ES CONTROL|S "
    "POLLUT|ANTS LANDUSE|S BUILDUP| WASHOFF| COVERAGE|S INFLOW|S DWF| PATTERN|S RDII| "
    "HYDROGRAPH|S LOADING|S TREATMENT| CURVE|S TIMESERIES| REPORT| COORDINATE|S VERTICES| "
    "POLYGON|S LABEL|S SYMBOL|S BACKDROP| TAG|S PROFILE|S MAP| LID_CONTROL|S LID_USAGE| GWF| "
    "ADJUST|MENTS EVENT|S STREET|S INLET_USAGE| INLET|S"
)
# Each word of a line is a number (#), a positive one (+), a level or a star (*), free (.) or the
# name of something. The words after a question mark may be left out.
_GRAMMAR = {
    "JUNCTIONS": ". # ? # # # #",
    "OUTFALLS": ". # .",
    "DIVIDERS": ". # . .",
    "STORAGE": ". # # # . .",
    "CONDUITS": ". node node + + * * ? # #",
    "PUMPS": ". node node ? curve . # #",
    "ORIFICES": ". node node . * # ? . #",
    "WEIRS": ". node node . * #",
    "OUTLETS": ". node node * . .",
    "XSECTIONS": "link . .",
    "LOSSES": "link # # #",
    "RAINGAGES": ". . . . . .",
    "SUBCATCHMENTS": ". gauge outlet # # # # #",
    "SUBAREAS": "catchment # # # # # .",
    "INFILTRATION": "catchment # # #",
    "INFLOWS": "node . series ? . # # #",
    "DWF": "node . #",
    "RDII": "node . #",
    "TREATMENT": "node . .",
    "TIMESERIES": ". . .",
    "CURVES": ". .",
}
# The word at this place is one of these choices, some of which have words of their own after them.
_CHOICES: dict[str, tuple[int, dict[str, str]]] = {
    "OUTFALLS": (2, {"FREE": "", "NORMAL": "", "FIXED": "#", "TIDAL": "curve", "TIME": "series"}),
    "DIVIDERS": (3, {"OVERFLOW": "", "CUTOFF": "#", "TABULAR": "curve", "WEIR": "# # #"}),
    "STORAGE": (
        4,
        {"TABULAR": "curve"}
        | dict.fromkeys(("FUNCTIONAL", "CYLINDRICAL", "CONICAL", "PARABOL", "PYRAMIDAL"), "# # #"),
    ),
    "ORIFICES": (3, {"SIDE": "", "BOTTOM": ""}),
    "WEIRS": (
        3,
        dict.fromkeys(("TRANSVERSE", "SIDEFLOW", "V-NOTCH", "TRAPEZOIDAL", "ROADWAY"), ""),
    ),
    "OUTLETS": (4, {"TABULAR": "curve", "FUNCTIONAL": "# #"}),
    "RAINGAGES": (4, {"TIMESERIES": "series", "FILE": ". . ."}),
    "XSECTIONS": (
        1,
        {"IRREGULAR": "transect", "STREET": "street", "CUSTOM": "+ curve", "DUMMY": ""}
        | dict.fromkeys(
            (
                *("CIRCULAR", "FILLED_CIRCULAR", "FORCE_MAIN", "RECT_CLOSED", "RECT_OPEN"),
                *("TRAPEZOIDAL", "TRIANGULAR", "PARABOLIC", "POWER", "RECT_TRIANGULAR"),
                *("RECT_ROUND", "MODBASKETHANDLE", "HORIZ_ELLIPSE", "VERT_ELLIPSE", "ARCH", "EGG"),
                *("HORSESHOE", "GOTHIC", "CATENARY", "SEMIELLIPTICAL", "BASKETHANDLE"),
                "SEMICIRCULAR",
            ),
            "+ # # # ? #",
        ),
    ),
}
_DATE, _CLOCK = r"(\d+|[A-Z]{3})[/-]\d+[/-]\d+", r"\d+(:\d+){1,2}"
_OPTIONS = {
    "FLOW_UNITS": "|".join(FLOW_UNITS),
    "LINK_OFFSETS": "DEPTH|ELEVATION",
    "FLOW_ROUTING": "NONE|STEADY|KINWAVE|XKINWAVE|DYNWAVE|NF|KW|EKW|DW",
    **dict.fromkeys(("START_DATE", "END_DATE", "REPORT_START_DATE"), _DATE),
    **dict.fromkeys(("START_TIME", "END_TIME", "REPORT_STEP"), rf"{_CLOCK}|[\d.]+"),
}
_TWICE = N_('line {line} of [{section}]: "{word}" is defined twice. Rename or delete one.')
_NO_SECTION = N_(
    'line {line} of [{section}]: "{word}" has no cross-section. Add it to [XSECTIONS].'
)
_NOT_A_SECTION = N_("line {line}: [{word}] is not a section of a SWMM file. Correct its name.")

SwmmSections = dict[str, list[InpLine]]


def swmm_section(written: str, position: int) -> str:
    for start, _, end in (name.partition("|") for name in _SECTIONS.split()):
        if written.startswith(start):
            return start + end
    raise InpLine(written, position, [], "").error(_NOT_A_SECTION, written)


def line_text(words: Iterable[str]) -> str:
    return " ".join(map(quoted, words))


def put_number(words: list[str], place: int, value: float) -> None:
    """Leaves a word as it was written unless its value has changed."""
    if isfinite(value):
        words += ["0"] * (place + 1 - len(words))
        if words[place] == "*" or abs(float(words[place]) - value) > 1e-9 * max(abs(value), 1):
            words[place] = f"{value:.12g}"


def from_texts(texts: Mapping[str, Iterable[str]]) -> SwmmSections:
    """Reads lines that were kept by section. They are numbered within it."""
    sections: SwmmSections = defaultdict(list)
    for name, lines in texts.items():
        split = (split_words(line or "") for line in lines)
        sections[name] = [InpLine(name, n, words, "") for n, words in enumerate(split, 1) if words]
    return sections


def option(sections: SwmmSections, name: str, default: str) -> str:
    found = [line.word(1) for line in sections["OPTIONS"] if line.words[0].upper() == name]
    return (found[-1] if found else default).upper()


def units_of(sections: SwmmSections) -> SwmmUnits:
    return SwmmUnits(option(sections, "FLOW_UNITS", "CFS"))


def by_name(sections: SwmmSections, *names: str) -> dict[str, InpLine]:
    """Gives these sections' lines by their first word in capitals, since SWMM ignores case."""
    return {line.words[0].upper(): line for name in names for line in sections[name]}


def check_lines(sections: SwmmSections, progress: Progress) -> None:
    """Stops at the first line that SWMM would refuse, among those that make up the network."""
    defined = _defined(sections)
    for name, grammar in _GRAMMAR.items():
        progress.step()
        for line in sections[name]:
            _check_words(line, 0, grammar, defined)
            if name in _CHOICES:
                place, choices = _CHOICES[name]
                word = line.words[place].upper()
                if (chosen := next((c for c in choices if word.startswith(c)), None)) is None:
                    raise line.error(NOT_UNDERSTOOD, line.words[place])
                _check_words(line, place + 1, choices[chosen], defined)
    for line in sections["OPTIONS"]:
        if (form := _OPTIONS.get(line.words[0].upper())) and not _is(form, line.word(1)):
            raise line.error(NOT_UNDERSTOOD, line.words[1])
    _check_values(sections)
    shaped = by_name(sections, "XSECTIONS")
    for name, line in by_name(sections, "CONDUITS", "ORIFICES", "WEIRS").items():
        if name not in shaped:
            raise line.error(_NO_SECTION, line.words[0])
    for line, kind, name in _controlled(sections["CONTROLS"]):
        _check_name(line, name, defined[kind])
    if not by_name(sections, *LINK_SECTIONS):
        text = N_("it has no conduit or other link. Check that it is a SWMM input file (.inp).")
        raise InputError("no_links", text, INPUT)


def _defined(sections: SwmmSections) -> dict[str, dict[str, InpLine]]:
    unique = {"node": NODE_SECTIONS, "link": LINK_SECTIONS, "catchment": ("SUBCATCHMENTS",)}
    found = {kind: by_name(sections, *names) for kind, names in unique.items()}
    for kind, names in unique.items():
        for line in (line for name in names for line in sections[name]):
            if not line.words[0].strip():
                raise line.error(NOT_UNDERSTOOD)
            if (last := found[kind][line.words[0].upper()]) is not line:
                raise last.error(_TWICE, line.words[0])
    others = {"curve": "CURVES", "series": "TIMESERIES", "gauge": "RAINGAGES", "street": "STREETS"}
    found |= {kind: by_name(sections, name) for kind, name in others.items()}
    stations = (line for line in sections["TRANSECTS"] if line.words[0].upper() == "X1")
    found["transect"] = {line.word(1).upper(): line for line in stations}
    return found | {"outlet": found["node"] | found["catchment"]}


def _check_words(
    line: InpLine, first: int, grammar: str, defined: Mapping[str, Mapping[str, InpLine]]
) -> None:
    needed, _, optional = (part.split() for part in grammar.partition("?"))
    for place, kind in enumerate([*needed, *optional][: max(len(needed), len(line.words) - first)]):
        word = line.word(first + place)
        if kind == "+":
            line.positive(first + place)
        elif kind == "#" or (kind == "*" and word != "*"):
            line.number(first + place)
        elif kind in defined and (kind, word) not in (("curve", "*"), ("series", "")):
            _check_name(line, word, defined[kind])


def _check_name(line: InpLine, name: str, defined: Mapping[str, InpLine]) -> None:
    if name.upper() not in defined:
        line.look_up(name, {})


def _check_values(sections: SwmmSections) -> None:
    for line in sections["CURVES"]:
        for place in range(1 + line.words[1][:1].isalpha(), len(line.words)):
            line.number(place)
    for line in sections["TIMESERIES"]:
        for place in () if line.words[1].upper() == "FILE" else range(1, len(line.words)):
            if not _is(f"{_DATE}|{_CLOCK}", line.words[place]):
                line.number(place)


def _controlled(rules: Iterable[InpLine]) -> Iterator[tuple[InpLine, str, str]]:
    links = ("LINK", "CONDUIT", "PUMP", "ORIFICE", "WEIR", "OUTLET")
    for line in rules:
        clause, kind = line.words[0].upper(), line.word(1, "").upper()
        if clause in ("IF", "AND", "OR", "THEN", "ELSE") and kind in ("NODE", *links):
            yield line, "node" if kind == "NODE" else "link", line.word(2)


def _is(form: str, word: str) -> bool:
    return re.fullmatch(form, word.upper()) is not None
