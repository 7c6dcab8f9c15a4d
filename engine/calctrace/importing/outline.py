"""The quantities and repeats of the spec, and which cell is which."""

from __future__ import annotations

import itertools
from collections.abc import Container
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from calctrace.importing.addresses import DOWN, Address, around
from calctrace.importing.blocks import Block, Blocks
from calctrace.importing.calculation import Calculation
from calctrace.importing.captions import plain
from calctrace.importing.copies import Copies
from calctrace.importing.labels import Label, Labels
from calctrace.importing.strips import Strip
from calctrace.importing.terms import Kind

_MOST_SINGLE = 2  # constants in a strip of formulas that become single inputs; more become a column of inputs
_WIDEST_GAP = 3  # from one strip to the next of the same table


@dataclass(eq=False)
class Repeat:
    block: Block
    columns: list[Quantity] = field(default_factory=list)
    name: str = ""
    heading: Address | None = None
    titles: list[str] = field(default_factory=list)  # of its items, if the sheet has them
    item_kind: str = ""  # the header of those titles, such as "Zone"
    labels: list[str] = field(default_factory=list)
    counter: str = ""  # the name of a step that numbers the items
    uses_counter: bool = False

    @property
    def first(self) -> Address:
        return self.columns[0].first


@dataclass(eq=False)
class Quantity:
    """A single input or step, or a column of a repeat."""

    cells: Strip
    kind: Kind
    is_input: bool
    label: Label = field(default_factory=Label)
    repeat: Repeat | None = None
    supplies: Quantity | None = None  # the column of formulas in which these constants are typed
    heading: Address | None = None
    name: str = ""
    wish: str = ""  # the name that its label gives, which it has unless another took it first
    shown_as: str = ""  # in reports: its name, or that without its sheet's
    unit: str = ""
    reading: str = ""  # of its units: as-written or empirical

    @property
    def filled(self) -> list[Address]:
        return [cell for cell in self.cells if cell]

    @property
    def first(self) -> Address:
        return next(cell for cell in self.cells if cell)

    @property
    def start(self) -> Address:
        """Where a column would have its first item, which it may lack."""
        if self.repeat is None:
            return self.first
        block, item = self.repeat.block, self.cells.index(self.first)
        return self.first.moved(block.direction, block.offsets[0] - block.offsets[item])

    @property
    def condition_name(self) -> str:
        return f"{self.name}_applies"

    @property
    def ref(self) -> str:
        return str(around(self.filled))


class Slot(NamedTuple):
    quantity: Quantity
    item: int = 0

    @property
    def full_name(self) -> str:
        quantity, repeat = self.quantity, self.quantity.repeat
        return f"{repeat.name}.{repeat.labels[self.item]}.{quantity.name}" if repeat else quantity.name


class Outline:
    def __init__(self, calculation: Calculation, copies: Copies) -> None:
        self.calculation, self.book = calculation, calculation.book
        self.labels = Labels(calculation.formulas)
        self.singles: list[Quantity] = []
        self.repeats: list[Repeat] = []
        self.slots: dict[Address, Slot] = {}  # what a formula means by the cell
        self.inputs: dict[Address, Slot] = {}  # where a case gives the cell's value
        for block in Blocks(calculation, copies, self.labels.texts).all:
            self._add_repeat(block)
        for address, rule in calculation.cells.items():
            if address not in self.slots and rule.role != "alias":
                self._add(Quantity([address], rule.kind, rule.is_given, self.labels.of_cell(address)))
        self._borrow_labels()
        self._arrange()
        self.title_cell = self._title_cell()

    @property
    def quantities(self) -> list[Quantity]:
        return [*self.singles, *(column for repeat in self.repeats for column in repeat.columns)]

    @property
    def members(self) -> list[Quantity | Repeat]:
        members: list[Quantity | Repeat] = [*self.singles, *self.repeats]
        return sorted(members, key=self.position)

    def slot(self, address: Address) -> Slot:
        while address not in self.slots:
            (address,) = self.calculation.rule(address).reads
        return self.slots[address]

    def holder(self, address: Address) -> Slot:
        """The input that a cell is or stands for, or else its step."""
        slot = self.slot(address)
        return self.inputs.get(slot.quantity.cells[slot.item] or address, slot)

    def _add(self, quantity: Quantity) -> None:
        (quantity.repeat.columns if quantity.repeat else self.singles).append(quantity)
        for item, cell in enumerate(quantity.cells):
            if cell:
                self.slots.setdefault(cell, Slot(quantity, item))
                if quantity.is_input:
                    self.inputs[cell] = Slot(quantity, item)

    def _add_repeat(self, block: Block) -> None:
        repeat, rule = Repeat(block), self.calculation.rule
        owners = {
            cell: (number, line) for number, strip in enumerate(block.strips) for line, cell in enumerate(strip) if cell
        }
        read = {operand for cell in owners if rule(cell).role == "step" for operand in rule(cell).reads}
        order = sorted(
            zip(block.starts, block.strips, strict=True), key=lambda pair: self._strip_position(block, pair[0])
        )
        for start, strip in order:
            if self._is_mere_alias(strip, owners, read):
                continue
            places, cells = block.places(start), [cell for cell in strip if cell]
            label = self.labels.of_strip(places[0], places[-1], block.direction)
            kind: Kind = next(
                (rule(cell).kind for cell in cells if rule(cell).value is not None or not rule(cell).is_given), "number"
            )
            roles = {rule(cell).role for cell in cells}
            column = Quantity(strip, kind, roles in ({"input"}, {"frozen"}), label, repeat)
            self._add(column)
            for role in () if column.is_input else ("input", "frozen"):
                self._add_typed(column, [cell if cell and rule(cell).role == role else None for cell in strip])
        if repeat.columns:
            self._title_items(repeat, [start for start, _ in order], owners)
            self.repeats.append(repeat)

    def _title_items(self, repeat: Repeat, starts: list[Address], taken: Container[Address]) -> None:
        """By the labels before its first strip, or its second. Texts serve even if they are inputs too."""
        block = repeat.block
        for start in starts[:2]:
            cells = self.labels.of_lines(block.places(start), block.direction)
            if cells and (cells[0] not in taken or self.labels.text(cells[0])):
                repeat.titles = [self.labels.words(cell) for cell in cells]
                repeat.item_kind = self.labels.header_of_lines(cells[0], block.direction)
                return

    def _strip_position(self, block: Block, start: Address) -> tuple[int, int, int]:
        first = block.places(start)[0]
        return self.book.sheets.index(start.sheet), first.along(block.direction), first.along(block.direction.crosswise)

    def _is_mere_alias(self, strip: Strip, owners: dict[Address, tuple[int, int]], read: set[Address]) -> bool:
        """A strip of plain =A1 is needed only if the block reads it, and it gathers cells from here and there."""
        lines = [(line, cell) for line, cell in enumerate(strip) if cell]
        if any(self.calculation.rule(cell).role != "alias" for _, cell in lines):
            return False
        sources = [(line, self.calculation.rule(cell).reads[0]) for line, cell in lines]
        is_one_cell = len({self.calculation.source(source) for _, source in sources}) == 1
        is_one_strip = (
            len({owners[source][0] if owners.get(source, (0, -1))[1] == line else source for line, source in sources})
            == 1
        )
        return is_one_cell or is_one_strip or not any(cell in read for _, cell in lines)

    def _add_typed(self, column: Quantity, typed: Strip) -> None:
        """Constants among formulas are inputs of their own, which the column takes in those items."""
        cells = [cell for cell in typed if cell]
        if len(cells) > _MOST_SINGLE:
            self._add(Quantity(typed, column.kind, True, column.label, column.repeat, supplies=column))
        else:
            for cell in cells:
                self._add(Quantity([cell], column.kind, True, column.label, supplies=column))

    def _borrow_labels(self) -> None:
        """A value with no label of its own takes that of a cell that repeats it."""
        for address, rule in self.calculation.cells.items():
            if rule.role == "alias" and address not in self.slots:
                quantity = self.slot(address).quantity
                if not (quantity.label or quantity.repeat):
                    label = self.labels.of_cell(address)
                    quantity.label = replace(label, unit=quantity.label.unit or label.unit, column=0)

    def _arrange(self) -> None:
        for quantity in self.singles:
            quantity.heading = self.labels.heading(quantity.first, quantity.label)
        for repeat in self.repeats:
            for table in _tables_in(repeat):
                corner, label = table[0].start, table[0].label
                leftmost = label.column
                if repeat.block.direction == DOWN:  # a heading stands over the labels of the rows
                    leftmost = min([corner.column - 2, *(it.column for it in self.labels.texts.left_of(corner)[-1:])])
                heading = self.labels.heading(corner, replace(label, column=max(leftmost, 1)))
                for column in table:
                    column.heading = heading
            repeat.heading = repeat.columns[0].heading
        for quantity in self.singles:
            if quantity.supplies:
                quantity.heading = quantity.supplies.heading
        self.singles.sort(key=self.position)
        self.repeats.sort(key=self.position)

    def _title_cell(self) -> Address | None:
        """A heading at the top of the only sheet, above everything else. Not if it is one section's among others."""
        sheets = {quantity.first.sheet for quantity in self.quantities}
        first = next((cell for cell in self.book.cells if cell.sheet in sheets), None)
        if first is None or len(sheets) > 1 or not self.labels.is_heading(first):
            return None
        headings = {member.heading for member in self.members if member.heading}
        return None if first in headings and len(headings) > 1 else first

    def section_words(self, heading: Address | None) -> str:
        """The title of the whole spec heads no section."""
        return plain(self.labels.text(heading)).rstrip(": ") if heading and heading != self.title_cell else ""

    def position(self, member: Quantity | Repeat) -> tuple[tuple[int, int, int], ...]:
        """Section by section, so that panels which stand side by side are not read across."""
        top = member.first if isinstance(member, Repeat) else Address(member.first.sheet, 0, 0)
        heading = member.heading or top
        return self.book.position(heading), self.book.position(member.first)


def _tables_in(repeat: Repeat) -> list[list[Quantity]]:
    """A repeat joins the tables that read each other line by line. These are the columns of each."""
    direction = repeat.block.direction
    tables = [[repeat.columns[0]]]
    for before, column in itertools.pairwise(repeat.columns):
        one, other = before.start, column.start
        in_same_lines = one.sheet == other.sheet and one.along(direction) == other.along(direction)
        if in_same_lines and other.along(direction.crosswise) - one.along(direction.crosswise) <= _WIDEST_GAP:
            tables[-1].append(column)
        else:
            tables.append([column])
    return tables
