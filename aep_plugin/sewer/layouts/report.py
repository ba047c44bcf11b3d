"""What the log says of the layout that was chosen."""

import numpy as np

from ...core.api import N_, NODE, PIPE, Outputs, tr
from ...terrain.site import Site
from ...terrain.streets import off_the_ground
from ..result import SewerDesign
from .links import off_street_rows


def street_length(site: Site) -> float:
    """Gives the length of the lines that the user drew, without an earlier design's links."""
    return float(site.network.length_m[~off_street_rows(site.pipes)[site.network.pipe_row]].sum())


def layout_summary(site: Site, design: SewerDesign, has_outfall: bool, street_m: float) -> Outputs:
    found, progress, network = Outputs(), site.progress, site.network
    on_water = design.sewer.nodes.outfall & False if design.on_water is None else design.on_water
    wayleave_m = np.zeros(network.pipe_count) if design.wayleave_m is None else design.wayleave_m
    if not has_outfall and (lowest := design.sewer.nodes.outfall & ~on_water).any():
        text = N_(
            "no outfall is given, so one is proposed at the lowest point. Give OUTFALLS if the "
            "water should leave elsewhere."
        )
        progress.warn("outfall_proposed", text, NODE, np.flatnonzero(lowest))
    flying = np.append(off_the_ground(site.pipes), False)[network.pipe_row] & ~design.given.kept
    if flying.any():
        text = N_(
            "it follows a bridge or a tunnel, but is designed as if buried under the ground that "
            "is known there, manholes included. That crossing needs a design of its own."
        )
        progress.warn("on_bridge", text, PIPE, np.flatnonzero(flying))
    laid_m = network.length_m[(network.pipe_row >= 0) & (wayleave_m == 0)].sum()
    figures = {
        "unlaid_km": round(max(street_m - laid_m, 0) / 1000, 4),
        "wayleave_km": wayleave_m.sum() / 1000,
        "water_outfalls": int(on_water.sum()),
    }
    lines = {
        "unlaid_km": tr("Streets that need no sewer: {unlaid_km:.3f} km."),
        "wayleave_km": tr("Pipes that need a right of way: {wayleave_km:.3f} km."),
        "water_outfalls": tr("Outfalls on receiving water: {water_outfalls}."),
    }
    found.record_figures(layout_searched=1)
    for name, line in lines.items():
        if figures[name]:
            found.record_figures(**{name: figures[name]})
            found.say(line.format(**figures))
    return found
