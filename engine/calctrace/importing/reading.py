"""Every formula of a workbook as a tree, and how the formulas use the cells that they read."""

from collections.abc import Iterator
from dataclasses import replace

from calctrace.importing import arrays, grammar
from calctrace.importing.addresses import ACROSS, DOWN, Address, Area
from calctrace.importing.book import Book
from calctrace.importing.functions import lookups
from calctrace.importing.grammar import Constant, Function, Node, Operation, Range, Reference, Untranslatable, parse

_TESTS_OF_CONTENT = ("ISBLANK", "ISNUMBER", "ISTEXT")
_TESTS_OF_ERRORS = ("IFERROR", "ISERROR", "IFNA", "ISNA")
_POSITIONS = {"ROW": DOWN, "COLUMN": ACROSS}


class Formulas:
    def __init__(self, book: Book) -> None:
        self.book = book
        self._arrays: dict[Area, arrays.Grid] = {}
        self._filled: dict[Area, list[Address]] = {}
        self.typed = {address: self._parsed(address) for address, cell in book.cells.items() if cell.formula}
        self.trees = self.typed | dict(self._running_sums())
        for address, node in self.typed.items():
            if "SUMIF(" in book.formula(address) or "AVERAGEIF(" in book.formula(address):
                self.trees[address] = _with_sum_ranges(node)
        self.read_singly: set[Address] = set()
        self.ranges: dict[Area, None] = {}  # but for those that are looked up in
        self.looked_up: dict[Area, None] = {}
        self.computed_with: set[Address] = set()  # the operands of arithmetic
        self.tested_for_blank: set[Address] = set()
        self.tested_for_error: set[Address] = set()
        for tree in self.trees.values():
            self._survey(tree, is_looked_up=False)
        self.read_in_ranges = {address for area in self.ranges for address in self.filled(area)}
        self._blanks_in_ranges: dict[Address, bool] = {}

    def filled(self, area: Area) -> list[Address]:
        """The cells of a range that hold something."""
        if area not in self._filled:
            if area.height * area.width > len(self.book.cells):
                self._filled[area] = [address for address in self.book.cells if area.holds(address)]
            else:
                self._filled[area] = [address for address in area.cells() if address in self.book.cells]
        return self._filled[area]

    def is_blank_in_range(self, address: Address) -> bool:
        if address not in self._blanks_in_ranges:
            self._blanks_in_ranges[address] = any(area.holds(address) for area in (*self.ranges, *self.looked_up))
        return self._blanks_in_ranges[address]

    def _parsed(self, address: Address) -> Node:
        cell = self.book.cells[address]
        if cell.array is None:
            return _with_positions(parse(cell.formula, self.book, address), address, cell.formula)
        if cell.array not in self._arrays:
            node = parse(cell.formula, self.book, address)
            if cell.array.first == cell.array.last:
                node = _with_positions(node, address, cell.formula)
            try:
                self._arrays[cell.array] = arrays.elements(node)
            except Untranslatable as error:
                self._arrays[cell.array] = [[grammar.Unreadable(error.reason)]]
        grid, first = self._arrays[cell.array], cell.array.first
        if first != cell.array.last and len(grid) == len(grid[0]) == 1 and _gives_array(grid[0][0]):
            offsets = (Constant(address.row - first.row + 1.0), Constant(address.column - first.column + 1.0))
            return Function("INDEX", (grid[0][0], *offsets))
        node = arrays.element(grid, address.row - first.row, address.column - first.column)
        return _singly(node)

    def _running_sums(self) -> Iterator[tuple[Address, Node]]:
        """SUM(B$2:B9) under SUM(B$2:B8) is the cell above plus B9, and so costs one term, not eight."""
        for address, node in self.typed.items():
            if (area := _summed(node)) is None or (direction := area.direction) is None:
                continue
            before = address.moved(direction, -1)
            shorter = Area(area.first, area.last.moved(direction, -1))
            if area.first != area.last and before in self.typed and _summed(self.typed[before]) == shorter:
                yield address, Function("SUM", (Reference(before), Reference(area.last)))

    def _survey(self, node: Node, is_looked_up: bool) -> None:
        match node:
            case Reference():
                self.read_singly.add(node.address)
            case Range():
                (self.looked_up if is_looked_up else self.ranges)[node.area] = None
            case Function() | Operation():
                for argument in node.arguments:
                    self._survey(argument, isinstance(node, Function) and node.name in lookups.NAMES)
                self._note_uses(node)

    def _note_uses(self, node: Function | Operation) -> None:
        read = {argument.address for argument in node.arguments if isinstance(argument, Reference)}
        if isinstance(node, Operation):
            if node.operators[0] in "+-*/^":
                self.computed_with |= read
            elif Constant("") in node.arguments and node.operators[0] in ("=", "<>"):
                self.tested_for_blank |= read
        elif node.name in _TESTS_OF_CONTENT:
            self.tested_for_blank |= read
        elif node.name in arrays.TAKE_RANGES and node.name not in ("SUM", *lookups.NAMES):  # MIN passes a blank over
            self.tested_for_blank |= {cell for cell in read if cell not in self.book.cells}
        elif node.name in _TESTS_OF_ERRORS and node.arguments:
            parts = grammar.walk(node.arguments[0])
            self.tested_for_error.update(part.address for part in parts if isinstance(part, Reference))


def _summed(node: Node) -> Area | None:
    match node:
        case Function("SUM", (Range(area),)):
            return area
    return None


def _gives_array(node: Node) -> bool:
    return any(isinstance(part, Function) and part.name in arrays.TAKE_RANGES for part in grammar.walk(node))


def _singly(node: Node) -> Node:
    """One cell of an array formula reads its own cell of each range as any formula would."""
    if isinstance(node, Reference):
        return Reference(node.address)
    if isinstance(node, Function | Operation):
        return replace(node, arguments=tuple(map(_singly, node.arguments)))
    return node


def _with_sum_ranges(node: Node) -> Node:
    """SUMIF(A1:A9, "x", B1:B5) sums B1:B9: of its last range, Excel takes only the first cell."""
    match node:
        case Function("SUMIF" | "AVERAGEIF", (Range(tested), criterion, Range(Area(first, _)) | Reference(first))):
            last = first.moved(DOWN, tested.height - 1).moved(ACROSS, tested.width - 1)
            return replace(node, arguments=(Range(tested), criterion, Range(Area(first, last))))
        case Function() | Operation():
            return replace(node, arguments=tuple(map(_with_sum_ranges, node.arguments)))
    return node


def _with_positions(node: Node, at: Address, formula: str) -> Node:
    """ROW() and COLUMNS(A1:C1) are numbers, and read no cell."""
    if not (isinstance(node, Function | Operation) and ("ROW" in formula or "COLUMN" in formula)):
        return node
    match node:
        case Function("ROW" | "COLUMN" as name, ()):
            return Constant(float(at.along(_POSITIONS[name])))
        case Function("ROW" | "COLUMN" as name, (Reference(address),)):
            return Constant(float(address.along(_POSITIONS[name])))
        case Function("ROWS" | "COLUMNS" as name, (Range(area),)):
            return Constant(float(area.height if name == "ROWS" else area.width))
    return replace(node, arguments=tuple(_with_positions(argument, at, formula) for argument in node.arguments))
