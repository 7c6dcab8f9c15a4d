"""What unit a workbook's formula gives, going by the labels of the cells that it reads.

    =B2*B3/1000     with B2 in kg/s and B3 in kJ/kg, gives kW with the factor 1/1000: that is MW

A workbook converts by its own factors, so these are set against the labels. A coefficient such as 0.023 may hide any
unit, and a cell with no unit in its label may have one. A misfit is certain only where there is neither.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from calctrace.importing import terms
from calctrace.importing.terms import CellName
from calctrace.notation import tree
from calctrace.notation.tree import Call, Chain, Expr
from calctrace.notation.units import (
    ANGLES,
    PURE,
    TURNS,
    Unit,
    parse_unit,
    power_of,
    same_dimension,
    unit_of,
    with_words,
)

_PLAIN = (0.25, 0.5, 2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 32, 64)  # parts of formulas that convert nothing
_OF_TIME = (6, 3.6, 2.4, 8.76, 8.64)  # times a power of ten
_MOST_MEASURED = 20  # cells of a range; a longer one is a column, and its ends stand for it
_GRAVITY = (9.78, 9.83)
_OF_ONE_UNIT = ("sum", "mean", "min", "max", "abs", "mod")
_ROUNDINGS = ("round", "floor", "ceil", "trunc", "round_away")  # not a message
_OF_PURE_NUMBERS = ("exp", "ln", "lg", "sin", "cos", "tan", "coefficient")
_OF_LAST_UNIT = ("at_first", "at_last", "fit", "nth_least")


@dataclass(frozen=True)
class Measure:
    unit: Unit = PURE
    factor: float = 1.0  # the product of the numbers that may be conversions
    is_certain: bool = True
    is_bare: bool = False  # numbers alone, which take the unit of what they are added to

    @property
    def scale(self) -> float:
        return self.unit.scale / self.factor


class Misfit(Exception):
    """Two parts that are added, compared or equated: in other dimensions, or else `ratio` times apart."""

    def __init__(self, first: Measure, second: Measure, is_result: bool = False) -> None:
        self.first, self.second, self.is_result = first, second, is_result
        self.ratio = second.scale / first.scale if same_dimension(first.unit.dimension, second.unit.dimension) else None


class Unfit(Exception):
    """A value with a unit goes where a spec wants a pure number. Workbooks do that freely: ln(p), ROUND(d, 0)."""


class Unmarked(Exception):
    """A cell in degrees goes to a function that takes radians."""

    def __init__(self, cell: CellName) -> None:
        self.cell = cell


def require_fit(first: Measure, second: Measure, is_result: bool = False) -> None:
    if not (same_dimension(first.unit.dimension, second.unit.dimension) and math.isclose(first.scale, second.scale)):
        raise Misfit(first, second, is_result)


def _is_extreme(node: Expr) -> bool:
    return isinstance(node, Call) and node.function in ("min", "max")


def is_power_of_ten(value: float) -> bool:
    return value > 0 and math.isclose(value, 10 ** round(math.log10(value)))


def is_conversion(value: float) -> bool:
    return is_power_of_ten(value) or any(is_power_of_ten(value / it) or is_power_of_ten(value * it) for it in _OF_TIME)


class Measurer:
    def __init__(self, of_cell: Callable[[CellName], Measure], of_table: Callable[[tree.Lookup], Measure]) -> None:
        self._of_cell, self._of_table = of_cell, of_table

    def measure(self, node: Expr) -> Measure:
        node = tree.unbracketed(node)
        if isinstance(node, CellName):
            return self._of_cell(node)
        if isinstance(node, tree.Lookup):
            return self._of_table(node)
        if (value := terms.constant(node) if not isinstance(node, tree.Series) else None) is not None:
            return self._numbers(node, abs(value))
        match node:
            case Chain(operators=("*" | "/", *_)):
                return self._product(node)
            case tree.Series() if len(node.items) > _MOST_MEASURED:
                return self._common((node.items[0], node.items[-1]))
            case Chain(operators=("+" | "-", *_)) | tree.Series() | tree.Unary(operator="-"):
                return self._common(tree.children(node))
            case Chain(operators=(sign, *_)) if sign in tree.COMPARISONS:
                self._common(node.operands)
                return Measure()
            case tree.Power():
                return self._raised(self.measure(node.base), terms.constant(node.exponent))
            case Call():
                return self._call(node)
        for child in tree.children(node):
            self.measure(child)
        return Measure()

    def _numbers(self, node: Expr, value: float) -> Measure:
        if isinstance(node, Chain) and node.operators[0] in "*/":
            return replace(self._product(node), is_bare=True)
        if isinstance(node, Chain):  # such as (2.6 + 0.4): lengths, though they come to a plain 3
            return Measure(is_certain=False, is_bare=True)
        if value in _PLAIN or not value or math.isclose(value, math.pi, rel_tol=1e-3):
            return Measure(is_bare=True)
        if is_conversion(value) and (is_power_of_ten(value) or value > 1):
            return Measure(factor=value, is_bare=True)
        if _GRAVITY[0] < value < _GRAVITY[1]:
            return Measure(parse_unit("m/s2"), is_bare=True)
        return Measure(is_certain=False, is_bare=True)

    def _product(self, node: Chain) -> Measure:
        parts = [
            (self.measure(it), -1 if sign == "/" else 1)
            for it, sign in zip(node.operands, ("*", *node.operators), strict=True)
        ]
        if any(part.unit.offset and _is_extreme(it) for (part, _), it in zip(parts, node.operands, strict=True)):
            raise Unfit  # such as 0.001 * max(t), which depends on the zero of °C
        with_units = [(part, power) for part, power in parts if part.unit.words]
        words = PURE.words
        for part, power in with_units:
            words = with_words(words, part.unit.words, power)
        unit = with_units[0][0].unit if len(with_units) == 1 and with_units[0][1] == 1 else unit_of(words)
        # π or 2π converts an angle or a turn, and is not counted as a factor
        has_angle = any(power_of(part.unit.words, *ANGLES, *TURNS) for part, _ in with_units)
        is_certain = all(part.is_certain for part, _ in parts) and not has_angle
        return Measure(unit, math.prod(part.factor**power for part, power in parts), is_certain)

    def _raised(self, base: Measure, exponent: float | None) -> Measure:
        if exponent is None or abs(exponent) > 9 or not math.isclose(6 * exponent, round(6 * exponent)):
            if any(base.unit.dimension):
                raise Unfit
            return Measure(is_certain=base.is_certain and not base.unit.words)
        return Measure(
            unit_of(with_words(PURE.words, base.unit.words, exponent)), base.factor**exponent, base.is_certain
        )

    def _common(self, nodes: tuple[Expr, ...]) -> Measure:
        parts = [part for part in map(self.measure, nodes) if not part.is_bare]
        certain = [part for part in parts if part.is_certain]
        for part in certain[1:]:
            require_fit(certain[0], part)
        if not parts:
            return Measure(is_certain=False, is_bare=True)
        chosen = certain[0] if certain else next((part for part in parts if part.unit.words), parts[0])
        for part in parts:
            if not same_dimension(chosen.unit.dimension, part.unit.dimension):
                raise Misfit(chosen, part)
        return chosen

    def _call(self, call: Call) -> Measure:
        function, arguments = call.function, call.arguments
        if function == "if":
            self.measure(arguments[0])
            return self._common(arguments[1:])
        if function in _OF_ONE_UNIT:
            return self._common(arguments)
        if function in _ROUNDINGS:
            if (measure := self._common(arguments)).unit.words and self.measure(arguments[-1]).is_bare == (
                len(arguments) > 1
            ):
                raise Unfit
            return measure
        if function in _OF_LAST_UNIT:
            return [self.measure(argument) for argument in arguments][-1]
        if function == "sqrt":
            return self._raised(self.measure(arguments[0]), 0.5)
        operands = list(map(self.measure, arguments))
        if (
            function in ("sin", "cos", "tan")
            and isinstance(arguments[0], CellName)
            and power_of(operands[0].unit.words, "°")
        ):
            raise Unmarked(arguments[0])
        if function in _OF_PURE_NUMBERS and any(any(it.unit.dimension) for it in operands):
            raise Unfit
        return Measure(is_certain=function in ("sin", "cos", "tan", "exp", "ln", "lg", "sign"))
