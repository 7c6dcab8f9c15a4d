SPEC = """
inputs:
  a: {unit: m, title: Side}
  b: {default: 3}
  spare: {default: 1}
tables:
  rate: {arguments: {x: {}}, values: {y: {}}, rows: [[0, 0], [10, 20]]}
steps:
  area: {unit: m2, formula: a^2}
  left: {unit: m2, formula: area * rate(b)}
  total: {unit: m2, formula: "left + if(b > 0, area, area * spare)"}
  x: {formula: y / 2 + 1, guess: 1}
  y: {formula: x}
  never: {when: b > 5, formula: b}
repeats:
  r: {count: 2, steps: {k: {formula: index()}}}
checks:
  total: {condition: "total < 1 [m2]", advice: Make it smaller.}
"""


def test_the_tree_leads_down_to_inputs_and_shows_a_shared_branch_once(cli, make_case):
    result = cli("explain", make_case(SPEC, "inputs: {a: 2}"), "total")
    assert result.status == 0
    assert result.out.splitlines() == [
        "total = 28 m²  (spec.yaml:11)",
        "│  left + if(b > 0, area, area · spare)",
        "│  = 24 + if(3 > 0, 4, …)",
        "├─ left = 24 m²  (spec.yaml:10)",
        "│  │  area · rate.y(b)",
        "│  │  = 4 · 6",
        "│  │  where rate.y(3) = 0 + (20 − 0) · (3 − 0) / (10 − 0) = 6",
        "│  │  table rate (spec.yaml:7)",
        "│  ├─ area = 4 m²  (see below)",
        "│  └─ b = 3  (see below)",
        "├─ b = 3  (default, spec.yaml:4)",
        "└─ area = 4 m²  (spec.yaml:9)",
        "   │  a^2",
        "   │  = 2^2",
        "   └─ a = 2 m  Side  (given, case.yaml:3)",
    ]


def test_checks_loops_pins_settings_and_absent_steps(cli, make_case):
    case = make_case(SPEC, "inputs: {a: 2}\npins: {area: 5}")
    check = cli("explain", case, "check:total", "--set", "b=1").out
    assert check.startswith("total: FAILED") and "Make it smaller." in check
    assert "b = 1  (given, --set)" in check
    assert "pinned; the formula gives 4" in check and "Side" not in check
    assert "x = 2  (closes the loop)" in cli("explain", case, "x").out
    absent = cli("explain", case, "never", "--lang", "ru").out
    assert "только при условии b > 5" in absent and "b = 3" in absent


def test_json_has_what_the_value_rests_on_and_no_more(cli, make_case):
    data = cli("explain", make_case(SPEC, "inputs: {a: 2}"), "left", "--format", "json").json
    assert {name: one["value"] for name, one in data["values"].items()} == {"left": 24, "area": 4, "a": 2, "b": 3}
    assert data["tables"] == {"rate": {"location": "spec.yaml:7"}}


def test_an_interpolation_rests_on_two_items_of_its_columns(cli, make_case):
    case = make_case("""
        repeats: {r: {count: 9, steps: {k: {formula: index()}, y: {formula: 10 * k}}}}
        steps: {at: {formula: "interp(2.5, r.k, r.y)"}}
    """)
    assert "interp(2.5, r.1.k, …, r.1.y, …)" in cli("explain", case, "at").out
    values = cli("explain", case, "at", "--format", "json").json["values"]
    assert values["at"]["operands"] == list(values)[1:] == ["r.2.k", "r.3.k", "r.2.y", "r.3.y"]


def test_an_unknown_name_gets_a_mend(cli, make_case):
    case = make_case(SPEC, "inputs: {a: 2}")
    for name, mend in {"aera": 'Did you mean "area"?', "r.k": "as in r.1.k"}.items():
        result = cli("explain", case, name)
        assert result.status == 2 and mend in result.err


def test_output_grows_linearly_along_a_chain_of_shared_steps(cli, make_case):
    length = 1500  # deeper than Python's stack; written out as a plain tree it would have 2^1000 lines
    steps = "".join(f"  s{i}: {{formula: (s{i - 1} + s{i - 2}) / 2}}\n" for i in range(2, length + 1))
    case = make_case("inputs: {s0: {default: 1}, s1: {default: 1}}\nsteps:\n" + steps)
    lines = cli("explain", case, f"s{length}").out.splitlines()
    assert len(lines) < 6 * length and max(map(len, lines)) < 80
    assert {line.split(" = ")[0].split()[-1] for line in lines if "spec.yaml" in line} == {
        f"s{i}" for i in range(length + 1)
    }
