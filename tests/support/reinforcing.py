"""The public problems of reinforcement, posed as a user would and checked in EPANET."""

import csv

from epanet import toolkit as en

from . import epanet
from .layers import rows, table
from .running import run

FOOT_M, INCH_MM = 0.3048, 25.4
RECORDS = {"New York": 38_643_816, "Exeter": 16_272_180}
_NEW_YORK_HEADS_FT = {"16": 260, "17": 272.8}


def new_york(folder, **parameters):
    sizes = _table(folder / "nyt-design_problem.csv")[1:]
    heads = " ".join(f"WHEN \"node_id\" = '{n}' THEN {h}" for n, h in _NEW_YORK_HEADS_FT.items())
    return _designed(
        folder / "NYT.inp",
        'to_int("pipe_id") > 100',
        CATALOGUE=table(
            diam_mm=[size * INCH_MM for size, _ in sizes],
            price=[price / FOOT_M for _, price in sizes],
        ),
        PMIN_M_EXPR=f'(CASE {heads} ELSE 255 END) * {FOOT_M} - "survey_m"',
        **parameters,
    )


def exeter(folder, **parameters):
    """A major road costs 8 to 27 % more by the size. The design takes a fifth for all."""
    bore, rough, price, _ = zip(*_table(folder / "EXN_Cost.csv"))
    major = ", ".join(f"'{name}'" for name in sorted(_major_roads(folder)))
    return _designed(
        folder / "EXN.inp",
        "\"pipe_id\" LIKE 'dup%'",
        CATALOGUE=table(diam_mm=list(bore), rough_mm=list(rough), price=list(price)),
        PRICE_PCT_EXPR=f'if("pipe_id" IN ({major}), 120, 100)',
        PMIN_M_EXPR="if(\"node_id\" = '1107', -100, NULL)",
        **parameters,
    )


def confirmed_new_york(folder, designed):
    prices = {round(size): price for size, price in _table(folder / "nyt-design_problem.csv")}
    laid, cost = _laid(designed), 0
    with epanet.opened(folder / "NYT.inp") as project:
        for name, bore in laid.items():
            link, inches = en.getlinkindex(project, name), round(bore / INCH_MM)
            en.setlinkvalue(project, link, en.DIAMETER, inches)
            cost += prices[inches] * en.getlinkvalue(project, link, en.LENGTH)
        for node, name in _solved_junctions(project):
            assert en.getnodevalue(project, node, en.HEAD) >= _NEW_YORK_HEADS_FT.get(name, 255), (
                name
            )
    return cost


def confirmed_exeter(folder, designed):
    sizes = {bore: rest for bore, *rest in _table(folder / "EXN_Cost.csv")}
    major, cost = _major_roads(folder), 0
    with epanet.opened(folder / "EXN.inp") as project:
        for name, bore in _laid(designed).items():
            link, (rough, *prices) = en.getlinkindex(project, name), sizes[bore]
            for code, value in ((en.DIAMETER, bore), (en.ROUGHNESS, rough), (en.INITSTATUS, 1)):
                en.setlinkvalue(project, link, code, value)
            cost += prices[name in major] * en.getlinkvalue(project, link, en.LENGTH)
        for node, name in _solved_junctions(project):
            if en.getnodevalue(project, node, en.DEMAND) > 0 and name != "1107":
                assert en.getnodevalue(project, node, en.PRESSURE) >= 19.999, name
    return cost


def _designed(path, optional, **parameters):
    imported = run("importepanet", INPUT=path)
    return run(
        "designwater",
        PIPES=imported["OUTPUT_PIPES"],
        NODES=imported["OUTPUT_NODES"],
        SETTINGS=imported["OUTPUT_SETTINGS"],
        OPTIONAL_EXPR=optional,
        KEEP_EXPR=f"NOT ({optional})",
        MAX_PRESSURE_M=0,
        MAX_VELOCITY_MS=0,
        FIRE_FLOW_LS=0,
        **parameters,
    )


def _laid(designed):
    return {p["pipe_id"]: p["diam_mm"] for p in rows(designed["OUTPUT_PIPES"]) if p["cost"]}


def _solved_junctions(project):
    en.openH(project)
    en.initH(project, 0)
    en.runH(project)
    nodes = range(1, en.getcount(project, en.NODECOUNT) + 1)
    return [
        (n, en.getnodeid(project, n)) for n in nodes if en.getnodetype(project, n) == en.JUNCTION
    ]


def _major_roads(folder):
    return {f"dup{name:.0f}" for _, name in _table(folder / "EXN_MajorRoad.csv")}


def _table(path):
    with path.open(encoding="utf-8-sig") as lines:
        return [[float(cell) for cell in row] for row in list(csv.reader(lines))[1:]]
