"""Rules, leakage, older dialects and kept sections, against EPANET itself."""

import random

import pytest
from epanet import toolkit as en
from qgis.core import QgsProcessingException

from aep.tests.exchange.test_epanet import STEADY, assert_round_trip, exported
from aep.tests.support.epanet import opened
from aep.tests.support.epanet_models import (
    gap_to_epanet,
    imported,
    our_heads,
    saved,
)
from aep.tests.support.epanet_texts import HILL_TOWN, KEPT, LEAKAGE, RULES
from aep.tests.support.running import run

UNCONTROLLED = HILL_TOWN[: HILL_TOWN.index("[CONTROLS]")] + HILL_TOWN[HILL_TOWN.index("[TIMES]") :]


def with_sections(text, sections):
    return text.replace("[END]", f"{sections}\n[END]")


def in_gallons(path):
    with opened(path) as project:
        en.setflowunits(project, en.GPM)
        en.setoption(project, en.PRESS_UNITS, en.PSI)
        en.saveinpfile(project, str(path.with_name("us.inp")))
    text = path.with_name("us.inp").read_text()
    return saved(path.parent, text.replace("0:15:00", "0.25"))  # EPANET cannot read its own form.


@pytest.mark.parametrize("convert", [lambda path: path, in_gallons])
def test_rules_and_leaks_follow_epanet_through_import_and_export(convert, tmp_path):
    path = convert(saved(tmp_path, with_sections(UNCONTROLLED, RULES + LEAKAGE)))
    assert_round_trip(path, tmp_path, 36)


def test_the_rules_of_that_model_matter(tmp_path):
    heads = our_heads(imported(saved(tmp_path, UNCONTROLLED)), 12)
    assert gap_to_epanet(heads, saved(tmp_path, with_sections(UNCONTROLLED, RULES)), 12) > 5


def random_rules(seed):
    rng = random.Random(seed)
    values = {
        "TANK Tower LEVEL": (1, 4.5), "TANK Cone HEAD": (56, 59), "NODE Mill PRESSURE": (30, 38),
        "LINK High FLOW": (2, 25), "SYSTEM DEMAND": (15, 35), "NODE School DEMAND": (2, 6),
        "TANK Tower FILLTIME": (1, 6), "TANK Tower DRAINTIME": (1, 6), "SYSTEM TIME": (1, 11),
        "SYSTEM CLOCKTIME": (3, 14), "VALVE Reducer SETTING": (20, 32),
    }  # fmt: skip
    states = ("PUMP Lift STATUS IS OPEN", "VALVE Reducer STATUS NOT ACTIVE")
    actions = (
        *("PUMP Lift SETTING IS 0.97", "PUMP Lift SETTING IS 1.05", "VALVE Reducer SETTING IS 22"),
        *("VALVE Reducer SETTING IS 28", "VALVE Limiter SETTING IS 2", "PIPE Back STATUS IS OPEN"),
        *("PIPE Spare STATUS IS OPEN", "PIPE Spare STATUS IS CLOSED", "PIPE Back STATUS IS CLOSED"),
    )

    def premise():
        what, sign = rng.choice(list(values)), rng.choice(["<", "<=", ">", ">=", "=", "<>"])
        return rng.choice([f"{what} {sign} {rng.uniform(*values[what]):.2f}"] * 6 + list(states))

    lines = ["[RULES]"]
    for number in range(5):
        lines += [f"RULE {number}", f"IF {premise()}"]
        lines += [f"{rng.choice(['AND', 'OR'])} {premise()}" for _ in range(rng.randrange(3))]
        lines += [f"THEN {rng.choice(actions)}", f"ELSE {rng.choice(actions)}"][: rng.randint(1, 2)]
        lines.append(f"PRIORITY {rng.randrange(3)}")
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(6))
def test_random_rules_follow_epanet(seed, tmp_path):
    text = HILL_TOWN.replace("[TIMES]", "[TIMES]\nRule Timestep 0:07" if seed % 2 else "[TIMES]")
    # Where a rule and a control fight over a pump, a second's rounding grows without end.
    text = text.replace("0.5 5 9 ", "0.5 9 16 ").replace("ABOVE 4.6", "ABOVE 20")
    path = saved(tmp_path, with_sections(text, random_rules(seed)))
    assert gap_to_epanet(our_heads(imported(path), 12), path, 12) < 0.01


def test_leaks_are_not_counted_twice_when_a_result_is_exported(tmp_path):
    path = saved(tmp_path, with_sections(STEADY, LEAKAGE + "Path 20 0"))
    inputs = imported(path)
    solved = run("solvewater", **inputs)
    again, result = exported(tmp_path, **{name: solved[f"OUTPUT_{name}"] for name in inputs})
    assert gap_to_epanet(our_heads(inputs), again) < 0.01
    assert "needs EPANET 2.3" in result.warnings


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("IF TANK Barn LEVEL > 2\nTHEN PUMP Lift STATUS IS OPEN", '"Barn" is not defined'),
        ("IF TANK Tower FLOW > 2\nTHEN PUMP Lift STATUS IS OPEN", "not understood"),
        ("IF TANK Tower LEVEL > 2", 'rule "A" needs an IF and then a THEN'),
    ],
)
def test_a_faulty_rule_names_its_line(rule, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        imported(saved(tmp_path, with_sections(STEADY, f"[RULES]\nRULE A\n{rule}")))


@pytest.mark.parametrize(
    ("numbers", "points"),
    [("68 56 30 30 55", []), ("56 30", [" lift  0  68\n", " lift  55 30\n"])],
)
def test_the_dialect_of_version_2_0(numbers, points, tmp_path):
    modern = STEADY
    for point in points:
        modern = modern.replace(point, "")
    old = STEADY.replace("HEAD lift", numbers).replace("[DEMANDS]", "[DEMAND]")
    heads = our_heads(imported(saved(tmp_path, old.replace("[JUNCTIONS]", "[Junc]"), "old.inp")))
    assert gap_to_epanet(heads, saved(tmp_path, modern)) < 0.01


@pytest.mark.parametrize(
    ("new", "said"),
    [
        ("Units LPS\n Pressure PSI", "takes pressures in METERS"),
        ("Units GPM\n Pressure kPa", "takes pressures in PSI"),
        ("Units LPS\n Pressure kPa", "emitters for 1 kPa"),
        ("Units LPS\n Specific Gravity 1.2", "by the specific gravity"),
        ("Units CMS", "does not know the flow unit CMS"),
        ("Units GPM\n Specific Gravity 1.2\n Pressure psi", ""),
    ],
)
def test_where_the_versions_of_epanet_differ(new, said, tmp_path):
    warnings = run("importepanet", INPUT=saved(tmp_path, STEADY.replace("Units LPS", new))).warnings
    assert said in warnings
    assert ("EPANET 2.2" in warnings) == bool(said)


def test_a_pump_of_constant_power_before_a_valve_is_named(tmp_path):
    text = STEADY.replace("HEAD lift", "9").replace(" Rising Station", ";")
    text = text.replace("[VALVES]", "[VALVES]\nHold Station Market 200 PRV 35")
    assert (
        '"Lift" has a constant power' in run("importepanet", INPUT=saved(tmp_path, text)).warnings
    )


def quality_and_energy(path):
    with opened(path) as project:
        en.solveH(project)
        en.solveQ(project)
        pump = en.getlinkindex(project, "Lift")
        nodes = (en.getnodeindex(project, name) for name in ("Mill", "Quay", "Tower"))
        found = [en.getnodevalue(project, node, en.QUALITY) for node in nodes]
        pattern = int(en.getlinkvalue(project, pump, en.PUMP_EPAT))
        curve = int(en.getlinkvalue(project, pump, en.PUMP_ECURVE))
        tariff = en.getpatternvalue(project, pattern, 2)
        return [*found, tariff, en.getcurvevalue(project, curve, 1)[1]]


@pytest.mark.parametrize("unit", [0, 7])
def test_what_is_not_modelled_is_kept_and_exported_again(unit, tmp_path):
    path = saved(tmp_path, with_sections(HILL_TOWN, KEPT))
    inputs = imported(saved(tmp_path, with_sections(HILL_TOWN, KEPT + "[NOVEL]\nx 1"), "new.inp"))
    solved = run("solvewater", **inputs, DURATION_H=1)
    assert "does not model [NOVEL]" in solved.warnings
    assert "[QUALITY], [SOURCES]" in solved.log
    again, _ = exported(tmp_path, **inputs, FLOW_UNIT=unit)
    assert "[NOVEL]\n x 1" in again.read_text()
    assert quality_and_energy(again) == pytest.approx(quality_and_energy(path), rel=0.01)


def test_a_traced_node_is_exported(tmp_path):
    path = saved(tmp_path, with_sections(STEADY, "[OPTIONS]\nQuality Trace Mill"))
    with opened(exported(tmp_path, **imported(path))[0]) as project:
        assert en.getqualtype(project) == [en.TRACE, en.getnodeindex(project, "Mill")]


def test_a_kept_line_on_what_is_gone_is_left_out(tmp_path):
    path = saved(tmp_path, with_sections(STEADY, "[QUALITY]\nBarn 1\nMill 1"))
    again, result = exported(tmp_path, **imported(path))
    assert '"Barn"' in result.warnings
    with opened(again) as project:
        assert en.getnodevalue(project, en.getnodeindex(project, "Mill"), en.INITQUAL) == 1
