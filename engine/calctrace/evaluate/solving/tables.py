"""Look-ups in tables, over scalars and arrays."""

import numpy as np

from calctrace.compile.table_data import TableData
from calctrace.functions.numeric import END_SLACK, NAN, Values
from calctrace.notation.tree import Lookup


class TableReader:
    """One look-up function of one table."""

    def __init__(self, data: TableData, lookup: Lookup) -> None:
        self.table = table = data.table
        value = next(column for column in (*table.values, *table.arguments) if column.name == lookup.column)
        self.takes, self.gives = ((value,), table.arguments[0]) if lookup.inverse else (table.arguments, value)
        self.axes = [np.array(axis) for axis in data.axes]
        self.cells = np.array(data.cells if len(data.axes) == 2 else data.column(lookup.column))
        if lookup.inverse:
            order = np.argsort(self.cells)
            self.axes, self.cells = [self.cells[order]], self.axes[0][order]
        self._is_ordered = len(self.axes) == 1 and table.between != "exact" and self.takes[0].domain.kind == "number"
        is_line = self._is_ordered and table.between == "linear"
        self._is_plain = is_line and table.outside != "extend" and bool(np.isfinite(self.cells).all())
        self._on_rows = dict(zip(self.axes[0].tolist(), self.cells, strict=True)) if len(self.axes) == 1 else {}

    def __call__(self, *arguments: Values) -> Values:
        """With no arguments, the whole column."""
        if not arguments:
            return self.cells
        x = arguments[0]
        if isinstance(x, float):
            if (found := self._for_one_row(x)) is not None:
                return found
        elif self._is_plain and np.ndim(x):
            known = self.axes[0]  # the usual case over many rows is four times as fast by np.interp
            if x.size and x.min() >= known[0] and x.max() <= known[-1]:
                return np.interp(x, known, self.cells)
        (row, down), *second = (self._locate(axis, x) for axis, x in enumerate(arguments))
        below = np.minimum(row + 1, len(self.cells) - 1)
        if not second:
            return _blend(self.cells[row], self.cells[below], down)
        column, across = second[0]
        beside = np.minimum(column + 1, self.cells.shape[1] - 1)
        upper, lower = (_blend(self.cells[r, column], self.cells[r, beside], across) for r in (row, below))
        return _blend(upper, lower, down)

    def _for_one_row(self, x: float) -> Values:
        """The usual cases of a single run, without the cost of arrays; None for the others."""
        known, cells = self.axes[0], self.cells
        if x in self._on_rows:
            return self._on_rows[x]
        if not (self._is_ordered and known[0] < x < known[-1]):
            return None
        row = int(known.searchsorted(x, side="right")) - 1
        if self.table.between == "previous":
            return cells[row]
        return cells[row] + (cells[row + 1] - cells[row]) * ((x - known[row]) / (known[row + 1] - known[row]))

    def is_outside(self, axis: int, x: Values) -> Values:
        known = self.axes[axis]
        if self.takes[axis].domain.kind == "text":
            return ~np.isin(x, known)
        if self.table.between == "exact":
            return ~self._matches(axis, x).any(axis=-1)
        slack = END_SLACK * max(abs(known[0]), abs(known[-1]))
        return (x < known[0] - slack) | ((x > known[-1] + slack) & (self.table.between == "linear"))

    def row_of(self, axis: int, x: Values) -> Values:
        """The number of the row at `x`, with a fraction between two."""
        known = self.axes[axis]
        return np.interp(x, known, np.arange(len(known))) if self.takes[axis].domain.kind == "number" else NAN

    def neighbours(self, x: float) -> list[tuple[float, float]]:
        """The rows of a one-argument table that a value is interpolated between; none where it is on a row."""
        row, weight = self._locate(0, np.float64(x))
        return [] if weight in (0, 1) else [(self.axes[0][i], self.cells[i]) for i in (row, row + 1)]

    def _matches(self, axis: int, x: Values) -> Values:
        """For each row, whether `x` is its key. A number may be off by rounding, as after a change of unit."""
        known, sought = self.axes[axis], np.asarray(x)[..., None]
        return (
            sought == known if self.takes[axis].domain.kind == "text" else abs(sought - known) <= END_SLACK * abs(known)
        )

    def _locate(self, axis: int, x: Values) -> tuple[Values, Values]:
        """The row at or before `x`, and how far `x` is towards the next; NaN where the table has no answer."""
        known = self.axes[axis]
        if self.takes[axis].domain.kind == "text" or self.table.between == "exact":
            matches = self._matches(axis, x)
            return matches.argmax(axis=-1), np.where(matches.any(axis=-1), 0.0, NAN)
        if self.table.between == "previous" or len(known) == 1:
            index, weight = np.maximum(np.searchsorted(known, x, side="right") - 1, 0), 0 * x
        else:
            index = np.clip(np.searchsorted(known, x, side="right") - 1, 0, len(known) - 2)
            weight = (x - known[index]) / (known[index + 1] - known[index]) + 0 * x
        if self.table.outside != "extend":
            weight = np.clip(weight, 0, 1)
        return index, np.where(self.is_outside(axis, x), NAN, weight) if self.table.outside == "refuse" else weight


def _blend(left: Values, right: Values, weight: Values) -> Values:
    """An empty neighbour spoils only the values that lie between it and its row."""
    return np.where(weight == 0, left, np.where(weight == 1, right, left + (right - left) * weight))[()]
