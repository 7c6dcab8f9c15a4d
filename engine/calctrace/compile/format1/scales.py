"""Unit factors, and telling them from the factors that an author has already written.

`D * 1000 / 3600` with D in t/h, declared in kg/s, needs no factor: its own numbers are the conversion.
Where they do only part of the converting, or may be no conversion at all, the formula is refused.
"""

import functools
import math
import re
from collections.abc import Collection, Iterable
from dataclasses import replace

from calctrace.compile.format1.measure import Measure, Refused
from calctrace.notation import tree
from calctrace.notation.numbers import format_number
from calctrace.notation.units import Words, parse_unit, power_of, with_words
from calctrace.notation.vocabulary import Word

_ROUNDING = 0.005  # 9.81 passes for 9.80665, and 0.24 for 1 / 4.1868
_SHORTCUT = 0.025  # and 10 is used for the 10.197 kgf/cm² in a megapascal
_EXACTLY = (24, 60, 1440, 86400, 8760)
_TIMES_THOUSANDS = (3.6, 4.1868, 1.163, 0.3048, 25.4, 0.45359, 6.8948, 133.32, 16.667)
_TIMES_TENS = (9.80665, 1.01325, 1.0332)
_MOST = 256
_COUNTS_OVER, _COUNTS_UNDER = 4, 12  # up to these, a number over or under a percentage is a count, as in q / 2
_LEAST_FOLDED = 14


def close(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


def _near(a: float, b: float, within: float = _ROUNDING) -> bool:
    return math.isclose(a, b, rel_tol=within)


def _near_power(value: float, base: float) -> bool:
    return _near(value, base ** round(math.log(value, base)))


def _sized(base: float, power: float) -> float:
    return math.exp(max(-300.0, min(300.0, power * math.log(base))))


@functools.lru_cache(maxsize=256)
def _looks_like_a_factor(value: float) -> bool:
    if not 1e-13 < value < 1e13 or _near(value, 1):
        return False
    return close(value, 10 ** round(math.log10(value))) or any(
        any(_near(size, known) for known in _EXACTLY)
        or any(_near_power(size / known, 1000) for known in _TIMES_THOUSANDS)
        or any(_near_power(size / known, 10) for known in _TIMES_TENS)
        for size in (value, 1 / value)
    )


def _products(factors: Iterable[float]) -> set[float]:
    """Every product of some of the factors."""
    found = {1.0}
    for factor in factors:
        if len(found) < _MOST:
            found |= {float(f"{product * factor:.12g}") for product in found}
    return {product for product in found if 0 < product < math.inf and product != 1}


def _typed_factors(measure: Measure) -> set[float]:
    """The products of its bare numbers that are familiar as unit factors."""
    return _products(_sized(value, power) for value, power in measure.numbers if _looks_like_a_factor(value))


def _coefficient(measure: Measure) -> float:
    return _sized(math.e, sum(power * math.log(value) for value, power in measure.numbers))


def _word_factors(measure: Measure, target: Words) -> list[float]:
    """The factor of each unit word that stands between `measure` and `target`."""
    return [_sized(word.scale, power) for word, power in with_words(measure.words, target, -1) if word.scale != 1]


def hand_scales(measure: Measure) -> list[float]:
    """The scales that `measure` is in if some of its numbers are unit factors."""
    return [measure.scale / typed for typed in sorted(_typed_factors(measure))]


def converts_by_hand(measure: Measure, scale: float) -> bool:
    """Whether the author's own numbers bring `measure` to `scale`."""
    factor = measure.scale / scale
    if close(factor, 1):
        return False
    # An unfamiliar factor, such as 3412 or pi / 180, is one large number with nothing but pi beside it.
    others = [value for value, _ in measure.numbers if value != math.pi]
    is_lone = len(others) == 1 and not 1 / _LEAST_FOLDED < others[0] < _LEAST_FOLDED
    if not any(_near(factor, typed) for typed in (*_typed_factors(measure), *[_coefficient(measure)] * is_lone)):
        return False
    # A tenth or a hundredth is as likely a coefficient, unless it is the size of a unit at hand, as for % or cm.
    hundreds = any(_near(factor, size) for size in _word_factors(measure, ())) or scale == 0.01
    # So is a number near one, such as 0.98, unless it is the factor to four digits.
    if 0.5 < factor < 2 and not any(_near(factor, typed, 1e-4) for typed in _typed_factors(measure)):
        raise Refused
    if any(_near(factor, size) for size in (10, 0.1, *(() if hundreds else (100, 0.01)))):
        raise Refused
    return True


def without_percentages(measure: Measure, target: Words) -> Measure | None:
    """`measure` with the number that converts its percentages taken as doing so; None if it has none.

    That is the 100 of `B * q / 100`, or the 21 of `21 / (21 - O2)`.
    """
    excess = power_of(measure.words, "%") - power_of(target, "%")
    for index, (value, power) in enumerate(measure.numbers if excess else ()):
        if close(_sized(value, power), _sized(0.01, excess)) or (value in measure.percentages and power == -excess):
            words = with_words(measure.words, parse_unit("%").words, -excess)
            numbers = measure.numbers[:index] + measure.numbers[index + 1 :]
            scale = measure.scale / _sized(0.01, excess)
            return replace(
                measure,
                scale=scale,
                words=words,
                numbers=numbers,
                share=measure.share / _sized(0.01, excess),
                declared=False,
            )
    return None


def refuse_half_done(measure: Measure, target: Words) -> None:
    """Refuse bare numbers that convert some of the units at hand, though they do not complete the conversion."""
    possible = _products(_word_factors(measure, target))
    percent, excess = power_of(measure.words, "%"), power_of(measure.words, "%") - power_of(target, "%")
    if percent:  # q / 100 in a step declared in %
        possible.add(_sized(0.01, percent))
    if any(_matches(typed, size) for typed in _typed_factors(measure) for size in possible):
        raise Refused
    for value, power in measure.numbers:
        if (
            percent
            and excess
            and power * percent < 0
            and value > (_COUNTS_OVER if power > 0 else _COUNTS_UNDER)
            and not _looks_like_a_factor(value)
        ):
            raise Refused


def converts_some(value: float, words: Collection[Word]) -> bool:
    """Whether a number could be the factor of one of `words`, or between two of them. A 100 beside % is not counted."""
    if not _looks_like_a_factor(value):
        return False
    sized = [word for word in words if word.scale != 1 and word.en != "%"]
    sizes = {word.scale**power for word in sized for power in ((1, 2, 3) if word.dimension[0] == 1 else (1,))}
    sizes |= {a.scale / b.scale for a in sized for b in sized if a != b and a.dimension == b.dimension}
    return any(_matches(typed, size) for typed in (value, 1 / value) for size in sizes)


def _matches(typed: float, size: float) -> bool:
    """A factor such as 3.6 or 4.19 gives itself away by its digits, whatever its power of ten."""
    return _near(typed, size, _SHORTCUT) if _near_power(typed, 10) else _near_power(typed / size, 10)


def rescaled(measure: Measure, scale: float) -> tree.Expr:
    """The tree of `measure` with the visible factor that brings it to `scale`."""
    if close(measure.scale, scale):
        return measure.tree
    factor = measure.scale / scale
    times, over = (
        re.sub(r"^10{6,}$", lambda m: f"1e{len(m[0]) - 1}", format_number(x, 14)) for x in (factor, 1 / factor)
    )
    operator, text = ("/", over) if len(over) + 3 < len(times) else ("*", times)
    return tree.joined(measure.tree, operator, tree.Number(float(text), text, converts=True))
