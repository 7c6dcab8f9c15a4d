"""One row of an outcome, with the value of any piece of any formula in it."""

import math
import operator
from collections.abc import Iterable

import numpy as np

from calctrace.compile.program import Stretch, lookup_key
from calctrace.compile.watches import Watch, integral_watches
from calctrace.evaluate.solving.machine import Machine, Outcome
from calctrace.functions import FUNCTIONS, bound_variable, is_table_column, table_columns, unit_rule
from calctrace.functions.numeric import NAN, OPERATORS, Body, Evaluator, Values, finite
from calctrace.notation import tree
from calctrace.notation.tree import Expr
from calctrace.notation.values import text_code

_VARIABLE, _CELL = "variable ", "cell "  # these start keys that no quantity has


class Row:
    """Callers silence NumPy's warnings; an undefined value comes back as NaN."""

    def __init__(self, machine: Machine, outcome: Outcome, index: int = 0) -> None:
        self.machine, self.outcome, self.index = machine, outcome, index
        self.model = machine.model
        self._trial: dict[str, Values] = {}

    def trying(self, values: dict[str, Values]) -> "Row":
        """The same row with some more values replaced."""
        row = Row(self.machine, self.outcome, self.index)
        row._trial = self._trial | values
        return row

    def pick(self, values: Values) -> Values:
        """This row's entry of a scalar or an array, which a solver may have for all rows at once."""
        return values[self.index if len(values) > 1 else 0] if isinstance(values, np.ndarray) else values

    def __getitem__(self, name: str) -> Values:
        if name in self._trial:
            return self._trial[name]
        value = self.outcome.values[name]
        return value if isinstance(value, float) else self.pick(value)

    def of_all(self, names: Iterable[str]) -> Values:
        """The values of some quantities, as an array."""
        return np.fromiter(map(self.__getitem__, names), float)

    def across(self, stretch: Stretch) -> "Row":
        """For the formula of a stretch's pattern: a row in which its names have the values of all the items."""
        row = SettledRow(self.machine, self.outcome)
        row._trial = {name: self.of_all(of_items) for name, of_items in stretch.counterparts.items()}
        return row

    def value(self, node: Expr) -> Values:
        """NaN for a piece of an integral's formula, or of a formula of a table's columns, taken on its own."""
        if isinstance(node, tree.Name):
            return self[node.name]
        if isinstance(node, tree.Number):
            return np.float64(node.value)
        if isinstance(node, tree.Chain):
            return finite(self._chain(list(map(self.value, node.operands)), node.operators))
        if isinstance(node, tree.Group):
            return self.value(node.inner)
        functions = self.machine.functions
        if isinstance(node, tree.Call) and bound_variable(node):
            return finite(functions[node.function](self._body(node), *map(self.value, node.arguments[2:])))
        if isinstance(node, tree.Series) and table_columns(node):
            return tuple(row.value(node.items[0]) for row in self.down_table(node))
        parts = [self.value(child) for child in tree.children(node)]
        match node:
            case tree.Variable():
                return self._trial.get(_VARIABLE + node.name, NAN)
            case tree.Lookup() if is_table_column(node):
                return self._trial.get(_CELL + lookup_key(node), NAN)
            case tree.String():
                return np.float64(text_code(node.text))
            case tree.Unary():
                return -parts[0] if node.operator == "-" else 1 - parts[0]
            case tree.Power():
                return finite(functions["power"](*parts))
            case tree.Series():
                return tuple(parts)
            case tree.Lookup():
                return self.outcome.values[lookup_key(node)](*parts)
            case tree.Call():
                return finite(functions[OPERATORS.get(node.function, node.function)](*parts))
        return NAN

    def arguments(self, call: tree.Call) -> list[Values]:
        """As a function's record takes them: floats, texts, and a tuple for each column."""
        if bound_variable(call):
            inner = (part for part in tree.walk(call.arguments[0]) if isinstance(part, tree.Call))
            of_fluids = (
                (FUNCTIONS[part.function], part) for part in inner if FUNCTIONS[part.function].kind == "property"
            )
            remarks = dict.fromkeys(record.source(*self.arguments(part)).remark for record, part in of_fluids)
            return [self._body(call)._replace(remarks=tuple(remarks)), NAN, *map(self.value, call.arguments[2:])]
        takes, found = unit_rule(call.function).takes, map(self.value, call.arguments)
        return [self.model.texts.get(x, x) if takes[i : i + 1] == ("text",) else x for i, x in enumerate(found)]

    def at(self, variable: str, x: Values) -> "Row":
        """The same row inside an integral."""
        return self.trying({_VARIABLE + variable: x})

    def down_table(self, series: tree.Series) -> list["Row"]:
        """The same row at each row of the table whose columns `series` holds."""
        keys = list(map(lookup_key, table_columns(series)))
        columns = zip(*(np.atleast_1d(self.outcome.values[key]()) for key in keys), strict=True)
        return [self.trying({_CELL + key: x for key, x in zip(keys, cells, strict=True)}) for cells in columns]

    def _body(self, call: tree.Call) -> Body:
        formula, variable = call.arguments[0], bound_variable(call) or ""
        names = [*tree.names_in(formula), *(name for name in self._trial if name.startswith(_VARIABLE))]

        watches = integral_watches(call)

        def inside(x: Values, operands: tuple[Values, ...]) -> Row:
            return self.trying(dict(zip(names, operands, strict=True))).at(variable, x)

        return Body(
            lambda x, *operands: inside(x, operands).value(formula),
            tuple(self[name] for name in names),
            watched=lambda x, *operands: tuple(map(inside(x, operands)._watched, watches)),
        )

    def _watched(self, watch: Watch) -> tuple[Values, float, float]:
        values = self.value(watch.piece)
        if watch.row_of:
            lookup, axis = watch.row_of
            values = self.machine.functions["row_of"](self.outcome.values[lookup_key(lookup)], axis, values)
        return values, watch.step, watch.band

    def _chain(self, parts: list[Values], operators: tuple[str, ...]) -> Values:
        functions = self.machine.functions
        if operators[0] in tree.COMPARISONS:
            pairs = zip(operators, parts, parts[1:], strict=False)
            return functions["both"](*(functions[OPERATORS[sign]](a, b) for sign, a, b in pairs))
        if operators[0] in OPERATORS:
            return functions[OPERATORS[operators[0]]](*parts)
        total = parts[0]
        for sign, part in zip(operators, parts[1:], strict=True):
            total = _ARITHMETIC[sign](total, part)
        return total

    def taken(self, node: Expr) -> tuple[bool, ...]:
        """For each child of `node`, whether the result depends on it in this row."""
        children = tree.children(node)
        if isinstance(node, tree.Call) and node.function == "if":
            condition = self.value(children[0])
            varies = math.isnan(condition) and self._varies(children[0])
            return True, varies or bool(condition == 1), varies or bool(condition == 0)
        if isinstance(node, tree.Chain) and node.operators[0] in ("and", "or") and not self._varies(node):
            values = [self.value(child) for child in children]
            goes_on = float(node.operators[0] == "and")
            stop = next((i for i, value in enumerate(values) if value != goes_on), len(values))
            return tuple(i <= stop or not math.isnan(value) for i, value in enumerate(values))
        return (True,) * len(children)

    def _varies(self, node: Expr) -> bool:
        """Whether it takes many values in this row: along an integral, or down a table."""
        if isinstance(node, tree.Variable) or is_table_column(node):
            return math.isnan(self.value(node))
        return not (bound_variable(node) or isinstance(node, tree.Series)) and any(
            map(self._varies, tree.children(node))
        )


class SettledRow(Row):
    """A row whose values no longer change, so that each piece of a formula is computed once."""

    def __init__(self, machine: Machine, outcome: Outcome) -> None:
        super().__init__(machine, outcome)
        self._known: dict[int, tuple[Expr, Values]] = {}  # holding the node keeps its id from being reused

    def value(self, node: Expr) -> Values:
        if isinstance(node, tree.Number):
            return np.float64(node.value)
        if isinstance(node, tree.Name):
            return self[node.name]
        if id(node) not in self._known:
            self._known[id(node)] = node, super().value(node)
        return self._known[id(node)][1]


_ARITHMETIC: dict[str, Evaluator] = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": np.divide}
