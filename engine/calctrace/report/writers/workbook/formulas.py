"""A formula tree in Excel's syntax, with the language's meaning kept wherever Excel's own differs."""

import itertools
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from calctrace.functions import FUNCTIONS, is_table_column, looked_up, table_columns
from calctrace.notation import tree
from calctrace.notation.tree import Call, Chain, Expr, Lookup, Name, Series
from calctrace.notation.units import parse_unit
from calctrace.report.layouts.cells import Cells
from calctrace.report.writers.workbook.dependence import is_typed_in
from calctrace.report.writers.workbook.frozen import Frozen, Watched
from calctrace.report.writers.workbook.grid import EMPTY_CELL, Box, Span
from calctrace.report.writers.workbook.lookups import Axis, Lookups
from calctrace.report.writers.workbook.tables import Tables
from calctrace.report.writers.workbook.typeset import typeset
from calctrace.report.writers.workbook.working import Working, number
from calctrace.trace import Entry, Value

_CONSTANTS = {"pi": "PI()", "true": "TRUE", "false": "FALSE"}
_SHORT = 120  # characters; a longer argument that a formula repeats gets a cell of its own
_SIGNS = {"==": "=", "!=": "<>"}


class Formulas:
    """An absent quantity is an empty cell, which Excel would take for 0; reading one gives #N/A instead."""

    def __init__(self, cells: Cells, places: Mapping[str, Span]) -> None:
        self.cells, self.trace, self.places = cells, cells.trace, places
        self.working, self.tables = Working(cells.lang), Tables(cells.lang)
        self.lookups, self.frozen = Lookups(cells.lang), Frozen(cells.lang, self.working)
        self._table_row = 0  # within a formula of a table's columns
        everything = (*self.trace.entries.values(), *self.trace.checks.values())
        parts = (p for e in everything for root in (e.formula, e.when, *e.valid) if root for p in tree.walk(root))
        self.optional = {entry.name for entry in self.trace.entries.values() if entry.when or entry.value is None}
        self.optional.update(*(tree.names_in(p) for p in parts if isinstance(p, Call) and p.function == "given"))

    def begin(self, entry: Entry) -> None:
        """What follows belongs to `entry`, and `flags` and `cautions` gather what its formulas bring with them."""
        self.entry, self.working.owner = entry, entry.name
        self.flags: list[Span] = []
        self.cautions: list[Box] = []

    def text(self, node: Expr) -> str:
        return self.working.fitted(self._text(node))

    def labels(self, node: Expr) -> tuple[Box, Box]:
        return Box(self.entry.name, "name"), Box(typeset([(self.cells.math(node, self.entry),)], self.cells.lang))

    def watched(self, node: Expr, but: Collection[str] = ()) -> list[Watched]:
        """The quantities that `node` names, and all the data of the tables that it reads."""
        entries = (self.trace.entries[name] for name in tree.names_in(node) if name not in but)
        found = [Watched(self._box(Name(entry.name)), self.cells.unit(entry)) for entry in entries]
        tables = dict.fromkeys(part.table for part in tree.walk(node) if isinstance(part, Lookup))
        copies = (self.trace.tables[name] for name in tables if name in self.trace.tables)
        return found + [Watched(box) for table in copies for box in self.tables.data(table)]

    def _text(self, node: Expr) -> str:
        match node:
            case tree.Number():
                return _CONSTANTS.get(node.text) or number(node.value)
            case tree.String():
                return self.working.text(node.text)
            case Name():
                place = self.places[node.name]
                entry = self.trace.entries[node.name]
                # A condition may be typed as 1 or 0, and in Excel 1 is not TRUE.
                value = f"AND({place})" if entry.domain.kind == "boolean" and is_typed_in(entry) else str(place)
                return f'IF({place}="",NA(),{value})' if node.name in self.optional else value
            case tree.Group():
                return f"({self.text(node.inner)})"
            case tree.Unary(operator="not"):
                return f"NOT({self.text(node.operand)})"
            case tree.Unary():  # Excel's minus binds tighter than its power
                return f"-{self._atom(node.operand)}"
            case tree.Power():
                return self._power(node)
            case Chain():
                return self._chain(node)
            case Lookup():
                return self._lookup(node)
        assert isinstance(node, Call)
        return self._call(node)

    def _atom(self, node: Expr) -> str:
        return self.text(tree.bracketed(node, tree.ATOM_LEVEL))

    def _power(self, node: tree.Power) -> str:
        """Excel's powers run left to right, and it takes odd roots of negative numbers."""
        base, exponent = self._atom(node.base), self._atom(node.exponent)
        if isinstance(node.exponent, tree.Number):
            value = node.exponent.value
            if value.is_integer() or abs(1 / value % 2 - 1) > 1e-6:
                return f"{base}^{exponent}"
        return f"IF(AND({base}<0,{exponent}<>INT({exponent})),NA(),{base}^{exponent})"

    def _chain(self, node: Chain) -> str:
        parts = list(map(self.text, node.operands))
        if node.operators[0] in ("and", "or"):
            return self._lazily(node.operators[0] == "and", parts)
        if node.operators[0] in tree.COMPARISONS:
            is_text = any(map(self._is_text, node.operands))
            pairs = zip(node.operators, itertools.pairwise(parts), strict=True)
            return self._lazily(True, [_comparison(sign, *pair, is_text) for sign, pair in pairs])
        total = parts[0]
        for sign, part in zip(node.operators, parts[1:], strict=True):
            total = self.working.fitted(total + sign + part)
        return total

    def _lazily(self, needs_all: bool, conditions: Sequence[str]) -> str:
        """AND and OR evaluate every argument, so an error in one that is not needed would spoil them."""
        total = conditions[-1]
        for first in reversed(conditions[:-1]):
            total = self.working.fitted(f"IF({first},{total},FALSE)" if needs_all else f"IF({first},TRUE,{total})")
        return total

    def _is_text(self, node: Expr) -> bool:
        match node:
            case Name():
                return self.trace.entries[node.name].domain.kind == "text"
            case Lookup() if table := self.trace.tables.get(node.table):
                return any(column.name == node.column and column.domain.kind == "text" for column in table.values)
            case tree.Group() | Series() | Call() if (
                not isinstance(node, Call) or FUNCTIONS[node.function].derivative == "chosen"
            ):
                return self._is_text(tree.children(node)[-1])
        return isinstance(node, tree.String)

    def _call(self, node: Call) -> str:
        function, arguments = node.function, node.arguments
        record = FUNCTIONS[function]
        if is_held(node):
            return self._held(node)
        if function == "given":
            return f'({self.places[tree.names_in(node)[0]]}<>"")'
        if record.kind == "aggregate":
            return self._aggregate(node)
        if record.kind == "interpolation":
            keys = tuple(map(self._value, tree.children(arguments[1])))
            axis = Axis(self._column(arguments[1]), keys, "linear", "refuse", self._box(arguments[0]))
            return self._read(node, (axis,), self._column(arguments[2]), gaps=False)
        if record.repeats and len(arguments) > (last := len(record.parameters) - 1):
            arguments = (*arguments[:last], Series(tuple(x for a in arguments[last:] for x in _items(a) or (a,))))
        parts = [str(self._column(a)) if isinstance(a, Series) else self.text(a) for a in arguments]
        if len(record.in_spreadsheet(*parts)) > 2 * sum(map(len, parts)):
            parts = [part if len(part) <= _SHORT else self.working.cell(part) for part in parts]
        return record.in_spreadsheet(*parts)

    def _held(self, node: Call) -> str:
        record, lang, value = FUNCTIONS[node.function], self.cells.lang, self._value(node)

        def unit(position: int | None = None) -> str:
            return parse_unit(record.unit_of(position) or "").label.get(lang)

        if record.kind == "property":
            watched = [Watched(self._box(x), unit(at), least=0.01) for at, x in enumerate(node.arguments)]
        else:
            watched = self.watched(node)
        is_steam = record.kind == "property" and len(node.arguments) < len(record.parameters)
        sheet = self.frozen.steam if is_steam else self.frozen.others
        held = Watched(Box(value, "frozen", "NA()" * (value is None)), unit())
        cell, flag = self.frozen.held(sheet, node, self.labels(node), held, watched)
        self.flags.append(flag)
        return str(cell)

    def _aggregate(self, node: Call) -> str:
        items = [item for argument in node.arguments for item in (_items(argument) or (argument,))]
        record = FUNCTIONS[node.function]
        if record.units.gives == "condition":
            return self._lazily(record.spreadsheet == "AND", list(map(self.text, items)))
        parts = [str(self._column(a)) if isinstance(a, Series) else self.text(a) for a in node.arguments]
        if record.units.acts_as == "mean":
            return f"({self.working.gathered('SUM', parts)}/{len(items)})"
        return self.working.gathered(record.in_spreadsheet(), parts)

    def _column(self, series: Expr) -> Span:
        """The items as one range: where they stand, if they are plain quantities one under another."""
        if table_columns(series):
            return self._down_table(series)
        items = _items(series)
        plain = [self.places[item.name] for item in items if isinstance(item, Name) and item.name not in self.optional]
        if len(plain) == len(items) and len(runs := list(merged(plain))) == 1:
            return runs[0]
        return self.working.column(list(map(self._box, items)))

    def _down_table(self, series: Expr) -> Span:
        (item,), table = _items(series), self.trace.tables.get(table_columns(series)[0].table)
        if table and isinstance(item, Lookup):
            return self.tables.column(table, item.column)
        boxes = []
        for self._table_row in range(len(table.cells) if table else 1):
            boxes.append(Box("", "number", self.text(item)))
        return self.working.column(boxes)

    def _lookup(self, node: Lookup) -> str:
        table = self.trace.tables.get(node.table)
        if table is None:  # the case supplies no data, and the run needed none
            return "NA()"
        if is_table_column(node):
            cell = self.tables.column(table, node.column).part(self._table_row)
            return f'IF({cell}="{EMPTY_CELL}",NA(),{cell})'
        spans, cells = self.tables.place(table)
        keys, values = table.axes, [value for row in table.cells for value in row]
        if len(spans) == 1:
            index = [column.name for column in table.values].index(node.column)
            cells, values = cells._replace(column=cells.column + index, width=1), [row[index] for row in table.cells]
        if node.inverse:
            spans, cells, keys = (cells,), spans[0], (tuple(values),)
        axes = tuple(
            Axis(
                span, axis_keys, "text" if column.domain.kind == "text" else table.between, table.outside, self._box(x)
            )
            for span, axis_keys, column, x in zip(spans, keys, table.arguments, node.arguments, strict=True)
        )
        return self._read(node, axes, cells, gaps=None in values)

    def _read(self, node: Expr, axes: tuple[Axis, ...], cells: Span, gaps: bool) -> str:
        value, caution = self.lookups.add(self.labels(node), axes, cells, self._value(node), gaps)
        self.cautions += [caution] if caution else []
        return str(value)

    def _box(self, node: Expr) -> Box:
        return Box(self._value(node), "number", self.text(node))

    def _value(self, node: Expr) -> Value:
        return self.trace[node.name] if isinstance(node, Name) else self.entry.parts[node]


def is_held(node: Expr) -> bool:
    """Whether this is a call that a spreadsheet cannot recompute, so that the engine's value stands for it."""
    if not isinstance(node, Call) or (record := FUNCTIONS[node.function]).kind == "interpolation":
        return False
    if record.kind != "numerical" or not record.spreadsheet:
        return not record.spreadsheet
    by_table = [argument for argument in node.arguments if table_columns(argument)]
    parts = (part for argument in by_table for part in tree.walk(argument) if not is_table_column(part))
    mixed = record.repeats and len(node.arguments) > len(record.parameters)
    return bool(by_table) and (mixed or any(isinstance(p, Lookup) or looked_up(p) or is_held(p) for p in parts))


def merged(cells: Iterable[Span]) -> Iterator[Span]:
    """Cells that follow each other down a column, as ranges."""
    run = None
    for cell in cells:
        if run and cell == run.part(run.height):
            run = run._replace(height=run.height + 1)
        else:
            yield from [run] if run else []
            run = cell
    yield from [run] if run else []


def _items(node: Expr) -> tuple[Expr, ...]:
    return node.items if isinstance(node, Series) else ()


def _comparison(sign: str, left: str, right: str, is_text: bool) -> str:
    """Excel's own equality of texts ignores case."""
    if is_text:
        return f"EXACT({left},{right})" if sign == "==" else f"NOT(EXACT({left},{right}))"
    return f"{left}{_SIGNS.get(sign, sign)}{right}"
