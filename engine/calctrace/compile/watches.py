"""The pieces of a formula at which it can do what no grid of its values shows: a pole, a spike, a narrow window."""

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

from calctrace.functions import FUNCTIONS, bound_variable, record_of, table_columns, unit_rule
from calctrace.notation import tree
from calctrace.notation.tree import Expr

_SINGULAR_AT_ZERO = ("sqrt", "ln", "lg", "log10")
_MILD_POWER = 16
_SATURATING = ("exp", "sinh", "cosh", "tanh", "atan", "erf", "erfc")  # beyond ±30 these have no shape left


class Watch(NamedTuple):
    """A grid must locate the zeros of `piece` and, within ±`band`, follow it in changes of no more than `step`."""

    piece: Expr
    step: float = 0.0
    band: float = 0.0
    row_of: tuple[tree.Lookup, int] | None = None  # it is this argument of a table, and is counted in rows


def watches(node: Expr, is_costly: bool = False) -> Iterator[Watch]:
    """Those of one operation. Where trials are costly, kinks and jumps are left out."""
    record = record_of(node)
    match node:
        case tree.Chain() if node.operators[0] in "*/":
            yield from (Watch(x) for sign, x in zip(node.operators, node.operands[1:], strict=True) if sign == "/")
        case tree.Chain() if node.operators[0] in ("<", "<=", ">", ">=") and not is_costly:
            yield from (Watch(tree.joined(a, "-", b)) for a, b in zip(node.operands, node.operands[1:], strict=False))
        case tree.Power():
            # A whole power of a sum is a multiple root, and any other power is singular at zero.
            power, is_sum = node.exponent, tree.level(tree.unbracketed(node.base)) == tree.LEVELS["+"]
            if not (isinstance(power, tree.Number) and (is_costly or (power.value % 1 == 0 and not is_sum))):
                yield Watch(node.base)
            yield Watch(node.exponent, 1, 30)
        case tree.Call(function="tan"):
            yield from (Watch(tree.Call("cos", node.arguments)), Watch(node.arguments[0], 1.5, math.inf))
        case tree.Call(function="abs" | "min" | "max") if len(node.arguments) < 3 and not is_costly:
            first, *other = node.arguments
            if not any(isinstance(argument, tree.Series) for argument in node.arguments):
                yield Watch(tree.joined(first, "-", other[0]) if other else first)
        case tree.Call() if node.function in _SINGULAR_AT_ZERO:
            yield Watch(node.arguments[0])
        case tree.Call() if record and record.kind == "plain" and isinstance(record.derivative, tuple):
            band = 30 if node.function in _SATURATING else math.inf  # any other may be a wave
            if len(node.arguments) == 1 and node.function != "abs":
                yield Watch(node.arguments[0], 1.5, band)


def integral_watches(call: tree.Call) -> list[Watch]:
    """The pieces that vary along an integral, and along no integral inside it. None for a call of another kind."""
    if unit_rule(call.function).acts_as != "integral":
        return []
    inner = {bound_variable(part) for part in tree.walk(call.arguments[0])}

    def is_wanted(piece: Expr) -> bool:
        variables = {part.name for part in tree.walk(piece) if isinstance(part, tree.Variable)}
        is_smooth = (record := record_of(tree.unbracketed(piece))) and record.kind == "property"
        return bound_variable(call) in variables and not (variables & inner or is_smooth or table_columns(piece))

    found = (watch for part in tree.walk(call.arguments[0]) for watch in _along_an_integral(part))
    return [watch for watch in dict.fromkeys(found) if is_wanted(watch.piece)]


def _along_an_integral(node: Expr) -> Iterator[Watch]:
    match node:
        case tree.Power(exponent=tree.Number(value=power)) if power <= _MILD_POWER:
            yield from watches(node) if power % 1 else ()  # a polynomial hides nothing from a sum
        case tree.Power():  # a high power is as sharp as exp
            size = tree.Call("ln", (tree.Call("abs", (node.base,)),))
            yield from (Watch(node.base), Watch(tree.joined(node.exponent, "*", size), 1.5, 30))
        case tree.Chain(operators=("==" | "!=",), operands=(left, right)):
            yield Watch(tree.joined(left, "-", right))
        case tree.Lookup():
            yield from (Watch(x, 0.25, math.inf, (node, axis)) for axis, x in enumerate(node.arguments))
        case tree.Call(arguments=(x, tree.Series() as xs, _)) if FUNCTIONS[node.function].kind == "interpolation":
            places = tree.Series(tuple(tree.Number(float(i), str(i)) for i in range(len(xs.items))))
            yield Watch(tree.Call(node.function, (x, xs, places)), 0.25, math.inf)
        case tree.Call(function="min" | "max") if len(node.arguments) > 2:
            pairs = itertools.combinations(node.arguments, 2)
            yield from (watch for pair in pairs for watch in watches(tree.Call("min", pair)))
        case _:
            yield from watches(node)
