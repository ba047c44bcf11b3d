"""What a works plan says of each pipe and node, and what lies under them."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple
from zlib import crc32

import numpy as np

from ..core import fields as f
from ..core.api import N_, Shapes, tr
from ..core.i18n import with_decimal_mark
from ..core.kinds import PLAIN_LINKS
from ..core.note import palette
from ..core.note.lettering import shorten, single_line
from ..sewer import fields as s
from ..sewer.structures.fields import SUMP_M
from ..terrain.profiles import Profiles
from ..water.reinforcing.fields import WORK, Work
from ..water.village import fields as v
from .devices import device_duty, device_name
from .shapes import Pen
from .subject import Subject

_LONGEST_NAME_MM = 40.0
_SAME_LEVEL_M = 0.015
ON_PLANS = {
    v.TAP_COUNT: N_("Taps: {value:.0f}"),
    v.PLATE_MM: N_("Orifice Ø{value:.1f}"),
    v.HELD_M: N_("Holds {value:.1f} m downstream"),
    v.CISTERN: N_("Cistern and hand pump"),
}
# Labels take their pipe's colour, so none is pale.
_COLOURS = (
    *(palette.BLUE, "#b85c00", "#00704f", "#8a3a85", "#6b4520", "#2a7fa8"),
    *("#b81f74", "#1f2a70", "#667300", "#7a1030", "#007c80", "#5a30d0"),
)


class Backdrop(NamedTuple):
    """Shapes that lie under the network. Their names are written where there is room."""

    title: str
    pen: Pen
    shapes: Shapes
    names: Sequence[str | None] = ()
    is_works: bool = False  # No label may hide these.


class PlanContent:
    def __init__(self, profiles: Profiles, backdrops: Sequence[Backdrop] = ()) -> None:
        self.subject = subject = Subject(profiles)
        self.backdrops = [each for each in backdrops if len(each.shapes)]
        self._work = subject.pipe_words(WORK)
        is_laid = np.isin(self._work, [str(each) for each in Work if each != Work.KEEP])
        self.exists = (subject.pipe_numbers(f.KEEP) == 1) & ~is_laid
        self._is_rising = subject.pipe_words(s.KIND) == s.SewerKind.RISING
        zones = subject.pipe_numbers(f.ZONE)
        self._zones = zones if len(np.unique(zones[zones > 0])) > 1 else np.zeros(len(zones))
        self.makes = [" ".join(filter(None, p)) for p in zip(subject.materials, subject.sizes)]
        self._kinds = subject.pipe_words(f.PIPE_KIND)
        self.is_device = np.array([(kind or None) not in PLAIN_LINKS for kind in self._kinds])
        self._colours = _colours(set(compress(self.makes, ~self.exists & ~self.is_device)))
        self.pipe_labels = [self._pipe_label(pipe) for pipe in range(subject.network.pipe_count)]
        self.node_labels = [self._node_label(node) for node in range(subject.network.node_count)]

    def look(self, pipe: int) -> tuple[str, Pen]:
        """Gives a pipe's entry in the legend, and its pen. A pump or a valve has its symbol's."""
        if self.is_device[pipe]:
            return "", Pen("FITTINGS", width=0.35)
        make, bore_m = self.makes[pipe], np.nan_to_num(self.subject.bore_m[pipe])
        size = self.subject.sizes[pipe].replace(",", ".").partition(".")[0]
        size = "".join(filter(str.isdigit, size))
        layer = f"PIPES_{size}" if size else "PIPES"
        if self.exists[pipe]:
            pen = Pen(f"EXISTING_{layer}", palette.GREY, 0.35, (2.5, 1.2))
            return tr("Existing pipe"), pen
        pen = Pen(layer, self._colours[make], 0.5 if bore_m < 0.15 else 0.7 if bore_m < 0.5 else 1)
        if self._is_rising[pipe]:
            title = tr("{item}: {detail}").format(item=tr("Rising main"), detail=make)
            return title, pen._replace(dashes=(5, 1, 1, 1))
        return make or tr("Pipe"), pen

    def pipe_fact(self, pipe: int) -> str:
        """Gives what a revision compares. Tabs part a sewer's label, nodes and heading."""
        subject, network = self.subject, self.subject.network
        said = ", ".join(self._pipe_label(pipe, with_inverts=True))
        if not subject.graded[pipe]:
            return said
        ends = [network.start[pipe], network.end[pipe]]
        east, north = network.xy[ends[1]] - network.xy[ends[0]]
        heading = f"{np.degrees(np.arctan2(north, east)):.0f}"
        return "\t".join([*map(single_line, (said, *subject.node_ids[ends])), heading])

    def _pipe_label(self, pipe: int, with_inverts: bool = False) -> list[str]:
        subject, network = self.subject, self.subject.network
        name = shorten(subject.pipe_ids[pipe], _LONGEST_NAME_MM)
        if self.is_device[pipe]:
            figures = [subject.pipe_numbers(each)[pipe] for each in (f.SETTING, f.Q_LS, f.HLOSS_M)]
            kind, old = self._kinds[pipe], tr("existing") * bool(self.exists[pipe])
            words = (name, device_name(kind, figures[0]), device_duty(kind, *figures), old)
            return list(filter(None, words))
        length, (up, down) = network.length_m[pipe], subject.inverts_m[:, pipe]
        measures, remarks = [f"{length:.1f} m"], []
        if subject.graded[pipe] and length > 0:
            measures.append(f"{100 * (up - down) / length:.2f} %")
            floors = subject.bottom_m[[network.start[pipe], network.end[pipe]]]
            if with_inverts or np.abs(floors - (up, down)).max() > _SAME_LEVEL_M:
                remarks.append(tr("IL {up:.2f} to {down:.2f}").format(up=up, down=down))
        if self.exists[pipe]:
            remarks.append(tr("existing"))
        elif self._work[pipe] == Work.REPLACE:
            remarks.append(tr("replaces the old pipe"))
        elif self._work[pipe] == Work.DOUBLE:
            remarks.append(tr("beside the old pipe"))
        if self._zones[pipe] > 0:
            remarks.append(tr("Zone {range}").format(range=int(self._zones[pipe])))
        lines = (
            shorten(self.makes[pipe], 2 * _LONGEST_NAME_MM),
            " · ".join(filter(None, [name, *map(with_decimal_mark, measures)])),
            " · ".join(remarks),
        )
        return list(filter(None, lines))

    def _node_label(self, node: int) -> list[str]:
        subject = self.subject
        bottom, works = subject.bottom_m[node], subject.node_fittings.get(node)
        top = tr("CL {level:.2f}") if np.isfinite(bottom) else tr("GL {level:.2f}")
        is_sump = subject.node_numbers(SUMP_M)[node] <= bottom
        levels = (
            (top, subject.network.ground_m[node]),
            (tr("Sump {level:.2f}") if is_sump else tr("IL {level:.2f}"), bottom),
            (tr("Overflow {level:.2f}"), subject.overflow_m[node]),
            (tr("Floor {level:.2f}"), subject.floor_m[node]),
        )
        known = [text.format(level=level) for text, level in levels if np.isfinite(level)]
        for field, text in ON_PLANS.items():
            if (value := subject.node_numbers(field)[node]) > 0:
                known.append(tr(text).format(value=value))
        name = shorten(subject.node_ids[node], _LONGEST_NAME_MM)
        return list(filter(None, [name, works.label if works else "", *known]))


def _colours(makes: set[str]) -> dict[str, str]:
    """A make keeps its colour from one update to the next, unless another has taken it."""
    found: dict[str, str] = {}
    for make in sorted(makes):
        first = crc32(make.encode(errors="replace")) % len(_COLOURS)
        order = _COLOURS[first:] + _COLOURS[:first]
        found[make] = min(order, key=list(found.values()).count)
    return found
