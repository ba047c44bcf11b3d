"""What a step is given: its tables, its other inputs and its criteria."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from .arrays import Shapes
from .bores import with_bores
from .criteria import Criterion, describe
from .currency import Currency, CurrencyCriteria
from .declarations import TABLE, CriteriaSet, Input, LayerInput, Output, TablesInput
from .fields import DIAM_MM
from .i18n import N_, tr
from .problems import InputError
from .progress import Progress
from .settings import Settings
from .source import Origin, TableSource
from .standard import SETTINGS
from .table import Table
from .unread import name_unread_columns

if TYPE_CHECKING:
    from .step import Step

T = TypeVar("T")


class Inputs:
    """`values` holds inputs and criteria under their parameters' names.

    Nothing is read until the step asks for it. What reading assumes or doubts goes to `progress`.
    Every output is wanted, unless `wanted` names some. In a study, `earlier` has the tables that
    the step last gave, so that a new design can stay close to them.
    """

    def __init__(
        self,
        step: Step,
        values: Mapping[str, Any],
        progress: Progress,
        wanted: Collection[str] | None = None,
        earlier: Mapping[str, Table] | None = None,
    ) -> None:
        self.earlier = earlier or {}
        self.step, self.values, self.progress = step, values, progress
        self.declared = {each.name: each for each in step.inputs}
        self.used_criteria: dict[type, tuple[CriteriaSet, Any]] = {}
        self.record = Settings()  # What reading finds goes into the settings table.
        self.started_ns = 0  # Only a run that stands alone has a time.
        self._wanted = {each.name for each in step.outputs if wanted is None or each.name in wanted}
        self.fetched: dict[str, Any] = {}
        for name, declared in self.declared.items():
            progress.locators[name] = lambda rows, label=declared.label: tr(label)  # type: ignore[misc]

    def __contains__(self, wanted: Input[Any]) -> bool:
        return wanted.name in self.declared and self.is_set(wanted.name)

    def __getitem__(self, wanted: Input[T]) -> T:
        """Gives an input that the step cannot do without. A table must have rows."""
        found = self.get(wanted)
        if found is None:
            text = N_("this input is needed. Choose a layer.")
            raise InputError("missing_input", text, wanted.name)
        if isinstance(found, Table) and len(found) == 0:
            text = N_("there are no features. Check the layer's filter and selection.")
            raise InputError("empty_input", text, wanted.name)
        return found

    def get(self, wanted: Input[T]) -> T | None:
        """Gives an input, or None if the user gave none or the step does not declare it."""
        if wanted in self and self.fetched.get(wanted.name) is None:
            self.fetched[wanted.name] = self._prepared(self.declared[wanted.name])
        return self.fetched.get(wanted.name)

    def read_for(self, step: Step) -> None:
        """Hands the run over to a step that has all of this one's parameters, and more."""
        self.step, self.declared = step, {each.name: each for each in step.inputs}
        self.fetched.clear()

    def is_set(self, name: str) -> bool:
        """Tells whether the user filled a parameter, be it an input or a criterion."""
        return self.values.get(name) is not None

    def wants(self, output: Output) -> bool:
        """Tells whether the user asked for an output. One that is left out need not be computed."""
        return output.name in self._wanted

    def to_draw(self, wanted: LayerInput) -> Any:
        """Gives an input that is only handed on to a map, so the QGIS edge need not read it."""
        return self.get(wanted)

    def to_map(self, shapes: Shapes) -> Shapes:
        """Moves shapes from the step's metres to the CRS in which results are written."""
        return shapes

    @cached_property
    def settings(self) -> Settings:
        """Gives the settings table that the user gave, or an empty one."""
        table = self.get(SETTINGS)
        if table is None:
            return Settings()
        settings = Settings.read(table)
        known: dict[str, set[str]] = {}
        for declared in self.step.criteria:
            known.setdefault(declared.section, set()).update(describe(declared.kind))
        settings.warn_of_misspellings(known, self.progress)
        return settings

    @cached_property
    def currency(self) -> Currency:
        """Gives the currency of a step that declares one, and otherwise the euro."""
        kind = self.step.currency_kind
        return Currency(self.criteria(kind) if kind else CurrencyCriteria(), self.progress)

    def criteria(self, kind: type[T], **inherited: str | None) -> T:
        """Settles each criterion: a changed parameter wins, then the settings, then the default.

        `inherited` stands in for rows that the settings table lacks.
        """
        if kind not in self.used_criteria:
            declared = next(each for each in self.step.criteria if each.kind is kind)
            settings = self.settings.completed(declared.section, inherited)
            values = {name: self._settled(declared, name, settings) for name in declared.criteria}
            self.used_criteria[kind] = declared, kind(**values)
        return self.used_criteria[kind][1]

    def _settled(self, declared: CriteriaSet, name: str, settings: Settings) -> Any:
        criterion, parameter = declared.criteria[name], name.upper()
        value = self._typed(parameter, criterion) if self.is_set(parameter) else criterion.default
        if value == criterion.default:
            value = settings.criterion(declared.section, name, criterion)
            if value != criterion.default:
                words = {"name": parameter, "value": getattr(value, "value", value)}
                text = N_("{name} is {value}.")
                self.progress.note("from_settings", text, SETTINGS.name, **words)
        if value is None and name in declared.required:
            text = N_("{name} is needed: {label}.")
            raise InputError("missing_input", text, name=parameter, label=tr(criterion.label))
        return value

    def _typed(self, parameter: str, criterion: Criterion) -> Any:
        return self.values[parameter]

    def _prepared(self, declared: Input[Any]) -> Any:
        found = self._fetch(declared)
        if isinstance(declared, TablesInput) and declared.fields:
            for table in found:
                name_unread_columns(table, True)
        elif isinstance(declared, LayerInput) and isinstance(found, Table):
            found = with_bores(found) if DIAM_MM in declared.fields else found
            is_sheet = any(origin.in_lines for origin in found.source.origins)
            name_unread_columns(found, declared.shape is TABLE or is_sheet)
        return found

    def _fetch(self, declared: Input[Any]) -> Any:
        value = self.values[declared.name]
        if isinstance(declared, LayerInput):
            return self._as_input(value, declared.name, tr(declared.label), declared.fields)
        if isinstance(declared, TablesInput):
            return [
                self._as_input(table, f"{declared.name}#{number}", tr(declared.each), ())
                for number, table in enumerate(value)
            ]
        return value

    def _as_input(self, table: Table, name: str, label: str, fields: Any) -> Table:
        """Another step's result is read exactly as it would be from a layer."""
        origins = table.source.origins or [Origin(label, range(1, len(table) + 1))]
        source = TableSource(name, origins, self.progress, fields, table.source.has_crs)
        return replace(table, columns={}, named=table.as_named(), source=source)
