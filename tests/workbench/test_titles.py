"""The form's errors and the studies speak by titles and printed units, and name no key of a file and no flag."""

import io
from pathlib import Path

import pytest
from babel.messages import pofile
from playwright.sync_api import expect

import calctrace
from calctrace.workbench.folder import Folder
from calctrace.workbench.views.catalogue import answer
from calctrace.workbench.views.request import Request
from calctrace.workbench.views.rewordings import REWORDINGS

SPEC = """\
format: 2
results: [q_flux]
inputs:
  dt_wall: {title: Напор, unit: delta_degC, range: [0, 90.5], default: 5}
  m: {title: Масса, unit: kg, default: 2}
  fuel_kind: {title: Топливо, options: {gas: газ, oil: мазут}, default: gas}
  L_tube: {title: Длина, unit: m, default: 1}
repeats:
  zones: {items: [I, Фестон 1], inputs: {F_zone: {title: Площадь, unit: m2, default: 2, above: 0}}}
steps:
  q_flux: {title: Поток, unit: delta_degC/kg, formula: dt_wall / m}
  t_rise: {title: Нагрев, unit: delta_degC, formula: "dt_wall^2 / (10 [delta_degC])"}
checks:
  burns: {title: Топливо горит, condition: 'fuel_kind == "gas"', severity: refuse, advice: Смените m.}
"""
GOAL = {"study": "solve", "unknown": "dt_wall", "target": "t_rise", "value": "2", "low": "1", "high": "9"}


@pytest.fixture
def ask(make_case, tmp_path):
    def ask(view, case="", **given):
        return answer(Request(view, Folder(tmp_path), {}, "ru", {"file": make_case(SPEC, case).name, **given}))

    return ask


def said(found):
    titled = found["problems"][0]["titled"]
    return f"{titled['cause']} | {titled['mend']}"


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ("dt_wall: 100.5", "«Напор» = 100,5 °C выходит за допустимые пределы | Задайте значение от 0 до 90,5 °C;"),
        ("L_tube: 5 kg", '«Длина» — длина, а "5 kg" — масса | Задайте значение в м или'),
        ("L_tube: m", '"m" — не число'),
        ("zones.Фестон 1.F_zone: 0", "«Площадь (Фестон 1)» = 0 м² выходит"),
        ("m: 0", "где «Напор» = 5 °C, «Масса» = 0 кг | Проверьте исходные данные."),
        ("fuel_kind: oil", "условию «Топливо горит», где «Топливо» = мазут | Смените m."),
    ],
    ids=["range", "unit", "typed", "item", "division", "refusal"],
)
def test_an_error_of_the_form(ask, inputs, words):
    assert words in said(ask("results", f"inputs: {{{inputs}}}"))


@pytest.mark.parametrize(
    ("study", "words"),
    [
        (GOAL | {"value": "99"}, "при «Напор» = 9 °C | Расширьте интервал между «От» и «До»"),
        (GOAL | {"high": "1"}, "значения «От» и «До» одинаковы"),
        (GOAL | {"high": "x"}, '«От» и «До»: "x" — не число'),
        ({"study": "uncertainty", "outputs": []}, "| Задайте неопределённость исходной величины: кнопка ⋯"),
        ({"study": "calibrate", "unknowns": ["m"]}, "| Выберите измеренную величину"),
    ],
    ids=["no root", "no span", "no number", "uncertainty", "calibrate"],
)
def test_an_error_of_a_study(ask, study, words):
    assert words in said(ask("study", **study))


def test_goal_seek_answers_in_a_sentence_and_plots_the_result_against_the_unknown(ask):
    found = ask("study", **GOAL)
    assert found["found"]["sentence"] == "Напор: 4,472 °C. При этом «Нагрев» = 2 °C."  # √20
    assert found["found"]["value"] == "4.472136"
    assert "из условия «Нагрев» = 2 °C" in found["html"] and "dt_wall =" not in found["html"]
    assert "Рисунок 1. Нагрев" in found["html"]


def test_quantities_are_chosen_by_their_titles(shared, visit):
    shared.write("titled.yaml", SPEC)
    page = visit(shared, shared.write("titled-case.yaml", "format: 2\nspec: titled.yaml\n").name)
    page.get_by_label("Step to pin").click()
    page.get_by_role("option", name="Поток").click()
    expect(page.field("pins/q_flux/value")).to_be_focused()
    page.keyboard.type("3")
    page.get_by_role("tab", name="Goal seek").click()
    page.get_by_label("Find", exact=True).select_option("dt_wall")
    for label, typed in (("From", "1"), ("To", "9"), ("So that", "нагр\n"), ("Equals", "2\n")):
        page.get_by_label(label, exact=True).press_sequentially(typed)
    expect(page.locator(".found")).to_contain_text("Напор: 4.472 °C")
    expect(page.get_by_label("So that")).to_have_value("Нагрев")
    expect(page.get_by_label("Equals")).to_have_value("2")
    assert "target: t_rise\n    value: 2 delta_degC" in shared.call("look", file="titled-case.yaml")["text"]


def test_a_pin_that_has_no_value_yet_is_asked_for_like_an_input(ask):
    form = ask("form", "pins: {q_flux: }")
    assert [(field["section"], field["required"]) for field in form["pins"]] == [("pins", True)]


def test_each_rewording_is_of_a_message_that_the_engine_still_has():
    package = Path(calctrace.__file__).parent
    catalogues = [path for path in (package / "translation/ru").glob("*.po") if path.name != "workbench.po"]
    templates = {entry.id for path in catalogues for entry in pofile.read_po(io.BytesIO(path.read_bytes()))}
    assert REWORDINGS.keys() - templates == set()


def test_an_item_shown_in_a_unit_of_its_own_has_its_own_row_of_results(make_case, tmp_path):
    spec = "results: [rows.t]\nrepeats: {rows: {count: 2, steps: {t: {unit: degC, formula: 100}}}}"
    case = make_case(spec, "report: {show: {rows.2.t: K}}")
    rows = answer(Request("results", Folder(tmp_path), {}, "en", {"file": case.name}))["results"]
    assert [(item["text"], row["unit"]) for row in rows for item in row["items"]] == [("100", "°C"), ("373.2", "K")]
