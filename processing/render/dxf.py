"""Writes drawings as DXF, through GDAL."""

import re
from collections.abc import Iterable, Iterator
from uuid import uuid4

import numpy as np
import shapely
from osgeo import gdal, ogr

from ...aep_plugin.core.note.lettering import CAPITAL_SHARE
from ...aep_plugin.core.note.palette import INK
from ...aep_plugin.core.progress import Progress
from ...aep_plugin.documents.shapes import Drawing, Pen, Text
from ..layers.gdal_calls import gdal_calls

_MILLIMETRES, _METRES, _METRIC = 4, 6, 1
_ANCHOR_MIDDLE_LEFT = 4
_STEP_EVERY = 2000
_WESTERN = frozenset(bytes(range(256)).decode("cp1252", "ignore"))
# A DXF may have only these widths, in hundredths of a millimetre.
_LINEWEIGHTS = (5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 120, 140, 200)


def dxf_bytes(drawings: Iterable[Drawing], scale: float, progress: Progress) -> bytes:
    """The drawings share one model space: in metres of ground, or at 1:1 in millimetres."""
    unit, units_per_mm = (_MILLIMETRES, 1.0) if scale == 1 else (_METRES, scale / 1000)
    labels: list[str] = []
    # It is written in memory, because GDAL's DXF writer crashes on a full disk.
    path = f"/vsimem/{uuid4().hex}.dxf"
    with gdal_calls():
        source = gdal.GetDriverByName("DXF").Create(path, 0, 0, 0, gdal.GDT_Unknown)
        try:
            layer = source.CreateLayer("entities")
            entities = (e for each in drawings for e in _entities(each, units_per_mm, labels))
            feature = ogr.Feature(layer.GetLayerDefn())
            named = feature.GetFieldIndex("Layer")
            for count, (cad_layer, wkb, style) in enumerate(entities):
                if count % _STEP_EVERY == 0:
                    progress.step()
                feature.SetFID(ogr.NullFID)
                feature.SetFieldString(named, cad_layer)
                feature.SetGeometry(ogr.CreateGeometryFromWkb(wkb))
                feature.SetStyleString(style)
                layer.CreateFeature(feature)
        finally:
            layer = source = None  # GDAL finishes the file when the last reference goes.
            content = _taken(path).decode("cp1252")
    # GDAL's own escaping leaves `%%c` and braces live, so it is given only each label's number.
    content = re.sub(r"@(\d+)@", lambda found: literal(labels[int(found[1])]), content)
    return _look_at_it_all(_declare_unit(content, unit)).encode("cp1252")


def literal(text: str) -> str:
    r"""Escapes a text so that MTEXT shows it as typed.

    >>> print(literal(r"%%c {Ø} \P ^ ق"))
    %{}%c \{Ø\} \\P ^  \U+0642
    """
    text = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    text = re.sub("%(?=%)", "%{}", text)
    return "".join(c if c in _WESTERN else f"\\U+{min(ord(c), 0xFFFD):04X}" for c in text)


def _taken(path: str) -> bytes:
    """Reads a file of GDAL's memory, and frees it."""
    file = gdal.VSIFOpenL(path, "rb")
    content = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(path).size, file))
    gdal.VSIFCloseL(file)
    gdal.Unlink(path)
    return content


def _entities(
    drawing: Drawing, units_per_mm: float, labels: list[str]
) -> Iterator[tuple[str, bytes, str]]:
    """Yields each one's layer, its shape as WKB, and its style."""
    if drawing.lines:
        points, pens = zip(*drawing.lines)
        owners = np.repeat(np.arange(len(points)), list(map(len, points)))
        lines = shapely.linestrings(np.vstack(points) * units_per_mm, indices=owners)
        styles = {pen: _pen(pen, units_per_mm) for pen in set(pens)}
        yield from ((pen.layer, wkb, styles[pen]) for pen, wkb in zip(pens, shapely.to_wkb(lines)))
    places = np.array([(text.x, text.y) for text in drawing.texts]).reshape(-1, 2)
    for text, wkb in zip(drawing.texts, shapely.to_wkb(shapely.points(places * units_per_mm))):
        labels.append(text.text)
        yield text.layer, wkb, _label(text, len(labels) - 1, units_per_mm)


def _pen(pen: Pen, units_per_mm: float) -> str:
    dashes = " ".join(f"{length * units_per_mm:.4f}g" for length in pen.dashes)
    width = min(_LINEWEIGHTS, key=lambda legal: abs(legal - 100 * pen.width)) / 100
    return _style("PEN", pen.colour, f"w:{width}g", dashes and f'p:"{dashes}"')


def _label(text: Text, number: int, units_per_mm: float) -> str:
    height = CAPITAL_SHARE * text.size * units_per_mm
    anchor = _ANCHOR_MIDDLE_LEFT + round(2 * text.align)
    font = f'f:"Arial",bo:{text.bold:d},s:{height:.4f}g'
    return _style("LABEL", text.colour, font, f't:"@{number}@",a:{text.angle:.2f},p:{anchor}')


def _style(tool: str, colour: str, *options: str) -> str:
    # Ink keeps CAD's own colour, which is white on a dark screen and black on paper.
    options += () if colour == INK else (f"c:{colour}",)
    return f"{tool}({','.join(filter(None, options))})"


def _look_at_it_all(content: str) -> str:
    """GDAL's view is of the origin, so a plan would open on an empty screen."""
    found = re.findall(r"\$EXTM(?:IN|AX)\s+10\s+(\S+)\s+20\s+(\S+)", content)
    if len(found) != 2:
        return content
    low, high = np.array(found, dtype=float)
    (x, y), size = (low + high) / 2, 1.1 * (high - low).max()
    view = {"12": x, "22": y, "40": size, "41": 1.0}  # These are its centre, height and aspect.
    head, name, rest = content.partition("*Active")
    table, end, tail = rest.partition("ENDTAB")
    lines = table.splitlines(keepends=True)
    for at in range(1, len(lines) - 1, 2):
        if (code := lines[at].strip()) in view:
            lines[at + 1] = re.sub(r"\S+", f"{view[code]:.3f}", lines[at + 1])
    return "".join([head, name, *lines, end, tail])


def _declare_unit(content: str, unit: int) -> str:
    """GDAL declares inches, and has an option to say otherwise only from 3.11."""
    for name, value in (("INSUNITS", unit), ("MEASUREMENT", _METRIC)):
        content = re.sub(rf"(\${name}\s+70\r?\n) *\d+", rf"\g<1>{value}", content, count=1)
    return content
