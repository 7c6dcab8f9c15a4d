"""The audit on small specs whose figures can be worked by hand."""

import math

import pytest
from pytest import approx

AREA = """
results: [V]
inputs:
  a: {unit: m, default: 2}
  b: {unit: m, default: 3}
  h: {unit: m, default: 4}
steps:
  A: {title: {en: Floor area, ru: Площадь пола}, unit: m2, formula: a * b}
  half: {unit: m2, formula: A / 2}
  V: {unit: m3, formula: 2 * half * h}
"""
# IAPWS-IF97 tables 5 and 35: h = 115.331273 and 975.542239 kJ/kg at 3 MPa, 300 and 500 K; 1 MPa boils at 453.035632 K.
STEAM = """
inputs:
  p: {unit: MPa, default: 3}
  T1: {unit: K, default: 300}
  T2: {unit: K, default: 500}
steps:
  h: {unit: kJ/kg, formula: "h_pt(p, T2)"}
  rise: {unit: kJ/kg, formula: "h_pt(p, T2) - h_pt(p, T1)"}
  none: {unit: kJ/kg, formula: "h_pt(p, T2) - h_pt(p, T2)"}
  twice: {unit: kJ/kg, formula: 2 * h}
  t_s: {unit: degC, formula: "t_sat(1 [MPa])"}
  x: {unit: "%", formula: "x_ph(p, 100 [kJ/kg])"}
"""
TABLE = """
inputs:
  x: {default: 15}
tables:
  curve:
    arguments: {x: {}}
    values: {y: {}}
    rows: [[10, 100], [20, 300]]
steps:
  u: {formula: x}
  y: {formula: curve(u)}
  read: {formula: curve(u), allowance: 5 rel%}
  z: {formula: 2 * read}
"""


@pytest.fixture
def audit(cli, make_case):
    """audit(spec, printed) gives the JSON rows by name."""

    def audit(spec, printed, rest=""):
        result = cli("audit", make_case(spec, f"printed: {{{printed}}}\n{rest}"), "--format", "json")
        assert result.status in (0, 1), result.err
        rows = {row["name"]: row for row in result.json["rows"]}
        assert result.status == any(row["verdict"] != "agrees" for row in rows.values())
        return rows

    return audit


def verdicts(rows):
    return [row["verdict"] for row in rows.values()]


def test_one_mistake_marks_one_row(audit):
    rows = audit(AREA, "A: 7.0, V: 28.0")
    assert verdicts(rows) == ["differs", "agrees"]
    assert [(row["printed"], row["recomputed"]) for row in rows.values()] == [(7, 6), (28, 28)]
    assert rows["V"]["unprinted"] == ["half"]


def test_allowance_is_half_a_digit_of_the_result_and_of_its_operands(audit):
    rows = audit(AREA, "A: 6.0, V: 24.20")
    assert rows["A"]["allowance"] == approx(0.05)
    assert rows["V"]["allowance"] == approx(0.005 + 4 * 0.05)
    assert verdicts(rows) == ["agrees", "agrees"]
    assert verdicts(audit(AREA, "A: 6.0, V: 24.21")) == ["agrees", "differs"]
    assert verdicts(audit(AREA, "A: 6.00, V: 24.20")) == ["agrees", "differs"]


@pytest.mark.parametrize(
    ("area", "verdict"), [("8.75", "agrees"), ("8.76", "differs"), ("3.75", "agrees"), ("3.74", "differs")]
)
def test_printed_inputs_are_rounded_and_a_product_reaches_its_corners(audit, area, verdict):
    assert audit(AREA, f"a: 2, b: 3, A: {area}")["A"]["verdict"] == verdict  # 1.5 · 2.5 to 2.5 · 3.5


@pytest.mark.parametrize("printed", ["0.12", "0.13"])
def test_a_half_may_be_rounded_either_way(audit, printed):
    assert verdicts(audit("steps: {y: {formula: 1 / 8}}", f"y: {printed}")) == ["agrees"]


def test_a_printed_input_that_contradicts_the_case_differs_and_is_used_below(audit):
    rows = audit(AREA, "a: 2.50, A: 7.50")
    assert verdicts(rows) == ["differs", "agrees"]
    assert rows["a"]["recomputed"] == 2


def test_a_count_is_exact(audit):
    spec = "inputs: {n: {type: integer, default: 4}}\nsteps: {y: {formula: 10 * n}}"
    assert verdicts(audit(spec, "n: 4, y: 41")) == ["agrees", "differs"]


def test_units_and_exponents_set_the_last_digit(audit):
    rows = audit(AREA, 'A: "6,0E+04 см2", a: 2010 mm')
    assert (rows["A"]["printed"], rows["A"]["typed"]) == (6, "6,0E+04 см2")
    assert rows["A"]["allowance"] == approx(0.05 + 3 * 0.0005)
    assert (rows["a"]["verdict"], rows["a"]["allowance"]) == ("differs", approx(0.0005))


def test_a_pin_stands_for_its_formula(audit):
    assert verdicts(audit(AREA, "A: 7.0, V: 28.0", "pins: {A: 7}")) == ["agrees", "agrees"]
    assert audit(AREA, "V: 28.0", "pins: {A: 7}")["V"]["allowance"] == approx(0.05)
    assert verdicts(audit(AREA, "A: 6.0", "pins: {A: 7}")) == ["differs"]


def test_each_steam_look_up_has_its_allowance(audit):
    rows = audit(STEAM, "rise: 861.00, none: 0.10, twice: 1951.00, t_s: 180.30, x: 0.09")
    assert rows["rise"]["allowance"] == approx(0.005 + 0.975542 + 0.115331, abs=1e-5)
    assert rows["none"]["allowance"] == approx(0.005)
    assert rows["twice"]["allowance"] == approx(0.005 + 2 * 0.975542, abs=1e-5)
    assert rows["t_s"]["allowance"] == approx(0.005 + 0.453036, abs=1e-5)
    assert rows["x"]["allowance"] == approx(0.005 + 0.1)
    assert verdicts(rows) == ["agrees", "differs", "agrees", "agrees", "agrees"]


def test_a_printed_look_up_passes_on_only_its_rounding(audit):
    rows = audit(STEAM, "h: 976.0, twice: 1951.0")
    assert verdicts(rows) == ["agrees", "differs"]
    assert verdicts(audit(STEAM, "h: 976.0", "allowances: {steam: 0}")) == ["differs"]


def test_table_allowances(audit):
    rows = audit(TABLE, "y: 201.0, z: 419", "allowances: {tables: 1 rel%}")
    assert [row["allowance"] for row in rows.values()] == approx([0.05 + 2, 0.5 + 2 * 10])
    assert audit(TABLE, "read: 209")["read"]["allowance"] == approx(0.5 + 10)


def test_an_operand_at_the_end_of_a_table_moves_one_way(audit):
    rows = audit(TABLE, "u: 20, y: 291", "allowances: {tables: 0}\ninputs: {x: 20}")
    assert (rows["y"]["verdict"], rows["y"]["allowance"]) == ("agrees", approx(10.5))


def test_a_look_up_inside_an_equation(audit):
    spec = TABLE + "  v: {solve: curve(v) == 200, bracket: [10, 20]}\n"
    row = audit(spec, "v: 15.09", "allowances: {tables: 1 rel%}")["v"]
    assert (row["recomputed"], row["allowance"]) == (approx(15), approx(0.005 + 2 / 20))


@pytest.mark.parametrize("search", ["bracket: [0, 10]", "guess: 1"])
def test_an_equation_is_solved_on_its_printed_operands(audit, search):
    spec = f"steps: {{c: {{formula: 2 + 2}}, x: {{solve: x^2 == c, {search}}}}}"
    rows = audit(spec, "c: 9.0, x: 3.005")
    assert verdicts(rows) == ["differs", "agrees"]
    assert (rows["x"]["recomputed"], rows["x"]["allowance"]) == (approx(3), approx(math.sqrt(9.05) - 3 + 0.0005))


def test_an_equation_reaches_its_unknown_through_printed_steps(audit):
    spec = """
    steps:
      gain: {formula: 2 * t}
      loss: {formula: 90 - t}
      t: {solve: gain == loss, bracket: [0, 90]}
    """
    assert verdicts(audit(spec, "gain: 60.0, loss: 60.0, t: 30.0")) == ["agrees"] * 3
    rows = audit(spec, "gain: 62.0, loss: 59.0, t: 31.0")
    assert verdicts(rows) == ["agrees", "agrees", "differs"]
    assert rows["t"]["recomputed"] == approx(30)


def test_an_equation_that_printed_steps_leave_without_a_root_is_solved_whole(audit):
    spec = """
    steps:
      gain: {formula: 2 * t}
      t: {solve: "if(t > 0, gain, 0) == 60", bracket: [1, 90]}
    """
    assert verdicts(audit(spec, "gain: 60.02, t: 30.0")) == ["agrees", "agrees"]
    rows = audit(spec, "gain: 62.0, t: 31.0")
    assert (verdicts(rows), rows["t"]["recomputed"]) == (["agrees", "differs"], approx(30))


def test_a_loop_is_solved_unless_a_printed_row_cuts_it(audit):
    spec = "steps: {x: {formula: 0.99 * y + 1, guess: 1}, y: {formula: x}}"
    for name in "xy":
        row = audit(spec, f"{name}: 101.0")[name]
        assert (row["verdict"], row["recomputed"]) == ("differs", approx(100))
    rows = audit(spec, "x: 199.00, y: 200.00")
    assert verdicts(rows) == ["agrees", "differs"]


def test_items_of_a_repeat(audit):
    spec = """
    repeats:
      zones:
        inputs: {Q: {}}
        items: {I: {Q: 1}, II: {Q: 2}, III: {Q: 3}}
        steps: {t: {formula: "prev(t, 10) + Q"}}
    steps: {total: {formula: sum(zones.t)}}
    """
    rows = audit(spec, "zones: {I: {t: 11.0}, II: {t: 15.0}, III: {t: 18.0}}, total: 44.1")
    assert verdicts(rows) == ["agrees", "differs", "agrees", "agrees"]
    assert rows["total"]["allowance"] == approx(4 * 0.05)


def test_a_sum_of_many_printed_operands(audit):
    spec = "repeats: {r: {count: 250, steps: {x: {formula: index()}}}}\nsteps: {total: {formula: sum(r.x)}}"
    rows = audit(spec, ", ".join(f"r.{i}.x: {i}" for i in range(1, 251)) + ", total: 31400")
    assert (rows["total"]["recomputed"], rows["total"]["allowance"]) == (250 * 251 / 2, approx(251 * 0.5))


@pytest.mark.parametrize(
    ("x", "word", "verdict"),
    [("4.9", "low", "agrees"), ("4.9", "high", "differs"), ("5", "low", "agrees"), ("5", "high", "agrees")],
)
def test_text_agrees_if_the_rounding_allows_it(audit, x, word, verdict):
    spec = """steps: {x: {formula: 4.9}, word: {formula: 'if(x < 5, "low", "high")'}, big: {formula: x > 9}}"""
    rows = audit(spec, f"x: {x}, word: {word}, big: false")
    assert verdicts(rows) == ["agrees", verdict, "agrees"]
    assert (rows["word"]["printed"], rows["word"]["allowance"]) == (word, None)


def test_a_row_that_cannot_be_recomputed_stops_nothing(audit):
    spec = """
    inputs: {spare: {optional: true}}
    steps:
      d: {formula: 2 + 2, above: 0}
      root: {formula: sqrt(d)}
      y: {formula: root + 1}
      z: {solve: z^2 == 4, bracket: [0, 9]}
      w: {formula: 2 * d, above: 0}
      rare: {formula: d, when: d > 100}
    """
    rows = audit(spec, "d: -4.0, y: 3.0, z: 2.0, w: -8.0, rare: 1, spare: 1")
    assert verdicts(rows) == ["differs", "unchecked", "agrees", "agrees", "unchecked", "unchecked"]
    assert rows["y"]["recomputed"] is None
    assert "sqrt(d) is undefined, as its argument is -4" in rows["y"]["reason"]
    assert "only when d > 100" in rows["rare"]["reason"]
    assert "does not give" in rows["spare"]["reason"]


def test_a_broken_chain_is_reported_and_the_rows_are_still_judged(cli, make_case):
    spec = "results: [y]\nsteps: {d: {formula: 1 - 5}, y: {formula: sqrt(d)}}"
    case = make_case(spec, "printed: {d: 4.0, y: 2.0}")
    data = cli("audit", case, "--format", "json").json
    assert [row["verdict"] for row in data["rows"]] == ["differs", "agrees"]
    assert data["results"] == [{"name": "y", "unit": "", "printed": 2, "chain": None}]
    assert "The chain cannot be completed from the inputs: y cannot be computed" in cli("audit", case).out


def test_key_results_stand_beside_the_chain_from_the_inputs(cli, make_case):
    data = cli("audit", make_case(AREA, "printed: {A: 7.0, V: 35.0}"), "--set", "h=5", "--format", "json").json
    assert data["results"] == [{"name": "V", "unit": "m3", "printed": 35, "chain": 30}]
    assert data["counts"] == {"agrees": 1, "differs": 1, "unchecked": 0}


def test_the_report_shows_the_printed_operands_and_the_note(cli, make_case):
    case = make_case(AREA, 'printed: {a: "2,00", A: {value: "7,0", note: a slip of the pen}, V: "28,0"}')
    english, russian = cli("audit", case).out, cli("audit", case, "--lang", "ru").out
    order = ["Differ: 1.", "0.1 % in the steam", "Rows that differ", "= 2.00 · 3", "a slip of the pen", "All rows"]
    assert sorted(order, key=english.index) == order
    assert all(text in russian for text in ("Площадь пола", "= 2,00 · 3", "расходится", "По исходным данным"))


def test_a_long_column_of_differing_rows_is_explained_once(cli, make_case):
    spec = "repeats: {r: {count: 8, steps: {x: {formula: 2 * index()}}}}\nsteps: {total: {formula: sum(r.x)}}"
    out = cli("audit", make_case(spec, "printed:\n" + "".join(f"  r.{i}.x: 99\n" for i in range(1, 9)))).out
    assert "The same holds for 7 more items: 2, 3, 4, 5, 6, 7, 8." in out
    assert out.count("differs") == 8


def test_a_report_in_a_file_keeps_the_exit_status(cli, make_case, tmp_path):
    result = cli("audit", make_case(AREA, "printed: {A: 7.0}"), "-o", tmp_path / "audit.md")
    assert (result.status, result.out, result.err.strip()) == (1, "", "Rows that do not agree: 1 of 1")
    assert "Rows that differ" in (tmp_path / "audit.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("spec", "case", "message"),
    [
        (AREA, "", "no printed figures"),
        (AREA, "printed: {halve: 3}", 'no quantity "halve"'),
        (AREA, "printed: {A: six}", '"six" is not a number'),
        (AREA, "printed: {A: 6 kg}", "A is an area"),
        (AREA, "printed: {A: {note: lost}}", "A has no value"),
        (AREA, "printed: {A: 6}\nallowances: {steam: 0.5}", "must be relative"),
        (AREA, "printed: {A: 6}\nallowances: {tables: 1 %}", '"1 rel%"'),
        ("steps: {y: {unit: m, formula: '1 [m]', allowance: 2 kg}}", "printed: {y: 1}", "y is a length"),
        (AREA + "checks: {flat: {condition: h < a, severity: refuse}}", "printed: {A: 6}", "fail the condition"),
    ],
)
def test_bad_cases_are_refused_with_their_place(cli, make_case, spec, case, message):
    result = cli("audit", make_case(spec, case))
    assert (result.status, result.out) == (2, "")
    assert message in result.err
    assert ".yaml:" in result.err
