import re

import pytest

SPEC = """
results: [y, fixed]
inputs:
  a: {unit: m, default: 2}
  b: {default: 3}
  n: {type: integer, default: 3}
tables:
  rate: {arguments: {x: {}}, values: {y: {}}, rows: [[0, 0], [10, 20]]}
repeats:
  r: {count: n, steps: {k: {formula: 2 * index()}}}
steps:
  half: {unit: m, formula: a / 2}
  y: {unit: m, formula: half * rate(b)}
  fixed: {formula: b + 1}
  least: {formula: min(r.k)}
checks:
  short: {condition: "y < 10 [m]"}
  positive: {condition: b > 0}
"""
GROUPS = ("inputs", "formulas", "tables", "results", "checks", "steps")


@pytest.fixture
def moved(cli, make_case, write):
    """What differs between the plain case and one with another spec or other inputs."""

    def moved(spec=SPEC, case=""):
        write("other/spec.yaml", spec)
        result = cli("diff", make_case(SPEC), write("other/case.yaml", f"spec: spec.yaml\n{case}"), "--format", "json")
        assert result.status == 0 and result.json["cases"][1] == "other/case.yaml"
        found = {
            group: {one["name"]: [side and side["value"] for side in one["sides"]] for one in own if one["moved"]}
            for group, own in result.json.items()
            if group in GROUPS
        }
        return {group: own for group, own in found.items() if own}

    return moved


def test_an_input_moves_results_and_verdicts(moved):
    assert moved(case="inputs: {a: 400 cm, b: 3}") == {
        "inputs": {"a": [2, 4]},
        "results": {"y": [6, 12]},
        "checks": {"short": ["passed", "failed"]},
        "steps": {"half": [1, 2]},
    }


def test_the_same_value_in_another_unit_and_other_spacing_are_no_difference(moved):
    assert moved(SPEC.replace("a / 2", "a/2"), "inputs: {a: 2000 mm}") == {}
    assert moved(SPEC.replace("y: {unit: m,", "y: {unit: mm,")).keys() == {"formulas"}


def test_a_formula_of_a_repeat_is_given_once(moved):
    found = moved(SPEC.replace("2 * index()", "3 * index()"))
    assert found["formulas"] == {"r.1.k": ["2 * 1", "3 * 1"]}
    assert moved(case="inputs: {n: 4}") == {"inputs": {"n": [3, 4]}, "steps": {"r.4.k": [None, 8]}}


def test_table_data_and_pins(moved):
    found = moved(case="tables: {rate: {rows: [[0, 0], [10, 30]]}}")
    assert found == {"tables": {"rate.y(10)": [20, 30]}, "results": {"y": [6, 9]}}
    assert moved(case="pins: {half: 1}") == {"inputs": {"half": [1, 1]}}


def test_two_cases_show_the_change_and_more_stand_side_by_side(cli, make_case, write):
    first = make_case(SPEC)
    others = [write(f"{a}.yaml", f"extends: case.yaml\ninputs: {{a: {a}}}") for a in ("1.4", "1", "2.0000001")]
    assert re.search(r"y +m +6 +4\.2 +-1\.8 +-30\n", cli("diff", first, others[0]).out)
    assert re.search(r"y +м +6 +4,2 +3\n", cli("diff", first, *others[:2], "--lang", "ru").out)
    assert re.search(r"a +m +2 +2\.0000001 ", cli("diff", first, others[2]).out)
    assert "do not differ" in cli("diff", first, first).out


def test_the_three_loads_of_the_boiler(cli, root):
    result = cli("diff", *(root / "cases" / "pk47" / f"load-{load}.yaml" for load in (100, 70, 50)))
    assert result.status == 0 and re.search(r"\[load\] +% +100 +70 +50\n", result.out)
