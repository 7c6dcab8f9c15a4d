"""The items of a long repeat share their formulas and their entries, which must change nothing that a user sees."""

import re

import pytest

import calctrace
from calctrace.compile import stretches
from calctrace.evaluate.tracing import tracer

ITEMS = 60
SPEC = """
results: [p_out, pipe.regime]
inputs:
  G: {unit: t/h, default: 3.6}
  p_in: {unit: kgf/cm2, default: 20}
tables:
  roughness:
    arguments: {d: {unit: mm}}
    values: {k: {}}
    rows: [[10, 0.05], [30, 0.04], [50, 0.03], [60, 0.03], [70, 0.03], [100, 0.02], [500, 0.01]]
repeats:
  pipe:
    inputs:
      d: {unit: mm}
      L: {unit: m, default: 2}
      xi: {optional: true}
    steps:
      w: {unit: m/s, formula: "G / (1000 [kg/m3] * pi * d^2 / 4)", valid: "w < 2 [m/s]"}
      regime: {formula: 'if(w > 1 [m/s], "fast", "slow")'}
      f: {formula: "if(d < 40 [mm] and w > 0.9 [m/s], 0.04, roughness(d))", except: {30: 0.5}}
      local: {unit: Pa, when: given(xi), formula: "xi * 500 [kg/m3] * w^2"}
      loss: {unit: kgf/cm2, formula: "f * L / d * 500 [kg/m3] * w^2 + if(given(xi), local, 0)"}
      p: {unit: kgf/cm2, formula: "prev(p, p_in) - loss"}
      widening: {unit: mm, formula: "next(d, d) - d"}
      share: {formula: "d / pipe.3.d"}
      nothing: {formula: "share * 0.3 - share * 3 * 0.1"}
      place: {formula: index() / 2}
      t: {unit: degC, formula: t_sat(p)}
    checks:
      quiet: {condition: "w < 2.5 [m/s]"}
steps:
  p_out: {unit: kgf/cm2, formula: last(pipe.p)}
"""


@pytest.fixture
def case(make_case):
    items = [{"d": 21 + 7 * number % 55} for number in range(ITEMS)]
    for item in items[::9]:
        item["xi"] = 1.5
    items[20]["L"] = "300 cm"
    items[21]["d"] = {"value": 33, "note": "as measured"}
    return make_case(SPEC, f"inputs:\n  pipe: {items}\npins:\n  pipe.41.f: 0.1\n")


def reports(case):
    trace = calctrace.run(case)
    found = [calctrace.render(trace, "json"), calctrace.render(trace, "md", "ru")]
    return [*found, calctrace.render(trace, detail="full"), calctrace.render(trace, units="si", digits=6)]


def test_reports_are_those_of_items_written_out_one_by_one(case, monkeypatch):
    shared = reports(case)
    monkeypatch.setenv("CALCTRACE_CACHE", "off")
    monkeypatch.setattr(stretches, "FEWEST_ITEMS", ITEMS + 1)
    assert reports(case) == shared


def test_each_item_has_its_own_values_and_branch(case):
    trace = calctrace.run(case)
    for number in (2, 17, 59):
        bore = (21 + 7 * (number - 1) % 55) / 1000
        assert trace[f"pipe.{number}.w"] == pytest.approx(1e-3 / (3.141592653589793 * bore**2 / 4))
    report = calctrace.render(trace).decode()
    assert "2 … 60: p_(i−1) − loss" in report
    assert re.search(r"^ +30: 0\.5$", report, re.MULTILINE)
    assert "e-17" not in report  # `nothing` is zero on paper


def test_a_report_writes_the_entries_of_a_few_items_only(make_case, monkeypatch):
    spec = """
        repeats:
          years:
            count: 500
            steps:
              capital: {formula: "prev(capital, 100) * 1.01"}
              tax: {formula: "if(capital > 1000, capital / 10, 0)"}
    """
    written, write = [], tracer.shown_entry
    monkeypatch.setattr(tracer, "shown_entry", lambda view, node, entry: written.append(1) or write(view, node, entry))
    report = calctrace.render(calctrace.run(make_case(spec))).decode()
    assert re.search(r"^500 +14477 +1448$", report, re.MULTILINE)  # 100 · 1.01^500
    assert len(written) < 10


def test_a_fault_names_its_own_item(make_case, cli):
    spec = "repeats: {rows: {inputs: {x: {}}, steps: {y: {formula: 1 / (x - 37)}}}}"
    result = cli("run", make_case(spec, f"inputs: {{rows: {[{'x': x} for x in range(1, 51)]}}}"))
    assert result.status == 3
    assert "rows.37.y" in result.err


@pytest.mark.parametrize("count", [2, 30])
def test_an_item_in_a_unit_of_its_own_has_it_beside_its_number(make_case, count):
    spec = f"results: [rows.t]\nrepeats: {{rows: {{count: {count}, steps: {{t: {{unit: degC, formula: 100}}}}}}}}"
    report = calctrace.render(calctrace.run(make_case(spec, "report: {show: {rows.2.t: K}}"))).decode()
    assert re.findall(r"373\.2\b.{0,2}", report) == ["373.2\u00a0K"] * 2
