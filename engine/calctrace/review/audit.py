"""Recomputes each row that a document prints from the document's own printed operands."""

import math
from dataclasses import replace
from types import MappingProxyType

import numpy as np

from calctrace.compile.model import Model
from calctrace.compile.program import Node
from calctrace.errors import CalctraceError, InputError
from calctrace.evaluate.solving.arithmetic import Values
from calctrace.evaluate.solving.machine import Machine
from calctrace.evaluate.solving.row import Row
from calctrace.evaluate.tracing.faults import fault_of
from calctrace.evaluate.tracing.lines.working import Working
from calctrace.evaluate.tracing.tracer import blank_trace, traced
from calctrace.functions import record_of
from calctrace.notation import tree
from calctrace.notation.printer import formula_text
from calctrace.notation.tree import Expr
from calctrace.notation.values import text_code
from calctrace.review.allowance import allowance_for, is_within
from calctrace.review.audit_excerpt import Excerpt, Excerpts
from calctrace.review.audit_figures import read_figures
from calctrace.review.audit_spread import reachable
from calctrace.trace import Entry, Location, Trace
from calctrace.trace.audit import AGREES, DIFFERS, UNCHECKED, Audit, AuditRow
from calctrace.translation import NOTHING, Message


def audited(model: Model) -> Audit:
    if not model.case.printed:
        mend = Message('List the document\'s figures under "printed:", digits as printed, like  w: "5,72".')
        raise InputError(Message("the case has no printed figures to audit"), mend, model.case.place)
    auditor = _Auditor(model)
    chain, fault = _chain(model)
    with np.errstate(all="ignore"):
        rows = tuple(map(auditor.row, auditor.figures))
    steam, tables = auditor.allowances.steam, auditor.allowances.tables
    return Audit(
        rows,
        replace(blank_trace(model), entries=MappingProxyType(auditor.entries)),
        steam,
        tables,
        MappingProxyType(auditor.step_allowances),
        chain,
        fault,
    )


def _chain(model: Model) -> tuple[Trace | None, Message]:
    """A chain that breaks stops no audit, unless the spec refuses the case's inputs."""
    try:
        return traced(model), NOTHING
    except CalctraceError as error:
        outcome = Machine(model).evaluate()
        name = outcome.faults[0]
        if model.program.nodes[name].severity == "refuse" and outcome.values[name] == 0:
            raise
        return None, error.problems[0].cause


class _Auditor:
    def __init__(self, model: Model) -> None:
        self.figures, self.allowances = read_figures(model)
        texts = {text_code(figure.typed): figure.typed for figure in self.figures.values()}
        self.model, self.nodes = replace(model, texts=texts | model.texts), model.program.nodes
        self.excerpts = Excerpts(self.model, {name: figure.value for name, figure in self.figures.items()})
        self.entries = {name: _bare_entry(self.nodes[name]) for name in model.program.names("input", "step")}
        self.step_allowances: dict[str, str] = {}

    def row(self, name: str) -> AuditRow:
        figure, node = self.figures[name], self.nodes[name]
        printed, converted = self.model.shown(name, figure.value), node.domain.kind == "number" and not figure.digits
        row = AuditRow(name, figure.typed, printed, None, None, UNCHECKED, converted, note=figure.note)
        if name in self.excerpts.given:
            value = self.excerpts.given[name]
            return self._judged(row, value, np.array([value]))
        if not node.formula:
            return replace(row, reason=Message("the case does not give this input"))
        # With the steps on its loop held at their printed values, an equation may lose its root or gain another.
        attempts = []
        for released in self.excerpts.releases(name):
            attempts.append(self._attempt(row, released))
            if attempts[-1][0].verdict == AGREES:
                break
        row, self.entries[name] = min(attempts, key=lambda found: (AGREES, DIFFERS, UNCHECKED).index(found[0].verdict))
        return row

    def _attempt(self, row: AuditRow, released: set[str]) -> tuple[AuditRow, Entry]:
        entry = replace(self.entries[row.name], formula=self.nodes[row.name].rule)
        try:
            return self._recomputed(row, entry, self.excerpts.of(row.name, released))
        except CalctraceError as error:
            return replace(row, reason=error.problems[0].cause), entry

    def _recomputed(self, row: AuditRow, entry: Entry, excerpt: Excerpt) -> tuple[AuditRow, Entry]:
        node, machine = self.nodes[row.name], Machine(excerpt.model)
        centre = Row(machine, machine.evaluate(excerpt.values))
        if math.isnan(centre[row.name]):
            if node.when and centre.value(node.when.tree) == 0:
                condition = formula_text(node.when.tree)
                reason = Message("it is computed only when {condition}", condition=condition)
                return replace(row, reason=reason), entry
            raise fault_of(centre) or AssertionError("a step that applies and has no value leaves a fault")
        formula, is_equation = node.rule, node.right is not None
        working = Working(centre, self._with_figures(formula, excerpt), is_equation)
        entry = replace(entry, worked=working.line, lookups=tuple(working.lookups))
        steps = {step.name: step for step in excerpt.steps}
        self.step_allowances |= {name: step.allowance.text for name, step in steps.items() if step.allowance}
        named = _outside_columns(formula).intersection(steps) - {row.name}
        row = replace(row, unprinted=tuple(name for name in working.operands if name in named))
        return self._judged(row, centre[row.name], reachable(excerpt, centre, self.figures, self.allowances)), entry

    def _judged(self, row: AuditRow, value: float, possible: Values) -> AuditRow:
        figure = self.figures[row.name]
        row = replace(row, recomputed=self.model.shown(row.name, value))
        if self.nodes[row.name].domain.kind != "number":
            return replace(row, verdict=AGREES if figure.value in possible else DIFFERS)
        allowance = allowance_for(figure.value, figure.rounding, value, possible)
        agrees = is_within(figure.value, value, allowance)
        return replace(row, allowance=allowance, verdict=AGREES if agrees else DIFFERS)

    def _with_figures(self, node: Expr, excerpt: Excerpt) -> Expr:
        """The formula with each printed operand spelt in the document's digits."""
        if isinstance(node, tree.Call) and _interpolates(node):  # its columns are shown by name
            return replace(node, arguments=(self._with_figures(node.arguments[0], excerpt), *node.arguments[1:]))
        if not isinstance(node, tree.Name):
            return tree.rebuilt(node, lambda child: self._with_figures(child, excerpt))
        figure = self.figures.get(node.name)
        if not (figure and figure.digits and node.name in excerpt.values):
            return node
        number = tree.Number(abs(figure.value), figure.digits)
        return tree.Group(tree.Unary("-", number)) if figure.value < 0 else number


def _interpolates(node: Expr) -> bool:
    return (record := record_of(node)) is not None and record.kind == "interpolation"


def _outside_columns(node: Expr) -> set[str]:
    """The names in a formula, but for those of the columns that `interp` looks in."""
    if isinstance(node, tree.Name):
        return {node.name}
    return set().union(*map(_outside_columns, tree.children(node)[: 1 if _interpolates(node) else None]))


def _bare_entry(node: Node) -> Entry:
    return Entry(
        name=node.name,
        role=node.role,
        origin="formula",
        value=None,
        unit=node.domain.unit,
        about=node.about,
        location=Location("", 0),
        section=node.section,
        cell=node.cell,
        units=node.units,
        remarks=node.remarks,
    )
