"""The legitimate readings of some numbers: of their notation, their angles and their units."""

import itertools
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calctrace.notation import tree
from calctrace.notation.tree import Expr
from calctrace.proof.grammar.numbers import Operand
from calctrace.proof.grammar.parser import FUNCTION, Binding, Reading, UnreadableError, parsed
from calctrace.proof.grammar.units import PrintedUnit
from calctrace.proof.judging.arithmetic import Arithmetic, has_dimension_of, has_trigonometry, operands
from calctrace.proof.linear import grouped

_SAME_VALUE = 1e-9  # relative: readings that give one value are one reading
_PLAIN_COEFFICIENTS = (1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 0.5, math.pi)  # these convert no unit


@dataclass(frozen=True)
class Trial:
    arithmetic: Arithmetic
    factor: float
    binding: Binding

    @property
    def value(self) -> float:
        return self.arithmetic.value() * self.factor


def trials_of(step: str, reading: Reading, unit: PrintedUnit | None) -> Iterator[Trial]:
    """Every legitimate reading, the plainest first."""
    seen = set()
    for binding, spelling in itertools.product(Binding, _spellings(step, unit)):
        try:
            as_printed = parsed(spelling, replace(reading, binding=binding))
        except UnreadableError:
            continue
        for numbers in (as_printed, _with_surcharges(as_printed)):
            if numbers in seen:
                continue
            seen.add(numbers)
            for (in_si, factor), in_degrees in itertools.product(_scalings(numbers, unit), _angles(numbers, unit)):
                yield Trial(Arithmetic(numbers, in_degrees, in_si), factor, binding)


def _with_surcharges(node: Expr) -> Expr:
    """As on a calculator, a percentage that is added is one of all that precedes it: 1250 + 20 % is 1250·1.2."""
    node = tree.rebuilt(node, _with_surcharges)
    if not (isinstance(node, tree.Chain) and node.operators[0] in "+-"):
        return node
    total = node.operands[0]
    for sign, term in zip(node.operators, node.operands[1:], strict=True):
        if isinstance(term, Operand) and _is_percentage(term) and not any(map(_is_percentage, operands(total))):
            share = tree.joined(replace(term, unit=None), "/", Operand(100.0, "100"))
            total = tree.joined(total, "*", tree.joined(Operand(1.0, "1"), sign, share))
        else:
            total = tree.joined(total, sign, term)
    return total


def _is_percentage(operand: Operand) -> bool:
    return operand.unit is not None and operand.unit.text == "%"


def _spellings(step: str, unit: PrintedUnit | None) -> list[str]:
    """A "log" may be the natural one. A raised zero is an exponent or, where there are angles, a degree sign."""
    spellings = [step.replace("^" + grouped("0"), "^(0)")]
    if re.search(FUNCTION, step) or (unit and "°" in unit.text):
        spellings.insert(0, step)
    spellings += [re.sub("(?i)log(?!_|10)", "ln", spelling) for spelling in spellings]
    return list(dict.fromkeys(spellings))


def _angles(numbers: Expr, unit: PrintedUnit | None) -> tuple[bool, ...]:
    """Whether angles may count in degrees, in radians, or in either."""
    if has_trigonometry(numbers):
        return True, False
    if any(item.in_degrees for item in operands(numbers)):
        return (True,) if unit and unit.text == "°" else (True, False)
    return (False,)


def _scalings(numbers: Expr, unit: PrintedUnit | None) -> list[tuple[bool, float]]:
    """Whether the operands' units are converted, and the factor that then brings the value to the result's unit."""
    factors = unit.factors if unit else [1.0]
    as_bare_numbers = [(False, factor) for factor in factors]
    units = [item.unit for item in operands(numbers) if item.unit]
    if not units:
        return as_bare_numbers
    if unit and unit.known and any(map(unit.known.equals, units)):  # 0.2·100 % is in per cent already
        as_bare_numbers = [(False, 1.0)]
    if unit and unit.known and has_dimension_of(numbers, unit.known) and not _may_convert_itself(numbers):
        return [(True, 1 / unit.known.scale)]
    return as_bare_numbers + [(True, factor) for factor in factors]


def _may_convert_itself(numbers: Expr) -> bool:
    """As 10 m/s·3.6 and 9550·3 kW/960 rpm do."""
    bare = [item for item in operands(numbers) if not (item.unit or item.in_degrees)]
    return any(item.value not in _PLAIN_COEFFICIENTS for item in bare)


def distinct(trials: list[Trial], printed: float) -> list[Trial]:
    """For each way to read the numbers, the factor that comes nearest. The likeliest reading is first."""
    nearest: dict[tuple[Expr, bool], Trial] = {}
    for trial in sorted(trials, key=lambda trial: _unlikeliness(trial, printed)):
        nearest.setdefault((trial.arithmetic.numbers, trial.arithmetic.in_degrees), trial)
    kept: list[Trial] = []
    for trial in nearest.values():
        if not any(math.isclose(trial.value, other.value, rel_tol=_SAME_VALUE) for other in kept):
            kept.append(trial)
    return kept


def _unlikeliness(trial: Trial, printed: float) -> tuple[bool, float]:
    """A factor that is no prefix, such as the 3600 of an hour, is shown only where it brings the value much nearer."""
    is_prefix = math.isclose(trial.factor, 10 ** round(math.log10(trial.factor)))
    return trial.binding is Binding.WIDE, distance(printed, trial.value) + (0 if is_prefix else math.log(10))


def distance(printed: float, value: float) -> float:
    return abs(math.log(abs(printed)) - math.log(abs(value))) if printed and value else math.inf
