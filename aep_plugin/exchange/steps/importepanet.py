"""An EPANET input file as layers and a settings table."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

import shapely
from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ...core import fields as f
from ...core import groups, standard
from ...core.field import Field
from ...core.i18n import N_, tr
from ...core.job import Job, Output, Plain
from ...core.step import Step
from ...core.style import NodeStyle
from ...water import declarations as water
from ...water import fields as w
from ...water.styles import IMPORTED_PIPES
from ..epanet_lines import INPUT, read_file
from ..epanet_read import Imported, read_epanet

_PIPE_FIELDS = (f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.FIXLEN_M, *water.PIPE_FIELDS)
_NODE_FIELDS = (f.NODE_ID, f.NODE_KIND, f.SURVEY_M, *water.NODE_FIELDS)


class ImportEpanet(Step):
    title = N_("Import from EPANET")
    group = groups.EXCHANGE
    help = N_(
        "Reads an EPANET input file (.inp), in any units, into pipes, nodes and a settings table "
        "in metres and litres a second. Keep the three together: given to Solve water network "
        "with nothing else set, they give EPANET's result.\n\n"
        "The file does not say where it lies, so give the CRS of its coordinates if you know it. "
        "Lengths come from the file, not from the drawing.\n\n"
        "Rule-based controls, pipe leakage, water quality and energy are not modelled. A warning "
        "names each such section of the file."
    )
    PARAMETERS = (
        Plain(
            QgsProcessingParameterFile,
            INPUT,
            N_("EPANET input file"),
            {"fileFilter": "EPANET (*.inp *.INP);;* (*)"},
        ),
        Plain(QgsProcessingParameterCrs, "CRS", N_("CRS of its coordinates"), {"optional": True}),
        standard.OUTPUT_PIPES,
        standard.OUTPUT_NODES,
        standard.OUTPUT_SETTINGS,
    )

    def execute(self, job: Job) -> None:
        path = Path(job.algorithm.parameterAsFile(job.parameters, INPUT, job.context))
        crs = job.algorithm.parameterAsCrs(job.parameters, "CRS", job.context)
        job.log.locators[INPUT] = lambda rows: path.name
        job.log.stage(tr("Reading the file"), 50)
        model = read_epanet(read_file(path), job.log)
        pipes = _by_field(model.pipes, (*_PIPE_FIELDS, w.ORIGIN, w.COMMENT))
        job.write("OUTPUT_PIPES", Output(pipes, model.lines, IMPORTED_PIPES))
        nodes = _by_field(model.nodes, (*_NODE_FIELDS, w.COMMENT))
        job.write("OUTPUT_NODES", Output(nodes, shapely.points(model.xy), NodeStyle()))
        job.out.crs = crs
        _record_settings(job, model)
        line = tr("Links: {links}. Nodes: {nodes}. The file's flows are in {unit}.")
        unit = model.options.units.flow.value
        job.summarise(line.format(links=len(model.lines), nodes=len(model.xy), unit=unit))
        job.summarise(tr("To solve it, also give its settings table, under Advanced Parameters."))


def _by_field(columns: dict[str, Any], fields: tuple[Field, ...]) -> dict[Field, Any]:
    return {field: columns[field.name] for field in fields if field.name in columns}


def _record_settings(job: Job, model: Imported) -> None:
    options = model.options
    job.record.put_all(water.HEAD_LOSS.section, asdict(options.head_loss))
    job.record.put_all(water.OUTFLOW.section, asdict(options.outflow))
    job.record.put_all(water.TIME.section, asdict(options.time))
    job.record.put(water.EXPORT.section, "flow_unit", options.units.flow)
    for entry in model.library.entries():
        job.record.put(*entry)
