"""Puts each unit factor at the operand that needs it.

`D / (rho * d^2)`, with D in t/h and d in mm, must give m/s. One factor at the end, 277.78, would be right, but no
reviewer would recognise it. So the checker leaves an `Operand` around each quantity, and here

1. `rescaled` gives the operands new target units: kg/s for D, and m for d;
2. `finished` turns each operand whose target differs from its source into arithmetic: (D / 3.6) / (rho * (d * 10⁻³)^2).
"""

import functools
import itertools
import math
import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from calctrace.compile.dimensions.measure import Measure, Operand, close, is_power_of_ten
from calctrace.deferred import amended
from calctrace.notation import tree
from calctrace.notation.numbers import format_number
from calctrace.notation.tree import Call, Chain, Converted, Expr, Group, Number, Power, Unary
from calctrace.notation.units import (
    ATMOSPHERE,
    NO_DIMENSION,
    TURNS,
    Unit,
    Words,
    conversion,
    in_si,
    parse_unit,
    power_of,
    unit_of,
    with_words,
)
from calctrace.notation.vocabulary import Word

_Replacements = Mapping[Word, Words]  # what each unit word is converted to
_keys = itertools.count()
_TEMPERATURE_SCALES = ("K", "degC", "degF", "degR")
_FACTOR_DIGITS = 14
_SHORTER_AS_DIVISOR = 4  # digits: / 3.6 is chosen over * 0.27777777777778, but * 0.001 over / 1000
# How much each conversion surprises a reader. The layout with the least surprise is printed.
_INTO_SI, _OF_THE_WHOLE, _OUT_OF_SI = 1.0, 1.5, 2.0


class _Layout(NamedTuple):
    tree: Expr
    reached: Unit  # what its operands multiply out to
    surprise: float


def operand(node: Expr, source: Unit, target: Unit | None = None) -> Operand:
    return Operand(node, source, target or source, next(_keys))


def rescaled(measure: Measure, unit: Unit) -> Measure:
    """`measure` in the scale of `unit`, with as few conversions as will explain themselves."""
    node, carried = measure.tree, measure.carried
    is_lone_operand = isinstance(tree.ungrouped(node), Operand) and not carried
    needs_no_factor = all(word.scale == 1 for word, _ in with_words(measure.unit.words, unit.words, -1))
    if needs_no_factor or (is_lone_operand and close(measure.unit.scale, unit.scale)):
        reached = unit if is_lone_operand else measure.unit
    elif is_lone_operand:
        node, reached = _retargeted(node, lambda _: unit), unit
    else:
        node, reached, _ = _best_layout(measure, unit)
        if not close(reached.scale, unit.scale):
            node, reached, carried = operand(node, reached, unit), unit, ()
    carried = with_words(carried, with_words(unit.words, reached.words, -1), 1)
    return amended(measure, tree=node, unit=unit, carried=carried)


def _best_layout(measure: Measure, unit: Unit) -> _Layout:
    """The operands go to SI, or to the units that are at hand already."""
    words = [word for word, _ in measure.unit.words if word not in dict(measure.carried)]
    by_si = _layout(measure, unit, {word: _si_words(word) for word in words})
    by_likeness = _layout(measure, unit, _like_words(words, measure, unit))
    reached = by_likeness.reached
    is_familiar = len(reached.words) <= len(unit.words) + 1 and not power_of(reached.words, *TURNS)
    if not (is_familiar or is_power_of_ten(reached.scale / unit.scale)):
        return by_si  # nobody would recognise the factor from such a unit
    return by_likeness if by_likeness.surprise <= by_si.surprise else by_si


def _layout(measure: Measure, unit: Unit, replacements: _Replacements) -> _Layout:
    node = _retargeted(measure.tree, functools.partial(_replaced, replacements=replacements))
    reached = _replaced(measure.unit, replacements)
    sources = [part.source for part in factor_operands(node) if not close(part.source.scale, part.target.scale)]
    surprise = sum(_OUT_OF_SI if source.scale == 1 else _INTO_SI for source in sources)
    if not close(reached.scale, unit.scale):
        surprise += _OF_THE_WHOLE
    return _Layout(node, reached, surprise)


@functools.cache
def _si_words(word: Word) -> Words:
    return in_si(word).words


def _like_words(words: list[Word], measure: Measure, unit: Unit) -> _Replacements:
    """One word for each kind: the result's own, or else that of the operands' which is nearest to SI's."""
    of_result = [word for word, _ in unit.words]
    of_operands = [word for part in factor_operands(measure.tree) for word, _ in part.target.words]
    replacements: dict[Word, Words] = {}
    for word in words:
        if word.dimension == NO_DIMENSION:
            replacements[word] = ((word, 1.0),) if word in of_result else ()
        elif like := [other for other in of_result if other.dimension == word.dimension]:
            replacements[word] = ((like[0], 1.0),)
        else:
            like = [other for other in (*of_operands, word) if other.dimension == word.dimension]
            replacements[word] = ((min(like, key=lambda other: abs(math.log(other.scale))), 1.0),)
    return replacements


def _replaced(unit: Unit, replacements: _Replacements) -> Unit:
    words: Words = ()
    for word, power in unit.words:
        words = with_words(words, replacements.get(word, ((word, 1.0),)), power)
    return unit if words == unit.words else unit_of(words)


def factor_operands(node: Expr) -> Iterator[Operand]:
    """The operands whose units make up that of a product. An exponent is a pure number already."""
    if isinstance(node, Operand):
        yield node
    elif isinstance(node, Power):
        yield from factor_operands(node.base)
    elif isinstance(node, Group | Unary | Chain | Call):
        for child in tree.children(node):
            yield from factor_operands(child)


def _retargeted(node: Expr, target: Callable[[Unit], Unit]) -> Expr:
    if isinstance(node, Operand):
        return amended(node, target=target(node.target))
    if isinstance(node, Power):
        return Power(_retargeted(node.base, target), node.exponent)
    return tree.rebuilt(node, lambda factor: _retargeted(factor, target))


def finished(node: Expr, shifts: Mapping[int, tuple[float, float]]) -> Expr:
    """The tree to evaluate. `shifts` has the zeros, in SI, between which some operands move."""
    if isinstance(node, Operand):
        return _finished_operand(node, shifts)
    node = tree.rebuilt(node, lambda child: finished(child, shifts))
    has_brackets_twice = type(node) is Group and isinstance(node.inner, Converted)
    return tree.children(node)[0] if has_brackets_twice else node


def _finished_operand(outermost: Operand, shifts: Mapping[int, tuple[float, float]]) -> Expr:
    """Operands that lie directly inside each other convert one and the same piece, so they are printed as one."""
    layers = [outermost]
    while isinstance(inner := tree.ungrouped(layers[-1].inner), Operand):
        layers.append(inner)
    factor, shift = 1.0, 0.0
    for layer in layers:
        old_zero, new_zero = shifts.get(layer.key, (0.0, 0.0))
        shift += factor * (old_zero - new_zero) / layer.target.scale
        factor *= layer.source.scale / layer.target.scale
    content = finished(layers[-1].inner, shifts)
    if close(factor, 1) and not shift:
        return content
    source, target = layers[-1].source, outermost.target
    if moves := [shifts[layer.key] for layer in layers if layer.key in shifts]:
        first_zero, last_zero = moves[-1][0], moves[0][1]
        return _converted(content, _on_zero(source, first_zero), _on_zero(target, last_zero), factor, shift)
    source, target = (unit if unit.text else unit_of(unit.words) for unit in (source, target))
    if target.offset and not source.offset:  # only the size of its degree is taken
        is_absolute = source.sense == "absolute" or target.is_gauge
        target = _on_zero(target, 0.0) if is_absolute else target.as_difference()
    return _converted(content, source, target, factor, shift)


def _on_zero(unit: Unit, zero: float) -> Unit:
    """The unit of that size which counts from `zero`, by its name if it has one."""
    for scale in map(parse_unit, _TEMPERATURE_SCALES):
        if scale.dimension == unit.dimension and close(scale.scale, unit.scale) and close(scale.offset, zero):
            return scale
    keeps_its_name = unit.text and bool(unit.offset) == bool(zero)
    return amended(unit if keeps_its_name else unit_of(unit.words), offset=zero)


def converted(node: Expr, source: Unit, target: Unit, atmosphere: float = ATMOSPHERE) -> Expr:
    """`node`, a value in `source`, as one in `target`."""
    factor, shift = conversion(source, target, atmosphere)
    return node if close(factor, 1) and not shift else _converted(node, source, target, factor, shift)


def _converted(node: Expr, source: Unit, target: Unit, factor: float, shift: float) -> Converted:
    operations = [] if close(factor, 1) else _multiplications(factor)
    if shift:
        sign = "+" if shift > 0 else "-"
        before, after = (format_number(abs(size), _FACTOR_DIGITS) for size in (shift / factor, shift))
        if len(before) < len(after):  # (t - 32) / 1.8
            operations.insert(0, (sign, before))
        else:  # t * 1.8 + 32
            operations.append((sign, after))
    for operator, text in operations:
        left = tree.bracketed(node, tree.LEVELS[operator])
        node = Chain((left, Number(math.pi if text == "pi" else float(text), text, converts=True)), (operator,))
    return Converted(node, source, target, len(operations))


def _multiplications(factor: float) -> list[tuple[str, str]]:
    if close(factor, math.radians(1)):
        return [("*", "pi"), ("/", "180")]
    if close(factor, math.degrees(1)):
        return [("*", "180"), ("/", "pi")]
    multiplier, divisor = _digits(factor), _digits(1 / factor)
    return [("/", divisor)] if len(divisor) + _SHORTER_AS_DIVISOR <= len(multiplier) else [("*", multiplier)]


def _digits(size: float) -> str:
    """A million or a higher power of ten is 1e6."""
    text = format_number(size, _FACTOR_DIGITS)
    return f"1e{len(text) - 1}" if re.fullmatch("10{6,}", text) else text
