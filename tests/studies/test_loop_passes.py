"""Where rows are cheap, a loop tries each point together with its probes."""

import numpy as np
import pytest

from calctrace.evaluate.solving.loops import solve_loop
from calctrace.evaluate.solving.solution import Status


def solved(rows_are_cheap):
    passes = []

    def sides(trials, _):  # x² + y² = 25 and x · y = 12
        passes.append(trials.shape[1])
        x, y = trials
        return np.array([x**2 + y**2, x * y]), np.array([25 + 0 * x, 12 + 0 * x])

    solution = solve_loop(sides, np.array([[9.0], [1.0]]), np.arange(1), np.array([False, False]), rows_are_cheap)
    assert solution.status[0] == Status.SOLVED
    return solution, len(passes)


def test_it_takes_the_same_path_in_fewer_passes():
    (plain, plain_passes), (ahead, ahead_passes) = solved(False), solved(True)
    assert ahead.x[:, 0] == pytest.approx([4, 3], rel=1e-12)
    assert (ahead.x == plain.x).all() and ahead.iterations == plain.iterations
    assert ahead_passes == plain_passes - (plain.iterations[0] - 1)
