"""Rules in EPANET's form, which is also how the settings table holds them, a clause to a row.

IF TANK T1 LEVEL ABOVE 4.5
AND SYSTEM CLOCKTIME >= 6 AM
THEN PUMP P1 STATUS IS CLOSED
ELSE VALVE V2 SETTING IS 30
PRIORITY 2
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Callable

from .control_text import clock_text, keyword, number_text, quoted, to_hours, to_number
from .model import State

# EPANET shifts each threshold by this much, in the unit of its file.
MARGIN = 1e-3


class Lead(Enum):
    IF = "IF"
    AND = "AND"
    OR = "OR"
    THEN = "THEN"
    ELSE = "ELSE"
    PRIORITY = "PRIO"


class Target(Enum):
    SYSTEM = ("SYST",)
    NODE = ("NODE", "JUNC", "RESER", "TANK")
    LINK = ("LINK", "PIPE", "PUMP", "VALV")


class Variable(Enum):
    DEMAND = ("DEMA",)
    HEAD = ("HEAD", "GRADE")
    LEVEL = ("LEVEL",)
    PRESSURE = ("PRES",)
    FILLTIME = ("FILL",)
    DRAINTIME = ("DRAI",)
    FLOW = ("FLOW",)
    STATUS = ("STAT",)
    SETTING = ("SETT",)
    TIME = ("TIME",)
    CLOCKTIME = ("CLOCK",)


class Relation(Enum):
    """A value is the sign, and then the side to which EPANET shifts the threshold."""

    EQUAL = ("=", 0)
    UNEQUAL = ("<>", 0)
    BELOW = ("<", 1)
    AT_MOST = ("<=", -1)
    ABOVE = (">", -1)
    AT_LEAST = (">=", 1)


_RELATIONS = {relation.value[0]: relation for relation in Relation}
_SIGNS = {"IS": "=", "NOT": "<>", "BELOW": "<", "ABOVE": ">"}
TIMES = (Variable.TIME, Variable.CLOCKTIME)
_VARIABLES = {
    Target.SYSTEM: (Variable.DEMAND, *TIMES),
    Target.NODE: tuple(Variable)[:6],
    Target.LINK: (Variable.FLOW, Variable.STATUS, Variable.SETTING),
}


@dataclass(frozen=True)
class Clause:
    """Values are in m, L/s and hours. A level or a pressure is above the node's ground."""

    lead: Lead
    subject: Target = Target.SYSTEM
    name: str = ""
    variable: Variable = Variable.TIME
    relation: Relation = Relation.EQUAL
    value: float = 0.0
    state: State | None = None  # It stands in the place of the value.
    row: int = -1  # This is the node or the link of that name, once it is found.

    @classmethod
    def parse(cls, words: Sequence[str]) -> Clause:
        """Raises ValueError.

        >>> str(Clause.parse("if Tank T1 level above 4.5".split()))
        'IF NODE T1 LEVEL > 4.5'
        """
        lead = Lead(keyword("".join(words[:1]), *(each.value for each in Lead)))
        if lead is Lead.PRIORITY:
            return cls(lead, value=to_number(" ".join(words[1:2])))
        subject = next((s for s in Target if words[4:] and keyword(words[1], *s.value)), None)
        if subject is None or len(words) > 6:
            raise ValueError(words)
        name, what, sign, *rest = ("", *words[2:]) if subject is Target.SYSTEM else words[2:]
        variable = next((v for v in _VARIABLES[subject] if keyword(what, *v.value)), None)
        relation = _RELATIONS.get(_SIGNS.get(sign.upper(), sign))
        if variable is None or relation is None or not rest:
            raise ValueError(words)
        if subject is Target.LINK and (state := keyword(rest[0], *State.__members__)):
            return cls(lead, subject, name, Variable.STATUS, relation, state=State[state])
        is_time = variable in (*TIMES, Variable.FILLTIME, Variable.DRAINTIME)
        value = to_hours(*rest) if is_time else to_number(rest[-1])
        return cls(lead, subject, name, variable, relation, value)

    def __str__(self) -> str:
        value = number_text(self.value) if self.state is None else self.state.name
        if self.lead is Lead.PRIORITY:
            return f"PRIORITY {value}"
        if self.variable in TIMES:
            value = clock_text(round(self.value * 3600))
        name = "" if self.subject is Target.SYSTEM else f" {quoted(self.name)}"
        test = f"{self.variable.name} {self.relation.value[0]} {value}"
        return f"{self.lead.name} {self.subject.name}{name} {test}"

    def scaled(self, factor: float) -> Clause:
        """Changes the unit. The margin is in that unit too, so the threshold makes up for it."""
        shift = self.relation.value[1] * MARGIN
        return self if factor == 1 else replace(self, value=(self.value + shift) * factor - shift)


@dataclass(frozen=True)
class ControlRule:
    name: str
    premises: Sequence[Clause]
    then: Sequence[Clause]
    otherwise: Sequence[Clause] = ()
    priority: float = 0.0

    @classmethod
    def of(cls, name: str, clauses: Iterable[Clause]) -> ControlRule:
        """Raises ValueError unless the clauses run from IF to THEN, and perhaps to ELSE."""
        parts: list[list[Clause]] = []
        priority, openings = 0.0, [Lead.IF, Lead.THEN, Lead.ELSE]
        for clause in clauses:
            if clause.lead is Lead.PRIORITY:
                priority = clause.value
            elif [clause.lead] == openings[len(parts) : len(parts) + 1]:
                parts.append([clause])
            elif (parts and clause.lead is Lead.AND) or (len(parts), clause.lead) == (1, Lead.OR):
                parts[-1].append(clause)
            else:
                raise ValueError(clause)
        actions = [action for part in parts[1:] for action in part]
        if not actions or any(a.subject is not Target.LINK or a.value < 0 for a in actions):
            raise ValueError(name)
        return cls(name, parts[0], parts[1], parts[2] if parts[2:] else (), priority)

    @property
    def actions(self) -> list[Clause]:
        return [*self.then, *self.otherwise]

    @property
    def clauses(self) -> list[Clause]:
        return [*self.premises, *self.actions]

    def lines(self) -> list[str]:
        ranked = [Clause(Lead.PRIORITY, value=self.priority)] if self.priority else []
        return [str(clause) for clause in (*self.clauses, *ranked)]

    def changed(self, change: Callable[[Clause], Clause]) -> ControlRule:
        premises, then, otherwise = (
            [change(clause) for clause in part]
            for part in (self.premises, self.then, self.otherwise)
        )
        return ControlRule(self.name, premises, then, otherwise, self.priority)
