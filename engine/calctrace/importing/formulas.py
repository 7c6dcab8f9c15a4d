"""Writes the formula of a cell with the names that it has where it stands.

In the second item of `zones`, a cell of that item is `t`, one of the first `prev(t)`, and all the items' `zones.t`.
Copies thus come out as the same text, and the few that do not are the column's exceptions.
"""

from collections import Counter, defaultdict
from typing import NamedTuple

from calctrace.importing import terms
from calctrace.importing.addresses import Address
from calctrace.importing.naming import NamedTable
from calctrace.importing.outline import Outline, Quantity, Repeat, Slot
from calctrace.importing.terms import TRUE, CellName
from calctrace.notation import tree
from calctrace.notation.printer import formula_text
from calctrace.notation.tree import Call, Expr, Name, Series

_NEIGHBOURS = {-1: "prev", 1: "next"}
_FURTHEST = 4  # items back or ahead: prev(prev(t)) is still easier to read than a formula for each item
_MOST_READERS = 3  # a cell that more items read is no neighbour of theirs, but a fixed cell
_FEWEST_FOR_PART = 8  # values: fewer are named one by one
_TAKE_COLUMNS = ("at_first", "at_last", "fit", "slope", "coefficient")
# For a part of a column: what stands in for the items outside it. For min and max, one of the part does.
_NEUTRAL = {"sum": "0", "mean": "0", "any": "false", "all": "true"}


class Wording(NamedTuple):
    formula: str
    when: str = ""
    guess: str = ""


ABSENT = Wording("", "false")
Wordings = dict[Wording, list[int]]  # the items that have each, the commonest first


class _Part(NamedTuple):
    """Consecutive members of a series that one formula gives for the items of a repeat."""

    repeat: Repeat
    items: list[int]
    formula: Expr


class Writer:
    def __init__(self, outline: Outline, tables: dict[str, NamedTable]) -> None:
        self.outline, self.tables, self.calculation = outline, tables, outline.calculation
        self._reader = Slot(Quantity([], "number", False))
        self._order = {cell: position for position, cell in enumerate(self.calculation.cells)}
        self._fixed: set[Address] = set()
        self._windows: dict[Quantity, set[int]] = {}  # how many items away it reads a column, if further than one
        self._ends: dict[tuple[Quantity, int], Address] = {}  # what the first and the last item have for a neighbour

    def wordings(self, quantity: Quantity) -> list[Wording]:
        """One for each item."""
        self._survey(quantity)
        return [self._wording(Slot(quantity, item), cell) for item, cell in enumerate(quantity.cells)]

    def _survey(self, quantity: Quantity) -> None:
        self._fixed, self._windows, self._ends = set(), {}, {}
        if len(quantity.cells) == 1:
            return
        reads = [self.calculation.rule(cell).reads if cell else [] for cell in quantity.cells]
        readers = Counter(read for cells in reads for read in cells)
        formulas = sum(map(bool, reads))
        self._fixed = {read for read, count in readers.items() if count > _MOST_READERS or 1 < count == formulas}
        self._windows = self._windows_of(quantity, reads)
        for end, step in ((0, -1), (len(reads) - 1, 1)):
            # Where the second item reads the first, the first reads what stands in for the item before it.
            outer, inner = (self._cells_read(quantity.cells[item]) for item in (end, end - step))
            for beyond, read in zip(outer, inner, strict=True) if len(outer) == len(inner) else ():
                slot = self.outline.slot(read)
                is_neighbour = slot.quantity.repeat is quantity.repeat and slot.item == end
                if is_neighbour and self._fixed.isdisjoint((read, beyond)) and self.outline.slot(beyond) != slot:
                    self._ends[slot.quantity, step] = beyond

    def _windows_of(self, quantity: Quantity, reads: list[list[Address]]) -> dict[Quantity, set[int]]:
        """The columns that most items read further off than their neighbours, as a moving average does."""
        distances: Counter[tuple[Quantity, int]] = Counter()
        for item, cells in enumerate(reads):
            slots = (slot for slot in map(self.outline.slot, cells) if slot.quantity.repeat is quantity.repeat)
            distances.update((slot.quantity, slot.item - item) for slot in slots)
        usual: dict[Quantity, set[int]] = defaultdict(set)
        for (column, distance), count in distances.items():
            if count > _MOST_READERS and 2 * count > len(reads):
                usual[column].add(distance)
        return {column: found for column, found in usual.items() if 1 < max(map(abs, found)) <= _FURTHEST}

    def _cells_read(self, cell: Address | None) -> list[Address]:
        return [name.address for name in terms.cells_in(self.calculation.rule(cell).formula)] if cell else []

    def _wording(self, slot: Slot, cell: Address | None) -> Wording:
        if cell is None:
            return ABSENT
        rule, self._reader = self.calculation.rule(cell), slot
        if rule.is_given:
            name = self.outline.inputs[cell].quantity.name
            return Wording(name, f"given({name})" if rule.fillers else "")
        when = terms.given(rule.formula) if rule.role == "alias" and rule.fillers else rule.when
        stored = self.outline.book.value(cell)
        guess = terms.digits(float(f"{stored:.6g}") if isinstance(stored, float) else 1.0)
        return Wording(
            formula_text(tree.unbracketed(self._named(rule.formula, None))),
            "" if when == TRUE else formula_text(self._named(when, None)),
            guess if cell in self.calculation.guesses else "",
        )

    def _named(self, node: Expr, reached: tuple[Repeat, int] | None) -> Expr:
        """`reached` is the item that a function of a column has come to."""
        if isinstance(node, CellName):
            return self._name(node, reached)
        if isinstance(node, tree.Lookup):
            table = self.tables[node.table]
            column = f".{table.values[int(node.column)].name}" if len(table.values) > 1 else ""
            return Call(table.name + column, tuple(self._named(argument, reached) for argument in node.arguments))
        if isinstance(node, Call) and any(isinstance(argument, Series) for argument in node.arguments):
            return (
                self._of_columns(node) if node.function in _TAKE_COLUMNS else self._aggregate(node, reached is not None)
            )
        named = tree.rebuilt(node, lambda child: self._named(child, reached))
        return _given(named.arguments[0]) if isinstance(named, Call) and named.function == "given" else named

    def _name(self, node: CellName, reached: tuple[Repeat, int] | None) -> Expr:
        slot, reader = self.outline.slot(node.address), self._reader
        column, repeat = slot.quantity, slot.quantity.repeat
        if repeat and node.in_range and reached == (repeat, slot.item):
            return Name(f"{repeat.name}.{column.name}")
        if (distance := slot.item - reader.item) in self._windows.get(column, ()):
            name: Expr = Name(column.name)
            for _ in range(abs(distance)):
                name = Call("next" if distance > 0 else "prev", (name,))
            return name
        for (neighbour, step), beyond in self._ends.items():
            if beyond == node.address and reader.item == (0 if step < 0 else len(neighbour.cells) - 1):
                return self._neighbour(neighbour, step)
        if repeat and repeat is reader.quantity.repeat and node.address not in self._fixed:
            if slot.item == reader.item:
                return Name(column.name)
            if slot.item - reader.item in _NEIGHBOURS:
                return self._neighbour(column, slot.item - reader.item)
        return Name(slot.full_name)

    def _neighbour(self, column: Quantity, step: int) -> Expr:
        beyond = self._ends.get((column, step))
        start = [Name(self.outline.slot(beyond).full_name)] if beyond else []
        return Call(_NEIGHBOURS[step], (Name(column.name), *start))

    def _part(self, members: tuple[Expr, ...], start: int) -> _Part | None:
        """The longest that begins at `start`, if it is long enough to be worth it."""
        found: _Part | None = None
        for member in members[start:]:
            cell = next((name for name in terms.cells_in(member) if name.in_range), None)
            slot = self.outline.slot(cell.address) if cell else None
            if slot is None or (repeat := slot.quantity.repeat) is None:
                break
            formula = self._named(member, (repeat, slot.item))
            if found is None:
                found = _Part(repeat, [slot.item], formula)
            elif found.repeat is repeat and found.formula == formula and slot.item > found.items[-1]:
                found.items.append(slot.item)
            else:
                break
        return found

    def _condition(self, part: _Part) -> Expr | None:
        """What tells the part's items from the others; None if there is no short way to say it."""
        repeat, items = part.repeat, part.items
        if len(items) == len(repeat.labels):
            return TRUE
        if len(items) < _FEWEST_FOR_PART:
            return None
        for column in repeat.columns:
            name = f"{repeat.name}.{column.name}"
            if name in tree.names_in(part.formula) and items == [at for at, cell in enumerate(column.cells) if cell]:
                return terms.given(Name(name))
        if items[-1] - items[0] + 1 != len(items) or not self._may_read_whole(part):
            return None
        repeat.uses_counter = True
        counter = Name(f"{repeat.name}.{repeat.counter}")
        low = terms.comparison(counter, ">=", terms.number(items[0] + 1)) if items[0] else TRUE
        high = (
            terms.comparison(counter, "<=", terms.number(items[-1] + 1)) if items[-1] + 1 < len(repeat.labels) else TRUE
        )
        return terms.all_of([low, high])

    def _may_read_whole(self, part: _Part) -> bool:
        """Not if an item outside the part might rest on the reader, which would make a loop."""
        names, reader = tree.names_in(part.formula), self._reader.quantity.cells[self._reader.item]
        columns = (column for column in part.repeat.columns if f"{part.repeat.name}.{column.name}" in names)
        cells = (cell for column in columns if not column.is_input for cell in column.filled)
        return reader is not None and all(self._order.get(cell, -1) < self._order[reader] for cell in cells)

    def _aggregate(self, call: Call, is_nested: bool) -> Expr:
        """`is_nested` says that it stands in the formula of an outer function's column."""
        function = call.function
        arguments: list[Expr] = []
        columns: set[int] = set()  # the arguments that range over a repeat
        is_whole, count = True, 0
        for argument in call.arguments:
            members, start = argument.items if isinstance(argument, Series) else (argument,), 0
            while start < len(members):
                part = self._part(members, start) if isinstance(argument, Series) else None
                condition = self._condition(part) if part else None
                if function == "nth_least" and (is_nested or condition != TRUE):
                    condition = None
                taken = members[start : start + (len(part.items) if part else 1)]
                if part is None or condition is None:
                    arguments += [self._named(member, None) for member in taken]
                elif function == "sum" and call.arguments == (Series(taken),) and self._counts_all(part, condition):
                    return terms.call("count", Name(part.repeat.name))
                else:
                    outside = terms.filled(_NEUTRAL[function]) if function in _NEUTRAL else self._named(taken[0], None)
                    columns.add(len(arguments))
                    arguments.append(terms.choice(condition, part.formula, outside))
                    is_whole &= condition == TRUE
                start += len(taken)
            count += len(members)
        # Among several arguments, a column would mean only the item that the outer function has reached.
        needs_own_calls = is_nested and bool(columns) and len(arguments) > 1
        is_mean_by_sum = function == "mean" and (needs_own_calls or not is_whole)
        function = "sum" if is_mean_by_sum else function
        if needs_own_calls:
            arguments = [terms.call(function, it) if at in columns else it for at, it in enumerate(arguments)]
        result = terms.call(function, *arguments)
        return tree.Group(tree.joined(result, "/", terms.number(count))) if is_mean_by_sum else result

    def _counts_all(self, part: _Part, condition: Expr) -> bool:
        """Whether it counts a column that every item has."""
        rule = self.calculation.rule
        for column in part.repeat.columns:
            if part.formula == terms.filled("if(given(x), 1, 0)", x=Name(f"{part.repeat.name}.{column.name}")):
                return condition == TRUE and not any(rule(cell).fillers for cell in column.filled)
        return False

    def _of_columns(self, call: Call) -> Expr:
        """Its columns must be of one length: all those of one repeat, or all listed."""
        series = [argument for argument in call.arguments if isinstance(argument, Series)]
        others = [self._named(argument, None) for argument in call.arguments if not isinstance(argument, Series)]
        before, after = others[:1], others[1:]  # the columns come second
        first, second = (self._whole_part(each) for each in series)
        first, second = first or self._counted(series[0], second), second or self._counted(series[1], first)
        if first and second and first[:2] == second[:2]:
            if len(first.items) == len(first.repeat.labels):
                return terms.call(call.function, *before, first.formula, second.formula, *after)
            is_safe = call.function in ("at_first", "at_last") and self._may_read_whole(second)
            if is_safe and (condition := self._condition(first)):
                return terms.call(call.function, terms.all_of([condition, first.formula]), second.formula)
        listed = (terms.call("column", *(self._named(member, None) for member in each.items)) for each in series)
        return terms.call(call.function, *before, *listed, *after)

    def _whole_part(self, series: Series) -> _Part | None:
        part = self._part(series.items, 0)
        return part if part and len(part.items) == len(series.items) else None

    def _counted(self, series: Series, beside: _Part | None) -> _Part | None:
        """The positions that MATCH gives, 1, 2, 3, or that INDEX asks for, 1 == i, 2 == i: by the items' numbers."""
        if beside is None:
            return None
        repeat, formulas = beside.repeat, set()
        for member, item in zip(series.items, beside.items, strict=True):
            position = member.operands[0] if isinstance(member, tree.Chain) else member
            if not isinstance(position, tree.Number):
                return None
            counter: Expr = Name(f"{repeat.name}.{repeat.counter}")
            if lead := item + 1 - position.value:
                counter = tree.joined(counter, "-" if lead > 0 else "+", terms.number(abs(lead)))
            if isinstance(member, tree.Chain):
                counter = tree.Chain(
                    (tree.bracketed(counter, tree.level(member) + 1), *member.operands[1:]), member.operators
                )
            formulas.add(counter)
        if len(formulas) > 1:
            return None
        repeat.uses_counter = True
        return beside._replace(formula=self._named(formulas.pop(), None))


def _given(operand: Expr) -> Expr:
    """`given` takes a name, so given(prev(t)) is written prev(given(t))."""
    if isinstance(operand, Call) and operand.function in _NEIGHBOURS.values():
        return Call(operand.function, tuple(map(_given, operand.arguments)))
    return terms.given(operand)
