import re

from hypothesis import given, settings
from hypothesis import strategies as st

from aep.aep_plugin.exchange.ids import valid_ids


@settings(derandomize=True, max_examples=100, deadline=None, database=None)
@given(st.lists(st.one_of(st.none(), st.text(max_size=40), st.text('aA_2 ;"[', max_size=4))))
def test_ids_are_valid_and_unique(names):
    ids = valid_ids(names, "N")
    assert len({name.upper() for name in ids}) == len(names)
    for name in ids:
        assert re.fullmatch(r"[!-~]{1,31}", name)
        assert not re.search(r'[;"]|^\[', name)


def test_a_valid_name_is_never_displaced_by_a_mended_one():
    assert valid_ids(["a b", "a_b", None, "N3"], "N") == ["a_b_2", "a_b", "N3_2", "N3"]


def test_long_names_that_differ_only_at_the_end():
    assert valid_ids(["x" * 40 + "1", "x" * 40 + "2"], "N") == ["x" * 31, "x" * 29 + "_2"]
