"""Bare numbers that multiply a term whose units are converted: pure numbers, or made for the declared units?

In `0.023 * k / d`, with d in mm, 0.023 is a pure number and d must go to metres. In `18.8 * sqrt(Q / w)`, with Q in
m³/h and the result in mm, 18.8 has both conversions folded into it. Nothing in the digits tells them apart.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

from calctrace.compile.dimensions import conversions, horsepower
from calctrace.compile.dimensions.measure import Measure, Multiplier, close, shown, sized
from calctrace.compile.dimensions.questions import AS_WRITTEN, LIKELY, Question, Reading, factor_unit, with_unit
from calctrace.notation import tree
from calctrace.notation.numbers import NEAR_A_FACTOR, is_small_ratio
from calctrace.notation.spans import Splice
from calctrace.notation.units import Unit, Words, with_words
from calctrace.translation import Message, joined

_NEAR_THE_FACTOR = 0.1 - 1e-6  # a tenth; the half of a mean is not near the 5/9 of a degree Fahrenheit
_ROUGHLY = 0.03  # 10 is used for the 10.197 kgf/cm² in a megapascal
_LARGEST_COUNT = 4  # over a percentage, a larger number is likely a percentage too, as in 6 / (21 - O2)
_MOST_WORDS = 8  # whose combinations are tried


def doubtful(measure: Measure, unit: Unit, is_converted: bool) -> list[Multiplier]:
    """The multipliers that may hold the factor to `unit`, or a part of it."""
    if coefficients := [number for number in measure.numbers if not number.is_plain]:
        # Where two factors cancel, nothing is converted, but the author may have written one of them.
        return coefficients if is_converted or _resemble_a_factor(coefficients, measure, unit) else []
    plain = [number for number in measure.numbers if number.value.is_integer() or number.value == 0.5]
    plain = [number for number in plain if not number.has_unit]
    if measure.percents < 0 and (large := [n for n in plain if n.power > 0 and n.value > _LARGEST_COUNT]):
        return large if is_converted else []
    factor = measure.unit.scale / unit.scale
    groups = [[number] for number in plain]
    if len(plain) == len(measure.numbers):  # with π among them, their product is no conversion
        groups.append(plain)
    for group in groups:
        size = _size(group)
        if not close(size, 1) and not close(factor, 1) and abs(size / factor - 1) < _NEAR_THE_FACTOR:
            return group
    return []


def _size(numbers: Iterable[Multiplier]) -> float:
    return math.prod(number.size for number in numbers)


def _resemble_a_factor(coefficients: Sequence[Multiplier], measure: Measure, unit: Unit) -> bool:
    """Whether some of the author's numbers amount to the size in SI of some of the term's unit words."""
    factors = {1.0}
    for word, power in with_words(measure.unit.words, unit.words, -1)[:_MOST_WORDS]:
        factors |= {factor * sized(word.scale, power) for factor in factors}
    direct = [number for number in measure.numbers if number.direct]
    sizes = [_size(coefficients), _size(direct), *(number.size for number in coefficients)]
    return any(not close(size, 1, _ROUGHLY) and close(size, factor, _ROUGHLY) for size in sizes for factor in factors)


def factor_question(measure: Measure, unit: Unit, destination: Message, numbers: Sequence[Multiplier]) -> Question:
    """`destination` names what is in `unit`."""
    cause = Message("{numbers} may hold a unit factor", numbers=_listed(numbers))
    return Question(
        cause, numbers[0].piece, _readings(measure, unit, destination, numbers), horsepower.advice(measure, unit)
    )


def _readings(measure: Measure, unit: Unit, destination: Message, numbers: Sequence[Multiplier]) -> Iterator[Reading]:
    typed = _listed(numbers)
    if len({number.text for number in numbers}) == 1:
        are_pure = Message("{number} is a pure number", number=typed)
    else:
        are_pure = Message("{numbers} are pure numbers", numbers=typed)
    yield Reading("pure", are_pure, _made_pure(numbers))

    made_for = made_for_units(numbers, measure, unit, destination)
    rank = LIKELY if _is_near_the_factor(measure, unit) else 0
    by_key = AS_WRITTEN._replace(words=made_for, rank=rank)
    yield by_key
    folded = with_words(unit.words, measure.unit.words, -1)
    if splices := _folded_into(numbers, measure, folded):  # for where no key can stand, or more is to be settled
        yield Reading("folded", made_for, splices, rank=rank)
    yield by_key._replace(tag="folded")

    without_percents = tuple(part for part in folded if part[0].en != "%")
    if measure.percents and without_percents and (splices := _folded_into(numbers, measure, without_percents)):
        yield Reading("fractions", with_fractions(made_for), splices, rank=rank)

    for group, conversion in conversions.lookalikes(measure.numbers, conversions.possible(measure, unit), _ROUGHLY):
        is_in_doubt = any(number in numbers for number in group)
        if is_in_doubt and (splices := _folded_into(group, measure, conversion.words)):
            is_exact = close(_size(group), conversion.factor, NEAR_A_FACTOR) and not is_small_ratio(_size(group))
            words = Message("{numbers} only converts units", numbers=_listed(group))
            yield Reading("conversion", words, splices, rank=2 * LIKELY if is_exact else 0)


def _listed(numbers: Iterable[Multiplier]) -> str:
    return " · ".join(dict.fromkeys(number.text for number in numbers))


def _is_near_the_factor(measure: Measure, unit: Unit) -> bool:
    """A coefficient that hides a factor is mostly of its order of size, as 0.354 is beside 0.278."""
    size, factor = _size(n for n in measure.numbers if n.whole) or 1.0, measure.unit.scale / unit.scale
    if any(close(number.size, factor) for number in measure.numbers if number.whole):  # the 12 of 0.05 * d / 12
        return True
    return abs(math.log10(size / factor)) < min(1, abs(math.log10(size)))


def _made_pure(numbers: Iterable[Multiplier]) -> tuple[Splice, ...]:
    return with_unit((piece for number in numbers for piece in number.pieces), "")


def _folded_into(numbers: Sequence[Multiplier], measure: Measure, words: Words) -> tuple[Splice, ...]:
    """Gives one of the numbers the unit that the book has folded into it, and makes the others pure."""
    for carrier in sorted(numbers, key=lambda number: (number.is_pi, abs(number.power) != 1)):
        if carrier.whole and not measure.converted and (splices := carrying(carrier, words)):
            others = [number for number in numbers if not any(number.piece is piece for piece in carrier.pieces)]
            return splices + _made_pure(others)
    return ()


def carrying(number: Multiplier, words: Words, may_be_root: bool = False) -> tuple[Splice, ...]:
    """The edit by which `number` multiplies its term's unit by `words`.

    There is none if the number would need a root of a unit, unless `may_be_root`.
    """
    carried = with_words((), words, 1 / number.power)
    if _are_whole(words) and not (may_be_root or _are_whole(carried)):
        return ()
    return with_unit(number.pieces, factor_unit(carried))


def _are_whole(words: Words) -> bool:
    return all(close(power, round(power)) for _, power in words)


def made_for_units(numbers: Sequence[Multiplier], measure: Measure, unit: Unit, destination: Message) -> Message:
    """As a handbook has it: "18.8 is made for Q in m³/h, the result in mm". Units that are SI's own go unsaid."""
    named = [operand for operand in measure.operands if isinstance(operand.inner, tree.Name | tree.Variable)]
    units = {shown(operand): operand.source for operand in named} | {destination: unit}
    units = {name: one for name, one in units.items() if one.text}
    units = {name: one for name, one in units.items() if not close(one.scale, 1)} or units
    if not units:
        return AS_WRITTEN.words
    listed = joined(", ", (Message("{name} in {unit}", name=name, unit=one.label) for name, one in units.items()))
    return Message("{number} is made for {units}", number=_listed(numbers), units=listed)


def with_fractions(made_for: Message) -> Message:
    """A book's coefficient may hold every unit but the percent."""
    return Message("{reading}, but with 0.9 for 90 %", reading=made_for)


def require_clear_hundred(measure: Measure) -> None:
    """A 100 beside a percentage that it does not cancel."""
    hundred = next((number for number in measure.numbers if number.is_hundred), None)
    if hundred and measure.percents:
        raise Question(
            Message("the 100 in {piece} cancels no percentage", piece=measure),
            hundred.piece,
            [
                Reading("percent", Message("100 is 100 %, a whole"), with_unit([hundred.piece], "%")),
                Reading("pure", Message("{number} is a pure number", number="100"), _made_pure([hundred])),
            ],
        )
