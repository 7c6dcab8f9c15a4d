"""Numbers with which the author converts units, so that calctrace must not convert them again.

Take `pi * d * n / 60`, with d in mm and n in rpm, and the result in m/s.

1. The term is in mm·rpm, so the whole factor that it needs is 1/60000. No number, or product of numbers, is that.
2. It is at home in SI, so it needs two conversions of one unit each: mm to m by 1/1000, and rpm to rev/s by 1/60.
3. `/ 60` is the second. The term is now in mm·rev/s, and calctrace converts only the millimetres.

A number is compared only with what the term needs. The 0.305 of a formula all in feet is never taken for metres.
"""

import functools
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from calctrace.compile.dimensions import systems, turns
from calctrace.compile.dimensions.measure import (
    ROUNDING_NOISE,
    Measure,
    Multiplier,
    as_printed,
    close,
    is_power_of_ten,
    sized,
)
from calctrace.compile.dimensions.products import times
from calctrace.compile.dimensions.questions import factor_unit, with_degrees_merged
from calctrace.compile.program import Factor
from calctrace.notation.numbers import NEAR_A_FACTOR, is_small_ratio
from calctrace.notation.units import PURE, TURNS, Unit, Words, parse_unit, power_of, unit_of, with_words
from calctrace.notation.vocabulary import Word
from calctrace.translation import LANGUAGES, Message, Text, joined

_MOST_NUMBERS, _MOST_WORDS = 7, 6  # whose combinations are tried
_SHARES = ("%", "ppm", "ppb")


class Conversion(NamedTuple):
    source: Unit  # as the report names it
    target: Unit
    words: Words  # what it multiplies the term's unit by
    circles: float = 0.0  # the power of 2π in it, between turns and radians

    @property
    def factor(self) -> float:
        """What it multiplies the term's value by."""
        return sized(math.tau, self.circles) / unit_of(self.words).scale

    def as_factor(self) -> Factor:
        units = (factor_unit(with_words((), self.words, power)) for power in (1, -1))
        return Factor(self.factor, label(self.source), label(self.target), *units)

    @property
    def holds_pi(self) -> bool:
        return bool(self.circles or power_of(self.words, "°"))


class HandConversion(NamedTuple):
    """A conversion, and the author's numbers that make it."""

    numbers: tuple[Multiplier, ...]
    conversion: Conversion

    @property
    def remark(self) -> Message:
        """For the report."""
        source, target = label(self.conversion.source), label(self.conversion.target)
        *others, last = (Text(*(as_printed(number.piece, lang) for lang in LANGUAGES)) for number in self.numbers)
        if others:
            remark = Message(
                "{numbers} and {last} convert {source} to {target}",
                numbers=joined(", ", others),
                last=last,
                source=source,
                target=target,
            )
        else:
            remark = Message("{number} converts {source} to {target}", number=last, source=source, target=target)
        return Message("{remark}, with 2π", remark=remark) if self.conversion.circles else remark


def label(unit: Unit) -> Message | Text:
    if (merged := with_degrees_merged(unit.words)) != unit.words:
        unit = unit_of(merged)
    return unit.label or Message("a pure number")


def after(measure: Measure, made: HandConversion) -> Measure:
    """`measure` in the unit that it has once the author's numbers have converted it. Its tree is the same."""
    words, size = made.conversion.words, math.prod(number.size for number in made.numbers)
    taken = {piece for number in made.numbers for piece in map(id, number.pieces)}
    unit = times(measure.unit, unit_of(words), 1)
    share = with_words(measure.share, tuple(part for part in words if part[0].en in _SHARES), 1)
    if not unit.words:
        share = ()
    return replace(
        measure,
        unit=unit,
        numbers=tuple(number for number in measure.numbers if id(number.piece) not in taken),
        carried=with_words(measure.carried, words, 1),
        share=share,
        sample=measure.sample / size,
        scale_terms=tuple(term.times(1 / size) for term in measure.scale_terms),
        bare=False,
        constant=None,
    )


def of_percentages(measure: Measure, wanted_percents: float) -> Iterator[HandConversion]:
    """Each 100 that brings the power of % in `measure` nearer to the wanted one, as in q / 100 or 100 * a / b.

    This conversion is known before the term's destination is, since no unit wants a % that a 100 has cancelled.
    """
    percent, excess = parse_unit("%"), measure.percents - wanted_percents
    for number in measure.numbers:
        if number.is_hundred and abs(excess + number.power) < abs(excess) - ROUNDING_NOISE:
            source, target = (percent, PURE) if wanted_percents * number.power <= 0 else (PURE, percent)
            yield HandConversion((number,), Conversion(source, target, with_words((), percent.words, number.power)))
            excess += number.power


def made_by_hand(measure: Measure, unit: Unit, whole_only: bool = False) -> list[HandConversion]:
    """The conversions towards `unit` that the numbers of `measure` make.

    There are none if another of its numbers also looks like a unit factor: then the author is asked about them all.
    """
    if close(measure.unit.scale, unit.scale) and not turns.lacks_circle(replace(measure, numbers=()), unit):
        return list(_cancelling(measure, unit))
    for made in _matches(measure.numbers, whole(measure, unit)):
        if not _leaves_a_factor(measure, unit, [made]):
            return [made]
    if whole_only:
        return []
    found: list[HandConversion] = []
    rest, needed = measure, partial(measure, unit)
    while made_next := next(_matches(rest.numbers, _still_needed(needed, measure, rest, unit)), None):
        found.append(made_next)
        rest = after(rest, made_next)
    return [] if _leaves_a_factor(measure, unit, found) else found


def _cancelling(measure: Measure, unit: Unit) -> Iterator[HandConversion]:
    """A term that needs no factor has no conversion, unless its numbers undo each other, as in p * 1000 * V / 1000."""
    numbers = tuple(number for number in measure.numbers if number.whole and not number.is_plain)
    if len(numbers) > 1 and close(math.prod(number.size for number in numbers), 1):
        yield HandConversion(numbers, whole(measure, unit)[0])


def _still_needed(needed: list[Conversion], before: Measure, now: Measure, unit: Unit) -> list[Conversion]:
    """No unit is converted further than the term needs."""
    if now is before:
        return needed
    original, left = dict(_residue(before, unit)), dict(_residue(now, unit))

    def fits(word: Word, power: float) -> bool:
        is_removed = power * original.get(word, 0) < 0
        return not is_removed or abs(power) <= abs(left.get(word, 0))

    return [conversion for conversion in needed if all(itertools.starmap(fits, conversion.words))]


def _leaves_a_factor(measure: Measure, unit: Unit, found: Sequence[HandConversion]) -> bool:
    left = [n for n in functools.reduce(after, found, measure).numbers if not n.is_plain]
    if not (found and left):
        return False
    factors = [conversion.factor for conversion in possible(measure, unit)]
    return any(close(number.size, factor, NEAR_A_FACTOR) for number in left for factor in factors)


def _matches(numbers: Sequence[Multiplier], conversions: Sequence[Conversion]) -> Iterator[HandConversion]:
    """The groups that are taken for a conversion unasked.

    A small number is part of one only among whole numbers, as in 5 / 18 or 12 * 60. In `0.02 * l / d * w^2 / 2`
    it is mere chance if 0.02 / 2 is the factor.
    """
    for made in lookalikes(numbers, conversions, NEAR_A_FACTOR):
        small = [number for number in made.numbers if number.is_plain or is_small_ratio(number.value)]
        large = [number for number in made.numbers if number not in small]
        if not large or is_small_ratio(math.prod(number.size for number in made.numbers)):
            continue
        if not small or all(number.value.is_integer() for number in large):
            yield made


def lookalikes(
    numbers: Sequence[Multiplier], conversions: Sequence[Conversion], within: float
) -> Iterator[HandConversion]:
    """Each group of numbers whose product is near one of `conversions`, the smallest groups first.

    π counts only towards a conversion that has π in it, as the one from degrees to radians has.
    """
    factors = [(conversion, conversion.factor) for conversion in conversions if not close(conversion.factor, 1)]
    usable = [number for number in numbers if number.whole and not number.has_unit]
    usable = sorted(usable, key=lambda number: number.is_plain)[:_MOST_NUMBERS]
    for count in range(1, len(usable) + 1):
        for group in itertools.combinations(usable, count):
            size, has_pi = math.prod(number.size for number in group), any(number.is_pi for number in group)
            for conversion, factor in factors:
                if close(size, factor, within) and (conversion.holds_pi or not has_pi):
                    yield HandConversion(tuple(sorted(group, key=lambda number: number.at)), conversion)


def _residue(measure: Measure, unit: Unit) -> Words:
    """The unit words that stand between the term and its destination."""
    return with_words(measure.unit.words, unit.words, -1)


def whole(measure: Measure, unit: Unit) -> list[Conversion]:
    """The whole factor from the unit of `measure` to `unit`; and the same with 2π, where the term lacks one."""
    return _whole(measure, unit, measure.unit, unit)


def _whole(measure: Measure, unit: Unit, source: Unit, target: Unit) -> list[Conversion]:
    words = with_words(target.words, source.words, -1)
    # Turns stay in the term's unit, so that a missing 2π is still noticed.
    kept = with_words((), parse_unit("rev").words, -power_of(words, "rpm", "rev"))
    kept = with_words(kept, parse_unit("Hz*s").words, -power_of(words, "Hz"))
    found = [Conversion(source, target, with_words(words, kept, 1))]
    if turns.lacks_circle(replace(measure, numbers=()), unit):
        found.append(Conversion(source, target, words, -power_of(words, *TURNS)))
    return found


def partial(measure: Measure, unit: Unit) -> list[Conversion]:
    """The conversions that the term needs, short of the whole: each is of one unit, or leaves only a percentage."""
    residue = _residue(measure, unit)
    units = [operand.target for operand in measure.operands]
    homes = systems.home_systems(tuple(word for one in (*units, unit) for word, _ in one.words))
    found: list[Conversion] = []
    for system in homes:
        found += _of_each_unit(residue, system, measure, unit)
        found.append(_between_named_units(residue, system))
    if any(system.mass == "kg" for system in homes):  # whatever the prefixes here, a metric book may work in SI
        found += _of_each_unit(_without_shared_prefixes(residue), systems.SI, measure, unit)
        in_kilo = _of_each_unit(residue, systems.KILO, measure, unit)
        found += [conversion for conversion in in_kilo if not is_power_of_ten(conversion.factor)]
    found += _between_like_words(residue)
    if turns.lacks_circle(replace(measure, numbers=()), unit):
        found += [_with_circle(conversion) for conversion in found if power_of(conversion.words, "rpm")]
    source, target = (unit_of(tuple(p for p in one.words if p[0].en not in _SHARES)) for one in (measure.unit, unit))
    found += _whole(measure, unit, source, target)
    return [conversion for conversion in dict.fromkeys(found) if not close(conversion.factor, 1)]


def _of_each_unit(residue: Words, system: systems.System, measure: Measure, result: Unit) -> Iterator[Conversion]:
    """Into `system`: each operand's unit and the result's, as a whole (t/h) and word by word (t, h)."""
    foreign = [part for part in residue if systems.is_foreign(part[0], system)]
    foreign = [part for part in foreign if not _is_a_detour(part, foreign)]
    of_operands = dict.fromkeys(operand.target for operand in measure.operands)
    for unit in (*of_operands, result):
        if needed := tuple(part for part in foreign if part[0] in dict(unit.words)):
            for words in dict.fromkeys((needed, *((part,) for part in needed), *_lower_powers(needed, unit, measure))):
                yield _of_one_unit(unit, words, system, is_result=unit not in of_operands)


def _is_a_detour(part: tuple[Word, float], foreign: Iterable[tuple[Word, float]]) -> bool:
    """From inches to millimetres nothing goes through metres, so a 1000 there is no conversion."""
    word, power = part
    has_its_like = any(other.dimension == word.dimension and power * opposite < 0 for other, opposite in foreign)
    return has_its_like and any(word.dimension) and is_power_of_ten(word.scale)


def _without_shared_prefixes(residue: Words) -> Words:
    """From kJ/kg to kW, neither kJ nor kW needs converting."""
    named = [part for part in residue if systems.is_named(part[0])]
    shared = [one for one in named for other in named if one[0].scale == other[0].scale and one[1] == -other[1]]
    return tuple(part for part in residue if part not in shared)


def _lower_powers(words: Words, unit: Unit, measure: Measure) -> Iterator[Words]:
    """In (d / 1000)^2 * L, all in mm, the number converts two of the three millimetres."""
    for word, power in words:
        in_the_unit = dict(unit.words)[word]  # nobody converts one of the two centimetres of kgf/cm²
        for lower in dict.fromkeys(abs(in_the_unit * number.power) for number in measure.numbers):
            if lower < abs(power):
                yield ((word, math.copysign(lower, power)),)


def _into(words: Iterable[tuple[Word, float]], system: systems.System) -> Words:
    """What turns `words` into their counterparts in `system`."""
    change: Words = ()
    for word, power in words:
        change = with_words(with_words(change, ((word, 1.0),), -power), systems.counterpart(word, system), power)
    return change


def _of_one_unit(unit: Unit, words: Words, system: systems.System, is_result: bool) -> Conversion:
    """`words` are those of `unit` that are converted, with the powers that they have in the whole term."""
    changed = [part for part in unit.words if part[0] in dict(words)]
    other = unit_of(with_words(unit.words, _into(changed, system), 1))
    source, target = (other, unit) if is_result else (unit, other)
    return Conversion(source, target, _into(words, system))


def _between_named_units(residue: Words, system: systems.System) -> Conversion:
    """What remains when every unit is the system's own: from lb·ft/s² to lbf, or from m²/s² to kJ/kg."""
    rest = with_words(residue, _into(residue, system), 1)
    rest = tuple(part for part in rest if any(part[0].dimension))
    named = tuple(part for part in rest if part[0].en in system.named)[:1]
    target = with_words((), named, -1)
    source = with_words(rest, target, 1)
    if named and named[0][1] > 0:
        source, target = named, with_words(named, rest, -1)
    return Conversion(unit_of(source), unit_of(target), with_words((), rest, -1))


def _between_like_words(residue: Words) -> Iterator[Conversion]:
    """Two words of one kind that the term has on opposite sides: h and day, kcal and kJ, bar and MPa."""
    for (over, high), (under, low) in itertools.permutations(residue, 2):
        if high > 0 > low and any(over.dimension) and over.dimension == under.dimension:
            power = min(high, -low)
            yield Conversion(unit_of(((over, 1.0),)), unit_of(((under, 1.0),)), ((over, -power), (under, power)))


def _with_circle(conversion: Conversion) -> Conversion:
    """A conversion of rpm that goes on from turns to radians."""
    circles = -power_of(conversion.words, "rpm")
    target = with_words(conversion.target.words, parse_unit("rad/rev").words, power_of(conversion.target.words, "rev"))
    words = with_words(conversion.words, parse_unit("rev").words, -circles)
    return Conversion(conversion.source, unit_of(target), words, circles)


def possible(measure: Measure, unit: Unit) -> list[Conversion]:
    """Every conversion that an author might have written here, needed or not: any of the term's units, to SI."""
    foreign = [part for part in _residue(measure, unit) if systems.is_foreign(part[0], systems.SI)][:_MOST_WORDS]
    found = []
    for count in range(1, len(foreign) + 1):
        for words in itertools.combinations(foreign, count):
            change = _into(words, systems.SI)
            found.append(Conversion(unit_of(words), unit_of(with_words(words, change, 1)), change))
    if turns.lacks_circle(replace(measure, numbers=()), unit):
        found += [_with_circle(conversion) for conversion in found if power_of(conversion.words, "rpm")]
    return [*whole(measure, unit), *partial(measure, unit), *found]
