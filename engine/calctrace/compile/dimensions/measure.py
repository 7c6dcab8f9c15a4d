"""What is known about a piece of a formula at compile time.

With `G` in t/h and `t` in °C, the `Measure` of `0.9 * G * t` has the unit t·°C/h, the `Multiplier` 0.9, and the
`ScaleTerm` `t`, whose weight is a sample of `0.9 * G`. Its tree has an `Operand` around `G` and around `t`.
"""

import math
import zlib
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calctrace.notation import tree
from calctrace.notation.numbers import raised
from calctrace.notation.printer import formula_text
from calctrace.notation.tree import Expr
from calctrace.notation.units import NO_DIMENSION, PURE, Dimension, Unit, Words, power_of, same_dimension

ROUNDING_NOISE = 1e-9  # two sizes that differ by less are one size
_LARGEST_PLAIN = 9  # a whole number up to this is a count or a part of the formula, as in d^2 / 4
_TYPED_PI = 6e-4  # 3.14 is this near to π, and 0.785 to π/4
_LARGEST_EXPONENT = 600.0  # of e: a float holds no more
_SHOWN_LETTERS = 60

Verb = Literal["add", "compare", "choose"]  # what is done with pieces that must be in one unit
Role = Literal["quantity", "number", "moved", "reading"]


@dataclass(frozen=True)
class Operand(tree.Group):
    """A place where a conversion may stand. It ends as `Converted`, or as its content if none is needed."""

    source: Unit
    target: Unit
    key: int


class Multiplier(NamedTuple):
    """A bare number that the author multiplies or divides by. A power of ten, such as 10^-6, is one number."""

    piece: Expr
    value: float
    at: int  # where it starts in the formula's text
    power: float = 1.0  # -1 for a divisor, -2 for the 1000 of (d / 1000)^2
    direct: bool = True  # it stands in the piece's own product, and not in a term of a sum within it
    whole: bool = True  # it multiplies the whole piece: directly, or as it stands in every term of such a sum
    twins: tuple[Expr, ...] = ()  # the same number in the other terms of that sum
    has_unit: bool = False  # a power of ten that is given its unit, as in (10^3 * 1 [kg])

    @property
    def text(self) -> str:
        return formula_text(self.piece)

    @property
    def size(self) -> float:
        """What it multiplies the piece by."""
        return sized(self.value, self.power)

    @property
    def pieces(self) -> tuple[Expr, ...]:
        return self.piece, *self.twins

    @property
    def is_pi(self) -> bool:
        return close(self.value, math.pi, _TYPED_PI)

    @property
    def is_plain(self) -> bool:
        """Whether it is too ordinary a part of formulas to be suspected of hiding a unit factor."""
        if self.has_unit or self.is_pi or close(self.value, math.pi / 4, _TYPED_PI):
            return True
        return self.value == 0.5 or (self.value.is_integer() and self.value <= _LARGEST_PLAIN)

    @property
    def is_hundred(self) -> bool:
        return self.direct and self.value == 100 and isinstance(self.piece, tree.Number)


class ScaleTerm(NamedTuple):
    """A temperature or a pressure that a piece is linear in: (t1 + t2) / 2 has two, each of weight 0.5."""

    operand: Operand
    weight: float
    zeros: tuple[float | None, ...]  # in SI, what it may count from; None if it may be a difference
    role: Role = "quantity"  # it is "moved" in t + 273, and a "reading" in celsius(t) or gauge(p)

    @property
    def dimension(self) -> Dimension:
        return self.operand.source.dimension

    @property
    def has_offset(self) -> bool:
        """Whether it may count from another zero than the absolute one."""
        return any(self.zeros)

    @property
    def is_absolute(self) -> bool:
        return self.zeros == (0.0,)

    @property
    def is_undecided(self) -> bool:
        """As a quantity in plain K or bar is, which may be absolute or a difference."""
        return self.zeros == (0.0, None)

    @property
    def name(self) -> str:
        """Empty for a number or a function's result. A variable is marked, as a quantity may have its name."""
        inner = self.operand.inner
        if isinstance(inner, tree.Variable):
            return f"~{inner.name}"
        return inner.name if isinstance(inner, tree.Name) else ""

    def times(self, factor: float) -> "ScaleTerm":
        return self._replace(weight=self.weight * factor)


@dataclass(frozen=True)
class Measure:
    tree: Expr
    kind: str = "number"
    unit: Unit = PURE  # what its arithmetic gives, with no further conversion
    declared: bool = False  # the spec spells that unit out
    bare: bool = False  # made of bare numbers, so it takes the unit of what it stands beside
    constant: float | None = None
    options: tuple[str, ...] = ()  # the texts that it can be; empty for any

    numbers: tuple[Multiplier, ...] = ()
    derivative_numbers: tuple[Multiplier, ...] = ()  # the multipliers of y in derivative(y, x)
    unitless_inputs: tuple[tuple[str, float], ...] = ()  # among its factors, with their powers
    addends: tuple[tuple[float, Unit], ...] = ()  # the bare numbers of a sum, with the unit that they took
    converted: bool = False  # calctrace converts something within it already
    carried: Words = ()  # the part of its unit that no operand has, as the author's conversions bring it
    share: Words = ()  # the part of its unit that comes from operands in %, mg/kg and the like
    computed_angle: bool = False  # it holds radians that no declaration speaks of, as from atan

    sample: float = 1.0  # its value in SI for arbitrary operands, which shows whether weights add up to one
    scale_terms: tuple[ScaleTerm, ...] = ()
    absolute: float = 0.0  # the power of absolute temperatures among its factors
    difference: float = 0.0  # and that of differences

    @property
    def dimensionless(self) -> bool:
        return same_dimension(self.unit.dimension, NO_DIMENSION)

    @property
    def percents(self) -> float:
        return power_of(self.unit.words, "%")

    @property
    def has_pi(self) -> bool:
        """Whether `pi` is among its multipliers by name."""
        return any(number.is_pi and number.text == "pi" for number in self.numbers)

    @property
    def has_offset(self) -> bool:
        return any(term.has_offset for term in self.scale_terms)

    @property
    def is_bare_addend(self) -> bool:
        """A zero is the same in every unit, so it needs none."""
        return self.bare and self.constant != 0

    @property
    def operands(self) -> list[Operand]:
        """All of them, also those inside sums and calls."""
        return [part for part in tree.walk(self.tree) if isinstance(part, Operand)]

    def __str__(self) -> str:
        return f'"{shown(self.tree)}"'


def shown(node: Expr) -> str:
    """A piece as its author typed it, alike for all items of a repeat."""
    text = formula_text(tree.unbracketed(plain(node)), short_name)
    return text if len(text) <= _SHOWN_LETTERS else text[: _SHOWN_LETTERS - 2] + "…"


def short_name(name: str) -> str:
    """`t` for `zones.II.t`."""
    return name.rpartition(".")[2]


def plain(node: Expr) -> Expr:
    """Without the places for conversions, and with one item for each column."""
    if isinstance(node, tree.Series):
        return plain(node.items[0])
    return plain(node.inner) if isinstance(node, Operand) else tree.rebuilt(node, plain)


def close(a: float, b: float, within: float = ROUNDING_NOISE) -> bool:
    return math.isclose(a, b, rel_tol=within)


def sized(base: float, power: float) -> float:
    """A power that never overflows."""
    if not base:
        return 0.0
    return math.exp(max(-_LARGEST_EXPONENT, min(_LARGEST_EXPONENT, power * math.log(abs(base)))))


def is_power_of_ten(size: float) -> bool:
    return close(size, 10 ** round(math.log10(size)))


def power_of_ten(node: Expr) -> float | None:
    """The value of 10^3, 10^-6 or 10^(-6), as typed; None for any other piece."""
    if not isinstance(node, tree.Power):
        return None
    base, exponent, sign = node.base, tree.unbracketed(node.exponent), 1
    if isinstance(exponent, tree.Unary) and exponent.operator == "-":
        exponent, sign = exponent.operand, -1
    if not (isinstance(base, tree.Number) and base.value == 10 and base.unit is None and base.at >= 0):
        return None
    if not (isinstance(exponent, tree.Number) and exponent.unit is None and exponent.at >= 0):
        return None
    return 10.0 ** (sign * exponent.value) if exponent.value in range(1, 100) else None


def as_printed(number: Expr, lang: str) -> str:
    """A number as a remark in a report has it: 4,19 in Russian, π, 10⁻⁶."""
    if value := power_of_ten(number):
        return f"10{raised(round(math.log10(value)))}"
    return formula_text(number, lang=lang, pretty=True)


def arbitrary(text: str) -> float:
    """A number between 1 and 2 that depends on nothing but `text`."""
    return 1 + zlib.crc32(text.encode(errors="replace")) * 2654435761 % 2**32 / 2**32
