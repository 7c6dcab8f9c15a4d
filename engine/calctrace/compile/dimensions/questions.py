"""A formula that can be read in more than one way, and the edits that settle on each reading."""

import functools
from collections.abc import Iterable
from typing import NamedTuple

from calctrace.compile.dimensions.measure import plain
from calctrace.notation import tree
from calctrace.notation.parser import FormulaError
from calctrace.notation.spans import Splice
from calctrace.notation.tree import Expr
from calctrace.notation.units import TEMPERATURE, Words, parse_unit, unit_of, with_words
from calctrace.notation.vocabulary import Word
from calctrace.translation import NOTHING, Message


class Reading(NamedTuple):
    """One way to read the piece in doubt, with its edit: to the formula's text, to a key, or to declarations.

    Readings with one `tag` mean the same. Of those in one question, the first that works is offered. Once a tag is
    chosen, further doubts in the formula are settled by it too, so `c1 * t1 + c2 * t2` has two answers and not four.
    """

    tag: str
    words: Message  # a clause that can follow "if"
    splices: tuple[Splice, ...] = ()
    key: tuple[str, str] | None = None  # a key of the step or check, with its value
    declared: tuple[tuple[str, str], ...] = ()  # quantities that are declared anew, each with its unit
    rank: int = 0  # the lower, the likelier; answers are listed in this order
    mends_dimensions: bool = False
    is_inside_a_sum: bool = False  # it mends them by a number in one term of a sum
    is_of_an_addend: bool = False  # it gives its unit to a number that is added or compared


TERM = Message("its term")  # where a piece of a sum goes
LIKELY, UNLIKELY = -1, 1  # ranks
AS_WRITTEN = Reading(
    "as-written", Message("the formula is made for the numbers in their declared units"), key=("units", "as-written")
)
CONVERT = Reading("pure", Message("the formula's numbers are pure ones"), key=("units", "convert"))


class Question(FormulaError):
    """`cause` says why `piece` is in doubt. `advice` is said before the answers."""

    def __init__(self, cause: Message, piece: Expr, readings: Iterable[Reading], advice: Message = NOTHING) -> None:
        self.first, self.last = ends(piece)
        super().__init__(cause, advice or Message("Compute this part in a step of its own, with its unit."), self.first)
        self.cause, self.piece, self.advice = cause, piece, advice
        self._readings = readings

    @functools.cached_property
    def readings(self) -> tuple[Reading, ...]:
        """Worked out only if they are wanted."""
        return tuple(self._readings)


def ends(piece: Expr) -> tuple[int, int]:
    """Where the first and the last operand of a piece start in the formula's text."""
    typed = (tree.Name, tree.Variable, tree.Number, tree.Call, tree.Lookup)
    starts = [part.at for part in tree.walk(piece) if isinstance(part, typed) and part.at >= 0]
    return min(starts, default=0), max(starts, default=0)


def around(piece: Expr, template: str) -> Splice:
    """The edit that puts `template` in place of `piece`, whose own text stands for {}."""
    start = tree.unbracketed(plain(piece))
    while isinstance(start, tree.Chain):
        start = start.operands[0]
    return Splice(*ends(piece), template, negative=isinstance(start, tree.Unary))


def with_unit(numbers: Iterable[Expr], unit: str) -> tuple[Splice, ...]:
    """Each piece made of bare numbers, given a unit: `0.24 [Btu/lb]`, `(10^3 * 1 [kg])`."""
    splices = []
    for piece in numbers:
        unsigned = tree.unbracketed(piece.operand if isinstance(piece, tree.Unary) else piece)
        if isinstance(unsigned, tree.Number) and unsigned.text != "pi":
            splices.append(Splice(*ends(piece), f"{{}} [{unit or 1}]"))
        else:
            splices.append(around(piece, f"({{}} * 1 [{unit or 1}])"))
    return tuple(splices)


def factor_unit(words: Words) -> str:
    """How a number that multiplies spells its unit. A lone degC would make it a temperature."""
    text = unit_of(with_degrees_merged(words)).text
    return f"delta_{text}" if parse_unit(text).offset else text


def with_degrees_merged(words: Words) -> Words:
    """With one word for all degrees of a size, so that K cancels °C."""
    degrees: dict[float, Word] = {}
    merged: Words = ()
    for word, power in words:
        like = degrees.setdefault(word.scale, word) if word.dimension == TEMPERATURE else word
        merged = with_words(merged, ((like, 1.0),), power)
    return merged
