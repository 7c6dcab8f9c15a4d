"""What generated code calls: the language's operators and functions, over scalars and arrays alike."""

import functools
import math
import operator
from collections.abc import Mapping

import numpy as np

from calctrace import functions
from calctrace.evaluate.solving.tables import TableReader
from calctrace.functions.numeric import NAN, Body, Values, both, choose, either, finite, strict_pair
from calctrace.functions.numeric import Evaluator as Function

__all__ = ["FUNCTIONS", "NAN", "Function", "Values", "choose", "evaluators", "finite"]

_ROUNDING = 2e-15
_TRUE, _FALSE = np.float64(1), np.float64(0)


def _choose_later(condition: Values, yes: Function, no: Function) -> Values:
    """For branches that are costly: one that no row takes is not computed."""
    if isinstance(condition, float):
        return yes() if condition == 1 else no() if condition == 0 else NAN
    return choose(condition, yes() if np.any(condition == 1) else NAN, no() if np.any(condition == 0) else NAN)


def _down_table(item: Function, *readers: Function) -> tuple[Values, ...]:
    """A formula of a table's columns, for each of its rows."""
    return tuple(map(item, *(np.atleast_1d(reader()) for reader in readers)))


def _comparison(compare: Function) -> Function:
    """Values that differ by rounding alone count as equal, so 0.1 + 0.2 <= 0.3 holds, as on paper."""

    def compared(a: Values, b: Values) -> Values:
        gap = a - b
        if isinstance(gap, float) and math.isfinite(gap):  # one row, without the cost of NumPy's functions
            return _TRUE if compare(gap if abs(gap) > _ROUNDING * abs(a) else 0, 0) else _FALSE
        if isinstance(gap, np.ndarray) and gap.size:  # as a rule, all rows are well on one side
            slack, low, high = _ROUNDING * max(-np.min(a), np.max(a)), gap.min(), gap.max()
            if (low > slack or high < -slack) and np.isfinite(high - low):
                return np.full(gap.shape, float(compare(low, 0)))
        return compare(gap * (abs(gap) > _ROUNDING * abs(a)), 0) + 0 * gap

    return compared


_OPERATIONS: dict[str, Function] = {
    "power": strict_pair(np.power),
    "finite": finite,
    "less": _comparison(operator.lt),
    "at_most": _comparison(operator.le),
    "greater": _comparison(operator.gt),
    "at_least": _comparison(operator.ge),
    "equal": _comparison(operator.eq),
    "unequal": _comparison(operator.ne),
    "negation": lambda x: 1 - x,
    "both": both,
    "either": either,
    "choose": choose,
    "choose_later": _choose_later,
    "body": lambda function, watched, *operands: Body(function, operands, watched=watched),
    "row_of": lambda reader, axis, x: reader.row_of(int(axis), x) if isinstance(reader, TableReader) else NAN,
    "down_table": _down_table,
}


@functools.cache
def evaluators(many: bool = False) -> Mapping[str, Function]:
    """`many` takes the ways that are quickest over many rows, though slow to load."""
    found = {name: (many and record.evaluate_many) or record.evaluate for name, record in functions.FUNCTIONS.items()}
    return _OPERATIONS | {name: evaluate for name, evaluate in found.items() if evaluate}


FUNCTIONS = evaluators()
