"""A run leaves a long, plain `expect` unread. Nothing else about the case may change by that."""

import pytest

from calctrace.read import case as reading

SPEC = "inputs: {k: {default: 2}}\nrepeats: {rows: {count: 300, steps: {y: {formula: k * index()}}}}"
LINES = "".join(f"  rows.{number}.y: {2 * number}\n" for number in range(1, 301))


def test_a_run_does_not_parse_it_and_a_test_does(make_case, cli, monkeypatch):
    case = make_case(SPEC, f"expect:\n{LINES}")
    parsed, parse = [], reading.parse_yaml
    monkeypatch.setattr(reading, "parse_yaml", lambda text, *rest: parsed.append(text) or parse(text, *rest))
    assert cli("run", case).status == 0
    assert parsed and not any("rows.7.y" in text for text in parsed)
    assert "(300 expected)" in cli("test", case).out


def test_a_miss_has_its_line(make_case, cli):
    result = cli("test", make_case(SPEC, f"expect:\n{LINES.replace(': 14', ': 15', 1)}"))
    assert result.status == 1
    assert "case.yaml:10:" in result.out


@pytest.mark.parametrize(
    ("after", "error"),
    [
        ("  rows.7.y: 14\n", "is given twice, on lines 10 and 304"),
        ("  k:\n", "case.yaml:304:3: k has no value"),
        (" k: 2\n", "case.yaml:304"),
        ("inputs:\n  k: two\n", 'case.yaml:305:6: "two" is not a number'),
        ("expect: {}\n", "is given twice, on lines 3 and 304"),
    ],
)
def test_a_run_reports_faults_in_it_and_after_it(make_case, cli, after, error):
    result = cli("run", make_case(SPEC, f"expect:\n{LINES}{after}"))
    assert result.status == 2
    assert error in result.err


def test_its_points_still_cast_doubt_on_a_comma(make_case, cli):
    case = make_case(SPEC, f"inputs:\n  k: 1,234\natmosphere: 0,1 MPa\nexpect:\n{LINES}  k: 1.2\n")
    assert "is read with a decimal comma" in cli("run", case).out


def test_the_same_lines_in_a_quoted_note_stay_in_it(make_case):
    case = reading.read_case(make_case(SPEC, f'note: "Type\nexpect:\n{LINES}and so on"\n'))
    assert "rows.300.y: 600" in case.notes[0].get("en")
    assert not case.expect
