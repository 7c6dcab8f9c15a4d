"""What derivatives.yaml cannot say: pins, reports, the cache, and the whole ПК-47 chain."""

import subprocess
import sys

import numpy as np
import pytest

import calctrace
from calctrace.compile.model import bind
from calctrace.evaluate.solving.machine import Machine
from calctrace.read.case import read_case
from calctrace.studies import run_many
from calctrace.studies.exact_slopes import exact_slopes

SPEC = """
format: 2
results: [slope, bend, best]
inputs:
  a: {default: 2}
  b: {otherwise: 3 * a}
  t: {unit: degC, default: 300}
steps:
  f: {formula: a^2}
  y: {formula: a * f + b}
  slope: {formula: "derivative(y, a)"}
  bend: {formula: "derivative(slope, a)"}
  by_f: {formula: "derivative(y, f)"}
  h: {unit: kJ/kg, formula: "h_pt(1 [MPa], t)"}
  c: {unit: kJ/(kg*K), formula: "derivative(h, t)"}
  best: {minimize: a / best + best, bracket: [0.1, 9]}
"""


@pytest.mark.parametrize(
    ("case", "wanted"), [("", (15, 12, 2)), ("pins: {f: 5}", (8, 0, 2)), ("inputs: {b: 1}", (12, 12, 2))]
)
def test_a_pinned_or_given_value_does_not_vary(make_case, case, wanted):
    trace = calctrace.run(make_case(SPEC, case))
    assert (trace["slope"], trace["bend"], trace["by_f"]) == wanted


def test_rows(make_case):
    a = np.array([1.0, 2, 5])
    found = run_many(make_case(SPEC), {"a": a, "b": [7, 8, 9]})
    assert found["slope"] == pytest.approx(3 * a**2, rel=1e-14)
    assert found["best"] == pytest.approx(np.sqrt(a), rel=1e-10)


@pytest.mark.parametrize("format", ["md", "html", "docx", "pdf", "xlsx", "json"])
def test_every_format(cli, make_case, tmp_path, format):
    assert cli("run", make_case(SPEC), "-o", tmp_path / f"report.{format}").status == 0
    assert (tmp_path / f"report.{format}").stat().st_size > 1000


def test_explain_and_audit(cli, make_case):
    case = make_case(SPEC, 'printed: {f: "5.0", slope: "16.0", best: "1.51"}')
    assert "2 · a" in cli("explain", case, "slope").out
    rows = cli("audit", case, "--format", "json").json["rows"]
    # The slope follows from the printed f, wrong as that is: f + a·2a + 3.
    assert {row["name"]: row["verdict"] for row in rows} == {"f": "differs", "slope": "agrees", "best": "differs"}


def test_a_cached_run_loads_neither_sympy_nor_pint(make_case, monkeypatch, tmp_path):
    monkeypatch.setenv("CALCTRACE_CACHE", str(tmp_path / "cache"))  # from a shared one, other tests may evict
    case = make_case(SPEC)
    code = (
        f"import sys, calctrace; print(calctrace.run({str(case)!r})['slope'], {{'sympy', 'pint'}} & set(sys.modules))"
    )
    first, second = (subprocess.check_output([sys.executable, "-c", code], text=True) for _ in range(2))
    assert "sympy" in first
    assert second.split() == ["15.0", "set()"]


def test_the_whole_pk47_chain_agrees_with_differences(root):
    model = bind(read_case(root / "cases/pk47/load-100.yaml"))
    machine, sources = Machine(model, many=True), ("load", "p_rated", "t_cold", "Q_fuel")
    steps = [name for name in model.program.names("step") if model.program.nodes[name].domain.kind == "number"]
    exact, compared = exact_slopes(model, steps, sources), 0
    for source in sources:
        step = 1e-5 * (value := model.inputs[source].typed.value)
        outcome = machine.evaluate({source: value + step * np.arange(-2, 3)})
        for name in steps:
            y = outcome.column(name)
            if not np.isnan(y[2]):
                # Full load is a corner of some formulas, so each side is taken apart.
                sides = np.array([y[0] - 4 * y[1] + 3 * y[2], 4 * y[3] - y[4] - 3 * y[2]]) / (2 * step)
                slack = 1e-6 * abs(sides).max() + 1e-12 * max(abs(y[2]), 1) / step
                assert sides.min() - slack <= exact[name, source].value <= sides.max() + slack, (name, source)
                compared += np.ptp(sides) < slack < abs(sides[0])
    assert compared > 500
