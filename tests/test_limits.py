"""Past each limit comes a refusal; below it, large methods work."""

import re
from collections import Counter

import pytest

import calctrace
from calctrace import limits

BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12)
)


LIMITS = {name: value for name, value in vars(limits).items() if name.isupper()}


@pytest.fixture
def stated(root):
    """Every number in the "Limit" columns of the manual, as often as it stands there."""
    rows = [line for line in (root / "docs/limits.md").read_text(encoding="utf-8").splitlines() if line.startswith("|")]
    numbers = [found for row in rows for found in re.findall(r"(\d+(?: \d{3})*)( MB)?", row.split("|")[-2])]
    return Counter(int(digits.replace(" ", "")) * (10**6 if megabytes else 1) for digits, megabytes in numbers)


def test_the_manual_states_each_limit_once_and_no_other_number(stated):
    """Numbers are counted, so a limit that is changed to the value of another is found too."""
    real = Counter(LIMITS.values())
    not_stated = {name: value for name, value in LIMITS.items() if value in real - stated}
    assert not not_stated, "docs/limits.md lacks one of these"
    assert not stated - real, "limits.py lacks these"


def step(formula):
    return f'inputs: {{a: {{default: 1}}}}\nsteps: {{x: {{formula: "{formula}"}}}}'


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        pytest.param("# " + "x" * limits.FILE_BYTES, "larger than 8 MB", id="size"),
        pytest.param(BOMB, "aliases expanded", id="aliases"),
        pytest.param("title: " + "я" * 30_000, "20000 characters", id="a long text"),
        pytest.param(
            f"steps:\n  x: &x {{formula: {'1+' * 900}1}}\n" + "".join(f"  x{i}: *x\n" for i in range(9000)),
            "characters in all",
            id="aliases of a long formula",
        ),
        pytest.param(
            "steps:\n" + "".join(f"  {x}: {{solve: {x} == a * b, bracket: [0, 2], scan: 2000}}\n" for x in "ab"),
            "200000 trials",
            id="nested scans",
        ),
        pytest.param("steps:\n" + "".join(f"  x{i}: {{formula: y}}\n" for i in range(500)), "100 errors", id="errors"),
        pytest.param("a: &a [*a]", "no finished anchor", id="an alias of itself"),
        pytest.param("a: " + "[" * 100_000, "nesting", id="nesting"),
        pytest.param(step("a + " * 4000 + "a"), "characters", id="formula length"),
        pytest.param(step("a+" * 2000 + "a"), "names and signs", id="formula terms"),
        pytest.param(step("(" * 500 + "a" + ")" * 500), "levels of nesting", id="brackets"),
        pytest.param(step("-" * 1500 + "a"), "levels of nesting", id="signs"),
        pytest.param(step("2^" * 500 + "a"), "levels of nesting", id="a tower"),
        pytest.param(step("10^10^10^10"), "too large", id="a huge power"),
        pytest.param(step("2 [mm]^1e9"), "too large", id="a huge power of a unit"),
        pytest.param("repeats: {r: {count: 1000000000}}", "up to 2000", id="items"),
    ],
)
def test_refusal(spec, words, make_case):
    with pytest.raises(calctrace.CalctraceError, match=words):
        calctrace.run(make_case(spec))


def test_columns_that_multiply_each_other(make_case, monkeypatch):
    monkeypatch.setattr(limits, "REFERENCES", 50_000)  # the real limit takes many seconds to reach
    with pytest.raises(calctrace.InputError, match="more than 50000 terms"):
        calctrace.run(make_case("repeats: {r: {count: 2000, steps: {i: {formula: index()}, s: {formula: sum(r.i)}}}}"))


def test_specs_that_multiply_each_other(make_case, write, monkeypatch):
    monkeypatch.setattr(limits, "QUANTITIES", 5000)  # likewise
    write("s0.yaml", "steps: {x: {formula: '1'}}")
    for level in range(1, 15):
        write(f"s{level}.yaml", "uses:\n" + "".join(f"  u{i}: {{spec: s{level - 1}.yaml}}\n" for i in range(9)))
    with pytest.raises(calctrace.InputError, match="more than 5000 quantities"):
        calctrace.run(make_case("include: s14.yaml"))


def test_a_long_line_of_files(write):
    for level in range(30):
        write(f"c{level}.yaml", f"extends: c{level + 1}.yaml")
        write(f"s{level}.yaml", f"include: s{level + 1}.yaml")
    for start in ("c0.yaml", "s0.yaml"):
        with pytest.raises(calctrace.InputError, match="more than 20 deep"):
            calctrace.check(write("unused.txt", "").with_name(start))


@pytest.mark.parametrize(
    ("formula", "value"),
    [("a + " * 990 + "a", 991), ("a / (a + a) * " * 200 + "2^200", 1), ("abs(" * 38 + "a" + ")" * 38, 1)],
    ids=["a sum", "a product", "calls"],
)
def test_the_largest_formulas_run(formula, value, make_case):
    trace = calctrace.run(make_case(step(formula)))
    assert trace["x"] == value
    assert str(value) in calctrace.render(trace).decode()


def test_a_chain_of_ten_thousand_steps(make_case):
    steps = "".join(f"  x{i}: {{unit: m, formula: x{i - 1} + 1}}\n" for i in range(10_000, 0, -1))
    trace = calctrace.run(make_case(f"inputs: {{x0: {{unit: m, default: 0}}}}\nsteps:\n{steps}"))
    assert (trace.results, trace["x10000"]) == (("x10000",), 10_000)
