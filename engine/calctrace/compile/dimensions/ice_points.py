"""Zeros that the author moves by hand, as in `t + 273`, `T - 460` or `p_g + p_atm`.

The exact digits are taken at their word. Anything that is only near them makes calctrace ask, as it would
otherwise add the 273.15 a second time.
"""

from collections.abc import Sequence
from typing import NamedTuple

from calctrace.compile.dimensions.interpretations import Interpretation
from calctrace.compile.dimensions.measure import Measure, Operand, ScaleTerm, close
from calctrace.notation import tree
from calctrace.notation.units import TEMPERATURE, Unit, parse_unit

ICE_POINTS = {"degC": (273, 273.15), "degF": (459.67, 460)}
_NEAR_THE_GAP = 0.1  # a number within a tenth of the gap between two zeros may be meant to bridge it
_DEGREE_SIZES = (1, 5 / 9)  # in kelvins


class MovedZero(NamedTuple):
    terms: tuple[ScaleTerm, ...]  # of the sum, now that its zero is moved
    numbers: list[ScaleTerm]  # that moved it
    scale: Unit


def moved_by_hand(node: Operand, terms: Sequence[ScaleTerm], common: Measure) -> MovedZero | None:
    """`terms` are those of the sum `node`, whose unit `common` describes."""
    for scale in map(parse_unit, ICE_POINTS):
        numbers = [term for term in terms if _is_ice_point(term, scale)]
        others = [term for term in terms if term not in numbers]
        weight = sum(number.weight for number in numbers)
        on_the_scale = sum(term.weight for term in others if term.zeros == (scale.offset,))
        if weight and close(weight, on_the_scale):  # t + 273, or (t1 + 273 + t2 + 273) / 2
            moved = tuple(_made_absolute(term) if scale.offset in term.zeros else term for term in others)
            return MovedZero(moved, numbers, scale)
        if weight == -1 and not any(term.has_offset for term in others) and not close(common.difference, 1):  # T - 273
            return MovedZero((ScaleTerm(node, 1.0, (scale.offset, None), "moved"),), numbers, scale)
    return None


def _is_ice_point(term: ScaleTerm, scale: Unit) -> bool:
    digits = term.operand.inner
    is_exact = isinstance(digits, tree.Number) and digits.value in ICE_POINTS[scale.text]
    return is_exact and close(scale.scale, term.operand.source.scale)


def _made_absolute(term: ScaleTerm) -> ScaleTerm:
    zeros = tuple(None if zero is None else 0.0 for zero in term.zeros)
    return term._replace(zeros=zeros, role="moved" if term.role == "quantity" else term.role)


def may_be_moved(
    point: ScaleTerm, terms: Sequence[ScaleTerm], reading: Interpretation, final_zero: float, must_be_point: bool
) -> bool:
    """Whether the author may have moved `point` off its zero already, as in t + 273.3 or p_g + p_atm."""
    zero = reading.zero_of(point) or 0.0
    if point.role == "moved":
        return zero != final_zero and not must_be_point
    gap = zero - final_zero
    if not gap and must_be_point:  # a function that takes °C may be thought to take kelvins
        gap = zero
    for other in terms:
        closes_the_gap = other.weight * point.weight * gap > 0
        if reading.zero_of(other) is not None or not closes_the_gap:
            continue
        if other.role == "number" and any(abs(size / abs(gap) - 1) < _NEAR_THE_GAP for size in _sizes(other)):
            return True
        if other.name and not final_zero and reading.weight:  # a quantity may hold the gap, as p_atm does
            return True
    return False


def _sizes(number: ScaleTerm) -> list[float]:
    """In SI: as it stands, as it counts in (t1 + t2 + 546) / 2, and as if meant for the other scale."""
    digits = number.operand.inner
    if not isinstance(digits, tree.Number):
        return []
    scale = number.operand.source.scale
    sizes = [scale, scale * abs(number.weight)]
    if number.dimension == TEMPERATURE:
        sizes += _DEGREE_SIZES
    return [digits.value * size for size in sizes]
