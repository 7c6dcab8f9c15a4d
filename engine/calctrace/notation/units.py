"""Units as engineers write them, in English or Russian."""

import functools
import math
import re
from dataclasses import dataclass, replace

from calctrace import limits
from calctrace.errors import InputError
from calctrace.notation.names import suggestion
from calctrace.notation.numbers import SUPERSCRIPTS
from calctrace.notation.text import Text
from calctrace.notation.vocabulary import BASES, Word, words

Dimension = tuple[float, ...]
Words = tuple[tuple[Word, float], ...]  # with their powers: t and h^-1 for t/h
NO_DIMENSION: Dimension = (0.0,) * len(BASES)
ZERO_CELSIUS = 273.15
ATMOSPHERE = 101_325.0

_SPELLINGS = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"[−–]", "-"),
        (r"(?:delta_|Δ\s*)(?:degC|°\s*[CС])", "deltaC"),
        (r"(?:[°º˚]|\b(?:deg(?:rees?)?|град\.?))\s*[KК](?![^\W\d])", " K"),
        (r"(?:[°º˚]|\bdeg(?:rees?)?)\s*F\b", " degF"),
        (r"(?:[°º˚]|(?<!\w)(?:[oо0]|deg(?:rees?|\.)?|град\.?))\s*[CСcс](?![^\W\d])|℃", " degC"),
        (r"^(.*(?:кал|Вт|Дж).*)\bград\b\.?", r"\1degC"),
        (r"(?<=[/(*·])(kg|m|кг|м)([KК])\b", r"\1*\2"),
        (r"\b(k?N)m\b(?!\^)", r"\1*m"),
        (r"\b(m?Pa)s\b", r"\1*s"),
        (r"(?i)(?<![^\W\d])(?:nm|нм|н\.\s*м)\^?3", "normalm"),
        (r"(?i)(?:mm\s*H[2₂]O|мм\.?\s*в(?:од)?\.?\s*ст\.?)", "mmwater"),
        (r"(?i)(?:m\s*H[2₂]O|м\.?\s*в(?:од)?\.?\s*ст\.?)", "mwater"),
        (r"(?i)мм\.?\s*рт\.?\s*ст\.?", "mmHg"),
        (r"мкг-экв", "ueq"),
        (r"мг-экв", "meq"),
        (r"об/мин", "rpm"),
        (r"^(?:kg/cm|кг/см)\^?2$", "kgf/cm2"),
        (r"^тыс\.?\s*", "1000*"),
        (r"(?<=\w)\.$", ""),
    )
]
_GAUGE = re.compile(r"(?i)(ат)и|(at)[ig]|(bar|psi|[kM]Pa)g|(.+?)\s*(?:\(g\)|\(?изб\.?\)?|\(?gauge\)?)")
_ABSOLUTE = re.compile(r"(?i)\s*(?:\(a\)|\(?абс\.?\)?|\(abs\)|\babs)$")
_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
_FACTOR = re.compile(r"\s*(?:(?P<word>[^\W\d_]+|[%°])|(?P<number>10*(?!\d))|(?P<open>\())")
_POWER = re.compile(r"\s*(?:\^|\*\*)\s*(?:(-?\d+(?:[.,]\d+)?)|\((-?\d+(?:[.,]\d+)?)(?:/([1-9]\d*))?\))|(-?\d+)")
_JOINT = re.compile(r"\s*([*·⋅×./]?)")
_KINDS = {
    "m": "a length", "m2": "an area", "m3": "a volume", "kg": "a mass", "s": "a time", "K": "a temperature",
    "MPa": "a pressure", "kg/s": "a mass flow", "m/s": "a velocity", "kJ": "an energy", "kW": "a power",
    "kJ/kg": "an energy per mass", "kg/m3": "a density", "kW/m2": "a heat flux", "m3/s": "a volume flow",
    "kg/(m2*s)": "a mass flux", "N": "a force", "MJ/nm3": "an energy per normal cubic metre (nm3)",
    "nm3/h": "a flow in normal cubic metres (nm3)", "1": "a pure number",
}  # fmt: skip


@dataclass(frozen=True)
class Unit:
    """A number x in this unit is x * scale + offset in SI."""

    text: str = ""
    label: Text = Text()
    scale: float = 1.0
    dimension: Dimension = NO_DIMENSION
    offset: float = 0.0
    thermal: str = ""  # celsius, kelvin or difference for a temperature; per-celsius for kcal/(kg*degC)
    words: Words = ()

    def as_difference(self) -> "Unit":
        return replace(self, offset=0.0, thermal="difference")

    def equals(self, other: "Unit") -> bool:
        alike = same_dimension(self.dimension, other.dimension)
        return alike and math.isclose(self.scale, other.scale) and self.offset == other.offset


PURE = Unit()


def with_words(words: Words, others: Words, power: float) -> Words:
    """`words` times `others` to the `power`; a word that cancels is dropped."""
    total = dict(words)
    for word, own in others:
        total[word] = total.get(word, 0) + own * power
    return tuple((word, own) for word, own in total.items() if abs(own) > 1e-9)


def power_of(words: Words, *symbols: str) -> float:
    return sum(power for word, power in words if word.en in symbols)


def same_dimension(a: Dimension, b: Dimension) -> bool:
    return a == b or all(abs(x - y) < 1e-9 for x, y in zip(a, b, strict=True))


def is_temperature(dimension: Dimension) -> bool:
    return same_dimension(dimension, tuple(float(base == "K") for base in BASES))


def describe(dimension: Dimension) -> str:
    """ "a pressure", or "in kg*m^-2" for a dimension with no everyday name."""
    for example, kind in _KINDS.items():
        if same_dimension(parse_unit(example).dimension, dimension):
            return kind
    return f"in {si_unit(dimension)}"


def si_unit(dimension: Dimension) -> str:
    powers = [(base, power) for base, power in zip(BASES, dimension, strict=True) if abs(power) > 1e-9]
    return "*".join(base if power == 1 else f"{base}^{power:g}" for base, power in powers)


def declared_unit(text: str) -> Unit:
    """A unit that a spec may compute in: one with a true zero, or degC."""
    unit = parse_unit(text)
    if unit.offset and not (unit.thermal == "celsius" and unit.scale == 1):
        raise InputError(
            f'a spec cannot compute in "{text}"',
            "Declare an absolute pressure, degC or K. A case may still give the value in this unit.",
        )
    return unit


@functools.lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    text = text.strip()
    if text in ("", "1", "-", "—"):
        return PURE
    if len(text) > limits.UNIT_CHARACTERS:
        raise InputError(f"the unit is longer than {limits.UNIT_CHARACTERS} characters", "Shorten it.")
    if re.fullmatch(r"(?:[°º˚]|deg(?:rees?)?)?\s*F", text):
        return Unit(text, Text("°F"), 5 / 9, parse_unit("K").dimension, 459.67 * 5 / 9, "celsius")
    if gauge := _GAUGE.fullmatch(text):
        base = parse_unit(next(filter(None, gauge.groups())))
        if base.offset or not same_dimension(base.dimension, parse_unit("Pa").dimension):
            raise InputError(f'"{text}" is not a gauge pressure', 'Write it like "ати" or "MPa(g)".')
        return replace(base, text=text, label=Text(text), offset=ATMOSPHERE)
    return _UnitReader(text).read()


def conversion(given: Unit, wanted: Unit) -> tuple[float, float]:
    """(factor, shift) such that x in `given` is x * factor + shift in `wanted`."""
    factor = given.scale / wanted.scale
    if wanted.thermal == "difference":
        return factor, 0.0
    if given.thermal == "difference" and wanted.thermal == "celsius":
        raise InputError(
            f"{given.text} is a temperature difference, but a temperature is wanted", "Give it in degC or K."
        )
    return factor, (given.offset - wanted.offset) / wanted.scale


class _UnitReader:
    """Reads a product of powers. Everything after a slash divides, as in "W/m2*K"."""

    def __init__(self, text: str) -> None:
        self.text = text
        lowered = str.maketrans(SUPERSCRIPTS, "0123456789-+")
        self.plain = _RAISED.sub(lambda m: "^" + m[0].translate(lowered), _ABSOLUTE.sub("", text))
        for pattern, spelling in _SPELLINGS:
            self.plain = pattern.sub(spelling, self.plain).strip()
        self.at = 0

    def read(self) -> Unit:
        powers, label = self._product()
        if self.at < len(self.plain):
            raise self._unreadable()
        try:
            parts = tuple(word.scale**power for word, power in powers)
        except OverflowError:
            raise self._unreadable() from None
        if not all(1e-100 < size < 1e100 for size in (*parts, math.prod(parts))):
            raise self._unreadable()
        dimension = tuple(sum(w.dimension[i] * power for w, power in powers) for i in range(len(BASES)))
        thermal = "per-celsius" if any(word.en == "°C" for word, _ in powers) else ""
        if len(powers) == 1 and powers[0][1] == 1:
            thermal = {"°C": "celsius", "K": "kelvin", "Δ°C": "difference"}.get(powers[0][0].en, "")
        offset = ZERO_CELSIUS if thermal == "celsius" else 0.0
        label = Text(*(side.replace("Δ", "") for side in label))
        return Unit(self.text, label, math.prod(parts), dimension, offset, thermal, with_words((), tuple(powers), 1))

    def _product(self) -> tuple[list[tuple[Word, float]], Text]:
        powers: list[tuple[Word, float]] = []
        en = ru = joint = ""
        sign = 1.0
        while True:
            inner, label = self._factor()
            power, raised = self._power()
            powers += [(word, own * power * sign) for word, own in inner]
            en, ru = en + joint + label.en + raised, ru + joint + label.ru + raised.replace(".", ",")
            match = _JOINT.match(self.plain, self.at)
            assert match is not None
            self.at = match.end()
            if not match[1] and self.plain[self.at : self.at + 1] in ("", ")"):
                return powers, Text(en, ru)
            joint = "/" if match[1] == "/" else "·"
            sign = -1.0 if joint == "/" else sign

    def _factor(self) -> tuple[list[tuple[Word, float]], Text]:
        match = _FACTOR.match(self.plain, self.at)
        if match is None:
            raise self._unreadable()
        self.at = match.end()
        if match["open"]:
            powers, label = self._product()
            if self.plain[self.at : self.at + 1] != ")":
                raise self._unreadable()
            self.at += 1
            return powers, Text(f"({label.en})", f"({label.ru})")
        number = match["number"]
        word = Word(number, number, float(number), NO_DIMENSION) if number else self._word(match["word"])
        return [(word, 1.0)], Text(word.en, word.ru)

    def _power(self) -> tuple[float, str]:
        match = _POWER.match(self.plain, self.at)
        if match is None:
            return 1.0, ""
        self.at = match.end()
        power = float((match[1] or match[2] or match[4]).replace(",", ".")) / float(match[3] or 1)
        if not 0 < abs(power) <= limits.UNIT_POWER:
            raise self._unreadable()
        raised = str.maketrans("0123456789-+", SUPERSCRIPTS)
        return power, f"{power:g}".translate(raised) if power.is_integer() else f"^{power:g}"

    def _word(self, spelling: str) -> Word:
        known = words()
        if spelling in known:
            return known[spelling]
        # Letter case is forgiven, except where a leading m could be milli or mega.
        alike = {other: word for other, word in known.items() if other.casefold() == spelling.casefold()}
        if spelling[0] in "MМ":
            alike = {other: word for other, word in alike.items() if other[0] == spelling[0]}
        if len(set(alike.values())) == 1 and spelling[0] not in "mм":
            return next(iter(alike.values()))
        if spelling.casefold() in ("ton", "tons"):
            raise InputError('"ton" may be 907, 1000 or 1016 kg', 'Write "t" for the metric tonne.')
        mega = {other.upper(): other for other in known if other[0] in "MМ"}.get(spelling.upper())
        if mega and spelling[0] in "mм":
            raise InputError(f'unknown unit "{spelling}"', f'Write "{mega}" for mega; a small m means milli.')
        # Never suggest another prefix, which would change the size.
        mend = suggestion(spelling, (other for other in known if other[:2] == spelling[:2] and len(other) > 2))
        if not mend.startswith("Did you"):
            mend = "Use a unit such as m, t/h, MPa, degC or kcal/(m2*h); docs/units.md lists them all."
        raise InputError(f'unknown unit "{spelling}"', mend)

    def _unreadable(self) -> InputError:
        return InputError(f'cannot read the unit "{self.text}"', "Write it like kg/m3, W/(m2*K) or (s/m)^0.7.")
