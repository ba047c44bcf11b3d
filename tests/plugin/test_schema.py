"""The rules that every field's name keeps."""

import pytest

from aep.aep_plugin.core.declarations import LayerInput
from aep.aep_plugin.core.field import CATCHMENT, SCHEMA, computed
from aep.aep_plugin.core.problems import NODE, PIPE

# For each name that is both: where it is given, and where it is computed. They never meet.
APART = {
    "capital": ("variants", "costs of sizes, ranking of pumps"),
    "energy_kwh": ("variants", "nodes, ranking of pumps"),
    "fitting": ("fittings of a station or a water network", "fittings of a main"),
    "hours": ("uses, sources", "ways to meet the flow"),
    "kind": ("pipes, nodes", "sewers"),
    "node_id": ("nodes", "catchments"),
    "pipe_id": ("pipes", "catchments, problems"),
    "q_ls": ("pump curves", "pipes"),
    "quantity": ("bills", "surge over time"),
    "unit": ("bills", "steel"),
    "value": ("settings", "surge over time"),
}


def test_every_name_survives_a_shapefile(provider):
    assert [field.name for field in SCHEMA if len(field.name.encode()) > 10] == []
    with pytest.raises(ValueError, match="shapefile"):
        computed("eleven_long", "")


def test_a_name_is_given_or_computed_unless_the_two_never_meet(provider):
    given = {field.name for field in SCHEMA if field.is_given}
    assert given & {field.name for field in SCHEMA if not field.is_given} == set(APART)


@pytest.mark.parametrize(
    ("name", "role"), [("PIPES", PIPE), ("NODES", NODE), ("CATCHMENTS", CATCHMENT)]
)
def test_no_result_is_read_back_as_the_users_word(provider, name, role):
    read = {
        key
        for algorithm in provider.algorithms()
        for layer in (algorithm.step.inputs if hasattr(algorithm, "step") else ())
        if isinstance(layer, LayerInput) and layer.name == name
        for field in layer.fields
        if field.is_given
        for key in field.keys
    }
    assert read
    assert read & {field.name for field in SCHEMA if role in field.on} == set()
