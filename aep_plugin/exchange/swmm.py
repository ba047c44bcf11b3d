"""Writes a sewer as a SWMM 5 input file, for dynamic-wave routing in L/s and metres."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, timedelta
from typing import Any

import numpy as np
import shapely

from ..core import fields as f
from ..core.api import Progress
from ..sewer.drainage import reduce_at
from .ids import original_name_comment, valid_ids
from .swmm_drops import entry_losses, shaft_areas_m2
from .swmm_model import Section, SwmmModel
from .swmm_rain import Storm, SwmmCriteria, clock
from .swmm_runoff import dry_inflow_ls, subcatchments
from .swmm_shapes import cross_sections
from .swmm_works import SwmmWorks

START = datetime(2000, 1, 1)
# SWMM miscounts part of the water that fills an empty sewer, so a run lasts many fillings.
_FILLINGS = 20
_RUN_H = (4.0, 48.0)
_RAMP_H = 0.25
_STEADY_REPORT_MIN = 5
_REPORT_STEPS = 360


def _token(value: Any) -> str:
    return f"{value:<16}" if isinstance(value, str) else f"{value + 0:<12.11g}"


class SwmmWriter:
    """With no storm, every pipe carries its steady design flow."""

    def __init__(self, model: SwmmModel, criteria: SwmmCriteria, storm: Storm | None) -> None:
        site, levels = model.built.site, model.built.pipes
        self.model, self.criteria, self.storm = model, criteria, storm
        self.network = network = site.network
        self.steady = storm is None
        usual_h = storm.run_h if storm else np.ceil(np.clip(_FILLINGS * model.filling_h, *_RUN_H))
        self.run_h = criteria.run_h or float(usual_h)
        report_min = -(-60 * self.run_h // _REPORT_STEPS) if storm else _STEADY_REPORT_MIN
        self.report_min = min(report_min, 60 * self.run_h)

        self.node_names = site.node_ids[model.node]
        self.node_ids = valid_ids(self.node_names, "N")
        in_place = model.pump_start[model.pump_pipe < 0]
        self.link_names = [*site.pipe_ids, *(f"pump_{self.node_ids[n]}" for n in in_place)]
        self.link_ids = valid_ids(self.link_names, "P")
        self.pump_link = model.pump_pipe.copy()
        self.pump_link[model.pump_pipe < 0] = network.pipe_count + np.arange(len(in_place))
        self.works = SwmmWorks(model, self.node_ids, self.link_ids, self.steady)

        # SWMM measures a conduit along its slope.
        self.length_m = np.hypot(np.maximum(network.length_m, 0.1), levels.up_m - levels.down_m)

    def text(self, progress: Progress) -> str:
        bodies: dict[str, list[str]] = {"TITLE": ["Sewer exported by AEP"]}
        for name, header, rows in self.sections():
            progress.step()
            if body := [" ".join(map(_token, row)).rstrip() for row in rows]:
                bodies.setdefault(name, [f";;{header}"]).extend(body)
        return "\n".join("\n".join([f"[{name}]", *body, ""]) for name, body in bodies.items())

    def sections(self) -> Iterator[Section]:
        yield "OPTIONS", "Option Value", self._options()
        if self.storm:
            names = self.node_ids, self.link_ids
            yield from subcatchments(self.model, self.storm, self.criteria.inlet_time_min, *names)
        yield from self._nodes()
        yield from self._conduits()
        yield from self._pumps()
        yield from self.works.sections()
        yield from self._inflows()
        yield "REPORT", "Option Value", [("NODES ALL",), ("LINKS ALL",)]
        yield from self._map()

    def _inflows(self) -> Iterator[Section]:
        """Each node's inflow scales one series, which rises gently so as to start no surge."""
        model = self.model
        inflow = (
            dry_inflow_ls(model) if self.storm else model.inflow_ls(model.flows[f.Q_LS])
        ).round(9)
        rows = ((self.node_ids[n], "FLOW Ramp FLOW 1", inflow[n]) for n in np.flatnonzero(inflow))
        yield "INFLOWS", "Node Constituent Series Type Units Scale", rows
        series = [("Ramp", 0, 0), ("Ramp", _RAMP_H, 1), ("Ramp", self.run_h + 1, 1)]
        rain = (("Storm", *row) for row in (self.storm.series() if self.storm else ()))
        yield "TIMESERIES", "Name Time Value", [*series, *rain]

    def _options(self) -> Iterable[tuple[str, Any]]:
        end = START + timedelta(hours=self.run_h)
        return {
            "FLOW_UNITS": "LPS",
            "INFILTRATION": "HORTON",
            "FLOW_ROUTING": "DYNWAVE",
            "LINK_OFFSETS": "ELEVATION",
            "ALLOW_PONDING": "NO",
            "START_DATE": f"{START:%m/%d/%Y}",
            "START_TIME": f"{START:%H:%M:%S}",
            "END_DATE": f"{end:%m/%d/%Y}",
            "END_TIME": f"{end:%H:%M:%S}",
            "REPORT_STEP": clock(self.report_min),
            "WET_STEP": "00:00:30",
            "ROUTING_STEP": 2,
            "VARIABLE_STEP": 0.5,
            "LENGTHENING_STEP": 2,
            "INERTIAL_DAMPING": "PARTIAL",
            "NORMAL_FLOW_LIMITED": "BOTH",
            "MAX_TRIALS": 20,
            "HEAD_TOLERANCE": 0.0005 if self.steady else 0.0015,
            # The older method throws water out of a manhole at the instant that its pipes fill.
            "SURCHARGE_METHOD": "EXTRAN" if self.steady else "SLOT",
        }.items()

    def _nodes(self) -> Iterator[Section]:
        model, levels, floor = self.model, self.model.built.pipes, self.works.floor_m
        links, count = model.links, len(model.node)
        ends = np.append(model.start[links], model.end[links])
        inverts = np.append(levels.up_m[links], levels.down_m[links])
        crowns = inverts + np.tile(model.pipes.height_m[links], 2)
        rim = np.fmax(self.network.ground_m[model.node], reduce_at(np.fmax, ends, crowns, count))
        depth = np.fmax(rim - floor, 0)

        def rows(which: Any, *columns: Any) -> Iterator[Sequence[Any]]:
            for n in np.flatnonzero(model.used & which):
                values = (column[n] if np.ndim(column) else column for column in columns)
                comment = original_name_comment(self.node_names[n], self.node_ids[n])
                yield (self.node_ids[n], *values, comment)

        # Pipes under an outfall's level start full, or its water would rush up them.
        water = np.clip(np.nan_to_num(model.still_water_m - floor), 0, depth).round(4)
        plain, shaft_m2 = ~model.outfall & ~self.works.is_storage, shaft_areas_m2(model).round(3)
        sizes = floor.round(4), depth.round(4), water
        junctions = rows(plain & np.isnan(shaft_m2), *sizes, 0, 0)
        yield "JUNCTIONS", "Name Invert MaxDepth InitDepth SurDepth Ponded", junctions
        shafts = rows(plain & (shaft_m2 > 0), *sizes, "FUNCTIONAL", 0, 0, shaft_m2)
        yield "STORAGE", "Name Invert MaxDepth InitDepth Shape A1 A2 A0", shafts
        level = model.built.nodes.water_m[model.node]
        held = level > floor
        free = rows(model.outfall & ~held, floor.round(4), "FREE", "NO")
        fixed = rows(model.outfall & held, floor.round(4), "FIXED", level, "NO")
        yield "OUTFALLS", "Name Invert Type Stage Gated", [*free, *fixed]
        names, ids = self.node_names, self.node_ids
        sumps = (
            (ids[n], *columns, original_name_comment(names[n], ids[n]))
            for n, columns in self.works.storages(depth)
        )
        yield "STORAGE", "Name Invert MaxDepth InitDepth Shape A1 A2 A0", sumps

    def _conduits(self) -> Iterator[Section]:
        model, levels, pipes = self.model, self.model.built.pipes, self.model.pipes
        manning = 1 / pipes.strickler
        columns = (self.length_m, manning, levels.up_m, levels.down_m, 0 * manning, model.most_ls)
        places = (3, 6, 4, 4, 0, 4)
        numbers = np.column_stack([c.round(digits) for c, digits in zip(columns, places)])
        rows = (
            self._link(pipe, model.start[pipe], model.end[pipe], *numbers[pipe])
            for pipe in model.conduits
        )
        yield "CONDUITS", "Name From To Length Roughness InOffset OutOffset InitFlow MaxFlow", rows
        shapes = cross_sections(model.built)
        sections = (
            (self.link_ids[p], *shape.words()) for p in model.conduits if (shape := shapes[p])
        )
        yield "XSECTIONS", "Link Shape Height Geom2 Geom3 Geom4 Barrels", sections
        loss = entry_losses(model).round(2)
        losses = ((self.link_ids[p], loss[p], 0, 0) for p in model.conduits if loss[p] > 0)
        yield "LOSSES", "Link Entry Exit Average", losses

    def _pumps(self) -> Iterator[Section]:
        model = self.model
        pumps = zip(self.pump_link, model.pump_start, model.pump_end)
        # A curve named with a star would mean an ideal pump.
        names = valid_ids((self.link_ids[link].replace("*", "_") for link in self.pump_link), "C")
        switches, curves = self.works.pumps(names)
        rows = (self._link(*pump, name, *on) for pump, name, on in zip(pumps, names, switches))
        yield "PUMPS", "Name From To Curve Status Startup Shutoff", rows
        yield "CURVES", "Name Type Depth Flow", curves

    def _link(self, link: int, start: int, end: int, *values: Any) -> Sequence[Any]:
        comment = original_name_comment(self.link_names[link], self.link_ids[link])
        return (self.link_ids[link], self.node_ids[start], self.node_ids[end], *values, comment)

    def _map(self) -> Iterator[Section]:
        model, network = self.model, self.network
        xy = network.xy[model.node].round(3)
        yield (
            "COORDINATES",
            "Node X Y",
            ((self.node_ids[n], *xy[n]) for n in np.flatnonzero(model.used)),
        )
        bends = (
            (self.link_ids[pipe], *vertex)
            for pipe in model.links
            for vertex in shapely.get_coordinates(network.lines[pipe])[1:-1].round(3)
        )
        yield "VERTICES", "Link X Y", bends
