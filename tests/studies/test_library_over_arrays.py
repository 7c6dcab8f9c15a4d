"""The spec of every worked case runs over arrays, and each row is what `run` gives for it."""

from pathlib import Path

import numpy as np
import pytest

from calctrace import CalctraceError, run
from calctrace.compile.model import bind
from calctrace.read.case import read_case
from calctrace.studies import run_many

CASES = Path(__file__).resolve().parents[2] / "cases"
ROWS = 3
# The last case of each spec.
CHOSEN = list({read_case(path).spec: path for path in sorted(CASES.rglob("*.yaml"))}.values())
pytestmark = pytest.mark.usefixtures("root")  # for the cache of the library; see conftest.py


@pytest.mark.parametrize("case", CHOSEN, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_rows_match_single_runs(case):
    model = bind(read_case(case))
    nodes, random = model.program.nodes, np.random.default_rng(0)
    inputs = {}
    for name, given in model.inputs.items():
        domain = nodes[name].domain
        if domain.kind == "number" and not (domain.integer or given.is_default or name in model.program.counts):
            # The first row is the case itself. The others move little, so that compositions still add up.
            moved = given.typed.value * (1 + np.r_[0, random.uniform(-0.004, 0, ROWS - 1)])
            inputs[name] = np.clip(moved, domain.floor, domain.high)
    steps = model.program.names("step")
    found = run_many(case, inputs, steps)
    assert found.status[0] == "ok" or found.status[0].startswith("check failed")
    row = ROWS - 1
    try:
        trace = run(case, {name: repr(float(column[row])) for name, column in inputs.items()})
    except CalctraceError:  # the moved inputs break a rule of the method, which the row must say too
        assert not found.status[row].startswith(("ok", "check failed"))
        trace, row = run(case), 0
    assert found.status[row] == (f"check failed: {', '.join(trace.failed)}" if trace.failed else "ok")
    for name in steps:
        if nodes[name].domain.kind == "number":
            # The absolute bound is for residuals, which are zero but for a solver's tolerance.
            wanted = np.nan if trace[name] is None else trace[name]
            assert found[name][row] == pytest.approx(wanted, rel=1e-6, abs=1e-7, nan_ok=True), name
        else:
            assert found[name][row] == trace[name], name
