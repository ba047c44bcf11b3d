"""The look of the fittings. Small ones show only on a close map, where they hide nothing."""

from ...core import style
from .fields import PART_KIND, PART_WORDS, PartKind

# Each has the scale from which it shows, a colour, a shape, a size and an angle.
_LOOKS = {
    PartKind.CONNECTION: (5000, "#9ec9e8", "circle", 0.9, 0),
    PartKind.HOUSE_VALVE: (30_000, "#e08a00", "circle", 1.1, 0),
    PartKind.BLOCK: (1500, "#9a9a9a", "square", 2.6, 0),
    PartKind.BEND: (1500, "#ffffff", "quarter_circle", 2.4, 0),
    PartKind.TEE: (1500, "#ffffff", "cross_fill", 2.4, 0),
    PartKind.REDUCER: (1500, "#f4d35e", "triangle", 1.6, 90),
    PartKind.CAP: (5000, "#444444", "square", 1.2, 0),
    PartKind.WASHOUT: (None, "#85582b", "triangle", 2.2, 180),
    PartKind.AIR_VALVE: (None, "#56b4e9", "triangle", 2.2, 0),
    PartKind.VALVE: (15_000, "#1a1a1a", "diamond", 1.8, 0),
    PartKind.BOUNDARY: (None, "#ffd400", "diamond", 2.6, 0),
    PartKind.HYDRANT: (None, "#e02020", "pentagon", 2.8, 0),
}


def _mark(kind: PartKind) -> style.Mark:
    scale, *look = _LOOKS[kind]
    close = f" AND coalesce(@map_scale, 1) <= {scale}" if scale else ""
    return style.Mark(style.has_word(PART_KIND, kind) + close, PART_WORDS[kind], *look)  # type: ignore[arg-type]


FITTING_STYLE = style.PointStyle(
    list(map(_mark, _LOOKS)),
    style.Labels("format_number(\"thrust_kn\", 1) || ' kN'", "#444444", 1000, priority=3),
)
