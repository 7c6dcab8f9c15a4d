"""Names, titles, units and sections from the labels, and repeats from the copies."""

import pytest

ZONES = {
    "A1": "Zone",
    "B1": "Heat Q [kW]",
    "C1": "t, °C",
    "E1": "Flow",
    "F1": 50,
    "G1": "kW/K",
    "C2": 70,
    "A2": "Inlet",
}
ZONES |= {"A3": "Lower", "A4": "Middle", "A5": "Upper", "B3": 400, "B4": 900, "B5": 200, "B6": ("=SUM(B3:B5)", 1500)}
ZONES |= {"C3": ("=C2+B3/$F$1", 78), "C4": ("=C3+B4/$F$1", 96), "C5": ("=C4+B5/$F$1", 100), "A6": "Total"}


def listed(*rows):
    return {
        f"{column}{row}": value
        for row, values in enumerate(rows, 1)
        for column, value in zip("ABCDE", values, strict=False)
    }


@pytest.mark.parametrize(
    ("cells", "value", "name", "title", "unit"),
    [
        (listed(["Mass flow", 2, "kg/s"]), "B1", "mass_flow", "Mass flow", "kg/s"),
        (listed(["Mass flow", "kg/s", 2]), "C1", "mass_flow", "Mass flow", "kg/s"),
        (listed(["Mass flow (kg/s):", 2]), "B1", "mass_flow", "Mass flow", "kg/s"),
        (listed(["Mass flow", "G", 2, "t/h"]), "C1", "G", "Mass flow", "t/h"),
        (listed(["Плотность газов, ρ0", 2, "кг/м³"]), "B1", "ρ0", "Плотность газов", "кг/м³"),
        (listed(["Расход пара, т/ч", 2]), "B1", "расход_пара", "Расход пара", "т/ч"),
        (listed(["Bore d [mm]"], [2]), "A2", "d", "Bore", "mm"),
        (listed(["Price", 2, "Dinar"], ["Mass", 1, "kg"]), "B1", "price_dinar", "Price, Dinar", None),
        (listed(["Name", "Symbol", "Unit", "Value"], ["Height", "h", "m", 2]), "D2", "h", "Height", "m"),
    ],
)
def test_a_label(imported, cells, value, name, title, unit):
    result = imported(cells | {"H9": (f"={value}*2", 4)})
    declared = result.spec["inputs"][result.name(value)]
    assert (result.name(value), declared["title"], declared.get("unit")) == (name, title, unit)


def test_a_subscript_and_a_percent_format(imported):
    def formatted(book):
        sheet = book.worksheets()[0]
        sheet.write_rich_string("A1", "η", book.add_format({"font_script": 2}), "gross")
        sheet.write_number("B1", 0.92, book.add_format({"num_format": "0%"}))

    result = imported({"C1": "%", "B2": ("=B1*100", 92)}, formatted)
    assert result.name("B1") == "η_gross"
    assert "unit" not in result.spec["inputs"]["η_gross"]
    assert result.values()["B1"] == 0.92


def test_headings_are_sections_and_a_plain_reference_is_no_step(imported):
    rows = [
        ["Pump"],
        [],
        ["Data"],
        ["Head", 5, "m"],
        ["Results"],
        ["Head", ("=B4", 5), "m"],
        ["Twice", ("=B6*2", 10), "m"],
    ]
    result = imported({cell: value for cell, value in listed(*rows).items() if value})
    assert result.spec["title"] == "Pump"
    assert result.spec["steps"] == {
        "twice": {"section": "Results", "title": "Twice", "unit": "m", "formula": "Head * 2", "ref": "Calc!B7"}
    }
    assert result.name("B6") == result.name("B4")


def test_copies_are_a_repeat(imported):
    result = imported(ZONES)
    ((name, repeat),) = result.spec["repeats"].items()
    assert repeat["items"] == ["lower", "middle", "upper"]
    assert repeat["steps"]["t"]["formula"] == f"prev(t, {result.name('C2')}) + Q / Flow"
    assert result.spec["steps"][result.name("B6")]["formula"] == f"sum({name}.Q)"
    assert result.values(C2=0, B4=100)["C5"] == 14


def test_copies_across_with_the_next_item_and_an_odd_one(imported):
    cells = listed(["x", 1, 3, 6, 10], ["step", ("=C1-B1", 2), ("=D1-C1", 3), ("=E1-D1", 4), ("=E1*2", 20)])
    (repeat,) = imported(cells).spec["repeats"].values()
    assert (repeat["steps"]["step"]["formula"], repeat["steps"]["step"]["except"]) == ("next(x) - x", {4: "x * 2"})


def test_a_moving_average_is_one_formula(imported):
    cells = {"A1": "x", "B1": "Smooth"} | {f"A{row}": row for row in range(2, 14)}
    result = imported(cells | {f"B{row}": (f"=AVERAGE(A{row - 2}:A{row})", row - 1) for row in range(4, 14)})
    (repeat,) = result.spec["repeats"].values()
    assert repeat["steps"]["smooth"]["formula"] == "mean(prev(prev(x)), prev(x), x)"
    assert result.values(A5=8)["B7"] == 7


def test_copies_that_read_another_sheet_line_by_line_join_its_repeat(imported):
    cells = {f"Data!A{row}": row for row in range(1, 5)} | {
        f"B{row + 5}": (f"=Data!A{row}*2", 2 * row) for row in range(1, 5)
    }
    (repeat,) = imported(cells).spec["repeats"].values()
    assert [step.get("except") for step in repeat["steps"].values()] == [None]


def test_a_block_longer_than_a_repeat_may_be_is_split(imported, monkeypatch):
    monkeypatch.setattr("calctrace.limits.REPEAT_ITEMS", 10)
    cells = {"A1": 1} | {f"A{row}": (f"=A{row - 1}+1", row) for row in range(2, 26)} | {"B1": ("=SUM(A1:A25)", 325)}
    result = imported(cells)
    assert len(result.spec["repeats"]) == 3
    assert result.values(A1=2)["B1"] == 350


@pytest.mark.parametrize(
    ("formula", "value"),
    [("=B1/1000*B2", 0.9), ("=B1*B2", 900), ("=B1+B2", 60), ("=SIN(B3)*B2", 30 * -0.9880316240928618)],
)
def test_units_never_change_a_value(imported, formula, value):
    rows = [["Width", 30, "mm"], ["Length", 30, "m"], ["Angle", 30, "deg"], ["Result", (formula, value), "m2"]]
    result = imported(listed(*rows))
    assert result.imported.is_whole
    assert "SIN" in formula or result.spec["inputs"]["length"]["unit"] == "m"
    assert result.values()["B4"] == pytest.approx(value)


@pytest.mark.parametrize(
    "text", ["a: b #c", "!!python/object:os.system", "no", "{x}, [y]", "*a &b", "1e5 '\"\\", "- 7.10"]
)
def test_a_text_stays_text(imported, text):
    result = imported({"A1": f"{text} title", "B1": text, "A2": "Result", "B2": ('=IF(B1="other",1,2)', 2)})
    assert result.imported.is_whole
    declared = result.spec["inputs"][result.name("B1")]
    assert declared["options"][0] == text.replace('"', "″")
    assert declared["title"] == f"{text} title" or text.startswith(("{", "*"))


def doubled(*cells):
    """Formulas that make inputs of the cells."""
    return {f"Z{row}": (f"={cell}*{row}", 2 * row) for row, cell in enumerate(cells, 21)}


@pytest.mark.parametrize(
    ("label", "name", "unit"),
    [
        ("Shear (cargo) [t]", "shear", "t"),
        ("Mass flow kg/s", "mass_flow", "kg/s"),
        ("Price per kWh", "price_per_kWh", None),
        ("d_st,in", "d_st_in", None),
        ("Relative error %", "relative_error", "%"),
        ("Wall temperature (C)", "wall_temperature", "C"),
        ("Discharge constant (C)", "C", None),
        ("Pressure (kgl/cm2)", "pressure", None),
        ("Draught ratio (T/D)", "draught_ratio", None),
        ("EFFECTIVE AREA", "effective_area", None),
        ("A*z", "A_z", None),
    ],
)
def test_what_in_a_label_is_its_unit(imported, label, name, unit):
    result = imported({"A1": label, "B1": 2} | doubled("B1"))
    assert (result.name("B1"), result.spec["inputs"][name].get("unit")) == (name, unit)


def test_namesakes_are_told_apart_by_heading_or_unit(imported):
    rows = [["Main pump"], ["Head", 2, "m"], ["Bore", 2, "mm"], ["Bore", 2, "in"], [], ["Spare pump"], ["Head", 2, "m"]]
    result = imported(listed(*rows) | doubled("B2", "B3", "B4", "B7"))
    assert [result.name(cell) for cell in ("B2", "B7", "B3", "B4")] == ["Head_main", "Head_spare", "Bore_mm", "Bore_in"]


def test_a_namesake_on_another_sheet_keeps_its_symbol(imported):
    cells = listed(["Bore", "d", 2], ["Area", "F", ("=C1^2", 4)])
    result = imported({f"{sheet}!{cell}": value for sheet in ("Case 1", "Case 2") for cell, value in cells.items()})
    assert {name: keys["symbol"] for name, keys in result.spec["inputs"].items()} == {"d_case_1": "d", "d_case_2": "d"}


def test_merged_headers_and_a_row_of_units(imported):
    def merged(book):
        book.worksheets()[0].merge_range("A1:B1", "Inlet")
        book.worksheets()[0].merge_range("C1:D1", "Outlet")

    cells = listed([], ["Pressure", "Level"] * 2, ["kPa", "m"] * 2)
    for row in range(4, 8):
        cells |= {f"A{row}": 1, f"B{row}": 2, f"C{row}": (f"=A{row}*2", 2), f"D{row}": (f"=B{row}*3", 6)}
    (repeat,) = imported(cells, merged).spec["repeats"].values()
    assert {name: keys["unit"] for name, keys in (repeat["inputs"] | repeat["steps"]).items()} == {
        "pressure_inlet": "kPa",
        "level_inlet": "m",
        "pressure_outlet": "kPa",
        "level_outlet": "m",
    }


def test_the_heading_of_a_list_beside_is_no_title(imported):
    cells = {"A1": "Oil properties", "A2": "Density", "B2": 2, "D1": "k", "E1": 2}
    assert imported(cells | doubled("B2", "E1")).spec["inputs"]["k"]["title"] == "k"


def test_a_few_copies_among_labelled_quantities_keep_their_names(imported):
    rows = [[f"D{number}", 2] for number in (1, 2, 3)] + [[]] * 3
    result = imported(listed(*rows, *([f"A{number}", (f"=B{number}^2", 4)] for number in (1, 2, 3))))
    assert {name: keys["formula"] for name, keys in result.spec["steps"].items()} == {
        f"A{number}": f"D{number}^2" for number in (1, 2, 3)
    }


def test_a_row_of_totals_does_not_turn_its_table_round(imported):
    cells = listed(["x", "Sum", "Half", "Square", "Cube"])
    for row in (2, 3, 4):
        cells |= {f"A{row}": 2, f"B{row}": (f"=A{row}+1", 3), f"C{row}": (f"=A{row}/2", 1)}
        cells |= {f"D{row}": (f"=A{row}^2", 4), f"E{row}": (f"=A{row}^3", 8)}
    totals = zip("BCDE", (9, 3, 12, 24), strict=True)
    result = imported(cells | {f"{column}5": (f"=SUM({column}2:{column}4)", total) for column, total in totals})
    (repeat,) = result.spec["repeats"].values()
    assert (repeat["count"], [keys.get("except") for keys in repeat["steps"].values()]) == (3, [None] * 4)


def test_each_table_of_a_repeat_keeps_its_heading(imported):
    cells = {"Loads!A1": "Force", "Loads!B1": "Moment", "Stresses!A1": "Stress"}
    for row in range(2, 6):
        cells |= {f"Loads!A{row}": 2, f"Loads!B{row}": (f"=A{row}*3", 6), f"Stresses!A{row}": (f"=Loads!B{row}/2", 3)}
    (repeat,) = imported(cells).spec["repeats"].values()
    assert (repeat["title"], repeat["steps"]["stress"]["section"]) == ("Loads", "Stresses")


def test_the_title_heads_no_section_and_an_unchecked_step_says_why(imported):
    rows = [["Economiser"], ["Bore", 2, "m"], ["Mass", ("=B2*0.37", 0.74), "t"], [], ["Part", "Length", "Loss"]]
    result = imported(listed(*rows, *([f"P{row}", 2, (f"=B{row}*3", 6)] for row in (6, 7, 8))))
    text = result.imported.spec.read_text(encoding="utf-8")
    assert (text.count("Economiser"), list(result.spec["repeats"])) == (1, ["part"])
    assert "empirical: true  # the units do not fit" in text
