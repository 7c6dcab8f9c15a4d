"""What a formula reads in one case: its operands, and the values that a reviewer looks up rather than computes."""

import math
from dataclasses import replace

from calctrace.compile.program import lookup_key
from calctrace.evaluate.solving.row import Row
from calctrace.functions import FUNCTIONS, at_limits, bound_variable, looked_up
from calctrace.functions.differences import BY_DIFFERENCES
from calctrace.notation import tree
from calctrace.notation.numbers import DIGITS, format_number, is_infinite
from calctrace.notation.tree import Call, Chain, Expr, Group, Lookup, Number
from calctrace.notation.units import PURE, Unit, parse_unit, unit_of, with_words
from calctrace.trace import LookupUse, Value
from calctrace.translation import LANGUAGES, Message, Text, joined

ALL_DIGITS = 17


def is_looked_up(node: Expr) -> bool:
    return bool(node.arguments) if isinstance(node, Lookup) else looked_up(node) is not None


def is_open(node: Expr, bound: tuple[str, ...] = ()) -> bool:
    """Whether a piece has no value of its own: a column, or a part of what is integrated."""
    if isinstance(node, tree.Variable):
        return node.name not in bound
    if isinstance(node, tree.Series) or (isinstance(node, Lookup) and not node.arguments):
        return True
    if isinstance(node, Call) and bound_variable(node) and isinstance(variable := node.arguments[1], tree.Variable):
        return is_open(node.arguments[0], (*bound, variable.name)) or any(is_open(x, bound) for x in node.arguments[2:])
    return any(is_open(child, bound) for child in tree.children(node) if not is_column(child))


def is_column(node: Expr) -> bool:
    node = tree.as_authored(node) if isinstance(node, tree.Converted) else node
    return isinstance(node, tree.Series) or (isinstance(node, Lookup) and not node.arguments)


def literal(value: Value, digits: int) -> Expr:
    if value is None:
        return tree.Skipped()
    if isinstance(value, bool):
        return Number(float(value), str(value).lower())
    return tree.String(value) if isinstance(value, str) else signed(format_number(value, digits))


def signed(text: str, unit: Unit | None = None, of: str = "") -> Expr:
    """A number from its digits; a negative one is in brackets."""
    number = Number(abs(float(text)), text.removeprefix("-"), unit if unit and unit.label else None, of=of)
    return Group(tree.Unary("-", number)) if text.startswith("-") else number


class Survey:
    """The names and the look-ups that the value of a formula rests on: branches not taken are left out."""

    def __init__(self, row: Row, formula: Expr) -> None:
        self.row = row
        self.operands: dict[str, None] = {}
        self.looked_up: list[Call | Lookup] = []  # inner ones first
        self.tables: dict[str, None] = {}
        self._visit(formula)

    def _visit(self, node: Expr) -> None:
        if isinstance(node, tree.Name):
            self.operands[node.name] = None
        elif isinstance(node, Chain) and node.operators[0] in "+-*/":  # the usual case, where all is taken
            for child in node.operands:
                self._visit(child)
        elif children := tree.children(node):
            taken = self.row.taken(node)
            for child, is_taken in zip(children, taken, strict=True):
                if is_taken or (not all(taken[1:]) and is_open(children[0])):
                    self._visit(child)
            if isinstance(node, Call | Lookup) and is_looked_up(node) and not is_open(node):
                self.looked_up.append(node)
        if isinstance(node, Lookup):
            self.tables[node.table] = None

    @property
    def outside(self) -> list[Lookup]:
        """The look-ups past the end of their table, with their arguments' values."""
        found = []
        for node in self.looked_up:
            found += [lookup for end in at_limits(node) for lookup in Survey(self.row, end).outside]
            if isinstance(node, Lookup) and not math.isnan(self.row.value(node)):
                reader = self.row.machine.readers[lookup_key(node)]
                if any(reader.is_outside(axis, self.row.value(x)) for axis, x in enumerate(node.arguments)):
                    found.append(replace(node, arguments=tree.children(lookup_use(self.row, node).call)))
        return found


def argument_units(row: Row, node: Call | Lookup) -> list[Unit | None]:
    """The unit that the table or function takes for each argument; None where it has none of its own."""
    if isinstance(node, Lookup):
        return [column.domain.unit for column in row.machine.readers[lookup_key(node)].takes]
    if slope := slope_units(row, node):
        return [None, None, slope[0], None][: len(node.arguments)]
    units = map(FUNCTIONS[node.function].unit_of, range(len(node.arguments)))
    return [None if unit is None else parse_unit(unit) for unit in units]


def slope_units(row: Row, node: Call | Lookup) -> tuple[Unit, Unit] | None:
    """For the slope of a look-up by one of its arguments: the unit of that argument, and of the slope."""
    if not (isinstance(node, Call) and node.function == BY_DIFFERENCES and len(node.arguments) == 3):
        return None
    body, variable, _ = node.arguments
    if not isinstance(body, Call | Lookup) or variable not in body.arguments:
        return None
    if isinstance(body, Lookup):
        gives, takes = row.machine.readers[lookup_key(body)].gives.domain.unit, argument_units(row, body)
    elif inner := slope_units(row, body):
        gives, takes = inner[1], argument_units(row, body)
    elif body.units:
        gives, takes = body.units[FUNCTIONS[body.function].columns[-1]], list(body.units)
    elif (text := FUNCTIONS[body.function].unit_of()) is not None:
        gives, takes = parse_unit(text), argument_units(row, body)
    else:
        return None
    along = takes[body.arguments.index(variable)]
    return (along, _per(gives, along)) if along else None


def _per(above: Unit, below: Unit) -> Unit:
    """Spelt with nothing cancelled, as m/(m³/h)."""

    def side(unit: Unit, lang: str) -> str:
        label = unit.label.get(lang) or "1"
        return f"({label})" if {"/", "·"} & set(label) else label

    label = Text(*(f"{side(above, lang)}/{side(below, lang)}" for lang in LANGUAGES)) if below.label else above.label
    return replace(unit_of(with_words(above.words, below.words, -1)), label=label)


def lookup_use(row: Row, node: Call | Lookup) -> LookupUse:
    """One look-up in the units of its table or function."""
    value = float(row.value(node))
    if math.isnan(value):
        return LookupUse(node, None, None, None)
    units, texts = argument_units(row, node), row.model.texts
    shown = tuple(_argument(row, argument, unit) for argument, unit in zip(node.arguments, units, strict=True))
    if isinstance(node, Lookup):
        reader, x = row.machine.readers[lookup_key(node)], row.value(node.arguments[0])
        worked = _interpolation(row, x, reader.neighbours(x) if len(shown) == 1 else [], value)
        call, unit = replace(node, arguments=shown), reader.gives.domain.unit
        return LookupUse(call, texts.get(value, value), unit, worked, rows=rows_read(row, node, x))
    record, arguments = FUNCTIONS[node.function], row.arguments(node)
    items, worked = record.items(*arguments) if record.items else (), None
    if record.kind == "choice":
        shown = tuple(tree.children(column)[items[0]] for column in node.arguments)
    elif record.kind == "interpolation" and len(items) == 2:
        worked = _interpolation(row, arguments[0], [(arguments[1][i], arguments[2][i]) for i in items], value)
    gives, slope = record.unit_of(), slope_units(row, node)
    result = texts.get(value, value) if record.kind == "choice" else value
    source = record.source(*arguments)
    if record.kind == "numerical" and node.units:
        source = source._replace(remark=_with_units(source.remark, *(node.units[i] for i in record.columns)))
    gives_unit = slope[1] if slope else None if gives is None else parse_unit(gives)
    return LookupUse(Call(node.function, shown), result, gives_unit, worked, source)


def _with_units(fitted: Message, x: Unit, y: Unit) -> Message:
    """The account of a fit, with the units that its polynomial holds in."""
    variables = {"x": x, "y": y}
    units = (
        Message("{variable} in {unit}", variable=name, unit=unit.label)
        for name, unit in variables.items()
        if unit.words
    )
    return joined("; ", [fitted, *units])


def _argument(row: Row, node: Expr, unit: Unit | None) -> Expr:
    if is_column(node) or isinstance(node, tree.Variable):
        return node
    if is_open(node):
        return tree.rebuilt(node, lambda child: tree.bracketed(_piece(row, child), tree.level(child)))
    value = float(row.value(node))
    if value in row.model.texts:
        return tree.String(row.model.texts[value])
    if is_infinite(value):
        return tree.as_authored(node)
    return tree.unbracketed(signed(format_number(value, DIGITS + 1), unit or PURE))


def _piece(row: Row, node: Expr) -> Expr:
    """A part of what is integrated, with numbers for its names."""
    if isinstance(node, tree.Name):
        return literal(row.model.shown(node.name, row[node.name]), DIGITS + 1)
    return tree.rebuilt(node, lambda child: _piece(row, child))


def rows_read(row: Row, node: Lookup, x: float) -> tuple[int, ...]:
    """The row at `x`, or those on either side of it; past the table's end, the last two."""
    data = row.model.tables[node.table]
    keys = list(data.column(node.column) if node.inverse else data.axes[0])
    if x in keys:
        return (keys.index(x),)
    order = sorted(range(len(keys)), key=keys.__getitem__)
    start = max(0, min(sum(key < x for key in keys) - 1, len(keys) - 2))
    return tuple(order[start : start + 2])


def _interpolation(row: Row, x: float, pairs: list[tuple[float, float]], value: float) -> Expr | None:
    line = None
    for digits in range(DIGITS, ALL_DIGITS + 1) if pairs else ():
        at, x0, y0, x1, y1 = (literal(float(number), digits) for number in (x, *pairs[0], *pairs[1]))
        rise, part, span = (Group(tree.joined(a, "-", b)) for a, b in ((y1, y0), (at, x0), (x1, x0)))
        line = tree.joined(y0, "+", Chain((rise, part, span), ("*", "/")))
        if format_number(row.value(line)) == format_number(value):
            break
    return line
