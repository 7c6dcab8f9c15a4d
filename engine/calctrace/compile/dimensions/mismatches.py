"""Dimensions that do not agree: a slip, or a number whose unit the book leaves unsaid.

`G * 0.24 * (t2 - t1)`, with G in lb/h, is no power. Its answers come from `missing_units`: 0.24 [Btu/(lb*degF)].
"""

from collections.abc import Iterator, Sequence

from calctrace.compile.dimensions import horsepower, missing_units
from calctrace.compile.dimensions.measure import Measure, Verb, plain, shown
from calctrace.compile.dimensions.questions import LIKELY, TERM, UNLIKELY, Question, Reading, around, factor_unit
from calctrace.notation import tree
from calctrace.notation.spans import Splice
from calctrace.notation.units import (
    NO_DIMENSION,
    PURE,
    Unit,
    Words,
    describe,
    is_temperature,
    parse_unit,
    power_of,
    same_dimension,
    unit_of,
    with_degrees_of_temperature,
    with_words,
)
from calctrace.notation.vocabulary import BASES
from calctrace.translation import Message

_FORCES = {"lb": "lbf", "kg": "kgf", "t": "tf"}
_SI_FORCES = ("N", "Pa", "J", "W")  # with any prefix
# Each unit of heat, with any prefix, and a unit in which water's specific heat is then 1.
_HEATS_OF_WATER = (("cal", "kcal/(kg*degC)"), ("cal", "kcal/(L*degC)"), ("Btu", "Btu/(lb*degF)"))
EMPIRICAL = Reading(
    "empirical",
    Message("it is an empirical formula, for the numbers in their declared units"),
    key=("empirical", "true"),
    rank=UNLIKELY,
    mends_dimensions=True,
)


class Mismatch(Question):
    """It is more often a slip than not, so its advice stands before its answers."""


def of_result(measure: Measure, unit: Unit, subject: Message) -> Mismatch:
    cause = Message(
        "{subject} must be {wanted}, but {piece} is {found}",
        subject=subject,
        wanted=_kind(unit),
        piece=measure,
        found=_kind(measure.unit),
    )
    advice = horsepower.advice(measure, unit) or _advice(measure, unit, [measure])
    return Mismatch(cause, measure.tree, _readings([(measure, unit)], subject), advice)


def of_terms(first: Measure, other: Measure, verb: Verb, wanted: Unit | None) -> Mismatch:
    """`wanted` is the unit that both go straight to, if any."""
    pieces = Message(
        "{first}, which is {first_kind}, and {second}, which is {second_kind}",
        first=first,
        first_kind=_kind(first.unit),
        second=other,
        second_kind=_kind(other.unit),
    )
    causes = {
        "add": Message("cannot add {pieces}", pieces=pieces),
        "compare": Message("cannot compare {pieces}", pieces=pieces),
        "choose": Message("cannot choose between {pieces}", pieces=pieces),
    }
    gaps = [(other, first.unit), (first, other.unit)]
    if wanted:
        gaps = [
            (piece, wanted) for piece in (other, first) if not same_dimension(piece.unit.dimension, wanted.dimension)
        ]
    return Mismatch(causes[verb], other.tree, _readings(gaps, TERM), _advice(first, other.unit, [first, other]))


def of_power(base: Measure) -> Mismatch:
    cause = Message("{base} has a unit, so its exponent must be a fixed number", base=base)
    return Mismatch(cause, base.tree, _readings([(base, PURE)], TERM), Message("Make the base a pure number."))


def _kind(unit: Unit) -> Message:
    """ "a pressure"; for a dimension with no everyday name, "in kJ/(kg·K)"."""
    return describe(unit.dimension, unit.label)


def _advice(measure: Measure, wanted: Unit, pieces: Sequence[Measure]) -> Message:
    for unit in (*(operand.source for piece in pieces for operand in piece.operands), wanted):
        if other := with_degrees_of_temperature(unit):
            return Message(
                'If "{unit}" has a degree of temperature, not of angle, write "{other}".',
                unit=unit.text,
                other=other.text,
            )
    mass = _mass_for_force(with_words(measure.unit.words, wanted.words, -1))
    has_coefficient = not all(number.is_plain for number in measure.numbers)  # the 102 of Q * H * rho / 102 holds g
    if mass == "lb" or (mass and not has_coefficient):
        return Message(
            "{mass} is a mass. Where a force or a weight is meant, write {force}, or multiply by g.",
            mass=mass,
            force=_FORCES[mass],
        )
    return Message("Look for a slip in the formula or in the units.")


def _mass_for_force(ratio: Words) -> str:
    """The unit of mass that would make `ratio` a pure number if it were a force."""
    for mass, force in _FORCES.items():
        mended = with_words(ratio, parse_unit(f"{force}/{mass}").words, power_of(ratio, mass))
        if same_dimension(unit_of(mended).dimension, NO_DIMENSION):
            return mass
    return ""


def _readings(gaps: Sequence[tuple[Measure, Unit]], destination: Message) -> Iterator[Reading]:
    """`gaps` has each piece that may be at fault, with the unit that it ought to have."""
    for measure, unit in gaps:
        yield from _degrees_of_temperature(measure)
        weights = list(_as_weight(measure, unit))
        yield from weights
        yield from _with_heat_of_water(measure, unit)
        yield from _with_normal_volume(measure, unit)
        yield from (
            one for one in missing_units.readings(measure, unit, destination) if not (weights and one.tag == "coherent")
        )
    yield EMPIRICAL


def _as_weight(measure: Measure, unit: Unit) -> Iterator[Reading]:
    """US and older metric books write lb or kg for a force, as in `144 * p / gamma`."""
    ratio = with_words(measure.unit.words, unit.words, -1)
    has_newtons = any(word.en.endswith(_SI_FORCES) for word, _ in ratio)
    if (mass := _mass_for_force(ratio)) and (mass == "lb" or not has_newtons):
        weight = factor_unit(with_words((), parse_unit(f"{_FORCES[mass]}/{mass}").words, power_of(ratio, mass)))
        words = Message("{mass} stands for a weight here", mass=mass)
        yield Reading("weight", words, _followed_by(measure, f"* 1 [{weight}]"), rank=LIKELY, mends_dimensions=True)


def _with_heat_of_water(measure: Measure, unit: Unit) -> Iterator[Reading]:
    """In calories and in Btu water's specific heat is 1, so books leave it out: `G * (t1 - t2)`, `Q / (t1 - t2)`."""
    if not all(number.is_plain for number in measure.numbers):  # a coefficient is likelier to hold it
        return
    lacking = unit_of(with_words(unit.words, measure.unit.words, -1))
    for heat, text in _HEATS_OF_WATER:
        if not any(heat in word.en for word, _ in lacking.words):
            continue
        specific_heat = parse_unit(text)
        inverse = unit_of(with_words((), specific_heat.words, -1))
        for operator, supplied in (("*", specific_heat), ("/", inverse)):
            if same_dimension(supplied.dimension, lacking.dimension):
                words = Message("the specific heat of water, 1 {unit}, is left unwritten", unit=specific_heat.label)
                yield Reading("water", words, _followed_by(measure, f"{operator} 1 [{text}]"), mends_dimensions=True)


def _with_normal_volume(measure: Measure, unit: Unit) -> Iterator[Reading]:
    """`V * (t + 273) / 273` turns normal cubic metres into actual ones. With no temperature, it would be a slip."""
    if not any(is_temperature(operand.source.dimension) for operand in measure.operands):
        return
    normal = BASES.index("nm3")
    excess = measure.unit.dimension[normal] - unit.dimension[normal]
    if crossing := {1.0: "m3/nm3", -1.0: "nm3/m3"}.get(excess):
        words = Message("the formula's temperatures convert between normal and actual cubic metres")
        yield Reading("normal", words, _followed_by(measure, f"* 1 [{crossing}]"), rank=LIKELY, mends_dimensions=True)


def _followed_by(measure: Measure, factor: str) -> tuple[Splice, ...]:
    """The edit that puts `factor`, with its sign, after the whole of `measure`."""
    is_sum = tree.level(tree.unbracketed(plain(measure.tree))) <= tree.LEVELS["+"]
    return (around(measure.tree, f"({{}}) {factor}" if is_sum else f"{{}} {factor}"),)


def _degrees_of_temperature(measure: Measure) -> Iterator[Reading]:
    """Older Russian books write град for a kelvin too."""
    declared = {}
    for operand in measure.operands:
        if isinstance(operand.inner, tree.Name) and (other := with_degrees_of_temperature(operand.source)):
            declared[operand.inner.name] = other.text
    if declared:
        names = ", ".join(shown(tree.Name(name)) for name in declared)
        words = Message('"град" in {names} is a degree of temperature, not an angle', names=names)
        yield Reading("degrees", words, declared=tuple(declared.items()), rank=LIKELY, mends_dimensions=True)
