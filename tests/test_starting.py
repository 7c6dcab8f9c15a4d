"""`new`, `schema`, `list` and `show`."""

import functools
import json
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

import calctrace
from calctrace.read.library import library_specs
from calctrace.read.method import read_method


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def editor_errors(path):
    """What an editor would underline: the file against the schema that its first line names."""
    text = path.read_text(encoding="utf-8")
    schema_file = path.parent / re.match(r"# yaml-language-server: \$schema=(.*)", text)[1]
    schema = schema_file.read_text(encoding="utf-8")
    return [error.message for error in validator(schema).iter_errors(yaml.load(text, yaml.CSafeLoader))]


@functools.cache
def validator(schema_text):
    schema = json.loads(schema_text)
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


def test_a_new_spec_and_its_new_case_run(cli):
    assert cli("new", "spec", "warming").status == cli("new", "case", "warming.yaml").status == 0
    assert editor_errors(Path("warming.yaml")) == editor_errors(Path("warming-case.yaml")) == []
    assert calctrace.check("warming.yaml") == []
    assert calctrace.run("warming-case.yaml")["Q"] == pytest.approx(10 * 4.196 * 25, rel=2e-3)


def test_new_never_overwrites(cli):
    Path("mine.yaml").write_text("precious")
    assert cli("new", "spec", "mine").status == cli("new", "case", "heat-balance", "-o", "mine.yaml").status == 2
    assert Path("mine.yaml").read_text() == "precious"


@pytest.mark.parametrize("name", library_specs())
def test_every_library_spec_can_be_started_from(name, cli, root):
    assert cli("show", name, "--lang", "ru").status == 0
    assert cli("new", "spec", "copy", "--from", name).status == 0
    # Each original is checked where it lies. Its copy has the same text, and names no file that would stay behind.
    original = read_method(library_specs()[name]).root
    copied, expected = (yaml.load(path.read_bytes(), yaml.CBaseLoader) for path in (Path("copy.yaml"), original.path))
    assert copied == expected | {"id": "copy"}
    assert not original.data_files
    assert not re.search(r"\.ya?ml\b", json.dumps(copied))
    assert editor_errors(Path("copy.yaml")) == []
    assert cli("new", "case", name, "-o", "case.yaml").status == 0
    causes = [line for line in cli("check", "case.yaml").err.splitlines() if ".yaml:" in line]
    assert all(re.search("has no value$|gives no value for|adds up to 100 %", cause) for cause in causes)


@pytest.mark.parametrize("name", ["heat-balance", "chamber-furnace"])
def test_a_copy_finds_the_librarys_specs_from_another_folder(name, cli, root):
    assert cli("new", "spec", "copy", "--from", name).status == 0
    assert calctrace.check("copy.yaml") == []


def test_a_new_case_gives_units_and_ranges_and_its_schema_knows_the_names(cli, write):
    write("spec.yaml", "inputs: {p: {title: Pressure, unit: MPa, range: [1, 30]}}\nsteps: {x: {unit: bar, formula: p}}")
    cli("new", "case", "spec.yaml")
    case = Path("spec-case.yaml")
    text = case.read_text()
    assert "# Pressure; from 1 up to 30 MPa; required\n  p:\n" in text
    case.write_text(text.replace("  p:", "  p: 14"))
    assert (editor_errors(case), calctrace.run(case)["x"]) == ([], pytest.approx(140))
    case.write_text(text.replace("  p:", "  pp: 14"))
    assert "'pp'" in editor_errors(case)[0]


@pytest.mark.parametrize("kind", ["spec", "case"])
def test_every_key_of_a_schema_is_described(kind, cli):
    waiting, described = [cli("schema", kind).json], []
    while waiting:
        shape = waiting.pop()
        described += [bool(inner.get("description")) for inner in shape.get("properties", {}).values()]
        inner = [*shape.get("properties", {}).values(), shape.get("additionalProperties"), shape.get("items")]
        waiting += [part for part in inner if isinstance(part, dict)]
    assert len(described) > 20
    assert all(described)


def test_list_show_and_version(cli):
    assert "heat-balance" in cli("list").out
    assert "Q_fuel" in cli("show", "heat-balance").out
    assert cli("--version").out == f"calctrace {calctrace.__version__}\n"
