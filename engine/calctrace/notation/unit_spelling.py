"""Compound units as engineers write them, in English or Russian."""

import math
import re
from collections.abc import Callable, Sequence
from fractions import Fraction

from calctrace import limits
from calctrace.errors import InputError
from calctrace.notation.names import look_alike, nearest, suggestion
from calctrace.notation.numbers import CURRENCY_SIGNS, SUPERSCRIPTS
from calctrace.notation.standard_volumes import STANDARD_VOLUME, standard_volume
from calctrace.notation.vocabulary import BASES, Word, words
from calctrace.translation import Message, Text

_DEGREE = r"(?:[°º˚]|(?<![^\W\d])(?i:deg(?:rees?|\.)?|град\.?))[ _]*"
_END = r"(?![^\W\d])"
_SPELLINGS = [
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"[−–]", "-"),
        (r"(?:delta_|Δ\s*)(?=deg|°|K)", ""),  # within a compound every degree is a difference
        (rf"{_DEGREE}(?i:[kк]|kelvins?){_END}", " K"),
        (rf"{_DEGREE}(?i:f|fahrenheit){_END}|℉", " degF"),
        (rf"{_DEGREE}(?i:r|rankine){_END}", " degR"),
        (rf"(?:{_DEGREE}|(?<!\w)[oо0]\s*)(?i:[cс]|celsius){_END}|℃", " degC"),
        (r"^(.*(?:кал|Вт|Дж).*)\bград\b\.?", r"\1degC"),
        (r"^(.*/.*\b(?:кг|к?моль)\b.*)\bград\b\.?", r"\1degC"),  # nothing is per kilogram and per angle
        (r"/\(?град\.?\s*[*·⋅ ]\s*(кг|к?моль)\)?$", r"/(degC*\1)"),
        (r"\bкгм(?=\^?2)", "кг*м"),  # a moment of inertia; without the square it is the kilogram-force metre
        (r"(?<=[/(*·])(kg|m|кг|м)([KК])\b", r"\1*\2"),
        (r"\b(k?N)m\b(?!\^)", r"\1*m"),
        (r"\b(m?Pa|[km]?N)s\b", r"\1*s"),
        (r"(?i)(?<![^\W\d])(?:nm|нм|н\.\s*м)\^?3", "normalm"),
        (r"(?i)(?:mm\s*H[2₂]O|мм\.?\s*в(?:од)?\.?\s*ст\.?)", "mmwater"),
        (r"(?i)(?:m\s*H[2₂]O|м\.?\s*в(?:од)?\.?\s*ст\.?)", "mwater"),
        (r"(?i)\b(in|ft)\.?\s*(?:H[2₂]O|w\.?[cg]\.?)", r"\1water"),
        (r"(?i)мм\.?\s*рт\.?\s*ст\.?", "mmHg"),
        (r"(?<=\S)\s*(?:\(a\)|\(?абс\.?\)?|\(abs\)|\babs)$", ""),
        (r"\b(mm|in)\.?\s+Hg\b", r"\1Hg"),
        # With one dot, as in моль/л.с, it is a litre and a second, unless it stands alone or before an hour.
        (r"^л\.\s*с$|\bл\.\s*с(?:\.|(?=[-*·⋅× ]+ч))\s*", "metrichp "),
        (r"(?<=metrichp) -", "*"),
        (r"(?i)\btons?[ _](?:of[ _])?refrigeration\b|\brefrigeration[ _]tons?\b", "TR"),
        (r"(?i)\bshort[ _]tons?\b|\bкор\.\s*т\b", "shortton"),
        (r"(?i)\blong[ _]tons?\b|\bдл\.\s*т\b", "longton"),
        (r"(?i)\bmetric[ _]ton(?:ne)?s?\b", "t"),
        (r"(?i)\b(руб|коп|долл|грн|шт|pcs|млн|млрд)\.", r"\1 "),
        (r"мкг-экв", "ueq"),
        (r"мг-экв", "meq"),
        (r"об/мин|\br(?:ev)?/min\b", "rpm"),
        (r"\brps\b", "rev/s"),
        (r"^(?i:kg/cm|кг/см)\^?2$", "kgf/cm2"),
        (r"^тыс\.?\s*|\bтыс\b\.?\s*", "1000*"),
        (r"(?<=[\w)])- ?(?=[A-Za-z])", "*"),  # ft-lbf, Btu/h-ft2-F
        (r"(?<=\w)\.$", ""),
    )
]
_RAISED = re.compile(f"[{SUPERSCRIPTS}]+")
_FACTOR = re.compile(rf"\s*(?:(?P<word>[^\W\d_]*[{CURRENCY_SIGNS}]|[^\W\d_]+|[%°])|(?P<number>10*(?!\d))|(?P<open>\())")
_POWER = re.compile(r"\s*(?:\^|\*\*)\s*(?:(-?\d+(?:[.,]\d+)?)|\((-?\d+(?:[.,]\d+)?)(?:/([1-9]\d*))?\))|(-?\d+)")
_JOINT = re.compile(r"\s*([*·⋅×./]?)")
_TONS = (
    Message('"ton" may be 907, 1000 or 1016 kg, or a ton of refrigeration'),
    Message('Write "t" for the metric tonne, "short ton" or "long ton"; for refrigeration, "TR".'),
)
# Spellings that mean different things to different people, in lower case, each with its cause and mend.
_AMBIGUOUS = {
    "ton": _TONS,
    "tons": _TONS,
    "tph": _TONS,
    "tpd": _TONS,
    "gr": (Message('"gr" may be a grain or a gram'), Message('Write "grain" or "g".')),
    "mbtu": (Message('"MBtu" may be a thousand or a million Btu'), Message('Write "kBtu" or "MMBtu".')),
    "mbtuh": (Message('"MBtu" may be a thousand or a million Btu'), Message('Write "kBtu" or "MMBtu".')),
    "mlb": (Message('"Mlb" may be a thousand or a million pounds'), Message('Write "klb" or "MMlb".')),
    "¥": (Message('"¥" may be a yuan or a yen'), Message('Write "CNY" or "JPY".')),
}
_TYPED = {"°C": "degC", "°F": "degF", "°R": "degR", "°": "deg", "nm³": "nm3"}


def read_words(text: str) -> tuple[list[tuple[Word, float]], Text]:
    """The words of a unit with their powers, and how reports write it."""
    return _Reader(text).read()


def power_text(power: float) -> str:
    """0.7 as it is, and a third as (1/3)."""
    ratio = Fraction(power).limit_denominator(100)
    recurs = abs(power - round(power, 4)) > 1e-9 and math.isclose(ratio, power)
    return f"({ratio})" if recurs else f"{power:.12g}"


def _raised(power: float) -> str:
    text = power_text(power)
    return text.translate(str.maketrans("0123456789-+", SUPERSCRIPTS)) if text.lstrip("-").isdigit() else f"^{text}"


def label_of(powers: Sequence[tuple[Word, float]]) -> tuple[str, Text]:
    """A product of words as a spec would spell it, and as reports do."""

    def spelt(name: Callable[[Word], str], raised: Callable[[float], str], times: str) -> str:
        def factor(word: Word, power: float) -> str:
            return name(word) if power == 1 else name(word) + raised(power)

        over = times.join(factor(word, power) for word, power in powers if power > 0)
        under = [factor(word, -power) for word, power in powers if power < 0]
        if not under:
            return over
        divisor = under[0] if len(under) == 1 else f"({times.join(under)})"
        return f"{over or '1'}/{divisor}"

    typed = spelt(lambda word: _TYPED.get(word.en, word.en), lambda power: f"^{power_text(power)}", "*")
    return typed, Text(spelt(lambda word: word.en, _raised, "·"), spelt(lambda word: word.ru, _raised, "·"))


class _Reader:
    """Reads a product of powers. Everything after a slash divides, as in "W/m2*K"."""

    def __init__(self, text: str) -> None:
        self.text = text
        lowered = str.maketrans(SUPERSCRIPTS, "0123456789-+")
        self.plain = _RAISED.sub(lambda m: "^" + m[0].translate(lowered), text)
        for pattern, spelling in _SPELLINGS:
            self.plain = pattern.sub(spelling, self.plain).strip()
        self.at = 0

    def read(self) -> tuple[list[tuple[Word, float]], Text]:
        powers, label = self._product()
        if self.at < len(self.plain):
            raise self._unreadable()
        try:
            parts = tuple(word.scale**power for word, power in powers)
        except OverflowError:
            raise self._unreadable() from None
        if not all(1e-100 < size < 1e100 for size in (*parts, math.prod(parts))):
            raise self._unreadable()
        return powers, label

    def _product(self) -> tuple[list[tuple[Word, float]], Text]:
        powers: list[tuple[Word, float]] = []
        en = ru = joint = ""
        sign = 1.0
        while True:
            inner, label = self._factor()
            power, raised = self._power()
            powers += [(word, inner_power * power * sign) for word, inner_power in inner]
            en, ru = en + joint + label.en + raised, ru + joint + label.ru + raised.replace(".", ",")
            match = _JOINT.match(self.plain, self.at)
            assert match is not None
            self.at = match.end()
            if not match[1] and self.plain[self.at : self.at + 1] in ("", ")"):
                return powers, Text(en, ru)
            joint = "/" if match[1] == "/" else "·"
            sign = -1.0 if joint == "/" else sign

    def _factor(self) -> tuple[list[tuple[Word, float]], Text]:
        if match := STANDARD_VOLUME.match(self.plain, self.at):
            self.at = match.end()
            volume = standard_volume(match)
            return [(volume, 1.0)], Text(volume.en, volume.ru)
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
        word = Word(number, number, float(number), (0.0,) * len(BASES)) if number else self._word(match["word"])
        return [(word, 1.0)], Text(word.en, word.ru)

    def _power(self) -> tuple[float, str]:
        match = _POWER.match(self.plain, self.at)
        if match is None:
            return 1.0, ""
        self.at = match.end()
        power = float((match[1] or match[2] or match[4]).replace(",", ".")) / float(match[3] or 1)
        if not 0 < abs(power) <= limits.UNIT_POWER:
            raise self._unreadable()
        return power, _raised(power)

    def _word(self, spelling: str) -> Word:
        known = words()
        if spelling in known:
            return known[spelling]
        # Letter case is forgiven, except where a leading m could be milli or mega.
        alike = {other: word for other, word in known.items() if other.casefold() == spelling.casefold()}
        if spelling[0] in "MМ":
            alike = {other: word for other, word in alike.items() if other[0] == spelling[0]}
        if len(set(alike.values())) == 1 and (spelling[0] not in "mм" or spelling.casefold() == "mmbtu"):
            return next(iter(alike.values()))
        if spelling.casefold() in _AMBIGUOUS:
            raise InputError(*_AMBIGUOUS[spelling.casefold()])
        mega = {other.upper(): other for other in known if other[0] in "MМ"}.get(spelling.upper())
        if mega and spelling[0] in "mм":
            raise InputError(
                Message('unknown unit "{spelling}"', spelling=spelling),
                Message('Write "{mega}" for mega; a small m means milli.', mega=mega),
            )
        # Never suggest another prefix, which would change the size.
        candidates = [other for other in known if other[:2] == spelling[:2] and len(other) > 2]
        if nearest(spelling, candidates) and not look_alike(spelling, candidates):
            mend = suggestion(spelling, candidates)
        else:
            mend = Message("Use a unit such as m, t/h, MPa, degC or kcal/(m2*h); docs/units.md lists them all.")
        raise InputError(Message('unknown unit "{spelling}"', spelling=spelling), mend)

    def _unreadable(self) -> InputError:
        return InputError(
            Message('cannot read the unit "{text}"', text=self.text),
            Message("Write it like kg/m3, W/(m2*K) or (s/m)^0.7."),
        )
