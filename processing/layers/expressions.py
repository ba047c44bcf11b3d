"""Evaluates a field's expression on each feature of an input."""

import contextlib
from collections.abc import Iterable
from typing import Any

from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsFeatureRequest, QgsFields
from qgis.PyQt.QtCore import QVariant

from ...aep_plugin.core.api import N_, Field, InputError, Table
from ...aep_plugin.core.numbers import read_numbers


class Evaluation:
    def __init__(
        self, wanted: Field, expression: QgsExpression, context: QgsExpressionContext
    ) -> None:
        self.values: list[Any] = []
        self.failure = ""
        self._wanted, self._expression, self._context = wanted, expression, context
        expression.prepare(context)

    @property
    def title(self) -> str:
        """Words the expression for a message. A lone field goes without its quotes."""
        text = self._expression.expression()
        return text.strip('"') if self._expression.isField() else f"({text})"

    def add(self, feature: QgsFeature) -> None:
        """Evaluates one more feature. After a failure, the values stop at the row that failed."""
        if self.failure:
            return
        self._context.setFeature(feature)
        value = self._expression.evaluate(self._context)
        if self._expression.hasEvalError():
            self.failure = self._expression.evalErrorString()
        else:
            self.values.append(None if isinstance(value, QVariant) else value)

    def retry_on_numbers(self, features: Iterable[QgsFeature], table: Table) -> None:
        """QGIS cannot multiply "0,45" or "1 250,5", so such columns are read for it."""
        columns = {}
        used = {name.lower() for name in self._expression.referencedColumns()}
        for index, column in enumerate(table.named):
            if column.name.lower() in used and not column.is_numeric:
                with contextlib.suppress(InputError):  # A column of words stays as it is.
                    where = table.name, column.name, table.progress
                    columns[index] = read_numbers(column.cells, "", *where).tolist()
        self.values, self.failure = [], ""
        for row, feature in enumerate(features):
            if row % 1000 == 0:
                table.progress.step()
            for index, numbers in columns.items():
                feature.setAttribute(index, numbers[row] if numbers[row] == numbers[row] else None)
            self.add(feature)
        if self.failure:
            text = N_("{parameter} fails here: {reason}. Correct the expression or the value.")
            raise InputError(
                "expression_failed",
                text,
                table.name,
                len(self.values),
                parameter=self._wanted.expression_parameter,
                reason=self.failure,
            )


def fits(expression: QgsExpression, fields: QgsFields) -> bool:
    columns = set(expression.referencedColumns()) - {QgsFeatureRequest.ALL_ATTRIBUTES}
    return all(fields.lookupField(column) >= 0 for column in columns)
