"""What evaluators work on: scalars and arrays alike.

NaN marks a value that is undefined or absent. No operation hides a NaN or an infinity, except in a
branch that `if`, `and` or `or` does not take.
"""

import contextlib
import functools
import math
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import Any, NamedTuple

import numpy as np

from calctrace.translation import Message

Values = Any  # a NumPy float, or a one-dimensional array of them with an entry for each row
Evaluator = Callable[..., Values]
NAN = np.float64("nan")
END_SLACK = 1e-12  # relative: a value that is at a table's end but for rounding counts as inside
_KEEPS_INFINITIES = ContextVar("keeps_infinities", default=False)

# The run-time function behind each operator that plain arithmetic does not cover.
OPERATORS = {
    "^": "power",
    "and": "both",
    "or": "either",
    "not": "negation",
    "if": "choose",
    "<": "less",
    "<=": "at_most",
    ">": "greater",
    ">=": "at_least",
    "==": "equal",
    "!=": "unequal",
}


class Body(NamedTuple):
    """A formula in a bound variable, as `integral` gets it: call it with the variable's value in each row."""

    function: Evaluator  # of the variable, then the operands
    operands: tuple[Values, ...]
    remarks: tuple[Message, ...] = ()  # for the report: the formulations of the fluids in it
    # Takes what `function` takes, and gives (values, step, band) for each piece that may hide a spike or a window.
    watched: Callable[..., tuple[tuple[Values, float, float], ...]] = lambda *_: ()

    def __call__(self, x: Values) -> Values:
        return self.function(x, *self.operands)

    def of_rows(self, rows: Values) -> "Body":
        return self._replace(operands=tuple(x[rows] if np.size(x) > 1 else x for x in self.operands))

    def size(self, *others: Values) -> int:
        """The number of rows; 1 if all are scalars."""
        return int(np.broadcast_shapes(1, *map(np.shape, (*self.operands, *others)))[0])


def finite(x: Values) -> Values:
    return x if _KEEPS_INFINITIES.get() else x + 0 * x


@contextlib.contextmanager
def keeping_infinities() -> Iterator[None]:
    """Within this, 1 / exp(1000) is 0. It is for the points of an integral that have no value otherwise."""
    token = _KEEPS_INFINITIES.set(True)
    try:
        yield
    finally:
        _KEEPS_INFINITIES.reset(token)


def strict(function: Evaluator) -> Evaluator:
    return lambda x: function(x) + 0 * x


def strict_pair(function: Evaluator) -> Evaluator:
    return lambda a, b: function(a, b) + (0 * a + 0 * b)


def choose(condition: Values, yes: Values, no: Values) -> Values:
    if isinstance(condition, float) or not np.ndim(condition):
        return yes if condition == 1 else no if condition == 0 else NAN
    if condition.size and (lowest := condition.min()) == condition.max():  # as a rule, all rows go one way
        taken = yes if lowest == 1 else no
        return taken if np.shape(taken) == condition.shape else taken + 0 * condition
    return np.where(condition == 1, yes, no) + 0 * condition


def row_by_row(scalar: Callable[..., float], *arguments: Values) -> Values:
    """A function of finite floats, over scalars or arrays."""

    def one(*row: float) -> float:
        return scalar(*map(float, row)) if all(map(math.isfinite, row)) else math.nan

    if not any(map(np.ndim, arguments)):
        return np.float64(one(*arguments))
    return np.array([one(*row) for row in zip(*np.broadcast_arrays(*arguments), strict=True)])


def flat(arguments: tuple[Values, ...]) -> list[Values]:
    """Values and columns as one list of values."""
    return [item for argument in arguments for item in (argument if isinstance(argument, tuple) else (argument,))]


def over(pair: Evaluator) -> Evaluator:
    return lambda *arguments: functools.reduce(pair, flat(arguments))


def stacked(*columns: tuple[Values, ...]) -> list[Values]:
    """Each column as an array of items by rows."""
    grid = np.array(np.broadcast_arrays(*(np.atleast_1d(item) for column in columns for item in column)))
    return np.split(grid, np.cumsum([len(column) for column in columns])[:-1])


def like(result: Values, *arguments: Values) -> Values:
    """An array of rows, or its one entry if every argument is a scalar."""
    return result if any(np.ndim(item) for item in flat(arguments)) else result[0]


both = over(lambda a, b: choose(a, b, np.float64(0)))
either = over(lambda a, b: choose(a, np.float64(1), b))
