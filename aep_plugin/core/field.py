"""What is known about one field."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .text import name_key

CATCHMENT = "catchment"

_SHAPEFILE_NAME_LENGTH = 10


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    alias: str  # It is marked with N_, and ends with the unit.
    kind: type = float  # This is float, int, str, bool or datetime.
    unit: str = ""  # No other unit may follow a number that is typed as text.
    is_given: bool = False
    on: tuple[str, ...] = ()  # It is a result on layers of these roles: PIPE, NODE or CATCHMENT.
    synonyms: tuple[str, ...] = ()  # These other names leave no doubt of the meaning or the unit.
    lookalikes: Mapping[str, str] | None = None  # Each doubtful name has an expression to suggest.
    least: float | None = None
    most: float | None = None
    slip: str = ""  # It is said of a value out of range, is marked with N_, and may use {column}.
    otherwise: str = ""  # It tells another way to give the value, and is marked with N_.
    choices: Mapping[Any, tuple[str, ...]] | None = None  # Each valid word has its synonyms.
    words: Mapping[Any, str] | None = None  # A reader sees these, marked with N_, for the codes.
    additive: bool = False  # A line's pieces share such a value, and nodes in one place add it up.
    is_id: bool = False
    parameter: str = ""  # This names the expression's parameter, where two fields have one name.
    decimals: int = 2

    def __post_init__(self) -> None:
        if len(self.name) > _SHAPEFILE_NAME_LENGTH:
            raise ValueError(f"{self.name} would not survive a shapefile")
        SCHEMA.append(self)

    @staticmethod
    def computed_on(role: str, name: str) -> list[Field]:
        """Gives the fields of this name that are results on pipes, nodes or catchments."""
        return [field for field in SCHEMA if field.name == name and role in field.on]

    @property
    def expression_parameter(self) -> str:
        return self.parameter or f"{self.name.upper()}_EXPR"

    @property
    def keys(self) -> list[str]:
        """Gives the column names that are taken for this field, best first."""
        return [name_key(name) for name in (self.name, *self.synonyms)]


SCHEMA: list[Field] = []


def given(name: str, alias: str, kind: type = float, **details: Any) -> Field:
    """Declares a field that the user fills."""
    return Field(name, alias, kind, is_given=True, **details)


def computed(name: str, alias: str, kind: type = float, **details: Any) -> Field:
    """Declares a field that only an algorithm fills."""
    return Field(name, alias, kind, **details)
