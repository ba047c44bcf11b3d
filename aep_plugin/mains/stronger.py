"""Adds ductile iron to a built-in catalogue that has no pipe strong or wide enough for a main."""

from __future__ import annotations

from dataclasses import fields

import numpy as np

from ..core.api import Inputs
from ..core.built_in import read_catalogue
from ..core.catalogue import Catalogue
from ..core.pressure_pipes import PipeMaterial
from ..core.settings import RESULT
from ..core.standard import CATALOGUE
from . import checks, rules
from .criteria import MainCriteria
from .design import MainDesign


def may_add_iron(given: Inputs) -> bool:
    return CATALOGUE not in given and given.criteria(MainCriteria).iron_if_needed


def read_iron(given: Inputs) -> Catalogue:
    """The run's record goes on naming the catalogue that was chosen."""
    chosen = given.record.text(RESULT, "catalogue")
    iron = read_catalogue(given, PipeMaterial.DUCTILE_IRON.value)
    given.record.put(RESULT, "catalogue", chosen)
    return iron


def needs_iron(design: MainDesign) -> bool:
    if design.is_open_channel.any():
        return False
    closed = np.zeros(design.scheme.network.pipe_count, dtype=bool)
    broken = checks.pipe_rules(design, design.as_laid(design.scheme.sizes.velocity_ms), closed, 0)
    return bool((broken[rules.OVER_CLASS] | broken[rules.HIGH_VELOCITY]).any())


def with_iron(catalogue: Catalogue, iron: Catalogue) -> Catalogue:
    """Adds the rows that are stronger or wider than any of the catalogue's own."""
    own = catalogue.take(np.isfinite(catalogue.pn_bar))
    is_matched = (iron.pn_bar[:, None] <= own.pn_bar) & (iron.diam_mm[:, None] <= own.diam_mm)
    added = iron.take(~is_matched.any(axis=1))
    names = [column.name for column in fields(Catalogue)]
    return Catalogue.of(**{n: np.append(getattr(catalogue, n), getattr(added, n)) for n in names})
