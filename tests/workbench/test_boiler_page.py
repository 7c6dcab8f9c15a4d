"""The small boiler is entered over an example of another, in Russian and with no YAML."""

import docx
import pytest
import yaml
from playwright.sync_api import expect

import calctrace

# The example's surfaces that stay: their titles there, their new names, and the small boiler's that they become.
SURFACES = {
    "festoon": ("Фестон", "Пучок 2", "bank_2"),
    "superheater_cold": ("Холодный пакет", "Пучок 1", "bank_1"),
    "economiser_1": ("Экономайзер 1", "ВЭ-1", "economiser"),
}


def enter(page, prefix, old, new):
    """Clears what the example gave and the boiler has not, then gives the boiler's values."""
    for name, entry in (dict.fromkeys(old.keys() - new.keys(), "") | new).items():
        if entry != old.get(name):
            field, text = (
                page.field(f"inputs/{prefix}{name}/value"),
                str(entry["value"] if isinstance(entry, dict) else entry),
            )
            page.get_by_label("Найти исходную величину").fill(prefix + name)
            field.select_option(text) if field.evaluate("field => 'options' in field") else field.fill(text)
            if not text and isinstance(old[name], dict):
                page.button("Не задавать и убрать примечание").click()
    page.get_by_label("Найти исходную величину").fill("")


def test_the_small_boiler_from_an_example(serve, visit, tmp_path, root, cli):
    small = root / "cases/boiler/dkvr-10-gas.yaml"
    old, new = (
        yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)["inputs"]
        for path in (small.with_name("drum-coal.yaml"), small)
    )
    old_surfaces, new_surfaces = old.pop("surfaces"), new.pop("surfaces")
    page = visit(serve(tmp_path), lang="ru")
    # The report waits until the boiler is entered, or a second process would solve each stage on the way.
    page.route("**/report?*", lambda route: None)
    page.get_by_role("button", name="Условный барабанный котёл").click()
    ash = page.field("inputs/analysis.fuel_name/value")
    expect(ash).to_be_visible()
    expect(page.field("inputs/gas.CH4/value")).to_have_count(0)
    page.field("inputs/fuel/value").select_option("gas")
    expect(page.field("inputs/gas.CH4/value")).to_be_visible()
    expect(ash).to_have_count(0)

    items = page.get_by_role("listbox")
    for label, (title, _, model) in SURFACES.items():
        items.get_by_role("option", name=title, exact=True).click()
        enter(page, f"surfaces.{label}.", old_surfaces[label], new_surfaces[model])
    for title in set(items.get_by_role("option").all_inner_texts()) - {title for title, *_ in SURFACES.values()}:
        items.get_by_role("option", name=title, exact=True).click()
        page.keyboard.press("Delete")
        expect(items.get_by_role("option", name=title, exact=True)).to_have_count(0)
    for index, (_, name, _) in enumerate(SURFACES.values()):
        items.get_by_role("option").nth(index).click()
        page.get_by_label("Название элемента").fill(name)
        page.keyboard.press("Enter")
        expect(items.get_by_role("option").nth(index)).to_have_text(name)
    items.get_by_role("option", name="Пучок 1").drag_to(items.get_by_role("option", name="Пучок 2"))
    expect(items.get_by_role("option")).to_have_text(["Пучок 1", "Пучок 2", "ВЭ-1"])
    enter(page, "", old, new)
    page.unroute_all()

    wanted = calctrace.run(small)
    efficiency = f"{wanted['eta']:.2f}".replace(".", ",")
    expect(page.result("eta")).to_have_text(efficiency)
    expect(page.locator(".item-results button").first).to_be_visible()
    expect(page.report).to_contain_text(efficiency)
    with page.expect_download() as fetched:
        page.button("Скачать").click()
        page.get_by_role("menuitem", name="Word").click()
    assert "ВЭ-1" in docx.Document(fetched.value.path()).element.xml
    page.keyboard.press("Control+s")
    expect(page.locator(".state")).to_have_text("сохранён")
    entered = calctrace.run(tmp_path / "my-drum-coal.yaml")
    printed = cli("run", tmp_path / "my-drum-coal.yaml", "--lang", "ru", "--detail", "summary").out
    for name in (name for name in wanted.results if wanted[name] is not None):
        assert entered[name] == pytest.approx(wanted[name])
        assert page.result(name).inner_text().replace("−", "-") in printed.replace("−", "-")
