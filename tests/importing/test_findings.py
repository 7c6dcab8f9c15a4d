"""Each mistake that is planted is found, alone, at its cell."""

import pytest

LENGTHS = {"A5": "Bore", "B5": 100, "C5": "mm", "A6": "Length", "B6": 10, "C6": "m"}


def table(**changed):
    cells = {"A1": "Flow, kg/s", "B1": "Heat, kJ/kg", "C1": "Power, kW"}
    for row in range(2, 8):
        cells |= {f"A{row}": row, f"B{row}": 100, f"C{row}": (f"=A{row}*B{row}", 100 * row)}
    return cells | changed


def quantities(formula, value, unit):
    cells = {
        "A1": "Flow",
        "B1": 2,
        "C1": "kg/s",
        "A2": "Heat",
        "B2": 2257,
        "C2": "kJ/kg",
        "A3": "Time",
        "B3": 3,
        "C3": "h",
    }
    return cells | {"A4": "Result", "B4": (formula, value), "C4": unit, "B9": ("=B2*1", 2257)}


def inverse_tables():
    """The second finds the flow from the power."""
    cells = table() | {f"{column}11": table()[f"{column}1"] for column in "ABC"}
    for row in range(12, 16):
        cells |= {f"A{row}": (f"=C{row}/B{row}", 2), f"B{row}": 100, f"C{row}": 200}
    return cells


def twin_tables():
    typed = {
        f"{column}{row + 10}": row * size for row in range(2, 6) for column, size in zip("ABC", (1, 9, 9), strict=True)
    }
    doubled = {f"D{row}": (f"=C{row}*2", 18 * (row - 10)) for row in range(12, 16)}
    return table(D1="Twice") | {f"{column}11": table(D1="Twice")[f"{column}1"] for column in "ABCD"} | typed | doubled


@pytest.mark.parametrize(
    ("cells", "cell", "words"),
    [
        (table(C4=405), "C4", "constant 405 stands among copies"),
        (table(C7=705), "C7", "constant 705 stands among copies"),
        (table(C4=("=A5*B4", 500)), "C4", "reads A5 where the copies beside it imply A4"),
        (table(C5=("=A4*B5", 400)), "C5", "reads A4 where the copies beside it imply A5"),
        (table(C4=("=A4*100", 400)), "C4", "differs from the copies"),
        (table(E1=("=LOOKUP(5,A4:A7,C2:C7)", 300)), "E1", "paired out of step"),
        (table(C4=("=A4*B4*2", 800)), "C4", "differs from the copies"),
        (table(C8=("=SUM(C2:C6)", 2000)), "C8", "leaves out C7"),
        (table(C8=("=SUM(C3:C7)", 2500)), "C8", "leaves out C2"),
        (table(E10=("=SUM(C2:C6)", 2000)), "E10", "leaves out C7"),
        (table(C8=("=SUM(C2:C8)", 2700)), "C8", "takes in the cell itself"),
        (table(E1=1, E2="2", E3=("=SUM(E1:E2)", 1)), "E3", "typed as text"),
        (table(C4=("=A4*B4", 399), C8=("=SUM(C2:C7)", 2699)), "C4", "is stale: its formula gives 400"),
        (table(E1=("=#REF!*2", "#REF!")), "E1", "was deleted"),
        (table(E1=3, E2=1, E3=2, F1=("=MATCH(A2,E1:E3)", 3)), "F1", "not in order"),
        (table(E1=("=A2*SIN(30)", -1.9760632481857236)), "E1", "takes 30 for radians"),
        (twin_tables(), "C12", "typed here, but computed"),
        (quantities("=B1*B2", 4514, "MW"), "B4", "1000 times too large for MW"),
        (quantities("=B1*B2/100", 45.14, "MW"), "B4", "10 times too large for MW"),
        (quantities("=B1*B3", 6, "kg"), "B4", "3600 times too small for kg"),
        (quantities("=B1*B2", 4514, "kg"), "B4", "labelled kg"),
        (quantities("=B1^2", 4, "kg/s"), "B4", "labelled kg/s"),
        (quantities("=PI()*B5/1000*B6", 3.141592653589793, "m") | LENGTHS, "B4", "labelled m"),
        (quantities("=B1+B2", 2259, "kg/s"), "B4", "adds or compares kg/s and kJ/kg"),
        (quantities("=B1*2257", 4514, "kW"), "B4", "2257 typed in it, which is the value of B2"),
    ],
)
def test_found(imported, cells, cell, words):
    findings = imported(cells).findings
    assert list(findings) == [cell]
    assert words in findings[cell]


@pytest.mark.parametrize(
    "cells",
    [
        table(C8=("=SUM(C2:C7)", 2700), C9=("=AVERAGE(C2:C7)", 450)),
        table(E1=("=A2+E9", 2)),
        inverse_tables(),
        table(A2="Total", C2=("=A3*B2", 300), B8=("=SUM(B3:B7)", 500)),
        table(B4=None, D4=7, C4=("=A4*D4", 28)),
        table(H20=3, C4=("=PI()*(H20^2-1)/4", 6.283185307179586)),
        table() | {f"D{row}": (f"=AVERAGE(C{row - 1}:C{row})", 100 * row - 50) for row in range(3, 8)},
        quantities("=B1*10", 20, "kg/s"),
        quantities("=0.5*B1*B5", 3, "m") | {"A5": "Other flow", "B5": 3, "C5": "kg/s"},
        quantities("=B1*B2/1000", 4.514, "MW"),
        quantities("=B1*B3*3.6", 21.6, "t"),
        quantities("=4.19*B1*20", 167.6, "kW"),
    ],
)
def test_a_sound_workbook_has_none(imported, cells):
    assert imported(cells).findings == {}
