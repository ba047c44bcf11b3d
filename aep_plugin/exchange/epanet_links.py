"""The pipes, pumps and valves of an EPANET file."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from operator import mul
from typing import Any, Callable

import numpy as np

from ..core import fields as f
from ..core.api import N_, LinkKind, Progress
from ..hydraulics.friction import Law
from ..water import fields as w
from ..water.control_text import keyword
from ..water.declarations import DEVICE
from ..water.library import IMPORTED
from .epanet_lines import INPUT, NOT_UNDERSTOOD, InpLine, Sections
from .epanet_nodes import Names, Record, Records, add_record
from .epanet_options import EpanetOptions
from .epanet_units import Units

LINK_FIELDS = (
    *(f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.FIXLEN_M, f.DIAM_MM, f.PIPE_KIND, f.ROUGH_MM, f.HW_C),
    *(w.MANNING_N, f.MINOR_PCT, f.MINOR_K, *w.LEAKS, *DEVICE, w.ORIGIN, w.COMMENT),
)
# For a link's id, this gives the function that turns a setting of the file into ours.
Converters = dict[str, Callable[[float], float]]
Curves = dict[str, list[tuple[float, float]]]

_VALVES = ("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV")
_GREATEST_K = 1e9
# Modellers write more than our fields take, for a link that is to lose nothing.
_GREATEST = {f.DIAM_MM: 20_000.0, f.HW_C: 1000.0}
_LEAST_BORE_MM = 1.0  # Design problems hold 0.0001 where a size is yet to be chosen.
_THREAD_MM = 5.0


def read_links(
    sections: Sections,
    options: EpanetOptions,
    nodes: Records,
    patterns: Names,
    curves: Curves,
    progress: Progress,
) -> tuple[Records, Converters]:
    converters: Converters = defaultdict(lambda: float)
    readers = {
        "PIPES": lambda line: _pipe(line, options),
        "PUMPS": lambda line: _pump(line, options.units, patterns, curves),
        "VALVES": lambda line: _valve(line, options.units, curves, converters),
    }
    links: Records = {}
    for section, read in readers.items():
        for line in sections[section]:
            progress.step()
            add_record(links, line, {**_common(line, nodes), **read(line)})
    for line in sections["STATUS"]:
        for name in _named_in_status(line, links):
            _set_status(line, links[name], converters[name])
    for line in sections["LEAKAGE"]:
        link = line.look_up(line.words[0], links)
        for index, field in enumerate(w.LEAKS, 1):  # They count for 100 of the file's lengths.
            link[field] = line.number(index, least=0) / options.units.length_m
    _cap_lossless_links(links, progress)
    _widen_threads(links, options, progress)
    _warn_of_differences(sections, links, progress)
    return links, converters


def _common(line: InpLine, nodes: Records) -> Record:
    start, end = (line.look_up(line.word(index), nodes)[f.NODE_ID] for index in (1, 2))
    if start == end:
        text = N_('line {line} of [{section}]: "{word}" starts and ends at one node. Correct it.')
        raise line.error(text, line.words[0])
    return {
        f.PIPE_ID: line.words[0],
        f.FROM_NODE: start,
        f.TO_NODE: end,
        w.ORIGIN: IMPORTED,
        f.FIXLEN_M: 0.0,
        f.MINOR_PCT: 0.0,
        f.CLOSED: False,
    }


def _pipe(line: InpLine, options: EpanetOptions) -> Record:
    units, law = options.units, options.head_loss.headloss_law
    states = "CV", "OPEN", "CLOSED"
    # The status may stand in the place of the minor loss.
    status = keyword(line.word(6, "OPEN"), *states) if len(line.words) <= 7 else ""
    minor_k = 0.0 if status else line.number(6, least=0)
    if not (status := status or keyword(line.word(7, "OPEN"), *states)):
        raise line.error(NOT_UNDERSTOOD, line.words[7])
    if law is Law.HAZEN_WILLIAMS:
        roughness = {f.HW_C: line.positive(5, 130.0)}
    elif law is Law.MANNING:
        roughness = {w.MANNING_N: line.positive(5, 0.01)}
    else:
        roughness = {f.ROUGH_MM: line.number(5, 0.0005, least=0) * units.length_m}
    bore_mm = line.number(4, 254 / units.bore_mm, least=0) * units.bore_mm
    return {
        f.PIPE_KIND: LinkKind.CV if status == "CV" else LinkKind.PIPE,
        f.FIXLEN_M: line.number(3, 100.0 if units.is_metric else 330.0, 0) * units.length_m,
        f.DIAM_MM: bore_mm if bore_mm >= _LEAST_BORE_MM else None,
        f.MINOR_K: minor_k,
        f.CLOSED: status == "CLOSED",
        **roughness,
    }


def _pump(line: InpLine, units: Units, patterns: Names, curves: Curves) -> Record:
    pump: Record = {f.PIPE_KIND: LinkKind.PUMP, f.SETTING: 1.0}
    if not line.word(3, "HEAD")[:1].isalpha():
        return {**pump, **_pump_by_numbers(line, units, curves)}
    for index in range(3, len(line.words), 2):
        name = keyword(line.words[index], "HEAD", "POWER", "SPEE", "PATT")
        if name == "HEAD":
            pump[f.CURVE] = line.name_in(index + 1, curves)
        elif name == "POWER":
            pump[f.POWER_KW] = line.positive(index + 1) * units.power_kw
        elif name == "SPEE":
            pump[f.SETTING] = line.number(index + 1, least=0)
        elif name == "PATT":
            pump[w.SPEED_PAT] = line.name_in(index + 1, patterns)
        else:
            raise line.error(NOT_UNDERSTOOD, line.words[index])
    if not (pump.get(f.CURVE) or pump.get(f.POWER_KW)):
        text = N_('line {line} of [{section}]: pump "{word}" needs a HEAD curve or a POWER.')
        raise line.error(text, line.words[0])
    return pump


def _pump_by_numbers(line: InpLine, units: Units, curves: Curves) -> Record:
    """Up to version 2.2 a line may give a power, a head and its flow, or h0 h1 q1 h2 q2."""
    if len(line.words) == 4:
        return {f.POWER_KW: line.positive(3) * units.power_kw}
    points = [(line.positive(4), line.positive(3))]
    if len(line.words) > 5:
        shut_off, head, flow, last_head, last_flow = (line.number(i, least=0) for i in range(3, 8))
        points = [(0.0, shut_off), (flow, head), (last_flow, last_head)]
    name = line.words[0]
    while name in curves:
        name += "_"
    curves[name] = points
    return {f.CURVE: name}


def _valve(line: InpLine, units: Units, curves: Names, converters: Converters) -> Record:
    if not (word := keyword(line.word(4), *_VALVES)):
        raise line.error(NOT_UNDERSTOOD, line.words[4])
    kind, minor_k = LinkKind[word], line.number(6, 0.0, least=0)
    valve: Record = {
        f.PIPE_KIND: kind,
        f.DIAM_MM: line.positive(3) * units.bore_mm,
        f.MINOR_K: minor_k,
    }
    if kind == LinkKind.GPV:
        return {**valve, f.CURVE: line.name_in(5, curves)}
    convert = partial(mul, units.setting(kind))
    if kind == LinkKind.PCV:
        name = line.name_in(7, curves)
        valve[f.PIPE_KIND], convert = (
            LinkKind.TCV,
            partial(_throttle_k, minor_k, curves[name] if name else []),
        )
    converters[line.words[0]] = convert
    return {**valve, f.SETTING: convert(line.number(5, 0.0))}


def _throttle_k(open_k: float, curve: Any, open_pct: float) -> float:
    """A positional valve is a throttle whose loss goes as the inverse square of its capacity."""
    positions, capacities = np.transpose([(0, 0), *curve, (100, 100)])
    capacity = np.interp(open_pct, positions, capacities) / 100
    return min(open_k / capacity**2, _GREATEST_K) if capacity > 1e-9 else _GREATEST_K


def _named_in_status(line: InpLine, links: Records) -> Iterator[str]:
    """Gives one link, or a range: by number if both ends are numbers, else by spelling."""
    first, last = line.words[0], line.word(1)
    if len(line.words) == 2:
        yield line.look_up(first, links)[f.PIPE_ID]
    elif _is_whole(first) and _is_whole(last):
        yield from (n for n in links if _is_whole(n) and int(first) <= int(n) <= int(last))
    else:
        yield from (name for name in links if first <= name <= last)


def _is_whole(name: str) -> bool:
    return name.isdecimal() and len(name) < 19


def _set_status(line: InpLine, link: Record, convert: Callable[[float], float]) -> None:
    status = keyword(line.words[-1], "OPEN", "CLOSED", "ACTIVE")
    is_pipe = link[f.PIPE_KIND] in (LinkKind.PIPE, LinkKind.CV, LinkKind.GPV)
    if status:
        link[f.CLOSED] = status == "CLOSED"
        if status == "OPEN" and not is_pipe:
            link[f.SETTING] = 1.0 if link[f.PIPE_KIND] == LinkKind.PUMP else None
        return
    setting = line.number(len(line.words) - 1, least=0)
    if not is_pipe:
        link[f.SETTING] = convert(setting)
        link[f.CLOSED] = link[f.PIPE_KIND] == LinkKind.PUMP and setting == 0


def _cap_lossless_links(links: Records, progress: Progress) -> None:
    capped = []
    for field, most in _GREATEST.items():
        for link in links.values():
            if (link.get(field) or 0) > most:
                link[field] = most
                capped.append(link[f.PIPE_ID])
    if capped:
        text = N_(
            '{count} links, from "{link}", have a bore above 20 m or a C above 1,000, and are '
            "given those values. They still lose next to no head."
        )
        progress.warn("epanet_capped", text, INPUT, count=len(capped), link=capped[0])


def _widen_threads(links: Records, options: EpanetOptions, progress: Progress) -> None:
    """Modellers join zones by a pipe of a millimetre or two, which our fields take for a slip."""
    threads = [
        link
        for link in links.values()
        if link[f.FIXLEN_M] and (link.get(f.DIAM_MM) or _THREAD_MM) < _THREAD_MM
    ]
    friction = options.head_loss.friction()
    for link in threads:
        bores_m = np.array([link[f.DIAM_MM], _THREAD_MM]) / 1000
        narrow, wide = friction.slope(bores_m[0] ** 2, bores_m)
        link[f.FIXLEN_M] *= narrow / wide
        link.update({field: link[field] * wide / narrow for field in w.LEAKS if field in link})
        link[f.MINOR_K] *= (_THREAD_MM / link[f.DIAM_MM]) ** 4
        link[f.DIAM_MM] = _THREAD_MM
    if threads:
        text = N_(
            '{count} pipes, from "{link}", have a bore under 5 mm. They are given 5 mm, and a '
            "length that loses as much head."
        )
        progress.warn("epanet_widened", text, INPUT, count=len(threads), link=threads[0][f.PIPE_ID])


def _warn_of_differences(sections: Sections, links: Records, progress: Progress) -> None:
    if short := [line.position for line in sections["PIPES"] if len(line.words) < 6]:
        text = N_(
            "{count} pipes, from line {line}, lack a length, a diameter or a roughness, and take "
            "EPANET's defaults. Check them."
        )
        progress.warn("epanet_defaults", text, INPUT, count=len(short), line=short[0])
    if count := sum(link.get(f.DIAM_MM, 0) is None for link in links.values()):
        text = N_("{count} pipes have a bore under 1 mm, which is taken as not yet chosen.")
        progress.warn("epanet_unsized", text, INPUT, count=count)
    if any(keyword(line.words[4], "PCV") for line in sections["VALVES"]):
        text = N_("each positional valve (PCV) has become a throttle valve of the same loss.")
        progress.warn("epanet_pcv", text, INPUT)
