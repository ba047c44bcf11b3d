"""Warns where the versions of EPANET read one file differently, from each other or from us."""

from collections import defaultdict

from ..core import fields as f
from ..core.api import N_, LinkKind, Progress, tr
from .epanet_lines import INPUT, Sections
from .epanet_nodes import Records
from .epanet_options import EpanetOptions
from .epanet_units import FlowUnit, Units

_CMS = N_("It does not know the flow unit CMS.")
_LEAKAGE = N_("It has no [LEAKAGE].")
_BACKFLOW = N_("Its emitters always draw water in under suction.")


def warn_of_versions(
    sections: Sections, options: EpanetOptions, links: Records, progress: Progress
) -> None:
    units = options.units
    in_22 = ("KPA" if units.pressure == "KPA" else "METERS") if units.is_metric else "PSI"
    differences = {
        N_("It takes pressures in {unit}, whatever the Pressure option says."): (
            units.pressure not in ("", in_22)
        ),
        N_("It multiplies pressures in metres by the specific gravity."): (
            units.specific_gravity != 1
            and units.is_metric
            and (in_22 == "METERS" or bool(sections["EMITTERS"]))
        ),
        N_("It takes the coefficients of emitters for 1 kPa, not 1 m."): (
            in_22 == "KPA" and bool(sections["EMITTERS"])
        ),
    }
    found = [tr(text).format(unit=in_22) for text, differs in differences.items() if differs]
    found += new_in_23(units, bool(sections["LEAKAGE"]), options.outflow.emitter_backflow)
    if found:
        text = N_("the file is read as by EPANET 2.3. EPANET 2.2 reads it differently. {how}")
        progress.warn("epanet_versions", text, INPUT, how=" ".join(found))
    _warn_of_power_pumps(units, links, progress)


def new_in_23(units: Units, has_leaks: bool, has_backflow: bool) -> list[str]:
    """Says, of EPANET 2.2, which of these it lacks."""
    used = {_CMS: units.flow is FlowUnit.CMS, _LEAKAGE: has_leaks, _BACKFLOW: not has_backflow}
    return [tr(text) for text, is_used in used.items() if is_used]


def _warn_of_power_pumps(units: Units, links: Records, progress: Progress) -> None:
    pumps = [name for name, link in links.items() if link.get(f.POWER_KW) and not link.get(f.CURVE)]
    if units.is_metric and pumps:
        text = N_(
            "the pumps' POWER is read in kW, as EPANET's manual says. EPANET 2.3.5 itself applies "
            "1.341 times that power in a metric file, so its results will differ."
        )
        progress.warn("epanet_metric_power", text, INPUT)
    at_node = defaultdict(list)
    for name, link in links.items() if pumps else ():
        at_node[link[f.FROM_NODE]].append(name)
        at_node[link[f.TO_NODE]].append(name)
    if held := [name for name in pumps if _feeds_a_valve(name, links, at_node)]:
        text = N_(
            'pump "{link}" has a constant power, and only a control valve lies beyond it. EPANET '
            "may leave both shut where AEP runs the pump, so results may differ. Give it a curve."
        )
        progress.warn("epanet_power_pump", text, INPUT, link='", "'.join(held))


def _feeds_a_valve(pump: str, links: Records, at_node: dict[str, list[str]]) -> bool:
    name, node = pump, links[pump][f.TO_NODE]
    while len(onward := [other for other in at_node[node] if other != name]) == 1:
        name, link = onward[0], links[onward[0]]
        if link[f.PIPE_KIND] not in (LinkKind.PIPE, LinkKind.CV):
            return link[f.PIPE_KIND] in (LinkKind.PRV, LinkKind.PSV, LinkKind.FCV)
        node = link[f.TO_NODE] if link[f.FROM_NODE] == node else link[f.FROM_NODE]
    return False
