"""The form asks only what applies, and the start page offers examples."""

import re

import pytest

import calctrace
from calctrace.read.case import read_case
from calctrace.starters.examples import example, examples

SPEC = """\
format: 2
inputs:
  fuel: {options: [gas, coal]}
  ash: {default: 10}
  slag: {optional: true}
  soot: {optional: true}
  share: {otherwise: 2 * ash}
  spare: {optional: true}
steps:
  x: {solve: x^3 == 8, bracket: [0, 5]}
  dust: {formula: 'if(fuel == "coal", share + slag, 0)'}
  flame: {when: 'given(soot) and fuel == "gas"', formula: soot}
  late: {formula: 'if(x > 5, spare, 0)'}
"""


@pytest.mark.parametrize(
    ("inputs", "idle", "required"),
    [
        ("{}", [], ["fuel"]),
        ("{fuel: gas}", ["ash", "slag", "share"], ["fuel"]),
        ("{fuel: coal}", ["soot"], ["fuel", "slag"]),
        ("{fuel: coal, share: 5}", ["ash", "soot"], ["fuel", "slag"]),
    ],
)
def test_what_is_idle_and_what_is_required(shared, inputs, idle, required):
    shared.write("burner.yaml", SPEC)
    shared.write("burner-case.yaml", f"format: 2\nspec: burner.yaml\ninputs: {inputs}\n")
    fields = shared.call("form", file="burner-case.yaml")["groups"][0]["fields"]
    assert [field["name"] for field in fields if field["rank"] == "idle"] == idle
    assert [field["name"] for field in fields if field["required"]] == required
    assert [field["fallback"] for field in fields if field["name"] == "share"] == [""]


def test_an_example_is_copied_without_its_expected_results(cli, tmp_path, root):
    path = tmp_path / "mine.yaml"
    assert cli("new", "case", "--from", "annular-fin", "-o", path).status == 0
    mine, shipped = calctrace.run(path), calctrace.run(root / "cases/textbook/annular-fin.yaml")
    assert [mine[name] for name in mine.results] == [shipped[name] for name in shipped.results]
    assert "expect:" not in path.read_text(encoding="utf-8")
    assert 'Did you mean "textbook/annular-fin"' in cli("new", "case", "--from", "textbook/anular-fin").err
    assert examples()["pk47/load-70"].spec == "pk47" and "pk47/printed-70" not in examples()


def meaning(case):
    """What a case gives to a calculation and says in its report, with no places."""
    entries = [
        {name: (entry.value.text, entry.spread and entry.spread.text, entry.note) for name, entry in section.items()}
        for section in (case.inputs.values, case.pins, case.measured)
    ]
    items = {name: block.labels for name, block in case.inputs.blocks.items() if name not in case.inputs.values}
    repeats = {name: labels for name, labels in items.items() if "." not in name}
    tables = {name: [[cell.text for cell in row] for row in table.rows] for name, table in case.tables.items()}
    said = case.title, " ".join(note.ru for note in case.notes), case.presentation.labels
    return case.spec, entries, repeats, tables, said, case.sweep and list(case.sweep.axes), len(case.files)


def test_an_example_that_extends_another_is_copied_as_one_file_with_the_same_meaning(root, write):
    for name, shipped in examples().items():
        assert not re.search(r"\b(file|picture|template):", shipped.text), "its copy would lack that file"
        if "extends:" in shipped.text:
            copy = read_case(write("copy.yaml", example(name).text))
            assert meaning(copy) == (*meaning(read_case(root / f"cases/{name}.yaml"))[:-1], 1), name
    assert "F: 84350 m2  # 1.73 m high\n" in example("tgmp-314-oil").text


def test_whole_methods_are_told_from_their_parts(shared):
    parts = {spec["id"]: spec["part"] for spec in shared.call("start", library=True)["library"]}
    assert (parts["boiler"], parts["gas-path"]) == (False, True)


def test_the_groups_of_a_form_come_in_the_order_of_the_examples(shared):
    shared.write("small-boiler.yaml", example("dkvr-10-gas").text)
    groups = shared.call("form", file="small-boiler.yaml")["groups"]
    place = {field["name"]: number for number, group in enumerate(groups) for field in group["fields"]}
    assert place["fuel"] < place["analysis.fuel_name"] < place["V_furnace"]
    assert place["fuel"] < place["gas.CH4"] < place["V_furnace"]
