"""Tells a result that is zero on paper, such as 0.3 - 3 * 0.1, from one that is merely small."""

import functools
import sys
from collections.abc import Callable, Sequence

import numpy as np

from calctrace.compile.program import Node, Stretch
from calctrace.evaluate.solving.row import Row
from calctrace.functions import FUNCTIONS, acts_as
from calctrace.functions.numeric import Values
from calctrace.notation import tree
from calctrace.notation.tree import Expr

_NOISE = 2 * sys.float_info.epsilon
_STEPS_BACK = 4
_NEAR_ZERO = 1e-3  # below this, the sine or the logarithm of a number has the error of that number
_LARGEST_EXACT = 2**53  # whole number


class Noise:
    """Follows the rounding of floats through a formula, to first order, and through the steps before it."""

    def __init__(self, row: Row) -> None:
        self.row = row
        self._known: list[dict[str, float]] = [{} for _ in range(_STEPS_BACK + 1)]  # by the steps that are left
        self._across: dict[str, Row] = {}

    def is_nil(self, name: str) -> bool:
        """Noise of 1 or more would take terms that floats cannot hold to a whole unit, so it is not sought."""
        value = abs(float(self.row[name]))
        return 0 < value < 1 and value <= _NOISE * self._of_quantity(name, _STEPS_BACK)

    def size(self, node: Expr) -> float:
        """How far the value moves when each number in it that is not whole moves by its own size."""
        return float(_size(self.row, node, lambda name: _inexact(abs(self.row[name]))))

    def _of_quantity(self, name: str, steps: int) -> float:
        known = self._known[steps]
        if name not in known:
            node = self.row.model.program.patterns[name]
            with np.errstate(all="ignore"):
                if node.stretch:
                    known |= zip(node.names, self._of_stretch(node, node.stretch, steps).tolist(), strict=True)
                else:
                    known[name] = float(self._of_one(node, steps))
        return known[name]

    def _of_one(self, node: Node, steps: int) -> Values:
        if not (steps and node.formula) or node.right or node.name in self._given:
            return _inexact(abs(self.row[node.name]))
        return _size(self.row, node.rule, lambda name: self._of_quantity(name, steps - 1))

    def _of_stretch(self, pattern: Node, stretch: Stretch, steps: int) -> Values:
        """The same for all its items at once."""

        @functools.cache
        def of_items(read: str) -> Values:
            names, known = stretch.counterparts.get(read, (read,)), self._known[steps - 1]
            return np.array([known[name] if name in known else self._of_quantity(name, steps - 1) for name in names])

        as_given = _inexact(abs(self.row.of_all(stretch.names)))
        if not (steps and pattern.formula):
            return as_given
        if pattern.name not in self._across:
            self._across[pattern.name] = self.row.across(stretch)
        computed = _size(self._across[pattern.name], pattern.rule, of_items)
        return np.where([name in self._given for name in stretch.names], as_given, computed)

    @functools.cached_property
    def _given(self) -> set[str]:
        return {*self.row.model.pins, *self.row.model.inputs}


def _size(row: Row, formula: Expr, of_name: Callable[[str], Values]) -> Values:
    def magnitude(node: Expr) -> Values:
        value = row.value(node)
        return 0.0 if isinstance(value, tuple) else _either(value == value, lambda: abs(value), lambda: 0.0)

    def scaled(node: Expr, factors: Sequence[Expr]) -> Values:
        """A product is as uncertain, for its size, as the worst of its factors."""
        shares = (_either(magnitude(x) != 0, lambda x=x: size(x) / magnitude(x), lambda: 0.0) for x in factors)
        return magnitude(node) * functools.reduce(np.fmax, shares, 1.0)

    def size(node: Expr) -> Values:
        def rounding() -> Values:
            return _inexact(magnitude(node))

        match node:
            case tree.Name():
                return of_name(node.name)
            case tree.Group() | tree.Unary() | tree.Series():
                return sum(map(size, tree.children(node)))
            case tree.Chain() if node.operators[0] in "+-":
                return sum(map(size, node.operands))
            case tree.Chain() if node.operators[0] in "*/":
                signs = ("*", *node.operators)
                return scaled(node, [x for sign, x in zip(signs, node.operands, strict=True) if sign == "*"])
            case tree.Power():
                return _either(row.value(node.exponent) > 0, lambda: scaled(node, [node.base]), rounding)
            case tree.Call() if acts_as(node) == "root":
                return scaled(node, node.arguments[:1])
            case tree.Call(function="if"):
                condition, yes, no = node.arguments
                return _either(row.value(condition) != 0, lambda: size(yes), lambda: size(no))
            case tree.Call() if FUNCTIONS[node.function].cancels or acts_as(node) == "abs":
                return _either(magnitude(node) < _NEAR_ZERO, lambda: size(node.arguments[0]), rounding)
            case tree.Call() if FUNCTIONS[node.function].derivative == "linear":
                return sum(map(size, node.arguments))
        return rounding()

    return size(formula)


def _either(condition: Values, yes: Callable[..., Values], no: Callable[[], Values]) -> Values:
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes(), no())
    return yes() if condition else no()


def _inexact(size: Values) -> Values:
    return _either((size % 1 == 0) & (size <= _LARGEST_EXACT), lambda: 0.0, lambda: size)
