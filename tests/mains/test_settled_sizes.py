"""A size that the user settles: a new pipe with `fix_dn`, or one that exists with `keep`."""

import pytest
from qgis.core import QgsProcessingException

from aep.tests.mains.routes import along, catalogue, design, one_main, rising_main
from aep.tests.support.layers import lines, points, table

# One size comes in two classes.
SIZES = {
    "dn": [200.0, 315.0, 315.0],
    "diam_mm": [164.0, 277.0, 258.0],
    "pn_bar": [16.0, 10.0, 16.0],
    "price": [30.0, 60.0, 90.0],
}
MAINS = {
    "pumpedmain": lambda **pipe: rising_main(20, 1400, 140, **pipe),
    "gravitymain": lambda **pipe: one_main(
        1400, {"level_m": 240.0, "survey_m": 240.0}, {"survey_m": 100.0, "base_ls": 20.0}, **pipe
    ),
}


@pytest.mark.parametrize("name", MAINS)
def test_a_fixed_size_takes_the_classes_that_it_needs_and_stays(name):
    first = design(name, **MAINS[name](fix_dn=315.0), CATALOGUE=table(**SIZES))
    layers = {"PIPES": first["OUTPUT_PIPES"], "NODES": first["OUTPUT_NODES"]}
    for found in (first, design(name, **layers, CATALOGUE=table(**SIZES))):
        assert {(pipe["dn"], pipe["fix_dn"]) for pipe in found.pipes} == {(315, 315)}
        laid_m = {pipe["pn_bar"]: pipe["laid_m"] for pipe in found.pipes}
        # The ground is 1 in 10, and PN 10 bears 102 m with a metre of cover.
        assert laid_m[10] == pytest.approx(1010, abs=30)
        assert found["COST"] == pytest.approx(60 * laid_m[10] + 90 * laid_m[16])
        assert found["VIOLATIONS"] == 0


def test_a_fixed_size_that_is_too_fast_still_takes_its_class():
    found = design(
        "gravitymain",
        **MAINS["gravitymain"](fix_dn=315.0),
        CATALOGUE=table(**SIZES),
        MAX_VELOCITY_MS=0.1,
    )
    assert [(p["pn_bar"], p["status"]) for p in found.pipes] == [
        (10, "high_velocity"),
        (16, "high_velocity"),
    ]


@pytest.mark.parametrize("name", MAINS)
def test_a_result_has_the_fields_to_fill_and_an_unknown_size_is_refused(name):
    pipe = design(name, **MAINS[name]()).pipes[0]
    assert (pipe["keep"], pipe["fix_dn"]) == (None, None)
    with pytest.raises(QgsProcessingException, match="not in the catalogue"):
        design(name, **MAINS[name](fix_dn=123.0))


@pytest.mark.parametrize("bore_mm", [300.0, 287.0])
def test_a_kept_pipe_costs_nothing_and_is_held_to_the_class_of_the_catalogue(bore_mm):
    main = rising_main(60, 2000, 153, keep=True, diam_mm=bore_mm)
    sizes = catalogue({250: 50, 300: 70}, pn_bar=[10.0, 10.0])
    found = design("pumpedmain", **main, CATALOGUE=sizes)
    assert [(pipe["status"], pipe["cost"]) for pipe in found.pipes] == [("over_class", 0)]
    assert "Fill pn_bar" in found.warnings


# The pumps stop at a tank on the crest, or a tank breaks the fall. Two sizes follow it.
BROKEN_MAINS = {
    "pumpedmain": ([100.0, 260.0, 215.0], {}),
    "gravitymain": ([400.0, 330.0, 240.0], {"MAX_PRESSURE_M": 100}),
}


def _type(result, pipe_id, **values):
    layer = result["OUTPUT_PIPES"]
    feature = next(each for each in layer.getFeatures() if each["pipe_id"] == pipe_id)
    cells = {layer.fields().indexOf(name): value for name, value in values.items()}
    layer.dataProvider().changeAttributeValues({feature.id(): cells})


def _ends(pipe):
    return [round(pipe["shape"].coords[end][0], 2) for end in (0, -1)]


@pytest.mark.parametrize("piece", [0, -2, -1])
@pytest.mark.parametrize("name", BROKEN_MAINS)
def test_a_typed_size_keeps_its_ends_and_freeing_it_gives_the_first_design(name, piece, tmp_path):
    levels, criteria = BROKEN_MAINS[name]
    given = {"DEM": along(tmp_path, [0, 1500, 4000], levels), **criteria}
    ends = [(0, 0), (4000, 0)]
    nodes = points(ends, kind=["source", "tank"], level_m=levels[::2], supply_ls=[20.0, None])
    first = design(name, PIPES=lines([ends], pipe_id=["M"]), NODES=nodes, **given)
    assert {"break_tank", "change"} <= {node["placed"] for node in first.nodes.values()}

    def again(result):
        return design(name, PIPES=result["OUTPUT_PIPES"], NODES=result["OUTPUT_NODES"], **given)

    _type(first, first.pipes[piece]["pipe_id"], fix_dn=250.0)
    typed = again(again(first))
    fixed = [pipe for pipe in typed.pipes if pipe["fix_dn"]]
    assert [_ends(fixed[0])[0], _ends(fixed[-1])[1]] == _ends(first.pipes[piece])
    assert min(pipe["length_m"] for pipe in typed.pipes) > 2

    for pipe in fixed:
        _type(typed, pipe["pipe_id"], fix_dn=None)
    found, expected = (
        [(pipe["pipe_id"], pipe["dn"], _ends(pipe)) for pipe in result.pipes]
        for result in (again(typed), first)
    )
    assert found == expected
