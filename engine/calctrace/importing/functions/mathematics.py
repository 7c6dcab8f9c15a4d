"""Functions of single numbers."""

import math

from calctrace.errors import InputError
from calctrace.importing import grammar, operators, terms
from calctrace.importing.grammar import Constant, Node
from calctrace.importing.meaning import Translation, Translator, unusual
from calctrace.importing.terms import Term, combined, filled
from calctrace.notation import tree
from calctrace.notation.units import parse_unit, same_dimension

_SAME = "sqrt abs exp ln asin acos atan sinh cosh tanh erf erfc sign"  # not a message
# A formula of x, y, z and w for each number of arguments.
_FORMULAS: dict[str, dict[int, str]] = {name.upper(): {1: f"{name}(x)"} for name in _SAME.split()} | {
    grammar.PERCENT: {1: "x / 100"},
    "PI": {0: "pi"},
    "POWER": {2: "x^y"},
    "LOG": {1: "lg(x)", 2: "ln(x) / ln(y)"},
    "LOG10": {1: "lg(x)"},
    "ATAN2": {2: "atan2(y, x)"},
    "RADIANS": {1: "x * pi / 180"},
    "DEGREES": {1: "x * 180 / pi"},
    "COTH": {1: "1 / tanh(x)"},
    "ACOT": {1: "pi / 2 - atan(x)"},
    "ASINH": {1: "sign(x) * ln(abs(x) + sqrt(x^2 + 1))"},
    "ACOSH": {1: "ln(x + sqrt(x^2 - 1))"},
    "ATANH": {1: "ln((1 + x) / (1 - x)) / 2"},
    "SQRTPI": {1: "sqrt(x * pi)"},
    "ERF": {1: "erf(x)", 2: "erf(y) - erf(x)"},
    "ERF.PRECISE": {1: "erf(x)"},
    "ERFC.PRECISE": {1: "erfc(x)"},
    "NORMSDIST": {1: "erfc(-x / sqrt(2)) / 2"},
    "BESSELJ": {2: "Jn(trunc(y), x)"},
    "BESSELY": {2: "Yn(trunc(y), x)"},
    "BESSELI": {2: "In(trunc(y), x)"},
    "BESSELK": {2: "Kn(trunc(y), x)"},
    "MOD": {2: "mod(x, y)"},
    "QUOTIENT": {2: "trunc(x / y)"},
    "EVEN": {1: "round_away(x, 2)"},
    "ODD": {1: "if(x < 0, floor(x - 1, 2) + 1, ceil(x + 1, 2) - 1)"},
    "CEILING.MATH": {1: "ceil(x)", 2: "ceil(x, abs(y))"},
    "FLOOR.MATH": {1: "floor(x)", 2: "floor(x, abs(y))"},
    "CEILING.PRECISE": {1: "ceil(x)", 2: "ceil(x, abs(y))"},
    "FLOOR.PRECISE": {1: "floor(x)", 2: "floor(x, abs(y))"},
    "PMT": {3: "-z * x / (1 - (1 + x)^(-y))", 4: "-(z + w * (1 + x)^(-y)) * x / (1 - (1 + x)^(-y))"},
    "PV": {3: "-z * (1 - (1 + x)^(-y)) / x", 4: "-z * (1 - (1 + x)^(-y)) / x - w * (1 + x)^(-y)"},
    "FV": {3: "-z * ((1 + x)^y - 1) / x", 4: "-z * ((1 + x)^y - 1) / x - w * (1 + x)^y"},
    "VALUE": {1: "x"},
}
_OF_ANGLES = {
    "SIN": "sin(x)",
    "COS": "cos(x)",
    "TAN": "tan(x)",
    "COT": "1 / tan(x)",
    "SEC": "1 / cos(x)",
    "CSC": "1 / sin(x)",
}
_ROUND_DEGREES = 15  # a typed angle that is a multiple of this looks like degrees
# CONVERT's spellings, where ours differ. Its "cal" and "BTU" are the International Table's, as ours are.
_UNITS = {
    "C": "degC",
    "F": "degF",
    "sec": "s",
    "mn": "min",
    "hr": "h",
    "l": "L",
    "HP": "hp",
    "BTU": "Btu",
    "mi": "mile",
}
_SAME_UNITS = (
    "m mm cm km in ft yd g kg lbm s day Pa kPa MPa atm psi "
    "N kN lbf J kJ MJ cal kcal Wh kWh W kW MW K L gal"  # not a message
)


def _by_formula(name: str) -> Translation:
    def translation(translator: Translator, *arguments: Node) -> Term:
        if len(arguments) not in _FORMULAS[name]:
            raise unusual(name)
        operands = [translator.number(argument) for argument in arguments]
        trees = {letter: operand.tree for letter, operand in zip("xyzw", operands, strict=False)}
        return combined(filled(_FORMULAS[name][len(operands)], **trees), "number", *operands)

    return translation


def _of_angle(template: str) -> Translation:
    """To Excel every angle is in radians. A spec asks what sin(30) means, so there the unit is written."""

    def translation(translator: Translator, argument: Node) -> Term:
        angle = translator.number(argument)
        in_radians = tree.unbracketed(angle.tree)
        if _may_be_degrees(in_radians):
            typed = f"{in_radians.text} [rad]" if isinstance(in_radians, tree.Number) else "x * 1 [rad]"
            in_radians = filled(typed, x=in_radians)
        return combined(filled(template, x=in_radians), "number", angle)

    return translation


def _may_be_degrees(angle: tree.Expr) -> bool:
    """Numbers alone, or a product with a round number of degrees, such as 180 / z. Not if π converts it."""
    if any(isinstance(part, tree.Number) and part.text == "pi" for part in tree.walk(angle)):
        return False
    return _is_typed(angle) or any(factor.value % _ROUND_DEGREES == 0 for factor in terms.multipliers(angle))


def _is_typed(node: tree.Expr) -> bool:
    """Whether it is arithmetic on numbers alone, or a choice among such."""
    if isinstance(node, tree.Call):
        return node.function == "if" and all(map(_is_typed, node.arguments[1:]))
    return not isinstance(node, tree.Name | tree.Lookup) and all(map(_is_typed, tree.children(node)))


def _normal(translator: Translator, argument: Node, mean: Node, deviation: Node, is_cumulative: Node) -> Term:
    x, m, s = map(translator.number, (argument, mean, deviation))
    template = "exp(-((x - m) / s)^2 / 2) / (s * sqrt(2 * pi))"
    if translator.fixed(is_cumulative):
        template = "erfc((m - x) / (s * sqrt(2))) / 2"
    return combined(filled(template, x=x.tree, m=m.tree, s=s.tree), "number", x, m, s)


def _standard_normal(translator: Translator, argument: Node, is_cumulative: Node) -> Term:
    return _normal(translator, argument, Constant(0.0), Constant(1.0), is_cumulative)


def _minus(translator: Translator, argument: Node) -> Term:
    operand = translator.number(argument)
    if isinstance(operand.tree, tree.Unary):  # the -- that makes a number of a condition
        return combined(operand.tree.operand, "number", operand)
    return combined(filled("-x", x=operand.tree), "number", operand)


def _is_angle(term: Term) -> bool:
    """A spec rounds an angle only to a stated step."""
    formula = tree.unbracketed(term.tree)
    return isinstance(formula, tree.Call) and formula.function in ("asin", "acos", "atan", "atan2")


def _to_digits(function: str) -> Translation:
    """ROUND(x, 2) is round(x, 0.01)."""

    def translation(translator: Translator, argument: Node, places: Node = Constant(0.0)) -> Term:
        x, count = translator.number(argument), translator.number(places)
        fixed = terms.constant(count.tree)
        if fixed is None or abs(fixed) > 300:
            steps = [filled("10^(-trunc(n))", n=count.tree)]
        else:
            steps = [terms.number(float(f"1e{-int(fixed)}"))] if int(fixed) else []
        if not steps and _is_angle(x):
            steps = [filled("1 [rad]")]
        return combined(terms.call(function, x.tree, *steps), "number", x, count)

    return translation


def _to_multiple(function: str) -> Translation:
    """A step below zero turns the direction round, and a step of zero gives zero."""

    def translation(translator: Translator, argument: Node, multiple: Node, mode: Node = Constant(0.0)) -> Term:
        x, step = translator.number(argument), translator.number(multiple)
        if translator.fixed(mode):
            raise unusual(function.upper())
        fixed = terms.constant(step.tree)
        if fixed is not None and fixed > 0 and function == "round":  # round(x, 5) would be asked about
            return combined(filled("round(x / y) * y", x=x.tree, y=step.tree), "number", x, step)
        if fixed is not None and fixed > 0:
            return combined(terms.call(function, x.tree, *([] if fixed == 1 else [step.tree])), "number", x, step)
        return combined(filled(f"if(y == 0, 0, {function}(x / y) * y)", x=x.tree, y=step.tree), "number", x, step)

    return translation


def _convert(translator: Translator, argument: Node, source: Node, target: Node) -> Term:
    words = [node.value if isinstance(node, Constant) else None for node in (source, target)]
    known = _UNITS | {word: word for word in _SAME_UNITS.split()}
    spelt = [
        known.get(word.rstrip("23^"), "") + word[len(word.rstrip("23^")) :] for word in words if isinstance(word, str)
    ]
    try:
        old, new = map(parse_unit, spelt)
    except (InputError, ValueError):
        raise unusual("CONVERT") from None
    if not (old.words and same_dimension(old.dimension, new.dimension)):
        raise unusual("CONVERT")
    result = translator.number(argument)
    factor, shift = old.scale / new.scale, (old.offset - new.offset) / new.scale
    if not math.isclose(factor, 1):
        result = operators.arithmetic(result, "*", Term(terms.number(float(f"{factor:.15g}"))))
    if shift:
        result = operators.arithmetic(
            result, "+" if shift > 0 else "-", Term(terms.number(float(f"{abs(shift):.13g}")))
        )
    return result


TRANSLATIONS: dict[str, Translation] = {name: _by_formula(name) for name in _FORMULAS} | {
    **{name: _of_angle(template) for name, template in _OF_ANGLES.items()},
    grammar.MINUS: _minus,
    "NORMDIST": _normal,
    "NORM.DIST": _normal,
    "NORM.S.DIST": _standard_normal,
    "INT": _to_digits("floor"),
    "ROUND": _to_digits("round"),
    "ROUNDUP": _to_digits("round_away"),
    "ROUNDDOWN": _to_digits("trunc"),
    "TRUNC": _to_digits("trunc"),
    "CEILING": _to_multiple("ceil"),
    "FLOOR": _to_multiple("floor"),
    "MROUND": _to_multiple("round"),
    "CONVERT": _convert,
}
