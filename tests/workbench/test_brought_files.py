"""Workbooks, reports and logs that are dropped on the page, and a fit to measurements."""

import io
import json

import docx
import openpyxl
import pytest
import xlsxwriter
import yaml
from playwright.sync_api import expect

from calctrace import limits

SPEC = "format: 2\ninputs: {G: {title: Flow, unit: kg/s}, c: {default: 2}}\nsteps: {Q: {unit: kg/s, formula: c * G}}\n"
CASE = "format: 2\nspec: heater.yaml\ninputs: {G: 1}\n"
_DROP = """([name, bytes]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true, cancelable: true}));
}"""


def drop(page, name, data):
    page.evaluate(_DROP, [name, list(data)])


def downloaded(page, *buttons):
    with page.expect_download() as fetched:
        for button in buttons:
            button.click()
    return io.BytesIO(fetched.value.path().read_bytes())


@pytest.mark.parametrize("is_on_a_case", [False, True])
def test_a_workbook_is_imported(shared, visit, is_on_a_case):
    stream = io.BytesIO()
    book = xlsxwriter.Workbook(stream)
    sheet = book.add_worksheet()
    sheet.write_row("A1", ["Side", "a", 3, "m"])
    sheet.write_row("A2", ["Area", "F", None, "m2"])
    sheet.write_formula("C2", "=C1^2", None, 9)
    book.close()
    if is_on_a_case:
        shared.write("heater.yaml", SPEC)
        page = visit(shared, shared.write("dropped-on.yaml", CASE).name)
        expect(page.result("Q")).to_be_visible()
        drop(page, "area.xlsx", stream.getvalue())
        page.button("Import it as a method").click()
    else:
        page = visit(shared)
        drop(page, "square.xlsx", stream.getvalue())
    expect(page.get_by_role("heading", name="own values: 1 of 1")).to_be_visible()
    page.get_by_role("link", name="Open the case").click()
    page.field("inputs/a/value").fill("4")
    expect(page.result("F")).to_have_text("16")


def test_a_word_report_is_proofread(shared, visit):
    report, stream = docx.Document(), io.BytesIO()
    report.add_paragraph("F = a·b = 2,50·4,00 = 17,0 м2")
    report.save(stream)
    page = visit(shared)
    expect(page.get_by_role("button", name="Proofread")).to_contain_text(f"up to {limits.UPLOAD_BYTES // 10**6} MB")
    drop(page, "записка.docx", stream.getvalue())
    expect(page.report).to_contain_text("17,0")
    assert len(docx.Document(downloaded(page, page.button("A copy with comments"))).comments) == 1


def test_a_log_is_run_with_its_columns_chosen(shared, visit):
    shared.write("heater.yaml", SPEC)
    path = shared.write("logged.yaml", CASE)
    page = visit(shared, path.name)
    expect(page.result("Q")).to_be_visible()
    drop(page, "shift.csv", b"time,FT-1\n2026-01-01 00:00,36\n2026-01-01 01:00,72\n")
    page.get_by_label("Input from FT-1").select_option("G")
    page.get_by_label("Unit of FT-1").fill("t/h")
    page.button("Run").click()
    expect(page.report).to_contain_text("shift.csv")
    rows = downloaded(page, page.button("Download the study"), page.get_by_role("menuitem", name="Rows"))
    assert [row[2] for row in openpyxl.load_workbook(rows).active.values][1:] == pytest.approx([20, 40])
    page.save()
    assert yaml.safe_load(path.read_text())["tags"] == {"FT-1": "G [t/h]"}


def test_an_input_is_fitted_to_a_measurement(shared, visit):
    shared.write("heater.yaml", SPEC)
    page = visit(shared, shared.write("measured.yaml", CASE).name)
    page.get_by_role("tab", name="Calibrate").click()
    page.get_by_label("Measured quantity").fill("Q")
    page.keyboard.press("Enter")
    page.field("measured/Q/value").fill("3")
    page.field("measured/Q/uncertainty").fill("0.1")
    page.get_by_label("Inputs to find").fill("c")
    page.button("Run").click()
    page.button("Make a case with the fitted values").click()
    expect(page.button("measured-fitted.yaml")).to_be_visible()
    expect(page.result("Q")).to_contain_text("3")


def test_an_upload_stays_in_the_folder_and_replaces_nothing(shared):
    def upload(name, data=b"1"):
        return json.loads(shared.request("POST", f"{shared.url.path}upload?name={name}", data)[1])

    assert [upload("a.csv", data)["file"] for data in (b"1", b"1", b"2")] == ["a.csv", "a.csv", "a-2.csv"]
    for name in ("../a.csv", "..%5Ca.csv", ".hidden.csv", "a.yaml", "a.exe", "a%00.csv", ""):
        assert "problems" in upload(name)
    assert "outside the folder" in json.dumps(shared.call("study", study="proof", file="../a.docx"))
    assert not (shared.folder.parent / "a.csv").exists()
