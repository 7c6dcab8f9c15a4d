"""Edits change what was asked for, and no other character."""

import difflib
import textwrap

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from calctrace.errors import InputError
from calctrace.read.editing.spans import route_to, spans_of
from calctrace.read.editing.splices import move, put, remove, rename
from calctrace.workbench.edit import items
from calctrace.workbench.edit.entries import ORDER, set_entry
from calctrace.workbench.edit.habits import in_our_spelling
from calctrace.workbench.edit.merging import merged, overlaid
from calctrace.workbench.edit.renaming import rename_quantity
from calctrace.workbench.edit.values import with_unit, worked_out

CASE = """\
# Котёл 9
format: 2
inputs:
  p: 14 MPa   # по щиту
  # d: 30
  t: {value: 545, unit: degC, note: 'TC 4'}
  G:
    value: 36
    note:
      en: >-
        The first line of a note
        and its second line.
      ru: Заметка
  k:
  zones:
    I: &zone {F: 65, n: 60}
    II: *zone
    III:
      F: 104
  pipes:
    - {d: 30}
    - d: 40
      l: 2
tables:
  curve:
    rows:
      - [0.1, 0]   # first
      - [0.4, 0.25]
"""


def diff(old, new):
    return [line for line in difflib.ndiff(old.split("\n"), new.split("\n")) if line[0] in "+-"]


@pytest.mark.parametrize(
    ("name", "key", "typed", "lines"),
    [
        ("p", "value", "13,7 МПа", ["-   p: 14 MPa   # по щиту", "+   p: 13,7 МПа   # по щиту"]),
        ("p", "value", "", ["-   p: 14 MPa   # по щиту", "+   # p: 14 MPa   # по щиту"]),
        ("p", "note", "a, b", ["-   p: 14 MPa   # по щиту", '+   p: {value: 14 MPa, note: "a, b"}   # по щиту']),
        ("d", "value", "32", ["-   # d: 30", "+   d: 32"]),
        ("k", "value", "0.1", ["-   k:", "+   k: 0.1"]),
        ("t", "value", "540 degC", ["+   t: {value: 540, unit: degC, note: 'TC 4'}"]),
        ("t", "value", "810 K", ["+   t: {value: 810 K, note: 'TC 4'}"]),
        ("t", "note", "it's", ["+   t: {value: 545, unit: degC, note: 'it''s'}"]),
        ("G", "value", "40", ["-     value: 36", "+     value: 40"]),
        ("G", "note", "The first line of a note and its last line.", ["+         and its last line."]),
        ("G", "note", "The first line of a remark and its second line.", ["+         The first line of a remark"]),
        ("G", "uncertainty", "1 rel%", ["+     uncertainty: 1 rel%"]),
        ("zones.II.F", "value", "70", ["-     II: *zone", "+     II:", "+       F: 70", "+       n: 60"]),
        ("zones.III.n", "value", "58", ["+       n: 58"]),
        ("zones.III.F", "value", "", ["-     III:", "+     III: {}", "-       F: 104"]),
        ("pipes.1.l", "value", "0,5", ['+     - {d: 30, l: "0,5"}']),
        ("pipes.2.d", "value", "", ["-     - d: 40", "-       l: 2", "+     - l: 2"]),
        ("path.furnace.leak", "value", "0.1", ["+   path.furnace.leak: 0.1"]),
    ],
)
def test_an_entry_changes_its_own_line(name, key, typed, lines):
    found = diff(CASE, set_entry(CASE, "inputs", name, key, typed, "en"))
    assert sorted(found) == sorted(lines) or (len(found) == 2 and found[1:] == lines)


def test_a_section_comes_and_goes_with_its_only_entry():
    pinned = set_entry(CASE, "pins", "f", "value", "0.02", "en")
    assert diff(CASE, pinned) == ["+ ", "+ pins:", "+   f: 0.02"]
    assert set_entry(pinned, "pins", "f", "value", "", "en").replace("\n\n", "\n") == CASE


@pytest.mark.parametrize(
    ("rows", "lines"),
    [
        ([["0.1", "0"], ["0.4", "0.3"]], ["-       - [0.4, 0.25]", "+       - [0.4, 0.3]"]),
        ([["0.1", "0"], ["0,2", "1"], ["0.4", "0.25"]], ['+       - ["0,2", 1]']),
        ([["0", "0"], ["0.1", "0"], ["0.4", "0.25"]], ["+       - [0, 0]"]),
        ([["0.1", "0"]], ["-       - [0.4, 0.25]"]),
    ],
)
def test_rows_that_stay_keep_their_lines(rows, lines):
    assert diff(CASE, put(CASE, ["tables", "curve", "rows"], rows)) == lines


def test_a_spec_grows_in_block_style_and_in_the_usual_order():
    text = "format: 2\nid: x\n"
    for route, value in [
        (["steps", "y"], {}),
        (["steps", "y", "formula"], "min(x, 2 [m])"),
        (["steps", "y", "unit"], "%"),
        (["inputs", "x"], {}),
        (["inputs", "x", "range"], ["0", None]),
    ]:
        text = put(text, route, value, ORDER)
    assert text == textwrap.dedent("""\
        format: 2
        id: x

        inputs:
          x:
            range: [0, null]

        steps:
          y:
            unit: "%"
            formula: min(x, 2 [m])
        """)


def test_a_moved_key_takes_its_comments_along():
    text = "steps:\n  # one\n  a: 1  # x\n\n  # two\n  b:\n    c: 2\n"
    assert move(text, ["steps", "b"], -1) == "steps:\n  # two\n  b:\n    c: 2\n\n  # one\n  a: 1  # x\n"


def loaded(text):
    return yaml.load(text, yaml.BaseLoader)


def test_a_value_that_an_alias_shares_is_changed_moved_and_removed_alone():
    zone, third = {"F": "65", "n": "60"}, {"F": "104"}
    for edited, zones in [
        (remove(CASE, ["inputs", "zones", "I"]), {"II": zone, "III": third}),
        (move(CASE, ["inputs", "zones", "I"], 2), {"II": zone, "III": third, "I": zone}),
        (
            set_entry(CASE, "inputs", "zones.I.F", "value", "7", "en"),
            {"I": zone | {"F": "7"}, "II": zone, "III": third},
        ),
        (set_entry(CASE, "inputs", "zones.II.n", "value", "", "en"), {"I": zone, "II": {"F": "65"}, "III": third}),
    ]:
        assert list(loaded(edited)["inputs"]["zones"].items()) == list(zones.items())
    with pytest.raises(InputError, match="is taken"):
        rename(CASE, ["inputs", "zones", "I"], "II")


def test_pins_and_titles_stay_with_their_items():
    case = (
        CASE + "pins:\n  zones.II.t: 1\n  pipes.1.w: 2\n  pipes.2.w: 3\nreport:\n  labels: {II: Second, III: Third}\n"
    )
    renamed = loaded(items.renamed(case, "zones", "II", "ВЭ-1"))
    assert (list(renamed["inputs"]["zones"]), renamed["report"]) == (["I", "ВЭ-1", "III"], {"labels": {"III": "Third"}})
    assert renamed["pins"]["zones.ВЭ-1.t"] == "1"
    copied = loaded(items.inserted(case, "zones", "II", "II 2", is_copy=True))["inputs"]["zones"]
    assert (list(copied), copied["II 2"]) == (["I", "II", "II 2", "III"], {"F": "65", "n": "60"})
    for edited, diameters, pins in [
        (items.moved(case, "pipes", "2", -1), ["40", "30"], {"pipes.2.w": "2", "pipes.1.w": "3"}),
        (items.removed(case, "pipes", "1"), ["40"], {"pipes.1.w": "3"}),
        (
            items.inserted(case, "pipes", "1", "", is_copy=True),
            ["30", "30", "40"],
            {"pipes.1.w": "2", "pipes.3.w": "3"},
        ),
    ]:
        assert [pipe["d"] for pipe in loaded(edited)["inputs"]["pipes"]] == diameters
        assert loaded(edited)["pins"] == {"zones.II.t": "1"} | pins
    for label, cause in [("1.5", "cannot be the label"), ("III", "cannot be told apart")]:
        with pytest.raises(InputError, match=cause):
            items.renamed(case, "zones", "II", label)


@pytest.mark.parametrize(
    ("typed", "unit", "written"),
    [
        ("120", "m", "120 m"),
        ("1 200,5", "1/s", "1 200,5 1/s"),
        ("120 km", "m", "120 km"),
        ("0.5", "", "0.5"),
        ("=40+10", "m", "50 m"),
        ("=(1,5-0,5)/8 km", "m", "0.125 km"),
        ("2*25", "mm", "50 mm"),
        ("2*10^3", "mm", "2*10^3 mm"),
        ("10-20", "m", "10-20"),
        ("12/05", "m", "12/05"),
        ("=1/0", "m", "=1/0"),
    ],
)
def test_a_typed_value_is_worked_out_and_gets_its_unit(typed, unit, written):
    assert with_unit(worked_out(typed), unit) == written


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("=A*B", "A*B"),
        ("LN(x) + LOG(x)", "ln(x) + lg(x)"),
        ("0,785 * d^2", "0.785 * d^2"),
        ("IF(x>0,1,0)", "if(x>0,1,0)"),
        ("КОРЕНЬ(0,5)", "sqrt(0.5)"),
        ('=ЕСЛИ(s<>"1,5=";0,5;ПИ())', 'if(s!="1,5=";0.5;pi)'),
        ("2*СТЕПЕНЬ(a+b;2)", "2 * (a + b)^2"),
        ("POWER(POWER(a,2),3)", "(a^2)^3"),
        ("MIN(x)", None),  # a table of the spec
        ("ATAN2(x, y)", "atan2(y, x)"),  # Excel takes the abscissa first
        ("=ОКРУГЛ(a*0,5;2)", "round(a * 0.5, 0.01)"),
        ("ROUND(0,5*a,-1)", "round(0.5 * a, 10)"),
        ("=1/ОКРВНИЗ(a;5)+ОКРВВЕРХ.МАТ(a)", "1 / floor(a, 5) + ceil(a)"),
        ("1/LOG(a,2)", "1 / (ln(a) / ln(2))"),
        ("TRUNC(a,1)", "trunc(a, 0.1)"),
        ("=ЕСЛИ(И(a>1;ИЛИ(b>1;НЕ(c>1)));1;0)", "if(a > 1 and (b > 1 or not (c > 1)), 1, 0)"),
        ("FLOOR(a)", None),
        ("round(a, 2)", None),
        ("min(a, b)", None),
    ],
)
def test_a_formula_of_a_spreadsheet_is_offered_in_our_spelling(typed, offered):
    assert in_our_spelling(typed, ["MIN"]) == offered


@pytest.mark.parametrize(
    ("route", "new"),
    [
        (["inputs", "x"], "s"),
        (["inputs", "b"], "a"),
        (["inputs", "x"], "pi"),
        (["inputs", "x"], "x y"),
        (["inputs", "x"], "p"),
        (["inputs", "k"], "k2"),
        (["tables", "curve"], "sqrt"),
    ],
)
def test_no_renaming_changes_a_result(route, new, write):
    part = write("part.yaml", "inputs: {p: {}, k: {}}")
    spec = """\
include: part.yaml
inputs: {x: {}, b: {}, L: {}, k: {default: 2}}
tables: {curve: {}}
functions: {f: {arguments: {a: {}}, formula: a + b}}
steps: {y: {formula: "integral(s + x, s, 0, L) + sqrt(L)"}}
"""
    with pytest.raises(InputError):
        rename_quantity(spec, route, new, part.with_name("whole.yaml"))


def test_renaming_reaches_formulas_but_not_units_texts_or_other_scopes():
    spec = """\
results: [m, zones.m]
inputs: {m: {title: m, unit: m}}
steps:
  y: {formula: 'if(s == "m", m + 2 [m], mm + sum(zones.m))', note: m}
repeats:
  zones: {inputs: {m: {}}, items: {I: {m: 1}}, steps: {z: {formula: 2 * m}}}
"""
    outer = spec.replace("[m,", "[L,").replace("{m: {t", "{L: {t").replace(", m +", ", L +")
    assert rename_quantity(spec, ["inputs", "m"], "L") == outer
    inner = spec.replace("zones.m", "zones.L").replace("{m: {}}", "{L: {}}").replace("2 * m", "2 * L")
    inner = inner.replace("{m: 1}", "{L: 1}")
    assert rename_quantity(spec, ["repeats", "zones", "inputs", "m"], "L") == inner
    with pytest.raises(InputError, match="is taken"):
        rename_quantity(spec, ["inputs", "m"], "z")


@settings(max_examples=150)
@given(
    st.text(st.sampled_from([*" \n\t\"'#:,-[]{}&*!|>%@`?~\\aя1\x85\u00a0\u2028😀"]), min_size=1, max_size=6),
    st.sampled_from([["p"], ["t", "note"], ["G", "note", "en"], ["k"], ["pipes", 0, "d"], ["new"]]),
)
def test_any_text_reads_back_as_typed(typed, route):
    found = yaml.load(put(CASE, ["inputs", *route], typed), yaml.BaseLoader)["inputs"]
    for step in route:
        found = found[step]
    assert found == typed


def test_every_value_of_a_shipped_case_is_a_small_diff(root):
    text = (root / "cases/pk47/heat-balance.yaml").read_text(encoding="utf-8")
    for name in spans_of(text).at(["inputs"]).names:
        assert len(diff(text, set_entry(text, "inputs", name, "value", "7", "en"))) == 2


def test_a_place_leads_to_its_key():
    assert route_to(CASE, 6, 16) == ["inputs", "t", "value"]
    assert route_to(CASE, 19, 7) == ["inputs", "zones", "III", "F"]
    assert route_to(CASE, 28, 15) == ["tables", "curve", "rows", 1, 1]


def test_changes_merge_unless_they_meet():
    assert merged("a\nb\nc", "A\nb\nc", "a\nB\nc\nd") == "A\nB\nc\nd"
    assert merged("a\nb", "A\nb", "A\nb") == "A\nb"
    assert merged("a\nb", "A\nb", "Z\nb") is None
    assert merged("a\nb", "a\nx\nb", "a\ny\nb") is None
    assert merged("r: [1, 2]", "r: [7, 2]", "r: [1, 8]") == "r: [7, 8]"
    assert overlaid("a: 1\nb: 2", "a: 3\nb: 4", "a: 5\nb: 2") == "a: 5\nb: 4"
