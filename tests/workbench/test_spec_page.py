"""A spec in a browser."""

import re

import yaml
from playwright.sync_api import expect

from calctrace.version import FORMAT

DRIVE = f"""\
format: {FORMAT}
inputs:
  P: {{title: Power, unit: kW, default: 15}}   # rated
  n: {{title: Speed, unit: rpm, default: 1500}}
steps:
  P2: {{unit: kW, formula: 2 * P}}
"""


def value(page, name):
    return page.locator(f'output[data-name="{name}"]')


def test_a_question_is_answered_with_a_button_beside_its_value(shared, visit):
    path = shared.write("drive.yaml", DRIVE + "  N: {unit: W, formula: 850 * P}\n")
    page = visit(shared, path.name)
    expect(page.locator(".answer output")).to_have_text(["N = 12750 W", "N = 12750000 W"])
    expect(value(page, "P2")).to_have_text("30")
    page.locator(".answer", has_text="12750 W").get_by_role("button").first.click()
    expect(value(page, "N")).to_have_text("12750")
    page.save()
    assert path.read_text() == DRIVE + "  N: {unit: W, formula: 850 * P, units: as-written}\n"


def test_completion_typesetting_and_renaming(shared, visit):
    path = shared.write("words.yaml", DRIVE)
    page = visit(shared, path.name)
    expect(value(page, "P2")).to_have_text("30")
    formula, offered = page.field("steps/P2/formula"), page.locator("#completion code")
    formula.fill("")
    formula.press_sequentially("sqr")
    expect(offered).to_have_text(["sqrt(x)"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Tab")
    page.keyboard.type("pow")
    expect(offered.first).to_have_text("P")
    offered.first.click()
    page.keyboard.type(" * 60 [kW")
    expect(offered).to_contain_text(["kW", "kWh"])
    page.keyboard.type("])")
    expect(page.locator(".typeset msqrt")).to_be_visible()
    page.field("inputs/P/name").fill("N")
    page.keyboard.press("Enter")
    expect(formula).to_have_value("sqrt(N * 60 [kW])")
    page.save()
    assert path.read_text() == DRIVE.replace("  P:", "  N:").replace("2 * P", '"sqrt(N * 60 [kW])"')


def test_a_table_is_pasted_with_its_header(shared, visit):
    path = shared.write("tabled.yaml", DRIVE + "  m: {unit: kg, formula: table(P)}\n")
    page = visit(shared, path.name)
    page.paste("new table", "P [kW]\tmass, kg\n10\t100\n20\t150,5\n")
    expect(value(page, "m")).to_have_text("125.25")
    page.field("tables/table/1/1").fill("200")
    expect(value(page, "m")).to_have_text("150")
    page.save()
    columns = {"arguments": {"P": {"unit": "kW"}}, "values": {"mass": {"unit": "kg"}}}
    assert yaml.safe_load(path.read_text())["tables"] == {"table": columns | {"rows": [[10, 100], [20, 200]]}}


def test_excels_habits_and_an_equation_have_buttons(shared, visit):
    page = visit(shared, shared.write("habits.yaml", "format: 2\nsteps: {x: {formula: 1}}\n").name)
    page.paste("inputs//name", "Name\tValue\nt_in\t1\nOutlet\tt_out\t0,5\t-\n")
    page.field("inputs/t_in/default").fill("=1+3")
    formula = page.field("steps/x/formula")
    formula.fill("=КОРЕНЬ(t_in)*0,25")
    page.locator("button[aria-disabled=false]", has_text="Write sqrt(t_in)*0.25").click()
    expect(value(page, "x")).to_have_text("0.5")
    formula.fill("x^2 = t_out")
    formula.evaluate("field => field.setSelectionRange(8, 8)")
    page.keyboard.press("Control+Space")
    page.locator("#completion code", has_text="t_in").click()
    expect(formula).to_have_value("x^2 = t_in")
    page.locator("button[aria-disabled=false]", has_text="Solve this equation for x").click()
    expect(page.get_by_label("Search from")).to_be_focused()
    for key in ("0", "Tab", "9"):
        page.keyboard.press(key)
    expect(value(page, "x")).to_have_text("2")
    page.field("steps/x/solve").press("Enter")
    expect(page.get_by_label("New step")).to_be_focused()


def test_a_repeat_and_a_plot_are_made_without_text_and_previewed(shared, visit):
    path = shared.write("stages.yaml", DRIVE)
    page = visit(shared, path.name)
    page.button("Report").click()
    page.get_by_label("New repeat").fill("stages")
    page.keyboard.press("Enter")
    page.get_by_label("Items, with commas between").fill("low, high 1")
    page.field("repeats/stages/steps//name").fill("N")
    page.keyboard.press("Enter")
    page.field("repeats/stages/steps/N/formula").fill("P * index()")
    page.field("repeats/stages/steps/N/unit").fill("kW")
    expect(value(page, "stages.N")).to_have_text("15; 30")
    page.get_by_label("New plot").fill("power")
    page.keyboard.press("Enter")
    expect(page.frame_locator(".preview iframe:not(.loading)").get_by_role("img", name="power")).to_be_attached()
    page.save()
    assert yaml.safe_load(path.read_text())["plots"] == {"power": {"y": ["stages.N"]}}


def test_text_has_its_errors_at_their_lines(shared, visit):
    page = visit(shared, shared.write("text.yaml", DRIVE).name)
    page.get_by_role("tab", name="Text").click()
    page.field("text").fill(DRIVE.replace("2 * P", "2 * Q"))
    expect(page.locator(".line").nth(5)).to_contain_text('unknown name "Q"')
    page.field("text").fill(DRIVE.replace("  n:", "\tn:"))
    expect(page.locator(".line").nth(3)).to_contain_text("a tab indents this line")


def test_a_library_method_is_found_tried_and_copied_before_it_is_edited(shared, visit, root):
    page = visit(shared)
    page.get_by_label("Search", exact=True).fill("тепловой баланс газов heat-balance")
    page.button("New case of heat-balance").click()
    expect(page.get_by_text("To calculate, fill in")).to_be_visible()
    page.locator(".spec-link").click()
    expect(page.field("steps/eta/formula")).not_to_be_editable()
    page.button("Copy into the folder to edit").click()
    expect(page.field("steps/eta/formula")).to_be_editable()
    original = (root / "specs/combustion/heat-balance.yaml").read_text(encoding="utf-8")
    copy = (shared.folder / "my-heat-balance.yaml").read_text(encoding="utf-8")
    assert copy == re.sub("(?m)^id: .*", "id: my-heat-balance", original)
    assert "spec: my-heat-balance.yaml" in shared.call("look", file="heat-balance-case.yaml")["text"]


def test_every_folder_of_the_library_has_its_title(shared):
    headings = {own["subject"]: own["heading"] for own in shared.call("start", library=True)["library"]}
    assert headings["furnace"] == "Furnace"
    assert [subject for subject, heading in headings.items() if subject == heading] == []
