"""The units that a number may have, where a formula's dimensions lack one.

`G * 4.19 * (t2 - t1)`, with G in t/h and the result in kW, lacks a specific heat. 4.19 may be made for just those
units, which is kW·h/(t·°C); or it may be in a unit that books use, kJ/(kg·K). No substance has the first specific
heat, so the second is listed first.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from calctrace.compile.dimensions import constants, multipliers, systems
from calctrace.compile.dimensions.measure import Measure, Multiplier
from calctrace.compile.dimensions.questions import LIKELY, UNLIKELY, Reading, with_unit
from calctrace.notation.units import Unit, Words, parse_unit, same_dimension, unit_of, with_words
from calctrace.translation import Message

_MOST_NUMBERS = 4  # that are each tried with the lacking unit
_HOURS_IN_A_DAY = 24
_ANY_COEFFICIENT = 1e-12, 1e12  # in SI; one beyond these was hardly made for the declared units


class _Kind(NamedTuple):
    """A quantity that books put into a formula as a number."""

    metric: tuple[str, ...]  # its usual units
    us: tuple[str, ...]
    low: float = 0.0  # the values that it has in practice, in SI
    high: float = math.inf


_TIME = _Kind(("h",), ("h",))
_KINDS = (
    _Kind(("kJ/(kg*K)", "J/(kg*K)", "kcal/(kg*K)"), ("Btu/(lb*degF)", "ft*lbf/(lb*degF)"), 100, 6000),
    _Kind(("kJ/(m3*K)", "J/(m3*K)", "kcal/(m3*K)"), ("Btu/(ft3*degF)",), 500, 5e6),
    _Kind(("kJ/kg", "kcal/kg"), ("Btu/lb",), 1e4, 1.5e8),
    _Kind(("kg/m3", "t/m3"), ("lb/ft3", "lb/gal", "lb/in3"), 0.05, 25_000),
    _Kind(("kN/m3", "N/m3", "kgf/m3"), ("lbf/ft3",), 1000, 250_000),
    _Kind(("m/s2",), ("ft/s2", "in/s2"), 9, 11),
    _Kind(("W/(m2*K)", "kcal/(m2*h*K)"), ("Btu/(h*ft2*degF)",)),
    _Kind(("W/(m*K)", "kcal/(m*h*K)"), ("Btu/(h*ft*degF)",)),
    _Kind(("W/(m2*K4)", "kcal/(m2*h*K4)"), ("Btu/(h*ft2*degR4)",)),
    _TIME,
)


def readings(measure: Measure, unit: Unit, destination: Message) -> Iterator[Reading]:
    """Each gives one number of `measure` a unit with which it has the dimension of `unit`, that of `destination`."""
    coefficients = [number for number in measure.numbers if not number.is_plain]
    numbers = coefficients or [number for number in measure.numbers if not number.is_pi]
    numbers.sort(key=_unlikeliness)
    if _kind_of(unit_of(with_words(unit.words, measure.unit.words, -1))) is _TIME:
        numbers.sort(key=lambda number: number.value != _HOURS_IN_A_DAY)  # in P * 30 * 24, the 30 counts days
    for number in numbers[:_MOST_NUMBERS]:
        for reading in _readings_of(number, measure, unit, destination):
            yield reading._replace(mends_dimensions=True, is_inside_a_sum=not number.whole)


def _unlikeliness(number: Multiplier) -> tuple[bool, ...]:
    """The 4.19 of `G * 4.19 * dt / 3600` is likelier to have a unit than the 3600, and 9.81 has its own."""
    is_constant = constants.evident_unit(number.value) is not None
    return is_constant, not number.whole, number.value % 100 == 0 or number.value < 0.002, number.power < 0


def _readings_of(number: Multiplier, measure: Measure, unit: Unit, destination: Message) -> Iterator[Reading]:
    lacking = _lacking(number, measure, unit)
    as_declared = unit_of(with_words((), lacking, 1 / number.power))
    words = [word for one in (*(operand.source for operand in measure.operands), unit) for word, _ in one.words]
    system = systems.home_systems(tuple(words))[0]
    kind = _kind_of(as_declared)
    if kind:
        is_technical = any(word.en.endswith("cal") or word.en in ("kgf", "tf") for word in words)
        for text in kind.us if system.mass == "lb" else kind.metric:
            usual = parse_unit(text)
            is_at_home = is_technical or not text.startswith(("kcal", "kgf"))
            if is_at_home and kind.low <= number.value * usual.scale <= kind.high:
                said = Message("{number} is in {unit}", number=number.text, unit=usual.label)
                yield Reading(f"in {text}", said, with_unit(number.pieces, text))
    low, high = (kind.low, kind.high) if kind else _ANY_COEFFICIENT
    is_plausible = low <= number.value * as_declared.scale <= high
    made_for = multipliers.made_for_units([number], measure, unit, destination)
    # A root of a unit is offered only where no other number could take the whole one, as in (V / 4005)^2.
    is_only_coefficient = [other for other in measure.numbers if not other.is_plain] == [number]
    if splices := multipliers.carrying(number, lacking, may_be_root=is_only_coefficient):
        yield Reading("folded", made_for, splices, rank=LIKELY if is_plausible else UNLIKELY)
    without_percents = tuple(part for part in lacking if part[0].en != "%")
    if measure.percents and (splices := multipliers.carrying(number, without_percents)):
        yield Reading("fractions", multipliers.with_fractions(made_for), splices)
    is_fit = kind is None and _kind_of(unit_of(with_words((), as_declared.words, -1))) is None
    if is_fit and number.whole:  # its book may have other units than those declared here
        coherent = systems.FOOT if system.mass == "lb" else systems.SI
        if splices := multipliers.carrying(number, systems.spelt(unit_of(lacking).dimension, coherent)):
            units = f"{coherent.length}, {coherent.mass}, {coherent.time}"
            yield Reading("coherent", Message("{number} is made for {units}", number=number.text, units=units), splices)


def _kind_of(unit: Unit) -> _Kind | None:
    for kind in _KINDS:
        if same_dimension(parse_unit(kind.us[0]).dimension, unit.dimension):
            return kind
    return None


def _lacking(number: Multiplier, measure: Measure, unit: Unit) -> Words:
    """In `1000 * 9.81 * H`, the 1000 need only bring kg/m³, as 9.81 is then taken for g."""
    lacking = with_words(unit.words, measure.unit.words, -1)
    for other in measure.numbers:
        if other is not number and other.whole and (evident := constants.evident_unit(other.value)):
            lacking = with_words(lacking, evident.words, -other.power)
    return lacking
