"""A case in a browser."""

import difflib
import re
import time

import psutil
import pytest
import yaml
from playwright.sync_api import expect

SPEC = """\
format: 2
results: [A, y]
inputs:
  a: {title: Side, unit: m, range: [0, 100]}
  b: {title: Other side, unit: m, default: 2}
tables:
  curve: {arguments: {x: {unit: m}}, values: {y: {unit: kg}}, rows: [[0, 0], [100, 100]]}
steps:
  A: {title: Area, unit: m2, formula: a * b}
  y: {unit: kg, formula: curve(b)}
"""
CASE = "# Участок № 9\nformat: 2\nspec: plot.yaml\ninputs:\n  a: 3 m   # по плану\n  b: 2\n"


@pytest.fixture
def case(shared, request):
    shared.write("plot.yaml", SPEC)
    return shared.write(re.sub(r"\W", "_", request.node.name) + ".yaml", CASE)


def changes(old, new):
    return [line for line in difflib.ndiff(old.split("\n"), new.split("\n")) if line[0] in "+-"]


ZONES = """\
format: 2
results: [total]
repeats:
  zones:
    inputs: {tubes: {}, wall: {unit: mm}}
    steps: {metal: {unit: mm, formula: tubes * wall}}
steps:
  total: {unit: mm, formula: sum(zones.metal)}
"""


def test_a_grid_of_zones_and_a_case_that_inherits_them(shared, visit):
    def zones(path):
        found = yaml.safe_load(path.read_text(encoding="utf-8"))["inputs"]["zones"]
        return [(label, zone["tubes"], zone["wall"]) for label, zone in found.items()]

    shared.write("zones.yaml", ZONES)
    before = "format: 2\nspec: zones.yaml\ninputs:\n  zones:\n    I:\n      tubes: 1\n      wall: 4 mm\n"
    path = shared.write("full.yaml", before)
    heir = shared.write("part.yaml", "format: 2\nextends: full.yaml\n")
    page = visit(shared, path.name)
    expect(page.result("total")).to_have_text("4")
    page.field("inputs/zones.I.wall/value").fill("5")
    expect(page.result("total")).to_have_class(re.compile("moved"))
    page.save()
    assert changes(before, path.read_text(encoding="utf-8")) == ["-       wall: 4 mm", "+       wall: 5 mm"]
    page.paste("inputs/zones.I.tubes/value", "1\t2\r\n5\t6\r\n")
    expect(page.result("total")).to_have_text("17")
    page.button("Add an item to zones").click()
    page.field("inputs/zones.III.tubes/value").fill("3")
    page.field("item/zones/II").fill("Фестон 1")
    page.keyboard.press("Enter")
    expect(page.field("inputs/zones.Фестон 1.tubes/value")).to_have_value("2")
    page.save()
    assert zones(path) == [("I", 1, "5 mm"), ("Фестон 1", 2, "6 mm"), ("III", 3, "6 mm")]

    page = visit(shared, heir.name)
    expect(page.field("inputs/zones.III.tubes/value")).to_have_attribute("placeholder", "3")
    page.field("inputs/zones.III.tubes/value").fill("7")
    page.save()
    assert yaml.safe_load(heir.read_text())["inputs"] == {"zones.III.tubes": 7}
    page.button("Remove I").click()
    expect(page.result("total")).to_have_text("54")
    page.save()
    assert zones(heir) == [("Фестон 1", 2, "6 mm"), ("III", 7, "6 mm")]


def test_items_with_many_inputs_are_a_list_that_the_keys_work(shared, visit):
    rare = "".join(f", x{number}: {{default: 0}}" for number in range(12))
    shared.write("banks.yaml", ZONES.replace("wall: {unit: mm}", "wall: {unit: mm, default: 2}" + rare))
    path = shared.write("banks-case.yaml", "format: 2\nspec: banks.yaml\n")
    page = visit(shared, path.name)
    page.button("Add the first item").click()
    page.field("inputs/zones.1.tubes/value").fill("3")
    expect(page.locator(".item-results")).to_contain_text("6")
    expect(page.field("inputs/zones.1.wall/value")).to_have_count(0)
    page.get_by_role("button", name="More: 13").click()
    page.field("inputs/zones.1.wall/value").fill("5")
    items = page.get_by_role("listbox")
    items.press("Alt+Insert")
    expect(page.field("item/zones/2")).to_be_focused()
    page.keyboard.type("Bank 2\n")
    expect(items.get_by_role("option")).to_have_text(["1", "Bank 2"])
    items.press("Alt+ArrowUp")
    expect(items.get_by_role("option")).to_have_text(["Bank 2", "1"])
    expect(items.get_by_role("option", selected=True)).to_have_text("Bank 2")
    expect(page.result("total")).to_have_text("30")
    page.save()
    zone = {"tubes": 3, "wall": "5 mm"}
    assert list(yaml.safe_load(path.read_text())["inputs"]["zones"].items()) == [("Bank 2", zone), (1, zone)]


def test_values_are_saved_with_their_units_and_the_old_report_is_dimmed(shared, visit, case):
    page, held = visit(shared, case.name), []
    expect(page.report).to_contain_text("Area")
    page.route("**/report?*", lambda route: held.append(route))
    page.field("inputs/b/value").fill("=40+10")
    expect(page.result("A")).to_have_text("150")
    expect(page.locator(".report .frame")).to_have_class(re.compile("stale"))
    page.unroute_all()
    expect(page.report).to_contain_text("150")
    expect(page.locator(".report .frame")).not_to_have_class(re.compile("stale"))
    page.keyboard.press("Tab")
    expect(page.field("inputs/b/value")).to_have_value("50")
    page.paste("inputs/b/value", "Side\t250\tcm\nb\t4,5\tm\n")
    expect(page.result("A")).to_have_text("11.25")
    page.save()
    assert yaml.safe_load(case.read_text(encoding="utf-8"))["inputs"] == {"a": "250 cm", "b": "4,5 m"}


def test_an_error_stands_at_its_field_and_saving_keeps_the_file_as_it_was(shared, visit, case):
    case.write_bytes(CASE.replace("\n", "\r\n").encode("cp1251"))
    page = visit(shared, case.name, "ru")
    expect(page.report).to_contain_text("Area")
    side = page.field("inputs/a/value")
    side.fill("5 kg")
    expect(page.locator(".row", has=side)).to_contain_text('«Side» — длина, а "5 kg" — масса')
    expect(page.locator(".stale-mark")).to_be_visible()
    expect(page.report).to_contain_text("Area")
    side.fill("")
    side.press_sequentially("4,5")
    expect(page.result("A")).to_have_text("9")
    expect(page.locator(".result", has_text="Area")).to_contain_text("было 6")
    expect(page.locator(".stale-mark")).to_have_count(0)
    page.keyboard.press("Control+s")
    expect(page.locator(".state")).to_have_text("сохранён")
    assert case.read_bytes() == CASE.replace("3 m", "4,5 m").replace("\n", "\r\n").encode("cp1251")


def test_a_pasted_table_a_pin_a_sweep_and_a_comparison(shared, visit, case):
    shared.write("other.yaml", CASE)
    page = visit(shared, case.name)
    page.get_by_role("button", name="curve").click()
    page.paste("tables/curve/0/0", "y [g]\tx\n0\t0\n500\t1,0\n2500\t5\n")
    expect(page.result("y")).to_have_text(re.compile(r"^1(\.0+)?$"))
    page.result("A").click()
    page.button("Pin it").click()
    page.field("pins/A/value").fill("7")
    expect(page.locator(".remarks")).to_have_text("The formula gives 6 m²")
    page.get_by_role("tab", name="Compare").click()
    page.get_by_label("With the case").select_option("other.yaml")
    page.button("Run").click()
    expect(page.report).to_contain_text("other")
    page.get_by_role("tab", name="Sweep").click()
    page.get_by_label("Vary").select_option("b")
    for label, text in (("From", "1"), ("To", "5"), ("Results", "y")):
        page.get_by_label(label, exact=True).fill(text)
    page.button("Run").click()
    expect(page.report.locator("img")).to_be_visible()
    page.save()
    studies = {"compare": {"with": "other.yaml"}, "sweep": {"vary": "b", "from": "1 m", "to": "5 m", "outputs": "y"}}
    assert yaml.safe_load(case.read_text(encoding="utf-8"))["studies"] == studies
    page.get_by_role("tab", name="Report").click()
    expect(page.locator(".report .stale")).to_have_count(0)
    page.report.locator('[data-name="y"]').first.click()
    page.get_by_role("link", name="Go to its definition").click()
    expect(page.field("steps/y/name")).to_be_focused()


def test_a_slow_answer_leaves_no_old_card_to_click_and_takes_no_focus(shared, visit, case):
    page, held = visit(shared, case.name), []
    page.result("A").click()
    expect(page.locator(".followed")).to_be_focused()
    page.route("**/follow?*", lambda route: held.append(route))
    with page.expect_request("**/follow?*"):
        page.result("y").click()
    expect(page.get_by_role("link", name="Go to its definition")).to_have_count(0)
    page.field("inputs/a/value").focus()
    page.unroute_all()
    expect(page.locator(".followed")).to_have_attribute("aria-label", "y")
    expect(page.field("inputs/a/value")).to_be_focused()


def test_a_table_of_the_method_is_typed_over_and_pasted_over(shared, visit, case):
    page = visit(shared, case.name)
    page.get_by_role("button", name="curve").click()
    page.field("tables/curve/1/1").select_text()
    page.keyboard.type("2")
    expect(page.get_by_role("button", name="curve")).to_contain_text("from the case")
    page.keyboard.type("50")
    expect(page.result("y")).to_have_text("5")
    page.paste("tables/curve/2/0", "200\t300\n")
    page.paste("tables/curve/0/0", "X [mm]\tY [g]\n0\t0\n5000\t10\n")
    expect(page.locator(".table")).to_contain_text("The pasted header must name the columns: x, y.")
    page.paste("tables/curve/0/0", "0\t0\n4\t20\n")
    expect(page.result("y")).to_have_text("10")
    page.save()
    assert yaml.safe_load(case.read_text(encoding="utf-8"))["tables"] == {
        "curve": {"rows": [["0 m", "0 kg"], ["4 m", "20 kg"]]}
    }


def test_the_form_says_how_a_comma_is_read_and_gives_no_advice_in_yaml(shared, visit, case):
    shared.write("spare.yaml", SPEC.replace("tables:", "  c: {unit: m, optional: true}\ntables:"))
    case.write_text(CASE.replace("plot", "spare") + "  c: {value: 2, note: paced}\n", encoding="utf-8")
    page = visit(shared, case.name)
    page.field("inputs/c/value").fill("8,710")
    row = page.locator(".row", has=page.field("inputs/c/value"))
    expect(row).to_contain_text("= 8.71 m")
    page.field("inputs/c/value").fill("")
    expect(row).to_contain_text("Type a value, or clear what is said of it too.")


def test_a_question_in_a_case_is_answered_at_its_field(shared, visit):
    shared.write("heating.yaml", "format: 2\ninputs: {dT: {unit: K}}\nsteps: {y: {unit: K, formula: 2 * dT}}\n")
    path = shared.write("heating-case.yaml", "format: 2\nspec: heating.yaml\ninputs:\n  dT: 20 °C\n")
    page = visit(shared, path.name)
    expect(page.locator(".row .answer output")).to_contain_text(["= 293.2 K", "= 20 K"])
    page.button("if it is a difference").click()
    expect(page.result("y")).to_have_text(re.compile("^40"))


def test_a_file_changed_on_disk_is_reloaded(shared, visit, case):
    page = visit(shared, case.name)
    expect(page.result("A")).to_have_text(re.compile("^6"))
    case.write_text(CASE.replace("3 m", "4 m"), encoding="utf-8")
    expect(page.field("inputs/a/value")).to_have_value("4")
    expect(page.result("A")).to_have_text(re.compile("^8"))
    shared.write("plot.yaml", SPEC.replace("a * b", "a * b / 2"))
    expect(page.result("A")).to_have_text(re.compile("^4"))


@pytest.mark.parametrize(
    ("choice", "a", "b"),
    [("Keep both changes", "5", "7"), ("Keep mine", "5", "2"), ("Take the file on disk", "3", "7")],
)
def test_a_conflict_is_shown_and_nothing_is_overwritten(shared, visit, case, choice, a, b):
    page = visit(shared, case.name)
    page.field("inputs/a/value").fill("5")
    expect(page.result("A")).to_have_text("10")  # the edit has reached the server, which "unsaved" does not show
    theirs = CASE.replace("b: 2", "b: 7")
    case.write_text(theirs, encoding="utf-8")
    page.keyboard.press("Control+s")
    expect(page.locator(".conflict .added")).to_have_text(["+  a: 5 m   # по плану", "+  b: 7"])
    assert case.read_text(encoding="utf-8") == theirs
    page.button(choice).click()
    expect(page.field("inputs/a/value")).to_have_value(a)
    page.save()
    assert case.read_text(encoding="utf-8") == CASE.replace("3 m", f"{a} m").replace("b: 2", f"b: {b}")
    page.keyboard.press("Control+z")
    lost = ("b", "7") if choice == "Keep mine" else ("a", "5")
    expect(page.field(f"inputs/{lost[0]}/value")).to_have_value(lost[1])


def test_a_killed_server_loses_no_edit(serve, visit, write, tmp_path):
    write("plot.yaml", SPEC)
    path, first = write("case.yaml", CASE), serve(tmp_path)
    page = visit(first, "case.yaml")
    page.field("inputs/a/value").fill("5")
    expect(page.result("A")).to_have_text("10")  # the edit has reached the server
    workers = psutil.Process(first.process.pid).children()
    first.process.kill()
    expect(page.get_by_text("The server does not answer")).to_be_visible()
    assert path.read_text(encoding="utf-8") == CASE
    second = serve(tmp_path)
    second.call("save", file="case.yaml")
    assert path.read_text(encoding="utf-8") == CASE.replace("3 m", "5 m")
    assert not (tmp_path / ".calctrace").exists()
    assert workers
    for worker in workers:  # one that was still starting notices later
        assert any(has_ended(worker) or time.sleep(0.1) for _ in range(600))


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_slow_calculation_is_cancelled_and_the_form_stays_alive(shared, visit):
    steps = """
  x: {solve: "x + y == n", bracket: [-9, 9], root: lowest, scan: 400}
  y: {solve: "t_ph(1 [MPa] * (10 + x), 1 [kJ/kg] * (500 + y + x * y / 7)) == 118 [degC]", bracket: [-99, 99], root: lowest, scan: 400}
"""  # noqa: E501
    shared.write("slow.yaml", "format: 2\ninputs: {n: {default: 1}}\nsteps:" + steps)
    shared.write("slow-case.yaml", "format: 2\nspec: slow.yaml\n")
    page = visit(shared, "slow-case.yaml")
    page.field("inputs/n/value").fill("2")
    expect(page.locator(".state")).to_have_text("unsaved")
    page.button("Cancel").click()
    expect(page.get_by_text("The calculation was cancelled.")).to_be_visible()
    page.save()


def test_users_text_stays_text(shared, visit):
    odd = "<img src=x onerror=alert(1)><b class=odd>&amp;"
    quantity = {"title": odd, "symbol": odd, "note": odd}
    spec = {
        "format": 2,
        "title": odd,
        "inputs": {"s": quantity | {"options": [odd], "default": odd}},
        "steps": {"y": quantity | {"formula": f'if(s == "{odd}", 1, 2)'}},
        "checks": {"c": {"title": odd, "advice": odd, "condition": "y > 1"}},
    }
    shared.write("odd.yaml", yaml.safe_dump(spec))
    shared.write("odd-case.yaml", yaml.safe_dump({"format": 2, "spec": "odd.yaml", "title": odd}))

    def is_text(shown):
        expect(shown.first).to_contain_text(odd)
        assert [frame.locator("img[src=x], .odd").count() for frame in page.frames] == [0] * len(page.frames)

    page = visit(shared, "odd-case.yaml")
    is_text(page.report)
    page.result("y").click()
    is_text(page.locator(".followed"))
    page.get_by_role("link", name="Go to its definition").click()
    page.locator(".typeset math").first.wait_for()
    is_text(page.locator("output", has_text="onerror"))
    page.get_by_role("link", name="calctrace").click()
    is_text(page.locator(".files", has_text="odd-case"))
