import pytest


def rows(result):
    return [tuple(row["values"].values()) for row in result.json["rows"]]


@pytest.mark.parametrize(
    ("over", "flows"),
    [
        ("0.1:0.4:0.1", [0.1, 0.2, 0.3, 0.4]),
        ("0:10:4", [0, 4, 8]),
        ("3:1:-1", [3, 2, 1]),
        ("0:10", list(range(11))),
        ("5:5", [5]),
        ("1000:3000 kg/h:1000", [1, 2, 3]),
        ("1,2.5,1 kg/s", [1, 2.5, 3.6]),
        ("0,5;1,5", [0.5, 1.5]),
    ],
)
def test_the_values_of_an_axis(cli, pipe, over, flows):
    result = cli("sweep", pipe, "--over", f"flow={over}", "--format", "json")
    assert rows(result) == [(flow, 2 * flow) for flow in flows]


def test_the_cases_own_grid_as_data_table_and_plot(cli, pipe, write, tmp_path):
    case = write(
        "grid.yaml",
        """
        extends: case.yaml
        sweep:
          over:
            flow: {from: 1, to: 2, points: 2}
            fuel: [gas, oil]
          outputs: y
        """,
    )
    data = "flow [t/h],fuel,y [t/h],status\n1,gas,2,ok\n2,gas,4,ok\n1,oil,3,ok\n2,oil,6,ok\n"
    assert cli("sweep", case, "--format", "csv").out == data
    table = [line.split() for line in cli("sweep", case).out.splitlines()]
    assert ["1", "2", "3"] in table and ["2", "4", "6"] in table
    assert "т/ч" in cli("sweep", case, "--lang", "ru").out
    for name, start in {"a.png": b"\x89PNG", "a.xlsx": b"PK", "a.parquet": b"PAR1"}.items():
        assert cli("sweep", case, "-o", tmp_path / name).status == 0
        assert (tmp_path / name).read_bytes().startswith(start)


def test_points_that_fail_say_why(cli, pipe):
    result = cli("sweep", pipe, "--over", "flow=-1,1,3000", "--format", "json")
    assert (result.status, rows(result)) == (1, [(-1, None), (1, 2), (3000, 6000)])
    for more in ([], ["--over", "fuel=gas,oil"]):
        report = cli("sweep", pipe, "--over", "flow=-1,1,3000", *more).out
        assert "outside its range" in report and "check failed: modest" in report


@pytest.mark.parametrize(
    ("overs", "cause"),
    [
        ([], "nothing to sweep"),
        (["flow=0:1:1e-300"], "the limit is 1000000"),
        (["flow=0:1000:1", "p=1:1001:1"], "the limit is 1000000"),
        (["flow=0:3000:1"], "too many for a report"),
        (["flow=0:1:0"], "the step is zero"),
        (["flow=1:2:3:4"], "FROM:TO:STEP"),
        (["flow=0,5,1,5"], "semicolons"),
        (["fuel=gas:oil"], "not a number"),
        (["y=1:2"], "y is computed"),
        (["flwo=1:2"], 'Did you mean "flow"'),
        (["flow=1:2", "flow=3:4"], "twice"),
    ],
)
def test_refusals(cli, pipe, overs, cause):
    result = cli("sweep", pipe, *(part for over in overs for part in ("--over", over)))
    assert result.status == 2
    assert cause in result.err


def test_the_shipped_sweeps_compute_every_point(cli, root):
    cases = [path for path in root.glob("cases/**/*.yaml") if "\nsweep:" in path.read_text(encoding="utf-8")]
    assert len(cases) >= 6
    for case in cases:
        for row in cli("sweep", case, "--format", "json").json["rows"]:
            assert row["status"].startswith(("ok", "check failed")), case


def test_a_spec_that_names_no_results_gives_those_that_nothing_reads(cli, make_case):
    case = make_case("inputs:\n  x: {}\nsteps:\n  z: {formula: y + 1}\n  y: {formula: 2 * x}")
    assert cli("sweep", case, "--over", "x=1,2", "--format", "csv").out == "x,z,status\n1,3,ok\n2,5,ok\n"


@pytest.mark.parametrize(
    "command",
    [
        "sweep --over x=1,2",
        "batch rows.csv",
        "solve --for x --target y=15 --between 1 2 --format md",
        "explain y --format text",
        "run --format md",
    ],
)
def test_no_output_replaces_a_table_of_the_method(cli, make_case, write, monkeypatch, tmp_path, command):
    monkeypatch.chdir(tmp_path)
    table, _ = write("table.csv", "x,y\n1,10\n2,20\n"), write("rows.csv", "x\n1\n")
    case = make_case(
        "inputs:\n  x: {default: 1}\ntables:\n  f: {arguments: {x: {}}, values: {y: {}}, file: table.csv}\n"
        "steps:\n  y: {formula: f(x)}"
    )
    name, *more = command.split()
    result = cli(name, case, *more, "-o", "table.csv")
    assert (result.status, table.read_text()) == (2, "x,y\n1,10\n2,20\n")
    assert "is a file that this command reads" in result.err


def test_the_report_typesets_symbols_and_parts_outputs_of_unlike_size(cli, make_case):
    case = make_case(
        """
        inputs:
          x: {symbol: "x_{in}", title: Load, unit: "%"}
        steps:
          loss: {symbol: q_2, title: Loss, unit: "%", formula: x}
          twice: {title: Twice that, unit: "%", formula: 2 * x}
          eta: {title: Efficiency, unit: "%", formula: 100 - x}
        """
    )
    page = cli("sweep", case, "--over", "x=4,5,6", "--outputs", "loss,eta,twice", "--format", "html").out
    assert "Figure 1. Loss; Twice that" in page and "Figure 2. Efficiency" in page
    assert "q_2" not in page and "x_in" not in page


def test_a_russian_report_says_a_failed_check_in_russian(cli, pipe):
    assert "не выполнено: modest" in cli("sweep", pipe, "--over", "flow=1,3000", "--lang", "ru").out
