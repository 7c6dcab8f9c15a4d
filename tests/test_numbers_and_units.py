"""Values as people type them. Expected sizes are the definitions of the units."""

import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calctrace import CalctraceError, InputError, run
from calctrace.functions import FUNCTIONS
from calctrace.notation.numbers import format_number, parse_number
from calctrace.notation.parser import parse_formula
from calctrace.notation.printer import formula_text
from calctrace.notation.symbols import parse_symbol
from calctrace.notation.units import parse_unit
from calctrace.notation.values import Domain
from calctrace.notation.vocabulary import words


def read(text, unit):
    return Domain(unit=parse_unit(unit)).read("x", text).value


@pytest.mark.parametrize(
    ("text", "number"),
    [
        *[("1e5", 1e5), ("1.0e5", 1e5), ("010", 10), ("0,5", 0.5), (".5", 0.5), ("5.", 5), ("+5", 5), ("−5", -5)],
        *[("23 924,58", 23924.58), ("23\u00a0924,58", 23924.58), ("1'000", 1000), ("1,95E+08", 1.95e8)],
        *[("1,234", 1.234), ("1,234.5", 1234.5), ("1.234,5", 1234.5), ("1,234,567", 1234567), ("1,95Е+08", 1.95e8)],
        *[("1.2·10^5", 1.2e5), ("4,9×10⁻⁸", 4.9e-8)],
    ],
)
def test_number(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize(
    "text",
    ["", "1:30", "0x10", "1_000", "inf", "nan", "1e999", "1e-999", "1.2.3", "1 2", "12 34", "1/2", "1-2", "10^5"],
)
def test_not_a_number(text):
    with pytest.raises(InputError):
        read(text, "")


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        *[("1 kcal", "kJ", 4.1868), ("1,5 m", "mm", 1500), ("36 т/ч", "kg/s", 10), ("36 Т/Ч", "kg/s", 10)],
        *[("1 кгс/см²", "kPa", 98.0665), ("1 кг/см2", "kPa", 98.0665), ("1 ата", "kPa", 98.0665)],
        *[("140 ати", "kPa", 13830.635), ("1 barg", "kPa", 201.325), ("1 МПа (изб.)", "kPa", 1101.325)],
        *[("14 Mpa", "bar", 140), ("14МПа", "bar", 140), ("1 psi", "Pa", 6894.757293168)],
        *[("1 ккал/(м2·ч·°С)", "W/(m2*K)", 1.163), ("1 ккал/м2·ч·°С", "W/m^2/K", 1.163), ("1 Гкал/ч", "MW", 1.163)],
        *[("1 мм вод. ст.", "Pa", 9.80665), ("1 мм.в.ст.", "Pa", 9.80665), ("760 мм рт. ст.", "Pa", 101325.0144354)],
        *[("20 оС", "K", 293.15), ("20 °С", "K", 293.15), ("20°C", "K", 293.15), ("20 0С", "K", 293.15)],
        *[("400 K", "degC", 126.85), ("212 °F", "degC", 100), ("10 K", "delta_degC", 10), ("10 °C", "delta_degC", 10)],
        *[("18 degF", "delta_degC", 10), ("10 delta_degC", "K", 10)],
        *[("500 мкг/кг", "mg/kg", 0.5), ("3 мкг-экв/кг", "meq/kg", 0.003), ("5 %", "", 0.05), ("0.05 1", "", None)],
        *[("55 тыс. нм³/ч", "nm3/h", 55000), ("8710 ккал/нм3", "MJ/Nm3", 36.467028), ("2 кВт·ч", "MJ", 7.2)],
        *[("1 Pa s", "mPa*s", 1000), ("60 1/min", "s^-1", 1), ("180°", "rad", math.pi), ("1 m3/h", "nm3/h", None)],
        *[
            ("400 °K", "degC", 126.85),
            ("80 degrees C", "K", 353.15),
            ("68 F", "degC", 20),
            ("2 Nm", "J", 2),
            ("0.1 Ns/m^2", "cP", 100),
            ("4 kJ/kgK", "J/(kg*°K)", 4000),
            ("1 ккал/(кг·град)", "kJ/(kg*K)", 4.1868),
            ("1 ккал/м2 ч град", "W/(m2*K)", 1.163),
            ("1 W/mK", "W/(m*K)", 1),
            ("9 J/(kg*°F)", "J/(kg*K)", 16.2),
            ("1 rad/s", "rpm", 30 / math.pi),
            ("1 rad/s", "1/s", None),
            ("30°", "", None),
            ("5 Mm", "m", None),
            *[("1 кгс·м/(кг·град)", "J/(kg*K)", 9.80665), ("848 кгм/(кмоль·град)", "J/(mol*K)", 8.3160392)],
            *[("1 кгм/град·кг", "J/(kg*K)", 9.80665), ("12e-6 1/град", "1/K", 12e-6), ("5 град/мин", "K/h", 300)],
            *[
                ("20 град", "degC", 20),
                ("90 град", "rad", math.pi / 2),
                ("2 кгм2", "kg*m2", 2),
                ("1 кгм/с", "W", 9.80665),
            ],
            *[
                ("1 klb/hr", "kg/h", 453.59237),
                ("2 KPPH", "lb/h", 2000),
                ("3600 Btuh", "Btu/s", 1),
                ("1 kt", "t", 1000),
            ],
            *[("60 ACFM", "ft3/s", 1), ("1 л.с.·ч", "J", 75 * 9.80665 * 3600), ("1 г/(л.с.·ч)", "g/(PS*h)", 1)],
            *[(f"1 г/{work}", "g/(PS*h)", 1) for work in ("л.с.ч", "л. с. ч.", "л.с.-ч", "(л.с·час)")],
            *[("1 кг/л.с.", "kg/PS", 1), ("1 моль/л.с", "mol/(L*s)", 1)],
            *[("12 шт.", "", 12), ("60 шт./ч", "pcs/min", 1), ("2 kΩ", "V/A", 2000), ("5 mV", "V", 0.005)],
            *[("1 MHz", "kHz", 1000), ("1 uF", "pF", 1e6), ("1 µF", "A*s/V", 1e-6), ("1 mH", "ohm*s", 0.001)],
            *[("1 kVA", "V*A", 1000), ("1 мкСм/см", "1/(MΩ*m)", 100), ("1 mhz", "Hz", None), ("1 MT", "t", None)],
            *[("1 short ton", "lb", 2000), ("1 long tons/h", "lb/h", 2240), ("2 tons of refrigeration", "Btuh", 24000)],
            *[("120 $/t", "USD/kg", 0.12), ("$120/t", "$/kg", 0.12), ("-$5", "¢", -500), ("2 M€", "EUR", 2e6)],
            *[
                ("1163 руб./Гкал", "₽/(МВт·ч)", 1000),
                ("7000 руб./тыс. м3", "коп./м3", 700),
                ("3 млн руб.", "тыс. руб.", 3000),
            ],
            *[("5 €", "$", None), ("5 $", "", None), ("$5 M", "$*m", None), ("5 ¥", "CNY", None)],
            *[("288.15 Sm3(15C)/h", "nm3/h", 273.15), ("293,15 ст. м³ (20 °С)", "нм3", 273.15)],
            ("1 SCFM(60F)", "nm3/min", 0.3048**3 * 491.67 / 519.67),
            ("1 MMSCFD (60 °F, 101.325 kPa)", "Mscf(60F)/day", 1000),
            ("101.325 Sm3(15C 100kPa)", "Sm3(15C)", 100),
            ("5 m/", "m", None),
            ("5 kg/(m2", "kg/m2", None),
            ("1 m^1e9", "m", None),
        ],
    ],
)
def test_quantity(text, unit, value):
    if value is None:
        with pytest.raises(InputError):
            read(text, unit)
    else:
        assert read(text, unit) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        *[("5 SCFM", "nm3/h", "SCFM(60F)"), ("5 MMSCFD", "nm3/h", "standard state"), ("5 Sm3/h", "nm3/h", "Sm3(15C)")],
        *[("5 Btu/scf", "MJ/nm3", "scf(60F)"), ("5 tons", "kW", '"TR"'), ("5 €/t", "$/t", "another currency")],
    ],
)
def test_a_refused_unit_says_what_to_write(text, unit, words):
    with pytest.raises(InputError) as caught:
        read(text, unit)
    assert words in str(caught.value)


@pytest.mark.parametrize(("text", "unit"), [("KG/H", "kg/h"), ("F", "degF"), ("KW", "kW"), ("См", "cm"), ("S", "s")])
def test_later_words_leave_a_forgiven_case_alone(text, unit):
    assert parse_unit(text).equals(parse_unit(unit))


def test_a_degree_that_was_read_as_an_angle_is_asked_about(make_case):
    spec = (
        "inputs: {a: {unit: 1/град, default: 12e-6}, dt: {unit: delta_K, default: 100}}\nsteps: {e: {formula: a * dt}}"
    )
    with pytest.raises(InputError, match=r"1\. e = 0\.0012, .* degree of temperature.* unit: 1/°C"):
        run(make_case(spec))
    assert run(make_case(spec.replace("град", "°C")))["e"] == pytest.approx(12e-4)


@pytest.mark.parametrize(
    ("value", "unit", "uncertainty"),
    [("10 psig", "psia", 0.1), ("200 degC", "K abs", 2), ("2 bara", "barg", 0.02), ("212 degF", "degC", 2.12 / 1.8)],
)
def test_a_relative_uncertainty_is_of_the_value_as_typed(make_case, value, unit, uncertainty):
    spec = f"inputs: {{p: {{unit: {unit}}}}}\nsteps: {{y: {{unit: {unit}, formula: p}}}}"
    trace = run(make_case(spec, f"inputs: {{p: {{value: {value}, uncertainty: 1 rel%}}}}"))
    assert trace.entries["p"].uncertainty == pytest.approx(uncertainty)


def test_every_printed_unit_reads_back():
    for word in set(words().values()) - {words()["ppm"], words()["lbf"]}:
        assert parse_unit(word.en).scale == pytest.approx(word.scale), word.en
        assert parse_unit(word.ru).scale == pytest.approx(word.scale), word.ru


@pytest.mark.parametrize(
    ("value", "text"),
    [(23924.5812, "23924.6"), (194607321.5, "194607322"), (4.9e-8, "4.9e-8"), (-0.0, "0"), (2e12, "2e12")],
)
def test_printed_number(value, text):
    assert format_number(value) == text


@pytest.mark.parametrize(
    ("typed", "parts"),
    [
        ("d_{вн}", ("d", "вн", "")),
        ("t''_f", ("t″", "f", "")),
        ("V^0_{N2}", ("V⁰", "N2", "")),
        ("Nu_x_1", ("Nu", "x_1", "")),
        (r"\alpha_2", ("α", "2", "")),
        ("\theta", ("θ", "", "")),
    ],
)
def test_symbol(typed, parts):
    assert parse_symbol(typed) == parts


def soup(pieces):
    return st.lists(st.sampled_from(pieces), max_size=14).map("".join) | st.text(max_size=20)


NUMBER_PIECES = [*"0123456789.,eE+-− '·×^⁻⁵:_x", "10", "000", "999999", "\u00a0", "٣"]
UNIT_PIECES = [*"mKt/*()^-.,0123 ·²⁻%°", "kg", "degC", "ати", "(g)", "nm3", "1000", "^99", "Gcal", "изб", "тыс."]
FORMULA_PIECES = [*"al+-*/^(),.<>1 0[]\"'", "t", "==", "if(", " and ", "not ", "1e308", "[m]", "r.v", "c(", "pi", "273"]


@settings(max_examples=600)
@given(soup(NUMBER_PIECES), soup(UNIT_PIECES), st.sampled_from(["", "m", "degC", "MPa"]))
def test_fuzzed_quantities_give_a_finite_number_or_our_error(number, unit, declared):
    with contextlib.suppress(InputError):
        assert math.isfinite(read(number, declared))
    with contextlib.suppress(InputError):
        assert 0 < parse_unit(unit).scale < math.inf
    with contextlib.suppress(InputError):
        assert math.isfinite(read(f"5 {unit}", declared))


@settings(max_examples=1000)
@given(soup(FORMULA_PIECES))
def test_fuzzed_formulas_print_as_they_parse_or_give_our_error(text):
    try:
        printed = formula_text(parse_formula(text))
    except InputError:
        return
    assert formula_text(parse_formula(printed)) == printed


LEAVES = ["a", "l", "t", "T", "q", "o", "0", "1", "273", "1000", "1e308", "2 [m]", '"x"', "true", "r.v", "r", "c", "x"]
SIGNS = ["+", "-", "*", "/", "^", "<", "==", "and"]
FORMULAS = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from(SIGNS), inner)
        | st.builds("-{}".format, inner)
        | st.builds(
            lambda name, parts: f"{name}({', '.join(parts)})",
            st.sampled_from([*list(FUNCTIONS)[:34], "c", "t_ph"]),
            st.lists(inner, max_size=3),
        )
    ),
    max_leaves=7,
)
FUZZED_SPEC = """
    inputs:
      a: {{default: -2}}
      l: {{unit: mm, default: 3}}
      t: {{unit: degC, default: 20}}
      T: {{unit: K, default: 0}}
      q: {{unit: "%", default: 5}}
      o: {{optional: true}}
    tables:
      c: {{arguments: {{i: {{}}}}, values: {{v: {{}}}}, rows: [[0, 1], [2, 5]]}}
    repeats:
      r: {{count: 3, steps: {{v: {{formula: index()}}}}}}
    steps:
      x: {{unit: "{unit}", guess: 1, formula: '{formula}'}}
"""


def test_fuzzed_specs_run_or_give_our_error(make_case):
    @settings(max_examples=300)
    @given(FORMULAS, st.sampled_from(["", "", "m", "degC", "K"]))
    def attempt(formula, unit):
        try:
            value = run(make_case(FUZZED_SPEC.format(formula=formula, unit=unit)))["x"]
        except CalctraceError as error:
            assert error.problems and all(problem.place for problem in error.problems)
        else:
            assert isinstance(value, str) or math.isfinite(value)

    attempt()
