"""A formula in our language whose names are still cells, and the condition under which it has a value.

A spec's quantity is a number, a text or a truth, or is absent. A cell may be a number now and "-" or #N/A later. So

    =IF(B2>0, A2/B2, "-")

is the term A2 / B2, when B2 > 0, with the filler "-".
"""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from calctrace.evaluate.solving.arithmetic import FUNCTIONS
from calctrace.functions.numeric import OPERATORS, Values
from calctrace.importing.addresses import Address
from calctrace.notation import tree
from calctrace.notation.parser import parse_formula
from calctrace.notation.tree import Call, Chain, Expr, Group, Name, Number, Series, Unary

Kind = Literal["number", "text", "truth"]
TRUE, FALSE = Number(1.0, "true"), Number(0.0, "false")
# The fillers that are not texts. No cell can hold a NUL.
ERROR, BLANK, SOME_TEXT = "\0error", "\0blank", "\0text"

_OPPOSITES = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


@dataclass(frozen=True)
class CellName(Name):
    address: Address = Address("", 0, 0)
    in_range: bool = field(default=False, compare=False)


@dataclass(frozen=True, slots=True)
class Term:
    tree: Expr
    kind: Kind = "number"
    when: Expr = TRUE
    fillers: frozenset[str] = frozenset()  # what the cell holds where `when` is false
    is_filled: bool = False  # it is a cell that formulas test for a blank, but that has a value

    @property
    def is_void(self) -> bool:
        return self.when == FALSE

    @property
    def needs(self) -> Expr:
        """What must hold for a formula to read it. A bare cell needs nothing: reading an absent one stops the run."""
        return TRUE if isinstance(self.tree, CellName) and self.when == given(self.tree) else self.when


def void(filler: str = ERROR) -> Term:
    return Term(number(0), when=FALSE, fillers=frozenset({filler}))


def combined(formula: Expr, kind: Kind, *operands: Term) -> Term:
    """`formula` is made of the operands' trees. It is an error wherever one of them has no value."""
    when = all_of(operand.needs for operand in operands if operand.when is not TRUE)
    return Term(formula, kind) if when == TRUE else Term(formula, kind, when, frozenset({ERROR}))


def digits(value: float) -> str:
    """The shortest spelling that gives the same float."""
    return repr(value + 0.0).removesuffix(".0").replace("e-0", "e-").replace("e+", "e")


def number(value: float) -> Expr:
    return Unary("-", number(-value)) if value < 0 else Number(float(value), digits(value))


def given(name: Expr) -> Expr:
    return Call("given", (name,))


def call(function: str, *arguments: Expr) -> Expr:
    return Call(function, tuple(map(tree.unbracketed, arguments)))


def comparison(left: Expr, sign: str, right: Expr) -> Expr:
    level = tree.LEVELS[sign] + 1
    return Chain((tree.bracketed(left, level), tree.bracketed(right, level)), (sign,))


def power(base: Expr, exponent: Expr) -> Expr:
    return tree.Power(tree.bracketed(base, tree.ATOM_LEVEL), tree.bracketed(exponent, tree.ATOM_LEVEL))


def negated(condition: Expr) -> Expr:
    condition = tree.unbracketed(condition)
    if condition in (TRUE, FALSE):
        return FALSE if condition == TRUE else TRUE
    if isinstance(condition, Unary) and condition.operator == "not":
        return tree.unbracketed(condition.operand)
    if isinstance(condition, Chain) and len(condition.operators) == 1 and condition.operators[0] in _OPPOSITES:
        return Chain(condition.operands, (_OPPOSITES[condition.operators[0]],))
    return Unary("not", tree.bracketed(condition, tree.ATOM_LEVEL))


def all_of(conditions: Iterable[Expr]) -> Expr:
    return _logical("and", conditions, neutral=TRUE, decisive=FALSE)


def any_of(conditions: Iterable[Expr]) -> Expr:
    return _logical("or", conditions, neutral=FALSE, decisive=TRUE)


def _logical(word: str, conditions: Iterable[Expr], neutral: Expr, decisive: Expr) -> Expr:
    kept = list(dict.fromkeys(part for each in conditions for part in parts_of(each, word) if part != neutral))
    if decisive in kept:
        return decisive
    if len(kept) < 2:
        return kept[0] if kept else neutral
    return Chain(tuple(tree.bracketed(part, tree.NOT_LEVEL) for part in kept), (word,) * (len(kept) - 1))


def parts_of(condition: Expr, word: str) -> tuple[Expr, ...]:
    condition = tree.unbracketed(condition)
    return condition.operands if isinstance(condition, Chain) and condition.operators[0] == word else (condition,)


def choice(condition: Expr, yes: Expr, no: Expr) -> Expr:
    """if(condition, yes, no), as plainly as it can be said."""
    if condition == TRUE or yes == no:
        return yes
    if condition == FALSE:
        return no
    if yes in (TRUE, FALSE):
        return any_of([condition, no]) if yes == TRUE else all_of([negated(condition), no])
    if no in (TRUE, FALSE):
        return any_of([negated(condition), yes]) if no == TRUE else all_of([condition, yes])
    return call("if", condition, yes, no)


def filled(template: str, **operands: Expr) -> Expr:
    """`filled("x * pi / 180", x=angle)`, with the brackets that each operand needs."""

    def put(node: Expr, least: int) -> Expr:
        if isinstance(node, Name):
            return tree.bracketed(tree.unbracketed(operands[node.name]), least)
        if isinstance(node, Chain):
            first, *rest = node.operands
            level = tree.level(node)
            first_level = level + 1 if node.operators[0] in tree.COMPARISONS else level
            return Chain((put(first, first_level), *(put(each, level + 1) for each in rest)), node.operators)
        return tree.rebuilt(node, lambda child: put(child, 0 if isinstance(node, Call | Group) else tree.ATOM_LEVEL))

    return put(_parsed(template), 0)


@functools.cache
def _parsed(template: str) -> Expr:
    return parse_formula(template)


def cells_in(*formulas: Expr) -> Iterator[CellName]:
    return (part for formula in formulas for part in tree.walk(formula) if isinstance(part, CellName))


def multipliers(node: Expr) -> Iterator[Number]:
    """The typed numbers that a product is multiplied by: 2 and 30 of 2 * a * 30 / 180."""
    node = tree.unbracketed(node)
    if isinstance(node, Number):
        yield node
    elif isinstance(node, Unary):
        yield from multipliers(node.operand)
    elif isinstance(node, Chain) and node.operators[0] in ("*", "/"):
        for sign, operand in zip(("*", *node.operators), node.operands, strict=True):
            if sign == "*":
                yield from multipliers(operand)


def constant(formula: Expr) -> float | None:
    """The value of a formula of numbers alone; None for any other, and for one that has no value."""
    if isinstance(formula, Number):
        return formula.value
    if any(isinstance(part, Name | tree.Lookup | tree.String) for part in tree.walk(formula)):
        return None
    with np.errstate(all="ignore"):
        value = float(_value(formula))
    return value if math.isfinite(value) else None


def _value(node: Expr) -> Values:
    operands = [_value(child) for child in tree.children(node)]
    match node:
        case Number():
            return np.float64(node.value)
        case Series():
            return tuple(operands)
        case Unary(operator="-"):
            return np.negative(operands[0])
        case Unary():
            return FUNCTIONS[OPERATORS["not"]](*operands)
        case tree.Power():
            return FUNCTIONS[OPERATORS["^"]](*operands)
        case Call():
            return FUNCTIONS[node.function](*operands)
        case Chain():
            result = operands[0]
            for sign, operand in zip(node.operators, operands[1:], strict=True):
                apply: Callable[..., Values] = _ARITHMETIC.get(sign) or FUNCTIONS[OPERATORS[sign]]
                result = apply(result, operand)
            return result
    return operands[0]
