"""Batches from CSV files as people save them."""

import pytest

from calctrace.studies import calculator

CLEAN = "note,flow [t/h]\nпуск котла,1.5\nработа,1250\n"
RUSSIAN = "note;flow [т/ч]\r\nпуск котла;1,5\r\nработа;1\u00a0250\r\n"


def numbers(result, column="y [t/h]"):
    return [float(row[column].replace(",", ".")) if row[column] else None for row in result.rows]


def statuses(result):
    return [row["status"] for row in result.rows]


FORMS = {
    "clean": CLEAN,
    "utf-8 mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-le"),
    "a stray NUL": CLEAN.replace("h]", "h]\0"),
    "windows-1251": RUSSIAN.encode("cp1251"),
    "bare returns": CLEAN.replace("\n", "\r"),
    "doubled returns": CLEAN.replace("\n", "\r\r\n"),
    "no last line end": CLEAN.rstrip(),
    "end-of-file mark": CLEAN + "\x1a",
    "title": "Котёл 9, январь;;\r\nflow;100\r\n\r\n" + RUSSIAN,
    "empty rows": RUSSIAN.replace("\r\n", "\r\n;\r\n\r\n"),
    "stated delimiter": "sep=|\n" + CLEAN.replace(",", "|"),
    "trailing delimiters": RUSSIAN.replace("\r\n", ";\r\n"),
    "trailing delimiters in rows": "note;flow\nпуск котла;1,5;\nработа;1250;\n",
    "quoted": '"note","flow [t/h]"\n"пуск котла","1,5"\n"работа","1250"\n',
    "spaced": 'note, "flow [t/h]" \n"пуск котла", 1.5 \nработа, "1250"\n',
    "unit after a comma": RUSSIAN.replace("flow [т/ч]", "flow, т/ч"),
    "unit in brackets": "note,flow (kg/h)\nпуск котла,1500\nработа,1.25E+06\n",
    "units row": "note;flow\n;кг/ч\nпуск котла;1500\nработа;1250000\n",
    "units in cells": "note,flow [kg/h]\nпуск котла,1500\nработа,1250 т/ч\n",
    "capitals": CLEAN.replace("flow", "FLOW"),
    "thousands commas": 'note,flow [kg/h]\nпуск котла,"1,500"\nработа,"1,250,000.0"\n',
    "thousands points": "note;flow [kg/h]\nпуск котла;1.500\nработа;1.250.000,0\n",
}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_ordinary_forms_give_the_clean_files_result(batch, content):
    result = batch(content)
    assert (result.status, numbers(result)) == (0, [3, 2500])
    assert [row["note"] for row in result.rows] == ["пуск котла", "работа"]


def test_the_output_has_the_input_columns_then_outputs_then_status(cli, pipe, write):
    rows = write("rows.csv", 'time,tag,flow\n2024-01-02T03:04:05Z,007,1.50\n02.01.2024,"a,""b""\nc",200\n')
    result = cli("batch", pipe, rows, "--outputs", "y,size,extra,modest")
    assert result.out == (
        "time,tag,flow,y [t/h],size,extra [t/h],modest,status\n"
        "2024-01-02T03:04:05Z,007,1.50,3,small,,true,ok\n"
        '02.01.2024,"a,""b""\nc",200,400,large,100,true,ok\n'
    )
    assert result.err.count('"time"') == 1


def test_a_russian_excel_file_comes_back_as_one(batch, tmp_path):
    batch("note;flow\r\nпуск котла;1,25\r\n".encode("cp1251"))
    assert (
        tmp_path / "out.csv"
    ).read_bytes() == "\ufeffnote;flow;y [t/h];status\r\nпуск котла;1,25;2,5;ok\r\n".encode()


@pytest.mark.parametrize("content", ["flow\n1.5\n", "flow\n1,5\n", "flow, t/h\n1,5\n", 'flow\n"1,5"\n'])
def test_one_column(batch, content):
    assert numbers(batch(content)) == [3]


def test_gauge_pressures_kelvins_and_options(batch):
    result = batch("p [ати];t [K];fuel\n10;623,15;oil\n2 MPa;20 °C;GAS\n", "p_out,t_out,y")
    assert numbers(result, "p_out [MPa]") == pytest.approx([0.980665 + 0.101325, 2], rel=1e-14)
    assert numbers(result, "t_out [degC]") == [350, 20]
    assert numbers(result) == [30, 20]


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        (",1,gas", "flow is empty"),
        ("n/a,1,gas", 'flow: "n/a" is not a number'),
        ("nan,1,gas", "not a number"),
        ("inf,1,gas", "not a number"),
        ("1e999,1,gas", "too large"),
        ("1\x005,1,gas", "flow has a NUL character"),
        ("0x10,1,gas", "not a number"),
        ("5 MPa,1,gas", "is a pressure"),
        ("-1,1,gas", "outside its range"),
        ("1,0.1,gas", "root cannot be computed"),
        ("1,1,coal", '"coal" is not an option'),
        ("1,5,1,gas", "line 3 has 4 cells"),
        ("1,5,1,", "line 3 has 4 cells"),
        ("1,1", "line 3 has 2 cells"),
        ('"1,1,gas', "not a number"),
    ],
)
def test_a_bad_row_says_why_and_spoils_no_other(batch, row, reason):
    result = batch(f"flow,p,fuel\n1,1,gas\n{row}\n2,1,gas\n3,1,gas\n")
    assert (result.status, numbers(result)) == (1, [2, None, 4, 6])
    assert reason in statuses(result)[1]
    assert "row 2" in result.err


def test_a_row_that_fails_a_check_keeps_its_values(batch):
    result = batch("flow\n3000\n1\n")
    assert (result.status, numbers(result), statuses(result)) == (1, [6000, 2], ["check failed: modest", "ok"])


def test_warnings_are_counted_and_leave_rows_ok(batch):
    result = batch("p,t\n1,20\n60,20\n70,600\n")
    assert (result.status, statuses(result)) == (0, ["ok"] * 3)
    assert "root is outside its range of validity: in 2 of 3 rows, first in row 2" in result.err
    assert "cool is not met: in 1 of 3 rows, first in row 3" in result.err


@pytest.mark.parametrize("content", ["flow;p\n1,250;1.5\n", 'flow,p\n"1,250",1\n', "flow;p\n1.250;1,5\n"])
def test_a_mark_that_could_separate_thousands_is_warned_of(batch, content):
    result = batch(content)
    assert numbers(result) == [2.5]
    assert "is read with a decimal" in result.err


def test_a_misspelt_input_is_noticed(batch):
    assert '"flwo" (did you mean flow?)' in batch("flwo,p\n1,1\n").err


def test_a_column_named_like_an_output_is_kept_apart(batch):
    (row,) = batch("flow,y [t/h],status\n1,9,good\n").rows
    assert row == {"flow": "1", "y [t/h] (given)": "9", "status (given)": "good", "y [t/h]": "2", "status": "ok"}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "the file is empty"),
        ("flow\n\n", "no rows under the header"),
        ("flwo\n1\n", "no column names an input"),
        ("flow,flow [kg/s]\n1,2\n", "flow is given twice, in columns 1 and 2"),
        ("flоw,p\n1,2\n", "Cyrillic о for Latin o"),
        ("flow,T\n1,2\n", 'the column "T" is not the input t'),
        ("flow [MPa]\n1\n", "is a pressure"),
        ("flow [tonz]\n1\n", "unknown unit"),
        ("fuel [kg]\ngas\n", "fuel is not a number"),
        ("flow [t/h],p\nkg/s,MPa\n1,1\n", "Keep one unit"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "Excel 97"),
        (b"PK\x03\x04broken", "not a readable XLSX"),
        (b"PAR1broken", "Parquet file cannot be read"),
        (("flow,note\n" + "1,работа\n" * 20_000).encode() + b"1,\xff\n", "no longer utf-8"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_a_bad_file_is_refused_and_the_old_output_stays(batch, tmp_path, content, cause):
    (tmp_path / "out.csv").write_text("old")
    result = batch(content)
    assert result.status == 2
    assert cause in result.err
    assert (tmp_path / "out.csv").read_text() == "old"
    assert not list(tmp_path.glob(".*"))


def test_the_code_page_is_found_after_a_long_stretch_of_ascii(batch):
    result = batch(("flow;note\n" + "1;running well\n" * 5_000 + "2;останов котла\n").encode("cp1251"))
    assert result.rows[-1]["note"] == "останов котла"


def test_chunks_do_not_split_records_or_lose_count(batch, monkeypatch):
    monkeypatch.setattr(calculator, "_ROWS", (3, 3))
    result = batch("flow,note\n" + "".join(f'{n},"line\nbreak"\n\n' for n in range(20)) + "1,2,3\n")
    assert numbers(result) == [*range(0, 40, 2), None]
    assert "row 21: line 62 has 3 cells" in result.err


def test_a_row_opens_as_a_full_report(cli, pipe, write):
    rows = write("rows.csv", "time;flow [kg/s]\n08:00;1\n\n09:00;2,5\n10:00;\n")
    report = cli("batch", pipe, rows, "--row", 2, "--format", "json").json
    assert report["values"]["y"]["value"] == pytest.approx(18)
    assert "Row 2 of rows.csv (time: 09:00)" in cli("batch", pipe, rows, "--row", 2).out
    assert "flow is empty" in cli("batch", pipe, rows, "--row", 3).err
    for number in (0, 4):
        assert "from 1 to 3" in cli("batch", pipe, rows, "--row", number).err


def test_the_rows_are_never_overwritten(cli, pipe, write):
    rows = write("rows.csv", "flow\n1\n")
    assert cli("batch", pipe, rows, "-o", rows).status == 2
    assert rows.read_text() == "flow\n1\n"


def test_the_sample_plant_log(cli, root):
    result = cli("batch", root / "cases/pk47/heat-balance.yaml", root / "cases/pk47/plant-log.csv", "--outputs", "eta")
    assert "12 rows: 10 ok, 2 not computed" in result.err


def test_what_stays_fixed_is_never_silent(cli, pipe, write):
    rows = write("rows.csv", "flow\n1\n")
    pinned = write("pinned.yaml", "extends: case.yaml\npins:\n  y: 5")
    assert "the same in every row: y" in cli("batch", pinned, rows).err
    assert "--set gives flow, which this study varies" in cli("batch", pipe, rows, "--set", "flow=2").err


@pytest.mark.parametrize("heading", ["D steam [kg/s]", "d-STEAM [kg/s]", "D steam, kg/s", "D steam (кг/с)"])
def test_a_name_typed_with_a_space_is_the_input(cli, make_case, write, heading):
    case = make_case("inputs:\n  D_steam: {unit: t/h, default: 1}\nsteps:\n  y: {unit: t/h, formula: D_steam}")
    result = cli("batch", case, write("rows.csv", f"{heading};note\n10;a\n"), "--outputs", "y")
    assert result.out.splitlines()[1] == "10;a;36;ok"
    assert "is read as the input D_steam" in result.err


def test_the_end_of_a_name_typed_with_a_space_is_not_a_unit(cli, make_case, write):
    inputs = "inputs:\n  d: {unit: mm, default: 1}\n  d_m: {unit: mm, default: 1}\n"
    case = make_case(inputs + "steps:\n  y: {unit: mm, formula: d_m - d}")
    assert cli("batch", case, write("rows.csv", "d m\n5\n")).out.splitlines()[1] == "5,4,ok"
