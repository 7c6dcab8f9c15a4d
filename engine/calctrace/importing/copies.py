"""Which formulas are copies of each other.

Two formulas are copies if they differ only in cells, and each cell is the same or has moved as far as the formula has.
That does not depend on $ signs, so copies that were mended by hand count too.
"""

from collections.abc import Iterator
from typing import NamedTuple

from calctrace.importing import grammar
from calctrace.importing.addresses import ACROSS, DOWN, Address, Direction
from calctrace.importing.grammar import Node
from calctrace.importing.reading import Formulas

_LONGEST_GAP = 2  # cells that are odd or blank, between copies of one run


class Shape(NamedTuple):
    skeleton: tuple[object, ...]  # the formula without its cells
    cells: tuple[Address, ...]  # with the two corners of each range


class Run(NamedTuple):
    cells: tuple[Address, ...]
    direction: Direction


def shape_of(node: Node) -> Shape:
    skeleton: list[object] = []
    cells: list[Address] = []
    for part in grammar.walk(node):
        match part:
            case grammar.Reference():
                skeleton.append("cell")
                cells.append(part.address)
            case grammar.Range():
                skeleton.append("range")
                cells += part.area
            case grammar.Operation():
                skeleton.append(part.operators)
            case grammar.Function(name=grammar.BRACKETS):  # the order of the parts already shows them
                pass
            case grammar.Function():
                skeleton.append((part.name, len(part.arguments)))
            case _:
                skeleton.append(part)
    return Shape(tuple(skeleton), tuple(cells))


class Copies:
    def __init__(self, formulas: Formulas) -> None:
        self.book = formulas.book
        self.shapes = {address: shape_of(node) for address, node in formulas.trees.items()}
        self.runs = [run for direction in (DOWN, ACROSS) for run in self._runs(direction)]
        self.run_of = {(cell, run.direction): run for run in self.runs for cell in run.cells}

    def are_copies(self, first: Address, second: Address) -> bool:
        one, other = self.shapes.get(first), self.shapes.get(second)
        if one is None or other is None or not one.cells or one.skeleton != other.skeleton:
            return False
        shift = Direction(second.row - first.row, second.column - first.column)
        return all(new in (old, old.moved(shift)) for old, new in zip(one.cells, other.cells, strict=True))

    def moving(self, run: Run) -> list[Address]:
        """The cells that the first formula of a run reads, and its copies do not."""
        first, second = (self.shapes[cell].cells for cell in run.cells[:2])
        return [old for old, new in zip(first, second, strict=True) if old != new]

    def moving_at(self, run: Run, cell: Address) -> list[Address]:
        """The same cells for another line of the run."""
        steps = cell.along(run.direction) - run.cells[0].along(run.direction)
        return [read.moved(run.direction, steps) for read in self.moving(run)]

    def _runs(self, direction: Direction) -> Iterator[Run]:
        seen: set[Address] = set()
        for address in self.shapes:
            if address not in seen and address.sheet not in self.book.plain_lists:
                cells = [address]
                while following := self._next_copy(cells, direction):
                    cells.append(following)
                seen.update(cells)
                if len(cells) > 1:
                    yield Run(tuple(cells), direction)

    def _moves(self, first: Address, second: Address) -> list[bool]:
        return [old != new for old, new in zip(self.shapes[first].cells, self.shapes[second].cells, strict=True)]

    def _next_copy(self, run: list[Address], direction: Direction) -> Address | None:
        """A cell that has moved so far must go on moving, and one that has stayed must stay."""
        address = run[-1]
        for steps in range(1, _LONGEST_GAP + 2):
            following = address.moved(direction, steps)
            is_copy = self.are_copies(address, following)
            if is_copy and (len(run) == 1 or self._moves(address, following) == self._moves(run[0], run[1])):
                return following
            value = self.book.value(following)
            if following not in self.shapes and isinstance(value, str) and any(map(str.isalpha, value)):
                return None  # the header of another table
        return None
