"""A surge on the map: the worst that befalls each point, and the protection."""

from ..core.i18n import N_
from ..core.style import Classes, Labels, Mark, PipeStyle, PointStyle, has_word
from .fields import DEVICE, SurgeDevice

DEVICE_LABELS = {
    SurgeDevice.VESSEL: N_("Air vessel"),
    SurgeDevice.TOWER: N_("Surge tower"),
    SurgeDevice.RELIEF: N_("Relief valve"),
    SurgeDevice.AIR_VALVE: N_("Air valve"),
}
_DEVICE_SHAPES = dict(zip(SurgeDevice, ("circle", "square", "hexagon", "triangle")))
_RANGE = "round(\"plow_m\") || ' … ' || round(\"phigh_m\") || ' m'"
_BY_SWING = Classes(
    '"hmax_m" - "hmin_m"',
    N_("Swing of head {range} m"),
    (10, 30, 60, 120),
    ("#c6dbef", "#8bbfdd", "#4a98c9", "#1764ab", "#08306b"),
)
# These are rings round a point, the widest first so that none hides another.
_TROUBLES = (
    Mark(
        "\"status\" LIKE '%over_class%' OR \"status\" LIKE '%high%'",
        N_("Too high"),
        "#c1271d",
        size_mm=5.4,
    ),
    Mark("\"status\" LIKE '%cavitation%'", N_("Vapour cavity"), "#ff2bd1", size_mm=3.8),
    Mark("\"status\" LIKE 'low_pressure%'", N_("Too low"), "#f2a63b", size_mm=3.8),
)

PIPES_BY_SURGE = PipeStyle(_BY_SWING, _RANGE)
ENVELOPE = PointStyle(_TROUBLES, Labels(_RANGE, "#1c2b39", 3000), _BY_SWING, outlined=False)
DEVICES = PointStyle(
    [
        Mark(has_word(DEVICE, kind), label, "#3fa37a", _DEVICE_SHAPES[kind], 4.5)
        for kind, label in DEVICE_LABELS.items()
    ],
    Labels('"node_id"', "#1c4b39", 25_000),
)
