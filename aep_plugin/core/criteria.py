"""Design criteria as data. The edge turns each into a parameter and a row of the settings table.

A set of criteria is a frozen `Criteria` dataclass, with fields from `criterion`. A parameter's
name is the field's in capitals, so a field carries its unit in its name. The default's type decides
the parameter's: float, int, bool, str or an Enum. A default of None is an optional number.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from enum import Enum
from math import isfinite
from typing import Any

from .i18n import N_
from .problems import InputError


@dataclass(frozen=True)
class Criterion:
    default: Any
    label: str
    least: float | None
    most: float | None
    advanced: bool
    options: Mapping[Any, str] | None
    help: str
    in_euros: bool = False  # The default is a price, which `Currency` converts.

    @property
    def span(self) -> tuple[float, float]:
        least, most = self.least, self.most
        return float("-inf") if least is None else least, float("inf") if most is None else most

    def allows(self, value: Any) -> bool:
        if value is None:
            return self.default is None
        if self.options:
            return value in self.options
        if isinstance(self.default, str) or isinstance(value, str):
            return isinstance(self.default, str) and isinstance(value, str)
        if isinstance(self.default, bool):
            return value in (False, True)
        is_whole = not isinstance(self.default, int) or value % 1 == 0
        return isfinite(value) and is_whole and self.span[0] <= value <= self.span[1]


@dataclass(frozen=True)
class Criteria:
    """A set of criteria cannot be made with a value outside its bounds."""

    def __post_init__(self) -> None:
        for name, described in describe(self).items():
            if not described.allows(value := getattr(self, name)):
                text = N_("{name} cannot be {value}. See the parameter's help for what it takes.")
                raise InputError("bad_parameter", text, name=name.upper(), value=value)


def criterion(
    default: Any,
    label: str,
    least: float | None = None,
    most: float | None = None,
    *,
    advanced: bool = True,
    options: Mapping[Any, str] | None = None,
    help: str = "",
    in_euros: bool = False,
) -> Any:
    """Declares a criterion. `label` is marked with `N_` and ends with the unit, as in "Cover (m)".

    `options` labels the members of an Enum whose values are short words. Users' scripts hold the
    position of an option, so new ones go last. With options, a default of None is "not set".
    """
    if isinstance(default, Enum) and options is None:
        raise TypeError(f"{label}: a choice needs labelled options")
    described = Criterion(default, label, least, most, advanced, options, help, in_euros)
    return field(default=default, metadata={"criterion": described})


def describe(criteria: Any) -> dict[str, Criterion]:
    """Gives the criteria of a dataclass, by field name."""
    return {f.name: f.metadata["criterion"] for f in fields(criteria) if "criterion" in f.metadata}
