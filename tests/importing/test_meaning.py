"""Excel's meaning, where it differs from ours. The values are Excel's, from its documentation or by hand."""

import math

import pytest

DATA = {"A1": 2, "A2": -7.5, "A3": "Gas", "A4": True, "A5": "-", "A6": "2,5"}  # A9 is blank
DATA |= {"D1": 10, "D2": 20, "D3": 40, "E1": 1.5, "E2": 2.5, "E3": 4.5, "F1": "oil", "F2": "gas", "F3": "coal"}
DATA |= {"H1": 1, "H2": 2, "H3": 4, "I1": ("=H1*A1", 2), "I2": ("=H2*A1", 4), "I3": ("=H3*A1", 8)}
DATA |= {"L1": 1, "M1": 5, "K2": 10, "L2": 0.1, "M2": 0.2, "K3": 20, "L3": 0.3, "M3": 0.4}
FORMULAS = {
    "-A1^2": 4,
    "A1^3^2": 64,
    "2^-A1": 0.25,
    "3-A1^2": -1,
    "A1*50%": 1,
    "A1+A9": 2,
    "A6*A1": 5,
    "A1+A4": 3,
    "SUM(A1:A5,A9)": -5.5,
    "AVERAGE(A1:A5)": -2.75,
    "COUNT(A1:A5)+10*COUNTA(A1:A5)": 52,
    "MAX(A2,A9)": -7.5,
    "ROUND(A2,0)": -8,
    "ROUND(A1*1.3375,2)": 2.68,
    "ROUND(A1*625,-2)": 1300,
    "ROUNDUP(A2/7,1)": -1.1,
    "ROUNDDOWN(A2,0)": -7,
    "INT(A2)": -8,
    "MOD(A2,A1)": 0.5,
    "MOD(7,-A1)": -1,
    "CEILING(A2,-A1)": -8,
    "FLOOR(A2,A1)": -8,
    "MROUND(7,A1)": 8,
    "MROUND(A1*4,5)": 10,
    "SUMPRODUCT(--(I1:I3>MIN(I1:I3,9)),H1:H3)": 6,
    "ODD(A1)+EVEN(A2)": -5,
    "LOG(A1*50)": 2,
    "LOG(8,A1)": 3,
    "ATAN2(A1,0)+ATAN2(0,A1)": math.pi / 2,
    "ROUND(DEGREES(ATAN(A1)),0)+INT(ATAN2(A1,A1+9))": 64,
    "DEGREES(A1)": 360 / math.pi,
    "BESSELJ(A1,1)": 0.576724808,
    'CONVERT(A1,"in","mm")+CONVERT(A1,"C","F")': 86.4,
    "PMT(0.1,A1,210)": -121,
    "NPV(1,D1:D3)+A1": 17,
    "IF(A1,5,6)": 5,
    "IF(A1<0,5)+1": 1,
    'IF(A3="GAS",1,0)': 1,
    'IF(A1>0,"ok","bad")': "ok",
    'IF(A9="",1,0)+IF(A9=0,1,0)': 2,
    'IF(A5="-",A1,A5)': 2,
    "IF(A3>A1,1,0)": 1,
    "A1>1": True,
    "IFERROR(A1/A9,-1)": -1,
    "IFERROR(LN(A1),-1)": math.log(2),
    "CHOOSE(A1+0.9,5,6,7)": 6,
    "VLOOKUP(A1*19.9,D1:E3,2)": 2.5,
    "VLOOKUP(A1*100,D1:F3,3,TRUE)": "coal",
    "VLOOKUP(A1*10,D1:E3,2,FALSE)": 2.5,
    "IFERROR(VLOOKUP(A1*11,D1:E3,2,FALSE),0)": 0,
    "INDEX(E1:E3,MATCH(A3,F1:F3,0))": 2.5,
    "MATCH(A1*15,D1:D3)": 2,
    "INDEX(L2:M3,MATCH(A1*11,K2:K3),MATCH(A1,L1:M1))": 0.3,
    "VLOOKUP(A1*5,K2:M3,A1+1,0)": 0.2,
    "LOOKUP(A1+1,{0,3,5},{7,8,9})": 8,
    "_xlfn.XLOOKUP(A1*6,D1:D3,E1:E3,,1)": 2.5,
    "VLOOKUP(A1+1,H1:I3,2)": 4,
    "LOOKUP(2,1/(I1:I3<5),H1:H3)": 2,
    "SUMPRODUCT(--(I1:I3>3),H1:H3)": 6,
    'SUMIF(H1:H3,">="&A1,I1:I3)': 12,
    'SUMIF(H1:H3,">="&A1,I1:I2)': 12,
    "LOOKUP(A1*10,D2:D3,E1:E3)": 1.5,
    "INDEX(H1:I3,3,A1)": 8,
    "A1*SIN(30*3.14/180)": 2 * math.sin(3.14 / 6),
    "COS(180/A1)+A1*SIN(1)": math.cos(90) + 2 * math.sin(1),
    "GEOMEAN(H1:H3)+DEVSQ(D1:D2)": 52,
    "RSQ(I1:I3,H1:H3)+CORREL(I1:I3,D1:D3)": 2,
    "NORMDIST(A1,A1,3,TRUE)+_xlfn.NORM.S.DIST(A1-2,FALSE)": 0.5 + (2 * math.pi) ** -0.5,
    "FV(0.1,A1,0,-100)+PV(0.1,A1,0,121)+PMT(0.1,A1,0,210)": -79,
    "FORECAST(3,I1:I3,H1:H3)": 6,
    "INDEX(LINEST(I1:I3,H1:H3^{1,2}),1,2)": 2,
    "MEDIAN(0,A2,1)+MEDIAN(I1:I3,H3)": 4,
}


@pytest.fixture
def everything(imported):
    return imported(DATA | {f"P{row}": (f"={text}", value) for row, (text, value) in enumerate(FORMULAS.items(), 1)})


def test_each_formula_gives_excels_value(everything):
    assert (everything.frozen, everything.imported.differing) == ({}, [])
    values = everything.values()
    assert {text: values[f"P{row}"] for row, text in enumerate(FORMULAS, 1)} == pytest.approx(FORMULAS)


def test_a_look_up_is_never_interpolated_and_an_exact_one_stops_the_run(imported):
    table = {"D1": 10, "D2": 20, "E1": 1, "E2": 3, "A1": 10, "A2": 10}
    result = imported(table | {"B1": ("=VLOOKUP(A1,D1:E2,2)", 1), "B2": ("=VLOOKUP(A2,D1:E2,2,FALSE)", 1)})
    assert sorted(table["between"] for table in result.spec["tables"].values()) == ["exact", "previous"]
    assert result.values(A1=19.9)["B1"] == 1
    assert result.values(A1=99)["B1"] == 3
    with pytest.raises(Exception, match="has no row for"):
        result.values(A2=15)


@pytest.mark.parametrize("sought", ["F3", 'F1&"-"&F2', 'CONCATENATE(F1,"-",F2)'])
def test_a_look_up_by_a_column_of_joined_keys(imported, sought):
    cells = {"F1": "steel", "F2": 50, "F3": ('=F1&"-"&F2', "steel-50"), "F4": (f"=VLOOKUP({sought},C1:D3,2,0)", 4)}
    for row, (material, size, wall) in enumerate([("steel", 20, 3), ("steel", 50, 4), ("copper", 50, 2)], 1):
        cells |= {f"A{row}": material, f"B{row}": size, f"D{row}": wall}
        cells[f"C{row}"] = (f'=A{row}&"-"&B{row}', f"{material}-{size}")
    result = imported(cells)
    assert result.imported.is_whole
    assert (result.values(F1="copper")["F4"], result.values(F2=20)["F4"]) == (2, 3)


def test_a_dash_among_looked_up_texts_is_a_text(imported):
    cells = {"A1": 1, "A2": 2, "B1": "-", "B2": "large", "D1": ("=MAX(A1:A2)", 2), "D2": 2}
    result = imported(cells | {"D3": ("=VLOOKUP(D2,A1:B2,2)", "large")})
    assert result.imported.is_whole
    assert result.values(D2=1.5)["D3"] == "-"


def test_a_text_in_place_of_a_number_is_an_absent_step(imported):
    cells = {"A1": 0, "A2": ('=IF(A1>0,6/A1,"n/a")', "n/a"), "A3": ("=SUM(A1:A2)", 0), "A4": ('=IF(A2="n/a",1,2)', 1)}
    result = imported(cells)
    assert result.imported.is_whole
    assert result.values() == {"A1": 0, "A2": None, "A3": 0, "A4": 1}
    assert result.values(A1=2) == {"A1": 2, "A2": 3, "A3": 5, "A4": 2}


def test_a_cell_with_an_error_gets_its_value_once_it_can(imported):
    result = imported({"A1": 0, "A2": ("=6/A1", "#DIV/0!"), "A3": ("=A2+1", "#DIV/0!"), "A4": ("=A1+1", 1)})
    assert result.imported.is_whole
    assert list(result.findings) == ["A2"]
    assert (result.values()["A3"], result.values(A1=3)["A3"]) == (None, 3)


def test_a_text_input_takes_what_formulas_and_its_list_offer(imported):
    def with_list(book):
        book.worksheets()[0].data_validation("A1", {"validate": "list", "source": ["gas", "peat"]})

    result = imported({"A1": "gas", "A2": ('=IF(A1="Oil",1,2)', 2)}, with_list)
    assert (result.values(A1="Oil")["A2"], result.values(A1="peat")["A2"]) == (1, 2)


def test_names_and_table_columns_are_followed(imported):
    def with_names(book):
        book.define_name("flow", "=Calc!$A$1")
        book.worksheets()[0].add_table("C1:D3", {"name": "Zones", "columns": [{"header": "Q"}, {"header": "t"}]})

    rows = {f"D{row}": ("=Zones[[#This Row],[Q]]/flow", value) for row, value in ((2, 2), (3, 3))}
    result = imported({"A1": 2, "C2": 4, "C3": 6, "A2": ("=SUM(Zones[t])", 5)} | rows, with_names)
    assert result.name("A1") == "flow"
    assert result.values(A1=1)["A2"] == 10


def test_an_iterated_loop_is_solved(imported):
    def iterating(book):
        book._write_calc_pr = lambda: book._xml_empty_tag("calcPr", [("iterate", 1)])

    result = imported({"A1": 2, "A2": ("=(A3+A1/A3)/2", 1.4142), "A3": ("=A2", 1.4142)}, iterating)
    assert result.imported.is_whole
    assert result.values(A1=9)["A2"] == pytest.approx(3)


def test_an_array_formula_gives_each_of_its_cells(imported):
    def with_array(book):
        sheet = book.worksheets()[0]
        sheet.write_array_formula("C1:D1", "{=TRANSPOSE(A1:A2*2)}", None, 2)
        sheet.write_number("D1", 6)

    values = imported({"A1": 1, "A2": 3}, with_array).values(A2=5)
    assert (values["C1"], values["D1"]) == (2, 10)
