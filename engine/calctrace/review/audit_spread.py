"""How far a recomputed row can move while its operands stay within their digits and allowances."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from calctrace.compile.program import Code, Node, Stretch, lookup_key
from calctrace.evaluate.solving.arithmetic import Values
from calctrace.evaluate.solving.machine import Machine, Outcome
from calctrace.evaluate.solving.row import Row
from calctrace.functions import FUNCTIONS, record_of
from calctrace.notation import tree
from calctrace.notation.tree import Call, Expr, Lookup
from calctrace.notation.units import PURE, parse_unit
from calctrace.notation.values import Domain
from calctrace.review.allowance import spread
from calctrace.review.audit_excerpt import Excerpt, as_input
from calctrace.review.audit_figures import Allowances, Figure, magnitude, step_allowance


def reachable(excerpt: Excerpt, centre: Row, figures: Mapping[str, Figure], allowances: Allowances) -> Values:
    """The row's value with each operand at either end of its range, and with all of them pulling one way."""
    errors = _LookupErrors(centre, allowances)
    loose = errors.added_to(excerpt)
    values = excerpt.values | dict.fromkeys(errors.sizes, 0.0)
    sizes = {name: figures[name].rounding for name in excerpt.values if name in figures} | errors.sizes
    sizes |= {node.name: step_allowance(node, float(centre[node.name])) for node in excerpt.steps}
    names, middle = [name for name, size in sizes.items() if size > 0], centre[excerpt.row]
    if not names:
        return np.array([middle])
    machine = _TreeMachine(loose.model)

    def moved(part: list[str], signs: Values) -> Values:
        shifts = {name: sizes[name] * line for name, line in zip(part, signs, strict=True)}
        inputs = {name: value + shifts.pop(name, 0) for name, value in values.items()}
        return machine.evaluate(inputs, nudges=shifts).column(excerpt.row)

    return spread(middle, names, moved)


class _LookupErrors:
    """Adds an error term to each look-up. One state read twice has one error, so it cancels in a difference."""

    def __init__(self, centre: Row, allowances: Allowances) -> None:
        self.centre, self.allowances = centre, allowances
        self.sizes: dict[str, float] = {}

    def added_to(self, excerpt: Excerpt) -> Excerpt:
        changed: dict[str, Node] = {}
        for node in excerpt.steps:
            if node.allowance is None and (loose := self._node(node)) != node:
                changed[node.name] = loose
                term = replace(as_input(node), domain=Domain())
                changed |= {name: replace(term, name=name) for name in loose.reads if name in self.sizes}
        return excerpt.with_nodes(changed) if changed else excerpt

    def _node(self, node: Node) -> Node:
        formula, right = (code and self._code(code) for code in (node.formula, node.right))
        terms = [name for code in (formula, right) if code for name in code.operands if name in self.sizes]
        return replace(node, formula=formula, right=right, reads=(*node.reads, *terms))

    def _code(self, code: Code) -> Code:
        loose = self._tree(code.tree)
        terms = [name for name in tree.names_in(loose) if name in self.sizes]
        return Code(loose, "", (*code.operands, *terms), ()) if terms else code

    def _tree(self, node: Expr) -> Expr:
        loose = tree.rebuilt(node, self._tree)
        if not isinstance(node, Call | Lookup) or not (size := self._size(node)) > 0:
            return loose
        source = lookup_key(node) if isinstance(node, Lookup) else node.function
        name = f"error of {source}{[self._state(argument) for argument in node.arguments]}"  # not a message
        self.sizes[name] = size
        return tree.Group(tree.joined(loose, "+", tree.Name(name)))

    def _state(self, argument: Expr) -> object:
        """Its value or, where it has many along an integral, the formula itself."""
        value = self.centre.value(argument)
        return argument if np.isnan(value).any() else value

    def _size(self, node: Call | Lookup) -> float:
        """NaN for what is no look-up of a number, or has no value."""
        centre, fraction = self.centre, self.allowances.tables
        if isinstance(node, Lookup):
            reader = centre.machine.readers.get(lookup_key(node))
            if reader is None or reader.gives.domain.kind != "number":
                return math.nan
            unit = reader.gives.domain.unit
        elif (record := FUNCTIONS[node.function]).kind == "property":
            unit, fraction = parse_unit(record.units.gives), self.allowances.steam
            if record.is_share:  # a quality near 0 is no better known than one near 1
                return fraction
        elif record.binds:  # the look-ups inside take many values, so their error goes to the whole
            inner = list(tree.walk(node.arguments[0]))
            fluids = any(record.kind == "property" for record in map(record_of, inner) if record)
            tables = any(isinstance(part, Lookup) for part in inner)
            unit, fraction = PURE, self.allowances.steam * fluids + self.allowances.tables * tables
        elif record.kind == "interpolation":
            item = tree.unbracketed(tree.children(node.arguments[2])[0])
            unit = centre.model.program.nodes[item.name].domain.unit if isinstance(item, tree.Name) else PURE
        else:
            return math.nan
        return fraction * magnitude(float(centre.value(node)), unit)


class _TreeMachine(Machine):
    """Also runs formulas that have a tree but no generated code."""

    def _call(self, code: Code, frame: Any, stretch: Stretch | None = None, name: str = "") -> Values:
        if code.function:
            return super()._call(code, frame, stretch, name)
        return Row(self, Outcome(1, frame.values)).trying(frame.values).value(code.tree)
