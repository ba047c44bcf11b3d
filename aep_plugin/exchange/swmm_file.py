"""The one way from layers to a SWMM file, for the export and the simulation alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

import numpy as np

from ..core import fields as f
from ..core import standard
from ..core.api import N_, PIPE, InputError, Inputs, Ints
from ..sewer import fields as s
from ..sewer.built import BuiltSewer, read_sewer
from ..sewer.declarations import EXISTING_FIELDS, PIPE_FIELDS
from ..sewer.rain_table import RAIN, is_rain_typed
from ..sewer.structures.fields import LIMIT_LS, TAIL_M
from ..terrain.site import Site
from .epanet_lines import InpLine
from .swmm import START, SwmmWriter
from .swmm_kept import EditedModel, kept_model
from .swmm_lines import SwmmSections, line_text, option, units_of
from .swmm_model import SwmmModel
from .swmm_rain import Inflows, Storm, SwmmCriteria, clock, storm_for
from .swmm_read import SWMM_ID, SwmmNetwork

INPUTS = (
    standard.pipes(*PIPE_FIELDS, *EXISTING_FIELDS),
    standard.nodes(f.LEVEL_M, f.BASE_LS, LIMIT_LS, TAIL_M, required=True),
    RAIN,
    standard.SETTINGS,
)
_SERIES = "AEP_storm"


@dataclass(frozen=True)
class SwmmFile:
    """`link_ids` follow the network's pipes. SWMM may need several nodes for one of ours."""

    text: str
    node_ids: Sequence[str]
    node: Ints
    link_ids: Sequence[str]
    storm: Storm | None
    report_steps: float
    is_imported: bool = False


def swmm_file(given: Inputs, site: Site, criteria: SwmmCriteria, to_run: bool = False) -> SwmmFile:
    """An imported model keeps its own rain, unless the user gives one or asks for a storm."""
    if site.pipes.stores(s.SURCH_MIN):
        text = N_("these are the results of a storm. Give the design or the model that it fell on.")
        raise InputError("simulated_pipes", text, site.pipes.name)
    built, is_typed = read_sewer(site), is_rain_typed(given)
    is_plain = criteria.inflows is Inflows.OWN_STORM and not is_typed
    # A design made from an imported model is a new network, with flows of its own.
    is_imported = site.pipes.has(SWMM_ID) and not np.isfinite(site.pipes.result(f.COST)).any()
    if is_imported and (kept := kept_model(given)):
        storm = None if is_plain else storm_for(built, criteria, True)
        return _imported(given, built, kept, storm, criteria, to_run)
    if built.device.any():
        text = N_("a pump, a weir or an orifice needs the settings table of its import. Give it.")
        raise InputError("no_model", text, PIPE, np.flatnonzero(built.device))
    if criteria.inflows is Inflows.OWN_STORM and not np.nansum(site.pipe(s.OWN_ACT_HA)) > 0:
        text = N_("no rain falls on this network, so it runs at its steady design flows.")
        site.progress.note("no_rain", text)
        criteria = replace(criteria, inflows=Inflows.STEADY)
    writer = SwmmWriter(SwmmModel.of(built), criteria, storm_for(built, criteria, is_typed))
    steps = 60 * writer.run_h / writer.report_min
    text = writer.text(site.progress)
    pipe_ids = writer.link_ids[: site.network.pipe_count]
    return SwmmFile(text, writer.node_ids, writer.model.node, pipe_ids, writer.storm, steps)


def _imported(
    given: Inputs,
    built: BuiltSewer,
    kept: SwmmNetwork,
    storm: Storm | None,
    criteria: SwmmCriteria,
    to_run: bool,
) -> SwmmFile:
    edited = EditedModel(given, built, kept)
    sections = edited.sections()
    if storm is not None:
        _let_fall(storm, sections, criteria.run_h or storm.run_h)
    if to_run:
        _for_our_run(sections)
    lines = []
    for name in sorted(sections, key=lambda name: name not in ("TITLE", "OPTIONS")):
        if sections[name]:
            lines += [f"[{name}]", *(line_text(line.words) for line in sections[name]), ""]
    nodes, steps = np.arange(len(edited.node_ids)), _report_steps(sections)
    return SwmmFile("\n".join(lines), edited.node_ids, nodes, edited.link_ids, storm, steps, True)


def _lines(section: str, *rows: Sequence[str]) -> list[InpLine]:
    return [InpLine(section, 0, list(words), "") for words in rows]


def _let_fall(storm: Storm, sections: SwmmSections, run_h: float) -> None:
    """Gives every gauge this storm, from the start of the model's run."""
    if not sections["SUBCATCHMENTS"]:
        text = N_("the imported model has no subcatchment for a storm to fall on. Leave RAIN out.")
        raise InputError("no_subcatchment", text, standard.SETTINGS.name)
    source = ("INTENSITY", clock(storm.step_min), "1", "TIMESERIES", _SERIES)
    gauges = ((line.words[0], *source) for line in sections["RAINGAGES"])
    sections["RAINGAGES"] = _lines("RAINGAGES", *gauges)
    rows = ((_SERIES, *row) for row in storm.series(units_of(sections).rain_mm))
    others = [line for line in sections["TIMESERIES"] if line.words[0] != _SERIES]
    sections["TIMESERIES"] = others + _lines("TIMESERIES", *rows)
    start = _moment(sections, "START")
    end = start + timedelta(hours=run_h)
    times = {"START": start, "REPORT_START": start, "END": end}
    options = {f"{name}_DATE": f"{at:%m/%d/%Y}" for name, at in times.items()}
    options |= {f"{name}_TIME": f"{at:%H:%M:%S}" for name, at in times.items()}
    options |= {"REPORT_STEP": clock(5), "WET_STEP": clock(0.5), "IGNORE_RAINFALL": "NO"}
    others = [line for line in sections["OPTIONS"] if line.words[0].upper() not in options]
    sections["OPTIONS"] = others + _lines("OPTIONS", *options.items())
    sections["EVENTS"] = []


def _for_our_run(sections: SwmmSections) -> None:
    """Reports every node and link, and writes no file of the model's own."""
    sections["REPORT"] = _lines("REPORT", ("NODES", "ALL"), ("LINKS", "ALL"))
    sections["FILES"] = [line for line in sections["FILES"] if line.words[0].upper() == "USE"]
    sections["LID_USAGE"] = [
        line._replace(words=[*line.words[:8], "*", *line.words[9:]])
        for line in sections["LID_USAGE"]
    ]


def _moment(sections: SwmmSections, name: str) -> datetime:
    day = option(sections, f"{name}_DATE", "").replace("-", "/")
    try:
        start = datetime.strptime(day, "%m/%d/%Y")
    except ValueError:
        start = START
    return start + timedelta(hours=_hours(option(sections, f"{name}_TIME", "0")))


def _hours(word: str) -> float:
    return sum(float(part) / 60**place for place, part in enumerate(word.split(":")))


def _report_steps(sections: SwmmSections) -> float:
    hours = (_moment(sections, "END") - _moment(sections, "START")).total_seconds() / 3600
    return hours / max(_hours(option(sections, "REPORT_STEP", "0:15")), 1 / 3600)
