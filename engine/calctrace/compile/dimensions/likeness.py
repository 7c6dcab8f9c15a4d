"""Whether two checked formulas compute the same, whatever units they work in on the way."""

import functools
from collections.abc import Sequence
from typing import Any

import numpy as np

from calctrace.compile.dimensions.measure import arbitrary
from calctrace.functions import UnitRule, table_columns, unit_rule
from calctrace.notation import tree
from calctrace.notation.tree import Expr

_ROWS = 4
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}


def alike(one: Expr, other: Expr) -> bool:
    """Both are evaluated at a few arbitrary points, with smooth stand-ins for functions, tables and conditions."""
    with np.errstate(all="ignore"):
        return one == other or bool(np.allclose(_value(one), _value(other), rtol=1e-7, atol=1e-300, equal_nan=True))


@functools.lru_cache(maxsize=256)
def _samples(text: str) -> Any:
    return np.array([arbitrary(f"{row} {text} {row}") for row in range(_ROWS)])


def _value(node: Expr, line: int = 0) -> Any:
    """`line` is the row of a table that its columns stand for."""
    if isinstance(node, tree.Series) and table_columns(node):
        return np.array([_value(node.items[0], own) for own in range(_ROWS)])
    parts = [_value(child, line) for child in tree.children(node)]
    match node:
        case tree.Number():
            return np.full(_ROWS, node.value)
        case tree.Name() | tree.Variable():
            return _samples(node.name)
        case tree.String():
            return _samples(node.text)
        case tree.Unary():
            return -parts[0]
        case tree.Power():
            return _power(*parts)
        case tree.Series():
            return np.array(parts)
        case tree.Lookup():
            return _mixed(f"{node.table} {node.column}" + f" {line}" * (not parts), parts)
        case tree.Call():
            return _call(node.function, unit_rule(node.function), parts)
        case tree.Chain() if node.operators[0] in tree.COMPARISONS:
            return _mixed("compare", _unitless(parts))
        case tree.Chain() if node.operators[0] in _ARITHMETIC:
            for sign, part in zip(node.operators, parts[1:], strict=True):
                parts[0] = _ARITHMETIC[sign](parts[0], part)
        case tree.Chain():
            return _mixed("logic", parts)
    return parts[0]


def _power(base: Any, exponent: Any) -> Any:
    sign = np.where(exponent % 2 == 1, np.sign(base), 1)
    return sign * abs(base) ** np.where(abs(exponent) > 8, 8 + np.arcsinh(exponent) / 100, exponent)


def _mixed(name: str, parts: Sequence[Any]) -> Any:
    """A value that changes with the unit of every part."""
    return sum((_samples(f"{name} {n}") * np.arcsinh(part) for n, part in enumerate(parts)), _samples(name))


def _unitless(parts: Sequence[Any]) -> list[Any]:
    """What is left of values in one unit whatever that unit's size and zero."""
    gaps = [part - parts[0] for part in parts[1:]]
    size = next((abs(gap).max() for gap in gaps if abs(gap).max() > 1e-9 * abs(parts[0]).max()), np.inf)
    return [gap / size for gap in gaps]


def _call(name: str, rule: UnitRule, parts: list[Any]) -> Any:
    if rule.acts_as == "root":
        return _power(parts[0], 0.5)
    if rule.acts_as == "abs":
        return abs(parts[0])
    if rule.acts_as == "rounding":
        step = parts[1] if len(parts) > 1 else 1.0
        return parts[0] + step * np.arcsinh(parts[0] / step)
    slots: dict[str, list[Any]] = {}
    for index, part in enumerate(parts):
        slots.setdefault(rule.takes[min(index, len(rule.takes) - 1)], []).extend(np.atleast_2d(part))
    if rule.acts_as == "sum":
        return sum(slots["$a"])
    if len(rule.gives) > 2 and "$" in rule.gives:
        left, right = (sum(slots[letter]) for letter in (rule.gives[:2], rule.gives[3:]))
        return left * right if "*" in rule.gives else left / right
    chosen = slots.pop(rule.gives, []) if "$" in rule.gives else []
    rest = _mixed(name, [part for slot, own in slots.items() for part in (_unitless(own) if "$" in slot else own)])
    weights = [1 if rule.acts_as == "mean" else _samples(f"{name} {n}") + rest**2 * n for n in range(len(chosen))]
    return sum(w * part for w, part in zip(weights, chosen, strict=True)) / sum(weights) if chosen else rest
