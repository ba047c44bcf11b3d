"""The pressures of a village with the likely taps open, for its plan and for any later check."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.api import N_, Floats, Progress, Rule, Table
from ..checks import HIGH_PRESSURE, LOW_PRESSURE, Findings, ServiceLimits
from ..model import Solution
from ..network import WaterNetwork
from ..solve import solve
from . import fields as v
from .crests import with_deep_trenches

TAP_VALVE = Rule("tap_valve", N_("This standpost has a reducing valve of its own"), is_fact=True)
TAP_CISTERN = Rule(
    "tap_cistern", N_("With too little head for a tap, it has a buried cistern and a hand pump")
)


def with_cures(found: Findings, taps: Table) -> Findings:
    """A rule that a priced cure meets is no longer broken."""
    has_valve, has_cistern = taps[v.TAP_VALVES] > 0, taps[v.CISTERN] > 0
    status = {
        **found.node_status,
        HIGH_PRESSURE: found.node_status[HIGH_PRESSURE] & ~has_valve,
        LOW_PRESSURE: found.node_status[LOW_PRESSURE] & ~has_cistern,
    }
    advice = {**found.node_advice, TAP_VALVE: has_valve, TAP_CISTERN: has_cistern}
    return replace(found, node_status=status, node_advice=advice)


def with_likely_taps(peak: Solution, likely: Floats, progress: Progress) -> Solution:
    """Likely flows do not add up at a fork, so each node makes up the difference."""
    model = peak.model
    more = np.sign(peak.flow) * np.nan_to_num(likely - np.abs(peak.flow)).clip(0)
    arrives, leaves = (np.bincount(end, more, model.node_count) for end in (model.end, model.start))
    demand = np.where(model.fixed, model.demand, peak.drawn + arrives - leaves)
    return solve(replace(model, demand=demand, pressure_demand=None, emitters=None), progress)


def checked_at_likely_flows(
    water: WaterNetwork, peak: Solution, limits: ServiceLimits, findings: Findings, is_peak: bool
) -> tuple[Findings, Table, Table]:
    """Also gives the columns for the pipes and the nodes. Only a village's result has any."""
    site = water.site
    likely_ls, taps = site.pipe_result(v.LIKELY_LS), site.node_result(v.TAP_COUNT)
    if not (likely_ls > 0).any():
        return findings, Table(), Table()
    nodes = Table({field: site.node_result(field) for field in v.AS_BUILT})
    if is_peak:
        busy = with_likely_taps(peak, likely_ls / 1000, site.progress)
        is_low = (taps > 0) & limits.check(busy).node_status[LOW_PRESSURE]
        is_low |= findings.node_status[LOW_PRESSURE]
        findings = replace(findings, node_status={**findings.node_status, LOW_PRESSURE: is_low})
        nodes |= {v.BUSY_M: np.where(taps > 0, busy.pressure_m, np.nan)}
    deeper_m, cover_m = site.pipe_result(v.DEEPER_M), limits.criteria.cover_m
    findings = with_deep_trenches(findings, peak, limits.ground, cover_m, deeper_m)
    return with_cures(findings, nodes), Table({v.LIKELY_LS: likely_ls, v.DEEPER_M: deeper_m}), nodes
