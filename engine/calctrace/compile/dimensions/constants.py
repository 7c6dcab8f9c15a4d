"""Numbers that are g, σ, R or the ice point.

In `K * V^2 / (2 * 32.2)`, with V in ft/s and the result in ft, the dimensions lack an acceleration, and 32.2 is
within 0.5 % of g in ft/s². This module finds such numbers. `formulas` gives them their units only where the
dimensions are wrong without them and right with them.
"""

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

from calctrace.compile.dimensions.ice_points import ICE_POINTS
from calctrace.compile.dimensions.measure import as_printed, close, power_of_ten
from calctrace.compile.dimensions.questions import ends
from calctrace.notation import tree
from calctrace.notation.numbers import NEAR_A_FACTOR
from calctrace.notation.tree import Expr
from calctrace.notation.units import Unit, parse_unit
from calctrace.translation import LANGUAGES, Message, Text

GRAVITY = 9.80665
_STEFAN_BOLTZMANN = 5.670374419e-8
_MOST_NUMBERS = 6  # whose combinations are tried
# Each constant's name, its value in SI, and the units in which books give it.
_CONSTANTS = (
    (Message("g, the acceleration of gravity"), GRAVITY, ("m/s2", "cm/s2", "mm/s2", "ft/s2", "in/s2")),
    (
        Message("σ, the Stefan–Boltzmann constant"),
        _STEFAN_BOLTZMANN,
        ("W/(m2*K4)", "kW/(m2*K4)", "kcal/(m2*h*K4)", "Btu/(h*ft2*degR4)"),
    ),
    (
        Message("R, the gas constant"),
        8.314462618,
        (
            *("J/(mol*K)", "J/(kmol*K)", "kJ/(mol*K)", "L*atm/(mol*K)", "L*bar/(mol*K)", "kgf*m/(kmol*K)"),
            *("ft*lbf/(lbmol*degR)", "Btu/(lbmol*degR)", "psi*ft3/(lbmol*degR)", "atm*ft3/(lbmol*degR)"),
        ),
    ),
)


class Constant(NamedTuple):
    """A number of the formula that has the value of a constant."""

    number: tree.Number
    unit: Unit
    name: Message
    powers_of_ten: tuple[Expr, ...] = ()  # that belong to it: the 10^-8 after 5.67, or each 100 of (T / 100)^4
    is_scaled: bool = False  # by 10⁸, as σ is where temperatures are divided by 100

    @property
    def pure_numbers(self) -> list[int]:
        """Where the numbers that belong to it start."""
        return [ends(piece)[0] for piece in self.powers_of_ten]

    @property
    def remark(self) -> Message:
        """For the report."""
        pieces = (self.number,) if self.is_scaled else (self.number, *self.powers_of_ten)
        number = Text(*(" · ".join(as_printed(piece, lang) for piece in pieces) for lang in LANGUAGES))
        remark = Message("{number} is {constant}, in {unit}", number=number, constant=self.name, unit=self.unit.label)
        return Message("{remark}, times 10⁸", remark=remark) if self.is_scaled else remark


def selections(formula: Expr) -> Iterator[tuple[Constant, ...]]:
    """Each choice of which numbers are constants, the fullest first. A 9.81 may also convert kgf to N."""
    choices = list(_choices(list({constant.number.at: constant for constant in _lookalikes(formula)}.values())))
    yield from choices
    # Last, as the 273 of `(t + 273) / 273` has its unit from the sum already.
    if ice_points := tuple(_ice_points(formula)):
        yield from ((*choice, *ice_points) for choice in (*choices, ()))


def _choices(found: list[Constant]) -> Iterator[tuple[Constant, ...]]:
    if len(found) > _MOST_NUMBERS:
        yield tuple(found)
        return
    for count in range(len(found), 0, -1):
        yield from itertools.combinations(found, count)


def evident_unit(value: float) -> Unit | None:
    """The unit in which `value` is g or the ice point, if there is one. Few other coefficients have those digits."""
    if value in ICE_POINTS["degC"]:
        return parse_unit("K")
    return next((unit for _, unit in _named(value) if unit.dimension == parse_unit("m/s2").dimension), None)


def _named(value: float) -> Iterator[tuple[Message, Unit]]:
    for name, in_si, spellings in _CONSTANTS:
        for unit in map(parse_unit, spellings):
            if close(value * unit.scale, in_si, NEAR_A_FACTOR):
                yield name, unit


def _lookalikes(formula: Expr) -> Iterator[Constant]:
    parts = list(tree.walk(formula))
    hundreds = tuple(filter(None, map(_hundred_under_fourth_power, parts)))
    followers = dict(itertools.chain.from_iterable(map(_powers_after_numbers, parts)))
    for number in parts:
        if not isinstance(number, tree.Number) or number.unit or number.at < 0:
            continue
        yield from (Constant(number, unit, name) for name, unit in _named(number.value))
        if power := followers.get(number.at):
            value = number.value * (power_of_ten(power) or math.nan)
            yield from (Constant(number, unit, name, (power,)) for name, unit in _named(value))
        if hundreds:
            for name, unit in _named(number.value / 100**4):
                if unit.dimension == parse_unit("W/(m2*K4)").dimension:
                    yield Constant(number, unit, name, hundreds, is_scaled=True)


def _ice_points(formula: Expr) -> Iterator[Constant]:
    """Each 273 that multiplies or divides, as the second one of `V * (t + 273) / (3600 * 273 * F)` does."""
    products = (part for part in tree.walk(formula) if isinstance(part, tree.Chain) and part.operators[0] in "*/")
    for factor in (factor for product in products for factor in product.operands):
        if isinstance(factor, tree.Number) and factor.value in ICE_POINTS["degC"] and not factor.unit:
            yield Constant(factor, parse_unit("K"), Message("T₀, the ice point"))


def _powers_after_numbers(node: Expr) -> Iterator[tuple[int, Expr]]:
    """For `5.67 * 10^-8`: where the 5.67 starts, and the power of ten."""
    if isinstance(node, tree.Chain) and node.operators[0] in "*/":
        signed = zip(("*", *node.operators), node.operands, strict=True)
        for (first_sign, first), (second_sign, second) in itertools.pairwise(signed):
            if first_sign == second_sign == "*" and isinstance(first, tree.Number) and power_of_ten(second):
                yield first.at, second


def _hundred_under_fourth_power(node: Expr) -> Expr | None:
    """The 100 of (T / 100)^4."""
    if isinstance(node, tree.Power) and isinstance(node.exponent, tree.Number) and node.exponent.value == 4:
        base = tree.unbracketed(node.base)
        if isinstance(base, tree.Chain) and base.operators[-1] == "/":
            divisor = base.operands[-1]
            if isinstance(divisor, tree.Number) and divisor.value == 100 and not divisor.unit:
                return divisor
    return None
