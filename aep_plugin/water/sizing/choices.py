"""The rows of the catalogue that each pipe may take, given the pressure that it must bear."""

from dataclasses import replace

import numpy as np

from ...core import fields as f
from ...core.api import PIPE
from ...core.arrays import Bools, Floats, Ints, first_known
from ...core.catalogue import Catalogue
from ...hydraulics.constants import METRES_PER_BAR
from ...hydraulics.friction import Friction
from .problem import WaterSizes
from .scheme import SizingBrief, WaterScheme


def rating_m(brief: SizingBrief) -> Floats:
    """Gives the pressure that each row may bear. One with no class bears any."""
    return (
        first_known(brief.catalogue.pn_bar * METRES_PER_BAR, np.inf) - brief.sizing.class_margin_m
    )


def sizes_for(
    scheme: WaterScheme, brief: SizingBrief, pressure_m: Floats
) -> tuple[WaterSizes, Ints]:
    """Gives the sizes and the catalogue's row of each, which is -1 for a link that is not sized."""
    model, catalogue, sized = scheme.model, brief.catalogue, np.flatnonzero(scheme.to_size)
    rating, roughness = rating_m(brief), _roughness(brief, model.friction)
    fix_dn = np.where(scheme.to_size, scheme.pipes[f.FIX_DN], np.nan)
    named, names = catalogue.rows_of(fix_dn, PIPE), np.nan_to_num(fix_dn[sized])
    # No pipe is asked for more than the catalogue has.
    own_least = np.nan_to_num(scheme.pipes[f.LEAST_MM][sized]).clip(0, catalogue.diam_mm.max())
    least_mm, ladders = np.maximum(own_least, brief.least_bore_mm), []
    for name, least in np.unique(np.column_stack([names, least_mm]), axis=0):
        pipes = sized[(names == name) & (least_mm == least)]
        allowed = np.isin(np.arange(len(catalogue)), named[pipes[0]])
        allowed &= (catalogue.diam_mm >= least) | (name > 0)
        classes = np.unique(rating[allowed])
        # Where no class is enough the highest is taken, and the check flags it.
        needed = np.searchsorted(classes, np.nan_to_num(pressure_m[pipes])).clip(
            0, len(classes) - 1
        )
        for rank in np.unique(needed):
            strong = allowed & (rating >= classes[rank])
            ladder = _worth_buying(catalogue, roughness, model.friction, strong)
            ladders.append((pipes[needed == rank], ladder))
    width = max((len(ladder) for _, ladder in ladders), default=1)
    row, last = np.full((model.link_count, width), -1), np.zeros(model.link_count, dtype=int)
    for pipes, ladder in ladders:
        row[pipes] = ladder[np.minimum(np.arange(width), len(ladder) - 1)]
        last[pipes] = len(ladder) - 1
    own_roughness = np.broadcast_to(model.friction.roughness, len(row))[:, None]
    priced_m = model.length_m * first_known(scheme.pipes[f.PRICE_PCT], 100.0) / 100
    sizes = WaterSizes(
        np.where(row < 0, model.bore_m[:, None], catalogue.bore_m[row]),
        first_known(np.where(row < 0, np.nan, roughness[row]), own_roughness),
        np.where(row < 0, 0, catalogue.price[row] * priced_m[:, None]),
        last,
    )
    return sizes, row


def _roughness(brief: SizingBrief, friction: Friction) -> Floats:
    """Gives each row's roughness, as the law takes it. NaN leaves each pipe its own."""
    rough_mm = brief.catalogue.rough_mm
    aged = replace(brief.head_loss, headloss_law=friction.law).friction(rough_mm=rough_mm)
    return np.where(np.isnan(rough_mm) | (not friction.law.is_darcy), np.nan, aged.roughness)


def _worth_buying(
    catalogue: Catalogue, roughness: Floats, friction: Friction, strong: Bools
) -> Ints:
    """Gives the strong rows that carry more than every cheaper one, from the cheapest up."""
    rows = np.flatnonzero(strong)
    usual = first_known(roughness[rows], np.median(friction.roughness))
    flow = np.median(catalogue.bore_m) ** 2
    loss = replace(friction, roughness=usual).slope(flow, catalogue.bore_m[rows])
    order = np.lexsort((loss, catalogue.price[rows]))
    least_before = np.minimum.accumulate(np.append(np.inf, loss[order]))[:-1]
    return rows[order[loss[order] < least_before]]
