"""An edit of one file changes the meaning of no number in the folder's other files."""

import asyncio

import pytest

import calctrace
from calctrace.errors import InputError
from calctrace.workbench import lanes
from calctrace.workbench.desk import Desk
from calctrace.workbench.folder import Folder

BEAM = "format: 2\ninputs:\n  L: {unit: m}\nsteps:\n  y: {unit: m, formula: 2 * L}\n"
PIPES = """
results: [flow]
repeats:
  pipes: {inputs: {d: {}}, steps: {w: {formula: 2 * d}}}
steps: {flow: {formula: sum(pipes.w)}}
"""


@pytest.fixture
def open_desk(tmp_path, monkeypatch):
    """Edits are made in the server's own process, so it needs no worker."""
    monkeypatch.setattr(lanes.Lane, "started", lambda _: None)

    def open_desk():
        desk = Desk(Folder(tmp_path))
        desk.ask = lambda call, file, **given: asyncio.run(desk.call(call, {"file": file, **given}, "en"))
        desk.edit = lambda file, run="", **change: desk.ask("edit", file, changes=[change], run=run)
        return desk

    return open_desk


@pytest.fixture
def desk(open_desk):
    return open_desk()


def test_a_unit_retyped_under_text_keeps_the_numbers_of_every_method_that_has_it(desk, write):
    write("beam.yaml", BEAM)
    write("wider.yaml", "include: beam.yaml\nsteps: {z: {unit: m, formula: y}}")
    write(
        "pair.yaml",
        "uses: {a: {spec: beam.yaml, with: {L: 3}}, b: {spec: beam.yaml}}\nsteps: {z: {unit: m, formula: a.y + b.y}}",
    )
    plain = write("plain.yaml", "spec: beam.yaml\ninputs: {L: 120}\nstudies: {sweep: {vary: L, from: 1, to: 2 ft}}")
    wide = write("wide.yaml", "spec: wider.yaml\ninputs: {L: {value: 5, uncertainty: 1}}")
    paired = write("paired.yaml", "spec: pair.yaml\ninputs: {b.L: 4}")
    for number, typed in enumerate(["L: {unit: m", "L: {unit: k", "L: {unit: km", "L: {unit: km}"]):
        state = desk.edit("beam.yaml", f"text {number}", do="text", text=BEAM.replace("L: {unit: m}", typed))
    assert (state["mended"], state["unmended"]) == (["pair.yaml", "paired.yaml", "plain.yaml", "wide.yaml"], [])
    desk.ask("save", "beam.yaml")
    found = [calctrace.run(plain)["y"], calctrace.run(wide)["z"], calctrace.run(paired)["z"]]
    assert found == pytest.approx([240, 10, 14])
    assert "from: 1 m, to: 2 ft" in plain.read_text()


def test_a_number_typed_after_the_change_is_in_the_new_unit(desk, write):
    write("beam.yaml", BEAM)
    case = write("case.yaml", "spec: beam.yaml\ninputs: {L: 120}")
    in_km = BEAM.replace("L: {unit: m}", "L: {unit: km}")
    desk.edit("beam.yaml", do="text", text=in_km)
    desk.edit("case.yaml", do="text", text=case.read_text().replace("120", "5"))
    desk.edit("beam.yaml", do="text", text=in_km + "title: Beam\n")
    assert "L: 5}" in desk.ask("look", "case.yaml")["text"]
    desk.ask("settle", "beam.yaml", choice="theirs")
    assert "L: 5 km}" in desk.ask("look", "case.yaml")["text"]


def test_what_cannot_be_given_its_old_unit_is_named(desk, write):
    write("beam.yaml", BEAM.replace("L: {unit: m}", "L: {}"))
    write("pure.yaml", "spec: beam.yaml\ninputs: {L: 120}")
    write("logged.yaml", "spec: beam.yaml\ntags: {LT-1: L}")
    write("sound.yaml", "spec: beam.yaml\ntags: {LT-1: 'L [m]'}")
    for unit in ("m", "mm"):
        state = desk.edit("beam.yaml", do="text", text=BEAM.replace("L: {unit: m}", f"L: {{unit: {unit}}}"))
    assert (state["mended"], state["unmended"]) == ([], ["logged.yaml", "pure.yaml"])


def test_a_mended_case_is_saved_with_its_method_after_a_restart(open_desk, write):
    write("beam.yaml", BEAM)
    case = write("case.yaml", "spec: beam.yaml\ninputs: {L: 120}")
    open_desk().edit("beam.yaml", do="type", route=["inputs", "L", "unit"], value="km")
    open_desk().ask("save", "beam.yaml")
    assert calctrace.run(case)["y"] == pytest.approx(240)


@pytest.mark.parametrize(
    ("change", "diameters"),
    [
        ({"do": "move_item", "label": "3", "by": -2}, [30, 1, 20]),
        ({"do": "copy_item", "label": "1", "name": ""}, [1, 1, 20, 30]),
        ({"do": "remove_item", "label": "1"}, [20, 30]),
        ({"do": "remove_item", "label": "2"}, [1, 30]),
    ],
)
def test_the_cases_that_inherit_numbered_items_follow_them(desk, write, change, diameters):
    write("pipes.yaml", PIPES)
    write("base.yaml", "spec: pipes.yaml\ninputs: {pipes: [{d: 1}, {d: 2}, {d: 3}]}")
    heir = write("heir.yaml", "extends: base.yaml\ninputs: {pipes.2.d: 20}\npins: {pipes: [{}, {}, {w: 99}]}")
    last = write("last.yaml", "extends: heir.yaml\ninputs: {pipes.3.d: 30}")
    apart = write("apart.yaml", "extends: base.yaml\ninputs: {pipes: [{d: 7}], pipes.1.x: 8}")
    texts = [path.read_text() for path in (heir, last, apart)]
    desk.edit("base.yaml", repeat="pipes", **change)
    desk.ask("save", "base.yaml")
    found = calctrace.run(last)
    assert [found[f"pipes.{number}.d"] for number in range(1, len(diameters) + 1)] == diameters
    assert found[f"pipes.{diameters.index(30) + 1}.w"] == 99
    desk.ask("undo", "base.yaml")
    desk.ask("save", "base.yaml")
    assert [path.read_text() for path in (heir, last, apart)] == texts


def test_a_renumbering_that_was_undone_in_the_heir_is_not_undone_twice(desk, write):
    write("pipes.yaml", PIPES)
    write("base.yaml", "spec: pipes.yaml\ninputs: {pipes: [{d: 1}, {d: 2}]}")
    write("heir.yaml", "extends: base.yaml\ninputs: {pipes.2.d: 20}")
    desk.edit("base.yaml", do="move_item", repeat="pipes", label="1", by=1)
    for file in ("heir.yaml", "base.yaml"):
        desk.ask("undo", file)
    assert desk.drafts.unsaved() == {}


def test_a_case_that_cannot_follow_an_undoing_after_a_restart_is_named(open_desk, write):
    write("base.yaml", "spec: pipes.yaml\ninputs: {pipes: [{d: 1}, {d: 2}]}")
    write("heir.yaml", "extends: base.yaml\ninputs: {pipes.2.d: 20}")
    open_desk().edit("base.yaml", do="move_item", repeat="pipes", label="1", by=1)
    assert open_desk().ask("undo", "base.yaml")["unmended"] == ["heir.yaml"]


def test_a_log_of_a_removed_item_falls_to_no_other_and_titles_follow(desk, write):
    write("pipes.yaml", PIPES)
    given = "inputs: {pipes: [{d: 1}, {d: 2}]}\ntags: {A: pipes.1.d, B: pipes.2.d}\nreport: {labels: {1: Hot, 2: Cold}}"
    write("base.yaml", "spec: pipes.yaml\n" + given)
    text = desk.edit("base.yaml", do="remove_item", repeat="pipes", label="1")["text"]
    assert text.endswith("tags: {A: pipes.1✗.d, B: pipes.1.d}\nreport: {labels: {1: Cold}}")


def test_items_do_not_move_from_under_a_pin_that_is_inherited_by_number(desk, write):
    write("pipes.yaml", PIPES)
    write("base.yaml", "spec: pipes.yaml\ninputs: {pipes: [{d: 1}, {d: 2}]}\npins: {pipes.1.w: 5}")
    write("heir.yaml", "extends: base.yaml\ninputs: {pipes: [{d: 3}, {d: 4}]}")
    for file in ("base.yaml", "heir.yaml"):
        with pytest.raises(InputError, match=r'"heir.yaml" has items of its own, and takes pipes.1.w from "base.yaml"'):
            desk.edit(file, do="move_item", repeat="pipes", label="1", by=1)
        assert not desk.ask("look", file)["unsaved"]


def test_a_renaming_reaches_the_methods_that_include_or_use_it_and_their_cases(desk, write):
    write("beam.yaml", BEAM)
    wider = write(
        "wider.yaml", "include: beam.yaml\ninputs: {L: {unit: m, default: 1}}\nsteps: {z: {unit: m, formula: L + y}}"
    )
    frame = write(
        "frame.yaml",
        """
        inputs: {L: {unit: m, default: 10}}
        uses: {main: {spec: wider.yaml, with: {L: L}}}
        repeats:
          bays:
            items: [L, y]
            uses: {beam: {spec: beam.yaml}}
            steps: {y: {unit: m, formula: beam.y + beam.L}}
        steps: {z: {unit: m, formula: main.z + sum(bays.beam.y) + bays.L.y}}
        """,
    )
    case = write(
        "case.yaml",
        "spec: frame.yaml\ninputs: {L: 100, bays: {L: {beam: {L: 1}}, y: {beam.L: 2}}}\npins: {bays.y.beam.y: 7}",
    )
    texts = [path.read_text() for path in (wider, frame, case)]
    desk.edit("beam.yaml", do="rename", route=["inputs", "L"], name="span", everywhere=True)
    desk.edit("beam.yaml", do="rename", route=["steps", "y"], name="sag", everywhere=True)
    desk.ask("save", "beam.yaml")
    assert calctrace.run(case)["z"] == 300 + (2 + 7) + 3
    assert "{L: 100, bays: {L: {beam: {span: 1}}, y: {beam.span: 2}}}\npins: {bays.y.beam.sag: 7}" in case.read_text()
    desk.edit("frame.yaml", do="type", route=["title"], value="Frame")
    for _ in range(2):
        desk.ask("undo", "beam.yaml")
    desk.ask("save", "beam.yaml")
    assert [path.read_text().replace("title: Frame\n", "") for path in (wider, frame, case)] == texts


@pytest.mark.parametrize(
    ("whole", "new", "cause"),
    [
        ("include: beam.yaml\ninputs: {S: {}}", "S", 'in "whole.yaml", .* the name "S" is taken'),
        (
            "include: beam.yaml\nsteps: {z: {formula: 'integral(L, S, 0, 1)'}}",
            "S",
            '"whole.yaml", .* meaning of its own',
        ),
        ("include: [beam.yaml, survey.yaml]", "S", 'L is shared with "survey.yaml"'),
    ],
)
def test_a_renaming_that_would_change_another_method_is_refused(desk, write, whole, new, cause):
    write("beam.yaml", BEAM)
    write("survey.yaml", "steps: {L: {unit: m, formula: 5}}")
    write("whole.yaml", whole)
    with pytest.raises(InputError, match=cause):
        desk.edit("beam.yaml", do="rename", route=["inputs", "L"], name=new, everywhere=True)
    assert desk.drafts.unsaved() == {}


def test_the_files_that_name_a_renamed_file_follow_it(desk, write):
    write("beam.yaml", BEAM)
    write("old-beam.yaml", BEAM)
    whole = write(
        "parts/whole.yaml", "include: [../beam.yaml]\nuses: {a: {spec: ../beam.yaml}, b: {spec: ../old-beam.yaml}}"
    )
    write("one.yaml", "spec: old-beam.yaml  # not beam.yaml")
    compared = write("parts/two.yaml", "spec: whole.yaml\nstudies: {compare: {with: one.yaml}}")
    desk.ask("rename", "beam.yaml", name="girder")
    desk.ask("rename", "one.yaml", name="first")
    assert "[../girder.yaml]\nuses: {a: {spec: ../girder.yaml}, b: {spec: ../old-beam.yaml}}" in whole.read_text()
    assert "with: first.yaml" in compared.read_text()
