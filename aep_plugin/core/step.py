"""A step of a study, which the QGIS edge also offers as a Processing algorithm."""

from __future__ import annotations

import importlib
from collections import Counter
from collections.abc import Sequence
from typing import Any

from .currency import CurrencyCriteria
from .declarations import CriteriaSet, Input, LayerInput, LayerOutput, Output, RasterInput, Result
from .fingerprint import record_fingerprints
from .i18n import tr
from .inputs import Inputs
from .outputs import Outputs
from .progress import Progress
from .resources import modules_in, version
from .settings import RESULT, Settings
from .standard import OUTPUT_SETTINGS, VIOLATIONS
from .table import Table
from .told import worded


class Step:
    """A step lives in `<subject>/steps/<id>.py`. Its title and help are marked with `N_`."""

    title: str
    group: tuple[str, str]
    help: str  # Blank lines part its paragraphs.
    inputs: Sequence[Input[Any]] = ()
    criteria: Sequence[CriteriaSet] = ()
    outputs: Sequence[Output] = ()

    @property
    def id(self) -> str:
        return type(self).__module__.rpartition(".")[2]

    @property
    def currency_kind(self) -> type[CurrencyCriteria] | None:
        """Gives the criteria that name the currency, if the step has sums of money."""
        return next((d.kind for d in self.criteria if issubclass(d.kind, CurrencyCriteria)), None)

    def run(self, given: Inputs, progress: Progress) -> Outputs:
        """Computes the outputs. It writes nothing, and depends on nothing but what it is given."""
        raise NotImplementedError

    def perform(self, given: Inputs) -> Outputs:
        """Runs the step, and adds what all steps give: a verdict and the settings table."""
        progress = given.progress
        found = self.run(given, progress)
        if self.currency_kind:
            found = _with_currency(given, found)
        if VIOLATIONS in self.outputs:
            found |= Outputs({VIOLATIONS: progress.violations}, [_verdict(progress)])
        for output in self.outputs:
            if not isinstance(output, Result) and not given.wants(output):
                found.values.pop(output.name, None)
        if given.wants(OUTPUT_SETTINGS):
            found[OUTPUT_SETTINGS] = self._settings_used(given, found).table()
        return found

    def _settings_used(self, given: Inputs, found: Outputs) -> Settings:
        used, progress = given.settings.handed_on(), given.progress
        used.put_all("aep", {"version": version(), "algorithm": given.step.id})
        for declared, criteria in given.used_criteria.values():
            used.put_all(declared.section, {n: getattr(criteria, n) for n in declared.criteria})
        used |= given.record | found.record
        used.put_all(f"{RESULT}.codes", progress.meanings)
        layers = {each.name for each in self.outputs if isinstance(each, LayerOutput)}
        tables: dict[str, Table] = {n: t for n, t in found.values.items() if n in layers}
        record_fingerprints(used, given, tables)
        read = [d for kind in (LayerInput, RasterInput) for d in self.inputs if isinstance(d, kind)]
        log = {
            "input": [progress.locators[each.name]([]) for each in read if each in given],
            "summary": found.summary,
            "tabled": found.tabled,
            "warning": progress.said,
            "note": progress.noted,
        }
        used.put_all(f"{RESULT}.log", log)
        told: dict[str, list[str]] = {"weight": [each.weight for each in progress.told]}
        told["code"] = [each.code for each in progress.told]
        labels = {each.name: each.label for each in self.inputs}
        told["text"] = [worded(each, labels) for each in progress.told]
        used.put_all(f"{RESULT}.told", told)
        columns = ("code", "meaning", "count", "message")
        used.put_all(f"{RESULT}.broken", dict(zip(columns, zip(*progress.broken))))
        return used


def find_step(step_id: str) -> Step | None:
    """Gives the step of this id, or None if this version has none."""
    name = modules_in("steps").get(step_id)
    members = vars(importlib.import_module(name)).values() if name else ()
    own = (each for each in members if isinstance(each, type) and each.__module__ == name)
    return next((each() for each in own if issubclass(each, Step)), None)


def _with_currency(given: Inputs, found: Outputs) -> Outputs:
    """A step that has recorded its currency itself keeps that name."""
    currency = given.currency
    currency.report()
    name = found.record.text(RESULT, "currency", currency.name)
    found.record_figures(currency=name)
    found.record_figures("converted", **currency.defaults)
    if not name:
        found.say(tr("Sums are in the currency of your own prices."))
    return found


def _verdict(progress: Progress) -> str:
    if not progress.violations:
        return tr("No rule is broken.")
    counts: Counter[tuple[str, str]] = Counter()
    for rule in progress.broken:  # Pipes and nodes may break the same rule.
        counts[rule.code, rule.meaning] += rule.features
    rules = tr("; ").join(f"{code} ({n}) = {meaning}" for (code, meaning), n in counts.items())
    text = tr("Features that break a rule: {count}. See their status field: {rules}.")
    return text.format(count=progress.violations, rules=rules)
