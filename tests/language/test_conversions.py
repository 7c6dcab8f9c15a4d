"""Numbers that are conversions or constants, and inputs that may be: what they give, and what the report says."""

import io
import json
import zipfile

import pytest

import calctrace


def spec_of(inputs, unit, formula, more=""):
    """`inputs` is like "d=300 mm; n=1000 rpm"."""
    lines = ["format: 2", "inputs:"]
    for one in inputs.split("; "):
        name, _, typed = one.partition("=")
        value, _, declared = typed.partition(" ")
        lines.append(f'  {name}: {{unit: "{declared}", default: {value}}}')
    return "\n".join([*lines, f'steps: {{x: {{unit: "{unit}", formula: "{formula}"{more}}}}}'])


GAS = "V=10 m3/kg; t=273 degC; F=2 m2"  # at twice the ice point, 1 kg/s of fuel gives 20 m³/s of gas
UNASKED = [
    (f"B=3600 kg/h; {GAS}", "m/s", "B * V * (t + 273) / (3600 * 273 * F)", 10, ["273 is T₀", "3600 converts m/h to"]),
    (f"B=3.6 t/h; {GAS}", "m/s", "B * V * (273 + t) / (F * 273)", 10, ["273 is T₀, the ice point, in K"]),
    (f"B=1 kg/s; {GAS}", "m/s", "B * V * (t + 273.15) / (273.15 * F)", 9.9973, ["273.15 is T₀"]),
    (f"B=1 kg/s; {GAS}", "m/s", "B * V / F * (t + 273.15) / 273", 10.0027, ["273 is T₀"]),
    (f"B=1 kg/s; {GAS}", "m/s", "B * V / F * (273 + t) / 273", 10, []),
    ("V=3 m3; T=982.8 degR", "m3", "V * T / 273", 6, ["273 is T₀"]),
    ("rho=1.2 kg/m3; t=273 degC; H=50 m", "Pa", "rho * 273 / (273 + t) * 9.81 * H", 294.3, ["9.81 is g"]),
    ("W=200 kJ/kg; m=210 kg/s; eta=0.95", "MW", "W * m * eta / 10^3", 39.9, ["10³ converts kJ/s to MW"]),
    ("m=2 kg/s; w=50 %; C=10 ppm", "kg/day", "m * w * C * 10^-6 * 3600 * 24", 0.864, ["10⁻⁶", "3600 and 24"]),
    ("L=8000 h; n=720 rpm", "", "L * 60 * n / 10^6", 345.6, ["60 converts"]),
    ("Q=300 gpm; d=3.5 in", "ft/s", "Q / (pi * d^2 / 4)", 10.004, []),
    ("d=300 mm; n=1000 rpm", "m/s", "pi * d * n / 60", 15.708, ["60 converts rpm to rev/s"]),
    ("P=15 kW; n=1500 rpm; eta=90 %", "N*m", "9550 * P * eta / n", 85.95, ["kW/rpm to N·m, with 2π"]),
    ("p=2000 psi; Q=10 gpm", "hp", "p * Q / 1714", 11.669, ["1714 converts"]),
    ("D=200 mm; d=100 mm; L=2 m", "m3", "0.785 * ((D / 1000)^2 - (d / 1000)^2) * L", 0.0471, ["1000 converts"]),
    ("Q=860 kcal/h", "kW", "1.163 * Q", 1.00018, ["1.163 converts kcal/h to J/s"]),
    ("B=10 kg/s; q=5 %", "kg/s", "B * (1 - q / 100)", 9.5, ["100 converts % to a pure number"]),
    ("t=212 degF", "K", "(t - 32) / 1.8 + 273.15", 373.15, ["1.8 converts"]),
    ("M=100 N*m; n=1500 rpm", "W/rpm", "derivative(M * 2 * pi * n, n)", 10.472, []),
    ("M=100 N*m; n=1500 rpm", "W/rpm", "derivative(M * 2 * pi * n / 60, n)", 10.472, ["60 converts"]),
    ("K=0.5; V=10 ft/s", "ft", "K * V^2 / (2 * 32.2)", 0.7764, ["32.2 is g, the acceleration of gravity, in ft/s²"]),
    ("rho=1000 kg/m3; h=2 m", "mmH2O", "rho * 9.81 * h / 9.81", 2000, ["9.81 is g", "9.81 converts"]),
    ("T=500 K", "kW/m2", "5.67 * 10^-8 * T^4 / 1000", 3.54375, ["5.67 · 10⁻⁸ is σ", "1000 converts"]),
    ("T=500 K; t=27 degC", "W/m2", "5.67 * ((T / 100)^4 - ((t + 273) / 100)^4)", 3084.48, ["times 10⁸"]),
    ("p=14.7 psi; T=520 degR", "ft3/lbmol", "10.73 * T / p", 379.56, ["10.73 is R"]),
]


@pytest.mark.parametrize(("inputs", "unit", "formula", "value", "remarks"), UNASKED, ids=[row[2] for row in UNASKED])
def test_it_runs_unasked_and_says_why(inputs, unit, formula, value, remarks, make_case):
    trace = calctrace.run(make_case(spec_of(inputs, unit, formula)))
    assert (trace["x"], trace.warnings) == (pytest.approx(value, rel=1e-4), ())
    said = json.loads(calctrace.render(trace, "json"))["values"]["x"].get("numbers", [])
    assert [words in remark for words, remark in zip(remarks, said, strict=True)] == [True] * len(remarks)


@pytest.mark.parametrize(
    ("inputs", "unit", "formula"),
    [
        ("Q=300 gpm; A=9 in2", "ft/s", "0.305 * Q / A"),  # near a foot in metres, but nothing here is metric
        ("G=2 kg/h; h=100 kJ/kg", "kW", "0.001 * G * h"),  # kJ and kW need no factor between them
        ("d=50 mm", "m", "1000 * d"),  # the wrong way
        ("l=3 m; d=50 mm; p=4 Pa", "bar", "0.02 * l / d * p / 2"),  # 0.02 / 2 is the factor by chance
        ("C=35 kN; P=4000 N; n=900 rpm", "h", "(C / P)^3 * 10^6 / (60 * n)"),  # two of three kN would be 10^6
        ("a=2; b=3; p=5 kPa", "Pa", "(1000 * a + b) * p"),  # it multiplies one term only
        ("p=5 kgf/cm2; h=9 kJ/kg", "kg/m3", "100 * p / h"),  # half of the way from cm² to m²
        ("a=2 in", "mm", "1000 * a"),  # nothing here is in metres
        ("d=24 in", "ft", "d / 12"),
        ("p=8 bar", "MPa", "0.1 * p"),
    ],
)
def test_a_coefficient_that_only_resembles_a_conversion_is_asked_about(inputs, unit, formula, make_case, answers):
    assert len(answers(make_case(spec_of(inputs, unit, formula)))) > 1


@pytest.mark.parametrize(("key", "value"), [("units: convert", 10 / 3.6), ("units: as-written", 10)])
def test_a_key_keeps_its_meaning(key, value, make_case):
    assert calctrace.run(make_case(spec_of("D=36 t/h", "kg/s", "D / 3.6", f", {key}")))["x"] == pytest.approx(value)


@pytest.mark.parametrize("kind", ["text", "md", "html", "json", "docx", "xlsx"])
def test_every_report_says_what_a_number_is(kind, make_case, cli, tmp_path):
    case = make_case(spec_of("rho=62.4 lb/ft3; V=10 ft/s", "psi", "rho * V^2 / (2 * 32.2 * 144)"))
    for options, words in ((("--units", "si"), "32.2 and 144 convert"), (("--lang", "ru"), "32,2 и 144 переводят")):
        report = tmp_path / f"report.{kind}"
        assert cli("run", case, "--format", kind, "-o", report, *options).status == 0
        data = report.read_bytes()
        if kind in ("docx", "xlsx"):
            parts = zipfile.ZipFile(io.BytesIO(data))
            data = b"".join(parts.read(name) for name in parts.namelist() if name.endswith(".xml"))
        assert words in " ".join(data.decode().split())


@pytest.mark.parametrize(
    ("inputs", "unit", "formula", "values"),
    [
        ("m=10 lbm; a=20 ft/s2; gc=32.174", "lbf", "m * a / gc", ["0.1932 lbf", "6.216 lbf"]),
        ("p=100 psi; v=4 ft3/lb; J=778", "Btu/lb", "144 * p * v / J", ["0.09514 Btu/lb", "74.04 Btu/lb"]),
        ("V=1000 ft/s; gc=32.2; J=778", "Btu/lb", "V^2 / (2 * gc * J)", ["0.0007972 Btu/lb", "19.96 Btu/lb"]),
        ("D=36 t/h; k=0.278", "kg/s", "k * D", ["2.78 kg/s", "10.01 kg/s"]),
        ("a=30", "", "sin(a)", ["-0.9880", "0.5"]),
        ("D=36 t/h; k=0.3", "kg/s", "k * D", []),
        ("m=10 lbm; a=20 ft/s2; gc=32.174 lb*ft/(lbf*s^2)", "lbf", "m * a / gc", []),
    ],
)
def test_an_input_that_may_be_a_factor_draws_a_warning_with_both_values(inputs, unit, formula, values, make_case):
    warnings = [warning.text.get("en") for warning in calctrace.run(make_case(spec_of(inputs, unit, formula))).warnings]
    assert len(warnings) == bool(values)
    assert [value for value in values if f"x = {value}" not in warnings[0]] == []


def question(case):
    with pytest.raises(calctrace.InputError) as caught:
        calctrace.run(case)
    (problem,) = caught.value.problems
    return problem


WATER = "t1=95 degC; t2=70 degC"
LIKELIEST = [
    (f"G=2000 kg/h; {WATER}", "kcal/h", "G * (t1 - t2)", "water, 1 kcal/(kg·°C)", 50_000),
    (f"G=40 t/h; {WATER}", "Gcal/h", "G * (t1 - t2)", "water, 1 kcal/(kg·°C)", 1),
    (f"V=2 m3/h; {WATER}", "kcal/h", "V * (t1 - t2)", "water, 1 kcal/(L·°C)", 50_000),
    (f"Q=50000 kcal/h; {WATER}", "t/h", "Q / (t1 - t2)", "water, 1 kcal/(kg·°C)", 2),
    (f"G=2000 kg/h; Q=700 kcal/h; {WATER}", "kcal/h", "G * (t1 - t2) + Q", "water, 1 kcal/(kg·°C)", 50_700),
    ("G=500 lb/h; t1=180 degF; t2=160 degF", "Btu/h", "G * (t1 - t2)", "water, 1 Btu/(lb·°F)", 10_000),
    ("d=3 in; Re=1000", "ft", "0.05 * (d / 12) * Re", "made for d in in", 12.5),
    ("a=2 m/s; b=-2 m/s", "deg", "180 + atan(a / b)", "180 is in °", 135),
    ("P=100 kW", "kWh", "P * 30 * 24", "24 is in h", 72_000),
    ("B=3600 nm3/h; t=273 degC; F=2 m2", "m/s", "B * (t + 273) / (3600 * 273 * F)", "normal and actual", 1),
    ("V=10 m3/s; t=273 degC", "nm3/h", "V * 273 / (273 + t)", "normal and actual", 18_000),
    ("r=1.2 kg/m3; t=273 degC; p=380 mmHg", "kg/m3", "r * 273 * p / ((273 + t) * 760)", "760 [mmHg]", 0.3),
    ("V=10 m3/s; t=273 degC", "m3/s", "V * (1 + t / 273)", "counts from 0 °C", 20),
    ("R=100 ohm; t=50 degC", "ohm", "R * (1 + 0.004 * t)", "counts from 0 °C", 120),
    ("V=8010 ft/min", "inH2O", "(V / 4005)^2", "4005 is made for V in ft/min, the result in inH₂O", 4),
]


@pytest.mark.parametrize(("inputs", "unit", "formula", "words", "value"), LIKELIEST)
def test_the_books_reading_comes_first(inputs, unit, formula, words, value, make_case, answers):
    case = make_case(spec_of(inputs, unit, formula))
    assert words in question(case).mend.partition(" 2. ")[0]
    assert answers(case)[0] == pytest.approx(value)


def test_normal_cubic_metres_with_no_temperature_are_a_slip(make_case):
    assert not question(make_case(spec_of("V=10 nm3/s; F=2 m2", "m/s", "V / F"))).answers


def test_a_273_that_was_given_no_unit_keeps_none_where_the_formula_is_right_without(make_case):
    spec = spec_of("V=3600 m3/h; t=273 degC; F=2 m2", "m/s", "V * (t + 273) / (3600 [s*degC/h] * 273 * F)")
    assert calctrace.run(make_case(spec))["x"] == pytest.approx(1)


def test_a_specific_heat_left_out_of_a_formula_in_si_is_a_slip(make_case):
    assert not question(make_case(spec_of(f"G=2 kg/s; {WATER}", "kW", "G * (t1 - t2)"))).answers


@pytest.mark.parametrize(
    ("inputs", "unit", "formula", "is_metric"),
    [
        ("F=150 kgf; v=2 m/s", "hp", "F * v / 75", True),
        ("F=150 kg; v=2 m/s", "hp", "F * v / 75", True),
        ("N=10 hp", "kW", "0.736 * N", True),
        ("N=10 hp; n=1000 rpm", "kgf*m", "716.2 * N / n", True),
        ("N=10 hp", "kW", "0.85 * N", False),
        ("Q=500 gpm; H=120 ft", "hp", "Q * H / 3960", False),
    ],
)
def test_numbers_for_the_metric_horsepower_are_pointed_out(inputs, unit, formula, is_metric, make_case):
    assert ("Write PS" in question(make_case(spec_of(inputs, unit, formula))).mend) == is_metric
