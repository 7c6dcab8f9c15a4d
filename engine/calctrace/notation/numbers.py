"""Numbers as people type them, and as reports print them."""

import functools
import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal

from calctrace.errors import InputError
from calctrace.translation import LANGUAGES, Message, Text

DIGITS = 6  # significant digits in messages, studies and the worked lines of JSON
REPORT_DIGITS = 4  # of a result in the report of a run
MOST_DIGITS = 12  # that a report can be asked for: solvers and unit factors are good for no more
# An infinite limit of an integral. It is a float like any other, and stays vast when it is converted to another unit.
INFINITY, _AS_INFINITE = 1e290, 1e270
NEAR_A_FACTOR = 0.005  # books round a unit factor or a constant to three digits: 4.19, 0.278, 32.2
_LARGEST_SMALL = 12
_SURE_DIGITS = 15  # that every float holds
_HALF_UP = {digits: Context(digits, ROUND_HALF_UP) for digits in range(1, _SURE_DIGITS + 1)}
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
CURRENCY_SIGNS = "$¢€£₽₸₴₹¥"
_SIGN_FIRST = re.compile(rf"([-+]?)([{CURRENCY_SIGNS}]) ?(?=[\d.])")  # as in -$120/t
_PLAIN = str.maketrans("−–—‒\u00a0\u202f\u2009\u2007\t", "----     ")
_LOWERED = str.maketrans(SUPERSCRIPTS, "0123456789-+")
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\ ?
    (?: (?P<spaced>[1-9]\d{{0,2}}(?:[ '’]\d{{3}})+(?!\d)(?:[.,]\d*)?)
      | (?P<commas>[1-9]\d{{0,2}}(?:(?:,\d{{3}})+\.\d+|(?:,\d{{3}}){{2,}}))
      | (?P<points>[1-9]\d{{0,2}}(?:(?:\.\d{{3}})+,\d+|(?:\.\d{{3}}){{2,}}))
      | (?P<plain>\d+(?:[.,]\d*)?|[.,]\d+) )
    (?: [eEеЕ](?P<power>[-+]?\d+)
      | \ ?[·⋅×*xх]\ ?10(?:\^(?P<caret>[-+]?\d+)|(?P<raised>[⁻⁺]?[{SUPERSCRIPTS[:10]}]+)) )?""",
    re.VERBOSE | re.ASCII,
)
_BARE = re.compile(r"(?:-?[1-9][0-9]{0,20}|0)(?:\.[0-9]{1,20})?")  # as most numbers are typed: nothing to work out


def split_quantity(text: str) -> tuple[Decimal, str]:
    """The leading number of "23 924,58 нм3/ч", with its digits as typed, and the rest."""
    if _BARE.fullmatch(text):
        return Decimal(text), ""
    plain = _number_first(text)
    match = _NUMBER.match(plain)
    rest = plain[match.end() :].strip() if match else ""
    if match is None or re.match(r"[:.,_+-]|\d(?!/|[CС]$)|/\s*\d|x[0-9a-fA-F]+$", rest):
        raise InputError(
            Message('"{text}" is not a number', text=text), Message("Write a number such as 0.5, 0,5 or 1.95e8.")
        )
    digits, power = _digits_and_power(match)
    number = Decimal(f"{match['sign']}{digits}e{power}") if len(power) < 6 else Decimal("inf")
    if math.isinf(float(number)) or (number and not float(number)):
        raise InputError(
            Message('"{text}" is too large or too small', text=text), Message("Keep numbers between 1e-308 and 1e308.")
        )
    return number, rest


def _number_first(text: str) -> str:
    """With plain dashes and spaces, and "$120/t" as "120 $/t"."""
    plain = text.translate(_PLAIN).strip()
    if (money := _SIGN_FIRST.match(plain)) and (number := _NUMBER.match(plain, money.end())):
        rest = plain[number.end() :].strip()
        if not rest or rest.startswith("/"):  # not "$5 M", which would be read as dollar-metres
            return f"{money[1]}{number[0]} {money[2]}{rest}"
    return plain


def _digits_and_power(match: re.Match[str]) -> tuple[str, str]:
    if match["commas"]:
        digits = match["commas"].replace(",", "")
    elif match["points"]:
        digits = match["points"].replace(".", "").replace(",", ".")
    else:
        digits = re.sub("[ '’]", "", match["spaced"] or match["plain"]).replace(",", ".")
    return digits, (match["power"] or match["caret"] or match["raised"] or "0").translate(_LOWERED)


def as_typed(text: str) -> str:
    """The leading number with the digits that were typed, spelt as formulas spell it: "0,030 м" gives 0.030."""
    if _BARE.fullmatch(text):
        return text
    if (match := _NUMBER.match(_number_first(text))) is None:
        return ""
    digits, power = _digits_and_power(match)
    sign = "-" if match["sign"] == "-" and Decimal(digits) else ""
    return f"{sign}{Decimal(digits):f}" + (f"e{int(power)}" if int(power) else "")


def parse_number(text: str) -> float:
    number, rest = split_quantity(text)
    if rest:
        raise InputError(Message('"{text}" is not a plain number', text=text), Message('Remove "{rest}".', rest=rest))
    return float(number)


def last_digit(number: Decimal) -> float:
    """One unit of the last digit typed: 0.01 for 5.80, 1e6 for 1.95e8."""
    return float(f"1e{number.as_tuple().exponent}")


def is_infinite(limit: float) -> bool:
    return abs(limit) >= _AS_INFINITE


def limit_text(limit: float, digits: int = DIGITS) -> str:
    if is_infinite(limit):
        return "∞" if limit > 0 else "-∞"
    return format_number(limit, digits)


def may_be_thousands(text: str) -> bool:
    """Whether the decimal comma of "1,234" could have been meant to separate thousands."""
    return "," in text and bool(re.match(r"\s*[-+−]?[1-9]\d{0,2},\d{3}(?![\d.,eE])", _number_first(text)))


def format_number(value: float, digits: int = DIGITS, lang: str = "en") -> str:
    """`value` to `digits` significant digits, keeping every digit before the point up to 1e9."""
    size = abs(value)
    text = f"{value:.0f}" if 10**digits - 0.5 <= size < 1e9 else f"{value + 0.0:.{digits}g}"
    return localised(re.sub(r"e\+?(-?)0*", r"e\1", text) if "e" in text else text, lang)


@functools.lru_cache(maxsize=4096)
def figure(value: float, digits: int) -> str:
    """`value` as an engineer writes it: halves go up, no whole digit is dropped, and 40.00 is not exactly 40."""
    if digits > _SURE_DIGITS or not math.isfinite(value):
        return format_number(value, digits)
    exact = Decimal(f"{value + 0.0:.{max(digits, _SURE_DIGITS - 1)}g}")
    whole = exact.adjusted() + 1
    shown = _HALF_UP[max(digits, whole) if whole <= _SURE_DIGITS else digits].plus(exact)
    if shown == exact:
        shown = shown.normalize()
    if whole > 9 and len((short := shown.normalize()).as_tuple().digits) <= digits:  # large and round
        return f"{short if whole <= _SURE_DIGITS else shown:e}".replace("e+", "e")
    return f"{shown:e}" if shown and shown.adjusted() < -4 else f"{shown:f}"


def in_each_language(value: float, digits: int) -> Text:
    """A `figure` for a message."""
    return Text(*(localised(figure(value, digits), lang) for lang in LANGUAGES))


def is_small_ratio(size: float) -> bool:
    """Whether it is a whole number up to 12, or one over that: too often part of a formula to be a unit factor."""
    size = max(size, 1 / size)
    return size < _LARGEST_SMALL + 1 and math.isclose(size, round(size))


def raised(power: int) -> str:
    return str(power).translate(str.maketrans("0123456789-+", SUPERSCRIPTS))


def localised(number: str, lang: str) -> str:
    return number.replace(".", ",") if lang == "ru" else number
