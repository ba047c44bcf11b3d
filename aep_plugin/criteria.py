"""Design criteria as data. The edge turns each into a parameter and a row of the settings table.

A set of criteria is a frozen dataclass whose fields come from `criterion`. The parameter's name
is the field's in capitals, so a field carries its unit in its name. The default's type decides
the parameter's: float, int, bool, str or an Enum. A default of None is an optional number.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from enum import Enum
from typing import Any


@dataclass(frozen=True)
class Criterion:
    default: Any
    label: str
    least: float | None
    most: float | None
    advanced: bool
    options: Mapping[Any, str] | None
    help: str


def criterion(
    default: Any,
    label: str,
    least: float | None = None,
    most: float | None = None,
    *,
    advanced: bool = True,
    options: Mapping[Any, str] | None = None,
    help: str = "",
) -> Any:
    """`label` is marked with `N_` and ends with the unit, such as "Least cover (m)".

    `options` labels the members of an Enum whose values are short words. Users' scripts hold the
    position of an option, so new ones go last. With options, a default of None is "not set".
    """
    if isinstance(default, Enum) and options is None:
        raise TypeError(f"{label}: a choice needs labelled options")
    described = Criterion(default, label, least, most, advanced, options, help)
    return field(default=default, metadata={"criterion": described})


def describe(criteria: Any) -> dict[str, Criterion]:
    """The criteria of a dataclass, by field name."""
    return {f.name: f.metadata["criterion"] for f in fields(criteria) if "criterion" in f.metadata}
