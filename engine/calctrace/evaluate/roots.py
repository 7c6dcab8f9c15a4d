"""The root of one equation within a bracket, for each row on its own."""

from collections.abc import Callable

import numpy as np

from calctrace.evaluate.arithmetic import Values, finite
from calctrace.evaluate.solution import Sides, Solution, Status
from calctrace.read.spec import Search

_Residual = Callable[[Values, Values], Values]
_SCAN_BATCH = 50_000
_ZOOMS = 3


def solve_bracketed(sides: Sides, low: Values, high: Values, rows: Values, search: Search) -> Solution:
    """`low` and `high` have an entry for every row; only `rows` are solved."""
    solution = Solution.blank(((low + high) / 2)[None])
    low, high = np.minimum(low, high), np.maximum(low, high)

    def residual(x: Values, at: Values) -> Values:
        left, right = sides(x[None], at)
        return finite(left[0] - right[0])

    rows = rows[np.isfinite(low[rows] + high[rows])]
    if rows.size and not search.root:
        rows = _refine(sides, residual, solution, rows, low[rows], high[rows], search)
    if rows.size:
        a, b, count, values = _scan(residual, rows, low[rows], high[rows], search, _ZOOMS)
        defined = np.isfinite(values).any(axis=0)
        solution.roots[rows], solution.ends[:, rows] = count, values[[0, -1]]
        solution.status[rows] = np.select([~defined, count > 1], [Status.UNDEFINED, Status.SEVERAL], Status.NO_ROOT)
        found = (count == 1) | ((count > 1) & bool(search.root))
        if found.any():
            _refine(sides, residual, solution, rows[found], a[found], b[found], search)
    return solution


def _refine(
    sides: Sides, residual: _Residual, solution: Solution, rows: Values, a: Values, b: Values, search: Search
) -> Values:
    """Close in on a change of sign between `a` and `b`. Returns the rows that have none."""
    from scipy.optimize.elementwise import find_root

    def flat(x: Values, at: Values) -> Values:
        return residual(np.ravel(x), np.ravel(at).astype(int)).reshape(np.shape(x))

    found = find_root(flat, (a, b), args=(rows,), tolerances={"xrtol": 1e-13}, maxiter=200)
    closed = np.isin(found.status, (0, -2)) & np.isfinite(found.f_bracket[0] + found.f_bracket[1])
    done, x, width = rows[closed], found.x[closed], (b - a)[closed]
    if done.size:
        (left,), (right,) = sides(x[None], done)
        gap = abs(left - right)
        is_root = gap <= search.tolerance * np.maximum(abs(left), abs(right))
        if not is_root.all():  # as for "f(x) == 0": at a root, unlike at a jump or a pole, f grows on stepping away
            step = 1e-6 * abs(x) + 1e-12 * width
            is_root |= gap <= 1e-3 * np.fmin(abs(residual(x - step, done)), abs(residual(x + step, done)))
        solution.x[0, done], solution.residual[0, done] = x, left - right
        solution.status[done] = np.where(is_root, Status.SOLVED, Status.JUMP)
        solution.iterations[done] = found.nit[closed]
    return rows[~closed]


def _scan(
    residual: _Residual, rows: Values, low: Values, high: Values, search: Search, zooms: int
) -> tuple[Values, Values, Values, Values]:
    """For each row: an interval with the wanted root, how many roots were seen, and the residuals."""
    grid = low + np.linspace(0, 1, search.scan + 1)[:, None] * (high - low)
    values = np.empty_like(grid)
    lines = max(1, _SCAN_BATCH // rows.size)
    for start in range(0, len(grid), lines):
        part = grid[start : start + lines]
        values[start : start + lines] = residual(part.ravel(), np.tile(rows, len(part))).reshape(part.shape)
    signs = np.sign(values)
    crossing = (signs[:-1] * signs[1:] < 0) | ((signs[1:] == 0) & ~np.isnan(signs[:-1]))
    crossing[0] |= (signs[0] == 0) & ~np.isnan(signs[1])
    each = np.arange(rows.size)
    index = _last(crossing) if search.root == "highest" else crossing.argmax(axis=0)
    a, b, count = grid[index, each], grid[index + 1, each], crossing.sum(axis=0)
    defined = np.isfinite(values)
    # A root may hide in an interval at whose other end the equation has no value.
    edges = defined[:-1] != defined[1:]
    for index in (edges.argmax(axis=0), _last(edges)) if zooms else ():
        hidden = np.flatnonzero((count == 0) & edges.any(axis=0))
        if hidden.size:
            ends = grid[index[hidden], hidden], grid[index[hidden] + 1, hidden]
            a[hidden], b[hidden], count[hidden], _ = _scan(residual, rows[hidden], *ends, search, zooms - 1)
        edges[index, each] = False
    return a, b, count, values


def _last(flags: Values) -> Values:
    return len(flags) - 1 - flags[::-1].argmax(axis=0)
