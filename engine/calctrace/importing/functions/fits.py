"""Least squares: the line of SLOPE and FORECAST, and the polynomial of LINEST."""

from calctrace.importing import arrays, terms
from calctrace.importing.grammar import Array, Constant, Function, Node, Operation
from calctrace.importing.meaning import Translation, Translator, unusual
from calctrace.importing.terms import Term, call, combined
from calctrace.notation.tree import Series


def _points(translator: Translator, xs: Node, ys: Node) -> tuple[Series, Series, list[Term]]:
    """The two columns, without the points in which either is blank or a text; and all their terms."""
    x_terms, y_terms = ([translator.term(node) for node in arrays.flat(column)] for column in (xs, ys))
    pairs = [
        pair
        for pair in zip(x_terms, y_terms, strict=False)
        if not any(it.is_void or it.kind != "number" for it in pair)
    ]
    if len(x_terms) != len(y_terms) or len(pairs) < 2:
        raise unusual("LINEST")
    x_column, y_column = (Series(tuple(term.tree for term in column)) for column in zip(*pairs, strict=True))
    return x_column, y_column, [term for pair in pairs for term in pair]


def _slope(translator: Translator, ys: Node, xs: Node) -> Term:
    x_column, y_column, operands = _points(translator, xs, ys)
    return combined(call("slope", x_column, y_column), "number", *operands)


def _of_slopes(template: str) -> Translation:
    """The square of the correlation is the slope of y on x, times that of x on y."""

    def translation(translator: Translator, ys: Node, xs: Node) -> Term:
        forward, backward = _slope(translator, ys, xs), _slope(translator, xs, ys)
        return combined(terms.filled(template, a=forward.tree, b=backward.tree), "number", forward)

    return translation


def _forecast(translator: Translator, at: Node, ys: Node, xs: Node) -> Term:
    if len(arrays.flat(at)) > 1:
        raise unusual("TREND")
    (x_column, y_column, operands), x = _points(translator, xs, ys), translator.number(at)
    return combined(call("fit", x.tree, x_column, y_column), "number", x, *operands)


def coefficient(translator: Translator, linest: Function, row: Node, column: Node | None) -> Term:
    """INDEX(LINEST(ys, xs^{1,2,3}), 1, n), which counts from the highest power."""
    is_plain = len(linest.arguments) == 2 or linest.arguments[2:3] in ((Constant(True),), (Constant(None),))
    if len(linest.arguments) < 2 or not is_plain or (column and translator.fixed(row) != 1):
        raise unusual("LINEST")
    ys, xs, degree = *linest.arguments[:2], 1
    match xs:
        case Operation((base, Array() as powers), ("^",)):
            xs, degree = base, len(arrays.flat(powers))
            if arrays.flat(powers) != [Constant(power + 1.0) for power in range(degree)]:
                raise unusual("LINEST")
    (x_column, y_column, operands), position = _points(translator, xs, ys), translator.number(column or row)
    power = terms.filled("n - position", n=terms.number(degree + 1), position=position.tree)
    if (fixed := terms.constant(power)) is not None:
        power = terms.number(fixed)
    return combined(call("coefficient", power, x_column, y_column, terms.number(degree)), "number", position, *operands)


TRANSLATIONS: dict[str, Translation] = {
    "SLOPE": _slope,
    "RSQ": _of_slopes("a * b"),
    "CORREL": _of_slopes("sign(a) * sqrt(a * b)"),
    "INTERCEPT": lambda translator, ys, xs: _forecast(translator, Constant(0.0), ys, xs),
    "FORECAST": _forecast,
    "FORECAST.LINEAR": _forecast,
    "TREND": lambda translator, ys, xs, at: _forecast(translator, at, ys, xs),
    "LINEST": lambda translator, *arguments: coefficient(
        translator, Function("LINEST", arguments), Constant(1.0), None
    ),
}
