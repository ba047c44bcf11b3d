"""Reads the layers of a designed or checked sewer, for another program."""

from __future__ import annotations

import numpy as np

from ...aep_plugin.arrays import first_known
from ...aep_plugin.exchange.swmm_model import SewerLayers
from ...aep_plugin.hydraulics.part_full import Conduits
from ...aep_plugin.i18n import N_
from ...aep_plugin.sewer.criteria import SewerCriteria
from ..fields import common as f
from ..fields import sewer as s
from ..site import Site
from .given import built_pipes, given_nodes, rising_rows, sections


def sewer_layers(site: Site) -> SewerLayers:
    table, network = site.pipes, site.network
    pipes, nodes = built_pipes(table).on_pieces(network), given_nodes(site, with_proposed=True)
    rising, odd = rising_rows(table)[network.pipe_row], sections(table)[1][network.pipe_row]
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
        table.log.warn("no_flow", text, table.name)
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
