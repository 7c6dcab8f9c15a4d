"""The workbook, recalculated by LibreOffice and compared with the engine and with closed forms."""

import functools
import io
import os
import re
import shutil
import subprocess
import zipfile

import openpyxl
import pytest

import calctrace

NAME, VALUE, STATE = 0, 5, 6
CURRENT = "All values are current."
SWITCHED = {"x": -3, "t": 300, "u": 2.5, "grade": "a", "on": False, "extra": 0.5}
RAISED = {"x": 4, "t": 100, "u": 1, "grade": "*", "twice": 1}
# name: the case, the language, and the cells that a reviewer changes
BOOKS = {
    "balance": ("pk47/heat-balance", "en", {}),
    "hotter": ("pk47/heat-balance", "ru", {"t_exit": 215}),
    "feed": ("pk47/heat-balance", "en", {"t_feed": 230}),
    "boiler": ("pk47/load-100", "ru", {}),
    "upset": ("pk47/load-100", "ru", {"t_exit_rated": 140}),
    "language": ("language", "en", {}),
    "switched": ("language", "en", SWITCHED),
    "raised": ("language", "en", RAISED),
    "beyond": ("language", "en", {"t": 400.001, "u": 0.9, "x": -42}),
    "hole": ("language", "en", {"t": 301}),
    "refused": ("language", "en", {"x": 51, "t": "2,5 bar", "grade": "b", "u": 2.95}),
    "cleared": ("language", "en", {"x": None}),
    "recounted": ("language", "en", {"n": 5}),
    "solved": ("solved", "en", {}),
    "unsolved": ("solved", "en", {"a": 16, "c": 0.6, "b": 2}),
    "sought": ("solved", "en", {"a": 16, "root": 4}),
    "wanted": ("solved", "en", {"wanted": True}),
    "large": ("large", "en", {"x": 3}),
    "functions": ("functions", "en", {}),
    "moved": ("functions", "en", {"a": 0.3, "b": 2.5, "d": 0.05, "on": 1}),
    "glycol": ("functions", "en", {"fluid": "ethylene glycol 30%", "d": 0.09, "on": 0}),
    "calculus": ("calculus", "en", {"b": 5}),
    "shifted": ("calculus", "en", {"a": 4, "t": 120}),
    "retabled": ("functions", "en", {}),
}


def large_spec():
    """Past Excel's limits on arguments, length and nesting, if written out plainly."""
    nested = "x"
    for _ in range(17):
        nested = f"if(o > 0 and 0 < x < 9, 1 + {nested}, 0)"
    return f"""format: 2
inputs: {{x: {{default: 2}}, o: {{optional: true}}}}
repeats:
  r: {{count: 300, steps: {{k: {{formula: index()}}}}}}
steps:
  products: {{formula: sum(r.k * x)}}
  every: {{formula: all(r.k < 100 * x + 1)}}
  listed: {{formula: "max({", ".join(f"x + {i}" for i in range(300))})"}}
  long: {{when: given(o), formula: {" + ".join(["o"] * 900)}}}
  nested: {{when: given(o), formula: "{nested}"}}
  text: {{formula: 'if(x > 2, "{"long " * 80}text", "short")'}}
"""


@pytest.fixture(scope="module")
def cases(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("cases")
    shutil.copytree(root / "tests" / "workbook", folder, dirs_exist_ok=True)
    (folder / "large.yaml").write_text(large_spec())
    for name, inputs in {
        "language": "{}",
        "solved": "{}",
        "functions": "{}",
        "calculus": "{}",
        "large": "{o: 1}",
    }.items():
        (folder / f"{name}-case.yaml").write_text(f"format: 2\nspec: {name}.yaml\ninputs: {inputs}\n")
    return lambda name: root / "cases" / f"{name}.yaml" if "/" in name else folder / f"{name}-case.yaml"


@functools.cache
def rendered(case, lang):
    return calctrace.render(calctrace.run(case), "xlsx", lang)


def opened(case, lang="en", **options):
    return openpyxl.load_workbook(io.BytesIO(rendered(case, lang)), **options)


def rows(book):
    """By name; where a check is named like a quantity, the quantity."""
    return {row[NAME].value: row for row in reversed(list(book.worksheets[0].iter_rows()))}


class Recalculated:
    def __init__(self, path):
        self.book = openpyxl.load_workbook(path, data_only=True)
        self.flag = self.book.worksheets[0]["A2"].value
        self.values = {name: row[VALUE].value for name, row in rows(self.book).items()}
        self.states = {name: row[STATE].value for name, row in rows(self.book).items()}

    def marked(self, state):
        return {name for name, own in self.states.items() if own == state}


@pytest.fixture(scope="module")
def recalculated(cases, tmp_path_factory):
    office = shutil.which("soffice") or shutil.which("libreoffice")
    if not office and not os.environ.get("CI"):
        pytest.skip("LibreOffice is not installed")
    assert office, "LibreOffice must be installed where CI is set"
    folder = tmp_path_factory.mktemp("books")
    for name, (case, lang, changes) in BOOKS.items():
        book = opened(cases(case), lang)
        for quantity, value in changes.items():
            rows(book)[quantity][VALUE].value = value
        if name == "retabled":
            (mass,) = (cell for row in book["Tables"].iter_rows() for cell in row if cell.value == 4.9)
            mass.value += 1
        book.save(folder / f"{name}.xlsx")  # openpyxl drops the stored values, so none can pass for recalculated
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=600)
    return {name: Recalculated(folder / "out" / f"{name}.xlsx") for name in BOOKS}


def approximately(value):
    return pytest.approx(value, rel=1e-9, abs=1e-12) if isinstance(value, float) else value


@pytest.mark.parametrize(
    "name", ["balance", "hotter", "boiler", "language", "switched", "raised", "solved", "large", "functions"]
)
def test_recalculates_to_the_engines_values(recalculated, cases, name):
    case, _, changes = BOOKS[name]
    trace, sheet = calctrace.run(cases(case), changes), recalculated[name]
    expected = {key: approximately(entry.value) for key, entry in {**trace.checks, **trace.entries}.items()}
    assert {key: sheet.values[key] for key in expected} == expected
    assert sheet.flag.startswith((CURRENT, "Все значения актуальны."))
    assert sheet.marked("FAILED") | sheet.marked("НЕ ВЫПОЛНЕНО") == set(trace.failed)


@pytest.mark.parametrize("name", ["balance", "language", "solved"])
def test_stored_values_are_those_of_a_recalculation(recalculated, cases, name):
    case, lang, _ = BOOKS[name]
    for sheet in opened(cases(case), lang, data_only=True):
        again = recalculated[name].book[sheet.title]
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            value = again[cell.coordinate].value
            expected = pytest.approx(value, rel=1e-9, abs=1e-8) if isinstance(value, float | int) else value
            assert cell.value == expected, f"{sheet.title}!{cell.coordinate}"


def test_the_exit_gas_temperature_moves_the_efficiency(recalculated):
    assert recalculated["balance"].values["eta"] == pytest.approx(93.39, abs=0.005)  # the thesis, §5.1
    assert recalculated["hotter"].values["eta"] < 90


def test_the_languages_meaning_wins_over_excels(recalculated):
    values = recalculated["language"].values
    assert (values["negated"], values["tower"], values["is_small_a"], values["graded"]) == (-4, 512, False, 12.5)
    assert (values["rising"], values["z"]) == (50, 1.5 + (6.5 - 1.5) * 0.75)
    assert [recalculated["switched"].values[name] for name in ("guarded", "both", "either")] == [0, False, True]


def test_outside_a_table_is_an_error_unless_the_table_says_otherwise(recalculated):
    sheet = recalculated["beyond"]
    errors = {"rising", "back", "z", "graded", "along", "against", "fifth_root"}
    assert {sheet.values[name] for name in errors} == {"#N/A"}
    assert errors <= sheet.marked("INVALID") and sheet.flag.startswith("INVALID")
    assert (sheet.values["held"], sheet.values["stretched"], sheet.values["label"]) == (0, -42, "Warm")
    assert {sheet.states[name] for name in ("held", "stretched")} == {"outside the table"}
    assert recalculated["hole"].marked("INVALID") == {"holed"}
    assert recalculated["raised"].states["fifth_root"] == "outside validity"


def test_what_the_engine_would_refuse_is_flagged(recalculated):
    assert {"x", "t", "grade", "sane", "negated", "is_small_a"} <= recalculated["refused"].marked("INVALID")
    assert {"x", "negated"} <= recalculated["cleared"].marked("INVALID")
    assert {"n", "total"} <= recalculated["recounted"].marked("STALE")


def test_all_that_rests_on_a_stale_steam_value_is_stale(recalculated):
    sheet = recalculated["feed"]
    assert {"h_feed", "Q_useful", "B", "→ B"} <= sheet.marked("STALE")
    assert not {"h_steam", "eta", "t_feed"} & sheet.marked("STALE")
    assert sheet.flag.startswith("STALE")


def test_in_the_whole_boiler_a_value_is_right_or_marked(recalculated, cases):
    case, _, changes = BOOKS["upset"]
    trace, sheet = calctrace.run(cases(case), changes), recalculated["upset"]
    wrong = {name for name, entry in trace.entries.items() if sheet.values[name] != approximately(entry.value)}
    assert "t_furnace" in wrong and wrong <= sheet.marked("УСТАРЕЛО")
    assert sheet.values["eta"] == approximately(trace["eta"]) and not sheet.states["eta"]


def test_an_unknown_shows_its_residual_until_it_fits_again(recalculated):
    assert recalculated["solved"].values["h"] == pytest.approx(115.331273, abs=1e-6)  # IF97, table 5
    sheet = recalculated["unsolved"]
    assert sheet.marked("STALE") == {"root", "gap", "after", "→ after", "large", "x", "y"}
    residuals = {row[0]: row[2] for row in sheet.book["Equations"].values}
    assert residuals["root"] == pytest.approx((9 - 16) / 7)
    assert (recalculated["sought"].flag, recalculated["sought"].values["after"]) == (CURRENT, 5)
    assert recalculated["wanted"].values["idle"] == "#N/A"


def test_what_a_spreadsheet_can_recompute_follows_the_inputs_and_the_rest_is_stale(recalculated, cases):
    sheet = recalculated["moved"]
    trace = calctrace.run(cases("functions"), BOOKS["moved"][2] | {"on": True})
    stale = {"area", "doubled", "curve", "order"}
    assert sheet.marked("STALE") >= stale
    live = {name: approximately(entry.value) for name, entry in trace.entries.items() if name not in stale}
    assert {name: sheet.values[name] for name in live} == live
    assert not live.keys() & sheet.marked("STALE")
    assert {"rho"} == recalculated["glycol"].marked("STALE") - {"→ rho"}
    assert {"weight"} == recalculated["retabled"].marked("STALE") - {"→ weight"}
    assert "size" in recalculated["glycol"].marked("INVALID")


def test_an_optimum_and_the_slope_of_a_look_up_are_held_and_other_derivatives_are_live(recalculated, cases):
    sheet = recalculated["calculus"]
    assert (sheet.flag, sheet.values["steep"], sheet.values["x"]) == (CURRENT, 3 * 5**2, pytest.approx(3))
    assert {"x", "cost", "c"} <= recalculated["shifted"].marked("STALE")
    assert "steep" not in recalculated["shifted"].marked("STALE")
    assert "an optimum, which is not sought again here" in rows(opened(cases("calculus")))["x"][4].value


def test_roundings_ignore_floating_point_noise(recalculated):
    values = recalculated["functions"].values
    assert (values["whole"], values["half"]) == (3 + 70 - 200, pytest.approx(1.01))
    assert values["stepped"] == pytest.approx(65 + 60 + 61)


def test_a_condition_may_be_typed_as_one_or_zero(recalculated, cases):
    assert (recalculated["moved"].values["is_on"], recalculated["glycol"].values["is_on"]) == (True, False)
    own = rows(opened(cases("functions")))
    assert own["is_on"][VALUE].value == f"=AND({own['on'][VALUE].coordinate})=TRUE"  # in Excel, 1 is not TRUE


def test_it_names_the_values_that_it_cannot_recompute(cases):
    own = rows(opened(cases("functions")))
    assert "Not recomputed in this workbook: area, curve, weight, order, rho." in own
    assert "not recomputed here: integral" in own["area"][4].value
    assert "not recomputed" not in own["size"][4].value
    assert "Every value in this workbook is recomputed." in rows(opened(cases("large")))


def test_formulas_stay_within_excels_limits(cases):
    formulas = [c.value for sheet in opened(cases("large")) for row in sheet for c in row if c.data_type == "f"]
    assert len(formulas) > 1000
    for formula in formulas:
        assert len(formula) <= 8192
        assert all(len(text) <= 255 for text in re.findall('"([^"]*)"', formula))
        commas = [0]
        for sign in re.findall("[(),]", re.sub('"[^"]*"', "", formula)):
            commas = [*commas, 0] if sign == "(" else commas[:-1] if sign == ")" else [*commas[:-1], commas[-1] + 1]
            assert len(commas) <= 64 and commas[-1] < 255


def test_a_text_in_a_formula_is_not_taken_for_a_function(make_case):
    spec = "inputs: {kind: {options: ['FILTER(old)', new], default: new}}\nsteps: {y: {formula: kind == 'FILTER(old)'}}"
    formulas = [str(cell.value) for row in opened(make_case(spec)).worksheets[0] for cell in row]
    assert any('"FILTER(old)"' in formula for formula in formulas)
    assert not any("_xlws" in formula for formula in formulas)


@pytest.mark.parametrize("text", ["=1+1", "{=1+1}", "+1", "@SUM(1)", "https://example.org", "<r>&</r>", '"#N/A"'])
def test_titles_notes_and_options_stay_text(make_case, text):
    spec = f"""
        inputs:
          kind: {{title: '{text}', options: ['{text}', other], default: '{text}'}}
        steps:
          y: {{section: '{text}', note: '{text}', formula: kind}}
    """
    book = opened(make_case(spec, f"title: '{text}'\nnote: '{text}'"))
    cells = [c for row in book.worksheets[0] for c in row if str(c.value).strip() == text]
    assert len(cells) >= 5
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}


def test_a_pin_is_a_cell_to_change(make_case):
    book = opened(make_case("steps: {a: {formula: 1 + 1}, b: {formula: 2 * a}}", "pins: {a: {value: 5, note: read}}"))
    pinned, reader = rows(book)["a"], rows(book)["b"]
    assert (pinned[VALUE].value, reader[VALUE].value) == (5, f"=2*{pinned[VALUE].coordinate}")
    assert "pinned; the formula gives 2; read" in pinned[4].value


def test_the_layout_is_the_sources_and_carries_no_clock_time(cases, cli, tmp_path):
    for name in ("one", "two"):
        assert cli("run", cases("pk47/heat-balance"), "--lang", "ru", "-o", tmp_path / f"{name}.xlsx").status == 0
    assert (tmp_path / "one.xlsx").read_bytes() == (tmp_path / "two.xlsx").read_bytes()
    assert set(re.findall(rb">(\d{4})-", zipfile.ZipFile(tmp_path / "one.xlsx").read("docProps/core.xml"))) == {b"1980"}
    sheet = openpyxl.load_workbook(tmp_path / "one.xlsx").worksheets[0]
    heads = ["Имя", "Величина", "Обозначение", "Размерность", "Формула или обоснование", "Результат"]
    assert ([cell.value for cell in sheet[3][:6]], sheet.freeze_panes) == (heads, "A4")
