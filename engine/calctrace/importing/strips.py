"""What a strip of cells is, going by its formulas: copies, a list of different quantities, or a line of totals.

A strip is a part of one column, or of one row, that may become a quantity of a repeat.
"""

import itertools
from collections import defaultdict
from collections.abc import Iterable

from calctrace.importing import grammar
from calctrace.importing.addresses import DOWN, Address, Area, Direction
from calctrace.importing.calculation import Calculation
from calctrace.importing.copies import Copies, Run
from calctrace.importing.texts import Texts

Strip = list[Address | None]  # a cell for each line

FEWEST_COPIES = 3  # in a run; with two, as many runs must stand side by side
_FEWEST_READERS = 2  # runs that read a strip of unlike formulas line by line, for it to be a column and no list


class Strips:
    """`runs` are those of the calculation. `readers` has, for a cell, the first cells of the runs that begin by reading
    it; `read_by_line` has every cell that a run reads in one of its lines.
    """

    def __init__(self, calculation: Calculation, copies: Copies, texts: Texts) -> None:
        self.calculation, self.copies, self.texts = calculation, copies, texts
        self.runs = runs = [run for run in copies.runs if sum(cell in calculation.cells for cell in run.cells) > 1]
        self.run_of = {(cell, run.direction): run for run in runs for cell in run.cells}
        self.readers: dict[tuple[Address, Direction], list[Address]] = defaultdict(list)
        for run in runs:
            for read in copies.moving(run):
                self.readers[read, run.direction].append(run.cells[0])
        by_line = ((read, run.direction) for run in runs for cell in run.cells for read in copies.moving_at(run, cell))
        self.read_by_line = {pair for pair in by_line if pair[0] in calculation.formulas.read_singly}

    def alternates(self, run: Run) -> bool:
        """Whether another quantity stands between each two copies, as in load, factor, load, factor, load."""
        return all(
            cell.moved(run.direction) != following and cell.moved(run.direction) in self.calculation.cells
            for cell, following in itertools.pairwise(run.cells)
        )

    def is_copied(self, strip: Iterable[Address | None], direction: Direction) -> bool:
        """Whether at least half of its formulas are copies in this direction."""
        formulas = [cell for cell in strip if cell in self.copies.shapes]
        copies = sum((cell, direction) in self.run_of for cell in formulas)
        return copies > 1 and 2 * copies >= len(formulas)

    def has_one_formula(self, strip: Strip, direction: Direction, lines: dict[Address, int]) -> bool:
        """Whether most of its copies read, line by line, only cells of their own item or of the next on either side."""
        rules, alike = self.calculation.cells, 0
        for line, cell in enumerate(strip):
            if cell and (run := self.run_of.get((cell, direction))) and rules[cell].role != "alias":
                moving = [read for read in self.copies.moving_at(run, cell) if read in rules]
                is_near = all(read in lines and abs(lines[read] - line) <= 1 for read in moving)
                alike += rules[cell].role == "frozen" or (bool(moving) and is_near)
        return alike > 1 and 2 * alike >= sum(cell in self.copies.shapes for cell in strip)

    def line_labels(self, strip: Strip, direction: Direction) -> set[str]:
        before = self.texts.left_of if direction == DOWN else self.texts.above
        nearest = (found[-1] for cell in strip if cell and (found := before(cell)))
        return {self.texts.text(cell).casefold() for cell in nearest}

    def is_list(self, cells: set[Address], direction: Direction) -> bool:
        """Whether they are different quantities, each worked out from others of them by a formula of its own."""
        rules = self.calculation.cells
        unlike = [cell for cell in cells if rules[cell].role == "step" and (cell, direction) not in self.run_of]
        linked = sum(not cells.isdisjoint(rules[cell].reads) for cell in unlike)
        reading_runs = sum(len(self.readers.get((cell, direction), ())) for cell in cells)
        return linked >= max(FEWEST_COPIES, len(cells) / 4) and reading_runs < _FEWEST_READERS

    def runs_crosswise(self, cells: set[Address], direction: Direction) -> bool:
        """Whether they are one line of a table that is copied the other way, as a row above a row of totals is."""
        runs = (self.run_of.get((cell, direction.crosswise)) for cell in cells)
        crossing = sum(run is not None and len(run.cells) >= FEWEST_COPIES for run in runs)
        return 2 * crossing > len(cells) and not self.is_copied(cells, direction)

    def runs_in(self, cells: Iterable[Address | None], direction: Direction) -> list[Run]:
        runs = (self.run_of.get((cell, direction)) for cell in cells if cell)
        return list({run.cells[0]: run for run in runs if run}.values())  # by its first cell: a run is slow to hash

    def is_total(self, address: Address, direction: Direction) -> bool:
        shape = self.copies.shapes.get(address)
        if shape is None or "range" not in shape.skeleton or (address, direction) in self.run_of:
            return False
        parts = grammar.walk(self.calculation.formulas.trees[address])
        areas = (part.area for part in parts if isinstance(part, grammar.Range))
        return any(_runs_past(area, address, direction) for area in areas)


def _runs_past(area: Area, address: Address, direction: Direction) -> bool:
    in_line = area.first.along(direction.crosswise) == address.along(direction.crosswise)
    return area.direction == direction and in_line and area.first.sheet == address.sheet
