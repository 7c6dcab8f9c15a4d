"""A formula with its numbers put in, so that a calculator gives the printed result."""

import math
from dataclasses import replace

import numpy as np

from calctrace.compile.program import lookup_key
from calctrace.evaluate.row import Row
from calctrace.notation import tree
from calctrace.notation.functions import WATER
from calctrace.notation.numbers import DIGITS, format_number
from calctrace.notation.tree import Call, Chain, Expr, Group, Lookup, Number
from calctrace.notation.units import parse_unit
from calctrace.notation.values import Typed
from calctrace.trace import LookupUse, Value

_ALL_DIGITS = 17
_LOOKING_UP = (*WATER, "interp", "at_max", "at_min")


def literal(value: Value, digits: int) -> Expr:
    if value is None:
        return tree.Skipped()
    if isinstance(value, bool):
        return Number(float(value), str(value).lower())
    if isinstance(value, str):
        return tree.String(value)
    text = format_number(abs(value), digits)
    number = Number(float(text), text)
    return Group(tree.Unary("-", number)) if value < 0 else number


def conversion_line(typed: Typed) -> Expr:
    line = tree.unbracketed(literal(typed.number, 15))
    if typed.factor != 1:
        line = tree.joined(line, "*", literal(typed.factor, 10))
    if typed.shift:
        line = tree.joined(line, "+" if typed.shift > 0 else "-", literal(abs(typed.shift), 10))
    return line


class Working:
    """The worked line of one formula, the look-ups in it, and the names that it really uses."""

    def __init__(self, row: Row, formula: Expr, is_equation: bool = False) -> None:
        self.row = row
        self.lookups: list[LookupUse] = []
        self.operands: dict[str, None] = {}
        self.outside: list[Lookup] = []  # look-ups past the end of their table
        self._found: dict[int, Value] = {}
        self._survey(formula)
        target = format_number(row.value(formula))
        for digits in range(DIGITS, _ALL_DIGITS + 1):  # more digits only where fewer would change the result
            self.line = self._with_numbers(formula, digits)
            if is_equation or format_number(row.value(self.line)) == target:
                break

    def _survey(self, node: Expr) -> None:
        for child, taken in zip(tree.children(node), self.row.taken(node), strict=True):
            if taken:
                self._survey(child)
        if isinstance(node, tree.Name):
            self.operands[node.name] = None
        elif isinstance(node, Lookup) or (isinstance(node, Call) and node.function in _LOOKING_UP):
            use = self._use(node)
            self._found[id(node)] = use.value
            self.lookups += [use] if use.value is not None and use not in self.lookups else []

    def _with_numbers(self, node: Expr, digits: int) -> Expr:
        if isinstance(node, tree.Name):
            return literal(self.row.model.shown(node.name, self.row[node.name]), digits)
        if id(node) in self._found:
            return literal(self._found[id(node)], digits)
        if isinstance(node, Number):
            return Number(node.value, node.text, converts=node.converts)
        if isinstance(node, Call) and node.function == "given":
            return literal(bool(self.row.value(node)), digits)
        taken = iter(self.row.taken(node))
        result = tree.rebuilt(node, lambda child: self._with_numbers(child, digits) if next(taken) else tree.Skipped())
        if isinstance(result, Group) and isinstance(result.inner, Group):
            return result.inner
        return tree.rebuilt(result, tree.unbracketed) if isinstance(result, Call | tree.Series) else result

    def _use(self, node: Call | Lookup) -> LookupUse:
        row = self.row
        arguments, value = [row.value(argument) for argument in node.arguments], float(row.value(node))
        if math.isnan(value):
            return LookupUse(node, None, None, None)
        if isinstance(node, Call) and node.function == "interp":
            x, xs, ys = arguments
            index = int(np.clip(np.sum(np.sign(xs[-1] - xs[0]) * (x - np.array(xs)) >= 0) - 1, 0, len(xs) - 2))
            pairs = [] if x in xs else [(xs[i], ys[i]) for i in (index, index + 1)]
            call = Call("interp", (_argument(float(x), ""), *node.arguments[1:]))
            return LookupUse(call, value, None, self._interpolation(x, pairs, value))
        if isinstance(node, Call) and node.function not in WATER:
            chosen = (np.argmax if node.function == "at_max" else np.argmin)(arguments[0])
            call = Call(node.function, tuple(tree.children(column)[chosen] for column in node.arguments))
            return LookupUse(call, row.model.texts.get(value, value), None, None)
        if isinstance(node, Call):
            takes, gives = WATER[node.function]
            call = Call(node.function, tuple(map(_argument, map(float, arguments), takes)))
            return LookupUse(call, value, parse_unit(gives), None)
        reader, texts = row.machine.readers[lookup_key(node)], row.model.texts
        shown = tuple(
            _argument(texts[x] if column.domain.kind == "text" else float(x), column.domain.unit.text)
            for x, column in zip(arguments, reader.takes, strict=True)
        )
        if any(reader.is_outside(axis, x) for axis, x in enumerate(arguments)):
            self.outside.append(replace(node, arguments=shown))
        pairs = reader.neighbours(arguments[0]) if len(arguments) == 1 else []
        result = texts[value] if reader.gives.domain.kind == "text" else value
        worked = self._interpolation(arguments[0], pairs, value)
        return LookupUse(replace(node, arguments=shown), result, reader.gives.domain.unit, worked)

    def _interpolation(self, x: float, pairs: list[tuple[float, float]], value: float) -> Expr | None:
        line = None
        for digits in range(DIGITS, _ALL_DIGITS + 1) if pairs else ():
            at, x0, y0, x1, y1 = (literal(float(number), digits) for number in (x, *pairs[0], *pairs[1]))
            rise, part, span = (Group(tree.joined(a, "-", b)) for a, b in ((y1, y0), (at, x0), (x1, x0)))
            line = tree.joined(y0, "+", Chain((rise, part, span), ("*", "/")))
            if format_number(self.row.value(line)) == format_number(value):
                break
        return line


def _argument(value: float | str, unit: str) -> Expr:
    node = tree.unbracketed(literal(value, DIGITS + 1))

    def with_unit(part: Expr) -> Expr:
        return replace(part, unit=parse_unit(unit)) if isinstance(part, Number) else tree.rebuilt(part, with_unit)

    return with_unit(node) if unit else node
