"""Unit factors, and telling them from the factors that an author has already written.

`D * 1000 / 3600` with D in t/h, declared in kg/s, needs no factor: its own numbers are the conversion.
Where they do only part of one, or may be no conversion at all, the formula is refused.
"""

import math
import re
from collections.abc import Iterable
from dataclasses import replace

from calctrace.compile.dimensions.measure import Measure
from calctrace.errors import InputError
from calctrace.notation import tree
from calctrace.notation.numbers import format_number

_ROUNDING = 0.003  # 9.81 passes for 9.80665, and 4.19 for 4.1868
_EXACTLY = (24, 60, 1440, 86400, 8760)
_TIMES_THOUSANDS = (3.6, 4.1868, 1.163, 0.3048, 25.4, 0.45359, 6.8948, 133.32, 16.667)
_TIMES_TENS = (9.80665, 1.01325, 1.0332)
_MOST = 256


def close(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


def _near(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=_ROUNDING)


def _near_power(value: float, base: float) -> bool:
    return _near(value, base ** round(math.log(value, base)))


def looks_like_a_factor(value: float) -> bool:
    if not 1e-13 < value < 1e13 or _near(value, 1):
        return False
    return close(value, 10 ** round(math.log10(value))) or any(
        any(_near(size, known) for known in _EXACTLY)
        or any(_near_power(size / known, 1000) for known in _TIMES_THOUSANDS)
        or any(_near_power(size / known, 10) for known in _TIMES_TENS)
        for size in (value, 1 / value)
    )


def combined(left: Iterable[float], right: Iterable[float]) -> tuple[float, ...]:
    """Each of either side alone, and each pair multiplied."""
    right = (1.0, *right)
    products = {float(f"{a * b:.12g}") for a in (1.0, *left) for b in right}
    return tuple(sorted(product for product in products if 0 < product < math.inf and product != 1))[:_MOST]


def converts_by_hand(measure: Measure, scale: float) -> bool:
    """Whether the author's own numbers bring `measure` to `scale`."""
    factor = measure.scale / scale
    if close(factor, 1) or not any(_near(factor, own) for own in measure.by_hand):
        return False
    if _near(factor, 10) or _near(factor, 0.1):
        raise _doubt(measure)
    return True


def without_hundreds(measure: Measure, target_percent: float) -> Measure | None:
    """`measure` with the author's 100 taken as the conversion of its percentages; None if it has no such number."""
    hundreds = 0.01 ** max(-50, min(50, measure.percent - target_percent))
    if close(hundreds, 1) or not any(close(own, hundreds) for own in measure.by_hand):
        return None
    others = tuple(own for own in measure.by_hand if any(close(own * hundreds, both) for both in measure.by_hand))
    return replace(measure, scale=measure.scale / hundreds, by_hand=others, percent=target_percent, declared=False)


def refuse_half_done(measure: Measure, target_parts: Iterable[float]) -> None:
    """Refuse bare numbers that convert some of the units at hand, when a factor is needed as well."""
    if not measure.by_hand:
        return
    possible: tuple[float, ...] = ()
    for part in (*measure.parts, *(1 / part for part in target_parts)):
        possible = combined(possible, (part,))
    for own in measure.by_hand:
        decimal = _near_power(own, 10)
        if any(_near(own, size) if decimal else _near_power(own / size, 10) for size in possible):
            raise _doubt(measure)


def _doubt(measure: Measure) -> InputError:
    return InputError(
        f"a number in {measure} may be a unit factor, and then the units would be converted twice",
        'Remove it, since factors are put in for you. If it is no unit factor, write it like "1000 [1]".',
    )


def rescaled(measure: Measure, scale: float) -> Measure:
    """`measure` with the visible factor that brings it to `scale`."""
    if close(measure.scale, scale):
        return measure
    factor = measure.scale / scale
    times, over = (
        re.sub(r"^10{6,}$", lambda m: f"1e{len(m[0]) - 1}", format_number(x, 14)) for x in (factor, 1 / factor)
    )
    operator, text = ("/", over) if len(over) + 3 < len(times) else ("*", times)
    scaled = tree.joined(measure.tree, operator, tree.Number(float(text), text, converts=True))
    return replace(measure, tree=scaled, scale=scale, by_hand=(), declared=False)
