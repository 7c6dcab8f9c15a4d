"""Several unknowns from their guesses, by a damped Newton method, for each row on its own.

For `x = cos(x)` from the guess 1, the residual is 1 - cos(1) = 0.460. A probe just beside 1 gives its slope, 1.841, so
the Newton step is -0.250. At 0.750 the residual is smaller, and the step is taken. Had it not been, a third of the
step would be tried, then a ninth; and if none helped, plain substitution, x = cos(1).

Arrays have a line for each unknown and a column for each row. Slopes are by row, equation and unknown.
"""

import numpy as np

from calctrace import limits
from calctrace.evaluate.solving.solution import Sides, Solution, Status
from calctrace.functions.numeric import Values

# Lengths of steps, relative to the unknown.
_CONVERGED = 1e-10  # a Newton step this small ends the search
_NOISE = 1e-8  # and so does one this small that rounding keeps from lowering the residual
_PROBE = 1e-7  # for slopes by differences: near the square root of a float's precision
_LONGEST_STEP = 1e6

_AS_ZERO = 1e-3  # of its guess, or of 1: an unknown that is smaller is measured against this
_DAMPINGS, _DAMPING = 14, 3  # a step that does not help is divided by 3, this often
_IMPROVED = 0.9999  # a step helps if it leaves less than this share of the residual
_SINGULAR = 1e-9  # a least singular value of the scaled slopes below this: the equations do not fix the unknowns
_PROBE_BATCH = 4_000
_VAST = 2.0**300
_BALANCINGS = 60


def solve_loop(sides: Sides, start: Values, rows: Values, substitutable: Values, rows_are_cheap: bool) -> Solution:
    """`substitutable` marks the unknowns whose right side is their own next value."""
    solution = Solution.blank(start)
    if rows.size:
        solution.residual[:, rows] = _residual(sides, start[:, rows], rows)
    rows = rows[np.isfinite(solution.residual[:, rows]).all(axis=0)]
    solution.status[rows] = Status.DIVERGED
    # A guess of zero says nothing of an unknown's size; its next value does.
    likely_size = np.where(start == 0, solution.residual * substitutable[:, None], start)
    least_size = _AS_ZERO * np.where(likely_size == 0, 1, np.minimum(abs(likely_size), 1))
    if rows_are_cheap and rows.size == 1:
        sides = _ProbingAhead(sides, least_size[:, rows])
    for iteration in range(1, limits.LOOP_ITERATIONS + 1):
        if not rows.size:
            break
        x, residual = solution.x[:, rows], solution.residual[:, rows]
        size = abs(x) + least_size[:, rows]
        step, weight = _newton_step(sides, x, residual, size, rows)
        length = abs(step / size).max(axis=0)
        moved = _take_damped_step(sides, solution, rows, step, length, weight)
        converged = (length <= _CONVERGED) | (~moved & (length <= _NOISE))
        stuck = ~moved & ~converged
        if stuck.any() and substitutable.any():
            moved[stuck] = _substitute(sides, solution, rows[stuck], substitutable)
        solution.iterations[rows] = iteration
        solution.status[rows[converged]] = Status.SOLVED
        rows = rows[moved & ~converged]
    return solution


class _ProbingAhead:
    """The sides of a single row. With each point it tries the probes beside it, which are as a rule asked for next.

    Where a pass through the loop costs about the same for twenty rows as for one, this halves the passes.
    """

    def __init__(self, sides: Sides, least_size: Values) -> None:
        self._sides, self._least_size = sides, least_size
        self._probes: Values = None
        self._at_probes: tuple[Values, Values] = (None, None)

    def __call__(self, x: Values, rows: Values) -> tuple[Values, Values]:
        if np.array_equal(x, self._probes):
            return self._at_probes
        if rows.size > 1:
            return self._sides(x, rows)
        self._probes = x + np.diagflat(_PROBE * (abs(x) + self._least_size))
        left, right = self._sides(np.hstack([x, self._probes]), rows.repeat(1 + len(x)))
        self._at_probes = left[:, 1:], right[:, 1:]
        return left[:, :1], right[:, :1]


def _take_damped_step(
    sides: Sides, solution: Solution, rows: Values, step: Values, length: Values, weight: Values
) -> Values:
    """Moves each row by as much of its step as lowers the residual, and says which rows moved."""
    x, before = solution.x[:, rows], solution.residual[:, rows]
    moved = np.zeros(rows.size, bool)
    share = np.minimum(1, _LONGEST_STEP / length)
    waiting = np.flatnonzero(np.isfinite(length))
    for _ in range(_DAMPINGS):
        if not waiting.size:
            break
        trial = x[:, waiting] + share[waiting] * step[:, waiting]
        after = _residual(sides, trial, rows[waiting])
        helps = _norm(after, weight[:, waiting]) < _IMPROVED * _norm(before[:, waiting], weight[:, waiting])
        helped = rows[waiting[helps]]
        solution.x[:, helped], solution.residual[:, helped] = trial[:, helps], after[:, helps]
        moved[waiting[helps]] = True
        waiting = waiting[~helps & (length[waiting] > _NOISE)]
        share[waiting] /= _DAMPING
    return moved


def _substitute(sides: Sides, solution: Solution, rows: Values, substitutable: Values) -> Values:
    """Where Newton has no way on, each unknown takes its next value, as by hand. Says which rows moved."""
    x = solution.x[:, rows]
    trial = x - solution.residual[:, rows] * substitutable[:, None]
    after = _residual(sides, trial, rows)
    moved = np.isfinite(after).all(axis=0) & (trial != x).any(axis=0)
    solution.x[:, rows[moved]], solution.residual[:, rows[moved]] = trial[:, moved], after[:, moved]
    return moved


def solve_linear(sides: Sides, zeros: Values, rows: Values) -> Solution:
    """For the derivatives of a loop's unknowns. Beside a vast probe all else vanishes, which leaves exact slopes."""
    solution = Solution.blank(zeros)
    if not rows.size:
        return solution
    start = zeros[:, rows]
    residual = _residual(sides, start, rows)
    slopes = _slopes(sides, start, residual, start + _VAST, rows, np.ones(start.shape, bool))
    size = np.ones(start.shape[::-1])
    for _ in range(_BALANCINGS):  # the unknowns may be in any units
        scaled = abs(slopes * size[:, None])
        size /= (scaled / scaled.sum(axis=2, keepdims=True)).sum(axis=1)
    scaled_step, _ = _cancelling_step(slopes * size[:, None], residual)
    x = scaled_step * size.T + 0.0  # adding zero takes the sign off -0
    solution.x[:, rows], solution.residual[:, rows] = x, _residual(sides, x, rows)
    solution.iterations[rows] = 1
    solution.status[rows] = np.where(np.isfinite(x).all(axis=0), Status.SOLVED, Status.DIVERGED)
    return solution


def _residual(sides: Sides, x: Values, rows: Values) -> Values:
    left, right = sides(x, rows)
    return left - right


def _newton_step(sides: Sides, x: Values, residual: Values, size: Values, rows: Values) -> tuple[Values, Values]:
    """As `_cancelling_step`, with the slopes taken at `x`."""
    slopes = _slopes(sides, x, residual, _PROBE * size, rows, np.ones(x.shape, bool))
    left_domain = ~np.isfinite(slopes).all(axis=1).T
    if left_domain.any():
        backward = _slopes(sides, x, residual, -_PROBE * size, rows, left_domain)
        slopes = np.where(left_domain.T[:, None], backward, slopes)
    scaled_step, weight = _cancelling_step(slopes * size.T[:, None], residual)
    return scaled_step * size, weight


def _slopes(sides: Sides, x: Values, residual: Values, probes: Values, rows: Values, wanted: Values) -> Values:
    """The `wanted` probes of all unknowns are tried together, as further rows."""
    slopes = np.full((rows.size, len(x), len(x)), np.nan)
    pairs, batch = np.argwhere(wanted), max(_PROBE_BATCH, rows.size)
    for first in range(0, len(pairs), batch):
        unknown, column = pairs[first : first + batch].T
        trial = x[:, column]
        trial[unknown, np.arange(column.size)] += probes[unknown, column]
        change = _residual(sides, trial, rows[column]) - residual[:, column]
        slopes[column, :, unknown] = (change / probes[unknown, column]).T
    return slopes


def _cancelling_step(slopes: Values, residual: Values) -> tuple[Values, Values]:
    """The step, NaN where the equations do not determine one, and a weight that makes residuals comparable."""
    weight = 1 / abs(slopes).max(axis=2)
    scaled = slopes * weight[:, :, None]
    scaled[~np.isfinite(scaled).all(axis=(1, 2))] = 0
    regular = np.linalg.svd(scaled, compute_uv=False)[:, -1] > _SINGULAR
    step = np.full(residual.shape, np.nan)
    step[:, regular] = np.linalg.solve(scaled[regular], -(residual.T * weight)[regular, :, None])[:, :, 0].T
    return step, weight.T


def _norm(residual: Values, weight: Values) -> Values:
    return np.sqrt(((residual * weight) ** 2).sum(axis=0))
