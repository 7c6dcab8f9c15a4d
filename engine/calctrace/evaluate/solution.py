"""What a solver is given, and what it returns for each row."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from calctrace.evaluate.arithmetic import Values

# (trial values of the unknowns, the row that each trial belongs to) -> (left sides, right sides).
# The trials and the sides have a line for each unknown.
Sides = Callable[[Values, Values], tuple[Values, Values]]


class Status(IntEnum):
    SOLVED = 0
    UNDEFINED = 1  # the equation has no value anywhere that was tried
    NO_ROOT = 2
    SEVERAL = 3
    JUMP = 4
    DIVERGED = 5


@dataclass
class Solution:
    x: Values  # unknowns by rows: the answer, or the last trial
    status: Values
    iterations: Values
    residual: Values  # unknowns by rows
    roots: Values
    ends: Values  # the residual at both ends of a bracket that holds no root

    @classmethod
    def blank(cls, start: Values) -> "Solution":
        rows = start.shape[1]
        status, residual = np.full(rows, Status.UNDEFINED), np.full(start.shape, np.nan)
        return cls(
            start.copy(),
            status,
            np.zeros(rows, int),
            residual,
            np.ones(rows, int),
            np.full((2, rows), np.nan),
        )
