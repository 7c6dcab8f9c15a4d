"""Takes the words of a label apart: "Inlet temperature, t_in [°C]:" has a title, a symbol and a unit."""

import functools
import re
import unicodedata
from typing import NamedTuple

from calctrace.errors import InputError
from calctrace.notation.symbols import parse_symbol
from calctrace.notation.units import parse_unit

PURE = "1"  # the unit of a number that is said to have none
_LONGEST_TITLE = 200
_LONGEST_UNIT = 24
LONGEST_ABBREVIATION = 4  # letters: NPSH is a symbol, and TOTAL a word
_NO_UNIT = ("-", "–", "—", "1", "шт", "шт.", "pcs", "б/р", "доли", "dimensionless", "unitless")
_OTHER_SPELLINGS = {
    "volt": "V", "volts": "V", "amp": "A", "amps": "A", "ohms": "ohm", "watt": "W", "watts": "W", "percent": "%",
    "kips": "kip", "tph": "t/h", "days": "day", "hours": "h", "years": "year", "degrees": "deg", "oc": "°C",
    "ºc": "°C", "ос": "°C", "0с": "°C", "inch": "in", "inches": "in", "sec": "s",
}  # fmt: skip
_BRACKETED = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
# These parse as units, but are V2 the velocity, and a symbol with its unit.
_LIKE_SYMBOL = re.compile(r"[^\W\dmм]\d+(-\w\d+)?|[fcRS]|.*\w\s+\(.*[^.]\)(?<!\([ag]\))")
# So do C*D, F1/F2, (T/D)^2 and "H Wh/m2", as calctrace forgives a unit its letter case. W/K and V/A are units.
_LIKE_FORMULA = re.compile(r"(?=.*[BDEFGHLMPRSTU\d])\(?[A-Z]\d?(?:[*/.][A-Z]\d?)+\.?\)?(?:\^\d)?|[BDEFGHLMPRSTU] \S+")
_AFTER_COMMA = re.compile(r"(.*\S)(?:\s*,(?![^{]*\})\s*|\s+in\s+|\s+в\s+|\s+/\s+|\s+(?=%$))([^,]+)")
# After a mere space, only what no word or symbol looks like: kg/s, °C, kW, MPa, mm. Not dP, and not "per kWh".
_AFTER_SPACE = re.compile(r"(.*\S)(?<!\bper)(?<!\bpro)(?<!\bна)\s+(\S*[/°²³]\S*|[kMкМ][A-ZА-Я]\w*|[mck]m|kg|[мск]м|кг)")
_SUBSCRIPT_WITH_COMMA = re.compile(r"\w+_\w+,\w+|\w+,in")  # d_st,in is an inner diameter, and not in inches
_OF_TEMPERATURE = re.compile(r"(?i)temp|темп|^[Δd]?[tтθϑ](?![^\W\d_]{4})")
_TOTAL = re.compile(r"(?i)(?<![^\W_])(totals?|totale|sum|summe|gesamt|suma|soma|итого|всего|сумма|[Σ∑])(?![^\W_])")


class Caption(NamedTuple):
    title: str = ""
    symbol: str = ""
    unit: str = ""


def tidy(text: str) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in unicodedata.normalize("NFC", text))
    return " ".join(re.sub(r"_x00[0-9A-Fa-f]{2}_", " ", printable).split())[:_LONGEST_TITLE]


def plain(text: str) -> str:
    """Without the marks of subscripts and superscripts."""
    text = re.sub(r"\^\{([23])\}", lambda found: "²³"[int(found[1]) - 2], text)
    return re.sub(r"[_^]\{([^{}]*)\}", r"\1", text)


@functools.cache
def unit_in(text: str) -> str:
    """The unit that a text is, in a spelling that a spec takes; empty if it is none."""
    text = plain(re.sub(r"\^\{[oо0]\}", "°", text).replace("^{-", "^-{").replace("^-{", "^-").strip())
    text = text.rstrip("}") if "{" not in text else text
    if len(text) > 1 and text[0] + text[-1] in ("[]", "()"):
        text = text[1:-1].strip()
    if text.casefold() in _NO_UNIT:
        return PURE
    text = _OTHER_SPELLINGS.get(text.casefold(), text)
    text = re.sub(r"/a\b", "/year", text)  # per annum, not per ampere
    if _LIKE_SYMBOL.fullmatch(text) or _LIKE_FORMULA.fullmatch(text):
        return ""
    if len(text) > _LONGEST_UNIT or not re.search(r"[^\W\d]|[%°]", text) or re.match(r"[\d.]+(?!/)", text):
        return ""
    try:
        unit = parse_unit(text)
    except InputError:
        return ""
    return text if unit.words else ""


def may_be_unit_of(unit: str, title: str) -> bool:
    """A bare C or F is a scale of temperature only beside one. Elsewhere it is a constant, or a capacitor's farad."""
    return unit not in ("C", "F") or bool(_OF_TEMPERATURE.search(title))


def says_total(text: str) -> bool:
    return bool(_TOTAL.search(text))


def is_symbol(text: str) -> bool:
    """Such as d, Re, ρ0, T_in, "h пот" or "dPmest", as against a word or a phrase."""
    words = plain(text).split()
    if (
        not words
        or not re.match(r"[^\W\d]|[∑Σ∆]", text)
        or re.search(r"[=+*<>?!;:]", text)
        or text.count("(") != text.count(")")
    ):
        return False
    if len(words) > 1:
        return (
            len(words[0]) <= 2
            and len(plain(text)) <= 10
            and all(len(word) <= 4 for word in words)
            and "of" not in words
        )
    word = words[0]
    is_shouted = word.isupper() and len(word) > LONGEST_ABBREVIATION
    is_word = word.isalpha() and (word.islower() or word.istitle() or is_shouted) and len({*map(_alphabet, word)}) == 1
    if parse_symbol(word).base != word or "_{" in text:
        return len(word) <= 16
    return len(word) <= (4 if is_word else 12)


def _alphabet(letter: str) -> str:
    return unicodedata.name(letter, "").partition(" ")[0]


def _without_unit(text: str) -> tuple[str, str]:
    """The rest of a label, and its unit. Of several brackets, the last that holds a unit counts."""
    for found in reversed(list(_BRACKETED.finditer(text))):
        before, after = text[: found.start()].rstrip(", "), text[found.end() :].strip()
        unit = unit_in(found[1] or found[2] or "")
        if before and unit and may_be_unit_of(unit, before):
            return f"{before} {after}".strip(":=, "), unit
    if _SUBSCRIPT_WITH_COMMA.fullmatch(text):
        return text, ""
    if (parted := _AFTER_COMMA.fullmatch(text)) and _is_unit_after_comma(parted[1], parted[2]):
        return parted[1].rstrip(", "), unit_in(parted[2])
    if (parted := _AFTER_SPACE.fullmatch(text)) and unit_in(parted[2]) and not unit_in(text):
        return parted[1], unit_in(parted[2])
    return text, ""


@functools.cache
def caption(label: str) -> Caption:
    text, unit = _without_unit(label.rstrip(":= ").strip())
    if is_symbol(re.sub(r",\s+(?=[^{]*\})", ",", text)):  # a subscript may have a comma and a space
        return Caption(plain(text), text, unit)
    if (found := re.fullmatch(r"([^,]+),\s*(.+)", text)) and is_symbol(found[1]) and len(found[1]) <= 2:
        return Caption(plain(text), found[1], unit)
    for pattern in (r"(.+?)\s*,\s*([^,]+)", r"(.+?)\s*\(([^()]+)\)", r"(.+)\s(\S+)"):
        if (found := re.fullmatch(pattern, text)) and _is_trailing_symbol(
            found[2], is_set_apart=text[found.end(1)] != " " or found[0].endswith(f"({found[2]})")
        ):
            return Caption(plain(found[1]), found[2], unit)
    return Caption(plain(text), "", unit)


def _is_unit_after_comma(before: str, after: str) -> bool:
    """In "Number of rows, m" the letter may as well be a symbol. In Russian, or after a symbol, it is the unit."""
    if not unit_in(after) or unit_in(after) == PURE:
        return False
    if not (after.isascii() and after.isalnum() and len(after.rstrip("0123456789")) == 1):
        return not re.fullmatch(r"[ТНС]\w{0,2}", after) or after in ("Н", "Нм")  # Тв and Тс are temperatures
    return (before.isascii() and after in ("m", "m2", "m3", "s", "K", "W", "J")) or is_symbol(
        before.rpartition(",")[2].strip()
    )


def _is_trailing_symbol(text: str, is_set_apart: bool) -> bool:
    if not is_symbol(text) or "/" in text:  # more likely a unit that we do not know
        return False
    if is_set_apart:
        return not (text.isalpha() and text.islower() and len(text) > 2)
    if len(text) == 1:  # "Diameter d", but not "Bearing A"
        return text not in "ABCIАБВ"
    return "_" in text or any(_alphabet(letter) == "GREEK" for letter in text)
