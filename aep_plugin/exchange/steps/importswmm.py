"""A SWMM input file as layers and a settings table."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

import shapely

from ...core import groups
from ...core.api import N_, Inputs, Outputs, Progress, Step, tr
from ...core.declarations import FileInput
from ...core.standard import OUTPUT_NODES, OUTPUT_PIPES, OUTPUT_SETTINGS
from ...sewer.styles import IMPORTED_NODES, IMPORTED_PIPES
from ..epanet_lines import INPUT, read_file, split_sections
from ..epanet_map import draw_links, place_nodes
from ..swmm_kept import KEPT, MAP_SECTIONS
from ..swmm_lines import SwmmSections, check_lines, line_text, swmm_section
from ..swmm_read import SwmmNetwork
from .importepanet import CRS

FILE = FileInput(INPUT, N_("SWMM input file"), "SWMM (*.inp *.INP);;* (*)")
# A line of these sections names a file after the word FILE, at this place.
_FILE_AT = {"RAINGAGES": 4, "TIMESERIES": 1, "TEMPERATURE": 0}


class ImportSwmm(Step):
    title = N_("Import from SWMM")
    group = groups.EXCHANGE
    help = N_(
        "Reads a SWMM 5 input file (.inp), in any units, into pipes, nodes and a settings table. "
        "Pumps, weirs, orifices and outlets are among the pipes. Keep the three together: given "
        "to Simulate storm or to Export to SWMM, they give SWMM's own results again.\n\n"
        "You may change sizes, levels, roughness and base flows, and draw or delete pipes. "
        "Curves, controls, rain, subcatchments and all else stay in the settings table, as lines "
        "of the file.\n\n"
        "The file does not say where it lies, so give the CRS of its coordinates if you know it."
    )
    inputs = (FILE, CRS)
    outputs = (OUTPUT_PIPES, OUTPUT_NODES, OUTPUT_SETTINGS)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        progress.stage(tr("Reading the file"), 50)
        sections = split_sections(read_file(given[FILE]), progress, swmm_section)
        check_lines(sections, progress)
        _anchor_files(sections, given[FILE].absolute().parent, progress)
        model, found = SwmmNetwork(sections), Outputs(crs=given.get(CRS))
        for line in (line for name in MAP_SECTIONS for line in sections[name]):
            line.words[0] = line.words[0].upper()
        xy = place_nodes(sections, model.node_row, model.start, model.end, progress)
        lines = draw_links(sections, [*model.link_row], xy[model.start], xy[model.end], progress)
        found[OUTPUT_PIPES] = replace(model.pipes, shapes=lines, style=IMPORTED_PIPES)
        found[OUTPUT_NODES] = replace(model.nodes, shapes=shapely.points(xy), style=IMPORTED_NODES)
        for name, kept in sections.items():
            if kept and name not in MAP_SECTIONS:
                found.record.put(KEPT, name, [line_text(line.words) for line in kept])
        text = tr(
            "Conduits: {CONDUITS}. Pumps: {PUMPS}. Weirs: {WEIRS}. Orifices: {ORIFICES}. "
            "Storage units: {STORAGE}. Subcatchments: {SUBCATCHMENTS}."
        )
        found.say(text.format_map(Counter({name: len(kept) for name, kept in sections.items()})))
        found.say(tr("To run it, also give its settings table, under Advanced Parameters."))
        return found


def _anchor_files(sections: SwmmSections, folder: Path, progress: Progress) -> None:
    """The model will be run elsewhere, so the files that it reads get their whole paths."""
    named = [(line, 2) for line in sections["FILES"] if line.words[0].upper() == "USE"]
    for name, at in _FILE_AT.items():
        named += [(line, at + 1) for line in sections[name] if line.word(at, "").upper() == "FILE"]
    for line, place in named:
        line.words[place] = str(folder / line.word(place))
        text = N_("line {line} reads the file {path}, which must stay there.")
        progress.note("outer_file", text, INPUT, line=line.position, path=line.words[place])
