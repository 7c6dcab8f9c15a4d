"""A trace again, in the digits and units of a report and with each step worked as by hand."""

import functools
import math
from dataclasses import replace

import numpy as np

from calctrace.compile.dimensions.scaling import converted
from calctrace.compile.program import Node
from calctrace.deferred import amended
from calctrace.evaluate.tracing.lines.branches import Branches
from calctrace.evaluate.tracing.lines.fitting import Figure
from calctrace.evaluate.tracing.lines.handwriting import Handwriting
from calctrace.evaluate.tracing.lines.lookups import signed
from calctrace.evaluate.tracing.lines.noise import Noise
from calctrace.evaluate.tracing.lines.pieces import shortened
from calctrace.evaluate.tracing.view import View
from calctrace.notation import tree
from calctrace.notation.numbers import format_number
from calctrace.notation.tree import Converted, Expr
from calctrace.notation.units import Unit, conversion
from calctrace.read.spec import Column
from calctrace.trace import Conversion, Entry, LookupUse, Reason, TableCopy, Value


def shown_entry(view: View, node: Node, entry: Entry) -> Entry:
    """`entry` has its origin, its value and its operands, but no working."""
    name = node.name
    if node.domain.kind == "number":
        computed = view.shown(name, entry.computed) if isinstance(entry.computed, float) else None
        spread = view.shown(name, entry.uncertainty) - view.shown(name, 0.0)
        entry = amended(entry, unit=view.unit(name), computed=computed, uncertainty=spread)
    if isinstance(entry.value, float):
        printed = view.figure(name)
        entry = amended(entry, value=printed.value, figure=printed.text, conversion=_conversion(view, node))
    value = entry.computed if entry.origin == "pinned" else entry.value
    if entry.formula is None or value is None or (entry.origin == "pinned" and node.right):
        return entry
    if (
        isinstance(entry.formula, tree.Name)
        and entry.origin != "pinned"
        and view.unit(entry.formula.name).equals(entry.unit)
    ):
        return amended(entry, taken=entry.formula)  # nothing to work, as for most inputs of used specs
    result, own_view = None, view
    if isinstance(value, float):
        result = Figure(value, view.digits(node.name)) if entry.origin == "pinned" else view.figure(name)
    if (formula := _in_shown_units(view, node, entry)) is None:
        formula, own_view = _result_in(view, node, node.rule, node.domain.unit), view.declared
        entry = entry if entry.as_written else amended(entry, units="as-written")
    working = _Working(own_view, node, formula, result, bool(entry.solved and entry.solved.optimum))
    return amended(
        entry,
        formula=formula,
        passed_on=entry.passed_on and isinstance(formula, tree.Name),
        computed_figure=result.text if result and entry.origin == "pinned" else "",
        taken=working.taken,
        worked=lambda: working.line[0],
        reasons=lambda: working.reasons[0],
        lookups=working.lookups,
    )


class _Working:
    """Written when it is first read: of a long repeat, a report works only a sample item."""

    def __init__(self, view: View, node: Node, formula: Expr, result: Figure | None, is_optimum: bool) -> None:
        self.view, self.node, self.formula, self.result, self.is_optimum = view, node, formula, result, is_optimum

    @functools.cached_property
    @np.errstate(all="ignore")
    def _branches(self) -> Branches:
        return Branches(self.view.row, self.formula)

    def taken(self) -> Expr:
        authored = tree.unbracketed(tree.as_authored(self._branches.general))
        return shortened(authored, self.node.source.text if self.node.source else "")

    @functools.cached_property
    @np.errstate(all="ignore")
    def line(self) -> tuple[Expr | None, list[LookupUse]]:
        if self.is_optimum:
            return None, []
        hand = self._fresh_hand()
        return hand.equation_line() if self.node.right else hand.value_line(self.result), hand.lookups

    @functools.cached_property
    @np.errstate(all="ignore")
    def reasons(self) -> tuple[tuple[Reason, ...], list[LookupUse]]:
        hand = self._fresh_hand()
        return hand.reasons(), hand.lookups

    def lookups(self) -> tuple[LookupUse, ...]:
        return *self.line[1], *(use for use in self.reasons[1] if use not in self.line[1])

    def _fresh_hand(self) -> Handwriting:
        return Handwriting(self.view, self._branches, self.view.digits(self.node.name))


def _conversion(view: View, node: Node) -> Conversion | None:
    typed, unit = view.typed(node.name), view.unit(node.name)
    if typed is None or typed[1].equals(unit) or not (float(typed[0]) or view.row[node.name]):
        return None
    line = converted(tree.unbracketed(signed(typed[0], of=node.name)), typed[1], unit, node.domain.atmosphere)
    worked = Handwriting(view, Branches(view.row, line), view.digits(node.name)).value_line(view.figure(node.name))
    return Conversion(f"{typed[0]} {typed[1].text}", worked, tree.unbracketed(signed(*typed)))


def _in_shown_units(view: View, node: Node, entry: Entry) -> Expr | None:
    """The formula between the quantities as they are shown; None where it holds in the declared units only."""
    if view.declared is view:
        return node.rule
    program = view.model.program
    names = (node.name, *tree.names_in(node.rule))
    changed = [name for name in names if not view.unit(name).equals(program.patterns[name].domain.unit)]
    if not changed:
        return node.rule
    formula: Expr | None = node.rule
    if entry.as_written:
        return None
    if view.is_si and any(
        not view.system_unit(declared := program.patterns[name].domain.unit).equals(declared) for name in names
    ):
        from calctrace.compile.restating import restated  # it loads the unit checker

        formula = restated(program, node, view.system_unit)
    if formula is None:
        return None
    bare = {part.at for part in tree.walk(node.rule) if isinstance(part, tree.Number) and not part.unit}

    def as_typed(part: Expr) -> Expr:
        """A bare number shows the unit that it takes only where the report has another."""
        if isinstance(part, tree.Number) and part.unit and part.at in bare:
            return replace(part, unit=None) if view.system_unit(part.unit).equals(part.unit) else part
        return tree.rebuilt(part, as_typed)

    formula = _result_in(view, node, _with_wishes(view, as_typed(formula)), view.system_unit(node.domain.unit))
    return formula if _holds(view, node, formula) else None


def _holds(view: View, node: Node, formula: Expr) -> bool:
    """A restated formula is shown only if it gives what the step's own gives."""
    row = view.row
    if node.right:
        left, right = map(row.value, tree.children(formula))
        size = max(abs(left), abs(right), Noise(row).size(tree.Series(tree.children(formula))))
        return bool(abs(left - right) <= 1e-5 * size)
    wanted = view.shown(node.name, view.declared.row.value(node.rule))
    slack = 1e-12 * Noise(row).size(formula) if node.domain.kind == "number" else 0
    return math.isclose(row.value(formula), wanted, rel_tol=1e-11 if slack or wanted % 1 else 1e-15, abs_tol=slack)


def _with_wishes(view: View, node: Expr) -> Expr:
    """Each quantity whose unit the case chooses is brought to the one that the formula takes it in."""
    operand = tree.ungrouped(node.operand) if isinstance(node, Converted) else node
    if not (isinstance(operand, tree.Name) and operand.name in view.wished):
        return tree.rebuilt(node, lambda child: _with_wishes(view, child)) if view.wished else node
    domain = view.model.program.nodes[operand.name].domain
    shown, usual = view.unit(operand.name), view.system_unit(domain.unit)
    if not isinstance(node, Converted):
        return converted(operand, shown, usual, domain.atmosphere)
    if _merges(node, shown, usual):
        return converted(operand, shown, node.target)
    return tree.rebuilt(node, lambda child: _with_wishes(view, child))


def _result_in(view: View, node: Node, formula: Expr, unit: Unit) -> Expr:
    """`formula`, which gives a value in `unit`, with its result in the shown one."""
    shown = view.unit(node.name)
    if node.right or node.domain.kind != "number" or shown.equals(unit):
        return formula
    if isinstance(formula, Converted) and _merges(formula, shown, unit):
        return converted(formula.operand, formula.source, shown)
    return converted(formula, unit, shown, node.domain.atmosphere)


def _merges(node: Converted, *units: Unit) -> bool:
    """Whether a further conversion of one and the same piece can be joined with this: none may move a zero."""
    return node.operations == 1 and not any(unit.offset for unit in (node.source, node.target, *units))


def shown_table(view: View, table: TableCopy) -> TableCopy:
    def anew(column: Column) -> Column:
        return replace(column, domain=replace(column.domain, unit=view.system_unit(column.domain.unit)))

    def value(column: Column, declared: Value) -> Value:
        source, target = column.domain.unit, view.system_unit(column.domain.unit)
        if not isinstance(declared, float) or target.equals(source):
            return declared
        factor, shift = conversion(source, target, column.domain.atmosphere)
        return float(format_number(declared * factor + shift, max(view.style.digits + 2, 6)))

    columns = table.values * len(table.cells[0])
    return replace(
        table,
        arguments=tuple(map(anew, table.arguments)),
        values=tuple(map(anew, table.values)),
        axes=tuple(
            tuple(value(column, x) for x in axis) for column, axis in zip(table.arguments, table.axes, strict=True)
        ),
        cells=tuple(tuple(map(value, columns, cells)) for cells in table.cells),
    )
