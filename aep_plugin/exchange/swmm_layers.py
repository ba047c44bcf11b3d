"""Reads the layers of a designed or checked sewer, for another program."""

from __future__ import annotations

import numpy as np

from ..core import fields as f
from ..core.arrays import first_known
from ..core.i18n import N_
from ..hydraulics.part_full import Conduits
from ..sewer import fields as s
from ..sewer.built import BuiltSewer
from ..sewer.criteria import SewerCriteria
from .swmm_model import SewerLayers


def sewer_layers(built: BuiltSewer) -> SewerLayers:
    site, pipes, nodes, rising = built.site, built.pipes, built.nodes, built.rising
    table, network, odd = site.pipes, site.network, built.odd
    usual = SewerCriteria()
    strickler = first_known(
        pipes.strickler, site.pipe(s.K_EQUIV), np.where(rising, usual.strickler, np.nan)
    )
    law = usual.law(table.with_default(s.STRICKLER, strickler, usual.strickler))
    flow, storm, area, active = (
        np.nan_to_num(site.pipe(field)) for field in (f.Q_LS, s.STORM_LS, s.OWN_HA, s.OWN_ACT_HA)
    )
    if not flow.any():
        text = N_("there is no flow in q_ls, so no water enters. Design or check the sewer first.")
        table.progress.warn("no_flow", text, table.name)
    return SewerLayers(
        network=network,
        pipe_ids=site.pipe_ids,
        pipes=Conduits(
            np.where(odd | site.pipe(f.CLOSED), np.nan, pipes.diam_mm / 1000), law, pipes.egg
        ),
        up_m=pipes.up_m,
        down_m=pipes.down_m,
        rising=rising,
        flow_ls=flow,
        storm_ls=storm,
        area_ha=area,
        active_ha=active,
        node_ids=site.node_ids,
        outfall=nodes.outfall,
        lift=nodes.lift,
        level_m=nodes.level_m,
    )
