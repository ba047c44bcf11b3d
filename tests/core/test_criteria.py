"""Criteria hold their own bounds, with no dialog to do it for them."""

import math

import pytest

from aep.aep_plugin.core.criteria import describe
from aep.aep_plugin.core.problems import InputError
from aep.aep_plugin.core.resources import modules_in
from aep.aep_plugin.core.step import find_step
from aep.aep_plugin.sewer.criteria import DesignCriteria

KINDS = {each.kind for name in modules_in("steps") for each in find_step(name).criteria}
every_kind = pytest.mark.parametrize(
    "kind", sorted(KINDS, key=lambda kind: kind.__name__), ids=lambda kind: kind.__name__
)


def wrong_values(criterion):
    default, least, most = criterion.default, criterion.least, criterion.most
    yield 1.5 if isinstance(default, str) and not criterion.options else "deep"
    yield math.nan
    if default is not None:
        yield None
    if criterion.options:
        yield len(criterion.options)
    if isinstance(default, int):
        yield default + 0.5
    if isinstance(default, bool):
        yield 2
    if least is not None:
        yield from (math.nextafter(least, -math.inf), least - 1)
    if most is not None:
        yield from (math.nextafter(most, math.inf), most + 1)
    yield from (math.inf, -math.inf)


def test_a_negative_cover_is_refused():
    with pytest.raises(InputError, match="MIN_COVER_M cannot be -5"):
        DesignCriteria(min_cover_m=-5)


@every_kind
def test_every_criterion_refuses_what_is_out_of_its_bounds(kind):
    for name, criterion in describe(kind).items():
        for value in wrong_values(criterion):
            with pytest.raises(InputError, match=f"{name.upper()} cannot be"):
                kind(**{name: value})


@every_kind
def test_every_criterion_allows_its_default_its_bounds_and_its_options(kind):
    for name, criterion in describe(kind).items():
        bounds = [bound for bound in (criterion.least, criterion.most) if bound is not None]
        for value in (criterion.default, *bounds, *(criterion.options or ())):
            assert criterion.allows(value), (name, value)
