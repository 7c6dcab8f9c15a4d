"""Turns a checked tree into Python source, with calls into evaluate/solving/arithmetic.py.

Every name and number becomes a parameter of its own, so no text of a user's reaches the generated code,
and formulas of one shape share one function. Operations keep the author's order.
"""

import sys

from calctrace.compile.program import Code, lookup_key
from calctrace.compile.watches import Watch, integral_watches
from calctrace.functions import bound_variable, is_table_column, record_of
from calctrace.functions.numeric import OPERATORS
from calctrace.notation import tree
from calctrace.notation.tree import Expr
from calctrace.notation.values import text_code


class Generator:
    def code(self, node: Expr) -> Code:
        writer = _Writer()
        body = writer.source(node)
        parameters = [f"x{i}" for i in range(len(writer.operands))] + [f"c{i}" for i in range(len(writer.constants))]
        function = sys.intern(f"lambda {', '.join(parameters)}: {body}")
        return Code(node, function, tuple(writer.operands), tuple(writer.constants))


class _Writer:
    def __init__(self) -> None:
        self.operands: list[str] = []
        self.constants: list[float] = []
        self._variables: list[tuple[str, str]] = []  # of the integrals around this point: name and parameter
        self._columns: list[str] = []  # the parameters of the table's columns in the innermost series

    def source(self, node: Expr) -> str:
        match node:
            case tree.Name():
                return self._operand(node.name)
            case tree.Number() | tree.String():
                self.constants.append(node.value if isinstance(node, tree.Number) else text_code(node.text))
                return f"c{len(self.constants) - 1}"
            case tree.Variable():
                return dict(self._variables)[node.name]
            case tree.Lookup() if is_table_column(node):
                self._columns.append(self._operand(lookup_key(node)))
                return self._columns[-1]
            case tree.Lookup():
                return f"{self._operand(lookup_key(node))}({', '.join(map(self.source, node.arguments))})"
            case tree.Series():
                return self._series(node)
            case tree.Call() if variable := bound_variable(node):
                body = self._body(node, variable)
                return _applied(node.function, body, *map(self.source, node.arguments[2:]))
        parts = list(map(self.source, tree.children(node)))
        match node:
            case tree.Unary():
                return f"(-{parts[0]})" if node.operator == "-" else _applied("not", *parts)
            case tree.Power():
                return _applied("^", *parts)
            case tree.Call(function="if") if any(record and record.cost for record in map(record_of, tree.walk(node))):
                return _applied("choose_later", parts[0], *(f"lambda: {branch}" for branch in parts[1:]))
            case tree.Call():
                return _applied(node.function, *parts)
            case tree.Chain():
                return _chain(parts, node.operators)
        return parts[0]

    def _operand(self, name: str) -> str:
        self.operands.append(name)
        return f"x{len(self.operands) - 1}"

    def _series(self, node: tree.Series) -> str:
        outer, self._columns = self._columns, []
        items = ", ".join(map(self.source, node.items))
        columns, self._columns = ", ".join(self._columns), outer
        return f"f_down_table(lambda {columns}: {items}, {columns})" if columns else f"({items},)"

    def _body(self, call: tree.Call, variable: str) -> str:
        """It takes all that it reads as parameters, so that it can be asked for some of the rows only."""
        start, bound = len(self.operands), f"v{len(self._variables)}"
        self._variables.append((variable, bound))
        body = self.source(call.arguments[0])
        watched = "".join(f"{self._watch(watch)}, " for watch in integral_watches(call))
        self._variables.pop()
        read = [parameter for _, parameter in self._variables] + [f"x{i}" for i in range(start, len(self.operands))]
        head = f"lambda {', '.join([bound, *read])}"
        return _applied("body", f"{head}: {body}", f"{head}: ({watched})", *read)

    def _watch(self, watch: Watch) -> str:
        piece, step, band = map(self.source, (watch.piece, tree.Number(watch.step, ""), tree.Number(watch.band, "")))
        if watch.row_of:
            piece = _applied("row_of", self._operand(lookup_key(watch.row_of[0])), str(watch.row_of[1]), piece)
        return f"({piece}, {step}, {band})"


def _chain(parts: list[str], operators: tuple[str, ...]) -> str:
    rest = list(zip(operators, parts[1:], strict=True))
    if operators[0] in "+-*/":
        # An operand is finite or NaN already; an infinite intermediate must not vanish as zero.
        terms = (f" {sign} {x if sign != '/' or x.isalnum() else _applied('finite', x)}" for sign, x in rest)
        return f"({parts[0]}{''.join(terms)})"
    if operators[0] in tree.COMPARISONS:
        pairs = [_applied(sign, left, right) for left, (sign, right) in zip(parts, rest, strict=False)]
        return pairs[0] if len(pairs) == 1 else _applied("and", *pairs)
    return _applied(operators[0], *parts)


def _applied(function: str, *arguments: str) -> str:
    return f"f_{OPERATORS.get(function, function)}({', '.join(arguments)})"
